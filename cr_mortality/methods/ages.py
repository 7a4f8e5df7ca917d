"""Age groups, given by their lower bounds in completed years. The last group is open."""

from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._labels import checks_labels

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


def bounds(age: ArrayLike) -> Ints:
    """Return `age` as integers, refusing anything but rising whole numbers from 0 up.

    >>> bounds([0.0, 1.0, 5.0])
    array([0, 1, 5])
    """
    try:
        x = np.asarray(age, dtype=float)
    except (TypeError, ValueError):
        raise InputError(
            Message("age must hold the lower bound of each group: 0, 1, 5, ...")
        ) from None
    if x.ndim != 1 or x.size == 0:
        raise InputError(Message("age must list one or more lower bounds: 0, 1, 5, ..."))
    bad = ~np.isfinite(x) | (x < 0) | (x != np.floor(x))
    if bad.any():
        raise InputError(
            Message("age {age:g} is not a whole number of years from 0 up", age=x[bad][0])
        )
    for before, after in pairwise(x.tolist()):
        if after == before:
            raise InputError(
                Message(
                    "age {age:g} is repeated. Give one population at a time, sorted by age",
                    age=after,
                )
            )
        if after < before:
            raise InputError(
                Message(
                    "age {age:g} follows {before:g}: ages must rise. Give one population at a "
                    "time, sorted by age",
                    age=after,
                    before=before,
                )
            )
    return x.astype(np.int64)


def widths(age: ArrayLike) -> Floats:
    """Return n, the width of each group in years. The open group's is NaN.

    >>> widths([0, 1, 5]).tolist()
    [1.0, 4.0, nan]
    """
    return np.append(np.diff(bounds(age)), np.nan)


def labels(age: ArrayLike) -> list[str]:
    """Return a label for each group.

    >>> labels([0, 1, 5])
    ['0', '1-4', '5+']
    """
    x = bounds(age).tolist()
    return [f"{a}" if b == a + 1 else f"{a}-{b - 1}" for a, b in pairwise(x)] + [f"{x[-1]}+"]


@checks_labels("counts")
def regroup(age: ArrayLike, counts: ArrayLike, new_age: ArrayLike) -> Floats:
    """Add up `counts` (last axis: age) into the wider groups `new_age`, keeping the total.

    >>> regroup([0, 1, 5, 10], [30, 10, 4, 50], [0, 5]).tolist()
    [40.0, 54.0]
    """
    old, new = bounds(age), bounds(new_age)
    values = np.asarray(counts, dtype=float)
    if values.shape[-1:] != old.shape:
        raise InputError(
            Message("regrouping needs one count for each of the {count} age groups", count=old.size)
        )
    if new[0] != old[0]:
        raise InputError(
            Message(
                "the new groups start at age {new} and the counts at age {old}",
                new=new[0],
                old=old[0],
            )
        )
    if (inside := np.setdiff1d(new, old)).size:
        group = labels(old)[int(np.searchsorted(old, inside[0])) - 1]
        raise InputError(
            Message(
                "no group can start at age {age}: it would split the group {group}",
                age=inside[0],
                group=group,
            )
        )
    return np.add.reduceat(values, np.searchsorted(old, new), axis=-1)


@checks_labels("counts")
def prorate(counts: ArrayLike, unknown: ArrayLike) -> Floats:
    """Spread the count of `unknown` age over `counts` (last axis: age), in proportion to them.

    >>> prorate([30, 10], unknown=4).tolist()
    [33.0, 11.0]
    """
    known = np.asarray(counts, dtype=float)
    extra = np.asarray(unknown, dtype=float)[..., None]
    if not all((np.isfinite(v) & (v >= 0)).all() for v in (known, extra)):
        raise InputError(Message("counts to prorate must be neither missing nor negative"))
    total = known.sum(axis=-1, keepdims=True)
    if ((total == 0) & (extra > 0)).any():
        raise InputError(Message("the count of unknown age cannot be prorated: no age has a count"))
    return known + extra * (known / np.where(total > 0, total, 1))
