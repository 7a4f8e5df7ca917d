"""What was written for release 0819dc1, or stored by it, works with today's package."""

import doctest
import io
import re
import shlex
import shutil

import nbformat
import pandas as pd
import papermill
import pytest
from support import (
    ROOT,
    STUDIES,
    Executed,
    assert_same_tables,
    edit,
    execute,
    outputs_of,
    snapshot,
    tablas,
)

from cr_mortality.notebook.parameters import declared
from cr_mortality.notebook.settings_file import accepted

RELEASE = "0819dc1"
pytestmark = [pytest.mark.notebook, pytest.mark.slow]
EXAMPLES = ROOT / "data-raw" / "examples"
TEMPLATES = ["adjust-census", "delete-causes", "fit-model", "graduate", "indirect"]
# Each takes a path through a template that its example does not.
OTHER_SETTINGS = [
    ("adjust-census", {"data": EXAMPLES / "cantones.xlsx", "death_omission": 0.05, "draws": 100}),
    (
        "adjust-census",
        {
            "data": EXAMPLES / "simulated-first-census.csv",
            "second": EXAMPLES / "simulated-second-census.csv",
            "years_between": 10,
        },
    ),
    ("fit-model", {"q5": 0.1, "system": "west"}),
    ("fit-model", {"vital": EXAMPLES / "simulated-births-and-deaths.csv"}),
    ("graduate", {"data": EXAMPLES / "census-deaths.csv", "method": "topals"}),
    ("graduate", {"data": EXAMPLES / "single-ages.csv", "method": "as-given"}),
    ("indirect", {"children": EXAMPLES / "children.csv"}),
]


@pytest.fixture
def old_copy(released_tablas, tmp_path):
    released_tablas("init", tmp_path / "old")
    return tmp_path / "old"


@pytest.mark.parametrize("name", [*STUDIES, "century", "primer"])
def test_a_released_spanish_lesson_and_its_audit_give_their_results(release, tmp_path, name):
    notebook = release / "notebooks" / "es" / f"{name}.ipynb"
    run = Executed(name, tmp_path, execute(tmp_path, name, release, notebook, figures=True))
    assert_same_tables(tmp_path / "data-derived" / name, release / "data-derived" / name)
    stored = outputs_of(nbformat.read(notebook, as_version=4))
    assert len(run.notices) == sum(bool(o.get("metadata", {}).get("notice")) for o in stored)


def test_the_released_explorer_builds_its_panels(release, tmp_path):
    notebook = release / "notebooks" / "extras" / "explorer.ipynb"
    shown = outputs_of(execute(tmp_path, "explorer", release, notebook)["__notebook__"])
    assert sum("application/vnd.jupyter.widget-view+json" in o.get("data", ()) for o in shown) == 5


@pytest.mark.parametrize(("name", "given"), [(name, {}) for name in TEMPLATES] + OTHER_SETTINGS)
def test_a_released_template_and_todays_give_the_releases_tables(
    release, released_tablas, tmp_path, name, given
):
    flags = [part for key, value in given.items() for part in ("-p", key, value)]
    released_tablas("run", name, *flags, "--formats", "none", "--out", tmp_path / "then")
    execute(tmp_path / "copy", name, release, figures=True, **given)
    execute(tmp_path / "now", name, **given)
    for when in ("copy", "now"):
        part = f"data-derived/{name}"
        assert_same_tables(tmp_path / when / part, tmp_path / "then" / part)


@pytest.mark.parametrize("name", [*STUDIES, *TEMPLATES, "century", "primer"])
def test_every_released_parameter_table_and_figure_remains(release, name):
    (path,) = (p for p in release.glob(f"notebooks/**/{name}.ipynb") if is_english_original(p))
    assert set(declared(path)) <= set(accepted(ROOT, name))
    for part in (f"data-derived/{name}", f"figures/{name}"):
        assert set(snapshot(release, part)) <= set(snapshot(ROOT, part))
    for path in release.glob(f"data-derived/{name}/*.csv"):
        old, new = pd.read_csv(path), pd.read_csv(ROOT / path.relative_to(release))
        assert list(new)[: old.shape[1]] == list(old)


def is_english_original(path):
    return path.parent.name not in ("es", "audits")


def test_the_released_python_page_gives_what_it_shows(release, monkeypatch):
    monkeypatch.chdir(release)
    text = (release / "docs" / "python.md").read_text(encoding="utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    results = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(examples)
    assert results.attempted > 20 and not results.failed


def test_the_commands_of_the_released_readme_work_in_a_released_working_copy(release, old_copy):
    commands = re.findall(r"(?m)^tablas (.*)", (release / "README.md").read_text("utf-8"))
    assert len(commands) == 5
    for command in [*commands, "run official", "check"]:
        done = tablas(*shlex.split(command), cwd=old_copy)
        assert done.returncode == 0, done.stderr
    part = "data-derived/official-1963"
    assert_same_tables(old_copy / part, release / part)


def test_a_released_working_copy_keeps_its_own_settings_and_catalogues(old_copy, tmp_path):
    edit(old_copy / "notebooks/settings/official-1963.yml", "most: 100000", "most: 150")
    edit(old_copy / "notebooks/es/common.yml", '"{age} y más"', '"{age} o más"')
    edit(old_copy / "notebooks/es/text/primer.yml", '"## Los datos"', '"## Nuestros datos"')
    refused = tablas("run", "adjust-census", "-p", "draws", 200, cwd=old_copy)
    assert refused.returncode == 2 and "150" in refused.stderr
    done = tablas("run", "primer", "--lang", "es", "--out", tmp_path / "run", cwd=old_copy)
    assert done.returncode == 0, done.stderr
    assert "85 o más" in (tmp_path / "run/exports/primer/life-table.md").read_text("utf-8")
    assert "Nuestros datos" in (tmp_path / "run/notebooks/extras/primer.ipynb").read_text("utf-8")


def test_a_released_working_copy_gives_a_class_pack_all_in_spanish(old_copy, tmp_path):
    done = tablas("handouts", "--lang", "es", "--solutions", "--out", tmp_path / "es", cwd=old_copy)
    assert done.returncode == 0, done.stderr
    for study in STUDIES:
        assert "Respuesta: " in (tmp_path / "es" / f"{study}.ipynb").read_text("utf-8")
    lesson = (tmp_path / "es" / "complete-2005-2010.ipynb").read_text("utf-8")
    assert "Renta vitalicia a los {annuity_age}" in lesson  # from an entry with numbered fields


def test_a_student_can_work_in_a_released_class_pack(release, released_tablas, tmp_path):
    pack = tmp_path / "clase"
    released_tablas("handouts", "--lang", "es", "--out", pack)
    primer = nbformat.read(pack / "primer.ipynb", as_version=4)
    answer = next(cell for cell in primer.cells if "answer = None" in cell.source)
    answer.source = answer.source.replace("answer = None", "answer = 0.1176")
    done = papermill.execute_notebook(primer, pack / "done.ipynb", cwd=pack, progress_bar=False)
    assert "Correcto.\n" in [output.get("text") for output in outputs_of(done)]
    part = "data-derived/primer"
    assert_same_tables(pack / "runs" / "latest" / part, release / part)


def test_a_released_lifetable_command_prints_the_same(released_tablas):
    arguments = ["lifetable", EXAMPLES / "cantones.xlsx", "--interval", "0.95", "--survival-ratios"]
    then, now = released_tablas(*arguments), tablas(*arguments).stdout
    pd.testing.assert_frame_equal(*(pd.read_csv(io.StringIO(text)) for text in (now, then)))


def test_a_released_batch_folder_is_taken_up_with_the_same_results(released_tablas, tmp_path):
    plan, out = EXAMPLES / "plan.yml", tmp_path / "batch"
    released_tablas("batch", plan, "--out", out)
    shutil.copytree(out, tmp_path / "then")
    done = tablas("batch", plan, "--out", out)
    assert done.returncode == 0, done.stderr
    assert set(snapshot(tmp_path / "then")) <= set(snapshot(out))
    assert not list(out.rglob("kept"))  # its records were understood
    assert_same_tables(out, tmp_path / "then")
    for folder in (tmp_path / "then").glob("*/data-derived/*"):
        assert_same_tables(out / folder.relative_to(tmp_path / "then"), folder)


def test_the_ledgers_of_a_released_run_folder_still_check(release, tmp_path):
    shutil.copytree(release / "data-derived", tmp_path / "data-derived")
    done = tablas("check", tmp_path)
    assert done.returncode == 0, done.stderr
    assert "4,878" in done.stdout
