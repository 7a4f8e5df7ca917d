"""Counts that are a yearly mean of several years."""

import pandas as pd


def over_years(frame: pd.DataFrame, years: int) -> pd.DataFrame:
    """Return the deaths and person-years of all the `years`. The rates stay as they are."""
    counts = [name for name in ("deaths", "population") if name in frame and years > 1]
    return frame.assign(**{name: years * frame[name] for name in counts}) if counts else frame
