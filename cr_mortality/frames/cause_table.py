"""Life tables by cause of death: as arrays for many populations, and as frames for one."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._ending import BY_RATE, Ending
from cr_mortality.i18n import Message, first_few, joined
from cr_mortality.methods._rows import listener, notify_rows
from cr_mortality.methods.ages import Floats, Ints, regroup
from cr_mortality.methods.causes import (
    GOMPERTZ_SLOPE,
    _closed_groups_without,
    _left_in_open_group,
    cause_shares,
    delete_cause,
    gompertz_expectancy,
    lifetime_risk,
    prorate_causes,
)
from cr_mortality.methods.life_table import COLUMNS, ClosureRule, LifeTable, from_mx
from cr_mortality.methods.uncertainty import percentile_interval

# As the result files name them. "published" is the study's actuarial method.
METHODS = ("published", "chiang")
# "gompertz" is Chiang's method with mortality that goes on rising in the open group.
GAINS = (*METHODS, "gompertz")
_OLDEST_CREDIBLE = 110  # mean age at death in the open group


@dataclass(frozen=True, eq=False)
class CauseTables:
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

    def select(self, rows: Ints | int) -> "CauseTables":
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

    @cached_property
    def _open_table(self) -> LifeTable:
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
        method = "actuarial" if method == "published" else method
        shares = self.shares
        closure: ClosureRule = self._named_closure if method == "actuarial" else None
        if self.end is not None:
            shares, closure, open_group = _with_token(shares), 1.0, "constant"
        table = delete_cause(
            for_every_cause(self._open_table),
            shares,
            removed=removed,
            method=method,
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
        """Return the years that deleting each cause adds at the first age, with no new tables.

        The first is by the textbook's rule, and the others by a Gompertz tail with each slope.
        """
        ex = self.table.ex[..., :1]
        if method != "chiang" and self._named_closure:  # which sets the open group instead
            return [self.without(method, removed).ex[..., 0] - ex] * (1 + len(slopes))
        table = for_every_cause(self._open_table)
        s = removed * (self.shares if self.end is None else _with_token(self.shares))
        q, a = _closed_groups_without(table, s, "actuarial" if method == "published" else method)
        survivors = np.cumprod(1 - q, axis=-1)
        # Those who survive a group live n years in it, and those who die there live a.
        closed = (survivors * (table.n[:-1] + a * q / (1 - q))).sum(axis=-1)
        e, left = table.ex[..., -1], _left_in_open_group(s)
        tails = [e / left, *(gompertz_expectancy(e, left, slope) for slope in slopes)]
        reach = survivors[..., -1] if self.end is None else 0
        return [closed + reach * tail - ex for tail in tails]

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

    def regrouped(self, age: Ints) -> "CauseTables":
        """Return the tables built anew on the wider groups `age`, from the corrected deaths."""
        assert self.exposure is not None
        deaths = regroup(self.age, self.shares * (self.mx * self.exposure)[..., None, :], age)
        exposure = regroup(self.age, self.exposure, age)
        mx = deaths.sum(axis=-2) / exposure
        return replace(self, age=age, deaths=deaths, mx=mx, exposure=exposure)


@contextmanager
def no_notices() -> Iterator[None]:
    """Drop what the formulas say about tables that are only built again, or drawn at random."""
    token = listener.set(lambda rows, message, detail: None)
    try:
        yield
    finally:
        listener.reset(token)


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


@dataclass(frozen=True)
class Draws:
    """A bootstrap's life expectancy `ex` at the first age, one a draw, and its gains' limits."""

    ex: pd.Series
    _causes: pd.Index
    _limits: Floats

    def gain_limits(self) -> pd.DataFrame:
        """Return `gain_lower` and `gain_upper`, the central 95%, for each method and cause."""
        rows = pd.MultiIndex.from_product([METHODS, self._causes], names=["method", "cause"])
        lower, upper = self._limits[:, : len(METHODS)].reshape(2, -1)
        return pd.DataFrame({"gain_lower": lower, "gain_upper": upper}, index=rows)


@dataclass(frozen=True, eq=False)
class CauseTable:
    """One population's life table by cause of death.

    Parameters
    ----------
    deaths
        Registered deaths, with the first age of each group down and the causes across.
    mx
        Deaths from all causes per person-year, after any correction.
    ax, closure, sex
        As in `from_mx`, but for the closure "rate", which is L = l / m.
    f0
        The years lived by infants who die, in place of `ax` at age 0.
    ending, exposure
        A correction of L = l / m for a low open age, and the person-years that it needs.
    end
        The age at which the last group closes, if it does. ex then counts the years before it.

    Examples
    --------
    >>> deaths = pd.DataFrame({"heart": [10, 50], "other": [10, 50]}, index=[60, 80])
    >>> table = CauseTable(deaths, mx=deaths.sum(axis="columns") / 1000)
    >>> table.deleted().query("age == 80")[["cause", "ex", "gain"]]
       cause    ex  gain
    1  heart  20.0  10.0
    3  other  20.0  10.0
    """

    deaths: pd.DataFrame
    mx: pd.Series
    ax: str = "un"
    f0: float | None = None
    closure: str = "rate"
    sex: str = "total"
    ending: Ending = BY_RATE
    exposure: Floats | None = None
    end: int | None = None

    @property
    def age(self) -> Ints:
        """The first age of each group."""
        return self.deaths.index.to_numpy()

    @property
    def causes(self) -> pd.Index:
        """The names of the causes."""
        return self.deaths.columns.rename("cause")

    @cached_property
    def arrays(self) -> CauseTables:
        """The same population as arrays, on which the work is done."""
        return CauseTables(
            age=self.age,
            causes=self.causes,
            deaths=self.deaths.to_numpy().T,
            mx=self.mx.to_numpy(),
            exposure=self.exposure,
            sex=np.asarray(self.sex),
            f0=None if self.f0 is None else np.asarray(self.f0),
            ax=self.ax,
            closure=self.closure,
            ending=self.ending,
            end=self.end,
        )

    @property
    def shares(self) -> Floats:
        """Each cause's share (rows) of the deaths at each age (columns)."""
        return self.arrays.shares

    @property
    def table(self) -> LifeTable:
        """The life table of all causes together."""
        return self.arrays.table

    def by_cause(self) -> pd.DataFrame:
        """Return each `cause`'s deaths, share, dx, qx and lifetime_risk at each `age`."""
        return long_frame(self.arrays.by_cause())

    def deleted(
        self, method: str = "chiang", removed: float = 1.0, open_group: str = "constant"
    ) -> pd.DataFrame:
        """Return the life table without each `cause`, and the `gain` in ex (years) at each age.

        The options are those of `cause_deleted`.
        """
        return long_frame(self.arrays.columns(self.arrays.without(method, removed, open_group)))

    def bootstrap(
        self, rng: np.random.RandomState, draws: int, years: int = 1, removed: float = 1.0
    ) -> Draws:
        """Redraw every count of deaths as Poisson, and delete each cause by both methods.

        The counts are a mean of `years` years. A draw with no deaths in the open group keeps the
        observed ones there.
        """
        ex, limits = self.arrays.bootstrap(rng, draws, years, removed)
        return Draws(pd.Series(ex), self.causes, limits)


def long_frame(columns: dict[str, np.ndarray]) -> pd.DataFrame:
    """Return arrays that broadcast together as a frame, with a row for each cell."""
    cells = np.broadcast_arrays(*columns.values())
    flat = {name: values.ravel() for name, values in zip(columns, cells, strict=True)}
    return pd.DataFrame(flat).infer_objects()


def for_each(tables: Sequence[Any], values: Sequence[float | None], name: str) -> pd.Series:
    """Return the setting `name` for each of `tables`, given one value for all or one for each.

    >>> for_each([1960, 1970], [0.1], "infant_omission").to_dict()
    {1960: 0.1, 1970: 0.1}
    """
    if len(values) not in (1, len(tables)):
        raise InputError(
            Message(
                "{name} needs one value, or one for each of the {count:,} tables ({tables}), but "
                "has {given:,}",
                name=name,
                count=len(tables),
                tables=joined([*tables[:6], "…" if len(tables) > 6 else ""], "; "),
                given=len(values),
            )
        )
    return pd.Series(list(values) * (len(tables) // len(values)), index=tables)


def spread_ill_defined(deaths: pd.DataFrame, ill_defined: Sequence[Hashable]) -> pd.DataFrame:
    """Return `deaths` with the causes `ill_defined` shared among the others, age by age.

    `deaths` has the ages down and the causes across.

    >>> deaths = pd.DataFrame({"heart": [30], "cancer": [10], "unknown": [8]})
    >>> spread_ill_defined(deaths, ["unknown"]).to_dict("list")
    {'heart': [36.0], 'cancer': [12.0]}
    """
    vague = mark_ill_defined(deaths.columns, ill_defined)
    counts = deaths.to_numpy().T
    spread = prorate_causes(counts[~vague], counts[vague].sum(axis=0))
    return pd.DataFrame(spread.T, index=deaths.index, columns=deaths.columns[~vague])


def mark_ill_defined(causes: pd.Index, ill_defined: Sequence[Hashable]) -> np.ndarray:
    """Return which of the `causes` are `ill_defined`, refusing a choice that cannot be used."""
    if not set(ill_defined) <= set(causes):
        raise InputError(Message("ill_defined must be among {causes}", causes=joined(causes)))
    vague = causes.isin(list(ill_defined))
    if np.count_nonzero(~vague) < 2:
        raise InputError(Message("ill_defined must leave two or more causes"))
    return vague
