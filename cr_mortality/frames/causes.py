"""Life tables by cause of death, and without each cause, for every table of a frame."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from numbers import Real
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._builder import Builder
from cr_mortality.frames._cause_arrays import METHODS, CauseArrays, Population, review_gains
from cr_mortality.frames._cause_columns import find_causes, tables_by_cause
from cr_mortality.frames._ending import Ending
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._notices import merged_notices
from cr_mortality.frames._tables import By, Tables
from cr_mortality.frames.cause_bootstrap import CauseBootstrap
from cr_mortality.frames.cause_table import for_each, mark_ill_defined
from cr_mortality.frames.cause_totals import is_residual
from cr_mortality.i18n import Message, either
from cr_mortality.methods._ax import AX_RULES
from cr_mortality.methods.ages import Floats, Ints, regroup
from cr_mortality.methods.causes import OPEN_GROUPS, prorate_causes
from cr_mortality.methods.life_table import COLUMNS
from cr_mortality.methods.rules import CLOSURES

T = TypeVar("T")

_VAGUE = re.compile(r"ill.?def|mal.?def|unknown(?! behavio)|desconocid|ignorad", re.IGNORECASE)


def cause_deleted(
    frame: pd.DataFrame,
    method: str = "chiang",
    *,
    by: By = None,
    removed: float = 1.0,
    open_group: str = "constant",
    ill_defined: str | Sequence[Hashable] = (),
    ax: str = "un",
    closure: str | None = None,
    extend: str | None = None,
    open_growth: float | None = None,
    errors: str = "raise",
) -> pd.DataFrame:
    """Return the life table that is left when each cause of death is taken away in turn.

    Causes are taken to be independent, and their gains cannot be added up. `delete_cause` in
    `cr_mortality.methods.causes` has the formulas.

    Parameters
    ----------
    frame
        `age`, `population` (person-years) and a column of deaths for each cause, as from
        `read_table(FILE, other="values")`; or else the columns `cause` and `deaths`. The causes
        must cover every death once. A column such as `deaths` or `total`, or one that is nearly
        the sum of the rest, is not a cause: what the others leave of it is "other causes".
    method
        "chiang", or "actuarial" for that of Pérez Astorga (1974).
    by
        Further columns that tell tables apart. A column of numbers is otherwise a cause.
    removed
        The fraction of each cause that is taken away.
    open_group
        "gompertz" lets mortality go on rising inside the open group. "constant" is the
        textbook's rule, which overstates the gain: a notice gives both if they are 0.2 years apart.
    ill_defined
        Causes to spread over the others, age by age.
    ax
        The rule for ax, as in `life_tables`.
    closure
        "corona", "ortega" or "log" for the open group, in place of 1 / mx. Under "actuarial" it
        closes the new tables too, so the cause still acts in that group.
    extend, open_growth
        For a low open age, as in `life_tables`.
    errors
        "skip" leaves out a table that cannot be built, with a notice.

    Returns
    -------
    pandas.DataFrame
        The keys, `cause`, the columns of `life_tables`, and `gain`: the years added to ex.

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> causes = read_table("data-raw/examples/deaths-by-cause.csv", other="values")
    >>> tables = cause_deleted(causes, open_group="gompertz")
    >>> tables.query("age == 0 and cause == 'cancer'")[["year", "ex", "gain"]].round(2)
         year     ex  gain
    19   1960  66.94  2.66
    114  1970  68.88  2.36
    """
    _check_choice("method", method, ("chiang", "actuarial", "published"))
    _check_deletion(removed, open_group)
    if method != "chiang" and closure not in (None, "rate") and open_group != "constant":
        raise InputError(Message("closure sets the open group, so leave out open_group"))

    def deleted(grid: Grid, batch: CauseArrays) -> Result:
        without = batch.without(method, removed, open_group)
        review_gains(grid, batch, method, removed, open_group)
        return grid.result(batch.columns(without))

    with merged_notices():
        mortality = DeathsByCause(
            frame,
            by,
            ill_defined=ill_defined,
            ax=ax,
            closure=closure,
            extend=extend,
            open_growth=open_growth,
            errors=errors,
        )
        return mortality.tables.stack(mortality.map(deleted), keys=["cause"])


def _check_deletion(removed: float, open_group: str = "constant") -> None:
    _check_choice("open_group", open_group, OPEN_GROUPS)
    if not (isinstance(removed, Real) and 0 <= float(removed) <= 1):
        raise InputError(
            Message(
                "removed must be a fraction of the cause from 0 to 1, not {value!r}", value=removed
            )
        )


def _check_choice(name: str, value: object, choices: Sequence[str]) -> None:
    if not (isinstance(value, str) and value in choices):
        raise InputError(
            Message(
                "{name} must be {choices}, not {value!r}",
                name=name,
                choices=either(choices),
                value=value,
            )
        )


class Batches:
    """Arrays that were made from a user's `tables`, batch by batch, to be found again by table.

    A grid may give several batches, since its tables may end in different open groups. A batch
    is a `CauseArrays`, or anything else that can `select` its rows.
    """

    def __init__(self, tables: Tables, made: Iterable[Iterable[tuple[Grid, Any]]]) -> None:
        self.tables = tables
        self.made: list[Any] = []
        self.batch_of, self.row_of = np.full((2, len(tables)), -1)
        for grid, batch in (part for parts in made for part in parts):
            self.batch_of[grid.index], self.row_of[grid.index] = len(self.made), range(len(grid))
            self.made.append(batch)

    def take(self, numbers: Ints) -> Any:
        """Return the tables with these `numbers`, which must be of one batch."""
        return self.made[self.batch_of[numbers[0]]].select(self.row_of[numbers])


class DeathsByCause:
    """The life tables by cause of a frame, and tidy results for them all.

    Parameters
    ----------
    frame, by, ill_defined, ax, closure, extend, open_growth, errors
        As in `cause_deleted`.
    infant_omission, later_omission
        Shares added to the deaths at age 0 and from age 1: one value, or one for each table.
    f0
        The years lived by infants who die: no value, one, or one for each table.
    function
        The caller's name, for messages.

    Attributes
    ----------
    causes
        The names of the causes.
    residual
        Those that only hold what is left over, such as "other".

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> frame = read_table("data-raw/examples/deaths-by-cause.csv", other="values")
    >>> mortality = DeathsByCause(frame, infant_omission=[0.2, 0.05])
    >>> mortality.life_tables().query("age == 0")["ex"].round(1).tolist()
    [63.2, 66.3]
    """

    def __init__(
        self,
        frame: pd.DataFrame | Tables,
        by: By = None,
        *,
        ill_defined: str | Sequence[Hashable] = (),
        infant_omission: Sequence[float] = (0.0,),
        later_omission: Sequence[float] = (0.0,),
        f0: Sequence[float] = (),
        ax: str = "un",
        closure: str | None = None,
        extend: str | None = None,
        open_growth: float | None = None,
        errors: str = "raise",
        function: str = "cause_deleted",
    ) -> None:
        self._ax, self._closure = ax, "rate" if closure is None else closure
        _check_choice("ax", ax, AX_RULES)
        _check_choice("closure", self._closure, ("rate", *CLOSURES))
        self._ending = Ending.chosen(extend, open_growth, None if closure == "rate" else closure)
        given = frame if isinstance(frame, Tables) else tables_by_cause(frame, function, by, errors)
        self._columns = find_causes(given, function)
        self.tables = self._columns.tables

        found = self._columns.deaths.columns.rename("cause")
        self._vague = mark_ill_defined(
            found, [ill_defined] if isinstance(ill_defined, str) else list(ill_defined)
        )
        self.causes = found[~self._vague]
        unknown = [name for name in self.causes if _VAGUE.search(str(name))]
        self.residual = [name for name in self.causes if name in unknown or is_residual(name)]
        for name in unknown:
            self.tables.notify(
                Message(
                    "{name} is analysed as a cause. To prorate it, name it in ill_defined",
                    name=name,
                )
            )
        self._infant = self._for_each(infant_omission, "infant_omission")
        self._later = self._for_each(later_omission, "later_omission")
        self._f0 = self._for_each(f0, "f0") if len(f0) else None
        self.batches = Batches(self.tables, self.tables.map(lambda grid: list(self._build(grid))))
        self._point_out_codes()

    def _for_each(self, values: Sequence[float], name: str) -> Floats:
        if len(values) == 1:
            return np.full(len(self.tables), values[0])
        names = [self.tables.name(number) for number in range(len(self.tables))]
        return for_each(names, values, name).to_numpy(dtype=float)

    def _build(self, grid: Grid) -> Iterator[tuple[Grid, CauseArrays]]:
        deaths, population = self._columns.of(grid), grid.counts("population")
        all_causes = grid.holding({"deaths": deaths.sum(axis=1), "population": population})
        # This refuses impossible counts, and widens an open group in which nobody died.
        for built in Builder(ax={}, reviews=False).build(all_causes):
            age = built.table.age[:-1] if built.stops else built.table.age
            rows = pd.Index(grid.index).get_indexer(built.grid.index)
            counts = (regroup(grid.age, values[rows], age) for values in (deaths, population))
            with built.grid.naming():
                batch = self._batch(built.grid, age, grid.end if built.stops else None, *counts)
            yield built.grid, batch

    def _batch(
        self, grid: Grid, age: Ints, end: int | None, deaths: Floats, exposure: Floats
    ) -> CauseArrays:
        grid.refuse(
            age.size < 2,
            Message("a life table needs two or more age groups, with deaths in the last"),
        )
        grid.refuse(
            end is not None and (self._closure != "rate" or self._ending.extend is not None),
            Message("the data stop at age {end}, with no open group to close", end=end),
        )
        deaths = prorate_causes(deaths[:, ~self._vague], deaths[:, self._vague].sum(axis=1))
        batch = CauseArrays(
            age=age,
            causes=self.causes,
            deaths=deaths,
            mx=self._correction(grid, age) * deaths.sum(axis=1) / exposure,
            exposure=exposure,
            sex=grid.sex,
            f0=None if self._f0 is None else self._f0[grid.index],
            ax=self._ax,
            closure=self._closure,
            ending=self._ending,
            end=end,
        )
        table = batch.table  # built here, so that an error or a notice names the table
        if self._closure == "rate" and end is None:
            self._ending.review(grid, table, batch.mx, exposure)
        return batch

    def _correction(self, grid: Grid, age: Ints) -> Floats:
        """Return the factors that make up for unregistered deaths, as tables by ages."""
        infant, later = self._infant[grid.index], self._later[grid.index]
        if age[0] > 0:
            grid.notify(
                (infant != 0) & (infant != later),
                Message(
                    "the table starts at age {age}, so infant_omission has no effect", age=age[0]
                ),
            )
        elif age[1] > 1:
            grid.refuse(
                infant != later,
                Message(
                    "infant_omission must equal later_omission unless age 0 is a group of its own"
                ),
            )
            grid.notify(
                True,
                Message(
                    "infants are not a group of their own, so the first group's ax is only a "
                    "rough one"
                ),
            )
        return 1 + np.where(age == 0, infant[:, None], later[:, None])

    def _point_out_codes(self) -> None:
        """Give notice of a column that never changes with age, as the code of a place would not."""
        grids = self.tables.grids()
        if min(grid.age.size for grid in grids) < 5:
            return
        deaths = [self._columns.of(grid) for grid in grids]
        varies = np.any([np.ptp(counts, axis=2).any(axis=0) for counts in deaths], axis=0)
        used = np.any([counts.any(axis=(0, 2)) for counts in deaths], axis=0)
        for name in self._columns.deaths.columns[used & ~varies]:
            self.tables.notify(
                Message(
                    "{name} is the same at every age, like a code, but is counted as a cause of "
                    "death. If it is not one, remove it or name it with the option by",
                    name=name,
                )
            )

    def map(self, work: Callable[[Grid, CauseArrays], T], block: int | None = None) -> list[T]:
        """Return what `work` gives for each batch of tables, as `Tables.map` does for a grid."""

        def by_batch(grid: Grid) -> Iterator[T]:
            for _, part in grid.split(self.batches.batch_of[grid.index]):
                with part.naming():
                    result = work(part, self.batches.take(part.index))
                yield result

        results = self.tables.map(lambda grid: list(by_batch(grid)), block)
        return [result for some in results for result in some]

    @cached_property
    def _populations(self) -> dict[int, Population]:
        labels, batches = self.tables.labels, self.batches
        keys = labels.to_dict("records") if self.tables.keys else [{}]
        return {
            i: Population(i, keys[i], batches.made[batches.batch_of[i]], batches.row_of[i])
            for i in self.tables.kept.tolist()
        }

    @property
    def populations(self) -> list[Population]:
        """The tables that have not been left out, in order of first appearance."""
        return [self._populations[number] for number in self.tables.kept.tolist()]

    @property
    def ends(self) -> list[int]:
        """The ages at which any tables' data stop short of old age."""
        return sorted({one.batch.end for one in self.populations if one.batch.end is not None})

    @property
    def has_several_series(self) -> bool:
        """Whether the tables differ by more than their year."""
        labels = self.tables.labels.take(self.tables.kept).drop(columns="year", errors="ignore")
        return not labels.empty and len(labels.drop_duplicates()) > 1

    def life_tables(self) -> pd.DataFrame:
        """Return the life tables of all causes together."""

        def rows(grid: Grid, batch: CauseArrays) -> Result:
            return grid.result({name: getattr(batch.table, name) for name in COLUMNS})

        return self.tables.stack(self.map(rows))

    def by_cause(self) -> pd.DataFrame:
        """Return each cause's deaths, share, dx, qx and lifetime_risk at each age."""
        results = self.map(lambda grid, batch: grid.result(batch.by_cause()))
        return self.tables.stack(results, keys=["cause"])

    def deleted(self, removed: float = 1.0) -> pd.DataFrame:
        """Return the life table without each `cause`, by each `method` and the textbook's rule."""
        _check_deletion(removed)

        def by_method(grid: Grid, batch: CauseArrays) -> list[Result]:
            return [
                grid.result(batch.columns(batch.without(method, removed)) | {"method": method})
                for method in METHODS
            ]

        tables = self.tables.stack(self.map(by_method), keys=["cause", "method"])
        return tables[[*tables.attrs["keys"], *COLUMNS]]

    def bootstrap(
        self,
        draws: int,
        seed: int,
        years: int = 1,
        removed: float = 1.0,
        open_group: str = "constant",
    ) -> CauseBootstrap:
        """Redraw every table's deaths, which are a mean of `years` years.

        `open_group` is the rule by which the gains are reviewed, and the causes ranked.
        """
        _check_deletion(removed, open_group)
        return CauseBootstrap(self, draws, seed, years, removed, open_group)
