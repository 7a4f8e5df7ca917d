"""Where the ages stand among cells. This also tells the right sheet or delimiter from the wrong."""

import re
from collections import Counter
from itertools import pairwise

from cr_mortality.reading import lexicon, words
from cr_mortality.reading.age_labels import Kind, completed_years, is_age, parse_age
from cr_mortality.reading.numbers import is_figure, is_number
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import Cells2D
from cr_mortality.reading.source import letter

TOP = 200  # rows searched for a header
_REACH = 12  # rows from a heading to its first age


def find_ages(cells: Cells2D, options: Options) -> tuple[int, int] | None:
    """The row and column at which a table's ages are headed, whether they run down or across."""
    top = left = 0
    if options.range:
        cells = cells[options.range]
        top, left = options.range.rows.start, options.range.columns.start
    letters = [letter(left + column) for column in range(cells.shape[1])]
    found = find_header(cells, letters, options)
    if found is None and (row := find_row_of_ages(cells, top, options)) is not None:
        found = row, 0
    return found and (top + max(found[0], 0), left + found[1])


def find_row_of_ages(cells: Cells2D, above: int, options: Options) -> int | None:
    """The row that the user names, or the first whose cells are ages. `above` rows precede."""
    for row, line in enumerate(cells[:TOP, :300]):
        texts = [words.clean(cell) for cell in line]
        asked = options.columns.get(str(above + row + 1)) == "age"
        if any(map(is_age, texts)) if asked else is_row_of_ages(texts):
            return row
    return None


def ages_across(texts: list[str]) -> dict[int, tuple[str, str]]:
    """The columns that a row heads with ages, totals included.

    Each has its age, and the sex or measure that comes with it in a heading such as "Men_0-4".
    """
    return {column: split for column, text in enumerate(texts) if (split := _age_in(text))}


def is_row_of_ages(texts: list[str]) -> bool:
    return _are_ages([label for label, _ in ages_across(texts).values()])


def _are_ages(labels: list[str]) -> bool:
    """Whether labels can only be ages. A few bare numbers could be data, or count the columns."""
    ages = {label: age for label in labels if (age := parse_age(label))}
    known = {label: age for label, age in ages.items() if age.kind < Kind.DAYS and not age.dated}
    starts = [age.lower for age in known.values()]
    steps = [second - first for first, second in pairwise(starts)]
    worded = [age for label, age in known.items() if not re.fullmatch(r"[\d.,]+", label)]
    if len(worded) == len(known) == 2:
        return worded[1].lower - worded[0].upper in (0, 1) and worded[0].lower < worded[1].lower
    regular = len(steps) >= 9 and set(steps[:9]) <= {1, 4, 5, 10} and max(starts) >= 45
    return len({age.lower for age in worded}) >= 3 or regular


def _age_in(heading: str) -> tuple[str, str] | None:
    if parse_age(heading):
        return heading, ""
    match = re.fullmatch(r"([^\W\d_]+)[ _.]*(.+)", heading)
    if match and (words.sex_of(match[1]) or lexicon.name_of(match[1]) in lexicon.MEASURES):
        label = match[2] if parse_age(match[2]) else match[2].replace("_", " ")
        return (label, match[1]) if is_age(label) else None
    return None


def find_header(cells: Cells2D, letters: list[str], options: Options) -> tuple[int, int] | None:
    """The row and column of the heading of ages that run down. The row is -1 if there is none."""
    if cells.shape[1] < 2 and not options.records:
        return None
    top = [[words.clean(cell) for cell in row] for row in cells[:TOP, :100]]
    headings: dict[int, tuple[int, int]] = {}  # column -> rank and row of its latest heading
    totals: Counter[int] = Counter()  # so many of them may come first that no age is in sight
    if options.records:
        top = [list(map(completed_years, texts)) for texts in top]
    for column, name in enumerate(letters[:100]):
        if options.columns.get(name) == "age" and (found_at := _by_position(top, column, name)):
            return found_at
    for row, texts in enumerate(top):
        if sum(map(bool, texts)) > 1 or options.records:
            totals.update(column for column in headings if parse_age(texts[column]))
            found = [
                (-rank, column, above)
                for column, (rank, above) in headings.items()
                if row - above - totals[column] < _REACH
                and (is_age(texts[column]) or totals[column] > TOP / 2)
            ]
            if found:
                _, column, above = min(found)
                asked_for = headings[column][0] == 3
                return above, column if asked_for else _spelled_out(top[row:], column)
        for column, text in enumerate(texts):
            role = options.role_of(text) if text else None
            rank = 3 if role == "age" else 0 if role else lexicon.age_rank(text)
            if rank and parse_age(text) is None and (rank > 1 or sum(map(bool, texts)) > 1):
                headings[column] = (rank, row)
    return None if "age" in options.columns.values() else _unnamed_ages(top)


def _spelled_out(rows: list[list[str]], column: int) -> int:
    """The column of labels such as 5-9 for which `column` only holds codes, or else `column`."""
    coded = [texts for texts in rows if texts[column].isdecimal() and is_age(texts[column])]
    for other in range(len(rows[0])):
        pairs = {(int(texts[column]), parse_age(texts[other])) for texts in coded}
        ages = {age: code for code, age in pairs if age}
        one_each = len(pairs) == len(ages) == len(set(ages.values()))
        ranges = [age for age in ages if age.kind == Kind.RANGE]
        if one_each and len(ranges) >= 3 and any(ages[age] != age.lower for age in ranges):
            return other
    return column


def numbers_columns(texts: list[str]) -> bool:
    """Whether a row only numbers the columns, as many offices' headers end by doing."""
    filled = [text for text in texts if text]
    return len(filled) > 2 and filled == [str(number + 1) for number in range(len(filled))]


def _first_age(top: list[list[str]], column: int) -> int | None:
    """The first row with an age, a total or an unknown age, and a number beside it."""
    for row, texts in enumerate(top):
        beside = texts[:column] + texts[column + 1 :]
        if parse_age(texts[column]) and any(map(is_number, beside)) and not numbers_columns(texts):
            return row
    return None


def _header_above(top: list[list[str]], first: int, column: int) -> int:
    """The row that heads the ages, or else the nearest that heads their numbers, or -1."""
    rows = range(max(first - _REACH, 0), first)
    named = [
        row for row in rows if lexicon.age_rank(top[row][column]) and sum(map(bool, top[row])) > 1
    ]
    heading = [
        row
        for row in range(first)
        if sum(map(bool, top[row])) > bool(top[row][column])
        and not any(is_figure(text) and not words.YEAR.fullmatch(text) for text in top[row])
    ]
    several = [row for row in heading if sum(map(bool, top[row])) > 1]
    return (named or several or heading or [-1])[-1]


def _by_position(top: list[list[str]], column: int, name: str) -> tuple[int, int] | None:
    """The header of ages that the user gave by the letter `name`, unless that is a heading."""
    first = _first_age(top, column)
    if first is None or any(name in texts[:column] + texts[column + 1 :] for texts in top[:first]):
        return None
    return _header_above(top, first, column), column


def _unnamed_ages(top: list[list[str]]) -> tuple[int, int] | None:
    """A column that shows itself by labels such as 5-9, under a header."""
    for column, texts in enumerate(zip(*top, strict=True)):
        ages = [text for text in dict.fromkeys(texts) if is_age(text)]
        worded = [text for text in ages if not is_number(text)]
        abridged = ages[:4] == ["0", "1", "5", "10"] and _are_ages(ages)
        shown = abridged or (len(worded) > 2 and _are_ages(worded))
        first = _first_age(top, column) if shown else None
        if first is not None and (row := _header_above(top, first, column)) >= 0:
            return row, column
    return None
