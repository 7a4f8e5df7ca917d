from ._graduation_choices import Choices
from .adjustment import AdjustedCensus, Survey
from .cause_table import CauseTable, for_each, spread_ill_defined
from .causes import DeathsByCause
from .decomposition import by_age_and_cause, compare, natural_pairs
from .indirect_bootstrap import Bootstrap, bootstrap_interval, e0_of_draws, errors_by_source
from .indirect_sensitivity import other_choices
from .lifetable import all_columns
from .lowess import Graduation
from .models import left_out
from .standards import Standard

__all__ = [
    "AdjustedCensus",
    "Bootstrap",
    "CauseTable",
    "Choices",
    "DeathsByCause",
    "Graduation",
    "Standard",
    "Survey",
    "all_columns",
    "bootstrap_interval",
    "by_age_and_cause",
    "compare",
    "e0_of_draws",
    "errors_by_source",
    "for_each",
    "left_out",
    "natural_pairs",
    "other_choices",
    "spread_ill_defined",
]
