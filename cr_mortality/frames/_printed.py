"""A life table as it was printed: how far its columns were rounded, and what its own ex says.

Values are rectangles of tables by ages.
"""

from collections.abc import Mapping

import numpy as np

from cr_mortality.frames._grid import Grid
from cr_mortality.frames._schedules import Built
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import sum_above
from cr_mortality.methods._rows import Mask, marked_rows
from cr_mortality.methods.ages import Floats, Ints

_HARMLESS = 0.01  # years of life expectancy
_OLDEST_LIFE = 85  # a rough mean age at death, to weigh the errors of each age by


def rounding_unit(values: Floats) -> Floats:
    """Return each table's last decimal place in use, such as 0.001, or 0 if it is not rounded."""
    unit, sample = np.zeros(len(values)), values[:, [values.shape[1] // 2]]
    for decimals in range(9):
        # One age rules out most tables, at little cost.
        rows = np.flatnonzero((unit == 0) & _is_whole(sample * 10**decimals))
        unit[rows[_is_whole(values[rows] * 10**decimals)]] = 10.0**-decimals
    return unit


def _is_whole(values: Floats) -> Mask:
    whole = np.round(values)
    with np.errstate(invalid="ignore"):  # blanks and infinities say nothing
        return ~marked_rows(np.abs(values - whole) > 1e-9 + 1e-12 * np.abs(whole))


def most_precise(age: Ints, columns: Mapping[str, Floats]) -> Ints:
    """Return which of mx, qx and lx to build each table from, by its position in `columns`.

    It is the first, unless its rounding shows in ex.
    """
    kinds, tables = list(columns), np.arange(len(next(iter(columns.values()))))
    errors = np.array([_rounding_error(age, kind, columns[kind]) for kind in kinds])
    for error, kind in zip(errors[1:], kinds[1:], strict=True):
        error[np.isnan(columns[kind][:, :-1]).any(axis=1)] = np.inf
    harmless = errors <= _HARMLESS
    best = np.where(harmless.any(axis=0), harmless.argmax(axis=0), errors.argmin(axis=0))
    if not best.any():
        return best
    # Round numbers may be exact. They are not if the finer column disagrees by more than ax can.
    risks = np.array([_risks(age, kind, columns[kind]) for kind in kinds])
    units = np.array([_risk_unit(kind, columns[kind]) for kind in kinds])
    finer, allowed = risks[best, tables], units[best, tables]
    if kinds[0] == "mx":
        allowed += finer**2 / 2
    return np.where((np.abs(risks[0] - finer) > allowed).any(axis=1), best, 0)


def _risks(age: Ints, kind: str, values: Floats) -> Floats:
    """Return qx of the closed groups, with deaths at the middle of each."""
    with np.errstate(all="ignore"):
        if kind == "lx":
            return 1 - values[:, 1:] / values[:, :-1]
        hazard = np.diff(age) * values[:, :-1]
        return hazard / (1 + hazard / 2) if kind == "mx" else values[:, :-1]


def _column_unit(kind: str, values: Floats) -> Floats:
    """Return a column's rounding. The open group's rate, often 1 / ex, may have more decimals."""
    return rounding_unit(values[:, :-1] if kind == "mx" and values.shape[1] > 1 else values)


def _risk_unit(kind: str, values: Floats) -> Floats:
    at_risk = values[:, :-1] if kind == "lx" else np.ones_like(values[:, :-1])
    with np.errstate(all="ignore"):
        return _column_unit(kind, values)[:, None] / at_risk


def _rounding_error(age: Ints, kind: str, values: Floats) -> Floats:
    """Return the standard error, in years, that a column's rounding gives each first ex."""
    n = np.diff(age)
    remaining = np.maximum(_OLDEST_LIFE - age[:-1], 2)
    weights = {"mx": n * remaining, "qx": remaining, "lx": n}[kind]
    radix = np.maximum(values[:, 0], 1e-9) if kind == "lx" else 1
    return _column_unit(kind, values) / radix * np.sqrt((weights**2).sum() / 12)


def check_rounding(grid: Grid, kind: str, values: Floats) -> None:
    """Give notice of rates so rounded that some have become 0."""
    if kind not in ("mx", "qx") or grid.age.size < 10 or values.all():
        return
    rows = np.flatnonzero((values[:, :-1] == 0).any(axis=1))
    rows = rows[rounding_unit(values[rows]) >= 0.001]
    if not rows.size:
        return
    for alike, part in grid.select(rows).split(
        years := _rounding_error(grid.age, kind, values[rows])
    ):
        part.notify(
            True,
            Message(
                "{kind} is rounded so far that it is 0 at some ages, and life expectancy may be "
                "off by {years:.1f} years. Give more decimals, lx or counts",
                kind=kind,
                years=2 * years[alike[0]],
            ),
        )


def compare_ex(built: Built, kind: str, own_closure: bool) -> None:
    """Give notice where the file's ex is further from the table's than rounding and ax explain.

    `kind` is what the tables were built from. A gap in the open group has a notice of its own,
    unless the user chose its life expectancy, as `own_closure` says.
    """
    grid, table, age = built.grid, built.table, built.table.age
    m, l, d, e = table.mx, table.lx, table.dx, table.ex
    stated = grid.lenient("ex")
    printed = stated[:, : age.size]
    n = np.diff(age)
    # Rules for ax differ by the skew of deaths within a group, and widely for young children.
    # There they also move qx, and with it the years that the survivors go on to live.
    skew = np.minimum(n / 20 + n**2 * m[:, :-1] / 12, n / 2)
    play = np.where(age[:-1] < 5, n / 2 * (1 + m[:, :-1] * e[:, 1:]), skew)
    closing = np.abs(e[:, -1] - np.nan_to_num(printed[:, -1]))
    years = d * np.column_stack([play, closing])
    allowed = sum_above(years) / l
    rounding = rounding_unit(stated) + _HARMLESS
    if kind == "lx":  # a handful of survivors, rounded to whole people
        lx = grid["lx"]
        allowed += rounding_unit(lx)[:, None] * (age[-1] + 1 - age) / lx[:, : age.size]
    beyond = (np.abs(e - printed) > allowed + rounding[:, None]) & (printed > 0)

    def both_values(row: int) -> Message:
        at = np.argmax(beyond[row]) if beyond[row].any() else -1
        return Message(
            "e{age} is {here:.3f} here and {there:.6g} in the file",
            age=age[at],
            here=e[row, at],
            there=printed[row, at],
        )

    differs = beyond.any(axis=1)
    grid.notify(
        differs,
        Message(
            "life expectancy differs from the file's own ex by more than rounding and ax explain"
        ),
        both_values,
    )
    if own_closure or age.size < grid.age.size:
        return
    if kind == "mx":
        rounding += e[:, -1] ** 2 * rounding_unit(grid["mx"]) / 2
    grid.notify(
        (closing > rounding + 0.02 * e[:, -1]) & (printed[:, -1] > 0) & ~differs,
        Message(
            "the open group's life expectancy differs from the file's own ex, and the ages just "
            "below it follow. The option closure sets it"
        ),
        both_values,
    )
