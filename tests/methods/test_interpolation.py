import warnings

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cr_mortality.errors import InputError, Notice
from cr_mortality.methods.coale_demeny import FAMILIES, coale_demeny_survivors
from cr_mortality.methods.interpolation import interpolate_lx, sprague
from cr_mortality.methods.relational import general_standard

SINGLE = np.arange(86)
FIVE = np.arange(0, 90, 5)
ABRIDGED = np.array([0, 1, *range(5, 85, 5)])
DECENNIAL = np.array([0, 1, 5, *range(10, 90, 10)])


@pytest.mark.outside
def test_sprague_agrees_with_demotools_for_india(outside):
    folder = outside / "examples" / "demotools_sprague_india"
    data, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    with pytest.warns(Notice, match="negative counts at ages 95-99"):  # DemoTools keeps them
        single = sprague(data.age, data.population)
    assert single[:95] == pytest.approx(expected.population[:95].to_numpy(), abs=1e-6, rel=0)


@pytest.mark.parametrize("degree", [0, 1, 2, 3])
def test_sprague_recovers_a_polynomial_at_every_age(degree):
    single = (100.0 - SINGLE) ** degree
    assert sprague(FIVE, np.add.reduceat(single, FIVE)) == pytest.approx(single)


def test_sprague_adds_up_the_first_two_abridged_groups_and_takes_batches():
    single = np.stack([1000 - 10.0 * SINGLE, 500 - 2.0 * SINGLE])[:, :81]
    assert sprague(ABRIDGED, np.add.reduceat(single, ABRIDGED, axis=1)) == pytest.approx(single)


@given(st.lists(st.integers(0, 10**6), min_size=5, max_size=22))
def test_sprague_keeps_every_total_and_is_never_negative(counts):
    age = 5 * np.arange(len(counts))
    with warnings.catch_warnings(action="ignore", category=Notice):
        single = sprague(age, counts)
    assert (single >= 0).all()
    assert np.add.reduceat(single, age) == pytest.approx(counts)


def test_sprague_reports_repaired_groups():
    with pytest.warns(Notice, match="negative counts at ages 15-19;"):
        sprague(FIVE[:5], [1000, 900, 500, 20, 1])


@pytest.mark.parametrize("family", FAMILIES)
def test_five_year_probabilities_come_back_from_decennial_survivors(family):
    true = np.array([coale_demeny_survivors(family, "total", k, ABRIDGED) for k in (3, 9, 15, 21)])
    given = np.isin(ABRIDGED, DECENNIAL)
    lx = interpolate_lx(DECENNIAL, true[:, given], ABRIDGED)
    assert lx[:, given] == pytest.approx(true[:, given])
    error = np.abs(np.diff(np.log(lx)) / np.diff(np.log(true)) - 1)[:, ABRIDGED[:-1] >= 10]
    assert error.mean() < 0.03
    assert error.max() < 0.11  # at 10-14, where the North pattern is least like the standard


def test_hazards_proportional_to_the_standards_are_interpolated_exactly():
    lx = interpolate_lx(DECENNIAL, 1000 * general_standard(DECENNIAL) ** 0.6, SINGLE[:81])
    assert lx == pytest.approx(1000 * general_standard(SINGLE[:81]) ** 0.6)


@given(st.lists(st.floats(0, 0.99), min_size=1, max_size=12))
def test_interpolated_survivors_never_rise(qx):
    age = 10 * np.arange(len(qx) + 1)
    lx = interpolate_lx(age, np.cumprod([1, *(1 - np.array(qx))]), np.arange(age[-1] + 1))
    assert (np.diff(lx) <= 1e-12).all()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sprague(FIVE[:4], [4, 3, 2, 1]), "four closed five-year groups, not 3"),
        (lambda: sprague(DECENNIAL, DECENNIAL), "between ages 10 and 20"),
        (lambda: sprague(SINGLE[:83], SINGLE[:83]), "multiples of 5"),
        (lambda: sprague(FIVE, np.where(FIVE == 20, np.nan, 1)), "age 20 is missing"),
        (lambda: interpolate_lx([0, 10, 20], [1, 0.8, 0.9], [5]), "rises from age 10 to age 20"),
        (lambda: interpolate_lx([0, 10, 20], [1, 0.8, 0], [5]), "age 20 is zero"),
        (lambda: interpolate_lx([0, 10, 20], [1, 0.8, 0.7], [25]), "age 25 cannot"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()
