"""Observed life tables, set against the systems of model life tables."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._notices import merged_notices
from cr_mortality.frames._observed_tables import AGE, Observed, observed_tables, rows_of
from cr_mortality.frames._optional import by_bisection
from cr_mortality.frames._tables import Tables
from cr_mortality.frames.models import ModelSystem, measure
from cr_mortality.i18n import Message, joined
from cr_mortality.methods import relational
from cr_mortality.methods._lookup import find_root
from cr_mortality.methods._rows import Mask
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.coale_demeny import coale_demeny_table
from cr_mortality.methods.constants import constant
from cr_mortality.methods.ledermann import network_entries, network_qx
from cr_mortality.methods.life_table import RADIX, LifeTable, from_lx
from cr_mortality.methods.perez_brignoli import beyond_evidence, recovered_network

_AUTHORS = {"costa-rica": "perez-brignoli"}  # in the results this system goes by its author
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


class _Modelled(NamedTuple):
    """A model's `qx` and `e0` for the `rows` that it reaches, of which some are `stretched`."""

    rows: Ints
    qx: Floats
    e0: Floats
    stretched: Mask


_Model = Callable[[Observed], _Modelled | None]


class ModelFits:
    """The life tables of a frame, to compare with the systems of model life tables.

    A table is closed by its `ex` or `mx`, or else by Coale and Demeny's rule, and is put on the
    ages 0, 1, 5, … up to 80. One notice tells of all the models that cannot reach a table, which
    are left out, and of those that are stretched to reach it.

    Parameters
    ----------
    frame : DataFrame
        `age` and `qx`, with any keys.
    systems : dict
        Some of `cr_mortality.frames.models.systems()`, with costa-rica among them.
    sex : {"total", "male", "female"}
        Serves a frame that has no such column.
    standard : str
        The `logit_standard` of Brass's model and of the logit fits.
    beta : float
        The slope of Brass's model.
    first_age : int
        The youngest age in the logit fits.
    errors : {"raise", "skip"}
        With skip, a table that cannot be built is left out, with a notice.

    Attributes
    ----------
    ratios : DataFrame
        qx, model_qx and their ratio, by `table` (its keys, joined), model and closed age group.
        Ledermann's model takes the table's 5q0 and 20q45, and the others its e0.
    comparison : DataFrame
        The `sum` and `mean` of (qx - model_qx)² for each table and model.
    predictions : DataFrame
        How well each system predicts each table from its 5q0 alone. `e0_error` is model_e0 less
        e0, `sum` adds the squared differences in qx, and `percent_error` is the mean distance of
        qx from the model's, as a percentage of the latter.
    logits : DataFrame
        Brass's fit with 2 and with 4 `parameters`: A, B, kappa, lambda and the `error`. The logit
        is ½ ln(l / (1 - l)), so A rises as life lengthens.
    labels : dict
        Each table's keys, by its name.

    Examples
    --------
    >>> from cr_mortality.frames.models import model_table, systems
    >>> fits = ModelFits(model_table("north", e0=45), systems())
    >>> closest(fits.comparison)[["table", "model"]]
          table  model
    0  observed  north
    """

    def __init__(
        self,
        frame: pd.DataFrame,
        systems: Mapping[str, ModelSystem],
        sex: str = "total",
        standard: str = "general",
        beta: float = 1.0,
        first_age: int = 5,
        *,
        errors: str = "raise",
    ) -> None:
        self._tables = tables = Tables(
            frame, Message("the comparison"), needs=["qx"], values=["ex", "mx"], errors=errors
        )
        closed = tables.map(lambda grid: list(observed_tables(grid, sex)))
        self._observed = [one for some in closed for one in some]
        keys = tables.labels.to_numpy(dtype=object)
        self._names = np.array([", ".join(map(str, row)) or "observed" for row in keys], object)
        self.labels: dict[str, dict[str, Any]] = {}
        for number in tables.kept:
            self._check_name(self._names[number])
            self.labels[self._names[number]] = dict(zip(tables.keys, keys[number], strict=True))
        if any(observed.sex != "total" for observed in self._observed):
            notify(
                Message(
                    "Ledermann's, Brass's and Pérez Brignoli's models are for both sexes together."
                )
            )

        by_author = {_AUTHORS.get(name, name): system for name, system in systems.items()}
        l_standard = logit_standard(standard)
        self._limits: list[Message] = []
        self.ratios = self._ratios(by_author, partial(_brass, l_standard, beta))
        squared = (self.ratios["qx"] - self.ratios["model_qx"]) ** 2
        by_model = squared.groupby([self.ratios["table"], self.ratios["model"]], sort=False)
        self.comparison = by_model.agg(["sum", "mean"]).reset_index()
        self.predictions = self._predictions(by_author)
        self.logits = self._logit_fits(standard, l_standard, first_age)
        if self._limits:
            tables.notify(
                joined([Message("Not every model suits these data."), *self._limits], " ")
            )

    def _check_name(self, name: str) -> None:
        """Refuse `name` for a further table if one already has it."""
        if name in self.labels:
            raise self._tables.error(
                Message("two tables would be named {name}. Rename one", name=name)
            )

    def keys_of(self, name: str) -> list[str]:
        """Return the keys that the table `name` joins: none, if the frame has no groups."""
        return [str(label) for label in self.labels[name].values()]

    def life_tables(self, entry: pd.DataFrame | None = None) -> dict[str, pd.DataFrame]:
        """Return each life table by its name, and then any model table as "entry"."""
        found = {
            self._names[number]: rows_of(tables, row).frame()
            for grid, _, tables in self._observed
            for row, number in enumerate(grid.index)
        }
        tables = {name: found[name] for name in self.labels}
        if entry is not None:
            self._check_name("entry")
            tables["entry"] = entry
        return tables

    def _stack(self, results: Iterable[Result]) -> pd.DataFrame:
        """Return results in the order of the tables, behind their names and not their keys."""
        parts = [pd.DataFrame(one.columns, np.repeat(one.index, one.sizes)) for one in results]
        if not parts:
            return pd.DataFrame()
        rows = pd.concat(parts).sort_index(kind="stable")
        rows.insert(0, "table", self._names[rows.index])
        return rows.reset_index(drop=True)

    def _ratios(self, systems: Mapping[str, ModelSystem], brass: _Model) -> pd.DataFrame:
        by_e0 = {name: partial(_by_system, system, "e0") for name, system in systems.items()}
        own_system = by_e0.pop("perez-brignoli")
        models: dict[str, _Model]
        models = {"ledermann": _ledermann, **by_e0, "brass": brass, "perez-brignoli": own_system}
        results = []
        for model, (grid, _, tables), model_qx, _ in self._each(models, Message("the ranking")):
            age, qx = tables.age[:-1], tables.qx[:, :-1]
            columns = {"qx": qx, "model_qx": model_qx, "ratio": qx / model_qx}
            results.append(grid.result({"model": model, "age": age, **columns}))
        if not results:
            raise self._tables.error(
                Message(
                    "no model system reaches so high or so low a mortality. Check that qx holds "
                    "probabilities of dying"
                )
            )
        return self._stack(results)

    def _predictions(self, systems: Mapping[str, ModelSystem]) -> pd.DataFrame:
        names = dict.fromkeys(["perez-brignoli", *systems])
        models = {name: partial(_by_system, systems[name], "q5") for name in names}
        results, what = [], Message("the predictions from 5q0")
        for model, (grid, _, tables), model_qx, model_e0 in self._each(models, what):
            qx = tables.qx[:, :-1]
            scores = {
                "e0": tables.e0,
                "model_e0": model_e0,
                "e0_error": model_e0 - tables.e0,
                "sum": ((qx - model_qx) ** 2).sum(axis=1),
                "percent_error": 100 * abs(qx / model_qx - 1).mean(axis=1),
            }
            columns = {name: values[:, None] for name, values in scores.items()}
            results.append(grid.result({"model": model, **columns}))
        return self._stack(results)

    def _each(
        self, models: Mapping[str, _Model], what: Message
    ) -> Iterator[tuple[str, Observed, Floats, Floats]]:
        """Yield each model with the tables that it reaches and its qx and e0. Note its limits."""
        beyond, stretched = dict.fromkeys(models, len(self.labels)), dict.fromkeys(models, 0)
        for observed in self._observed:
            for name, model in models.items():
                for reached, found in _attempts(model, observed):
                    beyond[name] -= found.rows.size
                    stretched[name] += int(found.stretched.sum())
                    yield name, reached, found.qx[:, : observed.tables.age.size - 1], found.e0
        if names := self._counted(beyond):
            self._limits.append(
                Message("Out of range, and left out of {what}: {names}.", what=what, names=names)
            )
        if names := self._counted(stretched):
            self._limits.append(
                Message("In {what}, but extrapolated: {names}.", what=what, names=names)
            )

    def _counted(self, counts: Mapping[str, int]) -> Message:
        """Return the models, and how many tables each concerns: "west, east (3 of 8 tables)"."""
        by_count = defaultdict(list)
        for model, count in counts.items():
            if count:
                by_count[count].append(model)
        if len(self.labels) == 1:
            return joined(by_count[1])
        parts = [
            Message(
                "{models} ({part:,} of {whole:,} tables)",
                models=joined(by_count[count]),
                part=count,
                whole=len(self.labels),
            )
            for count in sorted(by_count, reverse=True)
        ]
        return joined(parts, "; ")

    def _logit_fits(self, standard: str, l_standard: Floats, first_age: int) -> pd.DataFrame:
        def fit(grid: Grid, lx: Floats, ages: Mask, size: int) -> Iterator[Result]:
            try:
                with grid.naming():
                    values = _logit_fit(lx[..., ages], l_standard[: ages.size][ages], size)
            except InputError as error:
                message = Message(
                    "The {size}-parameter logit fit is left out: {cause}", size=size, cause=error
                )
                grid.notify(True, message)
                return
            columns = dict(zip(["A", "B", "kappa", "lambda", "error"], values, strict=True))
            yield grid.result({"parameters": size, "standard": standard, **columns})

        lines: list[Result] = []
        by_table: dict[int, tuple[Floats, Mask]] = {}
        with merged_notices():
            for grid, _, tables in self._observed:
                lx, used = tables.lx / RADIX, (tables.age >= first_age) & (tables.lx < RADIX)
                for rows, alike in grid.split(used):
                    lines += fit(alike, lx[rows], used[rows[0]], 2)
                by_table |= dict(zip(grid.index, zip(lx, used, strict=True), strict=True))
            each = self._tables.map(lambda one: list(fit(one, *by_table[one.index[0]], 4)), block=1)
        bent = [result for results in each for result in results]
        return pd.concat([self._stack(lines), self._stack(bent)], ignore_index=True)


def closest(comparison: pd.DataFrame) -> pd.DataFrame:
    """Return each table's best `model` and its `sum`, and the `second` with `second_sum`.

    Examples
    --------
    >>> closest(pd.DataFrame({"table": "a", "model": ["west", "east"], "sum": [0.2, 0.1]}))
      table model  sum second  second_sum
    0     a  east  0.1   west         0.2
    """
    ranked = comparison.sort_values("sum", kind="stable").groupby("table")
    best, second = (ranked.nth(n).set_index("table")[["model", "sum"]] for n in (0, 1))
    if len(second):
        best = best.join(second.set_axis(["second", "second_sum"], axis="columns"))
    return best.loc[comparison["table"].unique()].reset_index()


def _attempts(model: _Model, observed: Observed) -> Iterator[tuple[Observed, _Modelled]]:
    """Yield the tables that a `model` reaches, with its results."""
    every = np.arange(len(observed.grid))
    for rows, found in by_bisection(lambda rows: model(observed.select(rows)), every):
        if isinstance(found, _Modelled):
            yield observed.select(rows[found.rows]), found


def _by_system(system: ModelSystem, name: str, observed: Observed) -> _Modelled | None:
    """Enter a `system` with the tables' figure `name`."""
    values, (low, high) = measure(observed.tables, name), sorted(system.ends(observed.sex, name))
    rows = np.flatnonzero((low <= values) & (values <= high))
    if not rows.size:
        return None
    found = system.tables(observed.sex, name, values[rows])
    return _Modelled(rows, found.qx, found.e0, system.stretched(observed.sex, found))


def _ledermann(observed: Observed) -> _Modelled:
    q5, q45 = network_entries(observed.tables.age, observed.tables.lx)
    qx = network_qx(recovered_network(), q5, q45)
    return _Modelled(np.arange(q5.size), qx, np.full(q5.size, np.nan), beyond_evidence(q5, q45))


def _brass(l_standard: Floats, beta: float, observed: Observed) -> _Modelled:
    """Return qx on the standard, at the level that gives each table's e0 under its own ax."""
    tables = observed.tables

    def at_level(A: Floats) -> LifeTable:
        lx = relational.logit_survivors(l_standard[: tables.age.size], -A, beta)
        return from_lx(tables.age, lx, ax=tables.ax, closure=tables.ex[:, -1])

    low, high = (np.full(len(observed.grid), level) for level in _LEVELS)
    if not ((at_level(low).e0 < tables.e0) & (tables.e0 < at_level(high).e0)).all():
        raise InputError(Message("no level of the standard gives the table's e0"))
    found = at_level(find_root(lambda A: at_level(A).e0 - tables.e0, low, high))
    return _Modelled(np.arange(low.size), found.qx, found.e0, np.full(low.size, False))


def _logit_fit(lx: Floats, l_standard: Floats, size: int) -> Floats:
    """Return A, B, kappa, lambda and the residual error, each as a column of tables."""
    method: Any = relational.fit_logit if size == 2 else relational.fit_four_parameters
    found = method(lx, l_standard)
    bends = (found.kappa, found.lambda_) if size == 4 else (0, 0)
    values = np.broadcast_arrays(-found.alpha, found.beta, *bends, found.residual_se)
    return np.round(values, 6).reshape(5, -1, 1) + 0  # adding 0 turns -0 into 0
