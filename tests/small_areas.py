"""Simulated small areas whose life expectancy is known.

The rates follow Heligman and Pollard's law and the populations have waves, so neither has the
form that TOPALS and its default standard assume.
"""

import numpy as np
import pandas as pd
from scipy.stats import poisson

from cr_mortality.methods.graduation import single_age_table

AGES = np.arange(116)
SCHEDULES = {  # childhood, the young adults' hump, and the level and pace of ageing
    "long-lived": (0.0003, 0.0002, 0.000008, 1.113),
    "violent": (0.001, 0.0025, 0.00007, 1.093),
    "high": (0.008, 0.001, 0.00015, 1.088),
}


def groups(open_age):
    return np.array([0, 1, *range(5, open_age + 1, 5)])


def rates(schedule):
    child, hump, level, pace = SCHEDULES[schedule]
    youth = hump * np.exp(-9 * np.log((AGES + 0.5) / 23) ** 2)
    return child ** ((AGES + 0.02) ** 0.11) + youth + level * pace**AGES


def true_e0(mx):
    return single_age_table(AGES, mx, a0=None, closure=None, sex="total").e0


def areas(mx, people, growth, ages, count=1, seed=None):
    """Return `count` areas in the groups `ages`. Without a `seed`, deaths are the expected ones.

    The totals of deaths are evenly spaced quantiles, which steadies a simulation's means.
    """
    shape = np.exp(mx / 2 - mx.cumsum() - growth * AGES) * (1 + 0.15 * np.sin(AGES / 5))
    exposure = people * shape / shape.sum()
    expected = np.add.reduceat(mx * exposure, ages)
    deaths = np.tile(expected, (count, 1))
    if seed is not None:
        totals = poisson.ppf((np.arange(count) + 0.5) / count, expected.sum()).astype(int)
        deaths = np.random.default_rng(seed).multinomial(totals, expected / expected.sum())
    return pd.DataFrame(
        {
            "area": np.repeat([f"A{i + 1}" for i in range(count)], ages.size),
            "age": np.tile(ages, count),
            "deaths": deaths.ravel(),
            "population": np.tile(np.add.reduceat(exposure, ages), count),
        }
    )


def cantons():
    """Return 82 cantons of 3,000 to 170,000 people of each sex, in five-year groups."""
    rng, parts = np.random.default_rng(82), []
    for number, people in enumerate(np.geomspace(170_000, 3000, 82), start=1):
        level = rng.lognormal(0, 0.1)
        for sex, schedule in (("male", "violent"), ("female", "long-lived")):
            part = areas(level * rates(schedule), people, 0.015, groups(85)).drop(columns="area")
            part = part.assign(deaths=rng.poisson(part.deaths), population=part.population.round())
            parts.append(part.assign(canton=f"Cantón {number}", sex=sex))
    return pd.concat(parts, ignore_index=True)
