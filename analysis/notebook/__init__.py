"""What a notebook uses: its settings, and showing, drawing and saving its results.

A notebook's set-up cell creates a `Lesson`, an `Audit`, a `Template` or a plain `Notebook`. They
load on first use, so that `tablas` starts quickly.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from analysis.notebook.audit import Audit
    from analysis.notebook.base import Notebook
    from analysis.notebook.exercises import check, solved
    from analysis.notebook.lesson import Lesson
    from analysis.notebook.template import Template

__all__ = ["Audit", "Lesson", "Notebook", "Template", "check", "solved"]

# nbformat loads jsonschema, which spends two seconds on a grammar of web addresses if JupyterLab
# has installed it. No notebook's schema uses it, and jsonschema does without.
sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]

_HOMES = {
    "Audit": "audit",
    "Lesson": "lesson",
    "Notebook": "base",
    "Template": "template",
    "check": "exercises",
    "solved": "exercises",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
