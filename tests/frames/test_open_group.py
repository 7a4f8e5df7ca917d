"""A low open age and its remedies, too few deaths, and survival ratios."""

import re
import warnings

import numpy as np
import pandas as pd
import pytest
from open_groups import allowing, populations
from scipy.integrate import quad
from support import ROOT

from cr_mortality import (
    InputError,
    Notice,
    cause_deleted,
    decompose,
    life_table,
    life_tables,
    read_table,
)
from cr_mortality.frames.adjustment import AdjustedCensus, Corrections
from cr_mortality.frames.causes import DeathsByCause
from cr_mortality.methods._open_group import kannisto_tail

pytestmark = pytest.mark.filterwarnings("error")
QUIET = allowing("(open age is low|doubtful)")
HC = "horiuchi-coale"


def noticed(function, *arguments, **options):
    with warnings.catch_warnings(record=True, action="always", category=Notice) as caught:
        result = function(*arguments, **options)
    return result, [str(warning.message) for warning in caught]


def e0(tables):
    return tables.loc[tables["age"] == 0, "ex"].to_numpy()


def growing(count=1, open_age=70, **options):
    frame, truth = populations(count, open_age, growth=(0.03, 0.03), waves=0, **options)
    return frame.assign(area="area " + frame["area"].astype(str)), truth


def rates_of(frame):
    return frame.assign(mx=frame["deaths"] / frame["population"])[["age", "mx"]]


def with_causes(frame):
    return frame.assign(cancer=frame["deaths"] / 4, other=frame["deaths"] * 0.75).drop(
        columns="deaths"
    )


def test_one_notice_gives_the_open_age_the_survivors_and_the_error():
    frame, truth = growing(50)
    tables, [notice] = noticed(life_tables, frame, "area")
    case = r"area (\d+), 70\+: (\d+)% reach.*?probably (\S+) to (\S+)"
    area, reach, least, most = re.search(case, notice).groups()
    assert int(reach) == round(tables.query("age == 70")["lx"].iloc[int(area)] / 1000)
    middle = np.sqrt(float(least) * float(most))
    assert middle == pytest.approx((e0(tables) - truth)[int(area)], rel=0.3)
    assert "too high" in notice
    assert re.search(r"and \d+ more", notice)


@pytest.mark.parametrize(("open_age", "growth"), [(65, 0), (75, 0), (90, 0.03)])
def test_no_notice_where_one_over_m_is_right(open_age, growth):
    frame, truth = populations(200, open_age, growth=(growth, growth), waves=0)
    assert abs((e0(life_tables(frame, "area")) - truth).mean()) < 0.1


@QUIET
@pytest.mark.parametrize(
    ("open_age", "means"), [(60, [4.07, -0.21, 3.28]), (70, [1.29, -0.01, 0.75])]
)
def test_the_errors_that_the_manual_quotes(open_age, means):
    frame, truth = populations(1000, open_age)
    found = [e0(life_tables(frame, "area", extend=x)) - truth for x in (None, HC, "kannisto")]
    assert np.mean(found, axis=1) == pytest.approx(means, abs=0.005)


def test_the_advice_works_on_counts_and_on_rates():
    frame, truth = growing()
    for data, advice, options in (
        (frame, "(--extend) to horiuchi-coale", {"extend": HC}),
        (rates_of(frame), "set open_growth", {"open_growth": 0.03}),
    ):
        raw, [notice] = noticed(life_tables, data)
        assert advice in notice
        assert e0(raw) - truth > 0.5
        assert e0(life_tables(data, **options)) == pytest.approx(truth, abs=0.2)


def stated_range(notice):
    return sorted(map(float, re.search(r"probably (\S+) to ([-+\d.]+)", notice).groups()))


@pytest.mark.parametrize("sex", ["male", "female"])
def test_on_a_heaped_census_both_notices_hold_the_real_error(sex):
    census = read_table(ROOT / "data-raw/examples/census-deaths.csv").query("sex == @sex")
    raw, [before] = noticed(life_tables, census, open_age=65)
    _, [after] = noticed(life_tables, census, open_age=65, extend=HC)
    [error] = e0(raw) - e0(life_tables(census))
    assert stated_range(before)[0] < error < stated_range(before)[1]
    assert stated_range(after)[0] < -error < stated_range(after)[1]
    assert before.index("higher open age") < before.index(HC) < before.index("can overshoot")


@pytest.mark.parametrize("open_age", [60, 70])
def test_the_stated_range_holds_the_error_nine_times_in_ten(open_age):
    frame, truth = populations(60, open_age, seed=7)
    held = []
    for area, counts in frame.groupby("area"):
        table, notices = noticed(life_tables, counts)
        for least, most in map(stated_range, notices):
            held.append(least <= e0(table)[0] - truth[area] <= most)
    assert len(held) > 40
    assert np.mean(held) >= 0.9


def test_ages_heaped_on_the_open_age_make_the_remedy_doubtful():
    frame = growing()[0].astype({"deaths": float}).set_index("age")
    counts = ["deaths", "population"]
    for age in (55, 65):
        moved = 0.2 * frame.loc[age, counts]
        frame.loc[age, counts] -= moved
        frame.loc[age + 5, counts] += moved
    with pytest.warns(Notice, match="doubtful.*ages are heaped"):
        life_tables(frame.reset_index(), extend=HC)


def test_a_finished_table_gets_no_notice():
    table = life_tables(growing()[0], extend=HC)
    assert e0(life_tables(table[["age", "mx", "ex"]])) == pytest.approx(e0(table))


def test_an_open_age_in_youth_has_no_remedy():
    with pytest.warns(Notice, match=r"wrong by many years.*5\+: 98% reach it"):
        life_table([0, 1, 5], mx=[0.02, 0.001, 0.015])


def test_horiuchi_and_coales_formula():
    table = life_table([70, 75], mx=[0.03, 0.08], open_growth=0.02)
    assert table["ex"].iloc[-1] == pytest.approx(12.5 * np.exp(-0.095 * 0.02 * 12.5**1.4))


def test_kannistos_law_is_recovered_from_its_own_rates():
    def hazard(x):
        return 1 / (1 + np.exp(-0.11 * (x - 104)))

    age = np.arange(60, 86)
    truth = quad(lambda x: np.exp(-quad(hazard, 85, x)[0]), 85, 140)[0]
    mx = np.append(hazard(age[:-1] + 0.5), 0.1)
    for data in ({"mx": mx}, {"deaths": mx * 1e4, "population": np.full(age.size, 1e4)}):
        table = life_table(age, **data, extend="kannisto")
        assert table["ex"].iloc[-1] == pytest.approx(truth, abs=1e-5)


@QUIET
@pytest.mark.parametrize("extend", [HC, "kannisto"])
def test_intervals_allow_for_the_remedy(extend):
    frame, truth = populations(1000, 80, people=5e4)
    first = life_tables(frame, "area", extend=extend, interval=0.95).query("age == 0")
    assert 0.92 < ((first["ex_lower"] < truth) & (truth < first["ex_upper"])).mean() < 0.98


@pytest.mark.parametrize(("extend", "open_age"), [(HC, 60), ("kannisto", 75)])
def test_a_remedy_from_a_low_age_is_doubtful(extend, open_age):
    _, [notice] = noticed(life_tables, growing(5, open_age)[0], "area", extend=extend)
    assert "doubtful" in notice


def test_counts_that_imply_no_credible_growth_are_doubtful():
    frame = growing()[0]
    frame.loc[frame["age"] == 70, ["deaths", "population"]] //= 4
    with pytest.warns(Notice, match="no credible growth"):
        life_tables(frame, extend=HC)


def test_without_deaths_to_fit_the_law_the_rate_is_kept():
    with pytest.warns(Notice, match="1/mx is kept"):
        table = life_table([75, 80, 85], mx=[0, 0.1, 0.2], extend="kannisto")
    assert table["ex"].iloc[-1] == 5


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"extend": "gompertz"}, "extend must be"),
        ({"open_growth": 3}, "such as 0.03"),
        ({"open_growth": "0.03"}, "such as 0.03"),
        ({"extend": HC}, "needs the population"),
        ({"extend": "kannisto"}, "two or more closed groups"),
        ({"extend": "kannisto", "open_growth": 0.01}, "not kannisto"),
        ({"extend": HC, "closure": 5}, "leave out extend"),
        ({"mx": None, "qx": [0.2, 1], "extend": "kannisto"}, "work on counts or mx"),
    ],
)
def test_options_that_cannot_be_used(options, message):
    with pytest.raises(InputError, match=message):
        life_table([70, 75], **{"mx": [0.03, 0.08]} | options)


@pytest.mark.outside
def test_england_and_wales_open_at_70(outside):
    folder = outside / "examples" / "ew2010_open_age_70"
    frame, truth = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")["value"]
    with pytest.warns(Notice, match=r"70\+: 87% reach it, .* probably 0.5 to 2.0 years too high"):
        raw = life_tables(frame)
    with pytest.warns(Notice, match="doubtful"):
        law = life_tables(frame, extend="kannisto")
    errors = [e0(table)[0] - truth[0] for table in (raw, life_tables(frame, extend=HC), law)]
    assert errors == pytest.approx([1.09, 0.10, 3.40], abs=0.02)


@pytest.mark.outside
@pytest.mark.parametrize(("column", "times"), [("mx", 1), ("mx_input_times_110", 1.1)])
def test_demotools_extrapolation(outside, column, times):
    folder = outside / "examples" / "kannisto_demotools"
    given = pd.read_csv(folder / "input.csv").query("80 <= age <= 96")
    expected = pd.read_csv(folder / "expected.csv")
    tail = kannisto_tail(given["age"].to_numpy(), times * given["mx"].to_numpy())
    logit = tail.level + tail.slope * (expected["age"].to_numpy() + 0.5 - 96)
    assert 1 / (1 + np.exp(-logit)) == pytest.approx(expected[column].to_numpy(), rel=4e-4)


@pytest.mark.parametrize("prepare", [with_causes, lambda frame: frame])
def test_decompose_gives_one_notice_and_takes_the_remedy(prepare):
    (first, truth_1), (second, truth_2) = growing(seed=0), growing(seed=1)
    frames = prepare(first), prepare(second)
    _, [notice] = noticed(decompose, *frames)
    assert "70+" in notice
    gap = decompose(*frames, extend=HC)["contribution"].sum()
    assert gap == pytest.approx((truth_2 - truth_1)[0], abs=0.3)
    tables = life_tables(first, open_growth=0.01), life_tables(second, open_growth=0.04)
    gap = decompose(*frames, open_growth=(0.01, 0.04))["contribution"].sum()
    assert gap == pytest.approx(e0(tables[1])[0] - e0(tables[0])[0])


def test_cause_deleted_gives_one_notice_and_takes_the_remedy():
    frame, _ = growing(5)
    _, [notice] = noticed(cause_deleted, with_causes(frame), removed=0.1, open_group="gompertz")
    assert "the open age is low" in notice
    tables = cause_deleted(with_causes(frame), removed=0, extend=HC).query("cause == 'cancer'")
    assert e0(tables) == pytest.approx(e0(life_tables(frame, "area", extend=HC)))


@QUIET
@pytest.mark.parametrize("extend", [HC, "kannisto"])
def test_the_bootstraps_use_the_remedy(extend):
    frame, _ = growing()
    census = AdjustedCensus(frame, Corrections(death_omission=0.1), extend=extend)
    first = census.intervals(draws=400).iloc[0]
    expected = life_tables(frame.assign(deaths=1.1 * frame["deaths"]), ax="midpoint", extend=extend)
    assert first["ex"] == pytest.approx(e0(expected)[0])
    assert census.by_correction()["unregistered deaths"][0] == pytest.approx(first["ex"])
    assert first["bootstrap_lower"] == pytest.approx(first["chiang_lower"], abs=0.15)
    assert first["bootstrap_upper"] == pytest.approx(first["chiang_upper"], abs=0.15)
    drawn = DeathsByCause(with_causes(frame), extend=extend).bootstrap(200, 0, 1, 0.1, "gompertz")
    limits = drawn.life_expectancy().iloc[0]
    assert limits["ex"] == pytest.approx(e0(life_tables(frame, extend=extend))[0])
    assert limits["ex_lower"] < limits["ex"] < limits["ex_upper"]


def test_a_census_gives_one_notice_of_its_open_age():
    _, [notice] = noticed(AdjustedCensus, growing(5)[0])
    assert "(--extend) to horiuchi-coale" in notice


def small_and_large():
    large = growing(open_age=90)[0]
    scale = 40 / large["deaths"].sum()
    small = large.assign(deaths=large["deaths"] * scale, population=large["population"] * scale)
    return pd.concat([large, small.assign(area="B"), small.assign(area="C")])


def test_too_few_deaths_get_one_notice_that_points_to_topals():
    _, [notice] = noticed(life_tables, small_and_large(), "area")
    assert re.search(r'too few to publish.*method="topals".*\(area B; area C\)', notice)


def test_a_census_counts_the_deaths_of_all_its_years():
    census = AdjustedCensus(small_and_large())
    for years, expected in ((1, 1), (3, 0)):
        _, notices = noticed(census.intervals, years=years, draws=100)
        assert sum("topals" in notice and "area B" in notice for notice in notices) == expected


def survivors(x):
    return np.exp(-0.002 * x - 0.0005 * np.expm1(0.09 * x))


@pytest.mark.parametrize("age", [[0, 1, *range(5, 90, 5)], range(91), range(60, 95, 5)])
def test_survival_ratios_against_integrals(age):
    def lived(start, end):
        return quad(survivors, start, end)[0]

    age = np.array(age)
    ends = [*age[1:], 140]
    years = np.array([lived(x, end) for x, end in zip(age, ends, strict=True)])
    deaths = survivors(age) - survivors(np.array(ends))
    ax = (years - (ends - age) * survivors(np.array(ends))) / deaths
    table = life_table(age, mx=deaths / years, ax=ax, survival_ratios=True).dropna(subset="Sx")
    n, first, last = age[-1] - age[-2], age[0], age[-1]
    expected = [
        lived(first, first + n) / (n * survivors(first)),
        *(lived(x, x + n) / lived(x - n, x) for x in range(first + n, last, n)),
        lived(last, 140) / lived(last - n, 140),
    ]
    assert table["age"].tolist() == list(range(first, last + 1, n))
    assert table["Sx"].to_numpy() == pytest.approx(expected, rel=1e-7)


def test_survival_ratios_keep_a_stationary_population_as_it_is():
    frame = pd.concat([growing(open_age=90)[0], growing(open_age=95)[0].assign(area="B")])
    for _, table in life_tables(frame, "area", survival_ratios=True).groupby("area"):
        people = table.groupby(table["age"] // 5)["Lx"].sum().to_numpy()
        before = np.array([5 * 100_000, *people[:-2], people[-2:].sum()])
        assert before * table["Sx"].dropna().to_numpy() == pytest.approx(people)


def test_survival_ratios_need_groups_of_one_width():
    with pytest.raises(InputError, match="of one width"):
        life_table([60, 65, 75, 85], mx=[0.01, 0.02, 0.06, 0.2], survival_ratios=True)


def test_a_census_that_stops_short_of_old_age_is_not_taken_as_open():
    young = pd.DataFrame({"age": [0, 1, 5, 10], "n": [1, 4, 5, 5], "deaths": 9, "population": 900})
    with pytest.raises(InputError, match="from age 10, is closed"):
        AdjustedCensus(young, Corrections())
