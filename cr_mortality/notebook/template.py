"""A template: one method on a user's data, with the answer first."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from cr_mortality import paths
from cr_mortality.errors import InputError, notify
from cr_mortality.i18n import Message, as_clause
from cr_mortality.i18n.translator import Translated
from cr_mortality.notebook import display
from cr_mortality.notebook.base import Notebook, speak_as
from cr_mortality.notebook.cells import Cell
from cr_mortality.notebook.settings import injected
from cr_mortality.notebook.settings_file import SettingsFile
from cr_mortality.output.tables.sheet import Digits, sheet_from_frame

RESULTS_NAME = "__results_name__"  # set by a lesson that hands over
_EXAMPLES = "__examples__"  # the files that stand in for the user's
_SHOWN_ROWS = 120
_FOR_EVERY_FILE = ("decimal", "encoding", "select")  # options of `reading`


class Template(Notebook):
    """One execution of the template `name`. Without data it runs on an example, and says so.

    Notices are gathered for `warnings`, so that the answer comes first.

    Examples
    --------
    >>> variables = {"data": "data-raw/examples/single-ages.csv"}  # in a notebook, globals()
    >>> report = Template("graduate", variables)
    >>> report.place, variables["interest"]
    ('single-ages', 0.04)
    """

    def __init__(self, name: str, namespace: dict[str, Any]) -> None:
        speak_as(namespace)
        self._method = method = SettingsFile.of_template(paths.find_root(), name)
        parameters = method.template_parameters
        results = namespace.get(RESULTS_NAME) or os.environ.get(paths.NAME_VARIABLE) or name
        self._holding = True
        self._follow(results, parameters, namespace, injected(namespace, parameters, name))
        self._subject, self._text = method.study, name
        if not self._own_data():
            namespace.update(method.example)
            namespace[_EXAMPLES] = list(method.example.values())
        self._examples = namespace.get(_EXAMPLES, [])
        self._settings.has_begun = True

    def _own_data(self) -> list[Any]:
        values = (self.parameters[name] for name in self._method.own_data)
        return [value for value in values if value not in ("", None)]

    def _own_files(self) -> list[Path]:
        return [Path(value) for value in self._own_data() if isinstance(value, str)]

    @property
    def place(self) -> str:
        """The name for titles: the parameter `place`, or else the name of the user's file."""
        files, place = self._own_files(), self.parameters["place"]
        if place in self._examples:
            return self.translate(place)
        return place or (files[0].stem if files else self.translate("your entry"))

    def first(self, frame: pd.DataFrame) -> pd.DataFrame:
        """Return the rows of the first place or year of a frame function's result, for a figure.

        The sexes stay together.
        """
        keys = self._keys(frame)
        return frame[frame.groupby(keys, sort=False, dropna=False).ngroup() == 0] if keys else frame

    def where(self, frame: pd.DataFrame) -> str:
        """Return the name of what `first` returns: the `place`, then any keys but sex."""
        labels = [str(frame[key].iloc[0]) for key in self._keys(frame)]
        return ", ".join(dict.fromkeys([*self.place.split(", "), *labels]))

    @staticmethod
    def _keys(frame: pd.DataFrame) -> list[str]:
        return [key for key in frame.attrs["keys"] if key != "sex" and key in frame]

    def path(self, file: str) -> Path:
        """Return the path of a user's file. An example is found from any folder."""
        if file not in self._examples:
            return super().path(file)
        display.show_notice(
            Message("No data were given, so this runs on the example {file}.", file=file)
        )
        return super().path(str(paths.locate(self.root, Path(file))))

    def read(self, file: str, **options: Any) -> pd.DataFrame:
        """Return `read_table(file, **options)`, with the parameters `reading` and `errors`."""
        return super().read(file, **{"errors": self.parameters["errors"]} | options)

    def read_other(self, file: str, **options: Any) -> pd.DataFrame:
        """Read a second kind of file, without those options of `reading` that describe a layout."""
        reading = self.parameters["reading"]
        shared = {name: reading[name] for name in _FOR_EVERY_FILE if name in reading}
        return self._read(file, {"errors": self.parameters["errors"]} | options | shared)

    def _source(self) -> str:
        return self._cite_own([path.name for path in self._own_files()])

    def _notice(self, message: str) -> None:
        if not self._holding:
            super()._notice(message)
        elif message not in self.notices:
            self.notices.append(message)

    def after_cell(self, cell: Cell, failed: bool) -> None:
        """Show the notices so far under a cell that failed, since they may explain the error."""
        if failed and self._holding and self.notices:
            self.warnings()
        super().after_cell(cell, failed)

    def _note_result(self) -> None:
        self._settings.note()  # a template computes first, so its results have the first values

    @contextmanager
    def optional(self, what: str) -> Iterator[None]:
        """Skip a block, with a notice, if the data cannot support `what` it computes."""
        try:
            yield
        except InputError as error:
            if not isinstance(what, Message):
                what = Translated(display.label(what, self._display_translator()))
            notify(Message("Skipped {what}: {cause}.", what=what, cause=as_clause(error)))

    def answer(self, template: str, /, **values: Any) -> None:
        """Display the result in a sentence, as `say` does, and point to any notices so far."""
        self._note_result()
        sentences = [display.sentence(template, values)]
        if self.notices:
            caution = Message("Read it with the notices under **Warnings**.")
            sentences.append(display.sentence(caution, {}))
        display.show_sentences(sentences, headline="first")

    def table(self, name: str, frame: pd.DataFrame, title: str, digits: Digits = None) -> None:
        """Save `frame` as `name`, and display it, or its first rows if it is long."""
        self.save(name, frame, title, digits)
        whole = self._sheets[name] if len(frame) <= display.MOST_REPORTED_ROWS else None
        display.show_sheet(sheet_from_frame(frame.head(_SHOWN_ROWS), title, digits), whole=whole)
        if len(frame) > _SHOWN_ROWS:
            rest = Message(
                "These are the first rows. {name}.csv has all {n:,}.", name=name, n=len(frame)
            )
            with display.marked(screen_only=whole is not None):
                self.say(rest)

    def warnings(self) -> None:
        """Display every notice so far. Later ones appear under their cell."""
        self._holding = False
        for message in self.notices:
            display.show_notice(message)
        if not self.notices:
            self.say(Message("The checks on the data and the settings found nothing to point out."))

    def settings(self) -> None:
        """Display the settings that the results were made with."""
        used = self._settings.used() | {"place": self.place}
        values = {name: str(value) for name, value in used.items() if name != "out"}
        frame = pd.DataFrame({"parameter": values.keys(), "value": values.values()})
        display.show_sheet(sheet_from_frame(frame, "Settings"), verbatim=list(frame))

    def _settings_for_record(self) -> dict[str, Any]:
        record = super()._settings_for_record()
        record["parameters"]["place"] = self.parameters["place"] or self.place
        return record

    def finish(self) -> None:
        """Write all the tables, figures and exports, and the run's record."""
        if self._holding:
            self.warnings()
        super().finish()
