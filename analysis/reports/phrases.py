"""The language of a report that is written outside a notebook."""

from analysis import paths
from analysis.figures.language import Translator
from analysis.studies.sources import read_yaml


def translator(lang: str) -> Translator:
    """Return the translator of the phrases in notebooks/<lang>/common.yml."""
    catalogue: dict[str, str] = {}
    for root in dict.fromkeys((paths.installed_root(), paths.find_root())):
        path = root / "notebooks" / lang / "common.yml"
        catalogue |= read_yaml(path) if path.is_file() else {}
    return Translator(lang, catalogue)
