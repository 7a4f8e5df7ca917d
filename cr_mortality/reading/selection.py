"""The user's choice among the records: rows kept, columns added up, and values rescaled."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, Plural, describe_keys, first_few, joined
from cr_mortality.reading import lexicon, totals, words
from cr_mortality.reading.advice import flags
from cr_mortality.reading.age_labels import Kind, parse_age
from cr_mortality.reading.options import Options, is_letter
from cr_mortality.reading.shapes import (
    BLOCK,
    LongForm,
    age_kinds,
    first_rows,
    group_count,
    group_numbers,
    has_age,
    in_key_order,
    repeated,
)
from cr_mortality.reading.source import LABEL, Source, TableFault, figure, in_words, listing, quote


def keep_rows(found: list[LongForm], options: Options, source: Source) -> list[LongForm]:
    """Apply the option `where`, to the records that have the column."""
    for heading, wanted in options.where.items():
        columns = [part.frame[name] for part in found for name in part.named([heading])]
        if not columns:
            continue
        present = sorted({text for column in columns for text in column.unique()})
        if options.implied == "population" and is_letter(heading) and not {*wanted} & {*present}:
            continue  # the letter of a column in the file of deaths
        kept: list[str] = []
        for label in wanted:
            alike = [text for text in present if _is_label(label, text, heading)]
            if not alike:
                raise source.lacks("where", label, present)
            kept += [label] if label in alike else alike
        found = [_kept(part, heading, kept) for part in found]
        found = [part for part in found if len(part.frame)]
        if not found:
            raise source.error(Message("no row meets every condition of the option where."))
    return found


def _is_label(wanted: str, text: str, heading: str) -> bool:
    if lexicon.name_of(heading) == "sex" and words.sex_of(wanted):
        return words.sex_of(wanted) == words.sex_of(text)
    return words.plain(wanted) == words.plain(text)


def _kept(long: LongForm, heading: str, labels: list[str]) -> LongForm:
    for name in long.named([heading]):
        frame = long.frame[long.frame[name].isin(labels)]
        frame = frame.assign(**{LABEL: frame[LABEL].cat.remove_unused_categories()})
        return replace(long, frame=frame)
    return long


def refuse_two_years(long: LongForm, options: Options, source: Source) -> None:
    """Deaths by year of registration and of occurrence are one table only once one is chosen."""
    settled = long.named([*options.sum, *options.by, *options.where])
    years = [key for key in long.keys if words.are_years(long.frame[key].cat.categories)]
    if long.measures != ["deaths"] or len(years) != 2 or set(years) & set(settled):
        return
    heading = long.heading
    occurred = [key for key in years if words.mentions(heading(key), "occurred")]
    registered = [key for key in years if words.mentions(heading(key), "registered")]
    if not (occurred or registered):
        return
    year = occurred[0] if occurred else next(key for key in years if key != registered[0])
    other = next(key for key in years if key != year)
    cause = Message(
        "{year} and {other} both hold years. Take one as the year, usually that of occurrence, "
        "and add up over the other.",
        year=quote(heading(year)),
        other=quote(heading(other)),
    )
    renamed = {} if year == "year" else {"columns": f"{heading(year)}=year"}
    raise source.doubt(cause, [renamed | {"sum": heading(other)}])


def leave_out(
    long: LongForm, faults: list[TableFault], options: Options, source: Source
) -> LongForm:
    """Drop the tables in which an earlier reading found `faults`. A sum goes with its term."""
    merged = [*long.named(options.sum), long.cause if options.causes else None]
    for fault in faults:
        keys = [key for key in fault.tables if key in long.keys and key not in merged]
        if not keys:
            continue
        tables, group = fault.tables[keys].drop_duplicates(), group_numbers(long.frame, keys)
        present = pd.MultiIndex.from_frame(first_rows(long.frame[keys], group).astype(str))
        dropped = present.isin(pd.MultiIndex.from_frame(tables))
        if dropped.all():
            raise InputError(faults[0].message)
        names = first_few(map(describe_keys, tables.to_dict("records")), 10)
        source.note(
            Plural(
                "left out the table of {names}: {fault}",
                "left out {count:,} tables ({names}). In the first: {fault}",
                count=len(tables),
                names=names,
                fault=fault,
            )
        )
        long = replace(long, frame=long.frame[~dropped[group]])
    return long


def drop_empty(long: LongForm, keys: list[str], source: Source, terms: bool = False) -> LongForm:
    """Leave out the tables that have no deaths or no population yet, such as the coming year's.

    The `terms` of a sum stay if they have deaths, which must not be lost from it.
    """
    frame = long.frame
    filled = frame[long.measures].notna()
    if filled.all(axis=None):
        return long
    sides = {"values": long.measures}
    if "population" in long.measures and len(long.counts) > 1 and not long.cause:
        sides = {"values": [name for name in long.measures if name != "population"]}
        if not terms:
            sides["population"] = ["population", *(set(long.measures) - set(long.counts))]
    group, stated = group_numbers(frame, keys), age_kinds(frame) != Kind.UNKNOWN
    empty = np.zeros(group.max() + 1, dtype=bool)
    notices = []
    for what, side in sides.items():
        lacks = np.bincount(group, stated & filled[side].any(axis=1)) == 0  # a Total vouches
        if (lacks := lacks & ~empty & (np.bincount(group, has_age(frame)) > 0)).any():
            notices.append(
                Plural(
                    "left out the table of {name}, with no {what}.",
                    "left out {count:,} tables with no {what}, such as {name}.",
                    count=int(lacks.sum()),
                    what=in_words(what),
                    name=describe_keys(frame[lacks[group]].iloc[0][keys].to_dict()),
                )
            )
            empty |= lacks
    if empty.all():
        return long
    source.notices += notices
    return replace(long, frame=frame[~empty[group]])


def choose_terms(long: LongForm, options: Options, source: Source) -> LongForm:
    """Keep the years that are asked for, and have data, before they are added up."""
    for key in long.named(options.sum):
        if key not in long.keys or not _holds_years(long, key):
            continue
        chosen = long.frame[key].isin(options.years)
        if chosen.any():
            if long.measures != ["population"]:  # whose years are settled against the deaths'
                _refuse_absent("year", options.years, long.frame[key], source)
            long = replace(long, frame=long.frame[chosen])
        long = drop_empty(long, [key], source, terms=True)
    return long


def _holds_years(long: LongForm, key: str) -> bool:
    """Whether a key is the year of the tables. Beside another, that of registration is not."""
    years = [k for k in long.keys if words.are_years(long.frame[k].cat.categories)]
    return years == [key] or (words.is_year_key(key) and not years)


def add_up(long: LongForm, options: Options, source: Source) -> LongForm:
    """Apply the options `records` and `sum`."""
    if options.records:
        frame = totals.added_up(long.frame, [*long.keys, LABEL], long.measures)
        source.note(Message("counted {count} deaths.", count=figure(frame["deaths"].sum())))
        long = replace(long, frame=frame)
    for key in long.named(options.sum):
        if key in long.keys:
            long = _summed_over(key, long, options, source)
    return long


def _summed_over(key: str, long: LongForm, options: Options, source: Source) -> LongForm:
    counts, frame = long.counts, long.frame
    rates = [name for name in long.measures if name not in counts]
    if not counts:
        raise source.error(
            Message(
                "{rates} cannot be added up over {key}, as counts can. Leave out the option sum, "
                "and keep some rows with the option where.",
                rates=rates[0],
                key=quote(key),
            )
        )
    if rates:
        source.note(Message("left out {rates}, which cannot be added up.", rates=listing(rates)))
    present = list(frame[key].unique())
    if key != long.cause and 0 < len(plain := lexicon.counts_among(present)) < len(present):
        odd = next(text for text in present if text not in plain)
        source.note(
            Message(
                "{odd} was added up, but may not be a count. See the option where.", odd=quote(odd)
            )
        )
    if len(present) > 1 and key != long.cause and words.is_word(long.heading(key), "variants"):
        cause = Message(
            "the labels of {key} count the same people, so they cannot be added up.", key=quote(key)
        )
        raise source.error(joined([cause, _keep_one(key, present[0])], " "))
    keys = [name for name in long.keys if name != key]
    labels = [*keys, LABEL]
    if group_count(frame, [*labels, key]) < len(frame):
        source.note(
            Message("rows with the same age and the same {key} were added up too.", key=quote(key))
        )
    once = _repeated_counts(long, key, labels, options, source)
    added = [name for name in counts if name not in once]
    if whole := _whole(long, key, labels, added, options, source):
        parts = Message("the rows of {key}", key=quote(key))
        is_total = frame[key].isin(whole).to_numpy()
        frame = totals.without_total(frame, is_total, labels, added, parts, source)
    frame = _settled_gaps(frame, key, keys, added, source)
    frame = frame.iloc[np.argsort(frame[added].notna().all(axis=1), kind="stable")]  # blanks lead
    cell = group_numbers(frame, labels)
    summed = totals.added_up(frame, labels, added).drop(columns=[key, *rates])
    for name in once:
        summed[name] = frame[name].groupby(cell).max().to_numpy()
    terms = frame[counts[0]].groupby(frame[key], observed=True).sum().rename(str)
    terms = terms[[not (text in whole or words.is_unknown(text)) for text in terms.index]]
    return replace(
        long,
        frame=summed,
        measures=counts,
        keys=keys,
        cause=None if key == long.cause else long.cause,
        summed=long.summed | {"year" if _holds_years(long, key) else key: terms},
    )


def _repeated_counts(
    long: LongForm, key: str, labels: list[str], options: Options, source: Source
) -> list[str]:
    """The counts of people that are not divided by `key`, since it describes a death."""
    people = [name for name in long.counts if name in ("population", "births", "women")]
    if key == long.cause:
        return people
    cell, heading = group_numbers(long.frame, labels), long.heading(key)
    same = [name for name in people if totals.is_repeated(long.frame[name], cell)]
    said = _said_to_be(key, long, options)
    if key == "sex":  # the same women bore the sons and the daughters
        return [name for name in same if name == "women"]
    if not same or _holds_years(long, key) or said == "place":
        return []
    if said == "cause" or lexicon.describes_deaths(heading):
        return same
    if lexicon.is_place(heading) or words.mentions(heading, "territories"):
        source.note(
            Message(
                "{name} is the same for every {key}, and was added up too.",
                name=in_words(same[0]),
                key=quote(key),
            )
        )
        return []
    cause = Message(
        "{name} is the same for every {key}. If that describes a death, add {cause}, and it "
        "counts once. If it divides the people, add {place}, and it is added up.",
        name=in_words(same[0]),
        key=quote(key),
        cause=flags({"columns": f"{heading}=cause"}),
        place=flags({"columns": f"{heading}=place"}),
    )
    raise source.doubt(cause, [{"columns": f"{heading}=place"}], pick="ask")


def _settled_gaps(
    frame: pd.DataFrame, key: str, keys: list[str], counts: list[str], source: Source
) -> pd.DataFrame:
    """Adding up would hide blank cells and absent rows, so they are settled first."""
    kinds, blank = age_kinds(frame), frame[counts].isna().any(axis=None)
    if blank and (kinds == Kind.REST).any():
        raise source.error(
            Message(
                "the open-ended group does not start at one age for every {key}, so they cannot "
                "be added up. Keep some of them with the option where.",
                key=quote(key),
            )
        )
    if (kinds == Kind.TOTAL).any():  # which will show if anything is lost
        zeros = {name: 0.0 for name in counts if name != "population"}
        if frame[list(zeros)].isna().any(axis=None):
            source.note(totals.BLANKS_AGREE)
        return frame.fillna(zeros)
    aged = frame[kinds < Kind.UNKNOWN]
    cell = group_numbers(aged, [*keys, LABEL])
    terms = np.bincount(cell)[cell]
    short = terms < aged[key].groupby(group_numbers(aged, keys)).transform("nunique")
    young = [text for text in aged[LABEL].unique() if (age := parse_age(text)) and age.lower < 90]
    if "population" in counts and (lost := short & aged[LABEL].isin(young)).any():
        cause = Message(
            "this age is not listed for every {key}, so its population is not known. Add the "
            "rows, or keep some with the option where.",
            key=quote(key),
        )
        raise source.error_at(aged[lost], keys, cause)
    if short.any():
        source.note(
            Message("a {key} that is not listed at some age counts as 0 there.", key=quote(key))
        )
    return frame


def _whole(
    long: LongForm, key: str, labels: list[str], counts: list[str], options: Options, source: Source
) -> list[str]:
    """The labels that already are the sum over `key`. The rest must not overlap."""
    frame = long.frame
    present = list(frame[key].unique())
    whole = [text for text in present if lexicon.is_all_causes(text)]
    parts = [text for text in present if text not in whole]
    if len(parts) < 2 or not counts or key == "sex":
        return whole if parts else []
    if _holds_years(long, key) and all(text.isdecimal() for text in parts):
        return whole
    profiles = totals.profiles(frame, key, labels, counts[0])
    heading, said = long.heading(key), _said_to_be(key, long, options)
    # Causes are counted exactly, so one that merely comes near the rest is no total. Nor is a
    # place, if the user or the file of deaths says that it is a part.
    of_deaths = key == long.cause or lexicon.describes_deaths(heading)
    vouched = {*map(words.plain, parts)} <= options.parts
    strictly = bool(of_deaths or said or vouched)
    if vouched and (profiles / profiles.to_numpy().sum(axis=1)[:, None].clip(1)).std().max() < 1e-3:
        return whole  # among places with one age structure, a sum shows nothing
    largest = str(profiles.sum(axis=1).idxmax())
    if totals.times_in_the_rest(profiles, strictly) == 1:
        if largest in whole:  # which leaves no room for an overlap
            return whole
        if not whole:
            source.note(
                Message(
                    "{label} is the sum of the others, and was not added again.",
                    label=quote(largest),
                )
            )
            whole = [largest]
    profiles = profiles.drop(whole)

    named = [t for t in profiles.index if key != long.cause and words.mentions(t, "wholes")]
    coded = None if whole else totals.containing_codes(profiles)
    near = totals.containing_others(profiles)
    exact = near and totals.containing_others(profiles, strictly=True)
    certain = exact or coded or next(iter(named), None)
    if outer := certain or (None if strictly else near):
        cause = Message(
            "{label} includes other labels of {key}, so they cannot be added up.",
            label=quote(outer),
            key=quote(key),
        )
        place = flags({"columns": f"{heading}=place"})
        chance = "" if certain else Message("If it does not, add {parts}.", parts=place)
        raise source.error(joined([cause, chance, _keep_one(key, largest)], " "))
    if near:
        source.note(
            Message(
                "{label} is nearly the sum of other labels, and was added to them. Check that it "
                "does not include them.",
                label=quote(near),
            )
        )
    elif not (whole or key == long.cause or said):
        _review_largest(profiles, heading, "population" in counts, source)
    return whole


def _review_largest(profiles: pd.DataFrame, heading: str, people: bool, source: Source) -> None:
    """A country may be listed with only some of its regions, and then is not their sum.

    A capital province looks the same. So ask only if the heading fits places of any level, and
    the deaths would be added without their `people`.
    """
    sizes, labels = profiles.sum(axis=1), list(map(words.plain, profiles.index))
    largest = str(sizes.idxmax())
    if len(sizes) < 3 or sizes.max() <= 0.5 * sizes.sum():
        return
    # It has room for them at every age, and stands before or after them, out of order.
    apart = largest in sizes.index[[0, -1]] and labels != sorted(labels)
    has_room = (2 * profiles.loc[largest] >= profiles.sum()).all()
    any_level = words.is_word(heading, "any_place") or heading == BLOCK or is_letter(heading)
    if apart and has_room and any_level and not people:
        cause = Message(
            "{label} is larger than all the others together. If it includes them, put {keep} in "
            "place of the sum. If it does not, add {parts}.",
            label=quote(largest),
            keep=flags({"where": f"{heading}={largest}"}),
            parts=flags({"columns": f"{heading}=place"}),
        )
        raise source.doubt(cause, [{"columns": f"{heading}=place"}], pick="ask")
    if (apart and has_room) or sizes.max() > 0.6 * sizes.sum():
        source.note(
            Message(
                "{label} is larger than all the others together, and was added to them. Check "
                "that it does not include them.",
                label=quote(largest),
            )
        )


def _said_to_be(key: str, long: LongForm, options: Options) -> str | None:
    """What the option `columns` calls a key."""
    return next(filter(None, map(options.role_of, long.aliases.get(key, [key]))), None)


def _keep_one(key: str, label: str) -> Message:
    example = flags({"where": f"{key}={label}"})
    return Message("Choose among them with the option where, as in {example}.", example=example)


def drop_total_years(long: LongForm, source: Source) -> LongForm:
    """Check and drop the "Total" that stands beside the years."""
    if "year" not in long.keys:
        return long
    frame = long.frame
    written = [year for year in frame["year"].cat.categories if words.is_total(year)]
    if not written or (is_total := frame["year"].isin(written).to_numpy()).all():
        return long
    labels = [*(key for key in long.keys if key != "year"), LABEL]
    frame = totals.without_total(frame, is_total, labels, long.counts, Message("the years"), source)
    return replace(long, frame=frame)


def drop_unknown(long: LongForm, key: str, options: Options, source: Source) -> LongForm:
    """Leave out the rows of unknown sex, or the deaths of unknown year."""
    if key not in long.keys or (key == "year" and "population" in long.measures):
        return long
    frame = long.frame
    labels = [text for text in frame[key].cat.categories if words.is_unknown(text)]
    if not labels or not (unknown := frame[key].isin(labels).to_numpy()).any():
        return long
    if unknown.all():
        cause = Message(
            "{key} is unknown in every row. Set the option columns to ignore it.",
            key=quote(long.heading(key)),
        )
        raise source.doubt(cause, [{"columns": f"{long.heading(key)}=ignore"}])
    lost, deaths = Message("rows"), None
    if "deaths" in frame:
        rows = frame[unknown]
        if key == "sex" and options.years and "year" in frame:
            rows = rows[rows["year"].isin(options.years)]
        deaths = _deaths_in(rows, long.keys)
        lost = Plural("{count} death", "{count} deaths", count=round(deaths))
    if key == "year":
        source.note(Message("left out {lost} of unknown year.", lost=lost))
    elif deaths != 0 and "total" in frame["sex"].cat.categories:
        source.note(Message("only the file's own total includes {lost} of unknown sex.", lost=lost))
    elif deaths != 0:
        source.note(
            Message(
                "left out {lost} of unknown sex, and did not share them between the sexes.",
                lost=lost,
            )
        )
    return replace(long, frame=frame[~unknown])


def _deaths_in(frame: pd.DataFrame, keys: list[str]) -> float:
    """The deaths in some rows, each counted once though the rows include totals."""
    for name in (LABEL, *keys):
        is_total = frame[name].isin([t for t in frame[name].unique() if words.is_total(t)])
        if name == "sex" and is_total.any():
            frame = frame[is_total]
        elif not is_total.all():
            frame = frame[~is_total]
    return float(frame["deaths"].sum())


def keep_sex_and_years(long: LongForm, options: Options, source: Source) -> LongForm:
    """Keep the sex and years asked for, or label a file that states none."""
    frame, keys = long.frame, long.keys
    periods = [key for key in keys if words.fold(key) in words.PERIODS]
    for key, wanted in (("year", options.years), ("sex", [options.sex] if options.sex else [])):
        pooled = key == "year" and options.sum and key not in keys and _pooled(long, wanted)
        if not wanted or pooled:
            continue
        column = periods[0] if key == "year" and key not in keys and periods else key
        if column not in keys:
            if len(wanted) > 1:
                raise source.error(
                    Message("it has no years to choose from. Set the option year to one.")
                )
            frame = frame.assign(**{key: repeated(wanted[0], len(frame))})
            keys = in_key_order([*keys, key])
            continue
        _refuse_absent(key, wanted, frame[column], source)
        frame = frame[frame[column].isin(wanted)]
    return replace(long, frame=frame, keys=keys)


def _pooled(long: LongForm, years: Sequence[str]) -> bool:
    """Whether the option year chose the terms of a sum, here or in the deaths."""
    undated = long.measures == ["population"] and not any(map(words.is_year_key, long.keys))
    return len(years) > 1 and ("year" in long.summed or undated)


def _refuse_absent(option: str, wanted: Sequence[str], labels: pd.Series, source: Source) -> None:
    found = [text for text in sorted(labels.unique()) if text]
    if absent := [label for label in wanted if label not in found]:
        raise source.lacks(option, absent[0], found)


def rescale(long: LongForm, options: Options, source: Source) -> LongForm:
    """Apply the options `per` and `scale`. The scale of deaths is also that of each cause."""
    scaled = {}
    for name in long.measures:
        measure = name if name in lexicon.MEASURES else "deaths"
        if measure in options.scale:
            scaled[name] = long.frame[name] * options.scale[measure]
            source.units[name] = options.scale[measure]
        elif options.per and name in ("mx", "qx"):
            scaled[name] = long.frame[name] / options.per
    return replace(long, frame=long.frame.assign(**scaled)) if scaled else long
