"""Telling the deaths from all causes from one more cause."""

import numpy as np
import pandas as pd
import pytest
from support import ROOT

from cr_mortality import InputError
from cr_mortality.frames.cause_totals import settle_total

EXAMPLE = pd.read_csv(ROOT / "data-raw" / "examples" / "deaths-by-cause.csv")
CAUSES = EXAMPLE.iloc[:19, 3:].astype(float)
TOTAL = CAUSES.sum(axis="columns")


@pytest.mark.parametrize("name", ["deaths", "Total", "A00-Y89", "Gesamt", 7])
def test_the_sum_of_the_others_is_the_total_under_any_heading(name):
    settled = settle_total(pd.concat([CAUSES, TOTAL.rename(name)], axis="columns"))
    assert (settled.total, settled.faults, settled.agrees.all()) == (name, {}, True)
    pd.testing.assert_frame_equal(settled.causes, CAUSES, check_column_type=False)


@pytest.mark.parametrize("slip", [7, -7, 900, -200, 30_000])
def test_a_slip_in_an_unnamed_total_is_a_fault_of_its_row(slip):
    settled = settle_total(CAUSES.assign(X=TOTAL + slip * (TOTAL.index == 6)))
    assert (settled.total, list(settled.faults)) == ("X", [6])
    assert f"it is {TOTAL[6] + slip:g} and they add up to {TOTAL[6]:g}" in settled.faults[6]


def test_an_unnamed_total_with_a_few_more_deaths_at_every_age_is_no_cause():
    settled = settle_total(CAUSES.assign(X=(1.06 * TOTAL).round()))
    assert settled.total == "X"
    assert "call it deaths" in settled.faults[0]


@pytest.mark.parametrize("name", ["deaths", "Total país", "D"])
def test_what_the_causes_leave_of_a_headed_total_is_one_more(name):
    some = CAUSES.drop(columns="other").add_prefix("D_")
    settled = settle_total(some.assign(**{name: TOTAL}))
    assert settled.causes["other causes"].tolist() == CAUSES["other"].tolist()
    assert not settled.faults


def test_rounding_is_neither_a_fault_nor_a_cause():
    settled = settle_total((CAUSES / 3).round().assign(X=(TOTAL / 3).round()))
    assert (settled.total, settled.faults, list(settled.causes)) == ("X", {}, list(CAUSES))


def test_a_total_vouches_for_blanks_only_where_it_agrees():
    deaths = pd.DataFrame({"deaths": [30, 50, 9], "a": [30, 20, 4], "b": [np.nan, np.nan, 5]})
    assert settle_total(deaths).agrees.tolist() == [True, False, True]


def test_a_remainder_with_just_half_of_the_deaths_is_kept_and_pointed_out():
    settled = settle_total(CAUSES.drop(columns="other").assign(other=TOTAL - CAUSES["other"]))
    assert settled.total is None
    assert "call it deaths" in settled.notice


def test_two_totals_must_agree():
    with pytest.raises(InputError, match="deaths and total look like"):
        settle_total(CAUSES.assign(deaths=TOTAL, total=TOTAL + 1))


@pytest.mark.parametrize("size", [0.01, 0.1, 1, 30])
def test_true_causes_are_not_taken_for_a_total(size):
    rng = np.random.default_rng(3)
    for _ in range(50):
        deaths = pd.DataFrame(rng.poisson(size * CAUSES * rng.uniform(0.5, 2, 5)))
        assert settle_total(deaths).total is None
