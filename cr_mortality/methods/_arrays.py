"""Checks that turn a caller's ages and counts into arrays, or say what is wrong with them."""

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods.ages import Floats as Floats
from cr_mortality.methods.ages import Ints as Ints
from cr_mortality.methods.ages import bounds


def finite(values: ArrayLike, name: str) -> Floats:
    """Return `values` as floats, none of them missing or infinite."""
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must hold numbers only") from None
    if not np.isfinite(array).all():
        raise InputError(f"{name} has a missing or infinite value")
    return array


def number(value: ArrayLike, name: str) -> float:
    """Return `value` as one finite float."""
    array = finite(value, name)
    if array.ndim:
        raise InputError(Message("{name} must be a single number", name=name))
    return float(array)


def whole_ages(age: ArrayLike, name: str = "age") -> Ints:
    """Return ages in whole years, in any order and shape."""
    array = finite(age, name)
    bad = (array < 0) | (array > 200) | (array != np.round(array))
    if bad.any():
        raise InputError(f"{name} must be whole years from 0 to 200, not {array[bad][0]:g}")
    return array.astype(np.int64)


def age_grid(age: ArrayLike, name: str = "age") -> Ints:
    """Return the lower bounds of two or more age groups, rising."""
    array = whole_ages(age, name)
    if array.ndim != 1 or array.size < 2:
        raise InputError(f"{name} must list two or more ages")
    return bounds(array)


def counts_by_age(age: Ints, values: ArrayLike, name: str, *, batch: bool = False) -> Floats:
    """Return one non-negative number per age. With `batch`, leading axes are allowed."""
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must hold numbers only") from None
    if array.shape[-1:] != age.shape or (array.ndim > 1 and not batch):
        raise InputError(f"{name} needs one value for each of {age.size} ages, not {array.shape}")
    for bad, cause in ((~np.isfinite(array), "missing or infinite"), (array < 0, "negative")):
        if bad.any():
            raise InputError(f"{name} at age {age[np.nonzero(bad)[-1][0]]} is {cause}")
    return array


def five_year_groups(
    age: Ints, counts: Floats, method: str, *, widest: int = 5
) -> tuple[Ints, Floats]:
    """Add `counts` into groups that start at multiples of 5, the last one open.

    Ages below the first such bound are left out. Groups wider than `widest` are refused.
    """
    starts = np.flatnonzero(age % 5 == 0)
    if starts.size < 2:
        raise InputError(f"{method} needs age groups that start at multiples of 5")
    lower = age[starts]
    wide = np.flatnonzero(np.diff(lower) > widest)
    if wide.size:
        raise InputError(
            f"{method} needs groups of at most {widest} years that start at multiples of 5, "
            f"but none starts between ages {lower[wide[0]]} and {lower[wide[0] + 1]}"
        )
    return lower, np.add.reduceat(counts, starts, axis=-1)
