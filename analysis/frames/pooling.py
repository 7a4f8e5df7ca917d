"""Counts that are a yearly mean of several years."""

import pandas as pd

from analysis.errors import notify


def over_years(frame: pd.DataFrame, years: int, interval: float | None) -> pd.DataFrame:
    """Return the deaths and person-years of all the `years`, on which an `interval` rests.

    The rates stay as they are.
    """
    if years == 1:
        return frame
    if interval is None:
        notify("--years-pooled has no effect without --interval")
        return frame
    counts = [name for name in ("deaths", "population") if name in frame]
    return frame.assign(**{name: years * frame[name] for name in counts})
