"""A table made ready for a reader: title, headings, source, and how many decimals to show."""

import math
import numbers
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import compress, groupby
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cr_mortality.i18n import localise

_LIFE_TABLE_DIGITS = {"mx": 6, "ax": 3, "qx": 6, "lx": 0, "dx": 0, "Lx": 0, "Tx": 0, "ex": 2}
_LABEL_COLUMNS = (
    "year",
    "cohort",
    "start",
    "end",
    "age",
    "reference_date",
)  # no thousands separator

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")

Digits = int | Mapping[Any, int] | None


def printable(text: str) -> str:
    """Return `text` on one line, with a space for each character that no document can hold."""
    return _UNPRINTABLE.sub(" ", text)


class Number(NamedTuple):
    """A number with the decimals to show."""

    value: float
    decimals: int
    grouped: bool = True

    def __str__(self) -> str:
        return f"{self.value:z{',' if self.grouped else ''}.{self.decimals}f}"


@dataclass(frozen=True)
class Sheet:
    """`rows` hold text and `Number`s; empty text is an empty cell.

    The first `keys` columns tell its groups apart. `tab` replaces `name` in a workbook. `lang`
    says how its numbers are written; its words are in that language already.
    """

    name: str
    title: str
    headings: list[str]
    rows: list[list[str | Number]]
    footer: str = ""
    keys: int = 0
    tab: str = ""
    lang: str = "en"

    def texts(self, escape: Callable[[str], str] = str) -> list[list[str]]:
        """Return the rows with each number as text. Each label passes through `escape`."""
        lang, label = self.lang, cache(escape)  # a long table repeats its labels
        return [
            [localise(str(cell), lang) if isinstance(cell, Number) else label(cell) for cell in row]
            for row in self.rows
        ]

    def as_json(self) -> dict[str, Any]:
        """Return the sheet as plain data, which `from_json` takes back."""
        return dict(vars(self))

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Sheet":
        """Return the sheet that `as_json` described."""
        rows = [[c if isinstance(c, str) else Number(*c) for c in row] for row in data["rows"]]
        return cls(**{**data, "rows": rows})

    def parts(self) -> list["Sheet"]:
        """Return a table for each group, with the group in its title and not in its columns."""
        if not (self.keys and self.rows):
            return [self]
        parts = []
        for labels, rows in groupby(self.rows, lambda row: row[: self.keys]):
            group = ", ".join(filter(None, map(str, labels)))
            body = [row[self.keys :] for row in rows]
            own = replace(self, headings=self.headings[self.keys :], rows=body, keys=0)
            parts.append(replace(own, title=f"{self.title}: {group}", tab=group))
        return parts

    def numeric(self) -> list[bool]:
        """For each column, whether it holds numbers."""
        count = len(self.headings)
        return [any(isinstance(row[i], Number) for row in self.rows) for i in range(count)]


def _is_number(value: Any) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool) and math.isfinite(value)


def _column(name: Any, series: pd.Series, digits: Digits) -> list[str | Number]:
    values = series.tolist()
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "fiu":
        is_number = np.isfinite(series.to_numpy()).tolist()
    else:
        is_number = [not isinstance(value, str) and _is_number(value) for value in values]
    decimals = _decimals(name, list(compress(values, is_number)), digits)
    grouped = name not in _LABEL_COLUMNS
    return [
        Number(value, decimals, grouped) if numeric else _text(value)
        for value, numeric in zip(values, is_number, strict=True)
    ]


def _decimals(name: Any, found: list[Any], digits: Digits) -> int:
    if isinstance(digits, Mapping) and name in digits:
        return digits[name]
    if all(isinstance(value, numbers.Integral) for value in found):
        return 0
    if isinstance(digits, int):
        return digits
    sizes = np.abs([value for value in found if abs(value) > 1e-12] or [0])
    if name in _LIFE_TABLE_DIGITS and (_LIFE_TABLE_DIGITS[name] or sizes.max() > 100):
        return _LIFE_TABLE_DIGITS[name]
    if name in ("e0", "ex_lower", "ex_upper"):
        return 2
    if np.allclose(sizes, sizes.round(), rtol=0, atol=1e-9):
        return 0
    return int(np.clip(3 - np.floor(np.log10(np.median(sizes)) + 1e-9), 0, 6))


def _heading(name: Any) -> str:
    return " ".join(filter(None, map(str, name))) if isinstance(name, tuple) else _text(name)


def sheet_from_frame(frame: pd.DataFrame, title: str, digits: Digits = None) -> Sheet:
    """Lay out `frame`. Its index comes first, as text, unless it only counts the rows."""
    headings: list[str] = []
    columns: list[list[str | Number]] = []
    index = frame.index
    if any(index.names) or not (isinstance(index, pd.RangeIndex) and index.step == 1):
        for level, name in enumerate(index.names):
            headings.append("" if name is None else str(name))
            columns.append([str(label) for label in index.get_level_values(level)])
    for name, series in frame.items():
        headings.append(_heading(name))
        columns.append(_column(name, series, digits))
    return Sheet("", title, headings, [list(row) for row in zip(*columns, strict=True)])


def _text(value: Any) -> str:
    if isinstance(value, str):  # a message keeps its template
        return value
    return "" if pd.api.types.is_scalar(value) and pd.isna(value) else str(value)
