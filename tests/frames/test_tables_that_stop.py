"""Data that stop short of old age give the years lived up to there, and say so."""

import numpy as np
import pandas as pd
import pytest

from cr_mortality import InputError, Notice, cause_deleted, decompose, life_tables

pytestmark = pytest.mark.filterwarnings("ignore:.*the data stop at age")

YOUNG = pd.DataFrame({"age": [1, 5, 15], "n": [4, 10, 10], "population": [4e5, 1e6, 1e6]})
CAUSES = YOUNG.assign(injury=[40, 60, 600], disease=[80, 90, 200])
COUNTS = YOUNG.assign(deaths=[120, 150, 800])


def years_lived(deaths):
    """Between ages 1 and 25, with a constant hazard in each group."""
    m = np.asarray(deaths) / YOUNG["population"].to_numpy()
    l = np.exp(-np.cumsum([0, *(m * YOUNG["n"])]))
    return (-np.diff(l) / m).sum()


@pytest.mark.parametrize("rates", [False, True])
def test_ex_is_the_time_lived_before_the_last_age(rates):
    frame = YOUNG[["age", "n"]].assign(mx=COUNTS.deaths / COUNTS.population) if rates else COUNTS
    with pytest.warns(Notice, match="only the years lived before age 25") as said:
        table = life_tables(frame, ax="constant-hazard")
    assert len(said) == 1
    assert table["ex"][0] == pytest.approx(years_lived(COUNTS["deaths"]))
    assert table["n"].tolist() == [4, 10, 10]
    assert table["qx"].iloc[-1] == pytest.approx(1 - np.exp(-0.008))


def test_a_last_group_without_deaths_is_lived_in_full():
    table = life_tables(COUNTS.assign(deaths=[120, 150, 0]), interval=0.95)
    assert table[["age", "ex", "ex_lower", "ex_upper"]].iloc[-1].tolist() == [15, 10, 10, 10]
    assert table["ex_lower"][0] < table["ex"][0] < table["ex_upper"][0] < 24


def test_each_table_stops_at_its_own_age():
    both = pd.concat([COUNTS.assign(year=1), COUNTS.assign(year=2, n=[4, 10, 5])])
    with pytest.warns(Notice, match="stop at age 2[05]"):
        last = life_tables(both).query("age == 15")
    assert last["ex"].tolist() == pytest.approx([9.96, 4.99], abs=0.01)


def test_a_closure_gives_a_whole_table():
    assert life_tables(COUNTS, closure=60)["ex"].iloc[-1] == 60


def test_the_gain_from_a_cause_is_in_the_same_years():
    first = cause_deleted(CAUSES, ax="constant-hazard").query("age == 1").set_index("cause")
    expected = years_lived(CAUSES["disease"]) - years_lived(COUNTS["deaths"])
    assert first["gain"]["injury"] == pytest.approx(expected)
    with pytest.raises(InputError, match="no open group"):
        cause_deleted(CAUSES, closure="log")


def test_a_change_in_one_cause_is_put_down_to_it():
    later = CAUSES.assign(injury=[20, 30, 300])
    parts = decompose(CAUSES, later).groupby("cause")["contribution"].sum()
    fewer = COUNTS.assign(deaths=later["injury"] + later["disease"])
    gap = life_tables(fewer)["ex"][0] - life_tables(COUNTS)["ex"][0]
    assert parts["injury"] == pytest.approx(gap)
    assert parts["disease"] == pytest.approx(0, abs=1e-9)
    with pytest.raises(InputError, match="stop at different ages"):
        decompose(CAUSES, later.assign(n=[4, 10, 5]))
