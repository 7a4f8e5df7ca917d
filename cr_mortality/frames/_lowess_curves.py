"""The steps of the lowess graduation on the tables of one grid, and its checks on their counts."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cr_mortality.frames._builder import TOO_FEW, too_few
from cr_mortality.frames._graduation_choices import FEWEST_AGES, Choices, refuse_swapped
from cr_mortality.frames._grid import Grid
from cr_mortality.i18n import Message
from cr_mortality.methods._rows import Mask
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.graduation import (
    STEEP,
    Law,
    fit_gompertz,
    fit_kannisto,
    join_to_model,
    pooled_rates,
    smooth_rates,
)
from cr_mortality.methods.life_table import LifeTable

_YOUNGEST_LAW = 40  # age from which a law of old age may take over
_ENOUGH = 5000  # deaths, below which smoothing overstates life expectancy by 0.1 years or more
_LEFT_OUT = 0.01  # share of the deaths that the fit can lose without a notice
_MISSED = 0.02  # share of the deaths that the smoothed rates can miss without a notice


@dataclass(frozen=True)
class Curves:
    """The `deaths` and `exposure` of the tables of `grid`, a row each, at every `age` to the last.

    Both are zero in an open group and beyond the data. The law takes over at `law_from`.
    """

    grid: Grid
    choices: Choices
    law_from: int
    age: Ints
    deaths: Floats
    exposure: Floats

    @classmethod
    def of(cls, grid: Grid, choices: Choices, law_from: int) -> list["Curves"]:
        """Lay out a grid's counts. Tables whose single ages end before `law_from` go apart."""
        grid.refuse(
            np.tile(grid.n > 1, (len(grid), 1)),
            Message(
                "this method needs single years of age. Set method to topals, which takes groups"
            ),
        )
        deaths, exposure = grid.counts("deaths"), grid.counts("population")
        grid.refuse((exposure == 0) & (deaths > 0), Message("there are deaths but no exposure"))
        single = _single_ages(grid, choices)
        grid.refuse(
            ~exposure[:, single].any(axis=1),
            Message("there is no exposure at single ages up to {age}", age=choices.last_age),
        )
        age = np.arange(grid.age[0], choices.last_age + 1)
        D, N = np.zeros((2, len(grid), age.size))
        D[:, : single.sum()], N[:, : single.sum()] = deaths[:, single], exposure[:, single]
        starts = np.minimum(law_from, _ends(age, N))
        return [
            cls(part, choices, int(starts[rows[0]]), age, D[rows], N[rows])
            for rows, part in grid.split(starts)
        ]

    @property
    def ends(self) -> Ints:
        """Each table's age after the last one with exposure."""
        return _ends(self.age, self.exposure)

    @property
    def observed(self) -> Floats:
        """Deaths over exposure; NaN where there is no exposure."""
        return self.deaths / np.where(self.exposure > 0, self.exposure, np.nan)

    def fitted_ages(self, first: int) -> Mask:
        """Return which ages enter a fit that starts at `first`."""
        return (self.age >= first) & (self.age <= (self.choices.fit_to or self.choices.last_age))

    def fit(self, tail: str, first: int) -> Law:
        """Return Kannisto's law if that is the `tail`, or else Gompertz's, fitted from `first`."""
        fit_law = fit_kannisto if tail == "kannisto" else fit_gompertz
        ages = self.fitted_ages(first)
        return fit_law(self.age[ages], self.deaths[:, ages], self.exposure[:, ages])

    @cached_property
    def law(self) -> Law:
        """Gompertz's law, fitted from `fit_from`."""
        return self.fit("gompertz", self.choices.fit_from)

    @property
    def _middle_ages(self) -> Mask:
        return (self.age >= self.choices.smooth_from) & (self.age < self.law_from)

    def unsmoothed(self, law: Law) -> Floats:
        """Return the observed rates, pooled where an age has no deaths, and joined to `law`."""
        rates, middle = self.observed, self._middle_ages
        rates[:, middle] = pooled_rates(self.deaths[:, middle], self.exposure[:, middle])
        model, blend = law.rates(self.age), self.choices.blend_years
        return join_to_model(self.age, rates, model, start=self.law_from, blend=blend)

    def table_with(self, law: Law) -> LifeTable:
        """Return the life tables of the smoothed rates, with `law` at the oldest ages."""
        choices, mx = self.choices, self.unsmoothed(law)
        ages = (self.age >= choices.smooth_from) & (self.age < choices.last_age)
        mx[:, ages] = smooth_rates(
            self.age[ages], mx[:, ages], choices.bandwidth, logs=choices.smooth_logs
        )
        return choices.table(self.age, mx, self.grid.sex)

    @cached_property
    def table(self) -> LifeTable:
        """The graduated life tables."""
        return self.table_with(self.law)

    def redrawn(self, rng: np.random.RandomState, draws: int) -> "Curves":
        """Return a lone table's bootstrap: a row of Poisson deaths for each draw."""
        deaths = rng.poisson(self.deaths[0], size=(draws, self.age.size))
        return replace(self, deaths=deaths.astype(float))

    def deaths_kept(self, below: float) -> Floats:
        """Return the deaths observed under the age `below`, over those that the tables imply."""
        ages, implied = self.age < below, self.table.mx * self.exposure
        return self.deaths[:, ages].sum(axis=1) / implied[:, ages].sum(axis=1)

    def refuse_unfit(self) -> None:
        """Refuse the tables that the method cannot take."""
        choices, first, refuse = self.choices, self.age[0], self.grid.refuse
        refuse(
            self.law_from < _YOUNGEST_LAW,
            Message(
                "the single ages end at {age}, too young for a law of old age",
                age=self.law_from - 1,
            ),
        )
        unsmoothed = self.age < choices.smooth_from
        no_rate = Message("there is no exposure, so no rate")
        refuse(unsmoothed & (self.exposure == 0), no_rate, self.age)
        fitted = self.deaths[:, self.fitted_ages(choices.fit_from)]
        refuse(
            np.count_nonzero(fitted, axis=1) < FEWEST_AGES,
            Message(
                "Gompertz's law needs deaths at {n} or more single ages from {age}. Widen fit_from "
                "and fit_to, pool years or areas, or set method to topals",
                n=FEWEST_AGES,
                age=choices.fit_from,
            ),
        )
        refuse_swapped(self.grid, self.deaths, self.exposure)
        refuse(
            first > 100,
            Message("the ages start at {age}, and must start at 100 or under", age=first),
        )
        refuse(
            first > self.law_from - 10,
            Message(
                "the ages start at {age}. Set gompertz_from to {least} or more",
                age=first,
                least=first + 10,
            ),
        )
        refuse(
            ~self.deaths[:, self._middle_ages].any(axis=1),
            Message(
                "there are no deaths to smooth under age {age}. Pool years or areas",
                age=self.law_from,
            ),
        )
        refuse(
            self.law.slope <= 0,
            Message(
                "the rates do not rise from age {age}, as Gompertz's law needs",
                age=choices.fit_from,
            ),
        )
        refuse(
            self.law.rates(self.age[-1:])[:, 0] > 1000,
            Message(
                "the law reaches over 1,000 deaths per person-year by age {age}. Fit a wider range "
                "of ages, pool years or areas, or lower last_age",
                age=choices.last_age,
            ),
        )

    def point_out_biases(self) -> None:
        """Give notice of whatever may bias the tables."""
        grid = self.grid
        given, single = grid["deaths"], _single_ages(grid, self.choices)
        if not single.all():
            grid.notify(
                given[:, ~single].sum(axis=1) > _LEFT_OUT * given.sum(axis=1),
                Message(
                    "over {share:.0%} of the deaths are at ages {age} and over, in an open group "
                    "or past last_age, and are left out of the fit. The law supplies the rates at "
                    "those ages",
                    share=_LEFT_OUT,
                    age=grid.age[~single][0],
                ),
            )
        grid.notify(too_few(given, grid["population"]), TOO_FEW)
        few = self.deaths.sum(axis=1) < _ENOUGH
        grid.notify(
            few,
            Message(
                "fewer than {n:,} deaths at single ages are too few to trust lowess, which then "
                "follows the noise and can overstate life expectancy by up to a year. Set method "
                "to topals, or pool years or areas",
                n=_ENOUGH,
            ),
        )
        pooled = Message("ages without deaths were pooled with the nearest age that has some")
        if self.choices.smooth_logs:
            pooled = Message(
                "{pooled}. Where deaths are so few, life expectancy tends to come out too high",
                pooled=pooled,
            )
        grid.notify(~few & (self.deaths[:, self._middle_ages] == 0).any(axis=1), pooled)
        grid.notify(
            self.table.mx[:, :-1] > STEEP,
            Message(
                "the rates pass {rate} before the table closes. There ax is 1/(m + 0.5), not a "
                "half, to keep q below 1",
                rate=STEEP,
            ),
        )
        grid.notify(
            ~few & (np.abs(self.deaths_kept(below=self.law_from) - 1) > _MISSED),
            Message(
                "under age {age} the adjusted rates miss the total of deaths by over {share:.0%}, "
                "so life expectancy is biased. Set method to topals",
                age=self.law_from,
                share=_MISSED,
            ),
        )


def _single_ages(grid: Grid, choices: Choices) -> Mask:
    return (grid.n == 1) & (grid.age <= choices.last_age)


def _ends(age: Ints, exposure: Floats) -> Ints:
    return np.where(exposure > 0, age + 1, 0).max(axis=1)
