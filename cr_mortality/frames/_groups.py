"""Cut a long frame into rectangles of tables by ages, one for each age grid."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.methods.ages import Floats, Ints

_OLDEST = 150


@dataclass(frozen=True)
class Grid:
    """The tables that share the ages `age`."""

    age: Ints
    tables: Ints  # positions among all the frame's tables
    rows: Ints | None  # their rows in the frame, tables by ages; None for all rows
    turns: int = 1  # with all rows: how many tables take turns at each age

    def take(self, column: Floats) -> Floats:
        """Return a column of the frame as tables by ages."""
        if self.rows is not None:
            return column[self.rows]
        size = self.age.size
        by_table = column.reshape(-1, size, self.turns).swapaxes(1, 2)
        return np.ascontiguousarray(by_table).reshape(-1, size)

    def select(self, kept: np.ndarray) -> "Grid":
        """Return the grid of the tables that the mask `kept` marks."""
        rows = self.rows
        if rows is None:
            rows = self.take(np.arange(self.tables.size * self.age.size, dtype=float)).astype(int)
        return Grid(self.age, self.tables[kept], rows[kept])


class Groups:
    """A frame's tables, in the order in which they first appear."""

    def __init__(self, frame: pd.DataFrame, keys: list[str]) -> None:
        self.frame, self.keys = frame, keys
        self.age = self._ages()
        self.order: Ints | None = None  # the rows by table and age, unless they already are
        self._woven = _woven(frame[keys], self.age)
        if self._woven is None:
            self._sort()
        else:
            self.order = self._woven.ravel()
            self.starts = np.arange(0, len(frame), self._woven.shape[1])
        self.first_rows = self.starts if self.order is None else self.order[self.starts]

    def _sort(self) -> None:
        """Find where each table starts, and the order of the rows if they need one."""
        frame, keys = self.frame, self.keys
        # Hashing every row's keys would cost more than the life tables. A table's rows usually
        # come together, so only the first row of each run of equal keys is hashed.
        same = np.ones(len(frame) - 1, dtype=bool)
        for key in keys:
            same &= _repeats(frame[key], (-1, 1)).ravel()
            if np.count_nonzero(same) < same.size / 2:  # scattered rows: runs would save nothing
                same[:] = False
                break
        self.starts = np.append(0, np.flatnonzero(~same) + 1)
        table = _numbered(frame[keys], self.starts)
        same &= self.age[1:] <= self.age[:-1]
        if table[-1] + 1 < table.size or same.any():
            table = np.repeat(table, np.diff(self.starts, append=len(frame)))
            self.order = _argsort(table * (_OLDEST + 1) + self.age)
            self.starts = np.append(0, np.cumsum(np.bincount(table))[:-1])

    def __len__(self) -> int:
        return self.starts.size

    def where(self, table: int) -> str:
        """Return the start of a message about one table: "deaths.csv, year 1960, "."""
        return self._where_row(self.first_rows[table])

    def name(self, table: int) -> str:
        """Return the same without the file: "year 1960, "."""
        return self._name_row(self.first_rows[table])

    @property
    def source(self) -> str:
        """The start of a message about the whole frame."""
        return f"{self.frame.attrs['source']}: " if self.frame.attrs.get("source") else ""

    def notify(self, message: str) -> None:
        """Issue a notice about the frame."""
        notify(f"{self.source}{message}.")

    def numbers(self, name: str) -> Floats:
        """Return a column as floats, with NaN for missing values."""
        column = self.frame[name]
        if column.dtype.kind not in "fiu":
            parsed = pd.to_numeric(column.astype(object), errors="coerce")
            if (bad := np.flatnonzero(parsed.isna() & column.notna())).size:
                if name == "age":  # some label is beyond `_frames`; blame one that is not plain
                    odd = ~column.iloc[bad].astype(str).str.fullmatch(r"<1|\d+(-\d+|\+)")
                    bad = bad[np.argmax(odd) :]
                at = "" if name == "age" else f"age {self.age[bad[0]]}, "
                raise InputError(
                    f"{self._where_row(bad[0])}{at}{name}: {column.iloc[bad[0]]!r} is not a "
                    "number. read_table(frame) reads totals, age labels and formatted numbers"
                )
            column = parsed
        if isinstance(column.dtype, np.dtype):
            return column.to_numpy(dtype=float)
        return column.to_numpy(dtype=float, na_value=np.nan)

    def grids(self) -> Iterator[Grid]:
        """Yield each age grid with its tables."""
        if self._woven is not None:
            first = self._woven[0]
            yield Grid(self.age[first], np.arange(len(self)), None, int(first[1] - first[0]))
            return
        sizes = np.diff(self.starts, append=len(self.frame))
        if self.order is None and (sizes == sizes[0]).all():
            ages = self.age.reshape(len(self), -1)
            if (ages == ages[0]).all():
                yield Grid(ages[0], np.arange(len(self)), None)
                return
        for size in pd.unique(sizes):
            tables = np.flatnonzero(sizes == size)
            rows = self.starts[tables, None] + np.arange(size)
            rows = rows if self.order is None else self.order[rows]
            ages = self.age[rows].astype(np.uint8)
            if (repeated := np.argwhere(ages[:, 1:] == ages[:, :-1])).size:
                table, column = repeated[0]
                raise InputError(
                    f"{self.where(tables[table])}age {ages[table, column]}: the age is repeated. "
                    "If another column tells the tables apart, name it with the option by"
                )
            if (ages == ages[0]).all():
                yield Grid(self.age[rows[0]], tables, rows)
                continue
            kinds = np.unique(ages.view(f"V{size}").ravel(), return_inverse=True)[1]
            for members in np.split(np.argsort(kinds, kind="stable"), np.bincount(kinds).cumsum()):
                if members.size:
                    yield Grid(self.age[rows[members[0]]], tables[members], rows[members])

    def _ages(self) -> Ints:
        column = self.frame["age"]
        whole = column.dtype == np.int64
        age = column.to_numpy() if whole else self.numbers("age")
        if not (age.min() >= 0 and age.max() <= _OLDEST and (whole or (age % 1 == 0).all())):
            row = int(np.argmin((age >= 0) & (age <= _OLDEST) & (age == np.floor(age))))
            shown = "missing" if np.isnan(age[row]) else f"{age[row]:g}"
            raise InputError(
                f"{self._where_row(row)}row {row + 1}: age is {shown}; it must be the group's "
                f"lower bound, in whole years from 0 to {_OLDEST}"
            )
        return age.astype(np.int64, copy=False)

    def _where_row(self, row: int) -> str:
        return re.sub(": $", ", ", self.source) + self._name_row(row)

    def _name_row(self, row: int) -> str:
        values = ((key, self.frame[key].iloc[row]) for key in self.keys)
        return "".join(f"{k} {'(blank)' if pd.isna(v) or v == '' else v}, " for k, v in values)


def _woven(keys: pd.DataFrame, age: Ints) -> Ints | None:
    """Return the rows, as tables by ages, if the tables take turns at each age of one grid.

    A frame sorted by age first, or by area, age and sex, is like that, and needs no sorting.
    """
    turns = int(np.argmax(age != age[0]))
    if turns < 2:
        return None
    steps = age[::turns]
    size = int(np.argmax(np.append(steps[1:] <= steps[:-1], True))) + 1
    shape = (-1, size, turns)
    if age.size % (size * turns) or (age.reshape(shape) != steps[:size, None]).any():
        return None
    if not all(_repeats(column, shape).all() for _, column in keys.items()):
        return None
    firsts = (np.arange(0, age.size, size * turns)[:, None] + np.arange(turns)).ravel()
    distinct = _numbered(keys, firsts)[-1] + 1 == firsts.size
    return firsts[:, None] + turns * np.arange(size) if distinct else None


def _numbered(keys: pd.DataFrame, rows: Ints) -> Ints:
    """Number the distinct keys among `rows` in order of appearance. A blank is a key too."""
    number, span = np.zeros(rows.size, dtype=np.int64), 1
    for _, column in keys.items():
        plain = isinstance(column.array, pd.arrays.NumpyExtensionArray)
        values = np.asarray(column.array) if plain else column.array
        codes, seen = pd.factorize(values if rows.size == len(keys) else values.take(rows))
        if span * (len(seen) + 1) >= 2**62:
            number, span = pd.factorize(number)[0], rows.size
        number, span = number * (len(seen) + 1) + codes + 1, span * (len(seen) + 1)
    if (number[1:] > number[:-1]).all():  # sorted keys, the usual case, need no more hashing
        return np.arange(rows.size)
    return pd.factorize(number)[0]


def _argsort(values: Ints) -> Ints:
    """Sort each value with its position in the low bits, several times faster than `argsort`."""
    bits = values.size.bit_length()
    if int(values.max()).bit_length() + bits > 63:
        return np.argsort(values)
    return np.sort(values << bits | np.arange(values.size)) & (1 << bits) - 1


def _repeats(column: pd.Series, shape: tuple[int, ...]) -> np.ndarray:
    """Return whether each row of the reshaped column equals the one before. Blanks may not."""
    if isinstance(column.dtype, pd.CategoricalDtype):
        values = column.array.codes
    elif isinstance(column.array, pd.arrays.NumpyExtensionArray):  # numbers, objects, plain text
        values = np.asarray(column.array)
    else:
        values = pd.factorize(column)[0]
    values = values.reshape(shape)
    try:
        return values[..., 1:, :] == values[..., :-1, :]
    except TypeError:  # pd.NA is neither equal nor unequal to anything
        return np.diff(pd.factorize(column)[0].reshape(shape), axis=-2) == 0
