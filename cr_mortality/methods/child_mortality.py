"""Child mortality from the children that women have borne and lost: Brass, Sullivan, Trussell.

Each method gives multipliers k, one for each five-year group of mothers from 15-19, that turn
the proportion D of their children who have died into q(x) = k·D, the probability of dying by
the exact age x in `CHILD_AGES`. P1, P2 and P3 are the mean numbers of children ever born to all
women aged 15-19, 20-24 and 25-29. Arrays of parity ratios give one row of multipliers each.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._lookup import interpolate_columns, one_of
from cr_mortality.methods._rows import notify_rows
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.methods.constants import constant

CHILD_AGES = (1, 2, 3, 5, 10, 15, 20, 25, 30, 35)


class Trussell(NamedTuple):
    """Multipliers for mothers aged 15-19 to 45-49, and how long ago each estimate applied."""

    multipliers: Floats
    years_before: Floats


@checks_labels(instead="child_mortality")
def brass_multipliers(p1_p2: ArrayLike, mean_age: ArrayLike | None = None) -> Floats:
    """Return Brass's ten multipliers, for mothers aged 15-19 to 60-64 (UN Manual IV, table V-1).

    Beyond the table its nearest column is used, with a notice.

    Parameters
    ----------
    p1_p2 : float or array
        P1/P2, on which the first three multipliers are interpolated.
    mean_age : float or array, optional
        The mean of the fertility schedule in years, for the other seven. Without it P1/P2 serves.

    Examples
    --------
    >>> brass_multipliers(0.205)[:4]
    array([0.977, 1.01 , 0.994, 1.002])
    """
    k = _look_up("p1_p2", "P1/P2", _ratio(p1_p2, "P1/P2"))
    if mean_age is None:
        return k
    name = Message("the mean age of fertility")
    older = _look_up("mean_age", name, finite(mean_age, "mean_age"))
    return np.where(np.arange(len(CHILD_AGES)) < 3, k, older)


def sullivan_multipliers(p2_p3: ArrayLike) -> Floats:
    """Return Sullivan's multipliers for q(2), q(3) and q(5), from mothers aged 20-24 to 30-34.

    k = a + b·P2/P3, with the coefficients printed in the CELADE paper on the 1968 census.

    Examples
    --------
    >>> sullivan_multipliers(0.5).round(3)
    array([1.03 , 0.97 , 0.965])
    """
    a, b = np.array([1.30, 1.17, 1.13]), np.array([-0.54, -0.40, -0.33])
    return a + b * _ratio(p2_p3, "P2/P3")[..., None]


@checks_labels(instead="child_mortality")
def trussell(p1_p2: ArrayLike, p2_p3: ArrayLike, family: str = "west") -> Trussell:
    """Return Trussell's multipliers and reference times (UN Manual X, tables 47 and 48).

    Both are a + b·P1/P2 + c·P2/P3. The times, in years before the census, assume that mortality
    has changed steadily.

    Parameters
    ----------
    p1_p2, p2_p3 : float or array
        The ratios of the mean parities.
    family : {"west", "north", "east", "south"}
        The Coale-Demeny age pattern whose coefficients are used.

    Examples
    --------
    >>> trussell(0.15, 0.45).years_before.round(1)
    array([ 1. ,  2.3,  4.1,  6.3,  8.8, 11.4, 14.4])
    """
    one_of("family", family, FAMILIES)
    first, second = _ratio(p1_p2, "P1/P2")[..., None], _ratio(p2_p3, "P2/P3")[..., None]
    k, years = (a + b * first + c * second for a, b, c in _trussell_coefficients(family))
    return Trussell(k, years)


@cache
def _trussell_coefficients(family: str) -> Floats:
    """Return a, b and c by age group: those of the multipliers, then those of the times."""
    rows = constant("trussell_coefficients").set_index("family").loc[family]
    return np.array([[rows[f"{name}_{term}"] for term in "abc"] for name in "kt"])


def _ratio(values: ArrayLike, name: str) -> Floats:
    ratio = finite(values, name)
    if (ratio < 0).any():
        raise InputError(
            Message(
                "{name} is a ratio of parities and cannot be {value:g}",
                name=name,
                value=ratio.min(),
            )
        )
    return ratio


@cache
def _brass_table(heading: str) -> pd.DataFrame:
    return constant("brass_child_multipliers").pivot(
        index="x", columns=heading, values="multiplier"
    )


def _look_up(heading: str, name: str, at: Floats) -> Floats:
    table = _brass_table(heading)
    low, high = table.columns[[0, -1]]
    notify_rows(
        (at < low) | (at > high),
        Message(
            "{name} is outside Brass's table ({low:g} to {high:g}): its nearest column is used",
            name=name,
            low=low,
            high=high,
        ),
        lambda row: Message("{value:.3g}", value=np.atleast_1d(at)[row].max()),
    )
    return interpolate_columns(table, at)
