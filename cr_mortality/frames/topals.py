"""Life tables by single age for small populations and from age groups, by TOPALS."""

import warnings
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, Notice
from cr_mortality.frames import _names
from cr_mortality.frames._builder import TOO_FEW, too_few
from cr_mortality.frames._graduation_choices import (
    BLOCK,
    Choices,
    check_annuity,
    check_switch,
    columns_of,
    measures,
)
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._notices import merged_notices
from cr_mortality.frames._tables import By, Tables
from cr_mortality.frames._topals_standards import Counts, Standards, as_life_tables
from cr_mortality.i18n import Message
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.life_table import LifeTable
from cr_mortality.methods.topals import Topals

_FIRM_STANDARD = 1000  # deaths
_OLD_ENOUGH = 75  # for the closed groups to show how mortality rises in old age
_SELF_RELIANT = 1000  # deaths, with which the standard's shape no longer moves life expectancy
_MATERIAL = 0.25  # years of life expectancy
_BEYOND_CHANCE = NormalDist().inv_cdf(0.99)  # standard errors; chance passes it one time in 50
_NUDGE = 1e-5  # of an offset, to find how a result depends on it


@dataclass(frozen=True)
class _Fitted:
    """The tables of `grid`, a row each, from their `counts` to their life `table`."""

    grid: Grid
    choices: Choices
    counts: Counts
    standard: Floats
    fit: Topals
    table: LifeTable

    def nudged(self) -> LifeTable:
        """Return the tables with each offset in turn raised a little: knots by tables by ages."""
        raised = np.exp(_NUDGE * self.fit.basis.T)[:, None, self.table.age]
        mx = self.fit.mx[:, self.table.age] * raised
        return self.choices.table(self.table.age, mx, self.grid.sex)

    @cached_property
    def ex_slopes(self) -> Floats:
        """The derivatives of life expectancy by each offset: knots by tables by ages."""
        return (self.nudged().ex - self.table.ex) / _NUDGE

    def limits(self, values: Floats, slopes: Floats, z: float) -> tuple[Floats, Floats]:
        """Return the limits of positive `values` (tables by any), by the delta method."""
        by_table = slopes.swapaxes(0, 1)
        margin = z * np.sqrt((by_table * (self.fit.covariance @ by_table)).sum(axis=1))
        return np.maximum(values - margin, 0), values + margin


class TopalsGraduation:
    """The tables of `frame` fitted by TOPALS, with their rates and their intervals.

    `graduate` returns the life tables alone. Every method here returns a tidy frame with the keys.
    A table without deaths is in none of them, but its exposure counts in the default standard.

    Source: Carl Schmertmann's notes and R function, in the repository schmert/TOPALS.

    Parameters
    ----------
    frame, by, standard, correct_bias, errors
        As for `graduate`.
    choices
        Of these, TOPALS uses `a0`, `last_age` and `closing_years`.
    level
        That of the limits.

    Attributes
    ----------
    counted
        Whether the frame has deaths and exposure, without which there are no limits.

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> fitted = TopalsGraduation(read_table("data-raw/examples/census-deaths.csv"), Choices())
    >>> fitted.intervals(annuity_age=65, interest=0.04).head(3).round(2)
          sex  measure  estimate  lower  upper
    0  female       e0     65.96  65.43  66.49
    1  female      e60     19.15  18.68  19.61
    2  female  annuity     11.39  11.17  11.62
    """

    def __init__(
        self,
        frame: pd.DataFrame,
        choices: Choices,
        by: By = None,
        *,
        standard: pd.DataFrame | None = None,
        level: float = 0.95,
        correct_bias: bool = True,
        errors: str = "raise",
    ) -> None:
        if not (isinstance(level, float) and 0 < level < 1):
            raise InputError(
                Message(
                    "interval must be a level between 0 and 1, as 0.95; got {value!r}", value=level
                )
            )
        check_switch("correct_bias", correct_bias)
        self._choices, self._z = choices, NormalDist().inv_cdf((1 + level) / 2)
        columns = set(_names.standard(_names.as_pandas(frame, "graduate"), by=[]))
        self.counted = {"deaths", "population"} <= columns or not {"mx", "qx", "lx"} & columns
        self._correct_bias = correct_bias or not self.counted
        needs = ["deaths", "population"] if self.counted else ["mx|qx|lx"]
        given = Tables(frame, "graduate", needs=needs, by=by, errors=errors)
        self._tables = tables = given if self.counted else as_life_tables(given)

        checked = tables.map(lambda grid: (grid, self._counts(grid)))
        if not any(counts.deaths.any() for _, counts in checked):
            cause = Message("there are no deaths at any age. Pool years or areas")
            raise tables.refusal({0: cause}, False) if len(tables) == 1 else tables.error(cause)
        self._given = None if standard is None else Standards(standard, tables)
        self._pools = _pools(checked) if standard is None else {}
        with merged_notices():
            self._fitted = [one for found in tables.map(self._fit, BLOCK) for one in found]
            if self.counted:
                _check_standards(self._fitted)

    def _counts(self, grid: Grid) -> Counts:
        grid.refuse(
            grid.age[0] >= self._choices.last_age,
            Message("the ages start at {age}, and must start under last_age", age=grid.age[0]),
        )
        return Counts.of(grid) if self.counted else Counts.of_life_tables(grid)

    def _fit(self, grid: Grid) -> list[_Fitted]:
        """Fit the tables that have deaths, if there are any."""
        counts = self._counts(grid)
        some = counts.deaths.sum(axis=1) > 0
        grid.notify(
            ~some,
            Message(
                "a table with no deaths at any age cannot be estimated, and is left out of the "
                "results. Check that its deaths are not missing, or pool years or areas"
            ),
        )
        if not some.any():
            return []
        grid, counts = grid.select(some), counts.select(some)
        standard = self._default_standard(grid) if self._given is None else self._given.of(grid)
        if self.counted:
            grid.notify(too_few(counts.deaths, counts.exposure), TOO_FEW)
        end = grid.end or grid.age[-1]
        grid.notify(
            end < _OLD_ENOUGH,
            Message(
                "the closed age groups end at {age}, so the rise of mortality after that age is "
                "assumed, and life expectancy may be out by more than chance explains",
                age=end,
            ),
        )
        fit = counts.fit(standard, correct_bias=self._correct_bias, closely=not self.counted)
        age = np.arange(grid.age[0], self._choices.last_age + 1)
        with grid.naming():
            table = self._choices.table(age, fit.mx[:, age], grid.sex)
        return [_Fitted(grid, self._choices, counts, standard, fit, table)]

    def _default_standard(self, grid: Grid) -> Floats:
        deaths, rates = zip(*(self._pools[sex] for sex in grid.sex), strict=True)
        grid.notify(
            self.counted & (np.array(deaths) < _FIRM_STANDARD),
            Message(
                "all the tables of one sex together have fewer than {n:,} deaths, too few to make "
                "their standard. Set standard to a larger population's rates",
                n=_FIRM_STANDARD,
            ),
        )
        return np.array(rates)

    def life_tables(self) -> pd.DataFrame:
        """Return the life tables, with `ex_lower` and `ex_upper` if there are counts."""

        def with_limits(one: _Fitted) -> Result:
            columns = columns_of(one.table)
            if self.counted:
                limits = one.limits(one.table.ex, one.ex_slopes, self._z)
                columns["ex_lower"], columns["ex_upper"] = limits
            return one.grid.result(columns)

        return self._tables.stack(map(with_limits, self._fitted))

    def rates(self) -> pd.DataFrame:
        """Return the rates by single `age`: `observed` (its group's), `standard` and `adjusted`."""

        def by_age(one: _Fitted) -> Result:
            grid, counts, age = one.grid, one.counts, one.table.age
            group = np.searchsorted(grid.age, age, side="right") - 1
            observed = counts.deaths / np.where(counts.exposure > 0, counts.exposure, np.nan)
            in_closed_group = age < (grid.end or grid.age[-1])
            rates = {
                "observed": np.where(in_closed_group, observed[:, group], np.nan),
                "standard": one.standard[:, age],
                "adjusted": one.fit.mx[:, age],
            }
            return grid.result({"age": age} | rates)

        return self._tables.stack(map(by_age, self._fitted))

    def intervals(self, annuity_age: int, interest: float, payments: int = 1) -> pd.DataFrame:
        """Return each `measure` (e0, e60, annuity) with its `estimate`, `lower` and `upper`.

        The annuity's terms are as in `annuity`, but it makes no payment after the last age.
        """
        terms = annuity_age, interest, payments
        check_annuity(self._tables, self._choices.last_age, *terms)

        def with_limits(one: _Fitted) -> Result:
            found, nudged = measures(one.table, *terms), measures(one.nudged(), *terms)
            estimate = np.stack([*found.values()], axis=-1)
            slopes = (np.stack([*nudged.values()], axis=-1) - estimate) / _NUDGE
            lower, upper = one.limits(estimate, slopes, self._z)
            columns = {"estimate": estimate, "lower": lower, "upper": upper}
            return one.grid.result({"measure": list(found), **columns})

        in_time = (one for one in self._fitted if one.grid.age[0] <= annuity_age)
        return self._tables.stack(map(with_limits, in_time))


def _pools(checked: list[tuple[Grid, Counts]]) -> dict[str, tuple[float, Floats]]:
    """Return, for each sex that has deaths, their total and the rates of all its tables."""
    parts = defaultdict(list)
    for grid, counts in checked:
        for sex in set(grid.sex):
            parts[sex].append(counts.select(grid.sex == sex))
    pools = {
        sex: Counts.pooled(own) for sex, own in parts.items() if any(c.deaths.any() for c in own)
    }
    return {sex: (pool.deaths.sum(), pool.single_rates()[0]) for sex, pool in pools.items()}


def _check_standards(fitted: list[_Fitted]) -> None:
    """Give notice where a standard of the wrong shape biases life expectancy.

    The penalty draws a small population towards the standard's age pattern. Its own deaths seldom
    show that this is wrong, but those of all the tables of one sex that lean on that standard can.
    """
    leaning: dict[tuple[str, bytes], list[tuple[_Fitted, Ints]]] = defaultdict(list)
    for one in fitted:
        sex, rows = one.grid.sex, defaultdict(list)
        for row in np.flatnonzero(one.counts.deaths.sum(axis=1) < _SELF_RELIANT):
            rows[sex[row], one.standard[row].tobytes()].append(row)
        for sex_and_standard, own in rows.items():
            leaning[sex_and_standard].append((one, np.array(own)))
    for parts in leaning.values():
        with warnings.catch_warnings(action="ignore", category=Notice):  # about trial tables
            biases = _biases(parts)
        every = np.concatenate(biases)
        if not (material := every[np.abs(every) >= _MATERIAL]).size:
            continue
        message = Message(
            "the deaths do not follow the standard's age pattern, which TOPALS leans on where they "
            "are few. That biases life expectancy, by roughly {years:+.1f} years on average, and "
            "the limits do not allow for it. Set standard to the rates of a more similar "
            "population, or pool years or areas",
            years=material.mean(),
        )
        for (one, chosen), bias in zip(parts, biases, strict=True):
            one.grid.select(chosen).notify(np.abs(bias) >= _MATERIAL, message)


def _biases(parts: list[tuple[_Fitted, Ints]]) -> list[Floats]:
    """Return the years by which their one standard biases the first ex of some rows of each part.

    The true age pattern is taken to be that of all those tables together, each at its own level.
    The result is 0 if chance can explain how that pattern differs from the standard's.
    """
    first, its_rows = parts[0]
    standard = first.standard[its_rows[0]]
    levelled = [one.counts.select(rows).at_level_of(standard) for one, rows in parts]
    pattern = Counts.pooled(levelled).fit(standard)
    alpha, spread, true_mx = pattern.alpha[0], pattern.spread[0], pattern.mx[0]

    # The test has one degree of freedom: the part of the misfit that moves life expectancy.
    pull = np.sum(
        [
            np.einsum("kt,tkj->j", one.ex_slopes[:, rows, 0], one.fit.pull[rows])
            for one, rows in parts
        ],
        axis=0,
    )
    if abs(pull @ alpha) <= _BEYOND_CHANCE * np.sqrt(pull @ spread @ pull):
        return [np.zeros(rows.size) for _, rows in parts]

    def bias(one: _Fitted, rows: Ints) -> Floats:
        typical, age = one.counts.select(rows).with_pattern_of(true_mx), one.table.age
        wrong, right = (
            one.choices.table(age, typical.fit(mx).mx[:, age], one.grid.sex[rows]).e0
            for mx in (standard, true_mx)
        )
        return wrong - right

    return [bias(one, rows) for one, rows in parts]
