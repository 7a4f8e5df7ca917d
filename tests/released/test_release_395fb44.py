"""What was written for release 395fb44, or stored by it, works with today's package."""

import ast
import importlib
import io
import json
import re
import shlex
import shutil
from inspect import signature

import pandas as pd
import pytest
from support import ROOT, STUDIES, Executed, assert_same_tables, execute, snapshot, tablas

from cr_mortality.notebook.parameters import declared
from cr_mortality.notebook.settings_file import accepted

RELEASE = "395fb44"
pytestmark = [pytest.mark.notebook, pytest.mark.slow]
EXAMPLES = ROOT / "data-raw" / "examples"
OWN_DATA = {
    "brass-1968": {
        "children": EXAMPLES / "children.csv",
        "orphanhood": EXAMPLES / "orphanhood.csv",
    },
    "causes-1960-1970": {"data": EXAMPLES / "deaths-by-cause.csv"},
    "complete-2005-2010": {"data": EXAMPLES / "single-ages.csv"},
    "model-1866-1973": {"data": EXAMPLES / "observed-qx.csv", "q5": 0.1},
    "official-1963": {"data": EXAMPLES / "census-deaths.csv", "death_omission": 0.1},
}


@pytest.fixture
def old_copy(release, tmp_path):
    """A working copy as the release's `tablas init` made it."""
    for part in ("notebooks", "data-raw", "data-derived"):
        shutil.copytree(release / part, tmp_path / "old" / part)
    return tmp_path / "old"


@pytest.mark.parametrize("name", [*STUDIES, "century", "primer"])
def test_a_copy_of_a_released_notebook_gives_its_results_in_both_languages(release, tmp_path, name):
    (path,) = release.glob(f"notebooks/**/{name}.ipynb")
    run = Executed(name, tmp_path, execute(tmp_path, name, notebook=path, lang="es"))
    assert_same_tables(tmp_path / "data-derived" / name, release / "data-derived" / name)
    assert not [notice for notice in run.notices if "No translation" in notice]


@pytest.mark.parametrize("study", STUDIES)
def test_a_users_data_give_the_files_and_numbers_of_the_released_notebook(release, tmp_path, study):
    path = release / "notebooks" / f"{study}.ipynb"
    execute(tmp_path / "then", study, notebook=path, **OWN_DATA[study])
    execute(tmp_path / "now", study, **OWN_DATA[study])
    assert_same_tables(*(tmp_path / when / "data-derived" / study for when in ("now", "then")))


@pytest.mark.parametrize("study", STUDIES)
def test_every_released_parameter_table_and_figure_remains(release, study):
    assert set(declared(release / "notebooks" / f"{study}.ipynb")) <= set(accepted(ROOT, study))
    for part in (f"data-derived/{study}", f"figures/{study}"):
        assert set(snapshot(release, part)) <= set(snapshot(ROOT, part))
    for path in release.glob(f"data-derived/{study}/*.csv"):
        old, new = pd.read_csv(path), pd.read_csv(ROOT / path.relative_to(release))
        assert list(new)[: old.shape[1]] == list(old)
        if path.name == "life-tables.csv":
            pd.testing.assert_frame_equal(new, old, rtol=1e-8)


def test_every_released_import_and_function_remains(release):
    for path in release.glob("notebooks/**/*.ipynb"):
        cells = json.loads(path.read_text("utf-8"))["cells"]
        for source in ("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"):
            imports = [n for n in ast.parse(source).body if isinstance(n, ast.ImportFrom)]
            exec(compile(ast.Module(imports, []), path.name, "exec"), {})
    for path in release.glob("analysis/methods/[a-z]*.py"):
        module = importlib.import_module(f"analysis.methods.{path.stem}")
        for node in ast.parse(path.read_text("utf-8")).body:
            if isinstance(node, ast.FunctionDef) and not node.name.startswith("_"):
                now = list(signature(getattr(module, node.name)).parameters)
                positional = [argument.arg for argument in node.args.args]
                assert now[: len(positional)] == positional, node.name
                assert {argument.arg for argument in node.args.kwonlyargs} <= set(now), node.name


def test_the_commands_of_the_released_readme_work_in_a_released_working_copy(release, old_copy):
    commands = re.findall(r"(?m)^tablas (.*)", (release / "README.md").read_text("utf-8"))
    assert len(commands) == 5
    for command in [*commands, "run official", "check"]:
        done = tablas(*shlex.split(command), cwd=old_copy)
        assert done.returncode == 0, done.stderr
    part = "data-derived/official-1963"
    assert_same_tables(old_copy / part, release / part)


def test_a_released_lifetable_command_prints_the_same(released_tablas):
    arguments = ["lifetable", EXAMPLES / "census-deaths.csv", "--interval", "0.95"]
    then, now = released_tablas(*arguments), tablas(*arguments).stdout
    pd.testing.assert_frame_equal(*(pd.read_csv(io.StringIO(text)) for text in (now, then)))


def test_a_released_batch_folder_is_taken_up_with_the_same_results(released_tablas, tmp_path):
    plan, out = EXAMPLES / "plan.yml", tmp_path / "batch"
    released_tablas("batch", plan, "--out", out)
    shutil.copytree(out, tmp_path / "then")
    done = tablas("batch", plan, "--out", out)
    assert done.returncode == 0, done.stderr
    assert set(snapshot(tmp_path / "then")) <= set(snapshot(out))
    assert_same_tables(out, tmp_path / "then")
    for folder in (tmp_path / "then").glob("*/data-derived/*"):
        assert_same_tables(out / folder.relative_to(tmp_path / "then"), folder)


def test_the_ledgers_of_a_released_run_folder_still_check(release, tmp_path):
    shutil.copytree(release / "data-derived", tmp_path / "data-derived")
    done = tablas("check", tmp_path)
    assert done.returncode == 0, done.stderr
    assert "9,217" in done.stdout
