"""The figures that a lesson shares with its template. Each draws into the notebook it is given.

There is a module for each method, and `common` has what they share.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
