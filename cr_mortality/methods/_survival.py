"""Survival ratios, as a cohort-component projection uses them."""

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.life_table import LifeTable


def projection_ratios(table: LifeTable) -> Floats:
    """Return the share that survives into each age group over one step of n years.

    n is the width of the closed groups, with 0 and 1-4 joined in an abridged table.

    first  L(0) / (n l(0)): from the step's births, or from those who reach the first age
    then   L(x) / L(x - n)
    open   T(x) / T(x - n): from the last closed group and the open one together

    A joined group's ratio is in its first row, and its other rows have NaN.
    """
    age = table.age
    step = int(np.diff(age).max(initial=0))
    starts = np.flatnonzero((age - age[0]) % max(step, 1) == 0)
    if step == 0 or starts[-1] != age.size - 1 or (np.diff(age[starts]) != step).any():
        raise InputError(
            Message(
                "survival ratios need closed age groups of one width, or that join into such "
                "groups as 0 and 1-4 do. The option open_age can leave out wider groups at the end"
            )
        )
    L = np.add.reduceat(table.Lx, starts, axis=-1)
    before = np.concatenate([step * table.lx[..., :1], L[..., :-1]], axis=-1)
    before[..., -1] += L[..., -1]
    ratios = np.full(table.Lx.shape, np.nan)
    ratios[..., starts] = L / before
    return ratios
