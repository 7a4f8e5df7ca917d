import os
import signal
import subprocess
from functools import partial
from pathlib import Path

import pandas as pd
import pytest
from support import TABLAS, edit, kernels, run_study, snapshot, tablas, wait_until

from cr_mortality import InputError, Notice, paths
from cr_mortality.cli import batches
from cr_mortality.cli.plans import Planned, read_plan

CANTONS = "Cantón;Edad;Defunciones;Población\n" + "".join(
    f"{canton};{age};{deaths * times};1000\n"
    for times, canton in enumerate(["004", "NA", "../x"], 1)
    for age, deaths in [("0", 10), ("1-4", 2), ("5+", 20)]
)


def plan(toy, text, name="plan.csv", encoding="utf-8"):
    (toy / name).write_text(text, encoding=encoding)
    return toy / name


def batch(toy, name="plan.csv"):
    return tablas("batch", name, "--out", "out", cwd=toy)


def summary(toy):
    return pd.read_csv(toy / "out" / "summary.csv", dtype=str, keep_default_na=False)


def test_a_spreadsheets_plan_reads_like_a_clean_one(toy):
    clean = read_plan(plan(toy, "study,name,omission\ntoy,004,0.2\ntoy,Limón,\n"), toy)
    messy = "Mi plan;;\r\n\r\nStudy;Name;Omission\r\nto;004;0,2\r\n;;\r\ntoy; Limón ;\r\n"
    assert read_plan(plan(toy, messy, encoding="utf-16"), toy) == clean
    assert clean == [Planned("004", "toy", {"omission": 0.2}), Planned("Limón", "toy", {})]


def test_a_grid_gives_every_combination_and_text_stays_text(toy):
    text = (
        "study: toy\nplace: NO\nruns:\n- name: a\n  grid: {omission: [0, 0.5], smooth: [no, yes]}"
    )
    runs = read_plan(plan(toy, text, "plan.yml"), toy)
    assert [tuple(run.parameters.values()) for run in runs] == [
        ("NO", omission, smooth) for omission in (0, 0.5) for smooth in (False, True)
    ]
    assert runs[-1].name == "a_omission=0.5_smooth=yes"


def test_a_file_beside_the_plan_is_found_with_a_notice(toy):
    with pytest.warns(Notice, match="beside the plan"):
        (run,) = read_plan(plan(toy, "study,data\ntoy,mine.csv\n"), toy)
    assert run.parameters["data"] == str(toy / "mine.csv")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("p.csv", "name\na\n", "column headed study"),
        ("p.csv", "study\n", "no runs"),
        ("p.csv", "study,name\n,a\n", "row 2: each run needs one study"),
        ("p.csv", "study,name\ntoy,a\ntoy,A\n", "row 3: an earlier run"),
        ("p.csv", "study,omission\ntoy,0,2\n", "row 2: '2' stands under no heading"),
        ("p.csv", "study,omission,omission\ntoy,0,1\n", "stands twice"),
        ("p.csv", "study,data\ntoy,absent.csv\n", "row 2: .*absent.csv"),
        ("p.csv", "study,out\ntoy,x\n", "cannot set out"),
        ("p.yml", "study: toy\nomission: 1\nomission: 2\n", "line 3: omission stands twice"),
        ("p.yml", "study: [toy\n", "p.yml, line"),
        ("p.yml", "just words", "expected lines"),
        ("p.yml", "study: toy\ngrid: {omission: 1}\n", "grid takes a list"),
        ("p.yml", "study: toy\nby: canton\n", "names no file"),
    ],
)
def test_a_bad_plan_is_refused_with_its_place(toy, name, text, message):
    with pytest.raises(InputError, match=message):
        read_plan(plan(toy, text, name), toy)


def test_the_whole_plan_is_checked_before_anything_runs(toy):
    plan(toy, "study,omission,smoth\ntoy,0.1,\ntoy,much,\ntoy,,true\n")
    done = batch(toy)
    assert done.returncode == 2
    assert "row 3: Parameter omission takes a number" in done.stderr
    assert "row 4: toy has no parameter 'smoth'. Did you mean smooth?" in done.stderr
    assert not (toy / "out").exists()


@pytest.mark.parametrize(
    "name", ["../x", "/x", "..", "a/b", "a\\b", "CON", "summary.csv", "a" * 300]
)
def test_a_runs_name_is_never_a_path(name):
    folder = Planned(name, "toy", {}).folder
    assert folder != name
    assert not set(folder) & set("/\\.")
    assert len(folder) < 80


@pytest.mark.slow
@pytest.mark.notebook
def test_a_batch_equals_single_runs_and_goes_on_after_a_failure(toy):
    plan(toy, "study,name,omission,crash\ntoy,bad,,yes\ntoy,high,0.3,\ntoy,usual,,\n")
    assert batch(toy).returncode == 1
    table = summary(toy).set_index("name")
    assert table["status"].to_dict() == {"bad": "failed", "high": "ok", "usual": "ok"}
    assert "ZeroDivisionError" in table["error"]["bad"]
    assert table["omission"]["usual"] == "0.1"
    alone = run_study(toy, "toy", cwd=toy, omission=0.3)
    parts = ("data-derived", "exports", "notebooks")
    assert snapshot(toy / "out" / "high", *parts) == snapshot(alone.folder, *parts)
    assert float(table["e0"]["high"]) == alone.table("life-tables")["ex"][0]


@pytest.mark.slow
@pytest.mark.notebook
def test_each_group_is_a_run_and_only_what_changed_runs_again(toy):
    plan(toy, CANTONS, "cantons.csv")
    plan(toy, "study: toy\nname: c\ndata: cantons.csv\nby: [canton]\n", "plan.yml")
    assert batch(toy, "plan.yml").returncode == 0
    e0 = summary(toy).set_index("place")["e0"].astype(float)
    assert e0["004"] > e0["NA"] > e0["../x"]
    assert "3 up to date, 0 to do" in batch(toy, "plan.yml").stderr
    edit(toy / "cantons.csv", "NA;0;20", "NA;0;25")
    assert "2 up to date, 1 to do" in batch(toy, "plan.yml").stderr
    assert float(summary(toy).set_index("place")["e0"]["NA"]) < e0["NA"]


@pytest.mark.slow
@pytest.mark.notebook
def test_changed_parameters_code_data_or_outputs_run_again(toy):
    plan(toy, "study,name,omission,data\ntoy,a,0.2,mine.csv\n")
    assert batch(toy).returncode == 0
    changes = [
        lambda: edit(toy / "plan.csv", "0.2", "0.3"),
        lambda: edit(toy / "notebooks" / "toy.ipynb", "1 / (not", "2 / (not"),
        lambda: edit(toy / "data-raw" / "toy" / "cuadro-01.csv", "0,10,", "0,11,"),
        (toy / "out" / "a" / "data-derived" / "toy" / "life-tables.csv").unlink,
        lambda: edit(toy / "mine.csv", "0,10,", "0,11,"),
    ]
    for change in changes:
        change()
        assert "0 up to date, 1 to do" in batch(toy).stderr
    assert "1 up to date, 0 to do" in batch(toy).stderr


@pytest.mark.slow
@pytest.mark.notebook
@pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
@pytest.mark.parametrize("stop", ["SIGKILL", "SIGINT"])
def test_a_stopped_batch_leaves_no_kernel_and_resumes(toy, stop):
    plan(toy, "study,name,wait_for\ntoy,first,\ntoy,second,gate\ntoy,third,\n")
    (toy / "gate").touch()
    command = [*TABLAS, "batch", "plan.csv", "--out", "out", "--jobs", "1"]
    # A shell has its background jobs, and so perhaps these tests, ignore SIGINT.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, cwd=toy, stderr=subprocess.PIPE, preexec_fn=heed) as process:
        wait_until(lambda: kernels(toy))
        process.send_signal(getattr(signal, stop))
        stderr = process.communicate(timeout=60)[1]
    if stop == "SIGINT":
        assert (process.returncode, kernels(toy)) == (130, [])
        assert b"Traceback" not in stderr
        assert list(summary(toy)["status"]) == ["ok", "pending", "pending"]
    wait_until(lambda: not kernels(toy))
    (toy / "gate").unlink()
    assert "1 up to date, 2 to do" in batch(toy).stderr
    assert list(summary(toy)["status"]) == ["ok"] * 3


def test_the_summary_gives_no_e0_for_data_that_stop_short_of_old_age(toy):
    (toy / "young.csv").write_text("age,deaths,population\n0,10,100\n1-4,5,100\n5-9,2,100\n")
    edit(
        toy / "notebooks/toy.ipynb",
        'analysis.life_table(counts[\\"age\\"], mx=mx)',
        "analysis.life_tables(counts)",
    )
    (toy / "plan.csv").write_text("study,data\ntoy,young.csv\ntoy,mine.csv\n")
    done = tablas("batch", "plan.csv", "--out", "out", cwd=toy)
    assert done.returncode == 0, done.stderr
    assert pd.read_csv(toy / "out/summary.csv")["e0"].notna().tolist() == [False, True]


@pytest.mark.slow
@pytest.mark.notebook
def test_a_group_has_the_results_that_it_has_in_the_whole_file(tmp_path):
    for case in (Path(__file__).parent / "cases").glob("by-*"):
        (tmp_path / case.name).write_bytes(case.read_bytes())
    done = batch(tmp_path, "by-plan.yml")
    assert done.returncode == 0, done.stderr
    e0 = summary(tmp_path)["e0"].astype(float)
    assert e0.tolist() == pytest.approx([66.52] * 4, abs=0.005)


@pytest.mark.parametrize(
    "name",
    [
        "package/reading/vocabulary.toml",
        "package/i18n/locale/es.po",
        "notebooks/es/messages.po",
        "notebooks/es/text/common.yml",
    ],
)
def test_a_change_of_vocabulary_or_translation_makes_a_run_due(toy, monkeypatch, name):
    monkeypatch.setattr(paths, "PACKAGE", toy / "package")
    before = batches._code_hash.__wrapped__(toy, "toy")
    (toy / name).parent.mkdir(parents=True, exist_ok=True)
    (toy / name).write_text("# changed\n", encoding="utf-8")
    assert batches._code_hash.__wrapped__(toy, "toy") != before
