"""Age groups, given by their lower bounds in completed years. The last group is open."""

from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError
from cr_mortality.methods._labels import checks_labels

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


def bounds(age: ArrayLike) -> Ints:
    """Return `age` as integers, refusing anything but rising whole numbers from 0 up."""
    try:
        x = np.asarray(age, dtype=float)
    except (TypeError, ValueError):
        raise InputError("age must hold the lower bound of each group: 0, 1, 5, ...") from None
    if x.ndim != 1 or x.size == 0:
        raise InputError("age must list one or more lower bounds: 0, 1, 5, ...")
    bad = ~np.isfinite(x) | (x < 0) | (x != np.floor(x))
    if bad.any():
        raise InputError(f"age {x[bad][0]:g} is not a whole number of years from 0 up")
    for before, after in pairwise(x.tolist()):
        if after <= before:
            cause = "is repeated" if after == before else f"follows {before:g}: ages must rise"
            raise InputError(f"age {after:g} {cause}. Give one population at a time, sorted by age")
    return x.astype(np.int64)


def widths(age: ArrayLike) -> Floats:
    """Return n, the width of each group in years. The open group's is NaN."""
    return np.append(np.diff(bounds(age)), np.nan)


def labels(age: ArrayLike) -> list[str]:
    """Return a label for each group: "0", "1-4", ..., "85+"."""
    x = bounds(age).tolist()
    return [f"{a}" if b == a + 1 else f"{a}-{b - 1}" for a, b in pairwise(x)] + [f"{x[-1]}+"]


@checks_labels("counts")
def regroup(age: ArrayLike, counts: ArrayLike, new_age: ArrayLike) -> Floats:
    """Add up `counts` (last axis: age) into the wider groups `new_age`, keeping the total."""
    old, new = bounds(age), bounds(new_age)
    values = np.asarray(counts, dtype=float)
    if values.shape[-1:] != old.shape:
        raise InputError(f"regrouping needs one count for each of the {old.size} age groups")
    if new[0] != old[0]:
        raise InputError(f"the new groups start at age {new[0]} and the counts at age {old[0]}")
    if (inside := np.setdiff1d(new, old)).size:
        group = labels(old)[int(np.searchsorted(old, inside[0])) - 1]
        raise InputError(f"no group can start at age {inside[0]}: it would split the group {group}")
    return np.add.reduceat(values, np.searchsorted(old, new), axis=-1)


@checks_labels("counts")
def prorate(counts: ArrayLike, unknown: ArrayLike) -> Floats:
    """Spread the count of `unknown` age over `counts` (last axis: age), in proportion to them."""
    known = np.asarray(counts, dtype=float)
    extra = np.asarray(unknown, dtype=float)[..., None]
    if not all((np.isfinite(v) & (v >= 0)).all() for v in (known, extra)):
        raise InputError("counts to prorate must be neither missing nor negative")
    total = known.sum(axis=-1, keepdims=True)
    if ((total == 0) & (extra > 0)).any():
        raise InputError("the count of unknown age cannot be prorated: no age has a count")
    return known + extra * (known / np.where(total > 0, total, 1))
