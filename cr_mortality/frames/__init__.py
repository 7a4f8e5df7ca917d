"""The methods on tidy DataFrames: keys, checks and notices around the formulas.

The main functions are offered by `cr_mortality` itself. The names here, which __init__.pyi lists,
are the steps and results that the notebooks take apart. All work on `Tables`, in _tables.py. The
other modules whose names start with an underscore serve that value, or one method.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
