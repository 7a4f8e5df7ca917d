"""A workbook's bytes to the grid of one sheet."""

import io
import re
import struct
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import IO, Any, NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.reading import lexicon
from cr_mortality.reading.advice import Choice
from cr_mortality.reading.delimited import FindHeader, check_size
from cr_mortality.reading.numbers import is_error
from cr_mortality.reading.shapes import Grid, column_index
from cr_mortality.reading.source import Source, letter, listing, quote
from cr_mortality.reading.words import fold

MAX_SHEET_CELLS = 50_000_000
_MOST_CELLS_A_VALUE = 20
_SMALL = 2_000_000  # cells in a rectangle that is cheap to hold, however empty

_DIMENSION = re.compile(rb'dimension ref="\w+:([A-Z]+)(\d+)"')
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d+)"[^>]*(?<!/)><(?!/)')
_ERROR_CELL = re.compile(
    rb'<(?:\w+:)?c (?=[^>]*\bt="e")[^>]*?\br="([A-Z]+)(\d+)"[^>]*>[^#]*?(#[^<]+)'
)
# In xls: the record that opens a sheet, and those of an error, typed or from a formula.
_XLS_SHEET = re.compile(rb"\x09\x08[\x08\x10]\0\0[\x05\x06][\x10\x20\x40]\0")
_XLS_CODES = {b"\0": "#NULL!", b"\x07": "#DIV/0!", b"\x0f": "#VALUE!", b"\x17": "#REF!"}
_XLS_CODES |= {b"\x1d": "#NAME?", b"\x24": "#NUM!", b"\x2a": "#N/A"}
_XLS_ERROR = re.compile(
    rb"(?s)\x05\x02\x08\0(....)..([%b])\x01|\x06\0..(....)..\x02.([%b])...\xff\xff"
    % ((b"".join(_XLS_CODES),) * 2)
)
_CHUNK = 2**22


class Extent(NamedTuple):
    """From A1 to the last row and column with a value, and how many cells have one."""

    height: int
    width: int
    filled: int


def load(data: bytes, sheet: str | int | None, find_header: FindHeader, source: Source) -> Grid:
    """Read the sheet asked for, or else the only visible one in which a header is found."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        large = _large_sheets(data) if data.startswith(b"PK") else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        if sheet is None:
            tabs = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        else:
            tabs = [_sheet_name(book.sheet_names, sheet, source)]
        unread = {name: why for name in tabs if (why := _too_large(name, large.get(name)))}
        grids = {
            name: _cells(book.get_sheet_by_name(name), source)
            for name in tabs
            if name not in unread
        }
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a damaged file can make calamine panic, which is no Exception
        raise source.damaged(error) from None
    source.sheets = book.sheet_names
    filled = [name for name, cells in grids.items() if cells.size]
    tables = [name for name in filled if find_header(grids[name])]
    for why in unread.values():
        if not tables:
            raise source.error(why)
        source.note(Message("one sheet was not read: {why}", why=why))
    if not filled:
        raise source.error(Message("the sheet is empty."))
    tables = tables or filled
    if len(tables) > 1:
        cause = Message(
            "it has the sheets {sheets}. Set the option sheet to one, or to two: the deaths' and "
            "then the population's.",
            sheets=listing(tables, 12),
        )
        raise source.doubt(cause, _choices(tables), pick="first")
    if sheet is None and len(filled) > 1:
        only = quote(tables[0])
        source.note(
            Message("read the sheet {sheet}, the only one with a column of ages.", sheet=only)
        )
    if len(book.sheet_names) > 1:
        source.sheet = tables[0]
    cells = grids[tables[0]]
    try:  # calamine gives an error such as #REF! as a blank
        for row, column, text in _errors(data, tables[0], book.sheet_names.index(tables[0])):
            if row < cells.shape[0] and column < cells.shape[1] and not cells[row, column]:
                cells[row, column] = text
    except (ElementTree.ParseError, IndexError, ValueError) as error:
        raise source.damaged(error) from None
    return Grid(cells)


def _choices(sheets: list[str]) -> list[Choice]:
    """The sheets named after deaths and population together, and then each by itself."""
    named = {lexicon.measure_in(sheet): sheet for sheet in reversed(sheets)}
    pair = [named[name] for name in ("deaths", "population") if name in named]
    return [{"sheet": sheet} for sheet in ([pair] if len(pair) == 2 else []) + [*sheets[:8]]]


def _errors(data: bytes, name: str, number: int) -> Iterator[tuple[int, int, str]]:
    """The row, column and text of each error in the sheet `name`, at `number` from 0."""
    if not data.startswith(b"PK"):
        sheet = b"".join(_XLS_SHEET.split(data)[number + 1 : number + 2])
        for place, code, formula_place, formula_code in _XLS_ERROR.findall(sheet):
            row, column = struct.unpack("<HH", place or formula_place)
            yield row, column, _XLS_CODES[code or formula_code]
        return
    with ZipFile(io.BytesIO(data)) as archive:
        member = _members(archive).get(name, "content.xml")
        text = archive.read(member) if member in archive.namelist() else b""
    if member == "content.xml" and b">#" in text:
        yield from _ods_errors(ElementTree.fromstring(text).findall(".//{*}table")[number])
    for letters, digits, error in _ERROR_CELL.findall(text) if b't="e"' in text else ():
        yield int(digits) - 1, column_index(letters.decode()), error.decode(errors="replace")


def _ods_errors(sheet: ElementTree.Element) -> Iterator[tuple[int, int, str]]:
    def times(element: ElementTree.Element) -> int:
        return next((int(n) for key, n in element.items() if key.endswith("-repeated")), 1)

    row = 0
    for line in sheet.iterfind(".//{*}table-row"):
        column = 0
        for cell in line:
            if is_error(text := cell.findtext("{*}p", "")):
                for down, across in np.ndindex(min(times(line), 1000), min(times(cell), 1000)):
                    yield row + down, column + across, text
            column += times(cell)
        row += times(line)


def _too_large(name: str, extent: Extent | None) -> Message | None:
    """calamine holds a sheet as a full rectangle, so one far-off cell would exhaust memory."""
    if extent is None:
        return None
    allowed = min(MAX_SHEET_CELLS, max(_SMALL, _MOST_CELLS_A_VALUE * extent.filled))
    if extent.height * extent.width <= allowed:
        return None
    return Message(
        "the sheet {sheet} reaches row {height:,} and column {column} with {filled:,} values, "
        "over the limit of {allowed:,} cells. Delete any stray cell, or copy the table alone to a "
        "new workbook.",
        sheet=quote(name),
        height=extent.height,
        column=letter(extent.width - 1),
        filled=extent.filled,
        allowed=allowed,
    )


def _sheet_name(sheets: list[str], sheet: str | int, source: Source) -> str:
    """A name wins over a position, since sheets are often named after years."""
    wanted = str(sheet)
    if wanted in sheets:
        return wanted
    by_position = {str(number): name for number, name in enumerate(sheets, 1)}
    found = (by_position | {fold(name): name for name in sheets}).get(fold(wanted))
    if found is None:
        raise source.lacks("sheet", wanted, sheets)
    return found


def _cells(sheet: Any, source: Source) -> np.ndarray:
    if sheet.end is None:
        return np.empty((0, 0), dtype=object)
    check_size(sheet.end[0] + 1, sheet.end[1] + 1, source, MAX_SHEET_CELLS)
    return np.array(sheet.to_python(skip_empty_area=False), dtype=object)


def _large_sheets(data: bytes) -> dict[str, Extent]:
    """The extent, by name, of each sheet that does not declare itself small."""
    found = {}
    with ZipFile(io.BytesIO(data)) as archive:
        for name, member in _members(archive).items():
            with archive.open(member) as sheet:
                corner = _DIMENSION.search(sheet.read(4096))
            if not corner or int(corner[2]) * (column_index(corner[1].decode()) + 1) > _SMALL:
                with archive.open(member) as sheet:
                    found[name] = _measured(sheet)
    return found


def _members(archive: ZipFile) -> dict[str, str]:
    """The file that holds each sheet. An ods file has none."""
    book, links = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
    if not {book, links} <= set(archive.namelist()):
        return {}
    files = {PurePosixPath(n).name: n for n in archive.namelist() if "/worksheets/" in n}
    by_id = {
        link.get("Id"): files.get(PurePosixPath(link.get("Target", "")).name)
        for link in ElementTree.fromstring(archive.read(links))
    }
    return {
        sheet.get("name", ""): member
        for sheet in ElementTree.fromstring(archive.read(book)).iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and (member := by_id.get(value))
    }


def _measured(sheet: IO[bytes]) -> Extent:
    height, filled, rest = 0, 0, b""
    columns: set[bytes] = set()
    while chunk := sheet.read(_CHUNK):
        whole_rows, _, rest = (rest + chunk).rpartition(b"row>")
        if cells := _FILLED_CELL.findall(whole_rows):
            columns.update(column for column, _ in cells)
            height, filled = max(height, int(cells[-1][1])), filled + len(cells)
    width = max((column_index(column.decode()) + 1 for column in columns), default=0)
    return Extent(height, width, filled)
