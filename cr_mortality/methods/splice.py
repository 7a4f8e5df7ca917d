"""Join child survival and conditional adult survival on a standard, by Brass's logit system.

A `standard` is a Series of survivors on any radix, indexed by exact age, or a DataFrame that
holds one life table. It needs the ages 0, 1 and 5, and must reach 70.
"""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError, notify
from cr_mortality.methods._arrays import Floats, age_grid, finite
from cr_mortality.methods._labels import advice, require_columns, table_ages
from cr_mortality.methods.orphanhood import Survivorship
from cr_mortality.methods.relational import general_standard, inverse_logit, logit


class Round(NamedTuple):
    """One round of the splice: the line Y = alpha + beta·Ys, and the l(base) that it implies."""

    alpha: Any
    beta: Any
    base: Any


def standard_survivors(standard: pd.Series | pd.DataFrame, age: ArrayLike) -> Floats:
    """Return the standard's proportion surviving to any `age`.

    Between its ages the curve is a monotone cubic, except that missing ages 2 to 4 follow the
    shape of Brass's general standard. Past its last age it follows the Gompertz curve through
    its last twenty years.
    """
    from scipy.interpolate import PchipInterpolator

    x, l = _checked(standard)
    known, child = (x >= 1) & (x <= 5), np.arange(1, 6)
    shape = logit(general_standard(child))
    filled = inverse_logit(np.interp(shape, shape[x[known] - 1], logit(l[known])))
    curve = PchipInterpolator(np.r_[0, child, x[x > 5]], np.r_[1, filled, l[x > 5]])

    at = finite(age, "age")
    if (at < 0).any():
        raise InputError(f"age cannot be {at.min():g}")
    survivors = curve(np.minimum(at, x[-1]))
    if (at <= x[-1]).all():
        return survivors
    earlier, later = -np.diff(np.log(curve(x[-1] - np.array([20, 10, 0]))))
    if not 0 < earlier < later:
        raise InputError(
            f"the standard ends at age {x[-1]} and cannot be extended: its mortality does not "
            "rise over its last twenty years"
        )
    growth = later / earlier
    hazard = later * (growth ** (np.maximum(at - x[-1], 0) / 10) - 1) / (1 - 1 / growth)
    return survivors * np.exp(-hazard)


def splice(l2: ArrayLike, adults: Survivorship, standard: pd.Series | pd.DataFrame) -> list[Round]:
    """Fit Y = alpha + beta·Ys through the logit of `l2` and the mean of the adult logits.

    The adult ratios need l(base), which depends on beta. The first round takes beta = 1, and
    each later one the slope that the round before implies. The last round is the converged fit.

    A ratio of 0 or less has no logit and is left out; one above 1 counts as 1. Both get a notice,
    except where leading axes of `l2` and of the ratios hold many populations.
    """
    child, ratio = finite(l2, "l2"), _ratios(adults)
    if (bad := (child <= 0) | (child >= 1)).any():
        raise InputError(
            f"survival to age 2 is {child[bad][0]:g}, and the logit fit needs it between 0 and 1: "
            "women aged 20-24 must report both dead and living children"
        )
    if not ((ratio > 0) & (ratio < 1 - 1e-9)).any(axis=-1).all():
        raise InputError(
            "no adult survivorship ratio lies between 0 and 1: the logit fit needs respondents "
            "whose parent has died and respondents whose parent is alive"
        )
    if ratio.ndim == 1:
        for age, value in zip(adults.age, ratio, strict=True):
            if not 0 < value <= 1 + 1e-9:
                outcome = "it is left out" if value <= 0 else "it counts as 1"
                notify(f"survival from age {adults.base:g} to {age} is {value:.5f}: {outcome}")

    used = ratio > 0
    ratio = np.where(used, np.minimum(ratio, 1), 1)
    logits = logit(standard_survivors(standard, [2, adults.base, *adults.age]))
    Y2, Ys2, Ys_base = logit(child), logits[0], logits[1]
    mean_Ys = np.broadcast_to(logits[2:], used.shape).mean(axis=-1, where=used)

    rounds, beta = [], np.ones(np.broadcast_shapes(child.shape, mean_Ys.shape))[()]
    for _ in range(1000):
        alpha = Y2 - beta * Ys2
        base = inverse_logit(alpha + beta * Ys_base)
        rounds.append(Round(alpha, beta, base))
        mean_Y = logit(base[..., None] * ratio).mean(axis=-1, where=used)
        beta = (mean_Y - Y2) / (mean_Ys - Ys2)
        if np.abs(beta - rounds[-1].beta).max() < 1e-9:
            return rounds
    raise InputError("the logit fit does not settle: use older respondents or another standard")


def adult_mortality(adults: Survivorship, standard: pd.Series | pd.DataFrame) -> pd.Series:
    """Return 45q15, the probability of dying between 15 and 60, that each ratio implies, by n.

    Each ratio fixes alpha with beta = 1, which makes the age groups comparable. A ratio that no
    alpha can give is left out, with a notice.
    """
    R = _ratios(adults)
    if R.ndim != 1:
        raise InputError("adult_mortality takes one population at a time")
    odds = 1 / standard_survivors(standard, [15, 60, adults.base, *adults.age]) - 1
    excess = R * odds[3:] - odds[2]
    possible = (excess > 0) & (R <= 1)
    for age, value in zip(adults.age[~possible], R[~possible], strict=True):
        notify(f"no level of the standard gives survival of {value:.5f} to age {age}: left out")
    scale = (1 - R[possible]) / excess[possible]  # exp(2·alpha)
    q = 1 - (1 + scale * odds[0]) / (1 + scale * odds[1])
    return pd.Series(q, index=pd.Index(adults.n[possible], name="n"), name="45q15")


def _ratios(adults: Survivorship) -> Floats:
    if isinstance(adults, pd.Series | pd.DataFrame):
        raise InputError(
            f"adults must be the result of brass_hill or timaeus{advice('adult_mortality')}"
        )
    return finite(adults.ratio, "the survivorship ratios")


def _checked(standard: pd.Series | pd.DataFrame) -> tuple[np.ndarray, Floats]:
    if isinstance(standard, pd.DataFrame):
        require_columns(standard, ["lx"], "the standard")
        standard = standard["lx"].set_axis(table_ages(standard, "the standard"))
    if not isinstance(standard, pd.Series):
        raise InputError("the standard must be a life table, or its lx as a Series indexed by age")
    x, l = age_grid(standard.index, "the standard's ages"), finite(standard, "the standard's lx")
    if (rises := np.flatnonzero(np.diff(l) > 0)).size:
        raise InputError(f"the standard's lx rises at age {x[rises[0] + 1]}; survivors cannot")
    x, l = x[l > 0], l[l > 0]
    if not np.isin([0, 1, 5], x).all() or x[-1] < 70 or l[1] == l[0]:
        raise InputError(
            "the standard needs survivors at ages 0, 1 and 5 and up to at least 70, "
            "with some deaths before age 1"
        )
    return x, l / l[0]
