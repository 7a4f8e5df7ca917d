"""The entries of vocabulary.toml, with all its languages taken together."""

import tomllib
from pathlib import Path

_TEXT = Path(__file__).with_suffix(".toml").read_text(encoding="utf-8")
LANGUAGES = list(tomllib.loads(_TEXT).values())


def entries(topic: str) -> list[str]:
    return [entry for language in LANGUAGES for entry in language.get(topic, [])]


def either(topic: str) -> str:
    """A regular expression that matches any entry of a topic."""
    return f"(?:{'|'.join(entries(topic))})"


def by_meaning(topic: str) -> dict[str, list[str]]:
    """The entries of a topic that is a table, such as the words for each sex."""
    found: dict[str, list[str]] = {}
    for language in LANGUAGES:
        for meaning, words in language.get(topic, {}).items():
            found.setdefault(meaning, []).extend(words)
    return found


def meanings(topic: str) -> dict[str, str]:
    """The same, from each word to its meaning."""
    return {word: meaning for meaning, words in by_meaning(topic).items() for word in words}
