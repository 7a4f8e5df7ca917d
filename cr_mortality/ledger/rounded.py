"""Arithmetic on printed numbers that carries along the most that their rounding can do.

It serves the check of a cell against its printed neighbours, such as T(x) = T(x + n) + L(x).
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from operator import add, mul, pow, sub, truediv
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.ledger.rounding import half_unit
from cr_mortality.ledger.sources import Sources, number, row_index


@dataclass(frozen=True, eq=False)
class Rounded:
    """Numbers known to lie from `low` to `high`: two Series by row, or two plain numbers.

    An ordinary number or Series in an operation counts as exact. Use each printed number once in
    a formula, or the range will be wider than it need be.

    Examples
    --------
    >>> total = Rounded(1.5, 2.5) + Rounded(9.5, 10.5)
    >>> float(total.low), float(total.high)
    (11.0, 13.0)
    """

    low: Any
    high: Any

    __array_ufunc__ = None  # NumPy and pandas are to leave mixed operations to us
    __pandas_priority__ = 5000

    @classmethod
    def printed(cls, sources: Sources, table: str, column: str) -> "Rounded":
        """Return a column of a cuadro, after the errata, each cell to half its last digit."""
        cells = [cell for cell in sources.cells(table) if cell.column == column and cell.printed]
        if not cells:
            raise KeyError(f"{table} has no column {column}")
        rows = row_index(cell.row for cell in cells)
        value = pd.Series([number(cell.printed) for cell in cells], rows)
        half = pd.Series([half_unit(cell.printed) for cell in cells], rows)
        return cls(value - half, value + half)

    def exact(self) -> Any:
        """Return the printed values themselves, as for counts, which were never rounded."""
        return (self.low + self.high) / 2

    def map(self, function: Callable[[Any], Any]) -> "Rounded":
        """Apply a `function` that only rises or only falls, such as np.log."""
        return _spanning([function(self.low), function(self.high)])

    def __getitem__(self, rows: Any) -> "Rounded":
        return Rounded(self.low.loc[rows], self.high.loc[rows])

    def shift(self, rows: int) -> "Rounded":
        """Return each row's predecessor (1) or successor (-1)."""
        return Rounded(self.low.shift(rows), self.high.shift(rows))

    def sum(self) -> "Rounded":
        """Return the total of the rows."""
        return Rounded(self.low.sum(skipna=False), self.high.sum(skipna=False))

    def _with(self, other: Any, operation: Callable[[Any, Any], Any]) -> "Rounded":
        ends = (other.low, other.high) if isinstance(other, Rounded) else (other,)
        return _spanning([operation(a, b) for a, b in product((self.low, self.high), ends)])

    def __add__(self, other: Any) -> "Rounded":
        return self._with(other, add)

    def __sub__(self, other: Any) -> "Rounded":
        return self._with(other, sub)

    def __mul__(self, other: Any) -> "Rounded":
        return self._with(other, mul)

    def __truediv__(self, other: Any) -> "Rounded":
        return self._with(other, truediv)

    def __pow__(self, other: Any) -> "Rounded":
        return self._with(other, pow)

    __radd__, __rmul__ = __add__, __mul__

    def __rsub__(self, other: Any) -> "Rounded":
        return self._with(other, lambda a, b: b - a)

    def __rtruediv__(self, other: Any) -> "Rounded":
        return self._with(other, lambda a, b: b / a)

    def __neg__(self) -> "Rounded":
        return Rounded(-self.high, -self.low)


def _spanning(ends: list[Any]) -> Rounded:
    low = high = ends[0]
    for end in ends[1:]:
        low, high = np.minimum(low, end), np.maximum(high, end)
    return Rounded(low, high)
