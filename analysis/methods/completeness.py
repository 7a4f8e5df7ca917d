"""Completeness of adult death registration, from one census and one year's deaths.

Both methods assume a stable population, closed to migration, whose ages are well reported and
whose deaths are registered to the same extent at every adult age. Completeness is relative to the
census: 0.8 means that the observed death rates are 80% of the true ones, and it can exceed 1.

`age` holds lower bounds and the last group is open. Groups finer than five years are added up;
ten-year groups are accepted. `deaths` are per year, centred on the date of `population`.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from analysis.errors import InputError
from analysis.methods._arrays import (
    Floats,
    Ints,
    age_grid,
    counts_by_age,
    five_year_groups,
    number,
)
from analysis.methods._labels import checks_labels

_GROWTH_RANGE = (-0.03, 0.07)


class Completeness(NamedTuple):
    """The share of deaths registered, the yearly growth rate, and the diagnostic plot's points.

    `points` is indexed by age. Its column `used` marks the ages that the estimate rests on.
    """

    completeness: float
    growth: float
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
    """
    ages, N, D = _groups(age, population, deaths, "the growth balance")
    n = np.diff(ages)
    x, density = ages[1:-1], N[:-1] / n
    weight = n[1:] / (n[:-1] + n[1:])  # geometric interpolation between the groups' midpoints
    reaching = density[:-1] ** weight * density[1:] ** (1 - weight)
    above = _sum_above(N)[1:-1]
    entry, death = reaching / above, _sum_above(D)[1:-1] / above
    used = _used(x, first, last, "the growth balance")
    b, d = entry[used], death[used]
    if np.ptp(d) < 1e-12 or np.cov(b, d)[0, 1] <= 0:
        raise InputError(
            f"from age {first} to {last} the entry rate does not rise with the death rate, so the "
            "growth balance has no answer: the population is far from stable"
        )
    slope = b.std() / d.std()
    growth = b.mean() - slope * d.mean()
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
    """
    ages, N, D = _groups(age, population, deaths, "the Preston-Coale method")
    used = _used(ages[:-1], first, last, "the Preston-Coale method")
    if e_open is not None and not 0 < number(e_open, "e_open") < 100:
        raise InputError(f"e_open must be a life expectancy in years, not {e_open}")
    low, high = _GROWTH_RANGE

    def trend(r: float) -> float:
        ratio = (_implied_population(ages, N, D, r, e_open, used) / N[:-1])[used]
        return float(np.cov(ages[:-1][used], ratio / ratio.mean())[0, 1])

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

    def from_open(reaching_open: float) -> Floats:
        future = np.append(D[:-1], reaching_open) * np.exp(r * (ages + np.append(n / 2, 0)))
        reaching = _sum_above(future) * np.exp(-r * ages)
        return n * (reaching[:-1] + reaching[1:]) / 2

    if e_open is not None:
        start = D[-1] * (np.exp(r * e_open) - (r * e_open) ** 2 / 6)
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
    c = float(np.median(a))
    for _ in range(500):
        c, previous = float(np.median(a + b * c)), c
        if abs(c - previous) <= 1e-13 * abs(c):
            return c
        if abs(c) > 1e6:
            break
    return np.nan


def _groups(
    age: ArrayLike, population: ArrayLike, deaths: ArrayLike, method: str
) -> tuple[Ints, Floats, Floats]:
    ages = age_grid(age)
    both = [counts_by_age(ages, population, "population"), counts_by_age(ages, deaths, "deaths")]
    ages, (N, D) = five_year_groups(ages, np.stack(both), method, widest=10)
    for values, name in ((N, "population"), (D[-1:], "deaths")):
        if not values.all():
            empty = ages[-values.size :][values == 0][0]
            raise InputError(
                f"{method} needs some {name} in the group that starts at age {empty}: "
                "merge it with a neighbour, or lower the open age"
            )
    return ages, N, D


def _used(ages: Ints, first: int, last: int, method: str) -> NDArray[np.bool_]:
    used = (ages >= first) & (ages <= last)
    if used.sum() < 3:
        raise InputError(f"{method} needs three or more age groups from {first} to {last}")
    return used


def _sum_above(values: Floats) -> Floats:
    return np.cumsum(values[::-1])[::-1]
