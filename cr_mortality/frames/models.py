"""A whole life table from one figure, by a system of model life tables.

To add a system, write a `ModelSystem` and give it a name in `systems`.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify, suggestion
from cr_mortality.frames import _frames
from cr_mortality.methods._arrays import Floats, finite, number
from cr_mortality.methods.coale_demeny import FAMILIES, coale_demeny_table
from cr_mortality.methods.life_table import LifeTable
from cr_mortality.methods.log_quadratic import log_quadratic_table
from cr_mortality.methods.perez_brignoli import System, check_range
from cr_mortality.methods.un_patterns import un_table

_EXACT_AGE = {"q0": 1, "q5": 5}  # each is the probability of dying before this age
_UN_PATTERNS = {
    "latin-american": "latin_american",
    "chilean": "chilean",
    "south-asian": "south_asian",
    "far-eastern": "far_eastern",
    "un-general": "general",
}
# Below this 5q0 the log-quadratic model's rates at some ages rise as child mortality falls.
_TURNING_Q5 = {"male": 0.0021, "female": 0.001, "total": 0.0013}
_LARGEST_K = 4


class Entry(NamedTuple):
    """The figure that picks a table out of a system: its `name` is e0, q5 or q0."""

    name: str
    value: float


def one_entry(**figures: Any) -> Entry | None:
    """Return the only one of `figures` that is given, or None if none is."""
    given = {name: value for name, value in figures.items() if value is not None}
    if len(given) > 1:
        raise InputError(f"{' and '.join(given)} cannot go together: give one entry.")
    if not given:
        return None
    name, value = given.popitem()
    values = finite(value, name)
    if values.size != 1 or np.asarray(value).dtype == bool:
        raise InputError(f"{name} must be a single number: each call makes one table.")
    return Entry(name, values.item())


def measure(table: pd.DataFrame, name: str) -> float:
    """Return the e0, q5 or q0 of one life table."""
    by_age = table.set_index("age")
    if name == "e0":
        return float(by_age["ex"][0])
    return float(1 - by_age["lx"][_EXACT_AGE[name]] / by_age["lx"][0])


class ModelSystem(ABC):
    """A set of life tables with one age pattern, in which an `Entry` picks the level."""

    @abstractmethod
    def table(self, sex: str, entry: Entry) -> pd.DataFrame:
        """Return the table for male, female or total. An entry beyond its range is an error."""

    def caution(self, sex: str, table: pd.DataFrame) -> str:
        """Return why one of the system's tables lies beyond what it is good for; else nothing."""
        return ""

    def explain(self, sex: str, entry: Entry) -> dict[str, float]:
        """Issue the notices that a user of that table needs, and return how it was reached."""
        if caution := self.caution(sex, self.table(sex, entry)):
            notify(caution)
        return {}


@dataclass(frozen=True)
class CoaleDemeny(ModelSystem):
    """One of Coale and Demeny's regional families."""

    family: str

    def table(self, sex: str, entry: Entry) -> pd.DataFrame:
        try:
            if entry.name == "e0":
                return coale_demeny_table(self.family, sex, e0=entry.value)
            survival = (_EXACT_AGE[entry.name], 1 - entry.value)
            return coale_demeny_table(self.family, sex, survival=survival)
        except InputError:  # say it again in terms of the entry
            ends = [coale_demeny_table(self.family, sex, level=level) for level in (1, 24)]
            name = f"Coale and Demeny's {self.family.title()} ({sex})"
            check_range(*entry, [measure(end, entry.name) for end in ends], name)
            raise


@dataclass(frozen=True)
class CostaRica(ModelSystem):
    """Pérez Brignoli's system, under the assumptions in `system`."""

    system: System

    def table(self, sex: str, entry: Entry) -> pd.DataFrame:
        return self.system.table(*self.system.enter(*entry)).frame()

    def explain(self, sex: str, entry: Entry) -> dict[str, float]:
        q5, equation = self.system.enter(*entry)
        if sex != "total":
            notify(f"Pérez Brignoli's system has no {sex} tables: this one is for both sexes.")
        if entry.name == "q5":
            notify(
                f"5q0 = {q5:g} enters Ledermann's regressions as a predictor. The table that comes "
                f"out has a 5q0 of {measure(self.table(sex, entry), 'q5'):.4f}."
            )
        if equation != self.system.equation_for(q5):
            notify(
                f"{entry.name} = {entry.value:g} falls in the step between the two equations, so "
                f"equation 2 is used beyond switch_q5, at 5q0 = {q5:.4f}."
            )
        return {"equation": equation, "entry_q5": q5, "entry_q45": self.system.q45(q5, equation)}


class _OneLevel(ModelSystem):
    """A system whose tables follow from one number, the level, which is found by interpolation."""

    @abstractmethod
    def at(self, sex: str, level: Floats) -> LifeTable:
        """Return the table at each level."""

    @abstractmethod
    def span(self, sex: str) -> tuple[str, Floats]:
        """Return the system's name for an error, and the two levels at which it ends."""

    def table(self, sex: str, entry: Entry) -> pd.DataFrame:
        name, (first, last) = self.span(sex)
        ends, level_at = _inverse(self, sex, entry.name, first, last)
        check_range(*entry, ends.round(6).tolist(), name)
        return self.at(sex, level_at(entry.value)).frame()


@lru_cache(maxsize=256)
def _inverse(
    system: _OneLevel, sex: str, name: str, first: float, last: float
) -> tuple[Floats, Callable[..., Floats]]:
    """Return e0, q5 or q0 at two levels, and the function from that figure to the level."""
    from scipy.interpolate import CubicSpline

    levels = np.linspace(first, last, 801)
    tables = system.at(sex, levels)
    figures = {"e0": tables.e0, "q0": tables.qx[:, 0], "q5": 1 - tables.lx[:, 2] / tables.lx[:, 0]}
    order = np.argsort(figures[name])
    return figures[name][[0, -1]], CubicSpline(figures[name][order], levels[order])


@dataclass(frozen=True)
class UnitedNations(_OneLevel):
    """One of the United Nations' patterns of 1982, from an e0 of 20 to one of 80."""

    pattern: str

    def at(self, sex: str, level: Floats) -> LifeTable:
        return un_table(self.pattern, sex, level)

    def span(self, sex: str) -> tuple[str, Floats]:
        _, level_at = _inverse(self, sex, "e0", -6, 4.5)
        name = self.pattern.replace("_", " ").title()
        return f"the United Nations' {name} pattern ({sex})", level_at([20, 80])

    def caution(self, sex: str, table: pd.DataFrame) -> str:
        e0 = round(measure(table, "e0"), 2)
        if 35 <= e0 <= 70:
            return ""
        better = "log-quadratic is" if e0 > 70 else "Coale and Demeny's families are"
        return (
            f"The United Nations' patterns are good for an e0 from 35 to about 70, and this table "
            f"has {e0:.2f}: it is an extrapolation. At that level {better} the safer choice."
        )


@dataclass(frozen=True)
class LogQuadratic(_OneLevel):
    """Wilmoth and others' model, from a 5q0 of 0.0005 to one of 0.6. The level is ln 5q0."""

    k: float = 0

    def at(self, sex: str, level: Floats) -> LifeTable:
        return log_quadratic_table(sex, np.exp(level), self.k)

    def span(self, sex: str) -> tuple[str, Floats]:
        return f"the log-quadratic model ({sex})", np.log([0.0005, 0.6])

    def caution(self, sex: str, table: pd.DataFrame) -> str:
        q5 = round(measure(table, "q5"), 6)
        if q5 < _TURNING_Q5[sex]:
            return (
                f"This log-quadratic table has a 5q0 of {q5:.4f}. Below {_TURNING_Q5[sex]} the "
                "model's curves turn, and young adults die more as children die less: do not rely "
                "on its ages under 40."
            )
        if q5 > 0.35:
            return (
                f"This log-quadratic table has a 5q0 of {q5:.4f}. Above 0.35 take it as an "
                "extrapolation, and compare it with Coale and Demeny's families."
            )
        return ""


def systems(costa_rica: System | None = None) -> dict[str, ModelSystem]:
    """Return every system by its name. `costa_rica` changes the assumptions of that one."""
    return {
        **{family: CoaleDemeny(family) for family in FAMILIES},
        "costa-rica": CostaRica(costa_rica or System()),
        **{name: UnitedNations(pattern) for name, pattern in _UN_PATTERNS.items()},
        "log-quadratic": LogQuadratic(),
    }


def sound_tables(
    known: Mapping[str, ModelSystem], sex: str, entry: Entry
) -> dict[str, pd.DataFrame]:
    """Return the table of each system that reaches `entry` and is good for it."""
    tables = {}
    for name, system in known.items():
        with suppress(InputError):
            table = system.table(sex, entry)
            if not system.caution(sex, table):
                tables[name] = table
    return tables


def enter(system: ModelSystem, sex: str, entry: Entry) -> pd.DataFrame:
    """Return a system's table. If it has none, the error names the systems that do."""
    try:
        return system.table(sex, entry)
    except InputError as error:
        others = systems()
        reaching = []
        for name, other in others.items():
            with suppress(InputError):
                other.table(sex, entry)
                reaching.append(name)
        names = ", ".join(sound_tables(others, sex, entry) or reaching)
        advice = f"It is within reach of: {names}." if names else "No other system reaches it."
        raise InputError(f"{error} {advice}") from None


def model_table(
    system: str,
    sex: str = "total",
    *,
    e0: float | None = None,
    q5: float | None = None,
    q0: float | None = None,
    k: float = 0,
) -> pd.DataFrame:
    """Return the model life table that one figure picks out of a `system`.

    system  "west", "north", "east" or "south": Coale and Demeny's families, open at 80.
            "costa-rica": Pérez Brignoli's system, open at 85 and for both sexes only.
            "latin-american", "chilean", "south-asian", "far-eastern" or "un-general": the United
            Nations' patterns of 1982, open at 85.
            "log-quadratic": Wilmoth and others' model, open at 110. It suits long lives.
    sex     "male", "female" or "total".
    e0      Life expectancy at birth, in years. Give this or one of the next two.
    q5      The probability of dying before age 5.
    q0      The probability of dying before age 1.
    k       For "log-quadratic", from -4 to 4: above 0, adults die more than is usual at that 5q0.

    The table has the figure given, except that "costa-rica" takes `q5` as a predictor: its table's
    own is 1 to 3% lower, and a notice says so. A figure beyond what the system is good for
    brings a notice, and one beyond its range an error that names the systems that reach it.
    The columns are age, n, mx, ax, qx, lx, dx, Lx, Tx and ex, on a radix of 100,000.
    """
    known = systems()
    if not isinstance(system, str):
        raise InputError(f"model_table takes a system's name first: {', '.join(known)}.")
    if system.lower() not in known:
        raise InputError(f"There is no system {system!r}. {suggestion(system, list(known))}")
    (standard_sex,) = _frames.sexes([sex])
    if standard_sex is None:
        raise InputError(f"sex must be male, female or total, not {sex!r}.")
    entry = one_entry(e0=e0, q5=q5, q0=q0)
    if entry is None:
        raise InputError("model_table needs one of e0, q5 and q0.")
    chosen = known[system.lower()]
    if k := number(k, "k"):
        if not isinstance(chosen, LogQuadratic) or abs(k) > _LARGEST_K:
            raise InputError(
                f"k goes with log-quadratic alone, from -{_LARGEST_K} to {_LARGEST_K}."
            )
        chosen = LogQuadratic(k)
    table = enter(chosen, standard_sex, entry)
    chosen.explain(standard_sex, entry)
    table.attrs = {"keys": [], "source": ""}
    return table


@contextmanager
def left_out(what: str) -> Iterator[None]:
    """Skip a block that asks a system for a table beyond its range, with a notice of `what`."""
    try:
        yield
    except InputError as error:
        notify(f"{what} is left out: {str(error).rstrip('.')}.")
