"""Life tables from a census and registered deaths, corrected as Costa Rica's office did in 1963."""

import warnings
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, Notice, notify
from cr_mortality.frames._census_counts import CensusCounts
from cr_mortality.frames._ending import Ending, Review
from cr_mortality.frames._measures import USE_TOPALS, too_few
from cr_mortality.frames._tidy import By
from cr_mortality.frames.lifetable import build_tables
from cr_mortality.methods.adjustment import Corrections, midpoint_table
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.life_table import COLUMNS, LifeTable, from_mx
from cr_mortality.methods.uncertainty import chiang_interval, percentile_interval

__all__ = ["AdjustedCensus", "Corrections", "Survey"]

_NAMED = 3  # populations named in a notice
_CELLS_A_BATCH = 20_000  # tables that the bootstrap builds at a time


class Survey(NamedTuple):
    """A sample survey in which each person found under the age `below` stands for `weight`."""

    weight: float
    below: int


_NONE = Corrections()
_NO_SURVEY = Survey(weight=1, below=0)


class AdjustedCensus:
    """A census and its deaths after `corrections`. Each method returns a tidy frame.

    `counts` has `age`, `population`, a year's `deaths` and, optionally, the people `missed`
    according to a survey. Each sex is corrected, and males and females are then also added up as
    "total". `cohorts`, as `follow_cohorts` gives them, serve `replace_below`. `formula` and `a0`
    are those of `midpoint_table`, and `extend` and `open_growth` those of `life_tables`.
    """

    def __init__(
        self,
        counts: pd.DataFrame,
        corrections: Corrections = _NONE,
        cohorts: pd.DataFrame | None = None,
        *,
        formula: str = "linear",
        a0: float | None = None,
        by: By = None,
        extend: str | None = None,
        open_growth: float | None = None,
    ) -> None:
        self._counts = CensusCounts(counts, by)
        self.corrections, self._formula, self._a0 = corrections, formula, a0
        self._age, self._ending = self._counts.age, Ending.chosen(extend, open_growth)
        _point_out_idle(corrections)
        if a0 is not None and self._age[:2].tolist() != [0, 1]:
            raise self._counts.data.error("a0 needs age 0 as a group of its own")
        self._births, self._died = self._cohorts(cohorts)
        try:
            self._mx = self._rates(corrections)
        except InputError as error:
            raise self._counts.data.error(f"{error}. Set smooth to false") from None
        # This names the population in any error or notice, which `_table` cannot.
        self._exposure = self._population(corrections)
        rates = self._counts.frame(age=self._age, mx=self._mx, population=self._exposure)
        review = Review()
        build_tables(rates, ax="midpoint", formula=formula, ending=self._ending, review=review)
        review.notify()
        self._life_table = self._table(self._mx)

    def _cohorts(self, cohorts: pd.DataFrame | None) -> tuple[Floats, Floats]:
        """Return births and deaths so far, as populations by cohorts, youngest first."""
        below, sexes = self.corrections.replace_below, [group.sex for group in self._counts.given]
        if not below:
            return np.zeros((len(sexes), 0)), np.zeros((len(sexes), 0))
        if cohorts is None:
            raise InputError("replace_below needs the births and deaths of a cohorts file")
        table = cohorts.pivot(index="cohort", columns="sex").sort_index(ascending=False)
        if len(set(sexes)) < len(sexes) or not set(sexes) <= set(table["deaths"]):
            raise InputError(
                "replace_below needs one year and place in data, and its sexes in cohorts"
            )
        births, died = table["births"][sexes], table["deaths"][sexes]
        if died.isna().any(axis=None):
            raise InputError("cohorts needs the same years and ages for each sex")
        # The sweep in `by_omission` adds up to 20% to the deaths.
        short = ~(births > (1 + max(self.corrections.death_omission, 0.2)) * died)
        for row, column in np.argwhere(short):
            source = cohorts.attrs.get("source") or "cohorts"
            raise InputError(
                f"{source}, {sexes[column]}, {died.index[row]}, age 0: births are missing, or too "
                "few for the cohort's deaths."
            )
        starts = self._age[:-1].tolist() if self._age[0] == 0 else [0]
        if below not in (choices := [age for age in starts if age <= len(died)]):
            raise InputError(f"replace_below must be one of {choices} with these data, not {below}")
        return births.to_numpy().T, died.to_numpy().T

    def _population(self, corrections: Corrections, with_missed: bool = True) -> Floats:
        counted = self._counts.census + with_missed * self._counts.missed
        population = corrections.population(self._age, counted, self._births, self._died)
        return self._counts.with_totals(population)

    def _rates(self, corrections: Corrections, with_missed: bool = True) -> Floats:
        deaths = self._counts.with_totals(self._counts.deaths)
        return corrections.rates(self._population(corrections, with_missed), deaths)

    def _table(
        self, mx: Floats, formula: str | None = None, exposure: Floats | None = None
    ) -> LifeTable:
        closure = self._closure(mx, exposure)
        with warnings.catch_warnings(action="ignore", category=Notice):
            return midpoint_table(self._age, mx, formula or self._formula, self._a0, closure)

    def _closure(self, mx: Floats, exposure: Floats | None = None) -> Floats | None:
        people = self._exposure if exposure is None else exposure
        return self._ending.expectancy(self._age, mx, people)

    def _by_group(self, columns: dict[str, Floats]) -> pd.DataFrame:
        return self._counts.frame(**{name: values[:, None] for name, values in columns.items()})

    def as_counted(self) -> pd.DataFrame:
        """Return the `population` at the ages that were given, uncorrected, with the totals."""
        counts = self._counts
        population = counts.with_totals(counts.read["population"])
        return counts.frame(age=counts.age_read, population=population)

    def counts(self) -> pd.DataFrame:
        """Return what the rates are made of.

        `census` is as counted, `adjusted` on census day, and `population` at mid-year. `deaths` are
        as registered, and `mx` is corrected. `cohort_deaths` is how far `population` would fall
        if `death_omission` rose by 1.
        """
        counts, corrections = self._counts, self.corrections
        grown = corrections.grown(corrections.months_to_midyear)
        none_added, doubled = (replace(corrections, death_omission=share) for share in (0, 1))
        adjusted = self._population(corrections)
        return counts.frame(
            age=self._age,
            census=counts.with_totals(counts.census),
            adjusted=adjusted,
            population=adjusted * grown,
            deaths=counts.with_totals(counts.deaths),
            cohort_deaths=(self._population(none_added) - self._population(doubled)) * grown,
            mx=self._mx,
        )

    def life_tables(self) -> pd.DataFrame:
        """Return the life tables, with the columns of `cr_mortality.life_tables`."""
        return self._counts.frame(**{name: getattr(self._life_table, name) for name in COLUMNS})

    def by_correction(self) -> pd.DataFrame:
        """Return life expectancy at the first age as the corrections are switched on in turn."""
        grown = replace(self.corrections, death_omission=0)
        smoothed = replace(grown, months_to_midyear=0)
        replaced = replace(smoothed, smooth=False)
        stages = {
            "as counted": (_NONE, False),
            "people missed": (replace(replaced, replace_below=0), True),
            "children from births": (replaced, True),
            "smoothing": (smoothed, True),
            "growth to mid-year": (grown, True),
            "unregistered deaths": (self.corrections, True),
        }
        found = {
            name: self._table(self._rates(*stage), exposure=self._population(*stage)).e0
            for name, stage in stages.items()
        }
        return self._by_group(found)

    def by_formula(self) -> pd.DataFrame:
        """Return 1,000 qx by three formulas. Greville's is not meant for ages under 5."""
        linear, reed_merrell, greville = (
            1000 * self._table(self._mx, formula).qx
            for formula in ("linear", "reed-merrell", "greville")
        )
        greville[:, self._age < 5] = np.nan
        return self._counts.frame(
            age=self._age, linear=linear, reed_merrell=reed_merrell, greville=greville
        )

    def by_ax_rule(self) -> pd.DataFrame:
        """Return life expectancy at the first age by this method, `study`, and by today's rules."""
        sexes, found = [group.sex for group in self._counts.groups], {"study": self._life_table.e0}
        closure = self._closure(self._mx)
        with warnings.catch_warnings(action="ignore", category=Notice):
            for rule in ("un", "coale-demeny", "constant-hazard"):
                found[rule] = from_mx(self._age, self._mx, ax=rule, closure=closure, sex=sexes).e0
        return self._by_group(found)

    def by_omission(self) -> pd.DataFrame:
        """Return `ex` at the first age for each `death_omission` from 0 to 0.2, or to its own."""
        shares = np.arange(max(20, round(100 * self.corrections.death_omission)) + 1) / 100
        mx = [self._rates(replace(self.corrections, death_omission=share)) for share in shares]
        ex = self._table(np.array(mx)).e0.T
        return self._counts.frame(death_omission=shares, age=self._age[0], ex=ex)

    def intervals(
        self,
        level: float = 0.95,
        *,
        years: int = 1,
        draws: int = 2000,
        seed: int = 0,
        survey: Survey = _NO_SURVEY,
    ) -> pd.DataFrame:
        """Return `ex` with Chiang's limits and a bootstrap's, for chance in the counts alone.

        The deaths are a mean of `years` years. The bootstrap draws them, and the cohorts' deaths,
        as Poisson counts, and likewise the people found by a `survey`.

        Without one, the population is taken as known. Errors in the births and the survey's
        clustering are left out.
        """
        rng = np.random.RandomState(np.random.PCG64(seed))  # the same draws in every NumPy
        batches = min(draws, 1 + draws * len(self._counts.groups) // _CELLS_A_BATCH)
        sizes = map(len, np.array_split(range(draws), batches))
        replicates = np.concatenate([self._replicate(rng, n, years, survey) for n in sizes])
        registered = years * self._counts.with_totals(self._counts.deaths)
        self._point_out_few(registered, years * self._exposure)
        behind = self._ending.deaths_for_interval(self._life_table, registered, self._exposure)
        chiang = chiang_interval(self._life_table, behind, level)
        bootstrap = percentile_interval(replicates, level)
        return self._counts.frame(
            age=self._age,
            ex=self._life_table.ex,
            chiang_lower=chiang[0],
            chiang_upper=chiang[1],
            bootstrap_lower=bootstrap[0],
            bootstrap_upper=bootstrap[1],
        )

    def _point_out_few(self, deaths: Floats, exposure: Floats) -> None:
        groups = self._counts.groups
        few = [groups[row].name for row in np.flatnonzero(too_few(deaths, exposure))]
        if few:
            more = [f"and {len(few) - _NAMED:,} more"] if len(few) > _NAMED else []
            named = "" if len(few) == len(groups) else f" ({'; '.join(few[:_NAMED] + more)})"
            self._counts.data.notice(USE_TOPALS + named)

    def _replicate(
        self, rng: np.random.RandomState, size: int, years: int, survey: Survey
    ) -> Floats:
        counts, corrections = self._counts, self.corrections

        def redraw(count: Floats) -> Floats:
            return rng.poisson(count, (size, *count.shape)).astype(float)

        deaths = redraw(years * counts.deaths)
        if not deaths[..., -1].all():
            notify("Some replicates had no death in the open group and were given one: few deaths.")
            deaths[..., -1] = deaths[..., -1].clip(min=1)
        found = redraw(counts.missed.clip(min=0) / survey.weight)
        missed = np.where(self._age < survey.below, survey.weight * found, counts.missed)
        counted = counts.census + missed
        population = corrections.population(self._age, counted, self._births, redraw(self._died))
        mx = corrections.rates(counts.with_totals(population), counts.with_totals(deaths / years))
        return self._table(mx).ex


def _point_out_idle(corrections: Corrections) -> None:
    months_to_census = corrections.months_to_census if corrections.replace_below else 0
    if corrections.growth and not (corrections.months_to_midyear or months_to_census):
        notify("growth has no effect until you set months_to_midyear, the time over which it acts.")
    if not corrections.growth and (corrections.months_to_midyear or corrections.months_to_census):
        notify("months_to_midyear and months_to_census have no effect until you set growth.")
    if corrections.birth_omission and not corrections.replace_below:
        notify("birth_omission has no effect until you set cohorts and replace_below.")
