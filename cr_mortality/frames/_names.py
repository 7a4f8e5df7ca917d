"""A user's frame as a pandas one, under the standard names for its columns, ages and sexes."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message

_NAMES = {name: name for name in ("age", "sex", "year", "deaths", "population", "mx", "qx", "ax")}
_NAMES |= {"exposure": "population", "nmx": "mx", "nqx": "qx", "nax": "ax"}
_LABEL = re.compile(r"(?P<under><) ?1|(?P<lower>\d+) ?(?:(?:-|–|to|a) ?(?P<upper>\d+)|(\+))?")
_SEXES = {
    word: sex
    for sex, words in {
        "male": "male males men man hombre hombres masculino h",
        "female": "female females women woman mujer mujeres femenino f",
        "total": "total both bothsexes ambos ambossexos",
    }.items()
    for word in words.split()
}


def as_pandas(frame: Any, function: str) -> pd.DataFrame:
    """Return a pandas frame as it is, and a Polars frame as one, without needing pyarrow."""
    if isinstance(frame, pd.DataFrame):
        return frame
    if type(frame).__module__.startswith("polars") and hasattr(frame, "lazy"):
        return pd.DataFrame({column.name: column.to_numpy() for column in frame.lazy().collect()})
    raise InputError(
        Message("{function} needs a DataFrame; read_table makes one from a file", function=function)
    )


def standard(frame: pd.DataFrame, by: Sequence[Any]) -> pd.DataFrame:
    """Return `frame` with index levels as columns, names in lower case and ages as numbers."""

    def meaning(name: Any) -> Any:
        return name if name in by else _NAMES.get(str(name).strip().lower(), name)

    levels = [name for name in frame.index.names if name is not None and name not in frame]
    if levels:
        frame = frame.reset_index(levels)
    names = {name: meaning(name) for name in frame if meaning(name) not in frame}
    if names and "keys" not in frame.attrs:  # what `read_table` left unnamed is something else
        frame = frame.rename(columns=names)
    if frame.columns.is_unique and "age" in frame and frame["age"].dtype.kind not in "fiu":
        return _with_bounds(frame)
    return frame


def _with_bounds(frame: pd.DataFrame) -> pd.DataFrame:
    """Turn labels such as <1, 1-4 and 85+ into `age` and `n`. `read_table` knows many more."""
    codes, labels = pd.factorize(frame["age"], use_na_sentinel=False)
    found = [match for label in labels if (match := _LABEL.fullmatch(str(label).strip()))]
    if not found or len(found) < len(labels):
        return frame
    lower = np.array([float(match["lower"] or 0) for match in found])
    upper = np.array([float(match["upper"] or "nan") for match in found])
    ranged = ~np.isnan(upper)
    if "n" in frame or not ranged.any():
        return frame.assign(age=lower[codes])
    exclusive = ranged.sum() > 1 and (np.isin(upper, lower) & (upper > lower))[ranged].all()
    n = np.where(ranged, upper - lower + (not exclusive), 1)  # 5-10 ends at 10 if 10-15 follows
    n[[match[0].endswith("+") for match in found]] = np.inf
    return frame.assign(age=lower[codes], n=n[codes])


def sexes(labels: Sequence[Any]) -> list[str | None]:
    """Return male, female, total or None for each label. M is settled by its partner, F or H."""
    words = ["".join(str(label).lower().split()) for label in labels]
    m = {(True, False): "male", (False, True): "female"}.get(("f" in words, "h" in words))
    return [m if word == "m" else _SEXES.get(word) for word in words]
