"""How well a census reports age, and a smoother for when it does so badly.

`age` holds the lower bounds of the groups. The last group is open and enters no formula.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.methods._arrays import Floats, age_grid, counts_by_age, five_year_groups
from cr_mortality.methods._labels import checks_labels


class AgeSexIndex(NamedTuple):
    """The United Nations' joint score and its three parts, in points per 100."""

    male_age_score: float
    female_age_score: float
    sex_ratio_score: float
    joint_score: float


@checks_labels("population", instead="age_quality")
def whipple_index(
    age: ArrayLike, population: ArrayLike, *, first: int = 23, last: int = 62
) -> float:
    """Return Whipple's index of heaping on 0 and 5: 100 for none, 500 if no other digit is used.

    Needs single ages from `first` to `last`, a span that is a multiple of five years.

    It is the United Nations' usual one: 500 × those whose age ends in 0 or 5, over all in the span.
    """
    if last < first or (last - first + 1) % 5:
        raise InputError(f"Whipple's index needs a span of 5, 10, 15… ages, not {first} to {last}")
    ages, counts = _single_ages(age, population, first, last, "Whipple's index")
    return float(500 * counts[ages % 5 == 0].sum() / counts.sum())


@checks_labels("population", instead="age_quality")
def myers_blend(
    age: ArrayLike, population: ArrayLike, *, first: int = 10, last: int | None = None
) -> pd.DataFrame:
    """Return Myers' blended population by final digit, in columns `blended` and `percent`.

    The ages `first` to `last`, a whole number of decades, are counted ten times, each time one
    year further up, so that every digit starts the count once. That takes single ages up to
    `last` + 9. By default `last` is the highest that the data allow, up to eight decades.
    """
    if last is None:
        decades = (int(age_grid(age)[-1]) - first - 9) // 10
        last = first + 10 * min(max(decades, 1), 8) - 1
    if last < first or (last - first + 1) % 10:
        raise InputError(f"Myers' index needs a span of whole decades, not {first} to {last}")
    ages, counts = _single_ages(age, population, first, last + 9, "Myers' index")
    weight = np.minimum(np.minimum(ages - first + 1, last + 10 - ages), 10)
    blended = np.bincount(ages % 10, weights=weight * counts, minlength=10)
    return pd.DataFrame(
        {"blended": blended, "percent": 100 * blended / blended.sum()},
        index=pd.RangeIndex(10, name="digit"),
    )


@checks_labels("population", instead="age_quality")
def myers_index(
    age: ArrayLike, population: ArrayLike, *, first: int = 10, last: int | None = None
) -> float:
    """Return Myers' index of digit preference: 0 for none, 90 if all ages end in one digit.

    It is half the sum of the departures of `myers_blend` from 10%. Some authors do not halve it.
    """
    percent = myers_blend(age, population, first=first, last=last)["percent"]
    return float((percent - 10).abs().sum() / 2)


@checks_labels("males", "females", instead="age_quality")
def un_age_sex_index(
    age: ArrayLike, males: ArrayLike, females: ArrayLike, *, last: int = 70
) -> AgeSexIndex:
    """Return the United Nations' age-sex accuracy index.

    It uses five-year groups up to the one that starts at `last`, or the last closed one; finer
    groups are added up. An age score is the mean departure from 100 of 100 × a group over the
    mean of its two neighbours. The sex-ratio score is the mean change in males per 100 females
    from one group to the next. The joint score is both age scores plus three times the latter.

    The definition is that of the US Census Bureau's workbook AGESEX.
    """
    ages = age_grid(age)
    both = np.stack([counts_by_age(ages, males, "males"), counts_by_age(ages, females, "females")])
    ages, both = five_year_groups(ages, both, "the age-sex index")
    both = both[:, :-1][:, ages[:-1] <= last]
    if both.shape[1] < 3:
        raise InputError(f"the age-sex index needs three closed five-year groups up to age {last}")
    if (both == 0).any():
        group, sex = np.argwhere(both.T == 0)[0]
        raise InputError(
            f"there are no {('males', 'females')[sex]} aged {ages[group]}-{ages[group] + 4}, "
            "so the age-sex index is undefined: set `last` below that group"
        )
    age_ratio = 200 * both[:, 1:-1] / (both[:, :-2] + both[:, 2:])
    male, female = np.abs(age_ratio - 100).mean(axis=1).tolist()
    sex_score = float(np.abs(np.diff(100 * both[0] / both[1])).mean())
    return AgeSexIndex(male, female, sex_score, male + female + 3 * sex_score)


@checks_labels("counts")
def smooth_age_groups(
    age: ArrayLike, counts: ArrayLike, *, first: int = 10, last: int = 70
) -> Floats:
    """Smooth five-year groups with the United Nations' weights (−1, 4, 10, 4, −1) / 16.

    Groups that start from `first` to `last` are smoothed if they have two closed five-year groups
    on each side. The others come back unchanged; ages 0 and 1-4 count as one neighbour. Age is
    the last axis. The total is not kept exactly.
    """
    ages = age_grid(age)
    values = counts_by_age(ages, counts, "counts", batch=True)
    bounds, groups = five_year_groups(ages, values, "smoothing")
    chosen = [i for i in range(2, bounds.size - 3) if first <= bounds[i] <= last]
    if not chosen:
        raise InputError(
            f"no group from age {first} to {last} has two closed five-year groups on each side, "
            "so none can be smoothed"
        )
    smoothed = values.copy()
    for i in chosen:
        at = np.searchsorted(ages, bounds[i])
        label = f"ages {bounds[i]}-{bounds[i] + 4}"
        if ages[at + 1] != bounds[i + 1]:
            raise InputError(f"smoothing needs five-year groups, but {label} are split: add them")
        smoothed[..., at] = groups[..., i - 2 : i + 3] @ np.array([-1, 4, 10, 4, -1]) / 16
        if (smoothed[..., at] < 0).any():
            raise InputError(f"smoothing makes {label} negative: the counts are too irregular")
    return smoothed


def _single_ages(
    age: ArrayLike, population: ArrayLike, first: int, last: int, method: str
) -> tuple[np.ndarray, Floats]:
    ages = age_grid(age)
    counts = counts_by_age(ages, population, "population")
    single = ages[:-1][np.diff(ages) == 1]
    lacking = np.setdiff1d(np.arange(first, last + 1), single)
    if lacking.size:
        raise InputError(
            f"{method} needs single ages from {first} to {last}, but age {lacking[0]} is "
            "missing or part of a wider group"
        )
    used = (ages >= first) & (ages <= last)
    if not counts[used].any():
        raise InputError(f"{method} is undefined: nobody is aged {first} to {last}")
    return ages[used], counts[used]
