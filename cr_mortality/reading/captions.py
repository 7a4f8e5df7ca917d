"""What the lines around a table say of its rows: their sex, year, measure or place."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from operator import itemgetter
from pathlib import PurePath
from typing import NamedTuple

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message
from cr_mortality.reading import lexicon, words
from cr_mortality.reading.age_labels import is_age
from cr_mortality.reading.options import Options
from cr_mortality.reading.proposals import unread_sexes
from cr_mortality.reading.shapes import BLOCK, Block, HeadedBlock, Schedules, categorical, repeated
from cr_mortality.reading.source import SEX_WORDS, Source

MEASURE = " measure"  # the label that says what a row's value is
_PLAIN_WORDS = {*words.SEXES, *words.entries("caption_words")}

Lines = list[tuple[int, str]]  # each with its position in the panel


class Statement(NamedTuple):
    """A measure, and where it is named."""

    measure: str
    place: Message


def stated_measure(block: Block, first: Block, source: Source) -> Statement | None:
    """The measure that a block's title names, or else the first block's, the sheet or the file."""
    places = [
        (Message("the title"), " ".join(block.title)),
        (Message("the sheet's name"), source.sheet),
        (Message("the file's name"), _stem(source)),
        (Message("the title"), " ".join(first.title)),
    ]
    found = (Statement(name, place) for place, text in places if (name := lexicon.measure_in(text)))
    return next(found, None)


def sex_in_file_name(source: Source) -> str | None:
    """The UN names its files mxM, popF and so on."""
    code = re.search(r"(?:mx|pop)([MF])(?![A-Za-z])", _stem(source))
    if not code:
        return None
    sex = "male" if code[1] == "M" else "female"
    _note_sex(sex, Message('"{code}" in the file\'s name', code=code[0]), source)
    return sex


def _note_sex(sex: str, place: Message, source: Source) -> None:
    source.note(Message("took the sex, {sex}, from {place}.", sex=SEX_WORDS[sex], place=place))


def note_pooled_years(block: Block, deaths: Schedules, people: Schedules, options: Options) -> None:
    """Deaths titled or labelled 2018-2020 may be three years', against the population of one."""
    mine, theirs = (
        [str(side.rows[key].iloc[0]) for key in side.keys if words.are_years(side.rows[key][:1])]
        for side in (deaths, people)
    )
    said = mine or [" ".join(block.title), _stem(deaths.source)]
    period = next(filter(None, map(words.year_in, said)), "")
    alike = period == words.year_in(_stem(people.source)) or (mine and theirs)
    if "-" in period and not (alike or "year" in deaths.summed or options.scale):
        deaths.source.note(as_one_year(period))


def as_person_years(table: HeadedBlock, deaths: Schedules, people: Schedules) -> Schedules:
    """Person-years that have no date are those of all the years whose deaths were added up."""
    dated = "year" in people.summed or any(map(words.is_year_key, people.keys))
    said = any(words.mentions(column.heading, "person_years") for column in table.values)
    if dated or not said or len(years := deaths.summed.get("year", ())) < 2:
        return people
    people.source.note(
        Message("the person-years are taken as those of all {count} years.", count=len(years))
    )
    return replace(people, summed=people.summed | {"year": deaths.summed["year"]})


def as_one_year(period: str) -> Message:
    return Message(
        "the deaths of {period} are taken as one year's. If they are the sum of several years and "
        "the population is not, give that number in the option scale, as population=3.",
        period=period,
    )


def _stem(source: Source) -> str:
    return PurePath(source.file).stem


def measure_of(line: str) -> str | None:
    name = lexicon.name_of(line)
    return name if name in lexicon.MEASURES else lexicon.measure_in(line)


def read_captions(
    table: HeadedBlock,
    tables: list[HeadedBlock],
    labels: dict[str, pd.Categorical],
    options: Options,
    source: Source,
) -> dict[str, pd.Categorical]:
    """The labels that titles and captions give a table's rows, besides the `labels` they have."""
    block, several = table.block, len(tables) > 1
    carried = {column[0] for column in labels.values()}  # a label on a row of its own
    captions = [(row, text) for row, text in block.captions.items() if text not in carried]
    lines = [(block.top, line) for line in block.title] + captions
    given = {*labels} | {key for c in table.columns for key in ("sex", "year") if getattr(c, key)}
    between_rows = any(row > block.data[0] for row, _ in captions)
    sexes = [] if "sex" in given else _sexes(table, tables, lines, options, source)
    # Without men or women, a caption "Total" is one more place.
    totals = [(row, text) for row, text in captions if words.is_total(text) and not sexes]
    readers: dict[str, Callable[[str], str | None]] = {
        "year": words.year_in,
        MEASURE: measure_of,
        BLOCK: lambda line: None if words.fold(line) in options.sex_codes else _place(line),
    }
    if _is_continued([one.block for one in tables]):
        del readers["year"]
    found = {"sex": _spread(sexes, block)} if sexes else {}
    if block.panel.beside:  # a title over all the tables tells none from another
        lines = [(r, line) for r, line in lines if not all(line in t.block.title for t in tables)]
    for key, read in readers.items():
        said = [(row, value) for row, line in lines if (value := read(line))]
        inside = any(row > block.top for row, _ in said)
        if said and key not in given and (several or (between_rows and inside)):
            said = sorted(said + totals, key=itemgetter(0)) if key == BLOCK else said
            found[key] = _spread(said, block)
    tab = words.SEXES.get(words.fold(source.sheet))
    if tab and not ("sex" in given or sexes or _counts_answers(table) or options.sex):
        found["sex"] = repeated(tab, len(block.data))
        _note_sex(tab, Message("the sheet's name"), source)
    return found


def _is_continued(blocks: list[Block]) -> bool:
    """Whether it is one undated table, so that a year in a later title divides nothing."""
    first = blocks[0]
    above = [*first.title, *(text for row, text in first.captions.items() if row < first.data[0])]
    ages = {label for block in blocks for label in block.ages.categories}
    return len(ages) == sum(len(b.data) for b in blocks) and not any(map(words.year_in, above))


def _spread(said: Lines, block: Block) -> pd.Categorical:
    """Give each row of data the last thing said above it."""
    starts, values = zip(*said, strict=True)
    return categorical(np.searchsorted(starts, block.data, side="right"), ["", *values])


def _counts_answers(table: HeadedBlock) -> bool:
    """In a table of children or orphans, the sex in the title is not that of the dead."""
    return any(column.name in lexicon.REPORTS for column in table.columns)


def _sex(line: str, options: Options) -> str | None:
    if not line.isdecimal() and (coded := options.sex_codes.get(words.fold(line))):
        return coded
    if words.is_unknown(line):
        return line
    return words.sex_in(line) or (words.sex_of(line) if len(line) > 1 else None)


def _place(line: str) -> str | None:
    """A caption that says more than a sex, a year or a measure."""
    rest = [w for w in words.fold(words.YEAR.sub("", line)).split() if w not in _PLAIN_WORDS]
    return line if rest and not lexicon.name_of(" ".join(rest)) else None


def _sexes(
    table: HeadedBlock, tables: list[HeadedBlock], lines: Lines, options: Options, source: Source
) -> Lines:
    """The rows from which each sex holds."""
    block = table.block
    said = [(row, sex) for row, line in lines if (sex := _sex(line, options))]
    inside = {sex for row, sex in said if row > block.top}
    if not inside and len(tables) == 1:
        titled = words.sex_in(" ".join(block.title))
        if not titled or _counts_answers(table) or options.sex:
            return []
        _note_sex(titled, Message("the title"), source)
        return said
    everywhere = {_sex(text, options) for t in tables for text in t.block.captions.values()}
    by_sex = bool(everywhere & {"male", "female"})
    places = [(row, line) for row, line in lines if _place(line) and not _sex(line, options)]
    places = [(row, line) for row, line in places if row > block.top]
    only_totals = all(words.is_total(line) for _, line in lines if _sex(line, options))
    if places and only_totals and not by_sex:
        return []
    unlabelled = not said or said[0][0] > block.data[0]
    if unlabelled and {"male", "female"} <= inside:
        # A place's own rows come first, then its men and its women.
        above = [row for row, line in lines if block.top <= row < said[-1][0]]
        own = {block.top, *above} - {row for row, _ in said}
        said = sorted(said + [(row, "total") for row in own])
        source.note(Message("the rows above the men's and the women's were read as both sexes."))
    elif unlabelled and by_sex and words.is_total(block.ages[0]) and not places:
        said = [(block.top, "total"), *said]
        source.note(Message('the rows that follow "Total" were read as both sexes.'))
    _refuse_unread_sexes(said, places, block, source)
    return said


def _refuse_unread_sexes(said: Lines, places: Lines, block: Block, source: Source) -> None:
    """A caption that stands where a sex would must not take the sex of the rows above it."""
    starts = [row for row, _ in said]
    times = Counter(text for _, text in places)
    unread = []
    for row, text in places:
        above = [start for start in starts if start <= row]
        if not above or above[-1] == row or times[text] > 1:
            continue
        first_place = min(other for other, _ in places if other > above[-1])
        next_sex = min((start for start in starts if start > row), default=np.inf)
        earlier = block.ages[(block.data > above[-1]) & (block.data < first_place)]
        its_own = block.ages[(block.data > row) & (block.data < next_sex)][:3]
        if any(is_age(label) and label in earlier for label in its_own):
            unread.append((row, text))
    if 0 < len(unread) <= 2:
        raise unread_sexes([text for _, text in unread], source, block.panel.rows[unread[0][0]])
