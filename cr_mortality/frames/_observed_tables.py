"""A user's probabilities of dying, as whole life tables on the ages of the model systems."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cr_mortality.frames._grid import Grid
from cr_mortality.i18n import Message, joined
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.interpolation import interpolate_lx
from cr_mortality.methods.life_table import COLUMNS, LifeTable, from_lx, from_qx
from cr_mortality.methods.rules import quadratic_closure

AGE = np.array([0, 1, *range(5, 85, 5)])

_COALE_DEMENY_CLOSURE = quadratic_closure(3.725, 0.0000625)


class Observed(NamedTuple):
    """Some of a user's tables, of one `sex`, as life tables on the models' ages."""

    grid: Grid
    sex: str
    tables: LifeTable

    def select(self, rows: Ints) -> "Observed":
        return Observed(self.grid.select(rows), self.sex, rows_of(self.tables, rows))


def rows_of(tables: LifeTable, rows: Ints | int) -> LifeTable:
    """Return some of many life tables, or one."""
    return LifeTable(tables.age, tables.n, *(getattr(tables, name)[rows] for name in COLUMNS[2:]))


def observed_tables(grid: Grid, sex: str) -> Iterator[Observed]:
    """Yield a grid's life tables, parted by sex and by how they are closed."""
    if grid.age[0] != 0 or grid.age[-1] < 60:
        grid.refuse(True, Message("the comparison needs qx from age 0 to age 65 or beyond"))
    blank = np.full(len(grid), np.nan)
    ex, mx = (grid[name][:, -1] if name in grid else blank for name in ("ex", "mx"))
    e_open = np.where(np.isnan(ex), 1 / np.where(mx > 0, mx, np.nan), ex)
    is_closed = grid["qx"][:, -1] < 1
    by_rule = is_closed | np.isnan(e_open)
    sexes = grid.sex if grid.tables.sex_key else np.full(len(grid), sex)
    for rows, part in grid.split(np.column_stack([sexes, is_closed, by_rule])):
        first = rows[0]
        with part.naming():
            own = _closed(
                part, sexes[first], is_closed[first], None if by_rule[first] else e_open[rows]
            )
            abridged = _abridged(part, own, sexes[first])
        yield Observed(part, str(sexes[first]), abridged)


def _closed(grid: Grid, sex: str, is_closed: bool, e_open: Floats | None) -> LifeTable:
    """Return life tables on their own ages. Without `e_open`, Coale and Demeny's rule ends them."""
    age, qx = grid.age, grid["qx"]
    if e_open is not None:
        return from_qx(age, qx, closure=e_open, sex=sex)
    if is_closed:
        end = grid.end or 2 * age[-1] - age[-2]
        grid.notify(
            True,
            Message(
                "The last qx is below 1, so its group is read as closed, ending at age {end}",
                end=end,
            ),
        )
        age, qx = np.append(age, end), np.column_stack([qx, np.ones(len(grid))])
    grid.refuse(
        age[-1] < 80,
        Message("the table ends at {age}+. Give its ex or mx, or qx to age 80", age=age[-1]),
    )
    grid.notify(
        True,
        Message(
            "No ex or mx for ages {age}+: Coale and Demeny's rule closes the table", age=age[-1]
        ),
    )
    return from_qx(age, qx, closure=_COALE_DEMENY_CLOSURE, sex=sex)


def _abridged(grid: Grid, tables: LifeTable, sex: str) -> LifeTable:
    """Return `tables` on the models' ages, as far as they go."""
    end = np.intersect1d(tables.age, AGE)[-1]
    grid.refuse(
        end < 65, Message("the comparison needs an age group that starts at 65, 70, 75 or 80")
    )
    age = AGE[end >= AGE]
    missing = np.setdiff1d(age, tables.age)
    grid.notify(
        missing.size > 0, Message("Survivors at ages {ages} are interpolated", ages=joined(missing))
    )
    lx = interpolate_lx(tables.age, tables.lx, age)
    return from_lx(age, lx, closure=tables.ex[:, tables.age == end][:, 0], sex=sex)
