"""Causes of death in a life table: their shares, lifetime risks and cause-deleted tables.

Age is the last axis and cause, where there is more than one, the axis before it. A `share` is
the fraction of each age group's deaths that is due to a cause. It broadcasts against the table,
so one table and five rows of shares give five results. A `table` may be a DataFrame that holds
one life table.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite
from cr_mortality.methods._as_table import as_table
from cr_mortality.methods._ax import constant_hazard_ax
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import notify_rows, refuse_rows
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.graduation import GOMPERTZ_SLOPE
from cr_mortality.methods.life_table import ClosureRule, LifeTable, from_qx

OPEN_GROUPS = ("constant", "gompertz")
_NONE_LEFT = 1e-12  # a share of the deaths that only rounding keeps above 0


@checks_labels("deaths", instead="cause_deleted")
def cause_shares(deaths: ArrayLike) -> Floats:
    """Return each cause's share of the deaths at each age; 0 for all where nobody died.

    `deaths` has a row for each cause and a column for each age group.

    >>> cause_shares([[1, 0], [3, 0]]).tolist()
    [[0.25, 0.0], [0.75, 0.0]]
    """
    counts = _counts(deaths)
    total = counts.sum(axis=-2, keepdims=True)
    return counts / np.where(total > 0, total, 1)


@checks_labels("deaths", "ill_defined", instead="cause_deleted")
def prorate_causes(deaths: ArrayLike, ill_defined: ArrayLike) -> Floats:
    """Spread each age's `ill_defined` deaths over the causes, in proportion to their `deaths`.

    An age with ill-defined deaths only takes the proportions of all ages, with a notice.

    Parameters
    ----------
    deaths
        Counts, with a row for each cause and a column for each age group.
    ill_defined
        A count for each age group.

    Examples
    --------
    >>> prorate_causes([[30, 5], [60, 0]], ill_defined=[9, 2]).tolist()
    [[33.0, 7.0], [66.0, 0.0]]
    """
    counts, extra = _counts(deaths), finite(ill_defined, "ill_defined")
    if extra.shape[-1:] != counts.shape[-1:] or (extra < 0).any():
        raise InputError(
            Message("ill_defined needs a count of deaths, 0 or more, for every age group")
        )
    extra = extra[..., None, :]
    all_ages = counts.sum(axis=-1, keepdims=True)
    refuse_rows(
        (all_ages.sum(axis=-2, keepdims=True) == 0) & (extra > 0),
        Message("ill-defined deaths cannot be prorated: no death has a defined cause"),
    )
    empty = counts.sum(axis=-2, keepdims=True) == 0
    notify_rows(
        empty & (extra > 0),
        Message(
            "where every death of an age group is ill-defined, the causes take their shares of the "
            "deaths at all ages"
        ),
    )
    return counts + extra * np.where(empty, cause_shares(all_ages), cause_shares(counts))


@checks_labels("share", age="table", instead="cause_deleted")
def lifetime_risk(table: LifeTable | pd.DataFrame, share: ArrayLike) -> Floats:
    """Return the probability that someone alive at each age will some day die of the cause.

    It is the sum of share · d from that age up, over l, as in Pérez Astorga (1974), chapter V.

    Parameters
    ----------
    table
        The life table of all causes.
    share
        The cause's fraction of the deaths in each age group.

    Examples
    --------
    >>> table = from_qx([0, 50], [0.2, 1], ax="midpoint", closure=20)
    >>> lifetime_risk(table, [0.5, 0.25]).round(2).tolist()
    [0.3, 0.25]
    """
    table = as_table(table, "table", "cause_deleted")
    deaths = table.dx * _share(table, share)
    return np.cumsum(deaths[..., ::-1], axis=-1)[..., ::-1] / table.lx


@checks_labels("share", "removed", age="table", instead="cause_deleted")
def delete_cause(
    table: LifeTable | pd.DataFrame,
    share: ArrayLike,
    *,
    removed: ArrayLike = 1.0,
    method: str = "chiang",
    closure: ClosureRule = None,
    open_group: str = "constant",
) -> LifeTable:
    """Return the life table that is left when the fraction `removed` of a cause is taken away.

    The causes are taken to act independently. R = 1 - removed · share is the part of an age
    group's deaths that remains, and its probability p of surviving becomes::

        chiang     p* = p^R
        actuarial  p* = (l(x+n) + W) / (l(x) - W),  W being half the deaths removed

    Chiang's is exact when the cause's hazard is a fixed part of the total within each group. Its
    ax moves by as much as it would under a constant hazard, which is this compendium's choice.
    The actuarial method is that of Pérez Astorga (1974), and keeps ax.

    Parameters
    ----------
    table
        The life table of all causes.
    share
        The cause's fraction of the deaths in each age group.
    removed
        The fraction of the cause that is taken away.
    method
        "chiang" or "actuarial".
    closure
        Sets the years lived in the new open group, as in `from_qx`, in place of `open_group`.
    open_group
        "constant" is the textbook's rule: the open group lives e / R years, as if its mortality
        did not rise with age. That overstates the gain. "gompertz" lets it go on rising: see
        `gompertz_expectancy`. If R is 0 nobody could die, so the group keeps its e, with a notice.

    Examples
    --------
    >>> table = from_qx([0, 80], [0.5, 1], ax="midpoint", closure=8)
    >>> for rule in ("constant", "gompertz"):
    ...     print(rule, delete_cause(table, [0, 0.5], open_group=rule).ex[-1].round(1))
    constant 16.0
    gompertz 11.9
    """
    table = as_table(table, "table", "cause_deleted")
    fraction = finite(removed, "removed")
    if ((fraction < 0) | (fraction > 1)).any():
        raise InputError(Message("removed must be a fraction of the cause from 0 to 1"))
    if open_group not in OPEN_GROUPS:
        raise InputError(
            Message("open_group must be constant or gompertz, not {value!r}", value=open_group)
        )
    if closure is not None and open_group != "constant":
        raise InputError(Message("closure sets the open group, so leave out open_group"))
    s = _share(table, share) * fraction
    s = np.broadcast_to(s, np.broadcast_shapes(s.shape, table.qx.shape))
    q_left, a_left = np.ones(s.shape), np.zeros(s.shape)
    q_left[..., :-1], a_left[..., :-1] = _closed_groups_without(table, s, method)
    if closure is None:
        notify_rows(
            1 - s[..., -1] < _NONE_LEFT,
            Message(
                "one cause has all the deaths of the open group, so deleting it would let the "
                "group live for ever. It keeps its life expectancy, and that cause's gain is a "
                "lower bound. A lower open age avoids this"
            ),
        )
        e, left = table.ex[..., -1], _left_in_open_group(s)
        closure = e / left if open_group == "constant" else gompertz_expectancy(e, left)
    return from_qx(table.age, q_left, ax=a_left, closure=closure)


def _first_gains(
    table: LifeTable, s: Floats, method: str, slopes: Sequence[float], *, to_the_end: bool
) -> list[Floats]:
    """Return what `delete_cause` adds to ex at the first age, by removing the share `s`.

    The first result is by the textbook's rule, and the others by a Gompertz tail with each slope.
    Unless they run `to_the_end`, they leave out the open group. No table is built, which makes a
    bootstrap twice as fast.
    """
    q, a = _closed_groups_without(table, s, method)
    survivors = np.cumprod(1 - q, axis=-1)
    # Those who survive a group live n years in it, and those who die there live a.
    closed = (survivors * (table.n[:-1] + a * q / (1 - q))).sum(axis=-1)
    if not to_the_end:
        return [closed - table.Lx[..., :-1].sum(axis=-1) / table.lx[..., 0]] * (1 + len(slopes))
    e, left = table.ex[..., -1], _left_in_open_group(s)
    tails = [e / left, *(gompertz_expectancy(e, left, slope) for slope in slopes)]
    return [closed + survivors[..., -1] * tail - table.ex[..., 0] for tail in tails]


def _closed_groups_without(table: LifeTable, s: Floats, method: str) -> tuple[Floats, Floats]:
    """Return qx and ax of the closed groups, once the share `s` of their deaths is removed."""
    closed = np.s_[..., :-1]
    n, q, a, R = table.n[closed], table.qx[closed], table.ax[closed], 1 - s[closed]
    if method == "actuarial":
        return q * (R / (1 - q * s[closed] / 2)), a
    if method != "chiang":
        raise InputError(Message("method must be chiang or actuarial, not {value!r}", value=method))
    hazard = -np.log1p(-q) / n
    later = constant_hazard_ax(n, R * hazard) - constant_hazard_ax(n, hazard)
    return -np.expm1(-n * R * hazard), np.clip(a + later, 0, n)


def _left_in_open_group(s: Floats) -> Floats:
    """Return the part of the open group's mortality that remains: all of it, if none would."""
    left = 1 - s[..., -1]
    return np.where(left < _NONE_LEFT, 1, left)


def gompertz_expectancy(ex: ArrayLike, left: ArrayLike, slope: float = GOMPERTZ_SLOPE) -> Floats:
    """Return an open group's life expectancy once its mortality is multiplied by `left`.

    The force of mortality t years into the group is taken to be Gompertz's a · exp(b t). With
    z = a / b, and E1 the exponential integral, the group's life expectancy is::

        e = exp(z) E1(z) / b

    This is solved for z, which is then multiplied by `left`. The slope b is fixed, because one
    that is fitted to the closed groups did no better in simulated populations.

    Parameters
    ----------
    ex
        The open group's life expectancy, in years.
    left
        The part of its mortality that remains, above 0.
    slope
        b, the yearly rise in the log of mortality.

    Examples
    --------
    >>> gompertz_expectancy(8, [1, 0.5, 0.25]).round(1).tolist()
    [8.0, 11.9, 16.6]
    """
    log_z, log_be = _gompertz_curve()
    e = np.asarray(ex, dtype=float)
    before = np.interp(-np.log(slope * e), -log_be, log_z)
    rise = np.interp(before + np.log(left), log_z, log_be) - np.interp(before, log_z, log_be)
    return e * np.exp(rise)


@cache
def _gompertz_curve() -> tuple[Floats, Floats]:
    """Tabulate ln z and ln(b e), finely enough to interpolate to five digits.

    b e = exp(z) E1(z) is the integral of exp(-s) / (z + s), taken here in equal steps of ln s.
    """
    log_z, step = np.arange(-60, 15, 0.02), 0.4
    s = np.exp(np.arange(-80, 4, step))
    return log_z, np.log(step * (s * np.exp(-s) / (np.exp(log_z)[:, None] + s)).sum(axis=1))


def _counts(deaths: ArrayLike) -> Floats:
    counts = finite(deaths, "deaths")
    if counts.ndim < 2 or (counts < 0).any():
        raise InputError(
            Message("deaths must be counts, 0 or more, with a row a cause and a column an age")
        )
    return counts


def _share(table: LifeTable, share: ArrayLike) -> Floats:
    """Return `share` as fractions that broadcast against the columns of `table`."""
    s = finite(share, "share")
    try:
        np.broadcast_to(s, (*np.broadcast_shapes(s.shape, table.qx.shape)[:-1], table.age.size))
    except ValueError:
        raise InputError(
            Message(
                "share needs a value for each of the {count} age groups on its last axis, "
                "but has the shape {shape}",
                count=table.age.size,
                shape=s.shape,
            )
        ) from None
    if ((s < 0) | (s > 1 + 1e-12)).any():
        raise InputError(
            Message("share must be fractions of each age's deaths from 0 to 1, not per cent")
        )
    return np.minimum(s, 1)
