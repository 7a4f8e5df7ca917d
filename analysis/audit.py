"""An audit: a lesson's own results, set against every number that the study printed."""

from typing import Any

import numpy as np
import pandas as pd

from analysis.lesson import FOR_AUDIT, LESSON, Lesson
from analysis.reproduction import Reproduction, ReproductionError
from cr_mortality import paths
from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.notebook import display, execution
from cr_mortality.notebook.ipynb import read_notebook


class Variables:
    """A lesson's variables and functions, as attributes."""

    def __init__(self, namespace: dict[str, Any]) -> None:
        self._namespace = namespace

    def __getattr__(self, name: str) -> Any:
        if name not in self._namespace:
            raise AttributeError(f"the lesson has no variable {name}")
        return self._namespace[name]

    def __dir__(self) -> list[str]:
        return [name for name in self._namespace if not name.startswith("_")]


class Audit(Reproduction):
    """One execution of the audit of the study `name`. `lesson` holds the lesson's variables.

    A lesson runs its audit as its last step. Opened by itself, the audit runs the lesson first.

    Examples
    --------
    >>> from analysis import Lesson
    >>> variables = {}  # in a notebook, globals()
    >>> study = Lesson("official-1963", variables)
    >>> Audit("official-1963", variables).lesson.death_omission
    0.1
    """

    say = staticmethod(display.say)

    def __init__(self, name: str, namespace: dict[str, Any]) -> None:
        study = namespace.get(LESSON) or _run_lesson(name)
        super().__init__(study.sources, study)
        study.reproduction = self
        self.lesson = Variables(study.namespace)
        self.inputs, self.printed = study.inputs, study.sources.printed
        self.show, self.save = study.show, study.save
        self._tables = study.tables
        display.send_notices(display.show_notice)

    def saved(self, name: str) -> pd.DataFrame:
        """Return a table that the lesson saved, as its CSV file has it."""
        return self._tables[name].copy()

    def errata(self, *tables: str) -> pd.DataFrame:
        """Return the corrections to `tables` (to all, if none is named), with their evidence.

        `input` says whether the method starts from the cell.
        """
        errata = self.sources.errata(*tables)
        inputs = {
            (table, cell.row, cell.column)
            for table in errata["table"].unique()
            for cell in self.sources.cells(table)
            if cell.is_input
        }
        places = errata[["table", "row", "column"]].itertuples(index=False, name=None)
        errata.insert(5, "input", [place in inputs for place in places])
        return errata

    def same(self, what: str, replayed: Any, lessons: Any) -> None:
        """Fail unless a replay with no slip and no rounding gives the lesson's result.

        Without this a replay could match the print while the lesson's own numbers were wrong.
        """
        ours, theirs = np.asarray(replayed, dtype=float), np.asarray(lessons, dtype=float)
        if ours.shape != theirs.shape or not np.allclose(ours, theirs, 1e-9, 1e-12, equal_nan=True):
            raise ReproductionError(
                Message('The audit and the lesson disagree on "{what}".', what=what)
            )
        self.say("The audit and the lesson agree on {what}, to nine digits.", what=what)

    def finish(self) -> None:
        """Fail if a printed number is left unaccounted for. The lesson writes the ledger."""
        self.verdict()
        self.say("No cell differs.")


def _run_lesson(name: str) -> Lesson:
    root = paths.find_root()
    path = paths.notebook_path(root, name)
    variables: dict[str, Any] = {FOR_AUDIT: True}
    execution.execute(read_notebook(paths.locate(root, path)), variables)
    study: Lesson = variables[LESSON]
    if not study.reproducing:
        raise InputError(
            Message(
                "The parameters saved in {path} are not the study's, so there is nothing to "
                "reproduce. Put the study's back: data-raw/{study}/study.yml lists them.",
                path=path.as_posix(),
                study=name,
            )
        )
    return study
