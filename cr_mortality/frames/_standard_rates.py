"""What TOPALS starts from: each group's counts by age group, and a standard by single age."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._curve import row_widths
from cr_mortality.frames._tidy import By, Group, Tidy
from cr_mortality.frames.lifetable import build_tables
from cr_mortality.methods._arrays import counts_by_age
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.annuities import AGEING
from cr_mortality.methods.topals import KNOTS, Topals, fit_topals

AGES = np.arange(151)  # every age that a frame may have
# Only a shape to start from: a fall through childhood, a floor, and Kannisto's law.
SHAPE = 0.008 / (1 + AGES) ** 3 + 0.0002 + 1 / (1 + np.exp(-0.11 * (AGES - 105)))
_CLOSE_KNOTS = np.array([0, 1, 3, 7, 12, 17, 22, 27, 32, 42, 52, 62, 72, 82, 92, 102])
_OLDEST_SINGLE = 99  # a standard by single age that reaches it is used as it is
_STRAY_DEATHS = 5  # that chance may put in an age group with nobody in it at mid-year


@dataclass(frozen=True)
class Counts:
    """`deaths` and `exposure` in the groups that start at `age`, and the old ages' `growth`."""

    age: Ints
    width: Floats
    deaths: Floats
    exposure: Floats
    growth: float

    @classmethod
    def of(cls, group: Group) -> "Counts":
        """Return a group's counts, checked."""
        age, width = group.rows["age"].to_numpy(), row_widths(group.rows)
        deaths = counts_by_age(age, group.rows["deaths"], "deaths")
        exposure = counts_by_age(age, group.rows["population"], "population")
        room = np.diff(age, append=np.inf)
        for bad, cause in (
            ((width < 1) | (width > room), "n must be 1 or more, and not overlap the next group"),
            ((exposure == 0) & (deaths > _STRAY_DEATHS), "there are deaths but no exposure"),
        ):
            if bad.any():
                raise InputError(f"age {age[bad][0]}: {cause}")
        if deaths.sum() > exposure.sum():
            raise InputError(
                "there are more deaths than person-years. Is the exposure in thousands, or are the "
                "two columns swapped?"
            )
        return cls(age, width, deaths, exposure, _growth(age, width, deaths, exposure))

    @classmethod
    def of_table(cls, group: Group) -> "Counts":
        """Return a life table's stationary population, so large that no penalty matters."""
        rows, scale = group.rows, 10
        deaths, exposure = (scale * rows[name].to_numpy() for name in ("dx", "Lx"))
        return cls(rows["age"].to_numpy(), row_widths(rows), deaths, exposure, 0.0)

    @classmethod
    def pooled(cls, parts: Sequence["Counts"]) -> "Counts":
        """Add populations up. Age groups that only some of them have stay rows of their own."""
        names = ["age", "width", "deaths", "exposure"]
        rows = pd.DataFrame({n: np.concatenate([getattr(p, n) for p in parts]) for n in names})
        total = rows.groupby(["age", "width"], as_index=False).sum()
        growth = np.average([p.growth for p in parts], weights=[p.deaths.sum() for p in parts])
        age, width, deaths, exposure = (total[name].to_numpy() for name in names)
        return cls(age, width, deaths, exposure, float(growth))

    def _expected(self, mx: Floats) -> Floats:
        """Return each age group's deaths at the rates `mx`, which are for all `AGES`."""
        inside = (self.age[:, None] <= AGES) & ((self.age + self.width)[:, None] > AGES)
        log_people = np.where(inside, mx / 2 - mx.cumsum() - self.growth * AGES, -np.inf)
        people = np.exp(log_people - log_people.max(axis=1, keepdims=True))
        return self.exposure * (people @ mx) / people.sum(axis=1)

    def at_level_of(self, mx: Floats) -> "Counts":
        """Return these deaths, with the exposure scaled so that the rates `mx` give as many."""
        return replace(self, exposure=self.exposure * self.deaths.sum() / self._expected(mx).sum())

    def with_pattern_of(self, mx: Floats) -> "Counts":
        """Return this exposure, with as many deaths in all, spread by age as `mx` would have it."""
        expected = self._expected(mx)
        return replace(self, deaths=expected * self.deaths.sum() / expected.sum())

    def fit(self, standard: Floats, *, correct_bias: bool, closely: bool = False) -> Topals:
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
        return self.fit(SHAPE, correct_bias=True, closely=True).mx


def _growth(age: Ints, width: Floats, deaths: Floats, exposure: Floats) -> float:
    """Return how much faster than by deaths the population thins in its last 25 closed years."""
    used = np.isfinite(width) & (exposure > 0) & (age >= min(age[-1], 90) - 25)
    if np.count_nonzero(used) < 2:
        return 0.0
    n, people = width[used], exposure[used]
    hazard = n * deaths[used] / people
    entrants = np.log(people / n) + hazard.cumsum() - hazard / 2
    slope = np.polyfit(age[used] + n / 2, entrants, deg=1, w=np.sqrt(people))[0]
    return float(np.clip(-slope, -0.03, 0.06))


def as_life_tables(frame: pd.DataFrame, by: By) -> Tidy:
    """Return rates, probabilities, survivors or counts as life tables, by group."""
    given = Tidy(frame, "graduate", needs=["deaths|mx|qx|lx"], by=by)
    finished = {"mx", "qx", "lx"} <= set(given.frame) and given.frame["mx"].notna().all()
    tables = build_tables(given.frame.drop(columns=["qx", "lx"] if finished else []), by=given.keys)
    tables.attrs["source"] = given.source
    return Tidy(tables, "graduate", needs=["dx", "Lx"], by=given.keys)


class Standards:
    """A user's standards, each of which serves the groups of `data` that share its keys."""

    def __init__(self, standard: pd.DataFrame, data: Tidy) -> None:
        if not isinstance(standard, pd.DataFrame):
            raise InputError("standard must be a DataFrame with the columns age and mx")
        standard = standard.copy()
        standard.attrs["source"] = standard.attrs.get("source") or "standard"
        shared = [key for key in data.keys if key in standard]
        given = Tidy(standard, "TOPALS", needs=["mx|qx|lx|deaths"], by=shared)
        self._keys = [key for key in given.keys if key in data.keys or key == "sex"]
        if not all(_is_complete(group) for group in given):
            given = as_life_tables(standard, shared)
        self._rates: dict[tuple[str, ...], tuple[int, Floats]] = {}
        for group in given:
            with given.within(group):
                if self._label(group) in self._rates:
                    other = " and ".join(key for key in given.keys if key not in self._keys)
                    raise InputError(f"there are several standards. Keep one {other or 'of them'}")
                rates = _extended(group) if _is_complete(group) else _split(group)
                self._rates[self._label(group)] = group.rows["age"].iloc[0], rates
        given.notify()

    def _label(self, group: Group) -> tuple[str, ...]:
        return tuple(group.sex if key == "sex" else str(group.keys[key]) for key in self._keys)

    def of(self, group: Group) -> Floats:
        """Return the rates at all `AGES` of the standard for `group`."""
        if self._keys == ["sex"] and len(self._rates) == 1:
            ((label, (first, rates)),) = self._rates.items()
            if label not in (("total",), self._label(group)):
                notify(f"the standard is for {label[0]}s, and lends its shape to other tables too")
        elif self._label(group) in self._rates:
            first, rates = self._rates[self._label(group)]
        else:
            raise InputError(f"the standard has no table for this {' and '.join(self._keys)}")
        if first > group.rows["age"].iloc[0]:
            raise InputError(f"the standard starts at age {first}, later than the data")
        return rates


def _is_complete(group: Group) -> bool:
    """Whether a standard has a rate above 0 at each single age, up to a very old one."""
    age = group.rows["age"]
    if "mx" not in group.rows or age.iloc[-1] < _OLDEST_SINGLE or (np.diff(age) != 1).any():
        return False
    return bool(group.rows["mx"].between(0, 20, inclusive="right").all())


def _extended(group: Group) -> Floats:
    """Carry a complete standard on past its last age, rising towards a rate of 1."""
    age, mx = group.rows["age"].to_numpy(), group.rows["mx"].to_numpy()
    rates = np.interp(AGES, age, mx)
    if mx[-1] < 1:
        odds = mx[-1] / (1 - mx[-1]) * np.exp(AGEING * (AGES[age[-1] :] - age[-1]))
        rates[age[-1] :] = odds / (1 + odds)
    return rates


def _split(group: Group) -> Floats:
    return Counts.of_table(group).single_rates()
