"""Graduation of single-age death rates: Stata's lowess, and laws of old-age mortality.

Every function works along the last axis, which is age, so one schedule, many groups and a
bootstrap share the same code. Rates are deaths per person-year.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError
from cr_mortality.methods._labels import checks_labels

__all__ = [
    "Law",
    "fit_gompertz",
    "fit_kannisto",
    "gompertz_from_rates",
    "lowess",
    "lowess_reach",
    "pooled_rates",
    "splice",
]

_Floats = NDArray[np.float64]
_Name = Literal["Gompertz", "Kannisto"]
_MAX_STEPS = 200


@dataclass(frozen=True)
class Law:
    """A line in age, `intercept + slope * (x - origin)`, with its standard errors.

    The line is ln m under Gompertz's law and ln(m / (1 - m)) under Kannisto's. `origin` is the
    age at which the intercept stands, on the scale of the ages that were fitted: with ages in
    completed years, origin 60 means the rate between the 60th and the 61st birthday. The
    coefficients have one value per schedule.
    """

    name: _Name
    origin: float
    intercept: _Floats
    slope: _Floats
    intercept_se: _Floats
    slope_se: _Floats

    def rates(self, age: ArrayLike) -> _Floats:
        """The law's death rates at `age`, which becomes the last axis."""
        x = np.asarray(age, dtype=float) - self.origin
        line = np.asarray(self.intercept)[..., None] + np.asarray(self.slope)[..., None] * x
        return np.exp(_log_rate(self.name, line))


def lowess_reach(points: int, bandwidth: float) -> int:
    """How many points on each side enter a window of Stata's lowess: ⌊(N·bw - 0.5) / 2⌋."""
    if not 0 < bandwidth <= 1:
        raise InputError(f"bandwidth must be above 0 and at most 1, not {bandwidth:g}")
    if points < 3:
        raise InputError(f"lowess needs at least 3 points and has {points}")
    reach = math.floor((points * bandwidth - 0.5) / 2 + 1e-9)
    if reach < 1:
        raise InputError(
            f"lowess has too few points: bandwidth {bandwidth:g} of {points} points leaves a "
            f"window without neighbours. Set bandwidth to at least "
            f"{math.ceil(2500 / points) / 1000:g}"
        )
    return reach


@checks_labels("y", age="x", instead="graduate")
def lowess(x: ArrayLike, y: ArrayLike, bandwidth: float, *, mean: bool = False) -> _Floats:
    """Smooth `y` against increasing `x` as Stata's `lowess` command does.

    Point i gets the value of a weighted least-squares line (or, with `mean`, the weighted mean)
    of points i - k to i + k, where k is `lowess_reach`. The window is cut short at the ends,
    not shifted. Weights are tricube in the distance over 1.0001 times the window's largest
    distance, and there are no robustness passes. Other programs' lowess gives other numbers.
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


@checks_labels("mx", instead="graduate")
def gompertz_from_rates(age: ArrayLike, mx: ArrayLike, *, origin: float = 0) -> Law:
    """Fit ln m = intercept + slope·(age - origin) by ordinary least squares.

    For rates that come without counts. Every age weighs the same, however few deaths lie
    behind it, so prefer `fit_gompertz` where deaths and exposure are known.
    """
    age, mx = _schedules(age, mx=mx)
    if age.size < 3:
        raise InputError(f"a Gompertz line needs rates at 3 ages or more and has {age.size}")
    _refuse(age, mx <= 0, "the rate is not above zero, so it has no logarithm")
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
    """Fit ln m = intercept + slope·(age - origin) by Poisson regression.

    Deaths are Poisson with mean m times `exposure` (person-years), and may be fractional. Ages
    without deaths count; ages without exposure carry no information. The standard errors
    assume Poisson variation and no more.
    """
    return _fit_poisson("Gompertz", age, deaths, exposure, origin)


@checks_labels("deaths", "exposure", instead="graduate")
def fit_kannisto(
    age: ArrayLike, deaths: ArrayLike, exposure: ArrayLike, *, origin: float = 0
) -> Law:
    """Fit ln(m / (1 - m)) = intercept + slope·(age - origin) by Poisson maximum likelihood.

    Kannisto's logistic law follows Gompertz's while rates are low and levels off towards one
    death per person-year. The data are as for `fit_gompertz`.

    Source: Thatcher, Kannisto and Vaupel (1998), The Force of Mortality at Ages 80 to 120, as cited
    in the documentation of the R package MortCast.
    """
    return _fit_poisson("Kannisto", age, deaths, exposure, origin)


@checks_labels("observed", "model", instead="graduate", stacked=True)
def splice(
    age: ArrayLike, observed: ArrayLike, model: ArrayLike, *, start: int, blend: int = 0
) -> _Floats:
    """Observed rates, then the model's from age `start`, with their mean in the `blend` years
    before it. Observed rates may be missing (NaN) from `start` on."""
    age = np.asarray(age)
    observed, model = np.asarray(observed, dtype=float), np.asarray(model, dtype=float)
    if blend < 0:
        raise InputError(f"blend must be zero or more years, not {blend}")
    younger = np.where(age >= start - blend, (observed + model) / 2, observed)
    rates = np.where(age >= start, model, younger)
    _refuse(age, ~np.isfinite(rates), f"the rate is missing (the model takes over at {start})")
    return rates


@checks_labels("deaths", "exposure", instead="graduate")
def pooled_rates(deaths: ArrayLike, exposure: ArrayLike) -> _Floats:
    """Rates above zero at every age, so that their logarithms can be smoothed.

    An age without deaths is pooled with the nearest age that has some (the older on a tie), and
    the ages of a pool share its rate. Other rates, and the total of deaths, do not change.
    """
    position = np.arange(np.shape(deaths)[-1])
    _, deaths, exposure = _counts(position, deaths, exposure, "position")
    some, far = deaths > 0, 2 * position.size
    if not some.any(axis=-1).all():
        raise InputError("there are no deaths at any age, so there are no rates to smooth")
    below = np.maximum.accumulate(np.where(some, position, -far), axis=-1)
    above = np.minimum.accumulate(np.where(some, position, far)[..., ::-1], axis=-1)[..., ::-1]
    nearest = np.where(position - below < above - position, below, above)
    pool = (np.arange(deaths.size).reshape(deaths.shape) - position + nearest).ravel()
    pooled_exposure = np.bincount(pool, weights=exposure.ravel())
    return (deaths.ravel()[pool] / pooled_exposure[pool]).reshape(deaths.shape)


def _log_rate(name: _Name, line: _Floats) -> _Floats:
    return line if name == "Gompertz" else -np.logaddexp(0, -line)


def _fit_poisson(
    name: _Name, age: ArrayLike, deaths: ArrayLike, exposure: ArrayLike, origin: float
) -> Law:
    """Fisher scoring on all schedules at once, which a bootstrap needs and scipy does not offer."""
    age, deaths, exposure = _counts(age, deaths, exposure)
    span = f"at ages {age[0]:g} to {age[-1]:g}" if age.size else "in an empty range of ages"
    if ((deaths > 0).sum(axis=-1) < 3).any():
        raise InputError(
            f"the {name} fit {span} needs deaths at 3 ages or more. "
            "Fit a wider range of ages, or pool years or areas"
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
            size = np.abs(level_step) + np.abs(slope_step) * np.abs(x).max()
            level = level + level_step / np.maximum(size, 1)
            slope = slope + slope_step / np.maximum(size, 1)
            if (size < 1e-9).all():
                break
        else:
            raise InputError(
                f"the {name} fit {span} does not converge. It needs more deaths, with rates that "
                "rise with age and are mostly below 1. Fit a wider range of ages, or pool years "
                "or areas"
            )
    shift = origin - age.mean()
    intercept_se = np.sqrt(1 / total + (shift - centre) ** 2 / spread)
    return Law(name, origin, level + slope * shift, slope, intercept_se, np.sqrt(1 / spread))


def _schedules(age: ArrayLike, _place: str = "age", **values: ArrayLike) -> list[_Floats]:
    """The ages and the named arrays, as finite floats of one shape with age on the last axis."""
    age = np.asarray(age, dtype=float)
    if age.ndim != 1 or not np.isfinite(age).all() or (np.diff(age) <= 0).any():
        raise InputError("the ages must be one list of increasing numbers, without repeats")
    arrays = [np.asarray(value, dtype=float) for value in values.values()]
    for name, array in zip(values, arrays, strict=True):
        if array.shape[-1:] != age.shape:
            raise InputError(f"{name} must have one value for each of the {age.size} ages")
        _refuse(age, ~np.isfinite(array), f"{name} is missing or infinite", _place)
    return [age, *np.broadcast_arrays(*arrays)]


def _counts(
    age: ArrayLike, deaths: ArrayLike, exposure: ArrayLike, place: str = "age"
) -> list[_Floats]:
    age, deaths, exposure = _schedules(age, place, deaths=deaths, exposure=exposure)
    _refuse(age, (deaths < 0) | (exposure < 0), "deaths or exposure are negative", place)
    _refuse(age, (deaths > 0) & (exposure == 0), "there are deaths but no exposure", place)
    return [age, deaths, exposure]


def _refuse(age: NDArray, bad: NDArray[np.bool_], cause: str, place: str = "age") -> None:
    if bad.any():
        raise InputError(f"{place} {age[np.argwhere(bad)[0, -1]]:g}: {cause}")
