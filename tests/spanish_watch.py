"""Finds the English that a message would keep in Spanish.

conftest.py applies it to every error and notice that the package raises in any test. That catches
what a look at the catalogue cannot: English that reaches a message as a plain value, through an
f-string, `+` or `str.join`.
"""

import re
from functools import cache

from support import ROOT

from cr_mortality.i18n import Message, Plural
from cr_mortality.i18n.catalogues import LOCALE
from scripts import messages
from scripts.passages import has_words

_QUOTED = r"""(?<!\w)(?:'[^']*'|"[^"]*"|`[^`]*`)(?!\w)"""
_CODE = r"\{.*?\}|--?[a-z][\w-]*|\S*(?:[/\\=_]|\w[.-]\w)\S*"
# A value of one word is taken for the name of a column, an option or a group, except for these.
_NEVER_NAMES = {"above", "below", "high", "low", "missing", "negative", "blank", "and", "or"}
_COLUMNS = {"all causes", "all other", "other causes", "by block"}  # names with two words


def words(text):
    """Return a text's words in lower case, without what is quoted or is code."""
    bare = re.sub(_CODE, " ", re.sub(_QUOTED, " ", text))
    return set(re.findall(r"[^\W\d_]{2,}", bare.lower()))


def forms(text):
    return [text] if isinstance(text, str) else list(text)


@cache
def catalogue():
    """Each English template, or pair of them, with its Spanish."""
    return {entry.id: entry.string for entry in messages.read(LOCALE / "es.po") if entry.id}


@cache
def english_only():
    """The words of the English messages that no Spanish one has."""
    english, spanish = (
        {word for texts in side for text in forms(texts) for word in words(text)}
        for side in (catalogue().keys(), catalogue().values())
    )
    return english - spanish


def english_left(message):
    """Return the templates and the values of `message` that would stay in English."""
    if not isinstance(message, Message):
        return [message]
    english = message.forms if isinstance(message, Plural) else message.template
    left = [english] if has_words(message.template) and english not in catalogue() else []
    for name, value in message.values.items():
        if isinstance(value, Message):
            left += english_left(value)
        elif type(value) is str and not _is_quoted(name, message.template):
            left += [part for part in _parts(value) if _is_english(part)]
    return left


def _parts(value):
    """Return the items of a list of names. The rows of a grid are the user's own cells."""
    return [] if " | " in value else value.split(", ")


def _is_quoted(name, template):
    return f"{{{name}!r" in template or f'"{{{name}}}"' in template


def _is_english(text):
    """Whether a value is the package's own English: two of its words stand so in the source."""
    bare = re.sub(_QUOTED, " ", text)
    pairs = re.findall(r"(?=\b([A-Za-z]{2,} [a-z]{2,})\b)", bare)
    ours = (pair for pair in pairs if pair.lower() not in _COLUMNS and pair in _source())
    return text in _NEVER_NAMES or any(words(pair) & english_only() for pair in ours)


@cache
def _source():
    paths = (path for name in ("analysis", "cr_mortality") for path in (ROOT / name).rglob("*.py"))
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)
