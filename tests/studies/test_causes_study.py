"""The causes study: its transcription, its committed results, and runs on a user's data."""

import numpy as np
import pandas as pd
import pytest
from support import ROOT, execute, run_study

from analysis import InputError, life_table
from analysis.studies.sources import Sources

STUDY = "causes-1960-1970"
EXAMPLE = ROOT / "data-raw" / "examples" / "deaths-by-cause.csv"
GROUPS = ["I", "II", "III", "IV", "V"]
AGE = [0, 1, *range(5, 90, 5)]
printed = Sources(STUDY, ROOT).printed


def derived(name, folder=ROOT):
    return pd.read_csv(folder / "data-derived" / STUDY / f"{name}.csv")


def written(tmp_path, counts):
    counts.to_csv(tmp_path / "deaths.csv", index=False)
    return tmp_path / "deaths.csv"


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
    assert run["p_after"] == pytest.approx(1 - run["deleted"][1960].qx[0, :-1])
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


@pytest.mark.notebook
def test_a_users_data_get_none_of_the_studys_particulars(tmp_path):
    run = run_study(tmp_path, STUDY, data=EXAMPLE, lang="es")
    for year, counts in pd.read_csv(EXAMPLE).groupby("year"):
        plain = life_table(AGE, deaths=counts.iloc[:, 3:].sum(axis=1), population=counts.population)
        ours = run.table("life-tables").query(f"year == {year}")
        assert ours.ex.to_numpy() == pytest.approx(plain.ex.to_numpy(), abs=1e-4)
    assert not list(run.folder.rglob("reproduction.csv"))
    figures = [path.read_text(encoding="utf-8") for path in run.folder.rglob("*.svg")]
    assert len(figures) == 7
    assert not any("Costa Rica" in text or "ONU" in text for text in figures)


def test_the_studys_choices_can_be_asked_for(tmp_path):
    choices = {"infant_omission": [0.2, 0.05], "later_omission": [0.15, 0], "f0": [0.3274, 0.275]}
    execute(tmp_path, STUDY, data=EXAMPLE, ax_rule="midpoint", closure="corona", **choices)
    ours, committed = (
        t.query("year == 1970")
        for t in (derived("cause-deleted", tmp_path), derived("cause-deleted"))
    )
    assert ours.ex.to_numpy() == pytest.approx(committed.ex.to_numpy())


def test_a_small_odd_file_with_ill_defined_deaths(tmp_path):
    """No age 0, an age with no deaths, an empty open group for one sex, and awkward names."""
    file = tmp_path / "small.csv"
    file.write_text(
        "sex,age,population,$x$ <b>,_heart,mal definidas\n"
        "female,60-64,900,0,0,0\nfemale,65-69,800,3,6,3\nfemale,70-74,500,5,15,0\n"
        "female,75+,40,0,0,0\n"
        "male,60-64,900,0,0,4\nmale,65-69,700,10,10,0\nmale,70-74,400,5,15,4\n"
        "male,75+,100,5,10,0\n",
        encoding="utf-8",
    )
    execute(tmp_path, STUDY, data=file, ill_defined=["mal definidas"] * 2, removed=0.5)
    deaths = derived("deaths-by-cause", tmp_path).set_index(["sex", "cause", "age"]).deaths
    assert deaths["female", "$x$ <b>"].to_dict() == {60: 0, 65: 4, 70: 5}
    assert deaths["male"].sum() == pytest.approx(63)
    gains = derived("gains", tmp_path)
    assert set(gains.cause) == {"$x$ <b>", "_heart"}
    assert ((gains.gain_lower < gains.gain) & (gains.gain < gains.gain_upper)).all()
    assert np.isfinite(derived("decomposition", tmp_path).contribution).all()


def test_a_gain_that_rests_on_a_low_open_age_gets_a_notice(tmp_path, capsys):
    file = tmp_path / "broad.csv"
    file.write_text("age,population,heart,other\n45-64,5000,20,30\n65+,1000,50,10\n", "utf-8")
    execute(tmp_path, STUDY, data=file, draws=100)
    assert "without heart, those who reach 65 would live to 165" in capsys.readouterr().out


def test_spanish_exports_name_the_compared_groups_in_spanish(tmp_path):
    file = written(tmp_path, pd.read_csv(EXAMPLE).assign(sex="female"))
    run = execute(tmp_path, STUDY, data=file, lang="es", draws=100)
    assert run["study"]._sheets["decomposition"].rows[0][:2] == ["1960, mujeres", "1970, mujeres"]
    assert set(derived("decomposition", tmp_path)["from"]) == {"1960, female"}


@pytest.mark.parametrize(
    ("change", "parameters", "message"),
    [
        (lambda c: c.iloc[:, :4], {}, "two or more causes"),
        (lambda c: c[c.age == "85+"], {}, "1960: a life table needs two or more age groups"),
        (lambda c: c.assign(mx=0.01), {}, "the column mx is not a cause of death"),
        (lambda c: c.assign(gain="high"), {}, "a column called gain too"),
        (lambda c: c, {"ill_defined": ["vague"]}, "must be among infectious, cancer"),
        (lambda c: c, {"adjust_by_eye": True}, "applies to the study's data only"),
        (
            lambda c: c.assign(population=c.population / np.where(c.year == 1970, 3, 1)),
            {"closure": "corona"},
            "deaths.csv, 1970: age 85: the closure",
        ),
    ],
)
def test_bad_input_is_refused(tmp_path, change, parameters, message):
    file = written(tmp_path, change(pd.read_csv(EXAMPLE)))
    with pytest.raises(InputError, match=message):
        execute(tmp_path, STUDY, data=file, **parameters)
    assert not (tmp_path / "data-derived").exists()
