"""The values that one stage hands to the next, and the ways to look at them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message, listed
from cr_mortality.reading import lexicon, words
from cr_mortality.reading.age_labels import Kind, parse_age
from cr_mortality.reading.bulk import LongColumn, LongGrid
from cr_mortality.reading.source import GROUP, LABEL, Source, TableFault, in_words, letter
from cr_mortality.reading.words import same_heading

UNNAMED = " unnamed"  # the measure of columns headed only by a sex, a year or a place
BLOCK = "block"  # the key made of captions, or of headings that name places
SAMPLE = 200  # rows that show what a column holds

Cells2D: TypeAlias = np.ndarray | LongGrid


class Grid(NamedTuple):
    """A whole sheet or text. Cells are objects, "" where blank. `cells[0]` is the user's row 1."""

    cells: Cells2D
    delimiter: str | None = None  # None for a workbook


@dataclass(frozen=True)
class Panel:
    """A part of a grid with one column of ages, and where its cells stood in the user's file."""

    cells: Cells2D
    rows: np.ndarray
    letters: list[str]  # "C-H" for a column that was made of several
    beside: bool = False  # other panels stand beside it

    def span(self, first_row: int, last_row: int) -> str:
        """Some of its rows as a range, such as A5:H106."""
        columns = sorted(column_index(one) for text in self.letters for one in text.split("-"))
        return f"{letter(columns[0])}{first_row}:{letter(columns[-1])}{last_row}"


@dataclass(frozen=True)
class Block:
    """The rows under one header. Positions count in the panel's cells."""

    panel: Panel
    top: int  # the header's first row
    headings: list[list[str]]  # each column's, from top to bottom
    age: int  # the column of ages
    data: np.ndarray  # the rows of data, with totals and unknown ages
    ages: pd.Categorical  # their labels
    title: list[str]  # lines above the header
    captions: dict[int, str]  # lines between the rows, which may head those below

    @cached_property
    def rows(self) -> np.ndarray:
        """The rows of data as the user's spreadsheet numbers them."""
        return self.panel.rows[self.data]

    def cells(self, column: int) -> np.ndarray | LongColumn:
        return self.panel.cells[self.data, column]

    def sample(self, column: int) -> list[str]:
        return [words.clean(cell) for cell in self.panel.cells[self.data[:SAMPLE], column]]


@dataclass
class Column:
    """`role` is age, n, sex, year, cause, value, ignore, or one of three kinds of label.

    Those are key (the option by names it), label (another option does) and spare (none does).
    """

    index: int
    letter: str
    heading: str
    role: str = "spare"
    name: str = ""
    sex: str | None = None
    year: str | None = None
    place: str | None = None
    total: bool = False
    parts: Sequence[str] = ()  # of a heading in several rows
    asked: bool = False  # named by the option columns
    unread: str = ""  # what else stands above a heading that is known

    @property
    def aliases(self) -> list[str]:
        """What an option may call it."""
        return [self.heading, self.letter, *self.parts]


class HeadedBlock(NamedTuple):
    """A block, and what each of its columns holds."""

    block: Block
    columns: list[Column]

    @property
    def values(self) -> list[Column]:
        return [column for column in self.columns if column.role == "value"]


@dataclass(frozen=True)
class LongForm:
    """A row for each age of each group, all with the same measures. Labels are categorical."""

    frame: pd.DataFrame
    measures: list[str]
    labels: list[str]  # columns that may be keys
    filled: set[str]  # those that were carried down from a merged cell or a caption
    aliases: dict[str, list[str]]  # what else an option may call each
    keys: list[str] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    cause: str | None = None  # the key that names causes of death
    odd_keys: list[str] = field(default_factory=list)  # with a label that only one row has
    summed: dict[str, pd.Series] = field(default_factory=dict)  # by key, each added label's count

    @property
    def only_deaths(self) -> bool:
        return lexicon.deaths_among(self.measures) == self.measures

    def heading(self, label: str) -> str:
        """A label's heading in the file."""
        return (self.aliases.get(label) or [label])[0]

    @property
    def counts(self) -> list[str]:
        return [name for name in self.measures if name not in lexicon.NOT_COUNTS]

    def named(self, headings: Iterable[str]) -> list[str]:
        """The labels that an option means by these headings, names or column letters."""
        found = []
        for given in headings:
            labels = [name for name in self.frame if name in self.labels or name in self.aliases]
            by_name = [n for n in labels if same_heading(given, n) or lexicon.name_of(given) == n]
            by_alias = [
                name
                for name in labels
                if any(same_heading(given, alias) for alias in self.aliases.get(name, []))
            ]
            found += (by_name or by_alias)[:1]
        return found


@dataclass(frozen=True)
class Schedules:
    """Contiguous ages, sorted by group. Totals and unknown ages wait apart for the checks."""

    rows: pd.DataFrame
    keys: list[str]
    measures: list[str]
    unused: list[str]
    source: Source
    totals: pd.DataFrame = field(default_factory=pd.DataFrame)
    unknown: pd.DataFrame = field(default_factory=pd.DataFrame)
    summed: dict[str, pd.Series] = field(default_factory=dict)
    sparse: bool = False  # it may have gaps, until it is paired with its population
    blank_from: float = np.inf  # the youngest age at which a blank population was read as 0

    @property
    def counts(self) -> list[str]:
        return [name for name in self.measures if name not in lexicon.NOT_COUNTS]

    @property
    def what(self) -> Message:
        known = [name for name in self.measures if name in lexicon.MEASURES]
        return listed(map(in_words, known or ["deaths"]))


@dataclass
class File:
    """What each stage has made of one file so far."""

    source: Source
    faults: list[TableFault]  # of the tables that are to be left out
    grid: Grid = field(default_factory=lambda: Grid(np.empty((0, 0), dtype=object)))
    blocks: list[Block] = field(default_factory=list)
    tables: list[HeadedBlock] = field(default_factory=list)
    mark: str = ""  # the decimal mark
    long_forms: list[LongForm] = field(default_factory=list)
    schedules: Schedules | None = None


def column_index(letters: str) -> int:
    return sum(26**power * (ord(c) - 64) for power, c in enumerate(reversed(letters))) - 1


def categorical(codes: np.ndarray, texts: Sequence[str] | np.ndarray) -> pd.Categorical:
    """`texts[codes]`, with the texts in use as sorted categories. Texts may repeat."""
    used = np.zeros(len(texts), dtype=bool)
    used[codes] = True
    merged, found = pd.factorize(np.array(texts, dtype=object)[used], sort=True)
    renumbered = np.zeros(len(texts), dtype=np.int32)
    renumbered[used] = merged
    return pd.Categorical.from_codes(renumbered[codes], pd.Index(found, dtype=str), validate=False)


def repeated(text: str, count: int) -> pd.Categorical:
    return categorical(np.zeros(count, dtype=np.int8), [text])


def relabel(column: pd.Series, labels: Sequence[str]) -> pd.Categorical:
    """Replace each category by the label in its position."""
    return categorical(column.cat.codes.to_numpy(), labels)


def stacked(frames: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """Frames one below the other. A label that some of them lack is blank there."""
    if len(frames) == 1:
        return frames[0]
    columns: dict[str, object] = {}
    for name in dict.fromkeys(name for frame in frames for name in frame):
        parts = [
            frame[name].array if name in frame else repeated("", len(frame)) for frame in frames
        ]
        if isinstance(parts[0], pd.Categorical):
            columns[name] = pd.api.types.union_categoricals(parts, sort_categories=True)
        else:
            columns[name] = np.concatenate(parts)
    return pd.DataFrame(columns, copy=False)


def group_numbers(frame: pd.DataFrame, keys: Sequence[str]) -> np.ndarray:
    """0, 1, 2... for each row's group, in the order of the keys."""
    numbers, span = np.zeros(len(frame), dtype=np.int64), 1
    for key in keys:
        labels = frame[key].array
        if span * len(labels.categories) > 2**62:
            numbers, span = _ranks(numbers, span), len(frame)
        numbers *= len(labels.categories)
        numbers += labels.codes
        span *= len(labels.categories)
    return _ranks(numbers, span)


def _ranks(numbers: np.ndarray, span: int) -> np.ndarray:
    if span > 4 * len(numbers):
        return pd.factorize(numbers, sort=True)[0]
    seen = np.zeros(span, dtype=bool)  # few enough to tick off, which is quicker than hashing
    seen[numbers] = True
    return numbers if seen.all() else (np.cumsum(seen) - 1)[numbers]


def group_count(frame: pd.DataFrame, keys: Sequence[str]) -> int:
    return int(group_numbers(frame, keys).max(initial=-1)) + 1


def first_rows(frame: pd.DataFrame, groups: np.ndarray) -> pd.DataFrame:
    """The first row of each group, in the order of their numbers."""
    return frame.iloc[np.unique(groups, return_index=True)[1]].reset_index(drop=True)


def age_kinds(frame: pd.DataFrame) -> np.ndarray:
    """The `Kind` of each row's age."""
    ages = map(parse_age, frame[LABEL].cat.categories)
    kinds = np.array([age.kind if age else Kind.UNKNOWN for age in ages], dtype=np.int8)
    return kinds[frame[LABEL].cat.codes.to_numpy()]


def has_age(frame: pd.DataFrame) -> np.ndarray:
    """False for totals and unknown ages."""
    return age_kinds(frame) < Kind.UNKNOWN


def is_last(rows: pd.DataFrame) -> np.ndarray:
    """True for each group's oldest row."""
    group = rows[GROUP].to_numpy()
    return np.append(group[:-1] != group[1:], True)[: len(group)]


def position(rows: pd.DataFrame, age: str = "age") -> np.ndarray:
    """One number that sorts by group, then by age."""
    return rows[GROUP].to_numpy() * 1000 + rows[age].to_numpy()


def in_key_order(keys: Sequence[str]) -> list[str]:
    return sorted(keys, key=lambda key: {"year": 1, "cohort": 1, "sex": 2}.get(key, 0))
