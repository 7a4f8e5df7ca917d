"""Tables and figures for reports: numbers stay numbers, and users' text stays text."""

import os
import warnings
from dataclasses import replace
from io import BytesIO

import openpyxl
import pandas as pd
import pytest
from markdown_it import MarkdownIt
from PIL import Image

from cr_mortality import InputError, Notice
from cr_mortality.i18n import Translator, speaking
from cr_mortality.notebook import Notebook, display
from cr_mortality.notebook.parameters import Parameter
from cr_mortality.output.figures import theme
from cr_mortality.output.figures.charts import bars, lines
from cr_mortality.output.figures.saving import render
from cr_mortality.output.tables import latex, markup
from cr_mortality.output.tables.sheet import Number, Sheet
from cr_mortality.output.tables.workbook import workbook
from cr_mortality.output.writing import write_together

NAMES = ["=1+1", "<b>x</b>", "$x$", "_a_|b", "\\end{50%}"]
SHEET = Sheet("t", "=A1", ["cause", "=mx"], [[name, Number(1234.5678, 2)] for name in NAMES], "$")


def test_the_workbook_has_real_numbers_and_no_formula():
    page = openpyxl.load_workbook(BytesIO(workbook([SHEET])))["t"]
    assert "f" not in {cell.data_type for row in page for cell in row}
    assert [page[at].value for at in ("A1", "A4", "B4")] == ["=A1", "=1+1", 1234.5678]
    assert page["B4"].number_format == "#,##0.00"


def test_markdown_shows_names_as_they_are():
    html = MarkdownIt("commonmark").enable("table").render(markup.markdown(SHEET))
    for cell in ("&lt;b&gt;x&lt;/b&gt;", "_a_|b", "<span>$</span>x<span>$</span>", "\\end{50%}"):
        assert f"<td>{cell}</td>" in html


def test_latex_escapes_names_and_takes_a_decimal_comma():
    text = latex.latex(replace(SHEET, lang="es"))
    assert r"\$x\$ & 1\,234,57 \\" in text
    assert r"\textbackslash{}end\{50\%\}" in text


def test_a_notebook_shows_names_as_they_are(monkeypatch):
    shown = []
    monkeypatch.setattr(display, "display", lambda data, **_: shown.append(data))
    monkeypatch.setattr(display, "get_ipython", object)
    display.show_sheet(SHEET)
    display.say("**{name}**", name="<i>*")
    assert "&lt;b&gt;x" in shown[0]["text/html"]
    assert shown[1]["text/markdown"] == r"**&lt;i&gt;\***"


def test_spanish_changes_numbers_and_leaves_a_users_text():
    t = Translator("es", {"{e0:.1f} years in {place}": "{e0:.1f} años en {place}"})
    assert t("{e0:.1f} years in {place}", e0=61.52, place="Zone 1.5") == "61,5 años en Zone 1.5"
    with pytest.warns(Notice, match="No translation"):
        t("Something new")


def test_a_very_long_table_gets_its_csv_alone_under_a_notice(tmp_path):
    with warnings.catch_warnings(), speaking("en"):
        run = Notebook("mine", {"out": str(tmp_path)})
        run.save("long", pd.DataFrame({"x": range(100_001)}), "Long")
        run.save("short", pd.DataFrame({"x": range(3)}), "Short")
        run.finish()
    assert len(pd.read_csv(tmp_path / "data-derived/mine/long.csv")) == 100_001
    assert {path.stem for path in (tmp_path / "exports/mine").iterdir()} == {"mine", "short"}
    assert [notice[:26] for notice in run.notices] == ["long.csv has 100,001 rows,"]


def figure_files():
    fig, (left, right) = theme.figure("Title", panels=["a", "b"])
    frame = pd.DataFrame({name: [0.25, 0.5] for name in NAMES}, index=["1.5", "2.5"])
    lines(left, frame.reset_index(drop=True))
    bars(right, frame)
    return render(fig, ["svg", "png", "pdf"], "es")[0]


def test_figure_files_are_repeatable_and_ready_for_print():
    files = figure_files()
    assert files == figure_files()
    assert Image.open(BytesIO(files["png"])).info["dpi"] == pytest.approx((300, 300), abs=0.01)
    assert b"/FontFile2" in files["pdf"]
    svg = files["svg"].decode()
    assert svg.count(">$x$<") == svg.count(">_a_|b<") == 2
    assert ">0,5<" in svg
    assert ">1.5<" in svg  # a category, not a number


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [
        ("bool", "true", True),
        ("bool", "NO", False),
        ("str", "004", "004"),
        ("int", "3.0", 3),
        ("float", "0,125", 0.125),
        ("list[float]", "[1,2]", [1.0, 2.0]),
        ("list[float]", 0.5, [0.5]),
        ("list[str]", "NO, Mal definidas", ["NO", "Mal definidas"]),
        ("dict", '{"a": true}', {"a": True}),
    ],
)
def test_parameters_take_their_declared_type(kind, text, value):
    assert Parameter("p", kind, 0, "").convert(text) == value


@pytest.mark.parametrize(("kind", "text"), [("int", "1.5"), ("float", "1,234"), ("float", True)])
def test_doubtful_parameters_are_refused(kind, text):
    with pytest.raises(InputError, match="Parameter p takes"):
        Parameter("p", kind, 0, "").convert(text)


def test_no_file_is_replaced_unless_all_can_be_written(tmp_path):
    (tmp_path / "a").write_bytes(b"old")
    with pytest.raises(InputError, match="Cannot write"):
        write_together({tmp_path / "a": b"new", tmp_path / "a" / "b": b"new"})
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("a", b"old")]


@pytest.mark.skipif(os.name != "posix", reason="makes a named pipe")
def test_a_pipe_is_not_replaced_by_a_file(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(InputError, match="pipe or a device"):
        write_together({tmp_path / "pipe": b"new"})
    assert (tmp_path / "pipe").is_fifo()
