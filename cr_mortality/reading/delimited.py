"""Text to a grid of cells: the delimiter is whichever shows a column of ages."""

import csv
import io
import re
from collections.abc import Callable

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message
from cr_mortality.reading import bulk, lexicon
from cr_mortality.reading.shapes import Cells2D
from cr_mortality.reading.source import Source

MAX_CELLS = 200_000_000
MAX_COLUMNS = 20_000  # more than a spreadsheet has
_SAMPLE = 500_000  # characters that decide the delimiter
_DELIMITERS = "\t;|,"

# Space-aligned text: fields are two or more spaces apart, or else one, save inside an age label.
_WIDE = re.compile(r'"[^"]*"|\S+(?: \S+)*')
_NARROW = re.compile(
    r'"[^"]*"|(?:grupos? de edad(?:es)?|age group|no (?:especificad|indicad|declarad)[oa]'
    r"|(?:(?:de )?\d+ (?:a|to) \d+|\d+ \+"
    r"|\d+(?: años?| years?)? (?:y|o|and|or) (?:m[aá]s|over|more|\+)"
    r"|(?:menor(?:es)? de|menos de|under|<) \d+)(?: años?| years?)?)(?!\S)|^ *\d+ - \d+(?!\S)|\S+",
    re.IGNORECASE,
)


# Eurostat's TSV packs its keys into the first cell, "sex,age,geo\time", and flags values: "12 p".
_PACKED_KEYS = re.compile(r"\w+(,\w+)+\\\w+\t")

FindHeader = Callable[[np.ndarray], tuple[int, int] | None]


def split(text: str, find_header: FindHeader, source: Source) -> tuple[Cells2D, str]:
    """The cells, and the delimiter that gave them (a space for aligned text)."""
    if hint := re.match(r'"?sep=([\t;|,])"?[\t;|,]*\n', text):  # Excel's first line
        return _delimited(text[hint.end() - 1 :], hint[1], source), hint[1]
    text = _with_row_names_headed(text)
    if _PACKED_KEYS.match(text):
        text = re.sub(r"\\\w+", "", text, count=1)
        text = re.sub(r"(?<=[\d:]) [a-z]+(?=\t|$)", "", text, flags=re.MULTILINE).replace(",", "\t")
    lines = text[:_SAMPLE].split("\n")[:300]
    for delimiter in _DELIMITERS:
        if find_header(_rectangle([_fields(line, delimiter) for line in lines], source)):
            return _delimited(text, delimiter, source), delimiter
    fits = []
    for pattern in (_WIDE, _NARROW):
        rows = [pattern.findall(line.expandtabs()) for line in lines]
        if header := find_header(_rectangle(rows, source)):
            top = header[0]
            fits.append((sum(len(row) == len(rows[top]) for row in rows), top, pattern))
    if fits:
        _, top, pattern = max(fits, key=lambda fit: fit[0])
        return _aligned(text, top, pattern, source), " "
    # No ages anywhere. Split the likeliest way, so that the refusal can list the headings.
    delimiter = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in lines))
    if sum(delimiter in line for line in lines) < sum(map(bool, lines)) / 2:
        return _rectangle([line.split() for line in lines], source), " "
    return _delimited(text, delimiter, source), delimiter


def _with_row_names_headed(text: str) -> str:
    """R writes its row names, rising numbers, under no heading, which shifts the others."""
    start = re.match(r'.*\n("?)(\d+)\1([ \t,;]).*\n\1(\d+)\1\3.*', text)
    if not start or int(start[2]) >= int(start[4]):
        return text
    headings, *rows = (_fields(line.rstrip(start[3]), start[3]) for line in start[0].split("\n"))
    if any(len(row) != len(headings) + 1 for row in rows) or not any(headings[:1]):
        return text
    # The numbers may also be ages, in rows that have a cell too many.
    are_ages = lexicon.age_rank(headings[0]) and not start[1] and rows[0][1] != "0"
    return text if are_ages or start[2] == "0" else f"row{start[3]}{text}"


def _fields(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return [line]


def _rectangle(rows: list[list[str]], source: Source) -> np.ndarray:
    width = max(map(len, rows), default=0)
    check_size(len(rows), width, source)
    cells = np.full((len(rows), width), "", dtype=object)
    for index, row in enumerate(rows):
        cells[index, : len(row)] = row
    return cells


def check_size(height: int, width: int, source: Source, most: int | None = None) -> None:
    most = most or MAX_CELLS
    if width > MAX_COLUMNS:
        raise source.error(
            Message(
                "a row has more than {most_columns:,} cells, the limit. Delete any stray "
                "separators, or check that the file has line ends.",
                most_columns=MAX_COLUMNS,
            )
        )
    if height * width > most:
        raise source.error(
            Message("it has more than {most:,} cells, the limit. Split it by group.", most=most)
        )


def _delimited(text: str, delimiter: str, source: Source) -> Cells2D:
    ends = text if len(text) < 2 * _SAMPLE else f"{text[:_SAMPLE]}\n{text[-_SAMPLE:]}"
    width = 1 + max(line.count(delimiter) for line in ends.split("\n"))
    height = text.count("\n") + (not text.endswith("\n"))
    check_size(height, width, source)
    if height > bulk.FEW_ROWS and (cells := bulk.split(text, delimiter, height, width)):
        return cells
    while True:
        try:
            # A first row of full width tells pandas how many columns to expect.
            cells = pd.read_csv(
                io.BytesIO(f"{delimiter * width}\n{text}".encode(errors="replace")),
                sep=delimiter,
                header=0,
                names=range(width + 1),
                index_col=False,
                dtype=object,
                na_filter=False,
                skip_blank_lines=False,
                skipinitialspace=True,
            ).to_numpy()
            return cells if cells[:, -1].any() else cells[:, :-1]
        except pd.errors.ParserError as error:
            if longer := re.search(r"saw (\d+)", str(error)):
                width = max(int(longer[1]), 2 * width)
                check_size(height, width, source)
                continue
            row = re.search(r"row (\d+)", str(error))
            raise source.error(
                Message("a quotation mark is opened and never closed."),
                int(row[1]) if row else None,
            ) from None


def _aligned(text: str, top: int, pattern: re.Pattern[str], source: Source) -> np.ndarray:
    lines = text.expandtabs().split("\n")
    spans = [match.span() for match in pattern.finditer(lines[top])]
    rows = [[line] for line in lines[:top]]
    for line in lines[top:]:
        fields = line.split()
        if len(fields) != len(spans) or '"' in line or not _only_numbers(line):
            fields = _under_headings(line, spans, pattern)
        rows.append(fields)
    return _rectangle(rows, source)


def _only_numbers(line: str) -> bool:
    """Whether splitting at every space is safe: no words, and no `1 234` or `5 - 9`."""
    return not re.search(r"[^\d .,+-]|\S \S", line)


def _under_headings(line: str, spans: list[tuple[int, int]], pattern: re.Pattern[str]) -> list[str]:
    """A line's fields. Where some are blank, the others go under the nearest heading."""
    found = list(pattern.finditer(line))
    if len(found) >= len(spans):
        return [match[0] for match in found]
    places = [
        max(
            range(len(spans)), key=lambda i: min(m.end(), spans[i][1]) - max(m.start(), spans[i][0])
        )
        for m in found
    ]
    narrow = _NARROW.findall(line)
    if len(narrow) == len(spans) or "  " not in line or len(set(places)) < len(places):
        return narrow
    placed = dict(zip(places, found, strict=True))
    return [placed[i][0] if i in placed else "" for i in range(len(spans))]
