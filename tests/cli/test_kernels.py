"""Kernels are isolated, equal to fresh ones, and leave nothing behind."""

import os
import sys

import nbformat
import psutil
import pytest
from nbformat.v4 import new_code_cell
from support import ROOT, snapshot, tablas

from cr_mortality.cli.forks.pool import FRESH_VARIABLE, Forks
from cr_mortality.cli.runner import Job, Runner

pytestmark = [pytest.mark.notebook, pytest.mark.skipif(os.name != "posix", reason="counts files")]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="kernels are forked only on Linux")


def add_cell(toy, source, **metadata):
    notebook = nbformat.read(toy / "notebooks/toy.ipynb", as_version=4)
    notebook.cells.insert(-1, new_code_cell(source, metadata=metadata))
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
@on_linux
def test_a_forked_kernel_writes_the_bytes_of_a_fresh_one(tmp_path):
    for name, fresh in (("forked", ""), ("fresh", "1")):
        environment = {FRESH_VARIABLE: fresh}
        done = tablas(
            "run", "official", "primer", "--out", tmp_path / name, cwd=ROOT, env=environment
        )
        assert done.returncode == 0, done.stderr
    assert snapshot(tmp_path / "forked") == snapshot(tmp_path / "fresh")


USERS_CELLS = [
    "print('out'); import sys; print('err', end='', file=sys.stderr) if smooth else None",
    "import pandas\npandas.DataFrame({'a': [1.5], 'é': ['<b>']})",
    "import warnings\nwarnings.warn_explicit('careful', UserWarning, 'mine.py', 1)",
    "%matplotlib inline\nimport matplotlib.pyplot as plt\nplt.plot([1, 2]);",
    "plt.plot([3, 1])\nplt.show()\nprint('after')",
    "!echo from the shell",
    "%%capture captured\nprint('hidden')",
    "captured.stdout, _i.startswith('%%capture'), __name__",
    "from IPython.display import clear_output\nprint('gone')\nclear_output()\nprint('stays')",
    "handle = display('before', display_id=True)",
    "handle.update('after')",
    "import asyncio\nawait asyncio.sleep(0, 'awaited')",
    "",
    "import os\nprint(os.fsdecode(b'Lim\\xf3n.csv'))",  # a name that is not UTF-8
    "import pickle\nclass Mine: pass\ntype(pickle.loads(pickle.dumps(Mine()))).__name__",
]


@pytest.mark.slow
@on_linux
def test_a_users_own_cells_show_the_same_in_a_fork_as_in_a_fresh_kernel(toy, tmp_path):
    for source in USERS_CELLS:
        add_cell(toy, source)
    add_cell(toy, "1 / 0", tags=["skip-execution"])
    runner = Runner(toy, 120)
    (fresh,) = runner.run([Job("toy", tmp_path / "fresh")])
    (forked,) = runner.run([Job("toy", tmp_path / "forked")], forks=Forks(toy))
    assert (fresh.error, forked.error) == ("", "")
    shown = [(o.job.folder / "notebooks/toy.ipynb").read_text("utf-8") for o in (fresh, forked)]
    assert shown[0].count("image/png") == 2
    assert shown[1] == shown[0]


@pytest.mark.slow
@on_linux
@pytest.mark.parametrize(
    ("source", "error"),
    [
        ("1 / 0", "cell 6 (1 / 0): ZeroDivisionError"),
        ("1 +", "SyntaxError"),
        ("input('Which year? ')", "cell 6 (input("),
        ("while True:\n    print('on and on')\n    time.sleep(0.01)", "timed out after 15 s"),
    ],
)
def test_a_fork_says_where_and_why_it_stopped(toy, tmp_path, source, error):
    add_cell(toy, source)
    (outcome,) = Runner(toy, 15).run([Job("toy", tmp_path / "out")], forks=Forks(toy))
    assert error in outcome.error
    assert not psutil.Process().children()
