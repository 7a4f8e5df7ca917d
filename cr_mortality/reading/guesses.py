"""What a column probably holds, judged by its cells. The user hears of any guess that is used."""

import re
from collections import Counter
from collections.abc import Collection

import numpy as np

from cr_mortality.reading import names, words
from cr_mortality.reading.age_labels import Kind, parse_age
from cr_mortality.reading.numbers import are_numbers, roughly
from cr_mortality.reading.shapes import Block, Column


def holds_counts(block: Block, column: Column) -> bool:
    """Whether a column has numbers that are not codes, years, shares or in thousands."""
    cells = block.sample(column.index)
    label = names.is_code(column.name) or words.fold(column.name) in words.PERIODS
    label = label or names.is_place(column.name) or words.are_years(cells)
    if label or names.is_scaled(column.heading) or any(re.fullmatch(r"0\d+", t) for t in cells):
        return False
    return are_numbers(cells)


def looks_like_records(block: Block) -> bool:
    """A tabulation lists its ages equally often, and a list of deaths does not."""
    times = Counter(np.bincount(block.ages.codes).tolist())
    return max(times.values(), default=0) < 0.6 * len(block.ages.categories)


def measure_by_shape(block: Block, column: Column, taken: Collection[str] = ()) -> str:
    """The likeliest of deaths, population, mx, qx and lx that is not `taken`."""
    by_age: dict[int, float] = {}
    values = roughly(block.sample(column.index))
    for label, value in zip(block.ages[: len(values)], values, strict=True):
        age = parse_age(label)
        if age and age.kind < Kind.DAYS and not np.isnan(value):
            by_age.setdefault(age.lower, value)
    ages = np.array(sorted(by_age))
    values = np.array([by_age[age] for age in ages])
    likely = []
    if values.size and values.max() < 2 and (values % 1 > 0).any():
        falls = (np.diff(values) <= 0).all()
        likely = ["lx" if falls and values[0] == 1 else "qx" if values[-1] == 1 else "mx"]
    elif values.size and np.log10(max(values[0], 2)) % 1 == 0 and (np.diff(values) <= 0).all():
        likely = ["lx"]
    elif values[ages < 45].sum() > values[ages >= 45].sum():
        likely = ["population"]
    return next((name for name in [*likely, "deaths", "population"] if name not in taken), "mx")


def measure_by_word(heading: str) -> str | None:
    """The one measure that a longer heading mentions, as "child_born" does."""
    if names.is_scaled(heading):
        return None
    if mentioned := names.measure_in(heading):
        return mentioned
    found = {names.name_of(word) for word in words.fold(heading).split()} & {*names.MEASURES}
    return found.pop() if len(found) == 1 else None
