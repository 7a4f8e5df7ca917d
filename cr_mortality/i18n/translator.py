"""The words of figures, tables and notebooks in one language, and the language now in use.

These come from the YAML catalogues in notebooks/<lang>/, which a working copy's owner may edit.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from cr_mortality.i18n.messages import Message, fill


def read_catalogues(root: Path, lang: str, names: Iterable[str]) -> dict[str, str]:
    """Return the entries of each notebooks/<lang>/<name>.yml: the installed, then those of `root`.

    An entry with no value says that its English needs no translation, and is left out.
    """
    if lang == "en":
        return {}
    from cr_mortality import paths  # whose errors are messages

    entries: dict[str, str] = {}
    files = [Path("notebooks", lang, f"{name}.yml") for name in names]
    for folder in dict.fromkeys((paths.installed_root(), root)):
        for path in (folder / file for file in files if (folder / file).is_file()):
            entries |= paths.read_yaml(path)
    return {english: text for english, text in entries.items() if text is not None}


def notebook_catalogue(root: Path, name: str, lang: str, study: str = "") -> dict[str, str]:
    """Return all that translates the notebook `name`. A template also has its `study`'s words."""
    return read_catalogues(root, lang, ["common", study or name, "text/common", f"text/{name}"])


class Translated(str):
    """A text that is already in the reader's language."""


class Translator:
    """Puts English into `lang` by a `catalogue`. The texts in `kept` are a user's own labels.

    >>> t = Translator("es", {"Rates in {place}, {share:.1f}": "Tasas en {place}, {share:.1f}"})
    >>> t("Rates in {place}, {share:.1f}", place="Limón 1.2", share=0.5)
    'Tasas en Limón 1.2, 0,5'
    """

    def __init__(self, lang: str, catalogue: Mapping[str, str], kept: Collection[str] = ()) -> None:
        self.lang, self.catalogue, self.kept = lang, catalogue, kept

    @classmethod
    def common(cls, lang: str) -> "Translator":
        """Return the translator of the words that all figures and tables share."""
        from cr_mortality.paths import find_root

        return cls(lang, read_catalogues(find_root(), lang, ["common"]))

    def __call__(self, template: str, /, **values: Any) -> str:
        """Return the translation of `template`, filled with `values`."""
        has_words = re.search(r"[A-Za-z]{3}", re.sub(r"\{.*?\}", "", template))
        if self.lang != "en" and has_words and template not in self.catalogue:
            from cr_mortality.errors import notify  # which asks this module for the language

            notify(
                Message(
                    "No translation of {template!r}: add it to the catalogue in notebooks/{lang}/.",
                    template=template,
                    lang=self.lang,
                )
            )
        return Translated(fill(self.catalogue.get(template, template), values, self.lang))

    def word(self, text: str) -> str:
        """Translate a message, or a text that the catalogue has. Anything else is unchanged."""
        if isinstance(text, Message):
            return text.in_language(self.lang)
        return text if self.lang == "en" else self.catalogue.get(text, text)


ENGLISH = Translator("en", {})

# The last is in use. Each is a function, so that it can follow a notebook's variable `lang`.
_speakers: list[Callable[[], Translator]] = [lambda: ENGLISH]


def speaker() -> Translator:
    """Return the translator of whatever is now shown."""
    return _speakers[-1]()


def language() -> str:
    """Return the language in which errors and notices are now shown.

    >>> language()
    'en'
    """
    return speaker().lang


def speak(translator: Callable[[], Translator]) -> None:
    """From now on, translate what is shown with whatever `translator` then returns."""
    _speakers[-1] = translator


def set_language(lang: str) -> None:
    """From now on, show errors and notices in `lang`.

    >>> set_language("en")
    >>> language()
    'en'
    """
    translator = Translator(lang, {})
    speak(lambda: translator)


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    """Show errors and notices in `lang` for a while.

    >>> from cr_mortality import InputError
    >>> with speaking("es"):
    ...     print(InputError(Message("{name} must be a single number", name="radix")))
    radix debe ser un solo número
    """
    _speakers.append(_speakers[-1])
    set_language(lang)
    try:
        yield
    finally:
        _speakers.pop()
