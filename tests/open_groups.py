"""Simulated populations whose true life expectancy is known, grouped up to a low open age."""

import warnings
from contextlib import contextmanager

import numpy as np
import pandas as pd

from cr_mortality import Notice
from cr_mortality.methods.ages import regroup
from cr_mortality.methods.life_table import from_mx

SINGLE = np.arange(111)


@contextmanager
def allowing(pattern):
    """Decorate a test whose made-up data deserve a notice that it is not about."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", f".*{pattern}", Notice)
        yield


LOW_OPEN_AGE = allowing("the open age is (too )?low")
FEW_DEATHS = allowing("too few to publish")


def populations(count, open_age, growth=(0.01, 0.04), people=2e6, waves=0.1, seed=0):
    """Return counts by `area` and age, and each area's true e0.

    Adult mortality lies between Gompertz's law and a logistic one, over a constant. The cohorts
    grow at a rate within `growth`, in `waves` of 20 to 40 years. Deaths are Poisson counts.
    """
    rng = np.random.RandomState(seed)

    def between(low, high):
        return rng.uniform(low, high, (count, 1))

    at_70 = between(0.012, 0.04)
    ageing = at_70 * np.exp(between(0.08, 0.12) * (SINGLE - 69.5))
    mx = 0.02 * np.exp(-1.5 * SINGLE) + at_70 * between(0.01, 0.08)
    mx = np.minimum(mx + ageing / (1 + ageing * between(0, 1)), 1.2)
    truth = from_mx(SINGLE, mx)
    wave = waves * np.sin(2 * np.pi * (SINGLE / between(20, 40) + between(0, 1)))
    exposure = truth.Lx * np.exp(wave - between(*growth) * SINGLE)
    exposure *= people / exposure.sum(axis=1, keepdims=True)
    age = np.array([0, 1, *range(5, open_age + 1, 5)])
    counts = {
        "area": np.repeat(np.arange(count), age.size),
        "age": np.tile(age, count),
        "deaths": rng.poisson(regroup(SINGLE, mx * exposure, age)).ravel(),
        "population": regroup(SINGLE, exposure, age).ravel(),
    }
    return pd.DataFrame(counts), truth.e0
