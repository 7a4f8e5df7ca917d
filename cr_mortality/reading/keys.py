"""The labels that tell one group of ages from another."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.reading import names, vocabulary, words
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import (
    BLOCK,
    Records,
    group_count,
    group_numbers,
    has_age,
    in_key_order,
    relabel,
)
from cr_mortality.reading.source import LABEL, ROW, Source, listing, quote


def find_keys(records: Records, options: Options, source: Source) -> Records:
    """Sort the labels into keys and unused columns.

    Sex, year and the columns that an option names are keys. So is any other that separates
    repeated ages into groups, or that has one label throughout each group.
    """
    frame = records.frame[[LABEL, *records.labels]]
    if not (aged := has_age(frame)).all():
        frame = frame[aged]
    summed = [name for name in records.named(options.sum) if name in records.labels]
    merged = [*summed, records.cause] if options.causes and records.cause else summed
    asked = {"sex", "year", *records.named([*options.by, *options.where]), *merged}
    keys = [name for name in records.labels if name in asked]
    spare = [name for name in records.labels if name not in keys]
    twins = [name for name in spare if _goes_with(name, merged, frame, records, options)]
    if not options.records:
        keys = _with_found_keys(frame, keys, [n for n in spare if n not in twins], records)
    if carried := [name for name in keys if name in records.filled and name != BLOCK]:
        source.note(f"blank cells of {listing(carried)} took the label above them.")
    return replace(
        records,
        keys=in_key_order([name for name in records.labels if name in keys]),
        unused=[name for name in spare if name not in (*keys, *twins, BLOCK)],
        cause=records.cause if records.cause in keys else None,
    )


def _goes_with(
    name: str, merged: list[str], frame: pd.DataFrame, records: Records, options: Options
) -> bool:
    """Whether a label is only the code of one that will be merged away, or a chapter of causes."""
    if options.causes and names.is_code(name):
        headings = {words.fold(alias) for known in records.aliases.values() for alias in known}
        if words.fold(name).rpartition(" ")[0] in headings:  # "Year Code" beside "Year"
            return True
    for other in merged:
        own, together = group_count(frame, [name]), group_count(frame, [other, name])
        follows = own > 1 and together == group_count(frame, [other])
        if follows and (other == records.cause or own == together):
            return True
    return False


def _with_found_keys(
    frame: pd.DataFrame, keys: list[str], spare: list[str], records: Records
) -> list[str]:
    keys = list(keys)
    # Some years, causes or places may have deaths at one age only, so they get a second chance.
    years = [name for name in spare if words.are_years(frame[name].cat.categories)]
    sparse = [name for name in spare if name in (records.cause, BLOCK, *years)]
    rows = group_count(frame, [*keys, LABEL])
    for turn, name in enumerate([*spare, *sparse]):
        if rows == len(frame):
            break
        runs = turn >= len(spare) or np.bincount(group_numbers(frame, [*keys, name])).min() > 1
        if runs and (more := group_count(frame, [*keys, name, LABEL])) > rows:
            keys.append(name)
            rows = more
    for name in spare:
        if name in keys or name in records.filled or names.is_remark(name):
            continue
        found = frame[name].cat.remove_unused_categories().cat.categories
        constant = group_count(frame, [*keys, name]) == group_count(frame, keys) < len(frame)
        if constant and all(text and not re.fullmatch(r"\d*[.,]\d+", text) for text in found):
            keys.append(name)
    return keys


def name_sexes(records: Records, options: Options, source: Source) -> Records:
    """Turn the file's labels into male, female, total and unknown."""
    frame = records.frame
    if "sex" not in frame:
        return records
    written = list(frame["sex"].cat.categories)
    codes = _codes(written, options, source)
    sexes = []
    for text in written:
        unknown = words.is_unknown(text) or (options.records and not text)
        sex = codes.get(words.fold(text)) or words.sex_of(text)
        sexes.append(sex or ("unknown" if unknown else ""))
    unread = [text for text, sex in zip(written, sexes, strict=True) if not sex]
    if unread and (rows := frame[frame["sex"].isin(unread) & has_age(frame)]).size:
        text = rows["sex"].iloc[0]
        guess = _guessed_codes([label for label in unread if label], sexes, written)
        remedy = guess if text and not options.sex_codes else None
        raise source.error(_unread_sex(text), rows[ROW].iloc[0], sex=remedy)
    return replace(records, frame=frame.assign(sex=relabel(frame["sex"], sexes)))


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
            "read sex 1 as male and 2 as female. If not, set the option sex to 1=female,2=male."
        )
    sons_and_daughters = vocabulary.by_meaning("children")
    if folded & set(sons_and_daughters["female"]):  # without them, the masculine means all children
        codes |= vocabulary.meanings("children")
    return codes | options.sex_codes


def _guessed_codes(unread: list[str], sexes: list[str], written: list[str]) -> str:
    """Codes for the labels that are left: 1 and 2 as ISO 5218 has them, other numbers in order.

    Words are not guessed unless one sex is known, since their order tells nothing.
    """
    usual = {"1": "male", "2": "female", "9": "unknown"} if {"1", "2"} <= set(written) else {}
    free = [sex for sex in ("male", "female") if sex not in (*sexes, *usual.values())]
    others = [text for text in unread if text not in usual]
    any_order = len(free) == 2 and not all(map(str.isdecimal, others))
    if any_order or len(others) > len(free) + 2:
        return ""
    codes = {text: usual[text] for text in unread if text in usual}
    codes |= dict(zip(others, [*free, "unknown", "unknown"], strict=False))
    return ",".join(f"{text}={sex}" for text, sex in codes.items())


def _unread_sex(text: str) -> str:
    if not text:
        return "the sex is blank."
    if words.fold(text) == "m":
        return '"M" may be male or mujeres. Set the option sex to M=male or M=female.'
    return (
        f"{quote(text)} is not a sex. In the option sex, say whether each of the file's codes is "
        "male, female, total or unknown, as in --sex A=male,B=female. Any offered are a guess."
    )
