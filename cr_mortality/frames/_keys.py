"""The one rule for the columns that tell a frame's tables apart.

Sex, year, `by` and the keys that `read_table` found always do. A column of text does if it
separates repeated ages, or is constant within each table. It never splits a table that is whole
without it. A column of numbers may be a measure, so it is a key only as a last resort.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cr_mortality.frames._layout import OLDEST, numbered
from cr_mortality.methods.ages import Ints
from cr_mortality.methods.life_table import COLUMNS

_MEASURES = {*COLUMNS, "ex_lower", "ex_upper", "Sx", "deaths", "population", "births"}


@dataclass(frozen=True)
class Keys:
    """What `find_keys` made of a frame's columns."""

    names: list[str]
    incidental: list[str]  # among `names`: not needed and sometimes blank, so no use in pairing
    remarks: list[str]  # text that varies within a table


def find_keys(frame: pd.DataFrame, age: Ints, by: Sequence[str], values: Collection[str]) -> Keys:
    """Return the keys of `frame`, with `by` first. The columns `values` are never among them."""
    own = {"sex", "year", *frame.attrs.get("keys", ())} - {*values, *COLUMNS}
    declared = [name for name in frame if name in own or name in by]
    others = [name for name in frame if name not in {*declared, *values, *_MEASURES}]
    text = [name for name in others if _is_text(frame[name])]
    labels = [name for name in others if name in text or _is_label(frame, name)]
    found: list[str] = []
    incidental: list[str] = []
    if others:
        counter = _Counter(frame, age, declared)
        needed = counter.separating(labels)
        needed += counter.code([name for name in others if name not in labels], needed)
        tables = counter.count(needed)[0]
        constant = [name for name in labels if counter.count([*needed, name])[0] == tables]
        found = [*needed, *constant]
        incidental = [name for name in constant if name not in needed and _has_blank(frame[name])]
    names = [*by, *(name for name in frame if name in (*declared, *found))]
    remarks = [name for name in text if name not in found]
    return Keys(list(dict.fromkeys(names)), incidental, remarks)


class _Counter:
    """Counts the tables and the repeated ages that further keys would leave."""

    def __init__(self, frame: pd.DataFrame, age: Ints, declared: list[str]) -> None:
        self._frame, self._age, self._rows = frame, age, np.arange(age.size)
        self._declared = numbered(frame[declared], self._rows)
        self._codes: dict[str, Ints] = {}
        self._counts: dict[frozenset[str], tuple[int, int]] = {}

    def _code(self, name: str) -> Ints:
        if name not in self._codes:
            self._codes[name] = pd.factorize(self._frame[name], use_na_sentinel=False)[0]
        return self._codes[name]

    def count(self, names: list[str]) -> tuple[int, int]:
        """Return the number of tables, and of rows that repeat an age in theirs."""
        if (chosen := frozenset(names)) not in self._counts:
            table = self._declared
            for name in chosen:
                table = pd.factorize(table * self._age.size + self._code(name))[0]
            cells = pd.unique(table * (OLDEST + 1) + self._age).size
            self._counts[chosen] = int(table.max()) + 1, self._age.size - cells
        return self._counts[chosen]

    def separating(self, names: list[str]) -> list[str]:
        """Return those of `names` that are needed, by dropping the least useful one at a time.

        A true key separates several repeated ages for each table that it adds. A remark on a row
        that was entered twice separates one, and the repetition is then refused.
        """
        kept = list(names) if self.count([])[1] else []
        enough = 2 if self._age.min() < self._age.max() else 1
        while kept:
            tables, repeats = self.count(kept)
            useless = {}
            for name in reversed(kept):
                fewer, more = self.count([other for other in kept if other != name])
                use = (more - repeats) / max(tables - fewer, 1)
                if use < enough:
                    useless[name] = (fewer == tables, use, -self._code(name).max())
            if not useless:
                break
            kept.remove(min(useless, key=lambda name: useless[name]))
        return kept

    def code(self, names: list[str], keys: list[str]) -> list[str]:
        """Return a column of numbers that cuts repeated ages into tables with every age, if any."""
        if self.count(keys)[1]:
            ages = pd.unique(self._age).size
            for name in names:
                if ages > 1 and self.count([*keys, name]) == (self._age.size / ages, 0):
                    return [name]
        return []


def _is_text(column: pd.Series) -> bool:
    """Whether a column holds words. One with a number in it is taken for mistyped numbers."""
    if column.dtype.kind in "fiu":
        return False
    labels = pd.Series(np.asarray(column.dropna().unique(), dtype=object), dtype=object)
    return bool(len(labels)) and bool(pd.to_numeric(labels, errors="coerce").isna().all())


def _is_label(frame: pd.DataFrame, name: str) -> bool:
    """Whether a column of numbers names things: categories, cohorts, or a life table's stub."""
    if name == "cohort" or isinstance(frame[name].dtype, pd.CategoricalDtype):
        return True
    columns = list(frame.columns)
    return {"lx", "Lx", "ex"} <= set(columns) and columns.index(name) < columns.index("age")


def _has_blank(column: pd.Series) -> bool:
    return bool(column.isna().any() or column.isin([""]).any())
