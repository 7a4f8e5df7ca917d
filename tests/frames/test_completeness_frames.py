"""`completeness` where the population is not stable: its notices, and two censuses."""

import warnings

import numpy as np
import pandas as pd
import pytest
from populations import two_censuses
from support import ROOT

import cr_mortality
from cr_mortality import InputError, Notice
from cr_mortality.frames.completeness import between_censuses, pair_censuses
from cr_mortality.methods.completeness import extinct_generations

pytestmark = pytest.mark.filterwarnings("error::cr_mortality.Notice")
FIRST, SECOND = two_censuses(1, registered=0.8)
NOT_STABLE = "not that of a stable population"


def estimated(frame, **options):
    """Return the completeness by method, and all the notices as one text."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        found = cr_mortality.completeness(frame, **options)
    return found.set_index("method")["completeness"], " ".join(str(w.message) for w in caught)


def stable(growth=0.02, level=1.0):
    age = np.arange(0.05, 130, 0.1)
    hazard = level * (0.002 + 0.00005 * np.exp(0.09 * age))
    people = 10_000 * np.exp(-0.1 * (np.cumsum(hazard) - hazard / 2) - growth * age)
    frame = pd.DataFrame({"age": age.clip(max=90).astype(int), "population": people})
    return frame.assign(deaths=hazard * people).groupby("age", as_index=False).sum()


@pytest.mark.parametrize("growth", [-0.005, 0.01, 0.035])
@pytest.mark.parametrize("level", [0.3, 1, 2])
def test_a_large_stable_population_gets_no_notice(growth, level):
    frame = stable(growth, level)
    counts = np.random.default_rng(1).poisson(10 * frame[["population", "deaths"]])
    found, notices = estimated(frame.assign(population=counts[:, 0], deaths=counts[:, 1]))
    assert found.tolist() == pytest.approx([1, 1], abs=0.04)
    assert not notices


@pytest.mark.parametrize(("share", "words"), [(1.55, "above 110%"), (0.3, "below 50%")])
def test_an_incredible_estimate_gets_a_notice(share, words):
    frame = stable()
    assert words in estimated(frame.assign(deaths=share * frame["deaths"]))[1]
    spoilt = FIRST.assign(deaths=FIRST["deaths"] * share / 0.8)
    assert words in estimated(spoilt, second=SECOND, years=10)[1]


@pytest.mark.parametrize("ages", [(10, 65), (45, 60)])
def test_two_methods_that_agree_in_an_ageing_population_get_a_notice(ages):
    frame = between_censuses(pair_censuses(*two_censuses(1, years=1)))
    assert estimated(frame)[0].tolist() == pytest.approx([0.7, 0.7], abs=0.05)
    assert NOT_STABLE in estimated(frame, ages=ages)[1]


@pytest.mark.outside
def test_england_and_wales_complete_register_gets_a_notice(outside):
    found, notices = estimated(pd.read_csv(outside / "examples/ew2010_open_age_70/input.csv"))
    assert found.tolist() == pytest.approx([0.71, 0.67], abs=0.005)
    assert NOT_STABLE in notices


@pytest.mark.parametrize("seed", range(20))
def test_two_censuses_recover_completeness_without_stability(seed):
    registered, years = 0.6 + 0.02 * seed, (5, 10, 11)[seed % 3]
    first, second = two_censuses(seed, registered, years=years)
    found, notices = estimated(first, second=second, years=years)
    assert found.to_dict() == pytest.approx(
        dict.fromkeys(["ggb", "seg", "ggb-seg"], registered), abs=0.03
    )
    assert not notices


@pytest.mark.parametrize("seed", range(5))
def test_the_hybrid_survives_a_change_of_coverage_and_seg_does_not(seed):
    first, second = two_censuses(seed, registered=0.8, coverage=0.97)
    with pytest.warns(Notice, match="differ in coverage"):
        found = cr_mortality.completeness(first, second=second, years=10).set_index("method")
    assert found.loc["ggb-seg", "coverage"] == pytest.approx(0.97, abs=0.005)
    assert found.loc["ggb-seg", "completeness"] == pytest.approx(0.8, abs=0.03)
    assert found.loc["seg", "completeness"] > 0.88


def test_the_emigration_of_young_adults_gets_a_notice():
    stayed = SECOND["population"] * np.where(SECOND["age"].between(20, 35), 0.85, 1)
    assert (
        "varies with age" in estimated(FIRST, second=SECOND.assign(population=stayed), years=10)[1]
    )


@pytest.mark.outside
def test_costa_rica_between_2000_and_2011(outside):
    """A record of our result, with no published one to match. The deaths are of both sexes."""
    people = pd.read_csv(outside / "series" / "cr_censuses.csv", parse_dates=["date"])
    deaths = pd.read_csv(outside / "series" / "cr_deaths_2000_2017.csv")
    first, second = (people[people["year"] == year] for year in (2000, 2011))
    days = pd.date_range(first["date"].iloc[0], second["date"].iloc[0], inclusive="left")
    part_of_year = pd.Series(1 / (365 + days.is_leap_year)).groupby(days.year).sum()
    years = part_of_year.sum()
    deaths["deaths"] *= deaths["year"].map(part_of_year).fillna(0) / years

    def by_age(frame, column):
        return frame[column].groupby(frame["age"].clip(upper=85)).sum().to_frame()

    frame = by_age(first, "population").join(by_age(deaths, "deaths"))
    options = {"second": by_age(second, "population"), "years": years}
    found, notices = estimated(frame, **options)
    assert found.tolist() == pytest.approx([1.13, 0.93, 1.11], abs=0.006)
    assert "differ in coverage" in notices
    assert "above 110%" in notices
    older, _ = estimated(frame, ages=[40, 75], **options)
    assert older.tolist() == pytest.approx([1.01, 0.98, 1.01], abs=0.006)


def test_groups_are_paired_by_their_keys_on_the_ages_that_both_have():
    other_first, other_second = two_censuses(2, registered=0.6)
    first = pd.concat([FIRST.assign(sex="male"), other_first.assign(sex="female")])
    second = pd.concat([other_second.assign(sex="F"), SECOND.assign(sex="M")])
    second = second.groupby(["sex", second["age"].clip(upper=75)])[["population"]].sum()
    found = cr_mortality.completeness(
        first.assign(year=2000), second=second.assign(year=2010), years=10
    )
    assert list(found)[2:] == ["method", "first_age", "last_age", "completeness", "coverage"]
    assert found["sex"].tolist() == 3 * ["male"] + 3 * ["female"]
    assert found["completeness"].tolist() == pytest.approx(3 * [0.8] + 3 * [0.6], abs=0.02)


def test_doubtful_pairs_and_intervals_get_a_notice():
    second = SECOND.assign(canton="B")
    assert "differ in canton" in estimated(FIRST.assign(canton="A"), second=second, years=10)[1]
    assert "suit 4 to 15 years" in estimated(FIRST, second=SECOND, years=16)[1]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"years": None}, "needs `years`"),
        ({"second": None}, "give that as `second`"),
        ({"years": -10}, "years must be the time between"),
        ({"years": "ten"}, "years must hold numbers"),
        ({"e_open": [5, 6, 7]}, "e_open must be a life expectancy"),
        ({"e_open": 0}, "e_open must be a life expectancy"),
        ({"second": "census.csv"}, "the second census needs a DataFrame"),
        ({"second": SECOND[["age"]]}, "second census needs the column population"),
        ({"second": SECOND.assign(population=-1)}, "age 0: the count of population is -1"),
        ({"second": SECOND.assign(population=0)}, "needs some population"),
        ({"second": SECOND.iloc[::2]}, "groups of at most 5 years"),
        ({"second": SECOND.assign(age=SECOND["age"] + 1)}, "no age groups in common"),
        ({"second": SECOND.assign(sex="male")}, "of the same sex"),
        ({"second": pd.concat([SECOND.assign(year=y) for y in (1, 2)])}, "one second census"),
    ],
)
@pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
def test_a_bad_second_census_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        cr_mortality.completeness(FIRST, **{"second": SECOND, "years": 10} | options)


def test_the_example_files_have_the_completeness_that_they_claim():
    first, second = (
        cr_mortality.read_table(ROOT / "data-raw" / "examples" / f"simulated-{which}-census.csv")
        for which in ("first", "second")
    )
    found, _ = estimated(first, second=second, years=10)
    assert found.tolist() == pytest.approx(3 * [0.8], abs=0.015)


def closed(frame, end):
    return frame[frame["age"] < end].assign(n=5)


@pytest.mark.parametrize("end", [60, 75, 80])
def test_a_census_that_stops_short_of_old_age_is_refused(end):
    message = f"from age {end - 5}, is closed"
    for first, second in ((FIRST, closed(SECOND, end)), (closed(FIRST, end), SECOND)):
        with pytest.raises(InputError, match=message):
            cr_mortality.completeness(first, second=second, years=10)
    with pytest.raises(InputError, match=message):
        cr_mortality.completeness(closed(FIRST, end))


def test_a_census_that_lacks_the_others_oldest_people_is_refused():
    for first, second in ((FIRST, closed(SECOND, 85)), (closed(FIRST, 85), SECOND)):
        with pytest.raises(InputError, match="closed at age 85, but the other census counts older"):
            estimated(first, second=second, years=10)


def test_a_closed_group_at_an_old_age_is_taken_as_open_under_a_notice():
    found, notices = estimated(FIRST, second=closed(SECOND, 90), years=10)
    assert found.equals(estimated(FIRST, second=SECOND, years=10)[0])
    assert "from age 85, is taken as open" in notices


@pytest.mark.parametrize("code", [0, -1, 999])
def test_an_open_group_whose_width_is_a_code_is_open(code):
    coded = SECOND.assign(n=SECOND["age"].diff(-1).abs().fillna(code))
    found, notices = estimated(FIRST, second=coded, years=10)
    assert found.equals(estimated(FIRST, second=SECOND, years=10)[0]) and not notices


def test_a_life_expectancy_for_each_sex_needs_known_sexes():
    frame = pd.concat([stable().assign(sex=code) for code in (1, 2)])
    with pytest.raises(InputError, match="label the sexes male, female or total"):
        cr_mortality.completeness(frame, e_open=[4, 6])


def test_a_bad_table_in_either_census_is_skipped_on_request():
    first = pd.concat([FIRST.assign(place="A", deaths=-1), *(FIRST.assign(place=p) for p in "BC")])
    second = pd.concat([*(SECOND.assign(place=p) for p in "AB"), closed(SECOND, 75)])
    second = second.fillna({"place": "C"})
    found, notices = estimated(first, second=second, years=10, errors="skip")
    assert found.equals(estimated(FIRST, second=SECOND, years=10)[0])
    assert "place A, age 0" in notices and "place C: the last group" in notices


def test_each_sex_takes_its_own_life_expectancy_at_the_open_age():
    def by_sex(frame):
        return pd.concat([frame.assign(sex=sex) for sex in ("female", "total", "male")])

    found, _ = estimated(by_sex(FIRST), second=by_sex(SECOND), years=10, e_open=[3, 7])
    counts = FIRST["age"], FIRST["population"], SECOND["population"], FIRST["deaths"]
    expected = [extinct_generations(*counts, years=10, e_open=e).completeness for e in (7, 5, 3)]
    assert found["seg"].tolist() == pytest.approx(expected, rel=1e-12)
    assert found["ggb-seg"].is_unique and found["ggb"].nunique() == 1


def test_one_life_expectancy_cannot_serve_two_open_ages():
    frame = pd.concat([stable().assign(place="A"), FIRST.assign(place="B")])
    with pytest.raises(InputError, match="the same open age in every table"):
        cr_mortality.completeness(frame, e_open=5)


@pytest.fixture
def mozambique(outside):
    """Return a function from options to each sex's and method's estimate, and the workbook's."""
    folder = outside / "examples" / "two_census_mozambique_1997_2007"
    data = pd.read_csv(folder / "input.csv").set_index(["sex", "age"])
    first = pd.DataFrame({"population": data["population_1997"], "deaths": data["annual_deaths"]})
    second = pd.DataFrame({"population": data["population_2007"]})

    def estimate(**options):
        with warnings.catch_warnings(action="ignore", category=Notice):
            found = cr_mortality.completeness(first, second=second, years=3652 / 365.25, **options)
        return found.set_index(["method", "sex"])["completeness"]

    return estimate, pd.read_csv(folder / "expected.csv").set_index(["method", "quantity", "sex"])


@pytest.mark.outside
@pytest.mark.parametrize(("ours", "theirs"), [("seg", "seg"), ("ggb-seg", "hybrid")])
def test_mozambique_with_the_workbooks_life_expectancy(mozambique, ours, theirs):
    estimate, expected = mozambique
    expected = expected["value"].sort_index()[theirs]
    found = estimate(ages=[25, 55], e_open=expected["e80"][["male", "female"]].tolist())[ours]
    assert found.to_dict() == pytest.approx(expected["completeness_25_59"].to_dict(), rel=1e-9)


@pytest.mark.outside
def test_how_far_the_default_is_from_the_published_method_in_mozambique(mozambique, outside):
    """A record of what the manual says. e80 is Bennett and Horiuchi's, by 30d10 / 20d40."""
    estimate, expected = mozambique
    ratio = expected["value"].sort_index()["seg", "ratio_30d10_20d40"]
    table = pd.read_csv(outside.parent / "constants" / "bennett_horiuchi_open_age.csv")[::-1]
    e80 = [
        np.interp(
            ratio[sex], *table.query("sex == @sex")[["ratio_30d10_20d40", "e80"]].T.to_numpy()
        )
        for sex in ("male", "female")
    ]
    assert e80 == pytest.approx([3.84, 3.57], abs=0.005)
    assert estimate()["seg"].to_dict() == pytest.approx({"female": 0.674, "male": 0.926}, abs=5e-4)
    published = estimate(e_open=e80)["seg"].to_dict()
    assert published == pytest.approx({"female": 0.640, "male": 0.885}, abs=5e-4)
