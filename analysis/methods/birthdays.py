"""Survivors at the birthdays that a life table skips: inside wide groups, and in the open one."""

import numpy as np

from analysis.methods.ages import Floats, Ints

AGEING = 0.1  # yearly rise of ln m at old ages: mortality doubles in about seven years


def yearly_survivors(age: Ints, lx: Floats) -> Floats:
    """Return l at every whole age from the first to the last, by a monotone cubic through `lx`."""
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
