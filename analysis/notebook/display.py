"""What a notebook shows: whole tables, generated sentences, notices and figures."""

import base64
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from html import escape
from string import Formatter
from typing import Any

from IPython.display import display

from analysis.errors import Notice
from analysis.files.exports import escape_markdown
from analysis.files.sheets import Sheet

_SCROLL_ROWS = 32

Output = dict[str, Any]  # an output of a cell, as a notebook's file holds it
_collectors: list[list[Output]] = []


def publish(data: dict[str, str], metadata: dict[str, Any] | None = None) -> None:
    """Display `data`, which has a text for each MIME type."""
    metadata = (_marks | (metadata or {})) or None
    if _collectors:
        output = {"output_type": "display_data", "data": data, "metadata": metadata or {}}
        _collectors[-1].append(output)
    else:
        display(data, raw=True, metadata=metadata)


_marks: dict[str, Any] = {}


@contextmanager
def marked(**marks: Any) -> Iterator[None]:
    """Add `marks` to the metadata of what is published. A report is laid out by them."""
    _marks.update(marks)
    try:
        yield
    finally:
        for name in marks:
            _marks.pop(name, None)


@contextmanager
def collected() -> Iterator[list[Output]]:
    """Keep what is published in a list, and display none of it."""
    _collectors.append([])
    try:
        yield _collectors[-1]
    finally:
        _collectors.pop()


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
    publish({"text/plain": "\n".join([sheet.title, *plain]), "text/html": html})


class _Escaping(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return escape_markdown(super().format_field(value, format_spec))


def say(template: str, /, **values: Any) -> None:
    """Display a Markdown `template` filled with `values`, which stay plain text."""
    plain, marked = template.format(**values), _Escaping().format(template, **values)
    publish({"text/plain": plain, "text/markdown": marked})


def show_image(png: bytes, name: str, description: str) -> None:
    """Display a figure. Its `name` lets the site offer the files for download."""
    data = {"image/png": base64.b64encode(png).decode(), "text/plain": f"{name}: {description}"}
    publish(data, {"figure": name})


def show_notice(message: str) -> None:
    """Display a notice. The runner finds it by its metadata, and prints it."""
    marked = f"> **Notice:** {escape_markdown(message)}"
    publish({"text/plain": f"Notice: {message}", "text/markdown": marked}, {"notice": True})


def send_notices(receive: Callable[[str], None]) -> None:
    """From now on, hand the text of each `Notice` to `receive`. Other warnings show as usual."""
    usual = getattr(warnings.showwarning, "usual", warnings.showwarning)

    def show(message: Warning | str, category: type[Warning], *where: Any, **named: Any) -> None:
        if issubclass(category, Notice):
            receive(str(message))
        else:
            usual(message, category, *where, **named)

    show.usual = usual  # type: ignore[attr-defined]
    warnings.showwarning = show
    warnings.simplefilter("always", Notice)
