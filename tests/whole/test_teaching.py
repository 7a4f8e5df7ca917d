import re

import nbformat
import pytest
from support import ROOT, STUDIES, Executed, execute, snapshot, tablas

from analysis.notebook.exercises import answer_key, check
from analysis.notebook.method import Method


def tagged(notebook, tag):
    return [cell for cell in notebook.cells if tag in cell.metadata.get("tags", ())]


@pytest.fixture(scope="module")
def handouts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clase")
    assert tablas("handouts", "--out", folder).returncode == 0
    return folder


@pytest.mark.notebook
@pytest.mark.parametrize("study", STUDIES)
def test_a_handout_has_no_solution_runs_and_checks_answers(handouts, tmp_path, study, capsys):
    teacher = nbformat.read(ROOT / "notebooks" / f"{study}.ipynb", as_version=4)
    student = nbformat.read(handouts / f"{study}.ipynb", as_version=4)
    nbformat.validate(student)
    assert len(tagged(student, "exercise")) == len(tagged(teacher, "exercise")) >= 4
    assert not {c.source for c in tagged(teacher, "solution")} & {c.source for c in student.cells}
    assert "Answer: " not in nbformat.writes(student)
    run = Executed(study, tmp_path, execute(tmp_path, study, notebook=handouts / f"{study}.ipynb"))
    method = Method(ROOT, study)  # a hand-over would take these for the user's settings
    for name in method.template_parameters.keys() - method.lesson_parameters.keys():
        assert type(run.variables.get(name)) not in (str, int, float, bool, list, dict), name
    keys = re.findall(r'check\(answer, "(.*)"\)', "\n".join(cell.source for cell in student.cells))
    answers = re.findall(r'"Answer: (\S+)', nbformat.writes(teacher))
    assert run.text.count("No answer yet") == len(keys) >= 2
    for answer, key in zip(answers, keys, strict=True):
        check(float(answer.replace(",", "")), key)
        assert capsys.readouterr().out == "Correct.\n"


@pytest.mark.parametrize(
    ("answer", "reply"), [(5.05, "Correct"), (5.2, "too high"), (4, "too low"), ("5", "one number")]
)
def test_the_check_tells_right_from_wrong(answer, reply, capsys):
    check(answer, answer_key(5, 0.1))
    assert reply in capsys.readouterr().out


@pytest.mark.parametrize(
    ("command", "file"),
    [(["handouts", "--out"], "primer.ipynb"), (["init"], "notebooks/brass-1968.ipynb")],
)
def test_a_users_file_is_never_overwritten(tmp_path, command, file):
    (tmp_path / file).parent.mkdir(exist_ok=True)
    (tmp_path / file).write_bytes(b"my work")
    done = tablas(*command, tmp_path)
    assert done.returncode == 2
    assert "would overwrite" in done.stderr
    assert snapshot(tmp_path) == {file: b"my work"}
