"""Every choice is a parameter that papermill can see, and that changes a result."""

import subprocess
import sys
from functools import cache

import pandas as pd
import papermill
import pytest
from support import ROOT, STUDIES, execute, snapshot

from analysis.notebook.parameters import PRESENTATION, declared
from analysis.studies.sources import Sources, read_yaml

CHANGES = {
    study: read_yaml(ROOT / "tests" / "studies" / f"{study}.changes.yml") for study in STUDIES
}
# These bring or describe a user's data. The studies' own tests exercise them.
FOR_OWN_DATA = {"q5", "q0", "e0", "years"}


@pytest.mark.parametrize("study", STUDIES)
def test_parameters_are_documented_and_default_to_the_studys_choice(study):
    path = ROOT / "notebooks" / f"{study}.ipynb"
    parameters = declared(path)
    assert list(papermill.inspect_notebook(path)) == list(parameters)
    assert all(parameter.help for parameter in parameters.values())
    choices = {name: p.default for name, p in parameters.items() if name not in PRESENTATION}
    published = Sources(study, ROOT).about["published"]
    assert choices == {name: published[name] for name in published if name not in PRESENTATION}
    untried = {name for name in choices if not parameters[name].is_file} - set(CHANGES[study])
    assert untried <= FOR_OWN_DATA


@pytest.fixture(scope="module")
def usual(tmp_path_factory):
    @cache
    def results(study):
        folder = tmp_path_factory.mktemp("usual")
        execute(folder, study)
        return snapshot(folder, "data-derived")

    return results


@pytest.mark.notebook
@pytest.mark.parametrize(("study", "name"), [(s, name) for s in STUDIES for name in CHANGES[s]])
def test_a_changed_parameter_changes_a_result_and_writes_no_ledger(tmp_path, usual, study, name):
    execute(tmp_path, study, **{name: CHANGES[study][name]})
    changed = snapshot(tmp_path, "data-derived")
    assert any(changed[path] != usual(study).get(path) for path in changed)
    assert not any(path.endswith("reproduction.csv") for path in changed)


@pytest.mark.notebook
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
