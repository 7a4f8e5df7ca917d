"""The options of `life_tables`, applied to a grid. Other frame functions build with it too."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from numbers import Real

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.frames import _names, _printed, _schedules
from cr_mortality.frames._ending import BY_RATE, Ending
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._schedules import Built, Schedules
from cr_mortality.frames._tables import Tables
from cr_mortality.i18n import Message, either, listed
from cr_mortality.methods._ax import check_ax_rule, male_weight
from cr_mortality.methods._rows import Mask
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.life_table import COLUMNS, LifeTable, _projection_ratios
from cr_mortality.methods.rules import Closure, _check_closure_name, _check_formula
from cr_mortality.methods.uncertainty import _tail, chiang_interval

# What a table can be built from, in order of preference, and the columns that each needs.
_SOURCES = {"counts": ("deaths", "population"), "mx": ("mx",), "qx": ("qx",), "lx": ("lx",)}
_LONGEST_LIFE = 125
_FEWEST_YEARS = 5000
_FEWEST_DEATHS = 50
TOO_FEW = Message(
    "fewer than {years:,} person-years or {deaths} deaths are too few to publish a life table: "
    "chance alone can move life expectancy by years. Pool years or areas",
    years=_FEWEST_YEARS,
    deaths=_FEWEST_DEATHS,
)
USE_TOPALS = Message(
    '{too_few}, or borrow a standard\'s shape with graduate(..., method="topals") or the template '
    "graduate",
    too_few=TOO_FEW,
)
_NEEDS_COUNTS = Message(
    "an interval needs the counts behind the table: deaths and population, or mx and population"
)


def too_few(deaths: Floats, exposure: Floats) -> Mask:
    """Return whether each table's counts by age (last axis) are `TOO_FEW`."""
    return (exposure.sum(axis=-1) < _FEWEST_YEARS) | (deaths.sum(axis=-1) < _FEWEST_DEATHS)


def point_out_unknown_sex(tables: Tables) -> None:
    """Give notice of a label of sex that the rules for ax cannot use."""
    if (unknown := np.flatnonzero(tables.known_sex == "")).size:
        tables.notify(
            Message(
                "sex {label!r} is not male, female or total, so ax under age 5 follows the rule "
                "for both sexes",
                label=str(tables.labels[tables.sex_key].iloc[unknown[0]]),
            )
        )


@dataclass(frozen=True)
class Builder:
    """Checks the options of `life_tables`, and builds a grid's tables by them.

    Without `reviews` nothing is said of a low open age or of too few deaths, which suits tables
    that are only a step towards another result.
    """

    ax: str | Mapping[int, float] = "un"
    formula: str = "linear"
    closure: str | float | Closure | None = None
    sex: str | None = None
    open_age: int | None = None
    interval: float | None = None
    ending: Ending = BY_RATE
    survival_ratios: bool = False
    reviews: bool = True

    def __post_init__(self) -> None:
        if isinstance(self.closure, str):
            _check_closure_name(self.closure)
        elif not (self.closure is None or _is_number(self.closure) or callable(self.closure)):
            raise InputError(
                Message("closure must be one number of years, a rule's name or a function")
            )
        if isinstance(self.ax, str):
            check_ax_rule(self.ax)
        elif not (isinstance(self.ax, Mapping) and all(map(_is_number, self.ax.values()))):
            raise InputError(
                Message(
                    "ax must be a rule's name or {{age: years}}; other values go in a column ax"
                )
            )
        _check_formula(self.formula)
        for name, example in (("open_age", 85), ("interval", 0.95)):
            if not ((value := getattr(self, name)) is None or _is_number(value)):
                raise InputError(
                    Message(
                        "{name} must be a number such as {example!r}, not {value!r}",
                        name=name,
                        example=example,
                        value=value,
                    )
                )
        if self.interval is not None:
            _tail(self.interval)
        if self.sex is not None:
            self._own_weight()

    def check(self, tables: Tables) -> None:
        """Refuse a frame that has nothing to build from, or whose sex the option contradicts."""
        if not any(all(name in tables.frame for name in names) for names in _SOURCES.values()):
            cause = Message(
                "a life table needs the columns deaths and population, or mx, or qx, or lx"
            )
            if "deaths" in tables.frame:
                cause = Message(
                    "deaths but no population. Add that column, or its file as the option "
                    "population"
                )
            raise tables.error(tables.with_hint_to_read(cause))
        if tables.sex_key is not None and self.sex is not None:
            raise InputError(Message("the frame has a column sex, so leave out the option sex"))
        point_out_unknown_sex(tables)

    def results(self, grid: Grid) -> list[Result]:
        """Return the rows of the grid's life tables, for `Tables.stack`."""
        return [built.grid.result(self.columns(built)) for built in self.build(grid)]

    def columns(self, built: Built) -> dict[str, np.ndarray]:
        """Return the columns of some tables, with any limits and survival ratios."""
        table, deaths = built.table, built.deaths
        columns = {name: getattr(table, name) for name in COLUMNS}
        if self.interval is not None and deaths is not None and built.population is not None:
            deaths = self.ending.deaths_for_interval(table, deaths, built.population)
            if self.closure is not None:
                deaths = _schedules.one_more_age(deaths[:, :-1], 0)
                built.grid.notify(True, Message("the interval takes the closure as exact"))
            columns["ex_lower"], columns["ex_upper"] = chiang_interval(table, deaths, self.interval)
        if self.survival_ratios:
            with built.grid.blamed():
                columns["Sx"] = _projection_ratios(table)
        if built.stops:
            return {name: values[..., :-1] for name, values in columns.items()}
        return columns

    def build(self, grid: Grid) -> list[Built]:
        """Return the grid's life tables, in parts that share their source and their open age."""
        parts: list[Built] = []
        for kind, alike in self._by_source(grid):
            for batch in self._closed_by_ex(self._batch(alike, kind), kind):
                stops = self._leaves_ending(batch) and self.open_age is None and grid.stops_early
                _printed.check_rounding(batch.rows, kind, batch.values)
                parts += self._stopping(batch, kind) if stops else self._whole(batch, kind)
                self._review_ax(batch)
        return parts

    def _by_source(self, grid: Grid) -> Iterator[tuple[str, Grid]]:
        """Yield what to build from, and the tables: the first source that is filled and precise."""
        present = [kind for kind, names in _SOURCES.items() if all(name in grid for name in names)]
        if len(present) == 1:
            yield present[0], grid
            return
        # A column filled only in the open group is there to close the table.
        filled = np.column_stack([_filled_ages(grid, kind) > 1 for kind in present])
        needs_mx = self.formula != "linear" or self.interval is not None or self.ending.extend
        for rows, part in grid.split(filled):
            kinds = [
                kind for kind, has in zip(present, filled[rows[0]], strict=True) if has
            ] or present
            best = np.zeros(len(part), dtype=np.int64)
            if len(kinds) > 1 and kinds[0] != "counts" and not (needs_mx and kinds[0] == "mx"):
                best = _printed.most_precise(grid.age, {kind: part[kind] for kind in kinds})
            for chosen, alike in part.split(best):
                kind = kinds[best[chosen[0]]]
                if len(kinds) > 1:
                    alike.notify(True, _built_from(kind, kinds))
                yield kind, alike

    def _own_weight(self) -> Floats:
        return male_weight(_names.sexes([self.sex])[0] or str(self.sex))

    def _batch(self, grid: Grid, kind: str) -> Schedules:
        values = grid[_SOURCES[kind][0]]
        rule, given, ages = self.ax, grid.get("ax"), grid.age.tolist()
        if not isinstance(rule, str):
            if absent := [start for start in rule if start not in ages]:
                cause = Message("ax is given for age {age!r}, where no group starts", age=absent[0])
                grid.refuse(True, cause)
            named = np.broadcast_to([rule.get(age, np.nan) for age in ages], values.shape)
            given = named if given is None else np.where(np.isnan(given), named, given)
            rule = "midpoint"
        closure = self.closure
        return Schedules(
            grid.age,
            "mx" if kind == "counts" else kind,
            values,
            rule,
            given,
            self.formula,
            closure
            if closure is None or isinstance(closure, str) or callable(closure)
            else np.full(len(grid), float(closure)),
            male_weight(grid.sex) if self.sex is None else np.full(len(grid), self._own_weight()),
            grid,
        )

    def _leaves_ending(self, batch: Schedules) -> bool:
        """Whether the tables are of rates, and nothing but their last rate is there to end them."""
        return batch.kind == "mx" and batch.closure is None and self.ending.extend is None

    def _closed_by_ex(self, batch: Schedules, kind: str) -> Iterator[Schedules]:
        """Close rates that stop short of an open group by the file's own last ex, if it has one."""
        grid = batch.rows
        free = self._leaves_ending(batch) and self.open_age is None and self.interval is None
        if not (free and kind == "mx" and "ex" in grid):
            yield batch
            return
        has_width = np.isfinite(grid.lenient("n")[:, -1]) | (grid.end is not None)
        years = np.where(has_width, grid.lenient("ex")[:, -1], np.nan)
        grid.notify(
            years > 0,
            Message(
                "the last age group is closed, so its life expectancy comes from the column ex"
            ),
        )
        for rows, _ in grid.split(years > 0):
            part = batch.select(rows)
            yield replace(part, closure=years[rows]) if years[rows[0]] > 0 else part

    def _stopping(self, batch: Schedules, kind: str) -> list[Built]:
        """Build tables whose ex is a temporary life expectancy, since the data stop early."""
        grid, top = batch.rows, batch.age.size
        assert grid.end is not None
        closed = _schedules.up_to(grid.end, batch)

        def close(rates: Schedules, exposure: Floats | None) -> LifeTable:
            return rates.table()

        if kind == "counts":
            people = _schedules.one_more_age(grid.counts("population"), 1)
            deaths = _schedules.one_more_age(grid.counts("deaths"), 1)
            parts = _schedules.from_counts(closed, deaths, people, top, close)
        else:
            cause = Message("an interval needs deaths and population here")
            grid.refuse(self.interval is not None, cause)
            parts = _schedules.from_rates(closed, None, top, close)
        built = [_schedules.stopped(part) for part in parts]
        grid.notify(
            True,
            Message(
                "the data stop at age {end}, so ex is not a whole life expectancy: ex and Tx count "
                "only the years lived before age {end}. For a whole one, add the older ages",
                end=grid.end,
            ),
        )
        return built

    def _whole(self, batch: Schedules, kind: str) -> Iterator[Built]:
        """Build tables that end in an open group, and look them over."""
        grid, extend = batch.rows, self.ending.extend
        if batch.kind == "mx" and batch.closure is None and extend != "kannisto":
            grid.notify(
                grid.end is not None,
                Message(
                    "the last age group is closed, but its rate is applied to all later ages, "
                    "which overstates life expectancy. The option closure sets another ending"
                ),
                lambda _: Message("taken as {age}+", age=grid.age[-1]),
            )
        for built in self._parts(batch, kind):
            if "ex" in grid:
                _printed.compare_ex(built, kind, self.closure is not None or extend is not None)
            built.grid.notify(
                built.table.age[-1] + built.table.ex[:, -1] > _LONGEST_LIFE,
                Message(
                    "the open group has a mean age at death above {age}. Check its rate, or the "
                    "options open_age and closure",
                    age=_LONGEST_LIFE,
                ),
            )
            if self.reviews and built.deaths is not None and built.population is not None:
                built.grid.notify(too_few(built.deaths, built.population), USE_TOPALS)
            yield built

    def _parts(self, batch: Schedules, kind: str) -> Iterator[Built]:
        grid = batch.rows
        top, close = _schedules.open_group(grid, self.open_age), partial(self._close, kind)
        if kind == "counts":
            people = grid.counts("population")
            return _schedules.from_counts(batch, grid.counts("deaths"), people, top, close)
        if kind == "mx":
            return self._from_mx(batch, top, close)
        grid.refuse(self.interval is not None, _NEEDS_COUNTS)
        grid.refuse(
            self.ending.extend is not None,
            Message(
                "extend and open_growth work on counts or mx, and these data give {kind}. The "
                "option closure sets the open group",
                kind=kind,
            ),
        )
        grid.refuse(
            self.formula != "linear",
            Message(
                "the option formula turns mx into qx, and these data give {kind}. The option ax "
                "says how deaths fall within each group",
                kind=kind,
            ),
        )
        return _schedules.from_survival(batch, top)

    def _from_mx(self, batch: Schedules, top: int, close: _schedules.Close) -> Iterator[Built]:
        """Build from rates, or from the counts that a population implies where those are needed."""
        grid, wants_interval = batch.rows, self.interval is not None
        if (population := grid.get("population")) is None:
            grid.refuse(wants_interval, _NEEDS_COUNTS)
            yield from _schedules.from_rates(batch, None, top, close)
            return
        known = ~np.isnan(population).all(axis=1)
        grid.refuse(~known & wants_interval, _NEEDS_COUNTS)
        joins = (top < grid.age.size - 1) | (batch.values[:, -1] == 0)
        counted = known & (wants_interval | (joins & (self.closure is None)))
        whole = np.asarray((population > 0).all(axis=1))
        for rows, alike in grid.split(np.where(counted, 2, whole)):
            part = batch.select(rows)
            if counted[rows[0]]:
                _schedules.check_rates(part, grid.age.size)
                alike.notify(True, Message("deaths are taken as mx times population"))
                people = alike.counts("population")
                yield from _schedules.from_counts(part, part.values * people, people, top, close)
            else:
                exposure = population[rows] if whole[rows[0]] else None
                yield from _schedules.from_rates(part, exposure, top, close)

    def _close(self, kind: str, batch: Schedules, exposure: Floats | None) -> LifeTable:
        """Build tables from rates with the chosen ending, and review their open groups."""
        if batch.closure is not None:
            return batch.table()
        grid = batch.rows
        with grid.blamed():
            years = self.ending.expectancy(batch.age, batch.values, exposure)
        table = replace(batch, closure=years).table()
        # A closed last group has its own notice.
        if self.reviews and (self.ending.extend or grid.end is None):
            observed = np.full(len(grid), True)
            if kind == "mx" and not self.ending.extend:  # a finished table's last rate is 1 / ex
                for name in ("ex", "Tx"):
                    if name in grid:
                        observed &= ~grid.filled(name).any(axis=1)
            self.ending.review(grid, table, batch.values, exposure, observed)
        return table

    def _review_ax(self, batch: Schedules) -> None:
        """Say where ax, or the rate that follows from it, may not be what the user expects."""
        grid, age = batch.rows, batch.age
        wide = np.flatnonzero((np.diff(age) >= 4) & (age[:-1] < 80))
        if batch.given is not None and wide.size > 1:
            grid.notify(
                (batch.given[:, wide] <= 1).all(axis=1),
                Message(
                    "ax is at most 1 in every wide group, like a share of the interval, but it is "
                    "taken in years"
                ),
            )
        if isinstance(self.ax, str) and self.ax != "un" and self.formula not in ("linear", self.ax):
            grid.notify(
                True,
                Message("the {formula} formula sets its own ax from age 5", formula=self.formula),
            )
        if age[0] > 0 or age.size < 2:
            return
        unset = batch.given is None or np.isnan(batch.given[:, 0])
        if age[1] > 1 and self.formula == "linear" and self.ax in ("un", "coale-demeny"):
            grid.notify(
                unset,
                Message(
                    "infants are not a group of their own, so the first group's ax is half its "
                    "width, which is too high. A column ax can set it"
                ),
            )
        if age[1] == 1 and self.formula == "reed-merrell":
            grid.notify(
                unset,
                Message(
                    "Reed and Merrell's forms for ages 0 and 1-4 allow for children missed by the "
                    "census, so the table's mx there is below the observed rate"
                ),
            )


def _is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _filled_ages(grid: Grid, kind: str) -> np.ndarray:
    """Count each table's ages at which the columns of a source have values, or text."""
    return np.all([grid.filled(name) for name in _SOURCES[kind]], axis=0).sum(axis=1)


def _built_from(kind: str, kinds: list[str]) -> Message:
    message = Message(
        "the tables are built from {used}, not from {unused}",
        used=listed(_SOURCES[kind]),
        unused=either(other for other in kinds if other != kind),
    )
    if kind == kinds[0]:
        return message
    return Message("{choice}: {kind} has too few decimals", choice=message, kind=kinds[0])
