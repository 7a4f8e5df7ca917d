"""The studies' raw data as release 395fb44 had them, for its notebooks and its ledgers.

analysis/released/data-raw/ holds that release's version of each file that has changed since.
"""

from pathlib import Path

from cr_mortality import paths
from cr_mortality.ledger.sources import Sources

_OLD_DATA = paths.STUDIES_PACKAGE / "released" / "data-raw"


def is_released_notebook(path: Path) -> bool:
    """Whether a notebook is written against release 395fb44."""
    return path.is_file() and b"analysis.compendium" in path.read_bytes()


def released_sources(study: str, root: Path) -> Sources:
    """Return a study's data as they were. A working copy made by that release has its own."""
    if is_released_notebook(root / paths.notebook_path(root, study)):
        return Sources(study, root)
    return Sources(study, root, overlay=_OLD_DATA / study)
