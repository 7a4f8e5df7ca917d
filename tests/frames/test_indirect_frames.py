"""`child_mortality` and `adult_mortality` on frames as callers have them."""

import numpy as np
import pandas as pd
import pytest
from support import ROOT

import cr_mortality
from cr_mortality import InputError, Notice
from cr_mortality.frames.indirect_tables import Choices, IndirectTables
from cr_mortality.methods.coale_demeny import coale_demeny_survivors
from cr_mortality.methods.indirect import equivalent_q5

pytestmark = pytest.mark.filterwarnings("error::cr_mortality.Notice")
EXAMPLES = ROOT / "data-raw" / "examples"


@pytest.fixture
def children():
    return cr_mortality.read_table(EXAMPLES / "children.csv")


@pytest.fixture
def parents():
    return cr_mortality.read_table(EXAMPLES / "orphanhood-both-parents.csv").query("age < 35")


def typed():
    counts = {"women": [1000, 800, 700], "born": [250, 1000, 1750], "dead": [20, 90, 175]}
    return pd.DataFrame(counts, index=pd.Index([15, 20, 25], name="age"))


def close(found, expected, within):
    np.testing.assert_allclose(found, expected, rtol=0, atol=within)


def test_one_call_gives_trussells_estimates_with_dates(children):
    found = cr_mortality.child_mortality(children, census_date=1968.2).set_index("x")
    assert found.notna().all(axis=None)
    first, second = 54 / 603 / (509 / 484), 509 / 484 / (918 / 351)
    close(found["qx"][2], (1.2563 - 0.5381 * first - 0.2637 * second) * 37 / 509, 1e-12)
    close(found["reference_date"][2], 1968.2 - (1.3062 + 5.5677 * first + 0.2962 * second), 1e-9)
    close(found["q5"][5], found["qx"][5], 1e-12)


def test_a_typed_frame_with_bare_ages_in_its_index():
    found = cr_mortality.child_mortality(typed(), "sullivan")
    close(found["qx"], [(1.30 - 0.54 * 0.5) * 0.09, (1.17 - 0.40 * 0.5) * 0.1], 1e-12)


def test_groups_with_different_ages_in_any_order_and_the_frame_unchanged(children):
    worse = children[:4].assign(surviving=2 * children["surviving"] - children["born"])
    frame = pd.concat([children.assign(canton="A"), worse.assign(canton="B")])
    frame = frame.sample(frac=1, random_state=1)
    before = frame.copy()
    found = cr_mortality.child_mortality(frame)
    qx = found.pivot(index="x", columns="canton", values="qx")
    assert qx.count().to_dict() == {"A": 7, "B": 4}
    close(qx["B"][:4], 2 * qx["A"][:4], 1e-12)
    assert found.attrs["keys"] == ["canton"]
    pd.testing.assert_frame_equal(frame, before)


def test_boys_and_girls_share_the_multipliers_of_both():
    boys, girls = (
        typed().assign(sex=sex, born=typed()["born"] / 2) for sex in ("Hombres", "Mujeres")
    )
    with pytest.warns(Notice, match="two sexes are added up"):
        found = cr_mortality.child_mortality(pd.concat([boys, girls.assign(dead=10)]), "sullivan")
    q2 = found.query("x == 2").set_index("sex")["qx"]
    assert q2.to_dict() == pytest.approx(
        {"total": 0.103, "male": 1.03 * 0.18, "female": 1.03 * 0.02}
    )


@pytest.mark.parametrize("sex", ["total", "female"])
def test_the_equivalent_q5_is_that_of_the_model_table(sex):
    q2, q5, q20 = 1 - coale_demeny_survivors("north", sex, 13, [2, 5, 20])
    close([equivalent_q5(q2, 2, sex, "north"), equivalent_q5(q20, 20, sex, "north")], q5, 1e-12)
    assert 0.002 < equivalent_q5(0.002, 2, sex, "north") < 0.003  # below every level


def test_missing_estimates_are_never_silent(children):
    with pytest.warns(Notice, match="aged 50 and over have no date"):
        cr_mortality.child_mortality(children, "brass")
    with pytest.warns(Notice, match="report no dead child"):
        cr_mortality.child_mortality(typed().assign(dead=[0, 90, 175]))
    with pytest.warns(Notice, match="the fathers from N = 40 on have no date"):
        cr_mortality.adult_mortality(
            cr_mortality.read_table(EXAMPLES / "orphanhood.csv"), fathers_age=33
        )


@pytest.mark.parametrize(
    ("frame", "options", "message"),
    [
        (typed().drop(columns="dead"), {}, "needs the column surviving or dead"),
        (typed().assign(dead=[20, None, 175]), {}, "age 20: the count of dead is missing"),
        (typed().assign(dead=[20, -1, 175]), {}, "age 20: the count of dead is -1"),
        (typed().assign(canton="A")[1:], {}, "canton A: children, ages 15-19: no children born"),
        (typed().assign(sex="1"), {}, "sex 1: the sex must be male, female or total"),
        (typed(), {"method": "hill"}, "method must be one of brass, sullivan, trussell"),
        (typed(), {"family": "chile"}, "family must be one of"),
        (typed(), {"census_date": "1968"}, "census_date must be a number"),
        (
            pd.concat([typed().assign(year=2000), typed().assign(year=2011)]),
            {"census_date": 2011.4},
            "several years",
        ),
    ],
)
def test_unusable_children_are_refused(frame, options, message):
    with pytest.raises(InputError, match=message):
        cr_mortality.child_mortality(frame, **options)


def test_each_parent_has_its_own_regression(parents):
    found = cr_mortality.adult_mortality(parents, fathers_age=33, mothers_age=28)
    assert found.notna().all(axis=None)
    mothers = found.query("sex == 'female'").set_index("N")
    close(mothers["ratio"][20], -0.1513 + 0.00372 * 28 + 1.0525 * 1099 / 1165, 1e-12)
    assert found.groupby("parent")["base_age"].first().to_dict() == {"father": 35, "mother": 25}


def test_brass_and_hills_weights_give_cuadro_3(parents):
    fathers = parents.drop(columns="mother_alive")
    found = cr_mortality.adult_mortality(fathers, "brass-hill", fathers_age=32.97)
    close(found["ratio"], [0.95612, 0.92719, 0.87245, 0.80048, 0.70848], 0.00005)


def test_mothers_who_die_as_in_a_model_table_give_back_its_45q15():
    ages = np.array([15, 25, 35, 40, 45, 50, 55, 60])
    l = pd.Series(coale_demeny_survivors("west", "female", 17, ages), ages)
    a, b = np.array([-0.2894, -0.1718, -0.1513]), np.array([0.00125, 0.00222, 0.00372])
    S = (l[[35, 40, 45]].to_numpy() / l[25] - a - 27 * b) / [1.2559, 1.1123, 1.0525]
    frame = pd.DataFrame({"age": ["5-9", "10-14", "15-19"], "total": 1, "mother_dead": 1 - S})
    close(cr_mortality.adult_mortality(frame, mothers_age=27)["q15_60"], 1 - l[60] / l[15], 0.0005)


def test_each_place_takes_its_own_table_from_a_standard(parents):
    fathers = parents.drop(columns="mother_alive")
    ages = [0, 1, 2, 3, *range(5, 85, 5)]
    tables = {
        family: pd.DataFrame({"age": ages, "lx": coale_demeny_survivors(family, "male", 15, ages)})
        for family in ("north", "east")
    }
    places = pd.concat([fathers.assign(area=family) for family in tables])
    standard = pd.concat([table.assign(area=family) for family, table in tables.items()])
    found = cr_mortality.adult_mortality(places, fathers_age=33, standard=standard)
    for family, table in tables.items():
        alone = cr_mortality.adult_mortality(fathers, fathers_age=33, standard=table)
        close(found[found["area"] == family]["q15_60"], alone["q15_60"], 1e-12)
    with pytest.raises(InputError, match="several values of area"):
        cr_mortality.adult_mortality(fathers, fathers_age=33, standard=standard)


def test_one_table_with_blanks_serves_both_functions(children, parents):
    both = parents.merge(children, on=["age", "n"], how="outer")
    close(cr_mortality.child_mortality(both)["qx"], cr_mortality.child_mortality(children)["qx"], 0)
    ages = {"fathers_age": 33, "mothers_age": 28}
    found, expected = (cr_mortality.adult_mortality(frame, **ages) for frame in (both, parents))
    close(found["ratio"], expected["ratio"], 0)


def test_fathers_have_two_estimates_of_survival_to_50(parents):
    found = cr_mortality.adult_mortality(parents.drop(columns="mother_alive"), fathers_age=33)
    assert found.set_index("N")["x"].to_dict() == {10: 50, 15: 50, 20: 55, 25: 60, 30: 65}
    assert found["years_before"].is_unique


def test_a_mean_age_is_assumed_aloud_and_checked(parents):
    with pytest.warns(Notice, match="mothers_age is not set, so 26 years is ASSUMED"):
        cr_mortality.adult_mortality(parents, fathers_age=33)
    with pytest.raises(InputError, match="fathers_age must be a number from 22 to 48"):
        cr_mortality.adult_mortality(parents, fathers_age=3.3)


def areas(frame, column, sizes):
    """One area for each size, with that many rows, and with fewer alive than the one before."""
    made = [
        frame[:size].assign(area=f"a{i}", **{column: frame[column] * (1 - i / 100)})
        for i, size in enumerate(sizes)
    ]
    return pd.concat(made, ignore_index=True)


def of_area(frame, area):
    return frame[frame["area"] == area].reset_index(drop=True)


def test_every_table_of_a_place_is_the_same_alone_as_among_others(children, parents):
    births = areas(children, "surviving", [7, 4, 7])
    answers = areas(parents, "father_alive", [6, 6, 4])
    answers.loc[answers["area"] == "a1", "mother_alive"] = np.nan
    choices = Choices(fathers_age=33, mothers_age=28, draws=100)
    together = IndirectTables(births, answers[::-1], choices)
    for area in ("a0", "a1", "a2"):
        alone = IndirectTables(of_area(births, area), of_area(answers, area), choices)
        for name in (
            *("parities", "life_tables", "lines", "points", "standards"),
            *("by_choice", "by_source", "intervals", "adult_mortality"),
        ):
            found, expected = of_area(getattr(together, name)(), area), getattr(alone, name)()
            pd.testing.assert_frame_equal(found, expected, rtol=1e-11, atol=1e-11)


@pytest.mark.parametrize(
    ("function", "column", "options"),
    [
        (cr_mortality.child_mortality, "surviving", {}),
        (cr_mortality.adult_mortality, "father_alive", {"fathers_age": 33, "mothers_age": 28}),
    ],
)
def test_a_bad_place_is_refused_or_skipped(children, parents, function, column, options):
    good = areas(children if column == "surviving" else parents, column, [5, 5, 5])
    frame = good.assign(**{column: good[column].mask(good.index == 6, 1e9)})
    with pytest.raises(InputError, match=r'area a1: .*ages .*errors="skip"'):
        function(frame, **options)
    with pytest.warns(Notice, match="1 table cannot be used.*area a1"):
        found = function(frame, errors="skip", **options)
    pd.testing.assert_frame_equal(found, function(good.query("area != 'a1'"), **options))


@pytest.mark.parametrize(("age", "n"), [(60, np.nan), (60, 5), (40, 5), (12, np.inf)])
def test_a_row_after_a_gap_or_a_subtotal_is_left_out_with_a_notice(children, age, n):
    young = children.query("age < 35")
    with pytest.warns(Notice, match=f"ages 15 to 34 are used.*start at {age}") as notices:
        found = cr_mortality.child_mortality(pd.concat([young, young[-1:].assign(age=age, n=n)]))
    assert len(notices) == 1
    pd.testing.assert_frame_equal(found, cr_mortality.child_mortality(young))


def test_the_respondents_before_a_gap_are_used(parents):
    ages = {"fathers_age": 33, "mothers_age": 28}
    with pytest.warns(Notice, match="ages 5 to 24 are used.*start at 30"):
        found = cr_mortality.adult_mortality(parents.query("age != 25"), **ages)
    expected = cr_mortality.adult_mortality(parents.query("age < 25"), **ages)
    pd.testing.assert_frame_equal(found, expected)


def test_a_gap_among_the_young_mothers_is_refused(children):
    with pytest.raises(InputError, match=r"ages 25-29: .*need the births of women aged"):
        cr_mortality.child_mortality(children.query("age != 25"))


def test_younger_respondents_are_no_choice_where_there_are_none(children):
    old = cr_mortality.read_table(EXAMPLES / "orphanhood.csv").query("age >= 45")
    with pytest.warns(Notice) as notices:
        IndirectTables(children, old, Choices(fathers_age=33, draws=100)).by_choice()
    assert not any("oldest 44" in str(notice.message) for notice in notices)


def test_a_choice_that_fails_in_one_place_is_kept_for_the_others(children):
    fathers = cr_mortality.read_table(EXAMPLES / "orphanhood.csv")
    answers = areas(fathers, "father_alive", [11, 11])
    young = (answers["area"] == "a1") & (answers["age"] < 45)
    answers.loc[young, "father_alive"] = answers["total"]
    births = areas(children, "surviving", [7, 7])
    with pytest.warns(Notice, match="β for men is far from 1.*area a1"):
        tables = IndirectTables(births, answers, Choices(fathers_age=33, draws=100))
    with pytest.warns(Notice, match="the choice oldest 44 is skipped .area a1, no adult"):
        choices = tables.by_choice()
    assert list(choices.query("choice == 'oldest 44'")["area"]) == ["a0"]


@pytest.mark.outside
@pytest.mark.parametrize("family", ["west", "north", "east", "south"])
def test_bangladesh_1974(outside, family):
    folder = outside / "examples" / "bangladesh_1974_trussell"
    expected = pd.read_csv(folder / "expected.csv").query("family == @family")
    found = cr_mortality.child_mortality(pd.read_csv(folder / "input.csv"), family=family)
    close(found[["multiplier", "qx", "years_before"]], expected[["ki", "qx", "ti"]], 1e-10)
    q5 = expected.set_index("agegrp")["q5"]
    if family == "south":
        # The example's table has q(2) = 0.21022 for both sexes at level 12, above both the boys'
        # and the girls'. So this value is read again, with the two sexes' own columns.
        tables = pd.read_csv(outside / "examples" / "coale_demeny_un1990" / "expected.csv")
        south = tables.query("family == 'south'").set_index(["sex", "level"])[["q2", "q5"]]
        both = ((1.05 * south.loc["male"] + south.loc["female"]) / 2.05).sort_values("q2")
        q5["20-24"] = np.interp(expected["qx"].iloc[1], both["q2"], both["q5"])
    close(found["q5"], q5, 0.0001)


@pytest.mark.outside
def test_iraq_1997_dates(outside):
    folder = outside / "examples" / "iussp_iraq_1997_orphanhood"
    given, expected = pd.read_csv(folder / "input.csv")[:7], pd.read_csv(folder / "expected.csv")
    settings = {"mothers_age": given["mean_age_childbearing"][0], "census_date": given["date"][0]}
    found = cr_mortality.adult_mortality(given.assign(total=1), **settings)
    close(found["reference_date"], expected["date"][:7], 0.1)


def test_a_place_whose_one_sex_is_skipped_is_not_estimated_from_the_other(parents):
    sexes = pd.concat([parents.assign(sex=sex) for sex in ("male", "female")])
    frame = pd.concat(
        [sexes.assign(place="A"), sexes.assign(place="B"), sexes[:1].assign(place="B")]
    )
    with pytest.warns(Notice) as caught:
        found = cr_mortality.adult_mortality(frame, fathers_age=33, mothers_age=28, errors="skip")
    assert set(found["place"]) == {"A"}
    assert any("so the two cannot be added up" in str(notice.message) for notice in caught)
