"""The committed notebooks, tables and figures are what the code gives, every time."""

import json
import re
from io import BytesIO

import pandas as pd
import pytest
from support import ROOT, STUDIES, snapshot, tablas

from cr_mortality.cli.copies import add_files, working_copy
from cr_mortality.paths import extras, templates

NOTEBOOKS = [*STUDIES, *extras(ROOT)]
EXECUTED = sorted(
    path.relative_to(ROOT).as_posix()
    for path in ROOT.glob("notebooks/**/*.ipynb")
    if path.stem != "explorer" and path.parent.name != ".ipynb_checkpoints"
)
OUTPUTS = ("notebooks", "data-derived", "figures")


def rebuild(folder):
    for names in ([], [*extras(ROOT), *templates(ROOT)]):
        done = tablas("run", *names, cwd=folder)
        assert done.returncode == 0, done.stderr
    return snapshot(folder, *OUTPUTS)


@pytest.fixture(scope="module")
def rebuilt(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rebuilt")
    files = working_copy(ROOT)
    add_files(folder, {path: files[path] for path in files if "data-derived" not in path})
    return folder, rebuild(folder)


@pytest.mark.slow
@pytest.mark.parametrize("name", NOTEBOOKS)
def test_the_committed_tables_are_not_stale(rebuilt, name):
    fresh, committed = (snapshot(root, f"data-derived/{name}") for root in (rebuilt[0], ROOT))
    assert sorted(fresh) == sorted(committed)
    for path in fresh:  # another processor may differ in the last digits of a fit
        tables = (pd.read_csv(BytesIO(files[path])) for files in (fresh, committed))
        pd.testing.assert_frame_equal(*tables, rtol=1e-6, atol=1e-9, obj=path)


@pytest.mark.slow
@pytest.mark.parametrize("name", NOTEBOOKS)
def test_the_committed_figures_are_not_stale(rebuilt, name):
    fresh, committed = (snapshot(root, f"figures/{name}") for root in (rebuilt[0], ROOT))
    assert sorted(fresh) == sorted(committed)
    for path in (path for path in fresh if path.endswith(".svg")):
        words = (re.findall(rb">([^<]*)</text>", files[path]) for files in (fresh, committed))
        assert next(words) == next(words), path


@pytest.mark.slow
@pytest.mark.parametrize("path", EXECUTED)
def test_no_rebuilt_notebook_prints_a_warning(rebuilt, path):
    assert b'"name": "stderr"' not in rebuilt[1][path]


@pytest.mark.slow
def test_a_second_run_changes_no_byte(rebuilt):
    folder, first = rebuilt
    second = rebuild(folder)
    assert [path for path in first | second if first.get(path) != second.get(path)] == []


@pytest.mark.slow
def test_the_rebuilt_ledgers_pass(rebuilt):
    done = tablas("check", cwd=rebuilt[0])
    assert done.returncode == 0, done.stderr
    assert done.stdout == tablas("check").stdout


@pytest.mark.parametrize("path", EXECUTED)
def test_the_committed_notebook_is_executed_whole_and_clean(path):
    text = (ROOT / path).read_text(encoding="utf-8")
    code = [cell for cell in json.loads(text)["cells"] if cell["cell_type"] == "code"]
    assert [cell["execution_count"] for cell in code] == list(range(1, len(code) + 1))
    assert code[-1]["outputs"]
    assert '"name": "stderr"' not in text
    assert "<td>...</td>" not in text  # nbval would miss the middle of such a table
    assert "injected-parameters" not in text
    assert "default_rng" not in text  # unlike RandomState, its draws vary with NumPy
