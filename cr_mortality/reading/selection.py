"""The user's choice among the records: rows kept, columns added up, and values rescaled."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.reading import names, sums, words
from cr_mortality.reading.age_labels import Kind
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import (
    Records,
    age_kinds,
    group_count,
    group_numbers,
    in_key_order,
    repeated,
)
from cr_mortality.reading.source import LABEL, Source, figure, listing, quote


def keep_rows(found: list[Records], options: Options, source: Source) -> list[Records]:
    """Apply the option `where`, to the records that have the column."""
    for heading, wanted in options.where.items():
        columns = [part.frame[name] for part in found for name in part.named([heading])]
        if not columns:
            continue
        present = sorted({text for column in columns for text in column.unique()})
        kept: list[str] = []
        for label in wanted:
            alike = [text for text in present if _is_label(label, text, heading)]
            if not alike:
                raise source.error(
                    f"no row has {quote(label)} under {quote(heading)}. Set the option where to "
                    f"one of {listing(present, 12)}."
                )
            kept += [label] if label in alike else alike
        found = [_kept(part, heading, kept) for part in found]
        found = [part for part in found if len(part.frame)]
        if not found:
            raise source.error("no row meets every condition of the option where.")
    return found


def _is_label(wanted: str, text: str, heading: str) -> bool:
    if names.name_of(heading) == "sex" and words.sex_of(wanted):
        return words.sex_of(wanted) == words.sex_of(text)
    return words.plain(wanted) == words.plain(text)


def _kept(records: Records, heading: str, labels: list[str]) -> Records:
    for name in records.named([heading]):
        frame = records.frame[records.frame[name].isin(labels)]
        frame = frame.assign(**{LABEL: frame[LABEL].cat.remove_unused_categories()})
        return replace(records, frame=frame)
    return records


def refuse_two_years(records: Records, options: Options, source: Source) -> None:
    """Deaths by year of registration and of occurrence are one table only once one is chosen."""
    settled = records.named([*options.sum, *options.by, *options.where])
    years = [key for key in records.keys if words.are_years(records.frame[key].cat.categories)]
    if records.measures != ["deaths"] or len(years) != 2 or set(years) & set(settled):
        return

    def heading(key: str) -> str:
        return records.aliases.get(key, [key])[0]

    occurred = [key for key in years if words.mentions(heading(key), "occurred")]
    registered = [key for key in years if words.mentions(heading(key), "registered")]
    if not (occurred or registered):
        return
    year = occurred[0] if occurred else next(key for key in years if key != registered[0])
    other = next(key for key in years if key != year)
    raise source.error(
        f"{quote(heading(year))} and {quote(heading(other))} both hold years. Take one as the "
        "year, usually that of occurrence, and add up over the other.",
        columns=None if year == "year" else f"{heading(year)}=year",
        sum=heading(other),
    )


def add_up(records: Records, options: Options, source: Source) -> Records:
    """Apply the options `records` and `sum`."""
    if options.records:
        frame = sums.added_up(records.frame, [*records.keys, LABEL], records.measures)
        source.note(f"counted {figure(frame['deaths'].sum())} deaths.")
        records = replace(records, frame=frame)
    for key in records.named(options.sum):
        if key in records.keys:
            records = _summed_over(key, records, source)
    return records


def _summed_over(key: str, records: Records, source: Source) -> Records:
    counts, frame = records.counts, records.frame
    rates = [name for name in records.measures if name not in counts]
    if not counts:
        raise source.error(
            f"{rates[0]} cannot be added up over {quote(key)}, as counts can. Leave out the "
            "option sum, and keep some rows with the option where."
        )
    if rates:
        source.note(f"left out {listing(rates)}, which cannot be added up.")
    present = list(frame[key].unique())
    if key != records.cause and 0 < len(plain := names.counts_among(present)) < len(present):
        odd = next(text for text in present if text not in plain)
        source.note(f"{quote(odd)} was added up, but may not be a count. See the option where.")
    keys = [name for name in records.keys if name != key]
    labels = [*keys, LABEL]
    if group_count(frame, [*labels, key]) < len(frame):
        source.note(f"rows with the same age and the same {quote(key)} were added up too.")
    once = _repeated_counts(records, key, labels, source)
    added = [name for name in counts if name not in once]
    if (is_total := _total_rows(frame, key, labels, added, source)).any():
        frame = sums.without_total(
            frame, is_total, labels, added, f"the rows of {quote(key)}", source
        )
    frame = _settled_gaps(frame, key, keys, added, source)
    cell = group_numbers(frame, labels)
    summed = sums.added_up(frame, labels, added).drop(columns=[key, *rates])
    for name in once:
        summed[name] = frame[name].groupby(cell).max().to_numpy()
    if key == "year" and "population" not in counts and (years := frame[key].nunique()) > 1:
        source.note(f"added up {years} years. The other counts must cover the same years.")
    cause = None if key == records.cause else records.cause
    return replace(records, frame=summed, measures=counts, keys=keys, cause=cause)


def _repeated_counts(records: Records, key: str, labels: list[str], source: Source) -> list[str]:
    """The counts that are not divided by `key`: each cause's row repeats the whole population."""
    people = [name for name in records.counts if name in ("population", "births", "women")]
    if key == records.cause:
        return people
    cell = group_numbers(records.frame, labels)
    same = [name for name in people if sums.is_repeated(records.frame[name], cell)]
    if same:
        source.note(f"{same[0]} is the same for every {quote(key)}, so it was not added up.")
    return same


def _settled_gaps(
    frame: pd.DataFrame, key: str, keys: list[str], counts: list[str], source: Source
) -> pd.DataFrame:
    """Adding up would hide blank cells and absent rows, so they are settled first."""
    kinds, blank = age_kinds(frame), frame[counts].isna().any(axis=None)
    if blank and (kinds == Kind.REST).any():
        raise source.error(
            f"the open-ended group does not start at one age for every {quote(key)}, so they "
            "cannot be added up. Keep some of them with the option where."
        )
    if (kinds == Kind.TOTAL).any():  # which will show if anything is lost
        if blank:
            source.note("blank counts were read as 0, which agrees with the totals.")
        return frame.fillna(dict.fromkeys(counts, 0.0))
    aged = frame[kinds < Kind.UNKNOWN]
    cell = group_numbers(aged, [*keys, LABEL])
    terms = np.bincount(cell)[cell]
    if (terms < aged[key].groupby(group_numbers(aged, keys)).transform("nunique")).any():
        source.note(f"a {quote(key)} that is not listed at some age counts as 0 there.")
    return frame


def _total_rows(
    frame: pd.DataFrame, key: str, labels: list[str], counts: list[str], source: Source
) -> np.ndarray:
    """The rows that already are the sum over `key`: by their label, or else by their values."""
    present = list(frame[key].unique())
    totals = [text for text in present if names.is_all_causes(text)]
    if not totals and len(present) > 2 and counts:
        values, cell = frame[counts[0]].fillna(0), group_numbers(frame, labels)
        largest = values.groupby(frame[key], observed=True).sum().idxmax()
        own = np.bincount(cell, values.where(frame[key] == largest, 0))
        rest = np.bincount(cell, values) - own
        if own.any() and (np.abs(own - rest) <= sums.rounding(own, rest, len(present))).all():
            source.note(f"{quote(largest)} is the sum of the others, and was not added again.")
            totals = [largest]
    return frame[key].isin(totals if len(totals) < len(present) else []).to_numpy()


def drop_total_years(records: Records, source: Source) -> Records:
    """Check and drop the "Total" that stands beside the years."""
    if "year" not in records.keys:
        return records
    frame = records.frame
    totals = [year for year in frame["year"].cat.categories if words.is_total(year)]
    if not totals or (is_total := frame["year"].isin(totals).to_numpy()).all():
        return records
    labels = [*(key for key in records.keys if key != "year"), LABEL]
    frame = sums.without_total(frame, is_total, labels, records.counts, "the years", source)
    return replace(records, frame=frame)


def drop_unknown(records: Records, key: str, options: Options, source: Source) -> Records:
    """Leave out the rows of unknown sex, or the deaths of unknown year."""
    if key not in records.keys or (key == "year" and "population" in records.measures):
        return records
    frame = records.frame
    labels = [text for text in frame[key].cat.categories if words.is_unknown(text)]
    if not labels or not (unknown := frame[key].isin(labels).to_numpy()).any():
        return records
    if unknown.all():
        raise source.error(
            f"the {key} is unknown in every row. Set the option columns to ignore it.",
            columns=f"{records.aliases.get(key, [key])[0]}=ignore",
        )
    lost = "rows"
    if "deaths" in frame:
        rows = frame[unknown]
        if key == "sex" and options.years and "year" in frame:
            rows = rows[rows["year"].isin(options.years)]
        lost = f"{figure(_deaths_in(rows, records.keys))} deaths"
    if key == "year":
        source.note(f"{lost} of unknown year are left out.")
    elif lost != "0 deaths":
        has_total = "total" in frame["sex"].cat.categories
        kept = "they count only in the file's own total" if has_total else "they are left out"
        source.note(f"{lost} of unknown sex are not shared between the sexes: {kept}.")
    return replace(records, frame=frame[~unknown])


def _deaths_in(frame: pd.DataFrame, keys: list[str]) -> float:
    """The deaths in some rows, each counted once though the rows include totals."""
    for name in (LABEL, *keys):
        is_total = frame[name].isin([t for t in frame[name].unique() if words.is_total(t)])
        if name == "sex" and is_total.any():
            frame = frame[is_total]
        elif not is_total.all():
            frame = frame[~is_total]
    return float(frame["deaths"].sum())


def keep_sex_and_years(records: Records, options: Options, source: Source) -> Records:
    """Keep the sex and years asked for, or label a file that states none."""
    frame, keys = records.frame, records.keys
    periods = [key for key in keys if words.fold(key) in words.PERIODS]
    for key, wanted in (("year", options.years), ("sex", [options.sex] if options.sex else [])):
        if not wanted:
            continue
        column = periods[0] if key == "year" and key not in keys and periods else key
        if column not in keys:
            if len(wanted) > 1:
                raise source.error("it has no years to choose from. Set the option year to one.")
            frame = frame.assign(**{key: repeated(wanted[0], len(frame))})
            keys = in_key_order([*keys, key])
            continue
        found = [text for text in sorted(frame[column].unique()) if text]
        if absent := [label for label in wanted if label not in found]:
            raise source.error(
                f"it has no {key} {quote(absent[0])}. Set the option {key} to one of "
                f"{listing(found, 12)}."
            )
        frame = frame[frame[column].isin(wanted)]
    return replace(records, frame=frame, keys=keys)


def rescale(records: Records, options: Options, source: Source) -> Records:
    """Apply the options `per` and `scale`. The scale of deaths is also that of each cause."""
    scaled = {}
    for name in records.measures:
        measure = name if name in names.MEASURES else "deaths"
        if measure in options.scale:
            scaled[name] = records.frame[name] * options.scale[measure]
            source.units[name] = options.scale[measure]
        elif options.per and name in ("mx", "qx"):
            scaled[name] = records.frame[name] / options.per
    return replace(records, frame=records.frame.assign(**scaled)) if scaled else records
