"""Translating a finished text by recognising the f-strings that built it.

A catalogue maps English to its translation. A key made from an f-string numbers its fields, and
marks those that hold a formatted number: `"{1} is {2:n} years"` becomes `"{1} es de {2} años"`.
A translation may add that mark to a field which holds a number with no format.
"""

import re
from collections.abc import Collection, Mapping
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

FIELD = re.compile(r"\{(\d+)(:n)?\}")
_NUMBER = r"\s*[-+−]?(?:\d(?:[\d,.]*\d)?(?:e[-+]?\d+)?|nan|inf)%?"
# A lone word in a message is taken for a name or a user's label, except for these.
_WORDS = ("male", "female", "father", "mother", "above", "below", "high", "low", "title")
_QUOTED = r"""(?<!\w)(?:'[^']*'|"[^"]*")(?!\w)"""
_NAMES = rf"""(?:{_QUOTED}|[^\s'"]|, | and | or )*?"""
_TELLING = 10  # a pattern with fewer fixed characters would match other sentences, if it could
_JOINTS = (": ", ". ", "; ", " (", ", ", " and ", " or ")
_JOINT = re.compile(r"^(\{1\}(?=, or |, o ))?[.,: ]+")
_CONJUNCTIONS = {"es": {" and ": " y ", " or ": " o "}}
_LIST = re.compile(r"(?:(?:'[^']*'|[\w+–-]+)(?:, | and | or ))+(?:'[^']*'|[\w+–-]*\d[\w+–-]*)")


def localise(digits: str, lang: str) -> str:
    """Rewrite formatted numbers for `lang`: 12,345.6 is 12 345,6 in Spanish."""
    if lang != "es":
        return digits
    spaced = re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "\N{NO-BREAK SPACE}", digits)
    return re.sub(r"(?<=\d)\.(?=\d)", ",", spaced)


def idiomatic(text: str, lang: str) -> str:
    """Mend what filling a sentence leaves unnatural: life expectancy at age 0 is "al nacer"."""
    if lang != "es":
        return text
    return re.sub(r"(?<=speranza de vida )a (la edad 0|los 0 años)\b", "al nacer", text)


def read_catalogue(path: Path) -> dict[str, str]:
    """Return a catalogue's translations; none if there is no such file.

    An entry with no value says that its English needs none, and is left out.
    """
    import yaml  # an English run never gets here

    if not path.is_file():
        return {}
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    entries = yaml.load(path.read_text(encoding="utf-8"), loader) or {}
    return {english: text for english, text in entries.items() if text is not None}


class _Pattern(NamedTuple):
    anchor: str  # its longest fixed part, which rules most texts out at little cost
    regex: str
    translation: str


def _pattern(english: str, translation: str) -> _Pattern:
    parts = FIELD.split(english)
    fixed, regex = parts[::3], re.escape(parts[0])
    for place, numeric, after in zip(parts[1::3], parts[2::3], fixed[1:], strict=True):
        # A field at the start must not swallow the "file: " that is put before a message.
        text = ".*?" if regex else r"(?:(?!: |\. [A-Z]|; ).)*?"
        if len("".join(fixed).replace(" ", "")) < _TELLING and not regex.endswith(re.escape(": ")):
            text = _NAMES
        kind = "q" if after.startswith(('"', "'")) else "t"  # quoted, or text to translate
        regex += f"(?P<n{place}>{_NUMBER})" if numeric else f"(?P<{kind}{place}>{text})"
        regex += re.escape(after)
    return _Pattern(max(fixed, key=len), regex, translation)


class Phrasebook:
    """Translates into `lang` by `catalogue`. The texts in `kept` are a user's, and never change."""

    def __init__(self, lang: str, catalogue: Mapping[str, str], kept: Collection[str] = ()) -> None:
        self.lang, self.kept = lang, kept
        # A phrase that is added to another starts with its joint, which splitting takes off.
        added = {
            _JOINT.sub("", english): _JOINT.sub("", text)
            for english, text in catalogue.items()
            if _JOINT.match(english) and _JOINT.match(text)
        }
        self.catalogue = {**added, **catalogue}

    @cached_property
    def _patterns(self) -> list[_Pattern]:
        keys = [key for key in self.catalogue if FIELD.search(key)]
        keys.sort(key=lambda key: -len(FIELD.sub("", key)))  # the most telling first
        return [_pattern(key, self.catalogue[key]) for key in keys]

    def find(self, text: str) -> str | None:
        """Return the translation of `text` as one phrase, if there is any."""
        if text in self.kept:
            return text
        if text in self.catalogue:
            return self.catalogue[text]
        for anchor, regex, translation in self._patterns:
            if anchor in text and (match := re.fullmatch(regex, text, re.DOTALL)):
                return self._fill(translation, match)
        return None

    def _fill(self, translation: str, match: re.Match[str]) -> str:
        values = {}
        for name, value in match.groupdict().items():
            if name[0] == "n":
                value = localise(value, self.lang).replace("%", "\N{NO-BREAK SPACE}%")
            values[name[1:]] = self.message(value) if name[0] == "t" else value
        return FIELD.sub(
            lambda field: localise(values[field[1]], self.lang) if field[2] else values[field[1]],
            translation,
        )

    def template(self, text: str) -> str | None:
        """Return the translation of a sentence to fill, which may be several added together."""
        if text in self.catalogue.values():  # a translated notebook has it in its code
            return text
        if (found := self.find(text)) is not None:
            return found
        for start in (key for key in self.catalogue if key.endswith(" ") and text.startswith(key)):
            if (rest := self.template(text.removeprefix(start))) is not None:
                return self.catalogue[start] + rest
        return None

    def label(self, text: str) -> str:
        """Translate a title, a heading or a table's cell."""
        found = self.find(text)
        return text if found is None else found

    def message(self, text: str) -> str:
        """Translate a text that may be several phrases joined, with names and labels among them."""
        if " " not in text and text not in _WORDS:
            return text
        if re.fullmatch(_QUOTED, text):  # quoted from the user's file
            return text
        if (found := self.find(text)) is not None:
            return found
        if text.endswith(".") and (found := self.find(text[:-1])) is not None:
            return found + "."
        return self._in_parts(text)

    def _in_parts(self, text: str) -> str:
        """Translate the longest opening that is a phrase, or else pass the shortest; and go on."""
        joints = "|".join(map(re.escape, _JOINTS))
        quoted = [m.span() for m in re.finditer(_QUOTED, text)]
        cuts = [
            cut
            for cut in re.finditer(joints, text)
            if not any(start < cut.start() < end for start, end in quoted)
        ]
        if not cuts:
            bare = text.rstrip(".)")
            return text if bare == text else self.message(bare) + text[len(bare) :]
        for cut in cuts:
            if cut[0] == " (" and (aside := self.find(text[cut.start() :])) is not None:
                return self.message(text[: cut.start()]) + aside
        for cut in reversed(cuts):
            end = cut.start() + (cut[0] == ". ")
            for opening in dict.fromkeys((text[:end], text[: cut.start()])):
                if " " in opening and (found := self.find(opening)) is not None:
                    return found + text[len(opening) : cut.end()] + self.message(text[cut.end() :])
        cut, joint = cuts[0], cuts[0][0]
        if _LIST.fullmatch(text):
            joint = _CONJUNCTIONS.get(self.lang, {}).get(joint, joint)
        return self.message(text[: cut.start()]) + joint + self.message(text[cut.end() :])


ENGLISH = Phrasebook("en", {})
