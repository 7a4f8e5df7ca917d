"""Where the ages stand among cells. This also tells the right sheet or delimiter from the wrong."""

import re
from collections import Counter
from itertools import pairwise

from cr_mortality.reading import names, words
from cr_mortality.reading.age_labels import Kind, completed_years, is_age, parse_age
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import Cells2D, letter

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
    if found is None and (row := find_row_of_ages(cells)) is not None:
        found = row, 0
    return found and (top + found[0], left + found[1])


def find_row_of_ages(cells: Cells2D) -> int | None:
    """The first row whose cells are ages."""
    rows = ([words.clean(cell) for cell in row] for row in cells[:TOP, :300])
    return next((row for row, texts in enumerate(rows) if ages_across(texts)), None)


def ages_across(texts: list[str]) -> dict[int, tuple[str, str]]:
    """The columns that a row heads with ages, totals included, or none if it is another row.

    Each has its age, and the sex or measure that comes with it in a heading such as "Men_0-4".
    """
    found = {column: split for column, text in enumerate(texts) if (split := _age_in(text))}
    ages = {label: age for label, _ in found.values() if (age := parse_age(label))}
    known = {label: age for label, age in ages.items() if age.kind < Kind.DAYS and not age.dated}
    starts = [age.lower for age in known.values()]
    steps = [second - first for first, second in pairwise(starts)]
    worded = {age.lower for label, age in known.items() if not re.fullmatch(r"[\d.,]+", label)}
    # Bare numbers could be data, or the numbers of the columns.
    regular = len(steps) >= 9 and set(steps[:9]) <= {1, 4, 5, 10} and max(starts) >= 45
    return found if len(worded) >= 3 or regular else {}


def _age_in(heading: str) -> tuple[str, str] | None:
    if parse_age(heading):
        return heading, ""
    match = re.fullmatch(r"([^\W\d_]+)[ _.]*(.+)", heading)
    if match and (words.sex_of(match[1]) or names.name_of(match[1]) in names.MEASURES):
        label = match[2] if parse_age(match[2]) else match[2].replace("_", " ")
        return (label, match[1]) if is_age(label) else None
    return None


def find_header(cells: Cells2D, letters: list[str], options: Options) -> tuple[int, int] | None:
    """The row and column of the heading of ages that run down."""
    top = [[words.clean(cell) for cell in row] for row in cells[:TOP, :100]]
    headings: dict[int, tuple[int, int]] = {}  # column -> rank and row of its latest heading
    totals: Counter[int] = Counter()  # so many of them may come first that no age is in sight
    if options.records:
        top = [list(map(completed_years, texts)) for texts in top]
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
            rank = 3 if role == "age" else 0 if role else names.age_rank(text)
            if rank and parse_age(text) is None and (rank > 1 or sum(map(bool, texts)) > 1):
                headings[column] = (rank, row)
    return _unnamed_ages(top, letters, options)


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


def _unnamed_ages(
    top: list[list[str]], letters: list[str], options: Options
) -> tuple[int, int] | None:
    """A column that shows itself by labels such as 5-9, or that the user gave by its letter."""
    asked = "age" in options.columns.values()
    for column, texts in enumerate(zip(*top, strict=True)):
        ages = {row: age for row, text in enumerate(texts) if (age := parse_age(text))}
        ranges = sum(age.kind == Kind.RANGE and not age.dated for age in ages.values())
        if ages and (options.columns.get(letters[column]) == "age" if asked else ranges >= 3):
            first = min(ages)
            above = [row for row in range(first) if sum(map(bool, top[row])) > bool(texts[row])]
            if above and sum(map(bool, top[first])) > 1:
                return above[-1], column
    return None
