"""Cells to floats, with one decimal mark for the whole file."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message
from cr_mortality.reading import words
from cr_mortality.reading.bulk import LongColumn
from cr_mortality.reading.source import Source, quote
from cr_mortality.reading.words import clean

_ZERO = {"-", "–", "—", "−", "--"}
MISSING = {"", ".", "..", "...", "…", ":", *words.entries("missing")}
UNREADABLE = -math.inf  # stands for a cell that is no number, until its table is left out
_SPREADSHEET_ERROR = re.compile(r"#(N/[AD]|[¡¿]?[A-Z/0]+[!?])", re.IGNORECASE)
_FOOTNOTED = re.compile(r"(.*\d) ?[a-z]/")
_OTHER = {".": ",", ",": "."}


def _number(mark: str) -> re.Pattern[str]:
    whole = rf"\d+|[1-9]\d{{0,2}}([{_OTHER[mark]} '’])\d{{3}}(?:\1\d{{3}})*"
    return re.compile(
        rf"[-+]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][-+]?\d{{1,3}})?", re.ASCII
    )


def _proofs(mark: str) -> list[re.Pattern[str]]:
    """Shapes that only this decimal mark explains. Each starts with a literal, to scan fast."""
    m, other = re.escape(mark), re.escape(_OTHER[mark])
    not_three_digits = r"(?!\d{3}(?![\deE]))"
    no_thousands_before = rf"(?<!\d{m})|(?<=(?<!\d)0{m})|(?<=\d{{4}}{m})"
    thousands_marked = rf"(?<=\d[^\d\n{m}]\d{{3}}{m})"
    return [
        re.compile(rf"{m}(?:{not_three_digits}|{no_thousands_before}|{thousands_marked})\d"),
        re.compile(rf"{other}\d{{3}}{other}\d{{3}}"),
    ]


_NUMBER = {mark: _number(mark) for mark in _OTHER}
_PROOFS = {mark: _proofs(mark) for mark in _OTHER}
_EITHER = [re.compile(r"\.\d{3}"), re.compile(r",\d{3}")]


class Cells(NamedTuple):
    """One column of values. A workbook's own numbers are floats already; the rest is text."""

    heading: str
    rows: np.ndarray
    cells: np.ndarray | LongColumn
    small: bool = False  # rates and years never reach the thousands
    optional: bool = False  # the tables can be built without it


class Example(NamedTuple):
    """A cell that shows something about the file's numbers."""

    text: str
    row: int
    heading: str


def parse_number(cell: object, mark: str) -> float | None:
    """A finite number, NaN for a sign of a missing value, or None for anything else."""
    if isinstance(cell, int | float | np.number) and not isinstance(cell, bool):
        return float(cell) if math.isfinite(cell) else None
    text = clean(cell).removeprefix("'")
    if text in _ZERO:
        return 0.0
    if text.lower() in MISSING:
        return math.nan
    text = text.replace("−", "-")
    if not (match := _NUMBER[mark].fullmatch(text)):
        return None
    value = float((text.replace(match[1], "") if match[1] else text).replace(mark, "."))
    return value if math.isfinite(value) else None


def is_number(cell: object) -> bool:
    """Whether the cell is a number under either decimal mark."""
    return any(
        (value := parse_number(cell, mark)) is not None and not math.isnan(value) for mark in _OTHER
    )


def is_figure(text: str) -> bool:
    """A number in digits. A row of dashes is a rule, not zeros."""
    return is_number(text) and any(map(str.isdigit, text))


def is_error(cell: object) -> bool:
    """Whether a cell is a spreadsheet's error, such as #REF!."""
    return bool(_SPREADSHEET_ERROR.fullmatch(clean(cell)))


def are_numbers(texts: Iterable[str]) -> bool:
    """Whether a good part of the cells that are filled are numbers."""
    filled = [text for text in texts if text]
    return 3 * sum(is_number(text) or is_error(text) for text in filled) > len(filled)


def roughly(texts: Iterable[str]) -> np.ndarray:
    """Cells as floats under whichever mark reads more of them: good for a guess, not a result."""
    cells = list(texts)
    readings = [np.array([parse_number(c, mark) for c in cells], dtype=float) for mark in _OTHER]
    return min(readings, key=lambda values: np.isnan(values).sum())


def decimal_mark(columns: Iterable[Cells], source: Source) -> str | Example:
    """The mark that the file's numbers prove, or else a cell that could be read either way."""
    proof: dict[str, Example] = {}
    doubt = None
    for column in columns:
        text = _joined(column.cells)
        for mark, patterns in _PROOFS.items():
            if mark not in proof and (example := _search(patterns, text, column)):
                proof[mark] = example
        if not proof and (example := _search(_EITHER, text, column)):
            if column.small:
                proof["." if "." in example.text else ","] = example
            doubt = doubt or example
    if len(proof) == 2:
        first, second = sorted(proof.values(), key=lambda example: example.row)
        raise source.error(
            Message(
                "{text} and {other} (row {row}) use different decimal marks. Write every number "
                "the same way.",
                text=quote(second.text),
                other=quote(first.text),
                row=first.row,
            ),
            second.row,
            second.heading,
        )
    return next(iter(proof), doubt or ".")


def parse_column(column: Cells, mark: str, source: Source) -> np.ndarray:
    """The column as floats, NaN where missing."""
    if (values := _plain(column.cells, mark)) is not None:
        return values
    codes, cells = pd.factorize(np.asarray(column.cells))
    parsed = [parse_number(cell, mark) for cell in cells]
    for bad in [code for code, value in enumerate(parsed) if value is None]:
        parsed[bad], text, error = UNREADABLE, quote(cells[bad]), is_error(cells[bad])
        marked = _FOOTNOTED.fullmatch(clean(cells[bad]))
        if marked and (number := parse_number(marked[1], mark)) is not None:
            parsed[bad] = number
            source.note(Message("read {text} as a number and a footnote's mark.", text=text))
        elif error and (column.optional or (column.small and "/0" in text)):  # the rate of nobody
            parsed[bad] = math.nan
            source.note(
                Message(
                    "{text} under {heading} gives no value.",
                    text=text,
                    heading=quote(column.heading),
                )
            )
        elif not source.skips:
            cause = Message("{text} is not a number.", text=text)
            if error:
                cause = Message("the cell has the error {text}. Correct its formula.", text=text)
            elif is_number(cells[bad]):
                cause = Message(
                    '{text} is not a number when the decimal mark is "{mark}". Correct it, or set '
                    'the option decimal to "{other}".',
                    text=text,
                    mark=mark,
                    other=_OTHER[mark],
                )
            row = column.rows[np.argmax(codes == bad)]
            raise source.fault(source.at(cause, row, column.heading), pd.DataFrame())
    return np.array(parsed, dtype=float)[codes]


def _plain(cells: np.ndarray | LongColumn, mark: str) -> np.ndarray | None:
    """The quick way, for a column of text with nothing but unseparated numbers and blanks."""
    if isinstance(cells, LongColumn):
        return cells.floats(mark)
    try:
        text = "\n".join(cells)
        if text.encode("ascii").translate(None, f"0123456789eE+-\n {mark}".encode()):
            return None
        if mark == ",":
            cells = np.array(text.replace(",", ".").split("\n"), dtype=object).reshape(cells.shape)
        values = np.where(cells == "", math.nan, cells).astype(float)
    except (TypeError, ValueError):
        return None
    return None if np.isinf(values).any() else values


def _joined(cells: np.ndarray | LongColumn) -> str:
    """The text cells, one a line, so that one search covers the column."""
    if isinstance(cells, LongColumn):
        return cells.lines()
    try:
        text = "\n".join(cells)
        if text.count("\n") == len(cells) - 1:
            return text
    except TypeError:
        pass
    return "\n".join(clean(cell) if isinstance(cell, str) else "" for cell in cells)


def _search(patterns: list[re.Pattern[str]], text: str, column: Cells) -> Example | None:
    for pattern in patterns:
        if match := pattern.search(text):
            line = text.count("\n", 0, match.start())
            if is_number(column.cells[line]):
                return Example(clean(column.cells[line]), column.rows[line], column.heading)
    return None
