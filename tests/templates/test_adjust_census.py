"""The template adjust-census on users' files."""

import io
from functools import partial

import numpy as np
import pandas as pd
import pytest
from open_groups import populations
from populations import two_censuses
from support import ROOT, run_study, tablas

from cr_mortality import InputError, completeness
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.life_table import from_mx

pytestmark = pytest.mark.notebook
TEMPLATE = "adjust-census"
EXAMPLE = ROOT / "data-raw" / "examples" / "census-deaths.csv"
COHORTS = ROOT / "data-raw" / "examples" / "cohort-deaths.csv"


@pytest.fixture
def run(run_notebook):
    return partial(run_notebook, TEMPLATE)


@pytest.fixture
def example():
    return pd.read_csv(EXAMPLE)


def e0(tables):
    return tables.groupby("sex")["ex"].first()


def test_an_uncorrected_file_agrees_with_tablas_lifetable(run):
    done = run(data=EXAMPLE)
    midpoint, default = (
        e0(pd.read_csv(io.StringIO(tablas("lifetable", EXAMPLE, *options).stdout)))
        for options in (["--ax", "midpoint"], [])
    )
    sexes = ["female", "male"]
    np.testing.assert_allclose(e0(done.table("life-tables"))[sexes], midpoint[sexes], atol=1e-4)
    np.testing.assert_allclose(
        done.table("ax-rules").set_index("sex")["un"][sexes], default, atol=1e-4
    )
    assert all("completeness" in notice for notice in done.notices)
    assert sum("not that of a stable population" in notice for notice in done.notices) == 1


def test_settings_and_columns_that_do_nothing_are_pointed_out(run, example):
    done = run(data=example.assign(ax=0.4), growth=0.02, birth_omission=0.1, separation=[0.8])
    counts = done.table("population-deaths")
    assert counts["population"].tolist() == counts["census"].tolist()
    for words in ("growth has no", "birth_omission has no", "separation has no", "not ax"):
        assert any(words in notice for notice in done.notices)


@pytest.mark.slow
def test_a_users_groups_get_no_correction_and_no_costa_rica(tmp_path, root):
    example = pd.read_csv(root / "data-raw" / "examples" / "census-deaths.csv")
    worse = example.assign(canton="NA", deaths=2 * example["deaths"])
    pd.concat([example.assign(canton="North"), worse]).to_csv(tmp_path / "mine.csv", index=False)
    run = run_study(tmp_path, TEMPLATE, cwd=tmp_path, data="mine.csv", formats="svg")
    tables = run.table("life-tables").fillna({"canton": "NA"}).set_index(["canton", "sex"])
    assert len(tables) == 6 * 19
    both = example.groupby("age", sort=False)[["deaths", "population"]].sum()
    for canton, factor in (("North", 1), ("NA", 2)):
        mx = tables.sort_index(kind="stable").loc[(canton, "total"), "mx"]
        np.testing.assert_allclose(mx, factor * both["deaths"] / both["population"], rtol=1e-4)
    figures = list(run.folder.glob("figures/*/*.svg"))
    assert len(figures) == 5
    assert "ranking.svg" in [path.name for path in figures]
    assert not any("Costa Rica" in path.read_text(encoding="utf-8") for path in figures)


def test_the_studys_corrections_on_a_users_files(run):
    done = run(
        data=EXAMPLE,
        cohorts=COHORTS,
        reading={"sex": "female"},
        separation=[0.7, 0.5],
        replace_below=1,
        smooth="true",
        death_omission=0.1,
        growth=0.035,
        months_to_census=3,
    )
    np.testing.assert_allclose(done.table("cohort-deaths")["deaths"], [1285, 1954, 2251], atol=0.5)
    adjusted = done.table("population-deaths").set_index("age")["adjusted"].drop([1, 5])
    printed = Sources("official-1963", ROOT).printed("cuadro-08")["adjusted_female"]
    np.testing.assert_allclose(adjusted, printed[adjusted.index], atol=1)


@pytest.mark.slow
def test_single_ages_give_the_indices_and_the_true_completeness(tmp_path):
    age = np.arange(101)
    table = from_mx(age, 0.002 + 0.00005 * np.exp(0.09 * age), ax="midpoint")
    stable = table.Lx * np.exp(-0.02 * (age + 0.5))
    frame = pd.DataFrame({"age": age, "population": stable, "deaths": 0.8 * table.mx * stable})
    frame.loc[[31, 36, 41, 46], "population"] -= 10_000  # heaping that no five-year group sees
    frame.loc[[30, 35, 40, 45], "population"] += 10_000
    frame.to_csv(tmp_path / "stable.csv", index=False)
    run = run_study(tmp_path, TEMPLATE, data=tmp_path / "stable.csv", formats="svg")
    np.testing.assert_allclose(run.table("completeness")["completeness"], 0.8, atol=0.02)
    adults = frame["population"][23:63]
    whipple = run.table("age-quality").set_index("index").loc["whipple", "value"]
    assert whipple == pytest.approx(500 * adults[2::5].sum() / adults.sum())
    assert (run.folder / "figures" / TEMPLATE / "digit-preference.svg").exists()


def test_a_table_may_start_at_sixty_and_end_in_an_empty_group(run):
    old = {"age": ["60-64", "65-69", "70+"], "population": [1000, 900, 100], "deaths": [20, 100, 0]}
    done = run(data=pd.DataFrame(old))
    assert done.table("life-tables")["ex"].tolist() == pytest.approx([13.81, 10], abs=0.005)
    assert "are joined, for lack of people or deaths (65+)" in done.notices[0]


def test_bad_files_are_refused_by_name(run, example):
    swapped = example.rename(columns={"population": "deaths", "deaths": "population"})
    with pytest.raises(InputError, match=r"data\.csv, sex male: more deaths than people"):
        run(data=swapped)
    with pytest.raises(InputError, match=r"data\.csv, sex female: a life table needs"):
        run(data=example.assign(deaths=example["deaths"] * (example["sex"] == "male")))
    cohorts = pd.read_csv(COHORTS)
    cohorts.loc[1, "births"] = np.nan
    settings = {"reading": {"sex": "female"}, "separation": [0.7], "replace_below": 1}
    with pytest.raises(InputError, match=r"cohorts\.csv, sex female, year 1961, age 0: births are"):
        run(data=EXAMPLE, cohorts=cohorts, **settings)


def test_no_result_overwrites_a_users_key(run, example):
    with pytest.raises(InputError, match="column 'census' of their own"):
        run(data=pd.concat([example.assign(census="first"), example.assign(census="second")]))


def test_a_second_census_gives_completeness_and_the_population_at_risk(run):
    first, second = (
        pd.concat([frame.assign(sex=sex) for sex in ("male", "female")])
        for frame in two_censuses(3, registered=0.8, years=11)
    )
    done = run(data=first, second=second, years=3, years_between=11)
    found = done.table("completeness")
    assert found["method"].tolist() == 2 * ["ggb", "seg", "ggb-seg"]
    np.testing.assert_allclose(found["completeness"], 0.8, atol=0.03)
    at_risk = done.table("population-deaths").query("sex != 'total'")["population"]
    np.testing.assert_allclose(at_risk**2, first["population"] * second["population"], rtol=1e-4)
    assert not done.notices
    with pytest.raises(InputError, match="leave out cohorts and months_to_midyear"):
        run(data=first, second=second, years=11, growth=0.02, months_to_midyear=3)


def test_a_low_open_age_is_corrected_on_request(run, tmp_path):
    counts, truth = populations(1, 70, growth=(0.03, 0.03), waves=0)
    counts.drop(columns="area").to_csv(tmp_path / "open.csv", index=False)
    done = run(data=tmp_path / "open.csv", extend="horiuchi-coale", draws=100)
    assert done.table("life-tables")["ex"][0] == pytest.approx(truth[0], abs=0.2)
    assert not any("open age" in notice for notice in done.notices)


@pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
def test_the_open_groups_life_expectancy_reaches_the_estimates(run):
    first, second = two_censuses(3, registered=0.8)
    found = run(data=first, second=second, years=10, e_open=2, draws=100).table("completeness")
    given, default = (completeness(first, second=second, years=10, e_open=e) for e in (2, None))
    np.testing.assert_allclose(found["completeness"], given["completeness"], rtol=1e-6)
    assert abs(found["completeness"] - default["completeness"])[1] > 0.005


def test_a_bad_canton_is_skipped_and_the_others_keep_their_own_ages(run, example):
    places = {
        "A": example.assign(deaths=0),
        "B": example[~example["age"].isin(["0", "1-4"])],
        "C": example,
    }
    data = pd.concat([frame.assign(canton=name) for name, frame in places.items()])
    with pytest.raises(InputError, match=r"canton A.*--skip-bad"):
        run(data=data, draws=100)
    done = run(data=data, errors="skip", draws=100)
    assert done.table("intervals").groupby("canton")["age"].min().to_dict() == {"B": 5, "C": 0}
    assert set(done.table("completeness")["canton"]) == {"B", "C"}
    assert any("left out" in notice and "canton A" in notice for notice in done.notices)
