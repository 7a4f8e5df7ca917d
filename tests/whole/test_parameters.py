"""Every choice is a parameter that papermill can see, and that changes a result."""

import subprocess
import sys
from functools import cache

import nbformat
import pandas as pd
import papermill
import pytest
from support import ROOT, STUDIES, execute, snapshot, tablas

from cr_mortality.notebook.parameters import PRESENTATION, declared
from cr_mortality.notebook.settings_file import SettingsFile
from cr_mortality.paths import notebook_path, read_yaml, templates

CHANGES = {
    study: read_yaml(ROOT / "tests" / "studies" / f"{study}.changes.yml") for study in STUDIES
}


def assert_the_cell_agrees(path, expected):
    """The parameters cell has the settings file's types and values, and papermill sees them."""
    cell = declared(path)
    assert list(papermill.inspect_notebook(path)) == list(cell)
    assert all(parameter.help for parameter in cell.values())
    assert {name: (p.type, p.default) for name, p in cell.items()} == {
        name: (p.type, p.default) for name, p in expected.items()
    }


@pytest.mark.parametrize("study", STUDIES)
def test_a_lessons_parameters_are_documented_and_default_to_the_studys_choice(study):
    parameters = SettingsFile(ROOT, study).lesson_parameters
    assert_the_cell_agrees(ROOT / "notebooks" / f"{study}.ipynb", parameters)
    assert parameters.keys() - set(PRESENTATION) == set(CHANGES[study])


@pytest.mark.parametrize("name", templates(ROOT))
def test_a_templates_parameters_are_documented_and_default_to_the_neutral_choice(name):
    parameters = SettingsFile.of_template(ROOT, name).template_parameters
    assert_the_cell_agrees(ROOT / notebook_path(ROOT, name), parameters)


@pytest.mark.notebook
@pytest.mark.slow
def test_a_template_needs_no_study(copy):
    settings = """\
template: oldest
own_data: [data]
example: {data: data-raw/examples/census-deaths.csv}
parameters:
  data: {type: str, default: ""}
  less: {type: int, default: 0, least: 0}
"""
    sources = [
        'data: str = ""\nless: int = 0',
        'from cr_mortality.notebook import Template\nreport = Template("oldest", globals())',
        'report.answer("It ends at {age}.", age=report.read(data)["age"].max() - less)',
        "report.finish()",
    ]
    notebook = nbformat.read(ROOT / "notebooks/templates/graduate.ipynb", as_version=4)
    notebook.cells = list(map(nbformat.v4.new_code_cell, sources))
    notebook.cells[0].metadata.tags = ["parameters"]
    nbformat.write(notebook, copy / "notebooks/templates/oldest.ipynb")
    (copy / "notebooks/settings/oldest.yml").write_text(settings, encoding="utf-8")
    done = tablas("run", "oldest", "-p", "less", 5, cwd=copy)
    assert done.stdout.startswith("It ends at 80."), done.stderr


@pytest.fixture(scope="module")
def usual(tmp_path_factory):
    @cache
    def results(study):
        folder = tmp_path_factory.mktemp("usual")
        execute(folder, study)
        return snapshot(folder, "data-derived")

    return results


@pytest.mark.notebook
@pytest.mark.slow
@pytest.mark.parametrize(("study", "name"), [(s, name) for s in STUDIES for name in CHANGES[s]])
def test_a_changed_parameter_changes_a_result_and_writes_no_ledger(tmp_path, usual, study, name):
    execute(tmp_path, study, **{name: CHANGES[study][name]})
    changed = snapshot(tmp_path, "data-derived")
    assert any(changed[path] != usual(study).get(path) for path in changed)
    assert not any(path.endswith("reproduction.csv") for path in changed)


@pytest.mark.notebook
@pytest.mark.slow
def test_plain_papermill_lowers_e0_and_leaves_the_committed_results(copy):
    before = snapshot(copy, "notebooks", "data-derived", "data-raw")
    command = ["notebooks/official-1963.ipynb", "out.ipynb", "-p", "death_omission", "0.14"]
    subprocess.run([sys.executable, "-m", "papermill", *command], cwd=copy, check=True)
    assert snapshot(copy, "notebooks", "data-derived", "data-raw") == before
    e0 = [
        pd.read_csv(folder / "data-derived/official-1963/life-tables.csv").query("age == 0")["ex"]
        for folder in (copy, copy / "runs" / "latest")
    ]
    assert (e0[0] - e0[1]).between(0.5, 1).all()
