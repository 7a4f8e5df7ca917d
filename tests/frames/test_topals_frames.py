"""`graduate` with TOPALS, and its notices on small populations."""

import re
import warnings

import numpy as np
import pandas as pd
import pytest
from open_groups import allowing
from small_areas import AGES, SCHEDULES, areas, groups, rates, true_e0
from support import ROOT

from cr_mortality import InputError, Notice, graduate, life_tables
from cr_mortality.ledger.sources import Sources

pytestmark = pytest.mark.filterwarnings("error")
QUIET = pytest.mark.usefixtures("quiet")
MX = rates("violent")
STANDARD = pd.DataFrame({"age": AGES, "mx": rates("long-lived")})


def topals(frame, **options):
    return graduate(frame, method="topals", **options)


@pytest.fixture
def quiet():
    with warnings.catch_warnings(action="ignore", category=Notice):
        yield


@pytest.fixture
def town():
    return areas(MX, 60_000, 0.01, groups(85), seed=1)


@allowing("age pattern")  # the small population's deaths do stray from its standard
@pytest.mark.outside
@pytest.mark.parametrize("example", ["topals_italy_1980_grouped", "topals_small_population"])
def test_without_the_correction_the_rates_are_schmertmanns(outside, example):
    data, standard, expected = (
        pd.read_csv(outside / "examples" / example / f"{name}.csv")
        for name in ("input", "standard", "expected_rates")
    )
    standard["mx"] = np.exp(standard.log_mx_standard)
    table = topals(data.rename(columns={"width": "n"}), standard=standard, correct_bias=False)
    np.testing.assert_allclose(np.log(table.mx[:100]), expected.log_mx, rtol=0, atol=1e-6)


@QUIET
@pytest.mark.slow
@pytest.mark.parametrize(
    ("schedule", "growth", "ages", "standard"),
    [
        ("long-lived", 0.0, groups(90), None),
        ("violent", 0.02, groups(80), None),
        ("high", 0.025, np.arange(91), None),
        ("violent", 0.01, groups(85), STANDARD),
    ],
)
def test_bias_error_and_coverage_at_5000_people(schedule, growth, ages, standard):
    counts, truth = areas(rates(schedule), 5000, growth, ages, 600, 13), true_e0(rates(schedule))
    fitted = topals(counts, standard=standard).query("age == 0")
    abridged = counts.assign(age=groups(80)[np.searchsorted(groups(80), counts.age, "right") - 1])
    raw = life_tables(abridged.groupby(["area", "age"], as_index=False).sum(), "area").query(
        "age == 0"
    )
    error, raw_error = fitted.ex - truth, raw.ex - truth
    covered = ((fitted.ex_lower < truth) & (truth < fitted.ex_upper)).mean()
    # A standard of the wrong shape pulls the fit its way, by the 0.6 years that the manual states.
    assert abs(error.mean()) <= 0.3 if standard is None else 0.45 < error.mean() < 0.65
    assert (error**2).mean() < (raw_error**2).mean()
    assert 0.92 <= covered <= 0.98


@pytest.mark.parametrize("schedule", SCHEDULES)
@pytest.mark.parametrize("ages", [groups(80), groups(100), np.arange(101)])
def test_a_large_growing_population_gets_its_life_expectancy_and_no_notice(schedule, ages):
    table = topals(areas(rates(schedule), 3e6, 0.02, ages))
    assert table.age.tolist() == AGES.tolist()
    assert table.ex[0] == pytest.approx(true_e0(rates(schedule)), abs=0.25)


def test_the_default_standard_is_the_files_own_by_sex_whatever_its_age_groups():
    parts = [
        areas(rates(schedule), people, 0.01, ages).assign(sex=sex, area=area)
        for sex, schedule in (("male", "violent"), ("female", "long-lived"))
        for area, people, ages in (("city", 2e6, np.arange(101)), ("town", 15_000, groups(75)))
    ]
    mx = topals(pd.concat(parts)).query("area == 'town'").set_index(["sex", "age"]).mx
    np.testing.assert_allclose(mx["male"][15:90], MX[15:90], rtol=0.2)
    np.testing.assert_allclose(mx["female"][15:90], rates("long-lived")[15:90], rtol=0.2)


@pytest.mark.parametrize("anexo", ["anexo-1.1", "anexo-1.2"])
@pytest.mark.parametrize("columns", [["mx"], ["lx", "ex"]])
@QUIET
def test_an_abridged_table_is_split_into_single_ages(anexo, columns):
    complete = Sources("complete-2005-2010", ROOT).printed(anexo).rename_axis("age")
    abridged = life_tables(complete.loc[groups(85), ["lx", "ex"]])
    table = topals(abridged[["age", *columns]])
    assert "ex_lower" not in table
    np.testing.assert_allclose(table.ex[:86], complete.ex[:86], atol=0.06)
    np.testing.assert_allclose(table.mx[25:90], complete.mx[25:90], rtol=0.06)


def test_each_sex_takes_its_own_standard_which_may_be_abridged(town):
    both = pd.concat([town.assign(sex="male"), town.assign(sex="female")])
    abridged = life_tables(areas(MX, 1e6, 0, groups(90)).drop(columns="area"))
    standards = pd.concat([abridged.assign(sex="hombres"), STANDARD.assign(sex="mujeres")])
    mx = topals(both, standard=standards[["sex", "age", "mx"]]).set_index(["sex", "age"]).mx
    np.testing.assert_allclose(mx["female"][:100], topals(town, standard=STANDARD).mx[:100])
    np.testing.assert_allclose(mx["male"][:100], topals(town, standard=abridged).mx[:100], 0.01)
    assert not np.allclose(mx["male"][:100], mx["female"][:100], rtol=0.05)


def misfits(frame, **options):
    with warnings.catch_warnings(record=True, action="always", category=Notice) as caught:
        topals(frame, **options)
    return [str(notice.message) for notice in caught if "age pattern" in str(notice.message)]


@pytest.mark.parametrize(
    ("truth", "wrong", "bias"), [("violent", "long-lived", 0.57), ("long-lived", "high", -0.5)]
)
def test_a_standard_of_the_wrong_shape_gets_a_notice_with_the_bias(truth, wrong, bias):
    counts = areas(rates(truth), 5000, 0.01, groups(85), 30, seed=4)
    [notice] = misfits(counts, standard=STANDARD.assign(mx=rates(wrong)))
    assert float(re.search(r"roughly (\S+)", notice)[1]) == pytest.approx(bias, abs=0.15)
    assert not misfits(counts, standard=STANDARD.assign(mx=1.3 * rates(truth)))
    assert not misfits(counts)


def test_a_right_standard_is_seldom_doubted_and_a_harmless_one_never():
    counts = areas(MX, 5000, 0.01, groups(85), 40, seed=5)
    right = STANDARD.assign(mx=MX)
    assert sum(len(misfits(one, standard=right)) for _, one in counts.groupby("area")) <= 2
    assert not misfits(areas(MX, 80_000, 0.01, groups(85), 10, seed=5), standard=STANDARD)


def test_villages_unlike_the_city_that_sets_the_default_standard_get_the_notice():
    city = areas(rates("long-lived"), 3e6, 0.01, groups(85)).assign(area="city")
    [notice] = misfits(pd.concat([city, areas(MX, 5000, 0.01, groups(85), 15, seed=6)]))
    assert "city" not in notice


@pytest.mark.parametrize("people", [0, 0.001])
def test_an_area_without_deaths_is_left_out_and_named(town, people):
    empty = town.assign(area="islet", deaths=0, population=people * town.population)
    with pytest.warns(Notice, match=r"no deaths at any age.*left out.*\(area islet\)") as said:
        tables = topals(pd.concat([empty, town]), standard=STANDARD)
    assert len(said) == 1
    pd.testing.assert_frame_equal(tables, topals(town, standard=STANDARD))


@QUIET
def test_a_remark_on_one_row_does_not_split_its_table():
    men = pd.read_csv(ROOT / "tests" / "frames" / "note-column.csv")
    table = topals(men)
    assert table.ex[0] == pytest.approx(62.84, abs=0.005)
    pd.testing.assert_frame_equal(table, topals(men.drop(columns="note")))


@QUIET
def test_with_a_standard_each_table_is_the_same_alone_as_among_others():
    parts = [
        areas(MX, people, growth, ages, 2, seed=7).assign(province=f"P{people}")
        for people, growth, ages in (
            (2000, 0, groups(85)),
            (900_000, 0.03, groups(85)),
            (40_000, 0.01, np.arange(20, 96)),
        )
    ]
    counts = pd.concat(parts)
    alone = [
        topals(one, standard=STANDARD)
        for _, one in counts.groupby(["province", "area"], sort=False)
    ]
    together = topals(counts, standard=STANDARD)
    pd.testing.assert_frame_equal(together, pd.concat(alone, ignore_index=True), atol=1e-6)


@pytest.mark.parametrize("standard", [None, STANDARD])
def test_a_bad_table_can_be_left_out_of_the_results_and_of_the_standard(standard):
    city = areas(MX, 1e6, 0.01, groups(85), seed=1)
    both = pd.concat([city.assign(area="inverted", deaths=city.population * 2), city])
    with pytest.warns(Notice, match=r"left out \(area inverted: there are more deaths"):
        tables = topals(both, standard=standard, errors="skip")
    pd.testing.assert_frame_equal(tables, topals(city, standard=standard))


def test_a_table_whose_standard_is_bad_can_be_left_out(town):
    both = pd.concat([town, town.assign(area="B")])
    standards = pd.concat([STANDARD.assign(area="A1"), STANDARD.assign(area="B", mx=-1.0)])
    with pytest.warns(Notice) as said:
        tables = topals(both, standard=standards, errors="skip")
    assert "area B: the standard has no table" in str(said[-1].message)
    np.testing.assert_allclose(tables.ex, topals(town, standard=STANDARD).ex)


def test_the_level_sets_the_width_of_the_interval(town):
    wide, narrow = (topals(town, standard=STANDARD, interval=level) for level in (None, 0.5))
    ratio = (wide.ex_upper - wide.ex) / (narrow.ex_upper - narrow.ex)
    np.testing.assert_allclose(ratio, 1.959964 / 0.674490, rtol=1e-5)


def test_the_advice_of_each_notice_ends_it():
    counts = areas(MX, 60_000, 0.01, np.arange(106), seed=2)
    for smooth_logs in (True, False):
        with pytest.warns(Notice, match="too few to trust lowess.*Set method to topals") as notices:
            graduate(counts, smooth_logs=smooth_logs, last_age=110)
        assert not [notice for notice in notices if "smooth_logs" in str(notice.message)]
    with pytest.warns(Notice, match="Set standard"):
        topals(counts)
    topals(counts, standard=STANDARD)


@pytest.mark.parametrize("method", ["lowess", "topals"])
def test_a_village_is_too_small_to_publish(method):
    sizes = {"city": 3e6, "village": 4000}
    counts = pd.concat(areas(MX, n, 0, np.arange(106)).assign(area=k) for k, n in sizes.items())
    with pytest.warns(Notice) as notices:
        graduate(counts, method, last_age=105)
    (said,) = (str(notice.message) for notice in notices if "publish" in str(notice.message))
    assert said.endswith("(area village).")


def test_a_low_open_age_and_an_idle_option_are_pointed_out():
    with pytest.warns(Notice, match="closed age groups end at 65"):
        topals(areas(MX, 1e6, 0.02, groups(65)))
    with pytest.warns(Notice, match="topals makes no use of bandwidth"):
        topals(areas(MX, 1e6, 0.02, groups(85)), bandwidth=0.2)


@QUIET
def test_a_handful_of_deaths_in_a_hamlet_still_gives_tables():
    counts = areas(MX, 600, 0.01, np.arange(101), 60, seed=3)
    counts = counts[counts.groupby("area").deaths.transform("sum") > 0].round()
    assert ((counts.population == 0) & (counts.deaths > 0)).any()
    assert np.isfinite(topals(counts, standard=STANDARD).loc[:, "mx":]).all(axis=None)


@pytest.mark.parametrize(
    ("spoil", "options", "message"),
    [
        (lambda t: t.assign(deaths=0), {}, "area A1: there are no deaths"),
        (lambda t: t.assign(population=t.population / 1000), {}, "more deaths than person-years"),
        (lambda t: t.assign(population=t.population * (t.age != 70)), {}, "age 70: .*no exposure"),
        (lambda t: t.assign(n=5), {}, "age 0: the group is 5 years wide"),
        (lambda t: t.drop(columns="population"), {}, "needs the column population"),
        (lambda t: t, {"standard": "west"}, "standard must be a DataFrame"),
        (lambda t: t, {"standard": STANDARD[20:]}, "standard starts at age 20"),
        (lambda t: t, {"standard": STANDARD.assign(mx=1000 * MX)}, "standard.*per 1,000"),
        (lambda t: t, {"standard": STANDARD.assign(area="other")}, "no table for this area"),
        (
            lambda t: t,
            {"standard": pd.concat([STANDARD.assign(year=1), STANDARD.assign(year=2)])},
            "several standards. Keep one year",
        ),
        (lambda t: t, {"interval": 95}, "interval must be"),
        (lambda t: t, {"method": "lowess", "standard": STANDARD}, "Set method to topals"),
    ],
)
def test_what_cannot_be_fitted_is_refused(town, spoil, options, message):
    with pytest.raises(InputError, match=message):
        graduate(spoil(town), **{"method": "topals"} | options)
