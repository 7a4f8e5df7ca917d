import warnings
from contextlib import contextmanager

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from open_groups import FEW_DEATHS, LOW_OPEN_AGE
from pandas.testing import assert_frame_equal

from cr_mortality import InputError, Notice, life_table, life_tables

pytestmark = pytest.mark.filterwarnings("error")  # so a notice that no test expects is a failure


@contextmanager
def any_notices():
    with warnings.catch_warnings(action="ignore", category=Notice):
        yield


AGE = np.array([0, 1, *range(5, 90, 5)])
MX = 0.05 * np.exp(-AGE) + 0.0005 + 0.00005 * np.exp(0.095 * AGE)
POPULATION = np.linspace(9000, 500, 19)
COLUMNS = ["age", "n", "mx", "ax", "qx", "lx", "dx", "Lx", "Tx", "ex"]


def at(age, value, values):
    return np.where(np.isin(AGE, age), value, values)


def counts(**changes):
    return pd.DataFrame(
        {"age": AGE, "deaths": MX * POPULATION, "population": POPULATION, **changes}
    )


def cantons(bad):
    """A good canton, then `bad`, as read from a file."""
    good = counts(mx=MX, n=np.diff(AGE, append=np.nan))[bad.columns]
    frame = pd.concat([good.assign(canton="Escazú"), bad.assign(canton="004")])
    frame.attrs["source"] = "cantons.csv"
    return frame


def test_an_age_group_without_deaths():
    table = life_table(AGE, deaths=at(10, 0, MX * 900), population=np.full(19, 900))
    row = table.set_index("age").loc[10]
    assert (row["qx"], row["Lx"]) == (0, 5 * row["lx"])
    assert list(table) == COLUMNS
    assert np.isfinite(table.drop(columns="n")).all(axis=None)


def test_a_rate_that_would_give_q_above_1_gets_a_constant_hazard():
    with pytest.warns(Notice, match="constant hazard.*age 80"):
        table = life_table(AGE, mx=at([80, 85], 0.5, MX), ax=at(80, 2.5, np.nan))
    assert table["qx"].iloc[-2] == pytest.approx(0.918, abs=0.0005)
    assert table["dx"].iloc[-2] / table["Lx"].iloc[-2] == pytest.approx(0.5)


def test_the_open_group_lives_one_over_its_rate():
    last = life_table(AGE, mx=at(85, 0.2, MX)).iloc[-1]
    assert (last["age"], last["qx"], last["ex"]) == pytest.approx((85, 1, 5))
    assert np.isnan(last["n"])


@pytest.mark.parametrize(
    ("deaths", "population", "open_age"),
    [
        ([20, 9, 0], [200, 50, 10], 80),
        ([20, 9, 1], [200, 50, 0], 80),
        ([20, 0, 0], [200, 50, 0], 75),
        ([20, 0, 1], [200, 0, 2], 80),
        ([20, 2, 1], [200, 0, 0], 75),
    ],
)
@FEW_DEATHS
@LOW_OPEN_AGE
def test_an_empty_open_group_merges_downward(deaths, population, open_age):
    with pytest.warns(Notice, match=rf"wider open group \({open_age}\+\)"):
        table = life_table([75, 80, 85], deaths=deaths, population=population)
    first = len(table) - 1
    assert table["age"].iloc[-1] == open_age
    assert table["ex"].iloc[-1] == pytest.approx(sum(population[first:]) / sum(deaths[first:]))


@FEW_DEATHS
def test_one_notice_names_the_merged_tables_and_counts_the_rest():
    frame = pd.concat(
        counts(year=y, deaths=np.where(85 - y // 8 * 5 > AGE, 9, 0)) for y in range(9)
    )
    with pytest.warns(Notice, match=r"\(year 0, 80\+; year 1, 80\+; .*; and 6 more\)") as notices:
        life_tables(frame.assign(population=100))
    assert sum("wider open group" in str(notice.message) for notice in notices) == 1


def test_an_open_rate_of_zero_merges_downward():
    with pytest.warns(Notice, match=r"80\+"):
        assert life_table([75, 80, 85], mx=[0.1, 0.2, 0])["ex"].iloc[-1] == pytest.approx(5)
    with pytest.warns(Notice):
        weighted = life_table([75, 80, 85], mx=[0.1, 0.2, 0], population=[90, 40, 10])
    assert weighted["ex"].iloc[-1] == pytest.approx(50 / 8)


@FEW_DEATHS
def test_a_closure_needs_nothing_from_the_open_group():
    assert life_table([80, 85], deaths=[9, 0], population=[50, 0], closure=4)["ex"][1] == 4
    assert life_table([80, 85], mx=[0.1, np.nan], closure=4)["mx"][1] == 0.25


@LOW_OPEN_AGE
def test_a_table_that_starts_at_60_has_no_infant_rule():
    table = life_table([60, 65], mx=[0.02, 0.1])
    assert table["ex"][0] == pytest.approx(13.81, abs=0.005)
    assert (table["ax"][0], table["lx"][0]) == (2.5, 100_000)


@pytest.mark.parametrize("column", ["qx", "lx"])
def test_qx_and_lx_give_the_same_closed_intervals_and_need_a_closure(column):
    table = life_table(AGE, mx=MX)
    other = life_table(AGE, **{column: table[column]}, closure=2)
    assert_frame_equal(other[COLUMNS[:-2]][:-1], table[COLUMNS[:-2]][:-1], rtol=1e-9)
    with pytest.raises(InputError, match=r"85\+.*closure"):
        life_table(AGE, **{column: table[column]})


@pytest.mark.parametrize("column", ["ex", "ax", "mx", "Tx", "Lx"])
def test_the_open_row_can_close_the_table(column):
    table = life_table(AGE, mx=MX)
    frame = table[["age", "lx"]].assign(**{column: at(85, table[column], np.nan)})
    with pytest.warns(Notice, match=f"from the column {column}"):
        assert_frame_equal(life_tables(frame), table, rtol=1e-9)


@pytest.mark.parametrize("data", [{"lx": [100, 40, 0, 0]}, {"qx": [0.6, 1, np.nan, 1]}])
def test_a_table_ends_where_its_survivors_do(data):
    with pytest.warns(Notice, match=r"ends earlier \(101\+\)"):
        table = life_table([100, 101, 102, 103], **data)
    assert table["ex"].tolist() == pytest.approx([0.9, 0.5])


def test_a_last_qx_below_1_is_not_replaced_in_silence():
    with pytest.warns(Notice, match="qx = 0.4"):
        life_table([75, 80], qx=[0.3, 0.4], closure=6)


@pytest.mark.parametrize("age", [[0, 2, 5], [0, 5, 10]])
@LOW_OPEN_AGE
def test_widths_come_from_the_ages(age):
    with pytest.warns(Notice, match="infants are not a group of their own"):
        table = life_table(age, mx=[0.02, 0.002, 0.02])
    assert table["n"][:2].tolist() == np.diff(age).tolist()
    assert table["qx"][0] == pytest.approx(age[1] * 0.02 / (1 + age[1] * 0.01))


def test_a_row_that_may_be_missing_gets_a_notice():
    with pytest.warns(Notice, match="25-34"):
        life_table(AGE[AGE != 30], mx=MX[AGE != 30])


@LOW_OPEN_AGE
def test_a_closed_last_group_and_an_endless_one_get_notices():
    with pytest.warns(Notice, match="last age group is closed"):
        life_tables(counts(n=np.diff(AGE, append=90)))
    with pytest.warns(Notice, match="mean age at death above 125"):
        life_table(AGE, mx=at(85, 0.01, MX))


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        (pd.DataFrame({"age": AGE, "mx": at(30, np.nan, MX)}), "age 30: mx is missing"),
        (pd.DataFrame({"age": AGE, "mx": at(85, np.nan, MX)}), "age 85: mx is missing"),
        (pd.DataFrame({"age": AGE, "mx": at(30, np.inf, MX)}), "age 30: mx is inf"),
        (pd.DataFrame({"age": AGE, "mx": 1000 * MX}), "age 0: .*per 1,000"),
        (pd.DataFrame({"age": AGE, "mx": 0.0}), "age 0: every rate is 0"),
        (counts(n=np.diff(AGE, append=np.nan))[AGE != 30], "age 25: .*gap"),
        (counts(n=at(25, 10, np.diff(AGE, append=np.nan))), "age 25: .*overlaps"),
        (counts(age=at(30, 25, AGE)), "age 25: the age is repeated"),
        (counts(age=at(30, 30.5, AGE)), r"row 27: age is 30\.5"),
        (counts(deaths=at(30, -1, 5)), "age 30: the count of deaths is -1"),
        (counts(deaths=at(30, "many", "5")), "age 30: deaths: 'many' is not a number"),
        (counts(population=at(30, np.nan, 900)), "age 30: the count of population is missing"),
        (counts(deaths=3, population=at(30, 0, 900)), "age 30: 3 deaths but no population"),
        (counts(deaths=at(30, 0, 3), population=at(30, 0, 900)), "age 30: no deaths and no pop"),
        (counts(deaths=0), "age 0: there are no deaths at any age"),
        (counts(population=POPULATION / 1000), "age 0: .*in thousands"),
    ],
)
def test_bad_data_are_refused_by_file_group_and_age(bad, message):
    with pytest.raises(InputError, match=f"cantons.csv, canton 004, {message}"):
        life_tables(cantons(bad), by="canton")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "exactly one"),
        ({"mx": MX, "qx": MX}, "exactly one"),
        ({"deaths": MX}, "no population"),
        ({"mx": MX[1:]}, "19 values"),
        ({"mx": MX, "open_age": 82}, "split the group 80-84"),
        ({"mx": MX, "open_age": 100}, "not extrapolated"),
        ({"mx": MX, "interval": 0.95}, "needs the counts"),
        ({"mx": MX, "ax": {2: 0.5}}, "age 2, where no group starts"),
        ({"mx": MX, "formula": "exact"}, "formula must be"),
        ({"mx": MX, "closure": "gompertz"}, "closure must be"),
        ({"mx": MX, "sex": "M"}, "sex must be"),
        ({"qx": 1000 * MX, "closure": 5}, "per 1,000"),
        ({"qx": MX, "closure": 5, "formula": "greville"}, "turns mx into qx"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        life_table(AGE, **options)


@LOW_OPEN_AGE
def test_open_age_adds_up_counts():
    table = life_tables(counts(), open_age=70)
    assert table["mx"].iloc[-1] == pytest.approx(np.average(MX[-4:], weights=POPULATION[-4:]))


def test_open_age_keeps_ex_where_there_are_no_counts():
    table, full = life_table(AGE, mx=MX, open_age=70), life_table(AGE, mx=MX)
    assert_allclose(table["ex"], full["ex"][:-3])
    assert_allclose(table["dx"] / table["Lx"], table["mx"])
    assert table["dx"].sum() == pytest.approx(100_000)


def test_a_closure_applies_at_the_chosen_open_age():
    assert life_table(AGE, mx=MX, open_age=70, closure=12)["ex"].iloc[-1] == pytest.approx(12)


@pytest.mark.parametrize("options", [{}, {"ax": {0: 0.1, 1: 1.1}}, {"formula": "constant-hazard"}])
def test_an_ax_column_wins_where_it_is_filled(options):
    table = life_tables(counts(ax=at(0, 0.4, np.nan)), **options)
    assert table["ax"][0] == 0.4
    assert_allclose(table["ax"][1:], life_tables(counts(), **options)["ax"][1:])


def test_an_ax_that_looks_like_a_share_or_goes_unused_gets_a_notice():
    with pytest.warns(Notice, match="taken in years"):
        life_tables(counts(ax=0.5))
    with pytest.warns(Notice, match="sets its own ax"):
        life_tables(counts(), ax="midpoint", formula="greville")


@LOW_OPEN_AGE
def test_counts_are_preferred_to_rates_and_rates_to_probabilities():
    frame = counts(mx=MX / 2, qx=0.1)
    with pytest.warns(Notice, match="from deaths and population, not from mx or qx"):
        assert_allclose(life_tables(frame)["mx"], MX)
    with pytest.warns(Notice, match="from mx, not from qx"):
        assert_allclose(life_tables(frame.drop(columns="deaths"))["mx"], MX / 2)


def test_rates_with_population_give_the_interval_of_their_counts():
    with pytest.warns(Notice, match="mx times population"):
        table = life_table(AGE, mx=MX, population=POPULATION, interval=0.9)
    assert_frame_equal(table, life_tables(counts(), interval=0.9))
    assert list(table) == [*COLUMNS, "ex_lower", "ex_upper"]


def test_an_interval_takes_a_closure_as_exact():
    with pytest.warns(Notice, match="closure as exact"):
        last = life_tables(counts(), interval=0.95, closure=5).iloc[-1]
    assert last["ex_lower"] == last["ex_upper"]


@pytest.mark.parametrize("dtype", ["str", "string", "object", "category"])
@pytest.mark.parametrize("interleaved", [False, True])
@FEW_DEATHS
@LOW_OPEN_AGE
def test_keys_stay_text_and_a_blank_key_is_a_group(dtype, interleaved):
    names = ["NA", "004", None, "4"]
    frame = pd.concat(counts(place=name, deaths=(i + 1) * 5) for i, name in enumerate(names))
    text = frame["place"].astype(dtype).where(frame["place"].notna())  # pandas 2 writes "None"
    frame = frame.assign(place=text, population=100)
    frame = frame.sort_values("age", kind="stable") if interleaved else frame
    first = life_tables(frame, by="place").query("age == 0")
    assert [None if pd.isna(name) else name for name in first["place"]] == names
    assert first["mx"].tolist() == pytest.approx([0.05, 0.1, 0.15, 0.2])
    assert first["place"].dtype == frame["place"].dtype


def test_sex_and_year_group_by_themselves():
    frame = pd.concat(counts(year=y, sex=s) for y in (1960, 1970) for s in ("male", "female"))
    tables = life_tables(frame)
    assert list(tables) == ["year", "sex", *COLUMNS]
    assert_allclose(tables["ex"][-19:], life_tables(counts(), sex="female")["ex"])
    with pytest.raises(InputError, match="needs the column canton"):
        life_tables(frame, by="canton")
    with pytest.warns(Notice, match="sex 'x' is not"):
        life_tables(counts(sex="x"))


def test_the_result_shares_nothing_with_the_input():
    frame = pd.DataFrame({"year": 1960, "age": AGE, "mx": MX})
    before, table = frame.copy(), life_tables(frame)
    table.loc[0, ["year", "age", "mx"]] = 7
    assert_frame_equal(frame, before)


@given(st.integers(0, 10**6), st.sampled_from([None, 75]), st.booleans())
@any_notices()
def test_a_batch_equals_its_tables_one_at_a_time(seed, open_age, shuffled):
    """Small areas on three grids, so that open groups merge at different ages."""
    random = np.random.default_rng(seed)
    grids = [AGE, np.append(AGE[:-1], 90), np.arange(60, 101)]
    areas = []
    for area in range(6):
        age = grids[random.integers(3)]
        population = np.ceil(2000 * np.exp(-((age / 65) ** 7)))
        deaths = random.poisson(population * (0.002 + 0.00005 * np.exp(0.09 * age)))
        keys = {"area": f"{area:03d}", "sex": random.choice(["male", "female", "total"])}
        areas.append(pd.DataFrame({**keys, "age": age, "deaths": deaths, "population": population}))
    frame = pd.concat(areas).sample(frac=1, random_state=seed) if shuffled else pd.concat(areas)
    options = {"open_age": open_age, "interval": 0.95}
    batch = life_tables(frame, by="area", **options)
    assert batch["area"].unique().tolist() == frame["area"].unique().tolist()
    for data, (_, table) in zip(areas, batch.groupby("area"), strict=True):
        alone = life_table(**data.iloc[:, 2:], sex=data["sex"][0], **options)
        assert_allclose(table.iloc[:, 2:], alone, rtol=1e-12)


@given(
    st.lists(
        st.sampled_from([0, 0, 1e-9, 0.3, 1, 7, 900, 1e9, -1, np.nan]), min_size=6, max_size=6
    ),
    st.sampled_from(["deaths", "mx", "qx", "lx"]),
    st.sampled_from([None, 3.0, "corona"]),
    st.sampled_from([None, 75, 80]),
)
@any_notices()
def test_any_numbers_give_a_finite_table_or_a_refusal(numbers, name, closure, open_age):
    data = {name: numbers[:3], "population": numbers[3:]}
    try:
        table = life_table([75, 80, 85], **data, closure=closure, open_age=open_age)
    except InputError as error:
        assert "age" in str(error)
    else:
        assert np.isfinite(table.drop(columns="n")).all(axis=None)
        assert table["dx"].sum() == pytest.approx(100_000)
