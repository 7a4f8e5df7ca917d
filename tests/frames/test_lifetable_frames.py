"""Frames and lists as callers have them, in any order."""

from itertools import permutations, product

import numpy as np
import pandas as pd
import pytest
from open_groups import LOW_OPEN_AGE
from pandas.testing import assert_frame_equal

from cr_mortality import InputError, Notice, life_table, life_tables

pytestmark = pytest.mark.filterwarnings("error")

AGE, MX = [0, 1, 5, 10, 15], [0.03, 0.002, 0.001, 0.0008, 0.02]
COUNTS = pd.DataFrame({"age": AGE, "deaths": np.multiply(MX, 1e4), "population": 1e4})


@pytest.mark.parametrize(
    "labels",
    [
        ["0", "1-4", "5-9", "10-14", "15+"],
        ["<1", "1 a 4", "5–9", "10 to 14", "15 +"],
        ["0 - 1", "1 - 5", "5 - 10", "10 - 15", "15+"],
        pd.Categorical(["0", "1", "5", "10", "15+"]),
    ],
)
@LOW_OPEN_AGE
def test_labels_serve_as_ages(labels):
    assert_frame_equal(life_table(labels, mx=MX), life_table(AGE, mx=MX))


@pytest.mark.parametrize(
    ("labels", "cause"),
    [
        (["0", "5-9", "10-14", "15-19", "20+"], "age 0: .* gap"),
        (["0", "1-9", "5-9", "10-14", "15+"], "age 1: .* overlaps"),
        (["0", "1-4", "5+", "10-14", "15+"], "age 5: the group is open"),
        (["0", "1-4", "5-9", "10+", "Total"], "'Total' is not a number. read_table"),
    ],
)
def test_labels_that_do_not_fit_are_refused(labels, cause):
    with pytest.raises(InputError, match=cause):
        life_table(labels, mx=MX)


@LOW_OPEN_AGE
def test_series_pair_by_position_unless_their_indexes_object():
    mx = pd.Series(MX, AGE)
    assert_frame_equal(life_table(pd.Series(AGE, list("abcde")), mx=mx), life_table(AGE, mx=MX))
    with pytest.raises(InputError, match="age and mx have the same labels in different orders"):
        life_table(AGE, mx=mx[::-1])
    with pytest.raises(InputError, match="deaths and population have the same labels"):
        life_table(AGE, deaths=COUNTS["deaths"], population=COUNTS["population"][::-1])


@LOW_OPEN_AGE
def test_names_in_any_case_and_in_the_index():
    frame = COUNTS.set_axis(["Age", "Deaths", "Exposure"], axis=1).assign(Sex="female")
    before, expected = frame.copy(), life_tables(COUNTS.assign(sex="female"))
    assert_frame_equal(life_tables(frame), expected)
    assert_frame_equal(life_tables(frame.set_index(["Sex", "Age"])), expected)
    assert_frame_equal(life_tables(frame, by="Sex").iloc[:, 1:], expected.iloc[:, 1:])
    assert_frame_equal(frame, before)


@pytest.mark.parametrize("labels", [("M", "F"), ("H", "M"), ("Hombres", "Mujeres")])
@LOW_OPEN_AGE
def test_labels_of_sex_choose_the_rule_for_infants(labels):
    tables = life_tables(pd.concat([COUNTS.assign(sex=label) for label in labels]))
    expected = [life_table(AGE, mx=MX, sex=sex)["ax"][0] for sex in ("male", "Female")]
    assert tables["ax"][tables["age"] == 0].tolist() == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    "option", [{"open_age": "10"}, {"interval": "0.95"}, {"closure": True}, {"ax": {0: "a"}}]
)
def test_options_of_the_wrong_type_are_named(option):
    with pytest.raises(InputError, match=f"{next(iter(option))} must be"):
        life_tables(COUNTS, **option)


def test_a_lost_row_before_the_open_group_gets_a_notice():
    with pytest.warns(Notice, match=r"row were missing \(75-84\)"):
        life_table([60, 65, 70, 75, 85], mx=[0.01, 0.02, 0.03, 0.05, 0.2])


@pytest.fixture
def cantons():
    keys = product(["b", "a", "c"], [2020, 2021], ["female", "male"], AGE)
    frame = pd.DataFrame(keys, columns=["canton", "year", "sex", "age"])
    return frame.assign(deaths=np.arange(len(frame)) + 100, population=5000)


@pytest.mark.parametrize("order", list(permutations(["canton", "year", "sex", "age"])))
@LOW_OPEN_AGE
def test_every_sort_order_gives_the_same_tables(cantons, order):
    keys = ["canton", "year", "sex"]
    for frame in (cantons, cantons.drop(index=[4, 59]), cantons.astype({"canton": "category"})):
        found, expected = (
            life_tables(rows, by=keys).sort_values([*keys, "age"], ignore_index=True)
            for rows in (frame.sort_values(list(order)), frame)
        )
        assert_frame_equal(found, expected)


@LOW_OPEN_AGE
def test_tables_that_change_places_between_ages_are_not_mixed(cantons):
    by_age = cantons.sort_values("age", kind="stable")
    swapped = by_age.iloc[[*range(12), 13, 12, *range(14, 60)]]
    assert_frame_equal(life_tables(swapped, by="canton"), life_tables(cantons, by="canton"))
    assert_frame_equal(life_tables(by_age), life_tables(cantons, by="canton"))
