import numpy as np
import pandas as pd
import pytest

from analysis.released.indirect import birth_histories
from cr_mortality.errors import InputError, Notice
from cr_mortality.methods.child_mortality import (
    CHILD_AGES,
    brass_multipliers,
    sullivan_multipliers,
    trussell,
)


def reports(**changes):
    columns = {"age": [15, 20, 25], "n": 5, "women": [600, 500, 400], "born": [60, 500, 1000]}
    return pd.DataFrame(columns | {"surviving": [57, 460, 900]} | changes)


@pytest.mark.outside
def test_trussell_gives_manual_x_panama_1976(outside):
    folder = outside / "examples" / "manualx_panama_1976_trussell"
    given, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    counts = birth_histories(
        given.assign(age=given["mother_age"], n=5, surviving=given["born"] - given["dead"])
    )
    P1, P2, P3 = counts["P"].iloc[:3]
    k, years = trussell(P1 / P2, P2 / P3, "west")
    assert list(expected["x"]) == list(CHILD_AGES[:7])
    np.testing.assert_allclose(k * counts["D"], expected["qx"], rtol=0, atol=0.0001)
    np.testing.assert_allclose(years, expected["years_before"], rtol=0, atol=0.01)


def test_brass_enters_by_parity_then_by_mean_age():
    np.testing.assert_allclose(brass_multipliers(0.205)[[0, 3]], [0.977, 1.002])
    halfway = brass_multipliers((0.205 + 0.268) / 2, mean_age=30.2)
    np.testing.assert_allclose(halfway[[0, 3]], [(0.977 + 0.928) / 2, (1.031 + 1.046) / 2])


def test_beyond_brass_table_the_nearest_column_is_used_with_a_notice():
    with pytest.warns(Notice, match=r"P1/P2 is outside.*\(0.5\)"):
        assert brass_multipliers(0.5)[0] == 0.859


def test_sullivan_by_hand():
    np.testing.assert_allclose(sullivan_multipliers(0.5), [1.03, 0.97, 0.965])


@pytest.mark.parametrize(
    "method", [brass_multipliers, sullivan_multipliers, lambda r: trussell(r, 0.4).multipliers]
)
def test_arrays_give_the_same_as_one_at_a_time(method):
    ratios = np.array([0.05, 0.2, 0.35])
    np.testing.assert_allclose(method(ratios), [method(r) for r in ratios])


def test_single_ages_are_added_up_and_unusable_rows_are_named():
    single = reports().loc[np.repeat([0, 1, 2], 5)].assign(age=range(15, 30), n=1)
    frame = pd.concat([single, reports().iloc[:1].assign(age=30, n=np.nan)], ignore_index=True)
    with pytest.warns(Notice, match="ages 15 to 29 are used.* start at 30"):
        counts = birth_histories(frame)
    assert list(counts["born"]) == [300, 2500, 5000]
    np.testing.assert_allclose(counts["D"], [0.05, 0.08, 0.1])


@pytest.mark.filterwarnings("ignore::cr_mortality.errors.Notice")
@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"surviving": [57, 501, 900]}, "ages 20-24: more children survive"),
        ({"women": [600, 0, 400]}, "ages 20-24: .* no women"),
        ({"age": [20, 25, 30]}, "ages 15-19: no children born"),
        ({"age": [15, 25, 35], "n": 10}, "five-year groups"),
        ({"age": [15, 15, 20]}, "age 15: the age is repeated"),
        ({"women": [600, 500, 4000]}, "must rise"),
    ],
)
def test_bad_reports_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        birth_histories(reports(**changes))


def test_unknown_family_and_negative_ratio_are_refused():
    with pytest.raises(InputError, match="family must be"):
        trussell(0.1, 0.4, "chilean")
    with pytest.raises(InputError, match="P2/P3"):
        sullivan_multipliers(-1)
