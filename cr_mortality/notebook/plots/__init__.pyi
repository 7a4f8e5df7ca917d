from . import census, graduation, indirect
from .causes import CauseFigures, by_cause, in_broad_groups
from .census import omission
from .common import by_sex, compare_areas
from .completeness import diagnostics

__all__ = [
    "CauseFigures",
    "by_cause",
    "by_sex",
    "census",
    "compare_areas",
    "diagnostics",
    "graduation",
    "in_broad_groups",
    "indirect",
    "omission",
]
