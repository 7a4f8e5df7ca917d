"""A reader's cell that reuses one of a lesson's names never changes a result in silence."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell
from support import ROOT, Executed, execute

from cr_mortality.notebook.ipynb import read_notebook
from cr_mortality.notebook.variables import Names

WIDTHS = "widths = [1, 4]\nn = sum(widths)\ndef years(m):\n    return n * m"
USE = "total = years(2)"


@pytest.fixture(params=["with ids", "without"])
def run(request, tmp_path):
    """Runs a cell beside a lesson of two. Only JupyterLab says which cell is running."""
    exercise = nbformat.v4.new_markdown_cell("Exercise", metadata={"tags": ["exercise"]})
    cells = [new_code_cell(WIDTHS, id="widths"), exercise, new_code_cell(USE, id="use")]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "lesson.ipynb")
    namespace = {}
    names = Names(tmp_path / "lesson.ipynb", namespace, [])

    def run(source, cell="mine"):
        exec(source, namespace)
        return names.after_cell(cell if request.param == "with ids" else source, source)

    assert run(WIDTHS, "widths") == []
    return run


def test_the_notice_comes_where_the_lesson_reads_the_name_until_it_is_mended(run):
    assert run("n = 1\nq = n / 2") == []
    assert run(USE, "use") == run(USE, "use") == ["n"]
    assert run("mine = years(3)") == ["n"]
    assert run(WIDTHS, "widths") == run(USE, "use") == []


def test_an_edited_cell_and_a_readers_own_names_get_no_notice(run):
    run(WIDTHS.replace("[1, 4]", "[1, 4, 5]"), "widths")
    run("m = 0.1\nwidths = None")
    assert run(USE, "use") == []


@pytest.mark.notebook
def test_working_an_exercise_in_its_own_letters_gets_a_notice(tmp_path):
    lesson = read_notebook(ROOT / "notebooks/official-1963.ipynb")
    place = next(i for i, cell in enumerate(lesson.cells) if "Exercise 3" in cell.source)
    work = new_code_cell("n, m, a = 1, 0.08459, 0.3\nq = n * m / (1 + (n - a) * m)")
    following = next(cell for cell in lesson.cells if "def life_expectancy" in cell.source)
    lesson.cells[place:] = [work, following]
    nbformat.write(lesson, tmp_path / "mine.ipynb")
    done = execute(tmp_path, "official-1963", notebook=tmp_path / "mine.ipynb", formats="none")
    (notice,) = Executed("official-1963", tmp_path, done).notices
    assert "has given a new value to n, which" in notice
