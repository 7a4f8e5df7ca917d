"""Deaths by cause: a column for each, which together hold every death once."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames.cause_totals import settle_total
from cr_mortality.i18n import Message, as_sentence
from cr_mortality.reading import lexicon, totals
from cr_mortality.reading.advice import advise
from cr_mortality.reading.age_labels import Kind
from cr_mortality.reading.shapes import (
    LongForm,
    age_kinds,
    first_rows,
    group_count,
    group_numbers,
    has_age,
)
from cr_mortality.reading.source import LABEL, Source, quote


def review_cause_key(long: LongForm, source: Source) -> None:
    """A table for each cause is seldom what the user of a file by cause wants."""
    key = long.cause
    if key is None or key not in long.keys:
        return
    frame = long.frame[has_age(long.frame)]
    if group_count(frame, [key]) < 2:
        return
    heading = long.heading(key)
    # A code for the cause, or its chapter, divides the rows no further.
    others = [
        name for name in long.keys if group_count(frame, [key, name]) > group_count(frame, [key])
    ]
    cells = group_numbers(frame, [*others, LABEL])
    times = pd.Series(np.bincount(cells)[cells]).groupby(group_numbers(frame, others)).nunique()
    if (times > 1).any() and "deaths" in long.measures:
        cause = Message(
            "it lists deaths by {key}, and not every one at every age. For all causes together, "
            "add them up with the option sum.",
            key=quote(key),
        )
        raise source.doubt(cause, [{"sum": heading}])
    said = Message(
        "each {key} is a table of its own, as if nobody died of anything else. For all causes "
        "together, add up their deaths.",
        key=quote(key),
    )
    source.note(advise(said, {"sum": heading if "deaths" in long.measures else None}))


def spread_causes(long: LongForm, source: Source) -> LongForm:
    """Turn a column of causes into a column for each cause."""
    frame, key = long.frame, long.cause
    if key is None or "deaths" not in long.measures:
        return long
    keys = [name for name in long.keys if name != key]
    cell = group_numbers(frame, [*keys, LABEL])
    twice = pd.Series(group_numbers(frame, [*keys, LABEL, key])).duplicated().to_numpy()
    if twice.any():
        raise source.error_at(frame[twice], [*keys, key], Message("this age is repeated."))
    if "population" in frame:
        first = frame["population"].groupby(cell).transform("first")
        if (differs := frame["population"].notna() & (frame["population"] != first)).any():
            cause = Message("the population differs from that given for another cause.")
            raise source.error_at(frame[differs], [*keys, key], cause)
        frame = frame.assign(population=first)
    wide = first_rows(frame, cell).drop(columns=[key, "deaths"])
    aged = has_age(wide)
    columns = {}
    for cause in frame[key].unique():
        of_cause = (frame[key] == cause).to_numpy()
        name = f"{cause} (cause)" if cause in (*wide, *lexicon.MEASURES, "age", "n", "") else cause
        if lexicon.is_all_causes(cause):
            name, deaths = "deaths", np.full(len(wide), np.nan)
        else:
            deaths = np.where(age_kinds(wide) == Kind.TOTAL, np.nan, 0.0)
            if aged[cell[of_cause]].sum() < aged.sum():
                source.note(
                    Message("a cause that is not listed at some age counts as 0 deaths there.")
                )
        deaths[cell[of_cause]] = frame["deaths"][of_cause]
        columns[name] = deaths
    return replace(
        long,
        frame=pd.concat([wide, pd.DataFrame(columns)], axis=1),
        measures=[*(name for name in long.measures if name != "deaths"), *columns],
        keys=keys,
        cause=None,
    )


def without_total(long: LongForm, source: Source) -> LongForm:
    """Drop the deaths from all causes. What the named causes leave of them is one more cause."""
    deaths = lexicon.deaths_among(long.measures)
    if len(deaths) < 2:
        return long
    frame, unit = long.frame.reset_index(drop=True), source.units.get(deaths[0], 1)
    # A row of totals may give only that of all causes, and so may a row of unknown age.
    judged = frame[has_age(frame) | (frame[deaths].notna().sum(axis=1) > 1)]
    try:
        settled = settle_total(judged[deaths] / unit)
    except InputError as error:
        raise source.error(as_sentence(error)) from None
    if settled.faults:
        cause = as_sentence(next(iter(settled.faults.values())))
        raise source.error_at(judged.iloc[list(settled.faults)], long.keys, cause)
    if settled.notice:
        source.note(as_sentence(settled.notice))
    if settled.total is None:
        if outer := totals.containing_codes(judged[deaths].fillna(0).T):
            cause = Message(
                "{label} includes other causes. Give each death once.", label=quote(outer)
            )
            raise source.error(cause)
        return long
    vouched = settled.causes.isna().mul(settled.agrees, axis=0)
    if vouched.any(axis=None):
        source.note(totals.BLANKS_AGREE)
    causes = settled.causes.mask(vouched, 0.0) * unit
    measures = [*(name for name in long.measures if name not in deaths), *causes]
    return replace(long, frame=frame.drop(columns=deaths).join(causes), measures=measures)
