"""From survival to age 2 and the proportions with a living parent to a whole life table.

Survivors are proportions, and a `standard` is a Series of survivors by exact age.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.methods import child_mortality, orphanhood
from cr_mortality.methods._arrays import Floats, Ints
from cr_mortality.methods.coale_demeny import coale_demeny_survivors
from cr_mortality.methods.life_table import AxRule, LifeTable, from_lx
from cr_mortality.methods.orphanhood import Survivorship
from cr_mortality.methods.relational import logit, logit_survivors
from cr_mortality.methods.splice import Round, splice, standard_survivors

CHILD_METHODS = ("brass", "sullivan", "trussell")
ADULT_METHODS = {"brass-hill": orphanhood.brass_hill, "timaeus": orphanhood.timaeus}
PARENTS = {"male": "father", "female": "mother"}
LAST_AGE = 115  # where a fitted curve is taken to end

_LEVELS = range(1, 25)
_MODEL_AGES = [0, 1, 2, 3, *range(5, 85, 5)]


def multipliers(
    method: str,
    p1_p2: ArrayLike,
    p2_p3: ArrayLike,
    family: str = "west",
    fertility_age: float | None = None,
) -> dict[int, Any]:
    """Return the multipliers k of one of `CHILD_METHODS`, by the mothers' age group."""
    if method == "brass":
        first, k = 15, child_mortality.brass_multipliers(p1_p2, fertility_age)
    elif method == "sullivan":
        first, k = 20, child_mortality.sullivan_multipliers(p2_p3)
    elif method == "trussell":
        first, k = 15, child_mortality.trussell(p1_p2, p2_p3, family).multipliers
    else:
        raise InputError(f"method must be one of {', '.join(CHILD_METHODS)}, not {method!r}")
    return {first + 5 * i: k[..., i][()] for i in range(k.shape[-1])}


def model_survivors(family: str, sex: str) -> pd.DataFrame:
    """Return a Coale-Demeny family's survivors, with the levels 1 to 24 down and ages across."""
    return _model_survivors(family, sex).copy()


@cache
def _model_survivors(family: str, sex: str) -> pd.DataFrame:
    rows = [coale_demeny_survivors(family, sex, level, _MODEL_AGES) for level in _LEVELS]
    return pd.DataFrame(rows, pd.Index(_LEVELS, name="level"), _MODEL_AGES)


def l2_of_sex(l2: ArrayLike, sex: str, family: str) -> Any:
    """Return one sex's survival to age 2, at the level of `family` that has `l2` for both.

    Beyond the levels it runs straight towards 0 and 1.
    """
    both, one = (_model_survivors(family, which)[2] for which in ("total", sex))
    return np.interp(np.asarray(l2, dtype=float), [0, *both, 1], [0, *one, 1])


def equivalent_q5(qx: float, x: int, sex: str, family: str) -> float:
    """Return q(5) at the level of `family` that has `qx` by age `x` (UN Manual X, chapter III).

    Beyond the levels, the nearest one's odds of dying are scaled, as in a logit line of slope 1.
    """
    dead = 1 - _model_survivors(family, sex).iloc[::-1]
    nearest = np.clip(qx, dead[x].min(), dead[x].max())
    q5 = np.interp(nearest, dead[x], dead[5])
    odds = q5 / (1 - q5) * qx / (1 - qx) * (1 - nearest) / nearest
    return float(odds / (1 + odds))


def standard_through_l2(family: str, sex: str, l2: float) -> pd.Series:
    """Return the table of `family` with that sex's `l2`, or the nearest level's."""
    return _model_table(family, sex, np.interp(l2, _model_survivors(family, sex)[2], _LEVELS))


def standard_through_ratios(family: str, sex: str, adults: Survivorship) -> pd.Series:
    """Return the table of `family` whose survival ratios have the mean of those of `adults`."""
    curves = _adult_curves(family, sex)
    means = curves[adults.age.astype(float)].mean(axis="columns") / curves[adults.base]
    return _model_table(family, sex, np.interp(adults.ratio.mean(), means, _LEVELS))


@cache
def _adult_curves(family: str, sex: str) -> pd.DataFrame:
    ages, levels = np.arange(25, 101, 2.5), _model_survivors(family, sex)
    return pd.DataFrame([standard_survivors(lx, ages) for _, lx in levels.iterrows()], columns=ages)


def _model_table(family: str, sex: str, level: Any) -> pd.Series:
    return pd.Series(coale_demeny_survivors(family, sex, level, _MODEL_AGES), index=_MODEL_AGES)


def table_ages(open_age: int) -> Ints:
    """Return the first ages of a fitted table's groups: single years to 5, then five at a time."""
    return np.array([0, 1, 2, 3, 4, *range(5, open_age + 1, 5)])


@dataclass(frozen=True, eq=False)
class Chain:
    """Every step from one sex's reports to its life table. Vary it with `dataclasses.replace`.

    `q2` is both sexes' probability of dying by age 2, which `family` splits by sex. `S` is the
    proportion with a living parent of that `sex` in the five-year groups that start at `age`, and
    `mean_age` is the parents' at the births. Leading axes of those three hold bootstrap draws.

    `rounds` stops the fit early. `a0` is the part of a year lived by infants who die, with deaths
    at the middle of later groups; None takes the UN's rules. `closure` is "fitted", which follows
    the curve to `LAST_AGE`, or "log", L = l·log10(l) on a radix of 100,000.
    """

    sex: str
    q2: Any
    age: Any
    S: Any
    mean_age: Any
    standard: pd.Series
    adult_method: str = "brass-hill"
    family: str = "west"
    rounds: int | None = None
    a0: float | None = None
    closure: str = "fitted"
    open_age: int = 85

    @property
    def l2(self) -> Any:
        """This sex's survival to age 2."""
        return l2_of_sex(1 - self.q2, self.sex, self.family)

    def adults(self) -> Survivorship:
        """Return the adults' survival from the base age."""
        return ADULT_METHODS[self.adult_method](self.age, self.S, self.mean_age, PARENTS[self.sex])

    def line(self) -> Round:
        """Return the last round of the fit."""
        return splice(self.l2, self.adults(), self.standard)[: self.rounds][-1]

    def points(self) -> pd.DataFrame:
        """Return what the line is fitted to: `x`, `lx`, its logit `Y`, and the standard's `Ys`."""
        adults = self.adults()
        usable = adults.ratio > 0
        x = np.array([2, *adults.age[usable]])
        lx = np.array([self.l2, *(self.line().base * np.minimum(adults.ratio[usable], 1))])
        Ys = logit(standard_survivors(self.standard, x))
        return pd.DataFrame({"x": x, "lx": lx, "Y": logit(lx), "Ys": Ys})

    def table(self) -> LifeTable:
        """Return the life table of the fitted line."""
        alpha, beta, _ = self.line()

        def survivors(age: ArrayLike) -> Floats:
            return logit_survivors(standard_survivors(self.standard, age), alpha, beta)

        ages = table_ages(self.open_age)
        lx = survivors(ages)
        ax: AxRule = "un" if self.a0 is None else {0: self.a0}
        if self.closure == "log":
            return from_lx(ages, lx, ax=ax, closure="log", sex=self.sex)
        lived = np.trapezoid(survivors(np.arange(self.open_age, LAST_AGE + 1)))
        return from_lx(ages, lx, ax=ax, closure=lived / lx[..., -1], sex=self.sex)
