import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cr_mortality.errors import InputError, Notice
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.constants import constant
from cr_mortality.methods.relational import (
    fit_four_parameters,
    fit_logit,
    general_standard,
    inverse_logit,
    logit,
    logit_survivors,
)

AGE = np.array([1, *range(5, 90, 5)])
STANDARD = general_standard(AGE)
ALPHA, BETA, BEND = st.floats(-1.2, 0.8), st.floats(0.6, 1.5), st.floats(-0.6, 0.4)


@pytest.mark.outside
def test_seychelles_males_match_rodriguez(outside):
    folder = outside / "examples" / "brass_logit_seychelles"
    data, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    fit = fit_logit(data.lx, data.lx_standard)
    assert fit[:4] == pytest.approx(expected.iloc[0].tolist(), abs=1e-7)


def test_a_higher_logit_means_fewer_survivors():
    assert logit([0.5, 0.2]) == pytest.approx([0, np.log(2)])
    assert inverse_logit([0, np.log(2), 1e4, -1e4]) == pytest.approx([0.5, 0.2, 0, 1])


def test_general_standard_agrees_with_its_own_survivors():
    table = constant("brass_general_standard")
    assert general_standard(table.age) == pytest.approx(table.lx.to_numpy(), abs=1e-5)
    assert general_standard([0, 50]) == pytest.approx([1, 0.5106], abs=5e-5)


@given(ALPHA, BETA)
def test_two_parameters_come_back(alpha, beta):
    fit = fit_logit(logit_survivors(STANDARD, alpha, beta), STANDARD)
    assert (fit.alpha, fit.beta, fit.residual_se) == pytest.approx((alpha, beta, 0), abs=1e-9)


@given(ALPHA, BETA, BEND, BEND)
def test_four_parameters_come_back(alpha, beta, kappa, lambda_):
    lx = logit_survivors(STANDARD, alpha, beta, kappa, lambda_)
    assert (np.diff(lx) < 0).all()
    fit = fit_four_parameters(lx, STANDARD)
    assert fit == pytest.approx((alpha, beta, kappa, lambda_, 0), abs=1e-6)


def test_four_parameters_come_back_on_another_standard():
    standard = 0.97 * np.exp(-0.0004 * np.expm1(0.1 * AGE) - 0.001 * AGE)
    fit = fit_four_parameters(logit_survivors(standard, 0.3, 0.9, -0.2, 0.15), standard)
    assert fit[:4] == pytest.approx((0.3, 0.9, -0.2, 0.15), abs=1e-6)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(20))
def test_on_a_ragged_table_four_parameters_fit_no_worse_than_two(seed):
    lx = np.cumprod(1 - np.random.default_rng(seed).uniform(0, 0.3, AGE.size) ** 2)
    two, four = fit_logit(lx, STANDARD), fit_four_parameters(lx, STANDARD)
    assert four.residual_se**2 * (AGE.size - 4) <= two.residual_se**2 * (AGE.size - 2)


def test_the_bends_are_powers_of_the_odds():
    young, old = (4**0.5 - 1) / (2 * 0.5), (1 - 9**0.25) / (2 * 0.25)
    lx = logit_survivors([0.8, 0.5, 0.1], 0, 1, kappa=0.5, lambda_=0.25)
    assert 0.5 * np.log(lx / (1 - lx)) == pytest.approx([young, 0, old])


@pytest.mark.parametrize(("year", "cuadro"), [(1950, "cuadro-03"), (1963, "cuadro-04")])
def test_the_bends_mean_what_they_do_in_the_model_tables_study(root, year, cuadro):
    """Its cuadro 10 was fitted on a modified general standard, so agreement is not exact."""
    study, age = Sources("model-1866-1973", root), list(range(5, 75, 5))
    A, B, kappa, lambda_ = study.printed("cuadro-10").loc[year]
    observed = study.printed(cuadro).lx.loc[age].to_numpy() / 100_000

    def gap(kappa, lambda_):
        lx = logit_survivors(general_standard(age), -A, B, kappa, lambda_)
        return np.abs(lx - observed).max()

    assert gap(kappa, lambda_) < 0.007
    for k, lam in ((0, 0), (-1, 1), (1, -1), (2, 2), (0.5, 0.5)):
        assert gap(k * kappa, lam * lambda_) > 0.014


def test_arrays_of_parameters_give_a_table_each_and_keep_the_ends():
    lx = logit_survivors([1, *STANDARD, 0], [-0.5, 0.0, 0.5], [0.9, 1.0, 1.1])
    assert lx[1] == pytest.approx([1, *STANDARD, 0])
    assert lx[:, [0, -1]].tolist() == [[1, 0]] * 3
    assert fit_logit(lx[:, 1:-1], STANDARD).beta == pytest.approx([0.9, 1.0, 1.1])


def test_a_bend_without_ages_is_held_at_zero():
    young = STANDARD[AGE <= 45]
    with pytest.warns(Notice, match="lambda is held at 0"):
        fit = fit_four_parameters(logit_survivors(young, -0.4, 1.1, 0.2), young)
    assert fit[:4] == pytest.approx((-0.4, 1.1, 0.2, 0), abs=1e-6)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: logit([1, 0.9]), "strictly between"),
        (lambda: logit([0.9, np.nan]), "missing"),
        (lambda: general_standard([100]), "ends at age 99"),
        (lambda: general_standard([2.5]), "whole years"),
        (lambda: logit_survivors(100_000 * STANDARD, 0), "radix"),
        (lambda: logit_survivors(STANDARD, 0, -1), "beta must be positive"),
        (lambda: fit_logit(STANDARD[1:], STANDARD), "same ages"),
        (lambda: fit_logit([0.9, 0.8, 0.7], [0.8, 0.8, 0.8]), "needs 3 ages"),
        (lambda: fit_four_parameters(STANDARD[:4], STANDARD[:4]), "needs 5 ages"),
        (lambda: fit_four_parameters(STANDARD[::-1], STANDARD), "no four-parameter table"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()
