"""The template fit-model on users' entries and files, by its own name and by the study's."""

import numpy as np
import openpyxl
import pandas as pd
import pytest
from support import ROOT, execute, run_study

from cr_mortality import model_table
from cr_mortality.errors import InputError
from cr_mortality.methods.coale_demeny import FAMILIES, coale_demeny_table

pytestmark = pytest.mark.notebook
STUDY, TEMPLATE = "model-1866-1973", "fit-model"
REGISTER = ROOT / "data-raw" / "examples" / "simulated-births-and-deaths.csv"


def e0_by_table(life_tables):
    at_birth = life_tables[life_tables["age"] == 0]
    return dict(zip(at_birth["table"].astype(str), at_birth["ex"], strict=True))


def result(folder, name):
    return pd.read_csv(folder / "data-derived" / STUDY / f"{name}.csv")


def written(folder, frame, **options):
    frame.to_csv(folder / "mine.csv", index=False, encoding="utf-8", **options)
    return folder / "mine.csv"


def west(e0=55):
    return coale_demeny_table("west", "total", e0=e0)[["age", "qx"]]


@pytest.mark.parametrize(
    ("name", "value", "column", "e0"),
    [("q5", 0.113, "entry_q5", 60.01), ("q0", 0.22564, "q0", 33.27), ("e0", 55.5, "e0", 55.5)],
)
def test_an_entry_gives_one_model_table(tmp_path, name, value, column, e0):
    execute(tmp_path, STUDY, **{name: value})
    table, entry = result(tmp_path, "life-tables"), result(tmp_path, "entries").iloc[0]
    assert e0_by_table(table) == {"entry": pytest.approx(e0, abs=0.005)}
    assert entry[column] == pytest.approx(value, abs=1e-7)
    assert entry["q0"] == pytest.approx(table["qx"][0])
    assert entry["table_q5"] == pytest.approx(1 - table["lx"][2] / 100_000)
    assert 0.97 < entry["table_q5"] / entry["entry_q5"] < 0.99
    assert list(result(tmp_path, "rules")["open_age"]) == [85]
    assert not list(tmp_path.rglob("reproduction.csv"))


@pytest.mark.slow
def test_the_user_is_told_that_q5_is_not_the_tables_own(tmp_path):
    run = run_study(tmp_path, STUDY, formats="svg", q5=0.25)
    assert "has a 5q0 of 0.2465" in run.stderr
    figure = (run.folder / "figures" / STUDY / "survivors.svg").read_text(encoding="utf-8")
    assert "Survivors by age, model table for 5q0 = 0.25" in figure
    assert "0.2465" in figure
    assert "Costa Rica" not in figure


def test_births_and_deaths_simulated_from_cuadro_12_give_its_5q0_back(tmp_path):
    execute(tmp_path, STUDY, vital=REGISTER)
    assert (1 - result(tmp_path, "greville")["qx"]).prod() == pytest.approx(0.63870, abs=0.0001)
    assert list(e0_by_table(result(tmp_path, "life-tables"))) == ["entry"]


@pytest.mark.slow
def test_example_table_is_compared_with_every_system(tmp_path):
    run = run_study(tmp_path, STUDY, formats="svg", data="data-raw/examples/observed-qx.csv")
    sums = run.table("comparison").set_index("model")["sum"]
    assert set(sums.index) == {"ledermann", "brass", "perez-brignoli", *FAMILIES}
    assert sums["ledermann"] == pytest.approx(0.000540, abs=0.000003)
    assert set(run.table("logit-fits")["standard"]) == {"general"}
    assert run.table("life-tables")["ax"][0] != 0.3
    for path in [*run.folder.rglob("*.svg"), *run.folder.rglob("*.csv")]:
        assert "Costa Rica" not in path.read_text(encoding="utf-8")


def test_each_sex_is_recognised_as_the_family_it_was_made_from(tmp_path):
    families = {"female": "north", "male": "east"}
    made = [
        coale_demeny_table(family, sex, e0=50).assign(sex=sex) for sex, family in families.items()
    ]
    execute(tmp_path, STUDY, data=written(tmp_path, pd.concat(made)[["sex", "age", "qx"]]))
    comparison = result(tmp_path, "comparison")
    best = comparison.loc[comparison.groupby("table")["sum"].idxmin()]
    assert dict(zip(best["table"], best["model"], strict=True)) == families


@pytest.mark.slow
def test_a_spanish_workbook_translates_the_names_of_tables_models_and_assumptions(tmp_path):
    data = written(tmp_path, west().assign(sexo="mujeres", año=1990), sep=";", decimal=",")
    run = run_study(tmp_path, STUDY, formats="svg", lang="es", data=data, q0=0.1)
    assert run.code == 0, run.stderr
    assert "No translation" not in run.stderr
    book = openpyxl.load_workbook(run.folder / "exports" / STUDY / f"{STUDY}.xlsx")
    texts = {cell for sheet in book for row in sheet.values for cell in row}
    assert {"1990, mujeres", "tabla modelo", "Oeste", "patrón Sur"} <= texts
    assert not texts & {"1990, female", "entry", "west", "the system", "perez-brignoli"}


def test_a_group_that_no_system_reaches_is_left_out_and_zeros_are_kept(tmp_path):
    sparse, immortal = west(), west()
    sparse.loc[:2, "qx"], immortal.loc[:16, "qx"] = 0, 0
    groups = pd.concat([sparse.assign(region="sparse"), immortal.assign(region="immortal")])
    execute(tmp_path, STUDY, data=written(tmp_path, groups))
    assert set(result(tmp_path, "life-tables")["table"]) == {"sparse", "immortal"}
    assert set(result(tmp_path, "comparison")["table"]) == {"sparse"}
    assert np.isfinite(result(tmp_path, "model-ratios")["ratio"]).all()
    with pytest.raises(InputError, match=r"mine\.csv: no model system reaches"):
        execute(tmp_path, STUDY, data=written(tmp_path, immortal))


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"q5": 365.95}, "per 1,000"),
        ({"q5": 0.0}, "covers 0.0499 to 0.58"),
        ({"q0": 0.333}, "covers 0.0394 to 0.3292"),  # equation 2 would reach this one and the next
        ({"e0": 18}, "covers 19.96 to 70.01"),
        ({"e0": 75}, "covers 19.96 to 70.01"),
        ({"q5": 0.3, "e0": 40}, "one entry"),
        ({"q5": 0.3, "equation_1": [0.9, 0.9]}, "equation_1 must"),
        ({"q5": 0.3, "vital": REGISTER}, "one entry"),
        ({"q5": 0.3, "closure_85": [0, 0]}, "closure_85 needs"),
    ],
)
def test_a_bad_parameter_is_refused(tmp_path, parameters, message):
    with pytest.raises(InputError, match=message):
        execute(tmp_path, STUDY, **parameters)
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_an_entry_out_of_range_exits_2(tmp_path):
    run = run_study(tmp_path, STUDY, e0=18)
    assert run.code == 2
    assert "e0 is 18" in run.stderr
    assert "Traceback" not in run.stderr


def test_another_system_and_sex_can_be_entered(run_notebook):
    level_13 = coale_demeny_table("west", "female", level=13)
    done = run_notebook(TEMPLATE, system="west", sex="female", q0=level_13["qx"][0].item(), a0=0.2)
    assert done.text.startswith("The model table for q0")
    assert "**50.00 years**" in done.text
    assert not done.table("entries").isna().any(axis=None)
    assumptions = set(done.table("sensitivity")["assumption"])
    assert "costa-rica pattern" in assumptions
    assert "west pattern" not in assumptions
    assert done.notices == ["Notice: Only the system costa-rica uses a0."]


def test_sex_serves_a_file_that_has_none(run_notebook):
    men = coale_demeny_table("east", "male", e0=45)[["age", "qx", "ex"]]
    sums = (
        run_notebook(TEMPLATE, data=men, sex="male").table("comparison").set_index("model")["sum"]
    )
    assert sums["east"] < 1e-5 < sums.drop("east").min()


def test_the_default_system_is_neutral_and_reaches_todays_mortality(run_notebook):
    done = run_notebook(TEMPLATE, q5=0.009, sex="female", lang="es")
    assert "del sistema log-cuadrático" in done.text
    e0 = done.table("sensitivity").set_index("assumption")["e0"]
    assert e0["higher adult mortality (k = 1)"] < e0["the system"] < 80
    assert "latin-american pattern" not in e0
    assert len(done.notices) == 1


def test_a_modern_file_of_many_groups_gets_one_summary(run_notebook):
    made = [
        model_table("log-quadratic", e0=e0).assign(state=f"s{e0}")[["state", "age", "qx", "ex"]]
        for e0 in range(74, 82)
    ]
    done = run_notebook(TEMPLATE, data=pd.concat(made), figures=False)
    (notice,) = done.notices
    assert "left out of the ranking: perez-brignoli (8 of 8 tables)" in notice
    assert "extrapolated" in notice
    comparison = done.table("comparison")
    best = comparison.loc[comparison.groupby("table")["sum"].idxmin(), "model"]
    assert list(best) == ["log-quadratic"] * 8


def test_a_un_pattern_is_recognised_and_can_be_entered_by_the_studys_name(tmp_path, run_notebook):
    chile = model_table("chilean", e0=58)[["age", "qx", "ex"]]
    assert "is **UN Chilean**" in run_notebook(TEMPLATE, data=chile).text
    execute(tmp_path / "study", STUDY, system="chilean", e0=58)
    np.testing.assert_allclose(result(tmp_path / "study", "life-tables")["qx"], chile["qx"])
