"""Tables for reports: a workbook, LaTeX and Markdown. Text stays text in each."""

import re
import textwrap
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import cache
from io import BytesIO
from itertools import pairwise
from typing import Any

import xlsxwriter

from cr_mortality.output.sheets import Number, Sheet, printable

_WORKBOOK_ROWS = 1_048_576
_PAGE_ROWS = 40  # a longer LaTeX table breaks across pages
_LATEX_LINE = 345  # points: the line of the class article, the narrowest in common use
_NARROW = 12  # characters in a text column that is never wrapped
_LATEX = {c: f"\\{c}" for c in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "\N{NO-BREAK SPACE}": r"\,",
    "−": "$-$",
    "′": "$'$",
    "≥": r"$\geq$",
    "≤": r"$\leq$",
    "≈": r"$\approx$",
    "α": r"$\alpha$",
    "β": r"$\beta$",
    "κ": r"$\kappa$",
    "λ": r"$\lambda$",
    "μ": r"$\mu$",
    "Σ": r"$\Sigma$",
    "Δ": r"$\Delta$",
    **{c: f"$_{i}$" for i, c in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}
_LATEX_TABLE = str.maketrans(_LATEX)
_DIGITS = re.compile(r"[0-9.,]*")  # most cells, which need no escaping


def escape_markdown(text: str) -> str:
    """Return `text` so that Markdown, and the maths and HTML within it, show it as it is."""
    if _DIGITS.fullmatch(text):
        return text
    escaped = re.sub(r"([\\`*_\[\]|~#])", r"\\\1", printable(text).replace("&", "&amp;"))
    escaped = escaped.replace("<", "&lt;").replace(">", "&gt;")
    return escaped.replace("$", "<span>&#36;</span>")


def _escape_latex(text: str) -> str:
    return re.sub("-(?=-)", "-{}", printable(text).translate(_LATEX_TABLE))


def _texts(sheet: Sheet, localise: Callable[[str], str]) -> list[list[str]]:
    return [[localise(str(c)) if isinstance(c, Number) else c for c in row] for row in sheet.rows]


def markdown(sheet: Sheet, localise: Callable[[str], str] = str) -> str:
    """Return each group's pipe table, with title and source. `localise` rewrites each number."""
    return "\n".join(_pipe_table(part, localise) for part in sheet.parts())


def _pipe_table(sheet: Sheet, localise: Callable[[str], str]) -> str:
    head, *body = [
        f"| {' | '.join(map(escape_markdown, row))} |"
        for row in (sheet.headings, *_texts(sheet, localise))
    ]
    rule = f"| {' | '.join('---:' if numeric else '---' for numeric in sheet.numeric())} |"
    title = sheet.title and f"**{escape_markdown(sheet.title)}**"
    parts = (title, "\n".join([head, rule, *body]), escape_markdown(sheet.footer))
    return "\n\n".join(filter(None, parts)) + "\n"


def latex(sheet: Sheet, localise: Callable[[str], str] = str) -> str:
    """Return a booktabs table for each group: floats if they are short, or else longtables."""
    if len(sheet.rows) > _PAGE_ROWS:
        return latex_tables(sheet.parts(), localise)
    tables = (_float(part, _texts(part, localise)) for part in sheet.parts())
    return "% Needs \\usepackage{booktabs,graphicx}\n" + "\n".join(tables)


def latex_tables(sheets: Sequence[Sheet], localise: Callable[[str], str] = str) -> str:
    """Return a longtable for each sheet. Any number of them may follow one another."""
    tables = (_longtable(sheet, _texts(sheet, localise)) for sheet in sheets)
    return "% Needs \\usepackage{booktabs,longtable}\n" + "\n".join(tables)


def _latex_cell(text: str) -> str:
    return text if _DIGITS.fullmatch(text) else re.sub(r"^-(?=\d)", "$-$", _escape_latex(text))


def _latex_row(cells: Sequence[str]) -> str:
    return " & ".join(map(_latex_cell, cells)) + r" \\"


def _float(sheet: Sheet, rows: list[list[str]]) -> str:
    """Return a table that is shrunk to the line if it is wider."""
    align = "".join("r" if numeric else "l" for numeric in sheet.numeric())
    footer = _escape_latex(sheet.footer)
    lines = [
        r"\begin{table}[htbp]\centering",
        rf"\caption{{{_escape_latex(sheet.title)}}}\smallskip",
        r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
        *(rf"\begin{{tabular}}{{{align}}}", r"\toprule", _latex_row(sheet.headings), r"\midrule"),
        *map(_latex_row, rows),
        *(r"\bottomrule", r"\end{tabular}}", rf"\par\smallskip{{\footnotesize {footer}\par}}"),
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _longtable(sheet: Sheet, rows: list[list[str]]) -> str:
    """Return a table that breaks across pages. Headings and long texts wrap to keep it narrow."""
    numeric = sheet.numeric()
    longest = [max((len(row[j]) for row in rows), default=0) for j in range(len(numeric))]
    headings = [
        textwrap.wrap(heading, max(cell, 8), break_long_words=False) or [""]
        for heading, cell in zip(sheet.headings, longest, strict=True)
    ]
    needs = [max(cell, *map(len, lines)) for cell, lines in zip(longest, headings, strict=True)]
    wraps = [not right and need > _NARROW for right, need in zip(numeric, needs, strict=True)]
    fixed = sum(need for need, wrap in zip(needs, wraps, strict=True) if not wrap)
    line = _LATEX_LINE - 4 * len(needs)  # without the gaps between columns
    fits = 4 * (fixed + _NARROW * sum(wraps)) <= line
    size, digit = (r"\scriptsize", 4) if fits else (r"\tiny", 3.4)  # a digit's width, in points
    share = max((line - digit * fixed) / max(sum(wraps), 1), digit * _NARROW / 2)
    align = "".join(
        rf"p{{{share / _LATEX_LINE:.2f}\linewidth}}"
        if wrap and digit * need > share
        else "lr"[right]
        for right, need, wrap in zip(numeric, needs, wraps, strict=True)
    )
    stacks = [r"\\".join(map(_escape_latex, lines)) for lines in headings]
    head = " & ".join(
        rf"\shortstack[{'lr'[right]}]{{{stack}}}" if lines[1:] else stack
        for stack, lines, right in zip(stacks, headings, numeric, strict=True)
    )
    rules = [r"\toprule", head + r" \\", r"\midrule"]
    unbroken = "*" * (len(rows) <= _PAGE_ROWS)
    lines = [
        rf"{{{size}\setlength{{\tabcolsep}}{{2pt}}\begin{{longtable}}{{{align}}}",
        rf"\caption{{{_escape_latex(sheet.title)}}} \\",
        *(*rules, r"\endfirsthead", *rules, r"\endhead"),
        *(_latex_row(row) + unbroken for row in rows),
        *(r"\bottomrule", r"\end{longtable}", rf"\noindent {_escape_latex(sheet.footer)}\par}}"),
    ]
    return "\n".join(lines) + "\n"


def workbook(sheets: Sequence[Sheet], index: str = "") -> bytes:
    """Return an xlsx file with a sheet for each table. Numbers keep their full precision.

    With `index`, a first sheet of that name links to the others.
    """
    sheets = [sheet for sheet in sheets if len(sheet.rows) + 5 <= _WORKBOOK_ROWS]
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
    return text + " " * (text.startswith("<r>") and text.endswith("</r>"))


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
                pattern = f"{'#,##' * cell.grouped}0.{'0' * cell.decimals}".rstrip(".")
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
