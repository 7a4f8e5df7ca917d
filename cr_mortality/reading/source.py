"""The file being read, and how messages point at a place in it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, describe_keys, first_few, joined
from cr_mortality.reading.advice import Choice, Doubt, Pick
from cr_mortality.reading.words import clean

# Working columns of a long frame. Headings are trimmed, so no user's column has these names.
ROW = " row"  # as the user's editor or spreadsheet numbers it
LABEL = " label"  # the age as written
GROUP = " group"  # 0, 1, 2... in the order of the keys

_CORNER = 8  # rows and columns shown
_CELL = 14  # characters shown of each cell


class TableFault(InputError):  # noqa: N818
    """A fault that lies within some tables of a file. `tables` has their keys."""

    source: "Source"
    tables: pd.DataFrame


@dataclass
class Source:
    """A file, and the notices owed about it, which wait until it has been read whole."""

    file: str
    sheet: str = ""  # the one that is read, if the workbook has several
    sheets: list[str] = field(default_factory=list)
    skips: bool = False  # whether a table with a fault is left out
    cells: Any = None  # its grid, once it is loaded
    notices: list[Message] = field(default_factory=list)  # without the file's name
    units: dict[str, float] = field(default_factory=dict)  # what the option scale multiplied by

    @property
    def name(self) -> str:
        if self.sheet:
            return Message("{file}, sheet {sheet}", file=self.file, sheet=quote(self.sheet))
        return self.file

    def at(self, cause: Message, row: int | None = None, column: str | None = None) -> Message:
        """Return `cause` after the file's name, and any row and column."""
        place = [self.name]
        if row is not None:
            place.append(Message("row {row}", row=row))
        if column is not None:
            place.append(Message("column {heading}", heading=quote(column)))
        return joined([joined(place), cause], ": ")

    def error(
        self, cause: Message, row: int | None = None, column: str | None = None
    ) -> InputError:
        return InputError(self.at(cause, row, column))

    def damaged(self, error: BaseException) -> InputError:
        """Return the refusal of a workbook, an archive or a Stata file that does not open."""
        cause = Message(
            "it cannot be read as a workbook, an archive or a Stata file ({error}). It may be "
            "damaged or protected by a password. Save the table as CSV or xlsx.",
            error=quote(error),
        )
        return self.error(cause)

    def lacks(self, option: str, wanted: str, present: Iterable[str]) -> InputError:
        """Return the refusal of an `option` that names a sheet, a column or a label in vain."""
        cause = Message(
            "there is no {wanted} for the option {option}. It has {present}.",
            wanted=quote(wanted),
            option=option,
            present=listing(present, 12),
        )
        return self.error(cause)

    def doubt(
        self,
        cause: Message,
        choices: Sequence[Choice] = (),
        row: int | None = None,
        column: str | None = None,
        pick: Pick = "only",
    ) -> Doubt:
        """Return a refusal that one of `choices` may settle. If none does, it shows the cells."""
        doubt = Doubt(self.at(cause, row, column))
        doubt.choices, doubt.pick = choices, pick
        if self.cells is not None and pick != "ask":
            doubt.picture = partial(self.corner, row)
        return doubt

    def error_at(self, rows: pd.DataFrame, keys: Sequence[str], cause: Message) -> TableFault:
        """Return the fault of some `rows` of a long frame. `cause` describes the first."""
        first = rows.iloc[0]
        age = Message("age {age}", age=first[LABEL])
        what = joined([age, describe_keys({key: first[key] for key in keys if first[key]})])
        place = Message("{file}, row {row} ({what})", file=self.name, row=first[ROW], what=what)
        return self.fault(joined([place, cause], ": "), rows[list(keys)])

    def fault(self, message: Message, tables: pd.DataFrame) -> TableFault:
        fault = TableFault(message)
        fault.source, fault.tables = self, tables.drop_duplicates().astype(str)
        return fault

    def note(self, message: Message) -> None:
        if message not in self.notices:
            self.notices.append(message)

    def corner(self, row: int | None = None) -> Message:
        """Return the first cells, and those of `row`, with the recipe to read them by position."""
        filled = [at for at, cells in enumerate(self.cells[:200]) if any(map(clean, cells))]
        near = [at for at in (row - 2, row - 1) if 0 <= at < len(self.cells)] if row else []
        rows = {at: list(map(clean, self.cells[at])) for at in sorted({*filled[:_CORNER], *near})}
        used = sorted({at for texts in rows.values() for at, text in enumerate(texts) if text})
        shown = used[:_CORNER]
        table = [["", *map(letter, shown)]]
        table += [[str(at + 1), *(short(rows[at][c], _CELL) for c in shown)] for at in rows]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        lines = ["  " + " | ".join(map(str.ljust, line, widths)).rstrip() for line in table]
        recipe = Message(
            "Its cells run from A1 to {last}. To read a block by position, give its cells and "
            "what its columns hold, in this form: --range A5:H106 --columns "
            "A=age,C=deaths,D=population",
            last=letter(self.cells.shape[1] - 1) + str(len(self.cells)),
        )
        return joined([*lines, recipe], "\n")


def letter(index: int) -> str:
    """A column's name in a spreadsheet: A, B... AA."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def short(text: object, most: int) -> str:
    shown = " ".join(str(text).split())
    return shown if len(shown) <= most else f"{shown[: most - 3]}..."


def quote(text: object) -> str:
    """A user's text, short enough for a message. A name of ours stays a message."""
    if isinstance(text, Message):
        return joined(['"', text, '"'], "")
    return f'"{short(text, 50)}"'


def listing(texts: Iterable[object], limit: int = 6) -> Message:
    """The first few of a user's texts, quoted."""
    return first_few(map(quote, texts), limit)


def figure(number: float) -> Message:
    """A number for a message, free of thousands separators and of rounding noise."""
    return Message("{number:.10g}", number=float(number))


def age_span(start: float, end: float) -> str:
    """The ages from `start` to just before `end`, which is NaN for an open group."""
    if pd.isna(end):
        return f"{start:.0f}+"
    return f"{start:.0f}" if end == start + 1 else f"{start:.0f}-{end - 1:.0f}"


def gap(label: str, row: int, start: float, end: float) -> Message:
    """Say that the ages from `start` to `end` are missing after the age `label`, in `row`."""
    return Message(
        "there is a gap after age {label} in row {row}: age {missing} is missing. Add its row.",
        label=label,
        row=row,
        missing=age_span(start, end),
    )


SEX_WORDS = {"male": Message("male"), "female": Message("female"), "total": Message("total")}
_COUNTS = {
    "deaths": Message("deaths"),
    "population": Message("population"),
    "values": Message("values"),
}


def in_words(measure: str) -> str:
    """A measure as a sentence names it. Symbols and users' headings stay as they are."""
    return _COUNTS.get(measure, measure)
