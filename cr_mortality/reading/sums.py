"""Adding rows up, and comparing a stated total with its parts."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cr_mortality.reading.shapes import first_rows, group_numbers
from cr_mortality.reading.source import LABEL, Source, figure


def added_up(frame: pd.DataFrame, labels: Sequence[str], counts: Sequence[str]) -> pd.DataFrame:
    """One row for each combination of `labels`. A sum with a missing term is missing."""
    cell = group_numbers(frame, labels)
    return first_rows(frame, cell).assign(**{n: np.bincount(cell, frame[n]) for n in counts})


def is_repeated(values: pd.Series, cell: np.ndarray) -> bool:
    """Whether rows share cells, and those that do all have the same value."""
    return bool(np.bincount(cell).max() > 1 and (values.groupby(cell).nunique() <= 1).all())


def rounding(given: np.ndarray, sums: np.ndarray, terms: np.ndarray | int) -> np.ndarray:
    """How far a total may be from its parts: half a unit a term, but a small count is exact."""
    fractional = (given % 1 > 0) | (np.abs(sums - np.round(sums)) > 1e-6)
    return np.minimum(0.5 * terms, np.maximum(0.001 * given, 0.05 * terms * fractional)) + 1e-6


def compare(
    stated: pd.DataFrame,
    name: str,
    sums: np.ndarray,
    terms: np.ndarray | int,
    keys: list[str],
    source: Source,
    parts: str = "its ages",
) -> None:
    """Refuse a stated total that is further from the sum of `terms` values than rounding goes."""
    unit = source.units.get(name, 1)  # counts printed in thousands were rounded in thousands
    given, sums = np.round(stated[name].to_numpy() / unit, 9), sums / unit
    gap = np.abs(given - sums)
    if (wrong := gap > rounding(given, sums, terms)).any():
        at = int(np.argmax(wrong))
        raise source.error_at(
            stated.iloc[at],
            keys,
            f"the total of {name} is {figure(given[at])}, but {parts} add up to "
            f"{figure(sums[at])}. Correct the values, or remove the total.",
        )
    if (gap > 0.5).any():
        source.note(f"a total of {name} differs from its parts, by no more than rounding.")


def without_total(
    frame: pd.DataFrame,
    is_total: np.ndarray,
    labels: list[str],
    counts: Sequence[str],
    parts: str,
    source: Source,
) -> pd.DataFrame:
    """Check the rows `is_total` against the others with the same `labels`, and drop them."""
    cell = group_numbers(frame, labels)
    terms = np.bincount(cell, ~is_total)[cell]
    checked = is_total & (terms > 0)
    keys = [name for name in labels if name != LABEL]
    for name in counts:
        sums = np.bincount(cell, frame[name].fillna(0).where(~is_total, 0))[cell[checked]]
        compare(frame[checked], name, sums, terms[checked], keys, source, parts)
    note_dropped(counts, source)
    return frame[~checked]


def note_dropped(counts: Sequence[str], source: Source) -> None:
    source.note("checked each Total, and dropped it." if counts else "dropped each Total.")
