"""Arriaga's decomposition of a difference in life expectancy, by age and by cause of death."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._as_table import as_table
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import at_age
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.causes import _share
from cr_mortality.methods.life_table import RADIX, LifeTable

# A net change in a rate below this part of the causes' gross changes is too small to divide by.
_CANCELLING = 0.01


def arriaga(first: LifeTable | pd.DataFrame, second: LifeTable | pd.DataFrame) -> Floats:
    """Return the years that each age group adds to `second.e0 - first.e0`; they sum to it.

    `first` is the base, and the indirect and interaction effects are taken together::

        C(x) = [ l1(x) (e2(x) - e1(x)) - l1(x+n) (e2(x+n) - e1(x+n)) ] / l1(0)

    which is Arriaga's formula with Lx and Tx written in terms of ex. See Preston, Heuveline and
    Guillot (2001), Box 3.4.

    Parameters
    ----------
    first, second
        Life tables on the same age groups. Either may be a DataFrame that holds one.

    Examples
    --------
    >>> first = pd.DataFrame({"age": [0, 50], "lx": [1, 0.8], "ex": [61, 20]})
    >>> second = pd.DataFrame({"age": [0, 50], "lx": [1, 0.9], "ex": [70, 25]})
    >>> arriaga(first, second).tolist()
    [5.0, 4.0]
    """
    first = as_table(first, "first", "decompose", ("lx", "ex"))
    second = as_table(second, "second", "decompose", ("lx", "ex"))
    if not np.array_equal(first.age, second.age):
        raise InputError(
            Message("the two life tables need the same age groups: regroup the finer one")
        )
    from_here_on = first.lx * (second.ex - first.ex) / RADIX
    return -np.diff(from_here_on, append=0)


@checks_labels("first_shares", "second_shares", age="first", instead="decompose")
def arriaga_by_cause(
    first: LifeTable | pd.DataFrame,
    second: LifeTable | pd.DataFrame,
    first_shares: ArrayLike,
    second_shares: ArrayLike,
) -> Floats:
    """Return the years that each cause (rows) adds at each age (columns); they sum to `arriaga`.

    An age's contribution is split in proportion to the change in each cause's death rate.

    Where those changes all but cancel, the proportion is 0 / 0. Each change is then valued at
    the years at stake, L1 · e2 / l1(0), and what is left is split by the causes' mean rates.

    Parameters
    ----------
    first, second
        Life tables on the same age groups.
    first_shares, second_shares
        Each cause's (rows) fraction of the deaths at each age (columns), with every cause present.

    Examples
    --------
    Only the first cause falls, and only in the open group:

    >>> from cr_mortality.methods.life_table import from_mx
    >>> first, second = from_mx([60, 80], [0.02, 0.2]), from_mx([60, 80], [0.02, 0.125])
    >>> shares = [[0.5, 0.5], [0.5, 0.5]], [[0.5, 0.2], [0.5, 0.8]]
    >>> arriaga_by_cause(first, second, *shares).sum(axis=1).round(2).tolist()
    [2.0, 0.0]
    """
    first, second = as_table(first, "first", "decompose"), as_table(second, "second", "decompose")
    by_age = arriaga(first, second)
    before, after = _rates(first, first_shares), _rates(second, second_shares)
    if before.shape[-2] != after.shape[-2]:
        raise InputError(Message("the two sets of shares need the same causes, in the same order"))
    fall = before - after
    net, gross = fall.sum(axis=-2, keepdims=True), np.abs(fall).sum(axis=-2, keepdims=True)
    mean_rate = before + after + np.finfo(float).tiny
    level = mean_rate.sum(axis=-2, keepdims=True)
    cancelling = np.abs(net) <= np.maximum(_CANCELLING * gross, 1e-9 * level)

    e_within = second.ex + np.diff(second.ex, append=second.ex[..., -1:]) / 2
    at_stake = first.Lx * e_within / RADIX
    valued = at_stake * fall + (by_age - at_stake * net) * (mean_rate / level)
    return np.where(cancelling, valued, by_age * fall / np.where(cancelling, 1, net))


def _rates(table: LifeTable, shares: ArrayLike) -> Floats:
    """Return death rates by cause, refusing shares that leave some deaths without one."""
    s = _share(table, shares)
    if s.ndim < 2:
        raise InputError(
            Message("shares need a row for each cause and a column for each age group")
        )
    short = (np.abs(s.sum(axis=-2, keepdims=True) - 1) > 1e-6) & (table.mx > 0)
    if short.any():
        cause = Message("the causes' shares do not add to 1. Include a row for all other causes")
        raise InputError(at_age(table.age[np.nonzero(short)[-1][0]], cause))
    return s * table.mx
