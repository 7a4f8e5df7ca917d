"""What a notebook shows: whole tables, generated sentences, notices and figures."""

import base64
import numbers
import re
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from html import escape
from string import Formatter
from typing import Any

from IPython.display import display

from analysis.errors import Notice
from analysis.files.exports import escape_markdown
from analysis.files.sheets import Number, Sheet
from analysis.language.phrases import ENGLISH, Phrasebook, idiomatic, localise

_SCROLL_ROWS = 32
_FIGURES = re.compile(r"[-+−–±%()\d., ]+")  # a label that is only numbers

Output = dict[str, Any]  # an output of a cell, as a notebook's file holds it
_collectors: list[list[Output]] = []
_speakers: list[Callable[[], Phrasebook]] = [lambda: ENGLISH]


def speak(phrasebook: Callable[[], Phrasebook]) -> None:
    """From now on, translate what is displayed by the book that `phrasebook` then returns."""
    _speakers[-1] = phrasebook


def phrases() -> Phrasebook:
    """Return the book that translates what is displayed."""
    return _speakers[-1]()


@contextmanager
def own_language() -> Iterator[None]:
    """Start in English, as a new kernel does, and return to the present language afterwards."""
    _speakers.append(lambda: ENGLISH)
    try:
        yield
    finally:
        _speakers.pop()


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


def _translated(sheet: Sheet, book: Phrasebook, verbatim: Collection[str]) -> Sheet:
    def text(cell: str | Number, heading: str) -> str:
        if isinstance(cell, Number):
            return localise(str(cell), book.lang)
        if heading in verbatim or cell in book.kept:
            return cell
        return localise(cell, book.lang) if _FIGURES.fullmatch(cell) else book.label(cell)

    return replace(
        sheet,
        title=book.label(sheet.title),
        headings=[text(heading, "") for heading in sheet.headings],
        rows=[list(map(text, row, sheet.headings)) for row in sheet.rows],
    )


def show_sheet(sheet: Sheet, verbatim: Collection[str] = ()) -> None:
    """Display every row of a table, so that a reader and nbval both see its middle.

    The text in the columns headed `verbatim` is never translated.
    """
    numeric = sheet.numeric()
    if (book := phrases()).lang != "en":
        sheet = _translated(sheet, book, verbatim)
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
    heading_styles = list(aligns)
    if any("\N{NO-BREAK SPACE}" in text for row in texts[1:] for text in row):
        # Numbers whose thousands are set off by spaces would run into the next column's.
        for i, (_, *cells) in enumerate(zip(*texts, strict=True)):
            if numeric[i]:
                heading_styles[i] = f' style="min-width:{0.6 * max(map(len, cells)) + 2:.1f}em"'
    head = _html_row("th", texts[0], heading_styles)
    body = [_html_row("td", row, aligns) for row in texts[1:]]
    height = ";max-height:34em" if len(body) > _SCROLL_ROWS else ""
    html = (
        f'<div class="mathjax_ignore"><p><b>{escape(sheet.title)}</b></p>'
        f'<div style="overflow:auto{height}"><table class="dataframe">\n'
        f"<thead><tr>{head}</tr></thead><tbody>\n"
        + "".join(f"<tr>{row}</tr>\n" for row in body)
        + "</tbody></table></div></div>"
    )
    publish({"text/plain": "\n".join([sheet.title, *plain]), "text/html": html})


def _html_row(tag: str, texts: Sequence[str], styles: Sequence[str]) -> str:
    cells = zip(texts, styles, strict=True)
    return "".join(f"<{tag}{style}>{escape(text)}</{tag}>" for text, style in cells)


class _Filling(Formatter):
    """Fills a template with values in the language of `book`, each passed through `escape`."""

    def __init__(self, book: Phrasebook, escape: Callable[[str], str]) -> None:
        self._book, self._escape = book, escape

    def format_field(self, value: Any, format_spec: str) -> str:
        text, book = super().format_field(value, format_spec), self._book
        if book.lang != "en" and text not in book.kept:
            if isinstance(value, numbers.Real) or _FIGURES.fullmatch(text):
                text = localise(text, book.lang).replace("%", "\N{NO-BREAK SPACE}%")
            else:
                text = book.find(text) or book.message(text)
        return self._escape(text)


def say(template: str, /, **values: Any) -> None:
    """Display a Markdown `template` filled with `values`, which stay plain text."""
    say_together([template], values)


def say_together(templates: Sequence[str], values: Mapping[str, Any]) -> None:
    """Display `templates` as one paragraph. Any with no translation is wholly in English."""
    book, plain, marked = phrases(), [], []
    for template in templates:
        found = book.template(template)
        text, language = (template, ENGLISH) if found is None else (found, book)
        plain.append(_Filling(language, str).vformat(text, (), values))
        marked.append(_Filling(language, escape_markdown).vformat(text, (), values))
    texts = {"text/plain": plain, "text/markdown": marked}
    publish(
        {
            kind: idiomatic(" ".join(map(str.strip, parts)), book.lang)
            for kind, parts in texts.items()
        }
    )


def show_image(png: bytes, name: str, description: str) -> None:
    """Display a figure. Its `name` lets the site offer the files for download."""
    data = {"image/png": base64.b64encode(png).decode(), "text/plain": f"{name}: {description}"}
    publish(data, {"figure": name})


def show_notice(message: str) -> None:
    """Display a notice. The runner finds it by its metadata, and prints it."""
    book = phrases()
    if book.lang != "en":
        message = book.message(message)
    word = book.label("Notice")
    marked = f"> **{word}:** {escape_markdown(message)}"
    publish({"text/plain": f"{word}: {message}", "text/markdown": marked}, {"notice": True})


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
