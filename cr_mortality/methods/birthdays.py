"""Survivors at the birthdays that a life table skips: inside wide groups, and in the open one."""

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.methods._arrays import age_grid, counts_by_age, whole_ages
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods.ages import Floats

AGEING = 0.1  # yearly rise of ln m at old ages: mortality doubles in about seven years


@checks_labels("lx", instead="annuity")
def yearly_survivors(age: ArrayLike, lx: ArrayLike) -> Floats:
    """Return l at every whole age from the first to the last, by a monotone cubic through `lx`."""
    age = age_grid(age) if np.size(age) > 1 else whole_ages(age)
    lx = counts_by_age(age, lx, "lx")
    birthdays = np.arange(age[0], age[-1] + 1)
    if birthdays.size == age.size:
        return lx
    from scipy.interpolate import PchipInterpolator

    return np.maximum(PchipInterpolator(age, lx)(birthdays), 0)


def open_group_survival(expectancy: float) -> Floats:
    """Return the share of an open group that is alive 1, 2, … years after entering it.

    Its force of mortality follows Gompertz's law with the slope `AGEING`, at the level that gives
    the life `expectancy` (years, at most 150). Survival is then exp(-b (exp(AGEING t) - 1)), whose
    integral is U(1, 1, b) / AGEING, with U Tricomi's function.
    """
    from scipy.optimize import brentq
    from scipy.special import hyperu

    if expectancy < 0.01:  # nobody lasts a year
        return np.zeros(0)
    log_b = brentq(lambda log_b: hyperu(1, 1, np.exp(log_b)) / AGEING - expectancy, -20, 10)
    years = np.arange(1, expectancy + 60)
    return np.exp(-np.exp(log_b) * np.expm1(AGEING * years))
