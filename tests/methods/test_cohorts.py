import numpy as np
import pandas as pd
import pytest

from cr_mortality.errors import InputError
from cr_mortality.methods.cohorts import cohort_deaths, greville_q

QX = np.array([0.15, 0.05, 0.025, 0.012, 0.008])
YEARS = range(1921, 1929)


def simulate(growth, lower=(0.7, 0.6, 0.5, 0.5, 0.5)):
    """Return births, and deaths by year and age, of cohorts that die by QX.

    `lower` is the share of a cohort's deaths at each age that falls in its first calendar year.
    """
    births = pd.Series({year: 20_000 * (1 + growth) ** (year - 1921) for year in range(1915, 1929)})
    deaths = pd.DataFrame(0.0, index=range(1915, 1935), columns=range(5))
    for born, alive in births.items():
        for x, q in enumerate(QX):
            deaths.loc[born + x, x] += alive * q * lower[x]
            deaths.loc[born + x + 1, x] += alive * q * (1 - lower[x])
            alive *= 1 - q
    return births.loc[YEARS], deaths.loc[YEARS]


BIRTHS, DEATHS = simulate(0)


def test_cohort_deaths_by_hand():
    deaths = pd.DataFrame(
        [[100, None, None], [200, 40, None], [300, 60, 10]], index=[1960, 1961, 1962]
    )
    expected = [[70 + 60, 20 + 30, 5], [140 + 90, 30, 0], [210, 0, 0]]
    assert cohort_deaths(deaths).loc[[1960, 1961, 1962]].to_numpy() == pytest.approx(
        np.array(expected)
    )


def test_a_cohorts_deaths_are_its_life_table_deaths():
    dx = 20_000 * np.cumprod([1, *(1 - QX[:-1])]) * QX
    assert cohort_deaths(DEATHS, (0.7, 0.6, 0.5)).loc[1922].to_numpy() == pytest.approx(dx)


def test_greville_recovers_the_true_probabilities():
    assert greville_q(BIRTHS, DEATHS, lower=(0.7, 0.6, 0.5)).to_numpy() == pytest.approx(QX)


def test_greville_allows_for_growing_births_where_deaths_over_births_does_not():
    births, deaths = simulate(0.04)
    assert greville_q(births, deaths, lower=(0.7, 0.6, 0.5)).to_numpy() == pytest.approx(
        QX, rel=0.001
    )
    assert deaths[0].sum() / births.sum() < 0.99 * QX[0]


def test_greville_by_hand():
    births, deaths = pd.Series({1: 1000, 2: 2000}), pd.DataFrame({0: [100, 200]}, index=[1, 2])
    assert greville_q(births, deaths)[0] == pytest.approx(1 - (1 - 140 / 2000) * (1 - 60 / 930))


def test_the_default_period_is_the_years_that_serve_every_age():
    deaths = DEATHS.mul(np.linspace(1, 0.8, 8), axis=0)
    assert greville_q(BIRTHS, deaths).equals(greville_q(BIRTHS, deaths, range(1926, 1929)))
    assert not greville_q(BIRTHS, deaths).equals(greville_q(BIRTHS, deaths, [1928]))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: cohort_deaths(DEATHS.drop(1924)), "no row for 1924"),
        (lambda: cohort_deaths(DEATHS[[0, 1, 4]]), "single ages"),
        (lambda: cohort_deaths(DEATHS.rename(index=str)), "calendar years"),
        (lambda: cohort_deaths(DEATHS.where(DEATHS < 2000)), "age 0 in 1921 are needed"),
        (lambda: cohort_deaths(-DEATHS), "zero or more"),
        (lambda: cohort_deaths(DEATHS, (70, 50)), "shares from 0 to 1"),
        (lambda: greville_q(BIRTHS, DEATHS.loc[1924:]), "at least 6 years"),
        (lambda: greville_q(BIRTHS, DEATHS, [1925]), "age 0 in 1920 are needed"),
        (lambda: greville_q(BIRTHS.drop(1921), DEATHS), "births in 1921 are needed"),
        (lambda: greville_q(BIRTHS / 100, DEATHS), "more deaths by age 0 than births"),
        (lambda: greville_q(0 * BIRTHS, 0 * DEATHS), "nobody is alive"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()
