"""A sheet as LaTeX, with the package booktabs."""

import re
import textwrap
from collections.abc import Sequence
from functools import lru_cache

from cr_mortality.output.tables.sheet import Sheet, printable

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


def _escape_latex(text: str) -> str:
    return re.sub("-(?=-)", "-{}", printable(text).translate(_LATEX_TABLE))


def latex(sheet: Sheet) -> str:
    """Return a booktabs table for each group: floats if they are short, or else longtables."""
    if len(sheet.rows) > _PAGE_ROWS:
        return latex_tables(sheet.parts())
    tables = (_float(part) for part in sheet.parts())
    return "% Needs \\usepackage{booktabs,graphicx}\n" + "\n".join(tables)


def latex_tables(sheets: Sequence[Sheet]) -> str:
    """Return a longtable for each sheet. Any number of them may follow one another."""
    tables = (_longtable(sheet) for sheet in sheets)
    return "% Needs \\usepackage{booktabs,longtable}\n" + "\n".join(tables)


def _latex_cell(text: str) -> str:
    return text if _DIGITS.fullmatch(text) else _escape_cell(text)


@lru_cache(maxsize=1024)  # a long table repeats its labels
def _escape_cell(text: str) -> str:
    return re.sub(r"^-(?=\d)", "$-$", _escape_latex(text))


def _latex_row(cells: Sequence[str]) -> str:
    return " & ".join(map(_latex_cell, cells)) + r" \\"


def _float(sheet: Sheet) -> str:
    """Return a table that is shrunk to the line if it is wider."""
    align = "".join("r" if numeric else "l" for numeric in sheet.numeric())
    footer = _escape_latex(sheet.footer)
    lines = [
        r"\begin{table}[htbp]\centering",
        rf"\caption{{{_escape_latex(sheet.title)}}}\smallskip",
        r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
        *(rf"\begin{{tabular}}{{{align}}}", r"\toprule", _latex_row(sheet.headings), r"\midrule"),
        *map(_latex_row, sheet.texts()),
        *(r"\bottomrule", r"\end{tabular}}", rf"\par\smallskip{{\footnotesize {footer}\par}}"),
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _longtable(sheet: Sheet) -> str:
    """Return a table that breaks across pages. Headings and long texts wrap to keep it narrow."""
    numeric, rows = sheet.numeric(), sheet.texts()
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
    unbroken = "*" if len(rows) <= _PAGE_ROWS else ""
    lines = [
        rf"{{{size}\setlength{{\tabcolsep}}{{2pt}}\begin{{longtable}}{{{align}}}",
        rf"\caption{{{_escape_latex(sheet.title)}}} \\",
        *(*rules, r"\endfirsthead", *rules, r"\endhead"),
        *(_latex_row(row) + unbroken for row in rows),
        *(r"\bottomrule", r"\end{longtable}", rf"\noindent {_escape_latex(sheet.footer)}\par}}"),
    ]
    return "\n".join(lines) + "\n"
