"""The 1963 life tables: the transcription's identities, the results, and runs on users' data."""

import io

import numpy as np
import pandas as pd
import pytest
from support import ROOT, edit, execute, run_study, tablas

from analysis import InputError
from analysis.methods.engine import from_mx, from_qx
from analysis.released.study import ReproductionError, Study
from analysis.studies.sources import Sources

STUDY = "official-1963"
SEXES = ("total", "male", "female")
EXAMPLE = ROOT / "data-raw" / "examples" / "census-deaths.csv"
COHORTS = ROOT / "data-raw" / "examples" / "cohort-deaths.csv"


@pytest.fixture(scope="module")
def printed(root):
    sources = Sources(STUDY, root)
    return lambda number: sources.printed(f"cuadro-{number:02}").fillna(0)


@pytest.fixture(scope="module")
def derived(root):
    return lambda name: pd.read_csv(root / "data-derived" / STUDY / f"{name}.csv")


def e0(tables, by="sex"):
    return tables.groupby(by)["ex"].first()


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run the notebook in-process. Frames become files; `run.notices` collects its notices."""

    def run(**parameters):
        for name, value in parameters.items():
            if isinstance(value, pd.DataFrame):
                parameters[name] = tmp_path / f"{name}.csv"
                value.to_csv(parameters[name], index=False)
        execute(tmp_path / "out", STUDY, **parameters)
        return lambda name: pd.read_csv(tmp_path / "out" / "data-derived" / STUDY / f"{name}.csv")

    run.notices = []
    monkeypatch.setattr("analysis.errors.notify", run.notices.append)
    return run


@pytest.fixture
def example():
    return pd.read_csv(EXAMPLE)


@pytest.fixture
def raw(copy):
    return copy / "data-raw" / STUDY


@pytest.mark.parametrize("number", [8, 9, 12])
def test_the_sexes_add_up(printed, number):
    table = printed(number)
    totals, men, women = (table.filter(regex=f"_{sex}$").to_numpy() for sex in SEXES)
    assert totals.size >= 30
    np.testing.assert_array_equal(totals, men + women)


@pytest.mark.parametrize("number", [8, 14, 15, 16, 17])
def test_the_ages_add_up(printed, number):
    table = printed(number).drop(columns="mean", errors="ignore")
    np.testing.assert_allclose(table.drop("total").sum(), table.loc["total"])


def test_the_cohorts_add_up(printed):
    table = printed(9)
    for first, last in ((0, 4), (5, 9), (10, 14), (0, 14)):
        cohorts = table.loc[list(range(first, last + 1))]
        np.testing.assert_array_equal(cohorts.sum(), table.loc[f"{first}-{last}"])


def test_the_cuadros_agree_with_each_other(printed):
    for sex, diagram in (("male", 10), ("female", 11)):
        totals = printed(diagram)["deaths"].iloc[:15]
        np.testing.assert_array_equal(totals, printed(12)[f"registered_{sex}"])
        census, survey = printed(8)[f"census_{sex}"], printed(8)[f"survey_{sex}"]
        np.testing.assert_array_equal(census + survey, printed(8)[f"enumerated_{sex}"])
    years = ["1962", "1963", "1964"]
    np.testing.assert_array_equal(printed(14)[years], (printed(15) + printed(16))[years])


def test_a_person_in_the_survey_stands_for_twenty(printed):
    added = printed(8).drop(["total", 80, 85])[["survey_male", "survey_female"]].to_numpy()
    assert added[np.abs(added - 20.05 * np.round(added / 20.05)) > 1].tolist() == [2040]


def test_a_fixed_share_of_births_are_boys(printed):
    births = printed(9).loc[list(range(15))]
    np.testing.assert_allclose(births["births_male"], 0.512 * births["births_total"], atol=0.5)


def test_life_expectancy(derived):
    found = e0(derived("life-tables"))[list(SEXES)]
    np.testing.assert_allclose(found, [63.33, 61.86, 64.886], atol=0.005)


def test_the_ledger(derived):
    ledger = derived("reproduction")
    assert len(ledger) >= 900
    checkable = ledger[~ledger["status"].isin(["input", "unrecoverable"])]
    left = checkable[~checkable["status"].isin(["match", "misread", "author_slip"])]
    assert left[["row", "status"]].to_numpy().tolist() == [["index_1", "open"]]


def test_cuadro_18_comes_out_to_the_last_digit(derived):
    cells = derived("reproduction").query("table == 'cuadro-18'")
    assert len(cells) == 53
    np.testing.assert_allclose(cells["computed"], cells["printed"].astype(float), atol=1e-9)


def test_the_saved_probabilities_are_the_life_tables_not_the_clerks(derived, printed):
    saved = derived("q-formulas").query("sex == 'total'")["linear"].to_numpy()
    q = 1000 * derived("life-tables").query("sex == 'total'")["qx"].to_numpy()
    np.testing.assert_allclose(saved, q, rtol=1e-5)
    assert np.abs(saved - printed(18)["linear"]).max() == pytest.approx(0.46, abs=0.01)


def test_the_life_table_differs_from_cuadro_18_by_rounding_alone(derived, printed):
    deaths = 1.1 * derived("population-deaths").query("sex == 'total'")["deaths"].to_numpy()
    q = 1000 * derived("life-tables").query("sex == 'total'")["qx"].to_numpy()
    rounding = 2 * (1.1 / 3 + 0.5)  # deaths: a mean of three and its correction, for two sexes
    assert (np.abs(q - printed(18)["linear"]) <= q * rounding / deaths + 0.005).all()


def test_the_legible_corner_of_the_lexis_diagram_gives_its_totals(derived, printed):
    totals = printed(12)["registered_female"].iloc[:3]
    np.testing.assert_allclose(derived("cohort-deaths")["deaths"], totals, atol=0.5)


@pytest.mark.parametrize("omission", [0.0, 0.1, 0.2])
def test_the_saved_counts_rebuild_any_omission(derived, omission):
    counts = derived("population-deaths").query("sex == 'male'")
    population = counts["population"] - (omission - 0.1) * counts["cohort_deaths"]
    mx = ((1 + omission) * counts["deaths"] / population).to_numpy()
    qx = from_mx(counts["age"], mx, ax="midpoint").qx
    rebuilt = from_qx(counts["age"], qx, ax={0: 0.3}, closure=1 / mx[-1]).e0
    swept = derived("omission").set_index(["sex", "death_omission"])["ex"]
    assert rebuilt == pytest.approx(swept["male", omission], abs=1e-4)


def test_the_bootstrap_agrees_with_chiang(derived):
    limits = derived("intervals").query("age == 0")
    chiang = limits["chiang_upper"] - limits["chiang_lower"]
    bootstrap = limits["bootstrap_upper"] - limits["bootstrap_lower"]
    np.testing.assert_allclose(bootstrap, chiang, rtol=0.1)


def test_the_completeness_methods_do_not_settle_the_omission(derived):
    found = derived("completeness").query("sex == 'total'")["completeness"]
    assert found.min() < 1 / 1.1 < 1.1 < found.max()


def test_the_examples_are_the_studys_numbers(root, printed):
    example = pd.read_csv(root / "data-raw" / "examples" / "census-deaths.csv")
    for sex, number in (("male", 15), ("female", 16)):
        rows = example[example["sex"] == sex]
        assert rows["population"].tolist() == printed(8)[f"enumerated_{sex}"].drop("total").tolist()
        assert rows["deaths"].tolist() == printed(number)["mean"].drop("total").tolist()


@pytest.mark.notebook
@pytest.mark.parametrize(
    ("table", "old", "new"),
    [
        ("cuadro-08", ",50578,", ",50579,"),
        ("cuadro-09", ",31430,", ",31431,"),
        ("cuadro-10", ",2681,", ",2682,"),
        ("cuadro-11", ",,153", ",,154"),  # a Lexis triangle
        ("cuadro-15", ",2550,", ",2551,"),
        ("cuadro-17", ",144,", ",145,"),
    ],
)
def test_one_person_more_in_an_input_fails_the_ledger(tmp_path, copy, raw, table, old, new):
    edit(raw / f"{table}.csv", old, new)
    with pytest.raises(ReproductionError):
        execute(tmp_path, STUDY, copy)


@pytest.mark.notebook
def test_the_clerks_rounding_does_not_hide_one_death_a_year(tmp_path, copy, raw, monkeypatch):
    men = pd.read_csv(raw / "cuadro-15.csv")
    men[["1962", "1963", "1964"]] += 1
    men.to_csv(raw / "cuadro-15.csv", index=False)
    monkeypatch.setattr(Study, "finish", lambda self: None)
    ledger = execute(tmp_path, STUDY, copy)["study"].ledger()
    closed = ledger.query("table == 'cuadro-18' and row != '85'")
    assert closed["status"].tolist() == ["differs"] * 52


@pytest.mark.notebook
@pytest.mark.parametrize("omission", [0.14, 0.5])
def test_more_omission_shortens_life_along_the_sweep(run, derived, omission):
    table = run(death_omission=omission)
    swept = table("omission").query("death_omission == @omission").set_index("sex")["ex"]
    found = e0(table("life-tables"))
    np.testing.assert_allclose(found, swept[found.index], atol=1e-5)
    assert (found < e0(derived("life-tables")) - 0.5).all()


@pytest.mark.notebook
def test_separation_moves_no_life_table_of_the_study_and_says_so(run, derived):
    table = run(separation=[0.9, 0.6])
    pd.testing.assert_frame_equal(table("life-tables"), derived("life-tables"))
    assert table("cohort-deaths")["deaths"][0] == pytest.approx(0.9 * 1836)
    assert "printed cohort totals" in run.notices[0]


@pytest.mark.notebook
def test_an_uncorrected_file_agrees_with_tablas_lifetable(run):
    table = run(data=EXAMPLE)
    midpoint, default = (
        e0(pd.read_csv(io.StringIO(tablas("lifetable", EXAMPLE, *options).stdout)))
        for options in (["--ax", "midpoint"], [])
    )
    sexes = ["female", "male"]
    np.testing.assert_allclose(e0(table("life-tables"))[sexes], midpoint[sexes], atol=1e-4)
    np.testing.assert_allclose(table("ax-rules").set_index("sex")["un"][sexes], default, atol=1e-4)
    assert not run.notices


@pytest.mark.notebook
def test_settings_and_columns_that_do_nothing_are_pointed_out(run, example):
    table = run(data=example.assign(ax=0.4), growth=0.02, birth_omission=0.1, separation=[0.8])
    counts = table("population-deaths")
    assert counts["population"].tolist() == counts["census"].tolist()
    for words in ("growth has no", "birth_omission has no", "separation has no", "not ax"):
        assert any(words in notice for notice in run.notices)


@pytest.mark.notebook
def test_a_users_groups_get_no_correction_and_no_costa_rica(tmp_path, root):
    example = pd.read_csv(root / "data-raw" / "examples" / "census-deaths.csv")
    worse = example.assign(canton="NA", deaths=2 * example["deaths"])
    pd.concat([example.assign(canton="North"), worse]).to_csv(tmp_path / "mine.csv", index=False)
    run = run_study(tmp_path, STUDY, cwd=tmp_path, data="mine.csv", formats="svg")
    tables = run.table("life-tables").fillna({"canton": "NA"}).set_index(["canton", "sex"])
    assert len(tables) == 6 * 19
    both = example.groupby("age", sort=False)[["deaths", "population"]].sum()
    for canton, factor in (("North", 1), ("NA", 2)):
        mx = tables.sort_index(kind="stable").loc[(canton, "total"), "mx"]
        np.testing.assert_allclose(mx, factor * both["deaths"] / both["population"], rtol=1e-4)
    figures = list(run.folder.glob("figures/*/*.svg"))
    assert len(figures) == 4
    assert not any("Costa Rica" in path.read_text(encoding="utf-8") for path in figures)


@pytest.mark.notebook
def test_the_studys_corrections_on_a_users_files(run, printed):
    table = run(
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
    np.testing.assert_allclose(table("cohort-deaths")["deaths"], [1285, 1954, 2251], atol=0.5)
    adjusted = table("population-deaths").set_index("age")["adjusted"].drop([1, 5])
    np.testing.assert_allclose(adjusted, printed(8)["adjusted_female"][adjusted.index], atol=1)


@pytest.mark.notebook
def test_single_ages_give_the_indices_and_the_true_completeness(tmp_path):
    age = np.arange(101)
    table = from_mx(age, 0.002 + 0.00005 * np.exp(0.09 * age), ax="midpoint")
    stable = table.Lx * np.exp(-0.02 * (age + 0.5))
    frame = pd.DataFrame({"age": age, "population": stable, "deaths": 0.8 * table.mx * stable})
    frame.loc[[31, 36, 41, 46], "population"] -= 10_000  # heaping that no five-year group sees
    frame.loc[[30, 35, 40, 45], "population"] += 10_000
    frame.to_csv(tmp_path / "stable.csv", index=False)
    run = run_study(tmp_path, STUDY, data=tmp_path / "stable.csv", formats="svg")
    np.testing.assert_allclose(run.table("completeness")["completeness"], 0.8, atol=0.02)
    adults = frame["population"][23:63]
    whipple = run.table("age-quality").set_index("index").loc["whipple", "value"]
    assert whipple == pytest.approx(500 * adults[2::5].sum() / adults.sum())
    assert (run.folder / "figures" / STUDY / "digit-preference.svg").exists()


@pytest.mark.notebook
def test_a_table_may_start_at_sixty_and_end_in_an_empty_group(run):
    old = {"age": ["60-64", "65-69", "70+"], "population": [1000, 900, 100], "deaths": [20, 100, 0]}
    table = run(data=pd.DataFrame(old))
    assert table("life-tables")["ex"].tolist() == pytest.approx([13.81, 10], abs=0.005)
    assert "data.csv, total: ages 65 and over are joined" in run.notices[0]


@pytest.mark.notebook
@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"death_omission": 10}, "death_omission must be a share"),
        ({"replace_below": 7}, r"replace_below must be one of \[0, 1, 5, 10, 15\]"),
    ],
)
def test_impossible_settings_are_refused(run, parameters, message):
    with pytest.raises(InputError, match=message):
        run(**parameters)


@pytest.mark.notebook
def test_bad_files_are_refused_by_name(run, example):
    swapped = example.rename(columns={"population": "deaths", "deaths": "population"})
    with pytest.raises(InputError, match=r"data\.csv, male: more deaths than people"):
        run(data=swapped)
    with pytest.raises(InputError, match=r"data\.csv, female: a life table needs"):
        run(data=example.assign(deaths=example["deaths"] * (example["sex"] == "male")))
    cohorts = pd.read_csv(COHORTS)
    cohorts.loc[1, "births"] = np.nan
    settings = {"reading": {"sex": "female"}, "separation": [0.7], "replace_below": 1}
    with pytest.raises(InputError, match=r"cohorts\.csv, female, 1961, age 0: births are missing"):
        run(data=EXAMPLE, cohorts=cohorts, **settings)


@pytest.mark.notebook
def test_no_result_overwrites_a_users_key(run, example):
    with pytest.raises(InputError, match="column 'census' of their own"):
        run(data=pd.concat([example.assign(census="first"), example.assign(census="second")]))


@pytest.mark.notebook
def test_every_saved_column_is_reserved(tmp_path):
    variables = execute(tmp_path, STUDY, data=EXAMPLE)
    saved = {column for path in tmp_path.rglob("*.csv") for column in pd.read_csv(path)}
    assert saved - variables["RESULTS"] == {"sex", "population", "deaths"}
