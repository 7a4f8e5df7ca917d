"""One call of `life_tables`: its options applied to each age grid, and its notices gathered."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.frames import _printed, _schedules
from cr_mortality.frames._ending import Ending, Review
from cr_mortality.frames._groups import Grid, Groups
from cr_mortality.frames._measures import USE_TOPALS, too_few
from cr_mortality.frames._schedules import Part
from cr_mortality.methods.ages import Floats, Ints, widths
from cr_mortality.methods.life_table import LifeTable, _Batch, _build
from cr_mortality.methods.rules import Closure

# What a table can be built from, in order of preference, and the columns that each needs.
SOURCES = {"counts": ("deaths", "population"), "mx": ("mx",), "qx": ("qx",), "lx": ("lx",)}
_LONGEST_LIFE = 125
_NAMED = 6  # tables named in a notice


@dataclass
class Builder:
    """Builds the tables of each age grid with one call's options, and gathers the notices."""

    groups: Groups
    kind: str
    ax: str | Mapping[int, float]
    formula: str
    closure: str | float | Closure | None
    male: Floats
    open_age: int | None
    interval: float | None
    ending: Ending
    review: Review | None  # None for tables that are only a step towards another result
    _columns: dict[str, Floats] = field(default_factory=dict)
    _notices: dict[str, tuple[int, list[tuple[int, str]]]] = field(default_factory=dict)

    def parts(self, grid: Grid) -> Iterator[Part]:
        """Build the tables of one age grid. The parts' rows count among all the tables."""

        def tell(event: str, rows: Ints, detail: Callable[[int], str] = lambda _: "") -> None:
            if rows.size:
                count, cases = self._notices.get(event, (0, []))
                cases += [(grid.tables[row], detail(row)) for row in rows[:_NAMED]]
                self._notices[event] = count + rows.size, cases

        stated = self._own_ex(grid)
        batch = self._closed_by_ex(self._batch(grid), grid, stated, tell)
        left_open = self.open_age is not None or self.ending.extend is not None
        ends = _schedules.early_ends(batch, None if left_open else self._column("n", grid))
        if ends.min() < ends.max():
            for end in np.unique(ends):
                yield from self.parts(grid.select(ends == end))
            return
        if ends.any():
            yield from self._stopping_at(int(ends[0]), batch, grid, tell)
            return
        _schedules.check_widths(
            batch, self._column("n", grid), tell, self.ending.extend == "kannisto"
        )
        _printed.check_rounding(grid.age, self.kind, batch.values, tell)
        for part in self._build(batch, grid, tell):
            if stated is not None:
                chosen = self.closure is not None or self.ending.extend is not None
                _printed.compare_ex(part, stated, self.kind, batch.values, chosen, tell)
            years, rows = part.columns[-1, :, -1], part.rows
            tell(
                f"the open group has a mean age at death above {_LONGEST_LIFE}. Check its rate, "
                "or the options open_age and closure",
                rows[part.age[-1] + years > _LONGEST_LIFE],
            )
            deaths, population = part.deaths, part.population
            if deaths is not None and population is not None:
                if self.review is not None:
                    tell(USE_TOPALS, rows[too_few(deaths, population)])
                if self.interval is not None:
                    table = LifeTable(part.age, widths(part.age), *part.columns)
                    deaths = self.ending.deaths_for_interval(table, deaths, population)
            if self.interval is not None and deaths is not None and self.closure is not None:
                deaths = np.column_stack([deaths[:, :-1], np.zeros(rows.size)])
                tell("the interval takes the closure as exact", rows)
            yield Part(grid.tables[rows], part.age, part.columns, deaths)
        self._review_ax(batch, grid, tell)

    def _stopping_at(
        self, end: int, batch: _Batch, grid: Grid, tell: _schedules.Tell
    ) -> Iterator[Part]:
        """Build tables whose ex is a temporary life expectancy, since the data stop at `end`."""
        closed = _schedules.up_to(end, batch)
        n, population = self._column("n", grid), self._column("population", grid)
        assert n is not None
        _schedules.check_widths(closed, _schedules.one_more_age(n, np.nan), tell, False)
        _printed.check_rounding(grid.age, self.kind, batch.values, tell)
        top = grid.age.size

        def close(rows: Ints, rates: _Batch, exposure: Floats | None) -> Floats:
            return _build(rates)

        if self.kind == "counts":
            assert population is not None
            people = _schedules.one_more_age(population, 1)
            parts = _schedules.from_counts(closed, closed.values, people, top, tell, close)
        elif self.interval is None:
            parts = _schedules.from_rates(closed, top, tell, close)
        else:
            raise InputError(f"{self.groups.source}an interval needs deaths and population here")
        for part in parts:
            yield replace(_schedules.stopped(part), rows=grid.tables[part.rows])
        tell(
            f"the data stop at age {end}, so ex is not a whole life expectancy: ex and Tx count "
            f"only the years lived before age {end}. For a whole one, add the older ages",
            np.arange(grid.tables.size),
        )
        self._review_ax(batch, grid, tell)

    def _review_ax(self, batch: _Batch, grid: Grid, tell: _schedules.Tell) -> None:
        """Say where ax, or the rate that follows from it, may not be what the user expects."""
        every = np.arange(grid.tables.size)
        wide = np.flatnonzero((np.diff(grid.age) >= 4) & (grid.age[:-1] < 80))
        if batch.given is not None and wide.size > 1:
            tell(
                "ax is at most 1 in every wide group, like a share of the interval, but it is "
                "taken in years",
                np.flatnonzero((batch.given[:, wide] <= 1).all(axis=1)),
            )
        if isinstance(self.ax, str) and self.ax != "un" and self.formula not in ("linear", self.ax):
            tell(f"the {self.formula} formula sets its own ax from age 5", every)
        if grid.age[0] == 0 and grid.age.size > 1:
            unset = every if batch.given is None else np.flatnonzero(np.isnan(batch.given[:, 0]))
            if grid.age[1] > 1 and self.formula == "linear" and self.ax in ("un", "coale-demeny"):
                tell(
                    "infants are not a group of their own, so the first group's ax is half its "
                    "width, which is too high. A column ax can set it",
                    unset,
                )
            if grid.age[1] == 1 and self.formula == "reed-merrell":
                tell(
                    "Reed and Merrell's forms for ages 0 and 1-4 allow for children missed by the "
                    "census, so the table's mx there is below the observed rate",
                    unset,
                )

    def notify(self) -> None:
        """Give one notice for each kind of event, naming the first few tables that it touched."""
        for event, (count, cases) in self._notices.items():
            shown = sorted(cases)[:_NAMED]
            if count == len(self.groups) and not any(detail for _, detail in cases):
                count, named = 0, []
            else:
                named = [(self.groups.name(table) + detail).rstrip(", ") for table, detail in shown]
            if count > len(named):
                named.append(f"and {count - len(named):,} more")
            self.groups.notify(event + (f" ({'; '.join(named)})" if any(named) else ""))

    def _column(self, name: str, grid: Grid) -> Floats | None:
        if name not in self.groups.frame:
            return None
        if name not in self._columns:
            self._columns[name] = self.groups.numbers(name)
        return grid.take(self._columns[name])

    def _own_ex(self, grid: Grid) -> Floats | None:
        frame = self.groups.frame
        return (
            self._column("ex", grid) if "ex" in frame and frame["ex"].dtype.kind in "fiu" else None
        )

    def _closed_by_ex(
        self, batch: _Batch, grid: Grid, stated: Floats | None, tell: _schedules.Tell
    ) -> _Batch:
        """Rates that stop short of an open group are closed by the file's own last ex."""
        chosen = (self.closure, self.open_age, self.interval, self.ending.extend)
        if self.kind != "mx" or stated is None or any(value is not None for value in chosen):
            return batch
        n = self._column("n", grid)
        if n is None or not (np.isfinite(n[:, -1]) & (stated[:, -1] > 0)).all():
            return batch
        event = "the last age group is closed, so its life expectancy comes from the column ex"
        tell(event, np.arange(len(stated)))
        return replace(batch, closure=stated[:, -1])

    def _batch(self, grid: Grid) -> _Batch:
        values = self._column(SOURCES[self.kind][0], grid)
        assert values is not None
        rule, given = self.ax, self._column("ax", grid)
        if not isinstance(rule, str):
            if absent := [start for start in rule if start not in grid.age.tolist()]:
                where = self.groups.where(grid.tables[0])
                raise InputError(f"{where}ax is given for age {absent[0]!r}, where no group starts")
            listed = np.broadcast_to([rule.get(x, np.nan) for x in grid.age.tolist()], values.shape)
            given = listed if given is None else np.where(np.isnan(given), listed, given)
            rule = "midpoint"
        closure = self.closure
        return _Batch(
            grid.age,
            "mx" if self.kind == "counts" else self.kind,
            values,
            rule,
            given,
            self.formula,
            closure
            if closure is None or isinstance(closure, str) or callable(closure)
            else np.full(len(values), float(closure)),
            self.male[grid.tables],
            lambda row: self.groups.where(grid.tables[row]),
        )

    def _build(self, batch: _Batch, grid: Grid, tell: _schedules.Tell) -> Iterator[Part]:
        top = _schedules.open_group(batch, self.open_age)
        population = self._column("population", grid) if batch.kind == "mx" else None
        close = partial(self._close, grid)
        if self.kind == "counts":
            assert population is not None
            return _schedules.from_counts(batch, batch.values, population, top, tell, close)
        if population is not None and not np.isnan(population).all():
            joining = top < grid.age.size - 1 or (batch.values[:, -1] == 0).any()
            if self.interval is not None or (joining and self.closure is None):
                _schedules.check_rates(batch, grid.age.size)
                tell("deaths are taken as mx times population", np.arange(len(population)))
                deaths = batch.values * population
                return _schedules.from_counts(batch, deaths, population, top, tell, close)
        if self.interval is not None:
            raise InputError(
                f"{self.groups.source}an interval needs the counts behind the table: deaths and "
                "population, or mx and population"
            )
        if self.kind == "mx":
            return _schedules.from_rates(batch, top, tell, close)
        if self.ending.extend:
            raise InputError(
                f"{self.groups.source}extend and open_growth work on counts or mx, and these data "
                f"give {self.kind}. The option closure sets the open group"
            )
        if self.formula != "linear":
            raise InputError(
                f"{self.groups.source}the option formula turns mx into qx, and these data give "
                f"{self.kind}. The option ax says how deaths fall within each group"
            )
        return _schedules.from_survival(batch, top, self._stated_expectancy(grid), tell)

    def _close(self, grid: Grid, rows: Ints, batch: _Batch, exposure: Floats | None) -> Floats:
        """Build tables from rates with the chosen ending, and have their open groups reviewed."""
        if batch.closure is not None:
            return _build(batch)
        if exposure is None and (people := self._column("population", grid)) is not None:
            whole = batch.age.size == grid.age.size and (people[rows] > 0).all()
            exposure = people[rows] if whole else None
        try:
            years = self.ending.expectancy(batch.age, batch.values, exposure)
        except InputError as error:
            raise InputError(f"{batch.where(0)}{error}") from None
        columns = _build(replace(batch, closure=years))
        if self.review is not None and (self.ending.extend or self._has_observed_open_rate(grid)):
            self.review.add(
                self.ending,
                LifeTable(batch.age, widths(batch.age), *columns),
                batch.values,
                exposure,
                self.groups.source,
                lambda row: self.groups.name(grid.tables[rows[row]]),
            )
        return columns

    def _has_observed_open_rate(self, grid: Grid) -> bool:
        """A finished table's last rate is 1 / ex, and a closed last group has its own notice."""
        finished = self.kind == "mx" and any(name in self.groups.frame for name in ("ex", "Tx"))
        n = self._column("n", grid)
        return not finished and (n is None or not np.isfinite(n[:, -1]).all())

    def _stated_expectancy(self, grid: Grid) -> tuple[str, Floats] | None:
        """Return a column that gives every table's ex in the open group, and that ex."""
        lx = self._column("lx", grid)
        for name in ("ex", "ax", "mx", "Tx", "Lx"):
            if (column := self._column(name, grid)) is None:
                continue
            with np.errstate(all="ignore"):
                e = 1 / column[:, -1] if name == "mx" else column[:, -1]
                if name in ("Tx", "Lx"):
                    e = e / (np.nan if lx is None else lx[:, -1])
            extinct = False if lx is None else lx[:, -1] == 0
            if (((e > 0) & (e < np.inf)) | extinct).all():
                return name, e
        return None
