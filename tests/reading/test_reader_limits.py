"""Small files that would take gigabytes as a rectangle, as data and as a plan."""

import io
import sys
import zipfile

import openpyxl
import pytest
from openpyxl.styles import Font
from support import tablas

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")

ROWS = {
    "data": [["age", "mx"], ["60-79", 0.02], ["80+", 0.125]],
    "plan": [["study", "draws"], ["no-such-study", 10]],
}
either_use = pytest.mark.parametrize("use", ROWS)


def run(use, path):
    command = (
        ["lifetable", path] if use == "data" else ["batch", path, "--out", path.parent / "out"]
    )
    return tablas(*command, memory=2**30)


def assert_read(use, done):
    if use == "data":
        assert done.returncode == 0, done.stderr
        assert float(done.stdout.splitlines()[-1].split(",")[-1]) == 8
    else:  # its row was reached, and no notebook need run to show it
        assert (done.returncode, "no-such-study" in done.stderr) == (2, True), done.stderr


def workbook(use):
    book = openpyxl.Workbook()
    for row in ROWS[use]:
        book.active.append(row)
    return book


def saved(book, write):
    book.save(stream := io.BytesIO())
    return write(stream.getvalue(), "book.xlsx")


@either_use
def test_a_row_of_two_million_commas(use, write):
    lines = [",".join(map(str, row)) for row in ROWS[use]]
    done = run(use, write("\n".join([*lines, "," * 2_000_000])))
    assert (done.returncode, "more than 20,000 cells" in done.stderr) == (2, True), done.stderr


@either_use
def test_a_stray_cell_is_located(use, write):
    book = workbook(use)
    book.active["AW1000001"] = "x"
    done = run(use, saved(book, write))
    assert (done.returncode, "row 1,000,001 and column AW" in done.stderr) == (2, True), done.stderr


@either_use
def test_formatted_empty_cells_do_not_count(use, write):
    book = workbook(use)
    for sheet in (book.active, book.create_sheet("notes")):
        sheet["XFD1048576"].font = Font(bold=True)
    done = run(use, saved(book, write))
    assert_read(use, done)
    assert "not read" not in done.stderr


@either_use
def test_a_stray_cell_on_another_sheet_only_gets_a_notice(use, write):
    book = workbook(use)
    book.create_sheet("notes")["AW1000001"] = "x"
    done = run(use, saved(book, write))
    assert_read(use, done)
    assert 'not read: the sheet "notes"' in done.stderr


def test_a_sheet_that_understates_its_size(write):
    """python-calamine before 0.11 aborts the process on this."""
    book = workbook("data")
    book.active["XFD1048576"] = "x"
    stream = io.BytesIO()
    with zipfile.ZipFile(saved(book, write)) as true, zipfile.ZipFile(stream, "w") as false:
        for name in true.namelist():
            false.writestr(name, true.read(name).replace(b"A1:XFD1048576", b"A1:B3"))
    done = run("data", write(stream.getvalue(), "book.xlsx"))
    assert (done.returncode, "limit" in done.stderr) == (2, True), done.stderr
