"""What a notebook shows: whole tables, generated sentences, notices and figures.

Each output's metadata say what it is, so that the runner and a report need not read its text.
"""

import base64
import os
import re
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import pandas as pd
from IPython.core.getipython import get_ipython
from IPython.display import display

from cr_mortality import paths
from cr_mortality.errors import Notice
from cr_mortality.i18n import Message, Translator, in_language, localise
from cr_mortality.i18n.catalogues import translations
from cr_mortality.i18n.translator import Translated, speaker
from cr_mortality.output.tables import markup
from cr_mortality.output.tables.markup import Sentence
from cr_mortality.output.tables.sheet import Number, Sheet, sheet_from_frame

MOST_REPORTED_ROWS = 20_000
_NUMBER = re.compile(r"\d[\d.,]*\d")
_FIGURES = re.compile(r"[-+−–±%()\d., ]+")  # a label that is only numbers
_LABEL = re.compile(r"(?=.*[A-Za-z]).{1,120}")  # one with words, and not a whole paragraph

_marks: dict[str, Any] = {}


def publish(data: dict[str, str], metadata: Mapping[str, Any] | None = None) -> None:
    """Display `data`, which has a text for each MIME type."""
    if get_ipython() is None:  # a plain program, where IPython would print the whole mapping
        print(data["text/plain"])
    else:
        display(data, raw=True, metadata={**_marks, **(metadata or {})} or None)


@contextmanager
def marked(**marks: Any) -> Iterator[None]:
    """Add `marks` to the metadata of what is published. A report is laid out by them."""
    _marks.update(marks)
    try:
        yield
    finally:
        for name in marks:
            _marks.pop(name, None)


def is_reporting() -> bool:
    """Whether this run will be made into a report, so that each table must carry its sheet."""
    return bool(os.environ.get(paths.REPORT_VARIABLE))


def report_frames() -> None:
    """Have a DataFrame that a user's own cell displays carry its sheet too."""

    def with_sheet(frame: pd.DataFrame) -> tuple[dict[str, Any], dict[str, Any]]:
        sheet = sheet_from_frame(frame.head(MOST_REPORTED_ROWS), "")
        return {}, {"sheet": replace(sheet, lang=speaker().lang).as_json()}

    if formatter := getattr(get_ipython(), "display_formatter", None):
        formatter.mimebundle_formatter.for_type(pd.DataFrame, with_sheet)


def label(text: str, t: Translator) -> str:
    """Translate a title, a heading or a table's cell, unless it is one of the user's labels."""
    if isinstance(text, Message) or t.lang == "en":
        return t.word(text)
    if not text or text in t.kept or isinstance(text, Translated):
        return text
    if _FIGURES.fullmatch(text):
        return _NUMBER.sub(lambda number: localise(number[0], t.lang), text)
    return t.catalogue.get(text) or translations(t.lang).gettext(text)


def _translated(sheet: Sheet, t: Translator, verbatim: Collection[str]) -> Sheet:
    def cell(value: str | Number, heading: str) -> str | Number:
        return value if isinstance(value, Number) or heading in verbatim else label(value, t)

    return replace(
        sheet,
        title=label(sheet.title, t),
        headings=[label(heading, t) for heading in sheet.headings],
        rows=[list(map(cell, row, sheet.headings)) for row in sheet.rows],
        lang=t.lang,
    )


def _labels(sheet: Sheet, verbatim: Collection[str]) -> list[str]:
    """Return the texts of a sheet that a notebook's catalogue has to translate."""
    cells = (
        value
        for row in sheet.rows
        for value, heading in zip(row, sheet.headings, strict=True)
        if heading not in verbatim
    )
    texts = dict.fromkeys((sheet.title, *sheet.headings, *cells))
    return [text for text in texts if type(text) is str and _LABEL.fullmatch(text)]


def show_sheet(sheet: Sheet, verbatim: Collection[str] = (), whole: Sheet | None = None) -> None:
    """Display every row of a table, so that a reader and nbval both see its middle.

    The text in the columns headed `verbatim` is never translated. A report prints `whole` in its
    place, if that is given.
    """
    t, sheet = speaker(), replace(sheet, footer="")
    marks: dict[str, Any] = {}
    if t.lang == "en":
        marks["labels"] = _labels(sheet, verbatim)  # `make spanish` checks them
    else:
        sheet = _translated(sheet, t, verbatim)
    if is_reporting():
        marks["sheet"] = (whole or sheet).as_json()
    html = markup.html(sheet, in_notebook=True)
    publish({"text/plain": markup.plain(sheet), "text/html": html}, marks)


def say(template: str, /, **values: Any) -> None:
    """Display a Markdown `template` filled with `values`, which stay plain text.

    The template may be a `Message`, which brings its own values.
    """
    show_sentences([sentence(template, values)])


def sentence(template: str, values: Mapping[str, Any]) -> Sentence:
    """Return a sentence in the notebook's language, or wholly in English if it has no entry."""
    t = speaker()
    if isinstance(template, Message):
        values = {**template.values, **values}
        template = template.template
    translated = label(template, t)
    if translated == template and template not in t.catalogue.values():  # a translated cell's is
        return Sentence(template.strip(), values, "en")
    words = {name: label(value, t) for name, value in values.items() if isinstance(value, str)}
    return Sentence(translated.strip(), {**values, **words}, t.lang)


def show_sentences(sentences: Sequence[Sentence], headline: str = "") -> None:
    """Display `sentences` as one paragraph.

    A `headline` is part of the run's answer: "overall" if it is about all the areas, else "first".
    """
    data = {
        "text/plain": " ".join(each.text() for each in sentences),
        "text/markdown": " ".join(each.markdown() for each in sentences),
    }
    plain = " ".join(each.plain() for each in sentences)
    publish(data, {"headline": headline, "plain": plain} if headline else None)


def show_image(png: bytes, name: str, title: str) -> None:
    """Display a figure. Its `name` lets the site offer the files for download."""
    data = {"image/png": base64.b64encode(png).decode(), "text/plain": f"{name}: {title}"}
    publish(data, {"figure": name, "title": title})


def show_notice(message: str) -> None:
    """Display a notice. The runner finds it by its metadata, and prints it."""
    lang = speaker().lang
    word, text = Message("Notice").in_language(lang), in_language(message, lang)
    quoted = f"> **{word}:** {markup.escape_markdown(text)}"
    publish({"text/plain": f"{word}: {text}", "text/markdown": quoted}, {"notice": text})


def send_notices(receive: Callable[[Any], None]) -> None:
    """From now on, hand the message of each `Notice` to `receive`. Other warnings show as usual."""
    usual = getattr(warnings.showwarning, "usual", warnings.showwarning)

    def show(message: Warning | str, category: type[Warning], *where: Any, **named: Any) -> None:
        if issubclass(category, Notice):
            receive(message.message if isinstance(message, Notice) else message)
        else:
            usual(message, category, *where, **named)

    show.usual = usual  # type: ignore[attr-defined]
    warnings.showwarning = show
    warnings.simplefilter("always", Notice)
