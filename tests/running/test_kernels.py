"""Kernels are isolated, equal to fresh ones, and leave nothing behind."""

import os
import sys

import nbformat
import psutil
import pytest
from nbformat.v4 import new_code_cell
from support import ROOT, snapshot, tablas

from analysis.running.kernels import FRESH_VARIABLE
from analysis.running.runner import Job, Runner

pytestmark = [pytest.mark.notebook, pytest.mark.skipif(os.name != "posix", reason="counts files")]


def add_cell(toy, source):
    notebook = nbformat.read(toy / "notebooks/toy.ipynb", as_version=4)
    notebook.cells.insert(-1, new_code_cell(source))
    nbformat.write(notebook, toy / "notebooks/toy.ipynb")


@pytest.mark.slow
def test_200_runs_hold_descriptors_threads_and_memory_flat(toy, tmp_path):
    import resource

    notebook = nbformat.read(toy / "notebooks/toy.ipynb", as_version=4)
    notebook.cells[1:] = [new_code_cell("1 / (not crash)")]
    nbformat.write(notebook, toy / "notebooks/toy.ipynb")
    jobs = [Job("toy", tmp_path / str(i), {"crash": i % 10 == 9}) for i in range(200)]
    process, usage = psutil.Process(), []
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (256, limits[1]))
    try:
        for outcome in Runner(toy, timeout=120, workers=2).run(jobs):
            assert bool(outcome.error) == outcome.job.parameters["crash"], outcome.error
            family = process.children(recursive=True)
            megabytes = process.memory_info().rss / 1e6
            usage.append((process.num_fds(), process.num_threads(), len(family), megabytes))
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, limits)
    early, late = (
        [max(values) for values in zip(*part, strict=True)] for part in (usage[:50], usage[150:])
    )
    # Two runs are under way at any moment, each at some point of opening its sockets.
    for before, after, margin in zip(early, late, (25, 6, 2, 20), strict=True):
        assert after <= before + margin, (early, late)


@pytest.mark.slow
def test_one_run_cannot_reach_the_next(toy, tmp_path):
    add_cell(
        toy,
        "import numpy, pandas\n"
        "assert not hasattr(analysis, 'touched') and 'TOUCHED' not in os.environ\n"
        "analysis.touched = os.environ['TOUCHED'] = 'yes'\n"
        "study.save('chance', pandas.DataFrame({'x': numpy.random.rand(3)}), 'Unseeded')",
    )
    jobs = [Job("toy", tmp_path / str(i)) for i in range(2)]
    assert [outcome.error for outcome in Runner(toy, 120, workers=1).run(jobs)] == ["", ""]
    assert len({(job.folder / "data-derived/toy/chance.csv").read_bytes() for job in jobs}) == 2


@pytest.mark.slow
def test_a_kernel_that_dies_fails_only_its_own_run(toy, tmp_path):
    add_cell(toy, "if smooth:\n    os._exit(1)")
    jobs = [Job("toy", tmp_path / str(dies), {"smooth": dies}) for dies in (True, False)]
    dead, fine = Runner(toy, 120, workers=1).run(jobs)
    assert "DeadKernelError" in dead.error
    assert not fine.error


@pytest.mark.slow
def test_a_users_own_pyplot_figure_is_shown(toy, tmp_path):
    add_cell(toy, "import matplotlib.pyplot as plt\nplt.plot([1, 2]);")
    outcome, _ = Runner(toy, 120).run([Job("toy", tmp_path / name) for name in "ab"])
    assert b"image/png" in (outcome.job.folder / "notebooks/toy.ipynb").read_bytes()


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="kernels are forked only on Linux")
def test_a_forked_kernel_writes_the_bytes_of_a_fresh_one(tmp_path):
    for name, fresh in (("forked", ""), ("fresh", "1")):
        environment = {FRESH_VARIABLE: fresh}
        done = tablas(
            "run", "official", "primer", "--out", tmp_path / name, cwd=ROOT, env=environment
        )
        assert done.returncode == 0, done.stderr
    assert snapshot(tmp_path / "forked") == snapshot(tmp_path / "fresh")
