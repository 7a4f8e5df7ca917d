"""A workbook's bytes to the grid of one sheet."""

import io
from typing import Any

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.reading import extents, names
from cr_mortality.reading.delimited import FindHeader
from cr_mortality.reading.shapes import Grid, letter
from cr_mortality.reading.source import Source, listing, quote
from cr_mortality.reading.words import fold

MAX_SHEET_CELLS = 50_000_000
_MOST_CELLS_A_VALUE = 20


def load(
    data: bytes,
    sheet: str | int | None,
    find_header: FindHeader,
    source: Source,
) -> Grid:
    """Read the sheet asked for, or else the only visible one in which a header is found."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        large = extents.large_sheets(data) if data.startswith(b"PK") else {}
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
        raise source.error(
            f"it cannot be read as a workbook ({error}). It may be damaged or protected by a "
            "password. Save the table as CSV or xlsx."
        ) from None
    source.sheets = book.sheet_names
    filled = [name for name, cells in grids.items() if cells.size]
    tables = [name for name in filled if find_header(grids[name])]
    for why in unread.values():
        if not tables:
            raise source.error(why)
        source.note(f"one sheet was not read: {why}")
    if not filled:
        raise source.error("the sheet is empty.")
    tables = tables or filled
    if len(tables) > 1:
        raise source.error(
            f"it has the sheets {listing(tables, 12)}. Set the option sheet to one, or to two: "
            "the deaths' and then the population's.",
            sheet=_likeliest(tables),
        )
    if sheet is None and len(filled) > 1:
        source.note(f"read the sheet {quote(tables[0])}, the only one with a column of ages.")
    if len(book.sheet_names) == 1:
        return Grid(grids[tables[0]])
    source.name += f", sheet {quote(tables[0])}"
    return Grid(grids[tables[0]], sheet=tables[0])


def _likeliest(sheets: list[str]) -> str | list[str]:
    """The sheets named after deaths and population, or else the first."""
    named = {names.measure_in(sheet): sheet for sheet in reversed(sheets)}
    if "deaths" in named and "population" in named:
        return [named["deaths"], named["population"]]
    return sheets[0]


def _too_large(name: str, extent: extents.Extent | None) -> str | None:
    """calamine holds a sheet as a full rectangle, so one far-off cell would exhaust memory."""
    if extent is None:
        return None
    allowed = min(MAX_SHEET_CELLS, max(extents.SMALL, _MOST_CELLS_A_VALUE * extent.filled))
    if extent.height * extent.width <= allowed:
        return None
    return (
        f"the sheet {quote(name)} reaches row {extent.height:,} and column "
        f"{letter(extent.width - 1)} with {extent.filled:,} values, over the limit of {allowed:,} "
        "cells. Delete any stray cell, or copy the table alone to a new workbook."
    )


def _check_extent(height: int, width: int, source: Source) -> None:
    if height * width > MAX_SHEET_CELLS:
        raise source.error(
            f"a sheet spans {height:,} rows by {width:,} columns, over the limit of "
            f"{MAX_SHEET_CELLS:,} cells. Copy the table alone to a new workbook."
        )


def _sheet_name(sheets: list[str], sheet: str | int, source: Source) -> str:
    """A name wins over a position, since sheets are often named after years."""
    wanted = str(sheet)
    if wanted in sheets:
        return wanted
    by_position = {str(number): name for number, name in enumerate(sheets, 1)}
    found = (by_position | {fold(name): name for name in sheets}).get(fold(wanted))
    if found is None:
        raise source.error(
            f"it has no sheet {quote(sheet)}. Set the option sheet to one of {listing(sheets, 12)}."
        )
    return found


def _cells(sheet: Any, source: Source) -> np.ndarray:
    if sheet.end is None:
        return np.empty((0, 0), dtype=object)
    _check_extent(sheet.end[0] + 1, sheet.end[1] + 1, source)
    return np.array(sheet.to_python(skip_empty_area=False), dtype=object)
