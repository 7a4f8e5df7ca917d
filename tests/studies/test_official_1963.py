"""The 1963 life tables: the transcription's identities, the lesson's results and its audit."""

import numpy as np
import pandas as pd
import pytest
from support import edit, execute

from analysis.reproduction import Reproduction, ReproductionError
from cr_mortality import InputError
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.census import myers_index, whipple_index
from cr_mortality.methods.life_table import from_mx, from_qx

STUDY = "official-1963"
SEXES = ("total", "male", "female")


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


def test_the_ledger_counts_no_copy_and_no_fitted_cell_as_distinct(derived):
    ledger = derived("reproduction")
    distinct = ledger.query("kind == 'distinct'")
    assert "cuadro-18" not in set(distinct["table"])
    large = distinct[distinct["printed"].astype(float) > 7000]  # too large to recur by chance
    assert not large["printed"].duplicated().any()
    assert ledger.query("kind == 'distinct' and neighbours != neighbours").empty


@pytest.mark.outside
@pytest.mark.parametrize(
    ("sex", "whipple", "myers", "our_myers"),
    [("male", "index_4", "index_2", 11.6), ("female", "index_5", "index_3", 11.3)],
)
def test_the_unlabelled_indices_are_whipples_and_myers(
    root, outside, printed, sex, whipple, myers, our_myers
):
    census = pd.read_csv(outside / "series" / "cr_censuses.csv")
    census = census[(census["year"] == 1963) & (census["sex"] == sex)]
    assert census["population"].sum() == printed(8).loc["total", f"census_{sex}"]
    known = census.dropna(subset="age")
    quoted = Sources(STUDY, root).printed("text")["value"]
    assert round(whipple_index(known["age"], known["population"]), 1) == quoted[whipple]
    unhalved = round(2 * myers_index(known["age"], known["population"], last=79), 1)
    assert unhalved == our_myers
    assert unhalved == pytest.approx(quoted[myers], abs=0.11)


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
    monkeypatch.setattr(Reproduction, "verdict", lambda self: {})
    ledger = execute(tmp_path, STUDY, copy)["study"].reproduction.ledger()
    closed = ledger.query("table == 'cuadro-18' and row != '85'")
    assert closed["status"].tolist() == ["differs"] * 52


@pytest.mark.notebook
@pytest.mark.parametrize("omission", [0.14, 0.5])
def test_more_omission_shortens_life_along_the_sweep(run_notebook, derived, omission):
    table = run_notebook(STUDY, death_omission=omission).table
    swept = table("omission").query("death_omission == @omission").set_index("sex")["ex"]
    found = e0(table("life-tables"))
    np.testing.assert_allclose(found, swept[found.index], atol=1e-5)
    assert (found < e0(derived("life-tables")) - 0.5).all()


@pytest.mark.notebook
def test_separation_moves_no_life_table_of_the_study_and_says_so(run_notebook, derived):
    run = run_notebook(STUDY, separation=[0.9, 0.6])
    pd.testing.assert_frame_equal(run.table("life-tables"), derived("life-tables"))
    assert run.table("cohort-deaths")["deaths"][0] == pytest.approx(0.9 * 1836)
    assert "printed cohort totals" in run.notices[0]


@pytest.mark.notebook
@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"death_omission": 10}, "death_omission must be at least 0 and below 1, a share"),
        ({"replace_below": 7}, "replace_below must be one of 0, 1, 5, 10, 15"),
        ({"fit_ages": [60, 20]}, "two rising ages"),
        ({"years": 3}, "years goes with data"),
    ],
)
def test_impossible_settings_are_refused(run_notebook, parameters, message):
    with pytest.raises(InputError, match=message):
        run_notebook(STUDY, **parameters)
