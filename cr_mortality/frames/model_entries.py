"""The model table for one figure, with how much it owes to the choice of system."""

from collections.abc import Mapping

import pandas as pd

from cr_mortality.errors import notify
from cr_mortality.frames.models import (
    Entry,
    LogQuadratic,
    ModelSystem,
    enter,
    measure,
    sound_tables,
)


class ModelEntry:
    """The `table` that `entry` picks out of the one of `systems` that is called `system`.

    summary   One row: the figure `given`, the system's own steps, and the table's q0, 5q0 and e0.
    variants  e0 by `assumption`: the system, every other age pattern, and an entry 10% off.
    e0_range  The lowest and highest e0 of the age patterns. None if there is only one.
    """

    def __init__(
        self, systems: Mapping[str, ModelSystem], system: str, sex: str, entry: Entry
    ) -> None:
        self.system, self.entry, chosen = system, entry, systems[system]
        self.table = table = enter(chosen, sex, entry)
        self.sex = "total" if system == "costa-rica" else sex
        found = {"q0": table["qx"][0], "table_q5": measure(table, "q5"), "e0": measure(table, "e0")}
        steps = chosen.explain(sex, entry)
        self.summary = pd.DataFrame([{"table": "entry", "given": entry.name, **steps, **found}])

        others = {f"{name} pattern": other for name, other in systems.items() if name != system}
        if isinstance(chosen, LogQuadratic):
            others |= {"lower adult mortality (k = -1)": LogQuadratic(-1)}
            others |= {"higher adult mortality (k = 1)": LogQuadratic(1)}
        patterns = {"the system": table}
        levels: dict[str, pd.DataFrame] = {}
        if entry.name != "e0":  # which would leave nothing to vary
            patterns |= sound_tables(others, sex, entry)
            factors = {"entry 10% lower": 0.9, "entry 10% higher": 1.1}
            for label, factor in factors.items():
                levels |= sound_tables(
                    {label: chosen}, sex, Entry(entry.name, factor * entry.value)
                )
            if missing := [name for name in others | factors if name not in patterns | levels]:
                notify(
                    f"The table of other assumptions leaves out those that are not good for this "
                    f"{entry.name}: {', '.join(missing).replace(' pattern', '')}."
                )
        e0 = {label: measure(table, "e0") for label, table in (patterns | levels).items()}
        self.variants = pd.DataFrame({"table": "entry", "assumption": e0.keys(), "e0": e0.values()})
        by_pattern = [e0[label] for label in patterns]
        self.e0_range = (min(by_pattern), max(by_pattern)) if len(patterns) > 1 else None
