"""The causes study: its transcription, its committed results, its lesson and its audit."""

import nbformat
import numpy as np
import pandas as pd
import pytest
from support import ROOT, execute

from analysis import InputError, life_table
from analysis.files.notebooks import read_notebook
from analysis.notebook.reproduction import ReproductionError
from analysis.studies.sources import Sources

STUDY = "causes-1960-1970"
EXAMPLE = ROOT / "data-raw" / "examples" / "deaths-by-cause.csv"
GROUPS = ["I", "II", "III", "IV", "V"]
AGE = [0, 1, *range(5, 90, 5)]
printed = Sources(STUDY, ROOT).printed


def derived(name, folder=ROOT):
    return pd.read_csv(folder / "data-derived" / STUDY / f"{name}.csv")


def off(values, due, by):
    """Return the ages at which printed `values` miss what is `due` by more than `by`."""
    return [age for age in AGE if abs(values[age] - due[age]) > by]


@pytest.mark.parametrize("number", [1, 2, 3, 4, 5, 6, 9, 10])
def test_columns_add_to_their_totals(number):
    table = printed(f"anexo-{number:02}").drop(columns="mx", errors="ignore")
    assert table.drop("total").sum().tolist() == table.loc["total"].tolist()


@pytest.mark.parametrize(
    "name", [*(f"anexo-{n:02}" for n in range(5, 11)), "cuadro-08", "cuadro-10"]
)
def test_groups_add_to_all_causes(name):
    table = printed(name)
    assert table[GROUPS].sum(axis=1).to_numpy() == pytest.approx(table["all"].to_numpy())


@pytest.mark.parametrize("k", [0, 1])
def test_probabilities_follow_from_the_printed_deaths(k):
    table = printed(f"cuadro-{6 + k:02}")
    assert off(table.dx, table.lx - table.lx.shift(-1, fill_value=0), 0) == []
    assert off(table.Tx, table.Lx[::-1].cumsum(), 0) == []
    for group in GROUPS:
        deaths = printed(f"anexo-{9 + k:02}")[group].drop("total")
        later = printed(f"cuadro-{8 + 2 * k:02}")[group]
        assert off(later, deaths[::-1].cumsum(), 0) == []
        assert off(printed(f"anexo-{11 + k}")[group], deaths / table.lx, 1.5e-6) == []
        assert off(printed(f"cuadro-{9 + 2 * k:02}")[group], later / table.lx, 1.5e-6) == []


def test_only_the_listed_slips_break_the_worksheets():
    """Each printed cell of anexos 13-32 against the printed cells that it comes from."""
    broken = set()
    for number in range(13, 23):
        k, i = divmod(number - 13, 5)
        sheet, new = printed(f"anexo-{number}"), printed(f"anexo-{number + 10}")
        survivors = 100_000 * (new.px / 100_000).cumprod().shift(fill_value=1)
        checks = {
            "lx": off(sheet.lx, printed(f"cuadro-{6 + k:02}").lx, 0),
            "half": off(sheet.half, printed(f"anexo-{9 + k:02}")[GROUPS[i]] / 2, 0.5),
            "numerator": off(sheet.numerator, sheet.lx.shift(-1) + sheet.half, 0),
            "denominator": off(sheet.denominator, sheet.lx - sheet.half, 0),
            "px": off(sheet.px, 100_000 * sheet.numerator / sheet.denominator, 1),
            "px copied": off(new.px, sheet.px, 0),
            "survivors": off(new.lx, survivors, 3),
        }
        if "Tx" in new:
            checks["Tx"] = off(new.Lx, new.Tx - new.Tx.shift(-1, fill_value=0), 0)
            checks["ex"] = off(new.ex, new.Tx / new.lx, 0.0065)
        broken |= {(number, column, age) for column, ages in checks.items() for age in ages}
    assert broken == {
        *((number, "lx", 55) for number in range(13, 18)),
        (13, "numerator", 30),
        (13, "denominator", 55),
        (14, "px", 45),
        (14, "px", 70),
        (15, "survivors", 55),
        (16, "denominator", 0),
        (19, "survivors", 80),
    }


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
    plain = life_table(AGE, mx=run["mx"][1970], closure="ortega")
    assert run["ex"][1970].to_numpy() == pytest.approx(plain.ex.to_numpy())


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ('table["dx"] / 2', 'table["dx"] / 2.2'),
        ("(1 + u) * D / population", "D / (1 - u) / population"),
    ],
)
def test_a_wrong_step_in_the_lesson_fails_its_audit(tmp_path, right, wrong):
    notebook = read_notebook(ROOT / "notebooks" / f"{STUDY}.ipynb")
    (cell,) = [c for c in notebook.cells if c.cell_type == "code" and right in c.source]
    cell.source = cell.source.replace(right, wrong)
    nbformat.write(notebook, tmp_path / "wrong.ipynb")
    with pytest.raises(ReproductionError, match=r"disagree on|cells differ"):
        execute(tmp_path, STUDY, notebook=tmp_path / "wrong.ipynb")


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"f0": [0.1, 0.2, 0.3]}, "f0 needs one value, or one for each of: 1960; 1970"),
        ({"ill_defined": ["VI"]}, "must be among I, II"),
        ({"data": EXAMPLE, "adjust_by_eye": True}, "applies to the study's data only"),
    ],
)
def test_the_lesson_refuses_settings_that_it_cannot_use(tmp_path, parameters, message):
    with pytest.raises(InputError, match=message):
        execute(tmp_path, STUDY, **parameters)
