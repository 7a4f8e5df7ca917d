"""What each stage made of a file, in words: the report of `tablas inspect`."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from cr_mortality.errors import InputError, Notice
from cr_mortality.i18n import Message, Plural, either, joined
from cr_mortality.reading.advice import after_reading
from cr_mortality.reading.age_labels import Kind, parse_age
from cr_mortality.reading.reader import read_with_advice
from cr_mortality.reading.shapes import UNNAMED, Block, Column, File
from cr_mortality.reading.source import age_span, letter, listing, quote

_MOST_BLOCKS = 20
_MOST_COLUMNS = 40
_SEPARATORS = {
    "\t": Message("split by tabs"),
    " ": Message("split by spaces"),
    ",": Message("split by commas"),
    ";": Message("split by semicolons"),
    "|": Message("split by bars"),
}
_ROLES = {"n": Message("width"), "ignore": Message("ignored"), "key": Message("key")}


def account(path: Path, given: Mapping[str, Any]) -> Message:
    """Describe a file as far as it can be read. Only one that cannot be opened is refused."""
    attempts: list[list[File]] = []
    try:
        with warnings.catch_warnings(action="ignore", category=Notice):
            ending = list(_result(read_with_advice(path, given, attempts=attempts)))
    except InputError as error:
        if not any(file.grid.cells.size or file.source.sheets for file in attempts[0]):
            raise
        ending = [Message("Stopped: {error}", error=error)]
    # Of a workbook whose sheet is in doubt, show the first that was tried.
    files = next((made for made in attempts if made and made[0].grid.cells.size), attempts[0])
    return joined([*(joined(_file(file), "\n") for file in files), joined(ending, "\n")], "\n\n")


def _indented(line: object) -> Message:
    return Message("  {line}", line=line)


def _file(file: File) -> Iterator[Message]:
    grid, source = file.grid, file.source
    height, width = grid.cells.shape
    yield Message("File: {name}", name=source.name)
    if source.sheets:
        yield Message("Sheets: {names}", names=listing(source.sheets, 30))
    if grid.cells.size:
        mark = Message('decimal mark "{mark}"', mark=file.mark) if file.mark else ""
        cells = Message("Cells: {span}", span="A1:" + letter(width - 1) + str(height))
        yield joined([cells, _SEPARATORS.get(grid.delimiter or "", ""), mark])
    for number, block in enumerate(file.blocks[:_MOST_BLOCKS]):
        last = block.rows[-1] if block.data.size else block.panel.rows[block.top]
        span = block.panel.span(block.panel.rows[block.top], last)
        yield Message("Block {number}: {span}", number=number + 1, span=span)
        yield from map(_indented, _block(block))
        if number < len(file.tables):
            yield from map(_indented, _columns(file.tables[number].columns, file))
    if len(file.blocks) > _MOST_BLOCKS:
        yield Message("... and {count} more", count=len(file.blocks) - _MOST_BLOCKS)
    if source.notices:
        yield Message("Inferred, dropped or repaired:")
        yield from (_indented(after_reading(notice).message) for notice in source.notices)


def _block(block: Block) -> Iterator[Message]:
    if block.title:
        yield Message("Title: {lines}", lines=listing(block.title, 4))
    if block.captions:
        yield Message("Captions: {lines}", lines=listing(dict.fromkeys(block.captions.values()), 8))
    labels = list(block.ages.unique())
    ages = {label: age for label in labels if (age := parse_age(label))}
    known = sorted((t for t in ages if ages[t].kind < Kind.REST), key=lambda t: ages[t].lower)
    yield Message("Ages: {ages}", ages=_ends([quote(text) for text in known]))
    if others := [text for text in labels if text not in known]:
        yield Message("Totals, unknown and open ages: {labels}", labels=listing(others))


def _columns(columns: list[Column], file: File) -> Iterator[Message]:
    named = [column for column in columns if column.parts or column.role != "spare"]
    for column in named[:_MOST_COLUMNS]:
        yield joined(
            [f"{column.letter:>4}  {quote(column.heading):<30}", _meaning(column, file)], " "
        )
    if len(named) > _MOST_COLUMNS:
        yield Message("... and {count} more", count=len(named) - _MOST_COLUMNS)


def _meaning(column: Column, file: File) -> str:
    if column.role == "value":
        name = column.name
        if name == UNNAMED:
            name = either(n for part in file.long_forms for n in part.measures) or Message("values")
        return joined([name, column.place or "", column.year or "", column.sex or ""])
    if column.role not in ("spare", "label"):
        return _ROLES.get(column.role, column.role)
    if file.schedules and column.name in file.schedules.keys:
        return _ROLES["key"]
    ignored = file.schedules and column.name in file.schedules.unused
    return _ROLES["ignore"] if ignored else Message("label")


def _result(frame: pd.DataFrame) -> Iterator[Message]:
    keys = frame.attrs["keys"]
    tables = len(frame.drop_duplicates(keys)) if keys else 1
    yield Plural(
        "Result: {count} table, {rows:,} rows",
        "Result: {count:,} tables, {rows:,} rows",
        count=tables,
        rows=len(frame),
    )
    for key in keys:
        labels = _ends([quote(text) for text in frame[key].unique()])
        yield _indented(Message("Key {key}: {labels}", key=key, labels=labels))
    groups = frame[["age", "n"]].drop_duplicates().sort_values(["age", "n"]).to_numpy()
    yield _indented(Message("Ages: {ages}", ages=_ends([age_span(x, x + n) for x, n in groups])))
    values = [name for name in frame if name not in (*keys, "age", "n")]
    yield _indented(Message("Values: {names}", names=listing(values, 12)))


def _ends(texts: Sequence[str]) -> Message:
    if len(texts) <= 8:
        return joined(texts)
    return Message(
        "{first} ... {last} ({count} in all)",
        first=joined(texts[:4]),
        last=joined(texts[-2:]),
        count=len(texts),
    )
