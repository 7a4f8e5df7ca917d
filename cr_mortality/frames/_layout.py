"""Where each table's rows are in a long frame, found without sorting whenever that is possible."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cr_mortality.methods.ages import Ints

OLDEST = 150


@dataclass(frozen=True)
class Cells:
    """The rows of a frame that make a rectangle of tables by ages."""

    shape: tuple[int, int]
    rows: Ints | None  # None for all the frame's rows
    turns: int = 1  # with all rows: how many tables are interleaved at each age

    def take(self, column: np.ndarray) -> np.ndarray:
        """Return a column of the frame as tables by ages."""
        if self.rows is not None:
            return column[self.rows]
        by_table = column.reshape(-1, self.shape[1], self.turns).swapaxes(1, 2)
        return np.ascontiguousarray(by_table).reshape(self.shape)

    def select(self, tables: Ints) -> "Cells":
        """Return the cells of some of the tables."""
        size = self.shape[1]
        if self.rows is not None:
            return Cells((tables.size, size), self.rows[tables])
        firsts = tables // self.turns * self.turns * size + tables % self.turns
        return Cells((tables.size, size), firsts[:, None] + self.turns * np.arange(size))


class Layout:
    """The tables that the columns `keys` tell apart, numbered in order of first appearance."""

    def __init__(self, keys: pd.DataFrame, age: Ints) -> None:
        self.age = age
        self.order: Ints | None = None  # the rows by table and age, unless they already are
        self._interleaved = _interleaved(keys, age)
        if self._interleaved is None:
            self._sort(keys)
        else:
            self.order = self._interleaved.ravel()
            self.starts = np.arange(0, age.size, self._interleaved.shape[1])
        self.first_rows = self.starts if self.order is None else self.order[self.starts]

    def _sort(self, keys: pd.DataFrame) -> None:
        """Find where each table starts, and the order of the rows if they need one."""
        # Hashing every row's keys would cost more than the life tables. A table's rows usually
        # come together, so only the first row of each run of equal keys is hashed.
        same = np.ones(len(keys) - 1, dtype=bool)
        for _, column in keys.items():
            same &= _repeats(column, (-1, 1)).ravel()
            if np.count_nonzero(same) < same.size / 2:  # scattered rows: runs would save nothing
                same[:] = False
                break
        self.starts = np.append(0, np.flatnonzero(~same) + 1)
        table = numbered(keys, self.starts)
        same &= self.age[1:] <= self.age[:-1]
        if table[-1] + 1 < table.size or same.any():
            table = np.repeat(table, np.diff(self.starts, append=len(keys)))
            self.order = _argsort(table * (OLDEST + 1) + self.age)
            self.starts = np.append(0, np.cumsum(np.bincount(table))[:-1])

    def __len__(self) -> int:
        return self.starts.size

    def rectangles(self) -> Iterator[tuple[Ints, Ints, Cells]]:
        """Yield each list of ages, with the numbers of the tables that have it, and their cells."""
        if self._interleaved is not None:
            first = self._interleaved[0]
            cells = Cells((len(self), first.size), None, int(first[1] - first[0]))
            yield self.age[first], np.arange(len(self)), cells
            return
        sizes = np.diff(self.starts, append=self.age.size)
        if self.order is None and (sizes == sizes[0]).all():
            ages = self.age.reshape(len(self), -1)
            if (ages == ages[0]).all():
                yield ages[0], np.arange(len(self)), Cells((len(self), int(sizes[0])), None)
                return
        for size in pd.unique(sizes):
            tables = np.flatnonzero(sizes == size)
            rows = self.starts[tables, None] + np.arange(size)
            rows = rows if self.order is None else self.order[rows]
            ages = self.age[rows].astype(np.uint8)
            if (ages == ages[0]).all():
                yield self.age[rows[0]], tables, Cells((tables.size, size), rows)
                continue
            for alike in equal_rows(ages.view(f"V{size}").ravel()):
                yield (
                    self.age[rows[alike[0]]],
                    tables[alike],
                    Cells((alike.size, size), rows[alike]),
                )


def equal_rows(labels: np.ndarray) -> list[Ints]:
    """Return the positions of each distinct value, or row of values, in order of appearance."""
    if (labels == labels[0]).all():
        return [np.arange(len(labels))]
    kinds = np.unique(labels, axis=0 if labels.ndim > 1 else None, return_inverse=True)[1].ravel()
    positions = np.split(np.argsort(kinds, kind="stable"), np.bincount(kinds).cumsum()[:-1])
    return sorted(positions, key=lambda alike: alike[0])


def _interleaved(keys: pd.DataFrame, age: Ints) -> Ints | None:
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
    distinct = numbered(keys, firsts)[-1] + 1 == firsts.size
    return firsts[:, None] + turns * np.arange(size) if distinct else None


def numbered(keys: pd.DataFrame, rows: Ints) -> Ints:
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
