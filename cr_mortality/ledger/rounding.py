"""How far rounding can move a result: the basis of the ledger's tolerances."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray


def decimals(printed: str) -> int:
    """Return the number of decimals in a printed number."""
    return len(printed.partition(".")[2])


def half_unit(printed: str) -> float:
    """Return half a unit of the last digit of a printed number."""
    return 0.5 * 10.0 ** -decimals(printed)


def carried_rounding(
    f: Callable[[NDArray[np.float64]], Any], x: ArrayLike, half_unit: ArrayLike
) -> Any:
    """Return the most that rounding each element of `x` can change `f(x)`, to first order.

    That is the sum over i of `abs(f(x + h_i) - f(x))`, where h_i moves element i by its
    `half_unit`. `f` may return a number, an array or a frame; the result has the same shape and
    units.

    Examples
    --------
    Two numbers printed to one decimal leave their sum uncertain by 0.1:

    >>> float(carried_rounding(np.sum, [1.5, 2.5], half_unit=0.05).round(6))
    0.1
    """
    x = np.array(x, dtype=float)
    steps = np.broadcast_to(np.asarray(half_unit, dtype=float), x.shape)
    base = f(x.copy())
    bound = abs(base - base)
    for i in np.ndindex(x.shape):
        if steps[i] and np.isfinite(x[i]):
            moved = x.copy()
            moved[i] += steps[i]
            bound = bound + abs(f(moved) - base)
    return bound
