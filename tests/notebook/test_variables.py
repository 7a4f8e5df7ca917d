"""A reader's own cell never changes a lesson's results in silence, and an exercise not at all."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell
from support import ROOT, Executed, execute

from cr_mortality.cli.copies import handout

pytestmark = pytest.mark.notebook
PRIMER = ROOT / "notebooks/extras/primer.ipynb"
E0 = 66.48


@pytest.fixture(params=["with ids", "without"])
def run(request, tmp_path):
    """Runs the primer with cells added before its step 5. Only JupyterLab says which cell runs."""

    def run(*sources, notebook=None, **parameters):
        notebook = notebook or nbformat.read(PRIMER, as_version=4)
        notebook.cells = [
            c for c in notebook.cells if "plot.bar(" not in c.source
        ]  # n = 5 stops it
        place = next(i for i, cell in enumerate(notebook.cells) if '["Lx"] = n *' in cell.source)
        notebook.cells[place:place] = map(new_code_cell, sources)
        if request.param == "without":
            notebook.nbformat_minor = 4
            for cell in notebook.cells:
                del cell["id"]
        nbformat.write(notebook, tmp_path / "mine.ipynb")
        done = execute(tmp_path, "primer", notebook=tmp_path / "mine.ipynb", **parameters)
        return Executed("primer", tmp_path, done)

    return run


def e0(done):
    return round(done.table("life-table")["ex"][0], 2)


@pytest.mark.parametrize(
    ("source", "name"),
    [("n = 5", "n"), ("n *= 2", "n"), ("table.loc[0, 'ax'] = 0.9", "table")],
)
def test_a_readers_cell_that_changes_a_variable_is_reported_and_recorded(run, source, name):
    done = run(source)
    assert e0(done) != E0
    assert len(done.notices) > 5  # under that cell, and under each one after it
    assert all(f"has given a new value to {name}, which" in text for text in done.notices)
    assert done.record["changed_variables"] == [name]


def test_a_readers_own_names_and_figures_get_no_notice(run):
    done = run("import numpy as np\nmine = n * 2", "mine = 3\nfig, plot = run.figure('Mine')")
    assert (e0(done), done.notices) == (E0, [])


def test_an_edited_or_translated_cell_is_still_the_lessons(run):
    notebook = nbformat.read(ROOT / "notebooks/es/primer.ipynb", as_version=4)
    for cell in notebook.cells:
        cell.source = cell.source.replace('"ax"] = 0.3', '"ax"] = 0.9')
    done = run(notebook=notebook)
    assert (e0(done) < E0, done.notices) == (True, [])


@pytest.mark.parametrize("comment", ["# Your work", "# Sus cálculos"])
def test_an_exercise_reads_the_lessons_variables_and_cannot_change_them(run, comment):
    work = f"{comment}\nwidth = n[20]\nn = 1\ntable['ax'] *= 2\ndel mx"
    done = run(work, "answer = n + width\nprint('mine', answer, table.loc[0, 'ax'])")
    assert "mine 6.0 0.6" in " ".join(done.text.split())
    assert (e0(done), done.notices) == (E0, [])
    assert done.variables["answer"] == 6  # the student's own names stay


def test_each_exercise_of_a_class_pack_starts_from_the_lessons_values(run):
    notebook = handout(nbformat.read(PRIMER, as_version=4))
    for cell in notebook.cells:
        if cell.source == "# Your work":
            cell.source += "\nassert len(n) == len(table) == 19\nn, table = 5, None"
    done = run(notebook=notebook)
    assert (e0(done), done.notices) == (E0, [])


def test_a_setting_changed_in_an_exercise_is_said_not_to_reach_the_lesson(run):
    (notice,) = run("# Your work\nformats = 'pdf'").notices
    assert "keep their value of formats" in notice
