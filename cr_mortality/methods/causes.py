"""Causes of death in a life table: their shares, lifetime risks and cause-deleted tables.

Age is the last axis and cause, where there is more than one, the axis before it. A `share` is
the fraction of each age group's deaths that is due to a cause. It broadcasts against the table,
so one table and five rows of shares give five results. A `table` may be a DataFrame that holds
one life table.
"""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError, notify
from cr_mortality.methods._arrays import Floats, finite
from cr_mortality.methods._ax import constant_hazard_ax
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._tables import as_table
from cr_mortality.methods.life_table import ClosureRule, LifeTable, from_qx


@checks_labels("deaths", instead="cause_deleted")
def cause_shares(deaths: ArrayLike) -> Floats:
    """Return each cause's share of the deaths at each age; 0 for all where nobody died."""
    counts = _counts(deaths)
    total = counts.sum(axis=-2, keepdims=True)
    return counts / np.where(total > 0, total, 1)


@checks_labels("deaths", "ill_defined", instead="cause_deleted")
def prorate_causes(deaths: ArrayLike, ill_defined: ArrayLike) -> Floats:
    """Spread each age's `ill_defined` deaths over the causes, in proportion to their `deaths`.

    An age with ill-defined deaths only takes the proportions of all ages, with a notice.
    """
    counts, extra = _counts(deaths), finite(ill_defined, "ill_defined")
    if extra.shape[-1:] != counts.shape[-1:] or (extra < 0).any():
        raise InputError("ill_defined needs a count of deaths, 0 or more, for every age group")
    extra = extra[..., None, :]
    all_ages = counts.sum(axis=-1, keepdims=True)
    if ((all_ages.sum(axis=-2, keepdims=True) == 0) & (extra > 0)).any():
        raise InputError("ill-defined deaths cannot be prorated: no death has a defined cause")
    empty = counts.sum(axis=-2, keepdims=True) == 0
    if alone := np.count_nonzero(empty & (extra > 0)):
        notify(
            f"every death is ill-defined in {alone} of the age groups; there the causes take "
            "their shares of the deaths at all ages"
        )
    return counts + extra * np.where(empty, cause_shares(all_ages), cause_shares(counts))


@checks_labels("share", age="table", instead="cause_deleted")
def lifetime_risk(table: LifeTable | pd.DataFrame, share: ArrayLike) -> Floats:
    """Return the probability that someone alive at each age will some day die of the cause.

    It is the sum of share · d from that age up, over l, as in Pérez Astorga (1974), chapter V.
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
) -> LifeTable:
    """Return the life table that is left when the fraction `removed` of a cause is taken away.

    The causes are taken to act independently. With R = 1 - removed · share:

    chiang     p* = p^R, which is exact when the cause's hazard is a fixed part of the total
               within each group. a moves by as much as it would under a constant hazard, which
               is this compendium's choice.
    actuarial  p* = (l(x+n) + W) / (l(x) - W), W being half the deaths removed, and a* = a, as
               in Pérez Astorga (1974).

    The open group lives e / R years, unless a `closure` (see the engine) sets its years instead.
    If R is 0 there, nobody could die; the group then keeps its e, with a notice.
    """
    table = as_table(table, "table", "cause_deleted")
    fraction = finite(removed, "removed")
    if ((fraction < 0) | (fraction > 1)).any():
        raise InputError("removed must be a fraction of the cause from 0 to 1")
    s = _share(table, share) * fraction
    s, q, a, e = np.broadcast_arrays(s, table.qx, table.ax, table.ex)
    R = 1 - s
    q_left, a_left = q.copy(), a.copy()
    closed = np.s_[..., :-1]
    if method == "actuarial":
        q_left[closed] *= R[closed] / (1 - q[closed] * s[closed] / 2)
    elif method == "chiang":
        n = table.n[closed]
        hazard = -np.log1p(-q[closed]) / n
        q_left[closed] = -np.expm1(-n * R[closed] * hazard)
        later = constant_hazard_ax(n, R[closed] * hazard) - constant_hazard_ax(n, hazard)
        a_left[closed] = np.clip(a[closed] + later, 0, n)
    else:
        raise InputError(f"method must be chiang or actuarial, not {method!r}")

    if closure is None:
        immortal = R[..., -1] < 1e-12
        if immortal.any():
            notify(
                f"age {table.age[-1]}+: one cause has all the deaths, so deleting it would let "
                "the group live for ever. It keeps its life expectancy, and that cause's gain is "
                "a lower bound. A lower open age avoids this"
            )
        closure = e[..., -1] / np.where(immortal, 1, R[..., -1])
    return from_qx(table.age, q_left, ax=a_left, closure=closure)


def _counts(deaths: ArrayLike) -> Floats:
    counts = finite(deaths, "deaths")
    if counts.ndim < 2 or (counts < 0).any():
        raise InputError("deaths must be counts, 0 or more, with a row a cause and a column an age")
    return counts


def _share(table: LifeTable, share: ArrayLike) -> Floats:
    """Return `share` as fractions that broadcast against the columns of `table`."""
    s = finite(share, "share")
    try:
        np.broadcast_to(s, (*np.broadcast_shapes(s.shape, table.qx.shape)[:-1], table.age.size))
    except ValueError:
        raise InputError(
            f"share needs a value for each of the {table.age.size} age groups on its last axis, "
            f"but has the shape {s.shape}"
        ) from None
    if ((s < 0) | (s > 1 + 1e-12)).any():
        raise InputError("share must be fractions of each age's deaths from 0 to 1, not per cent")
    return np.minimum(s, 1)
