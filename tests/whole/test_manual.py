"""The manual's commands work, and its generated parts are current."""

import doctest
import re
import shlex

import frictionless
import pandas as pd
import pytest
from support import ROOT, STUDIES, tablas

import cr_mortality
from cr_mortality.cli.plans import read_plan
from cr_mortality.ledger.checking import read_ledger
from cr_mortality.ledger.comparison import tally
from scripts.datapackage import datapackage
from scripts.pages import pages

PAGES = [ROOT / "README.md", ROOT / "README.es.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(language):
    text = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
    return re.findall(rf"(?ms)^```(?:{language})\n(.*?)^```", text)


COMMANDS = [
    line
    for block in blocks("sh|bash")
    for line in block.replace("\\\n", "").splitlines()
    if line.startswith("tablas ")
]


@pytest.mark.notebook
@pytest.mark.slow
@pytest.mark.parametrize("command", dict.fromkeys(COMMANDS))
def test_a_command_of_the_manual_works(copy, command):
    done = tablas(*shlex.split(command, comments=True)[1:], cwd=copy)
    assert done.returncode == 0, done.stderr
    assert "Warning" not in done.stderr
    if "examples" in command and " -p " in command:  # a user's data
        for path in copy.glob("runs/*/figures/*/*.svg"):
            assert "model" in command or "Costa Rica" not in path.read_text(encoding="utf-8")
        assert not list(copy.glob("runs/*/data-derived/*/reproduction.csv"))


def test_the_python_page_runs_and_shows_what_each_function_gives(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (ROOT / "docs" / "python.md").read_text(encoding="utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(examples).failed == 0
    source = "".join(example.source for example in examples.examples)
    assert [name for name in cr_mortality.__all__ if f"cr_mortality.{name}" not in source] == []


def test_the_manuals_csv_plan_is_valid(tmp_path):
    (block,) = (block for block in blocks("text") if block.startswith("study,"))
    (tmp_path / "plan.csv").write_text(block, encoding="utf-8")
    assert len(read_plan(tmp_path / "plan.csv", ROOT)) == 2


def test_generated_pages_are_current():
    for path, text in pages(ROOT).items():
        assert (ROOT / path).read_text(encoding="utf-8") == text, f"run make to renew {path}"


def test_the_data_package_is_current_complete_and_valid():
    path = ROOT / "data-raw" / "datapackage.json"
    assert path.read_text(encoding="utf-8") == datapackage(ROOT), "run make datapackage"
    package = frictionless.Package(str(path))
    described = {path.parent / resource.path for resource in package.resources}
    assert described == set(path.parent.rglob("*.csv"))
    report = package.validate()
    assert report.valid, report.flatten(["taskNumber", "message"])


def test_the_ledgers_account_for_the_studies():
    ledgers = pd.concat(read_ledger(ROOT, study).assign(study=study) for study in STUDIES)
    counts = tally(ledgers, "study")
    least = {"causes": 4000, "official": 900, "complete": 1900, "model": 800, "brass": 700}
    for study in STUDIES:
        assert counts.loc[study, "cells"] >= least.get(study.split("-")[0], 1)
    assert (counts["reproduced"] >= 95).all()
    assert counts.loc["total", "differs"] == 0
    assert len(list(ROOT.glob("figures/*/grafico-*.svg"))) >= 23
