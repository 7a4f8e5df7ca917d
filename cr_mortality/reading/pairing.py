"""Join two sets of schedules, usually deaths and population, on the ages that they share."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.reading import names, words
from cr_mortality.reading.shapes import Schedules, group_numbers, is_last
from cr_mortality.reading.source import GROUP, LABEL, ROW, listing, quote


def add_population(found: Schedules, people: Schedules, counted: bool) -> Schedules:
    """`counted` says that the deaths came one a row, and have no age groups of their own."""
    if found.measures == ["population"]:
        raise found.source.error(
            "it holds population, like the second file. Give the deaths first."
        )
    if "population" in found.measures:
        found.source.note(f"used the population in {people.source.name}, not this file's own.")
        measures = [name for name in found.measures if name != "population"]
        found = replace(found, rows=found.rows.drop(columns="population"), measures=measures)
    if counted and (young := found.rows["age"] < people.rows["age"].min()).any():
        lost = found.rows.loc[young, found.counts].to_numpy().sum()
        if lost:
            found.source.note(f"left out {lost:.0f} deaths below the population's first age.")
        found = replace(found, rows=found.rows[~young].reset_index(drop=True))
    return pair(found, replace(people, measures=["population"]), quietly=counted)


def pair(first: Schedules, second: Schedules, quietly: bool = False) -> Schedules:
    """Give each group of `first` the values of `second`, in the coarser of their age groups."""
    if shared := [name for name in second.measures if name in first.measures]:
        raise first.source.error(
            f"{shared[0]} is given twice, in tables with different columns. Give every table the "
            "same columns."
        )
    first = replace(first, rows=first.rows.assign(**{GROUP: group_numbers(first.rows, first.keys)}))
    left, right = first.rows, _matching_groups(first, second)
    starts = [rows["age"].to_numpy()[np.roll(is_last(rows), 1)] for rows in (left, right)]
    ends = [(rows["age"] + rows["n"]).to_numpy()[is_last(rows)] for rows in (left, right)]
    oldest = [rows["age"].to_numpy()[is_last(rows)] for rows in (left, right)]
    # A closed last group pairs with an open one if it reaches into it.
    fits = (ends[0] == ends[1]) | (np.isnan(ends[0]) & np.isnan(ends[1]))
    fits |= (np.isnan(ends[0]) & (ends[1] > oldest[0])) | (
        np.isnan(ends[1]) & (ends[0] > oldest[1])
    )
    for wrong, edge in ((starts[0] != starts[1], "start"), (~fits, "end")):
        if wrong.any():
            at = 0 if edge == "start" else -1
            mine, theirs = (
                rows[rows[GROUP] == np.argmax(wrong)].iloc[at] for rows in (left, right)
            )
            raise first.source.error_at(
                mine,
                first.keys,
                f"the {first.what} {edge} here, but the {second.what} in {second.source.name} "
                f"{edge}s with age {theirs[LABEL]}. Both must cover the same ages.",
            )
    places = [rows[GROUP].to_numpy() * 1000 + rows["age"].to_numpy() for rows in (left, right)]
    if not np.array_equal(*places):
        common = np.intersect1d(places[0], places[1], assume_unique=True)
        left = _regroup(left, np.isin(places[0], common), first)
        right = _regroup(right, np.isin(places[1], common), second)
        top = "/".join(map(str, left["age"][is_last(left)].unique()[:3]))
        if not quietly:
            first.source.note(
                f"{first.what} and {second.what} have different age groups. Used the coarser, "
                f"the last starting at {top}."
            )
    joined = pd.concat([left, right[second.measures]], axis=1)
    joined["n"] = joined["n"].where(right["n"].notna())
    measures = first.measures + second.measures
    return Schedules(joined, first.keys, measures, first.unused + second.unused, first.source)


def _matching_groups(first: Schedules, second: Schedules) -> pd.DataFrame:
    """The rows of `second` for each group of `first`, numbered like them."""
    second = _with_both_sexes(_named_alike(second, first), first)
    keys = [key for key in first.keys if key in second.keys]
    mine, theirs = (side.rows[is_last(side.rows)] for side in (first, second))
    for side, groups, other in ((first, mine, second), (second, theirs, first)):
        if groups.duplicated(keys).any() if keys else len(groups) > 1:
            apart = [k for k in side.keys if k not in keys and groups[k].nunique() > 1]
            remedy = "Keep one with the option year or where, or add them up with the option sum."
            if "sex" in apart:
                both = "--sex total" if "total" in {*groups["sex"]} else "--sum sex"
                whose = (
                    f"Only you can say whose {other.what} it holds: add --sex male or --sex "
                    f"female, or {both} for both sexes together."
                )
                remedy = whose if apart == ["sex"] else f"{remedy} {whose}"
            raise side.source.error(
                f"it has {side.what} by {listing(apart)}, but {other.source.name} does not divide "
                f"its {other.what} that way. {remedy}",
                **_to_undivide(apart, groups, side, other),
            )
    for side, groups in ((first, mine), (second, theirs)):
        if "sex" in side.keys and "sex" not in keys and (sex := groups["sex"].iloc[0]) != "total":
            side.source.note(f"only the {side.what} is said to be {sex}. Check that both are.")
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
                f"matched its groups to {second.source.name} without case or accents."
            )
    if (match < 0).any():
        raise _unmatched(mine[keys].astype(str), match >= 0, first, second)
    if len(found) > len(wanted):
        second.source.note(f"ignored {len(found) - len(wanted)} group(s) with no {first.what}.")
    number = pd.Series(np.arange(len(match)), theirs[GROUP].to_numpy()[match])
    rows = second.rows[second.rows[GROUP].isin(number.index)]
    rows = rows.assign(**{GROUP: rows[GROUP].map(number)})
    return rows.sort_values(GROUP, kind="stable", ignore_index=True)


def _is_year(key: str) -> bool:
    return key == "year" or words.fold(key) in words.PERIODS


def _to_undivide(
    apart: list[str], groups: pd.DataFrame, side: Schedules, other: Schedules
) -> dict[str, Any]:
    """Options that leave one table where `side` has one for each label of the keys `apart`."""
    options: dict[str, Any] = {}
    for key in apart:
        labels = sorted(groups[key].unique())
        total = [text for text in labels if words.is_total(text)]
        if any(words.same_heading(key, name) for name in other.unused):
            options.setdefault("by", []).append(key)
        elif key == "sex":
            continue  # a wrong guess would give a plausible table
        elif _is_year(key):
            named = words.year_in(other.source.name)
            options["year"] = named if named in labels else labels[-1]
        elif 0 < len(counts := names.counts_among(labels)) < len(labels):
            options.setdefault("where", []).append(f"{key}={counts[0]}")
        elif total or not side.counts or groups["age"].nunique() > 1:
            options.setdefault("where", []).append(f"{key}={(total or labels)[0]}")
        else:
            options.setdefault("sum", []).append(key)
    return options


def _unmatched(
    groups: pd.DataFrame, matched: np.ndarray, first: Schedules, second: Schedules
) -> InputError:
    """The refusal of groups that `second` lacks, with the options that keep only the others."""
    record = groups[~matched].iloc[0]
    options: dict[str, Any] = {}
    for key in groups:
        shared = sorted(set(groups[key][matched]))
        if 0 < len(shared) < groups[key].nunique() and len(shared) <= 40:
            if _is_year(key):
                options["year"] = shared
            else:
                options.setdefault("where", []).extend(f"{key}={label}" for label in shared)
    group = ", ".join(f"{key} {quote(record[key])}" for key in groups)
    return second.source.error(
        f"there is no {second.what} for {group}, which has {first.what} in {first.source.name}. "
        "Add it, or choose the groups with the options sex, year and where.",
        **options,
    )


def _named_alike(side: Schedules, other: Schedules) -> Schedules:
    """Spell keys as the other table does: "Canton" is "cantón", and "period" is "year"."""

    def plain(key: str) -> str:
        return "year" if _is_year(key) else words.fold(key)

    def labels(found: Schedules, key: str) -> set[str]:
        return {words.plain(text) for text in found.rows[key].unique()}

    theirs = {plain(key): key for key in other.keys if key not in side.keys}
    spelling = {key: key if key in other.keys else theirs.pop(plain(key), key) for key in side.keys}
    for key in [key for key in side.keys if spelling[key] not in other.keys]:
        for name, wanted in list(theirs.items()):  # another heading over the same labels
            if len(labels(other, wanted)) > 1 and labels(other, wanted) <= labels(side, key):
                side.source.note(f"matched {quote(key)} to {quote(wanted)}, by their labels.")
                spelling[key] = theirs.pop(name)
                break
    return replace(side, rows=side.rows.rename(columns=spelling), keys=list(spelling.values()))


def _with_both_sexes(side: Schedules, other: Schedules) -> Schedules:
    """Add men and women together if the other table has a total and this one has none."""
    if "sex" not in side.keys or "sex" not in other.keys or names.NOT_COUNTS & {*side.measures}:
        return side
    if {*side.rows["sex"].unique()} != {"male", "female"} or "total" not in {
        *other.rows["sex"].unique()
    }:
        return side
    men, women = (side.rows[side.rows["sex"] == sex] for sex in ("male", "female"))
    place = [*(key for key in side.keys if key != "sex"), "age", "n"]
    if not men[place].reset_index(drop=True).equals(women[place].reset_index(drop=True)):
        return side
    both = men.assign(sex="total", **{GROUP: men[GROUP] + side.rows[GROUP].max() + 1})
    both[side.measures] += women[side.measures].to_numpy()
    side.source.note(f"the total {side.what} is the sum of male and female.")
    return replace(side, rows=pd.concat([side.rows, both], ignore_index=True))


def _regroup(rows: pd.DataFrame, starts: np.ndarray, side: Schedules) -> pd.DataFrame:
    if starts.all():
        return rows
    if rates := [name for name in side.measures if name in names.NOT_COUNTS]:
        raise side.source.error_at(
            rows[~starts].iloc[0],
            side.keys,
            f"the other table has no group starting here, and {rates[0]} cannot be added up. "
            "Give both the same age groups.",
        )
    summed = ["n", *side.measures]
    merged = rows[starts].reset_index(drop=True)
    merged[summed] = np.add.reduceat(rows[summed].to_numpy(), np.flatnonzero(starts))
    return merged
