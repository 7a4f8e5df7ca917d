"""Completeness of adult death registration, from registered deaths and one or two censuses.

All the methods assume a population closed to migration, whose ages are well reported and whose
deaths are registered to the same extent at every adult age. With one census it must be stable too.
Completeness is relative to the census: 0.8 means that the observed death rates are 80% of the true
ones, and it can exceed 1.

`age` holds lower bounds and the last group is open. Groups finer than five years are added up.
With one census, ten-year groups are accepted, and `deaths` are per year, centred on its date. With
two, `population` is the first, `second` comes `years` later, and `deaths` are the mean in between.
"""

from collections.abc import Callable
from statistics import median
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError
from cr_mortality.methods._arrays import (
    Floats,
    Ints,
    age_grid,
    counts_by_age,
    five_year_groups,
    number,
)
from cr_mortality.methods._labels import checks_labels

_GROWTH_RANGE = (-0.03, 0.07)


class Completeness(NamedTuple):
    """The share of deaths registered, the yearly growth rate, and the diagnostic plot's points.

    `points` is indexed by age. Its column `used` marks the ages that the estimate rests on.
    """

    completeness: float
    growth: float
    points: pd.DataFrame


class Intercensal(NamedTuple):
    """As `Completeness`, but with `coverage`: the first census's over the second's."""

    completeness: float
    coverage: float
    points: pd.DataFrame


@checks_labels("population", "deaths", instead="completeness")
def growth_balance(
    age: ArrayLike, population: ArrayLike, deaths: ArrayLike, *, first: int = 10, last: int = 65
) -> Completeness:
    """Estimate completeness c and growth r by Brass's growth balance, b(x+) = r + d(x+) / c.

    b(x+) is the number reaching age x in a year, and d(x+) the registered deaths at x and over,
    both per person aged x and over. The line goes through the points for x from `first` to
    `last`, with the ratio of their standard deviations as its slope, since both carry error.

    `points` has `death_rate` (horizontal), `entry_rate` (vertical), `fitted` and `used`. Where
    the assumptions hold the points lie on the line.

    The number reaching x is the geometric mean of the two adjacent groups, per year of age. That
    raises a true 0.8 to 0.805 at an e0 of 70, 0.808 at 60 (0.827 in ten-year groups), and up to
    0.817 at 40.
    """
    ages, N, D = _groups(age, population, deaths, "the growth balance")
    n = np.diff(ages)
    x, density = ages[1:-1], N[:-1] / n
    weight = n[1:] / (n[:-1] + n[1:])  # geometric interpolation between the groups' midpoints
    reaching = density[:-1] ** weight * density[1:] ** (1 - weight)
    above = _sum_above(N)[1:-1]
    entry, death = reaching / above, _sum_above(D)[1:-1] / above
    used = _used(x, first, last, "the growth balance")
    growth, slope = _line(x[used], death[used], entry[used], "the population is far from stable")
    points = pd.DataFrame(
        {"death_rate": death, "entry_rate": entry, "fitted": growth + slope * death, "used": used},
        index=pd.Index(x, name="age"),
    )
    return Completeness(float(1 / slope), float(growth), points)


@checks_labels("population", "deaths", instead="completeness")
def preston_coale(
    age: ArrayLike,
    population: ArrayLike,
    deaths: ArrayLike,
    *,
    growth: float | None = None,
    e_open: float | None = None,
    first: int = 10,
    last: int = 65,
) -> Completeness:
    """Estimate completeness by the method of Preston, Coale, Trussell and Weinstein (1980).

    Those alive at an age are the deaths yet to come above it, which in a stable population are
    today's deaths grown at the rate r: N(x) = N(x+n)·exp(nr) + D·exp(nr/2). Completeness is the
    median, over groups that start from `first` to `last`, of that population over the census's.

    `growth` is r; by default, the rate that leaves the ratios without a trend by age. The open
    group starts the recursion with D·(exp(re) − (re)²/6) if its life expectancy `e_open` is
    given, and otherwise with its own balance, D + r·c·population.

    `points` has `population`, `estimated`, their `ratio`, the `cumulative_ratio` from each age to
    the open one, and `used`. Where the assumptions hold the ratios are level; too high a growth
    rate makes them fall with age.

    The default start and the search for r are this compendium's, and are checked by simulation
    alone.
    """
    ages, N, D = _groups(age, population, deaths, "the Preston-Coale method")
    used = _used(ages[:-1], first, last, "the Preston-Coale method")
    _check_e_open(e_open)
    low, high = _GROWTH_RANGE

    from_middle = ages[:-1][used] - ages[:-1][used].mean()

    def trend(r: float) -> float:
        ratio = (_implied_population(ages, N, D, r, e_open, used) / N[:-1])[used]
        return float(from_middle @ ratio / ratio.sum())

    if growth is None:
        from scipy.optimize import brentq

        bracket = _first_fall(trend, np.linspace(low, high, 21))
        growth = float(brentq(trend, *bracket, xtol=1e-12))
    elif not low <= number(growth, "growth") <= high:
        raise InputError(
            f"growth must be a yearly rate from {low} to {high} (0.03 for 3%), not {growth}"
        )
    estimated = _implied_population(ages, N, D, growth, e_open, used)
    points = pd.DataFrame(
        {
            "population": N[:-1],
            "estimated": estimated,
            "ratio": estimated / N[:-1],
            "cumulative_ratio": _sum_above(estimated) / _sum_above(N[:-1]),
            "used": used,
        },
        index=pd.Index(ages[:-1], name="age"),
    )
    return Completeness(float(points["ratio"][used].median()), float(growth), points)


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
    """Estimate completeness c by Hill's (1987) balance, b(x+) − r(x+) = k + d(x+) / c.

    It is `growth_balance` with the growth r(x+) of each open-ended group measured between the
    censuses. The intercept k is the false growth that comes of a change in their coverage:
    `coverage` is exp(k·years). Completeness is relative to their mean coverage.

    `points` has `death_rate` (horizontal), `entry_less_growth` (vertical), `fitted` and `used`.

    The number reaching x is a fifth of the geometric mean of the first census's group below x and
    the second's group from x. The population aged x and over is the censuses' geometric mean. This
    and `extinct_generations` follow a spreadsheet in the repository timriffe/AdultCoverage.
    """
    method = "the generalised growth balance"
    ages, N1, N2, D = _two_censuses(age, population, second, deaths, years, method)
    x, above1, above2 = ages[1:-1], _sum_above(N1)[1:-1], _sum_above(N2)[1:-1]
    exposure = np.sqrt(above1 * above2)
    death = _sum_above(D)[1:-1] / exposure
    residual = _birthdays(N1, N2) / exposure - np.log(above2 / above1) / years
    used = _used(x, first, last, method)
    k, slope = _line(x[used], death[used], residual[used], "check the censuses' order and dates")
    points = pd.DataFrame(
        {
            "death_rate": death,
            "entry_less_growth": residual,
            "fitted": k + slope * death,
            "used": used,
        },
        index=pd.Index(x, name="age"),
    )
    return Intercensal(1 / slope, float(np.exp(k * years)), points)


@checks_labels("population", "second", "deaths", instead="completeness")
def extinct_generations(
    age: ArrayLike,
    population: ArrayLike,
    second: ArrayLike,
    deaths: ArrayLike,
    *,
    years: float,
    coverage: float = 1.0,
    e_open: float | None = None,
    first: int = 10,
    last: int = 65,
) -> Intercensal:
    """Estimate completeness by Bennett and Horiuchi's (1981, 1984) synthetic extinct generations.

    It is `preston_coale` with each group's own growth r between the censuses:
    N(x) = N(x+5)·exp(5r) + D·exp(2.5r). Completeness is the mean, for x from `first` to `last`, of
    N(x) over the number who reach x in a year according to the censuses. The open group is
    treated as in `preston_coale`.

    The first census is divided by `coverage`, so completeness is relative to the second. The
    `coverage` of `generalised_growth_balance` makes this the hybrid of the two methods.

    `points` has `birthdays`, `estimated`, their `ratio` and `used`. Where the assumptions hold the
    ratios are level; a wrong `coverage`, or migration, tilts them.
    """
    method = "the method of extinct generations"
    ages, N1, N2, D = _two_censuses(age, population, second, deaths, years, method)
    _check_e_open(e_open)
    if not number(coverage, "coverage") > 0:
        raise InputError(f"coverage must be a positive ratio, such as 0.98, not {coverage}")
    N1 = N1 / coverage
    r, birthdays = np.log(N2 / N1) / years, _birthdays(N1, N2)
    used = _used(ages[1:-1], first, last, method)
    grown = np.append(0, np.cumsum(5 * r[:-1]))  # from the first age to each later one

    def from_open(reaching_open: float) -> Floats:
        future = np.append(D[:-1] * np.exp(2.5 * r[:-1]), reaching_open) * np.exp(grown)
        return (_sum_above(future) * np.exp(-grown))[1:-1]

    if e_open is not None:
        start = _reaching_open(D[-1], r[-1], e_open)
    else:
        # The mean ratio is linear in the open group's entrants, and so in c: c = a + b·c.
        increase = r[-1] * np.sqrt(N1[-1] * N2[-1])
        a = (from_open(D[-1]) / birthdays)[used].mean()
        b = (from_open(D[-1] + increase) / birthdays)[used].mean() - a
        start = D[-1] + increase * a / (1 - b) if b < 1 else np.nan
    if not start > 0:
        raise InputError(
            f"{method} has no answer when the open group {ages[-1]}+ grows by {r[-1]:.1%} a "
            "year: check the censuses' order and dates"
        )
    estimated = from_open(start)
    ratio = estimated / birthdays
    points = pd.DataFrame(
        {"birthdays": birthdays, "estimated": estimated, "ratio": ratio, "used": used},
        index=pd.Index(ages[1:-1], name="age"),
    )
    return Intercensal(float(ratio[used].mean()), float(coverage), points)


def _line(ages: Ints, death: Floats, entry: Floats, advice: str) -> tuple[float, float]:
    """Return the intercept and slope of a growth balance."""
    if np.ptp(death) < 1e-12 or np.cov(entry, death)[0, 1] <= 0:
        raise InputError(
            f"from age {ages[0]} to {ages[-1]} the entry rate does not rise with the death rate, "
            f"so the growth balance has no answer: {advice}"
        )
    slope = entry.std() / death.std()
    return float(entry.mean() - slope * death.mean()), float(slope)


def _birthdays(N1: Floats, N2: Floats) -> Floats:
    """Return the number who reach the start of each closed group but the first, in a year."""
    return np.sqrt(N1[:-2] * N2[1:-1]) / 5


def _check_e_open(e_open: float | None) -> None:
    if e_open is not None and not 0 < number(e_open, "e_open") < 100:
        raise InputError(f"e_open must be a life expectancy in years, not {e_open}")


def _reaching_open(deaths: float, r: float, e_open: float) -> float:
    return float(deaths * (np.exp(r * e_open) - (r * e_open) ** 2 / 6))


def _first_fall(trend: Callable[[float], float], rates: Floats) -> tuple[float, float]:
    """Return the neighbouring rates between which the trend of the ratios turns negative."""
    rising = None
    for rate in rates:
        try:
            slope = trend(rate)
        except InputError:  # this rate is impossible for the open group; another may do
            rising = None
            continue
        if slope > 0:
            rising = rate
        elif rising is not None:
            return rising, rate
    raise InputError(
        f"no growth rate from {rates[0]:.0%} to {rates[-1]:.0%} levels the Preston-Coale ratios: "
        "the population is far from stable. Give `growth` to see them"
    )


def _implied_population(
    ages: Ints, N: Floats, D: Floats, r: float, e_open: float | None, used: NDArray[np.bool_]
) -> Floats:
    """Return the population of each closed group that the registered deaths imply."""
    n = np.diff(ages)
    grown, discounted = np.exp(r * (ages + np.append(n / 2, 0))), np.exp(-r * ages)

    def from_open(reaching_open: float) -> Floats:
        reaching = _sum_above(np.append(D[:-1], reaching_open) * grown) * discounted
        return n * (reaching[:-1] + reaching[1:]) / 2

    if e_open is not None:
        start = _reaching_open(D[-1], r, e_open)
    else:
        # Each ratio is linear in the open group's entrants, and so in c: ratio = a + b·c.
        a = (from_open(D[-1]) / N[:-1])[used]
        b = (from_open(D[-1] + r * N[-1]) / N[:-1])[used] - a
        start = D[-1] + r * N[-1] * _fixed_median(a, b)
    if not start > 0:
        raise InputError(
            f"a growth rate of {r:g} does not suit the open group {ages[-1]}+: "
            "try another `growth` or `e_open`"
        )
    return from_open(start)


def _fixed_median(a: Floats, b: Floats) -> float:
    """Return the c that equals the median of a + b·c, or NaN if there is none."""
    c = median(a.tolist())  # on a dozen values, far quicker than NumPy's
    for _ in range(500):
        c, previous = median((a + b * c).tolist()), c
        if abs(c - previous) <= 1e-13 * abs(c):
            return c
        if abs(c) > 1e6:
            break
    return np.nan


def _groups(
    age: ArrayLike, population: ArrayLike, deaths: ArrayLike, method: str, widest: int = 10
) -> tuple[Ints, Floats, Floats]:
    ages = age_grid(age)
    both = [counts_by_age(ages, population, "population"), counts_by_age(ages, deaths, "deaths")]
    ages, (N, D) = five_year_groups(ages, np.stack(both), method, widest=widest)
    for values, name in ((N, "population"), (D[-1:], "deaths")):
        if not values.all():
            empty = ages[-values.size :][values == 0][0]
            raise InputError(
                f"{method} needs some {name} in the group that starts at age {empty}: "
                "merge it with a neighbour, or lower the open age"
            )
    return ages, N, D


def _two_censuses(
    age: ArrayLike,
    population: ArrayLike,
    second: ArrayLike,
    deaths: ArrayLike,
    years: float,
    method: str,
) -> tuple[Ints, Floats, Floats, Floats]:
    if not 0 < number(years, "years") <= 50:
        raise InputError(f"years must be the time between the censuses, such as 10, not {years}")
    later = counts_by_age(age_grid(age), second, "the second census")
    ages, N1, D = _groups(age, population, deaths, method, widest=5)
    _, N2, _ = _groups(age, later, deaths, method, widest=5)
    return ages, N1, N2, D


def _used(ages: Ints, first: int, last: int, method: str) -> NDArray[np.bool_]:
    used = (ages >= first) & (ages <= last)
    if used.sum() < 3:
        raise InputError(f"{method} needs three or more age groups from {first} to {last}")
    return used


def _sum_above(values: Floats) -> Floats:
    return np.cumsum(values[::-1])[::-1]
