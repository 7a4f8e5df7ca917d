"""A Spanish run, as the reader of a report gets it."""

import html
import re

import openpyxl
import pytest
from support import ROOT, STUDIES, tablas

from cr_mortality.ledger.sources import Sources
from cr_mortality.paths import extras, templates

pytestmark = [pytest.mark.notebook, pytest.mark.slow]
ENGLISH = re.compile(
    r"\b(the|of|and|by|from|with|age|years?|deaths?|men|women|(fe)?males?|source|life|table|rates?)\b",
    re.IGNORECASE,
)


@pytest.fixture(scope="module")
def spanish(tmp_path_factory):
    folder = tmp_path_factory.mktemp("informe")
    options = ["--lang", "es", "--formats", "svg,pdf", "--out", folder]
    done = tablas("run", *STUDIES, *extras(ROOT), *templates(ROOT), *options)
    assert done.returncode == 0, done.stderr
    assert "No translation" not in done.stderr
    return folder


@pytest.mark.parametrize("name", [*STUDIES, *extras(ROOT)])
def test_figures_are_in_spanish_with_decimal_commas(spanish, name):
    figures = sorted(spanish.glob(f"figures/{name}/*.svg"))
    assert [path.name for path in figures] == sorted(
        path.name for path in ROOT.glob(f"figures/{name}/*.svg")
    )
    for path in figures:
        text = html.unescape("\n".join(re.findall(r">([^<]*)</text>", path.read_text("utf-8"))))
        assert "Fuente" in text
        assert not ENGLISH.findall(text), path.name
        assert not re.findall(r"\d\.\d+", re.sub(r"(?i)(anexo|gráfico)s? [\d.y ]+", "", text))
        assert b"/FontFile2" in path.with_suffix(".pdf").read_bytes()


@pytest.mark.parametrize("study", STUDIES)
def test_every_cuadro_is_exported_in_spanish(spanish, study):
    folder = spanish / "exports" / study
    book = openpyxl.load_workbook(folder / f"{study}.xlsx")
    tables = Sources(study, ROOT).tables
    cuadros = {name for name, spec in tables.items() if name != "text" and "lost" not in spec}
    assert set(book.sheetnames) >= {"Índice", "Tablas de vida", *cuadros}
    assert not [name for name in book.sheetnames if ENGLISH.search(name)]
    exported = {path.stem for path in folder.glob("*.tex")}
    assert exported >= {"life-tables", *cuadros}
    assert len(exported) == len(book.sheetnames) - 1
    for name in exported:
        assert r"\toprule" in (folder / f"{name}.tex").read_text("utf-8")
        assert "| ---" in (folder / f"{name}.md").read_text("utf-8")
    for sheet in book.worksheets[1:]:
        values = [value for row in sheet.values for value in row if value is not None]
        words = [value for value in values if isinstance(value, str)]
        assert len(words) < len(values), sheet.title
        assert "Fuente" in words[-1]
        assert not [word for word in words if ENGLISH.search(word.replace("_", " "))], sheet.title


def test_the_language_changes_no_result(spanish):
    assert tablas("check", spanish).stdout == tablas("check").stdout
