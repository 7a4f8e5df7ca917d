"""What `tablas lifetable` writes besides CSV: the options, and the choice of format."""

import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from cr_mortality.cli.commands import lang_option
from cr_mortality.errors import Notice, notify
from cr_mortality.i18n import Message, in_language

if TYPE_CHECKING:
    import pandas as pd

_KINDS = ("xlsx", "docx", "pdf", "html", "tex", "md", "png", "svg")
_SCREEN = "screen"
_PRESENTATION = ("file", "output", "lang", "title", "source")
_ALWAYS_STATED = ("ax", "formula")

_OPTIONS = [
    lang_option("Language of messages and of every format but CSV."),
    click.option("--title", default="", metavar="TEXT", help="Title of the tables or figure."),
    click.option(
        "--source", default="", metavar="TEXT", help="Source line.  [default: the file's name]"
    ),
]


def output_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give the command the options that `Output` takes."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def _is_terminal() -> bool:
    return sys.stdout.isatty()


class Output:
    """The form that the tables take for `path`, or for standard output if that is None."""

    def __init__(self, path: Path | None, lang: str, title: str, source: str) -> None:
        self._lang, self._title, self._source = lang, title, source
        self._options = click.get_current_context()
        self._notices: list[str] = []
        suffix = path.suffix.lower().removeprefix(".") if path else ""
        self._kind = suffix if suffix in _KINDS else "csv"
        if path is None and _is_terminal():
            self._kind = _SCREEN
        if self._kind in ("docx", "pdf", "html"):
            from cr_mortality.output.reports.documents import read_formats

            read_formats(self._kind)

    @contextmanager
    def noting(self) -> Iterator[None]:
        """Keep each notice for the report, in the reader's language."""
        usual = warnings.showwarning

        def show(message: Warning | str, category: type[Warning], *where: Any) -> None:
            if issubclass(category, Notice):
                self._notices.append(in_language(message, self._lang))
            usual(message, category, *where)

        warnings.showwarning = show  # type: ignore[assignment]
        try:
            yield
        finally:
            warnings.showwarning = usual

    def data(self, tables: "pd.DataFrame") -> Iterator[bytes]:
        """Return what is to be written, in pieces."""
        if self._kind == "csv":
            from cr_mortality.output.writing import csv_pieces

            if self._title or self._source:
                with self.noting():
                    notify(
                        Message("CSV has no title or source. Give -o a name such as tables.xlsx")
                    )
            return csv_pieces(tables)

        from cr_mortality.i18n import Translator
        from cr_mortality.output.reports.of_life_tables import LifeTableReport

        given = self._options.params
        report = LifeTableReport(
            tables,
            Translator.common(self._lang),
            files=[path.name for path in (given["file"], given["population"]) if path],
            settings=self._settings(),
            notices=list(dict.fromkeys(self._notices)),
            level=given["interval"] if "ex_lower" in tables else None,
            title=self._title,
            source=self._source,
        )
        if self._kind == _SCREEN:
            return iter([f"{report.screen()}\n".encode(sys.stdout.encoding or "utf-8", "replace")])
        return iter([report.file(self._kind)])

    def _settings(self) -> dict[str, str]:
        """Return the options that the tables were made with, as they would be typed."""
        settings = {}
        for option in self._options.command.params:
            name = str(option.name)
            typed = self._options.get_parameter_source(name) != ParameterSource.DEFAULT
            if name in _ALWAYS_STATED or (typed and name not in _PRESENTATION):
                settings[option.opts[0]] = _as_typed(self._options.params[name])
        return settings


def _as_typed(value: Any) -> str:
    if isinstance(value, dict):
        return ",".join(f"{key}={item}" for key, item in value.items())
    if isinstance(value, list | tuple):
        return "; ".join(map(_as_typed, value))
    return value.name if isinstance(value, Path) else "" if value is True else str(value)
