"""Demographic formulas on arrays, whose last axis is age.

They know nothing of keys or files, and serve bootstraps and other bulk work. Each also takes a
DataFrame with its ages across the columns, Series labelled by age, or one life table as a
DataFrame. A module holds one method, and __init__.pyi lists the public names.

`FAMILIES` names Coale and Demeny's four families. `RADIX` is the number of survivors at a table's
first age. `ORTEGA_85` is a and b in the closure L85 = l (a + b l) of Pérez Brignoli's system.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
