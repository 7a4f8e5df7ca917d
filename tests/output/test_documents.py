"""What a reader is handed: each format holds the results, and users' text stays text."""

import html
import io
import json
import re
import shlex
import zipfile
from xml.etree import ElementTree

import nbformat
import openpyxl
import pandas as pd
import pytest
from click.testing import CliRunner
from markdown_it import MarkdownIt
from PIL import Image
from support import ROOT, execute, snapshot
from support import tablas as tablas_process

from cr_mortality import InputError, Notice, life_table
from cr_mortality.cli.commands import lifetable_output
from cr_mortality.cli.main import tablas
from cr_mortality.i18n import Translator
from cr_mortality.notebook.ipynb import normalise
from cr_mortality.output import run_record
from cr_mortality.output.figures import theme
from cr_mortality.output.figures.expectancies import Expectancies
from cr_mortality.output.reports import documents, of_notebook
from cr_mortality.output.reports.documents import Document, Prose
from cr_mortality.output.tables import layout, markup, pages
from cr_mortality.output.tables.sheet import Number, Sheet, sheet_from_frame
from cr_mortality.output.tables.workbook import workbook

EXAMPLES = ROOT / "data-raw" / "examples"
NAMES = ["=1+1", "<b>", "$x$", "#import", r"\input{x}", "![](x)", 'a"b\\', "<r>x</r>", "Limón"]
TITLE = '#read("x") <i> $y$ -- *z*'
EN, ES = Translator.common("en"), Translator.common("es")
WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


@pytest.fixture
def cantons(tmp_path):
    rows = [
        (name, age, deaths * (10 + i), population)
        for i, name in enumerate(NAMES)
        for age, deaths, population in [(0, 3, 1000), (1, 1, 4000), (5, 9, 30000), (45, 70, 20000)]
    ]
    frame = pd.DataFrame(rows, columns=["canton", "age", "deaths", "population"])
    frame.to_csv(tmp_path / "cantons.csv", index=False)
    return tmp_path / "cantons.csv"


def lifetable(*arguments):
    return CliRunner().invoke(tablas, ["lifetable", *map(str, arguments)], catch_exceptions=False)


def written(file, kind, *options):
    output = file.with_name(f"out.{kind}")
    done = lifetable(file, "-o", output, *options)
    assert done.exit_code == 0, done.stderr
    assert "No translation" not in done.stderr
    return output.read_bytes()


def paragraphs(docx):
    with zipfile.ZipFile(io.BytesIO(docx)) as archive:
        body = ElementTree.fromstring(archive.read("word/document.xml"))
        assert b"External" not in archive.read("word/_rels/document.xml.rels")
    return [
        "".join(t.text or "" for t in p.iter(f"{WORD}t"))
        + "[figure]" * (p.find(f".//{WORD}drawing") is not None)
        for p in body.iter(f"{WORD}p")
    ]


def visible(page):
    return html.unescape(re.sub(r"<[^>]*>", "", page))


def test_word_has_a_table_for_each_canton_under_its_own_name(cantons):
    text = paragraphs(written(cantons, "docx", "--title", TITLE, "--lang", "es"))
    assert text[0] == TITLE
    assert re.fullmatch(
        r"Esperanza de vida al nacer: entre \d\d,\d\d años en Limón y .* en =1\+1\..*", text[1]
    )
    assert {f"{TITLE}: {name}" for name in NAMES} <= set(text)
    assert text.count("1–4") == text.count("45 y más") == len(NAMES)


def test_html_is_one_file_without_a_users_markup(cantons):
    page = written(cantons, "html", "--title", TITLE, "--source", "<script>").decode()
    assert [name for name in NAMES if f"{TITLE}: {name}" not in visible(page)] == []
    assert not re.search(r"<(i|r|script|link|math)\b", page)
    assert page.count("<b>") == page.count("<p><b>") == page.count("</b>")  # the tables' titles
    assert {address[:15] for address in re.findall(r'(?:src|href)="(.*?)"', page)} == {
        "data:image/png;"
    }


def test_typst_reads_a_users_text_as_text(monkeypatch):
    """Typst's own HTML shows what the PDF's source says."""
    import typst

    compile_, seen = typst.compile, []

    def also_as_html(main, **options):
        seen.append(compile_(main, format="html", **options))
        return compile_(main, **options)

    monkeypatch.setattr(typst, "compile", also_as_html)
    table = Sheet("", "t", ["name"], [[name] for name in NAMES])
    sentence = "1. " + " ".join(NAMES) + " // @a"
    blocks = [Prose("In " + markup.escape_markdown(sentence)), table]
    assert documents.write(Document(TITLE, "en", blocks), ["pdf"])["pdf"].startswith(b"%PDF")
    text = visible(seen[0].decode() if isinstance(seen[0], bytes) else seen[0])
    assert TITLE in text
    assert sentence in text
    assert [name for name in NAMES if text.count(name) < 2] == []


def test_prose_cannot_bring_a_file_into_a_document(tmp_path):
    Image.new("RGB", (9, 9)).save(path := tmp_path / "mine.png")
    prose = Prose(f'![plot]({path.as_posix()}) <img src="{path.as_posix()}"> [link](mine.png)')
    files = documents.write(Document("t", "en", [prose]), documents.FORMATS)
    assert paragraphs(files["docx"])[1].split() == ["plot", "link"]
    assert b"mine.png" not in files["html"]
    assert not re.search(rb"/Subtype\s*/Image", files["pdf"])


def test_the_workbook_has_an_index_and_holds_the_numbers_of_the_csv(cantons):
    book = openpyxl.load_workbook(io.BytesIO(written(cantons, "xlsx", "--lang", "es")))
    assert book.sheetnames[:2] == ["Índice", "Resumen"]
    assert [row[0] for row in book["Índice"].values][2:] == book.sheetnames[1:]
    assert "f" not in {cell.data_type for sheet in book for row in sheet for cell in row}
    csv = pd.read_csv(io.StringIO(lifetable(cantons).stdout)).query("age == 0")
    summary = list(book["Resumen"].values)[3 : 3 + len(NAMES)]
    assert [row[0].strip() for row in summary] == list(csv["canton"])
    assert [row[1] for row in summary] == pytest.approx(list(csv["ex"]))
    assert [row[0] for row in book["Limón"].values][3:7] == ["0", "1–4", "5–44", "45 y más"]


def test_sheets_get_names_that_excel_accepts():
    names = ["a/b", "a:b", "History", "x" * 40, "X" * 40, "'", "Index"]
    sheets = [Sheet(name, name, ["h"], [["c"]]) for name in names]
    book = openpyxl.load_workbook(io.BytesIO(workbook(sheets, "Index")))
    assert len({name.lower() for name in book.sheetnames} - {"history"}) == len(names) + 1
    assert [row[:2] for row in book["Index"].values][2:] == list(
        zip(book.sheetnames[1:], names, strict=True)
    )


def test_markdown_latex_and_figures_keep_names_as_text(cantons):
    page = MarkdownIt("commonmark").enable("table").render(written(cantons, "md").decode())
    assert [name for name in NAMES if f"Life table: {name}" not in visible(page)] == []
    latex = written(cantons, "tex").decode()
    assert latex.count(r"\caption{Life table: ") == len(NAMES)
    assert r"\input" not in latex
    labels = "\n".join(ElementTree.fromstring(written(cantons, "svg")).itertext())
    assert [name for name in NAMES if f". {name}" not in labels] == []


def test_notices_and_settings_reach_the_document_in_its_language(cantons):
    text = written(cantons, "md", "--lang", "es", "--closure", "20", "--interval", "0.9").decode()
    assert "| cantons.csv: el intervalo" in text
    assert "the interval" not in text
    assert "| --closure | 20.0 |" in text
    assert "| archivo | cantons.csv |" in text


def test_a_terminal_gets_tables_or_a_summary_and_another_name_gets_csv(cantons, monkeypatch):
    assert written(cantons, "txt") == lifetable(cantons, "--lang", "es").stdout_bytes
    monkeypatch.setattr(lifetable_output, "_is_terminal", lambda: True)
    assert len(re.findall(r"(?m) \d\d\.\d\d$", lifetable(cantons).stdout)) == len(NAMES)
    assert re.search(r"(?m)^1–4 +4 +0\.\d{6} ", lifetable(EXAMPLES / "census-deaths.csv").stdout)


def test_years_pooled_narrow_the_interval_and_change_nothing_else():
    def tables(*options):
        done = lifetable(EXAMPLES / "census-deaths.csv", "--interval", "0.95", *options)
        return pd.read_csv(io.StringIO(done.stdout))

    one, three = tables(), tables("--years-pooled", "3")
    pd.testing.assert_frame_equal(one.iloc[:, :-2], three.iloc[:, :-2], rtol=1e-8)
    ratio = (one["ex_upper"] - one["ex"]) / (three["ex_upper"] - three["ex"])
    assert list(ratio) == pytest.approx([3**0.5] * len(one), rel=1e-6)


def test_a_table_that_stops_short_is_not_said_to_give_life_expectancy(tmp_path):
    rows = "".join(f"{c},{a},{d},90000\n" for c in "AB" for a, d in [("1-4", 30), ("5-14", 40)])
    (file := tmp_path / "young.csv").write_text("canton,age,deaths,population\n" + rows)
    text = written(file, "md").decode()
    assert text.startswith("**Years lived between ages 1 and 15**")
    assert text.count("Where the data stop at age 15") >= 2  # under the summary and the table
    assert text.count("| 5–14 |") == len(re.findall(r"\| [AB] \| 13\.\d\d \|", text)) == 2


def test_without_the_extra_the_message_says_what_to_install(cantons, monkeypatch):
    monkeypatch.setattr(documents, "find_spec", lambda name: None)
    done = lifetable(cantons, "-o", cantons.with_name("out.pdf"))
    assert (done.exit_code, "pip install pypandoc-binary typst" in done.stderr) == (2, True)
    assert list(cantons.parent.iterdir()) == [cantons]
    with pytest.raises(InputError, match="Did you mean docx"):
        documents.read_formats("pdf,doc")


def test_each_quantity_gets_its_own_digits():
    frame = pd.DataFrame(
        {"measure": ["q2", "e0"], "estimate": [0.0790202, 62.9379], "se": [0.0126, 1.432]}
    )
    rows = layout.for_print(sheet_from_frame(frame, ""), frame, EN).rows
    assert [list(map(str, row[1:])) for row in rows] == [["0.07902", "0.01260"], ["62.94", "1.43"]]


@pytest.mark.filterwarnings("ignore:.*the open age is too low")
def test_an_exact_age_is_not_called_a_group():
    frame = life_table([0, 1, 5], mx=[0.02, 0.001, 0.02])
    for columns, ages in ((list(frame), ["0", "1–4", "5 y más"]), (["age", "ex"], ["0", "1", "5"])):
        sheet = layout.for_print(sheet_from_frame(frame[columns], ""), frame[columns], ES)
        assert [str(row[0]) for row in sheet.rows] == ages


def test_a_table_too_wide_for_the_page_is_continued_and_loses_no_column():
    headings = ["canton", *map(str, range(30))]
    bands = list(pages.bands(Sheet("", "t", headings, [["x", *[Number(1234567, 0)] * 30]])))
    assert [name for band in bands for name in band.headings[1:]] == headings[1:]
    for band in bands:
        size, widths = pages.measure(band)
        assert (band.headings[0], size >= 7, round(sum(widths)) <= pages.LINE) == (
            "canton",
            True,
            True,
        )


def test_82_areas_are_ranked_in_their_latest_year_and_followed_over_the_years():
    rows = [
        (f"c{i}", year, 0, 70 + (i if year == 2020 else -i) / 10)
        for i in range(82)
        for year in (2020, 2010)
    ]
    frame = pd.DataFrame(rows, columns=["canton", "year", "age", "ex"])
    frame = frame.assign(ex_lower=frame["ex"] - 1, ex_upper=frame["ex"] + 1)
    areas = Expectancies(frame, ["canton", "year"], EN, 0.95)
    figures = dict(areas.figures(lambda title, note, **options: theme.figure(title, **options)))
    names = [label.get_text() for ax in figures["ranking"].axes for label in ax.get_yticklabels()]
    assert names == [f"{82 - i}. c{i}" for i in reversed(range(82))]
    assert list(figures["ranking"].axes[0].collections[0].get_segments()[0][:, 0]) == pytest.approx(
        [77.1, 79.1]
    )
    assert list(figures["trend"].axes[0].lines[-1].get_ydata()) == pytest.approx([65.95, 74.05])
    assert "from **70.00 years** in c0 to **78.10** in c81" in areas.sentences()[0].markdown()


def test_two_areas_that_tie_are_both_named():
    frame = pd.DataFrame({"canton": ["A", "B"], "age": 0, "ex": 70.0})
    (sentence,) = Expectancies(frame, ["canton"], EN).sentences()
    assert "from 70.00 years in A to 70.00 in B" in sentence.plain()


def test_the_key_to_the_causes_stands_under_the_tables_that_need_it(run_notebook):
    sheets = (
        run_notebook("causes-1960-1970", figures=False, lang="es", draws=100)
        .variables["study"]
        ._sheets
    )
    assert "II, cáncer" in sheets["gains"].footer
    assert "II, cáncer" in sheets["cuadro-09"].footer
    assert "cáncer" not in sheets["life-tables"].footer


def test_a_templates_report_has_its_answer_first_and_every_notice(run_notebook):
    run = run_notebook("indirect", figures=False, draws=100)
    executed = nbformat.from_dict(run.variables["__notebook__"])
    report = of_notebook.document(executed, "indirect", run.record, {})
    prose = [block.markdown for block in report.blocks if isinstance(block, Prose)]
    about = f"Data: children.csv, orphanhood.csv · Notices in this report: {len(run.notices)}"
    assert prose[:2] == [about, "## The answer"]
    assert prose[2].startswith("Life expectancy at birth in")
    assert len([text for text in prose if text.startswith("> **Notice")]) == len(run.notices) > 0
    assert not re.search("run all the cells|Saved the tables|import ", "\n".join(prose))


def test_a_report_gets_its_tables_as_sheets_and_not_from_their_html(tmp_path, monkeypatch):
    monkeypatch.setenv("TABLAS_REPORT", "1")
    sources = [
        "import pandas as pd\nfrom cr_mortality.notebook import Notebook\n"
        "run = Notebook('mine', globals())",
        "frame = pd.DataFrame({'canton': ['</td><td>', '1.01'], 'ex': [71.256, 80.0]})",
        "run.show(frame, '<b>Mine')",
        "frame.set_index(['canton', pd.Index(['a', 'a'], name='kind')])",
    ]
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "mine.ipynb")
    executed = execute(tmp_path, "mine", notebook=tmp_path / "mine.ipynb")["__notebook__"]
    report = of_notebook.document(executed, "mine", {}, {})
    shown, own, _ = (block for block in report.blocks if isinstance(block, Sheet))
    assert (shown.title, shown.rows[0]) == ("<b>Mine", ["</td><td>", Number(71.256, 2)])
    assert (own.headings, own.texts()[1]) == (["canton", "kind", "ex"], ["1.01", "a", "80.00"])
    assert b'"sheet"' not in normalise(executed)


def test_a_long_workbook_holds_what_a_short_one_does(monkeypatch):
    sheets = [Sheet("t", "=Title", ["name", "ex"], [[n, Number(1.25, 1)] for n in NAMES], "Source")]
    books = [workbook(sheets, "Index")]
    monkeypatch.setattr("cr_mortality.output.tables.workbook._LONG", 0)
    books.append(workbook(sheets, "Index"))
    short, long = ([list(s.values) for s in openpyxl.load_workbook(io.BytesIO(b))] for b in books)
    assert books[0] != books[1]
    assert long == short


def test_a_sheet_too_long_for_excel_is_left_out_under_a_notice():
    sheets = [Sheet("long", "", ["h"], [["c"]] * 1_048_572), Sheet("short", "", ["h"], [["c"]])]
    with pytest.warns(Notice, match="leaves out long, whose 1,048,572 rows"):
        book = openpyxl.load_workbook(io.BytesIO(workbook(sheets)))
    assert book.sheetnames == ["short"]


@pytest.mark.slow
@pytest.mark.notebook
def test_the_manual_leads_from_a_spreadsheet_to_spanish_word_reports(copy):
    page = (ROOT / "docs" / "reports.md").read_text(encoding="utf-8")
    for command in re.findall(r"(?m)^tablas (.*)", page):
        done = tablas_process(*shlex.split(command), cwd=copy)
        assert (done.returncode, "No translation" in done.stderr) == (0, False), done.stderr
    text = paragraphs((copy / "informe.docx").read_bytes())
    assert text[0] == "Mortalidad por cantón"
    assert text[1].startswith("Esperanza de vida al nacer (mujeres): entre ")
    assert text.count("85 y más") == 24
    assert not re.findall(r"\b(the|of|and|age|years|male|female)\b", " ".join(text))

    folder, path = copy / "runs" / "informe", "reports/adjust-census.docx"
    record = run_record.read_record(folder, "adjust-census")
    assert path in record["outputs"]
    assert run_record.is_whole(folder, record)
    text = paragraphs((folder / path).read_bytes())
    assert text[1].startswith("Datos: cantones.xlsx")
    assert text[3] == done.stdout.splitlines()[0]
    assert text[3].startswith("Esperanza de vida al nacer (ambos sexos): entre ")
    assert text[5] == "[figure]"
    assert text.count("85 y más") == 36
    assert "death_omission" in text


@pytest.mark.slow
@pytest.mark.notebook
def test_a_batch_adds_a_report_that_is_newly_asked_for(toy):
    (toy / "plan.csv").write_text(
        "study,name,place,report\ntoy,a,=Limón,\ntoy,b,004,none\n", "utf-8"
    )

    def batch(*options):
        done = tablas_process("batch", "plan.csv", "--out", "out", *options, cwd=toy)
        assert done.returncode == 0, done.stderr
        return done.stderr

    batch()
    assert "1 up to date, 1 to do" in batch("--report", "html")
    assert "2 up to date" in batch("--report", "html")
    assert [path for path in snapshot(toy / "out") if "reports" in path] == ["a/reports/toy.html"]
    assert (
        "reports/toy.html" in json.loads((toy / "out/a/records/toy.json").read_bytes())["outputs"]
    )
    sheet = openpyxl.load_workbook(toy / "out" / "summary.xlsx").active
    columns = {column[2].value: column[3:5] for column in sheet.columns}
    assert [(cell.value, cell.data_type) for cell in columns["place"]] == [
        ("=Limón", "s"),
        ("004", "s"),
    ]
    e0 = pd.read_csv(toy / "out" / "summary.csv")["e0"]
    assert [cell.value for cell in columns["e0"]] == pytest.approx(list(e0))
