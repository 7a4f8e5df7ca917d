"""A grid to panels, each with one column of ages: cut to a range, turned, or split side by side."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise, product

import numpy as np

from cr_mortality.i18n import Message, joined
from cr_mortality.reading import landmarks, lexicon, words
from cr_mortality.reading.age_labels import OLDEST, is_age
from cr_mortality.reading.numbers import MISSING, is_figure, is_number
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import Grid, Panel
from cr_mortality.reading.source import Source, letter


def find_panels(grid: Grid, options: Options, source: Source) -> list[Panel]:
    height, width = grid.cells.shape
    panel = Panel(grid.cells, np.arange(1, height + 1), [letter(i) for i in range(width)])
    if options.range:
        rows, columns = options.range
        panel = Panel(panel.cells[rows, columns], panel.rows[rows], panel.letters[columns])
        if not panel.cells.size:
            raise source.error(
                Message(
                    "the option range lies outside A1:{last}.", last=letter(width - 1) + str(height)
                )
            )
    header = landmarks.find_header(panel.cells, panel.letters, options)
    if not options.records:
        suspects = [header[1]] if header else range(min(len(panel.letters), 100))
        if (whole := _without_midpoints(panel, suspects, options, source)) is not panel:
            panel, header = whole, landmarks.find_header(whole.cells, whole.letters, options)
    # A row of ages may itself stand under a heading "Age".
    cells = panel.cells[: header[0] + 2] if header else panel.cells
    across = landmarks.find_row_of_ages(cells, panel.rows[0] - 1, options)
    by_letter = any(options.columns.get(name) == "age" for name in panel.letters)
    if across is not None and not (options.records or (by_letter and header)):
        return [_turned(panel, across)]
    if header and header[0] < 0:  # the user has said what the columns hold
        cells = np.vstack([np.full(len(panel.letters), "", dtype=object), np.asarray(panel.cells)])
        panel = Panel(cells, np.append(panel.rows[0], panel.rows), panel.letters)
        header = 0, header[1]
    return _side_by_side(panel, *header, options) if header else [panel]


def _without_midpoints(
    panel: Panel, columns: Iterable[int], options: Options, source: Source
) -> Panel:
    """Write ages such as 0.5, 3, 7.5, 12.5 as the starts of their groups."""
    for column in columns:
        top = [words.clean(cell) for cell in panel.cells[: landmarks.TOP][:, column]]
        first = next((at for at, text in enumerate(top) if re.fullmatch(r"\d+[.,]50*", text)), None)
        if first is None or not (
            options.columns.get(panel.letters[column]) == "age"
            or any(lexicon.age_rank(t) or options.role_of(t) == "age" for t in top[:first] if t)
        ):
            continue
        codes, labels = words.distinct(panel.cells[:, column])
        ages = {t: float(t.replace(",", ".")) for t in labels if re.fullmatch(r"\d+([.,]\d+)?", t)}
        middles = sorted({age for age in ages.values() if age <= OLDEST})
        if starts := _group_starts(middles):
            written = [str(starts.get(ages.get(text, -1), text)) for text in labels]
            cells = np.array(panel.cells, dtype=object)
            cells[:, column] = np.array(written, dtype=object)[codes]
            source.note(
                Message(
                    "read the ages {example}... as the midpoints of groups that start at {starts}.",
                    example=joined(sorted(ages, key=ages.__getitem__)[:3]),
                    starts=joined(list(starts.values())[:3]),
                )
            )
            panel = replace(panel, cells=cells)
    return panel


def _group_starts(middles: list[float]) -> dict[float, int]:
    """Where adjoining groups with these midpoints start, if any do. The last group may be open."""
    for shift, width in product((0, 0.5), (1, 5, 10)):  # 5-9 is written 7.5 or 7
        starts = [middles[0] + shift - width / 2]
        for middle in middles[:-1]:
            starts.append(2 * (middle + shift) - starts[-1])
        usual = set(np.diff(starts)) <= {1, 4, 5, 10} and starts[-1] <= middles[-1]
        if usual and len(starts) > 3 and starts[0] >= 0 and starts[0] % min(width, 5) == 0:
            return dict(zip(middles, map(int, starts), strict=True))
    return {}


def _turned(panel: Panel, top: int) -> Panel:
    """Give each cell under a row of ages a row of its own: its labels, its age and its value."""
    cells = np.array(panel.cells)
    texts = [[words.clean(cell) for cell in row] for row in cells]
    headed = _columns_of_ages(texts, top)
    first = top - 1 if top and _heads_ages(texts[top - 1], headed) else top
    last = top + 1 if _divides_ages(texts, top) else top
    labels = [column for column in range(cells.shape[1]) if column not in headed]
    above = _spanning(texts[first] if first < top else [], headed)
    headings = [next(filter(None, (texts[r][c] for r in (top, last, first))), "") for c in labels]

    for column in labels:  # a label written once for several rows would be repeated for each age
        stubs = [line[column] for line in texts[last + 1 :] if any(line[c] for c in headed)]
        if stubs and stubs[0] and not any(a == b != "" for a, b in pairwise(stubs)):
            for row in range(last + 2, len(texts)):
                if not texts[row][column] and any(texts[row][c] for c in headed):
                    cells[row, column] = cells[row - 1, column]

    def whole_line(row: int) -> list[object]:
        """A title, caption or note. A label on a row of its own stays in its column."""
        text = " ".join(filter(None, texts[row]))
        if row > top and text in (texts[row][column] for column in labels):
            return [*cells[row, labels], "", "", "", ""]
        return [text, *[""] * (len(labels) + 3)]

    turned = [(row, whole_line(row)) for row in range(first)]
    turned.append((top, [*map(_without_age, headings), "", "", "age", "value"]))
    for row in range(last + 1, len(texts)):
        filled = [texts[row][column] for column in headed if texts[row][column]]
        if any(texts[row]) and texts[row] in texts[first : last + 1]:
            continue
        if not all(map(is_figure, filled)) and landmarks.is_row_of_ages(texts[row]):
            headed = _columns_of_ages(texts, row)  # the next block has its own ages
        elif len(filled) > 1 and any(is_number(text) or text in MISSING for text in filled):
            for column, (age, kind) in headed.items():
                line = [*cells[row, labels], above.get(column, ""), kind, age, cells[row, column]]
                turned.append((row, line))
        else:
            turned.append((row, whole_line(row)))
    rows, lines = zip(*turned, strict=True)
    span = f"{panel.letters[min(headed)]}-{panel.letters[max(headed)]}"
    letters = [*(panel.letters[column] for column in labels), *[span] * 4]
    return Panel(np.array(lines, dtype=object), panel.rows[list(rows)], letters)


def _columns_of_ages(texts: list[list[str]], row: int) -> dict[int, tuple[str, str]]:
    """Each column's age, and the sex or measure in its heading or on the line below."""
    headed = landmarks.ages_across(texts[row])
    if not _divides_ages(texts, row):
        return headed
    divided, age = {}, ""
    for column, below in enumerate(texts[row + 1]):
        if texts[row][column]:
            age = headed[column][0] if column in headed else ""
        if age and (below or column in headed):
            divided[column] = (age, below)
    return divided


def _divides_ages(texts: list[list[str]], row: int) -> bool:
    """Whether each age spans several columns that the next line names, such as the sexes."""
    headed = landmarks.ages_across(texts[row])
    below = texts[row + 1][min(headed) : max(headed)] if row + 1 < len(texts) else []
    filled = [text for text in below if text]
    worded = all(words.YEAR.fullmatch(t) or not (is_number(t) or t in MISSING) for t in filled)
    return worded and 1 < len(set(filled)) <= len(filled) / 2


def _heads_ages(texts: list[str], columns: Iterable[int]) -> bool:
    """Whether the row above the ages belongs to the header, as "Age" or "Men ... Women" does."""
    filled = [texts[column] for column in columns if texts[column]]
    return len(filled) > 1 or any(map(lexicon.age_rank, filled))


def _spanning(texts: list[str], columns: Iterable[int]) -> dict[int, str]:
    """The merged cell above each column, unless it only says that these are ages."""
    labels, latest = {}, ""
    for column in columns if texts else []:
        latest = texts[column] or latest
        labels[column] = "" if lexicon.age_rank(latest) else latest
    return labels


def _without_age(heading: str) -> str:
    """A corner cell may head both ways, as "GEO/AGE" does."""
    parts = heading.replace("\\", "/").split("/")
    if not any(map(lexicon.age_rank, parts)):
        return heading
    return "/".join(part for part in parts if not lexicon.age_rank(part)).strip()


def _side_by_side(panel: Panel, row: int, age: int, options: Options) -> list[Panel]:
    """Split a panel wherever its header names the ages again, with values on both sides."""
    header = [words.clean(cell) for cell in panel.cells[row]]
    below = [[words.clean(cell) for cell in column] for column in panel.cells[row + 1 : row + 31].T]
    figures = [any(map(is_figure, texts)) for texts in below]
    ages = [age]
    for column in range(age + 2, len(header)):
        again = lexicon.age_rank(header[column]) == 2 or header[column] == header[age] != ""
        again = again or options.columns.get(panel.letters[column]) == "age"
        between, beyond = figures[ages[-1] + 1 : column], figures[column + 1 :]
        ages_last = age > 0 and header[column - age : column] == header[:age]
        if (
            again
            and any(map(is_age, below[column]))
            and any(between)
            and (any(beyond) or ages_last)
        ):
            ages.append(column)
    if len(ages) == 1:
        return [panel]
    starts = [0]
    for previous, column in pairwise(ages):
        blank = [c for c in range(previous + 1, column) if not header[c] and not any(below[c])]
        same_labels = header[column - age : column] == header[:age]
        starts.append(blank[-1] + 1 if blank else column - age * same_labels)
    # Labels that stand once, left of everything, belong to every table.
    shared = [c for c in range(age) if header[c] and header.count(header[c]) == 1]
    panels = []
    for start, stop in pairwise([*starts, len(header)]):
        columns = [*(shared if start else []), *range(start, stop)]
        cells = np.asarray(panel.cells[:, columns])
        for above, line in enumerate(panel.cells[:row]):
            if sum(map(bool, line)) == 1:  # and so does a title that stands alone
                cells[above] = ""
                cells[above, 0] = next(filter(None, line))
        letters = [panel.letters[column] for column in columns]
        panels.append(Panel(cells, panel.rows, letters, beside=True))
    return panels
