"""Join child survival and conditional adult survival on a standard, by Brass's logit system.

A `standard` is a Series of survivors on any radix, indexed by exact age, or a DataFrame that
holds one life table. It needs the ages 0, 1 and 5, and must reach 70. `SurvivalCurves` gives each
of many populations a standard of its own.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, joined
from cr_mortality.methods._arrays import age_grid, finite
from cr_mortality.methods._labels import ages_of_rows, require_columns
from cr_mortality.methods._rows import Mask, notify_rows, refuse_rows
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.orphanhood import Survivorship
from cr_mortality.methods.relational import general_standard, inverse_logit, logit


class Round(NamedTuple):
    """One round of the splice: the line Y = alpha + beta·Ys, and the l(base) that it implies."""

    alpha: Any
    beta: Any
    base: Any


@dataclass(frozen=True, eq=False)
class SurvivalCurves:
    """Proportions surviving `lx` at each exact `age`: one curve, or a row for each population.

    Between its ages a curve is a monotone cubic, except that missing ages 2 to 4 follow the
    shape of Brass's general standard. Past its last age it follows the Gompertz curve through
    its last twenty years.

    Examples
    --------
    >>> age = np.array([0, 1, *range(5, 85, 5)])
    >>> SurvivalCurves(age, general_standard(age) ** [[1], [0.5]]).at([2, 32.5]).round(3)
    array([[0.807, 0.638],
           [0.898, 0.798]])
    """

    age: Ints
    lx: Floats

    @classmethod
    def of(cls, standard: "AnyStandard") -> "SurvivalCurves":
        """Check a `standard`, and return its curve."""
        if isinstance(standard, SurvivalCurves):
            return standard
        name = Message("the standard")
        if isinstance(standard, pd.DataFrame):
            require_columns(standard, ["lx"], name)
            standard = standard["lx"].set_axis(ages_of_rows(standard, name))
        if not isinstance(standard, pd.Series):
            raise InputError(
                Message("the standard must be a life table, or its lx as a Series indexed by age")
            )
        x = age_grid(standard.index, Message("the standard's ages"))
        l = finite(standard, Message("the standard's lx"))
        if (rises := np.flatnonzero(np.diff(l) > 0)).size:
            raise InputError(
                Message(
                    "the standard's lx rises at age {age}; survivors cannot", age=x[rises[0] + 1]
                )
            )
        x, l = x[l > 0], l[l > 0]
        if not np.isin([0, 1, 5], x).all() or x[-1] < 70 or l[1] == l[0]:
            raise InputError(
                Message(
                    "the standard needs survivors at ages 0, 1 and 5 and up to at least 70, "
                    "with some deaths before age 1"
                )
            )
        return cls(x, l / l[0])

    def __getitem__(self, rows: Any) -> "SurvivalCurves":
        """Return the curves of some populations. A single curve serves them all."""
        return self if self.lx.ndim == 1 else SurvivalCurves(self.age, self.lx[rows])

    def at(self, age: ArrayLike) -> Floats:
        """Return the proportion surviving to any `age`, whole or not."""
        ages, last = finite(age, "age"), self.age[-1]
        if (ages < 0).any():
            raise InputError(Message("age cannot be {age:g}", age=ages.min()))
        survivors = self._cubic(np.minimum(ages, last))
        if (ages <= last).all():
            return survivors
        decades = -np.diff(np.log(self._cubic(last - np.array([20, 10, 0]))))
        earlier, later = (np.reshape(h, h.shape + (1,) * ages.ndim) for h in decades.T)
        if not ((earlier > 0) & (earlier < later)).all():
            raise InputError(
                Message(
                    "the standard ends at age {age} and cannot be extended: its mortality does not "
                    "rise over its last twenty years",
                    age=last,
                )
            )
        growth = later / earlier
        hazard = later * (growth ** (np.maximum(ages - last, 0) / 10) - 1) / (1 - 1 / growth)
        return survivors * np.exp(-hazard)

    @cached_property
    def _cubic(self) -> Any:
        from scipy.interpolate import PchipInterpolator

        x, l = self.age, self.lx
        known, child = (x >= 1) & (x <= 5), np.arange(1, 6)
        shape = logit(general_standard(child))
        weights = [np.interp(shape, shape[x[known] - 1], row) for row in np.eye(known.sum())]
        filled = inverse_logit(logit(l[..., known]) @ np.array(weights))
        survivors = np.concatenate([l[..., :1], filled, l[..., x > 5]], axis=-1)
        return PchipInterpolator(np.r_[0, child, x[x > 5]], survivors, axis=-1)


AnyStandard: TypeAlias = pd.Series | pd.DataFrame | SurvivalCurves


def standard_survivors(standard: AnyStandard, age: ArrayLike) -> Floats:
    """Return the standard's proportion surviving to any `age`, as `SurvivalCurves` fills it in.

    Examples
    --------
    >>> standard = pd.Series(general_standard(range(100)))
    >>> standard_survivors(standard, [2, 32.5]).round(3)
    array([0.807, 0.638])
    """
    return SurvivalCurves.of(standard).at(age)


def splice(l2: ArrayLike, adults: Survivorship, standard: AnyStandard) -> list[Round]:
    """Fit Y = alpha + beta·Ys through the logit of `l2` and the mean of the adult logits.

    The adult ratios need l(base), which depends on beta. The first round takes beta = 1, and
    each later one the slope that the round before implies. The rule is inferred from cuadro 4 of
    the 1968 study.

    A ratio of 0 or less has no logit and is left out; one above 1 counts as 1. Both get a notice.
    A first axis of `l2` and of the ratios may hold populations, and a second their bootstrap draws.

    Parameters
    ----------
    l2 : float or array
        The proportion surviving to age 2.
    adults : Survivorship
        The result of `brass_hill` or `timaeus`.
    standard : Series, DataFrame or SurvivalCurves

    Returns
    -------
    list of Round
        Every round. The last is the converged fit.

    Examples
    --------
    >>> from cr_mortality.methods.orphanhood import timaeus
    >>> adults = timaeus([5, 10, 15], [0.98, 0.96, 0.93], 27, "mother")
    >>> np.round(splice(0.9, adults, pd.Series(general_standard(range(100))))[-1], 3)
    array([-0.604,  0.691,  0.85 ])
    """
    child, ratio = finite(l2, "l2"), _ratios(adults)
    if (bad := (child <= 0) | (child >= 1)).any():
        raise InputError(
            Message(
                "survival to age 2 is {value:g}, and the logit fit needs it between 0 and 1: "
                "women aged 20-24 must report both dead and living children",
                value=child[bad][0],
            )
        )
    refuse_rows(
        ~((ratio > 0) & (ratio < 1 - 1e-9)).any(axis=-1),
        Message(
            "no adult survivorship ratio lies between 0 and 1: the logit fit needs respondents "
            "whose parent has died and respondents whose parent is alive"
        ),
    )
    _point_out(adults, ratio <= 0, Message("a survivorship ratio of 0 or less is left out"))
    _point_out(adults, ratio > 1 + 1e-9, Message("a survivorship ratio above 1 counts as 1"))

    used = ratio > 0
    ratio = np.where(used, np.minimum(ratio, 1), 1)
    weight = used / used.sum(axis=-1, keepdims=True)
    logits = logit(standard_survivors(standard, [2, adults.base, *adults.age]))
    Y2, Ys2, Ys_base = logit(child), logits[..., 0], logits[..., 1]
    mean_Ys = (weight * logits[..., 2:]).sum(axis=-1)

    rounds, beta = [], np.ones(np.broadcast_shapes(child.shape, mean_Ys.shape))[()]
    for _ in range(1000):
        alpha = Y2 - beta * Ys2
        base = inverse_logit(alpha + beta * Ys_base)
        rounds.append(Round(alpha, beta, base))
        mean_Y = 0.5 * np.einsum("...x,...x", weight, np.log(1 / (base[..., None] * ratio) - 1))
        implied = (mean_Y - Y2) / (mean_Ys - Ys2)
        settled = np.abs(implied - beta) < 1e-9
        if settled.all():
            return rounds
        settled = settled.all(axis=tuple(range(1, settled.ndim)), keepdims=True)
        beta = np.where(settled, beta, implied)[()]  # so that no population depends on another
    raise InputError(
        Message("the logit fit does not settle: use older respondents or another standard")
    )


def implied_45q15(adults: Survivorship, standard: AnyStandard) -> Floats:
    """Return the probability of dying between 15 and 60 that each ratio of `adults` implies.

    Each ratio fixes alpha on the `standard` with beta = 1, which makes the age groups comparable.
    A ratio that no alpha can give has NaN.

    Examples
    --------
    >>> from cr_mortality.methods.orphanhood import timaeus
    >>> adults = timaeus([5, 10, 15], [0.98, 0.96, 0.93], 27, "mother")
    >>> implied_45q15(adults, pd.Series(general_standard(range(100)))).round(3)
    array([0.176, 0.192, 0.213])
    """
    R = _ratios(adults)
    odds = 1 / standard_survivors(standard, [15, 60, adults.base, *adults.age]) - 1
    at_15, at_60, at_base, at_ends = np.split(odds, [1, 2, 3], axis=-1)
    excess = R * at_ends - at_base
    scale = (1 - R) / np.where((excess > 0) & (R <= 1), excess, np.nan)  # exp(2·alpha)
    return 1 - (1 + scale * at_15) / (1 + scale * at_60)


def _point_out(adults: Survivorship, odd: Mask, message: Message) -> None:
    ratio, odd = np.reshape(adults.ratio, (-1, adults.age.size)), odd.reshape(-1, adults.age.size)

    def which(row: int) -> Message:
        return joined(
            Message(
                "{value:.5f} from age {base:g} to {age}", value=value, base=adults.base, age=age
            )
            for value, age in zip(ratio[row, odd[row]], adults.age[odd[row]], strict=True)
        )

    notify_rows(odd, message, which)


def _ratios(adults: Survivorship) -> Floats:
    if isinstance(adults, pd.Series | pd.DataFrame):
        raise InputError(
            Message(
                "adults must be the result of brass_hill or timaeus. cr_mortality.adult_mortality "
                "takes a whole tidy frame, with all its groups"
            )
        )
    return finite(adults.ratio, "adults.ratio")
