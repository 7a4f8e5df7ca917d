"""What a notebook uses: its settings, and showing, drawing and saving its results.

A set-up cell creates a `Template` or a plain `Notebook`. `settings_file` and `parameters` say what
a parameter may be, `settings` and `variables` follow the values from cell to cell, and `display`
shows results. templates/ has what each template needs besides its method.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
