"""What a notebook shows: whole tables, generated sentences, notices and figures."""

import base64
import warnings
from html import escape
from string import Formatter
from typing import Any

from IPython.core.getipython import get_ipython
from IPython.display import display

from analysis.errors import Notice
from analysis.files.exports import escape_markdown
from analysis.files.sheets import Sheet

_SCROLL_ROWS = 32


def show_sheet(sheet: Sheet) -> None:
    """Display every row of a table, so that a reader and nbval both see its middle."""
    numeric = sheet.numeric()
    texts = [sheet.headings, *([str(cell) for cell in row] for row in sheet.rows)]
    widths = [min(max(map(len, column)), 40) for column in zip(*texts, strict=True)]
    plain = [
        "  ".join(
            text.rjust(width) if right else text.ljust(width)
            for text, width, right in zip(row, widths, numeric, strict=True)
        ).rstrip()
        for row in texts
    ]
    aligns = ["" if right else ' style="text-align:left"' for right in numeric]
    head, *body = [
        "".join(f"<{tag}{a}>{escape(text)}</{tag}>" for text, a in zip(row, aligns, strict=True))
        for tag, row in zip(["th", *["td"] * len(sheet.rows)], texts, strict=True)
    ]
    height = ";max-height:34em" if len(body) > _SCROLL_ROWS else ""
    html = (
        f'<div class="mathjax_ignore"><p><b>{escape(sheet.title)}</b></p>'
        f'<div style="overflow:auto{height}"><table class="dataframe">\n'
        f"<thead><tr>{head}</tr></thead><tbody>\n"
        + "".join(f"<tr>{row}</tr>\n" for row in body)
        + "</tbody></table></div></div>"
    )
    display({"text/plain": "\n".join([sheet.title, *plain]), "text/html": html}, raw=True)


class _Escaping(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return escape_markdown(super().format_field(value, format_spec))


def say(template: str, /, **values: Any) -> None:
    """Display a Markdown `template` filled with `values`, which stay plain text."""
    plain, marked = template.format(**values), _Escaping().format(template, **values)
    display({"text/plain": plain, "text/markdown": marked}, raw=True)


def show_image(png: bytes, name: str, description: str) -> None:
    """Display a figure. Its `name` lets the site offer the files for download."""
    data = {"image/png": base64.b64encode(png).decode(), "text/plain": f"{name}: {description}"}
    display(data, raw=True, metadata={"figure": name})


def show_notices() -> None:
    """From now on, display each `Notice` once under its cell, without file and line."""
    usual = getattr(warnings.showwarning, "usual", warnings.showwarning)
    shown = set()

    def show(message: Warning | str, category: type[Warning], *where: Any, **named: Any) -> None:
        key = (getattr(get_ipython(), "execution_count", 0), str(message))
        if not issubclass(category, Notice):
            usual(message, category, *where, **named)
        elif key not in shown:
            shown.add(key)
            marked = f"> **Notice:** {escape_markdown(str(message))}"
            data = {"text/plain": f"Notice: {message}", "text/markdown": marked}
            display(data, raw=True, metadata={"notice": True})

    show.usual = usual  # type: ignore[attr-defined]
    warnings.showwarning = show
    warnings.simplefilter("always", Notice)
