"""What every notebook shares: checked settings, and results shown now and written at the end."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from cr_mortality import paths
from cr_mortality.errors import notify
from cr_mortality.i18n import Message, Translator, joined, language, set_language
from cr_mortality.i18n.translator import ENGLISH, notebook_catalogue, read_catalogues, speak
from cr_mortality.notebook import cells, display
from cr_mortality.notebook.parameters import NO_FIGURES, Parameter
from cr_mortality.notebook.settings import Settings, injected
from cr_mortality.notebook.settings_file import OUTPUT
from cr_mortality.notebook.variables import LessonVariables
from cr_mortality.output import run_record
from cr_mortality.output.figures import theme
from cr_mortality.output.figures.saving import render
from cr_mortality.output.folders import sha256
from cr_mortality.output.tables import latex, layout, markup
from cr_mortality.output.tables.sheet import Digits, Sheet, sheet_from_frame
from cr_mortality.output.tables.workbook import workbook
from cr_mortality.output.writing import csv_text

_MOST_EXPORTED_ROWS = 100_000
_OUR_COLUMNS = {"age", "n", "sex", "year", "cohort", "cause", "population", "exposure", "deaths"}


class Notebook:
    """One execution of the notebook `name`, whose variables are `namespace` (its `globals()`).

    `name` is what the results are called, whatever the notebook's file is called. The variables
    `lang`, `formats` and `out` say how and where they are written.

    Examples
    --------
    >>> run = Notebook("mine", {"lang": "es"})  # in a notebook: Notebook("mine", globals())
    >>> run.translate("Source: {source}.", source="INEC")
    'Fuente: INEC.'
    """

    say = staticmethod(display.say)

    def __init__(self, name: str, namespace: dict[str, Any]) -> None:
        speak_as(namespace)
        self._follow(name, OUTPUT, namespace, injected(namespace, OUTPUT, name))
        self._settings.has_begun = True

    def _follow(
        self,
        name: str,
        parameters: Mapping[str, Parameter],
        namespace: dict[str, Any],
        asked: Sequence[str],
    ) -> None:
        """Check the `parameters` in `namespace`, and compare them again after each cell.

        `asked` are the names that papermill set, among which may be some of the user's own.
        """
        added = {key: Parameter(key, "object", None) for key in asked if key not in parameters}
        self._settings = Settings({**parameters, **added}, namespace)
        self._start(name, self._settings)
        self._variables = LessonVariables(self.root, name, namespace, self._settings)
        self._setting_up = True
        self._saving = False  # the cell that saves gives the doubts itself
        speak(self._display_translator)
        cells.watch(namespace, self)

    def _start(self, name: str, parameters: Mapping[str, Any]) -> None:
        self.name, self.parameters = name, parameters
        self.root = paths.find_root()
        self.notices: list[str] = []
        self._footnote = ""
        self._subject = name  # whose catalogue translates it
        self._text = name  # the notebook whose prose and sentences these are
        self._display_translators: dict[str, Translator] = {}
        self._users_labels: set[str] = set()
        self._translators: dict[str, Translator] = {}
        self._files: dict[str, bytes] = {}
        self._sheets: dict[str, Sheet] = {}
        self._inputs: dict[str, str] = {}
        self._users_columns: set[str] = set()  # their values are never translated
        if out := parameters.get("out"):
            paths.check_destination(Path(out).expanduser())
        self._shown_in_cell: set[str] = set()
        display.send_notices(self._notice)
        if display.is_reporting():
            display.report_frames()

    def before_cell(self, cell: cells.Cell) -> None:
        """Prepare for a cell. IPython calls this."""
        self._variables.before_cell(cell, language())

    def after_cell(self, cell: cells.Cell, failed: bool) -> None:
        """Point out why a cell's results may not be the notebook's. IPython calls this."""
        self._variables.after_cell(cell)
        if not (failed or self._setting_up):
            self._settings.note()
        if not self._saving:
            for doubt in self._doubts():
                display.show_notice(doubt)
        if names := self._variables.settings_set_in_exercise():
            display.show_notice(
                Message(
                    "The lesson's own cells and functions keep their value of {names}. To change "
                    "it for them, edit the parameters cell, and run all the cells again.",
                    names=joined(names),
                )
            )
        self._shown_in_cell.clear()
        self._setting_up = self._saving = False

    def _doubts(self) -> list[Message]:
        """Return a notice for each setting or variable that has changed under the results."""
        doubts = [
            Message(
                "{name} has changed from {first!r} to {last!r} since the work began, so the "
                "results may rest on either value. Set it in the parameters cell, and run all the "
                "cells again.",
                name=name,
                first=values[0],
                last=values[-1],
            )
            for name, values in self._settings.mixed().items()
        ]
        if changed := self._variables.changed:
            doubts.append(
                Message(
                    "A cell of yours has given a new value to {names}, which the lesson uses too, "
                    "so its results may be wrong. Unless you meant that, use another name in your "
                    "cell, such as {name}_1, and run all the cells again.",
                    names=joined(changed),
                    name=changed[0],
                )
            )
        return doubts

    def _note_result(self) -> None:
        """Take the settings as they now stand for those of the results."""
        self._settings.note_result()

    def _notice(self, message: str) -> None:
        if message not in self.notices:
            self.notices.append(message)
        if message not in self._shown_in_cell:
            self._shown_in_cell.add(message)
            display.show_notice(message)

    @property
    def lang(self) -> str:
        """The language of what is displayed, of the figures and of the exported tables."""
        return self.parameters.get("lang", "en")

    @property
    def translate(self) -> Translator:
        """Fills in a text for a figure or an exported table, in `lang`."""
        return _LiveTranslator(self)

    def _translator(self) -> Translator:
        if self.lang not in self._translators:
            self._translators[self.lang] = Translator(self.lang, self._catalogue(self.lang))
        return self._translators[self.lang]

    def _display_translator(self) -> Translator:
        """Return the translator of what is displayed, which knows the notebook's prose too."""
        if (lang := self.lang) == "en":
            return ENGLISH
        if lang not in self._display_translators:
            entries = notebook_catalogue(self.root, self._text, lang, self._subject)
            self._display_translators[lang] = Translator(lang, entries, self._users_labels)
        if place := self.parameters.get("place"):
            self._users_labels.add(place)
        return self._display_translators[lang]

    def _catalogue(self, lang: str) -> dict[str, str]:
        return read_catalogues(self.root, lang, ["common", self._subject])

    def path(self, file: str) -> Path:
        """Return the path of a user's file, and note its hash for the run's record."""
        path = paths.users_file(file)
        if os.access(path, os.R_OK) and path.is_file():
            self._inputs[file] = sha256(path.read_bytes())
        return path

    def read(self, file: str, **options: Any) -> pd.DataFrame:
        """Return `read_table(file, **options)`, with the `reading` parameter applied."""
        return self._read(file, options | self.parameters.get("reading", {}))

    def _read(self, file: str, options: dict[str, Any]) -> pd.DataFrame:
        from cr_mortality.reading.reader import read_table

        if options.get("population"):
            options["population"] = self.path(options["population"])
        frame = read_table(self.path(file), **options)
        self._users_columns |= {"cause", *frame.attrs["keys"]} - {"sex"}
        self._users_labels |= {file, Path(file).name, Path(file).stem}
        if options.get("other") == "values":  # such as a column of deaths for each cause
            self._users_labels |= set(frame.columns) - _OUR_COLUMNS
        self._users_labels |= set(frame.attrs["keys"]) - _OUR_COLUMNS
        for column in self._users_columns.intersection(frame.columns):
            self._users_labels.update(map(str, frame[column].unique()))
        return frame

    def show(self, table: pd.DataFrame | pd.Series, title: str = "", digits: Digits = None) -> None:
        """Display a whole table, with `digits` decimals in all columns or in each named one."""
        display.show_sheet(sheet_from_frame(pd.DataFrame(table), title, digits))

    def save(
        self, name: str, frame: pd.DataFrame, title: str, digits: Digits = None, source: str = ""
    ) -> None:
        """Keep `frame` for data-derived/<notebook>/<name>.csv and for the exported tables.

        Named levels of its index become its first columns. A table of over 100,000 rows gets only
        its CSV file.
        """
        self._note_result()
        frame = frame.reset_index(drop=not any(frame.index.names))
        self._files[f"data-derived/{self.name}/{name}.csv"] = csv_text(frame).encode()
        if len(frame) > _MOST_EXPORTED_ROWS:
            self._sheets.pop(name, None)
            notify(
                Message(
                    "{name}.csv has {count:,} rows, too many for the workbook and the tables in "
                    "exports/, which leave it out. The CSV file is whole.",
                    name=name,
                    count=len(frame),
                )
            )
            return
        translate = self._translator()
        for column in frame.select_dtypes(exclude=["number", "bool"]):
            if column not in self._users_columns:
                frame[column] = frame[column].map(translate.word)
        sheet = layout.for_print(
            sheet_from_frame(frame, translate(title), digits), frame, translate
        )
        headings = [translate.word(heading) for heading in sheet.headings]
        self._sheets[name] = replace(sheet, name=name, headings=headings, footer=self._foot(source))

    def footnote(self, text: str) -> None:
        """Put `text` under every later figure and exported table, which may be read alone."""
        self._footnote = text

    def _foot(self, source: str) -> str:
        return " ".join(filter(None, (self._footnote, self._cite(source))))

    def _source(self) -> str:
        return self._cite("cr-mortality")

    def _cite(self, source: str) -> str:
        if not source:
            return self._source()
        return self.translate("Source: {source}.", source=source.rstrip("."))

    def _cite_own(self, files: Sequence[str]) -> str:
        if files:
            return self.translate("Source: {files}, with cr-mortality.", files=", ".join(files))
        return self.translate("Source: your entry, with cr-mortality.")

    @property
    def draws_figures(self) -> bool:
        """Whether figures are wanted at all: `formats` may be none."""
        return self.parameters.get("formats") != NO_FIGURES

    def figure(
        self, title: str, *, note: str = "", source: str = "", **options: Any
    ) -> tuple[Figure, Any]:
        """Return a figure and its axes, with a `note` and the source line beneath.

        `options` are those of `cr_mortality.output.figures.theme.figure`.
        """
        footer = "\n".join(filter(None, (note, self._footnote, self._cite(source))))
        return theme.figure(title, footer=footer, **options)

    def draw(self, fig: Figure, name: str) -> None:
        """Display a figure, and keep it for figures/<notebook>/<name> in each format."""
        if not self.draws_figures:
            return
        formats = self.parameters.get("formats", "svg,png").split(",")
        files, preview = render(fig, formats, self.lang)
        for suffix, data in files.items():
            self._files[f"figures/{self.name}/{name}.{suffix}"] = data
        display.show_image(preview, name, " ".join(fig.get_suptitle().split()))

    def _exports(self) -> dict[str, bytes]:
        if not self._sheets:
            return {}
        folder = f"exports/{self.name}"
        tabs = [layout.with_tab(sheet, self._translator()) for sheet in self._sheets.values()]
        files = {f"{folder}/{self.name}.xlsx": workbook(tabs, self.translate("Contents"))}
        for name, sheet in self._sheets.items():
            files[f"{folder}/{name}.tex"] = latex.latex(sheet).encode()
            files[f"{folder}/{name}.md"] = markup.markdown(sheet).encode()
        return files

    def _settings_for_record(self) -> dict[str, Any]:
        """Return the settings of the results, and say and record what has changed under them."""
        self._saving = True
        self._settings.note()
        for doubt in self._doubts():
            notify(doubt)
        changes = {"mixed": self._settings.mixed(), "changed_variables": self._variables.changed}
        return {"parameters": self._settings.used()} | {k: v for k, v in changes.items() if v}

    def finish(self) -> None:
        """Write all the tables, figures and exports, and the run's record."""
        out = self.parameters.get("out")
        if out:
            paths.check_destination(Path(out).expanduser())
        named = os.environ.get(paths.OUT_VARIABLE) or out
        folder = Path(named).expanduser() if named else paths.runs_folder(self.root) / "latest"
        record = {
            "notebook": self.name,
            **self._settings_for_record(),
            "inputs": self._inputs,
            "versions": run_record.versions(),
        }
        for message in run_record.publish(folder, self.name, self._files | self._exports(), record):
            notify(message)
        with display.marked(screen_only=True):
            where = out or Message("runs/latest (unless a command named another)")
            saved = Message(
                "Saved in the folder {where}: the data in `data-derived/`, the figures in "
                "`figures/`, and an Excel workbook with tables for reports in `exports/`.",
                where=where,
            )
            self.say(saved)


def speak_as(namespace: Mapping[str, Any]) -> None:
    """Give errors in the language that a notebook asks for, even before it has been checked."""
    set_language(str(namespace.get("lang", "en")))


def use_language(name: str, lang: str) -> None:
    """Display in `lang` in the notebook `name`, which has no parameters and writes nothing.

    >>> use_language("explorer", "en")
    """
    translator = Translator(lang, notebook_catalogue(paths.find_root(), name, lang))
    speak(lambda: translator)


class _LiveTranslator(Translator):
    """Follows the notebook's `lang`, so that `t = study.translate` outlives a change to it."""

    def __init__(self, notebook: Notebook) -> None:
        self._notebook = notebook

    def __getattr__(self, name: str) -> Any:  # `lang` and `catalogue`
        return getattr(self._notebook._translator(), name)
