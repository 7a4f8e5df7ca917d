"""Cells as text, the words of vocabulary.toml, and what a cell says of sexes, years and totals."""

import datetime
import re
import tomllib
import unicodedata
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import pandas as pd

from cr_mortality.reading.bulk import LongColumn

_TEXT = Path(__file__).with_name("vocabulary.toml").read_text(encoding="utf-8")
LANGUAGES = list(tomllib.loads(_TEXT).values())


def entries(topic: str) -> list[str]:
    return [entry for language in LANGUAGES for entry in language.get(topic, [])]


def any_of(topic: str) -> str:
    """A regular expression that matches any entry of a topic."""
    return f"(?:{'|'.join(entries(topic))})"


def by_meaning(topic: str) -> dict[str, list[str]]:
    """The entries of a topic that is a table, such as the words for each sex."""
    found: dict[str, list[str]] = {}
    for language in LANGUAGES:
        for meaning, spelt in language.get(topic, {}).items():
            found.setdefault(meaning, []).extend(spelt)
    return found


def meanings(topic: str) -> dict[str, str]:
    """The same, from each word to its meaning."""
    return {word: meaning for meaning, words in by_meaning(topic).items() for word in words}


_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u00ad\x1a"))

SEXES = meanings("sexes")
PERIODS = entries("periods")  # keys that keep their name, and serve as the year
YEAR = re.compile(r"(?<![\d.,])(1[5-9]\d\d|2[0-2]\d\d)(?: ?[-–_/] ?(\d{4}|\d\d))?(?![.,]?\d)")
_TOTAL = re.compile(any_of("totals"))
_ALL_SEXES = re.compile(any_of("all_sexes"))
_UNKNOWN = re.compile(rf"({any_of('unknown_subjects')} )?{any_of('unknown')}[a-z ]*")
DITTO = re.compile(any_of("dittos"), re.IGNORECASE)
_NOTE = re.compile(rf"#|\*|\(?[a-z0-9][/)] |{any_of('notes')}\b")


def clean(cell: object) -> str:
    """A cell as the user sees it, trimmed: 2020.0 in a workbook is "2020"."""
    if isinstance(cell, str):
        if not cell.isascii() or not cell.isprintable():
            cell = unicodedata.normalize("NFC", cell.translate(_INVISIBLE))
        text = " ".join(cell.split())
        if text.startswith('="') and text.endswith('"'):  # a spreadsheet's way to keep 004
            return text[2:-1]
        return text[1:-1].strip() if len(text) > 1 and text[0] == text[-1] == '"' else text
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() else repr(cell)
    if isinstance(cell, datetime.date):
        return cell.isoformat()[:10]
    return str(cell)


def distinct(cells: np.ndarray | LongColumn) -> tuple[np.ndarray, np.ndarray]:
    """Codes and texts such that `texts[codes]` is the column cleaned, each text cleaned once."""
    if isinstance(cells, LongColumn):
        codes, found = cells.factorize()
    else:
        codes, found = pd.factorize(cells, use_na_sentinel=False)
    merged, texts = pd.factorize(np.array([clean(cell) for cell in found], dtype=object))
    return merged.astype(np.int32).take(codes), texts


def plain(text: str) -> str:
    """Lower case, without accents."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text)
    return "".join(c for c in letters if not unicodedata.combining(c)).lower()


def fold(text: str) -> str:
    """The words alone: "Grupo_de_Edad " is "grupo de edad"."""
    return " ".join(re.findall(r"[^\W_]+", plain(text)))


def same_heading(given: str, heading: str) -> bool:
    """Case, accents and spacing aside, except that `lx` is not `Lx`."""
    folded = fold(given)
    return given == heading or (folded not in ("", "lx") and folded == fold(heading))


def unmarked(text: str) -> str:
    """Without a closing footnote mark such as `*`, `1/`, `a/`, `(2)` or `¹`."""
    return re.sub(
        r"(\*+|[¹²³†]|(?<![a-zA-Z])[a-z]/|(?<!\d)\d/|(?<=.)[(\[]\d[)\]])$", "", text
    ).strip()


def is_total(text: str) -> bool:
    return bool(_TOTAL.fullmatch(fold(unmarked(text))))


def is_unknown(text: str) -> bool:
    return bool(_UNKNOWN.fullmatch(fold(unmarked(text))))


def is_note(text: str) -> bool:
    """Whether a line starts like a footnote or a source."""
    return bool(_NOTE.match(plain(text)))


def mentions(text: str, topic: str) -> bool:
    """Whether a text has one of the vocabulary's words for a topic."""
    return bool(re.search(rf"\b{any_of(topic)}\b", fold(text)))


def is_word(text: str, topic: str) -> bool:
    """Whether the whole text is one of the vocabulary's words for a topic."""
    return bool(re.fullmatch(any_of(topic), fold(text)))


def are_years(texts: Iterable[str]) -> bool:
    """Whether labels are years, but for any blank, total or unknown."""
    others = (text for text in texts if text and not is_total(text) and not is_unknown(text))
    return bool(YEAR.fullmatch(next(others, ""))) and all(map(YEAR.fullmatch, others))


def is_year_key(key: str) -> bool:
    return key == "year" or fold(key) in PERIODS


def sex_of(text: str) -> str | None:
    """`male`, `female` or `total` if the whole text names one. A lone M does not."""
    word = fold(unmarked(text)).replace(" ", "")
    if is_total(text) or _ALL_SEXES.fullmatch(word):
        return "total"
    word = re.sub(r"^\d(?=[a-z]{3})", "", word)  # "1. Hombre"
    return SEXES.get(word) or {"h": "male", "v": "male", "f": "female", "w": "female"}.get(word)


def sex_of_m(partners: set[str]) -> str | None:
    """M is *mujeres* beside H or V, and *male* beside F or W."""
    spanish, english = partners & {"h", "v"}, partners & {"f", "w"}
    if bool(spanish) == bool(english):
        return None
    return "female" if spanish else "male"


def sex_in(text: str) -> str | None:
    """The sex that a title mentions, if it mentions just one."""
    found = {SEXES[word] for word in fold(text).split() if word in SEXES}
    return found.pop() if len(found) == 1 else None


def year_in(text: str) -> str | None:
    """The year or period that a title or heading mentions, if it mentions just one."""
    found = {"-".join(filter(None, match)) for match in YEAR.findall(text)}
    return found.pop() if len(found) == 1 else None
