"""What copies of the template delete-causes from release 0819dc1 use, and nothing else does."""

from collections.abc import Callable, Sequence
from functools import cached_property
from types import SimpleNamespace
from typing import Any

import pandas as pd

from cr_mortality.frames import _cause_arrays, causes
from cr_mortality.frames._tables import By
from cr_mortality.frames.cause_bootstrap import CauseBootstrap
from cr_mortality.frames.cause_table import CauseTable


class Population(_cause_arrays.Population):
    """A table whose keys are also `group.keys`, and which has a `CauseTable`."""

    @property
    def group(self) -> SimpleNamespace:
        """What holds the keys."""
        return SimpleNamespace(keys=self.keys)

    @property
    def exposure(self) -> pd.Series:
        """Person-years by age."""
        return pd.Series(self.table.exposure, index=self.mx.index)

    @cached_property
    def table(self) -> CauseTable:
        """The life table by cause."""
        one = self.batch.select(self.row)
        f0 = None if one.f0 is None else float(one.f0)
        options = one.ax, f0, one.closure, str(one.sex), one.ending, one.exposure, one.end
        table = CauseTable(self.by_cause("deaths"), self.mx, *options)
        with _cause_arrays.no_notices():  # its batch has given them
            _ = table.table
        return table


class Bootstrap(CauseBootstrap):
    """A bootstrap whose drawn life expectancies are also `draws[population].ex`."""

    @cached_property
    def draws(self) -> dict[_cause_arrays.Population, SimpleNamespace]:
        """Each table's draws."""
        tables = self.mortality.populations
        return {one: SimpleNamespace(ex=pd.Series(self.ex[one.number])) for one in tables}


class DeathsByCause(causes.DeathsByCause):
    """The released class. It gives its own notices, whatever `review` is."""

    def __init__(
        self,
        frame: pd.DataFrame,
        by: By = None,
        *,
        ill_defined: Any = (),
        infant_omission: Sequence[float] = (0.0,),
        later_omission: Sequence[float] = (0.0,),
        f0: Sequence[float] = (),
        ax: str = "un",
        closure: str | None = None,
        extend: str | None = None,
        open_growth: float | None = None,
        function: str = "cause_deleted",
        review: object = None,
    ) -> None:
        super().__init__(
            frame,
            by,
            ill_defined=ill_defined,
            infant_omission=infant_omission,
            later_omission=later_omission,
            f0=f0,
            ax=ax,
            closure=closure,
            extend=extend,
            open_growth=open_growth,
            function=function,
        )
        self._populations = {i: Population(**vars(one)) for i, one in self._populations.items()}

    def bootstrap(  # type: ignore[override]
        self, draws: int, seed: int, years: int = 1, removed: float = 1.0
    ) -> Bootstrap:
        """Redraw every table's deaths, and rank the causes by the textbook's rule."""
        return Bootstrap(self, draws, seed, years, removed, "constant")

    def stack(
        self, result: Callable[[_cause_arrays.Population], pd.DataFrame], keys: Sequence[str] = ()
    ) -> pd.DataFrame:
        """Return every table's `result` behind its keys."""
        parts = [pd.DataFrame(one.keys | dict(result(one).items())) for one in self.populations]
        stacked = pd.concat(parts, ignore_index=True)
        stacked.attrs = {"keys": [*self.tables.keys, *keys], "source": self.tables.source}
        return stacked


def name_populations(page: object, populations: object) -> None:
    """Do nothing: a table's label is now translated wherever it is shown."""
