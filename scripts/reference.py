"""The site's API reference: a page for each module that users import from, made of docstrings."""

import inspect
from collections.abc import Iterator
from importlib import import_module
from typing import Any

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


def public(module: str) -> Iterator[tuple[str, Any]]:
    """Yield the names that an import point offers, with their values."""
    package = import_module(module)
    repeated = import_module("cr_mortality").__all__ if module == "analysis" else ()
    for name in package.__all__:
        if name not in repeated:
            yield name, getattr(package, name)


def _entry(module: str, name: str, value: Any) -> str:
    if inspect.ismodule(value):
        return f"{name}\n{'-' * len(name)}\n\n.. automodule:: {value.__name__}\n   :members:\n"
    if inspect.isclass(value):
        return f".. autoclass:: {module}.{name}\n   :members:\n"
    if callable(value):
        return f".. autofunction:: {module}.{name}\n"
    return f".. py:data:: {module}.{name}\n\n   ``{value!r}``\n"


def _page(module: str) -> str:
    members = sorted(public(module), key=lambda member: inspect.ismodule(member[1]))
    entries = (_entry(module, name, value) for name, value in members)
    return "\n".join([f"{module}\n{'=' * len(module)}\n\n.. automodule:: {module}\n", *entries])


def pages() -> dict[str, str]:
    """Return each page's reStructuredText, by its path in the site."""
    return {f"api/{module}.rst": _page(module) for module in IMPORT_POINTS}
