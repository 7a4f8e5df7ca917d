"""The model table for one figure, or for registered births and deaths, and its sensitivity."""

from collections.abc import Mapping

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._tables import Tables
from cr_mortality.frames.models import (
    Entry,
    LogQuadratic,
    ModelSystem,
    measure,
    sound_tables,
    table_with_advice,
)
from cr_mortality.i18n import Message, joined
from cr_mortality.methods.cohorts import greville_q

_OTHER_K: dict[str, ModelSystem] = {
    Message("lower adult mortality (k = -1)"): LogQuadratic(-1),
    Message("higher adult mortality (k = 1)"): LogQuadratic(1),
}
_FACTORS = {Message("entry 10% lower"): 0.9, Message("entry 10% higher"): 1.1}


class ModelEntry:
    """The `table` that `entry` picks out of the one of `systems` that is called `system`.

    Attributes
    ----------
    summary : DataFrame
        One row: the figure `given`, the system's own steps, and the table's q0, 5q0 and e0.
    variants : DataFrame
        e0 by `assumption`: the system, every other age pattern, and an entry 10% off.
    e0_range : (float, float) or None
        The lowest and highest e0 of the age patterns. None if there is only one.
    """

    def __init__(
        self, systems: Mapping[str, ModelSystem], system: str, sex: str, entry: Entry
    ) -> None:
        self.system, self.entry, chosen = system, entry, systems[system]
        self.table = table = table_with_advice(chosen, sex, entry)
        self.sex = "total" if system == "costa-rica" else sex
        found = {"q0": table["qx"][0], "table_q5": measure(table, "q5"), "e0": measure(table, "e0")}
        steps = chosen.explain(sex, entry, table)
        self.summary = pd.DataFrame([{"table": "entry", "given": entry.name, **steps, **found}])

        others = {name: other for name, other in systems.items() if name != system}
        if isinstance(chosen, LogQuadratic):
            others |= _OTHER_K
        patterns = {"the system": table}
        levels: dict[str, pd.DataFrame] = {}
        if entry.name != "e0":  # which would leave nothing to vary
            patterns |= sound_tables(others, sex, entry)
            for label, factor in _FACTORS.items():
                moved = Entry(entry.name, factor * entry.value)
                levels |= sound_tables({label: chosen}, sex, moved)
            if missing := [name for name in [*others, *_FACTORS] if name not in patterns | levels]:
                notify(
                    Message(
                        "The table of other assumptions leaves out those that are not good for "
                        "this {name}: {missing}.",
                        name=entry.name,
                        missing=joined(missing),
                    )
                )
        e0 = {label: measure(table, "e0") for label, table in (patterns | levels).items()}
        labels = [f"{label} pattern" if label in systems else str(label) for label in e0]
        self.variants = pd.DataFrame({"table": "entry", "assumption": labels, "e0": e0.values()})
        by_pattern = [e0[label] for label in patterns]
        self.e0_range = (min(by_pattern), max(by_pattern)) if len(patterns) > 1 else None


def greville_probabilities(frame: pd.DataFrame) -> pd.DataFrame:
    """Return `qx` at each `age` from 0 to 4 for one population, by Greville's method.

    `frame` has `year`, single `age`, `deaths` and, on the rows of age 0, `births`. The first five
    years only build up the cohorts; the result is for the rest, which `attrs["period"]` spans.
    """
    years = Tables(
        frame, Message("Greville's method"), needs=["deaths"], values=["births"], gaps=True
    )
    one_series = years.keys == ["year"] and years.labels["year"].astype(str).str.isdecimal().all()
    if not one_series or "births" not in years.frame:
        raise years.error(
            Message(
                "vital needs one population, with the columns year (single years), age, deaths and "
                "births"
            )
        )

    def under_5(grid: Grid) -> Result:
        counts = {"age": grid.age, "deaths": grid["deaths"], "births": grid["births"]}
        return grid.result(counts, where=grid.age < 5)

    young = years.stack([under_5(grid) for grid in years.grids()]).astype({"year": int})
    deaths = young.pivot(index="year", columns="age", values="deaths")
    if list(deaths) != [0, 1, 2, 3, 4]:
        raise years.error(Message("vital needs each single age from 0 to 4"))
    try:
        qx = greville_q(young[young["age"] == 0].set_index("year")["births"], deaths)
    except InputError as error:
        raise years.error(error.message) from None
    notify(
        Message(
            "Of a year's deaths, the younger cohort is given 70% at age 0 and half at ages 1 to 4."
        )
    )
    result = qx.reset_index()
    period = {"first": deaths.index[5], "last": deaths.index[-1]}
    result.attrs = {"keys": [], "source": years.source, "period": period}
    return result


def greville_entry(
    frame: pd.DataFrame, system: ModelSystem, sex: str
) -> tuple[Entry, pd.DataFrame]:
    """Return the 5q0 with which `frame` enters a `system`, and the probabilities behind it."""
    child = greville_probabilities(frame)
    entry = Entry("q5", float(1 - (1 - child["qx"]).to_numpy().prod()))
    try:
        table_with_advice(system, sex, entry)
    except InputError as error:
        source = child.attrs["source"] or Message("the register")
        raise InputError(
            Message("{source}: by Greville's method {cause}", source=source, cause=error)
        ) from None
    return entry, child
