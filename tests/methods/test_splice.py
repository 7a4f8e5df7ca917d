import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.released import indirect as released
from cr_mortality.errors import InputError, Notice
from cr_mortality.methods.orphanhood import Survivorship
from cr_mortality.methods.relational import general_standard, logit_survivors
from cr_mortality.methods.splice import SurvivalCurves, implied_45q15, splice, standard_survivors

GENERAL = pd.Series(general_standard(range(100)))
N = np.arange(10, 50, 5)


def reports(alpha, beta):
    l = logit_survivors(general_standard([2, 25, *(25 + N)]), alpha, beta)
    return l[..., 0], Survivorship(N, 25.0, 25 + N, l[..., 2:] / l[..., 1:2])


@given(st.floats(-1.5, 0.6), st.floats(0.6, 1.6))
def test_a_table_built_from_two_parameters_gives_them_back(alpha, beta):
    rounds = splice(*reports(alpha, beta), GENERAL)
    assert rounds[0].beta == 1
    assert rounds[-1][:2] == pytest.approx((alpha, beta), abs=1e-6)


def test_many_populations_at_once():
    fit = splice(*reports([-0.5, 0.1], [0.8, 1.2]), GENERAL)[-1]
    np.testing.assert_allclose([fit.alpha, fit.beta], [[-0.5, 0.1], [0.8, 1.2]], atol=1e-6)


def test_a_negative_ratio_is_left_out_with_a_notice():
    l2, adults = reports(-0.3, 1.1)
    adults.ratio[-1] = -0.01
    with pytest.warns(Notice, match="0 or less is left out .-0.01000 from age 25 to 70"):
        assert splice(l2, adults, GENERAL)[-1].beta == pytest.approx(1.1)
    assert list(N[np.isnan(implied_45q15(adults, GENERAL))]) == [45]
    with pytest.warns(Notice, match="to age 70: left out"):
        assert list(released.adult_mortality(adults, GENERAL).index) == list(N[:-1])


def test_no_deaths_is_refused():
    l2, adults = reports(0, 1)
    with pytest.raises(InputError, match="dead and living children"):
        splice(1.0, adults, GENERAL)
    with pytest.raises(InputError, match="whose parent has died"):
        splice(l2, adults._replace(ratio=np.ones(N.size)), GENERAL)


def test_every_age_group_implies_the_same_45q15_when_beta_is_1():
    l15, l60 = logit_survivors(general_standard([15, 60]), -0.6)
    np.testing.assert_allclose(implied_45q15(reports(-0.6, 1)[1], GENERAL), 1 - l60 / l15)


def test_an_abridged_standard_is_filled_in_and_extended():
    abridged = 100_000 * GENERAL[[0, 1, *range(5, 85, 5)]]
    filled = standard_survivors(abridged, range(100))
    np.testing.assert_allclose(filled[:6], GENERAL[:6])
    np.testing.assert_allclose(filled, GENERAL, atol=0.004)


@pytest.mark.parametrize(
    ("standard", "message"),
    [(GENERAL[5:], "ages 0, 1 and 5"), (GENERAL[:60], "at least 70"), (1 - GENERAL, "rises")],
)
def test_a_bad_standard_is_refused(standard, message):
    with pytest.raises(InputError, match=message):
        standard_survivors(standard, 30)


def test_each_population_has_its_own_standard_and_its_own_rounds():
    age = np.array([0, 1, *range(5, 75, 5)])
    lx = general_standard(age) ** np.array([[1.0], [0.4]])
    l2, adults = reports([-0.5, 0.1], [0.8, 1.5])
    curves = SurvivalCurves(age, lx)
    together = splice(l2, adults, curves)[-1]
    for row in range(2):
        own = pd.Series(lx[row], age)
        alone = splice(l2[row], adults._replace(ratio=adults.ratio[row]), own)[-1]
        assert together.beta[row] == pytest.approx(alone.beta, abs=1e-13)
        np.testing.assert_allclose(curves.at([3, 90])[row], standard_survivors(own, [3, 90]))
