"""A printed table: which of its columns is built from, and when its own ex is contradicted."""

import warnings

import numpy as np
import pytest

from cr_mortality import life_table, life_tables

ABRIDGED, SINGLE = np.array([0, 1, *range(5, 101, 5)]), np.arange(101)


def table(age, level=1, **options):
    middle = age + np.diff(age, append=age[-1] + 3) / 2
    mx = level * (0.03 * np.exp(-2 * middle) + 0.0004) + 0.00003 * np.exp(0.093 * middle)
    return life_table(age, mx=mx, **options)


def built(frame, **options):
    with warnings.catch_warnings(record=True, action="always") as caught:
        result = life_tables(frame, **options)
    return result, "\n".join(str(notice.message) for notice in caught)


@pytest.mark.parametrize(
    ("decimals", "source"),
    [
        ({"mx": 6, "qx": 6, "lx": 0}, "mx"),
        ({"mx": 3, "qx": 5, "lx": 0}, "qx"),
        ({"mx": 3, "qx": 3, "lx": 0}, "lx"),
    ],
)
@pytest.mark.parametrize("age", [ABRIDGED, SINGLE])
def test_the_first_column_that_is_precise_enough_is_used(age, decimals, source):
    exact = table(age)
    result, said = built(exact[["age", "mx", "qx", "lx", "ex"]].round(decimals | {"ex": 2}))
    assert f"built from {source}," in said
    assert result["ex"][0] == pytest.approx(exact["ex"][0], abs=0.01)
    assert "own ex" not in said


def test_a_formula_keeps_to_mx():
    printed = table(ABRIDGED)[["age", "mx", "lx"]].round({"mx": 3})
    said = built(printed, formula="greville")[1]
    assert "built from mx" in said
    assert "rounded" in said


@pytest.mark.parametrize("rule", ["midpoint", "coale-demeny", "constant-hazard"])
@pytest.mark.parametrize("column", ["mx", "qx", "lx"])
@pytest.mark.parametrize("level", [0.3, 20])
def test_another_rule_for_ax_is_no_gap(rule, column, level):
    for age in (ABRIDGED, SINGLE):
        printed = table(age, level, ax=rule)[["age", column, "ex"]].round({"ex": 1, "lx": 0})
        assert "own ex" not in built(printed)[1]


def test_a_gap_is_named_with_its_table_and_both_values():
    frame = table(SINGLE)[["age", "mx", "ex"]].assign(year=2020)
    e0 = frame["ex"][0]
    said = built(frame.assign(ex=frame["ex"].where(frame["age"] > 0, 77.25)))[1]
    assert f"(year 2020, e0 is {e0:.3f} here and 77.25 in the file)" in said


def test_the_user_s_own_closure_is_no_gap():
    frame = table(SINGLE, closure=1.2)[["age", "ex"]].assign(mx=table(SINGLE)["mx"])
    assert "open group's life expectancy differs" in built(frame)[1]
    assert built(frame, closure=5)[1] == ""


@pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
def test_rates_are_rounded_even_if_the_open_groups_has_more_decimals():
    ages = np.array([0, 1, *range(5, 90, 5)])
    exact = life_table(ages, mx=0.00043 + 0.000031 * np.exp(0.097 * ages))
    printed = exact[["age", "mx", "qx"]].round({"mx": 3, "qx": 6})
    printed.loc[18, "mx"] = round(exact["mx"][18], 6)
    assert life_tables(printed)["ex"][0] == pytest.approx(exact["ex"][0], abs=0.0005)
