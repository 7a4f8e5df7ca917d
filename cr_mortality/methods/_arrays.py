"""Checks that turn a caller's ages and counts into arrays, or say what is wrong with them."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, listed
from cr_mortality.methods._rows import refuse_rows
from cr_mortality.methods.ages import Floats, Ints, bounds

Estimate = Any  # a float for one population, and an array for many


def floats(values: ArrayLike, name: str) -> Floats:
    """Return `values` as floats."""
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(Message("{name} must hold numbers only", name=name)) from None


def finite(values: ArrayLike, name: str) -> Floats:
    """Return `values` as floats, none of them missing or infinite."""
    array = floats(values, name)
    if not np.isfinite(array).all():
        raise InputError(Message("{name} has a missing or infinite value", name=name))
    return array


def number(value: ArrayLike, name: str) -> float:
    """Return `value` as one finite float."""
    array = finite(value, name)
    if array.ndim:
        raise InputError(Message("{name} must be a single number", name=name))
    return float(array)


def as_estimate(values: ArrayLike) -> Estimate:
    """Return one population's result as a float, and many populations' as an array."""
    array = np.asarray(values, dtype=float)
    return array if array.ndim else float(array)


def whole_ages(age: ArrayLike, name: str = "age") -> Ints:
    """Return ages in whole years, in any order and shape."""
    array = finite(age, name)
    bad = (array < 0) | (array > 200) | (array != np.round(array))
    if bad.any():
        raise InputError(
            Message(
                "{name} must be whole years from 0 to 200, not {value:g}",
                name=name,
                value=array[bad][0],
            )
        )
    return array.astype(np.int64)


def age_grid(age: ArrayLike, name: str = "age") -> Ints:
    """Return the lower bounds of two or more age groups, rising."""
    array = whole_ages(age, name)
    if array.ndim != 1 or array.size < 2:
        raise InputError(Message("{name} must list two or more ages", name=name))
    return bounds(array)


def counts_by_age(age: Ints, values: ArrayLike, name: str, *, batch: bool = False) -> Floats:
    """Return one non-negative number per age. With `batch`, leading axes are allowed."""
    array = floats(values, name)
    if array.shape[-1:] != age.shape or (array.ndim > 1 and not batch):
        raise InputError(
            Message(
                "{name} needs one value for each of {count} ages, not {shape}",
                name=name,
                count=age.size,
                shape=array.shape,
            )
        )
    refuse_rows(
        ~np.isfinite(array),
        lambda *at: Message(
            "{name} at age {age} is missing or infinite", name=name, age=age[at[-1]]
        ),
    )
    refuse_rows(
        array < 0,
        lambda *at: Message("{name} at age {age} is negative", name=name, age=age[at[-1]]),
    )
    return array


def several_counts(age: ArrayLike, **counts: ArrayLike) -> tuple[Ints, Floats]:
    """Return the ages, and the checked `counts` of the same populations along a new first axis."""
    ages = age_grid(age)
    arrays = [counts_by_age(ages, values, name, batch=True) for name, values in counts.items()]
    if len({array.shape for array in arrays}) > 1:
        raise InputError(
            Message("{names} need the same number of populations", names=listed(counts))
        )
    return ages, np.stack(arrays)


def sum_above(values: Floats) -> Floats:
    """Return the sum from each age up, as Tx is of Lx. Age is the last axis."""
    return np.cumsum(values[..., ::-1], axis=-1)[..., ::-1]


def five_year_groups(
    age: Ints, counts: Floats, method: str, *, widest: int = 5
) -> tuple[Ints, Floats]:
    """Add `counts` into groups that start at multiples of 5, the last one open.

    Ages below the first such bound are left out. Groups wider than `widest` are refused.
    """
    starts = np.flatnonzero(age % 5 == 0)
    if starts.size < 2:
        raise InputError(
            Message("{method} needs age groups that start at multiples of 5", method=method)
        )
    lower = age[starts]
    wide = np.flatnonzero(np.diff(lower) > widest)
    if wide.size:
        raise InputError(
            Message(
                "{method} needs groups of at most {widest} years that start at multiples of 5, "
                "but none starts between ages {low} and {high}",
                method=method,
                widest=widest,
                low=lower[wide[0]],
                high=lower[wide[0] + 1],
            )
        )
    return lower, np.add.reduceat(counts, starts, axis=-1)
