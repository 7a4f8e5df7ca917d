"""A run never loses a user's file, never leaves a folder half new, and never mixes with another."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import TABLAS, kernels, snapshot, tablas, wait_until

from cr_mortality import InputError
from cr_mortality.output import run_record
from cr_mortality.output.folders import dated_folder, write_loose
from cr_mortality.paths import check_destination

OLD = {
    "data-derived/a/t.csv": b"60.70",
    "data-derived/a/gone.csv": b"1",
    "exports/a/a.xlsx": b"old",
}
NEW = {"data-derived/a/t.csv": b"64.31", "data-derived/a/new.csv": b"2", "exports/a/a.xlsx": b"new"}


def kept(folder):
    return {path.split("/", 2)[2]: data for path, data in snapshot(folder, "kept").items()}


@pytest.mark.parametrize("failure", [PermissionError(13, "Permission denied"), KeyboardInterrupt()])
def test_a_file_that_cannot_be_replaced_leaves_the_folder_as_it_was(tmp_path, monkeypatch, failure):
    run_record.publish(tmp_path, "a", OLD, {})
    before, replace = snapshot(tmp_path), os.replace

    def as_if_open_in_excel(source, target):
        if Path(target).suffix == ".xlsx":
            raise failure
        replace(source, target)

    monkeypatch.setattr(Path, "replace", as_if_open_in_excel)
    with pytest.raises((InputError, KeyboardInterrupt)) as caught:
        run_record.publish(tmp_path, "a", NEW, {})
    assert snapshot(tmp_path) == before
    if isinstance(failure, PermissionError):
        assert caught.match(r"a\.xlsx: Permission denied\. Nothing was changed\. .* close it")


def test_our_own_files_are_replaced_without_a_word(tmp_path):
    run_record.publish(tmp_path, "a", OLD, {})
    assert run_record.publish(tmp_path, "a", NEW, {}) == []
    assert set(snapshot(tmp_path)) == {*NEW, "records/a.json"}


def test_edited_and_foreign_files_are_kept(tmp_path):
    run_record.publish(tmp_path, "a", OLD, {})
    theirs = {"exports/a/a.xlsx": b"edited", "data-derived/a/new.csv": b"mine"}
    for path, data in {**theirs, "data-derived/a/gone.csv": b"edited too"}.items():
        (tmp_path / path).write_bytes(data)
    (notice,) = run_record.publish(tmp_path, "a", NEW, {})
    assert kept(tmp_path) == theirs
    assert all(path in notice for path in theirs)
    assert (tmp_path / "data-derived/a/gone.csv").read_bytes() == b"edited too"
    assert run_record.is_whole(tmp_path, run_record.read_record(tmp_path, "a"))


@pytest.mark.parametrize("alias", [False, True])
def test_an_input_is_neither_replaced_nor_removed(tmp_path, alias):
    out = tmp_path / "out"
    run_record.publish(out, "a", OLD, {})
    before, path = snapshot(out), out / "data-derived/a/t.csv"
    if alias:
        os.link(path, path := tmp_path / "link.csv")
    with pytest.raises(InputError, match=r"t\.csv is an input"):
        run_record.publish(out, "a", NEW, {"inputs": {str(path): ""}})
    assert snapshot(out) == before
    run_record.publish(out, "a", NEW, {"inputs": {str(out / "data-derived/a/gone.csv"): ""}})
    assert (out / "data-derived/a/gone.csv").is_file()


def test_a_record_cannot_have_a_file_elsewhere_removed(tmp_path):
    (tmp_path / "thesis.txt").write_bytes(b"")
    run_record.publish(tmp_path / "out", "a", OLD, {})
    record = run_record.read_record(tmp_path / "out", "a")
    record["outputs"]["../thesis.txt"] = run_record.sha256(b"")
    (tmp_path / "out/records/a.json").write_text(json.dumps(record))
    run_record.publish(tmp_path / "out", "a", NEW, {})
    assert (tmp_path / "thesis.txt").is_file()


def test_a_summary_is_kept_only_if_it_is_not_as_we_left_it(tmp_path):
    assert write_loose(tmp_path, {"summary.csv": b"1"}) == []
    assert write_loose(tmp_path, {"summary.csv": b"2"}) == []
    (tmp_path / "summary.csv").write_bytes(b"mine")
    assert write_loose(tmp_path, {"summary.csv": None}) == []
    assert len(write_loose(tmp_path, {"summary.csv": b"3"})) == 1
    assert kept(tmp_path) == {"summary.csv": b"mine"}


@pytest.mark.parametrize("plan", ["plan.csv", "out/summary.csv"])
def test_a_batch_refuses_to_replace_its_data_or_its_plan(toy, plan):
    (toy / "out").mkdir()
    (toy / "out/summary.csv").write_bytes((toy / "mine.csv").read_bytes())
    data = "out/summary.csv" if plan == "plan.csv" else "mine.csv"
    (toy / plan).write_text(f"study,data\ntoy,{data}\n")
    before = snapshot(toy)
    done = tablas("batch", plan, "--out", "out", cwd=toy)
    assert (done.returncode, snapshot(toy)) == (2, before)
    assert "summary.csv is an input" in done.stderr


@pytest.mark.slow
@pytest.mark.notebook
def test_a_run_says_where_it_kept_an_edited_notebook(toy):
    (toy / "out/notebooks").mkdir(parents=True)
    (toy / "out/notebooks/toy.ipynb").write_bytes(b"my notes")
    done = tablas("run", "--out", "out", cwd=toy)
    assert done.returncode == 0
    assert "notebooks/toy.ipynb" in done.stderr
    assert kept(toy / "out") == {"notebooks/toy.ipynb": b"my notes"}


def test_runs_started_together_get_different_dated_folders(tmp_path):
    with ThreadPoolExecutor(8) as pool:
        assert len(set(pool.map(dated_folder, [tmp_path] * 40))) == 40


@pytest.mark.slow
@pytest.mark.notebook
def test_a_second_run_into_a_folder_waits_for_the_first(toy):
    (toy / "gate").touch()
    command, pipe = [*TABLAS, "run", "--out", "out", "-p"], subprocess.PIPE
    with subprocess.Popen([*command, "wait_for", "gate"], cwd=toy, stderr=pipe) as first:
        wait_until(lambda: kernels(toy))
        with subprocess.Popen([*command, "omission", "0.2"], cwd=toy, stderr=pipe) as second:
            assert b"Another run is writing" in second.stderr.readline()
            assert not snapshot(toy / "out", "data-derived")
            first.kill()
            assert second.wait(120) == 0
    assert run_record.read_record(toy / "out", "toy")["parameters"]["omission"] == 0.2


def test_a_destination_that_cannot_be_searched_is_refused(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="Cannot write in"):
        check_destination(tmp_path / ("x" * 300) / "out")
    monkeypatch.setattr(os, "access", lambda *_: False)  # root may write anywhere
    with pytest.raises(InputError, match="no permission"):
        check_destination(tmp_path / "out")


TOO_LONG = "x" * 300


@pytest.mark.parametrize(
    "command",
    [
        ["init", TOO_LONG],
        ["batch", "plan.csv", "--out", "out"],
        ["run", "toy", "-p", "data", TOO_LONG, "--out", "out"],
    ],
    ids=lambda command: command[0],
)
def test_a_path_that_the_system_refuses_is_bad_input(toy, command):
    (toy / "plan.csv").write_text(f"study,data\ntoy,{TOO_LONG}\n")
    done = tablas(*command, cwd=toy)
    assert done.returncode == 2
    assert TOO_LONG in done.stderr
    assert "OSError" not in done.stderr


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60))
GRID = "- grid: {" + ", ".join(f"p{i}: [0,1,2,3,4,5,6,7,8,9]" for i in range(5)) + "}\n"


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory with a resource limit")
@pytest.mark.parametrize(
    ("plan", "message"),
    [
        (f"study: toy\n{ALIASES}place: *a60\n", "aliases included"),
        ("study: toy\nplace: " + "[" * 100_000, "20 levels deep"),
        ("study: toy\nruns:\n" + GRID * 50, "has 5,000,000 runs"),
        ("study: toy\nreading: '" + "[" * 100_000 + "'", "reading takes a mapping"),
    ],
    ids=["aliases", "nesting", "grids", "parameter"],
)
def test_an_enormous_plan_is_refused_in_little_memory(toy, plan, message):
    (toy / "plan.yml").write_text(plan)
    done = tablas("batch", "plan.yml", "--out", "out", cwd=toy, memory=2**30)
    assert done.returncode == 2
    assert message in done.stderr
    assert len(done.stderr) < 1000
