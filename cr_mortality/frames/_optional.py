"""Side results, which a table may lack without being refused."""

from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.methods._arrays import Ints

T = TypeVar("T")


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
        for half in np.array_split(rows, 2):
            yield from by_bisection(work, half)
    else:
        yield rows, outcome
