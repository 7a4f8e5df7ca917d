"""How far the sheets of an xlsx file reach, measured before calamine makes a rectangle of each."""

import io
import re
from pathlib import PurePosixPath
from typing import IO, NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

from cr_mortality.reading.shapes import column_index

SMALL = 2_000_000  # cells in a rectangle that is cheap to hold, however empty

_DIMENSION = re.compile(rb'dimension ref="\w+:([A-Z]+)(\d+)"')
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d+)"[^>]*(?<!/)><(?!/)')
_CHUNK = 2**22


class Extent(NamedTuple):
    """From A1 to the last row and column with a value, and how many cells have one."""

    height: int
    width: int
    filled: int


def large_sheets(data: bytes) -> dict[str, Extent]:
    """The extent, by name, of each sheet that does not declare itself small."""
    found = {}
    with ZipFile(io.BytesIO(data)) as archive:
        for name, member in _members(archive).items():
            with archive.open(member) as sheet:
                corner = _DIMENSION.search(sheet.read(4096))
            if not corner or int(corner[2]) * (column_index(corner[1].decode()) + 1) > SMALL:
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
