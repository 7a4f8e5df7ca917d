"""From death rates by single age to a smooth life table. Age is the last axis."""

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.methods import life_table
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.graduation import lowess

STEEP = 1.5  # the rate past which those who die live less than half of the year


def smooth_rates(age: ArrayLike, mx: ArrayLike, bandwidth: float, *, logs: bool) -> Floats:
    """Return the rates `mx` after Stata's lowess, run on their logarithms if `logs`."""
    if logs:
        return np.exp(lowess(age, np.log(mx), bandwidth))
    smoothed = lowess(age, mx, bandwidth)
    if (smoothed < 0).any():
        raise InputError(
            "a smoothed rate is negative. Set smooth_logs to true, or lower the bandwidth"
        )
    return smoothed


@checks_labels("mx", instead="graduate")
def single_age_table(
    age: ArrayLike, mx: ArrayLike, *, a0: float | None, closure: float | None, sex: str
) -> life_table.LifeTable:
    """Return the life table of `mx`, in which those who die live half of the year.

    A half would give q > 1 once m > 2, so past `STEEP` they live 1 / (m + 0.5) years. Infants
    live `a0`, by default from Andreev and Kingkade's rule. `closure` is life expectancy at the
    last age, by default 1 / m.

    The rule past `STEEP` is this compendium's. It meets the half there, and tends to 1 / m as under
    a constant hazard.
    """
    mx = np.asarray(mx, dtype=float)
    ax = np.where(mx <= STEEP, 0.5, 1 / (mx + 0.5))
    ax = np.where(np.asarray(age) == 0, np.nan if a0 is None else a0, ax)
    return life_table.from_mx(age, mx, ax=ax, closure=closure, sex=sex)
