"""English and Spanish text for figures and exported tables."""

import numbers
import re
from collections.abc import Mapping
from string import Formatter
from typing import Any

from analysis.errors import notify
from analysis.language.phrases import idiomatic, localise

__all__ = ["Translator", "localise"]


class Translator(Formatter):
    """Fills English templates, or their translations from a catalogue. Values are left as text."""

    def __init__(self, lang: str, catalogue: Mapping[str, str]) -> None:
        self.lang = lang
        self.catalogue = catalogue

    def __call__(self, template: str, /, **values: Any) -> str:
        has_words = re.search(r"[A-Za-z]{3}", re.sub(r"\{.*?\}", "", template))
        if self.lang != "en" and has_words and template not in self.catalogue:
            notify(f"No Spanish for {template!r}: add it to the catalogue in notebooks/es/.")
        return idiomatic(self.format(self.word(template), **values), self.lang)

    def word(self, text: str) -> str:
        """Translate `text` if the catalogue has it. Anything else, such as a user's, is kept."""
        return text if self.lang == "en" else self.catalogue.get(text, text)

    def format_field(self, value: Any, format_spec: str) -> str:
        text = super().format_field(value, format_spec)
        return localise(text, self.lang) if isinstance(value, numbers.Real) else text
