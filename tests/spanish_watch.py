"""Every error and notice that the package raises during a test must be wholly translatable.

The catalogue's own test shows that each template has its Spanish. This catches what that cannot:
English that reaches a message as plain text, through an f-string, `+` or `str.join`.
"""

import re
from functools import cache

from cr_mortality.i18n import Message
from cr_mortality.i18n.catalogues import LOCALE
from scripts import messages

_QUOTED = r"""(?<!\w)(?:'[^']*'|"[^"]*"|`[^`]*`)(?!\w)"""
_CODE = r"\{.*?\}|--?[a-z][\w-]*|\S*(?:[/\\=_]|\w[.-]\w)\S*"
# Words of the English messages that are also names of columns and options, or the tests' labels.
_NAMES = set()


def words(text):
    """Return a text's words in lower case, without what is quoted or is code."""
    bare = re.sub(_CODE, " ", re.sub(_QUOTED, " ", text))
    return set(re.findall(r"[^\W\d_]{2,}", bare.lower()))


def forms(text):
    return [text] if isinstance(text, str) else list(text)


@cache
def english_only():
    """The words of the English messages that no Spanish one has."""
    entries = [entry for path in LOCALE.glob("es*.po") for entry in messages.read(path) if entry.id]
    english = {word for entry in entries for text in forms(entry.id) for word in words(text)}
    spanish = {word for entry in entries for text in forms(entry.string) for word in words(text)}
    return english - spanish - _NAMES


def english_left(message):
    """Return the English words that `message` keeps in Spanish."""
    if not isinstance(message, Message):
        return ["(it is plain text, and not a Message)"]
    return sorted(words(message.in_language("es")) & english_only())
