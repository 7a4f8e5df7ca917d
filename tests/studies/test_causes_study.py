"""The causes study: its transcription, its committed results, its lesson and its audit."""

from unittest import mock

import numpy as np
import pandas as pd
import pytest
from support import ROOT, execute

from cr_mortality import InputError, life_table
from cr_mortality.ledger.sources import Sources

STUDY = "causes-1960-1970"
EXAMPLE = ROOT / "data-raw" / "examples" / "deaths-by-cause.csv"
GROUPS = ["I", "II", "III", "IV", "V"]
AGE = [0, 1, *range(5, 90, 5)]
printed = Sources(STUDY, ROOT).printed


def derived(name, folder=ROOT):
    return pd.read_csv(folder / "data-derived" / STUDY / f"{name}.csv")


def test_only_the_listed_slips_break_the_worksheets():
    ledger = derived("reproduction")
    made = ledger[ledger.note.str.contains("where a slip was made", na=False)]
    assert len(made) == len(derived("slips")) == 9
    assert set(zip(made.status, made.kind, made.neighbours, strict=True)) == {
        ("author_slip", "fitted", "explained")
    }
    worksheets = ledger[ledger.table.between("anexo-13", "anexo-22")]
    assert set(worksheets.neighbours) == {"agrees", "explained"}
    assert worksheets.query("neighbours == 'explained'").status.eq("author_slip").all()


def test_a_wrong_digit_that_the_tolerance_hides_is_caught_by_its_neighbours():
    cell = derived("reproduction").set_index(["table", "row", "column"]).loc["anexo-30", "85", "Lx"]
    assert float(cell.printed) == 226_214
    assert abs(226_211 - cell.computed) < cell.tolerance
    assert cell.neighbours_low > 226_211 + 0.5


def test_no_column_that_repeats_another_counts_twice():
    distinct = derived("reproduction").query("kind == 'distinct'")
    pairs = distinct.merge(distinct, on=["row", "printed"])
    pairs = pairs[pairs.table_x + pairs.column_x < pairs.table_y + pairs.column_y]
    assert pairs.groupby(["table_x", "column_x", "table_y", "column_y"]).size().max() <= 3


def test_the_population_of_1960_has_the_rounded_shares_of_the_1963_census():
    census = Sources("official-1963", ROOT).printed("cuadro-08").census_total
    shares = (100 * census[AGE] / census["total"]).round(2)
    assert shares.sum() == pytest.approx(100.02)
    shares[[1, 85]] -= 0.01
    population = printed("anexo-03").population[AGE]
    assert population.to_numpy() == pytest.approx(1_185_775 * shares.to_numpy() / 100, abs=1.2)


def test_headline_life_expectancies():
    e0 = derived("life-tables").query("age == 0").set_index("year").ex
    assert e0.to_dict() == pytest.approx({1960: 61.52, 1970: 66.18}, abs=0.01)


def test_cause_deleted_life_expectancies_are_the_corrected_ones():
    tables = derived("cause-deleted").query("age == 0 and method == 'published'")
    # Printed as 65.89, 63.93 and 68.42, which hold slips: groups I and II in 1960, II in 1970.
    due = [65.78, 64.08, 63.79, 62.77, 72.88, 69.82, 68.47, 70.12, 67.58, 73.91]
    assert tables.cause.tolist() == GROUPS * 2
    assert tables.ex.tolist() == pytest.approx(due, abs=0.015)


def test_the_methods_agree_on_survivors_and_part_in_the_open_group():
    tables = derived("cause-deleted").set_index(["method", "year", "cause", "age"])
    ratio = tables.loc["chiang"] / tables.loc["published"]
    assert ratio.lx.to_numpy() == pytest.approx(1, abs=0.01)
    assert ratio.ex[1970, "III", 85] > 1.5


def test_the_decomposition_adds_up_to_the_rise():
    e0 = derived("life-expectancy").set_index("year").ex
    assert derived("decomposition").contribution.sum() == pytest.approx(
        e0[1970] - e0[1960], abs=1e-4
    )


def test_the_bootstrap_agrees_with_chiangs_variance():
    counts = pd.read_csv(EXAMPLE).query("year == 1970")
    deaths = 3 * counts.iloc[:, 3:].sum(axis=1)
    analytic = life_table(AGE, deaths=deaths, population=3 * counts.population, interval=0.95)
    drawn = derived("life-expectancy").set_index("year").loc[1970]
    width = analytic.ex_upper[0] - analytic.ex_lower[0]
    assert drawn.ex_upper - drawn.ex_lower == pytest.approx(width, rel=0.15)


def test_the_ledger_accounts_for_the_scan():
    ledger = derived("reproduction")
    checkable = ledger.status[~ledger.status.isin(["input", "unrecoverable"])]
    assert len(ledger) >= 4000
    assert "differs" not in set(ledger.status)
    assert checkable.isin(["match", "misread", "author_slip"]).mean() >= 0.95
    cell = ledger.set_index(["table", "row", "column"]).loc["cuadro-12", "1960-I", "e0"]
    assert cell.status == "author_slip"
    assert (cell.computed, cell.replayed) == pytest.approx((65.78, 65.89), abs=0.01)


def test_numbers_that_repair_the_data_or_give_f0_are_not_counted_as_reproduced():
    status = derived("reproduction").set_index(["table", "row", "column"]).status
    used = [("cuadro-06", "0", "Lx"), ("cuadro-07", "0", "Lx")]
    for erratum in Sources(STUDY, ROOT).errata("anexo-01").query("row != 'total'").itertuples():
        used.append(("anexo-03", erratum.row, "deaths"))
        used += [(table, "total", erratum.column) for table in ("anexo-01", "cuadro-04")]
    used += [("cuadro-04", "percent", year) for year in ("1959", "1960", "1961")]
    assert len(set(used)) == 13
    assert {status[cell] for cell in used} == {"input"}


def test_the_visible_steps_are_the_ones_behind_the_results(tmp_path):
    run = execute(tmp_path, STUDY, draws=100, removed=0.5)
    saved = derived("cause-deleted", tmp_path).query("year == 1960 and method == 'published'")
    p_star = run["anexo_13"].px.to_numpy() / 100_000
    assert p_star[:-1] == pytest.approx(1 - saved.query("cause == 'I'").qx.to_numpy()[:-1])
    for year, cuadro in [(1960, "cuadro-06"), (1970, "cuadro-07")]:
        assert run["tables"][year].Lx[0] == pytest.approx(printed(cuadro).Lx[0], abs=1)


def test_the_largest_omissions_still_give_tables(tmp_path):
    execute(tmp_path, STUDY, draws=100, infant_omission=[0.99], later_omission=[0.99])
    assert derived("life-expectancy", tmp_path).ex.between(45, 60).all()


def test_with_no_figures_the_drawing_code_is_skipped(tmp_path):
    with mock.patch("cr_mortality.notebook.base.Notebook.figure") as figure:
        execute(tmp_path, STUDY, draws=100, formats="none")
    figure.assert_not_called()


def test_the_example_holds_the_studys_counts():
    example = pd.read_csv(EXAMPLE)
    deaths = pd.concat([printed(name).loc[AGE, GROUPS] for name in ("anexo-05", "anexo-06")])
    people = pd.concat([printed(name).population[AGE] for name in ("anexo-03", "anexo-04")])
    assert np.array_equal(example.iloc[:, 2:], np.column_stack([people, deaths]))


def test_age_structure_alone_moved_the_shares_of_infections_and_cancer(tmp_path):
    """The lesson's verdicts on the author's conclusions; and its steps under other rules."""
    run = execute(tmp_path, STUDY, draws=100, closure="ortega", ax_rule="un", f0=[])
    before, standardised, after = (run["expected"] / run["expected"].sum()).T.to_numpy()
    assert after[0] < before[0] < standardised[0]
    assert standardised[1] < before[1] < after[1]
    assert (after - standardised)[2] / (after - before)[2] == pytest.approx(1 / 3, abs=0.02)
    for group in ("I", "all"):
        before, standardised, _ = run["crude"].loc[group]
        assert standardised / before == pytest.approx(0.8, abs=0.03)
    _, standardised, after = run["crude"].loc["I"]
    assert after / standardised == pytest.approx(0.8, abs=0.01)
    plain = life_table(AGE, mx=run["mx"][1970], closure="ortega")
    assert run["ex"][1970].to_numpy() == pytest.approx(plain.ex.to_numpy())


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"f0": [0.1, 0.2, 0.3]}, "f0 needs one value, or one for each of the 2 tables"),
        ({"ill_defined": ["VI"]}, "must be among I, II"),
        ({"data": EXAMPLE, "adjust_by_eye": True}, "applies to the study's data only"),
    ],
)
def test_the_lesson_refuses_settings_that_it_cannot_use(tmp_path, parameters, message):
    with pytest.raises(InputError, match=message):
        execute(tmp_path, STUDY, **parameters)
