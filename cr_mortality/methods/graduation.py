"""Graduation of single-age death rates: lowess, laws of old-age mortality, and the life table.

Every function works along the last axis, which is age, so one schedule, many tables and a
bootstrap share the same code. Rates are deaths per person-year.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import at_age
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.life_table import LifeTable, from_mx

__all__ = [
    "GOMPERTZ_SLOPE",
    "STEEP",
    "Law",
    "fit_gompertz",
    "fit_kannisto",
    "gompertz_from_rates",
    "join_to_model",
    "lowess",
    "lowess_reach",
    "pooled_rates",
    "single_age_table",
    "smooth_rates",
]

GOMPERTZ_SLOPE = 0.1  # the usual yearly rise of ln m at old ages: m doubles in seven years
STEEP = 1.5  # the rate past which those who die live less than half of the year
_Name = Literal["Gompertz", "Kannisto"]
_MAX_STEPS = 200


@dataclass(frozen=True)
class Law:
    """A law of old-age mortality, as a line in age: `intercept + slope * (x - origin)`.

    Attributes
    ----------
    name
        "Gompertz", whose line is ln m, or "Kannisto", whose line is ln(m / (1 - m)).
    origin
        The age at which the intercept stands, on the scale of the ages that were fitted. With ages
        in completed years, 60 means the rate between the 60th and the 61st birthday.
    intercept, slope, intercept_se, slope_se
        The coefficients and their standard errors, with one value for each schedule.

    Examples
    --------
    >>> law = gompertz_from_rates([60, 70, 80], [0.01, 0.03, 0.09])
    >>> law.rates([90, 100]).round(2)
    array([0.27, 0.81])
    """

    name: _Name
    origin: float
    intercept: Floats
    slope: Floats
    intercept_se: Floats
    slope_se: Floats

    def rates(self, age: ArrayLike) -> Floats:
        """Return the law's death rates at `age`, which becomes the last axis."""
        x = np.asarray(age, dtype=float) - self.origin
        line = np.asarray(self.intercept)[..., None] + np.asarray(self.slope)[..., None] * x
        return np.exp(_log_rate(self.name, line))


def lowess_reach(points: int, bandwidth: float) -> int:
    """Return how many points on each side enter a window of Stata's lowess.

    That is ⌊(points · bandwidth - 0.5) / 2⌋.

    Examples
    --------
    >>> lowess_reach(110, bandwidth=0.1)
    5
    """
    if not 0 < bandwidth <= 1:
        raise InputError(
            Message("bandwidth must be above 0 and at most 1, not {value:g}", value=bandwidth)
        )
    if points < 3:
        raise InputError(Message("lowess needs at least 3 points and has {n}", n=points))
    reach = math.floor((points * bandwidth - 0.5) / 2 + 1e-9)
    if reach < 1:
        raise InputError(
            Message(
                "lowess has too few points: bandwidth {value:g} of {n} points leaves a window "
                "without neighbours. Set bandwidth to at least {least!r}",
                value=bandwidth,
                n=points,
                least=math.ceil(2500 / points) / 1000,
            )
        )
    return reach


@checks_labels("y", age="x", instead="graduate")
def lowess(x: ArrayLike, y: ArrayLike, bandwidth: float, *, mean: bool = False) -> Floats:
    """Smooth `y` against `x` as Stata's `lowess` command does.

    Point i gets the value of a weighted least-squares line through points i - k to i + k, where k
    is `lowess_reach`. The window is cut short at the ends, not shifted. Weights are tricube in the
    distance over 1.0001 times the window's largest distance, and there are no robustness passes.
    Other programs' lowess gives other numbers.

    Parameters
    ----------
    x, y
        Increasing positions, such as ages, and the value at each.
    bandwidth
        The share of the points that each window holds.
    mean
        Take the window's weighted mean in place of the line.

    Examples
    --------
    >>> lowess([1, 2, 3, 4, 5], [1, 2, 6, 4, 5], bandwidth=1).round(1)
    array([1. , 2.9, 4.3, 4.9, 5. ])
    """
    x, y = _schedules(x, y=y)
    reach = lowess_reach(x.size, bandwidth)
    position = np.arange(x.size)
    inside = np.abs(position - position[:, None]) <= reach
    distance = np.where(inside, x - x[:, None], 0.0)
    scale = 1.0001 * np.abs(distance).max(axis=1, keepdims=True)
    weight = inside * (1 - np.abs(distance / scale) ** 3) ** 3
    weight /= weight.sum(axis=1, keepdims=True)
    if not mean:
        centre = (weight * distance).sum(axis=1, keepdims=True)
        spread = (weight * (distance - centre) ** 2).sum(axis=1, keepdims=True)
        weight *= 1 - centre * (distance - centre) / spread
    return y @ weight.T


def smooth_rates(age: ArrayLike, mx: ArrayLike, bandwidth: float, *, logs: bool) -> Floats:
    """Return the death rates `mx` after `lowess`, run on their logarithms if `logs`.

    Examples
    --------
    >>> smooth_rates([1, 2, 3, 4, 5], [0.1, 0.2, 0.6, 0.4, 0.5], 1, logs=True).round(2)
    array([0.1 , 0.22, 0.39, 0.48, 0.5 ])
    """
    if logs:
        return np.exp(lowess(age, np.log(mx), bandwidth))
    smoothed = lowess(age, mx, bandwidth)
    if (smoothed < 0).any():
        raise InputError(
            Message("a smoothed rate is negative. Set smooth_logs to true, or lower the bandwidth")
        )
    return smoothed


@checks_labels("mx", instead="graduate")
def gompertz_from_rates(age: ArrayLike, mx: ArrayLike, *, origin: float = 0) -> Law:
    """Fit ln m = intercept + slope·(age - origin) to the rates `mx` by ordinary least squares.

    For rates that come without counts. Every age weighs the same, however few deaths lie
    behind it, so prefer `fit_gompertz` where deaths and exposure are known.

    Examples
    --------
    >>> print(gompertz_from_rates([60, 70, 80], [0.01, 0.03, 0.09]).slope.round(3))
    0.11
    """
    age, mx = _schedules(age, mx=mx)
    if age.size < 3:
        raise InputError(
            Message("a Gompertz line needs rates at 3 ages or more and has {n}", n=age.size)
        )
    _refuse(age, mx <= 0, Message("the rate is not above zero, so it has no logarithm"))
    x, y = age - age.mean(), np.log(mx)
    level, slope = y.mean(axis=-1), y @ x / (x @ x)
    residual = y - level[..., None] - slope[..., None] * x
    variance = (residual**2).sum(axis=-1) / (age.size - 2)
    shift = origin - age.mean()
    intercept_se = np.sqrt(variance * (1 / age.size + shift**2 / (x @ x)))
    slope_se = np.sqrt(variance / (x @ x))
    return Law("Gompertz", origin, level + slope * shift, slope, intercept_se, slope_se)


@checks_labels("deaths", "exposure", instead="graduate")
def fit_gompertz(
    age: ArrayLike, deaths: ArrayLike, exposure: ArrayLike, *, origin: float = 0
) -> Law:
    """Fit Gompertz's law, ln m = intercept + slope·(age - origin), by Poisson regression.

    The standard errors assume Poisson variation and no more.

    Parameters
    ----------
    age
        The ages to fit, increasing.
    deaths
        Poisson counts with mean m times `exposure`. They may be fractional, or zero.
    exposure
        Person-years. An age without any carries no information.
    origin
        The age at which the intercept stands.

    Examples
    --------
    >>> law = fit_gompertz([60, 70, 80], [10, 30, 90], [1000, 1000, 1000])
    >>> print(law.slope.round(3), law.slope_se.round(3))
    0.11 0.014
    """
    return _fit_poisson("Gompertz", age, deaths, exposure, origin)


@checks_labels("deaths", "exposure", instead="graduate")
def fit_kannisto(
    age: ArrayLike, deaths: ArrayLike, exposure: ArrayLike, *, origin: float = 0
) -> Law:
    """Fit ln(m / (1 - m)) = intercept + slope·(age - origin) by Poisson maximum likelihood.

    Kannisto's logistic law follows Gompertz's while rates are low and levels off towards one
    death per person-year. The parameters are those of `fit_gompertz`.

    Source: Thatcher, Kannisto and Vaupel (1998), The Force of Mortality at Ages 80 to 120, as cited
    in the documentation of the R package MortCast.

    Examples
    --------
    >>> fit_kannisto([80, 90, 100], [100, 250, 500], [1000, 1000, 1000]).rates([110, 120]).round(2)
    array([0.75, 0.9 ])
    """
    return _fit_poisson("Kannisto", age, deaths, exposure, origin)


@checks_labels("observed", "model", instead="graduate", stacked=True)
def join_to_model(
    age: ArrayLike, observed: ArrayLike, model: ArrayLike, *, start: int, blend: int = 0
) -> Floats:
    """Return the `observed` rates at the younger ages, and the `model`'s at the older.

    Parameters
    ----------
    age, observed, model
        Ages, and two schedules of rates. Observed rates may be missing (NaN) from `start` on.
    start
        The first age that takes the model's rate.
    blend
        How many years before `start` take the mean of the two.

    Examples
    --------
    >>> join_to_model([83, 84, 85], [0.1, 0.1, 0.1], [0.2, 0.2, 0.2], start=85, blend=1)
    array([0.1 , 0.15, 0.2 ])
    """
    age = np.asarray(age)
    observed, model = np.asarray(observed, dtype=float), np.asarray(model, dtype=float)
    if blend < 0:
        raise InputError(Message("blend must be zero or more years, not {value}", value=blend))
    younger = np.where(age >= start - blend, (observed + model) / 2, observed)
    rates = np.where(age >= start, model, younger)
    missing = Message("the rate is missing (the model takes over at {age})", age=start)
    _refuse(age, ~np.isfinite(rates), missing)
    return rates


@checks_labels("deaths", "exposure", instead="graduate")
def pooled_rates(deaths: ArrayLike, exposure: ArrayLike) -> Floats:
    """Return `deaths` over `exposure`, above zero at every age, so that they have logarithms.

    An age without deaths is pooled with the nearest age that has some (the older on a tie), and
    the ages of a pool share its rate. Other rates, and the total of deaths, do not change.

    Examples
    --------
    >>> pooled_rates([1, 0, 4], [100, 100, 100])
    array([0.01, 0.02, 0.02])
    """
    position = np.arange(np.shape(deaths)[-1])
    _, deaths, exposure = _counts(None, deaths, exposure)
    some, far = deaths > 0, 2 * position.size
    if not some.any(axis=-1).all():
        raise InputError(Message("there are no deaths at any age, so there are no rates to smooth"))
    below = np.maximum.accumulate(np.where(some, position, -far), axis=-1)
    above = np.minimum.accumulate(np.where(some, position, far)[..., ::-1], axis=-1)[..., ::-1]
    nearest = np.where(position - below < above - position, below, above)
    pool = (np.arange(deaths.size).reshape(deaths.shape) - position + nearest).ravel()
    pooled_exposure = np.bincount(pool, weights=exposure.ravel())
    return (deaths.ravel()[pool] / pooled_exposure[pool]).reshape(deaths.shape)


@checks_labels("mx", instead="graduate")
def single_age_table(
    age: ArrayLike, mx: ArrayLike, *, a0: ArrayLike | None, closure: float | None, sex: ArrayLike
) -> LifeTable:
    """Return the life table of single-age rates, in which those who die live half of the year.

    A half would give q > 1 once m > 2, so past `STEEP` they live 1 / (m + 0.5) years. That rule is
    this compendium's. It meets the half there, and tends to 1 / m as under a constant hazard.

    Parameters
    ----------
    age, mx
        Single ages, the last of them open, and the death rate at each.
    a0
        Years lived by infants who die, for all tables or for each. With None they follow Andreev
        and Kingkade's rule.
    closure
        Life expectancy at the last age. With None it is 1 / m.
    sex
        "male", "female" or "total", for all tables or for each.

    Examples
    --------
    >>> single_age_table([98, 99, 100], [0.4, 2, 2], a0=None, closure=None, sex="total").ax
    array([0.5, 0.4, 0.5])
    """
    mx = np.asarray(mx, dtype=float)
    ax = np.where(mx <= STEEP, 0.5, 1 / (mx + 0.5))
    ax = np.where(np.asarray(age) == 0, np.nan if a0 is None else np.asarray(a0)[..., None], ax)
    return from_mx(age, mx, ax=ax, closure=closure, sex=sex)


def _log_rate(name: _Name, line: Floats) -> Floats:
    return line if name == "Gompertz" else -np.logaddexp(0, -line)


def _fit_poisson(
    name: _Name, age: ArrayLike, deaths: ArrayLike, exposure: ArrayLike, origin: float
) -> Law:
    """Fisher scoring on all schedules at once, which a bootstrap needs and scipy does not offer."""
    age, deaths, exposure = _counts(age, deaths, exposure)
    if not age.size:
        raise InputError(Message("the {law} fit has an empty range of ages", law=name))
    which = {"law": name, "first": age[0], "last": age[-1]}
    if ((deaths > 0).sum(axis=-1) < 3).any():
        raise InputError(
            Message(
                "the {law} fit at ages {first:g} to {last:g} needs deaths at 3 ages or more. Fit a "
                "wider range of ages, or pool years or areas",
                **which,
            )
        )
    x = age - age.mean()
    level = np.log(np.minimum(deaths.sum(axis=-1) / exposure.sum(axis=-1), 0.5))
    slope = np.zeros_like(level)
    with np.errstate(all="ignore"):
        for _ in range(_MAX_STEPS):
            mx = np.exp(_log_rate(name, level[..., None] + slope[..., None] * x))
            gradient = 1.0 if name == "Gompertz" else 1 - mx  # of ln m, along the line
            score, weight = (deaths - exposure * mx) * gradient, exposure * mx * gradient**2
            total = weight.sum(axis=-1)
            centre = weight @ x / total
            centred = x - centre[..., None]
            spread = (weight * centred**2).sum(axis=-1)
            slope_step = (score * centred).sum(axis=-1) / spread
            level_step = score.sum(axis=-1) / total - centre * slope_step
            # No step moves the line by more than 1 at any age, so a poor start cannot overshoot.
            # A line that has converged waits, so that it ends the same alone as among others.
            size = np.abs(level_step) + np.abs(slope_step) * np.abs(x).max()
            if (converged := size < 1e-9).all():
                level, slope = level + level_step, slope + slope_step
                break
            damping = np.where(converged, np.inf, np.maximum(size, 1))
            level, slope = level + level_step / damping, slope + slope_step / damping
        else:
            raise InputError(
                Message(
                    "the {law} fit at ages {first:g} to {last:g} does not converge. It needs more "
                    "deaths, with rates that rise with age and are mostly below 1. Fit a wider "
                    "range of ages, or pool years or areas",
                    **which,
                )
            )
    shift = origin - age.mean()
    intercept_se = np.sqrt(1 / total + (shift - centre) ** 2 / spread)
    return Law(name, origin, level + slope * shift, slope, intercept_se, np.sqrt(1 / spread))


def _schedules(age: ArrayLike | None, **values: ArrayLike) -> list[Floats]:
    """Return the ages and the named arrays, as finite floats of one shape with age last.

    Without ages, the positions 0, 1, … stand for them.
    """
    arrays = [np.asarray(value, dtype=float) for value in values.values()]
    x = np.asarray(range(arrays[0].shape[-1]) if age is None else age, dtype=float)
    if x.ndim != 1 or not np.isfinite(x).all() or (np.diff(x) <= 0).any():
        raise InputError(
            Message("the ages must be one list of increasing numbers, without repeats")
        )
    for name, array in zip(values, arrays, strict=True):
        if array.shape[-1:] != x.shape:
            raise InputError(
                Message("{name} must have one value for each of the {n} ages", name=name, n=x.size)
            )
        _refuse(age, ~np.isfinite(array), Message("{name} is missing or infinite", name=name))
    return [x, *np.broadcast_arrays(*arrays)]


def _counts(age: ArrayLike | None, deaths: ArrayLike, exposure: ArrayLike) -> list[Floats]:
    x, deaths, exposure = _schedules(age, deaths=deaths, exposure=exposure)
    _refuse(age, (deaths < 0) | (exposure < 0), Message("deaths or exposure are negative"))
    _refuse(age, (deaths > 0) & (exposure == 0), Message("there are deaths but no exposure"))
    return [x, deaths, exposure]


def _refuse(age: ArrayLike | None, bad: NDArray[np.bool_], cause: Message) -> None:
    """Raise for the first `bad` value, naming its age or, without ages, its position."""
    if not bad.any():
        return
    position = np.argwhere(bad)[0, -1]
    if age is None:
        raise InputError(Message("position {position}: {cause}", position=position, cause=cause))
    at = np.asarray(age, dtype=float)[position]
    raise InputError(at_age(at, cause))
