import warnings

import numpy as np
import pytest

from cr_mortality.errors import InputError, Notice
from cr_mortality.methods.annuities import annuity_due

pytestmark = pytest.mark.filterwarnings("error")


def test_three_payments_by_hand():
    value = annuity_due([64, 65, 66, 67, 68], [900, 800, 400, 200, 0], start=65, interest=0.25)
    assert value == pytest.approx(1 + 0.5 * 0.8 + 0.25 * 0.64)


@pytest.mark.parametrize("last", [65, 80, 90, 95, 100, 105, 115])
def test_a_dropped_open_group_gets_a_notice_if_it_matters(last):
    age = np.arange(65, 131)
    lx = np.exp(-0.15 * np.expm1(0.1 * (age - 65)))
    whole = annuity_due(age, lx, start=65, interest=0.04)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", Notice)
        cut = annuity_due(age[age <= last], lx[age <= last], start=65, interest=0.04)
    assert bool(caught) == (cut < 0.999 * whole)


@pytest.mark.parametrize("interest", [-0.01, 0, 0.04])
def test_constant_survival_gives_a_geometric_series_for_each_table(interest):
    age, p = np.arange(500), np.array([0.8, 0.9])
    value = annuity_due(age, p[:, None] ** age, start=65, interest=interest)
    np.testing.assert_allclose(value, 1 / (1 - p / (1 + interest)))


@pytest.mark.parametrize(
    ("age", "lx", "interest", "message"),
    [
        ([65, 66], [2, 1], 4, "0.04 for 4%"),
        ([66, 67], [2, 1], 0.04, "does not have that age"),
        ([65, 70], [2, 1], 0.04, "single years"),
        ([65, 66], [0, 0], 0.04, "survivors at age 65"),
        ([65, 66], [2, np.nan], 0.04, "valid lx"),
        ([65, 66], [2], 0.04, "one value for each"),
    ],
)
def test_refusals(age, lx, interest, message):
    with pytest.raises(InputError, match=message):
        annuity_due(age, lx, start=65, interest=interest)
