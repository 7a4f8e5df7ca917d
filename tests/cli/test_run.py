import json
import os
import subprocess
import sys

import pandas as pd
import pytest
from support import edit, kernels, run_study, snapshot, tablas

pytestmark = pytest.mark.notebook


def infant_rate(run):
    return run.table("life-tables")["mx"][0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["toy", "-p", "omision", "0.2"], "Did you mean omission?"),
        (["toy", "-p", "omission", "high"], "omission takes a number"),
        (["toy", "-p", "omission", "nan"], "omission takes a number"),
        (["toy", "-p", "smooth", "perhaps"], "smooth takes true or false"),
        (["toy", "-p", "reading", '{"shet": 1}'], "Did you mean sheet?"),
        (["toy", "-p", "omission", "0.1", "-p", "omission", "0.2"], "set twice"),
        (["toy", "--lang", "fr"], "en or es"),
        (["toy", "--formats", "gif"], "svg,png,pdf"),
        (["tou"], "Did you mean toy?"),
        (["toy", "-p", "omission", "0.2", "--out", "."], "copy of the compendium"),
        (["toy", "--out", "mine.csv/results"], "is a file"),
        (["toy", "-p", "data", "absent.csv", "--out", "results"], "absent.csv: no such file"),
    ],
)
def test_bad_usage_exits_2_and_writes_nothing(toy, arguments, message):
    before = snapshot(toy)
    done = tablas("run", *arguments, cwd=toy)
    assert done.returncode == 2
    assert message in done.stderr
    assert "Traceback" not in done.stderr
    assert snapshot(toy) == before


def test_only_a_plain_run_refreshes_the_working_copy(toy):
    assert tablas("check", cwd=toy).returncode == 1
    assert tablas("run", cwd=toy).returncode == 0
    assert tablas("check", cwd=toy).returncode == 0
    kept = snapshot(toy, "notebooks", "data-derived")
    assert tablas("run", "t", "-p", "omission", "0,2", cwd=toy).returncode == 0
    assert snapshot(toy, "notebooks", "data-derived") == kept
    (table,) = toy.glob("runs/*/data-derived/toy/*.csv")  # and so no ledger
    assert pd.read_csv(table)["mx"][0] == pytest.approx(0.12)


@pytest.mark.slow
def test_a_failure_names_notebook_cell_and_cause_and_keeps_earlier_results(toy):
    assert tablas("run", "--out", "out", cwd=toy).returncode == 0
    before = snapshot(toy / "out", "notebooks", "data-derived", "exports")
    done = tablas("run", "--out", "out", "-p", "crash", "true", cwd=toy)
    assert done.returncode == 1
    assert "toy.ipynb, cell 5 (1 / (not crash)): ZeroDivisionError" in done.stderr
    assert snapshot(toy / "out", "notebooks", "data-derived", "exports") == before
    assert (toy / "out" / "failed" / "toy.ipynb").is_file()


@pytest.mark.slow
def test_a_timeout_stops_the_kernel(toy):
    done = tablas("run", "-p", "wait_for", "mine.csv", "--timeout", "20", cwd=toy)
    assert done.returncode == 1
    assert "timed out after 20 s" in done.stderr
    assert not kernels(toy)


@pytest.mark.slow
def test_a_second_run_removes_the_first_ledger_but_not_the_users_files(toy):
    assert tablas("run", "--out", "out", cwd=toy).returncode == 0
    derived = toy / "out" / "data-derived" / "toy"
    (derived / "notes.csv").write_text("mine")
    assert tablas("run", "--out", "out", "-p", "omission", "0.2", cwd=toy).returncode == 0
    assert {path.name for path in derived.iterdir()} == {"life-tables.csv", "notes.csv"}
    assert tablas("check", "out", cwd=toy).returncode == 1


@pytest.mark.slow
def test_the_studys_choices_reach_a_users_data_only_when_asked_for(toy):
    assert infant_rate(run_study(toy, "toy", cwd=toy, data="mine.csv")) == pytest.approx(0.10)
    asked = run_study(toy, "toy", cwd=toy, data="mine.csv", omission=0.1)
    assert infant_rate(asked) == pytest.approx(0.11)
    assert set(asked.table("life-tables")["place"]) == {"mine"}
    record = json.loads((asked.folder / "records" / "toy.json").read_text("utf-8"))
    assert len(record["inputs"]["mine.csv"]) == 64
    assert record["versions"]["pandas"] == pd.__version__


@pytest.mark.slow
def test_a_parameters_text_stays_text(toy):
    text = "\"); import os # 'Limón' \\n {x} 004"
    assert set(run_study(toy, "toy", cwd=toy, place=text).table("life-tables")["place"]) == {text}


@pytest.mark.slow
def test_plain_papermill_refuses_a_mistyped_name(toy):
    command = [sys.executable, "-m", "papermill", "notebooks/toy.ipynb", "out.ipynb"]
    done = subprocess.run([*command, "-p", "omision", "0.2"], cwd=toy, capture_output=True)
    assert done.returncode != 0
    assert b"Did you mean omission?" in done.stderr


@pytest.mark.slow
def test_editing_the_parameters_cell_leaves_nothing_to_reproduce(toy):
    assert tablas("run", cwd=toy).returncode == 0
    edit(toy / "notebooks" / "toy.ipynb", "float = 0.1", "float = 0.3")
    assert tablas("run", cwd=toy).returncode == 0
    assert "is missing" in tablas("check", cwd=toy).stderr


@pytest.mark.slow
def test_a_run_prints_its_notices(toy):
    (toy / "mine.csv").write_text("age,deaths,population\n0,30,99\n1+,60,99\nUnknown,9,0\n")
    assert "unknown age" in run_study(toy, "toy", cwd=toy, data="mine.csv").stderr


@pytest.mark.slow
def test_accented_names_survive_an_ascii_locale(toy):
    (toy / "mine.csv").rename(toy / "Limón.csv")
    locale = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = tablas("run", "toy", "-p", "data", "Limón.csv", "--out", "año", cwd=toy, env=locale)
    assert done.returncode == 0, done.stderr
    assert set(pd.read_csv(toy / "año/data-derived/toy/life-tables.csv")["place"]) == {"Limón"}
