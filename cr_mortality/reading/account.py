"""What each stage made of a file, in words: the report of `tablas inspect`."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from cr_mortality.errors import InputError, Notice
from cr_mortality.reading import pipeline
from cr_mortality.reading.advice import with_full_advice
from cr_mortality.reading.age_labels import Kind, parse_age
from cr_mortality.reading.shapes import UNNAMED, Block, Column, File, letter
from cr_mortality.reading.source import listing, quote

_MOST_BLOCKS = 20
_MOST_COLUMNS = 40
_SEPARATORS = {"\t": "tabs", " ": "spaces", ",": "commas", ";": "semicolons", "|": "bars"}


def account(path: Path, given: Mapping[str, Any]) -> str:
    """Describe a file as far as it can be read. Only one that cannot be opened is refused."""
    attempts: list[list[File]] = []

    def attempt(options: dict[str, Any]) -> pd.DataFrame:
        attempts.append([])
        return pipeline.read(path, options, files=attempts[-1])

    try:
        with warnings.catch_warnings(action="ignore", category=Notice):
            ending = list(_result(with_full_advice(attempt, given)))
        files = attempts[0]
    except InputError as error:
        if not any(file.grid.cells.size or file.source.sheets for file in attempts[0]):
            raise
        # Of a workbook whose sheet is in doubt, show the one that the advice names.
        files = next((made for made in attempts if made and made[0].grid.cells.size), attempts[0])
        ending = [f"Stopped: {error}"]
    return "\n".join([*(line for file in files for line in _file(file)), *ending])


def _file(file: File) -> Iterator[str]:
    grid, source = file.grid, file.source
    height, width = grid.cells.shape
    yield f"File: {source.name}"
    if source.sheets:
        yield f"Sheets: {listing(source.sheets, 30)}"
    if grid.cells.size:
        split = f", split by {_SEPARATORS[grid.delimiter]}" if grid.delimiter else ""
        mark = f', decimal mark "{file.mark}"' if file.mark else ""
        yield f"Cells: A1:{letter(width - 1)}{height}{split}{mark}"
    if not file.blocks:
        yield from _first_rows(file)
    for number, block in enumerate(file.blocks[:_MOST_BLOCKS]):
        yield from _block(number + 1, block)
        if number < len(file.tables):
            yield from _columns(file.tables[number].columns, file)
        else:
            yield f"  Headings: {listing(filter(None, map(' '.join, block.headings)), 20)}"
    if len(file.blocks) > _MOST_BLOCKS:
        yield f"... and {len(file.blocks) - _MOST_BLOCKS} more blocks"
    if source.notices:
        yield "Inferred, dropped or repaired:"
        yield from (f"  {notice.removeprefix(source.name + ': ')}" for notice in source.notices)
    yield ""


def _first_rows(file: File) -> Iterator[str]:
    rows = ((number, row) for number, row in enumerate(file.grid.cells[:50], 1) if any(row))
    for number, row in list(rows)[:10]:
        yield f"  Row {number}: {listing(filter(None, row), 8)}"


def _block(number: int, block: Block) -> Iterator[str]:
    panel = block.panel
    last = block.rows[-1] if block.data.size else panel.rows[block.top]
    yield f"Block {number}: {panel.span(panel.rows[block.top], last)}"
    if block.title:
        yield f"  Title: {listing(block.title, 4)}"
    if block.captions:
        yield f"  Captions: {listing(dict.fromkeys(block.captions.values()), 8)}"
    labels = list(block.ages.unique())
    ages = {label: age for label in labels if (age := parse_age(label))}
    known = sorted(
        (text for text in ages if ages[text].kind < Kind.REST), key=lambda t: ages[t].lower
    )
    yield f"  Ages: {_ends([quote(text) for text in known])}"
    if others := [text for text in labels if text not in known]:
        yield f"  Totals, unknown and open ages: {listing(others)}"


def _columns(columns: list[Column], file: File) -> Iterator[str]:
    named = [column for column in columns if column.parts or column.role != "spare"]
    for column in named[:_MOST_COLUMNS]:
        yield f"  {column.letter:>4}  {quote(column.heading):<30} {_meaning(column, file)}"
    if len(named) > _MOST_COLUMNS:
        yield f"  ... and {len(named) - _MOST_COLUMNS} more columns"


def _meaning(column: Column, file: File) -> str:
    if column.role == "value":
        name = column.name
        if name == UNNAMED:
            name = " or ".join(n for part in file.records for n in part.measures) or "values"
        return ", ".join(filter(None, [name, column.place, column.year, column.sex]))
    if column.role not in ("spare", "label"):
        return {"n": "width", "ignore": "ignored"}.get(column.role, column.role)
    if not file.schedules:
        return "label"
    if column.name in file.schedules.keys:
        return "key"
    return "ignored" if column.name in file.schedules.unused else "label"


def _result(frame: pd.DataFrame) -> Iterator[str]:
    keys = frame.attrs["keys"]
    tables = len(frame.drop_duplicates(keys)) if keys else 1
    yield f"Result: {tables:,} table(s), {len(frame):,} rows"
    for key in keys:
        yield f"  Key {key}: {_ends([quote(text) for text in frame[key].unique()])}"
    groups = frame[["age", "n"]].drop_duplicates().sort_values(["age", "n"]).to_numpy()
    yield f"  Ages: {_ends([_group(age, n) for age, n in groups])}"
    yield f"  Values: {listing((name for name in frame if name not in (*keys, 'age', 'n')), 12)}"


def _group(age: float, n: float) -> str:
    if pd.isna(n):
        return f"{age:.0f}+"
    return f"{age:.0f}" if n == 1 else f"{age:.0f}-{age + n - 1:.0f}"


def _ends(texts: Sequence[str]) -> str:
    if len(texts) <= 8:
        return ", ".join(texts)
    return f"{', '.join(texts[:4])} ... {', '.join(texts[-2:])} ({len(texts)} in all)"
