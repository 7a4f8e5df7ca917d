"""A lesson: one study on its own data, which its audit then checks against the print."""

from dataclasses import replace
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from analysis import handover
from analysis.reproduction import Reproduction, ReproductionError
from cr_mortality import paths
from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, Translator
from cr_mortality.ledger.cuadros import beside_sheet, in_language
from cr_mortality.ledger.sources import Sources
from cr_mortality.notebook import display, execution
from cr_mortality.notebook.base import Notebook, speak_as
from cr_mortality.notebook.ipynb import normalise, read_notebook
from cr_mortality.notebook.parameters import PRESENTATION
from cr_mortality.notebook.settings import injected
from cr_mortality.notebook.settings_file import SettingsFile
from cr_mortality.output.tables.layout import with_key
from cr_mortality.output.tables.sheet import Digits

LESSON = "__lesson__"  # the variable by which a lesson and its audit find each other
FOR_AUDIT = "__for_audit__"  # set while an audit runs a lesson only for its numbers
ANY_SETTINGS = "any-settings"  # tags the cells of an audit that lay out the cuadros for export


class Lesson(Notebook):
    """One execution of the lesson on the study `name`.

    Given a user's data, it runs the study's template in its place and stops.

    Examples
    --------
    >>> study = Lesson("official-1963", {})  # in a notebook, globals()
    >>> study.parameters["death_omission"], study.reproducing
    (0.1, True)
    """

    def __init__(self, name: str, namespace: dict[str, Any]) -> None:
        speak_as(namespace)
        method = SettingsFile(paths.find_root(), name)
        own, templates = method.lesson_parameters, method.template_parameters
        asked = injected(namespace, own | templates, name)
        if handover.has_own_data(method, namespace, asked):
            handover.run_template(method, namespace, asked)
            self._start(name, {})  # for the rest of the set-up cell
            return
        self._follow(name, own, namespace, [key for key in asked if key not in templates])
        handover.point_out_idle(method, namespace, asked)
        self.sources = Sources(name, self.root)
        self._key = method.key
        self.errata = self.sources.errata
        self.namespace = namespace
        self.tables: dict[str, pd.DataFrame] = {}  # those saved, by name
        self.reproduction = Reproduction(self.sources, self)
        self._published = {key: p.default for key, p in own.items() if key not in PRESENTATION}
        namespace[LESSON] = self
        self._settings.has_begun = True

    @property
    def reproducing(self) -> bool:
        """Whether every setting is the study's own, and has been in every cell so far."""
        changed = self._settings.mixed()
        return all(
            self.parameters[name] == published and name not in changed
            for name, published in self._published.items()
        )

    def inputs(self, table: str) -> pd.DataFrame:
        """Return the cells of a cuadro that the method starts from, after the errata.

        A cuadro by age has an index `age`: the first age of each group.
        """
        frame = self.sources.inputs(table)
        by_age = in_language(self.sources.tables[table].get("rows", ""), "en").startswith("Age")
        return frame.rename_axis("age" if by_age else None)

    def beside(self, table: str, computed: pd.DataFrame, title: str = "") -> None:
        """Display `computed`, which has the cuadro's row and column ids, beside what it prints.

        A `title` replaces the cuadro's own.
        """
        sheet = beside_sheet(self.sources, table, computed, self.translate)
        display.show_sheet(replace(sheet, title=title or sheet.title))

    def save(
        self, name: str, frame: pd.DataFrame, title: str, digits: Digits = None, source: str = ""
    ) -> None:
        self.tables[name] = frame.reset_index(drop=not any(frame.index.names))
        super().save(name, frame, title, digits, source)

    def draw(self, fig: Figure, name: str) -> None:
        if not self.namespace.get(FOR_AUDIT):
            super().draw(fig, name)

    def _source(self) -> str:
        return source_line(self.sources, self.translate, self.reproducing)

    def finish(self) -> None:
        """Have the results audited, then write them. If a cell differs, fail and write nothing."""
        if self.namespace.get(FOR_AUDIT):
            return
        self._settings.note()
        with self._settings.as_used():
            self._audit()
            self._sheets = self.reproduction.sheets(self._source()) | self._sheets
            if self._key:
                key = in_language(self._key, self.lang)
                self._sheets = {name: with_key(sheet, key) for name, sheet in self._sheets.items()}
        super().finish()

    def _audit(self) -> None:
        """Run the audit on this lesson. With other settings it only lays out the cuadros."""
        path = paths.audit_path(self.name)
        audit = read_notebook(paths.locate(self.root, path))
        if not self.reproducing:
            audit.cells = [cell for cell in audit.cells if execution.has_tag(cell, ANY_SETTINGS)]
        try:
            execution.execute(audit, {LESSON: self})
        except (ReproductionError, InputError):
            execution.replay([cell for cell in audit.cells if cell.get("execution_count")][-1:])
            raise
        except Exception as error:
            raise ReproductionError(
                Message(
                    "The audit, {path}, cannot follow this lesson ({cause}). It reads the "
                    "lesson's variables: if you have reused one, run all the cells again.",
                    path=path.as_posix(),
                    cause=repr(error),
                )
            ) from error
        if self.reproducing:
            self._files |= self.reproduction.verdict()
            self._files[path.as_posix()] = normalise(audit)
            self.reproduction.summary()
        else:
            for name in ("reproduction", "slips"):
                self._files.pop(f"data-derived/{self.name}/{name}.csv", None)
            self._files.pop(path.as_posix(), None)
            self.say(Message("These are not the study's settings: there is nothing to reproduce."))


def source_line(sources: Sources, t: Translator, reproducing: bool) -> str:
    """Return the line that credits a figure or a table to the study."""
    source = in_language(sources.about["source"], t.lang).rstrip(".")
    if reproducing:
        return t("Source: recomputed from {source}.", source=source)
    return t("Source: recomputed, with changed settings, from {source}.", source=source)
