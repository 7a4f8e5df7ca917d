"""Tables by year and age, read along their diagonals: the lives of those born in each year."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.reading import words
from cr_mortality.reading.advice import advise
from cr_mortality.reading.options import Options, same_heading
from cr_mortality.reading.shapes import Schedules, categorical, group_numbers, in_key_order, is_last
from cr_mortality.reading.source import GROUP

COHORT = "cohort"
_OLDEST = " oldest"  # a working column: the last age of its year
_OF_A_PERIOD = ("lx", "Lx", "dx", "Tx")  # each depends on the younger ages of the same year


def _year_key(found: Schedules) -> str | None:
    """The key that holds single calendar years."""
    for key in found.keys:
        if words.is_year_key(key):
            return key if all(map(str.isdecimal, found.rows[key].unique())) else None
    return None


def _births(found: Schedules, key: str) -> np.ndarray:
    labels = found.rows[key].cat
    years = np.array([int(text) if text.isdecimal() else 0 for text in labels.categories])
    return years[labels.codes.to_numpy()] - found.rows["age"].to_numpy()


def by_cohort(found: Schedules, options: Options) -> Schedules:
    """Replace the year by that of birth, year - age. A cohort starts where the file meets it."""
    source, key = found.source, _year_key(found)
    if key is None or COHORT in found.keys:
        raise source.error(
            Message(
                "the option cohort needs a table for each calendar year, and no key called "
                "cohort. If a column holds the years, set the option columns to NAME=year."
            )
        )
    if (wide := found.rows["n"] > 1).any():
        cause = Message("the option cohort needs single years of age.")
        raise InputError(source.error_at(found.rows[wide], found.keys, cause).message)
    measures = [name for name in found.measures if name not in _OF_A_PERIOD]
    if not set(measures) - {"ex", "ax"}:
        raise source.error(
            Message("the option cohort needs qx, mx or counts: lx belongs to its own year.")
        )
    births, codes = np.unique(_births(found, key), return_inverse=True)
    rows = found.rows.assign(**{COHORT: categorical(codes, births.astype(str))})
    rows = rows.assign(**{_OLDEST: is_last(found.rows)})
    keys = in_key_order([COHORT if name == key else name for name in found.keys])
    rows[GROUP] = group_numbers(rows, keys)
    rows = rows.sort_values([GROUP, "age"], ignore_index=True)
    skips = (np.diff(rows["age"], append=0) != 1) & ~is_last(rows)
    if skips.any():
        cause = Message(
            "the option cohort needs every year and the same ages in each, but the next is absent."
        )
        raise InputError(source.error_at(rows[skips], found.keys, cause).message)
    whole = rows[_OLDEST].to_numpy()[is_last(rows)][rows[GROUP]]
    if not whole.all():
        cut = sorted(rows[COHORT][~whole].unique())
        source.note(
            Message(
                "left out the cohorts of {first} to {last}, which the file does not follow to its "
                "last age.",
                first=cut[0],
                last=cut[-1],
            )
        )
    rows = _asked_for(rows[whole], options, found)
    rows[GROUP] = group_numbers(rows, keys)
    return replace(found, rows=rows.reset_index(drop=True), keys=keys, measures=measures)


def _asked_for(rows: pd.DataFrame, options: Options, found: Schedules) -> pd.DataFrame:
    """The option `where` may name the cohort, which no earlier stage knows."""
    for heading, wanted in options.where.items():
        if same_heading(heading, COHORT):
            present = sorted(rows[COHORT].unique())
            if absent := [year for year in wanted if year not in present]:
                raise found.source.lacks("where", absent[0], [f"{present[0]} ... {present[-1]}"])
            rows = rows[rows[COHORT].isin(wanted)]
    return rows


def note_if_meant(found: Schedules) -> None:
    """Ask for the option cohort if the file's own ex follows its diagonals, not its years."""
    rates = [name for name in ("qx", "mx") if name in found.measures]
    if "ex" not in found.measures or not rates or (found.rows["n"] > 1).any():
        return
    if (key := _year_key(found)) is None:
        return
    rows = found.rows
    ex, q = rows["ex"].to_numpy(), rows[rates[0]].to_numpy()
    if rates[0] == "mx":
        q = q / (1 + q / 2)
    others = group_numbers(rows, [name for name in found.keys if name != key])
    place = (others * 10_000 + _births(found, key)) * 1000 + rows["age"].to_numpy()
    next_in_cohort = pd.Series(ex, place).reindex(place + 1).to_numpy()
    next_in_year = np.where(is_last(rows), np.nan, np.roll(ex, -1))
    # With deaths at mid-year, e(x) = 1/2 + (1 - q) (1/2 + e(x + 1)).
    misses = np.abs([ex - 0.5 - (1 - q) * (0.5 + e) for e in (next_in_cohort, next_in_year)])
    misses = misses[:, ~np.isnan(misses).any(axis=0)]
    if misses.size and 3 * misses[0].mean() < misses[1].mean():
        said = Message(
            "its ex follows each cohort through the years, so it is meant as a generation table."
        )
        found.source.note(advise(said, {"cohort": True}))
