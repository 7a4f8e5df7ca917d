import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cr_mortality.errors import InputError
from cr_mortality.methods.graduation import (
    fit_gompertz,
    fit_kannisto,
    gompertz_from_rates,
    join_to_model,
    lowess,
    lowess_reach,
    pooled_rates,
)

AGE = np.arange(60, 105)
EXPOSURE = 20_000 * np.exp(-(((AGE - 60) / 20) ** 2))
GOMPERTZ = np.exp(-4.8 + 0.1 * (AGE - 60))
KANNISTO = GOMPERTZ / (1 + GOMPERTZ)
LAWS = [(fit_gompertz, GOMPERTZ), (fit_kannisto, KANNISTO)]


@pytest.mark.outside
@pytest.mark.parametrize("kind", ["line", "mean"])
@pytest.mark.parametrize("tenths", range(1, 10))
def test_lowess_gives_statas_output(outside, kind, tenths):
    folder = outside / "examples" / "stata_lowess"
    data, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    smooth = lowess(data.x, data.y, tenths / 10, mean=kind == "mean")
    np.testing.assert_allclose(smooth, expected[f"{kind}_bw0{tenths}"], rtol=0, atol=0.00023)


@pytest.mark.outside
def test_gompertz_line_of_us_males_2002(outside):
    folder = outside / "examples" / "gompertz_us_males_2002"
    lx = pd.read_csv(folder / "input.csv", index_col="age").lx
    expected = pd.read_csv(folder / "expected.csv").iloc[0]
    hazard = np.log(lx / lx.shift(-1)).loc[30:109]
    law = gompertz_from_rates(hazard.index + 0.5, hazard, origin=30)
    assert law.origin == 30
    found = [law.intercept, law.slope, law.intercept_se, law.slope_se]
    assert found == pytest.approx(expected.tolist(), abs=5e-7)


@pytest.mark.outside
@pytest.mark.parametrize(
    ("fit", "name", "precision"),
    [(fit_gompertz, "gompertz", 1e-10), (fit_kannisto, "kannisto", 5e-4)],
)
def test_poisson_fits_to_old_women_in_england_and_wales(outside, fit, name, precision):
    folder = outside / "examples" / "ew_females_old_age_laws"
    data = pd.read_csv(folder / "input.csv").merge(pd.read_csv(folder / "expected.csv"))
    assert len(data) == 52
    for _, year in data.groupby("year"):
        law = fit(year.age, year.deaths, year.exposure)
        np.testing.assert_allclose(law.rates(year.age), year[name], rtol=precision)


@pytest.mark.outside
@pytest.mark.parametrize(
    ("column", "factor"), [("mx", 1), ("mx_input_times_105", 1.05), ("mx_input_times_110", 1.1)]
)
def test_kannistos_law_extends_rates_as_demotools_does(outside, column, factor):
    """DemoTools minimises squared log ratios. One death at each age is that to second order."""
    folder = outside / "examples" / "kannisto_demotools"
    mx = factor * pd.read_csv(folder / "input.csv", index_col="age").mx.loc[80:95]
    expected = pd.read_csv(folder / "expected.csv", index_col="age")[column]
    law = fit_kannisto(mx.index, np.ones(mx.size), 1 / mx)
    np.testing.assert_allclose(law.rates(expected.index), expected, rtol=1e-3)


def test_the_studys_window_has_five_ages_on_each_side():
    assert lowess_reach(110, 0.1) == 5
    spike = lowess(np.arange(110), np.arange(110) == 50, 0.1)
    assert np.flatnonzero(spike).tolist() == list(range(45, 56))


@given(st.lists(st.floats(0.5, 3), min_size=10, max_size=60), st.floats(0.25, 1))
def test_lowess_keeps_a_straight_line(steps, bandwidth):
    x = np.cumsum(steps)
    np.testing.assert_allclose(lowess(x, 3 - 0.2 * x, bandwidth), 3 - 0.2 * x, atol=1e-7)


def test_lowess_is_a_weighted_line_in_a_window_cut_short_at_the_end():
    x, y = np.arange(20.0), np.random.default_rng(1).normal(size=20)
    weight = (1 - (np.abs(x[:6] - 1) / 4.0004) ** 3) ** 3
    line = np.polyfit(x[:6], y[:6], 1, w=np.sqrt(weight))
    assert lowess(x, y, 0.45)[1] == pytest.approx(np.polyval(line, 1))


def test_the_bandwidth_that_the_refusal_suggests_works():
    with pytest.raises(InputError, match=r"too few points.*at least 0\.023"):
        lowess_reach(110, 0.02)
    assert lowess_reach(110, 0.023) == 1


@pytest.mark.parametrize(("fit", "mx"), LAWS)
def test_a_fit_recovers_its_law_and_says_where_the_intercept_stands(fit, mx):
    at_60 = fit(AGE, mx * EXPOSURE, EXPOSURE, origin=60)
    at_0 = fit(AGE, mx * EXPOSURE, EXPOSURE)
    assert (at_60.origin, at_60.intercept, at_60.slope) == pytest.approx((60, -4.8, 0.1))
    assert (at_0.origin, at_0.intercept, at_0.slope) == pytest.approx((0, -10.8, 0.1))
    np.testing.assert_allclose(at_0.rates(AGE), mx)
    np.testing.assert_allclose(at_60.rates(AGE), mx)


@pytest.mark.parametrize(("fit", "mx"), LAWS)
def test_a_fit_maximises_the_poisson_likelihood_of_sparse_counts(fit, mx):
    from scipy.optimize import minimize
    from scipy.special import expit
    from scipy.stats import poisson

    exposure = EXPOSURE / 200
    deaths = np.random.default_rng(2).poisson(mx * exposure)
    assert (deaths == 0).any()
    link = np.exp if fit is fit_gompertz else expit
    best = minimize(
        lambda p: -poisson.logpmf(deaths, exposure * link(p[0] + p[1] * (AGE - 60))).sum(),
        [-4, 0.05],
        method="Nelder-Mead",
        options={"xatol": 1e-8, "fatol": 1e-12},
    )
    law = fit(AGE, deaths, exposure, origin=60)
    assert [law.intercept, law.slope] == pytest.approx(best.x, abs=1e-6)


@pytest.mark.parametrize(("fit", "mx"), LAWS)
def test_standard_errors_cover_the_truth_and_a_batch_equals_its_members(fit, mx):
    deaths = np.random.default_rng(3).poisson(mx * EXPOSURE, (2000, AGE.size))
    law = fit(AGE, deaths, EXPOSURE, origin=60)
    assert np.mean(abs(law.slope - 0.1) < 1.96 * law.slope_se) == pytest.approx(0.95, abs=0.015)
    covered = abs(law.intercept + 4.8) < 1.96 * law.intercept_se
    assert covered.mean() == pytest.approx(0.95, abs=0.015)
    np.testing.assert_allclose(law.rates(AGE)[7], fit(AGE, deaths[7], EXPOSURE).rates(AGE))


def test_ages_without_exposure_do_not_move_a_fit():
    deaths = np.random.default_rng(4).poisson(GOMPERTZ * EXPOSURE)
    kept = AGE < 95
    padded = fit_gompertz(AGE, deaths * kept, EXPOSURE * kept)
    assert padded.slope == pytest.approx(
        fit_gompertz(AGE[kept], deaths[kept], EXPOSURE[kept]).slope
    )


def test_splice_averages_the_years_before_the_model_takes_over():
    rates = join_to_model([1, 2, 3, 4], [2, 2, 2, np.nan], [4, 4, 4, 4], start=3, blend=1)
    assert rates.tolist() == [2, 3, 4, 4]


def test_an_empty_age_shares_the_rate_of_its_nearest_neighbour():
    rates = pooled_rates([[0, 2, 0, 0, 6, 5], [1, 0, 4, 1, 1, 0]], [10] * 6)
    expected = [[2 / 30, 2 / 30, 2 / 30, 0.3, 0.3, 0.5], [0.1, 0.2, 0.2, 0.1, 0.05, 0.05]]
    np.testing.assert_allclose(rates, expected)


@given(st.lists(st.integers(0, 3), min_size=1, max_size=40).filter(any))
def test_pooling_keeps_the_deaths_and_leaves_no_zero(deaths):
    exposure = 50.0 + np.arange(len(deaths))
    rates = pooled_rates(deaths, exposure)
    assert (rates > 0).all()
    assert rates @ exposure == pytest.approx(sum(deaths))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: lowess([1, 2], [1, 2], 1), "at least 3 points"),
        (lambda: lowess(AGE, GOMPERTZ, 10), "at most 1"),
        (lambda: lowess([1, 1, 2], [1, 2, 3], 1), "without repeats"),
        (lambda: lowess([1, 2, 3], [1, -np.inf, 3], 1), "age 2: y is missing or infinite"),
        (lambda: lowess([1, 2, 3], [1, 2], 1), "one value for each of the 3 ages"),
        (lambda: gompertz_from_rates([60, 61, 62], [0.1, 0, 0.2]), "age 61: .* no logarithm"),
        (lambda: gompertz_from_rates([60, 61], [0.1, 0.2]), "3 ages or more"),
        (lambda: fit_gompertz([60, 61, 62], [0, 0, 5], [9, 9, 9]), "deaths at 3 ages"),
        (lambda: fit_gompertz([], [], []), "empty range"),
        (lambda: fit_gompertz([60, 61, 62], [1, 1, 5], [9, 0, 9]), "age 61: .* no exposure"),
        (lambda: fit_gompertz([60, 61, 62], [1, -1, 5], [9, 9, 9]), "age 61: .* negative"),
        (lambda: fit_kannisto([60, 61, 62], [20, 30, 40], [9, 9, 9]), "does not converge"),
        (lambda: join_to_model([1, 2], [np.nan, 1], [1, 1], start=2), "age 1: the rate is missing"),
        (lambda: join_to_model([1, 2], [1, 1], [1, 1], start=2, blend=-1), "zero or more"),
        (lambda: pooled_rates([0, 0], [5, 5]), "no deaths at any age"),
    ],
)
def test_refusals_say_what_is_needed(call, message):
    with pytest.raises(InputError, match=message):
        call()
