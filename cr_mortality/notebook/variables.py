"""Keeping a lesson's variables safe from the cells that its reader adds.

Exercises use the field's letters and so does the code, so a student who works one out with `n = 5`
would get wrong tables from there on. An exercise therefore runs on a copy of the variables, from
its work cell to the lesson's next cell. Any other cell of the reader's runs on the variables
themselves, as it may mean to, and what it changes is reported.
"""

import copy
import json
from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from IPython.core.getipython import get_ipython
from matplotlib.artist import Artist

from cr_mortality import paths
from cr_mortality.i18n import Message, languages
from cr_mortality.notebook.cells import Cell, run_cells_in

WORK = Message("Your work")  # the comment that opens a work cell
_LESSONS_NAMES = "__lessons_names__"  # outlives a second run of the set-up cell
_CHANGEABLE = (pd.DataFrame, pd.Series, np.ndarray, list, dict, set)


class _LessonCells:
    """Tells the cells of the compendium's notebook `name` from those that a reader has added."""

    def __init__(self, root: Path, name: str) -> None:
        self._root, self._name = root, name
        try:
            text = (root / paths.notebook_path(root, name)).read_text(encoding="utf-8")
            cells = [(cell, cell["metadata"].get("tags", ())) for cell in json.loads(text)["cells"]]
        except (OSError, ValueError, KeyError):  # a notebook of the user's own
            cells = []
        self.has_exercises = any("exercise" in tags for _, tags in cells)
        self._ids = {cell["id"] for cell, _ in cells if "id" in cell}
        self._work_ids = {f"{cell.get('id')}-0" for cell, tags in cells if "solution" in tags}
        self._sources = [
            "".join(cell["source"]) for cell, _ in cells if cell["cell_type"] == "code"
        ]
        self._ids_arrive = False

    def is_work(self, cell: Cell) -> bool:
        """Whether `cell` is the room to work that a class pack leaves under an exercise."""
        comments = (f"# {WORK.in_language(lang)}" for lang in languages())
        opening = cell.source.lstrip().partition("\n")[0].strip()
        return cell.id in self._work_ids or (opening.startswith("#") and opening in comments)

    def is_lessons(self, cell: Cell, lang: str) -> bool:
        """Whether `cell` is one of the lesson's own, perhaps edited, or translated into `lang`.

        JupyterLab says which cell runs. Elsewhere a cell is known by the likeness of its text.
        """
        self._ids_arrive |= cell.id in self._ids
        if cell.id in self._ids or cell.source in self._sources:
            return True
        if cell.id and self._ids_arrive:
            return False
        return bool(get_close_matches(cell.source, self._sources + self._translated(lang), n=1))

    def _translated(self, lang: str) -> list[str]:
        from cr_mortality.i18n.notebooks import translate_code
        from cr_mortality.i18n.translator import notebook_catalogue

        entries = notebook_catalogue(self._root, self._name, lang)
        return [translate_code(source, entries, lang) for source in self._sources if entries]


class LessonVariables:
    """Guards the variables in `namespace` of the notebook `name`, if it has exercises.

    `changed` lists those that a reader's cell has given another value. The `settings` are followed
    elsewhere, and never count.
    """

    def __init__(
        self, root: Path, name: str, namespace: dict[str, Any], settings: Iterable[str]
    ) -> None:
        self.changed: list[str] = []
        self._namespace, self._settings = namespace, set(settings)
        self._cells = _LessonCells(root, name)
        self._lessons: set[str] = namespace.setdefault(_LESSONS_NAMES, set(namespace))
        self._exercise: dict[str, Any] | None = None  # the copy on which one is being worked
        self._before = dict(namespace)
        self._in_lesson = True  # the set-up cell is running

    def before_cell(self, cell: Cell, lang: str) -> None:
        """Choose the variables on which `cell` runs, and remember their values."""
        if not self._cells.has_exercises:
            return
        is_work = self._cells.is_work(cell)
        self._in_lesson = not is_work and self._cells.is_lessons(cell, lang)
        if is_work or self._in_lesson:
            self._end_exercise()
        if is_work:
            self._exercise = self._namespace | self._copies()
            self._run_in(self._exercise)
        elif self._in_lesson:
            self._before = dict(self._namespace)
        elif self._exercise is None:
            self._before = self._copies()

    def after_cell(self, cell: Cell) -> None:
        """Note the names that a lesson's cell has set, or those that a reader's has changed."""
        if not self._cells.has_exercises or self._exercise is not None:
            return
        now, before = self._namespace, self._before
        if self._in_lesson:
            self._cells.is_lessons(cell, "en")  # the set-up cell shows whether ids arrive
            self._lessons |= {n for n in now if n not in before or now[n] is not before[n]}
            return
        for name, value in before.items():
            is_drawing = isinstance(value, Artist)  # every figure's cell makes its own
            if not (is_drawing or name in self.changed or _same(value, now.get(name))):
                self.changed.append(name)

    def settings_set_in_exercise(self) -> list[str]:
        """Return the settings to which the exercise now being worked has given another value."""
        work = self._exercise or self._namespace
        return sorted(n for n in self._settings if not _same(work.get(n), self._namespace.get(n)))

    def _copies(self) -> dict[str, Any]:
        """Return the lesson's variables, with a copy of each that could be changed in place."""
        names = (self._lessons & self._namespace.keys()) - self._settings - {"In", "Out"}
        return {name: _copy(self._namespace[name]) for name in sorted(names) if name[0] != "_"}

    def _end_exercise(self) -> None:
        """Return to the lesson's variables. The student's own new names stay."""
        if self._exercise is not None:
            own = self._exercise.keys() - self._lessons - self._settings
            self._namespace.update({name: self._exercise[name] for name in own})
            self._exercise = None
            self._run_in(self._namespace)

    @staticmethod
    def _run_in(namespace: dict[str, Any]) -> None:
        if shell := get_ipython():
            run_cells_in(shell, namespace)


def _copy(value: Any) -> Any:
    if type(value) is dict:
        return {key: _copy(item) for key, item in value.items()}
    if type(value) is list:
        return [_copy(item) for item in value]
    return copy.copy(value) if isinstance(value, _CHANGEABLE) else value


def _same(first: Any, second: Any) -> bool:
    """Whether two values are equal. One that cannot say so is equal only to itself."""
    if first is second:
        return True
    if type(first) is not type(second):
        return False
    if isinstance(first, pd.DataFrame | pd.Series | pd.Index):
        return bool(first.equals(second))
    if isinstance(first, np.ndarray):
        return first.shape == second.shape and first.tobytes() == second.tobytes()
    if isinstance(first, dict):
        return first.keys() == second.keys() and all(_same(first[k], second[k]) for k in first)
    if isinstance(first, list | tuple):
        return len(first) == len(second) and all(map(_same, first, second))
    return isinstance(first, str | int | float | set | np.generic) and bool(first == second)
