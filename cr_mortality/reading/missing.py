"""The refusal of a file that lacks a measure, with every option that would supply one."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.reading import guesses, names
from cr_mortality.reading.numbers import roughly
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import UNNAMED, Column, ReadBlock
from cr_mortality.reading.source import Source, listing

ANY_MEASURE = "deaths|population|mx|qx|lx"


def refuse_unmeasured(tables: list[ReadBlock], options: Options, source: Source) -> None:
    """Stop at once if no heading is a measure, or if those that matter are not understood."""
    table = tables[0]
    if options.records or any(column.name != UNNAMED for column in table.values):
        return
    hints = {guesses.measure_by_word(column.heading) for column in _figures(table)}
    if not any(t.values for t in tables) or hints & names.REPORTS:
        wanted = options.require or [options.implied or ANY_MEASURE]
        present = [c.heading for c in table.columns if c.parts and c.role != "age"]
        raise refusal(table, wanted, present, source)


def refuse_without_rates(
    table: ReadBlock, measures: list[str], present: list[str], source: Source
) -> None:
    """A life table needs deaths and population, or mx, qx or lx."""
    counts = [name for name in ("deaths", "population") if name in measures]
    if len(counts) == 2 or {"mx", "qx", "lx"} & set(measures):
        return
    if not counts:
        raise refusal(table, [ANY_MEASURE], present, source)
    lacking = "population" if counts == ["deaths"] else "deaths"
    options = _scaled(table)
    if not options and (renamed := _renamed(table, [lacking])):
        options = {"columns": renamed}
    if options:
        remedy = "A column that was not read may hold it."
    elif lacking == "population":
        remedy = "Add that column, or give its file as the option population: --population FILE."
    else:
        remedy = "Give the file of deaths first, and this one as the option population."
    raise source.error(f"{counts[0]} but no {lacking}. {remedy}", **options)


def refusal(
    table: ReadBlock, wanted: Sequence[str], present: list[str], source: Source
) -> InputError:
    """`wanted` may hold alternatives, as "surviving|dead" does."""
    first = wanted[0].split("|")[0]
    remedy = f"If one is named otherwise, set the option columns to NAME={first}."
    options: dict[str, Any] = {}
    if first in ("sex", "year"):
        remedy = f"If all rows are of one {first}, set the option {first}."
    elif options := _scaled(table):
        remedy = "Values per 1,000 or in thousands are read once an option gives their scale."
    elif first == "deaths" and not table.values and _one_row_a_death(table):
        remedy = "If each row is one death, the option records counts them."
        options = {"records": True}
    elif renamed := _renamed(table, wanted):
        remedy = "Say which columns hold them, with the option columns."
        options = {"columns": renamed}
    elif first == "population":
        remedy += " If it is in another file, give that as the option population."
    lacking = " or for ".join(name.replace("|", " or ") for name in wanted)
    there = f"It has {listing(['age', *present], 10)}."
    return source.error(f"no values for {lacking}. {there} {remedy}", **options)


def _figures(table: ReadBlock) -> list[Column]:
    spare = [column for column in table.columns if column.role == "spare" and column.parts]
    return [column for column in spare if guesses.holds_counts(table.block, column)]


def _one_row_a_death(table: ReadBlock) -> bool:
    return not _figures(table) or guesses.looks_like_records(table.block)


def _scaled(table: ReadBlock) -> dict[str, Any]:
    options: dict[str, Any] = {}
    taken = {column.name for column in table.values}
    for column in table.columns:
        measure, scale = names.scaled_measure(column.heading), names.scale_in(column.heading)
        if column.role != "spare" or not measure or not scale or measure in taken:
            continue
        taken.add(measure)
        if measure not in ("mx", "qx"):
            options.setdefault("scale", []).append(f"{measure}={scale.factor}")
        elif {"mx", "qx"} & {column.name for column in table.values} or "per" in options:
            options.setdefault("scale", []).append(f"{measure}={1 / scale.factor:g}")
        else:
            options["per"] = scale.factor
    return options


def _renamed(table: ReadBlock, wanted: Sequence[str]) -> list[str]:
    """Guess by a word in each heading, or else by the sizes and shapes of the columns."""
    # The lowest line of a heading names the column for every sex and year.
    figures = list({column.parts[-1]: column for column in _figures(table)}.values())
    taken = {column.name for column in table.values}
    guessed: dict[str, Column] = {}
    for column in figures:
        name = guesses.measure_by_word(column.parts[-1])
        if name and name not in taken:
            guessed.setdefault(name, column)
    rest = [column for column in figures if column not in guessed.values()]
    known = {*guessed, *taken}
    lacking = [either for either in wanted if not known & set(either.split("|"))]
    if list(wanted) == [ANY_MEASURE] and len(rest) == 2 and not guessed:
        lacking = ["deaths", "population"]
    if lacking == [ANY_MEASURE] and len(rest) == 1:
        guessed[guesses.measure_by_shape(table.block, rest[0], known)] = rest[0]
    elif len(rest) == len(lacking):
        if sorted(lacking) == ["deaths", "population"]:
            lacking.sort()
            rest.sort(key=lambda column: np.nansum(roughly(table.block.sample(column.index))))
        guessed |= {either.split("|")[0]: c for either, c in zip(lacking, rest, strict=True)}
    return [f"{column.parts[-1]}={name}" for name, column in guessed.items()]
