"""What TOPALS starts from: the tables' counts by age group, and a standard by single age."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._builder import Builder
from cr_mortality.frames._graduation_choices import refuse_swapped
from cr_mortality.frames._grid import Grid
from cr_mortality.frames._names import as_pandas
from cr_mortality.frames._tables import Tables
from cr_mortality.i18n import Message, listed
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.graduation import GOMPERTZ_SLOPE
from cr_mortality.methods.topals import KNOTS, Topals, fit_topals

AGES = np.arange(151)  # every age that a frame may have
# Only a shape to start from: a fall through childhood, a floor, and Kannisto's law.
_SHAPE = 0.008 / (1 + AGES) ** 3 + 0.0002 + 1 / (1 + np.exp(-0.11 * (AGES - 105)))
_CLOSE_KNOTS = np.array([0, 1, 3, 7, 12, 17, 22, 27, 32, 42, 52, 62, 72, 82, 92, 102])
_OLDEST_SINGLE = 99  # a standard by single age that reaches it is used as it is
_STRAY_DEATHS = 5  # that chance may put in an age group with nobody in it at mid-year
_LENT = {
    "male": Message("the standard is for males, and lends its shape to other tables too"),
    "female": Message("the standard is for females, and lends its shape to other tables too"),
}


@dataclass(frozen=True)
class Counts:
    """`deaths` and `exposure` in the groups that start at `age`, with a row for each table.

    An open group's `width` is infinite. `growth` is that of each table's old population.
    """

    age: Ints
    width: Floats
    deaths: Floats
    exposure: Floats
    growth: Floats

    @classmethod
    def of(cls, grid: Grid) -> "Counts":
        """Return a grid's counts, checked."""
        deaths, exposure, width = grid.counts("deaths"), grid.counts("population"), _widths(grid)
        grid.refuse(
            (exposure == 0) & (deaths > _STRAY_DEATHS), Message("there are deaths but no exposure")
        )
        refuse_swapped(grid, deaths, exposure)
        return cls(grid.age, width, deaths, exposure, _growth(grid.age, width, deaths, exposure))

    @classmethod
    def of_life_tables(cls, grid: Grid) -> "Counts":
        """Return life tables' stationary populations, so large that no penalty matters."""
        return cls(grid.age, _widths(grid), 10 * grid["dx"], 10 * grid["Lx"], np.zeros(len(grid)))

    @classmethod
    def pooled(cls, parts: Sequence["Counts"]) -> "Counts":
        """Add all the tables up into one. Age groups that only some of them have stay apart."""
        groups = np.concatenate([np.column_stack([part.age, part.width]) for part in parts])
        distinct = np.unique(groups, axis=0)
        same = (groups[:, None] == distinct).all(axis=-1)
        deaths = np.concatenate([part.deaths.sum(axis=0) for part in parts])
        exposure = np.concatenate([part.exposure.sum(axis=0) for part in parts])
        growth = sum(part.growth @ part.deaths.sum(axis=1) for part in parts) / deaths.sum()
        return cls(
            age=distinct[:, 0].astype(np.int64),
            width=distinct[:, 1],
            deaths=deaths[None] @ same,
            exposure=exposure[None] @ same,
            growth=np.array([growth]),
        )

    def select(self, rows: np.ndarray) -> "Counts":
        """Return the counts of some of the tables."""
        return replace(
            self, deaths=self.deaths[rows], exposure=self.exposure[rows], growth=self.growth[rows]
        )

    def _expected(self, mx: Floats) -> Floats:
        """Return each age group's deaths at the rates `mx`: one schedule, at all `AGES`."""
        inside = (self.age[:, None] <= AGES) & ((self.age + self.width)[:, None] > AGES)
        log_survivors = np.where(inside, mx / 2 - mx.cumsum(), -np.inf)
        survivors = np.exp(log_survivors - log_survivors.max(axis=1, keepdims=True))
        born = np.exp(-self.growth[:, None] * AGES)
        return self.exposure * (born @ (survivors * mx).T) / (born @ survivors.T)

    def _level(self, mx: Floats) -> Floats:
        """Return each table's deaths over those that the rates `mx` would give, as a column."""
        return (self.deaths.sum(axis=1) / self._expected(mx).sum(axis=1))[:, None]

    def at_level_of(self, mx: Floats) -> "Counts":
        """Return these deaths, with the exposure scaled so that the rates `mx` give as many."""
        return replace(self, exposure=self.exposure * self._level(mx))

    def with_pattern_of(self, mx: Floats) -> "Counts":
        """Return this exposure, with as many deaths in all, spread by age as `mx` would have it."""
        return replace(self, deaths=self._expected(mx) * self._level(mx))

    def fit(self, standard: Floats, *, correct_bias: bool = True, closely: bool = False) -> Topals:
        """Fit TOPALS with its usual knots or, to follow plentiful data `closely`, with more."""
        return fit_topals(
            self.age,
            self.deaths,
            self.exposure,
            width=self.width,
            standard_mx=standard,
            knots=self._close_knots() if closely else KNOTS,
            growth=self.growth,
            correct_bias=correct_bias,
        )

    def _close_knots(self) -> Ints:
        """Return no knot far into the open group, where it would only loosen the slope."""
        return _CLOSE_KNOTS[: max(2, np.searchsorted(_CLOSE_KNOTS, self.age[-1] + 8))]

    def single_rates(self) -> Floats:
        """Return smooth rates at all `AGES` that give back these counts."""
        return self.fit(_SHAPE, closely=True).mx


def _widths(grid: Grid) -> Floats:
    return np.where(np.isnan(grid.n), np.inf, grid.n)


def _growth(age: Ints, width: Floats, deaths: Floats, exposure: Floats) -> Floats:
    """Return how much faster than by deaths each population thins in its last 25 closed years."""
    used = np.isfinite(width) & (age >= min(age[-1], 90) - 25)
    n, middle, weight = width[used], (age + width / 2)[used], exposure[:, used]
    people = np.where(weight > 0, weight, 1)
    hazard = np.where(weight > 0, n * deaths[:, used] / people, 0)
    log_entrants = np.log(people / n) + hazard.cumsum(axis=1) - hazard / 2
    with np.errstate(all="ignore"):  # a weighted least-squares slope, which needs two groups
        x = middle - (weight @ middle / weight.sum(axis=1))[:, None]
        slope = (weight * x * log_entrants).sum(axis=1) / (weight * x**2).sum(axis=1)
    return np.where(np.count_nonzero(weight, axis=1) < 2, 0, np.clip(-slope, -0.03, 0.06))


def as_life_tables(given: Tables) -> Tables:
    """Return tables of rates, probabilities, survivors or counts as life tables."""
    if {"mx", "qx", "lx"} <= set(given.frame) and given.frame["mx"].notna().all():
        given.frame = given.frame.drop(columns=["qx", "lx"])  # finished tables need no choosing
    builder = Builder(reviews=False)
    builder.check(given)
    tables = given.stack(given.map(builder.results))
    return Tables(tables, "graduate", by=given.keys, errors="skip" if given.skips else "raise")


class Standards:
    """A user's standards, each of which serves the tables of `data` that share its keys."""

    def __init__(self, standard: pd.DataFrame, data: Tables) -> None:
        if not hasattr(standard, "columns"):
            raise InputError(Message("standard must be a DataFrame with the columns age and mx"))
        standard = as_pandas(standard, "TOPALS").copy()
        standard.attrs["source"] = standard.attrs.get("source") or "standard"
        shared = [key for key in data.keys if key in standard]
        errors = "skip" if data.skips else "raise"
        given = Tables(standard, "TOPALS", needs=["mx|qx|lx|deaths"], by=shared, errors=errors)
        if not all(_is_complete(grid).all() for grid in given.grids()):
            given = as_life_tables(given)
        self._keys = [key for key in given.keys if key in data.keys or key == "sex"]
        self._found: dict[tuple[str, ...], tuple[int, Floats]] = {}  # first age, and rates
        for grid, rates in given.map(lambda grid: (grid, _single_rates(grid))):
            for label, mx in zip(self._labels(grid), rates, strict=True):
                self._found[label] = grid.age[0], mx
        if len(self._found) < len(given.kept):
            others = [key for key in given.keys if key not in self._keys] or self._keys
            raise given.error(
                Message("there are several standards. Keep one {keys}", keys=listed(others))
            )

    def _labels(self, grid: Grid) -> list[tuple[str, ...]]:
        columns = [grid.sex if key == "sex" else grid.labels[key] for key in self._keys]
        texts = [[str(label) for label in column] for column in columns]
        return [tuple(text[row] for text in texts) for row in range(len(grid))]

    def of(self, grid: Grid) -> Floats:
        """Return each table's standard, as rates at all `AGES`."""
        labels = self._labels(grid)
        if self._keys == ["sex"] and len(self._found) == 1:
            ((sex,),) = self._found
            if sex in _LENT:
                grid.notify(grid.sex != sex, _LENT[sex])
            labels = [(sex,)] * len(grid)
        grid.refuse(
            [label not in self._found for label in labels],
            Message("the standard has no table for this {keys}", keys=listed(self._keys)),
        )
        firsts, rates = zip(*(self._found[label] for label in labels), strict=True)
        grid.refuse(
            np.array(firsts) > grid.age[0],
            lambda row: Message(
                "the standard starts at age {age}, later than the data", age=firsts[row]
            ),
        )
        return np.array(rates)


def _is_complete(grid: Grid) -> np.ndarray:
    """Return which standards have a rate above 0 at each single age, up to a very old one."""
    if "mx" not in grid or grid.age[-1] < _OLDEST_SINGLE or (np.diff(grid.age) != 1).any():
        return np.zeros(len(grid), dtype=bool)
    return np.all((grid["mx"] > 0) & (grid["mx"] <= 20), axis=1)


def _single_rates(grid: Grid) -> Floats:
    """Return standards' rates at all `AGES`: their own if complete, or else from a close fit."""
    rates, complete = np.empty((len(grid), AGES.size)), _is_complete(grid)
    if complete.any():
        rates[complete] = _extended(grid.age, grid["mx"][complete])
    if not complete.all():
        rates[~complete] = Counts.of_life_tables(grid).select(~complete).single_rates()
    return rates


def _extended(age: Ints, mx: Floats) -> Floats:
    """Carry complete standards on past their last age, rising towards a rate of 1."""
    rates = mx[:, np.clip(AGES - age[0], 0, age.size - 1)]
    rising = mx[:, -1] < 1
    last = mx[rising, -1:]
    odds = last / (1 - last) * np.exp(GOMPERTZ_SLOPE * (AGES[age[-1] :] - age[-1]))
    rates[rising, age[-1] :] = odds / (1 + odds)
    return rates
