"""Tables to long records: one row for each age of each group, whatever the file's layout."""

import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message
from cr_mortality.reading import captions, lexicon, words
from cr_mortality.reading.captions import MEASURE
from cr_mortality.reading.numbers import Cells, is_number, parse_column, roughly
from cr_mortality.reading.options import Options
from cr_mortality.reading.proposals import BY_SHAPE
from cr_mortality.reading.shapes import (
    BLOCK,
    UNNAMED,
    Column,
    HeadedBlock,
    LongForm,
    categorical,
    repeated,
    stacked,
)
from cr_mortality.reading.source import LABEL, ROW, Source, in_words, listing, quote

_YEAR = re.compile(r"^([12])[., ]?(\d{3})(?:[.,]0+)?$")

Labels = dict[str, pd.Categorical]
Values = dict[str, np.ndarray]


def value_cells(table: HeadedBlock) -> list[Cells]:
    block, present = table.block, {column.name for column in table.values}
    counted = {"deaths", "population"} <= present
    used = set() if counted else {name for name in ("mx", "qx", "lx") if name in present}
    optional = lexicon.NOT_COUNTS - used if len(used) == 1 or counted else lexicon.NOT_COUNTS
    return [
        Cells(
            c.heading, block.rows, block.cells(c.index), c.name in lexicon.SMALL, c.name in optional
        )
        for c in table.values
    ]


def to_long_form(
    tables: list[HeadedBlock], mark: str, delimited: bool, options: Options, source: Source
) -> list[LongForm]:
    """One set of records, or one for each measure if the file lists them apart.

    `mark` is the decimal mark. `delimited` says that the cells were split from lines of text.
    """
    filled = {BLOCK}
    aliases: dict[str, list[str]] = defaultdict(list)
    stacks: dict[tuple[str, ...], list[pd.DataFrame]] = defaultdict(list)
    cause = None
    for table in tables:
        labels: Labels = {}
        for column, name, texts, carried in _label_columns(table, delimited, source):
            labels[name] = texts
            aliases[name] += column.aliases
            if carried:
                filled.add(name)
            if column.role == "cause":
                cause = name
        labels |= captions.read_captions(table, tables, labels, options, source)
        for spread, values in _melt(table, labels, mark, options, source):
            for frame, measures in _name_measures(
                spread, values, table, tables[0], options, source
            ):
                stacks[measures].append(frame)
    found = []
    for measures, pieces in stacks.items():
        frame = stacked(pieces)
        present = [name for name in frame if name not in (ROW, LABEL, MEASURE, "n", *measures)]
        own_cause = cause if cause in present else None
        found.append(LongForm(frame, list(measures), present, filled, aliases, cause=own_cause))
    return found


def _label_columns(
    table: HeadedBlock, delimited: bool, source: Source
) -> Iterator[tuple[Column, str, pd.Categorical, bool]]:
    """Each column of labels, its name, its texts, and whether they were carried down."""
    block = table.block
    taken = {"age", *lexicon.MEASURES} | {c.name for c in table.columns if c.role != "spare"}
    columns = [c for c in table.columns if c.role not in ("age", "value", "ignore")]
    written = {c.index: categorical(*words.distinct(block.cells(c.index))) for c in columns}
    # Some offices write "Total" in a column of notes, and leave blank whatever is added up.
    marks = [c for c in columns if lexicon.is_remark(c.heading) and _marks_totals(written[c.index])]
    seen = set()
    for column in columns:
        texts = written[column.index]
        if column in marks:
            continue
        for mark in marks if any(texts.categories) else []:
            added_up = (written[mark.index] != "") & (texts == "")
            codes = np.where(added_up, len(texts.categories), texts.codes)
            texts = categorical(codes, [*texts.categories, "Total"])
        if column.role == "year":  # formatted like the numbers beside it: 2020.0 or 2,020
            texts = categorical(texts.codes, [_YEAR.sub(r"\1\2", t) for t in texts.categories])
        carried = False
        if (
            column.role != "n"
            and (_is_merged(texts) or any(map(words.DITTO.fullmatch, texts.categories)))
            and (any(texts.categories) or column.index < block.age)
        ):
            from_above = _carried_down(table, column)
            if carried := bool(from_above[0]):
                texts = from_above
        if not any(texts.categories):
            continue
        name = column.name or _name_by_content(table, column, texts, delimited, source)
        if column.role == "spare" and (name in seen or (column.name and name in taken)):
            name = f"{column.heading} ({column.index + 1})"
        if column.role in ("spare", "label") and table.values and _are_measures(texts, table):
            name = MEASURE
        seen.add(name)
        yield column, name, texts, carried


def _marks_totals(texts: pd.Categorical) -> bool:
    found = list(texts.categories)
    return len(found) == 2 and found[0] == "" and words.is_total(found[1])


def _is_merged(texts: pd.Categorical) -> bool:
    """A label written once for a run of rows is never written twice in a row."""
    if "" not in texts.categories:
        return False
    return not ((texts != "")[1:] & (np.diff(texts.codes) == 0)).any()


def _carried_down(table: HeadedBlock, column: Column) -> pd.Categorical:
    block = table.block
    codes, found = words.distinct(block.panel.cells[block.top : block.data[-1] + 1, column.index])
    found[[text == column.heading or bool(words.DITTO.fullmatch(text)) for text in found]] = ""
    written = np.where((found != "")[codes], np.arange(len(codes)), 0)
    return categorical(codes[np.maximum.accumulate(written)[block.data - block.top]], found)


def _name_by_content(
    table: HeadedBlock, column: Column, texts: pd.Categorical, delimited: bool, source: Source
) -> str:
    """Name a column that has no heading."""
    found = [text for text in texts.categories if text]
    if all(map(words.sex_of, found)):
        return "sex"
    if all(map(words.YEAR.fullmatch, found)):
        return "year"
    beyond = all(c.role == "spare" and not c.name for c in table.columns[column.index :])
    headed = any(other.parts and not other.asked for other in table.columns)
    if beyond and delimited and headed and (figures := [text for text in found if is_number(text)]):
        at = np.argmax(texts.isin(figures))
        cause = Message(
            "it has more cells than the header ({text} is left over). Head every column, and "
            "quote any number that contains the separator.",
            text=quote(texts[at]),
        )
        raise source.doubt(cause, row=table.block.rows[at])
    return Message("column {heading}", heading=column.heading)


def _are_measures(texts: pd.Categorical, table: HeadedBlock) -> bool:
    """Whether a column says which measure each row holds. Some of a life table's may be unknown."""
    if len(texts.categories) >= 20 or any(column.name != UNNAMED for column in table.values):
        return False
    known = [_measure_named(text) for text in texts.categories]
    counts = {"deaths", "population"} <= set(known)
    return all(known) or counts or len(set(known) & lexicon.NOT_COUNTS) > 1


def _measure_named(label: str) -> str | None:
    name = lexicon.name_of(label) or lexicon.qualified_count(label)
    return name if name in lexicon.MEASURES else None


def _melt(
    table: HeadedBlock, labels: Labels, mark: str, options: Options, source: Source
) -> Iterator[tuple[Labels, Values]]:
    """The labels and values of each sex, year and place that the columns spread over."""
    size = len(table.block.data)
    pieces: dict[tuple[str | None, ...], Values] = defaultdict(dict)
    for column, cells in zip(table.values, value_cells(table), strict=True):
        pieces[column.place, column.year, column.sex][column.name] = parse_column(
            cells, mark, source
        )
    shared = (None, None, None)
    if options.records:
        pieces[shared].setdefault("deaths", np.ones(size))
    if len(pieces) > 1 and set(pieces.get(shared, ())) == {"women"}:
        mothers = pieces.pop(shared)  # the same women bore the sons and the daughters
        for values in pieces.values():
            values.update(mothers)
    for (place, year, sex), values in pieces.items():
        spread = {BLOCK: repeated(place, size)} if place else {}
        if place and BLOCK in labels:
            within = [f"{caption}: {place}" for caption in labels[BLOCK].categories]
            spread[BLOCK] = categorical(labels[BLOCK].codes, within)
        for key, label in (("year", year), ("sex", sex)):
            if label and key in labels and len(pieces) > 1:
                own = [f"{c.letter}=ignore" for c in table.columns if c.role == key]
                cause = Message(
                    "{key} is both in a column and in the headings. Set the option columns to "
                    "ignore one of them.",
                    key=quote(key),
                )
                raise source.doubt(cause, [{"columns": own}])
            if label and key not in labels:
                spread[key] = repeated(label, size)
        # A measure that lacks some of the years or sexes goes apart, to be paired later.
        together: dict[tuple[bool, ...], Values] = defaultdict(dict)
        for name in values:
            together[tuple(name in piece for piece in pieces.values())][name] = values[name]
        for part in together.values():
            yield labels | spread, part


def _name_measures(
    labels: Labels,
    values: Values,
    table: HeadedBlock,
    first: HeadedBlock,
    options: Options,
    source: Source,
) -> Iterator[tuple[pd.DataFrame, tuple[str, ...]]]:
    """Give unnamed values their measure, which may change from row to row."""
    block = table.block
    frame = pd.DataFrame({ROW: block.rows, LABEL: block.ages, **labels, **values}, copy=False)
    said = labels.get(MEASURE)
    if UNNAMED not in values:
        yield frame, lexicon.in_order(list(values))
        return
    named = [name for name in values if name != UNNAMED]
    if said is None or options.measure or "" in said.categories:
        name = options.measure or _implied_measure(table, first, options, source)
        if name in values:
            raise source.error(
                Message("two sets of columns hold {name}. Check the option measure.", name=name)
            )
        if not (options.measure or options.sex or "sex" in labels) and (
            sex := captions.sex_in_file_name(source)
        ):
            frame["sex"] = repeated(sex, len(frame))
        yield frame.rename(columns={UNNAMED: name}), lexicon.in_order([*named, name])
        return
    in_column = not any(text in said.categories for text in block.captions.values())
    for text in said.unique():
        measure = _measure_named(text) if in_column else captions.measure_of(text)
        if measure == "surviving" and len(said.categories) > 3:
            measure = "lx"  # "Supervivientes" among a life table's functions
        if measure is None:
            source.note(
                Message(
                    "ignored the rows of {text}, which is not a measure that is known.",
                    text=quote(text),
                )
            )
            continue
        rows = frame[said == text].rename(columns={UNNAMED: measure})
        rows[LABEL] = rows[LABEL].cat.remove_unused_categories()
        yield rows, lexicon.in_order([*named, measure])


def _implied_measure(
    table: HeadedBlock, first: HeadedBlock, options: Options, source: Source
) -> str:
    unnamed = [column for column in table.values if column.name == UNNAMED]
    if options.causes and any(column.role == "cause" for column in table.columns):
        return "deaths"
    if len(unnamed) == len(table.values):
        if stated := captions.stated_measure(table.block, first.block, source):
            if stated.measure != options.implied:
                source.note(
                    Message(
                        "read the values as {measure}, from {place} (option measure).",
                        measure=in_words(stated.measure),
                        place=stated.place,
                    )
                )
            return stated.measure
        sample = roughly(table.block.sample(unnamed[0].index))
        like_rates = (sample % 1 > 0).any() and not (sample > 1).any()
        if options.implied and not like_rates:
            return options.implied
    cause = Message(
        "nothing says what the columns {headings} hold. Set the option measure to deaths, "
        "population, mx, qx or lx.",
        headings=listing((column.heading for column in unnamed), 3),
    )
    raise source.doubt(cause, [{"measure": name} for name in BY_SHAPE])
