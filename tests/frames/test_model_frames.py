"""model_table, and the comparison of observed tables with the model systems."""

import warnings

import numpy as np
import pandas as pd
import pytest
from support import ROOT

from cr_mortality import InputError, Notice, life_tables, model_table, read_table
from cr_mortality.frames.model_entries import greville_probabilities
from cr_mortality.frames.model_fits import ModelFits, closest
from cr_mortality.frames.models import measure, systems
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.life_table import COLUMNS
from cr_mortality.methods.log_quadratic import log_quadratic_table
from cr_mortality.methods.un_patterns import un_table


@pytest.fixture(scope="module")
def printed():
    return Sources("model-1866-1973", ROOT).printed


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("system", systems())
@pytest.mark.parametrize(("name", "value"), [("e0", 45.0), ("q0", 0.1)])
def test_a_table_has_the_figure_asked_for_and_needs_no_notice(system, name, value):
    table = model_table(system, **{name: value})
    assert tuple(table) == COLUMNS
    assert table["ex" if name == "e0" else "qx"][0] == pytest.approx(value, abs=1e-6)


def test_a_family_has_the_5q0_asked_for():
    assert model_table("north", "male", q5=0.2)["lx"][2] == pytest.approx(80_000)


def test_costa_rica_gives_the_studys_two_printed_tables(printed):
    with pytest.warns(Notice, match="has a 5q0 of 0.3613"):
        table_1920 = model_table("costa-rica", q5=0.36595)
    table_1910 = model_table("costa-rica", q0=0.22564)
    for table, cuadro in ((table_1920, "cuadro-12"), (table_1910, "cuadro-13")):
        cells = printed(cuadro).loc[table["age"]]
        np.testing.assert_allclose(table["qx"], cells["qx"], atol=1e-5)
        np.testing.assert_allclose(table["ex"], cells["ex"], atol=0.006)


def test_west_gives_the_printed_distance_from_1950(printed):
    model = model_table("west", e0=55.66).set_index("age")["qx"]
    S = ((printed("cuadro-03").loc[model.index, "qx"] - model) ** 2).sum()
    assert pytest.approx(printed("cuadro-06").loc["1950-west", "sum"], rel=0.005) == S


def test_the_entry_may_be_a_slice_of_life_tables_and_the_sex_in_spanish():
    tables = life_tables(read_table(ROOT / "data-raw" / "examples" / "census-deaths.csv"))
    e0 = tables.query("age == 0 and sex == 'female'")["ex"]
    table = model_table("South", "mujeres", e0=e0)
    pd.testing.assert_frame_equal(table, model_table("south", "female", e0=e0.item()))
    assert measure(table, "e0") == pytest.approx(e0.item())


def test_costa_rica_says_that_it_has_no_sexes_and_when_it_passes_the_switch():
    with pytest.warns(Notice, match="no tables for men"):
        model_table("costa-rica", "male", e0=40)
    with pytest.warns(Notice, match="in the step between"):
        model_table("costa-rica", e0=55.5)


@pytest.mark.parametrize(
    ("system", "options", "message"),
    [
        ("wset", {"e0": 50}, "Did you mean west"),
        (pd.DataFrame(), {"e0": 50}, "name first"),
        ("west", {}, "needs one of"),
        ("west", {"e0": 50, "q5": 0.1}, "one entry"),
        ("west", {"e0": [50, 60]}, "single number"),
        ("west", {"e0": np.nan}, "missing"),
        ("west", {"e0": 50, "sex": "x"}, "sex must be"),
        ("west", {"e0": 80, "sex": "female"}, "covers 20 to 77.5"),
        ("west", {"e0": 81}, "within reach of: log-quadratic.$"),
        ("costa-rica", {"e0": 74}, "within reach of: west, .*south, log-quadratic.$"),
        ("chilean", {"e0": 82}, "Chilean pattern .both sexes. covers 20 to 80.*log-quadratic"),
        ("log-quadratic", {"e0": 95}, "No other system reaches it"),
        ("west", {"e0": 50, "k": 1}, "k goes with log-quadratic"),
        ("log-quadratic", {"e0": 50, "k": 9}, "from -4 to 4"),
        ("east", {"q5": 120}, "q5 is 120.*per 1,000"),
        ("costa-rica", {"q0": 0}, "covers 0.0394 to 0.3292"),
    ],
)
def test_a_bad_request_is_refused(system, options, message):
    with pytest.raises(InputError, match=message):
        model_table(system, **options)


def test_groups_in_any_order_and_with_different_ages_find_their_own_families():
    north = model_table("north", e0=45).assign(region="a")
    south = model_table("south", e0=60).query("age <= 70").assign(region="b")
    south.loc[south["age"] == 70, "qx"] = 1
    frame = pd.concat([north, south])[["region", "age", "qx", "ex"]].sample(frac=1, random_state=1)
    before = frame.copy()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", Notice)
        fits = ModelFits(frame, systems())
        best = closest(fits.comparison).set_index("table")["model"]
    assert best.to_dict() == {"a": "north", "b": "south"}
    errors = fits.predictions.set_index(["table", "model"])["e0_error"]
    assert errors[[("a", "north"), ("b", "south")]].abs().max() < 0.1
    pd.testing.assert_frame_equal(frame, before)


@pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
def test_a_table_fits_alike_alone_and_among_others_and_a_bad_one_can_be_skipped():
    made = [
        model_table("log-quadratic", sex, e0=e0).assign(area=f"a{e0}", sex=sex)
        for e0, sex in [(30, "male"), (55.5, "male"), (79, "male"), (60, "female"), (50, "male")]
    ]
    made[4].loc[3, "qx"] = 1.5
    frame = pd.concat(made)[["area", "sex", "age", "qx", "ex"]]
    with pytest.raises(InputError, match=r"area a50, sex male.*age 10: qx is 1\.5"):
        ModelFits(frame, systems())
    together = ModelFits(frame, systems(), errors="skip")
    assert list(together.life_tables()) == ["a30, male", "a55.5, male", "a79, male", "a60, female"]
    for name, keys in together.labels.items():
        alone = ModelFits(frame[frame["area"] == keys["area"]], systems())
        for result in ("ratios", "predictions", "logits"):
            rows = getattr(together, result)
            found = rows[rows["table"] == name].reset_index(drop=True)
            pd.testing.assert_frame_equal(found, getattr(alone, result), rtol=1e-11, atol=1e-11)


NEWER = ["latin-american", "chilean", "south-asian", "far-eastern", "un-general", "log-quadratic"]


@pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
@pytest.mark.parametrize("system", NEWER)
@pytest.mark.parametrize("sex", ["male", "female", "total"])
def test_every_entry_leads_to_the_same_table_from_end_to_end(system, sex):
    for e0 in (20, 33.3, 58.7, 71.9, 80):
        table = model_table(system, sex, e0=e0)
        assert table["ex"][0] == pytest.approx(e0, abs=1e-4)
        for name in ("q0", "q5") if 20 < e0 < 80 else ():
            again = model_table(system, sex, **{name: measure(table, name)})
            np.testing.assert_allclose(again["qx"], table["qx"], rtol=1e-4)


@pytest.mark.parametrize(
    ("system", "entry", "message"),
    [
        ("latin-american", {"e0": 76}, "extrapolation. At that level log-quadratic"),
        ("un-general", {"e0": 25}, "extrapolation. At that level Coale"),
        ("log-quadratic", {"e0": 81, "sex": "male"}, "curves turn"),
        ("log-quadratic", {"q5": 0.5}, "extrapolation"),
    ],
)
def test_a_system_beyond_what_it_is_good_for_gives_one_notice(system, entry, message):
    with pytest.warns(Notice, match=message) as notices:
        model_table(system, **entry)
    assert len(notices) == 1


@pytest.mark.filterwarnings("error")
def test_k_moves_adult_mortality_and_leaves_children_alone():
    usual, high = (model_table("log-quadratic", "female", q5=0.009, k=k) for k in (0, 2))
    np.testing.assert_allclose(high["lx"][:3], usual["lx"][:3])
    assert (high["qx"][4:14] > 1.1 * usual["qx"][4:14]).all()


@pytest.mark.outside
def test_un_patterns_give_the_united_nations_tables(outside):
    expected = pd.read_csv(outside / "examples" / "un1982_model_tables" / "expected.csv")
    tables = expected.groupby(["family", "sex", "e0"])
    assert len(tables) == 40
    for (family, sex, e0), theirs in tables:
        lx = theirs["lx"].to_numpy()
        qx = 1 - lx[1:] / lx[:-1]
        at_level = un_table(family, sex, theirs["fitted_a1"].iloc[0])
        assert abs(at_level.qx[:-1] - qx).max().round(4) <= 0.0012
        assert abs(at_level.lx - lx).max().round() <= 63
        # Entered by e0, the level also depends on our ax and on our rule past 85.
        by_e0 = model_table(family.replace("_", "-").replace("general", "un-general"), sex, e0=e0)
        np.testing.assert_allclose(by_e0["qx"][:-1], qx, atol=0.0021, rtol=0)
        assert at_level.e0 == pytest.approx(e0, abs=0.12)


@pytest.mark.outside
def test_log_quadratic_gives_mortcasts_rates(outside):
    expected = pd.read_csv(outside / "examples" / "log_quadratic_mortcast" / "expected.csv")
    tables = expected.groupby(["sex", "target_e0", "k", "q5"])
    assert len(tables) == 6
    for (sex, e0, k, q5), theirs in tables:
        ours, last_bit = log_quadratic_table(sex, q5, k).mx, np.finfo(float).eps  # of 1 - q
        np.testing.assert_allclose(ours, theirs["mx"], rtol=1e-13, atol=last_bit)
        table = model_table("log-quadratic", sex, q5=q5, k=k)
        np.testing.assert_allclose(table["mx"], theirs["mx"], rtol=1e-6)
        assert table["ex"][0] == pytest.approx(e0, abs=0.01)


def test_a_register_needs_only_the_deaths_of_the_cohorts_that_it_follows():
    rows = [(year, age, 1, 100 - 20 * age, 1000) for year in range(1920, 1928) for age in range(5)]
    register = pd.DataFrame(rows, columns=["year", "age", "n", "deaths", "births"])
    followed = register.query("age <= year - 1920")
    adults = followed.query("age == 0").assign(age=15, n=5)
    with pytest.warns(Notice, match="the younger cohort") as notices:
        found = greville_probabilities(pd.concat([followed, adults]))
        expected = greville_probabilities(register)
    assert len(notices) == 2
    pd.testing.assert_frame_equal(found, expected)


@pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
@pytest.mark.parametrize("width", [0, -1, np.nan])
def test_a_last_closed_group_without_a_width_is_as_wide_as_the_one_before(width):
    closed = model_table("west", e0=55)[:-1]
    frame = closed.assign(n=closed["n"].where(closed["age"] < 75, width))
    pd.testing.assert_frame_equal(
        ModelFits(frame, systems()).ratios, ModelFits(closed, systems()).ratios
    )
