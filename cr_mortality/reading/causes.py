"""Deaths by cause: a column for each, which together hold every death once."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.reading import names, sums, words
from cr_mortality.reading.advice import pasted
from cr_mortality.reading.age_labels import Kind
from cr_mortality.reading.shapes import (
    Records,
    age_kinds,
    first_rows,
    group_count,
    group_numbers,
    has_age,
)
from cr_mortality.reading.source import LABEL, Source, quote

REMAINDER = "other causes"


def review_cause_key(records: Records, source: Source) -> None:
    """A table for each cause is seldom what the user of a file by cause wants."""
    key = records.cause
    if key is None or key not in records.keys:
        return
    frame = records.frame[has_age(records.frame)]
    if group_count(frame, [key]) < 2:
        return
    heading = records.aliases[key][0]
    # A code for the cause, or its chapter, divides the rows no further.
    others = [
        name for name in records.keys if group_count(frame, [key, name]) > group_count(frame, [key])
    ]
    cells = group_numbers(frame, [*others, LABEL])
    listed = pd.Series(np.bincount(cells)[cells]).groupby(group_numbers(frame, others)).nunique()
    if (listed > 1).any() and "deaths" in records.measures:
        raise source.error(
            f"it lists deaths by {quote(key)}, and not every one at every age. For all causes "
            "together, add them up.",
            sum=heading,
        )
    advice = f" For all causes together, add up their deaths. {pasted({'sum': heading})}"
    source.note(
        f"each {quote(key)} is a table of its own, as if nobody died of anything else."
        + (advice if "deaths" in records.measures else "")
    )


def spread_causes(records: Records, source: Source) -> Records:
    """Turn a column of causes into a column for each cause."""
    frame, key = records.frame, records.cause
    if key is None or "deaths" not in records.measures:
        return records
    keys = [name for name in records.keys if name != key]
    cell = group_numbers(frame, [*keys, LABEL])
    twice = pd.Series(group_numbers(frame, [*keys, LABEL, key])).duplicated().to_numpy()
    if twice.any():
        raise source.error_at(frame[twice].iloc[0], [*keys, key], "this age is repeated.")
    if "population" in frame:
        first = frame["population"].groupby(cell).transform("first")
        if (differs := frame["population"].notna() & (frame["population"] != first)).any():
            cause = "the population differs from that given for another cause."
            raise source.error_at(frame[differs].iloc[0], [*keys, key], cause)
        frame = frame.assign(population=first)
    wide = first_rows(frame, cell).drop(columns=[key, "deaths"])
    aged = has_age(wide)
    columns = {}
    for cause in frame[key].unique():
        listed = (frame[key] == cause).to_numpy()
        name = f"{cause} (cause)" if cause in (*wide, *names.MEASURES, "age", "n", "") else cause
        if names.is_all_causes(cause):
            name, deaths = "deaths", np.full(len(wide), np.nan)
        else:
            deaths = np.where(age_kinds(wide) == Kind.TOTAL, np.nan, 0.0)
            if aged[cell[listed]].sum() < aged.sum():
                source.note("a cause that is not listed at some age counts as 0 deaths there.")
        deaths[cell[listed]] = frame["deaths"][listed]
        columns[name] = deaths
    return replace(
        records,
        frame=pd.concat([wide, pd.DataFrame(columns)], axis=1),
        measures=[*(name for name in records.measures if name != "deaths"), *columns],
        keys=keys,
        cause=None,
    )


def settle_total(records: Records, source: Source) -> Records:
    """Drop the deaths from all causes. What the named causes leave of them is one more cause."""
    causes = [name for name in records.measures if name not in names.MEASURES]
    total = "deaths" if "deaths" in records.measures else _unnamed_total(records.frame, causes)
    if not causes or total is None:
        return records
    if total != "deaths":
        source.note(f"read {quote(total)} as the deaths from all causes, not as one more cause.")
        causes.remove(total)
    frame = records.frame
    given, named = frame[total].to_numpy(), frame[causes].sum(axis=1).to_numpy()
    unit = source.units.get(total, 1)
    slack = unit * sums.rounding(given / unit, named / unit, len(causes))
    short = (given - named > slack) & frame[causes].notna().all(axis=1).to_numpy()
    measures = [name for name in records.measures if name != total]
    if (short & has_age(frame)).any():
        over = named > given
        sums.compare(
            frame[over], total, named[over], len(causes), records.keys, source, "the causes"
        )
        name = REMAINDER if REMAINDER not in frame else f"{REMAINDER} (remainder)"
        rest = np.maximum(given - frame[causes].sum(axis=1, skipna=False), 0)
        source.note(f"the total less the causes named is the cause {quote(name)}.")
        return replace(records, frame=frame.assign(**{name: rest}), measures=[*measures, name])
    checked = frame[causes].notna().any(axis=1).to_numpy() | has_age(frame)
    sums.compare(
        frame[checked], total, named[checked], len(causes), records.keys, source, "the causes"
    )
    vouched = frame[causes].isna().mul(frame[total].notna() & checked, axis=0)
    if vouched.any(axis=None):
        frame = frame.assign(**frame[causes].mask(vouched, 0.0))
        source.note("blank counts were read as 0, which agrees with the totals.")
    source.note("checked the total of all causes, and dropped it.")
    return replace(records, frame=frame, measures=measures)


def _unnamed_total(frame: pd.DataFrame, causes: list[str]) -> str | None:
    """The column that is the sum of the others, or that holds them and is headed like a total."""
    if len(causes) < 2:
        return None
    values = frame.loc[has_age(frame), causes].fillna(0)
    largest = str(values.sum().idxmax())
    own = values[largest].to_numpy()
    rest = values.sum(axis=1).to_numpy() - own
    slack = sums.rounding(own, rest, len(causes))
    if len(causes) > 2 and len(own) > 2 and own.any() and (np.abs(own - rest) <= slack).all():
        return largest
    heading = words.fold(largest)
    stem = all(words.fold(name).startswith(heading) for name in causes)  # D beside D_i
    says_total = any(map(words.is_total, heading.split())) and not words.mentions(heading, "others")
    return largest if (stem or says_total) and (own >= rest - slack).all() else None
