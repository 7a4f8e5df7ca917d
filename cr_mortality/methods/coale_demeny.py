"""Coale and Demeny's regional model life tables, generated from their regressions.

A table is named by its `family`, its `sex` ("female", "male" or "total") and its level. Level k
has a female life expectancy of 17.5 + 2.5·k years, for k from 1 to 24; fractional levels come
from the same regressions, not from interpolation. "total" has 105 male births per 100 female.

For each family, sex and age group to 75-79 there are two regressions on an index e close to e10:

    q = A + B e,    log10(10,000 q) = A' + B' e

They cross twice. The linear one serves at higher mortality than both crossings, the logarithmic one
at lower, and their mean in between. Men's index is linear in women's. ax is the family's under age
5 and then 2.5, and T80 = l80 (3.725 + 0.0000625 l80) on a radix of 100,000. l2 and l3 are weighted
means of l1 and l5.

The tables are checked to age 20 against a public copy of those in the United Nations' Step-by-Step
Guide to the Estimation of Child Mortality (1990). Only women's l at 1, 5, 10, 15 and 20 are an
independent check, since the male index and the weights were recovered from that copy. The R package
demogR has other ax and goes on past 80, so its e80 differs by up to 1.07 years.
"""

from collections.abc import Callable
from functools import cache, lru_cache

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.methods._arrays import Floats, number, whole_ages
from cr_mortality.methods.constants import constant
from cr_mortality.methods.life_table import from_lx

FAMILIES = ("west", "north", "east", "south")

_AGE = np.array([0, 1, *range(5, 85, 5)])
_WIDTH = np.diff(_AGE)
_SURVIVAL_AGES = np.array([0, 1, 2, 3, *range(5, 85, 5)])
_LEVELS = (1, 24)
_BIRTHS = {"female": {"female": 1.0}, "male": {"male": 1.0}, "total": {"female": 1.0, "male": 1.05}}


def coale_demeny_table(
    family: str,
    sex: str,
    *,
    level: float | None = None,
    e0: float | None = None,
    survival: tuple[int, float] | None = None,
) -> pd.DataFrame:
    """Return the life table at ages 0, 1, 5, …, 80+ that has one of `level`, `e0` or `survival`.

    `survival` is an age and the proportion surviving to it, such as (5, 0.88).
    """
    if sum(entry is not None for entry in (level, e0, survival)) != 1:
        raise InputError("give exactly one of level, e0 and survival")
    _check_names(family, sex)
    index = _index_for(family, sex, e0, survival) if level is None else _index_at(family, level)
    lx, Lx = _columns(family, sex, index)
    ax = (Lx[:-1] - _WIDTH * lx[1:]) / -np.diff(lx)
    table = from_lx(_AGE, 100_000 * lx, ax=np.append(ax, np.nan), closure=Lx[-1] / lx[-1], sex=sex)
    return table.frame()


def coale_demeny_level(
    family: str, sex: str, *, e0: float | None = None, survival: tuple[int, float] | None = None
) -> float:
    """Return the level, from 1 to 24, whose table has `e0` or `survival` = (age, proportion)."""
    if (e0 is None) == (survival is None):
        raise InputError("give exactly one of e0 and survival")
    _check_names(family, sex)
    female_e0 = _columns(family, "female", _index_for(family, sex, e0, survival))[1].sum()
    return float(np.clip((female_e0 - 17.5) / 2.5, *_LEVELS))


def coale_demeny_survivors(family: str, sex: str, level: float, age: ArrayLike) -> Floats:
    """Return the proportion surviving to each `age` among 0, 1, 2, 3, 5, 10, …, 80."""
    _check_names(family, sex)
    return _survivors(family, sex, _index_at(family, level))[_positions(age)]


def _check_names(family: str, sex: str) -> None:
    if family not in FAMILIES:
        raise InputError(f"family must be one of {', '.join(FAMILIES)}, not {family!r}")
    if sex not in tuple(_BIRTHS):
        raise InputError(f"sex must be one of {', '.join(_BIRTHS)}, not {sex!r}")


def _positions(age: ArrayLike) -> np.ndarray:
    ages = whole_ages(age)
    absent = np.setdiff1d(ages, _SURVIVAL_AGES)
    if absent.size:
        raise InputError(
            f"the Coale-Demeny tables have ages 0, 1, 2, 3, 5, 10, …, 80, but not {absent[0]}"
        )
    return np.searchsorted(_SURVIVAL_AGES, ages)


def _index_at(family: str, level: float) -> float:
    """Return the regressions' argument for women, which is close to their e10."""
    level = number(level, "level")
    if not _LEVELS[0] <= level <= _LEVELS[1]:
        raise InputError(f"level must be from {_LEVELS[0]} to {_LEVELS[1]}, not {level:g}")
    return _solve_level(family, level)


@lru_cache(maxsize=1024)
def _solve_level(family: str, level: float) -> float:
    return _root(lambda e: _columns(family, "female", e)[1].sum() - (17.5 + 2.5 * level), 15, 85)


def _index_for(
    family: str, sex: str, e0: float | None, survival: tuple[int, float] | None
) -> float:
    if e0 is not None:
        name, target, at = "e0", number(e0, "e0"), None
    elif survival is not None and np.shape(survival) == (2,) and survival[0] != 0:
        name, target = f"l{survival[0]}", number(survival[1], "survival")
        at = _positions(survival[0])
    else:
        raise InputError("survival must be an age above 0 and a proportion, such as (5, 0.88)")

    def value(index: float) -> float:
        if at is None:
            return float(_columns(family, sex, index)[1].sum())
        return float(_survivors(family, sex, index)[at])

    ends = [_solve_level(family, level) for level in _LEVELS]
    low, high = map(value, ends)
    if not low - 1e-9 <= target <= high + 1e-9:
        raise InputError(
            f"{name} = {target:g} is outside the Coale-Demeny {family} tables ({sex}), "
            f"which run from {low:.5g} at level 1 to {high:.5g} at level 24"
        )
    target = min(max(target, low), high)
    return _root(lambda index: value(index) - target, *ends)


def _root(f: Callable[[float], float], low: float, high: float) -> float:
    from scipy.optimize import brentq

    return float(brentq(f, low, high, xtol=1e-12))


def _columns(family: str, sex: str, index: float) -> tuple[Floats, Floats]:
    """Return lx and Lx per birth."""
    births = _BIRTHS[sex]
    lx, Lx = np.average(
        [_one_sex(family, one, index) for one in births], axis=0, weights=list(births.values())
    )
    return lx, Lx


def _survivors(family: str, sex: str, index: float) -> Floats:
    """Return lx per birth, with l2 and l3 as weighted means of l1 and l5."""
    rows = []
    for one in _BIRTHS[sex]:
        lx = _one_sex(family, one, index)[0]
        _, weight, slope = _constants("child_weights", family, one)
        w = weight + slope * max(0.1 - (1 - lx[1]), 0)
        rows.append(np.concatenate([lx[:2], w * lx[1] + (1 - w) * lx[2], lx[2:]]))
    return np.average(rows, axis=0, weights=list(_BIRTHS[sex].values()))


def _one_sex(family: str, sex: str, index: float) -> tuple[Floats, Floats]:
    if sex == "male":
        intercept, slope = _constants("male_e10", family, sex)[:, 0]
        index = intercept + slope * index
    _, a_linear, b_linear, a_log, b_log = _constants("coefficients", family, sex)
    linear = a_linear + b_linear * index
    log = 10 ** (a_log + b_log * index) / 10_000
    # The two regressions cross twice. Their mean serves between the crossings, the linear one at
    # higher mortality, and the logarithmic one at lower.
    high_mortality = b_linear / (b_log * np.log(10)) < log
    qx = np.where(linear > log, (linear + log) / 2, np.where(high_mortality, linear, log))

    ax = np.full(qx.size, 2.5)
    intercepts, slopes, constants = _constants("separation_factors", family, sex).reshape(2, 3).T
    ax[:2] = intercepts + slopes * qx[0] if qx[0] < 0.1 else constants
    lx = np.cumprod(np.append(1, 1 - qx))
    return lx, np.append(_WIDTH * lx[1:] - ax * np.diff(lx), lx[-1] * (3.725 + 6.25 * lx[-1]))


@cache
def _constants(name: str, family: str, sex: str) -> Floats:
    """Return the numeric columns of a file of coefficients, one row each."""
    table = constant(f"coale_demeny_{name}")
    chosen = (table["family"] == family) & (table.get("sex", sex) == sex)
    return table[chosen].select_dtypes("number").to_numpy(dtype=float).T
