"""Side results, which a table may lack without being refused, and the search for such tables."""

from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.frames._grid import Grid
from cr_mortality.i18n import Message
from cr_mortality.methods.ages import Floats, Ints

T = TypeVar("T")


def parts_to_retry(rows: Ints, error: InputError) -> list[Ints]:
    """Split the `rows` that gave an `error`: each suspect and then the rest, or else in halves."""
    suspects = np.array([cause is not None for cause in error.row_causes])
    if suspects.size == rows.size:
        return [*rows[suspects, None], rows[~suspects]]
    return np.array_split(rows, 2)


def by_bisection(work: Callable[[Ints], T], rows: Ints) -> Iterator[tuple[Ints, T | InputError]]:
    """Yield some of the `rows` with what `work` gives for them, or one row with its error."""
    if not rows.size:
        return
    outcome: T | InputError
    try:
        outcome = work(rows)
    except InputError as error:
        outcome = error
    if isinstance(outcome, InputError) and rows.size > 1:
        for part in parts_to_retry(rows, outcome):
            yield from by_bisection(work, part)
    else:
        yield rows, outcome


def where_defined(
    formula: Callable[[Grid], Floats], grid: Grid, width: int = 1
) -> tuple[Floats, dict[int, Message]]:
    """Return `width` results for each table, or NaN, and the reason for each row that has NaN.

    Unlike `by_bisection`, it tries no table alone. The `formula` must refuse tables by
    `refuse_rows`: any other error is taken to be about the ages, and so about them all.
    """
    values = np.full((len(grid), width), np.nan)
    reasons: dict[int, Message] = {}
    while rows := [row for row in range(len(grid)) if row not in reasons]:
        try:
            values[rows] = formula(grid.select(rows)).reshape(len(rows), width)
            break
        except InputError as error:
            causes = error.row_causes or [error.message] * len(rows)
            reasons |= {row: cause for row, cause in zip(rows, causes, strict=True) if cause}
    return values, reasons
