"""The present value of a pension, from a single-age life table."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from analysis.errors import InputError
from analysis.methods._labels import checks_labels

__all__ = ["annuity_due"]


@checks_labels("lx", instead="annuity")
def annuity_due(
    age: ArrayLike, lx: ArrayLike, *, start: int, interest: float
) -> NDArray[np.float64]:
    """Value at age `start` of 1 paid on that birthday and on every later one reached alive.

    This is the whole-life annuity-due, ä(x) = Σ v^k · l(x+k) / l(x) with v = 1 / (1 + interest),
    in years of pension. `interest` is effective and yearly (0.04 for 4%). Subtract 1 for payment
    at the end of each year. `lx` has age on its last axis. Nothing is paid after the table's
    last age, so the table should run until almost nobody is left.
    """
    age, lx = np.asarray(age), np.asarray(lx, dtype=float)
    if not -0.5 < interest < 1:
        raise InputError(
            f"interest must be a yearly rate between -0.5 and 1 (0.04 for 4%), not {interest:g}"
        )
    if age.ndim != 1 or lx.shape[-1:] != age.shape:
        raise InputError(f"lx must have one value for each of the {age.size} ages")
    if start not in age:
        raise InputError(f"an annuity cannot start at {start}: the table does not have that age")
    years, alive = age[age >= start] - start, lx[..., age >= start]
    if (np.diff(years) != 1).any():
        raise InputError(f"an annuity needs single years of age from {start} on")
    if not np.isfinite(alive).all() or (alive < 0).any() or (alive[..., 0] == 0).any():
        raise InputError(f"an annuity needs survivors at age {start} and a valid lx from there on")
    return alive @ (1.0 + interest) ** -years.astype(float) / alive[..., 0]
