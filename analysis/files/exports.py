"""Tables for reports: a workbook, LaTeX and Markdown. Text stays text in each."""

import re
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import cache
from io import BytesIO
from typing import Any

import xlsxwriter

from analysis.files.sheets import Number, Sheet

_WORKBOOK_ROWS = 1_048_576
_PAGE_ROWS = 40  # a longer LaTeX table breaks across pages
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
    "\n": " ",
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


def escape_markdown(text: str) -> str:
    """Return `text` so that Markdown, and the maths and HTML within it, show it as it is."""
    escaped = re.sub(r"([\\`*_\[\]|~#])", r"\\\1", text.replace("&", "&amp;"))
    escaped = escaped.replace("<", "&lt;").replace(">", "&gt;").replace("\n", " ")
    return escaped.replace("$", "<span>&#36;</span>")


def _escape_latex(text: str) -> str:
    return text.translate(_LATEX_TABLE)


def _texts(sheet: Sheet, localise: Callable[[str], str]) -> list[list[str]]:
    return [[localise(str(c)) if isinstance(c, Number) else c for c in row] for row in sheet.rows]


def markdown(sheet: Sheet, localise: Callable[[str], str] = str) -> str:
    """Return a pipe table between its title and its source. `localise` rewrites each number."""
    head, *body = [
        f"| {' | '.join(map(escape_markdown, row))} |"
        for row in (sheet.headings, *_texts(sheet, localise))
    ]
    rule = f"| {' | '.join('---:' if numeric else '---' for numeric in sheet.numeric())} |"
    title = sheet.title and f"**{escape_markdown(sheet.title)}**"
    parts = (title, "\n".join([head, rule, *body]), escape_markdown(sheet.footer))
    return "\n\n".join(filter(None, parts)) + "\n"


def latex(sheet: Sheet, localise: Callable[[str], str] = str) -> str:
    """Return a booktabs table, shrunk to the line if it is wider, or a longtable if it is long."""
    head, *body = [
        " & ".join(re.sub(r"^-(?=\d)", "$-$", _escape_latex(cell)) for cell in row) + r" \\"
        for row in (sheet.headings, *_texts(sheet, localise))
    ]
    align = "".join("r" if numeric else "l" for numeric in sheet.numeric())
    caption, footer = rf"\caption{{{_escape_latex(sheet.title)}}}", _escape_latex(sheet.footer)
    if len(body) > _PAGE_ROWS:
        rules = [r"\toprule", head, r"\midrule"]
        lines = [
            r"% Needs \usepackage{booktabs,longtable}",
            rf"{{\scriptsize\setlength{{\tabcolsep}}{{3pt}}\begin{{longtable}}{{{align}}}",
            *(caption + r" \\", *rules, r"\endfirsthead", *rules, r"\endhead", *body),
            *(r"\bottomrule", r"\end{longtable}", rf"\noindent {footer}\par}}"),
        ]
    else:
        lines = [
            r"% Needs \usepackage{booktabs,graphicx}",
            *(r"\begin{table}[htbp]\centering", caption + r"\smallskip"),
            r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
            *(rf"\begin{{tabular}}{{{align}}}", r"\toprule", head, r"\midrule", *body),
            *(r"\bottomrule", r"\end{tabular}}", rf"\par\smallskip{{\footnotesize {footer}\par}}"),
            r"\end{table}",
        ]
    return "\n".join(lines) + "\n"


def workbook(sheets: Sequence[Sheet]) -> bytes:
    """Return an xlsx file with a sheet for each table. Numbers keep their full precision."""
    buffer = BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same bytes on every run
        style = cache(lambda **properties: book.add_format(properties))
        for sheet in sheets:
            if len(sheet.rows) + 5 <= _WORKBOOK_ROWS:
                _fill(book.add_worksheet(sheet.name[:31]), sheet, style)
    return buffer.getvalue()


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
        page.write_string(2, j, heading, look)
    page.set_row(2, 15 * tallest + 3)
    for i, row in enumerate(sheet.rows, 3):
        for j, cell in enumerate(row):
            if isinstance(cell, Number):
                pattern = f"{'#,##' * cell.grouped}0.{'0' * cell.decimals}".rstrip(".")
                page.write_number(i, j, cell.value, style(num_format=pattern))
            elif cell:
                page.write_string(i, j, cell, style(text_wrap=len(cell) > 67))
    last = len(sheet.headings) - 1
    for i, text, look, per_line in (
        (0, sheet.title, style(bold=True, font_size=12, text_wrap=True, valign="top"), 0.8),
        (len(sheet.rows) + 4, sheet.footer, style(font_size=9, text_wrap=True, valign="top"), 1),
    ):
        if last:
            page.merge_range(i, 0, i, last, "", look)
        page.write_string(i, 0, text, look)
        page.set_row(i, 17 * (1 + int(len(text) / (total * per_line))))
    page.freeze_panes(3, 1)
    page.hide_gridlines(2)
    if total > 110:
        page.set_landscape()
    page.fit_to_pages(1, 0)
    page.repeat_rows(2)
