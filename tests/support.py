"""Running `tablas` as a user does."""

import json
import os
import subprocess
import sys
import time
import warnings
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import pandas as pd
import psutil

from analysis.paths import notebook_path

ROOT = Path(__file__).resolve().parents[1]
STUDIES = sorted(path.parent.name for path in ROOT.glob("data-raw/*/study.yml"))
TABLAS = [sys.executable, "-m", "analysis"]


def tablas(*arguments, cwd=ROOT, **options):
    command = [*TABLAS, *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", **options)


@dataclass
class StudyRun:
    study: str
    folder: Path
    code: int
    stderr: str

    def table(self, name):
        assert self.code == 0, self.stderr
        return pd.read_csv(self.folder / "data-derived" / self.study / f"{name}.csv")


def run_study(tmp_path, study, cwd=ROOT, **parameters):
    folder = tmp_path / f"run-{len(list(tmp_path.glob('run-*')))}"
    flags = []
    for name, value in parameters.items():
        flags += ["-p", name, json.dumps(value) if isinstance(value, list | dict) else value]
    done = tablas("run", study, "--out", folder, *flags, cwd=cwd)
    return StudyRun(study, folder, done.returncode, done.stderr)


def snapshot(folder, *parts):
    """The bytes of every file under `folder`, or under the named parts of it."""
    paths = (path for part in parts or ["."] for path in (folder / part).rglob("*"))
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in paths
        if path.is_file() and ".ipynb_checkpoints" not in path.parts
    }


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), encoding="utf-8")


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.1)
    return found


def kernels(folder):
    """The ids of the toy study's hanging kernels that are still alive."""
    ids = [int(path.stem.removeprefix("kernel-")) for path in folder.glob("kernel-*.pid")]
    alive = []
    for pid in ids:
        with suppress(psutil.NoSuchProcess):
            alive += [pid] * (psutil.Process(pid).status() != psutil.STATUS_ZOMBIE)
    return alive


def execute(out, study, root=ROOT, notebook=None, **parameters):
    """Run a notebook's cells in this process, without drawing or exporting; return its variables.

    It is several times quicker than a kernel, for tests that look only at numbers.
    """
    path = notebook or root / notebook_path(root, study)
    sources = []
    for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
        sources += ["".join(cell["source"])] * (cell["cell_type"] == "code")
        if "parameters" in cell["metadata"].get("tags", ()):
            given = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
            sources.append("# Parameters\n" + "".join(f"{k} = {v!r}\n" for k, v in given.items()))
    variables = {"_ih": []}
    with (
        mock.patch.dict(os.environ, TABLAS_ROOT=str(root), TABLAS_OUT=str(out)),
        mock.patch("analysis.released.run.Run.draw"),
        mock.patch("analysis.released.run.Run._exports", return_value={}),
        warnings.catch_warnings(),
    ):
        for source in sources:
            variables["_ih"].append(source)
            exec(source, variables)
    return variables
