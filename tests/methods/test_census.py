import numpy as np
import pandas as pd
import pytest

from cr_mortality.errors import InputError
from cr_mortality.methods.census import (
    myers_blend,
    myers_index,
    smooth_age_groups,
    un_age_sex_index,
    whipple_index,
)

SINGLE = np.arange(101)
FIVE = np.arange(0, 90, 5)
FLAT = np.full(FIVE.size, 100.0)


@pytest.mark.outside
def test_myers_index_of_the_philippines_1990(outside):
    folder = outside / "examples" / "myers_philippines_1990"
    data, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    blend = myers_blend(data.age, data.population, first=0, last=89)
    assert blend.blended.tolist() == expected.blended.tolist()
    index = myers_index(data.age, data.population, first=0, last=89)
    assert index == pytest.approx(expected.myers_index[0], abs=5e-10)


@pytest.mark.outside
def test_age_sex_index_of_the_pas_workbook(outside):
    folder = outside / "examples" / "pas_un_age_sex_index"
    data, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    scores = un_age_sex_index(data.age, data.males, data.females)
    assert scores == pytest.approx(expected.iloc[0].tolist(), abs=5e-4)


@pytest.mark.outside
def test_whipples_index_of_the_pas_workbook(outside):
    folder = outside / "examples" / "pas_singage_whipple"
    data = pd.read_csv(folder / "input.csv")
    expected = pd.read_csv(folder / "expected.csv", index_col="measure")["value"]
    index = whipple_index(data.age, data.population)
    assert index == pytest.approx(expected["whipple_pas"], abs=0.5)
    assert index == pytest.approx(expected["whipple_demotools"], abs=5e-4)


@pytest.mark.outside
def test_smoothing_of_the_pas_workbook(outside):
    folder = outside / "examples" / "pas_agesmth_un"
    data, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    smoothed = pd.Series(smooth_age_groups(data.age, data.population), data.age)
    assert smoothed[expected.age].tolist() == pytest.approx(expected.smoothed.tolist(), abs=0.5)


@pytest.mark.parametrize("share", [0, 0.1, 1])
def test_whipple_measures_the_share_who_round_their_age(share):
    reported = 1000 * (1 - share) + 5000 * share * (SINGLE % 5 == 0)
    assert whipple_index(SINGLE, reported) == pytest.approx(100 + 400 * share)


@pytest.mark.parametrize("open_age", [29, 65, 85, 100])
def test_myers_sees_no_preference_in_a_linear_decline(open_age):
    age = SINGLE[: open_age + 1]
    assert myers_index(age, 2000 - 15 * age) == pytest.approx(0, abs=1e-12)
    assert myers_index(age, age % 10 == 0) == pytest.approx(90)


def test_age_sex_index_adds_up_finer_groups():
    males, females = np.random.default_rng(1).integers(500, 900, (2, SINGLE.size))
    grouped = (np.add.reduceat(counts, FIVE) for counts in (males, females))
    assert un_age_sex_index(SINGLE, males, females) == un_age_sex_index(FIVE, *grouped)


def test_smoothing_keeps_a_cubic_and_removes_a_sawtooth():
    cubic = 9000 - 50.0 * FIVE + FIVE**2 - 0.01 * FIVE**3
    rough = cubic + 300 * (-1) ** np.arange(FIVE.size)
    inside = (FIVE >= 10) & (FIVE <= 70)
    smoothed = smooth_age_groups(FIVE, np.stack([cubic, rough]))
    assert smoothed == pytest.approx(np.stack([cubic, np.where(inside, cubic, rough)]))


def test_smoothing_gives_the_1963_figure_for_ages_10_to_14():
    """Census plus survey in cuadro 8 of the 1963 tables, whose adjusted count is 173,819."""
    counts = [52_378, 201_768, 221_007, 172_875, 132_068, 105_801, 86_912]
    smoothed = smooth_age_groups([0, 1, 5, 10, 15, 20, 25], counts)
    assert smoothed.round().tolist() == [*counts[:3], 173_819, *counts[4:]]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: whipple_index(FIVE, FLAT), "single ages from 23 to 62, but age 23"),
        (lambda: whipple_index(SINGLE[:63], SINGLE[:63]), "age 62 is missing"),
        (lambda: whipple_index(SINGLE, SINGLE, last=60), "span of 5"),
        (lambda: whipple_index(SINGLE, 0 * SINGLE), "nobody is aged 23 to 62"),
        (lambda: myers_index(SINGLE, SINGLE, last=85), "whole decades"),
        (lambda: myers_index(SINGLE, SINGLE, last=99), "from 10 to 108"),
        (lambda: myers_index(SINGLE, SINGLE - 1), "population at age 0 is negative"),
        (lambda: myers_index(SINGLE[::-1], SINGLE), "must rise"),
        (lambda: un_age_sex_index(FIVE, FLAT, FLAT * (FIVE != 65)), "no females aged 65-69"),
        (lambda: un_age_sex_index(2 * FIVE, FLAT, FLAT), "between ages 0 and 10"),
        (lambda: un_age_sex_index(FIVE, FLAT, FLAT[1:]), "females needs one value for each"),
        (lambda: smooth_age_groups(SINGLE, SINGLE), "ages 10-14 are split"),
        (lambda: smooth_age_groups(FIVE[:5], FLAT[:5]), "none can be smoothed"),
        (lambda: smooth_age_groups(FIVE, FLAT * (FIVE == 0)), "ages 10-14 negative"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()
