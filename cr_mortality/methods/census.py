"""How well a census reports age, and a smoother for when it does so badly.

`age` holds the lower bounds of the groups. The last group is open and enters no formula. Counts
are those of one population, or have a row for each of many populations and a column for each age.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import (
    Estimate,
    age_grid,
    as_estimate,
    counts_by_age,
    five_year_groups,
    several_counts,
)
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import refuse_rows
from cr_mortality.methods.ages import Floats, Ints


class AgeSexIndex(NamedTuple):
    """The result of `un_age_sex_index`: the joint score and its three parts, in points per 100.

    >>> AgeSexIndex(4.0, 5.0, 2.0, 15.0).joint_score
    15.0
    """

    male_age_score: Estimate
    female_age_score: Estimate
    sex_ratio_score: Estimate
    joint_score: Estimate


@checks_labels("population", instead="age_quality")
def whipple_index(
    age: ArrayLike,
    population: ArrayLike,
    *,
    first: int = 23,
    last: int = 62,
) -> Estimate:
    """Return Whipple's index of heaping on 0 and 5: 100 for none, 500 if no other digit is used.

    It is the United Nations' usual one: 500 × those whose age ends in 0 or 5, over all in the span.

    Parameters
    ----------
    age, population
        People by age, in single years from `first` to `last`.
    first, last
        The span of ages, which is a multiple of five years long.

    Examples
    --------
    >>> whipple_index(range(70), [200, 100, 100, 100, 100] * 14)  # doctest: +ELLIPSIS
    166.66...
    """
    if last < first or (last - first + 1) % 5:
        raise InputError(
            Message(
                "Whipple's index needs a span of 5, 10, 15… ages, not {first} to {last}",
                first=first,
                last=last,
            )
        )
    method = Message("Whipple's index")
    ages, counts = _single_ages(age, population, first, last, method)
    return as_estimate(500 * counts[..., ages % 5 == 0].sum(axis=-1) / counts.sum(axis=-1))


@checks_labels("population", instead="age_quality")
def myers_blend(
    age: ArrayLike, population: ArrayLike, *, first: int = 10, last: int | None = None
) -> pd.DataFrame:
    """Return Myers' blended population by the last digit of age, for one population.

    The ages `first` to `last` are counted ten times, each time one year further up, so that every
    digit starts the count once.

    Parameters
    ----------
    age, population
        People by age, in single years from `first` to `last` + 9.
    first, last
        A whole number of decades. By default `last` is the highest that the data allow, up to
        eight decades.

    Returns
    -------
    pandas.DataFrame
        For each `digit`, the `blended` count and its `percent` of the total.

    Examples
    --------
    >>> myers_blend(range(100), [200, 100, 100, 100, 100] * 20).head(2).round(1)
           blended  percent
    digit
    0      16000.0     16.7
    1       8000.0      8.3
    """
    counts = counts_by_age(age_grid(age), population, "population")
    blended = _blended(age, counts, first, last)
    return pd.DataFrame(
        {"blended": blended, "percent": 100 * blended / blended.sum()},
        index=pd.RangeIndex(10, name="digit"),
    )


@checks_labels("population", instead="age_quality")
def myers_index(
    age: ArrayLike,
    population: ArrayLike,
    *,
    first: int = 10,
    last: int | None = None,
) -> Estimate:
    """Return Myers' index of digit preference: 0 for none, 90 if all ages end in one digit.

    It is half the sum of the departures of `myers_blend` from 10%. Some authors do not halve it.

    Parameters
    ----------
    age, population, first, last
        As for `myers_blend`.

    Examples
    --------
    >>> round(myers_index(range(100), [200, 100, 100, 100, 100] * 20), 1)
    13.3
    """
    blended = _blended(age, population, first, last)
    percent = 100 * blended / blended.sum(axis=-1, keepdims=True)
    return as_estimate(np.abs(percent - 10).sum(axis=-1) / 2)


@checks_labels("males", "females", instead="age_quality")
def un_age_sex_index(
    age: ArrayLike,
    males: ArrayLike,
    females: ArrayLike,
    *,
    last: int = 70,
) -> AgeSexIndex:
    """Return the United Nations' age-sex accuracy index.

    An age score is the mean departure from 100 of 100 × a group over the mean of its two
    neighbours. The sex-ratio score is the mean change in males per 100 females from one group to
    the next. The joint score is both age scores plus three times the latter. The definition is that
    of the US Census Bureau's workbook AGESEX.

    Parameters
    ----------
    age, males, females
        People by age. Groups finer than five years are added up.
    last
        The first age of the last five-year group to use, if the closed groups go that far.

    Examples
    --------
    >>> un_age_sex_index([0, 5, 10, 15], [100, 110, 100, 900], [100, 100, 100, 900])
    AgeSexIndex(male_age_score=10.0, female_age_score=0.0, sex_ratio_score=10.0, joint_score=40.0)
    """
    ages, both = several_counts(age, males=males, females=females)
    ages, both = five_year_groups(ages, both, Message("the age-sex index"))
    both = both[..., : np.count_nonzero(ages[:-1] <= last)]
    if both.shape[-1] < 3:
        raise InputError(
            Message(
                "the age-sex index needs three closed five-year groups up to age {last}", last=last
            )
        )
    refuse_rows(
        np.moveaxis(both == 0, 0, -1).reshape(-1, both.shape[-1], 2),
        lambda _, group, sex: Message(
            "there are no {people} aged {start}-{end}, so the age-sex index is undefined: set "
            "`last` below that group",
            people=Message("females") if sex else Message("males"),
            start=ages[group],
            end=ages[group] + 4,
        ),
    )
    age_ratio = 200 * both[..., 1:-1] / (both[..., :-2] + both[..., 2:])
    male, female = np.abs(age_ratio - 100).mean(axis=-1)
    sex_score = np.abs(np.diff(100 * both[0] / both[1])).mean(axis=-1)
    return AgeSexIndex(*map(as_estimate, (male, female, sex_score, male + female + 3 * sex_score)))


@checks_labels("counts")
def smooth_age_groups(
    age: ArrayLike,
    counts: ArrayLike,
    *,
    first: int = 10,
    last: int = 70,
) -> Floats:
    """Smooth five-year groups with the United Nations' weights (−1, 4, 10, 4, −1) / 16.

    A group is smoothed if it has two closed five-year groups on each side. The others come back
    unchanged. The total is not kept exactly.

    Parameters
    ----------
    age, counts
        People by five-year group. Ages 0 and 1-4 may be apart, and count as one neighbour.
    first, last
        The first ages of the youngest and the oldest group to smooth.

    Examples
    --------
    >>> smooth_age_groups([0, 5, 10, 15, 20, 25], [100, 90, 96, 70, 60, 200]).tolist()
    [100.0, 90.0, 90.0, 70.0, 60.0, 200.0]
    """
    ages = age_grid(age)
    values = counts_by_age(ages, counts, "counts", batch=True)
    bounds, groups = five_year_groups(ages, values, Message("smoothing"))
    chosen = [i for i in range(2, bounds.size - 3) if first <= bounds[i] <= last]
    if not chosen:
        raise InputError(
            Message(
                "no group from age {first} to {last} has two closed five-year groups on each side, "
                "so none can be smoothed",
                first=first,
                last=last,
            )
        )
    smoothed = values.copy()
    for i in chosen:
        at = np.searchsorted(ages, bounds[i])
        span = f"{bounds[i]}-{bounds[i] + 4}"
        if ages[at + 1] != bounds[i + 1]:
            raise InputError(
                Message(
                    "smoothing needs five-year groups, but ages {span} are split: add them",
                    span=span,
                )
            )
        smoothed[..., at] = groups[..., i - 2 : i + 3] @ np.array([-1, 4, 10, 4, -1]) / 16
        refuse_rows(
            smoothed[..., at] < 0,
            Message(
                "smoothing makes ages {span} negative: the counts are too irregular", span=span
            ),
        )
    return smoothed


def _blended(age: ArrayLike, population: ArrayLike, first: int, last: int | None) -> Floats:
    """Return Myers' blended counts, with the ten digits on the last axis."""
    if last is None:
        decades = (int(age_grid(age)[-1]) - first - 9) // 10
        last = first + 10 * min(max(decades, 1), 8) - 1
    if last < first or (last - first + 1) % 10:
        raise InputError(
            Message(
                "Myers' index needs a span of whole decades, not {first} to {last}",
                first=first,
                last=last,
            )
        )
    method = Message("Myers' index")
    ages, counts = _single_ages(age, population, first, last + 9, method)
    weighted = counts * np.minimum(np.minimum(ages - first + 1, last + 10 - ages), 10)
    by_digit = [weighted[..., ages % 10 == digit].sum(axis=-1) for digit in range(10)]
    return np.stack(by_digit, axis=-1)


def _single_ages(
    age: ArrayLike,
    population: ArrayLike,
    first: int,
    last: int,
    method: Message,
) -> tuple[Ints, Floats]:
    """Return the ages from `first` to `last` and their counts."""
    ages = age_grid(age)
    counts = counts_by_age(ages, population, "population", batch=True)
    single = ages[:-1][np.diff(ages) == 1]
    lacking = np.setdiff1d(np.arange(first, last + 1), single)
    if lacking.size:
        raise InputError(
            Message(
                "{method} needs single ages from {first} to {last}, but age {age} is missing or "
                "part of a wider group",
                method=method,
                first=first,
                last=last,
                age=lacking[0],
            )
        )
    used = (ages >= first) & (ages <= last)
    refuse_rows(
        ~counts[..., used].any(axis=-1),
        Message(
            "{method} is undefined: nobody is aged {first} to {last}",
            method=method,
            first=first,
            last=last,
        ),
    )
    return ages[used], counts[..., used]
