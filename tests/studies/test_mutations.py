"""A plausible wrong version of any step of a lesson fails its run.

tests/studies/<study>.mutations.yml lists the wrong versions. Each replaces the text `old`, which
stands once in the lesson's code, by `new`.
"""

import nbformat
import pytest
from support import ROOT, STUDIES, execute

from analysis.reproduction import ReproductionError
from cr_mortality.notebook.ipynb import read_notebook
from cr_mortality.paths import read_yaml

pytestmark = [pytest.mark.notebook, pytest.mark.slow]
FILES = {study: ROOT / "tests" / "studies" / f"{study}.mutations.yml" for study in STUDIES}
MUTATIONS = {study: read_yaml(path) if path.is_file() else {} for study, path in FILES.items()}


@pytest.mark.parametrize("study", STUDIES)
def test_every_lesson_has_mutations(study):
    assert len(MUTATIONS[study]) >= 8


@pytest.mark.parametrize(("study", "name"), [(s, name) for s in STUDIES for name in MUTATIONS[s]])
def test_a_wrong_step_fails_the_run(tmp_path, study, name):
    mutation = MUTATIONS[study][name]
    lesson = read_notebook(ROOT / "notebooks" / f"{study}.ipynb")
    code = [cell for cell in lesson.cells if cell.cell_type == "code"]
    assert sum(cell.source.count(mutation["old"]) for cell in code) == 1
    for cell in code:
        cell.source = cell.source.replace(mutation["old"], mutation["new"])
    nbformat.write(lesson, tmp_path / "wrong.ipynb")
    # An audit that merely crashes has not judged anything.
    with pytest.raises(ReproductionError, match=r"cells differ|disagree on"):
        execute(tmp_path / "out", study, notebook=tmp_path / "wrong.ipynb", formats="none")
    assert not (tmp_path / "out").exists()
