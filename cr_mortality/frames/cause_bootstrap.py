"""The gains from deleting each cause, with bootstrap intervals, for every table of a frame."""

from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from cr_mortality.frames._cause_arrays import (
    GAINS,
    METHODS,
    CauseArrays,
    Population,
    long_frame,
    review_gains,
)
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.methods.ages import Ints
from cr_mortality.methods.uncertainty import percentile_interval

if TYPE_CHECKING:
    from cr_mortality.frames.causes import DeathsByCause


class CauseBootstrap:
    """Results at the first age of every table of `mortality`, with their 95% intervals.

    `DeathsByCause.bootstrap` makes one. The methods are "published", "chiang", and "gompertz":
    Chiang's with a Gompertz tail. If any data stop short of old age, the tidy frames also have
    that age, as `end`.

    Attributes
    ----------
    ex
        The drawn life expectancies, as tables by draws.
    method
        The one that ranks the causes.
    """

    def __init__(
        self,
        mortality: "DeathsByCause",
        draws: int,
        seed: int,
        years: int,
        removed: float,
        open_group: str,
    ) -> None:
        self.mortality = mortality
        self.method = "chiang" if open_group == "constant" else "gompertz"
        self.ex = np.full((len(mortality.tables), draws), np.nan)
        # Each is tables by methods by causes.
        shape = (3, len(mortality.tables), len(GAINS), len(mortality.causes))
        self._gain, self._lower, self._upper = np.full(shape, np.nan)
        rng = np.random.RandomState(np.random.PCG64(seed))  # the same in every version of NumPy

        def estimate(grid: Grid, batch: CauseArrays) -> None:
            for method in METHODS:
                batch.without(method, removed)  # for their refusals and notices
            review_gains(grid, batch, "chiang", removed, open_group)
            self._gain[grid.index] = batch.every_gain(removed)

        def redraw(grid: Grid, batch: CauseArrays) -> None:
            (table,) = grid.index
            self.ex[table], limits = batch.select(0).bootstrap(rng, draws, years, removed)
            self._lower[table], self._upper[table] = limits

        mortality.map(estimate)
        mortality.map(redraw, block=1)  # so that one stream serves the tables in their order

    def _stack(
        self, columns: Callable[[Ints, CauseArrays], dict[str, Any]], keys: Sequence[str] = ()
    ) -> pd.DataFrame:
        some_stop = bool(self.mortality.ends)

        def rows(grid: Grid, batch: CauseArrays) -> Result:
            end = {"end": np.nan if batch.end is None else batch.end} if some_stop else {}
            return grid.result(columns(grid.index, batch) | end)

        return self.mortality.tables.stack(self.mortality.map(rows), keys)

    def life_expectancy(self) -> pd.DataFrame:
        """Return the keys, age, ex, ex_lower and ex_upper."""

        def columns(numbers: Ints, batch: CauseArrays) -> dict[str, Any]:
            lower, upper = percentile_interval(self.ex[numbers].T[..., None])
            first = {"age": batch.age[0], "ex": batch.table.ex[:, :1]}
            return first | {"ex_lower": lower, "ex_upper": upper}

        return self._stack(columns)

    def _gains(self, numbers: Ints | int, methods: Sequence[str]) -> dict[str, Any]:
        chosen = [GAINS.index(method) for method in methods]
        return {
            "cause": self.mortality.causes.to_numpy(),
            "method": np.array(methods)[:, None],
            "gain": self._gain[numbers][..., chosen, :],
            "gain_lower": self._lower[numbers][..., chosen, :],
            "gain_upper": self._upper[numbers][..., chosen, :],
        }

    def gains(self, methods: Sequence[str] = METHODS) -> pd.DataFrame:
        """Return the keys, cause, method, gain, gain_lower and gain_upper."""
        return self._stack(lambda numbers, _: self._gains(numbers, methods), ["cause", "method"])

    def gains_of(self, one: Population, methods: Sequence[str] = METHODS) -> pd.DataFrame:
        """Return one table's cause, method, gain, gain_lower and gain_upper."""
        return long_frame(self._gains(one.number, methods))

    @cached_property
    def _is_ranked(self) -> np.ndarray:
        """Which causes are ranked: not the residual ones, unless there are no others."""
        named = ~self.mortality.causes.isin(self.mortality.residual)
        return named if named.any() else ~named

    def ranked(self, one: Population) -> pd.DataFrame:
        """Return `gains_of` by the ranking `method`, the largest first, without residual causes."""
        gains = self.gains_of(one, [self.method])[self._is_ranked]
        return gains.sort_values("gain", ascending=False, kind="stable")

    def passed_over(self, one: Population) -> list[Hashable]:
        """Return the residual causes that gain more than the one `ranked` first."""
        gains = self.gains_of(one, [self.method])
        return list(gains.loc[gains["gain"] > self.ranked(one)["gain"].iloc[0], "cause"])

    def leaders(self) -> pd.Series:
        """Count the tables in which each cause is `ranked` first, the commonest first."""
        gains = self._gain[self.mortality.tables.kept, GAINS.index(self.method)]
        first = np.where(self._is_ranked, gains, -np.inf).argmax(axis=1)
        return pd.Series(self.mortality.causes[first]).value_counts()
