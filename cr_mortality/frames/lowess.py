"""Life tables by single age from Gompertz's law and lowess, as in the tables of 2005-2010."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._builder import Builder
from cr_mortality.frames._graduation_choices import (
    BLOCK,
    FEWEST_AGES,
    Choices,
    check_annuity,
    columns_of,
    measures,
    quoted_ages,
)
from cr_mortality.frames._grid import Grid
from cr_mortality.frames._lowess_curves import Curves
from cr_mortality.frames._tables import By, Tables
from cr_mortality.i18n import Message, joined
from cr_mortality.methods._rows import at_age
from cr_mortality.methods.ages import Ints
from cr_mortality.methods.life_table import RADIX
from cr_mortality.methods.uncertainty import percentile_interval

T = TypeVar("T")
Columns = dict[str, Any]  # as `Grid.result` takes them


class Graduation:
    """The tables of `frame` graduated by lowess, with each step and the checks on the result.

    `graduate` returns the life tables alone. Every method here returns a tidy frame with the keys.
    Its annuities start at `annuity_age`, with `interest` and `payments` as in `annuity`, and make
    no payment after the table's last age.

    Source: Rosero Bixby (2012), Tablas de vida de Costa Rica 2005-2010.

    Parameters
    ----------
    frame, by, errors
        As for `graduate`.
    choices
        Its other options.
    alike
        Have the law take over at the same age in every table, so that they can be compared. They
        must then start at the same age. By default each table is treated by itself.

    Attributes
    ----------
    first_age
        The youngest age of any table.
    gompertz_from
        The youngest age at which the law takes over in any table.

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> graduated = Graduation(read_table("data-raw/examples/single-ages.csv"), Choices())
    >>> graduated.summary(annuity_age=65, interest=0.04).round(2)
          sex     e0    e60  annuity
    0  female  81.69  24.98    13.97
    1    male  76.57  22.03    12.71
    """

    def __init__(
        self,
        frame: pd.DataFrame,
        choices: Choices,
        by: By = None,
        *,
        alike: bool = False,
        errors: str = "raise",
    ) -> None:
        needs = ["deaths", "population"]
        self._tables = Tables(frame, "graduate", needs=needs, by=by, errors=errors)
        self._choices, self._alike, self._errors = choices, alike, errors
        # A table that is left out must not set the ages of the others, so try each alone first.
        self._law_from = choices.gompertz_from
        self._each(Curves.refuse_unfit)
        self.first_age = min(int(grid.age[0]) for grid in self._tables.grids())
        self.gompertz_from = min(self._each(lambda curves: curves.law_from))
        if alike:
            self._law_from = self.gompertz_from
        self._each(self._review)

    def _review(self, curves: Curves) -> None:
        grid, joint = curves.grid, curves.law_from
        ages = {"last": joint - 1, "age": joint}
        moved = Message("the single ages end at {last}, so gompertz_from is {age}", **ages)
        if self._alike:
            later = Message(
                "the other groups start at age {age}; run this one by itself", age=self.first_age
            )
            grid.refuse(grid.age[0] > self.first_age, at_age(grid.age[0], later))
            curves.refuse_unfit()
            moved = Message(
                "the single ages end at {last}, so gompertz_from is {age} for every table", **ages
            )
        if joint < self._choices.gompertz_from:
            grid.notify(curves.ends == joint, moved)
        curves.point_out_biases()

    def _each(self, work: Callable[[Curves], T], block: int = BLOCK) -> list[T]:
        """Return what `work` gives for each set of tables that can be graduated together."""

        def on_grid(grid: Grid) -> list[T]:
            results = []
            for curves in Curves.of(grid, self._choices, self._law_from):
                with curves.grid.naming():
                    results.append(work(curves))
            return results

        return [result for results in self._tables.map(on_grid, block) for result in results]

    def _frame(self, columns: Callable[[Curves], Columns], block: int = BLOCK) -> pd.DataFrame:
        results = self._each(lambda curves: curves.grid.result(columns(curves)), block)
        return self._tables.stack(results)

    def life_tables(self) -> pd.DataFrame:
        """Return the graduated life tables, with the columns of `cr_mortality.life_tables`."""
        return self._frame(lambda curves: columns_of(curves.table))

    def rates(self) -> pd.DataFrame:
        """Return the rates by `age` at each step: observed, gompertz, unsmoothed and adjusted."""
        return self._frame(
            lambda curves: {
                "age": curves.age,
                "observed": curves.observed,
                "gompertz": curves.law.rates(curves.age),
                "unsmoothed": curves.unsmoothed(curves.law),
                "adjusted": curves.table.mx,
            }
        )

    def coefficients(self) -> pd.DataFrame:
        """Return Gompertz's line, its standard errors, and the years in which mortality doubles."""

        def line(curves: Curves) -> Columns:
            law = curves.law
            names = ("intercept", "slope", "intercept_se", "slope_se")
            found = {name: getattr(law, name)[:, None] for name in names}
            doubling = np.log(2) / found["slope"]
            return {"intercept_age": law.origin, **found, "doubling_years": doubling}

        return self._frame(line)

    def deaths_kept(self) -> pd.DataFrame:
        """Return the observed deaths over those that the rates imply, which should be near 1."""
        return self._frame(
            lambda curves: {
                Message("before the law takes over"): curves.deaths_kept(curves.law_from)[:, None],
                Message("at all ages"): curves.deaths_kept(np.inf)[:, None],
            }
        )

    def summary(self, annuity_age: int, interest: float, payments: int = 1) -> pd.DataFrame:
        """Return life expectancy at the first age and at 60 (`e0`, `e60`), and the `annuity`."""
        terms, last_age = (annuity_age, interest, payments), self._choices.last_age
        check_annuity(self._tables, last_age, *terms)
        cut_short = Message(
            "the annuity stops at {age}, when over 0.1% live. Raise last_age", age=last_age
        )

        def row(curves: Curves) -> Columns:
            curves.grid.notify(curves.table.lx[:, -1] > RADIX / 1000, cut_short)
            return {name: value[:, None] for name, value in measures(curves.table, *terms).items()}

        return self._frame(row)

    def tail_ages(self, kannisto_from: int) -> dict[str, int]:
        """Return the first age that each tail, or law of old age, is fitted to.

        `gompertz` is the main tables' law. `gompertz-oldest` and `kannisto` start at
        `kannisto_from`, or sooner if some table would have too few ages with deaths.
        """

        def latest_start(curves: Curves) -> Ints:
            usable = curves.fitted_ages(0) & (curves.deaths > 0)
            from_here_on = usable[:, ::-1].cumsum(axis=1)[:, ::-1]
            return np.where(from_here_on >= FEWEST_AGES, curves.age, 0).max(axis=1)

        oldest = int(min(kannisto_from, np.concatenate(self._each(latest_start)).min()))
        moved = Message(
            "a law needs deaths at {n} ages, so kannisto_from is {age} for every table, not "
            "{asked}",
            n=FEWEST_AGES,
            age=oldest,
            asked=kannisto_from,
        )
        self._each(lambda curves: curves.grid.notify(latest_start(curves) < kannisto_from, moved))
        firsts = {"gompertz": self._choices.fit_from, "gompertz-oldest": oldest, "kannisto": oldest}
        return {tail: max(age, self.first_age) for tail, age in firsts.items()}

    def tail_rates(self, tail: str, first: int) -> pd.DataFrame:
        """Return `mx` at every `age` by the law `tail`, fitted from the age `first`."""
        return self._frame(
            lambda curves: {"age": curves.age, "mx": curves.fit(tail, first).rates(curves.age)}
        )

    def tail_tables(self, tail: str, first: int) -> pd.DataFrame:
        """Return the life tables with that law at the oldest ages."""
        return self._frame(lambda curves: columns_of(curves.table_with(curves.fit(tail, first))))

    def tail_effects(
        self, tails: Mapping[str, int], annuity_age: int, interest: float, payments: int = 1
    ) -> pd.DataFrame:
        """Return the `summary` under each `tail` of `tail_ages`.

        `annuity_change` is in per cent of the main table's annuity; `l100` is the survivors to 100.
        """
        terms = annuity_age, interest, payments
        check_annuity(self._tables, self._choices.last_age, *terms)

        def effects(curves: Curves) -> Columns:
            price, by_tail = measures(curves.table, *terms)["annuity"], []
            for tail, first in tails.items():
                table = curves.table_with(curves.fit(tail, first))
                found = measures(table, *terms)
                found["annuity_change"] = 100 * (found["annuity"] / price - 1)
                by_tail.append(found | {"l100": table.lx[:, 100 - curves.age[0]]})
            columns = {name: np.column_stack([one[name] for one in by_tail]) for name in by_tail[0]}
            return {"tail": list(tails), **columns}

        return self._frame(effects)

    def intervals(
        self,
        annuity_age: int,
        interest: float,
        payments: int = 1,
        *,
        level: float,
        draws: int,
        seed: int,
    ) -> pd.DataFrame:
        """Return each `measure` of the `summary`, with `estimate`, `lower`, `upper` and `bias`.

        Deaths are redrawn as Poisson counts `draws` times, and the whole method repeated. The
        limits are the basic bootstrap's at `level`, since percentile limits would double the
        smoother's bias. The tables take their draws in turn from one stream, set by `seed`.
        """
        terms = annuity_age, interest, payments
        check_annuity(self._tables, self._choices.last_age, *terms)
        rng = np.random.RandomState(np.random.PCG64(seed))  # the same draws in every NumPy

        def limits(curves: Curves) -> Columns:
            found = measures(curves.table, *terms)
            try:
                redrawn = measures(curves.redrawn(rng, draws).table, *terms)
            except InputError:
                raise InputError(
                    Message("too few deaths to bootstrap. Pool years or areas, or set draws to 0")
                ) from None
            estimate = np.concatenate([*found.values()])
            errors = np.column_stack([*redrawn.values()]) - estimate
            least, most = percentile_interval(errors, level)
            return {
                "measure": list(found),
                "estimate": estimate,
                "lower": estimate - most,
                "upper": estimate - least,
                "bias": errors.mean(axis=0),
            }

        return self._frame(limits, block=1)

    def raw_intervals(self, level: float) -> pd.DataFrame:
        """Return `ex` at the first age and at 60 from the raw rates, with Chiang's limits."""

        def given(grid: Grid) -> Columns:
            return {"age": grid.age, "deaths": grid["deaths"], "population": grid["population"]}

        keys, counts = self._tables.keys, self._frame(lambda curves: given(curves.grid))
        tables = Tables(counts, "graduate", by=keys, errors=self._errors)
        if tables.skips:  # a table is then left out of this check alone, as its notice must say
            tables.source = joined([tables.source, Message("Chiang's intervals on the raw rates")])
        raw = tables.stack(tables.map(Builder(interval=level, reviews=False).results))
        quoted = raw[raw["age"].isin(quoted_ages(self.first_age))]
        return quoted[[*keys, "age", "ex", "ex_lower", "ex_upper"]].reset_index(drop=True)
