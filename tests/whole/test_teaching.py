import base64
import csv
import hashlib
import re
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import PathDistribution
from itertools import pairwise

import nbformat
import pytest
from support import ROOT, STUDIES, Executed, edit, execute, snapshot, tablas

from cr_mortality.cli.class_pack import class_pack
from cr_mortality.cli.course import CLASSES, course, in_language
from cr_mortality.notebook.exercises import answer_key, check
from cr_mortality.notebook.settings_file import SettingsFile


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
    method = SettingsFile(ROOT, study)  # a hand-over would take these for the user's settings
    for name in method.template_parameters.keys() - method.lesson_parameters.keys():
        assert type(run.variables.get(name)) not in (str, int, float, bool, list, dict), name
    keys = re.findall(r'check\(answer, "(.*?)"', "\n".join(cell.source for cell in student.cells))
    answers = re.findall(r'"Answer: (\S+)', nbformat.writes(teacher))
    assert "A cell of yours" not in run.text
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
    ("answer", "reply"),
    [
        (0.778, "Correcto."),
        (0.78, "Casi: use más decimales"),
        (77.78, "qué unidad"),
        (0.0007778, "qué unidad"),
        (1, "demasiado alto"),
        (0.79, "demasiado alto"),
        (0, "demasiado bajo"),
        (-0.7778, "qué signo"),
        (0.00001, " 0,00001 es demasiado bajo"),
    ],
)
def test_the_check_hints_at_rounding_and_units_before_any_set_up(answer, reply, capsys):
    check(answer, answer_key(0.7778, 0.001), lang="es")
    assert reply in capsys.readouterr().out


def test_the_check_knows_a_point_between_thousands(capsys):
    check(92.230, answer_key(92_230.2, 2))
    assert "between thousands" in capsys.readouterr().out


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


def read(data):
    return nbformat.reads(data.decode(), as_version=4)


def keys_of(notebook):
    return re.findall(r'check\(answer, "(.*?)"', "\n".join(c.source for c in notebook.cells))


def test_the_pack_follows_the_classes_of_the_manual(handouts):
    manual = (ROOT / "docs" / "teaching.md").read_text("utf-8")
    assert tuple(re.findall(r"(?m)^\| \d\. \[.*?/([\w-]+)\.ipynb\)", manual)) == CLASSES
    order = re.findall(r"(?m)^\d\. .*\((\S+)\.ipynb\)", (handouts / "README.md").read_text("utf-8"))
    assert order == [*CLASSES, "century", "explorer"]
    for name, following in pairwise(order):
        last = read((handouts / f"{name}.ipynb").read_bytes()).cells[-1]
        assert last.source.endswith(f"({following}.ipynb)")
    assert "make lab" not in (handouts / "explorer.ipynb").read_text("utf-8")


def test_writing_the_same_pack_again_is_no_error(handouts):
    assert tablas("handouts", "--out", handouts).returncode == 0


def test_the_spanish_pack_has_spanish_outputs_and_the_same_answers(handouts):
    students, teachers = class_pack(ROOT, "es"), class_pack(ROOT, "es", solutions=True)
    for name in CLASSES:
        file = f"{name}.ipynb"
        student, teacher = read(students[file]), read(teachers[file])
        nbformat.validate(student)
        assert keys_of(student) == keys_of(read((handouts / file).read_bytes())) != []
        assert not tagged(student, "solution")
        assert b"Respuesta: " not in students[file]
        assert b"Your " not in students[file]
        code = [cell for cell in student.cells if cell.cell_type == "code"]
        assert all(cell.execution_count is None for cell in code)
        assert all('lang="es")' in cell.source for cell in code if "check(answer" in cell.source)
        assert b"Respuesta: " in teachers[file]
        assert tagged(teacher, "solution")
        assert keys_of(teacher) == []


def test_an_edited_lesson_never_gets_the_old_spanish_outputs(copy):
    edit(copy / "notebooks/extras/primer.ipynb", "solved(5 * rate", "solved(4 * rate")
    assert "Respuesta: " not in nbformat.writes(in_language(copy, "primer", "es"))


def test_a_teachers_own_notebook_joins_the_course(copy):
    nbformat.write(nbformat.v4.new_notebook(), copy / "notebooks/extras/mine.ipynb")
    assert course(copy)[-1] == "mine"
    assert b"[mine](mine.ipynb)" in class_pack(copy)["README.md"]


def test_the_packs_wheel_is_whole_and_can_write_the_same_pack(handouts, tmp_path):
    wheel = handouts / (handouts / "requirements.txt").read_text().strip().removesuffix("[lab]")
    packages = tmp_path / "packages"
    zipfile.ZipFile(wheel).extractall(packages)
    (info,) = packages.glob("*.dist-info")
    record = {row[0]: row[1] for row in csv.reader((info / "RECORD").read_text().splitlines())}
    files = snapshot(packages)
    assert record.keys() == files.keys()
    for name in files.keys() - {f"{info.name}/RECORD"}:
        digest = base64.urlsafe_b64encode(hashlib.sha256(files[name]).digest())
        assert record[name] == f"sha256={digest.decode().rstrip('=')}"
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert set(project["dependencies"]) < set(PathDistribution(info).requires)

    code = "import cr_mortality.cli.main as cli; print(cli.__file__); cli.main()"
    command = [sys.executable, "-c", code, "handouts", "--out", tmp_path / "again"]
    done = subprocess.run(command, cwd=packages, capture_output=True, text=True, check=True)
    assert done.stdout.startswith(str(packages))
    assert snapshot(tmp_path / "again") == snapshot(handouts)
