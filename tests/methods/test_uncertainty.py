import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from cr_mortality import InputError, life_table
from cr_mortality.methods.life_table import from_mx
from cr_mortality.methods.uncertainty import chiang_interval, percentile_interval

AGE = np.array([0, 1, *range(5, 90, 5)])
MX = 0.02 * np.exp(-AGE) + 0.0005 + 0.00005 * np.exp(0.095 * AGE)
TRUTH = from_mx(AGE, MX)
POPULATION = TRUTH.Lx / TRUTH.Tx[0] * 100_000


@pytest.mark.outside
def test_public_health_england_example(outside):
    folder = outside / "examples" / "phe_chiang_silcocks_ci"
    data, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    table = life_table(**data, ax={0: 0.1}, interval=0.95)
    assert_allclose(table["ex"], expected["ex"], atol=1e-8, rtol=0)
    assert_allclose(
        table[["ex_lower", "ex_upper"]], expected[["lower95", "upper95"]], atol=6e-6, rtol=0
    )


@pytest.mark.parametrize("level", [0.8, 0.95])
def test_chiangs_interval_covers_the_truth_as_often_as_it_says(level):
    deaths = np.random.default_rng(1).poisson(MX * POPULATION, (10_000, AGE.size))
    lower, upper = chiang_interval(from_mx(AGE, deaths / POPULATION), deaths, level)
    covered = ((lower <= TRUTH.ex) & (TRUTH.ex <= upper)).mean(axis=0)
    assert_allclose(covered, level, atol=0.015)


def test_the_bootstrap_interval_covers_the_truth_as_often_as_it_says():
    random = np.random.default_rng(2)
    deaths = random.poisson(MX * POPULATION, (500, AGE.size))
    draws = from_mx(AGE, random.poisson(deaths, (300, *deaths.shape)) / POPULATION).e0
    lower, upper = percentile_interval(draws)
    assert ((lower <= TRUTH.e0) & (TRUTH.e0 <= upper)).mean() == pytest.approx(0.95, abs=0.03)


def test_an_age_without_deaths_adds_no_variance():
    table = life_table([60, 65], deaths=[0, 100], population=[900, 1000], interval=0.95)
    assert_allclose(table["ex_upper"] - table["ex"], 1.959964, rtol=1e-6)  # e / √D = 1


def test_impossible_requests_are_refused():
    with pytest.raises(InputError, match="between 0 and 1"):
        chiang_interval(TRUTH, MX, 95)
    with pytest.raises(InputError, match="count of deaths"):
        chiang_interval(TRUTH, -MX)
    with pytest.raises(InputError, match="finite"):
        percentile_interval([1, np.nan])
