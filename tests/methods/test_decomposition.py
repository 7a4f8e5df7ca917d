import warnings
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from cr_mortality.errors import InputError, Notice
from cr_mortality.methods.causes import cause_shares
from cr_mortality.methods.decomposition import arriaga, arriaga_by_cause
from cr_mortality.methods.life_table import from_lx, from_mx

AGE = np.array([0, 1, *range(5, 90, 5)])
RATES = np.array([0.001 + 0.05 * (AGE == 0), 0.00005 * np.exp(0.095 * AGE)])


def by_cause(before, after, ax="midpoint"):
    first, second = (from_mx(AGE, rates.sum(axis=0), ax=ax) for rates in (before, after))
    parts = arriaga_by_cause(first, second, cause_shares(before), cause_shares(after))
    return parts, first, second


@pytest.mark.outside
def test_us_females_1935_to_1995(outside):
    """Preston, Heuveline and Guillot (2001), Box 3.4. Its ex are rounded to 0.01."""
    folder = outside / "examples" / "phg_box3_4_arriaga_us_1935_1995"
    box, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    tables = []
    for year in (1935, 1995):
        l, e = box[f"lx_{year}"].to_numpy(), box[f"ex_{year}"].to_numpy()
        table = from_lx(box.age, l, closure=e[-1])
        tables.append(replace(table, ex=e, Tx=table.lx * e))
    parts = arriaga(*tables)
    assert parts == pytest.approx(expected.contribution, abs=0.015)
    assert parts.sum() == pytest.approx(15.68, abs=0.005)


def test_equals_the_direct_plus_the_indirect_effect():
    one, two = from_mx(AGE, RATES.sum(axis=0)), from_mx(AGE, RATES[0] / 3 + RATES[1] * 0.8)
    direct = one.lx * (two.Lx / two.lx - one.Lx / one.lx)
    indirect = two.Tx[1:] * (one.lx[:-1] / two.lx[:-1] - one.lx[1:] / two.lx[1:])
    assert arriaga(one, two) == pytest.approx((direct + np.append(indirect, 0)) / 100_000)


def test_a_change_in_one_cause_at_one_age_is_credited_there():
    after = RATES.copy()
    after[1, 13] /= 2
    parts, first, second = by_cause(RATES, after)
    expected = np.zeros(RATES.shape)
    expected[1, 13] = second.e0 - first.e0
    assert parts == pytest.approx(expected, abs=1e-10)


def test_changes_that_cancel_get_what_nearly_cancelling_ones_get():
    exact, near = RATES.copy(), RATES.copy()
    exact[:, 10] += [-0.0005, 0.0005]
    near[:, 10] += [-0.0005, 0.00047]
    parts = by_cause(RATES, exact)[0][:, 10]
    assert parts.sum() == pytest.approx(0, abs=1e-10)
    assert parts[0] == pytest.approx(by_cause(RATES, near)[0][0, 10], rel=0.01)
    assert parts[0] > 0.01


rates = arrays(float, (3, AGE.size), elements=st.just(0) | st.floats(1e-6, 0.1))


@given(before=rates, after=rates, ax=st.sampled_from(["un", "midpoint"]))
def test_the_parts_add_up_to_the_difference(before, after, ax):
    before[0, -1] += 0.05
    after[1, -1] += 0.05
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", Notice)
        parts, first, second = by_cause(before, after, ax)
    assert parts.sum(axis=0) == pytest.approx(arriaga(first, second), abs=1e-8)
    assert parts.sum() == pytest.approx(second.e0 - first.e0, abs=1e-8)


def test_bad_input_is_refused():
    table, shares = from_mx(AGE, RATES.sum(axis=0)), cause_shares(RATES)
    with pytest.raises(InputError, match="same age groups"):
        arriaga(table, from_mx(AGE[:-1], RATES[1, :-1]))
    with pytest.raises(InputError, match="age 0: the causes' shares do not add to 1"):
        arriaga_by_cause(table, table, shares[:1], shares[:1])
    with pytest.raises(InputError, match="same causes"):
        arriaga_by_cause(table, table, shares, np.ones((1, AGE.size)))
