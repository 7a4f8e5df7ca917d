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
from cr_mortality.output.sheets import Number, Sheet, printable

_MOST_ROWS = 1_048_571  # Excel's, less those of the title, the headings and the source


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
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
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
    """Write the title in row 1, the headings in row 3, the table, and the source below it."""
    total, tallest = 0, 1
    for j, (heading, numeric) in enumerate(zip(sheet.headings, sheet.numeric(), strict=True)):
        words = [str(row[j]) for row in sheet.rows[:500]] + heading.split()
        width = min(max([9, len(heading) // 3, *map(len, words)]) + 3, 70)
        total, tallest = total + width, max(tallest, 1 + len(heading) // (width - 3))
        page.set_column(j, j, width)
        align = "right" if numeric else "left"
        look = style(bold=True, top=1, bottom=1, bg_color="#E8F0F6", text_wrap=True, align=align)
        page.write_string(2, j, _literal(heading), look)
    page.set_row(2, 15 * tallest + 3)
    groups = [row[: sheet.keys] for row in sheet.rows]
    starts = {i for i, (above, group) in enumerate(pairwise(groups), 4) if group != above}
    page.set_h_pagebreaks(sorted(starts))  # a page for each group
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})  # labels, such as the age 0
    for i, row in enumerate(sheet.rows, 3):
        rule = int(i in starts)
        for j, cell in enumerate(row):
            if isinstance(cell, Number):
                pattern = f"{'#,##0' if cell.grouped else '0'}.{'0' * cell.decimals}".rstrip(".")
                page.write_number(i, j, cell.value, style(num_format=pattern, top=rule))
            elif cell:
                page.write_string(i, j, _literal(cell), style(text_wrap=len(cell) > 67, top=rule))
    last = len(sheet.headings) - 1
    for i, text, look, per_line in (
        (0, sheet.title, style(bold=True, font_size=12, text_wrap=True, valign="top"), 0.8),
        (len(sheet.rows) + 4, sheet.footer, style(font_size=9, text_wrap=True, valign="top"), 1),
    ):
        if last:
            page.merge_range(i, 0, i, last, "", look)
        page.write_string(i, 0, _literal(text), look)
        page.set_row(i, 17 * (1 + int(len(text) / (total * per_line))))
    page.freeze_panes(3, 1)
    page.hide_gridlines(2)
    if total > 110:
        page.set_landscape()
    page.fit_to_pages(1, 0)
    page.repeat_rows(2)
