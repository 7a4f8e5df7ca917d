"""Completeness of adult death registration, from registered deaths and one or two censuses.

All the methods assume a population closed to migration, whose ages are well reported and whose
deaths are registered to the same extent at every adult age. With one census it must be stable too.
Completeness is relative to the census: 0.8 means that the observed death rates are 80% of the true
ones, and it can exceed 1.

`age` holds lower bounds and the last group is open. Groups finer than five years are added up.
Counts are those of one population, or have a row for each of many and a column for each age.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import (
    Estimate,
    as_estimate,
    finite,
    five_year_groups,
    number,
    several_counts,
    sum_above,
)
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import refuse_rows
from cr_mortality.methods.ages import Floats, Ints

_GROWTH_RANGE = (-0.03, 0.07)


class Completeness(NamedTuple):
    """The result of a method that uses one census.

    Attributes
    ----------
    completeness
        The share of deaths that are registered.
    growth
        The population's yearly growth rate.
    points
        The points of the diagnostic plot, by age, or by `row` and age for many populations. The
        column `used` marks the ages that the estimate rests on.
    """

    completeness: Estimate
    growth: Estimate
    points: pd.DataFrame


class Intercensal(NamedTuple):
    """The result of a method that uses two censuses.

    Attributes
    ----------
    completeness, points
        As in `Completeness`.
    coverage
        The first census's coverage over the second's.
    """

    completeness: Estimate
    coverage: Estimate
    points: pd.DataFrame


@checks_labels("population", "deaths", instead="completeness")
def growth_balance(
    age: ArrayLike,
    population: ArrayLike,
    deaths: ArrayLike,
    *,
    first: int = 10,
    last: int = 65,
) -> Completeness:
    """Estimate completeness c and growth r by Brass's (1975) growth balance::

        b(x+) = r + d(x+) / c

    b(x+) is the number reaching age x in a year, and d(x+) the registered deaths at x and over,
    both per person aged x and over. The line's slope is the ratio of their standard deviations,
    since both carry error.

    The number reaching x is the geometric mean of the two adjacent groups, per year of age. That
    raises a true 0.8 to 0.805 at an e0 of 70, 0.808 at 60 (0.827 in ten-year groups), and up to
    0.817 at 40.

    Parameters
    ----------
    age, population, deaths
        A census, and a year's registered deaths centred on its date, in groups of up to ten years.
    first, last
        The ages x whose points the line is fitted to.

    Returns
    -------
    Completeness
        Its `points` have `death_rate` (horizontal), `entry_rate` (vertical), `fitted` and `used`.
        Where the assumptions hold they lie on the line.

    Examples
    --------
    >>> census = pd.read_csv("data-raw/examples/census-deaths.csv").query("sex == 'female'")
    >>> fit = growth_balance([0, 1, *range(5, 90, 5)], census.population, census.deaths)
    >>> round(fit.completeness, 2), round(fit.growth, 3)
    (0.98, 0.034)
    """
    method = Message("the growth balance")
    ages, (N, D) = _groups(age, method, 10, population=population, deaths=deaths)
    n = np.diff(ages)
    x, density = ages[1:-1], N[..., :-1] / n
    weight = n[1:] / (n[:-1] + n[1:])  # geometric interpolation between the groups' midpoints
    reaching = density[..., :-1] ** weight * density[..., 1:] ** (1 - weight)
    above = sum_above(N)[..., 1:-1]
    entry, death = reaching / above, sum_above(D)[..., 1:-1] / above
    used = _used(x, first, last, method)
    advice = Message("the population is far from stable")
    growth, slope = _line(x[used], death[..., used], entry[..., used], advice)
    points = _points(x, used, death_rate=death, entry_rate=entry, fitted=growth + slope * death)
    return Completeness(as_estimate(1 / slope[..., 0]), as_estimate(growth[..., 0]), points)


@checks_labels("population", "deaths", instead="completeness")
def preston_coale(
    age: ArrayLike,
    population: ArrayLike,
    deaths: ArrayLike,
    *,
    growth: float | None = None,
    e_open: ArrayLike | None = None,
    first: int = 10,
    last: int = 65,
) -> Completeness:
    """Estimate completeness by the method of Preston, Coale, Trussell and Weinstein (1980).

    Those alive at an age are the deaths yet to come above it, which in a stable population are
    today's deaths grown at the rate r::

        N(x) = N(x+n)·exp(nr) + D·exp(nr/2)

    Completeness c is the median of that population over the census's. The defaults for `growth`
    and `e_open` are this compendium's, and are checked by simulation alone.

    Parameters
    ----------
    age, population, deaths
        A census, and a year's registered deaths centred on its date, in groups of up to ten years.
    growth
        The yearly rate r. By default, the one that leaves the ratios without a trend by age.
    e_open
        The open group's life expectancy e in years: one number, or one for each population. The
        recursion then starts from D·(exp(re) − (re)²/6). By default it starts from the open
        group's own balance, D + r·c·population.
    first, last
        The first ages of the youngest and the oldest group in the median.

    Returns
    -------
    Completeness
        Its `points` have `population`, `estimated`, their `ratio`, the `cumulative_ratio` from
        each age to the open one, and `used`. Where the assumptions hold the ratios are level. Too
        high a growth rate makes them fall with age.

    Examples
    --------
    >>> census = pd.read_csv("data-raw/examples/census-deaths.csv").query("sex == 'female'")
    >>> fit = preston_coale([0, 1, *range(5, 90, 5)], census.population, census.deaths)
    >>> round(fit.completeness, 2), round(fit.growth, 3)
    (1.06, 0.035)
    """
    method = Message("the Preston-Coale method")
    ages, (N, D) = _groups(age, method, 10, population=population, deaths=deaths)
    used = _used(ages[:-1], first, last, method)
    e, counted = _open_expectancy(e_open, N), N[..., :-1]
    low, high = _GROWTH_RANGE
    from_middle = ages[:-1][used] - ages[:-1][used].mean()

    def trend(r: Floats) -> Floats:
        ratio = (_implied_population(ages, N, D, r, e, used) / counted)[..., used]
        return _sum(from_middle * ratio) / _sum(ratio)

    if growth is None:
        r = _first_fall(trend, np.linspace(low, high, 21))
        reason = Message(
            "no growth rate from {low:.0%} to {high:.0%} levels the Preston-Coale ratios: the "
            "population is far from stable. Give `growth` to see them",
            low=low,
            high=high,
        )
    elif low <= number(growth, "growth") <= high:
        r = np.full((*N.shape[:-1], 1), float(growth))
        reason = Message(
            "a growth rate of {growth:g} does not suit the open group {age}+: try another `growth` "
            "or `e_open`",
            growth=growth,
            age=ages[-1],
        )
    else:
        raise InputError(
            Message(
                "growth must be a yearly rate from {low!r} to {high!r} (0.03 for 3%), not {growth}",
                low=low,
                high=high,
                growth=str(growth),
            )
        )
    estimated = _implied_population(ages, N, D, r, e, used)
    refuse_rows(np.isnan(estimated[..., 0]), reason)
    ratio = estimated / counted
    points = _points(
        ages[:-1],
        used,
        population=counted,
        estimated=estimated,
        ratio=ratio,
        cumulative_ratio=sum_above(estimated) / sum_above(counted),
    )
    median = np.median(ratio[..., used], axis=-1)
    return Completeness(as_estimate(median), as_estimate(r[..., 0]), points)


@checks_labels("population", "second", "deaths", instead="completeness")
def generalised_growth_balance(
    age: ArrayLike,
    population: ArrayLike,
    second: ArrayLike,
    deaths: ArrayLike,
    *,
    years: float,
    first: int = 10,
    last: int = 65,
) -> Intercensal:
    """Estimate completeness c by Hill's (1987) generalised growth balance::

        b(x+) − r(x+) = k + d(x+) / c

    It is `growth_balance` with the growth r(x+) of each open-ended group measured between the
    censuses. The intercept k is the false growth that comes of a change in their coverage:
    `coverage` is exp(k·years). Completeness is relative to their mean coverage.

    The number reaching x is a fifth of the geometric mean of the first census's group below x and
    the second's group from x. The population aged x and over is the censuses' geometric mean. This
    and `extinct_generations` follow a spreadsheet in the repository timriffe/AdultCoverage.

    Parameters
    ----------
    age, population, second, deaths
        Two censuses and the yearly mean of the deaths between them, in groups of up to five years.
    years
        The time between the censuses.
    first, last
        The ages x whose points the line is fitted to.

    Returns
    -------
    Intercensal
        Its `points` have `death_rate` (horizontal), `entry_less_growth` (vertical), `fitted` and
        `used`.

    Examples
    --------
    >>> first = pd.read_csv("data-raw/examples/simulated-first-census.csv")
    >>> second = pd.read_csv("data-raw/examples/simulated-second-census.csv")
    >>> counts = first.population, second.population, first.deaths
    >>> fit = generalised_growth_balance(range(0, 90, 5), *counts, years=10)
    >>> round(fit.completeness, 2), round(fit.coverage, 2)
    (0.81, 1.0)
    """
    method = Message("the generalised growth balance")
    _check_interval(years)
    ages, (N1, N2, D) = _groups(age, method, 5, population=population, second=second, deaths=deaths)
    x, above1, above2 = ages[1:-1], sum_above(N1)[..., 1:-1], sum_above(N2)[..., 1:-1]
    exposure = np.sqrt(above1 * above2)
    death = sum_above(D)[..., 1:-1] / exposure
    residual = _birthdays(N1, N2) / exposure - np.log(above2 / above1) / years
    used = _used(x, first, last, method)
    advice = Message("check the censuses' order and dates")
    k, slope = _line(x[used], death[..., used], residual[..., used], advice)
    points = _points(
        x, used, death_rate=death, entry_less_growth=residual, fitted=k + slope * death
    )
    coverage = np.exp(k[..., 0] * years)
    return Intercensal(as_estimate(1 / slope[..., 0]), as_estimate(coverage), points)


@checks_labels("population", "second", "deaths", instead="completeness")
def extinct_generations(
    age: ArrayLike,
    population: ArrayLike,
    second: ArrayLike,
    deaths: ArrayLike,
    *,
    years: float,
    coverage: ArrayLike = 1.0,
    e_open: ArrayLike | None = None,
    first: int = 10,
    last: int = 65,
) -> Intercensal:
    """Estimate completeness by Bennett and Horiuchi's (1981, 1984) synthetic extinct generations.

    It is `preston_coale` with each group's own growth r between the censuses::

        N(x) = N(x+5)·exp(5r) + D·exp(2.5r)

    Completeness c is the mean of N(x) over the number who reach x in a year by the censuses.

    Parameters
    ----------
    age, population, second, deaths
        Two censuses and the yearly mean of the deaths between them, in groups of up to five years.
    years
        The time between the censuses.
    coverage
        What the first census is divided by, so that completeness is relative to the second: one
        number, or one for each population. That of `generalised_growth_balance` makes this the
        hybrid of the two methods.
    e_open
        The open group's life expectancy e in years: one number, or one for each population. The
        recursion then starts as published, from D·(exp(re) − (re)²/6). The default is this
        compendium's: the open group's own balance, D + r·c·population. It trusts the count of the
        oldest people. For Mozambique in 1997-2007 it gives 0.03 to 0.04 more than the published
        method, which takes e from a model life table.
    first, last
        The ages x in the mean.

    Returns
    -------
    Intercensal
        Its `points` have `birthdays`, `estimated`, their `ratio` and `used`. Where the assumptions
        hold the ratios are level. A wrong `coverage`, or migration, tilts them.

    Examples
    --------
    >>> first = pd.read_csv("data-raw/examples/simulated-first-census.csv")
    >>> second = pd.read_csv("data-raw/examples/simulated-second-census.csv")
    >>> counts = first.population, second.population, first.deaths
    >>> round(extinct_generations(range(0, 90, 5), *counts, years=10).completeness, 2)
    0.8
    """
    method = Message("the method of extinct generations")
    _check_interval(years)
    ages, (N1, N2, D) = _groups(age, method, 5, population=population, second=second, deaths=deaths)
    e, relative = _open_expectancy(e_open, N1), _one_each(coverage, N1, "coverage")
    if (relative <= 0).any():
        raise InputError(
            Message(
                "coverage must be a positive ratio, such as 0.98, not {coverage!r}",
                coverage=float(relative.min()),
            )
        )
    N1 = N1 / relative
    r, birthdays = np.log(N2 / N1) / years, _birthdays(N1, N2)
    used = _used(ages[1:-1], first, last, method)
    grown = np.exp(5 * (np.cumsum(r, axis=-1) - r))  # from the first age to each later one
    closed, r_open, D_open = D[..., :-1] * np.exp(2.5 * r[..., :-1]), r[..., -1:], D[..., -1:]

    def from_open(reaching_open: Floats) -> Floats:
        future = np.concatenate([closed, reaching_open], axis=-1) * grown
        return (sum_above(future) / grown)[..., 1:-1]

    def mean_ratio(reaching_open: Floats) -> Floats:
        return _mean((from_open(reaching_open) / birthdays)[..., used])

    if e is not None:
        start = _reaching_open(D_open, r_open, e)
    else:
        # The mean ratio is linear in the open group's entrants, and so in c: c = a + b·c.
        increase = r_open * np.sqrt(N1[..., -1:] * N2[..., -1:])
        a = mean_ratio(D_open)
        b = mean_ratio(D_open + increase) - a
        start = D_open + increase * a / _positive(1 - b)
    refuse_rows(
        ~(start > 0).ravel(),
        lambda row: Message(
            "{method} has no answer when the open group {age}+ grows by {growth:.1%} a year: check "
            "the censuses' order and dates",
            method=method,
            age=ages[-1],
            growth=r_open.flat[row],
        ),
    )
    estimated = from_open(start)
    ratio = estimated / birthdays
    points = _points(ages[1:-1], used, birthdays=birthdays, estimated=estimated, ratio=ratio)
    mean = _mean(ratio[..., used])[..., 0]
    return Intercensal(as_estimate(mean), as_estimate(relative[..., 0]), points)


# Below, a number of which each population has one is a column: its last axis has length 1.


def _line(ages: Ints, death: Floats, entry: Floats, advice: Message) -> tuple[Floats, Floats]:
    """Return the intercept and slope of a growth balance."""
    x, y = death - _mean(death), entry - _mean(entry)
    refuse_rows(
        (np.ptp(death, axis=-1) < 1e-12) | (_sum(x * y)[..., 0] <= 0),
        Message(
            "from age {first} to {last} the entry rate does not rise with the death rate, so the "
            "growth balance has no answer: {advice}",
            first=ages[0],
            last=ages[-1],
            advice=advice,
        ),
    )
    slope = np.sqrt(_sum(y**2) / _sum(x**2))
    return _mean(entry) - slope * _mean(death), slope


def _birthdays(N1: Floats, N2: Floats) -> Floats:
    """Return the number who reach the start of each closed group but the first, in a year."""
    return np.sqrt(N1[..., :-2] * N2[..., 1:-1]) / 5


def _reaching_open(deaths: Floats, r: Floats, e_open: Floats) -> Floats:
    return deaths * (np.exp(r * e_open) - (r * e_open) ** 2 / 6)


def _first_fall(trend: Callable[[Floats], Floats], rates: Floats) -> Floats:
    """Return the lowest growth rate at which each `trend` turns negative, or NaN if it never does.

    Two neighbours among `rates` bracket it, and bisection finds it.
    """
    slopes = np.concatenate([trend(np.array([rate])) for rate in rates], axis=-1)
    falls = (slopes[..., :-1] > 0) & (slopes[..., 1:] <= 0)
    rate = np.where(_sum(falls) > 0, rates[falls.argmax(axis=-1, keepdims=True)], np.nan)
    step = rates[1] - rates[0]
    while (step := step / 2) > 1e-15:
        rate = np.where(trend(rate + step) > 0, rate + step, rate)
    return np.where(np.abs(trend(rate)) < 1e-6, rate, np.nan)


def _implied_population(
    ages: Ints, N: Floats, D: Floats, r: Floats, e_open: Floats | None, used: NDArray[np.bool_]
) -> Floats:
    """Return the population of each closed group that the deaths imply, or NaN if `r` cannot be."""
    n = np.diff(ages)
    grown, discounted = np.exp(r * (ages + np.append(n / 2, 0))), np.exp(-r * ages)
    D_open, increase = D[..., -1:], r * N[..., -1:]

    def from_open(reaching_open: Floats) -> Floats:
        future = np.concatenate([D[..., :-1], reaching_open], axis=-1) * grown
        reaching = sum_above(future) * discounted
        return n * (reaching[..., :-1] + reaching[..., 1:]) / 2

    if e_open is not None:
        return from_open(_positive(_reaching_open(D_open, r, e_open)))
    # Each ratio is linear in the open group's entrants, and so in c: ratio = a + b·c.
    a = (from_open(D_open) / N[..., :-1])[..., used]
    b = (from_open(D_open + increase) / N[..., :-1])[..., used] - a
    return from_open(_positive(D_open + increase * _fixed_median(a, b)))


def _fixed_median(a: Floats, b: Floats) -> Floats:
    """Return the c that equals the median of a + b·c, or NaN if there is none.

    Each round solves for c on the one or two lines that were in the middle at the last c.
    """
    size = a.shape[-1]
    c = np.zeros((*a.shape[:-1], 1))
    for _ in range(size):
        middle = np.argsort(a + b * c, axis=-1)[..., [(size - 1) // 2, size // 2]]
        intercept, slope = (_mean(np.take_along_axis(v, middle, axis=-1)) for v in (a, b))
        c, previous = intercept / _positive(1 - slope), c
        if np.array_equal(c, previous, equal_nan=True):
            break
    return np.where(np.isclose(c, previous, rtol=1e-12, atol=0), c, np.nan)


def _groups(
    age: ArrayLike, method: Message, widest: int, **counts: ArrayLike
) -> tuple[Ints, Floats]:
    """Return the censuses and, last, the deaths in groups that start at multiples of 5."""
    ages, grouped = five_year_groups(*several_counts(age, **counts), method, widest=widest)
    refuse_rows(
        np.atleast_2d((grouped[:-1] == 0).any(axis=0)),
        lambda _, group: Message(
            "{method} needs some population in the group that starts at age {age}: merge it with a "
            "neighbour, or lower the open age",
            method=method,
            age=ages[group],
        ),
    )
    refuse_rows(
        grouped[-1, ..., -1] == 0,
        Message(
            "{method} needs some deaths in the group that starts at age {age}: merge it with a "
            "neighbour, or lower the open age",
            method=method,
            age=ages[-1],
        ),
    )
    return ages, grouped


def _check_interval(years: float) -> None:
    if not 0 < number(years, "years") <= 50:
        raise InputError(
            Message(
                "years must be the time between the censuses, such as 10, not {years}",
                years=str(years),
            )
        )


def _open_expectancy(e_open: ArrayLike | None, counts: Floats) -> Floats | None:
    if e_open is None:
        return None
    years = _one_each(e_open, counts, "e_open")
    if (bad := (years <= 0) | (years >= 100)).any():
        raise InputError(
            Message(
                "e_open must be a life expectancy in years, not {years!r}",
                years=float(years[bad][0]),
            )
        )
    return years


def _one_each(values: ArrayLike, counts: Floats, name: str) -> Floats:
    """Return an option that is one number, or one for each population in `counts`, as a column."""
    array = finite(values, name)
    if array.shape not in ((), counts.shape[:-1]):
        raise InputError(
            Message("{name} must be one number, or one for each population", name=name)
        )
    return np.broadcast_to(array, counts.shape[:-1])[..., None]


def _used(ages: Ints, first: int, last: int, method: Message) -> NDArray[np.bool_]:
    used = (ages >= first) & (ages <= last)
    if used.sum() < 3:
        raise InputError(
            Message(
                "{method} needs three or more age groups from {first} to {last}",
                method=method,
                first=first,
                last=last,
            )
        )
    return used


def _points(ages: Ints, used: NDArray[np.bool_], **columns: Floats) -> pd.DataFrame:
    """Return `columns` and `used` by age, and by `row` too if there are many populations."""
    values = np.broadcast_arrays(*columns.values(), used)
    index = pd.Index(ages, name="age")
    if values[0].ndim > 1:
        index = pd.MultiIndex.from_product([pd.RangeIndex(values[0].size // ages.size), index])
        index = index.set_names(["row", "age"])
    return pd.DataFrame(dict(zip([*columns, "used"], map(np.ravel, values), strict=True)), index)


def _positive(values: Floats) -> Floats:
    return np.where(values > 0, values, np.nan)


def _sum(values: np.ndarray) -> Floats:
    """Add up by age in one fixed order, so that no digit depends on the other populations."""
    return np.cumsum(values, axis=-1)[..., -1:]


def _mean(values: Floats) -> Floats:
    return _sum(values) / values.shape[-1]
