"""Demographic formulas on arrays, whose last axis is age.

They know nothing of keys or files, and serve bootstraps and other bulk work. Each also takes a
DataFrame with its ages across the columns, Series labelled by age, or one life table as a
DataFrame. A module holds one method, and __init__.pyi lists the public names.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
