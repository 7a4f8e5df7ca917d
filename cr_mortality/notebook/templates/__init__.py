"""What each template needs besides its method: its files read, its settings checked, its layout."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
