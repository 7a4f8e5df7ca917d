import warnings

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy.special import exp1

from cr_mortality.errors import InputError, Notice
from cr_mortality.methods.causes import (
    cause_shares,
    delete_cause,
    gompertz_expectancy,
    lifetime_risk,
    prorate_causes,
)
from cr_mortality.methods.life_table import from_mx, from_qx

AGE = np.array([0, 1, *range(5, 90, 5)])
MX = 0.0004 + 0.00005 * np.exp(0.095 * AGE) + 0.05 * (AGE == 0)
TABLE = from_mx(AGE, MX)
SHARE = np.linspace(0.6, 0.1, AGE.size)
METHODS = ["chiang", "actuarial"]


def test_shares_add_to_one_where_anyone_died():
    assert cause_shares([[1, 0, 5], [3, 0, 0]]).tolist() == [[0.25, 0, 1], [0.75, 0, 0]]


def test_ill_defined_deaths_follow_the_causes_of_their_own_age():
    assert prorate_causes([[30, 5], [60, 0]], [9, 2]).tolist() == [[33, 7], [66, 0]]


def test_an_age_with_only_ill_defined_deaths_takes_the_shares_of_all_ages():
    with pytest.warns(Notice, match="every death of an age group is ill-defined"):
        assert prorate_causes([[10, 0], [30, 0]], [0, 8]).tolist() == [[10, 2], [30, 6]]


def test_lifetime_risk_by_hand():
    table = from_qx([0, 50], [0.2, 1], ax="midpoint", closure=20)
    assert lifetime_risk(table, [0.5, 0.25]) == pytest.approx([0.2 * 0.5 + 0.8 * 0.25, 0.25])


def test_actuarial_rule_gives_the_first_line_of_anexo_17():
    table = from_qx([0, 1], [0.0974, 1], ax={0: 0.3274}, closure=67.12)
    without = delete_cause(table, [6810 / 9740, 0], method="actuarial")
    assert without.lx[1] == pytest.approx(96_967, abs=0.5)
    assert without.Lx[0] == pytest.approx(97_960, abs=0.5)


def test_chiang_recovers_the_table_of_the_other_causes_under_constant_hazards():
    table = from_mx(AGE, MX, ax="constant-hazard")
    truth = from_mx(AGE, MX * (1 - SHARE), ax="constant-hazard")
    without = delete_cause(table, SHARE)
    assert without.lx == pytest.approx(truth.lx, rel=1e-12)
    assert without.ex == pytest.approx(truth.ex, rel=1e-10)


def test_chiang_survival_without_a_cause_and_with_it_alone_multiply_to_the_whole():
    product = delete_cause(TABLE, SHARE).lx * delete_cause(TABLE, 1 - SHARE).lx / 100_000
    assert product == pytest.approx(TABLE.lx)


@pytest.mark.parametrize("method", METHODS)
def test_removing_part_of_a_cause(method):
    e0 = delete_cause(TABLE, SHARE, removed=[[0], [0.5], [1]], method=method).e0
    assert e0[0] == pytest.approx(TABLE.e0)
    assert e0[1] == pytest.approx(delete_cause(TABLE, SHARE / 2, method=method).e0)
    assert e0[2] == pytest.approx(delete_cause(TABLE, SHARE, method=method).e0)
    assert e0[0] < e0[1] < e0[2]


def test_a_closure_sets_the_open_group():
    without = delete_cause(TABLE, SHARE, method="actuarial", closure="corona")
    assert without.Lx[-1] == pytest.approx(6.23 * without.lx[-1] - 11672.27)


@pytest.mark.parametrize("method", METHODS)
def test_deleting_the_only_cause_leaves_a_finite_table(method):
    with pytest.warns(Notice, match="one cause has all the deaths of the open group"):
        without = delete_cause(TABLE, 1.0, method=method)
    assert without.e0 == pytest.approx(85 + TABLE.ex[-1])


@given(
    mx=arrays(float, AGE.size, elements=st.floats(0, 0.9)),
    share=arrays(float, AGE.size, elements=st.floats(0, 1)),
    removed=st.floats(0, 1),
    method=st.sampled_from(METHODS),
    ax=st.sampled_from(["un", "midpoint", "constant-hazard"]),
)
def test_deleting_a_cause_never_lowers_ex(mx, share, removed, method, ax):
    mx[-1] += 0.05
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", Notice)
        table = from_mx(AGE, mx, ax=ax)
        without = delete_cause(table, share, removed=removed, method=method)
    assert np.isfinite(without.ex).all()
    assert (without.ex >= table.ex * (1 - 1e-9)).all()
    assert (without.qx <= table.qx * (1 + 1e-9) + 1e-300).all()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: delete_cause(TABLE, 100 * SHARE), "not per cent"),
        (lambda: delete_cause(TABLE, SHARE[:5]), "each of the 19 age groups"),
        (lambda: delete_cause(TABLE, np.nan), "missing"),
        (lambda: delete_cause(TABLE, SHARE, removed=50), "removed must be"),
        (lambda: delete_cause(TABLE, SHARE, method="other"), "chiang or actuarial"),
        (lambda: cause_shares([1, 2]), "a row a cause"),
        (lambda: cause_shares([[1], [-2]]), "0 or more"),
        (lambda: prorate_causes([[0, 0]], [1, 0]), "no death has a defined cause"),
        (lambda: prorate_causes([[1, 1]], [1]), "every age group"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize("slope", [0.08, 0.1, 0.12])
def test_the_gompertz_tail_agrees_with_the_exponential_integral(slope):
    z, left = np.geomspace(1e-4, 200, 40)[:, None], np.array([1, 0.9, 0.5, 0.05, 1e-6])
    before, after = (np.exp(level) * exp1(level) / slope for level in (z, z * left))
    assert gompertz_expectancy(before, left, slope) == pytest.approx(after, rel=2e-5)


@pytest.mark.parametrize("method", METHODS)
def test_a_gompertz_tail_changes_the_open_group_alone_and_gains_less(method):
    constant = delete_cause(TABLE, SHARE, method=method)
    rising = delete_cause(TABLE, SHARE, method=method, open_group="gompertz")
    assert rising.Lx[:-1].tolist() == constant.Lx[:-1].tolist()
    assert TABLE.ex[-1] < rising.ex[-1] < constant.ex[-1]
    same = delete_cause(TABLE, SHARE, method=method, removed=0, open_group="gompertz")
    assert same.ex == pytest.approx(TABLE.ex, rel=1e-13)


def test_the_open_group_has_one_rule():
    with pytest.raises(InputError, match="must be constant or gompertz, not 'Gompertz'"):
        delete_cause(TABLE, SHARE, open_group="Gompertz")
    with pytest.raises(InputError, match="leave out open_group"):
        delete_cause(TABLE, SHARE, closure="corona", open_group="gompertz")
