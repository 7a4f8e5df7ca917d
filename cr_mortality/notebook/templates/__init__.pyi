from . import adjust_census, fit_model
from .delete_causes import CauseReport
from .graduate import graduate_file
from .indirect import Estimates, adult_file, read_reports, read_standard

__all__ = [
    "CauseReport",
    "Estimates",
    "adjust_census",
    "adult_file",
    "fit_model",
    "graduate_file",
    "read_reports",
    "read_standard",
]
