"""A study's raw data, and the ledger that judges each number it printed.

`sources` reads the cuadros, `comparison` judges them, and `cuadros` lays them out again. `rounding`
and `rounded` give the tolerances. `checking` checks a stored ledger without running a notebook.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
