"""Life tables and the methods of five studies of Costa Rican mortality.

docs/python.md shows each public function. They load on first use, so that `tablas` starts quickly.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from analysis.errors import InputError, Notice
from analysis.released import MovedModules

if TYPE_CHECKING:
    from analysis.files.reader import read_table
    from analysis.frames.annuities import annuity
    from analysis.frames.causes import cause_deleted
    from analysis.frames.census import age_quality
    from analysis.frames.decomposition import decompose
    from analysis.frames.graduation import graduate
    from analysis.frames.indirect import adult_mortality, child_mortality
    from analysis.frames.lifetable import life_table, life_tables
    from analysis.frames.models import model_table
    from analysis.frames.registration import completeness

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
]

_HOMES = {
    "adult_mortality": "analysis.frames.indirect",
    "age_quality": "analysis.frames.census",
    "annuity": "analysis.frames.annuities",
    "cause_deleted": "analysis.frames.causes",
    "child_mortality": "analysis.frames.indirect",
    "completeness": "analysis.frames.registration",
    "decompose": "analysis.frames.decomposition",
    "graduate": "analysis.frames.graduation",
    "life_table": "analysis.frames.lifetable",
    "life_tables": "analysis.frames.lifetable",
    "model_table": "analysis.frames.models",
    "read_table": "analysis.files.reader",
}

sys.meta_path.insert(0, MovedModules())


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'analysis' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
