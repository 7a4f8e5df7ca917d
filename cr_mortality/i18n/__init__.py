"""Translation. A message is a template with values, put into a language when it is shown.

messages    `Message`, and the ways to put several together.
catalogues  The gettext catalogues in locale/, and each language's way of writing numbers.
translator  The words of figures, tables and notebooks, and the language now in use.
notebooks   A whole notebook in another language.
"""

from cr_mortality.i18n.catalogues import languages, localise
from cr_mortality.i18n.messages import (
    Message,
    Plural,
    as_clause,
    as_sentence,
    describe_keys,
    either,
    first_few,
    in_language,
    joined,
    listed,
)
from cr_mortality.i18n.translator import Translator, language, set_language, speaking

__all__ = [
    "Message",
    "Plural",
    "Translator",
    "as_clause",
    "as_sentence",
    "describe_keys",
    "either",
    "first_few",
    "in_language",
    "joined",
    "language",
    "languages",
    "listed",
    "localise",
    "set_language",
    "speaking",
]
