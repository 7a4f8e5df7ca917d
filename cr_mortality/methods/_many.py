"""What the formulas share that take one population's counts, or a row for each of many."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, listed
from cr_mortality.methods._arrays import Floats, Ints, age_grid, counts_by_age

Estimate = Any  # a float for one population, and an array for many


def as_estimate(values: ArrayLike) -> Estimate:
    """Return one population's result as a float, and many populations' as an array."""
    array = np.asarray(values, dtype=float)
    return array if array.ndim else float(array)


def several_counts(age: ArrayLike, **counts: ArrayLike) -> tuple[Ints, Floats]:
    """Return the ages, and the checked `counts` of the same populations along a new first axis."""
    ages = age_grid(age)
    arrays = [counts_by_age(ages, values, name, batch=True) for name, values in counts.items()]
    if len({array.shape for array in arrays}) > 1:
        raise InputError(
            Message("{names} need the same number of populations", names=listed(counts))
        )
    return ages, np.stack(arrays)
