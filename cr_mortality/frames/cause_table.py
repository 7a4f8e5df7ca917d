"""One population's life table by cause of death, from the labelled frames of a lesson."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._cause_arrays import METHODS, CauseArrays, long_frame
from cr_mortality.frames._ending import BY_RATE, Ending
from cr_mortality.i18n import Message, joined
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.causes import prorate_causes
from cr_mortality.methods.life_table import LifeTable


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
    def arrays(self) -> CauseArrays:
        """The same population as arrays, on which the work is done."""
        return CauseArrays(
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

    def deleted(self, method: str = "chiang", removed: float = 1.0) -> pd.DataFrame:
        """Return the life table without each `cause`, and the `gain` in ex (years) at each age.

        The options are those of `cause_deleted`, and the open group follows the textbook's rule.
        """
        return long_frame(self.arrays.columns(self.arrays.without(method, removed)))

    def bootstrap(
        self, rng: np.random.RandomState, draws: int, years: int = 1, removed: float = 1.0
    ) -> Draws:
        """Redraw every count of deaths as Poisson, and delete each cause by both methods.

        The counts are a mean of `years` years. A draw with no deaths in the open group keeps the
        observed ones there.
        """
        ex, limits = self.arrays.bootstrap(rng, draws, years, removed)
        return Draws(pd.Series(ex), self.causes, limits)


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
