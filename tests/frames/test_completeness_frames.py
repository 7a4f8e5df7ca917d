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
        ({"second": "census.csv"}, "the second census needs a DataFrame"),
        ({"second": SECOND[["age"]]}, "second census needs the column population"),
        ({"second": SECOND.assign(population=-1)}, "population at age 0 is negative"),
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
