"""The order of the stages. This module alone knows them all."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.reading import (
    age_groups,
    blocks,
    captions,
    causes,
    cohorts,
    column_roles,
    containers,
    keys,
    landmarks,
    long_form,
    numbers,
    pairing,
    panels,
    proposals,
    result,
    schedules,
    selection,
    totals,
    values,
    words,
)
from cr_mortality.reading.advice import Choice, Doubt
from cr_mortality.reading.options import Options, checked, given_twice, has_population, texts
from cr_mortality.reading.shapes import File, HeadedBlock, LongForm, Schedules
from cr_mortality.reading.source import Source, TableFault, quote

Input: TypeAlias = str | PathLike[str] | pd.DataFrame


def read(
    path: Input, given: Choice, files: list[File], for_life_table: bool, proposed: Choice
) -> pd.DataFrame:
    """Read a file, and any population given apart, under the keywords of `read_table`.

    `files` is filled with what each stage makes of each file, notices included, and so keeps it
    when a later stage refuses. `for_life_table` requires counts, mx, qx or lx. The values must fit
    the options that are `proposed` as advice.
    """
    options = checked(given)
    faults: tuple[list[TableFault], ...] = ([], [])  # of each file
    while True:
        files.clear()
        try:
            found = _both_files(path, given, options, files, faults)
            break
        except TableFault as fault:
            own = faults[fault.source is not files[0].source]
            if not options.skip or fault.message in [known.message for known in own]:
                raise
            own.append(fault)  # and the file is read again without those tables
    if options.cohort:
        found = cohorts.by_cohort(found, options)
    else:
        cohorts.note_if_meant(found)
    frame = result.tidy(found, files, options, for_life_table)
    proposals.refuse_misfit(found, proposed)
    frame.attrs = {"keys": list(map(str, found.keys)), "source": _name(path)}
    return result.selected(frame, options.select, found.source) if options.select else frame


def _both_files(
    path: Input,
    given: Choice,
    options: Options,
    files: list[File],
    faults: Sequence[list[TableFault]],
) -> Schedules:
    population = given.get("population")
    apart, twice = has_population(given), given_twice(given)
    if apart or twice:
        options = replace(options, implied="deaths")
    files.append(File(Source(_name(path), skips=options.skip), faults[0]))
    found = _schedules(path, options, files[0])
    if apart or twice:
        if not apart and "population" in found.measures:
            cause = Message(
                "it has its own population, so set the option {option} to one value. A second is "
                "only for the population.",
                option=twice[0],
            )
            raise found.source.error(cause)
        its_options = checked(given, position=1)
        parts = [words.plain(label) for terms in found.summed.values() for label in terms.index]
        its_options = replace(its_options, parts=frozenset(parts))
        if not apart:
            population = path
            its_options = replace(its_options, sheet=its_options.sheet or options.sheet)
        files.append(File(Source(_name(population), skips=options.skip), faults[1]))
        people = _population(population, its_options, given, files)
        if not options.scale:
            people = captions.as_person_years(files[1].tables[0], found, people)
        captions.note_pooled_years(files[0].blocks[0], found, people, options)
        found = pairing.add_population(found, people, options.records)
    values.refuse_unexposed(found)
    return found


def _name(path: Any) -> str:
    if isinstance(path, pd.DataFrame):
        return str(path.attrs.get("source") or "DataFrame")
    if not isinstance(path, str | PathLike):
        kind = type(path).__name__
        raise InputError(Message("read_table takes a path or a DataFrame, not {kind}.", kind=kind))
    return Path(path).name or str(Path(path))


def _population(path: Any, options: Options, given: Choice, files: list[File]) -> Schedules:
    def as_second(name: str, value: Any) -> Any:
        """The population's sheet or range is the second given, so there has to be a first."""
        first = {"sheet": files[0].source.sheet or "1", "range": "A:ZZZ"}.get(name)
        if first is None:
            return value
        return texts(value)[-1] if texts(given.get(name)) else [first, texts(value)[-1]]

    try:
        people = _schedules(path, options, files[1])
    except Doubt as doubt:
        doubt.choices = [{n: as_second(n, v) for n, v in one.items()} for one in doubt.choices]
        raise
    if "population" not in people.measures:
        present = people.measures + people.unused
        raise proposals.refusal(files[1].tables[0], ["population"], present, people.source)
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
    source.cells = file.grid.cells
    for panel in panels.find_panels(file.grid, options, source):
        file.blocks += blocks.find_blocks(panel, options, source)
    for block in file.blocks:
        stated = options.measure or captions.stated_measure(block, file.blocks[0], source)
        known = bool(stated or options.implied)
        file.tables.append(column_roles.read_columns(block, known, options, source))
    proposals.refuse_unmeasured(file.tables, options, source)
    cells = (column for table in file.tables for column in long_form.value_cells(table))
    mark = options.decimal or numbers.decimal_mark(cells, source)
    if not isinstance(mark, str):
        mark = _settled_mark(mark, options, file)
    return _from_tables(mark, options, file)


def _from_tables(mark: str, options: Options, file: File) -> Schedules:
    source, delimited = file.source, bool(file.grid.delimiter)
    file.mark = mark
    file.long_forms = long_form.to_long_form(file.tables, mark, delimited, options, source)
    parts = []
    for part in selection.keep_rows(file.long_forms, options, source):
        if filled := values.drop_empty_measures(part, source):
            long = _meaning(_selected(filled, options, file), options, source)
            # A registry lists only the ages at which someone died. Its population fills the gaps.
            sparse = options.implied == "deaths" and long.only_deaths
            parts.append(_checked(schedules.schedule(long, sparse, source), options))
    if not parts:
        wanted = options.require or [proposals.ANY_MEASURE]
        raise proposals.refusal(file.tables[0], wanted, file.long_forms[0].labels, source)
    file.schedules = values.close_last_age(pairing.join_parts(parts))
    return file.schedules


def _selected(found: LongForm, options: Options, file: File) -> LongForm:
    source = file.source
    found = keys.name_sexes(found, options, source)
    found = keys.find_keys(found, options, source)
    found = selection.leave_out(found, file.faults, options, source)
    keys.refuse_odd_rows(found, source)
    selection.refuse_two_years(found, options, source)
    found = selection.choose_terms(found, options, source)
    if options.sum:
        values.refuse_bad_terms(found, found.named(options.sum), source)
    found = selection.add_up(found, options, source)
    found = selection.drop_unknown(found, "sex", options, source)
    found = selection.drop_total_years(found, source)
    found = selection.drop_unknown(found, "year", options, source)
    found = selection.keep_sex_and_years(found, options, source)
    return selection.rescale(found, options, source)


def _meaning(found: LongForm, options: Options, source: Source) -> LongForm:
    values.refuse_impossible(found, source)
    if options.causes:
        found = causes.without_total(causes.spread_causes(found, source), source)
    else:
        causes.review_cause_key(found, source)
    found = selection.drop_empty(found, found.keys, source)
    found = age_groups.read_midpoints(found, options.records, source)
    found = age_groups.join_days(found, options.records, source)
    found = age_groups.place_open_ends(found, source)
    if options.records:
        return age_groups.add_ages_without_deaths(found, to_the_oldest=bool(options.implied))
    return age_groups.add_unlisted_groups(found, source)


def _checked(found: Schedules, options: Options) -> Schedules:
    essential = values.needed(found.measures, options.require)
    any_rate = not options.require
    try:
        totals.check_total_rows(found)
    except InputError:  # a blank is the likelier cause
        values.fill_blanks(replace(found, totals=found.totals[:0]), essential, any_rate)
        raise
    found = values.fill_blanks(found, essential, any_rate)
    values.refuse_scaled_rates(found, essential, options)
    return totals.prorate_unknown(values.without_unanswered(found))


def _settled_mark(doubt: numbers.Example, options: Options, file: File) -> str:
    """The decimal mark of a file whose numbers are all like 1.234: the one its totals allow."""
    source, text = file.source, quote(doubt.text)
    if file.grid.delimiter == "," and "," in doubt.text:
        source.note(Message("read the comma in {text} as thousands (option decimal).", text=text))
        return "."
    possible = []
    if any(map(_has_totals, file.tables)):
        for mark in ".,":
            with suppress(InputError):
                _from_tables(mark, options, replace(file, source=replace(source, notices=[])))
                possible.append(mark)
        if not possible:
            return "," if "." in doubt.text else "."  # the fault lies elsewhere, and will show
    if len(possible) != 1:
        cause = Message(
            "{text} may have decimals or thousands, and no other number tells. Set the option "
            'decimal to "." or ",", whichever marks decimals in this file.',
            text=text,
        )
        raise source.doubt(cause, [{"decimal": mark} for mark in ".,"], doubt.row, doubt.heading)
    number = numbers.parse_number(doubt.text, possible[0])
    source.note(
        Message("read {text} as {number:.10g}, as the totals require.", text=text, number=number)
    )
    return possible[0]


def _has_totals(table: HeadedBlock) -> bool:
    headings = (column.heading for column in table.columns)
    return any(map(words.is_total, {*table.block.ages.categories, *headings}))
