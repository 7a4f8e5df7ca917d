"""One population's life table by cause, from frames with the ages down and the causes across."""

import warnings
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, Notice, notify
from cr_mortality.frames._ending import BY_RATE, Ending
from cr_mortality.methods.ages import Floats, Ints, regroup
from cr_mortality.methods.causes import cause_shares, delete_cause, lifetime_risk, prorate_causes
from cr_mortality.methods.life_table import COLUMNS, ClosureRule, LifeTable, from_mx
from cr_mortality.methods.uncertainty import percentile_interval

# The result files call the study's own method "published".
METHODS = {"published": "actuarial", "chiang": "chiang"}
_OLDEST_CREDIBLE = 110  # mean age at death in the open group


def for_each(tables: Sequence[Any], values: Sequence[float | None], name: str) -> pd.Series:
    """Return the setting `name` for each of `tables`, given one value for all or one for each."""
    if len(values) not in (1, len(tables)):
        listed = "; ".join(map(str, tables))
        raise InputError(f"{name} needs one value, or one for each of: {listed}. Got {values}.")
    return pd.Series(list(values) * (len(tables) // len(values)), index=tables)


def spread_ill_defined(deaths: pd.DataFrame, ill_defined: Sequence[Hashable]) -> pd.DataFrame:
    """Return `deaths` with the causes `ill_defined` shared among the others, age by age."""
    if not set(ill_defined) <= set(deaths):
        raise InputError(f"ill_defined must be among {', '.join(map(str, deaths))}")
    defined = deaths.drop(columns=list(ill_defined))
    if len(defined.columns) < 2:
        raise InputError("ill_defined must leave two or more causes")
    vague = deaths.drop(columns=defined.columns).sum(axis="columns")
    spread = prorate_causes(defined.to_numpy().T, vague.to_numpy())
    return pd.DataFrame(spread.T, index=deaths.index, columns=defined.columns)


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
    """Each draw's life expectancy at the first age, and its `gains` by method and cause."""

    ex: pd.Series
    gains: pd.DataFrame

    def gain_limits(self) -> pd.DataFrame:
        """Return `gain_lower` and `gain_upper`, the central 95%, for each method and cause."""
        lower, upper = percentile_interval(self.gains.to_numpy())
        return pd.DataFrame({"gain_lower": lower, "gain_upper": upper}, index=self.gains.columns)


@dataclass(frozen=True, eq=False)
class CauseTable:
    """The life table of the death rates `mx`, whose causes are those of the registered `deaths`.

    `ax`, `closure` and `sex` are the engine's, but for the closure "rate", which is L = l / m.
    `f0`, the years lived by infants who die, overrides `ax` at age 0. `ending` may replace
    L = l / m, with the help of the person-years `exposure`. With an `end`, the last group is
    closed at that age, and ex counts only the years lived before it.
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
    def shares(self) -> Floats:
        """Each cause's share (rows) of the deaths at each age (columns)."""
        return cause_shares(self.deaths.to_numpy().T)

    @cached_property
    def table(self) -> LifeTable:
        """The life table of all causes together."""
        return self._as_reported(self._open_table)

    @cached_property
    def _open_table(self) -> LifeTable:
        return self._life_table(self.mx.to_numpy())

    def _as_reported(self, table: LifeTable) -> LifeTable:
        return table if self.end is None else _without_open_group(table)

    @property
    def _named_closure(self) -> str | None:
        return None if self.closure == "rate" else self.closure

    def _life_table(self, mx: Floats) -> LifeTable:
        age = self.age
        closure: ClosureRule = 1.0  # of a token open group, which is taken off again
        if self.end is None:
            closure = self._named_closure or self.ending.expectancy(age, mx, self.exposure)
        else:
            age, mx = np.append(age, self.end), _with_token(mx)
        table = from_mx(age, mx, ax=self.ax, closure=closure, sex=self.sex)
        if self.f0 is None:
            return table
        if list(self.age[:2]) != [0, 1]:
            raise InputError("f0 needs age 0 as a group of its own")
        years_lived = np.where(age == 0, self.f0, table.ax)
        return from_mx(age, mx, ax=years_lived, closure=closure)

    def _delete(self, table: LifeTable, shares: Floats, method: str, removed: float) -> LifeTable:
        method = METHODS.get(method, method)
        closure: ClosureRule = self._named_closure if method == "actuarial" else None
        if self.end is not None:
            shares, closure = _with_token(shares), 1.0
        without = delete_cause(table, shares, removed=removed, method=method, closure=closure)
        return self._as_reported(without)

    def tidy(self, **columns: Floats) -> pd.DataFrame:
        """Return arrays by age, or by cause and age, as a row for each `cause` and `age`."""
        rows = pd.MultiIndex.from_product([self.causes, self.age], names=["cause", "age"])
        flat = {name: np.broadcast_to(v, self.shares.shape).ravel() for name, v in columns.items()}
        return pd.DataFrame(flat, index=rows).reset_index()

    def by_cause(self) -> pd.DataFrame:
        """Return each cause's deaths, share, dx, qx and lifetime_risk at each age."""
        dx = self.shares * self.table.dx
        return self.tidy(
            deaths=self.deaths.to_numpy().T,
            share=self.shares,
            dx=dx,
            qx=dx / self.table.lx,
            lifetime_risk=lifetime_risk(self.table, self.shares),
        )

    def deleted(self, method: str = "chiang", removed: float = 1.0) -> pd.DataFrame:
        """Return the life table without each `cause`, and the `gain` in ex (years) at each age."""
        without = self._delete(self._open_table, self.shares, method, removed)
        for cause in self.causes[self.age[-1] + without.ex[:, -1] > _OLDEST_CREDIBLE]:
            notify(
                f"without {cause}, those who reach {self.age[-1]} would live past "
                f"{_OLDEST_CREDIBLE} on average. Such a gain says more about the open group than "
                "about the cause. Use a higher open age, or pool more deaths"
            )
        columns = {name: getattr(without, name) for name in COLUMNS[1:]}
        return self.tidy(**columns, gain=without.ex - self.table.ex)

    def bootstrap(
        self, rng: np.random.RandomState, draws: int, years: int = 1, removed: float = 1.0
    ) -> Draws:
        """Redraw every count of deaths as Poisson, and delete each cause by both methods.

        The counts are a mean of `years` years. A draw with no deaths in the open group keeps the
        observed ones there.
        """
        counts = self.deaths.to_numpy().T
        new = rng.poisson(years * counts, (draws, *counts.shape)) / years
        nobody_died = (new[:, :, -1].sum(axis=1) == 0) & (self.end is None)
        new[nobody_died, :, -1] = counts[:, -1]
        D, new_D = counts.sum(axis=0), new.sum(axis=1, keepdims=True)
        gains = {}
        with warnings.catch_warnings(action="ignore", category=Notice):  # about single draws
            try:
                tables = self._life_table(self.mx.to_numpy() * (new_D / np.where(D > 0, D, 1)))
                ex = self._as_reported(tables).e0
                for method in METHODS:
                    without = self._delete(tables, cause_shares(new), method, removed)
                    gains[method] = pd.DataFrame(without.e0 - ex, columns=self.causes)
            except InputError as error:
                raise InputError(f"in a bootstrap draw, {error}") from None
        return Draws(pd.Series(ex[:, 0]), pd.concat(gains, axis="columns", names=["method"]))

    def regrouped(self, age: Ints, population: pd.Series) -> "CauseTable":
        """Return the table built anew on the wider groups `age`, from the corrected deaths."""
        N = population.to_numpy()
        D = regroup(self.age, self.shares * self.mx.to_numpy() * N, age)
        exposure = regroup(self.age, N, age)
        deaths = pd.DataFrame(D.T, index=age, columns=self.causes)
        mx = pd.Series(D.sum(axis=0) / exposure, index=age)
        return replace(self, deaths=deaths, mx=mx, exposure=exposure)
