"""`age_quality` and `completeness` on frames as callers have them."""

import numpy as np
import pandas as pd
import pytest
from open_groups import allowing
from support import ROOT

import cr_mortality
from cr_mortality import InputError, Notice
from cr_mortality.methods.census import un_age_sex_index
from cr_mortality.methods.life_table import from_mx

pytestmark = pytest.mark.filterwarnings("error::cr_mortality.Notice")


@pytest.fixture
def census():
    return cr_mortality.read_table(ROOT / "data-raw" / "examples" / "census-deaths.csv")


def stable(registered, growth=0.02):
    age = np.arange(101)
    table = from_mx(age, 0.002 + 0.00005 * np.exp(0.09 * age), ax="midpoint")
    people = table.Lx * np.exp(-growth * (age + 0.5))
    return pd.DataFrame(
        {"age": age, "population": people, "deaths": registered * table.mx * people}
    )


def test_the_un_index_pairs_the_sexes_of_each_place(census):
    men, women = (census.query("sex == @sex")["population"] for sex in ("male", "female"))
    expected = un_age_sex_index(census["age"].unique(), men, women).joint_score
    flat = census.assign(population=1000 * census["n"].fillna(5))
    both = pd.concat([census.assign(canton="A"), flat.assign(canton="B")]).sample(
        frac=1, random_state=1
    )
    found = cr_mortality.age_quality(both).set_index("canton")
    assert found["value"].to_dict() == pytest.approx({"A": expected, "B": 0})
    assert set(found["sex"]) == {"total"}


def test_heaping_is_measured_on_a_hand_typed_frame_indexed_by_age():
    people = pd.DataFrame({"population": 100.0}, index=pd.RangeIndex(91, name="age"))
    people.loc[::5, "population"] = 200
    found = cr_mortality.age_quality(people).set_index("index")["value"]
    assert found["whipple"] == pytest.approx(500 * 2 / 6)
    assert found["myers"] == pytest.approx(100 * (2 / 6 - 0.2))


def test_one_sex_in_groups_has_no_index(census):
    with pytest.raises(InputError, match=r"census-deaths\.csv: no index of age quality"):
        cr_mortality.age_quality(census.query("sex == 'male'"))


def test_completeness_recovers_each_places_own():
    frame = pd.concat([stable(0.8).assign(place="A"), stable(0.6).assign(place="B")])
    found = cr_mortality.completeness(frame)
    assert list(found) == ["place", "method", "first_age", "last_age", "completeness", "growth"]
    np.testing.assert_allclose(found["completeness"], [0.8, 0.8, 0.6, 0.6], atol=0.02)
    np.testing.assert_allclose(found["growth"], 0.02, atol=0.001)


def test_estimates_that_depend_on_the_ages_get_a_notice(census):
    with pytest.warns(Notice) as notices:
        cr_mortality.completeness(census, ages=[[5, 40], [20, 60]])
    assert any("cannot fix the omission" in str(notice.message) for notice in notices)


def test_a_place_with_no_answer_is_named_and_the_others_kept():
    frame = pd.concat([stable(0.8).assign(place="A"), stable(0.8).assign(place="B", deaths=0)])
    with pytest.warns(Notice, match=r"left out \(place B, .* needs some deaths"):
        assert set(cr_mortality.completeness(frame)["place"]) == {"A"}
    with pytest.raises(InputError, match="place B: the growth balance needs some deaths"):
        cr_mortality.completeness(frame.query("place == 'B'"))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda f: f.drop(columns="deaths"), "needs the column deaths"),
        (lambda f: f.assign(deaths=-f["deaths"]), "age 0: the count of deaths is -"),
        (lambda f: f.assign(deaths="many"), "'many' is not a number"),
        (lambda f: pd.concat([f, f]), "the age is repeated"),
        (lambda f: f.iloc[:0], "there are no rows"),
        (lambda f: f.assign(method="census"), "column 'method' of their own"),
        (lambda f: f.to_numpy(), "needs a DataFrame"),
    ],
)
def test_a_bad_frame_is_refused(spoil, message):
    with pytest.raises(InputError, match=message):
        cr_mortality.completeness(spoil(stable(0.8)))


@pytest.mark.parametrize(("function", "age"), [("age_quality", 1), ("completeness", 40)])
def test_a_missing_age_is_refused(census, function, age):
    with pytest.raises(InputError, match=r"sex \w+, age \d+: .* leaving a gap"):
        getattr(cr_mortality, function)(census[census["age"] != age])


@allowing("completeness")
@pytest.mark.parametrize("function", [cr_mortality.age_quality, cr_mortality.completeness])
def test_a_place_has_the_same_result_alone_as_among_others(census, function):
    rng = np.random.default_rng(3)
    single = pd.concat([stable(0.8).assign(sex=sex) for sex in ("male", "female")])
    places = {}
    for i, frame in enumerate(3 * [census.drop(columns="n"), single]):
        counts = rng.poisson(frame[["population", "deaths"]])
        places[f"P{i}"] = frame.assign(population=counts[:, 0], deaths=counts[:, 1])
    frame = pd.concat([rows.assign(place=name) for name, rows in places.items()])
    frame["remark"] = np.where(frame["age"] == 10, "estimated", "")
    found = function(frame.sample(frac=1, random_state=1).convert_dtypes())
    for name, rows in places.items():
        among, alone = (
            result.sort_values("sex", kind="stable", ignore_index=True)
            for result in (found[found["place"] == name].drop(columns="place"), function(rows))
        )
        pd.testing.assert_frame_equal(among, alone, check_dtype=False, rtol=1e-13)


@allowing("completeness")
@pytest.mark.parametrize("function", [cr_mortality.age_quality, cr_mortality.completeness])
def test_a_bad_place_is_skipped_on_request(census, function):
    frame = pd.concat([census.assign(place="A", population=np.nan), census.assign(place="B")])
    with pytest.raises(InputError, match=r'place A, age 0: .* is missing.*errors="skip"'):
        function(frame)
    with pytest.warns(Notice, match="2 tables cannot be used"):
        found = function(frame, errors="skip")
    pd.testing.assert_frame_equal(found.drop(columns="place"), function(census))


def test_an_index_that_one_place_lacks_is_left_out_with_its_reason(census):
    empty = census.assign(population=census["population"] * (census["age"] != 65))
    frame = pd.concat([empty.assign(place="A"), census.assign(place="B")])
    with pytest.warns(Notice, match=r"\(place A, there are no males aged 65-69"):
        assert cr_mortality.age_quality(frame)["place"].tolist() == ["B"]


@allowing("completeness")
def test_an_estimate_is_the_same_to_the_last_digit_alone_as_among_others(census):
    """The released adjust-census joins the two, and drops the duplicates."""
    alone = cr_mortality.completeness(census.query("sex == 'male'"), ages=[[10, 65], [5, 40]])
    both = pd.concat([alone, cr_mortality.completeness(census)])
    assert both.duplicated().sum() == 2
