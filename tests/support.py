"""Running `tablas` as a user does."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import pandas as pd
import psutil

from cr_mortality.notebook import execution
from cr_mortality.notebook.ipynb import read_notebook
from cr_mortality.paths import notebook_path

ROOT = Path(__file__).resolve().parents[1]
STUDIES = sorted(path.parent.name for path in ROOT.glob("data-raw/*/study.yml"))
TABLAS = [sys.executable, "-m", "cr_mortality"]


def tablas(*arguments, cwd=ROOT, env=None, memory=None, **options):
    """Run the command, with `env` added to the environment and at most `memory` bytes."""
    command = [*TABLAS, *map(str, arguments)]
    env = os.environ | {"PYTHONIOENCODING": "utf-8"} | dict(env or {})  # whatever the locale is
    if memory:
        import resource

        env["OPENBLAS_NUM_THREADS"] = "1"  # each thread reserves address space
        options["preexec_fn"] = lambda: resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        options["timeout"] = 120
    return subprocess.run(
        command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", **options
    )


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


def assert_same_tables(now, then):
    """Every table under `then` is under `now`, with the same columns and numbers, at least."""
    tables = sorted(then.glob("*.csv"))
    assert tables
    for path in tables:
        old, new = pd.read_csv(path), pd.read_csv(now / path.name)
        pd.testing.assert_frame_equal(new[list(old)], old, rtol=1e-6, atol=1e-9, obj=path.name)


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


def execute(out, name, root=ROOT, notebook=None, figures=False, **parameters):
    """Run a notebook's cells in this process, without drawing or exporting; return its variables.

    It is several times quicker than a kernel, for tests that look only at numbers. The executed
    notebook is under the key `__notebook__`. With `figures` the drawing code runs too.
    """
    executed = read_notebook(notebook or root / notebook_path(root, name))
    if any(execution.has_tag(cell, "parameters") for cell in executed.cells):
        given = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
        execution.inject(executed, given)
    variables = {"__notebook__": executed}
    with (
        mock.patch.dict(os.environ, TABLAS_ROOT=str(root), TABLAS_OUT=str(out)),
        mock.patch("cr_mortality.notebook.base.Notebook.draw"),
        mock.patch("cr_mortality.notebook.base.Notebook.draws_figures", figures),
        mock.patch("cr_mortality.notebook.base.Notebook._exports", return_value={}),
    ):
        execution.execute(executed, variables)
    return variables


@dataclass
class Executed:
    """What `execute` left: the notebook's `variables`, and its results in `folder`."""

    name: str
    folder: Path
    variables: dict

    def table(self, name):
        return pd.read_csv(self.folder / "data-derived" / self.name / f"{name}.csv")

    @property
    def record(self):
        return json.loads((self.folder / "records" / f"{self.name}.json").read_text("utf-8"))

    @property
    def notices(self):
        outputs = outputs_of(self.variables["__notebook__"])
        return [o["data"]["text/plain"] for o in outputs if o.get("metadata", {}).get("notice")]

    @property
    def text(self):
        """All that the notebook displayed and printed."""
        outputs = outputs_of(self.variables["__notebook__"])
        return "\n".join(o.get("text") or o["data"]["text/plain"] for o in outputs)


def outputs_of(notebook):
    return [output for cell in notebook.cells for output in cell.get("outputs", ())]
