"""`graduate`, on frames."""

import warnings

import numpy as np
import pandas as pd
import pytest
from support import ROOT

from cr_mortality import InputError, Notice, graduate, life_tables, read_table
from cr_mortality.frames.graduation import Choices, Graduation
from cr_mortality.ledger.sources import Sources

pytestmark = pytest.mark.filterwarnings("error")
EXAMPLE = ROOT / "data-raw" / "examples" / "single-ages.csv"


@pytest.fixture(scope="module")
def counts():
    return read_table(EXAMPLE)


@pytest.fixture
def men(counts):
    return counts.query("sex == 'male'")


@pytest.fixture(scope="module")
def printed():
    return Sources("complete-2005-2010", ROOT).printed("anexo-1.1")


def test_the_example_gives_the_printed_rates_where_the_law_does_not_reach(counts, printed):
    tables = graduate(counts)
    assert list(tables) == list(life_tables(counts))
    mx = tables.query("sex == 'male'").set_index("age").mx
    np.testing.assert_allclose(mx.loc[20:75], printed.mx.loc[20:75], rtol=0.003)  # whole deaths


def test_a_hand_typed_frame_in_any_order_gives_the_same_and_is_not_changed(counts):
    typed = pd.read_csv(EXAMPLE).sample(frac=1, random_state=0).set_axis([7] * len(counts))
    before = typed.copy()
    result = graduate(typed).sort_values(["sex", "age"])
    np.testing.assert_allclose(result.ex, graduate(counts).sort_values(["sex", "age"]).ex)
    pd.testing.assert_frame_equal(typed, before)


def test_groups_with_different_ages_do_not_affect_each_other(men):
    parts = {"whole": men, "short": men.query("age < 76"), "adults": men.query("age >= 50")}
    with pytest.warns(Notice, match=r"gompertz_from is 76 \(sex male, area short\)"):
        tables = graduate(pd.concat(part.assign(area=name) for name, part in parts.items()))
    for name in ("whole", "adults"):
        np.testing.assert_allclose(tables[tables.area == name].ex, graduate(parts[name]).ex)


def test_every_step_is_the_same_for_a_table_alone_as_among_others(men):
    warnings.simplefilter("ignore", Notice)  # pytest restores the filters
    rng = np.random.default_rng(2)
    parts = {
        f"A{i}": men.assign(deaths=rng.poisson(men.deaths / i), population=men.population / i)
        for i in (1, 3, 30)
    }
    parts["A0"] = men.assign(
        deaths=men.deaths * (men.age < 80), population=men.population * (men.age < 80)
    )
    together = Graduation(pd.concat(one.assign(area=k) for k, one in parts.items()), Choices())
    for name, part in parts.items():
        alone = Graduation(part.assign(area=name), Choices())
        for step in (
            Graduation.life_tables,
            Graduation.coefficients,
            lambda graduated: graduated.tail_effects({"kannisto": 70}, 65, 0.04),
        ):
            among = step(together).query("area == @name").reset_index(drop=True)
            pd.testing.assert_frame_equal(among, step(alone), rtol=1e-10)


def test_the_bootstrap_draws_for_the_tables_in_their_order_whatever_their_ages(men):
    def limits(*parts):
        areas = pd.concat(part.assign(area=f"a{i}") for i, part in enumerate(parts))
        return Graduation(areas, Choices()).intervals(65, 0.04, level=0.95, draws=100, seed=1)

    shorter = men.query("age < 100")
    pd.testing.assert_frame_equal(limits(men, shorter, men)[:6], limits(men, shorter))


@pytest.mark.parametrize("alike", [False, True])
def test_a_table_that_is_left_out_changes_no_other(men, alike):
    parts = {"short": men.iloc[:65], "good": men, "idle": men.assign(deaths=0)}
    areas = pd.concat(part.assign(area=name) for name, part in parts.items())
    with pytest.warns(Notice, match="2 tables cannot be used.*area short.*area idle") as said:
        tables = Graduation(areas, Choices(), alike=alike, errors="skip").life_tables()
    assert len(said) == 1
    pd.testing.assert_frame_equal(tables, graduate(men.assign(area="good")))


@pytest.mark.parametrize("slope", [0.10, 0.13, 0.16])
def test_q_rises_and_e_falls_however_high_the_law_climbs(slope):
    age = np.arange(60, 101)
    deaths = 1e3 * np.exp(slope * (age - 85))
    counts = pd.DataFrame({"age": age, "n": 1, "exposure": 1e4, "deaths": deaths})
    with pytest.warns(Notice, match="rates pass 1.5"):
        table = graduate(counts, last_age=130)
    np.testing.assert_allclose(table.mx, 0.1 * np.exp(slope * (table.age - 85)), rtol=1e-6)
    assert table.qx.diff().min() > 0 > table.ex.diff().max()
    usual = table[table.mx <= 1.5]
    np.testing.assert_allclose(usual.qx, 2 * usual.mx / (2 + usual.mx), rtol=1e-5)


def test_a0_may_be_given_by_sex(counts):
    tables = graduate(counts, a0={"male": 0.2, "female": 0.3})
    assert tables.query("age == 0").set_index("sex").ax.to_dict() == {"male": 0.2, "female": 0.3}


def test_bootstrap_intervals_cover_the_truth_where_some_ages_have_no_deaths(printed):
    rng, exposure = np.random.default_rng(1), printed.Lx.loc[:105].rename_axis("age") / 10
    areas = pd.concat(
        pd.DataFrame({"area": f"a{i}", "sex": "male", "exposure": exposure})
        .assign(deaths=rng.poisson(exposure * printed.mx.loc[:105]))
        .reset_index()
        for i in range(120)
    )
    with pytest.warns(Notice) as notices:
        graduated = Graduation(areas, Choices())
    assert sum("pooled with" in str(notice.message) for notice in notices) == 1
    intervals = graduated.intervals(65, 0.04, level=0.95, draws=300, seed=2012)
    for age in (0, 60):
        rows, truth = intervals[intervals.measure == f"e{age}"], printed.ex[age]
        assert 0.9 <= ((rows.lower < truth) & (truth < rows.upper)).mean() < 0.99


@pytest.mark.filterwarnings("ignore::cr_mortality.errors.Notice")
@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda m: m.iloc[::5].drop(columns="n"), ", age 0: this method needs single years"),
        (lambda m: m.iloc[:65], ": Gompertz's law needs deaths at 10"),
        (lambda m: m.iloc[1:30], ": the single ages end at 29"),
        (lambda m: m.iloc[80:], ": the ages start at 80. Set gompertz_from to 90"),
        (lambda m: m.assign(population=m.population / 1000), ": there are more deaths than"),
        (lambda m: m.assign(population=m.population * (m.age != 9)), ", age 9: there are deaths"),
        (lambda m: m.assign(deaths=m.deaths.where(m.age != 9)), ", age 9: the count of deaths"),
        (lambda m: m.assign(deaths=m.deaths * (m.age > 86)), ": there are no deaths to"),
        (lambda m: m.assign(deaths=m.population / (50 + m.age)), ": the rates do not rise"),
        (
            lambda m: m.assign(deaths=m.population * np.exp((m.age - 80) / 3)).iloc[:76],
            ": the law reaches over 1,000",
        ),
    ],
)
def test_unsuitable_data_are_refused_by_file_and_group(men, spoil, message):
    with pytest.raises(InputError, match=f"^single-ages.csv, sex male{message}"):
        graduate(spoil(men))


@pytest.mark.parametrize(
    "option",
    [
        {"method": "spline"},
        {"bandwidth": "0.1"},
        {"fit_to": 65},
        {"gompertz_from": 120},
        {"last_age": 110.5},
        {"smooth_logs": "no"},
        {"a0": {"female": 0.1}},
    ],
)
def test_a_bad_option_is_named(men, option):
    with pytest.raises(InputError, match=next(iter(option))):
        graduate(men, **option)
