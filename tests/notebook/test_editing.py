"""In a real kernel, a lesson and a template survive what people do to notebooks."""

import json
import shutil
import subprocess
import sys

import nbformat
import pandas as pd
import pytest
from nbformat.v4 import new_code_cell
from support import ROOT, edit, outputs_of, snapshot, tablas

from cr_mortality.notebook.ipynb import read_notebook
from cr_mortality.paths import notebook_path, templates

pytestmark = [pytest.mark.notebook, pytest.mark.slow]
LESSON, TEMPLATE = "official-1963", "adjust-census"
EXAMPLE = ROOT / "data-raw" / "examples" / "census-deaths.csv"
NAME = "mi cuaderno (2).ipynb"
PAPERMILL = ["papermill", NAME, "done.ipynb"]
NBCONVERT = ["nbconvert", "--to=notebook", "--execute", NAME, "--output=done.ipynb"]


class Desk:
    """A user's folder, far from the compendium, with a renamed copy of one notebook."""

    def __init__(self, folder, name):
        self.folder, self.name = folder, name
        self.notebook = read_notebook(ROOT / notebook_path(ROOT, name))
        shutil.copy(EXAMPLE, folder / "Limón.csv")
        self.edit('"svg,png"', '"svg"')

    def place_of(self, text):
        return next(i for i, cell in enumerate(self.notebook.cells) if text in cell.source)

    def edit(self, old, new):
        cell = self.notebook.cells[self.place_of(old)]
        cell.source = cell.source.replace(old, new, 1)

    def insert(self, source, before):
        self.notebook.cells.insert(self.place_of(before), new_code_cell(source))

    def insert_first(self, source):
        """Add a cell straight after the set-up cell."""
        self.notebook.cells.insert(self.place_of("globals())") + 1, new_code_cell(source))

    def run_each_cell_twice(self):
        code = [cell for cell in self.notebook.cells if cell.cell_type == "code"]
        self.notebook.cells = [each for cell in code for each in (cell, new_code_cell(cell.source))]

    def run(self, *parameters, by=PAPERMILL):
        nbformat.write(self.notebook, self.folder / NAME)
        done = subprocess.run(
            [sys.executable, "-m", *by, *parameters], cwd=self.folder, capture_output=True
        )
        assert done.returncode == 0, done.stderr.decode(errors="replace")[-2000:]
        self.results = self.folder / "runs" / "latest"
        self.record = json.loads((self.results / f"records/{self.name}.json").read_text("utf-8"))
        self.outputs = outputs_of(nbformat.read(self.folder / "done.ipynb", as_version=4))

    def table(self, name):
        return pd.read_csv(self.results / "data-derived" / self.name / f"{name}.csv")

    @property
    def e0(self):
        return self.table("life-tables")["ex"][0]

    @property
    def notices(self):
        return [o.data["text/plain"] for o in self.outputs if o.get("metadata", {}).get("notice")]

    @property
    def has_ledger(self):
        return any(self.results.rglob("reproduction.csv"))


def swept(desk, share):
    return desk.table("omission").query("sex == 'total' and death_omission == @share")["ex"].item()


def test_a_lesson_with_every_cell_run_twice_gives_the_committed_tables(tmp_path):
    desk = Desk(tmp_path, LESSON)
    desk.edit("death_omission: float = 0.10", "death_omission = 1 / 10")
    desk.edit('place: str = "Costa Rica"', 'place = "Panamá"')
    desk.run_each_cell_twice()
    desk.run()
    for path in snapshot(ROOT, f"data-derived/{LESSON}"):
        ours, committed = (pd.read_csv(folder / path) for folder in (desk.results, ROOT))
        pd.testing.assert_frame_equal(ours, committed, rtol=1e-6)
    assert "Panamá, 1963" in (desk.results / f"figures/{LESSON}/pyramid.svg").read_text("utf-8")


def test_a_template_with_every_cell_run_twice_keeps_its_saved_settings(tmp_path):
    desk = Desk(tmp_path, TEMPLATE)
    desk.edit('data: str = ""', 'data = "Limón.csv"')
    desk.edit("death_omission: float = 0.0", "death_omission: float = 1 / 7")
    desk.edit('place: str = ""', 'place = "Panamá"')
    desk.run_each_cell_twice()
    desk.run()
    assert desk.record["parameters"]["death_omission"] == 1 / 7
    assert desk.record["parameters"]["place"] == "Panamá"
    assert list(desk.record["inputs"]) == ["Limón.csv"]
    assert swept(desk, 0.15) < desk.e0 < swept(desk, 0.14)
    assert len(desk.table("life-tables")) == 3 * 19


@pytest.mark.parametrize("name", [LESSON, TEMPLATE])
def test_a_setting_changed_before_any_work_is_the_one_recorded(tmp_path, name):
    desk = Desk(tmp_path, name)
    desk.insert_first("death_omission = 0.14")
    desk.run()
    assert desk.e0 == pytest.approx(swept(desk, 0.14))
    assert desk.record["parameters"]["death_omission"] == 0.14
    assert not desk.has_ledger
    assert not [notice for notice in desk.notices if "death_omission" in notice]


def test_a_setting_changed_after_the_last_result_is_not_recorded_as_used(tmp_path):
    desk = Desk(tmp_path, LESSON)
    desk.insert("death_omission = 0.14", "study.finish()")
    desk.run()
    assert desk.e0 == pytest.approx(63.33, abs=0.005)
    assert desk.record["parameters"]["death_omission"] == 0.1
    assert "death_omission has changed from 0.1 to 0.14" in desk.notices[-1]


def test_a_setting_that_only_the_package_reads_is_followed_too(tmp_path):
    desk = Desk(tmp_path, "fit-model")
    desk.insert("q5 = 0.2", "## Tables")
    desk.run("-p", "q5", "0.05")
    assert desk.table("life-tables").query("age == 5")["lx"].iloc[0] == pytest.approx(95_000)
    assert desk.record["parameters"]["q5"] == 0.05
    assert desk.record["mixed"] == {"q5": [0.05, 0.2]}
    assert "q5 has changed from 0.05 to 0.2" in desk.notices[-1]


def test_a_setting_that_the_set_up_cell_has_used_is_followed_from_there(tmp_path):
    desk = Desk(tmp_path, "graduate")
    desk.insert_first("interest = 0.1")
    desk.run("-p", "draws", "0")
    assert desk.record["parameters"]["interest"] == 0.04
    assert desk.record["mixed"] == {"interest": [0.04, 0.1]}


def test_a_setting_changed_between_two_uses_is_recorded_as_mixed(tmp_path):
    desk = Desk(tmp_path, LESSON)
    desk.insert("growth = 0.02", "def rates(")  # a function reads it, in both places
    desk.run()
    assert desk.record["mixed"] == {"growth": [0.035, 0.02]}
    assert sum("growth has changed" in notice for notice in desk.notices) > 10  # under each cell
    assert not desk.has_ledger


def test_a_users_cell_headed_parameters_is_not_taken_for_papermills(tmp_path):
    desk = Desk(tmp_path, TEMPLATE)
    desk.insert("# Parameters\nyear = 1963\n", "data: str")  # much like the parameter years
    desk.insert("# Parameters\ncolour = 'red'\n", "globals())")
    desk.insert("# Parameters\nyear = 1964\n", "globals())")
    desk.run()
    assert desk.e0 == pytest.approx(64.31, abs=0.005)
    desk.run("-p", "death_omission", "0.1")
    assert desk.e0 == pytest.approx(swept(desk, 0.1))
    assert not [notice for notice in desk.notices if "has no parameter" in notice]


def test_the_hand_over_runs_magics_and_succeeds_under_nbconvert(copy):
    template = copy / notebook_path(copy, TEMPLATE)
    edit(template, '"report.finish()"', '"%matplotlib inline\\n!echo shell\\nreport.finish()"')
    desk = Desk(copy, LESSON)
    desk.edit("survey: bool = True", 'data = "Limón.csv"\nsurvey: bool = True')
    desk.insert("1 / 0", "study.finish()")  # no later cell runs
    desk.run(by=NBCONVERT)
    assert desk.e0 == pytest.approx(64.31, abs=0.005)
    assert "shell" in [o.get("data", {}).get("text/plain", "").strip() for o in desk.outputs]


@pytest.mark.parametrize("name", templates(ROOT))
def test_a_template_runs_beside_a_users_own_analysis_module(tmp_path, name):
    (tmp_path / "analysis.py").write_text("MINE = 42")
    desk = Desk(tmp_path, name)
    desk.insert("import analysis\nprint(analysis.MINE)", "report.finish()")
    desk.run()
    assert "42\n" in [output.get("text") for output in desk.outputs]


def test_tablas_runs_a_lesson_and_a_template_beside_a_users_own_analysis_module(copy):
    (copy / "analysis.py").write_text("MINE = 42")
    template = copy / notebook_path(copy, TEMPLATE)
    edit(template, '"report.finish()"', '"from analysis import MINE\\nreport.finish()"')
    done = tablas("run", LESSON, TEMPLATE, "--formats", "none", cwd=copy)
    assert done.returncode == 0, done.stderr


def test_a_users_own_kernel_can_still_import_any_module(tmp_path):
    pytest.importorskip("rfc3987_syntax")
    desk = Desk(tmp_path, TEMPLATE)
    desk.insert_first("import rfc3987_syntax\nprint(rfc3987_syntax.__name__)")
    desk.run()
    assert "rfc3987_syntax\n" in [output.get("text") for output in desk.outputs]


def test_plain_papermill_hands_a_users_file_to_the_template(tmp_path):
    desk = Desk(tmp_path, LESSON)
    desk.run("-p", "data", "Limón.csv", "-p", "death_omission", "0.1")  # the study's own value
    assert desk.e0 == pytest.approx(swept(desk, 0.1))
    assert swept(desk, 0) == pytest.approx(64.31, abs=0.005)
    assert desk.record["parameters"]["smooth"] is False
    shown = "\n".join(o.data["text/plain"] for o in desk.outputs if "data" in o)
    assert f"**{desk.e0:.2f} years**" in shown
    assert "Costa Rica" not in shown


def test_a_file_named_in_the_lessons_own_cell_is_handed_over_too(tmp_path):
    desk = Desk(tmp_path, LESSON)
    desk.edit("survey: bool = True", 'data = "Limón.csv"\nsurvey: bool = True')
    desk.run()
    assert desk.e0 == pytest.approx(64.31, abs=0.005)
    assert desk.record["parameters"]["place"] == "Limón"


def test_a_parameter_that_the_user_added_can_be_set_and_is_recorded(tmp_path):
    desk = Desk(tmp_path, TEMPLATE)
    desk.edit('data: str = ""', 'extra = 0.0\ndata = "Limón.csv"')
    desk.insert_first("death_omission = extra")
    desk.run("-p", "extra", "0.05")
    assert desk.record["parameters"]["extra"] == desk.record["parameters"]["death_omission"] == 0.05
