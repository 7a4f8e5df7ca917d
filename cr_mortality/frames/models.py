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
from cr_mortality.frames import _names
from cr_mortality.i18n import Message, as_clause, joined, listed
from cr_mortality.methods import perez_brignoli
from cr_mortality.methods._arrays import finite, number
from cr_mortality.methods._lookup import SEX_WORDS
from cr_mortality.methods._rows import Mask
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.coale_demeny import FAMILIES, Regressions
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
_TITLES = {
    "west": Message("Coale and Demeny's West"),
    "north": Message("Coale and Demeny's North"),
    "east": Message("Coale and Demeny's East"),
    "south": Message("Coale and Demeny's South"),
    "latin_american": Message("the United Nations' Latin American pattern"),
    "chilean": Message("the United Nations' Chilean pattern"),
    "south_asian": Message("the United Nations' South Asian pattern"),
    "far_eastern": Message("the United Nations' Far Eastern pattern"),
    "general": Message("the United Nations' General pattern"),
    "log-quadratic": Message("the log-quadratic model"),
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
        raise InputError(
            Message("{names} cannot go together: give one entry.", names=listed(given))
        )
    if not given:
        return None
    name, value = given.popitem()
    values = finite(value, name)
    if values.size != 1 or np.asarray(value).dtype == bool:
        raise InputError(
            Message("{name} must be a single number: each call makes one table.", name=name)
        )
    return Entry(name, values.item())


def measure(table: LifeTable | pd.DataFrame, name: str) -> Any:
    """Return the e0, q5 or q0 of life tables that start with the ages 0, 1 and 5."""
    if name == "e0":
        return np.asarray(table.ex)[..., 0][()]
    lx = np.asarray(table.lx)
    return 1 - lx[..., 1 if name == "q0" else 2] / lx[..., 0]


class ModelSystem(ABC):
    """A set of life tables with one age pattern, in which an `Entry` picks the level.

    `sex` is male, female or total, and `name` is e0, q5 or q0.
    """

    @abstractmethod
    def title(self, sex: str) -> Message:
        """Return the system's name for a message."""

    @abstractmethod
    def ends(self, sex: str, name: str) -> Floats:
        """Return the figure `name` at the two ends of the system's range."""

    @abstractmethod
    def tables(self, sex: str, name: str, values: Any) -> LifeTable:
        """Return the table for each of the `values` of a figure, all within the range."""

    def table(self, sex: str, entry: Entry) -> pd.DataFrame:
        """Return one table. An entry beyond the range is an error."""
        check_range(*entry, self.ends(sex, entry.name).tolist(), self.title(sex))
        return self.tables(sex, *entry).frame()

    def stretched(self, sex: str, tables: LifeTable | pd.DataFrame) -> Mask:
        """Return whether each of the system's tables lies beyond what it is good for."""
        return np.zeros(np.shape(tables.ex)[:-1], dtype=bool)

    def explain(self, sex: str, entry: Entry, table: pd.DataFrame) -> dict[str, float]:
        """Issue the notices that a user of that `table` needs, and return how it was reached."""
        return {}


def _title(system: str, sex: str) -> Message:
    return Message("{text} ({cases})", text=_TITLES[system], cases=SEX_WORDS[sex])


@dataclass(frozen=True)
class CoaleDemeny(ModelSystem):
    """One of Coale and Demeny's regional families."""

    family: str

    def title(self, sex: str) -> Message:
        return _title(self.family, sex)

    def ends(self, sex: str, name: str) -> Floats:
        rounding = np.array([-5e-10, 5e-10])  # so that an e0 of exactly 20 or 77.5 is inside
        ends = Regressions(self.family, sex).ends(_EXACT_AGE.get(name)) + rounding
        return ends if name == "e0" else 1 - ends

    def tables(self, sex: str, name: str, values: Any) -> LifeTable:
        model, target = Regressions(self.family, sex), values if name == "e0" else 1 - values
        return model.tables(model.index_for(target, _EXACT_AGE.get(name)))


@dataclass(frozen=True)
class CostaRica(ModelSystem):
    """Pérez Brignoli's system, under the assumptions in `system`."""

    system: System

    def title(self, sex: str) -> Message:
        return perez_brignoli.TITLE

    def ends(self, sex: str, name: str) -> Floats:
        return self.system.ends(name)

    def tables(self, sex: str, name: str, values: Any) -> LifeTable:
        return self.system.table(*self.system.enter(name, values))

    def explain(self, sex: str, entry: Entry, table: pd.DataFrame) -> dict[str, float]:
        q5, equation = self.system.enter(*entry)
        if sex != "total":
            notify(
                Message(
                    "Pérez Brignoli's system has no tables for {sex}: this one is for both sexes.",
                    sex=SEX_WORDS[sex],
                )
            )
        if entry.name == "q5":
            notify(
                Message(
                    "5q0 = {q5:g} enters Ledermann's regressions as a predictor. The table that "
                    "comes out has a 5q0 of {own:.4f}.",
                    q5=q5,
                    own=measure(table, "q5"),
                )
            )
        if equation != self.system.equation_for(q5):
            notify(
                Message(
                    "{name} = {value:g} falls in the step between the two equations, so equation 2 "
                    "is used beyond switch_q5, at 5q0 = {q5:.4f}.",
                    name=entry.name,
                    value=entry.value,
                    q5=q5,
                )
            )
        return {"equation": equation, "entry_q5": q5, "entry_q45": self.system.q45(q5, equation)}


class _OneLevel(ModelSystem):
    """A system whose tables follow from one number, the level, which is found by interpolation."""

    @abstractmethod
    def at(self, sex: str, level: Floats) -> LifeTable:
        """Return the table at each level."""

    @abstractmethod
    def span(self, sex: str) -> Floats:
        """Return the two levels at which the system ends."""

    def ends(self, sex: str, name: str) -> Floats:
        return _inverse(self, sex, name, *self.span(sex))[0].round(6)

    def tables(self, sex: str, name: str, values: Any) -> LifeTable:
        _, level_at = _inverse(self, sex, name, *self.span(sex))
        return self.at(sex, level_at(values))


@lru_cache(maxsize=256)
def _inverse(
    system: _OneLevel, sex: str, name: str, first: float, last: float
) -> tuple[Floats, Callable[..., Floats]]:
    """Return e0, q5 or q0 at two levels, and the function from that figure to the level."""
    from scipy.interpolate import CubicSpline

    levels = np.linspace(first, last, 801)
    figures = measure(system.at(sex, levels), name)
    order = np.argsort(figures)
    return figures[[0, -1]], CubicSpline(figures[order], levels[order])


@dataclass(frozen=True)
class UnitedNations(_OneLevel):
    """One of the United Nations' patterns of 1982, from an e0 of 20 to one of 80."""

    pattern: str

    def at(self, sex: str, level: Floats) -> LifeTable:
        return un_table(self.pattern, sex, level)

    def title(self, sex: str) -> Message:
        return _title(self.pattern, sex)

    def span(self, sex: str) -> Floats:
        _, level_at = _inverse(self, sex, "e0", -6, 4.5)
        return level_at([20, 80])

    def stretched(self, sex: str, tables: LifeTable | pd.DataFrame) -> Mask:
        e0 = measure(tables, "e0").round(2)
        return (e0 < 35) | (e0 > 70)

    def explain(self, sex: str, entry: Entry, table: pd.DataFrame) -> dict[str, float]:
        if self.stretched(sex, table):
            e0 = measure(table, "e0")
            notify(
                Message(
                    "The United Nations' patterns are good for an e0 from 35 to about 70, and this "
                    "table has {e0:.2f}: it is an extrapolation. {advice}",
                    e0=e0,
                    advice=Message("At that level log-quadratic is the safer choice.")
                    if e0 > 70
                    else Message("At that level Coale and Demeny's families are the safer choice."),
                )
            )
        return {}


@dataclass(frozen=True)
class LogQuadratic(_OneLevel):
    """Wilmoth and others' model, from a 5q0 of 0.0005 to one of 0.6. The level is ln 5q0."""

    k: float = 0

    def at(self, sex: str, level: Floats) -> LifeTable:
        return log_quadratic_table(sex, np.exp(level), self.k)

    def title(self, sex: str) -> Message:
        return _title("log-quadratic", sex)

    def span(self, sex: str) -> Floats:
        return np.log([0.0005, 0.6])

    def stretched(self, sex: str, tables: LifeTable | pd.DataFrame) -> Mask:
        q5 = measure(tables, "q5").round(6)
        return (q5 < _TURNING_Q5[sex]) | (q5 > 0.35)

    def explain(self, sex: str, entry: Entry, table: pd.DataFrame) -> dict[str, float]:
        q5 = measure(table, "q5")
        too_high = Message(
            "This log-quadratic table has a 5q0 of {q5:.4f}. Above 0.35 take it as an "
            "extrapolation, and compare it with Coale and Demeny's families.",
            q5=q5,
        )
        too_low = Message(
            "This log-quadratic table has a 5q0 of {q5:.4f}. Below {limit} the model's curves "
            "turn, and young adults die more as children die less: do not rely on its ages "
            "under 40.",
            q5=q5,
            limit=_TURNING_Q5[sex],
        )
        if self.stretched(sex, table):
            notify(too_high if q5 > 0.35 else too_low)
        return {}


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
            if not system.stretched(sex, table):
                tables[name] = table
    return tables


def table_with_advice(system: ModelSystem, sex: str, entry: Entry) -> pd.DataFrame:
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
        advice = Message("No other system reaches it.")
        if names := joined(sound_tables(others, sex, entry) or reaching):
            advice = Message("It is within reach of: {names}.", names=names)
        raise InputError(joined([error, advice], " ")) from None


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

    The table has the figure given, except that "costa-rica" takes `q5` as a predictor: its table's
    own is 1 to 3% lower, and a notice says so. A figure beyond what the system is good for
    brings a notice, and one beyond its range an error that names the systems that reach it.

    Parameters
    ----------
    system : str
        - "west", "north", "east" or "south": Coale and Demeny's families, open at 80.
        - "costa-rica": Pérez Brignoli's system, open at 85 and for both sexes only.
        - "latin-american", "chilean", "south-asian", "far-eastern" or "un-general": the United
          Nations' patterns of 1982, open at 85.
        - "log-quadratic": Wilmoth and others' (2012) model, open at 110. It suits long lives. The
          coefficients are those of MortCast; DemoTools has others.
    sex : {"total", "male", "female"}
    e0 : float, optional
        Life expectancy at birth, in years. Give this or one of the next two.
    q5 : float, optional
        The probability of dying before age 5.
    q0 : float, optional
        The probability of dying before age 1.
    k : float
        For "log-quadratic", from -4 to 4: above 0, adults die more than is usual at that 5q0.

    Returns
    -------
    DataFrame
        age, n, mx, ax, qx, lx, dx, Lx, Tx and ex, on a radix of 100,000.

    Examples
    --------
    >>> model_table("west", sex="female", e0=65)[["age", "qx", "ex"]].head(3).round(3)
       age     qx      ex
    0    0  0.050  65.000
    1    1  0.019  67.406
    2    5  0.007  64.684
    """
    known = systems()
    if not isinstance(system, str):
        raise InputError(
            Message("model_table takes a system's name first: {names}.", names=joined(known))
        )
    if system.lower() not in known:
        raise InputError(
            Message(
                "There is no system {name!r}. {advice}",
                name=system,
                advice=suggestion(system, known),
            )
        )
    (standard_sex,) = _names.sexes([sex])
    if standard_sex is None:
        raise InputError(Message("sex must be male, female or total, not {value!r}", value=sex))
    entry = one_entry(e0=e0, q5=q5, q0=q0)
    if entry is None:
        raise InputError(Message("model_table needs one of e0, q5 and q0."))
    chosen = known[system.lower()]
    if k := number(k, "k"):
        if not isinstance(chosen, LogQuadratic) or abs(k) > _LARGEST_K:
            raise InputError(
                Message("k goes with log-quadratic alone, from -{most} to {most}.", most=_LARGEST_K)
            )
        chosen = LogQuadratic(k)
    table = table_with_advice(chosen, standard_sex, entry)
    chosen.explain(standard_sex, entry, table)
    table.attrs = {"keys": [], "source": ""}
    return table


@contextmanager
def left_out(what: str) -> Iterator[None]:
    """Skip a block that asks a system for a table beyond its range, with a notice of `what`.

    Examples
    --------
    >>> with left_out("e0 = 90"):
    ...     table = model_table("west", e0=90)
    """
    try:
        yield
    except InputError as error:
        notify(Message("{what} is left out: {cause}.", what=what, cause=as_clause(error)))
