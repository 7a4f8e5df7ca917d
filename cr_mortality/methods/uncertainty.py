"""Intervals for life expectancy. They measure chance in the counts, not errors in the data."""

from statistics import NormalDist

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import sum_above
from cr_mortality.methods._as_table import as_table
from cr_mortality.methods._labels import checks_labels, is_age
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.life_table import LifeTable


@checks_labels("deaths", age="table", instead="life_tables")
def chiang_interval(
    table: LifeTable | pd.DataFrame, deaths: ArrayLike, level: float = 0.95
) -> tuple[Floats, Floats]:
    """Return the lower and upper limits of ex, in years, from the deaths observed at each age.

    Chiang's variance, with Silcocks' term for the open group w::

        var(ex) = [ Σ l² (n - a + e(next))² q² (1 - q) / D  +  l(w)² e(w)² / D(w) ] / l(x)²

    A group with no deaths adds nothing. The limits are normal ones, and never below 0.

    Parameters
    ----------
    table
        A `LifeTable`, or the rows of one table from `life_tables`.
    deaths
        The deaths D behind its rates, with age as the last axis.
    level
        The share of such intervals that should hold the true value.

    Examples
    --------
    >>> from cr_mortality.methods.life_table import from_mx
    >>> lower, upper = chiang_interval(from_mx([80, 85], [0.1, 0.2]), deaths=[100, 100])
    >>> print(lower.round(1), upper.round(1))
    [6.3 4. ] [7.7 6. ]
    """
    table = as_table(table, "table", "life_tables")
    z = NormalDist().inv_cdf(1 - _tail(level))
    D = np.asarray(deaths, dtype=float)
    if D.shape[-1:] != table.age.shape or not (np.isfinite(D) & (D >= 0)).all():
        raise InputError(
            Message("an interval needs a count of deaths, 0 or more, for every age group")
        )
    term = table.Tx**2
    at_stake = (table.n - table.ax)[..., :-1] + table.ex[..., 1:]
    term[..., :-1] = (table.dx[..., :-1] * at_stake) ** 2 * (1 - table.qx[..., :-1])
    term = term / np.where(D > 0, D, np.inf)
    margin = z * np.sqrt(sum_above(term)) / table.lx
    return np.maximum(table.ex - margin, 0), table.ex + margin


def percentile_interval(draws: ArrayLike, level: float = 0.95) -> tuple[Floats, Floats]:
    """Return the limits that hold the central `level` of bootstrap `draws` (first axis: draw).

    >>> lower, upper = percentile_interval(range(101), level=0.9)
    >>> print(lower.round(), upper.round())
    5.0 95.0
    """
    if isinstance(draws, pd.Series | pd.DataFrame) and (is_age(draws.index) or "age" in draws):
        raise InputError(Message("draws needs a row for each draw, not for each age"))
    tail, values = _tail(level), np.asarray(draws, dtype=float)
    if values.ndim == 0 or len(values) < 2 or not np.isfinite(values).all():
        raise InputError(
            Message("a percentile interval needs two or more draws, all of them finite")
        )
    lower, upper = np.quantile(values, [tail, 1 - tail], axis=0)
    return lower, upper


def _tail(level: float) -> float:
    if not 0 < level < 1 - 1e-12:
        raise InputError(
            Message(
                "the interval's level must lie between 0 and 1, as 0.95, not {level}",
                level=format(level, "g"),
            )
        )
    return (1 - level) / 2
