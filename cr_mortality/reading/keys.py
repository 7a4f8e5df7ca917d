"""The labels that tell one group of ages from another."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message
from cr_mortality.reading import lexicon, words
from cr_mortality.reading.options import Options
from cr_mortality.reading.proposals import unread_sexes
from cr_mortality.reading.shapes import (
    BLOCK,
    LongForm,
    group_count,
    group_numbers,
    has_age,
    in_key_order,
    relabel,
)
from cr_mortality.reading.source import LABEL, ROW, Source, listing


def find_keys(long: LongForm, options: Options, source: Source) -> LongForm:
    """Sort the labels into keys and unused columns.

    Sex, year and the columns that an option names are keys. So is any other that separates
    repeated ages into groups, or that has one label throughout each group.
    """
    frame = long.frame[[LABEL, *long.labels]]
    if not (aged := has_age(frame)).all():
        frame = frame[aged]
    summed = [name for name in long.named(options.sum) if name in long.labels]
    merged = [*summed, long.cause] if options.causes and long.cause else summed
    places = [heading for heading, role in options.columns.items() if role == "place"]
    asked = {"sex", "year", *long.named([*options.by, *options.where, *places]), *merged}
    keys = [name for name in long.labels if name in asked]
    spare = [name for name in long.labels if name not in keys]
    twins = [name for name in spare if _goes_with(name, merged, frame, long, options)]
    odd: list[str] = []
    if not options.records:
        free = [name for name in spare if name not in twins]
        if options.implied == "population" and "age" in options.columns.values() and options.range:
            # By position, a label that all the rows share need not match the deaths'.
            free = [name for name in free if frame[name].nunique() > 1]
        keys, odd = _with_found_keys(frame, keys, free, long)
    if carried := [name for name in keys if name in long.filled and name != BLOCK]:
        source.note(
            Message("blank cells of {carried} took the label above them.", carried=listing(carried))
        )
    return replace(
        long,
        keys=in_key_order([name for name in long.labels if name in keys]),
        unused=[name for name in spare if name not in (*keys, *twins, BLOCK)],
        odd_keys=odd,
        cause=long.cause if long.cause in keys else None,
    )


def _goes_with(
    name: str, merged: list[str], frame: pd.DataFrame, long: LongForm, options: Options
) -> bool:
    """Whether a label is only the code of one that will be merged away, or a chapter of causes."""
    if options.causes and lexicon.is_code(name):
        headings = {words.fold(alias) for known in long.aliases.values() for alias in known}
        if words.fold(name).rpartition(" ")[0] in headings:  # "Year Code" beside "Year"
            return True
    for other in merged:
        own, together = group_count(frame, [name]), group_count(frame, [other, name])
        follows = own > 1 and together == group_count(frame, [other])
        if follows and (other == long.cause or own == together):
            return True
    return False


def _with_found_keys(
    frame: pd.DataFrame, keys: list[str], spare: list[str], long: LongForm
) -> tuple[list[str], list[str]]:
    """All the keys, and those of them that have an odd row: one whose label no other row has."""
    keys, odd = list(keys), []
    # Some years, causes or places may have deaths at one age only.
    years = [name for name in spare if words.are_years(frame[name].cat.categories)]
    sparse = [name for name in spare if name in (long.cause, BLOCK, *years)]
    plain = [name for name in spare if not lexicon.is_remark(name)]
    few = max(1, len(frame) // 10)
    rows = group_count(frame, [*keys, LABEL])
    for candidates, allowed in ((spare, 0), (sparse, len(frame)), (plain, few)):
        for name in candidates:
            if rows == len(frame):
                break
            alone = (np.bincount(group_numbers(frame, [*keys, name])) == 1).sum()
            more = group_count(frame, [*keys, name, LABEL])
            if alone <= allowed and more > rows + (alone if candidates is plain else 0):
                keys.append(name)
                odd += [name] if candidates is plain else []
                rows = more
    for name in spare:
        if name in keys or name in long.filled or lexicon.is_remark(name):
            continue
        found = frame[name].cat.remove_unused_categories().cat.categories
        constant = group_count(frame, [*keys, name]) == group_count(frame, keys) < len(frame)
        if constant and all(text and not re.fullmatch(r"\d*[.,]\d+", text) for text in found):
            keys.append(name)
    return keys, odd


def refuse_odd_rows(long: LongForm, source: Source) -> None:
    """A table of one row, among whole ones, is a slip in its label. Only a registry has such."""
    if not long.odd_keys or long.only_deaths:
        return
    frame = long.frame[has_age(long.frame)]
    if "sex" in frame:
        frame = frame[frame["sex"] != "unknown"]
    group = group_numbers(frame, long.keys)
    if (alone := np.bincount(group)[group] == 1).any():
        cause = Message("no other row has these labels. Correct them, or remove the row.")
        raise source.error_at(frame[alone], long.keys, cause)


def name_sexes(long: LongForm, options: Options, source: Source) -> LongForm:
    """Turn the file's labels into male, female, total and unknown."""
    frame = long.frame
    if "sex" not in frame:
        return long
    written = list(frame["sex"].cat.categories)
    codes = _codes(written, options, source)
    sexes = []
    for text in written:
        unknown = words.is_unknown(text) or (options.records and not text)
        sex = codes.get(words.fold(text)) or words.sex_of(text)
        sexes.append(sex or ("unknown" if unknown else ""))
    unread = [text for text, sex in zip(written, sexes, strict=True) if not sex]
    if unread and (rows := frame[frame["sex"].isin(unread) & has_age(frame)]).size:
        text, row = rows["sex"].iloc[0], rows[ROW].iloc[0]
        if not text:
            raise source.error(Message("the sex is blank."), row)
        raise unread_sexes([label for label in unread if label], source, row)
    return replace(long, frame=frame.assign(sex=relabel(frame["sex"], sexes)))


def _codes(written: list[str], options: Options, source: Source) -> dict[str, str | None]:
    """The sexes that labels stand for only beside their partners, or by the user's word."""
    folded = {words.fold(text) for text in written}
    codes: dict[str, str | None] = {"m": words.sex_of_m(folded)}
    if "m" in folded and not codes["m"]:
        partners = {words.sex_of(text) for text in written} - {None, "total"}
        if len(partners) == 1:
            codes["m"] = "male" if partners == {"female"} else "female"
        elif not partners and options.sex != "total":
            codes["m"] = options.sex
    if not options.sex_codes and folded - {"", "9"} == {"1", "2"}:
        codes |= {"1": "male", "2": "female", "9": "unknown"}
        source.note(
            Message(
                "read sex 1 as male and 2 as female. If not, set the option sex to 1=female,2=male."
            )
        )
    sons_and_daughters = words.by_meaning("children")
    if folded & set(sons_and_daughters["female"]):  # without them, the masculine means all children
        codes |= words.meanings("children")
    return codes | options.sex_codes
