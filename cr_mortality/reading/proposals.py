"""A file that lacks a measure: the options that might supply it, and the test of each."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, either, joined
from cr_mortality.reading import lexicon, words
from cr_mortality.reading.advice import Choice, flags
from cr_mortality.reading.numbers import are_numbers
from cr_mortality.reading.options import Options, checked
from cr_mortality.reading.shapes import UNNAMED, Block, Column, HeadedBlock, Schedules, is_last
from cr_mortality.reading.source import GROUP, LABEL, Source, in_words, listing

BY_SHAPE = ("deaths", "population", "mx", "qx", "lx")  # those that their values can tell apart
ANY_MEASURE = "|".join(BY_SHAPE)


def holds_counts(block: Block, column: Column) -> bool:
    """Whether a column has numbers that are not codes, years, shares or in thousands."""
    cells = block.sample(column.index)
    label = lexicon.is_code(column.name) or words.fold(column.name) in words.PERIODS
    label = label or lexicon.is_place(column.name) or words.are_years(cells)
    if label or lexicon.is_scaled(column.heading) or any(re.fullmatch(r"0\d+", t) for t in cells):
        return False
    return are_numbers(cells)


def looks_like_records(block: Block) -> bool:
    """A tabulation lists its ages equally often, and a list of deaths does not."""
    times = Counter(np.bincount(block.ages.codes).tolist())
    return max(times.values(), default=0) < 0.6 * len(block.ages.categories)


def refuse_unmeasured(tables: list[HeadedBlock], options: Options, source: Source) -> None:
    """Stop at once if no heading is a measure, or if those that matter are not understood."""
    table = tables[0]
    if options.records or any(column.name != UNNAMED for column in table.values):
        return
    hints = set(map(_mentioned, _figures(table)))
    if not any(t.values for t in tables) or hints & lexicon.REPORTS:
        answers = [name for name in lexicon.MEASURES if name in hints & lexicon.REPORTS]
        wanted = options.require or answers or [options.implied or ANY_MEASURE]
        present = [c.heading for c in table.columns if c.parts and c.role != "age"]
        raise refusal(table, wanted, present, source)


def refuse_without_rates(
    table: HeadedBlock, measures: list[str], present: list[str], source: Source
) -> None:
    """A life table needs deaths and population, or mx, qx or lx."""
    counts = [name for name in ("deaths", "population") if name in measures]
    if len(counts) == 2 or {"mx", "qx", "lx"} & set(measures):
        return
    if not counts:
        raise refusal(table, [ANY_MEASURE], present, source)
    lacking = "population"
    cause = Message(
        "deaths but no population. Add that column, or give its file as the option population: "
        "--population FILE."
    )
    if counts != ["deaths"]:
        lacking = "deaths"
        cause = Message(
            "population but no deaths. Give the file of deaths first, and this one as the option "
            "population."
        )
    if choices := _scaled(table) or list(_renamed(table, [lacking])):
        hint = Message("A column that was not read may hold it.")
        raise _guess(joined([cause, hint], " "), choices, source)
    raise source.error(cause)


def refusal(
    table: HeadedBlock, wanted: Sequence[str], present: list[str], source: Source
) -> InputError:
    """Refuse a file for lack of the `wanted` columns. "surviving|dead" means either."""
    wanted = [one for one in wanted if not _taken(table) & set(one.split("|"))] or wanted
    first = wanted[0].split("|")[0]
    lacking = either(in_words(name) for one in wanted for name in one.split("|"))
    found = listing(["age", *present], 10)
    cause = Message("no values for {lacking}. It has {found}.", lacking=lacking, found=found)
    if first in ("sex", "year"):
        remedy = Message("If all rows have the same, give it in the option {option}.", option=first)
        return source.error(joined([cause, remedy], " "))
    if choices := _scaled(table):
        remedy = Message(
            "Values per 1,000 or in thousands are read once an option gives their scale."
        )
    elif first == "deaths" and not table.values and _one_row_a_death(table):
        remedy = Message("If each row is one death, the option records counts them.")
        weights = [name for name, column in _figures(table).items() if _mostly_ones(table, column)]
        choices = [{"records": True}, *({"columns": [f"{name}=deaths"]} for name in weights)]
    else:
        remedy = Message(
            "If a column holds one, set the option columns to NAME={name}. If all hold the same, "
            "name it in the option measure.",
            name=first,
        )
        choices = list(_renamed(table, wanted))
    if first == "population":
        apart = Message("If it is in another file, give that as the option population.")
        remedy = joined([remedy, apart], " ")
    return _guess(joined([cause, remedy], " "), choices, source)


def _guess(cause: Message, choices: list[Choice], source: Source) -> InputError:
    """Values cannot tell deaths from other events that rise with age, such as hospital stays."""
    doubt = source.doubt(cause, choices)
    if any("columns" in choice for choice in choices):
        doubt.caveat = Message("The values fit this advice. Follow it only if the headings do too.")
    return doubt


def unread_sexes(labels: list[str], source: Source, row: int | None = None) -> InputError:
    """Ask what some labels of sex mean. Only 1 and 2 can be advised, as ISO 5218 has them."""
    usual = {"1", "2"} <= set(labels)
    known = dict(zip(["1", "2"] if usual else labels, ["male", "female"], strict=False))
    cause = Message(
        "{text} is not a sex that is known. Say in the option sex whether each label is male, "
        "female, total or unknown, in this form: {example}",
        text=listing(labels),
        example=flags({"sex": ",".join(f"{text}=SEX" for text in labels[:3])}),
    )
    codes = ",".join(f"{text}={known.get(text, 'unknown')}" for text in labels)
    return source.doubt(cause, [{"sex": codes}], row, pick="only" if usual else "ask")


def _taken(table: HeadedBlock) -> set[str]:
    """The measures that are read. A column of women is known as such once there are children."""
    return {"women" if (c.name, c.sex) == (UNNAMED, "female") else c.name for c in table.values}


def _figures(table: HeadedBlock) -> dict[str, Column]:
    """The unread columns of numbers, by the line of the heading that serves every sex and year."""
    found = {}
    for column in table.columns:
        if column.role == "spare" and column.parts and holds_counts(table.block, column):
            own = [p for p in column.parts if not (words.sex_of(p) or words.YEAR.fullmatch(p))]
            found[(own or column.parts)[-1]] = column
    return found


def _one_row_a_death(table: HeadedBlock) -> bool:
    shares = any(lexicon.is_scaled(column.heading) for column in table.columns)
    return not (_figures(table) or shares) or looks_like_records(table.block)


def _mostly_ones(table: HeadedBlock, column: Column) -> bool:
    """A registry's counts are mostly 1. So are some codes, but those have few values."""
    times = Counter(table.block.sample(column.index))
    return times.most_common(1)[0][0] == "1" and len(times) > 2


def _scaled(table: HeadedBlock) -> list[Choice]:
    options: dict[str, Any] = {}
    taken = {column.name for column in table.values}
    for column in table.columns:
        measure, scale = lexicon.scaled_measure(column.heading), lexicon.scale_in(column.heading)
        if column.role != "spare" or not measure or not scale or measure in taken:
            continue
        taken.add(measure)
        if measure not in ("mx", "qx"):
            options.setdefault("scale", []).append(f"{measure}={scale.factor}")
        elif {"mx", "qx"} & {column.name for column in table.values} or "per" in options:
            options.setdefault("scale", []).append(f"{measure}={1 / scale.factor:g}")
        else:
            options["per"] = scale.factor
    return [options] if options else []


def _mentioned(heading: str) -> str | None:
    """The one measure that a longer heading mentions, as "child_born" does."""
    found = {lexicon.name_of(word) for word in words.fold(heading).split()} & {*lexicon.MEASURES}
    return lexicon.measure_in(heading) or (found.pop() if len(found) == 1 else None)


def _renamed(table: HeadedBlock, wanted: Sequence[str]) -> Iterator[Choice]:
    """Every way to find the `wanted` measures among the unread columns."""
    hints = {heading: _mentioned(heading) for heading in _figures(table)}
    taken = _taken(table)
    needs = [one.split("|") for one in wanted if not taken & set(one.split("|"))]
    sets: list[Sequence[str]] = list(product(*needs))
    if list(wanted) == [ANY_MEASURE]:
        sets = [[name] for name in BY_SHAPE if len(hints) == 1 or name in hints.values()]
        if len(hints) > 1:
            sets = [("deaths", "population"), *(s for s in sets if s[0] in lexicon.NOT_COUNTS)]
            if not taken and not any(hints.values()):
                yield from ({"measure": name} for name in ("mx", "qx", "lx"))

    def candidates(name: str) -> list[str]:
        named = {h: set(words.fold(h).split()) for h, hint in hints.items() if hint == name}
        plainest = [h for h, own in named.items() if all(own <= other for other in named.values())]
        return plainest or [*named] or [h for h in hints if not hints[h] and name in BY_SHAPE]

    for names in sets:
        for headings in product(*map(candidates, names)):
            if len(set(headings)) == len(names):
                pairs = dict(zip(headings, names, strict=True))
                yield {"columns": [f"{h}={pairs[h]}" for h in hints if h in pairs]}


def refuse_misfit(found: Schedules, proposed: Choice) -> None:
    """Refuse advice under which the values are not like those of the measures that it names."""
    if not proposed.keys() & {"columns", "measure", "per", "scale", "decimal", "records", "sum"}:
        return
    options = checked(proposed)
    guessed = {options.measure, *options.columns.values()}
    rescaled = set(filter(options.rescales, found.measures))
    judged = (guessed | rescaled) & set(found.measures)
    fits = not guessed & rescaled  # any numbers at all fit some measure on some scale
    fits = fits and all(_fits(name, found.rows) for name in BY_SHAPE if name in judged)
    if {"deaths", "population"} <= set(found.measures):
        fits = fits and _give_rates(found.rows)
    if not fits:
        cause = Message("the values do not fit their measure. Is the population in thousands?")
        thousands = "population" in found.measures and "population" not in guessed
        raise found.source.doubt(cause, [{"scale": "population=1000"}] if thousands else [])


def _young_and_old(rows: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    return rows[rows["age"].between(5, 39)], rows[rows["age"] >= 60]


def _fits(name: str, rows: pd.DataFrame) -> bool:
    values, tables, last = rows[name], rows.groupby(GROUP)[name], rows[is_last(rows)]
    young, old = (part[name].mean() for part in _young_and_old(rows))  # NaN where there are none
    falls = not (tables.diff() > 0).any()
    like_lx = falls and bool((np.log10(tables.first().clip(lower=0.5)) % 1 == 0).all())
    if name == "lx":
        return like_lx
    if name in ("deaths", "population"):
        too_old = name == "population" and old > 2 * young
        return values.max() > 1 and not too_old and not (like_lx and tables.size().max() > 3)
    ends_at_1 = last[name] == 1
    is_open = last["n"].isna() & ~last[LABEL].astype(str).str.isdecimal()
    if name == "mx" and ends_at_1.any():
        return False
    if name == "qx" and (is_open.any() or ends_at_1.any()) and not ends_at_1.all():
        return False
    return not (old <= young or (falls and tables.size().max() > 3))


def _give_rates(rows: pd.DataFrame) -> bool:
    """Whether deaths over population are as low as death rates, and rise with age."""
    with np.errstate(all="ignore"):
        crude, young, old = (
            part["deaths"].sum() / part["population"].sum()
            for part in (rows[rows["age"] < 80], *_young_and_old(rows))
        )
    return not (crude > 0.2 or 0 < crude < 2e-5 or old < 1.5 * young)
