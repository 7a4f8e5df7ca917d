"""Life tables by cause of death as arrays, for populations that share their age groups.

`DeathsByCause` makes them from a user's frame, and `CauseTable` from a lesson's one population.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._ending import Ending
from cr_mortality.frames._grid import Grid
from cr_mortality.frames.cause_totals import is_residual
from cr_mortality.i18n import Message, first_few, joined
from cr_mortality.methods._rows import listener, notify_rows
from cr_mortality.methods.ages import Floats, Ints, regroup
from cr_mortality.methods.causes import _first_gains, cause_shares, delete_cause, lifetime_risk
from cr_mortality.methods.graduation import GOMPERTZ_SLOPE
from cr_mortality.methods.life_table import COLUMNS, ClosureRule, LifeTable, from_mx
from cr_mortality.methods.uncertainty import percentile_interval

# As the result files name them. "published" is the study's actuarial method.
METHODS = ("published", "chiang")
# "gompertz" is Chiang's method with mortality that goes on rising in the open group.
GAINS = (*METHODS, "gompertz")
MATERIAL = 0.2  # years between the gains by the two rules for the open group
_USUAL_SLOPES = (0.08, 0.12)  # of Gompertz's law
_UNSETTLED = 0.12  # part of a gain that may lie between those slopes, or else a year
_OLDEST_CREDIBLE = 110  # mean age at death in the open group
_SEXES = {"male": Message("male"), "female": Message("female")}


@dataclass(frozen=True, eq=False)
class CauseArrays:
    """The life tables of the death rates `mx`, whose causes are those of the registered `deaths`.

    `deaths` is populations by causes by ages, and `mx` and `exposure` are populations by ages.
    A single population may lack the first axis. `CauseTable` describes the options.
    """

    age: Ints
    causes: pd.Index
    deaths: Floats
    mx: Floats
    exposure: Floats | None
    sex: np.ndarray
    f0: Floats | None
    ax: str
    closure: str
    ending: Ending
    end: int | None

    def select(self, rows: Ints | int) -> "CauseArrays":
        """Return some of the populations, or one."""
        if np.array_equal(rows, np.arange(len(self.mx))):
            return self
        arrays = {name: getattr(self, name) for name in ("deaths", "mx", "exposure", "sex", "f0")}
        return replace(self, **{name: a[rows] for name, a in arrays.items() if a is not None})

    @cached_property
    def shares(self) -> Floats:
        """Each cause's share of the deaths at each age."""
        return cause_shares(self.deaths)

    @cached_property
    def table(self) -> LifeTable:
        """The life tables of all causes together."""
        return self._as_reported(self._open_table)

    @property
    def _open_shares(self) -> Floats:
        return self.shares if self.end is None else _with_token(self.shares)

    @cached_property
    def _open_table(self) -> LifeTable:
        """The tables with an open group: a token one, if the data stop at `end`."""
        age, mx = self.age, self.mx
        closure: ClosureRule = 1.0  # of a token open group, which is taken off again
        if self.end is None:
            closure = self._named_closure or self.ending.expectancy(age, mx, self.exposure)
        else:
            age, mx = np.append(age, self.end), _with_token(mx)
        table = from_mx(age, mx, ax=self.ax, closure=closure, sex=self.sex)
        if self.f0 is None:
            return table
        if list(self.age[:2]) != [0, 1]:
            raise InputError(Message("f0 needs age 0 as a group of its own"))
        years_lived = np.where(age == 0, self.f0[..., None], table.ax)
        return from_mx(age, mx, ax=years_lived, closure=closure)

    def _as_reported(self, table: LifeTable) -> LifeTable:
        return table if self.end is None else _without_open_group(table)

    @property
    def _named_closure(self) -> str | None:
        return None if self.closure == "rate" else self.closure

    def by_cause(self) -> dict[str, np.ndarray]:
        """Return the columns cause, age, deaths, share, dx, qx and lifetime_risk."""
        table = for_every_cause(self.table)
        dx = self.shares * table.dx
        return {
            "cause": self.causes.to_numpy()[:, None],
            "age": self.age,
            "deaths": self.deaths,
            "share": self.shares,
            "dx": dx,
            "qx": dx / table.lx,
            "lifetime_risk": lifetime_risk(table, self.shares),
        }

    def without(self, method: str, removed: float, open_group: str = "constant") -> LifeTable:
        """Return the life table without each cause."""
        closure: ClosureRule = None if method == "chiang" else self._named_closure
        if self.end is not None:
            closure, open_group = 1.0, "constant"
        table = delete_cause(
            for_every_cause(self._open_table),
            self._open_shares,
            removed=removed,
            method=_formula(method),
            closure=closure,
            open_group=open_group,
        )
        if self.end is None and open_group == "constant":
            too_old = np.atleast_2d(self.age[-1] + table.ex[..., -1] > _OLDEST_CREDIBLE)
            notify_rows(
                too_old,
                Message(
                    "by the textbook's rule, those who reach the open group would live past {age} "
                    "on average without a cause. Such a gain says more about that rule than about "
                    "the cause. Use a higher open age, or pool more deaths",
                    age=_OLDEST_CREDIBLE,
                ),
                lambda row: joined([f"{self.age[-1]}+", first_few(self.causes[too_old[row]])]),
            )
        return self._as_reported(table)

    def columns(self, without: LifeTable) -> dict[str, np.ndarray]:
        """Return the columns cause, age, n to ex and gain of tables `without` each cause."""
        return {
            "cause": self.causes.to_numpy()[:, None],
            **{name: getattr(without, name) for name in COLUMNS},
            "gain": without.ex - self.table.ex[..., None, :],
        }

    def gains(
        self, method: str, removed: float, slopes: Sequence[float] = (GOMPERTZ_SLOPE,)
    ) -> list[Floats]:
        """Return the years that deleting each cause adds at the first age.

        The first is by the textbook's rule, and the others by a Gompertz tail with each slope.
        """
        if method != "chiang" and self._named_closure:  # which sets the open group instead
            gain = self.without(method, removed).ex[..., 0] - self.table.ex[..., :1]
            return [gain] * (1 + len(slopes))
        table, s = for_every_cause(self._open_table), removed * self._open_shares
        return _first_gains(table, s, _formula(method), slopes, to_the_end=self.end is None)

    def every_gain(self, removed: float) -> Floats:
        """Return the gains at the first age by each of `GAINS`, on an axis before the causes'."""
        gains = [*self.gains("published", removed, slopes=()), *self.gains("chiang", removed)]
        return np.stack(gains, axis=-2)

    def bootstrap(
        self, rng: np.random.RandomState, draws: int, years: int, removed: float
    ) -> tuple[Floats, Floats]:
        """Return a single population's draws of its first ex, and the 95% limits of its gains.

        The limits are lower and upper, by the methods `GAINS`, by cause.
        """
        new = rng.poisson(years * self.deaths, (draws, *self.deaths.shape)) / years
        nobody_died = (new[:, :, -1].sum(axis=1) == 0) & (self.end is None)
        new[nobody_died, :, -1] = self.deaths[:, -1]
        D = self.deaths.sum(axis=0)
        drawn = replace(self, deaths=new, mx=self.mx * (new.sum(axis=1) / np.where(D > 0, D, 1)))
        with no_notices():  # about single draws
            try:
                gains = drawn.every_gain(removed)
            except InputError as error:
                raise InputError(Message("in a bootstrap draw, {fault}", fault=error)) from None
        return drawn.table.e0, np.array(percentile_interval(gains))

    def regrouped(self, age: Ints) -> "CauseArrays":
        """Return the tables built anew on the wider groups `age`, from the corrected deaths."""
        assert self.exposure is not None
        deaths = regroup(self.age, self.shares * (self.mx * self.exposure)[..., None, :], age)
        exposure = regroup(self.age, self.exposure, age)
        mx = deaths.sum(axis=-2) / exposure
        return replace(self, age=age, deaths=deaths, mx=mx, exposure=exposure)


@dataclass(frozen=True, eq=False)
class Population:
    """One table of a `DeathsByCause`: its `number` there, its `keys`, and its row of a batch."""

    number: int
    keys: dict[str, Any]
    batch: CauseArrays
    row: int

    @property
    def label(self) -> Message:
        """The values of the keys: "1960, female"."""
        words = [_SEXES.get(v, str(v)) if key == "sex" else str(v) for key, v in self.keys.items()]
        return joined(words) or Message("whole population")

    @property
    def e0(self) -> float:
        """Life expectancy at the first age."""
        return float(self.batch.table.e0[self.row])

    @property
    def mx(self) -> pd.Series:
        """The death rates of all causes, by age."""
        return pd.Series(self.batch.mx[self.row], index=pd.Index(self.batch.age, name="age"))

    def by_cause(self, column: str) -> pd.DataFrame:
        """Return a `column` of `CauseArrays.by_cause`, with the ages down and the causes across."""
        values = self.batch.by_cause()[column][self.row]
        return pd.DataFrame(values.T, index=self.mx.index, columns=self.batch.causes)


def review_gains(
    grid: Grid, batch: CauseArrays, method: str, removed: float, open_group: str
) -> None:
    """Give notice of gains that owe much to what is supposed inside the open group."""
    if open_group == "constant":
        high, low = batch.gains(method, removed)
        limit: Floats | float = MATERIAL
        message = Message(
            "the textbook's rule holds mortality constant inside the open group, which overstates "
            'the gains. Prefer open_group="gompertz", under which it goes on rising'
        )
    else:
        _, high, low = batch.gains(method, removed, _USUAL_SLOPES)
        limit = np.maximum(1, _UNSETTLED * low)
        message = Message(
            "a gain depends on how fast mortality rises inside the open group, which the data do "
            "not show and no interval allows for. Use a higher open age if you can"
        )
    gap = np.where(high - low >= limit, high - low, 0)

    def gains(row: int, cause: int) -> Message:
        values = {"cause": batch.causes[cause], "high": high[row, cause], "low": low[row, cause]}
        if open_group == "constant":
            return Message("{cause} gains {high:.2f} years but {low:.2f} by Gompertz", **values)
        return Message("{cause} gains {low:.1f} to {high:.1f} years at the usual slopes", **values)

    def largest(row: int) -> Message:
        order = np.lexsort((-gap[row], [is_residual(cause) for cause in batch.causes]))
        return joined(gains(row, cause) for cause in order[gap[row, order] > 0][:2])

    grid.notify(gap > 0, message, largest, gap.max(axis=1))


def long_frame(columns: dict[str, np.ndarray]) -> pd.DataFrame:
    """Return arrays that broadcast together as a frame, with a row for each cell."""
    cells = np.broadcast_arrays(*columns.values())
    flat = {name: values.ravel() for name, values in zip(columns, cells, strict=True)}
    return pd.DataFrame(flat).infer_objects()


@contextmanager
def no_notices() -> Iterator[None]:
    """Drop what the formulas say about tables that are only built again, or drawn at random."""
    token = listener.set(lambda rows, message, detail: None)
    try:
        yield
    finally:
        listener.reset(token)


def _formula(method: str) -> str:
    """Return the name that `delete_cause` has for a method."""
    return "actuarial" if method == "published" else method


def for_every_cause(table: LifeTable) -> LifeTable:
    """Return life tables with an axis before age, so that they broadcast against the causes."""
    return replace(table, **{name: getattr(table, name)[..., None, :] for name in COLUMNS[2:]})


def _with_token(values: Floats) -> Floats:
    """Repeat the last age's value, for an open group that only marks where the data end."""
    return np.concatenate([values, values[..., -1:]], axis=-1)


def _without_open_group(table: LifeTable) -> LifeTable:
    """Return the closed groups, whose Tx and ex count only the years lived in them."""
    closed = {name: getattr(table, name)[..., :-1] for name in COLUMNS}
    T = np.cumsum(closed["Lx"][..., ::-1], axis=-1)[..., ::-1]
    return LifeTable(**closed | {"Tx": T, "ex": T / closed["lx"]})
