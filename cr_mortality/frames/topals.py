"""Life tables by single age for small populations and from age groups, by TOPALS."""

import warnings
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from statistics import NormalDist

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, Notice, notify
from cr_mortality.frames._curve import Choices
from cr_mortality.frames._measures import TOO_FEW, measures, too_few
from cr_mortality.frames._standard_rates import Counts, Standards, as_life_tables
from cr_mortality.frames._tidy import By, Group, Tidy
from cr_mortality.methods.ages import Floats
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
    group: Group
    counts: Counts
    standard: Floats
    fit: Topals


class TopalsGraduation:
    """The groups of `frame`, fitted by TOPALS, and what a report shows of them.

    `graduate` describes the arguments. `counted` says whether the frame has deaths and exposure,
    without which there are no limits. Every method returns a tidy frame with the keys. A group
    without deaths is in none of them, but its exposure counts in the default standard.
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
    ) -> None:
        if not (isinstance(level, float) and 0 < level < 1):
            raise InputError(f"interval must be a level between 0 and 1, as 0.95; got {level!r}")
        if correct_bias not in (True, False):
            raise InputError(f"correct_bias must be True or False; got {correct_bias!r}")
        self._choices, self._z = choices, NormalDist().inv_cdf((1 + level) / 2)
        columns = Tidy(frame, "graduate", by=by).frame.columns
        self.counted = {"deaths", "population"} <= {*columns} or not {"mx", "qx", "lx"} & {*columns}
        if self.counted:
            self._data = data = Tidy(frame, "graduate", needs=["deaths", "population"], by=by)
        else:
            self._data = data = as_life_tables(frame, by)

        groups = []
        for group in data:
            with data.within(group):
                groups.append((group, Counts.of(group) if self.counted else Counts.of_table(group)))
        if not any(counts.deaths.any() for _, counts in groups):
            only = groups[0][0] if len(groups) == 1 else None
            raise data.error("there are no deaths at any age. Pool years or areas", only)
        given = None if standard is None else Standards(standard, data)
        pooled: dict[str, tuple[Counts, Floats]] = {}
        self._fitted = []
        for group, counts in groups:
            with data.within(group):
                if not counts.deaths.any():
                    notify(
                        "a table with no deaths at any age cannot be estimated, and is left out of "
                        "the results. Check that its deaths are not missing, or pool years or areas"
                    )
                    continue
                if given is not None:
                    rates = given.of(group)
                else:
                    if group.sex not in pooled:
                        pool = Counts.pooled([c for g, c in groups if g.sex == group.sex])
                        pooled[group.sex] = pool, pool.single_rates()
                    pool, rates = pooled[group.sex]
                    self._check_pool(pool)
                self._check(counts)
                fit = counts.fit(
                    rates, correct_bias=correct_bias or not self.counted, closely=not self.counted
                )
                self._fitted.append(_Fitted(group, counts, rates, fit))
        if self.counted:
            self._check_standards()
        data.notify()

    def _check_standards(self) -> None:
        """Give notice where a standard of the wrong shape biases life expectancy.

        The penalty draws a small population towards the standard's age pattern. Its own deaths
        seldom show that this is wrong, but those of all that lean on the same standard can.
        """
        leaning = defaultdict(list)
        for one in self._fitted:
            if one.counts.deaths.sum() < _SELF_RELIANT:
                leaning[one.group.sex, one.standard.tobytes()].append(one)
        for tables in leaning.values():
            with warnings.catch_warnings(action="ignore", category=Notice):  # about trial tables
                biases = self._biases(tables)
            biased = np.flatnonzero(np.abs(biases) >= _MATERIAL)
            for i in biased:
                with self._data.within(tables[i].group):
                    notify(
                        "the deaths do not follow the standard's age pattern, which TOPALS leans "
                        "on where they are few. That biases life expectancy, by roughly "
                        f"{biases[biased].mean():+.1f} years on average, and the limits do not "
                        "allow for it. Set standard to the rates of a more similar population, or "
                        "pool years or areas"
                    )

    def _biases(self, tables: Sequence[_Fitted]) -> Floats:
        """Return the years by which their one standard biases each table's first ex.

        The true age pattern is taken to be that of all the `tables` together, each at its own
        level. The result is 0 if chance can explain how that pattern differs from the standard's.
        """
        standard = tables[0].standard
        together = Counts.pooled([one.counts.at_level_of(standard) for one in tables])
        pattern = together.fit(standard, correct_bias=True)

        # The test has one degree of freedom: the part of the misfit that moves life expectancy.
        slopes = (self._table(one, nudged=True).e0 - self._table(one).e0 for one in tables)
        pull = sum(slope @ one.fit.pull for slope, one in zip(slopes, tables, strict=True))
        if abs(pull @ pattern.alpha) <= _BEYOND_CHANCE * np.sqrt(pull @ pattern.spread @ pull):
            return np.zeros(len(tables))

        def bias(one: _Fitted) -> float:
            typical = one.counts.with_pattern_of(pattern.mx)
            wrong, right = (
                self._table(replace(one, fit=typical.fit(rates, correct_bias=True))).e0
                for rates in (standard, pattern.mx)
            )
            return float(wrong - right)

        return np.array([bias(one) for one in tables])

    def _check_pool(self, pool: Counts) -> None:
        if self.counted and pool.deaths.sum() < _FIRM_STANDARD:
            notify(
                f"all the tables of one sex together have fewer than {_FIRM_STANDARD:,} deaths, "
                "too few to make their standard. Set standard to a larger population's rates"
            )

    def _check(self, counts: Counts) -> None:
        first, last = counts.age[0], counts.age[-1]
        if first >= self._choices.last_age:
            raise InputError(f"the ages start at {first}, and must start under last_age")
        if self.counted and too_few(counts.deaths, counts.exposure):
            notify(TOO_FEW)
        end = last if np.isinf(counts.width[-1]) else last + counts.width[-1]
        if end < _OLD_ENOUGH:
            notify(
                f"the closed age groups end at {end:g}, so the rise of mortality after that age is "
                "assumed, and life expectancy may be out by more than chance explains"
            )

    def _each(self, result: Callable[[_Fitted], pd.DataFrame]) -> pd.DataFrame:
        parts = []
        for one in self._fitted:
            with self._data.within(one.group):
                parts.append((one.group, result(one)))
        self._data.notify()
        return self._data.stack(parts)

    def _table(self, one: _Fitted, nudged: bool = False) -> LifeTable:
        """Return the life table or, if `nudged`, a table for each offset raised a little."""
        age = np.arange(one.counts.age[0], self._choices.last_age + 1)
        mx = one.fit.mx * np.exp(_NUDGE * one.fit.basis.T) if nudged else one.fit.mx
        return self._choices.table(age, mx[..., age], one.group.sex)

    def _limits(self, one: _Fitted, value: Floats, nudged: Floats) -> tuple[Floats, Floats]:
        """Return the limits of a positive `value`, by the delta method."""
        slopes = (nudged - value) / _NUDGE
        margin = self._z * np.sqrt((slopes * (one.fit.covariance @ slopes)).sum(axis=0))
        return np.maximum(value - margin, 0), value + margin

    def life_tables(self) -> pd.DataFrame:
        """Return the life tables, with `ex_lower` and `ex_upper` if there are counts."""

        def with_limits(one: _Fitted) -> pd.DataFrame:
            table = self._table(one)
            if not self.counted:
                return table.frame()
            lower, upper = self._limits(one, table.ex, self._table(one, nudged=True).ex)
            return table.frame().assign(ex_lower=lower, ex_upper=upper)

        return self._each(with_limits)

    def rates(self) -> pd.DataFrame:
        """Return the rates by single age: `observed` (its age group's), `standard`, `adjusted`."""

        def by_age(one: _Fitted) -> pd.DataFrame:
            counts, age = one.counts, np.arange(one.counts.age[0], self._choices.last_age + 1)
            row = np.searchsorted(counts.age, age, side="right") - 1
            observed = counts.deaths / np.where(counts.exposure > 0, counts.exposure, np.nan)
            ends = counts.age + np.where(np.isinf(counts.width), 0, counts.width)
            rates = {
                "observed": np.where(age < ends[row], observed[row], np.nan),
                "standard": one.standard[age],
                "adjusted": one.fit.mx[age],
            }
            return pd.DataFrame({"age": age} | rates)

        return self._each(by_age)

    def intervals(self, annuity_age: int, interest: float, payments: int = 1) -> pd.DataFrame:
        """Return each `measure` (e0, e60, annuity) with its `estimate`, `lower` and `upper`."""

        def limits(one: _Fitted) -> pd.DataFrame:
            found, nudged = (
                measures(self._table(one, nudged), annuity_age, interest, payments)
                for nudged in (False, True)
            )
            rows = [
                (name, float(value), *map(float, self._limits(one, value, nudged[name])))
                for name, value in found.items()
            ]
            return pd.DataFrame(rows, columns=["measure", "estimate", "lower", "upper"])

        return self._each(limits)
