import numpy as np
import pandas as pd
import pytest
from scipy.integrate import trapezoid

from cr_mortality.errors import InputError
from cr_mortality.methods.topals import KNOTS, fit_topals

X = np.arange(111)
STANDARD = 0.01 * np.exp(-1.5 * X) + 0.0003 + 0.00003 * np.exp(0.095 * X)
AGE = np.array([0, 1, *range(5, 81, 5)])
WIDTH = np.diff(AGE, append=np.inf)


@pytest.mark.outside
@pytest.mark.parametrize(
    ("example", "digits"), [("topals_italy_1980_grouped", 3), ("topals_small_population", 4)]
)
def test_schmertmanns_examples(outside, example, digits):
    data, standard, knots, rates = (
        pd.read_csv(outside / "examples" / example / f"{name}.csv")
        for name in ("input", "standard", "expected", "expected_rates")
    )
    mx = np.exp(standard.log_mx_standard.to_numpy())
    fit = fit_topals(data.age, data.deaths, data.exposure, width=data.width, standard_mx=mx)
    np.testing.assert_allclose(fit.alpha, knots.alpha, rtol=0, atol=1e-6)
    np.testing.assert_allclose(np.sqrt(np.diag(fit.covariance)), knots.se, rtol=0, atol=1e-6)
    np.testing.assert_allclose(np.log(fit.mx), rates.log_mx, rtol=0, atol=1e-6)
    np.testing.assert_allclose(fit.log_mx_se, rates.se_log_mx, rtol=0, atol=1e-6)
    printed = knots.printed.dropna()
    assert fit.alpha.round(digits)[printed.index].tolist() == printed.tolist()
    if "small" in example:
        assert trapezoid(np.exp(-np.append(0, fit.mx.cumsum()))).round(2) == 81.18


def test_a_growing_population_in_groups_gives_back_its_offsets():
    alpha = np.array([0.3, 0.1, -0.2, 0.4, 0.1, -0.1, 0.05])
    mx = STANDARD * np.exp(np.interp(X, KNOTS, alpha))
    people = 1e9 * np.exp(mx / 2 - mx.cumsum() - 0.03 * X)
    counts = [np.add.reduceat(values, AGE) for values in (mx * people, people)]
    options = {"width": WIDTH, "standard_mx": STANDARD, "growth": 0.03}
    fit = fit_topals(AGE, *counts, **options, correct_bias=True)
    np.testing.assert_allclose(fit.alpha, alpha, atol=1e-4)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"deaths": 0 * AGE}, "no deaths"),
        ({"standard_mx": STANDARD[:78]}, "age 75: the standard ends at age 77"),
        ({"standard_mx": STANDARD * (X != 9)}, "rates above 0"),
        ({"standard_mx": pd.Series(STANDARD)[::-1]}, "in that order"),
        ({"width": 0 * AGE}, "width must be"),
        ({"knots": [0, 50, 20]}, "rising ages"),
    ],
)
def test_refusals(change, message):
    good = {"deaths": AGE, "exposure": 0 * AGE + 1e3, "width": WIDTH, "standard_mx": STANDARD}
    with pytest.raises(InputError, match=message):
        fit_topals(AGE, **good | change)


@pytest.mark.parametrize("correct_bias", [False, True])
def test_each_population_is_fitted_among_others_as_it_is_alone(correct_bias):
    rng = np.random.default_rng(1)
    exposure = np.geomspace(50, 1e6, 6)[:, None] * np.exp(-0.02 * AGE)
    deaths = rng.poisson(exposure * STANDARD[AGE + 2] * rng.lognormal(0, 1, (6, 1))) + (AGE == 80)
    standards, growth = STANDARD * rng.uniform(0.5, 2, (6, 1)), rng.uniform(0, 0.03, 6)
    options = {"width": WIDTH, "correct_bias": correct_bias}
    together = fit_topals(AGE, deaths, exposure, standard_mx=standards, growth=growth, **options)
    for i in range(6):
        alone = fit_topals(
            AGE, deaths[i], exposure[i], standard_mx=standards[i], growth=growth[i], **options
        )
        np.testing.assert_allclose(together.mx[i], alone.mx, rtol=1e-9)
        np.testing.assert_allclose(together.log_mx_se[i], alone.log_mx_se, rtol=1e-9)
