"""Observed life tables, set against the systems of model life tables."""

import warnings
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, Notice, notify
from cr_mortality.frames._tidy import Group, Tidy
from cr_mortality.frames.models import Entry, ModelSystem, left_out
from cr_mortality.methods import relational
from cr_mortality.methods._arrays import Floats
from cr_mortality.methods.coale_demeny import coale_demeny_table
from cr_mortality.methods.constants import constant
from cr_mortality.methods.interpolation import interpolate_lx
from cr_mortality.methods.ledermann import network_entries
from cr_mortality.methods.life_table import RADIX, LifeTable, from_lx, from_qx
from cr_mortality.methods.perez_brignoli import ledermann_qx
from cr_mortality.methods.rules import quadratic_closure

AGE = np.array([0, 1, *range(5, 85, 5)])

_AUTHORS = {"costa-rica": "perez-brignoli"}  # in the results this system goes by its author
_COALE_DEMENY_CLOSURE = quadratic_closure(3.725, 0.0000625)
_CLOSEST = ["table", "model", "sum", "second", "second_sum"]
_LEVELS = (-5, 5)  # the logit levels searched


def logit_standard(name: str) -> Floats:
    """Return the proportions surviving to `AGE` in general, west, 1927, 1950, 1963 or mean.

    `west` has an e0 of 39. The last four are Pérez Brignoli's tables and the mean of his five.
    """
    if name == "general":
        return relational.general_standard(AGE)
    if name == "west":
        return coale_demeny_table("west", "total", e0=39)["lx"].to_numpy() / RADIX
    return constant("perez_brignoli_standards")[name].to_numpy()


@dataclass(frozen=True)
class Observed:
    """One group of a user's frame, as a life table on the models' ages."""

    group: Group
    sex: str
    table: LifeTable


class ModelFits:
    """The life tables of a frame with `age` and `qx`, to compare with the `systems`.

    A table is closed by its `ex` or `mx`, or else by Coale and Demeny's rule, and is put on the
    ages 0, 1, 5, … up to 80. `sex` serves a frame that has no such column. Brass's model has the
    slope `beta` on the logit `standard`, and the logit fits start at `first_age`.

    The results are the frames `ratios`, `comparison`, `predictions` and `logits`, in which `table`
    joins a group's keys. One notice tells of all the models that cannot reach a table, which are
    left out, and of those that are stretched to reach it.
    """

    def __init__(
        self,
        frame: pd.DataFrame,
        systems: Mapping[str, ModelSystem],
        sex: str = "total",
        standard: str = "general",
        beta: float = 1.0,
        first_age: int = 5,
    ) -> None:
        self._data = data = Tidy(frame, "the comparison", needs=["qx"])
        self._systems = {_AUTHORS.get(name, name): system for name, system in systems.items()}
        self.observed: dict[str, Observed] = {}
        for group in data:
            name = ", ".join(map(str, group.keys.values())) or "observed"
            self._check_name(name)
            its_sex = group.sex if "sex" in data.keys else sex
            with data.within(group):
                table = _abridged(_closed(group.rows, its_sex), its_sex)
            self.observed[name] = Observed(group, its_sex, table)
        data.notify()
        if any(observed.sex != "total" for observed in self.observed.values()):
            notify("Ledermann's, Brass's and Pérez Brignoli's models are for both sexes together.")
        self._limits: dict[str, dict[str, set[str]]] = {}  # the tables, by finding and model
        self.ratios = self._ratios(standard, beta)
        self.comparison = squared_differences(self.ratios)
        self.predictions = self._predictions()
        self.logits = self._logit_fits(standard, first_age)
        self._notify_limits()

    def _notify_limits(self) -> None:
        sentences = [
            f"{finding}: {self._counted(tables)}."
            for finding, tables in self._limits.items()
            if tables
        ]
        if sentences:
            self._data.notice(" ".join(["Not every model suits these data.", *sentences]))

    def _counted(self, tables: Mapping[str, set[str]]) -> str:
        """Return the models, and how many tables each concerns: "west, east (3 of 8 tables)"."""
        if len(self.observed) == 1:
            return ", ".join(tables)
        by_count = defaultdict(list)
        for model, names in tables.items():
            by_count[len(names)].append(model)
        return "; ".join(
            f"{', '.join(by_count[count])} ({count:,} of {len(self.observed):,} tables)"
            for count in sorted(by_count, reverse=True)
        )

    def _check_name(self, name: str) -> None:
        """Refuse `name` for a further table if a group already has it."""
        if name in self.observed:
            raise self._data.error(f"two tables would be named {name}. Rename one")

    def keys_of(self, name: str) -> list[str]:
        """Return the keys that the table `name` joins: none, if the frame has no groups."""
        return [str(label) for label in self.observed[name].group.keys.values()]

    def life_tables(self, entry: pd.DataFrame | None = None) -> dict[str, pd.DataFrame]:
        """Return each group's life table by its name, and then any model table as "entry"."""
        tables = {name: observed.table.frame() for name, observed in self.observed.items()}
        if entry is not None:
            self._check_name("entry")
            tables["entry"] = entry
        return tables

    def _ratios(self, standard: str, beta: float) -> pd.DataFrame:
        """Return `qx`, `model_qx` and their `ratio`, by table, model and closed age group.

        Ledermann's model takes the table's 5q0 and 20q45, and the others its e0. Brass's has the
        slope `beta` on the logit `standard`.
        """
        by_e0 = {name: partial(_with_same_e0, system) for name, system in self._systems.items()}
        own_system = by_e0.pop("perez-brignoli")
        brass = partial(_brass, logit_standard(standard), beta)
        models: dict[str, Callable[[Observed], Floats]]
        models = {"ledermann": _ledermann, **by_e0, "brass": brass, "perez-brignoli": own_system}

        def compare(observed: Observed, model: str) -> pd.DataFrame:
            age, qx = observed.table.age[:-1], observed.table.qx[:-1]
            model_qx = models[model](observed)[: age.size]
            return pd.DataFrame(
                {"model": model, "age": age, "qx": qx, "model_qx": model_qx, "ratio": qx / model_qx}
            )

        ratios = self._each(
            {model: partial(compare, model=model) for model in models}, "the ranking"
        )
        if ratios.empty:
            raise self._data.error(
                "no model system reaches so high or so low a mortality. Check that qx holds "
                "probabilities of dying"
            )
        return ratios

    def _logit_fits(self, standard: str, first_age: int) -> pd.DataFrame:
        """Return Brass's fit with 2 and with 4 `parameters`: A, B, kappa, lambda and the `error`.

        The logit is ½ ln(l / (1 - l)), so A rises as life lengthens.
        """
        l_standard = logit_standard(standard)

        def fit(name: str, observed: Observed, size: int) -> pd.DataFrame:
            table = observed.table
            used = np.flatnonzero((table.age >= first_age) & (table.lx < RADIX))
            method: Any = relational.fit_logit if size == 2 else relational.fit_four_parameters
            found = method(table.lx[used] / RADIX, l_standard[used])
            bends = (found.kappa, found.lambda_) if size == 4 else (0, 0)
            values = np.round([-found.alpha, found.beta, *bends, found.residual_se], 6) + 0
            numbers = dict(zip(["A", "B", "kappa", "lambda", "error"], values, strict=True))
            return pd.DataFrame(
                [{"table": name, "parameters": size, "standard": standard, **numbers}]
            )

        parts = []
        for name, observed in self.observed.items():
            for size in (2, 4):
                with self._data.within(observed.group), left_out(f"The {size}-parameter logit fit"):
                    parts.append(fit(name, observed, size))
        self._data.notify()
        if not parts:
            return pd.DataFrame()
        return pd.concat(parts).sort_values("parameters", kind="stable", ignore_index=True)

    def _predictions(self) -> pd.DataFrame:
        """Return how well each system predicts each table from its 5q0 alone.

        `e0_error` is `model_e0` less `e0`, `sum` adds the squared differences in qx, and
        `percent_error` is the mean distance of qx from the model's, as a percentage of the latter.
        """

        def predict(observed: Observed, model: str) -> pd.DataFrame:
            table = observed.table
            guess = _model(self._systems[model], observed, Entry("q5", 1 - table.lx[2] / RADIX))
            qx, model_qx = table.qx[:-1], guess["qx"].to_numpy()[: table.age.size - 1]
            scores = {
                "model": model,
                "e0": table.e0,
                "model_e0": guess["ex"][0],
                "e0_error": guess["ex"][0] - table.e0,
                "sum": ((qx - model_qx) ** 2).sum(),
                "percent_error": 100 * abs(qx / model_qx - 1).mean(),
            }
            return pd.DataFrame([scores])

        models = dict.fromkeys(["perez-brignoli", *self._systems])
        methods = {model: partial(predict, model=model) for model in models}
        return self._each(methods, "the predictions from 5q0")

    def _each(
        self, methods: Mapping[str, Callable[[Observed], pd.DataFrame]], what: str
    ) -> pd.DataFrame:
        """Stack the results of each model that reaches each table, and note its limits."""
        beyond = self._limits[f"Out of range, and left out of {what}"] = defaultdict(set)
        stretched = self._limits[f"In {what}, but extrapolated"] = defaultdict(set)
        parts = []
        for name, observed in self.observed.items():
            for model, method in methods.items():
                with warnings.catch_warnings(record=True) as cautions:
                    warnings.simplefilter("always", Notice)
                    try:
                        part = method(observed)
                    except InputError:
                        beyond[model].add(name)
                        continue
                if cautions:
                    stretched[model].add(name)
                part.insert(0, "table", name)
                parts.append(part)
        return pd.concat(parts, ignore_index=True) if parts else pd.DataFrame()


def squared_differences(ratios: pd.DataFrame) -> pd.DataFrame:
    """Return the `sum` and `mean` of (qx - model_qx)² for each table and model of `ratios`."""
    squared = ratios.assign(squared=(ratios["qx"] - ratios["model_qx"]) ** 2)
    by_model = squared.groupby(["table", "model"], sort=False)["squared"]
    return by_model.agg(["sum", "mean"]).reset_index()


def closest(comparison: pd.DataFrame) -> pd.DataFrame:
    """Return each table's best `model` and its `sum`, and the `second` with `second_sum`."""
    rows = []
    for table, models in comparison.groupby("table", sort=False):
        two = models.nsmallest(2, "sum")[["model", "sum"]].to_numpy().ravel()
        rows.append(dict(zip(_CLOSEST, [table, *two], strict=False)))
    return pd.DataFrame(rows)


def _closed(rows: pd.DataFrame, sex: str) -> LifeTable:
    """Return the life table of one group, on its own ages."""
    age, qx, last = rows["age"].to_numpy(), rows["qx"].to_numpy(), rows.iloc[-1]
    if age[0] != 0 or age[-1] < 60:
        raise InputError("the comparison needs qx from age 0 to age 65 or beyond")
    if qx[-1] < 1:
        end = age[-1] + int(last["n"] if 0 < last.get("n", 0) < np.inf else age[-1] - age[-2])
        notify(f"The last qx is below 1, so its group is read as closed, ending at age {end}.")
        age, qx = np.append(age, end), np.append(qx, 1)
    elif pd.notna(last.get("ex")):
        return from_qx(age, qx, closure=last["ex"], sex=sex)
    elif last.get("mx", 0) > 0:
        return from_qx(age, qx, closure=1 / last["mx"], sex=sex)
    if age[-1] < 80:
        raise InputError(f"the table ends at {age[-1]}+. Give its ex or mx, or qx to age 80")
    notify(f"No ex or mx for ages {age[-1]}+: Coale and Demeny's rule closes the table.")
    return from_qx(age, qx, closure=_COALE_DEMENY_CLOSURE, sex=sex)


def _abridged(table: LifeTable, sex: str) -> LifeTable:
    """Return `table` on the models' ages, as far as it goes."""
    end = np.intersect1d(table.age, AGE)[-1]
    if end < 65:
        raise InputError("the comparison needs an age group that starts at 65, 70, 75 or 80")
    age = AGE[end >= AGE]
    if missing := np.setdiff1d(age, table.age).tolist():
        notify(f"Survivors at ages {', '.join(map(str, missing))} are interpolated.")
    lx = interpolate_lx(table.age, table.lx, age)
    return from_lx(age, lx, closure=table.ex[table.age == end][0], sex=sex)


def _model(system: ModelSystem, observed: Observed, entry: Entry) -> pd.DataFrame:
    table = system.table(observed.sex, entry)
    if caution := system.caution(observed.sex, table):
        notify(caution)
    return table


def _with_same_e0(system: ModelSystem, observed: Observed) -> Floats:
    return _model(system, observed, Entry("e0", float(observed.table.e0)))["qx"].to_numpy()


def _ledermann(observed: Observed) -> Floats:
    q5, q45 = network_entries(observed.table.age, observed.table.lx)
    return ledermann_qx(float(q5), float(q45))


def _brass(l_standard: Floats, beta: float, observed: Observed) -> Floats:
    """Return qx on the standard, at the level that gives the table's e0 under its own ax."""
    from scipy.optimize import brentq

    table = observed.table

    def at_level(A: float) -> LifeTable:
        lx = relational.logit_survivors(l_standard[: table.age.size], -A, beta)
        return from_lx(table.age, lx, ax=table.ax, closure=table.ex[-1])

    if not at_level(_LEVELS[0]).e0 < table.e0 < at_level(_LEVELS[1]).e0:
        raise InputError(f"no value of A gives an e0 of {table.e0:.2f}")
    return at_level(brentq(lambda A: at_level(A).e0 - table.e0, *_LEVELS)).qx
