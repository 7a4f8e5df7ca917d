"""A lesson's variables, and whether a reader's own cell has given one of them another value.

Exercises use the field's letters and so does the code. A student who works one out with `n = 1`
would otherwise get wrong tables from there on, in silence.
"""

import dis
import json
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any, NamedTuple

from cr_mortality.notebook.settings import globals_read


class _Cell(NamedTuple):
    id: Hashable
    code: CodeType
    assigned: set[str]
    read: set[str]  # by its own statements or by the functions that it defines


def _compiled(identity: Hashable, source: str) -> _Cell:
    code = compile(source, "<cell>", "exec")
    steps = dis.get_instructions(code)
    assigned = {step.argval for step in steps if step.opname in ("STORE_NAME", "STORE_GLOBAL")}
    return _Cell(identity, code, assigned, globals_read(code, {}))


def _lesson_cells(notebook: Path) -> Iterator[_Cell]:
    """Yield the code cells of a notebook that has exercises, without their solutions."""
    try:
        cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
    except (OSError, ValueError, KeyError):  # a notebook of the user's own
        return
    tags = [cell["metadata"].get("tags", ()) for cell in cells]
    if not any("exercise" in its_tags for its_tags in tags):
        return
    for cell, its_tags in zip(cells, tags, strict=True):
        if cell["cell_type"] == "code" and "solution" not in its_tags:
            with suppress(SyntaxError):  # IPython's magics
                yield _compiled(cell.get("id"), "".join(cell["source"]))


class Names:
    """Follows, in `namespace`, the variables that the cells of the `notebook` file assign.

    It follows none if that notebook has no exercises, and never the `settings`.
    """

    def __init__(self, notebook: Path, namespace: dict[str, Any], settings: Iterable[str]) -> None:
        self._namespace = namespace
        self._settings = set(settings)
        self._lesson = list(_lesson_cells(notebook))
        self._values: dict[str, Any] = {}  # as the lesson's own cells left them
        self._ran: set[Hashable] = set()

    def after_cell(self, identity: Hashable, source: str) -> list[str]:
        """Return the variables that the lesson's code has just read with someone else's value."""
        if not self._lesson:
            return []
        try:
            cell = _compiled(identity, source)
        except SyntaxError:
            return []
        self._ran.add(identity)
        same = [own for own in self._lesson if self._is(cell, own)]
        for own in same:
            for name in cell.assigned & own.assigned & self._namespace.keys():
                self._values[name] = self._namespace[name]
        called = [self._values.get(name) for name in cell.read]
        codes = [cell.code] if same else [f.__code__ for f in called if isinstance(f, FunctionType)]
        read = {name for code in codes for name in globals_read(code, self._namespace)}
        followed = (read & self._values.keys()) - self._settings
        return sorted(n for n in followed if self._namespace.get(n) is not self._values[n])

    def _is(self, cell: _Cell, own: _Cell) -> bool:
        """Whether `cell` is the lesson's cell `own`, perhaps edited or translated.

        JupyterLab says which cell runs. Elsewhere a cell is known by the names that it uses.
        """
        if own.id in self._ran:
            return cell.id == own.id
        names = own.assigned | own.read
        return len(names & (cell.assigned | cell.read)) > len(names) / 2
