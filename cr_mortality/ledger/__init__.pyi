from .rounded import Rounded
from .rounding import carried_rounding
from .sources import Sources

__all__ = ["Rounded", "Sources", "carried_rounding"]
