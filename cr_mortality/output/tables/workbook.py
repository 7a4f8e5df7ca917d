"""Sheets as an Excel workbook."""

import re
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import cache
from io import BytesIO
from itertools import pairwise
from typing import Any

import xlsxwriter

from cr_mortality.errors import notify
from cr_mortality.i18n import Message
from cr_mortality.output.tables.sheet import Number, Sheet, printable

_MOST_ROWS = 1_048_571  # Excel's, less those of the title, the headings and the source
_LONG = 20_000  # rows
_MANY = 100  # sheets, each of which would hold a file open


def workbook(sheets: Sequence[Sheet], index: str = "") -> bytes:
    """Return an xlsx file with a sheet for each table. Numbers keep their full precision.

    With `index`, a first sheet of that name links to the others.
    """
    for sheet in sheets:
        if len(sheet.rows) > _MOST_ROWS:
            notify(
                Message(
                    "The workbook leaves out {name}, whose {count:,} rows are more than Excel "
                    "takes. Its CSV file is whole.",
                    name=sheet.name,
                    count=len(sheet.rows),
                )
            )
    sheets = [sheet for sheet in sheets if len(sheet.rows) <= _MOST_ROWS]
    first, *tabs = _tabs([index or "index", *(sheet.tab or sheet.name for sheet in sheets)])
    buffer = BytesIO()
    # A long workbook goes out row by row through a temporary file, and not through memory.
    is_long = sum(len(sheet.rows) for sheet in sheets) > _LONG and len(sheets) < _MANY
    with xlsxwriter.Workbook(buffer, {"constant_memory" if is_long else "in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same bytes on every run
        style = cache(lambda **properties: book.add_format(properties))
        if index:
            page = book.add_worksheet(first)
            page.write_string(0, 0, index, style(bold=True, font_size=12))
            for i, (tab, sheet) in enumerate(zip(tabs, sheets, strict=True), 2):
                page.write_url(i, 0, f"internal:'{tab}'!A1", string=_literal(tab))
                page.write_string(i, 1, _literal(sheet.title), style(text_wrap=True))
            page.set_column(0, 0, 33)
            page.set_column(1, 1, 90)
            page.hide_gridlines(2)
            page.fit_to_pages(1, 0)
        for tab, sheet in zip(tabs, sheets, strict=True):
            _fill(book.add_worksheet(tab), sheet, style)
    return buffer.getvalue()


def _tabs(names: Sequence[str]) -> list[str]:
    """Return a different name for each sheet, within Excel's rules."""
    tabs: dict[str, str] = {}
    for name in names:
        whole = " ".join(re.sub(r"[][:*?/\\'!]", " ", printable(name)).split()) or "-"
        tab = whole if len(whole) <= 31 else f"{whole[:18]}…{whole[-12:]}"
        count = 1
        while tab.casefold() in tabs or tab.casefold() == "history":  # Excel keeps that one
            count += 1
            tab = f"{whole[:24]} ({count})"
        tabs[tab.casefold()] = tab
    return list(tabs.values())


def _literal(text: str) -> str:
    """XlsxWriter takes a text between <r> and </r> for its own XML, unless a space follows."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _fill(page: Any, sheet: Sheet, style: Callable[..., Any]) -> None:
    """Write, from the top, the title in row 1, the headings in row 3, the table and its source."""
    widths = []
    for j, heading in enumerate(sheet.headings):
        words = [str(row[j]) for row in sheet.rows[:500]] + heading.split()
        widths.append(min(max([9, len(heading) // 3, *map(len, words)]) + 3, 70))
        page.set_column(j, j, widths[j])

    def write_across(i: int, text: str, per_line: float, **look: Any) -> None:
        wrapped = style(text_wrap=True, valign="top", **look)
        page.set_row(i, 17 * (1 + int(len(text) / (sum(widths) * per_line))))
        if len(widths) > 1:
            page.merge_range(i, 0, i, len(widths) - 1, "", wrapped)
        page.write_string(i, 0, _literal(text), wrapped)

    write_across(0, sheet.title, 0.8, bold=True, font_size=12)
    lines = [len(text) // (width - 3) for text, width in zip(sheet.headings, widths, strict=True)]
    page.set_row(2, 15 * (1 + max(lines, default=0)) + 3)
    for j, (heading, numeric) in enumerate(zip(sheet.headings, sheet.numeric(), strict=True)):
        align = "right" if numeric else "left"
        look = style(bold=True, top=1, bottom=1, bg_color="#E8F0F6", text_wrap=True, align=align)
        page.write_string(2, j, _literal(heading), look)
    _write_rows(page, sheet, style)
    write_across(len(sheet.rows) + 4, sheet.footer, 1, font_size=9)

    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})  # labels, such as the age 0
    page.freeze_panes(3, 1)
    page.hide_gridlines(2)
    if sum(widths) > 110:
        page.set_landscape()
    page.fit_to_pages(1, 0)
    page.repeat_rows(2)


def _write_rows(page: Any, sheet: Sheet, style: Callable[..., Any]) -> None:
    """Write the table from row 4. Each group starts under a rule, and on a new page."""

    @cache
    def number_style(decimals: int, grouped: bool, rule: int) -> Any:
        pattern = f"{'#,##0' if grouped else '0'}.{'0' * decimals}".rstrip(".")
        return style(num_format=pattern, top=rule)

    groups = [row[: sheet.keys] for row in sheet.rows]
    starts = {i for i, (above, group) in enumerate(pairwise(groups), 4) if group != above}
    page.set_h_pagebreaks(sorted(starts))
    for i, row in enumerate(sheet.rows, 3):
        rule = int(i in starts)
        for j, cell in enumerate(row):
            if isinstance(cell, Number):
                page.write_number(i, j, cell.value, number_style(cell.decimals, cell.grouped, rule))
            elif cell:
                page.write_string(i, j, _literal(cell), style(text_wrap=len(cell) > 67, top=rule))
