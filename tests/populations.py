"""Simulated populations that are not stable, followed from one census to the next."""

import numpy as np
import pandas as pd

AGE = np.arange(111)
GROUPS = np.arange(0, 90, 5)


def two_censuses(seed, registered=1.0, coverage=1.0, years=10, births=40_000):
    """Return a first census with the mean registered deaths since, and a second census.

    The seed draws a history: births that grow and then level off or fall, with waves, and
    mortality that falls. The first census counts the share `coverage`, and the second everyone.
    """
    random = np.random.default_rng(seed)
    early, late, turn = random.uniform([0.01, -0.02, -50], [0.035, 0.005, -10])
    wave, period, phase = random.uniform([0, 22, 0], [0.08, 35, 2 * np.pi])
    level, slope, fall = random.uniform([0.7, 0.085, 0.004], [2.0, 0.1, 0.015])
    hazard = 0.02 * np.exp(-1.2 * AGE) + 0.0008 + 0.012 * np.exp(slope * (AGE - 60))

    people, deaths = np.zeros(AGE.size, dtype=int), np.zeros(AGE.size)
    for year in range(-120, years):
        if year == 0:
            first = people
        trend = (early if year < turn else late) * (year - turn)
        born = random.poisson(
            births * np.exp(trend + wave * np.sin(2 * np.pi * year / period + phase))
        )
        q = 1 - np.exp(-level * np.exp(-fall * max(year, -60)) * hazard / 2)  # in half a year
        # On average, people spend half the year at one age and half at the next.
        before = random.binomial(people, q)
        older = np.append(born, (people - before)[:-1])
        after = random.binomial(older, q)
        people = older - after
        deaths += (year >= 0) * (before + after)

    def grouped(counts):
        return np.add.reduceat(counts, GROUPS)

    recorded = random.binomial(grouped(deaths).astype(int), registered) / years
    return (
        pd.DataFrame({"age": GROUPS, "population": coverage * grouped(first), "deaths": recorded}),
        pd.DataFrame({"age": GROUPS, "population": grouped(people)}),
    )
