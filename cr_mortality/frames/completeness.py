"""How completely adults' deaths are registered."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._census_counts import require_old_ages
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._notices import merged_notices
from cr_mortality.frames._optional import where_defined
from cr_mortality.frames._pairing import paired
from cr_mortality.frames._tables import By, Tables
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite
from cr_mortality.methods._rows import Mask
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.completeness import (
    Intercensal,
    _check_interval,
    extinct_generations,
    generalised_growth_balance,
    growth_balance,
    preston_coale,
)

_ADULTS = (10, 65)
_WIDEST_SPREAD = 0.1  # as large as the corrections that the estimates are used for
_CREDIBLE = (0.5, 1.1)
_USUAL_YEARS = (4, 15)
_SAME_COVERAGE = 0.01  # over ten years, this much already moves `seg` by 4% or so
_FEW_OLDER = 0.001  # of a census. Beyond this share, people left out of an open group bias a fit

Method = Callable[..., Any]  # gives a Completeness or an Intercensal


def completeness(
    frame: pd.DataFrame,
    by: By = None,
    *,
    ages: Sequence[int] | Sequence[Sequence[int]] = _ADULTS,
    second: pd.DataFrame | None = None,
    years: float | None = None,
    e_open: float | Sequence[float] | None = None,
    errors: str = "raise",
) -> pd.DataFrame:
    """Estimate the share of adult deaths that are registered, from one census or two.

    With one census, the population must be stable, which few are today. The methods are
    growth-balance (Brass 1975) and preston-coale (Preston, Coale, Trussell and Weinstein 1980).

    With two, it need only be closed to migration. The methods are ggb (Hill's generalised growth
    balance, 1987), seg (Bennett and Horiuchi's extinct generations, 1981) and ggb-seg, which is seg
    after ggb's correction for the censuses' coverage.

    Parameters
    ----------
    frame
        Has `age`, `population` and a year's registered `deaths`. They are centred on the census's
        date, or are the yearly mean between two censuses.
    by
        Columns that tell the tables apart, besides those that are recognised.
    ages
        The first and last age to fit, or several such ranges. Where the assumptions hold, the range
        does not matter.
    second
        A later census, with `age`, `population` and the same keys.
    years
        The time between the censuses.
    e_open
        Life expectancy in years at the open age (the lower one, of two censuses): one number, or
        the males' and the females', whose mean serves both sexes together. With it, preston-coale,
        seg and ggb-seg close the open group as published. By default they use a rule of this
        compendium's: those who enter the group are its deaths plus its growth.
    errors
        With "skip", a table that cannot be used is left out under a notice.

    Returns
    -------
    pandas.DataFrame
        The keys, `method`, `first_age`, `last_age` and `completeness`, which is relative to the
        census's and so can pass 1. One census adds the yearly `growth` rate that the fit implies.
        Two add `coverage`, the first census's over the second's, which seg takes to be 1. A fit
        that has no answer is left out, with a notice.

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> first = read_table("data-raw/examples/simulated-first-census.csv")
    >>> second = read_table("data-raw/examples/simulated-second-census.csv")
    >>> completeness(first, second=second, years=10).round(2)
        method  first_age  last_age  completeness  coverage
    0      ggb         10        65          0.81       1.0
    1      seg         10        65          0.80       1.0
    2  ggb-seg         10        65          0.81       1.0
    """
    _check_years(years, has_second=second is not None)
    estimator = _Estimator(_ranges(ages), years, e_open)
    if second is not None:
        frame = pair_censuses(frame, second, by, errors=errors)
    tables = Tables(frame, "completeness", needs=estimator.columns, by=by, errors=errors)
    _check_e_open(e_open, tables)
    with merged_notices():
        fitted = tables.map(estimator.estimates)
        estimates = tables.stack(result for result, _ in fitted)
        if estimates.empty:
            _, reasons = fitted[0]
            raise InputError(tables.fault(min(reasons), reasons[min(reasons)]))
    return estimates


def formulas_by_name(
    years: float | None = None, e_open: ArrayLike | None = None
) -> dict[str, Method]:
    """Return the formulas behind `completeness` by name: those for two censuses, given `years`.

    Each takes the ages, the census or censuses, the deaths, `first` and `last`.

    >>> list(formulas_by_name()), list(formulas_by_name(years=10))
    (['growth-balance', 'preston-coale'], ['ggb', 'seg', 'ggb-seg'])
    """
    if years is None:
        return {
            "growth-balance": growth_balance,
            "preston-coale": partial(preston_coale, e_open=e_open),
        }
    ggb = partial(generalised_growth_balance, years=years)
    seg = partial(extinct_generations, years=years, e_open=e_open)

    def hybrid(*counts: Any, **ages: Any) -> Intercensal:
        return seg(*counts, coverage=ggb(*counts, **ages).coverage, **ages)

    return {"ggb": ggb, "seg": seg, "ggb-seg": hybrid}


def e_open_of(sex: ArrayLike, e_open: float | Sequence[float] | None) -> Floats | None:
    """Return the value of the option `e_open` for each `sex`.

    >>> e_open_of(["female", "male", "total"], [5, 6]).tolist()
    [6.0, 5.0, 5.5]
    """
    if e_open is None:
        return None
    years, sex = np.ravel(np.asarray(e_open, dtype=float)), np.asarray(sex)
    return np.select([sex == "male", sex == "female"], [years[0], years[-1]], years.mean())


def pair_censuses(
    frame: pd.DataFrame, second: pd.DataFrame, by: By = None, *, errors: str = "raise"
) -> pd.DataFrame:
    """Set each table of `frame` beside its second census, in the age groups that both have.

    Parameters
    ----------
    frame, second, by, errors
        As for `completeness`.

    Returns
    -------
    pandas.DataFrame
        The keys of `frame`, `age`, `population`, `second_population` and `deaths`.

    Examples
    --------
    >>> first = pd.DataFrame({"age": [0, 1, 5], "population": [9, 31, 60], "deaths": [2, 1, 4]})
    >>> pair_censuses(first, pd.DataFrame({"age": [0, 5, 10], "population": [50, 40, 30]}))
       age  population  second_population  deaths
    0    0        40.0               50.0     3.0
    1    5        60.0               70.0     4.0
    """
    earlier = Tables(frame, "completeness", needs=["population", "deaths"], by=by, errors=errors)
    later = Tables(second, Message("the second census"), needs=["population"], by=by, errors=errors)
    earlier.map(partial(_check_counts, columns=["population", "deaths"]))
    later.map(partial(_check_counts, columns=["population"]))
    pairs = paired(earlier, later)
    ones, others = (index for _, index in pairs.members.values())
    one_to_one = len(set(ones)) == len(set(others)) == len(pairs)
    if not one_to_one or (earlier.sex[ones] != later.sex[others]).any():
        raise earlier.error(
            Message(
                "each group needs one second census of its own, of the same sex and place. Keep "
                "one year in each, and give both the same keys"
            )
        )
    for key in earlier.keys:
        expected = (*pairs.matched, *earlier.incidental_keys, *later.incidental_keys, "sex", "year")
        if key in later.keys and key not in expected:
            notify(
                Message(
                    "The two censuses differ in {key}, but are taken to be of the same place.",
                    key=key,
                )
            )
    return earlier.stack(pairs.map(_on_common_ages))


def between_censuses(paired: pd.DataFrame) -> pd.DataFrame:
    """Return `pair_censuses`' result with the censuses' geometric mean as its `population`.

    >>> between_censuses(pd.DataFrame({"population": [40], "second_population": [90]}))
       population
    0        60.0
    """
    mean = np.sqrt(paired["population"] * paired["second_population"])
    return paired.assign(population=mean).drop(columns="second_population")


def _check_counts(grid: Grid, columns: list[str]) -> None:
    for name in columns:
        grid.counts(name)
    require_old_ages(grid)


def _on_common_ages(pairs: Grid) -> Result:
    first, second = pairs.members.values()
    age = np.intersect1d(first.age, second.age)
    pairs.refuse(age.size < 2, Message("the two censuses have no age groups in common"))
    for census, other in ((first, second), (second, first)):
        if census.end is not None:
            people = other["population"]
            older = people[:, other.age >= census.end].sum(axis=1)
            census.refuse(
                older > _FEW_OLDER * people.sum(axis=1),
                Message(
                    "the last group is closed at age {end}, but the other census counts older "
                    "people. Add the older ages",
                    end=census.end,
                ),
            )

    def added(census: Grid, column: str) -> Floats:
        return np.add.reduceat(census[column], np.searchsorted(census.age, age), axis=1)

    return first.result(
        {
            "age": age,
            "population": added(first, "population"),
            "second_population": added(second, "population"),
            "deaths": added(first, "deaths"),
        }
    )


@dataclass(frozen=True)
class _Estimator:
    """The options of one call to `completeness`. `years` is None with one census."""

    ranges: list[tuple[int, int]]
    years: float | None
    e_open: float | Sequence[float] | None

    @property
    def columns(self) -> list[str]:
        if self.years is None:
            return ["population", "deaths"]
        return ["population", "second_population", "deaths"]

    def fit(self, name: str, ages: tuple[int, int], grid: Grid) -> Floats:
        """Return each table's completeness, its growth or coverage, and the span of its ratios."""
        method = formulas_by_name(self.years, e_open_of(grid.sex, self.e_open))[name]
        counts = (grid[column] for column in self.columns)
        share, by_product, points = method(grid.age, *counts, first=ages[0], last=ages[1])
        span = np.zeros(len(grid))  # a growth balance has no ratios
        if "ratio" in points:
            ratios = points["ratio"].to_numpy()[points["used"]]
            span = np.ptp(ratios.reshape(len(grid), -1), axis=1)
        return np.column_stack([share, by_product, span])

    def estimates(self, grid: Grid) -> tuple[Result, dict[int, Message]]:
        """Return the estimates, and by each table's number the first reason for lacking one."""
        _check_counts(grid, self.columns)
        fits = {}
        lacking: dict[int, Message] = {}
        for ages in self.ranges:
            for name in formulas_by_name(self.years):
                fits[name, ages], reasons = where_defined(partial(self.fit, name, ages), grid, 3)
                grid.notify(
                    np.isnan(fits[name, ages][:, 0]),
                    Message("an estimate of completeness by {method} is left out", method=name),
                    reasons.get,
                )
                lacking = {grid.index[row]: why for row, why in reasons.items()} | lacking
        names, ranges = map(np.array, zip(*fits, strict=True))
        share, by_product, _ = np.stack(list(fits.values()), axis=1).transpose(2, 0, 1)
        tilted = ~self._is_level(grid, fits) & ~np.isnan(share).all(axis=1)
        if self.years is None:
            _doubt_one_census(grid, share, tilted)
        else:
            _doubt_two_censuses(grid, share, by_product, names == "seg", tilted)
        columns = {
            "method": names,
            "first_age": ranges[:, 0],
            "last_age": ranges[:, 1],
            "completeness": share,
            "growth" if self.years is None else "coverage": by_product,
        }
        return grid.result(columns, where=~np.isnan(share)), lacking

    def _is_level(self, grid: Grid, fits: dict[tuple[str, tuple[int, int]], Floats]) -> Mask:
        """Whether each table's deaths imply the same share of the census at every adult age.

        A narrow range of ages can be level by luck, so the usual ages are always included.
        """
        bounds = [age for ages in (_ADULTS, *self.ranges) for age in ages]
        name, ages = list(formulas_by_name(self.years))[-1], (min(bounds), max(bounds))
        fit = fits.get((name, ages))
        if fit is None:
            fit, _ = where_defined(partial(self.fit, name, ages), grid, 3)
        share, _, span = fit.T
        return span <= _WIDEST_SPREAD * share


def _doubt_one_census(grid: Grid, share: Floats, tilted: Mask) -> None:
    grid.notify(
        tilted,
        Message(
            "the age structure is not that of a stable population, or ages are misreported, so do "
            "not correct deaths by these estimates of completeness. Where births or mortality have "
            "fallen, both methods can agree and be far too low. A second census avoids this"
        ),
    )
    _doubt_values(grid, share)


def _doubt_two_censuses(
    grid: Grid, share: Floats, coverage: Floats, by_seg: Mask, tilted: Mask
) -> None:
    unequal = (np.abs(coverage - 1) > _SAME_COVERAGE).any(axis=1, keepdims=True)
    grid.notify(
        unequal,
        Message(
            "the censuses seem to differ in coverage by more than {limit:.0%}, or people migrated. "
            "That biases the completeness by seg. Prefer ggb-seg, which allows for coverage, "
            "though not for migration",
            limit=_SAME_COVERAGE,
        ),
    )
    grid.notify(
        tilted,
        Message(
            "the completeness by ggb-seg varies with age, so distrust all three methods. The usual "
            "causes are migration, misreported ages and small counts"
        ),
    )
    _doubt_values(grid, np.where(unequal & by_seg, np.nan, share))


def _doubt_values(grid: Grid, share: Floats) -> None:
    """Point out tables whose estimates disagree or are not credible. NaN is passed over."""
    low, high = _CREDIBLE
    least, most = np.fmin.reduce(share, axis=1), np.fmax.reduce(share, axis=1)
    grid.notify(
        most - least > _WIDEST_SPREAD,
        Message(
            "the estimates of completeness are more than {limit} apart, so they cannot fix the "
            "omission. The methods' assumptions fail, or the counts are small",
            limit=_WIDEST_SPREAD,
        ),
    )
    grid.notify(
        most > high,
        Message(
            "a completeness above {limit:.0%} is not credible as a share of deaths. The census may "
            "have missed many people, the deaths may be of several years or of non-residents, or "
            "the methods' assumptions fail",
            limit=high,
        ),
    )
    grid.notify(
        least < low,
        Message(
            "a completeness below {limit:.0%} is not credible as a basis for correcting deaths: so "
            "few are unlikely to have the ages of the rest. Check that they cover a whole year and "
            "the census's area",
            limit=low,
        ),
    )


def _check_years(years: float | None, has_second: bool) -> None:
    if years is None:
        if has_second:
            raise InputError(
                Message("a second census needs `years`, the time since the first, such as 10")
            )
        return
    if not has_second:
        raise InputError(Message("years is the time to a second census: give that as `second`"))
    shortest, longest = _USUAL_YEARS
    _check_interval(years)
    if not shortest <= years <= longest:
        notify(
            Message(
                "The time between the censuses is given as {years:g}, and the methods suit "
                "{shortest} to {longest} years. Check it, and distrust the estimates of "
                "completeness.",
                years=float(years),
                shortest=shortest,
                longest=longest,
            )
        )


def _check_e_open(e_open: float | Sequence[float] | None, tables: Tables) -> None:
    if e_open is None:
        return
    years = finite(e_open, "e_open")
    if years.shape not in ((), (1,), (2,)) or ((years <= 0) | (years >= 100)).any():
        raise InputError(
            Message(
                "e_open must be a life expectancy in years, or the males' and the females', such "
                "as [5.2, 5.9], not {value!r}",
                value=e_open,
            )
        )
    if np.ptp(years) and (tables.known_sex[tables.kept] == "").any():
        raise tables.error(
            Message("e_open has a value for each sex, so label the sexes male, female or total")
        )
    if len({grid.age[-1] // 5 for grid in tables.grids()}) > 1:
        raise tables.error(Message("e_open needs the same open age in every table"))


def _ranges(ages: Sequence[int] | Sequence[Sequence[int]]) -> list[tuple[int, int]]:
    try:
        pairs = np.atleast_2d(np.asarray(ages, dtype=int))
    except (TypeError, ValueError):
        pairs = np.empty((0, 0), dtype=int)
    if pairs.shape[1:] != (2,) or (pairs[:, 0] >= pairs[:, 1]).any():
        raise InputError(
            Message(
                "the ages to fit must be two rising ages, such as [10, 65], not {ages!r}", ages=ages
            )
        )
    return list(dict.fromkeys((first, last) for first, last in pairs.tolist()))
