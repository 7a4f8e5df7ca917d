"""One population's deaths by single age, graduated as in the tables of 2005-2010."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from numbers import Integral, Real
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._measures import TOO_FEW, too_few
from cr_mortality.frames._tidy import Group
from cr_mortality.methods._arrays import counts_by_age
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.graduation import (
    STEEP,
    Law,
    fit_gompertz,
    pooled_rates,
    single_age_table,
    smooth_rates,
    splice,
)
from cr_mortality.methods.life_table import LifeTable

FEWEST_AGES = 10  # with deaths, to fit a law to
_ENOUGH = 5000  # deaths, below which smoothing overstates life expectancy by 0.1 years or more
_LEFT_OUT = 0.01  # share of the deaths that the fit can lose without a notice
_MISSED = 0.02  # share of the deaths that the smoothed rates can miss without a notice


@dataclass(frozen=True, kw_only=True)
class Choices:
    """The options of `graduate`, which describes them, checked."""

    fit_from: int
    fit_to: int | None
    gompertz_from: int
    blend_years: int
    bandwidth: float
    smooth_from: int
    smooth_logs: bool
    a0: float | Mapping[str, float] | None
    last_age: int
    closing_years: float

    def __post_init__(self) -> None:
        _check("last_age", self.last_age, Integral, 100, 130)
        _check("gompertz_from", self.gompertz_from, Integral, 40, self.last_age)
        _check("fit_from", self.fit_from, Integral, 20, 100)
        if self.fit_to is not None:
            _check("fit_to", self.fit_to, Integral, self.fit_from + FEWEST_AGES - 1, np.inf)
        _check("blend_years", self.blend_years, Integral, 0, 20)
        _check("bandwidth", self.bandwidth, Real, 0, 1)
        _check("smooth_from", self.smooth_from, Integral, 0, 30)
        _check("closing_years", self.closing_years, Real, 0, 5)
        if self.a0 is not None:
            for years in self.a0.values() if isinstance(self.a0, Mapping) else [self.a0]:
                _check("a0", years, Real, 0, 1)
        if self.smooth_logs not in (True, False):
            raise InputError(f"smooth_logs must be True or False; got {self.smooth_logs!r}")

    def table(self, age: Ints, mx: Floats, sex: str) -> LifeTable:
        """Return the life table of the single-age rates `mx`, with this `a0` and closure."""
        a0 = self.a0
        if isinstance(a0, Mapping):
            if sex not in a0:
                raise InputError(f"a0 has no value for {sex}")
            a0 = a0[sex]
        return single_age_table(age, mx, a0=a0, closure=self.closing_years or None, sex=sex)


def _check(name: str, value: Any, kind: type, least: float, most: float) -> None:
    number: Any = value if isinstance(value, kind) and not isinstance(value, bool) else np.nan
    if not least <= number <= most:
        what = "a whole number" if kind is Integral else "a number"
        span = f"of {least} or more" if most == np.inf else f"from {least} to {most}"
        raise InputError(f"{name} must be {what} {span}; got {value!r}")


@dataclass(frozen=True)
class Curve:
    """A group's `deaths` and `exposure` at each `age` of its table, zero where it has none."""

    group: Group
    choices: Choices
    age: Ints
    deaths: Floats
    exposure: Floats

    @classmethod
    def of(cls, group: Group, choices: Choices) -> "Curve":
        """Lay out a group's rows. Its oldest is an open group, unless `n` gives it a width."""
        rows, age, width = group.rows, group.rows["age"].to_numpy(), row_widths(group.rows)
        is_open = np.isinf(width) & (age == age[-1])
        single = ~is_open & (age <= choices.last_age)
        _refuse(
            age,
            (width != 1) & ~is_open,
            "this method needs single years of age. Set method to topals, which takes groups",
        )
        deaths = counts_by_age(age, rows["deaths"], "deaths")
        exposure = counts_by_age(age, rows["population"], "population")
        _refuse(age, (exposure == 0) & (deaths > 0), "there are deaths but no exposure")
        if not exposure[single].any():
            raise InputError(f"there is no exposure at single ages up to {choices.last_age}")
        if deaths[~single].sum() > _LEFT_OUT * deaths.sum():
            notify(
                f"over {_LEFT_OUT:.0%} of the deaths are at ages {age[~single][0]} and over, in an "
                "open group or past last_age, and are left out of the fit. The law supplies the "
                "rates at those ages"
            )
        table_ages = np.arange(age[0], choices.last_age + 1)
        counts = np.zeros((2, table_ages.size))
        counts[:, age[single] - age[0]] = deaths[single], exposure[single]
        return cls(group, choices, table_ages, *counts)

    @property
    def end(self) -> int:
        """The age after the last one with exposure."""
        return int(self.age[self.exposure > 0][-1]) + 1

    def with_law_from(self, age: int) -> "Curve":
        """Return the same curve, on which the law takes over at `age`."""
        if age < 40:
            raise InputError(f"the single ages end at {age - 1}, too young for a law of old age")
        return replace(self, choices=replace(self.choices, gompertz_from=age))

    def fitted(self, first: int) -> np.ndarray:
        """Return which ages enter a fit that starts at `first`."""
        return (self.age >= first) & (self.age <= (self.choices.fit_to or self.choices.last_age))

    def fit(self, method: Callable[..., Law], first: int) -> Law:
        """Return the law that `method` fits from age `first`."""
        ages = self.fitted(first)
        return method(self.age[ages], self.deaths[..., ages], self.exposure[ages])

    @cached_property
    def law(self) -> Law:
        """Gompertz's law, fitted from `fit_from`."""
        return self.fit(fit_gompertz, self.choices.fit_from)

    @property
    def observed(self) -> Floats:
        """Deaths over exposure; NaN where there is no exposure."""
        return self.deaths / np.where(self.exposure > 0, self.exposure, np.nan)

    @property
    def _middle(self) -> np.ndarray:
        return (self.age >= self.choices.smooth_from) & (self.age < self.choices.gompertz_from)

    def unsmoothed(self, law: Law) -> Floats:
        """Return the observed rates, pooled where an age has no deaths, and joined to `law`."""
        rates, middle = self.observed, self._middle
        rates[..., middle] = pooled_rates(self.deaths[..., middle], self.exposure[middle])
        start, blend = self.choices.gompertz_from, self.choices.blend_years
        return splice(self.age, rates, law.rates(self.age), start=start, blend=blend)

    def table_with(self, law: Law) -> LifeTable:
        """Return the life table of the smoothed rates, with `law` at the oldest ages."""
        choices, mx = self.choices, self.unsmoothed(law)
        ages = (self.age >= choices.smooth_from) & (self.age < choices.last_age)
        mx[..., ages] = smooth_rates(
            self.age[ages], mx[..., ages], choices.bandwidth, logs=choices.smooth_logs
        )
        return choices.table(self.age, mx, self.group.sex)

    @cached_property
    def table(self) -> LifeTable:
        """The graduated life table."""
        return self.table_with(self.law)

    def redrawn(self, rng: np.random.RandomState, draws: int) -> "Curve":
        """Return a curve whose deaths are Poisson counts around these, with a row for each draw."""
        deaths = rng.poisson(self.deaths, size=(draws, self.age.size))
        return replace(self, deaths=deaths.astype(float))

    def kept(self, mx: Floats, ages: np.ndarray) -> float:
        """Return the deaths observed at `ages`, over those that the rates `mx` imply."""
        return self.deaths[ages].sum() / (mx * self.exposure)[ages].sum()

    def check(self) -> None:
        """Refuse data that the method cannot take, and give notice of what may bias the table."""
        self._check_counts()
        if self.law.slope <= 0:
            first = self.choices.fit_from
            raise InputError(f"the rates do not rise from age {first}, as Gompertz's law needs")
        if self.law.rates(self.age)[-1] > 1000:
            raise InputError(
                f"the law reaches over 1,000 deaths per person-year by age {self.age[-1]}. Fit a "
                "wider range of ages, pool years or areas, or lower last_age"
            )
        if too_few(*(self.group.rows[name].to_numpy() for name in ("deaths", "population"))):
            notify(TOO_FEW)
        if few := self.deaths.sum() < _ENOUGH:
            notify(
                f"fewer than {_ENOUGH:,} deaths at single ages are too few to trust lowess, which "
                "then follows the noise and can overstate life expectancy by up to a year. Set "
                "method to topals, or pool years or areas"
            )
        elif (self.deaths[self._middle] == 0).any():
            bias = ". Where deaths are so few, life expectancy tends to come out too high"
            notify(
                "ages without deaths were pooled with the nearest age that has some"
                + (bias if self.choices.smooth_logs else "")
            )
        if (self.table.mx[:-1] > STEEP).any():
            notify(
                f"the rates pass {STEEP} before the table closes. There ax is 1/(m + 0.5), not a "
                "half, to keep q below 1"
            )
        joint = self.choices.gompertz_from
        if not few and abs(self.kept(self.table.mx, self.age < joint) - 1) > _MISSED:
            notify(
                f"under age {joint} the adjusted rates miss the total of deaths by over "
                f"{_MISSED:.0%}, so life expectancy is biased. Set method to topals"
            )

    def _check_counts(self) -> None:
        choices, first = self.choices, self.age[0]
        unsmoothed = self.age < choices.smooth_from
        _refuse(self.age, unsmoothed & (self.exposure == 0), "there is no exposure, so no rate")
        if np.count_nonzero(self.deaths[self.fitted(choices.fit_from)]) < FEWEST_AGES:
            raise InputError(
                f"Gompertz's law needs deaths at {FEWEST_AGES} or more single ages from "
                f"{choices.fit_from}. Widen fit_from and fit_to, pool years or areas, or set "
                "method to topals"
            )
        if self.deaths.sum() > self.exposure.sum():
            raise InputError(
                "there are more deaths than person-years. Is the exposure in thousands, or are the "
                "two columns swapped?"
            )
        if first > 100:
            raise InputError(f"the ages start at {first}, and must start at 100 or under")
        if first > choices.gompertz_from - 10:
            raise InputError(
                f"the ages start at {first}. Set gompertz_from to {first + 10} or more"
            )
        if not self.deaths[self._middle].any():
            raise InputError(
                f"there are no deaths to smooth under age {choices.gompertz_from}. Pool years or "
                "areas"
            )


def row_widths(rows: pd.DataFrame) -> Floats:
    """Return the width of each row of a group. The oldest is infinite, unless `n` states it."""
    width = np.append(np.diff(rows["age"]), np.inf)
    if "n" not in rows:
        return width
    stated = pd.to_numeric(rows["n"], errors="coerce").to_numpy(float, na_value=np.nan)
    return np.where(np.isnan(stated), width, stated)


def _refuse(age: Ints, bad: np.ndarray, cause: str) -> None:
    if bad.any():
        raise InputError(f"age {age[bad][0]}: {cause}")
