"""What a notebook shows: whole tables, generated sentences, notices and figures."""

import base64
import re
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from html import escape
from typing import Any

from IPython.display import display

from cr_mortality.errors import Notice
from cr_mortality.i18n import Message, Translator, in_language, localise
from cr_mortality.i18n.catalogues import translations
from cr_mortality.i18n.messages import fill
from cr_mortality.i18n.translator import speaker
from cr_mortality.output.exports import escape_markdown
from cr_mortality.output.sheets import Number, Sheet

_SCROLL_ROWS = 32
_NUMBER = re.compile(r"\d[\d.,]*\d")
_FIGURES = re.compile(r"[-+−–±%()\d., ]+")  # a label that is only numbers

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


def label(text: str, t: Translator) -> str:
    """Translate a title, a heading or a table's cell, unless it is one of the user's labels."""
    if isinstance(text, Message) or t.lang == "en":
        return t.word(text)
    if not text or text in t.kept:
        return text
    if _FIGURES.fullmatch(text):
        return _NUMBER.sub(lambda number: localise(number[0], t.lang), text)
    return t.catalogue.get(text) or translations(t.lang).gettext(text)


def _translated(sheet: Sheet, t: Translator, verbatim: Collection[str]) -> Sheet:
    def text(cell: str | Number, heading: str) -> str:
        if isinstance(cell, Number):
            return localise(str(cell), t.lang)
        return cell if heading in verbatim else label(cell, t)

    return replace(
        sheet,
        title=label(sheet.title, t),
        headings=[label(heading, t) for heading in sheet.headings],
        rows=[list(map(text, row, sheet.headings)) for row in sheet.rows],
    )


def show_sheet(sheet: Sheet, verbatim: Collection[str] = ()) -> None:
    """Display every row of a table, so that a reader and nbval both see its middle.

    The text in the columns headed `verbatim` is never translated.
    """
    numeric = sheet.numeric()
    if (t := speaker()).lang != "en":
        sheet = _translated(sheet, t, verbatim)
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


def say(template: str, /, **values: Any) -> None:
    """Display a Markdown `template` filled with `values`, which stay plain text."""
    say_together([template], values)


def say_together(templates: Sequence[str], values: Mapping[str, Any]) -> None:
    """Display `templates` as one paragraph. Any with no translation is wholly in English."""
    plain = [_filled(template, values, str) for template in templates]
    marked = [_filled(template, values, escape_markdown) for template in templates]
    publish({"text/plain": " ".join(plain), "text/markdown": " ".join(marked)})


def _filled(template: str, values: Mapping[str, Any], escape: Callable[[str], str]) -> str:
    t = speaker()
    translated = template if t.lang == "en" else label(template, t)
    if translated == template and template not in t.catalogue.values():  # as a translated cell has
        return fill(template, values, "en", escape).strip()
    words = {name: label(value, t) for name, value in values.items() if isinstance(value, str)}
    return fill(translated, {**values, **words}, t.lang, escape).strip()


def show_image(png: bytes, name: str, description: str) -> None:
    """Display a figure. Its `name` lets the site offer the files for download."""
    data = {"image/png": base64.b64encode(png).decode(), "text/plain": f"{name}: {description}"}
    publish(data, {"figure": name})


def show_notice(message: str) -> None:
    """Display a notice. The runner finds it by its metadata, and prints it."""
    lang = speaker().lang
    word, text = Message("Notice").in_language(lang), in_language(message, lang)
    marked = f"> **{word}:** {escape_markdown(text)}"
    publish({"text/plain": f"{word}: {text}", "text/markdown": marked}, {"notice": text})


def send_notices(receive: Callable[[Any], None]) -> None:
    """From now on, hand the text of each `Notice` to `receive`. Other warnings show as usual."""
    usual = getattr(warnings.showwarning, "usual", warnings.showwarning)

    def show(message: Warning | str, category: type[Warning], *where: Any, **named: Any) -> None:
        if issubclass(category, Notice):
            receive(message.message if isinstance(message, Notice) else message)
        else:
            usual(message, category, *where, **named)

    show.usual = usual  # type: ignore[attr-defined]
    warnings.showwarning = show
    warnings.simplefilter("always", Notice)
