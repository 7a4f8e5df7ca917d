"""The file being read, and how messages point at a place in it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.reading.advice import advise

# Working columns of a long frame. Headings are trimmed, so no user's column has these names.
ROW = " row"  # as the user's editor or spreadsheet numbers it
LABEL = " label"  # the age as written
GROUP = " group"  # 0, 1, 2... in the order of the keys


@dataclass
class Source:
    """A file's name and the notices owed about it, which wait until it has been read whole.

    Further keywords of its methods are the options that would settle the matter.
    """

    name: str
    notices: list[str] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)  # of a workbook
    units: dict[str, float] = field(default_factory=dict)  # what the option scale multiplied by

    def error(
        self, cause: str, row: int | None = None, column: str | None = None, **options: Any
    ) -> InputError:
        place = self.name
        if row is not None:
            place += f", row {row}"
        if column is not None:
            place += f", column {quote(column)}"
        return InputError(advise(f"{place}: {cause}", options))

    def error_at(
        self, record: pd.Series, keys: Sequence[str], cause: str, **options: Any
    ) -> InputError:
        """An error about one row of a long frame, with its age and group."""
        group = "".join(f", {key} {record[key]}" for key in keys if record[key])
        place = f"{self.name}, row {record[ROW]} (age {record[LABEL]}{group})"
        return InputError(advise(f"{place}: {cause}", options))

    def note(self, message: str, **options: Any) -> None:
        notice = advise(f"{self.name}: {message}", options)
        if notice not in self.notices:
            self.notices.append(notice)


def quote(text: object) -> str:
    """A user's text, short enough for a message."""
    shown = " ".join(str(text).split())
    return f'"{shown}"' if len(shown) <= 50 else f'"{shown[:47]}..."'


def listing(texts: Iterable[object], limit: int = 6) -> str:
    """The first few of a user's texts, quoted."""
    items = list(texts)
    more = f" and {len(items) - limit} more" if len(items) > limit else ""
    return ", ".join(quote(text) for text in items[:limit]) + more


def figure(number: float) -> str:
    """A number for a message, free of thousands separators and of rounding noise."""
    return f"{number:.10g}"
