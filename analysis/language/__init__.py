"""The package's English in another language: notices here, whole notebooks in `notebooks`."""

from functools import cache
from pathlib import Path

from analysis.language.phrases import Phrasebook, read_catalogue

__all__ = ["translate_notice"]


def package_catalogue(lang: str) -> Path:
    """Return the file that translates the messages in the package's own source."""
    return Path(__file__).with_name(f"{lang}.yml")


@cache
def _package_phrases(lang: str) -> Phrasebook:
    return Phrasebook(lang, read_catalogue(package_catalogue(lang)))


def phrase(text: str, lang: str) -> str:
    """Return one of the package's own phrases in `lang`, or in English if it has no translation."""
    return text if lang == "en" else _package_phrases(lang).label(text)


def translate_notice(message: str, lang: str) -> str:
    """Return the text of a `Notice` in `lang`. Any part with no translation stays in English."""
    return message if lang == "en" else _package_phrases(lang).message(message)
