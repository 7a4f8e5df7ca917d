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


KERNEL = {"kernelspec": {"name": "python3", "language": "python", "display_name": "3"}}


def add_cell(toy, source, **metadata):
    notebook = nbformat.read(toy / "notebooks/toy.ipynb", as_version=4)
    notebook.cells.insert(-1, new_code_cell(source, metadata=metadata))
    nbformat.write(notebook, toy / "notebooks/toy.ipynb")


@pytest.mark.slow
@on_linux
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
        for outcome in Runner(toy, timeout=120, workers=2).run(jobs, forks=Forks(toy)):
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
@on_linux
def test_one_run_cannot_reach_the_next(toy, tmp_path):
    add_cell(
        toy,
        "import numpy, pandas\n"
        "assert not hasattr(analysis, 'touched') and 'TOUCHED' not in os.environ\n"
        "analysis.touched = os.environ['TOUCHED'] = 'yes'\n"
        "study.save('chance', pandas.DataFrame({'x': numpy.random.rand(3)}), 'Unseeded')",
    )
    jobs = [Job("toy", tmp_path / str(i)) for i in range(2)]
    outcomes = Runner(toy, 120, workers=1).run(jobs, forks=Forks(toy))
    assert [outcome.error for outcome in outcomes] == ["", ""]
    assert len({(job.folder / "data-derived/toy/chance.csv").read_bytes() for job in jobs}) == 2


@pytest.mark.slow
@pytest.mark.parametrize("forked", [False, pytest.param(True, marks=on_linux)])
def test_a_kernel_that_dies_fails_only_its_own_run(toy, tmp_path, forked):
    add_cell(toy, "if smooth:\n    os._exit(1)")
    jobs = [Job("toy", tmp_path / str(dies), {"smooth": dies}) for dies in (True, False)]
    dead, fine = Runner(toy, 120, workers=1).run(jobs, forks=Forks(toy) if forked else None)
    assert "DeadKernelError" in dead.error
    assert not fine.error


@pytest.mark.slow
def test_tablas_run_gives_each_notebook_an_ordinary_kernel_in_company_too(toy):
    add_cell(toy, "assert get_ipython().kernel.implementation == 'ipython'")
    (toy / "notebooks/extras").mkdir()
    nbformat.write(nbformat.v4.new_notebook(metadata=KERNEL), toy / "notebooks/extras/other.ipynb")
    done = tablas("run", "toy", "other", "--out", "out", cwd=toy)
    assert done.returncode == 0, done.stderr


@pytest.mark.slow
def test_a_cell_that_exits_fails_the_run_and_leaves_the_earlier_results(toy):
    assert tablas("run", "toy", "--out", "out", cwd=toy).returncode == 0
    before = snapshot(toy / "out")
    add_cell(toy, "import sys\nsys.exit(0)")
    done = tablas("run", "toy", "--out", "out", "--lang", "es", cwd=toy)
    assert done.returncode == 1
    assert "celda 7 (import sys): la celda terminó la ejecución" in done.stderr
    assert before.items() <= snapshot(toy / "out").items()


@pytest.mark.slow
@on_linux
def test_a_forked_kernel_writes_the_bytes_of_a_fresh_one(tmp_path):
    (tmp_path / "plan.csv").write_text("study\nofficial-1963\nprimer\n")
    for name, fresh in (("forked", ""), ("fresh", "1")):
        arguments = ["batch", tmp_path / "plan.csv", "--out", tmp_path / name]
        done = tablas(*arguments, cwd=ROOT, env={FRESH_VARIABLE: fresh})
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
def test_a_fork_keeps_a_subprocess_output_and_survives_a_value_that_json_lacks(toy, tmp_path):
    add_cell(toy, "import subprocess\nsubprocess.run('echo child; echo oops >&2', shell=True);")
    add_cell(toy, "from IPython.display import JSON\nJSON({'n': float('nan')})")
    (outcome,) = Runner(toy, 60).run([Job("toy", tmp_path / "out")], forks=Forks(toy))
    assert not outcome.error
    *_, child, json, _ = nbformat.read(tmp_path / "out/notebooks/toy.ipynb", as_version=4).cells
    assert {o.name: o.text for o in child.outputs} == {"stdout": "child\n", "stderr": "oops\n"}
    assert "n" in json.outputs[-1].data["application/json"]


@pytest.mark.slow
@pytest.mark.parametrize("forked", [False, pytest.param(True, marks=on_linux)])
def test_a_cell_can_import_the_users_modules_and_any_installed_one(toy, monkeypatch, forked):
    pytest.importorskip("rfc3987_syntax")
    (toy / "my_helper.py").write_text("ANSWER = 42")
    (toy / "notebooks" / "beside.py").write_text("ANSWER = 43")
    for name in ("analysis", "colorsys"):  # neither hides the one that the notebook needs
        (toy / f"{name}.py").write_text("raise RuntimeError")
    add_cell(toy, "import beside, colorsys, my_helper, rfc3987_syntax")
    monkeypatch.chdir(toy)
    forks = Forks(toy) if forked else None
    (outcome,) = Runner(toy, 120).run([Job("toy", toy / "out")], forks=forks)
    assert not outcome.error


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
