"""A whole life table from one figure, by a system of model life tables.

To add a system, write a `ModelSystem` and give it a name in `systems`.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from analysis.errors import InputError, notify, suggestion
from analysis.frames import _frames
from analysis.methods._arrays import finite
from analysis.methods.coale_demeny import FAMILIES, coale_demeny_table
from analysis.methods.perez_brignoli import System, check_range

_EXACT_AGE = {"q0": 1, "q5": 5}  # each is the probability of dying before this age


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

    def explain(self, sex: str, entry: Entry) -> dict[str, float]:
        """Issue the notices that a user of that table needs, and return how it was reached."""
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


def systems(costa_rica: System | None = None) -> dict[str, ModelSystem]:
    """Return every system by its name. `costa_rica` changes the assumptions of that one."""
    families: dict[str, ModelSystem] = {family: CoaleDemeny(family) for family in FAMILIES}
    return families | {"costa-rica": CostaRica(costa_rica or System())}


def model_table(
    system: str,
    sex: str = "total",
    *,
    e0: float | None = None,
    q5: float | None = None,
    q0: float | None = None,
) -> pd.DataFrame:
    """Return the model life table that one figure picks out of a `system`.

    system  "west", "north", "east" or "south": Coale and Demeny's families, open at 80.
            "costa-rica": Pérez Brignoli's system, open at 85 and for both sexes only.
    sex     "male", "female" or "total".
    e0      Life expectancy at birth, in years. Give this or one of the next two.
    q5      The probability of dying before age 5.
    q0      The probability of dying before age 1.

    The table has the figure given, except that "costa-rica" takes `q5` as a predictor: its table's
    own is 1 to 3% lower, and a notice says so. A figure beyond the system's range is an error.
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
    table = chosen.table(standard_sex, entry)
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


def entry_summary(system: ModelSystem, sex: str, entry: Entry) -> pd.DataFrame:
    """Return a row: the figure `given`, the system's own steps, and the table's q0, 5q0 and e0."""
    table = system.table(sex, entry)
    found = {"q0": table["qx"][0], "table_q5": measure(table, "q5"), "e0": measure(table, "e0")}
    return pd.DataFrame([{"given": entry.name, **system.explain(sex, entry), **found}])


def other_assumptions(
    known: Mapping[str, ModelSystem], chosen: str, sex: str, entry: Entry
) -> pd.DataFrame:
    """Return e0 by `assumption`: the `chosen` system, every other, and an entry 10% off."""
    trials = {"the system": (chosen, entry)}
    if entry.name != "e0":  # which would leave nothing to vary
        trials |= {f"{name} pattern": (name, entry) for name in known if name != chosen}
        trials["entry 10% lower"] = (chosen, Entry(entry.name, 0.9 * entry.value))
        trials["entry 10% higher"] = (chosen, Entry(entry.name, 1.1 * entry.value))
    rows = []
    for assumption, (name, tried) in trials.items():
        with left_out(f"The variant '{assumption}'"):
            rows.append((assumption, measure(known[name].table(sex, tried), "e0")))
    return pd.DataFrame(rows, columns=["assumption", "e0"])
