"""From a user's columns to batches that the engine can build: checks, and the open group.

Everything here works on the rectangle of tables that share an age grid.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.frames._grid import Grid
from cr_mortality.frames._layout import equal_rows
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import sum_above
from cr_mortality.methods._engine import Batch, build, not_a_rate
from cr_mortality.methods._rows import Mask, at_open_age, located
from cr_mortality.methods.ages import Floats, Ints, labels, widths
from cr_mortality.methods.life_table import COLUMNS, LifeTable
from cr_mortality.methods.rules import CLOSURES
from cr_mortality.reading.advice import advise

# An age group with nobody in it joins the open group from this age on. Earlier, it is refused:
# opening the table there would hide most of what the data say.
_OLD_AGE = 80
_FEW_LEFT = 105  # from this age some tables have too few survivors for any rule of closure


@dataclass(frozen=True)
class Schedules(Batch):
    """A batch for the engine, whose `rows` are a frame's tables."""

    rows: Grid

    def select(self, rows: Ints, last: int | None = None) -> "Schedules":
        """Return some of the tables, up to the age group `last`."""
        ages = slice(None if last is None else last + 1)
        return replace(
            self,
            age=self.age[ages],
            values=_some(self.values, rows)[:, ages],
            given=None if self.given is None else _some(self.given, rows)[:, ages],
            closure=self.closure[rows] if isinstance(self.closure, np.ndarray) else self.closure,
            male=_some(self.male, rows),
            rows=self.rows.select(rows),
        )

    def by_last_group(self, last: Ints) -> Iterator[tuple[Ints, "Schedules"]]:
        """Yield the rows that have each `last` group, and their tables up to it."""
        for rows in equal_rows(last):
            yield rows, self.select(rows, int(last[rows[0]]))

    def table(self) -> LifeTable:
        """Build the life tables."""
        return LifeTable(self.age, widths(self.age), *build(self))


@dataclass(frozen=True)
class Built:
    """The life tables of `grid`. Their open group may be wider than the grid's last.

    `deaths` and `population` are any counts behind them, on the tables' ages. If the grid's data
    stop early, `table` ends in a token open group with no years in it, and `stops` is true.
    """

    grid: Grid
    table: LifeTable
    deaths: Floats | None = None
    population: Floats | None = None
    stops: bool = False


Close = Callable[[Schedules, Floats | None], LifeTable]
"""Rates, and their person-years if known -> the life tables."""


def from_counts(
    batch: Schedules, deaths: Floats, population: Floats, top: int, close: Close
) -> Iterator[Built]:
    """Build tables open at the group `top`, or lower where that has no deaths or no exposure."""
    last = np.full(len(deaths), top)
    odd = np.flatnonzero((population == 0).any(axis=1) | (deaths[:, -1] == 0))
    if odd.size:
        last[odd] = _highest_open_group(batch.select(odd), deaths[odd], population[odd], top)
        batch.rows.notify(
            last < top,
            Message("the oldest ages have no deaths or no population, and join a wider open group"),
            lambda row: f"{batch.age[last[row]]}+",
        )

    for rows, part in batch.by_last_group(last):
        D, P = (_add_up(_some(counts, rows), part.age.size - 1) for counts in (deaths, population))
        if odd.size:
            empty = P[:, :-1] == 0
            part.refuse(
                empty & (D[:, :-1] > 0),
                D,
                lambda value: Message("{value} deaths but no population", value=value),
            )
            part.rows.refuse(
                empty, Message("no deaths and no population, so no rate. Use wider age groups")
            )
        with np.errstate(all="ignore"):
            part = replace(part, values=D / P)
        _refuse_scaled(
            part,
            lambda value: Message(
                "deaths over population is {value}, too high for a death rate. Is the population "
                "in thousands (option scale), or are the two columns swapped?",
                value=value,
            ),
            {"scale": "population=1000"},
            believed=D < 10,
        )
        yield Built(part.rows, close(part, P), D, P)


def check_rates(batch: Schedules, needed: int) -> None:
    """Refuse rates that are negative, mis-scaled, or missing in the first `needed` groups."""
    m = batch.values
    if not (m.min() >= 0 and m.max() < np.inf):
        bad = ~((m >= 0) & (m < np.inf))
        bad[:, needed:] &= ~np.isnan(m[:, needed:])
        batch.refuse(bad, m, not_a_rate)
    _refuse_scaled(
        batch,
        lambda value: Message(
            "mx is {value}, too high for deaths per person-year. Rates per 1,000 or per 100,000 "
            "must be divided by that number first, which the option per does for a file",
            value=value,
        ),
        {"per": 1000},
    )


def from_rates(
    batch: Schedules, population: Floats | None, top: int, close: Close
) -> Iterator[Built]:
    """Build tables from mx. A rate of zero cannot close one, so the last rate above zero does."""
    m, size = batch.values, batch.age.size
    check_rates(batch, size if batch.closure is None else top)
    last = np.full(len(m), size - 1 if batch.closure is None else top)
    if batch.closure is None and (odd := m[:, -1] == 0).any():
        batch.rows.refuse(
            ~m.any(axis=1, keepdims=True),
            Message("every rate is 0, so life expectancy has no bound"),
        )
        last[odd] = _last(m[odd] > 0)
        batch.rows.notify(
            odd,
            Message("the open group's rate is 0, so the last age with deaths opens a wider one"),
            lambda row: f"{batch.age[last[row]]}+",
        )
    for rows, part in batch.by_last_group(last):
        people = None if population is None or part.age.size < size else population[rows]
        yield Built(part.rows, _opened_at(top, close(part, people)))


def from_survival(batch: Schedules, top: int) -> Iterator[Built]:
    """Build tables from qx or lx. With no closure, another of the frame's columns may give one."""
    values, size, grid = batch.values, batch.age.size, batch.rows
    if batch.kind == "qx":
        batch.refuse(
            values > 1,
            values,
            lambda value: Message(
                "qx is {value}, above 1. Probabilities per 1,000 must be divided by 1,000 first",
                value=value,
            ),
        )
        ends = values[:, :-1] == 1
    else:
        batch.refuse_rising()
        batch.refuse(
            values < 0,
            values,
            lambda value: Message("lx is {value}; it must be 0 or more", value=value),
        )
        ends = values[:, 1:] == 0
    extinct = np.argmax(np.column_stack([ends, np.ones(len(values), dtype=bool)]), axis=1)
    limit = size - 1 if batch.closure is None else top
    last = np.minimum(extinct, limit)
    grid.notify(
        last < limit,
        Message("nobody survives to the last age, so the table ends earlier"),
        lambda row: f"{batch.age[last[row]]}+",
    )
    if batch.kind == "qx" and top == size - 1:
        grid.notify(
            (last == top) & (values[:, -1] < 1),
            Message("the last row is taken as the open group, with qx = 1"),
            lambda row: Message("{age}+ has qx = {qx:g}", age=batch.age[-1], qx=values[row, -1]),
        )
    for _, part in batch.by_last_group(last):
        if part.age.size <= limit:
            half = (batch.age[part.age.size] - part.age[-1]) / 2
            years = np.full(len(part.rows), np.nan) if part.given is None else part.given[:, -1]
            part = replace(part, closure=np.where(years > 0, years, half))
        elif batch.closure is None:
            part = replace(part, closure=_stated_expectancy(part))
        yield Built(part.rows, _opened_at(top, part.table()))


def _stated_expectancy(batch: Schedules) -> Floats:
    """Return each table's ex in the open group, from the first column that gives it."""
    grid = batch.rows
    years = np.full(len(grid), np.nan)
    for name in ("ex", "ax", "mx", "Tx", "Lx"):
        if name not in grid or not np.isnan(years).any():
            continue
        with np.errstate(all="ignore"):
            e = 1 / grid[name][:, -1] if name == "mx" else grid[name][:, -1]
            if name in ("Tx", "Lx"):
                e = e / grid.lenient("lx")[:, -1]
        taken = np.isnan(years) & (e > 0) & (e < np.inf)
        years[taken] = e[taken]
        grid.notify(
            taken,
            Message("the open group's life expectancy comes from the column {name}", name=name),
        )
    if (lacking := np.isnan(years)).any():
        grid.refuse(lacking, _ask_for_closure(batch.select(np.flatnonzero(lacking))))
    return years


def _ask_for_closure(batch: Schedules) -> Message:
    """Ask for a closure, and name only the rules that these tables can take."""
    open_age = int(batch.age[-1])
    rules = [rule for rule in CLOSURES if open_age < _FEW_LEFT and _can_close(batch, rule)]
    likely: str | float | None = rules[0] if rules else None
    if not rules and open_age >= 100:
        likely = 0.5  # so few are left that they may as well die within the year
    choices = Message("its life expectancy in years")
    for rule in rules:
        choices = Message("{choices}, or {rule}", choices=choices, rule=rule)
    cause = Message(
        "{kind} does not say how long the open group lives. Give closure: {choices}.",
        kind=batch.kind,
        choices=choices,
    )
    return at_open_age(open_age, advise(cause, {"closure": likely}))


def _can_close(batch: Schedules, rule: str) -> bool:
    try:
        build(replace(batch, closure=rule))
    except InputError:
        return False
    return True


def up_to(end: int, batch: Schedules) -> Schedules:
    """Return the batch with its last group closed at `end`, and a token open group after it."""
    return replace(
        batch,
        age=np.append(batch.age, end),
        values=one_more_age(batch.values, 1),
        given=None if batch.given is None else one_more_age(batch.given, np.nan),
    )


def one_more_age(values: Floats, value: float) -> Floats:
    """Return `values` with a last column of `value`."""
    return np.column_stack([values, np.full(len(values), value)])


def stopped(built: Built) -> Built:
    """Take the years of the token open group out of tables that were built `up_to` an age."""
    table = built.table
    table.Lx[:, -1] = 0
    table.Tx[:] = sum_above(table.Lx)
    table.ex[:] = table.Tx / table.lx
    return replace(built, stops=True)


def _highest_open_group(batch: Schedules, deaths: Floats, population: Floats, top: int) -> Ints:
    """Return each table's highest group, up to `top`, that can open it."""
    deaths_above, people_above = sum_above(deaths), sum_above(population)
    batch.rows.refuse(people_above[:, :1] == 0, Message("the population is 0 at every age"))
    must_open = (people_above == 0) | ((population == 0) & (deaths == 0) & (batch.age >= _OLD_AGE))
    must_open[:, top] = True
    last = np.argmax(must_open, axis=1)
    if batch.closure is not None:
        return last
    batch.rows.refuse(
        deaths_above[:, :1] == 0,
        Message(
            "there are no deaths at any age, so life expectancy has no bound. Pool years or areas"
        ),
    )
    usable = (deaths_above > 0) & (people_above > 0) & (np.arange(batch.age.size) <= last[:, None])
    return _last(usable)


def _refuse_scaled(
    batch: Schedules,
    cause: Callable[[Message], Message],
    remedy: dict[str, object],
    believed: Mask | None = None,
) -> None:
    """Refuse rates that no population has, but for those `believed` to come from a few deaths."""
    m = batch.values
    if m.max() <= 1:
        return
    bad = m > np.where(batch.age < _OLD_AGE, 3, 20)
    if batch.age[0] < _OLD_AGE and batch.age.size > 3:
        bad |= (m > 1) & ((m > 1).mean(axis=1, keepdims=True) > 0.5)
    bad &= np.isfinite(m)
    if believed is not None:
        bad &= ~believed
    if bad.any():
        # Rates that would be far too low once rescaled have some other fault.
        rescalable = m[np.isfinite(m)].max() > 20 and np.nanmedian(m) > 0.1
        batch.refuse(bad, m, lambda value: advise(cause(value), remedy if rescalable else {}))


def _opened_at(top: int, table: LifeTable) -> LifeTable:
    """Join the groups from `top` up, which changes no ex."""
    if top >= table.age.size - 1:
        return table
    columns = np.array([getattr(table, name)[:, : top + 1] for name in COLUMNS[2:]])
    m, a, q, l, d, L, T, e = columns[..., -1]
    m[:], a[:], q[:], d[:], L[:] = 1 / e, e, 1, l, T
    age = table.age[: top + 1]
    return LifeTable(age, widths(age), *columns)


def _some(values: Floats, rows: Ints) -> Floats:
    return values if rows.size == len(values) else values[rows]


def _add_up(counts: Floats, last: int) -> Floats:
    if last == counts.shape[1] - 1:
        return counts
    return np.column_stack([counts[:, :last], counts[:, last:].sum(axis=1)])


def _last(true: Mask) -> Ints:
    return true.shape[1] - 1 - np.argmax(true[:, ::-1], axis=1)


def open_group(grid: Grid, open_age: int | None) -> int:
    """Return the position of the group that is to be open."""
    age = grid.age
    if open_age is None:
        return age.size - 1
    position = int(np.searchsorted(age, open_age))
    if open_age not in age:
        if open_age > age[-1]:
            cause = Message("the data end at {age}+, and are not extrapolated", age=age[-1])
        elif open_age < age[0]:
            cause = Message("the data start at age {age}", age=age[0])
        else:
            cause = Message("it would split the group {group}", group=labels(age)[position - 1])
        grid.refuse(True, located(Message("open age {age}", age=open_age), cause))
    return position
