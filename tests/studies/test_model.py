"""Pérez Brignoli's model life tables: the transcription, the results and users' entries."""

import numpy as np
import openpyxl
import pandas as pd
import pytest
from support import execute, run_study

from analysis.errors import InputError
from analysis.methods.coale_demeny import FAMILIES, coale_demeny_table
from analysis.methods.engine import from_qx
from analysis.methods.ledermann import network_qx
from analysis.methods.rules import quadratic_closure
from analysis.studies.sources import Sources, read_yaml

STUDY = "model-1866-1973"
AGE = [0, 1, *range(5, 90, 5)]


@pytest.fixture(scope="module")
def printed(root):
    return Sources(STUDY, root).printed


@pytest.fixture(scope="module")
def derived(root):
    def read(name):
        path = root / "data-derived" / STUDY / f"{name}.csv"
        return pd.read_csv(path, dtype={"table": str})

    return read


def e0_by_table(life_tables):
    at_birth = life_tables[life_tables["age"] == 0]
    return dict(zip(at_birth["table"].astype(str), at_birth["ex"], strict=True))


@pytest.mark.parametrize("cuadro", ["cuadro-02", "cuadro-03", "cuadro-04"])
def test_corrected_observed_tables_obey_their_identities(printed, cuadro):
    table = printed(cuadro).loc[AGE[:-1]]
    lx, dx, Lx, Tx = (table[name].to_numpy() for name in ("lx", "dx", "Lx", "Tx"))
    assert -np.diff(lx, append=0) == pytest.approx(dx, abs=1)
    assert -np.diff(Tx, append=0) == pytest.approx(Lx, abs=1)
    assert lx * table["qx"].to_numpy() == pytest.approx(dx, abs=1)
    assert Tx / lx == pytest.approx(table["ex"].to_numpy(), abs=0.0055)  # lx is rounded too


@pytest.mark.parametrize("cuadro", ["cuadro-12", "cuadro-13"])
def test_corrected_model_tables_obey_their_identities(printed, cuadro):
    table = printed(cuadro).loc[AGE]
    lx, Lx = table["lx"].to_numpy(), table["Lx"].to_numpy()
    assert lx * table["qx"].to_numpy() == pytest.approx(-np.diff(lx, append=0), abs=1.3)
    assert 2.5 * (lx[2:-1] + lx[3:]) == pytest.approx(Lx[2:-1], abs=3)
    assert np.cumsum(Lx[::-1])[::-1] / lx == pytest.approx(table["ex"].to_numpy(), abs=0.006)


def test_corrected_means_are_a_seventeenth_of_their_sums(printed):
    cuadro = printed("cuadro-06")
    assert (cuadro["sum"] / 17).to_numpy() == pytest.approx(cuadro["mean"].to_numpy(), abs=7e-7)


def test_life_expectancies_are_the_published_ones(derived):
    e0 = e0_by_table(derived("life-tables"))
    published = {"1927": 39.53, "1950": 55.66, "1963": 63.24, "1910": 33.27, "1920": 34.01}
    published |= {"level-1": 20.00, "level-13": 50.10, "level-19": 65.05}
    assert {name: round(e0[name], 2) for name in published} == published


def test_lost_tables_are_always_labelled_as_reconstructions(derived):
    for name in ("life-tables", "comparison", "model-ratios", "lost-entries"):
        lost = {table for table in derived(name)["table"] if table[:4] in ("1866", "1973")}
        assert lost == {"1866-reconstructed", "1973-reconstructed"}


def test_ledger_is_large_and_mostly_reproduced(derived):
    status = derived("reproduction")["status"]
    checkable = status[~status.isin(["input", "unrecoverable"])]
    assert len(status) >= 800
    assert "differs" not in set(status)
    assert checkable.isin(["match", "misread", "author_slip"]).mean() >= 0.95


def test_cells_behind_a_recovery_or_a_reconstruction_are_never_counted(derived):
    ledger = derived("reproduction")
    fitted = ledger[(ledger["table"] == "cuadro-11") & ledger["row"].str.isdecimal()]
    lost = ledger[ledger["row"].str[:4].isin(["1866", "1973"])]
    assert list(fitted["status"]) == ["input"] * 11 * 19
    assert set(lost["status"]) == {"input", "unrecoverable"}


def test_cells_that_a_guess_was_fitted_to_are_not_counted(derived):
    status = derived("reproduction").set_index(["table", "row", "column"])["status"]
    assert {status["cuadro-06", f"1927-{f}", c] for f in FAMILIES for c in ("sum", "mean")} == {
        "open"
    }
    assert status["cuadro-13", "20q45", "entry"] == "open"
    assert status["cuadro-02", "1", "lx"] == status["cuadro-02", "0", "dx"] == "input"


def test_1927_fits_an_e0_of_39_and_its_best_family_is_a_near_tie(printed):
    qx = printed("cuadro-02").loc[AGE[:-1], "qx"].to_numpy()

    def S(family, e0):
        return ((qx - coale_demeny_table(family, "total", e0=e0)["qx"]) ** 2).sum()

    sums = [printed("cuadro-06").loc[f"1927-{family}", "sum"] for family in FAMILIES]
    assert [S(family, 39) for family in FAMILIES] == pytest.approx(sums, rel=0.005)
    assert S("west", 39.53) < S("north", 39.53)
    assert S("west", 39.33) > S("north", 39.33)


def test_saved_system_rebuilds_cuadro_12(derived, printed):
    line, rules = derived("equations").iloc[0], derived("rules").set_index("open_age").loc[85]
    coefficients = derived("ledermann-coefficients")[["b0", "b1", "b2"]]
    qx = network_qx(coefficients, 0.36595, line["intercept"] + line["slope"] * 0.36595)
    closure = quadratic_closure(rules["a"], rules["b"])
    table = from_qx(AGE, [*qx, 1], ax={0: rules["a0"], 1: rules["a1"]}, closure=closure)
    assert table.qx == pytest.approx(printed("cuadro-12").loc[AGE, "qx"].to_numpy(), abs=1e-5)
    assert table.e0 == pytest.approx(34.01, abs=0.005)


def test_all_eleven_graficos_are_drawn(root):
    numbers = {path.stem[8:] for path in (root / "figures" / STUDY).glob("grafico-*.svg")}
    assert numbers == {"01", "03.1", "03.2", "04", "05.1", "05.2"} | {f"02.{i}" for i in "12345"}


def result(folder, name):
    return pd.read_csv(folder / "data-derived" / STUDY / f"{name}.csv")


def written(folder, frame, **options):
    frame.to_csv(folder / "mine.csv", index=False, encoding="utf-8", **options)
    return folder / "mine.csv"


def west(e0=55):
    return coale_demeny_table("west", "total", e0=e0)[["age", "qx"]]


@pytest.mark.notebook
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


@pytest.mark.notebook
def test_the_user_is_told_that_q5_is_not_the_tables_own(tmp_path):
    run = run_study(tmp_path, STUDY, formats="svg", q5=0.25)
    assert "has a 5q0 of 0.2465" in run.stderr
    figure = (run.folder / "figures" / STUDY / "survivors.svg").read_text(encoding="utf-8")
    assert "Survivors by age, model table for 5q0 = 0.25" in figure
    assert "0.2465" in figure
    assert "Costa Rica" not in figure


@pytest.mark.notebook
def test_births_and_deaths_simulated_from_cuadro_12_give_its_5q0_back(tmp_path, root):
    execute(tmp_path, STUDY, vital=root / "data-raw/examples/simulated-births-and-deaths.csv")
    assert (1 - result(tmp_path, "greville")["qx"]).prod() == pytest.approx(0.63870, abs=0.0001)
    assert list(e0_by_table(result(tmp_path, "life-tables"))) == ["entry"]


@pytest.mark.notebook
def test_example_table_is_compared_with_every_system(tmp_path):
    run = run_study(tmp_path, STUDY, formats="svg", data="data-raw/examples/observed-qx.csv")
    sums = run.table("comparison").set_index("model")["sum"]
    assert set(sums.index) == {"ledermann", "brass", "perez-brignoli", *FAMILIES}
    assert sums["ledermann"] == pytest.approx(0.000540, abs=0.000003)
    assert set(run.table("logit-fits")["standard"]) == {"general"}
    assert run.table("life-tables")["ax"][0] != 0.3
    for path in [*run.folder.rglob("*.svg"), *run.folder.rglob("*.csv")]:
        assert "Costa Rica" not in path.read_text(encoding="utf-8")


@pytest.mark.notebook
def test_each_sex_is_recognised_as_the_family_it_was_made_from(tmp_path):
    families = {"female": "north", "male": "east"}
    made = [
        coale_demeny_table(family, sex, e0=50).assign(sex=sex) for sex, family in families.items()
    ]
    execute(tmp_path, STUDY, data=written(tmp_path, pd.concat(made)[["sex", "age", "qx"]]))
    comparison = result(tmp_path, "comparison")
    best = comparison.loc[comparison.groupby("table")["sum"].idxmin()]
    assert dict(zip(best["table"], best["model"], strict=True)) == families


@pytest.mark.notebook
def test_a_spanish_workbook_translates_the_names_of_tables_models_and_assumptions(tmp_path):
    data = written(tmp_path, west().assign(sexo="mujeres", año=1990), sep=";", decimal=",")
    run = run_study(tmp_path, STUDY, formats="svg", lang="es", data=data, q0=0.1)
    assert run.code == 0, run.stderr
    assert "No Spanish" not in run.stderr
    book = openpyxl.load_workbook(run.folder / "exports" / STUDY / f"{STUDY}.xlsx")
    texts = {cell for sheet in book for row in sheet.values for cell in row}
    assert {"1990, mujeres", "tabla modelo", "Oeste", "patrón Sur"} <= texts
    assert not texts & {"1990, female", "entry", "west", "the system", "perez-brignoli"}


def test_every_name_in_the_saved_tables_has_its_spanish(root):
    catalogue = read_yaml(root / "notebooks" / "es" / f"{STUDY}.yml")
    for path in (root / "data-derived" / STUDY).glob("*.csv"):
        if path.stem not in ("reproduction", "slips"):
            names = pd.read_csv(path).select_dtypes(exclude="number").stack()
            assert {n for n in names if not n.isdecimal() and n != "q0"} <= catalogue.keys(), path


@pytest.mark.notebook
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


@pytest.mark.notebook
@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"q5": 365.95}, "per 1,000"),
        ({"q5": 0.0}, "covers 0.0499 to 0.58"),
        ({"q0": 0.333}, "covers 0.0394 to 0.3292"),  # equation 2 would reach this one and the next
        ({"e0": 18}, "covers 19.96 to 70.01"),
        ({"e0": 75}, "covers 19.96 to 70.01"),
        ({"q5": 0.3, "e0": 40}, "one entry"),
        ({"equation_1": [0.9, 0.9]}, "equation_1 must"),
        ({"closure_80": [0, 0]}, "closure_80 needs"),
    ],
)
def test_a_bad_parameter_is_refused(tmp_path, parameters, message):
    with pytest.raises(InputError, match=message):
        execute(tmp_path, STUDY, **parameters)
    assert not list(tmp_path.iterdir())


@pytest.mark.notebook
def test_an_entry_out_of_range_exits_2(tmp_path):
    run = run_study(tmp_path, STUDY, e0=18)
    assert run.code == 2
    assert "e0 is 18" in run.stderr
    assert "Traceback" not in run.stderr
