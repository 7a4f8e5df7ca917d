"""The one rule for a table's ages: whole, each once, with no gap, and where its last group ends."""

from dataclasses import replace

import numpy as np

from cr_mortality.frames._grid import Grid, not_a_number
from cr_mortality.frames._layout import OLDEST
from cr_mortality.i18n import Message, Plural
from cr_mortality.methods._rows import Mask, located, shown
from cr_mortality.methods.ages import Floats, Ints, labels


def as_whole_years(age: np.ndarray) -> tuple[Ints, Mask | None]:
    """Return the ages, with 0 for any that is not a whole number of years, and those rows."""
    if age.min() >= 0 and age.max() <= OLDEST and (age.dtype == np.int64 or (age % 1 == 0).all()):
        return age.astype(np.int64, copy=False), None
    good = (age >= 0) & (age <= OLDEST) & (age == np.floor(age))
    return np.where(good, age, 0).astype(np.int64), ~good


def checked_ages(grid: Grid, bad_rows: Mask | None, gaps: bool) -> list[Grid]:
    """Refuse ages that make no table, and part the grid by where its last group ends.

    `bad_rows` are the frame's rows whose age is not a whole number. `gaps` allows any widths.
    """
    if bad_rows is not None:
        _refuse_bad_rows(grid, bad_rows)
    age, steps = grid.age, np.diff(grid.age)
    if not steps.all():
        grid.refuse(
            np.tile(steps == 0, (len(grid), 1)),
            Message(
                "the age is repeated. If another column tells the tables apart, name it with "
                "the option by"
            ),
        )
    n = grid.get("n")
    if not gaps:
        _point_out_wide_group(grid, n)
    if n is None:
        return [grid]
    if not gaps:
        _refuse_widths(grid, n[:, :-1])
    ends = np.ceil(age[-1] + n[:, -1])
    closed = (ends > age[-1]) & (ends <= OLDEST)  # 0, -1 and 999 are codes for an open group
    return [
        replace(part, end=int(ends[rows[0]]) if closed[rows[0]] else None)
        for rows, part in grid.split(np.where(closed, ends, 0))
    ]


def _refuse_bad_rows(grid: Grid, bad_rows: Mask) -> None:
    assert grid.cells is not None
    rows, bad = grid.cells.take(np.arange(bad_rows.size)), grid.cells.take(bad_rows)
    age, unreadable = grid.tables.numbers("age")

    def cause(table: int) -> Message:
        faulty = np.sort(rows[table][bad[table]]).astype(int)
        if unreadable is not None and unreadable[faulty].any():
            texts = grid.tables.frame["age"].iloc[faulty[unreadable[faulty]]]
            plain = texts.astype(str).str.fullmatch(r"<1|\d+(-\d+|\+)")
            return not_a_number("age", texts.iloc[np.argmin(plain)])
        fault = Message(
            "age is {value}; it must be the group's lower bound, in whole years from 0 to {oldest}",
            value=shown(age[faulty[0]]),
            oldest=OLDEST,
        )
        return located(Message("row {row}", row=int(faulty[0]) + 1), fault)

    grid.refuse(bad.any(axis=1), cause)


def _refuse_widths(grid: Grid, n: Floats) -> None:
    """Refuse widths `n`, of all groups but the last, that do not reach the next or pass it."""
    steps = np.diff(grid.age)
    if (n == steps).all():
        return
    grid.refuse(np.isinf(n), Message("the group is open, but older ones follow"))
    grid.refuse(
        n < steps,
        lambda *at: Plural(
            "the group is {count:g} year wide, leaving a gap before the next",
            "the group is {count:g} years wide, leaving a gap before the next",
            count=n[at],
        ),
    )
    grid.refuse(
        n > steps,
        lambda *at: Plural(
            "the group is {count:g} year wide, and overlaps the next",
            "the group is {count:g} years wide, and overlaps the next",
            count=n[at],
        ),
    )


def _point_out_wide_group(grid: Grid, n: Floats | None) -> None:
    """Where there are no widths `n` to go by, look for a lost row."""
    has_intervals = any(name in grid for name in ("deaths", "population", "mx", "qx", "dx", "Lx"))
    if "lx" in grid and "ex" in grid and not has_intervals:
        return  # values at exact ages are right whichever ages are listed
    steps = np.diff(grid.age)
    wide = np.flatnonzero((steps[1:-1] > steps[:-2]) & (steps[1:-1] > steps[2:])) + 1
    if not wide.size and steps.size > 3 and steps[-1] > 5 and (steps[-4:-1] == 5).all():
        wide = np.array([steps.size - 1])
    if wide.size:
        grid.notify(
            n is None or np.isnan(n[:, wide[0]]),
            Message(
                "a group is wider than those on both sides, as it would be if a row were missing"
            ),
            lambda _: labels(grid.age)[wide[0]],
        )
