"""What every notebook shares: checked parameters, and results shown now and written at the end."""

import os
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from analysis import paths
from analysis.errors import InputError
from analysis.figures import theme
from analysis.figures.language import Translator, localise
from analysis.figures.saving import render
from analysis.files import exports, records
from analysis.files.sheets import Digits, Sheet, sheet_from_frame
from analysis.files.writing import csv_text
from analysis.notebook import display
from analysis.notebook.parameters import convert_all, declared, set_afterwards
from analysis.studies.sources import read_yaml


class Run:
    """One execution of the notebook `name`, whose variables are `namespace` (its `globals()`).

    The notebook's parameters are checked and converted to their declared types in place.
    """

    say = staticmethod(display.say)

    def __init__(self, name: str, namespace: dict[str, Any]) -> None:
        self.name = name
        self.root = paths.find_root()
        self._declared = declared(self.root / paths.notebook_path(self.root, name))
        self._asked = set_afterwards(namespace.get("_ih", [])[:-1], self._declared)
        given = {key: namespace[key] for key in (*self._declared, *self._asked) if key in namespace}
        self.parameters = convert_all(self._declared, given, name)
        namespace.update(self.parameters)
        if out := self.parameters.get("out"):
            paths.check_destination(Path(out).expanduser())
        self.lang = self.parameters.get("lang", "en")
        catalogue: dict[str, str] = {}
        for stem in ("common", name) if self.lang != "en" else ():
            path = self.root / "notebooks" / self.lang / f"{stem}.yml"
            catalogue |= read_yaml(path) if path.is_file() else {}
        self.translate = Translator(self.lang, catalogue)
        self._files: dict[str, bytes] = {}
        self._sheets: dict[str, Sheet] = {}
        self._inputs: dict[str, str] = {}
        self._users_columns: set[str] = set()  # their values are never translated
        display.show_notices()

    def require(self, condition: Any, parameter: str, rule: str) -> None:
        """Refuse the value of `parameter` unless `condition` holds. `rule` says what it must be."""
        if not condition:
            got = f"; got {self.parameters[parameter]!r}" if parameter in self.parameters else ""
            raise InputError(f"Parameter {parameter} {rule.rstrip('.')}{got}.")

    def path(self, file: str) -> Path:
        """Return the path of a user's file, and note its hash for the run's record.

        A relative path starts at the working folder. JupyterLab makes notebooks/ the working
        folder, so from there a path may also start at the compendium's root.
        """
        path = Path(file).expanduser()
        if not path.exists() and Path.cwd().is_relative_to(self.root / "notebooks"):
            path = self.root / path if (self.root / path).exists() else path
        if path.is_file() and os.access(path, os.R_OK):
            self._inputs[file] = records.sha256(path.read_bytes())
        return path

    def read(self, file: str, **options: Any) -> pd.DataFrame:
        """Return `analysis.read_table(file, **options)`, with the `reading` parameter applied."""
        from analysis.files.reader import read_table

        options |= self.parameters.get("reading", {})
        if options.get("population"):
            options["population"] = self.path(options["population"])
        frame = read_table(self.path(file), **options)
        self._users_columns |= {"cause", *frame.attrs["keys"]} - {"sex"}
        return frame

    def show(self, table: pd.DataFrame | pd.Series, title: str = "", digits: Digits = None) -> None:
        """Display a whole table, with `digits` decimals in all columns or in each named one."""
        display.show_sheet(sheet_from_frame(pd.DataFrame(table), title, digits))

    def save(
        self, name: str, frame: pd.DataFrame, title: str, digits: Digits = None, source: str = ""
    ) -> None:
        """Keep `frame` for data-derived/<notebook>/<name>.csv and for the exported tables."""
        frame = frame.reset_index(drop=not any(frame.index.names))
        self._files[f"data-derived/{self.name}/{name}.csv"] = csv_text(frame).encode()
        word = self.translate.word
        for column in frame.select_dtypes(exclude=["number", "bool"]):
            if column not in self._users_columns:
                frame[column] = frame[column].map(word)
        sheet = sheet_from_frame(frame, self.translate(title), digits)
        headings = [word(heading) for heading in sheet.headings]
        self._sheets[name] = replace(sheet, name=name, headings=headings, footer=self._cite(source))

    def _source(self) -> str:
        return self._cite("cr-mortality")

    def _cite(self, source: str) -> str:
        if not source:
            return self._source()
        return self.translate("Source: {source}.", source=source.rstrip("."))

    def figure(
        self, title: str, *, note: str = "", source: str = "", **options: Any
    ) -> tuple[Figure, Any]:
        """Return a figure and its axes, with a `note` and the source line beneath.

        `options` are those of `analysis.figures.theme.figure`.
        """
        footer = "\n".join(filter(None, (note, self._cite(source))))
        return theme.figure(title, footer=footer, **options)

    def draw(self, fig: Figure, name: str) -> None:
        """Display a figure, and keep it for figures/<notebook>/<name> in each format."""
        formats = self.parameters.get("formats", "svg,png").split(",")
        files, preview = render(fig, formats, self.lang)
        for suffix, data in files.items():
            self._files[f"figures/{self.name}/{name}.{suffix}"] = data
        display.show_image(preview, name, " ".join(fig.get_suptitle().split()))

    def _exports(self) -> dict[str, bytes]:
        if not self._sheets:
            return {}
        folder, numbers = f"exports/{self.name}", partial(localise, lang=self.lang)
        files = {f"{folder}/{self.name}.xlsx": exports.workbook(list(self._sheets.values()))}
        for name, sheet in self._sheets.items():
            files[f"{folder}/{name}.tex"] = exports.latex(sheet, numbers).encode()
            files[f"{folder}/{name}.md"] = exports.markdown(sheet, numbers).encode()
        return files

    def finish(self) -> None:
        """Write all the tables, figures and exports, and the run's record."""
        out = self.parameters.get("out")
        named = os.environ.get(paths.OUT_VARIABLE) or out
        folder = Path(named).expanduser() if named else paths.runs_folder(self.root) / "latest"
        record = {
            "notebook": self.name,
            "parameters": self.parameters,
            "inputs": self._inputs,
            "versions": records.versions(),
        }
        records.publish(folder, self.name, self._files | self._exports(), record)
        self.say(
            "Saved the tables in `data-derived/`, the figures in `figures/` and the tables for "
            "reports in `exports/`, all under {where}.",
            where=out or "runs/latest (or the folder that tablas run names)",
        )
