"""A panel to blocks: each header, its rows of data, and the titles and captions around them.

Only the shape of the table is settled here. What its columns mean is for the next stage.
"""

import re

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, Plural
from cr_mortality.reading import landmarks, lexicon, words
from cr_mortality.reading.age_labels import Kind, completed_years, is_age, parse_age
from cr_mortality.reading.numbers import (
    MISSING,
    are_numbers,
    is_error,
    is_figure,
    is_number,
    roughly,
)
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import SAMPLE, Block, Cells2D, Panel, categorical
from cr_mortality.reading.source import Source, listing, quote


def find_blocks(panel: Panel, options: Options, source: Source) -> list[Block]:
    """One block, or several if the panel has further headers unlike the first."""
    blocks: list[Block] = []
    start = 0
    while start < len(panel.cells):
        found = landmarks.find_header(panel.cells[start:], panel.letters, options)
        if found is None:
            if blocks:
                raise source.doubt(
                    Message("this header has no ages under it."), row=panel.rows[start]
                )
            raise _no_ages(panel, source)
        block, start = _block(panel, start, start + max(found[0], 0), found[1], options, source)
        blocks.append(block)
    return blocks


def _no_ages(panel: Panel, source: Source) -> InputError:
    top = [_texts(row) for row in panel.cells[: landmarks.TOP]]
    rows = {at: found for at, texts in enumerate(top) if (found := list(filter(None, texts)))}
    if not rows:
        return source.error(Message("the file is empty."))
    for row, texts in rows.items():
        if 2 in (ranks := list(map(lexicon.age_rank, top[row]))):
            first = next((at for at in rows if at > row), None)
            if first is None:
                return source.error(Message("there is a header but no data."), panel.rows[row])
            label = top[first][ranks.index(2)]
            if is_age(completed_years(label)) and (len(texts) == 1 or not is_age(label)):
                counted = any(lexicon.name_of(text) in lexicon.MEASURES for text in texts)
                return source.doubt(_exact_ages(label), [] if counted else [{"records": True}])
            cause = Message(
                "expected an age, such as 0, 1-4 or 85+, and its values; found {found}.",
                found=listing(rows[first]),
            )
            return source.doubt(cause, row=panel.rows[first])
    worded = [at for at in rows if not all(is_figure(t) or parse_age(t) for t in rows[at])]
    if not worded:
        return source.doubt(
            Message("there is no header. Add a first row such as age,deaths,population.")
        )
    widest = max(worded, key=lambda row: len(rows[row]))
    choices = [
        {"columns": [f"{heading or name}=age"]}
        for name, heading, *cells in zip(panel.letters, *top[widest:], strict=True)
        if not lexicon.name_of(heading) and _step_like_ages(cells)
    ]
    if _step_like_ages(rows[widest]):
        choices.append({"columns": [f"{panel.rows[widest]}=age"]})
    cause = Message(
        "no column of ages among {headings}. Head it age or edad, or set the option columns to "
        "NAME=age.",
        headings=listing(rows[widest]),
    )
    return source.doubt(cause, choices, panel.rows[widest])


def _exact_ages(label: str) -> Message:
    return Message(
        "it has ages alone, or exact ages such as {age}. If each row is one death, set the option "
        "records. If they are midpoints, write the groups, like 5-9.",
        age=label,
    )


def _step_like_ages(cells: list[str]) -> bool:
    """Ages go up by the usual widths. The numbers of rows or of groups go 1, 2, 3, and not far."""
    ages = sorted({age.lower for age in map(parse_age, cells) if age and age.kind < Kind.DAYS})
    steps = set(np.diff(ages).tolist())
    counts_rows = steps == {1} and ages[-1] < 45 and (ages[0] == 1 or len(ages) > 6)
    return {1, 4, 5, 10} >= steps != set() and not counts_rows


def _texts(row: np.ndarray) -> list[str]:
    return [words.clean(cell) for cell in row]


def _header_rows(cells: Cells2D, start: int, row: int, age: int) -> range:
    """The heading of the ages, with the rows above and below that also head columns."""
    own = [text for text in _texts(cells[row])[age + 1 :] if text]
    repeats = len(set(own)) < len(own)

    def spans(texts: list[str]) -> bool:
        filled = [text for text in texts[age + 1 :] if text]
        known = all(
            lexicon.name_of(t) or words.sex_of(t) or words.YEAR.fullmatch(t) for t in filled
        )
        clear = not any(texts[:age]) and (not texts[age] or lexicon.age_rank(texts[age]) > 0)
        # "Grupo de" over "edad", beside headings that have nothing under them but their numbers.
        under = zip(texts, _texts(cells[row]), _texts(cells[row + 1]), strict=True)
        alone = any(text and not lower and is_number(first) for text, lower, first in under)
        if alone and len(filled) > max(len(own), 1) and not any(map(is_figure, texts)):
            return not any(texts[:age])
        return clear and len(filled) > 1 and (known or (repeats and len(filled) < len(own)))

    def continues(texts: list[str]) -> bool:
        below = _texts(cells[min(last + 2, len(cells) - 1)])
        if landmarks.numbers_columns(texts) and below[age] != str(age + 2):
            return True
        filled = [text for column, text in enumerate(texts) if text and column != age]
        figures = [text for text in filled if is_figure(text) and not words.YEAR.fullmatch(text)]
        if texts[age] and (parse_age(texts[age]) or any(map(is_number, filled))):
            return False
        heads = sum(map(bool, texts[age + 1 :])) > 1
        return heads and not figures and not words.is_note(texts[0][:1])

    first = last = row
    while first > max(start, row - 2) and spans(_texts(cells[first - 1])):
        first -= 1
    while last + 1 < min(len(cells), row + 4) and continues(_texts(cells[last + 1])):
        last += 1
    return range(first, last + 1)


def _headings(header: list[list[str]], age: int) -> list[list[str]]:
    """Each column's heading from top to bottom, a merged cell repeated over those it spans."""
    parts: list[list[str]] = [[] for _ in header[0]]
    for level, texts in enumerate(header):
        spanning = ""
        for column, text in enumerate(texts):
            below = any(lower[column] for lower in header[level + 1 :])
            spanning = (text or spanning) if below and column > age else ""
            # Left of the ages, what lies under a heading is the first block's label.
            if (text or spanning) and (column > age or not parts[column]):
                parts[column].append(text or spanning)
    return parts


def _columns_of_figures(sample: np.ndarray, headings: list[list[str]], age: int) -> list[int]:
    """Where a row of data has its numbers. Years, and codes that lead up to the age, are labels."""
    found = [
        column
        for column, parts in enumerate(headings)
        if column != age
        and lexicon.name_of(" ".join(parts)) not in ("sex", "year", "n")
        and are_numbers(_texts(sample[:, column]))
    ]
    return [column for column in found if column > age] or found


def _block(
    panel: Panel, start: int, row: int, age: int, options: Options, source: Source
) -> tuple[Block, int]:
    """Read the block whose ages are headed at (`row`, `age`), and say where the next starts."""
    cells = panel.cells
    span = _header_rows(cells, start, row, age)
    header = [_texts(cells[index]) for index in span]
    headings = _headings(
        header[:1] + [line for line in header[1:] if not landmarks.numbers_columns(line)], age
    )
    body, numbers = cells[span.stop :], panel.rows[span.stop :]
    codes, labels = words.distinct(body[:, age])
    if options.records:
        labels = np.array(list(map(completed_years, labels)), dtype=object)
    is_data = np.array([parse_age(label) is not None for label in labels], dtype=bool)[codes]
    labels = np.append(labels, ["Total", "Unknown"])
    total, unknown = len(labels) - 2, len(labels) - 1
    aged = np.flatnonzero(is_data)
    values = _columns_of_figures(body[aged[:SAMPLE]], headings, age)
    captions: dict[int, str] = {}
    end, after_gap, skipped = len(body), False, []
    last = int(aged[-1]) if aged.size else 0

    for offset in np.flatnonzero(~is_data).tolist():
        texts = _texts(body[offset])
        filled = [text for text in texts if text]
        inside, label = offset < last, texts[age]
        after_gap = offset > last and (after_gap or not filled)
        if _repeats_header(texts, header, age) and offset + 1 < len(body):
            is_data[offset + 1] &= _texts(body[offset + 1]) not in header  # the columns' numbers
        if _is_spacer(texts, age) or _repeats_header(texts, header, age):
            continue
        if inside and _starts_table(texts, age, values, options):
            end = _title_start(is_data, offset)
            break
        figures = [is_figure(texts[column]) or is_error(texts[column]) for column in values]
        like_data = bool(figures) and all(figures) and bool(re.match(r"\W*\d", label))
        if words.is_note(filled[0]) and not like_data:
            after_gap = offset > last
        elif options.records and (len(filled) > 1 or (inside and label)):
            if label and label.lower() not in MISSING:
                raise _not_an_age(label, numbers[offset], headings[age], source)
            is_data[offset], codes[offset] = True, unknown
        elif inside and len(filled) == 1 and words.YEAR.fullmatch(filled[0]):
            captions[offset] = filled[0]
        elif not any(figures):
            if inside:
                captions[offset] = " ".join(filled)
        elif closing := not (like_data or after_gap) and _closing_row(
            body, offset, codes, labels, values
        ):
            is_data[offset], codes[offset] = True, total if closing == Kind.TOTAL else unknown
            if closing == Kind.UNKNOWN:
                source.note(
                    Message("a last row with no age, and small counts, was read as of unknown age.")
                )
        elif inside and _heads_block(label, labels[codes[offset + 1 : offset + 8]]):
            captions[offset] = label  # the block's name, with its totals beside it
            is_data[offset], codes[offset] = True, total
        elif not label and any(map(words.is_total, filled)):
            is_data[offset], codes[offset] = True, total
        elif label.startswith("#") or (
            not like_data and (after_gap or (offset > last and len(label.split()) > 5))
        ):
            skipped.append(numbers[offset])
        else:
            # A range would leave out any other table too, and a whole row may be the oldest ages.
            alone = not start and not panel.beside and offset > last
            stray = alone and not all(figures) and not re.search(r"\d", label) and bool(label)
            table = panel.span(panel.rows[span.start], numbers[last]) if stray else None
            raise _not_an_age(label, numbers[offset], headings[age], source, table)
    if skipped:
        source.note(
            Plural(
                "ignored row {row}, outside the table.",
                "ignored {count} rows outside the table, from row {row}.",
                count=len(skipped),
                row=skipped[0],
            )
        )
    kept = np.flatnonzero(is_data[:end])
    title = [" ".join(filter(None, _texts(line))) for line in cells[start : span.start]]
    block = Block(
        panel,
        top=span.start,
        headings=headings,
        age=age,
        data=span.stop + kept,
        ages=categorical(codes[kept], labels),
        title=[line for line in title if line and not (start and words.is_note(line))],
        captions={span.stop + offset: text for offset, text in captions.items() if offset < end},
    )
    return block, span.stop + end


def _is_spacer(texts: list[str], age: int) -> bool:
    """A blank row, or one with no age where a formula left zeros."""
    return not texts[age] and all(re.fullmatch(r"(0([.,]0+)?)?", text) for text in texts)


def _repeats_header(texts: list[str], header: list[list[str]], age: int) -> bool:
    return any(texts[age:] == line[age:] for line in header if any(line[age:]))


def _not_an_age(
    label: str, row: int, heading: list[str], source: Source, table: str | None = None
) -> InputError:
    if completed_years(label) != label:
        return source.doubt(_exact_ages(label), row=row)
    cause = Message("{label} is not an age", label=quote(label))
    cause = Message(
        "{cause}. Write it in years, like 0, 1-4, 85+, Unknown or Total. If the row is no part of "
        "the table, the option range leaves it out.",
        cause=cause if label else Message("the age is blank"),
    )
    return source.doubt(cause, [{"range": table}] if table else [], row, " ".join(heading) or None)


def _closing_row(
    body: Cells2D, offset: int, codes: np.ndarray, labels: np.ndarray, values: list[int]
) -> Kind | None:
    """What a row without an age is, if it ends a run of ages: their total, or the unknown age."""
    *above, label = labels[codes[max(offset - SAMPLE, 0) : offset + 1]]
    run: list[str] = []
    while above and parse_age(above[-1]) and above[-1] not in run and not words.is_total(above[-1]):
        run.append(above.pop())
    goes_on = any(is_age(text) and text not in run for text in labels[codes[offset + 1 :][:1]])
    if len(run) < 2 or goes_on or words.sex_of(label):
        return None
    # Where the first block has its total on top, so has the next, which may be as large.
    if label and not is_age(labels[codes[0]]) and parse_age(labels[codes[0]]):
        return None
    cells = np.asarray(body[offset - len(run) : offset + 1])
    columns = [roughly(_texts(cells[:, column])) for column in values]
    shares = [c[-1] / np.nansum(c[:-1]) for c in columns if np.nansum(c[:-1]) > 10 and c[-1] >= 0]
    if any(abs(share - 1) < 1e-3 for share in shares):
        return Kind.TOTAL
    return Kind.UNKNOWN if not label and shares and max(shares) < 0.1 else None


def _starts_table(texts: list[str], age: int, values: list[int], options: Options) -> bool:
    """Whether a row is a new header."""
    heads_ages = any(lexicon.age_rank(t) == 2 or options.role_of(t) == "age" for t in texts if t)
    heads_ages = heads_ages or bool(lexicon.age_rank(texts[age]) and any(texts[c] for c in values))
    return heads_ages and sum(map(bool, texts)) > 1


def _title_start(is_data: np.ndarray, offset: int) -> int:
    """The row after the last data above `offset`: what lies between is the next table's title."""
    above = np.flatnonzero(is_data[:offset])
    return int(above[-1]) + 1 if len(above) else offset


def _heads_block(label: str, below: np.ndarray) -> bool:
    """Whether a word in the column of ages names the rows below, which start the ages afresh."""
    if words.sex_of(label) or words.YEAR.fullmatch(label):
        return True
    if not label or re.search(r"\d", label):
        return False
    # Blank rows may come first, and the names of smaller blocks: a province, then a sex.
    following = next(filter(None, map(parse_age, below)), None)
    first_groups = (Kind.BARE, Kind.RANGE, Kind.EXACT, Kind.DAYS)
    if following is None or following.kind not in first_groups:
        return False
    return following.lower == 0 and following.days[0] == 0
