"""The order of the stages. This module alone knows them all."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial, reduce
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.reading import (
    age_groups,
    blocks,
    captions,
    causes,
    cohorts,
    columns,
    containers,
    keys,
    landmarks,
    missing,
    numbers,
    pairing,
    panels,
    records,
    result,
    schedules,
    selection,
    totals,
    values,
    words,
)
from cr_mortality.reading.advice import Advice, advise
from cr_mortality.reading.options import Options, checked, texts
from cr_mortality.reading.shapes import File, ReadBlock, Records, Schedules
from cr_mortality.reading.source import Source, quote

Input: TypeAlias = str | PathLike[str] | pd.DataFrame


def read(
    path: Input,
    given: Mapping[str, Any],
    *,
    for_life_table: bool = False,
    files: list[File] | None = None,
) -> pd.DataFrame:
    """Read a file, and any population given apart, under the keywords of `read_table`.

    `for_life_table` requires counts, mx, qx or lx. `files` is filled with what each stage makes of
    each file, and so keeps it when a later stage refuses.
    """
    files = [] if files is None else files
    options = checked(given)
    population = given.get("population")
    apart = not (population is None or (isinstance(population, str) and not population))
    twice = [name for name in ("sheet", "range") if len(texts(given.get(name))) == 2]
    if apart or twice:
        options = replace(options, implied="deaths")
    files.append(File(Source(_name(path))))
    found = _schedules(path, options, files[0])
    if apart or twice:
        if not apart and "population" in found.measures:
            raise found.source.error(
                f"it has its own population, so set the option {twice[0]} to this {twice[0]} "
                f"alone. A second {twice[0]} is only for the population."
            )
        its_options = checked(given, position=1)
        if not apart:
            population = path
            its_options = replace(its_options, sheet=its_options.sheet or options.sheet)
        files.append(File(Source(_name(population))))
        people = _population(population, its_options, given, files)
        captions.note_pooled_years(files[0].blocks[0], found, people, options)
        found = pairing.add_population(found, people, options.records)
    if options.cohort:
        found = cohorts.by_cohort(found, options)
    else:
        cohorts.note_if_meant(found)
    frame = result.tidy(found, files, options, for_life_table)
    frame.attrs = {"keys": found.keys, "source": _name(path)}
    for notice in dict.fromkeys(notice for file in files for notice in file.source.notices):
        notify(notice)
    return frame


def _name(path: Any) -> str:
    if isinstance(path, pd.DataFrame):
        return str(path.attrs.get("source") or "DataFrame")
    if not isinstance(path, str | PathLike):
        raise InputError(f"read_table takes a path or a DataFrame, not {type(path).__name__}.")
    return Path(path).name or str(Path(path))


def _population(
    path: Any, options: Options, given: Mapping[str, Any], files: list[File]
) -> Schedules:
    try:
        people = _schedules(path, options, files[1])
    except InputError as error:
        message = error.args[0]
        if not isinstance(message, Advice):
            raise
        # The population's sheet or range is the second given, so there has to be a first.
        remedy = dict(message.options)
        firsts = {"sheet": files[0].grid.sheet or "1", "range": "A:ZZZ"}
        for name in firsts.keys() & remedy.keys():
            own = texts(remedy[name])[-1]
            remedy[name] = own if texts(given.get(name)) else [firsts[name], own]
        raise InputError(advise(message.cause, remedy)) from None
    if "population" not in people.measures:
        present = people.measures + people.unused
        raise missing.refusal(files[1].tables[0], ["population"], present, people.source)
    return people


def _schedules(path: Input, options: Options, file: File) -> Schedules:
    """Take one file through every stage."""
    source = file.source
    if isinstance(path, pd.DataFrame):
        file.grid = containers.from_frame(path)
    else:
        find = partial(landmarks.find_ages, options=options)
        file.grid = containers.load(
            Path(path).expanduser(), options.sheet, options.encoding, find, source
        )
    for panel in panels.find_panels(file.grid, options, source):
        file.blocks += blocks.find_blocks(panel, options, source)
    for block in file.blocks:
        stated = options.measure or captions.stated_measure(block, file.blocks[0], source)
        known = bool(stated or options.implied)
        file.tables.append(columns.read_columns(block, known, options, source))
    missing.refuse_unmeasured(file.tables, options, source)
    cells = (column for table in file.tables for column in records.value_cells(table))
    mark = options.decimal or numbers.decimal_mark(cells, source)
    if not isinstance(mark, str):
        mark = _settled_mark(mark, options, file)
    return _from_tables(mark, options, file)


def _from_tables(mark: str, options: Options, file: File) -> Schedules:
    source = file.source
    file.mark = mark
    found = records.make_records(file.tables, mark, bool(file.grid.delimiter), options, source)
    file.records = found
    parts = []
    for part in selection.keep_rows(found, options, source):
        if filled := values.drop_empty_measures(part, source):
            understood = _meaning(_selected(filled, options, source), options, source)
            parts.append(_checked(schedules.schedule(understood, source), options))
    if not parts:
        wanted = options.require or [missing.ANY_MEASURE]
        raise missing.refusal(file.tables[0], wanted, found[0].labels, source)
    file.schedules = values.close_last_age(reduce(pairing.pair, parts))
    return file.schedules


def _selected(found: Records, options: Options, source: Source) -> Records:
    found = keys.name_sexes(found, options, source)
    found = keys.find_keys(found, options, source)
    selection.refuse_two_years(found, options, source)
    found = selection.add_up(found, options, source)
    found = selection.drop_unknown(found, "sex", options, source)
    found = selection.drop_total_years(found, source)
    found = selection.drop_unknown(found, "year", options, source)
    found = selection.keep_sex_and_years(found, options, source)
    return selection.rescale(found, options, source)


def _meaning(found: Records, options: Options, source: Source) -> Records:
    values.refuse_impossible(found, source)
    if options.causes:
        found = causes.settle_total(causes.spread_causes(found, source), source)
    else:
        causes.review_cause_key(found, source)
    found = age_groups.drop_empty_groups(found, source)
    found = age_groups.join_days(found, options.records, source)
    found = age_groups.place_open_ends(found, source)
    if options.records:
        return age_groups.add_ages_without_deaths(found, to_the_oldest=bool(options.implied))
    return age_groups.add_unlisted_groups(found, source)


def _checked(found: Schedules, options: Options) -> Schedules:
    essential = values.needed(found.measures, options.require)
    try:
        totals.check_total_rows(found)
    except InputError:
        values.fill_blanks(replace(found, totals=found.totals[:0]), essential)  # a likelier cause
        raise
    found = values.fill_blanks(found, essential)
    values.refuse_scaled_rates(found, essential, options)
    return totals.prorate_unknown(found)


def _settled_mark(doubt: numbers.Example, options: Options, file: File) -> str:
    """The decimal mark of a file whose numbers are all like 1.234: the one its totals allow."""
    source = file.source
    if file.grid.delimiter == "," and "," in doubt.text:
        source.note(f"read the comma in {quote(doubt.text)} as thousands (option decimal).")
        return "."
    as_thousands = "," if "." in doubt.text else "."
    possible = []
    if any(map(_has_totals, file.tables)):
        for mark in ".,":
            with suppress(InputError):
                _from_tables(mark, options, replace(file, source=Source(source.name)))
                possible.append(mark)
        if not possible:
            return as_thousands  # the fault lies elsewhere, and will show
    if len(possible) != 1:
        raise source.error(
            f"{quote(doubt.text)} may have decimals or thousands, and no other number tells. "
            'Set the option decimal to "." or ",", whichever marks decimals in this file.',
            doubt.row,
            doubt.heading,
            decimal=as_thousands,
        )
    meaning = numbers.parse_number(doubt.text, possible[0])
    source.note(f"read {quote(doubt.text)} as {meaning:.10g}, as the totals require.")
    return possible[0]


def _has_totals(table: ReadBlock) -> bool:
    headings = (column.heading for column in table.columns)
    return any(map(words.is_total, {*table.block.ages.categories, *headings}))
