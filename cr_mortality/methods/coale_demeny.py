"""Coale and Demeny's regional model life tables, generated from their regressions.

A table is named by its `family`, its `sex` ("female", "male" or "total") and its level. Level k
has a female life expectancy of 17.5 + 2.5·k years, for k from 1 to 24; fractional levels come
from the same regressions, not from interpolation. "total" has 105 male births per 100 female.

For each family, sex and age group to 75-79 there are two regressions on an index e close to e10::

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

from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite, number, whole_ages
from cr_mortality.methods._lookup import BIRTHS, SEX_WORDS, find_root, one_of
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.constants import constant
from cr_mortality.methods.life_table import RADIX, LifeTable, from_lx

FAMILIES = ("west", "north", "east", "south")
LEVELS = np.arange(1, 25)
SURVIVAL_AGES = np.array([0, 1, 2, 3, *range(5, 85, 5)])

_AGE = np.array([0, 1, *range(5, 85, 5)])
_WIDTH = np.diff(_AGE)


def coale_demeny_table(
    family: str,
    sex: str,
    *,
    level: float | None = None,
    e0: float | None = None,
    survival: tuple[int, float] | None = None,
) -> pd.DataFrame:
    """Return the life table that has one of `level`, `e0` or `survival`.

    Parameters
    ----------
    family : {"west", "north", "east", "south"}
    sex : {"female", "male", "total"}
    level : float, optional
        From 1 to 24.
    e0 : float, optional
        Life expectancy at birth, in years.
    survival : (int, float), optional
        An age and the proportion surviving to it, such as (5, 0.88).

    Returns
    -------
    DataFrame
        age (0, 1, 5, …, 80+), n, mx, ax, qx, lx, dx, Lx, Tx and ex.

    Examples
    --------
    >>> print(coale_demeny_table("west", "female", level=13)["ex"][0].round(2))
    50.0
    """
    if sum(entry is not None for entry in (level, e0, survival)) != 1:
        raise InputError(Message("give exactly one of level, e0 and survival"))
    model = Regressions(family, sex)
    if level is None:
        return model.tables(_entered(model, e0, survival)).frame()
    return model.tables(model.index_at(number(level, "level"))).frame()


def coale_demeny_level(
    family: str, sex: str, *, e0: float | None = None, survival: tuple[int, float] | None = None
) -> float:
    """Return the level, from 1 to 24, whose table has `e0` or `survival`.

    The parameters are those of `coale_demeny_table`.

    Examples
    --------
    >>> round(coale_demeny_level("west", "female", e0=50), 2)
    13.0
    """
    if (e0 is None) == (survival is None):
        raise InputError(Message("give exactly one of e0 and survival"))
    index = _entered(Regressions(family, sex), e0, survival)
    female_e0 = Regressions(family, "female").e0(index)
    return float(np.clip((female_e0 - 17.5) / 2.5, LEVELS[0], LEVELS[-1]))


def coale_demeny_survivors(family: str, sex: str, level: ArrayLike, age: ArrayLike) -> Floats:
    """Return the proportion surviving to each `age` among 0, 1, 2, 3, 5, 10, …, 80.

    An array of levels gives a row for each.

    Examples
    --------
    >>> coale_demeny_survivors("west", "female", 13, [1, 5]).round(3)
    array([0.882, 0.818])
    """
    model = Regressions(family, sex)
    return model.survivors(model.index_at(level))[..., _positions(age)][()]


@dataclass(frozen=True)
class Regressions:
    """One `family` and `sex`, for many tables at once.

    Each table is picked by its `index`: the regressions' argument for women, close to their e10.

    Examples
    --------
    >>> west = Regressions("west", "male")
    >>> west.tables(west.index_for([40, 60])).e0.round(2)
    array([40., 60.])
    """

    family: str
    sex: str

    def __post_init__(self) -> None:
        one_of("family", self.family, FAMILIES)
        one_of("sex", self.sex, BIRTHS)

    def index_at(self, level: ArrayLike) -> Floats:
        """Return the index of each `level`."""
        levels = finite(level, "level")
        if (bad := (levels < LEVELS[0]) | (levels > LEVELS[-1])).any():
            raise InputError(
                Message("level must be from 1 to 24, not {level:g}", level=levels[bad][0])
            )
        women = Regressions(self.family, "female")
        return find_root(lambda index: women.e0(index) - (17.5 + 2.5 * levels), 15, 85)

    def ends(self, age: int | None = None) -> Floats:
        """Return e0, or the proportion surviving to `age`, at levels 1 and 24."""
        return self._figure(_end_indexes(self.family), age)

    def index_for(self, target: ArrayLike, age: int | None = None) -> Floats:
        """Return the index at which e0, or the proportion surviving to `age`, is each `target`."""
        targets, (low, high) = np.asarray(target, dtype=float), self.ends(age)
        if (bad := (targets < low - 1e-9) | (targets > high + 1e-9)).any():
            name = "e0" if age is None else f"l{age}"
            raise InputError(
                Message(
                    "{name} = {value:g} is outside the Coale-Demeny {family} tables ({sex}), "
                    "which run from {low:.5g} at level 1 to {high:.5g} at level 24",
                    name=name,
                    value=targets[bad][0],
                    family=self.family,
                    sex=SEX_WORDS[self.sex],
                    low=low,
                    high=high,
                )
            )
        within = np.clip(targets, low, high)
        return find_root(lambda e: self._figure(e, age) - within, *_end_indexes(self.family))

    def e0(self, index: Floats) -> Floats:
        """Return life expectancy at birth."""
        return self._columns(index)[1].sum(axis=-1)

    def survivors(self, index: Floats) -> Floats:
        """Return lx per birth at `SURVIVAL_AGES`. l2 and l3 are weighted means of l1 and l5."""
        by_sex = []
        for sex in BIRTHS[self.sex]:
            lx = _one_sex(self.family, sex, index)[0]
            l1, l5 = lx[..., 1:2], lx[..., 2:3]
            _, weight, slope = _constants("child_weights", self.family, sex)
            w = weight + slope * np.maximum(0.1 - (1 - l1), 0)
            by_sex.append(np.concatenate([lx[..., :2], w * l1 + (1 - w) * l5, lx[..., 2:]], -1))
        return np.average(by_sex, axis=0, weights=list(BIRTHS[self.sex].values()))

    def tables(self, index: Floats) -> LifeTable:
        """Return the life tables, at ages 0, 1, 5, …, 80+."""
        lx, Lx = self._columns(index)
        ax = np.full(lx.shape, np.nan)
        ax[..., :-1] = (Lx[..., :-1] - _WIDTH * lx[..., 1:]) / -np.diff(lx)
        return from_lx(_AGE, RADIX * lx, ax=ax, closure=Lx[..., -1] / lx[..., -1], sex=self.sex)

    def _figure(self, index: Floats, age: int | None) -> Floats:
        return self.e0(index) if age is None else self.survivors(index)[..., _positions(age)]

    def _columns(self, index: Floats) -> Floats:
        """Return lx and Lx per birth."""
        by_sex = [_one_sex(self.family, sex, index) for sex in BIRTHS[self.sex]]
        return np.average(by_sex, axis=0, weights=list(BIRTHS[self.sex].values()))


def _entered(model: Regressions, e0: float | None, survival: tuple[int, float] | None) -> Floats:
    if e0 is not None:
        return model.index_for(number(e0, "e0"))
    if survival is None or np.shape(survival) != (2,) or survival[0] == 0:
        raise InputError(
            Message("survival must be an age above 0 and a proportion, such as (5, 0.88)")
        )
    return model.index_for(number(survival[1], "survival"), survival[0])


@cache
def _end_indexes(family: str) -> Floats:
    return Regressions(family, "female").index_at(LEVELS[[0, -1]])


def _positions(age: ArrayLike) -> Ints:
    ages = whole_ages(age)
    positions = np.searchsorted(SURVIVAL_AGES[:-1], ages)
    if (absent := SURVIVAL_AGES[positions] != ages).any():
        raise InputError(
            Message(
                "the Coale-Demeny tables have ages 0, 1, 2, 3, 5, 10, …, 80, but not {age}",
                age=ages[absent].min(),
            )
        )
    return positions


def _one_sex(family: str, sex: str, index: Floats) -> tuple[Floats, Floats]:
    """Return lx and Lx per birth, for men or for women."""
    e = np.asarray(index)[..., None]
    if sex == "male":
        intercept, slope = _constants("male_e10", family, sex)[:, 0]
        e = intercept + slope * e
    _, a_linear, b_linear, a_log, b_log = _constants("coefficients", family, sex)
    linear = a_linear + b_linear * e
    log = 10 ** (a_log + b_log * e) / 10_000
    # The two regressions cross twice. Their mean serves between the crossings, the linear one at
    # higher mortality, and the logarithmic one at lower.
    high_mortality = b_linear / (b_log * np.log(10)) < log
    qx = np.where(linear > log, (linear + log) / 2, np.where(high_mortality, linear, log))

    ax, q0 = np.full(qx.shape, 2.5), qx[..., :1]
    intercepts, slopes, constants = _constants("separation_factors", family, sex).reshape(2, 3).T
    ax[..., :2] = np.where(q0 < 0.1, intercepts + slopes * q0, constants)
    lx = np.cumprod(np.concatenate([np.ones_like(q0), 1 - qx], axis=-1), axis=-1)
    closed, l80 = _WIDTH * lx[..., 1:] - ax * np.diff(lx), lx[..., -1:]
    return lx, np.concatenate([closed, l80 * (3.725 + 6.25 * l80)], axis=-1)


@cache
def _constants(name: str, family: str, sex: str) -> Floats:
    """Return the numeric columns of a file of coefficients, one row each."""
    table = constant(f"coale_demeny_{name}")
    chosen = (table["family"] == family) & (table.get("sex", sex) == sex)
    return table[chosen].select_dtypes("number").to_numpy(dtype=float).T
