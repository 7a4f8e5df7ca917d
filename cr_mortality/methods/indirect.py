"""From survival to age 2 and the proportions with a living parent to a whole life table.

Survivors are proportions, and a `standard` is a Series of survivors by exact age. Arrays in place
of single numbers give a result for each population, and the standards are then `SurvivalCurves`.
"""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.methods import child_mortality, orphanhood
from cr_mortality.methods._lookup import one_of
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.coale_demeny import LEVELS, SURVIVAL_AGES, coale_demeny_survivors
from cr_mortality.methods.life_table import AxRule, LifeTable, from_lx
from cr_mortality.methods.orphanhood import Survivorship
from cr_mortality.methods.relational import logit, logit_survivors
from cr_mortality.methods.splice import AnyStandard, Round, SurvivalCurves, splice

CHILD_METHODS = ("brass", "sullivan", "trussell")
ADULT_METHODS = {"brass-hill": orphanhood.brass_hill, "timaeus": orphanhood.timaeus}
PARENTS = {"male": "father", "female": "mother"}
LAST_AGE = 115  # where a fitted curve is taken to end


def multipliers(
    method: str,
    p1_p2: ArrayLike,
    p2_p3: ArrayLike,
    family: str = "west",
    fertility_age: float | None = None,
) -> dict[int, Any]:
    """Return the multipliers k of one of `CHILD_METHODS`, by the mothers' age group.

    `p1_p2` and `p2_p3` are the ratios of the mean parities. `family` serves Trussell's method, and
    `fertility_age` is the `mean_age` of Brass's.

    Examples
    --------
    >>> print(multipliers("sullivan", 0.15, 0.5)[20])
    1.03
    """
    one_of("method", method, CHILD_METHODS)
    if method == "brass":
        first, k = 15, child_mortality.brass_multipliers(p1_p2, fertility_age)
    elif method == "sullivan":
        first, k = 20, child_mortality.sullivan_multipliers(p2_p3)
    else:
        first, k = 15, child_mortality.trussell(p1_p2, p2_p3, family).multipliers
    return {first + 5 * i: k[..., i][()] for i in range(k.shape[-1])}


def model_survivors(family: str, sex: str) -> pd.DataFrame:
    """Return a Coale-Demeny family's survivors, with the levels 1 to 24 down and ages across.

    Examples
    --------
    >>> print(model_survivors("west", "female").loc[13, 5].round(3))
    0.818
    """
    return _model_survivors(family, sex).copy()


@cache
def _model_survivors(family: str, sex: str) -> pd.DataFrame:
    lx = coale_demeny_survivors(family, sex, LEVELS, SURVIVAL_AGES)
    return pd.DataFrame(lx, pd.Index(LEVELS, name="level"), SURVIVAL_AGES)


def l2_of_sex(l2: ArrayLike, sex: str, family: str) -> Any:
    """Return one sex's survival to age 2, at the level of `family` that has `l2` for both.

    Beyond the levels it runs straight towards 0 and 1.

    Examples
    --------
    >>> print(l2_of_sex(0.9, "male", "west").round(3))
    0.892
    """
    both, one = (_model_survivors(family, which)[2] for which in ("total", sex))
    return np.interp(np.asarray(l2, dtype=float), np.r_[0, both, 1], np.r_[0, one, 1])


def equivalent_q5(qx: Any, x: int, sex: str, family: str) -> Any:
    """Return q(5) at the level of `family` that has `qx` by age `x` (UN Manual X, chapter III).

    Beyond the levels, the nearest one's odds of dying are scaled, as in a logit line of slope 1.

    Examples
    --------
    >>> print(equivalent_q5(0.1, 2, "total", "west").round(3))
    0.117
    """
    by_x, by_5 = (1 - _model_survivors(family, sex)[age].to_numpy()[::-1] for age in (x, 5))
    nearest = np.clip(qx, by_x[0], by_x[-1])
    q5 = np.interp(nearest, by_x, by_5)
    odds = q5 / (1 - q5) * qx / (1 - qx) * (1 - nearest) / nearest
    return odds / (1 + odds)


def standard_through_l2(family: str, sex: str, l2: Any) -> Any:
    """Return the table of `family` with that sex's `l2`, or the nearest level's.

    Examples
    --------
    >>> print(standard_through_l2("west", "male", 0.9)[2].round(3))
    0.9
    """
    return _model_table(family, sex, np.interp(l2, _model_survivors(family, sex)[2], LEVELS))


def standard_through_ratios(family: str, sex: str, adults: Survivorship) -> Any:
    """Return the table of `family` whose survival ratios have the mean of those of `adults`.

    Examples
    --------
    >>> adults = orphanhood.timaeus([5, 10, 15], [0.98, 0.96, 0.93], 27, "mother")
    >>> print(standard_through_ratios("west", "female", adults)[60].round(3))
    0.734
    """
    levels = _model_curves(family, sex)
    means = levels.at(adults.age).mean(axis=-1) / levels.at(adults.base)
    return _model_table(family, sex, np.interp(adults.ratio.mean(axis=-1), means, LEVELS))


@cache
def _model_curves(family: str, sex: str) -> SurvivalCurves:
    return SurvivalCurves(SURVIVAL_AGES, _model_survivors(family, sex).to_numpy())


def _model_table(family: str, sex: str, level: Any) -> AnyStandard:
    lx = coale_demeny_survivors(family, sex, level, SURVIVAL_AGES)
    return pd.Series(lx, SURVIVAL_AGES) if lx.ndim == 1 else SurvivalCurves(SURVIVAL_AGES, lx)


def table_ages(open_age: int) -> Ints:
    """Return the first ages of a fitted table's groups: single years to 5, then five at a time.

    Examples
    --------
    >>> table_ages(15)
    array([ 0,  1,  2,  3,  4,  5, 10, 15])
    """
    return np.array([0, 1, 2, 3, 4, *range(5, open_age + 1, 5)])


@dataclass(frozen=True, eq=False)
class Chain:
    """Every step from one sex's reports to its life table. Vary it with `dataclasses.replace`.

    Leading axes of `q2`, `S` and `mean_age` hold places, or bootstrap draws.

    Parameters
    ----------
    sex : {"male", "female"}
        Whose life table it is.
    q2 : float or array
        Both sexes' probability of dying by age 2.
    age, S : array
        The first ages of five-year groups of respondents, and the proportion of each whose parent
        of that `sex` is alive.
    mean_age : float or array
        Those parents' mean age at the births, in years.
    standard : Series or SurvivalCurves
    adult_method : {"brass-hill", "timaeus"}
    family : str
        The Coale-Demeny family that splits `q2` by sex.
    rounds : int, optional
        Stop the logit fit after this many.
    a0 : float, optional
        The part of a year lived by infants who die, with deaths at the middle of later groups.
        By default the UN's rules give ax.
    closure : {"fitted", "log"}
        Follow the curve to age 115, or take L = l·log10(l) on a radix of 100,000.
    open_age : int
        The start of the open group.

    Examples
    --------
    >>> from cr_mortality.frames import Standard
    >>> standard = Standard("west").through_l2(0.9, "female")
    >>> chain = Chain("female", 0.1, [5, 10, 15], [0.98, 0.96, 0.93], 27, standard)
    >>> print(chain.table().e0.round(1))
    65.3
    """

    sex: str
    q2: Any
    age: Any
    S: Any
    mean_age: Any
    standard: AnyStandard
    adult_method: str = "brass-hill"
    family: str = "west"
    rounds: int | None = None
    a0: float | None = None
    closure: str = "fitted"
    open_age: int = 85

    def select(self, rows: Any) -> "Chain":
        """Return the chain of some of the places, which share their `mean_age`."""
        q2, S = np.atleast_1d(self.q2), np.atleast_2d(self.S)
        return replace(self, q2=q2[rows], S=S[rows], standard=self.curves[rows])

    @property
    def l2(self) -> Any:
        """This sex's survival to age 2."""
        return l2_of_sex(1 - self.q2, self.sex, self.family)

    @cached_property
    def curves(self) -> SurvivalCurves:
        """The standard, filled in between its ages."""
        return SurvivalCurves.of(self.standard)

    def adults(self) -> Survivorship:
        """Return the adults' survival from the base age."""
        return ADULT_METHODS[self.adult_method](self.age, self.S, self.mean_age, PARENTS[self.sex])

    def line(self) -> Round:
        """Return the last round of the fit."""
        return splice(self.l2, self.adults(), self.curves)[: self.rounds][-1]

    def points(self) -> pd.DataFrame:
        """Return what the line is fitted to: `x`, `lx`, its logit `Y`, and the standard's `Ys`.

        With many places, the index gives each row's place.
        """
        adults = self.adults()
        x = np.array([2, *adults.age])
        later = self.line().base[..., None] * np.minimum(adults.ratio, 1)
        lx = np.concatenate([self.l2[..., None], later], axis=-1)
        Ys = np.broadcast_to(logit(self.curves.at(x)), lx.shape)
        at = np.nonzero(lx > 0)
        columns = {"x": x[at[-1]], "lx": lx[at], "Y": logit(lx[at]), "Ys": Ys[at]}
        return pd.DataFrame(columns, index=at[0] if lx.ndim > 1 else None)

    def table(self) -> LifeTable:
        """Return the life table of the fitted line."""
        alpha, beta, _ = self.line()

        def survivors(age: ArrayLike) -> Floats:
            return logit_survivors(self.curves.at(age), alpha, beta)

        ages = table_ages(self.open_age)
        lx = survivors(ages)
        ax: AxRule = "un" if self.a0 is None else {0: self.a0}
        if self.closure == "log":
            return from_lx(ages, lx, ax=ax, closure="log", sex=self.sex)
        lived = np.trapezoid(survivors(np.arange(self.open_age, LAST_AGE + 1)))
        return from_lx(ages, lx, ax=ax, closure=lived / lx[..., -1], sex=self.sex)
