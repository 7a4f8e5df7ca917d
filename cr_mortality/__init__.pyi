from .errors import InputError, Notice
from .frames.annuities import annuity
from .frames.causes import cause_deleted
from .frames.census import age_quality
from .frames.completeness import completeness
from .frames.decomposition import decompose
from .frames.graduation import graduate
from .frames.indirect import adult_mortality, child_mortality
from .frames.lifetable import life_table, life_tables
from .frames.models import model_table
from .i18n.translator import set_language
from .reading.reader import read_table

__all__ = [
    "InputError",
    "Notice",
    "adult_mortality",
    "age_quality",
    "annuity",
    "cause_deleted",
    "child_mortality",
    "completeness",
    "decompose",
    "graduate",
    "life_table",
    "life_tables",
    "model_table",
    "read_table",
    "set_language",
]
