"""The site's API reference: a page for each module that users import from, made of docstrings."""

import inspect
from collections import defaultdict
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from cr_mortality.notebook import Notebook

# Their `__all__` lists, and nothing deeper, are the public surface.
IMPORT_POINTS = (
    "cr_mortality",
    "cr_mortality.methods",
    "cr_mortality.frames",
    "cr_mortality.notebook",
    "cr_mortality.notebook.plots",
    "cr_mortality.notebook.templates",
    "cr_mortality.output",
    "cr_mortality.ledger",
    "analysis",
)
_ABOUT_EXAMPLES = """\
The examples run from the root of a working copy. They take `np` for NumPy and `pd` for pandas, and
leave out the import of some names that this reference lists.
"""


def public(module: str) -> Iterator[tuple[str, Any]]:
    """Yield the names that an import point offers, with their values."""
    package = import_module(module)
    repeated = import_module("cr_mortality").__all__ if module == "analysis" else ()
    for name in package.__all__:
        if name not in repeated:
            yield name, getattr(package, name)


def _heading(title: str, underline: str) -> str:
    return f"{title}\n{underline * len(title)}\n"


def _entry(module: str, name: str, value: Any) -> str:
    if inspect.ismodule(value):
        return f"{_heading(name, '-')}\n.. automodule:: {value.__name__}\n   :members:\n"
    if inspect.isclass(value):
        inherits = "   :show-inheritance:\n" if Notebook in value.__bases__ else ""
        return f".. autoclass:: {module}.{name}\n   :members:\n{inherits}"
    if callable(value):
        return f".. autofunction:: {module}.{name}\n"
    return f".. py:data:: {name}\n   :module: {module}\n   :value: {value!r}\n"


def _page(module: str) -> str:
    """Return a page: the constants, the classes and functions, and then any modules.

    The methods come by source file, whose docstring has the formulas and sources that they share.
    """
    members = sorted(public(module), key=lambda one: (inspect.ismodule(one[1]), callable(one[1])))
    by_file = module == "cr_mortality.methods"
    sections = defaultdict(list)
    for name, value in members:
        file = value.__module__ if by_file and callable(value) else ""
        sections[file].append(_entry(module, name, value))
    parts = [_heading(module, "="), f".. automodule:: {module}\n", _ABOUT_EXAMPLES]
    for file, entries in sorted(sections.items()):
        if file:
            parts += [_heading(file.rpartition(".")[2], "-"), f".. automodule:: {file}\n"]
        parts += entries
    return "\n".join(parts)


def pages() -> dict[str, str]:
    """Return each page's reStructuredText, by its path in the site."""
    return {f"api/{module}.rst": _page(module) for module in IMPORT_POINTS}
