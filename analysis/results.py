"""The results that a study leaves in data-derived/, for the notebooks that build on them."""

from pathlib import Path
from typing import Any

import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.paths import find_root


def derived(study: str, name: str, root: Path | None = None, **keys: Any) -> pd.DataFrame:
    """Return the rows of data-derived/<study>/<name>.csv whose columns have the given `keys`.

    Examples
    --------
    >>> derived("brass-1968", "life-tables", age=0)["ex"].round(2).tolist()
    [62.94]
    """
    path = (root or find_root()) / "data-derived" / study / f"{name}.csv"
    if not path.is_file():
        raise InputError(
            Message(
                "{study} has no {file} yet. Run `tablas run {study}` first.",
                study=study,
                file=path.name,
            )
        )
    frame = pd.read_csv(path, encoding="utf-8")
    for key, value in keys.items():
        frame = frame[frame[key] == value]
    return frame
