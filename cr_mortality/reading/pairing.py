"""Join two sets of schedules, usually deaths and population, on the ages that they share."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, Plural, describe_keys, joined
from cr_mortality.reading import lexicon, totals, words
from cr_mortality.reading.advice import Choice, Doubt, flags
from cr_mortality.reading.shapes import Schedules, group_numbers, is_last, position
from cr_mortality.reading.source import GROUP, LABEL, ROW, SEX_WORDS, gap, listing, quote

_FEW_DEATHS = 7  # so many may be expected in an age group in which nobody dies


def join_parts(parts: list[Schedules]) -> Schedules:
    """Join the tables of one file that hold different measures."""
    found, *others = parts
    for other in others:
        try:
            found = pair(found, other)
        except InputError:
            if other.measures != ["births"]:
                raise
            found.source.note(
                Message("ignored the table of births, which has other ages or groups.")
            )
    return found


def add_population(found: Schedules, people: Schedules, counted: bool) -> Schedules:
    """`counted` says that the deaths came one a row, and have no age groups of their own."""
    if found.measures == ["population"]:
        raise found.source.error(
            Message("it holds population, like the second file. Give the deaths first.")
        )
    if "population" in found.measures:
        found.source.note(
            Message("used the population in {name}, not this file's own.", name=people.source.name)
        )
        measures = [name for name in found.measures if name != "population"]
        found = replace(found, rows=found.rows.drop(columns="population"), measures=measures)
    if counted and (young := found.rows["age"] < people.rows["age"].min()).any():
        lost = found.rows.loc[young, found.counts].to_numpy().sum()
        if lost:
            found.source.note(
                Message("left out {lost:.0f} deaths below the population's first age.", lost=lost)
            )
        found = replace(found, rows=found.rows[~young].reset_index(drop=True))
    return pair(found, replace(people, measures=["population"]), quietly=counted)


def pair(first: Schedules, second: Schedules, quietly: bool = False) -> Schedules:
    """Give each group of `first` the values of `second`, in the coarser of their age groups."""
    if shared := [name for name in second.measures if name in first.measures]:
        raise first.source.error(
            Message(
                "{shared} is given twice, in tables with different columns. Give every table the "
                "same columns.",
                shared=shared[0],
            )
        )
    first = replace(first, rows=first.rows.assign(**{GROUP: group_numbers(first.rows, first.keys)}))
    first, second = _over_the_same_years(first, second)
    right = _matching_groups(first, second)
    sparse = first.sparse and "population" in second.measures
    left = _with_absent_ages(first, right) if sparse else first.rows
    starts = [rows["age"].to_numpy()[np.roll(is_last(rows), 1)] for rows in (left, right)]
    ends = [(rows["age"] + rows["n"]).to_numpy()[is_last(rows)] for rows in (left, right)]
    oldest = [rows["age"].to_numpy()[is_last(rows)] for rows in (left, right)]
    # A closed last group pairs with an open one if it reaches into it.
    fits = (ends[0] == ends[1]) | (np.isnan(ends[0]) & np.isnan(ends[1]))
    for one, other in ((0, 1), (1, 0)):
        fits |= np.isnan(ends[one]) & (ends[other] > oldest[one])
    for wrong, at in ((starts[0] != starts[1], 1), (~fits, 0)):
        if wrong.any():
            mine, theirs = (rows[np.roll(is_last(rows), at)][wrong] for rows in (left, right))
            cause = Message(
                "the {what} and the {other} in {file} must cover the same ages, but that has age "
                "{age} at this end. Add the rows that are lacking, with 0 where nobody died.",
                what=first.what,
                other=second.what,
                file=second.source.name,
                age=theirs[LABEL].iloc[0],
            )
            raise first.source.error_at(mine, first.keys, cause)
    places = [position(left), position(right)]
    if not np.array_equal(places[0], places[1]):
        common = np.intersect1d(places[0], places[1], assume_unique=True)
        left = _regroup(left, np.isin(places[0], common), first)
        right = _regroup(right, np.isin(places[1], common), second)
        top = "/".join(map(str, left["age"][is_last(left)].unique()[:3]))
        if not quietly:
            first.source.note(
                Message(
                    "{what} and {other} have different age groups. Used the coarser, the last "
                    "starting at {top}.",
                    what=first.what,
                    other=second.what,
                    top=top,
                )
            )
    rows = pd.concat([left, right[second.measures]], axis=1)
    rows["n"] = rows["n"].where(right["n"].notna())
    measures = first.measures + second.measures
    unused, blank_from = first.unused + second.unused, min(first.blank_from, second.blank_from)
    return replace(first, rows=rows, measures=measures, unused=unused, blank_from=blank_from)


def _over_the_same_years(first: Schedules, second: Schedules) -> tuple[Schedules, Schedules]:
    """Deaths that were added up over several years need the person-years of those years."""
    if "population" in first.measures and "population" not in second.measures:
        return _over_the_same_years(second, first)[::-1]
    for key, terms in first.summed.items():
        for name, others in second.summed.items():
            if key != "year" and words.same_heading(key, name) and len(terms) != len(others):
                _review_terms(key, terms, others, first, second)
    years, theirs = (list(side.summed.get("year", {}).keys()) for side in (first, second))
    unit = second.source.units.get("population", 0)
    settled = unit not in (0, 1e3, 1e6) or bool(first.source.units.keys() - {"population"})
    counted = "population" in second.measures and bool(years)
    periods = {
        *theirs,
        *(t for k in second.keys if words.is_year_key(k) for t in second.rows[k].unique()),
    }
    settled |= counted and periods == {f"{min(years)}-{max(years)}"}
    if not counted or settled or len(years) == len(theirs or [""]):
        return first, second
    if len(theirs) == 1 and theirs[0].isdecimal():
        second.source.note(
            Message(
                "the population of {year} stands for each of the {count} years of deaths.",
                year=theirs[0],
                count=len(years),
            )
        )
        rows = second.rows.assign(population=second.rows["population"] * len(years))
        return first, replace(second, rows=rows)
    if len(theirs) > 1:
        cause = Message(
            "it has deaths for {years}, but {file} has the population of {others}. Choose the "
            "years with the option year.",
            years=listing(years),
            file=second.source.name,
            others=listing(theirs),
        )
        raise first.source.doubt(cause, [{"year": sorted({*years} & {*theirs})}])
    each = {"scale": f"population={(unit or 1) * len(years):g}"}
    cause = Message(
        "the deaths of {count} years were added up. If the population in {file} is that of one "
        "year, add {each}. If it is the sum of all those years, add {once}.",
        count=len(years),
        file=second.source.name,
        each=flags(each),
        once=flags({"scale": "deaths=1"}),
    )
    raise first.source.doubt(cause, [each], pick="ask")


def _review_terms(
    key: str, terms: pd.Series, others: pd.Series, first: Schedules, second: Schedules
) -> None:
    """Refuse sums over different places, unless the odd ones weigh little or are spelt apart."""
    cause = Message(
        "added up {count} labels of {key} here, but {other} in {file}. Check that they cover the "
        "same people.",
        count=len(terms),
        key=quote(key),
        other=len(others),
        file=second.source.name,
    )
    fewer, more = sorted((terms, others), key=len)
    odd = more[~more.index.map(words.plain).isin(fewer.index.map(words.plain))]
    least = max(0.02, _FEW_DEATHS / max(terms.sum(), 1))
    if len(odd) == len(more) - len(fewer) and odd.sum() > least * more.sum():
        remedy = Message(
            "Only one file has {labels}. Add it to the other, or keep the rest with the option "
            "where.",
            labels=listing(odd.index),
        )
        raise first.source.error(joined([cause, remedy], " "))
    first.source.note(cause)


def _with_absent_ages(deaths: Schedules, people: pd.DataFrame) -> pd.DataFrame:
    """Give the population's ages 0 deaths where none are listed, if it is likely that none died."""
    rows = deaths.rows
    start, theirs = position(rows), position(people)
    if np.array_equal(start, theirs) and rows["n"].equals(people["n"]):
        return rows
    # Each row may have empty ages before it, if it is its table's first, and after it.
    end = np.nan_to_num(rows["age"] + rows["n"], nan=999).astype(int)
    before, after = _empty_beside(deaths, end, people)
    end += start - rows["age"].to_numpy()
    places = np.union1d(theirs, end[after])
    tables = places // 1000
    first_row = np.searchsorted(start, tables * 1000)
    near = np.maximum(np.searchsorted(start, places, side="right") - 1, first_row)
    absent = np.where(places < start[near], before[near], after[near] & (places >= end[near]))
    if not absent.any():
        return rows
    zeros = rows.iloc[near[absent]].assign(age=places[absent] % 1000, n=np.nan)
    zeros[deaths.counts] = 0.0
    if (places < theirs[is_last(people)][tables])[absent].any():  # not all in the open group
        age, keys = zeros["age"].iloc[0], zeros.iloc[0][deaths.keys].to_dict()
        example = joined([Message("age {age}", age=age), describe_keys(keys)])
        deaths.source.note(
            Message(
                "ages that are not listed count as 0 deaths, such as {example}.", example=example
            )
        )
    full = pd.concat([rows, zeros]).sort_values([GROUP, "age"], ignore_index=True)
    return full.assign(n=full["n"].where(is_last(full), full["age"].shift(-1) - full["age"]))


def _empty_beside(
    deaths: Schedules, end: np.ndarray, people: pd.DataFrame
) -> tuple[np.ndarray, np.ndarray]:
    """The rows before which, and after which, nobody died. Refuse a gap that looks like a loss."""
    rows = deaths.rows
    group, age, last = rows[GROUP].to_numpy(), rows["age"].to_numpy(), is_last(rows)
    first, following = np.roll(last, 1), np.roll(age, -1)
    died = rows[deaths.counts].sum(axis=1).to_numpy()
    youngest, oldest = (
        people["age"].groupby(people[GROUP]).agg(f).to_numpy()[group] for f in ("min", "max")
    )
    inner = ~last & (end < following)
    # The file may simply not cover the first or last ages, unless it plainly omits empty rows.
    ragged = inner.any() or np.ptp(age[first]) > 0
    from_birth = (age.min() <= youngest) | (ragged and (age.min() <= 5 or died.sum() < 1000))
    early = first & (age > youngest) & from_birth
    late = last & (end <= oldest) & ((end.max() > oldest) | (ragged & (end >= 80)))
    if not deaths.totals.empty:  # which vouch for the zeros
        return early, inner | late
    expected = np.minimum(died, np.roll(died, -1)) * np.minimum(1, (following - end) / (end - age))
    writes_zeros = ((died == 0).any() and not deaths.summed) & (end < oldest)
    if (lost := np.flatnonzero(inner & ((expected > _FEW_DEATHS) | writes_zeros))).size:
        at = lost[0]
        cause = gap(rows[LABEL].iloc[at], rows[ROW].iloc[at], end[at], following[at])
        raise deaths.source.error_at(rows.iloc[lost + 1], deaths.keys, cause)
    few = died <= _FEW_DEATHS
    return early & few, inner | (late & few)


def _matching_groups(first: Schedules, second: Schedules) -> pd.DataFrame:
    """The rows of `second` for each group of `first`, numbered like them."""
    second = _with_both_sexes(_named_alike(second, first), first)
    keys = [key for key in first.keys if key in second.keys]
    mine, theirs = (side.rows[is_last(side.rows)] for side in (first, second))
    for side, groups, other in ((first, mine, second), (second, theirs, first)):
        if groups.duplicated(keys).any() if keys else len(groups) > 1:
            apart = [k for k in side.keys if k not in keys and groups[k].nunique() > 1]
            raise _divided(apart, groups, side, other)
    for side, groups in ((first, mine), (second, theirs)):
        if "sex" in side.keys and "sex" not in keys and (sex := groups["sex"].iloc[0]) != "total":
            side.source.note(
                Message(
                    "only the {what} is said to be {sex}. Check that both are.",
                    what=side.what,
                    sex=SEX_WORDS[sex],
                )
            )
    wanted = pd.MultiIndex.from_frame(mine[keys].astype(str).assign(**{ROW: 0}))
    found = pd.MultiIndex.from_frame(theirs[keys].astype(str).assign(**{ROW: 0}))
    match = found.get_indexer(wanted)
    if (match < 0).any():  # one file has "Limón" and the other "LIMON"
        loose = [
            side.map(lambda row: " | ".join(map(words.plain, row[:-1]))) for side in (wanted, found)
        ]
        if all(side.is_unique for side in loose):
            match = loose[1].get_indexer(loose[0])
            first.source.note(
                Message(
                    "matched its groups to {name} without case or accents.", name=second.source.name
                )
            )
    if (match < 0).any():
        raise _unmatched(mine[keys].astype(str), match >= 0, first, second)
    if len(found) > len(wanted):
        second.source.note(
            Plural(
                "ignored {count} group with no {what}.",
                "ignored {count:,} groups with no {what}.",
                count=len(found) - len(wanted),
                what=first.what,
            )
        )
    number = pd.Series(np.arange(len(match)), theirs[GROUP].to_numpy()[match])
    rows = second.rows[second.rows[GROUP].isin(number.index)]
    rows = rows.assign(**{GROUP: rows[GROUP].map(number)})
    return rows.sort_values(GROUP, kind="stable", ignore_index=True)


def _divided(apart: list[str], groups: pd.DataFrame, side: Schedules, other: Schedules) -> Doubt:
    """Refuse tables that `side` divides by the keys `apart`, while `other` does not."""
    cause = Message(
        "it has {what} by {keys}, but {file} does not divide its {other} that way.",
        what=side.what,
        keys=listing(apart),
        file=other.source.name,
        other=other.what,
    )
    remedies = {key: _undividing(key, side, other) for key in apart}
    if sure := [remedy for remedy in remedies.values() if remedy]:
        return side.source.doubt(cause, sure[:1])
    example = groups.iloc[0]
    if apart == ["sex"]:
        both = "--sex total" if "total" in {*groups["sex"]} else "--sum sex"
        remedy = Message(
            "Only you can say whose {what} it holds: add --sex male or --sex female, or {both} "
            "for both sexes together.",
            what=other.what,
            both=both,
        )
        return side.source.doubt(
            joined([cause, remedy], " "), [{"sex": example["sex"]}], pick="ask"
        )
    apart = [key for key in apart if key != "sex"]
    if side.counts:  # the largest is the likeliest to be the whole
        example = groups.iloc[side.rows.groupby(GROUP)[side.counts[0]].sum().argmax()]
    choice = _keeping({key: [example[key]] for key in apart})
    found = listing(map(", ".join, groups[apart].astype(str).drop_duplicates().to_numpy()))
    remedy = Message(
        "Only you can say which of them that file describes, as in {example}. It has: {found}. If "
        "they are parts that do not overlap, the option sum adds them up.",
        example=flags(choice),
        found=found,
    )
    return side.source.doubt(joined([cause, remedy], " "), [choice], pick="ask")


def _keeping(labels: dict[str, list[str]]) -> Choice:
    """The options that keep these labels of each key."""
    options: dict[str, list[str]] = {}
    for key, kept in labels.items():
        if words.is_year_key(key):
            options["year"] = kept
        else:
            options.setdefault("where", []).extend(f"{key}={label}" for label in kept)
    return options


def _undividing(key: str, side: Schedules, other: Schedules) -> Choice | None:
    """The option that leaves the right table of those that `key` divides, if the files show it."""
    labels = sorted(side.rows[key].unique())
    if any(words.same_heading(key, name) for name in other.unused):
        return {"by": [key]}
    if key == "sex":
        return None
    if words.is_year_key(key):
        named = words.year_in(other.source.name)
        return {"year": named} if named in labels else None
    counts = lexicon.counts_among(labels)
    whole = [text for text in labels if lexicon.is_all_causes(text)]
    if len(counts) == 1 < len(labels) or whole:
        return {"where": [f"{key}={(whole or counts)[0]}"]}
    if not side.counts:
        return None
    if lexicon.describes_deaths(key) and "population" not in side.measures:
        return {"sum": [key]}
    others = [*(name for name in side.keys if name != key), LABEL]
    profiles = totals.profiles(side.rows, key, others, side.counts[0])
    largest = str(profiles.sum(axis=1).idxmax())
    holds_all = totals.times_in_the_rest(profiles) or words.is_word(largest, "wholes")
    return {"where": [f"{key}={largest}"]} if holds_all else None


def _unmatched(
    groups: pd.DataFrame, matched: np.ndarray, first: Schedules, second: Schedules
) -> InputError:
    """The refusal of groups that `second` lacks, with the options that keep only the others."""
    record = groups[~matched].iloc[0]
    shared = {key: sorted(set(groups[key][matched])) for key in groups}
    fewer = [key for key in groups if len(shared[key]) < groups[key].nunique()]
    options = _keeping({key: shared[key] for key in fewer if 0 < len(shared[key]) <= 40})
    cause = Message(
        "there is no {what} for {group}, which has {other} in {file}. Add it, or choose the "
        "groups with the options sex, year and where.",
        what=second.what,
        group=describe_keys(
            {key: quote(record[key]) if key != "sex" else record[key] for key in groups}
        ),
        other=first.what,
        file=first.source.name,
    )
    if options and not first.source.skips:
        doubt = second.source.doubt(cause, [options])
        doubt.picture = None
        return doubt
    return first.source.fault(second.source.at(cause), groups[~matched])


def _named_alike(side: Schedules, other: Schedules) -> Schedules:
    """Spell keys as the other table does: "Canton" is "cantón", and "period" is "year"."""

    def plain(key: str) -> str:
        return "year" if words.is_year_key(key) else words.fold(key)

    def labels(found: Schedules, key: str) -> set[str]:
        return {words.plain(text) for text in found.rows[key].unique()}

    theirs = {plain(key): key for key in other.keys if key not in side.keys}
    spelling = {key: key if key in other.keys else theirs.pop(plain(key), key) for key in side.keys}
    for key in [key for key in side.keys if spelling[key] not in other.keys]:
        for name, wanted in list(theirs.items()):  # another heading over the same labels
            if len(labels(other, wanted)) > 1 and labels(other, wanted) <= labels(side, key):
                side.source.note(
                    Message(
                        "matched {key} to {wanted}, by their labels.",
                        key=quote(key),
                        wanted=quote(wanted),
                    )
                )
                spelling[key] = theirs.pop(name)
                break
    return replace(side, rows=side.rows.rename(columns=spelling), keys=list(spelling.values()))


def _with_both_sexes(side: Schedules, other: Schedules) -> Schedules:
    """Add men and women together if the other table has a total and this one has none."""
    if "sex" not in side.keys or "sex" not in other.keys or lexicon.NOT_COUNTS & {*side.measures}:
        return side
    mine, theirs = ({*one.rows["sex"].unique()} for one in (side, other))
    if mine != {"male", "female"} or "total" not in theirs:
        return side
    men, women = (side.rows[side.rows["sex"] == sex] for sex in ("male", "female"))
    place = [*(key for key in side.keys if key != "sex"), "age", "n"]
    if not men[place].reset_index(drop=True).equals(women[place].reset_index(drop=True)):
        return side
    both = men.assign(sex="total", **{GROUP: men[GROUP] + side.rows[GROUP].max() + 1})
    both[side.measures] += women[side.measures].to_numpy()
    side.source.note(Message("the total {what} is the sum of male and female.", what=side.what))
    return replace(side, rows=pd.concat([side.rows, both], ignore_index=True))


def _regroup(rows: pd.DataFrame, starts: np.ndarray, side: Schedules) -> pd.DataFrame:
    if starts.all():
        return rows
    if rates := [name for name in side.measures if name in lexicon.NOT_COUNTS]:
        raise side.source.error_at(
            rows[~starts],
            side.keys,
            Message(
                "the other table has no group starting here, and {rates} cannot be added up. Give "
                "both the same age groups.",
                rates=rates[0],
            ),
        )
    summed = ["n", *side.measures]
    merged = rows[starts].reset_index(drop=True)
    merged[summed] = np.add.reduceat(rows[summed].to_numpy(), np.flatnonzero(starts))
    return merged
