"""A sheet, or a sentence, as plain text, HTML or Markdown."""

import re
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

from cr_mortality.i18n.messages import fill
from cr_mortality.output.tables.sheet import Sheet, printable

_DIGITS = re.compile(r"[0-9.,]*")  # most cells, which need no escaping
_WIDEST = 40  # characters of a column of plain text; a longer cell sticks out
_SCROLL_ROWS = 32


def plain(sheet: Sheet) -> str:
    """Return the title and the table, aligned by spaces."""
    rows = [list(map(printable, row)) for row in (sheet.headings, *sheet.texts())]
    widths = [min(max(map(len, column)), _WIDEST) for column in zip(*rows, strict=True)]
    numeric = sheet.numeric()
    lines = [
        "  ".join(
            text.rjust(width) if right else text.ljust(width)
            for text, width, right in zip(row, widths, numeric, strict=True)
        ).rstrip()
        for row in rows
    ]
    return "\n".join([printable(sheet.title), *lines])


def escape_html(text: str) -> str:
    """Return `text` for HTML or XML."""
    return escape(printable(text))


def html(sheet: Sheet, in_notebook: bool = False) -> str:
    """Return the table for a web page, or `in_notebook`, where no stylesheet of ours applies."""
    rows, numeric = sheet.texts(), sheet.numeric()
    aligns = ["" if right else ' style="text-align:left"' for right in numeric]
    heading_styles = list(aligns)
    if in_notebook and any("\N{NO-BREAK SPACE}" in text for row in rows for text in row):
        # Numbers whose thousands are set off by spaces would run into the next column's.
        for i, cells in enumerate(zip(*rows, strict=True)):
            if numeric[i]:
                heading_styles[i] = f' style="min-width:{0.6 * max(map(len, cells)) + 2:.1f}em"'
    head = _html_row("th", sheet.headings, heading_styles)
    body = "".join(_html_row("td", row, aligns) + "\n" for row in rows)
    height = ";max-height:34em" if in_notebook and len(rows) > _SCROLL_ROWS else ""
    source = f'<p class="source">{escape_html(sheet.footer)}</p>' if sheet.footer else ""
    return (
        f'<div class="mathjax_ignore"><p><b>{escape_html(sheet.title)}</b></p>'
        f'<div style="overflow:auto{height}"><table class="dataframe">\n'
        f"<thead>{head}</thead><tbody>\n{body}</tbody></table></div>{source}</div>"
    )


def _html_row(tag: str, texts: Sequence[str], styles: Sequence[str]) -> str:
    cells = (
        f"<{tag}{s}>{escape_html(text)}</{tag}>" for text, s in zip(texts, styles, strict=True)
    )
    return f"<tr>{''.join(cells)}</tr>"


def escape_markdown(text: str) -> str:
    """Return `text` so that Markdown, and the maths and HTML within it, show it as it is."""
    if _DIGITS.fullmatch(text):
        return text
    escaped = re.sub(r"([\\`*_\[\]|~#])", r"\\\1", printable(text).replace("&", "&amp;"))
    escaped = escaped.replace("<", "&lt;").replace(">", "&gt;")
    return escaped.replace("$", "<span>&#36;</span>")


class Sentence(NamedTuple):
    """A Markdown `template` that is in `lang`, and its `values`, which always stay text."""

    template: str
    values: Mapping[str, Any]
    lang: str

    def markdown(self) -> str:
        """Return it for a Markdown renderer."""
        return fill(self.template, self.values, self.lang, escape_markdown)

    def text(self) -> str:
        """Return it for a viewer with none: the template's marks stay, and nothing is escaped."""
        return fill(self.template, self.values, self.lang)

    def plain(self) -> str:
        """Return it for a terminal, without the marks of emphasis and code."""
        return fill(self.template.replace("**", "").replace("`", ""), self.values, self.lang)


def markdown(sheet: Sheet) -> str:
    """Return each group's pipe table, with title and source."""
    return "\n".join(_pipe_table(part) for part in sheet.parts())


def _pipe_table(sheet: Sheet) -> str:
    rows = ([*map(escape_markdown, sheet.headings)], *sheet.texts(escape_markdown))
    head, *body = [f"| {' | '.join(row)} |" for row in rows]
    rule = f"| {' | '.join('---:' if numeric else '---' for numeric in sheet.numeric())} |"
    title = sheet.title and f"**{escape_markdown(sheet.title)}**"
    parts = (title, "\n".join([head, rule, *body]), escape_markdown(sheet.footer))
    return "\n\n".join(filter(None, parts)) + "\n"
