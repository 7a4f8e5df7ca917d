"""Life tables, and the methods of five studies of Costa Rican mortality, for any country's data.

The functions on DataFrames are here. __init__.pyi lists them, and each loads on first use, so that
`tablas` starts quickly.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
