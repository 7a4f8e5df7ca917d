"""The gettext catalogues that translate the package's messages, read by Babel.

A language is a file: locale/<lang>.po beside this module, or notebooks/<lang>/messages.po in a
working copy, whose entries win. Its `Language` header says how numbers are written. An English run
reads none of this, and never imports Babel.
"""

import gettext
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from babel.messages import Catalog

LOCALE = Path(__file__).with_name("locale")


def _files() -> list[tuple[str, Path]]:
    """Return each catalogue's language and path, the package's own first."""
    from cr_mortality.paths import find_root  # whose errors are messages

    ours = [(path.stem, path) for path in sorted(LOCALE.glob("*.po"))]
    users = [(path.parent.name, path) for path in find_root().glob("notebooks/*/messages.po")]
    return ours + users


def languages() -> list[str]:
    """Return "en", and the code of each language that has a catalogue.

    >>> languages()
    ['en', 'es']
    """
    return ["en", *sorted({lang for lang, _ in _files()} - {"en"})]


@cache
def _catalogues(lang: str) -> list["Catalog"]:
    from babel.messages.pofile import read_po

    return [read_po(BytesIO(path.read_bytes())) for code, path in _files() if code == lang]


@cache
def translations(lang: str) -> gettext.NullTranslations:
    """Return the translations into `lang`. A message that has none stays in English."""
    from babel.messages.mofile import write_mo

    chain = gettext.NullTranslations()
    for catalogue in reversed(_catalogues(lang)):
        compiled = BytesIO()
        write_mo(compiled, catalogue)
        chain.add_fallback(gettext.GNUTranslations(BytesIO(compiled.getvalue())))
    return chain


@cache
def _number_marks(lang: str) -> dict[int, str]:
    from babel.numbers import get_decimal_symbol, get_group_symbol

    locale = next((found.locale for found in reversed(_catalogues(lang)) if found.locale), "en")
    return str.maketrans({".": get_decimal_symbol(locale), ",": get_group_symbol(locale)})


def localise(number: str, lang: str) -> str:
    """Give a formatted number the decimal and thousands marks of `lang`.

    >>> localise("0.25", "es")
    '0,25'
    """
    return number if lang == "en" else number.translate(_number_marks(lang))
