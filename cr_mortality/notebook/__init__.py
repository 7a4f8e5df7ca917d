"""What a notebook uses: its settings, and showing, drawing and saving its results.

A set-up cell creates a `Template` or a plain `Notebook`. __init__.pyi lists the public names.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
