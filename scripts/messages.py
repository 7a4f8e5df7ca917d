"""The package's messages, as Babel extracts them, against a language's gettext catalogue.

python -m scripts.messages [LANG]   adds each new message to cr_mortality/i18n/locale/LANG.po, with
                                    no translation yet, and removes those that have gone
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from cr_mortality.i18n.catalogues import LOCALE
from cr_mortality.paths import read_yaml
from scripts.passages import has_words

ROOT = Path(__file__).resolve().parents[1]
_KEYWORDS = {"Message": None, "Plural": (1, 2)}

English = str | tuple[str, str]  # a template, or its singular and plural


def extracted(root: Path = ROOT) -> dict[English, str]:
    """Return each template that needs translating, with the first file that has it."""
    found: dict[English, str] = {}
    for path in sorted([*root.glob("cr_mortality/**/*.py"), *root.glob("analysis/**/*.py")]):
        for _, english, *_ in extract_from_file("python", path, _KEYWORDS):
            found.setdefault(english, path.relative_to(root).as_posix())  # type: ignore[arg-type]
    for path in sorted(root.glob("notebooks/settings/*.yml")):
        found |= dict.fromkeys(_in_settings(path), path.relative_to(root).as_posix())
    return {english: path for english, path in found.items() if _needs_translation(english)}


def _needs_translation(english: English) -> bool:
    return isinstance(english, tuple) or english == "{number}%" or has_words(english)


def _in_settings(path: Path) -> Iterator[str]:
    """Yield the words of a settings file that end a notice or a refusal."""
    for entry in read_yaml(path)["parameters"].values():
        for words in (entry, entry.get("lesson", {})):
            yield from (words[key] for key in ("hint", "caution", "refusal") if key in words)


def read(path: Path) -> Catalog:
    """Return the catalogue at `path`."""
    with path.open("rb") as file:
        return read_po(file, abort_invalid=True)


def update(path: Path, wanted: dict[English, str]) -> list[English]:
    """Make the catalogue at `path` list the `wanted` messages. Return those still in English."""
    catalogue = read(path) if path.is_file() else Catalog(locale=path.stem, fuzzy=False)
    known = {entry.id: entry.string for entry in catalogue if entry.id}
    for english in known:
        catalogue.delete(english)
    for english, source in wanted.items():
        entry = catalogue.add(english, known.get(english), locations=[(source, 0)])
        entry.flags.clear()  # Babel takes a percent sign for a field
    with path.open("wb") as file:
        write_po(file, catalogue, width=100, include_lineno=False)
    return [english for english in wanted if not is_translated(catalogue, english)]


def is_translated(catalogue: Catalog, english: English) -> bool:
    """Whether `catalogue` has every form of a message."""
    entry = catalogue.get(english)
    forms = entry.string if entry else None
    return bool(forms) and (isinstance(forms, str) or all(forms or ()))


if __name__ == "__main__":
    catalogue = LOCALE / f"{sys.argv[1] if sys.argv[1:] else 'es'}.po"
    missing = update(catalogue, extracted())
    print(f"# {len(missing)} messages to translate in {catalogue.relative_to(ROOT).as_posix()}.")
    sys.exit(bool(missing))
