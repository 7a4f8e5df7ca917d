"""Life tables that join the reports on children to those on parents, for every place."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames import _census_questions as questions
from cr_mortality.frames._census_questions import MOTHERS, Births, Orphanhood
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._notices import merged_notices
from cr_mortality.frames._tables import TableSet
from cr_mortality.frames.indirect import (
    ParentsAges,
    adult_rows,
    check_census_date,
    leave_out_parents,
)
from cr_mortality.frames.indirect_bootstrap import (
    Bootstrap,
    bootstrap_interval,
    e0_of_draws,
    errors_by_source,
)
from cr_mortality.frames.indirect_sensitivity import e0_by_choice
from cr_mortality.frames.standards import Standard
from cr_mortality.i18n import Message
from cr_mortality.methods import indirect
from cr_mortality.methods._lookup import SEX_WORDS, one_of
from cr_mortality.methods._rows import without_notices
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.indirect import CHILD_METHODS, LAST_AGE, Chain
from cr_mortality.methods.life_table import COLUMNS, RADIX, LifeTable

_USUAL_SLOPES = (0.7, 1.4)


@dataclass(frozen=True, eq=False)
class Choices:
    """The parameters of the template `indirect` that choose a method. `Chain` explains most.

    Examples
    --------
    >>> Choices(child_method="trussell", adult_method="timaeus", fathers_age=33).standard
    'west'
    """

    child_method: str = "brass"
    adult_method: str = "brass-hill"
    family: str = "west"
    standard: str | pd.DataFrame = "west"
    fathers_age: float | None = None
    mothers_age: float | None = None
    oldest: int = 59
    rounds: int | None = None
    a0: float | None = None
    closure: str = "fitted"
    open_age: int = 85
    draws: int = 2000
    seed: int = 1968
    errors: str = "raise"


class _Fit(NamedTuple):
    """One sex's fit in the places that share their age groups and their standard."""

    reports: Orphanhood
    chain: Chain
    table: LifeTable


class IndirectTables:
    """The q(2) of every place in `children` and, with `orphanhood`, its life tables.

    Each place gets the results that it would get alone. Every method returns a tidy frame.

    Parameters
    ----------
    children : DataFrame
        As for `child_mortality`.
    orphanhood : DataFrame or None
        As for `adult_mortality`, with the same places.
    choices : Choices

    Examples
    --------
    >>> children = pd.read_csv("data-raw/examples/children.csv")
    >>> orphanhood = pd.read_csv("data-raw/examples/orphanhood.csv")
    >>> tables = IndirectTables(children, orphanhood, Choices(fathers_age=33, draws=100))
    >>> tables.lines().round(2)
        sex  alpha  beta    l2  mean_age     e0
    0  male  -0.15  0.87  0.91      33.0  62.25
    """

    def __init__(
        self, children: pd.DataFrame, orphanhood: pd.DataFrame | None, choices: Choices
    ) -> None:
        one_of("child_method", choices.child_method, CHILD_METHODS)
        self._choices, self._has_parents = choices, orphanhood is not None
        reach = LAST_AGE if choices.closure == "fitted" else choices.open_age
        self._standard = Standard(choices.standard, reach)
        self._ages = ParentsAges(choices.fathers_age, choices.mothers_age, choices.oldest)
        self._children = questions.places_in(
            children, "child_mortality", questions.CHILDREN, None, choices.errors
        )
        # The reports on children have a row for each of their places, by its number.
        size = len(self._children)
        self._births = defaultdict[str, Floats](lambda: np.full((size, MOTHERS.size), np.nan))
        self._q2 = {method: np.full(size, np.nan) for method in CHILD_METHODS}
        for places, births, q2 in self._children.map(self._read_children):
            for name, values in births.columns().items():
                self._births[name][places] = values
            for method, values in q2.items():
                self._q2[method][places] = values

        # The fits are made, and named in notices, as places of the orphanhood.
        self._places, self._child_of = self._children, np.arange(size)
        self._fits: list[_Fit] = []
        if orphanhood is not None:
            self._places = questions.places_in(
                orphanhood, "adult_mortality", questions.ORPHANHOOD, None, choices.errors
            )
            self._child_of = _matched(self._children, self._places)
            self._fits = [fit for fits in self._places.map(self._fit) for fit in fits]
        self._fits_of: dict[int, list[tuple[_Fit, int]]] = defaultdict(list)
        for fit in self._fits:
            for row, place in enumerate(fit.reports.places.index):
                self._fits_of[place].append((fit, row))
        bootstraps = self._places.map(self._bootstrap, block=1)
        self._intervals, self._by_source = zip(*bootstraps, strict=True)

    def _read_children(self, grid: Grid) -> tuple[Ints, Births, dict[str, Floats]]:
        """Return the places' numbers, their reports, and q(2) by each method."""
        births, chosen, by_method = questions.births_in(grid), self._choices.child_method, {}
        for method in CHILD_METHODS:
            k = indirect.multipliers(method, *births.parity_ratios, self._choices.family)[20]
            q2 = k * births.D["total"][:, 1]
            by_method[method] = np.where((q2 >= 0) & (q2 < 1), q2, np.nan)
        q2 = by_method[chosen]
        grid.refuse(
            np.isnan(q2),
            Message("child_method {method} gives no q(2) for these data", method=chosen),
        )
        if self._has_parents:
            grid.refuse(
                q2 == 0,
                Message(
                    "children, ages 20-24: no child has died, and a survival of 1 has no logit. "
                    "Pool more areas, or leave out orphanhood to get child mortality alone"
                ),
            )
            levels = indirect.model_survivors(self._choices.family, "total")[2]
            grid.notify(
                (1 - q2 < levels.min()) | (1 - q2 > levels.max()),
                Message(
                    "l2 lies outside the Coale-Demeny levels: the sexes are split as at the nearest"
                ),
            )
        return grid.index, births, by_method

    def _fit(self, grid: Grid) -> list[_Fit]:
        return [
            self._fit_one_sex(reports.select(rows), keys)
            for reports in questions.orphanhood_in(grid, self._choices.oldest)
            for rows, keys in self._standard.shared_by(reports.places)
        ]

    def _fit_one_sex(self, reports: Orphanhood, keys: Mapping[str, Any]) -> _Fit:
        choices, sex, places = self._choices, reports.sex, reports.places
        q2 = self._q2[choices.child_method][self._child_of[places.index]]
        l2 = indirect.l2_of_sex(1 - q2, sex, choices.family)
        with places.naming():
            chain = Chain(
                sex=sex,
                q2=q2,
                age=reports.age,
                S=reports.S,
                mean_age=self._ages.mean(reports),
                standard=self._standard.through_l2(l2, sex, keys),
                adult_method=choices.adult_method,
                family=choices.family,
                rounds=choices.rounds,
                a0=choices.a0,
                closure=choices.closure,
                open_age=choices.open_age,
            )
            beta, table = chain.line().beta, chain.table()
        places.notify(
            (beta < _USUAL_SLOPES[0]) | (beta > _USUAL_SLOPES[1]),
            Message(
                "the β for {sex} is far from 1: the child and adult reports disagree, or the "
                "standard suits neither",
                sex=SEX_WORDS[sex],
            ),
        )
        return _Fit(reports, chain, table)

    def _draws(self, place: int) -> tuple[Floats, list[tuple[Chain, float, dict[str, Floats]]]]:
        """Redraw one place. Return q(2), and each sex's chain, its e0 and what was drawn for it."""
        choices, child = self._choices, self._child_of[place]
        bootstrap = Bootstrap(choices.draws, choices.seed)
        births = pd.DataFrame({name: v[child] for name, v in self._births.items()}, MOTHERS)
        q2, by_sex = bootstrap.q2(births, choices.child_method, choices.family), []
        for (reports, chain, table), row in self._fits_of[place]:
            counts = pd.DataFrame({"total": reports.total[row], "S": chain.S[row]})
            drawn = {"q2": q2, "S": bootstrap.proportions(counts)}
            by_sex.append((chain.select(row), table.e0[row], drawn))
        return q2, by_sex

    def _bootstrap(self, grid: Grid) -> tuple[Result, Result]:
        """Return one place's intervals, and each source's standard error. No draw is kept."""
        (place,) = grid.index
        q2_draws, by_sex = self._draws(place)
        q2 = self._q2[self._choices.child_method][self._child_of[place]]
        intervals = [bootstrap_interval("q2", "total", q2, q2_draws)]
        errors = []
        for chain, e0, drawn in by_sex:
            try:
                e0_draws = e0_of_draws(chain, **drawn)
                with without_notices():
                    errors += errors_by_source(chain, **drawn).to_dict("records")
                intervals.append(bootstrap_interval("e0", chain.sex, e0, e0_draws))
            except InputError as reason:
                grid.notify(
                    True,
                    Message(
                        "there is no interval for {sex}, because some draws give no life table",
                        sex=SEX_WORDS[chain.sex],
                    ),
                    lambda _, reason=reason: reason.message,  # type: ignore[misc]
                )
        return (
            grid.result({name: [row[name] for row in intervals] for name in intervals[0]}),
            grid.result(dict(pd.DataFrame(errors, columns=["sex", "source", "se"]).items())),
        )

    def _stack(self, results: Iterable[Result]) -> pd.DataFrame:
        """Put results behind the keys of the children's frame, in the order of its places."""
        renumbered = [replace(result, index=self._child_of[result.index]) for result in results]
        return self._children.stack(renumbered, keys=["sex"])

    def _each(self, columns: Callable[[_Fit], Mapping[str, Any]]) -> pd.DataFrame:
        with without_notices():  # they were given when the fits were made
            return self._stack(
                fit.reports.places.result({"sex": fit.chain.sex, **columns(fit)})
                for fit in self._fits
            )

    def parities(self) -> pd.DataFrame:
        """Return `mother_age`, the counts, the mean parity `P` and the proportion dead `D`."""

        def rows(grid: Grid) -> Result:
            columns = {name: values[grid.index] for name, values in self._births.items()}
            return grid.result({"mother_age": MOTHERS, **columns}, where=columns["born"] > 0)

        return self._children.stack(self._children.map(rows))

    def life_tables(self) -> pd.DataFrame:
        """Return a life table for each sex of parent."""
        return self._each(lambda fit: {name: getattr(fit.table, name) for name in COLUMNS})

    def lines(self) -> pd.DataFrame:
        """Return each fit's `alpha` and `beta`, with its `l2`, `mean_age` and `e0`."""

        def line(fit: _Fit) -> dict[str, Any]:
            alpha, beta, _ = fit.chain.line()
            values = {"alpha": alpha, "beta": beta, "l2": fit.chain.l2}
            values |= {"mean_age": float(fit.chain.mean_age), "e0": fit.table.e0}
            return {name: np.reshape(value, (-1, 1)) for name, value in values.items()}

        return self._each(line)

    def points(self) -> pd.DataFrame:
        """Return `Chain.points` for each fit."""

        def rows(fit: _Fit) -> Result:
            points = fit.chain.points()
            columns = {"sex": np.full(len(points), fit.chain.sex)}
            columns |= {str(name): points[name].to_numpy() for name in points}
            return Result(fit.reports.places.index, np.bincount(points.index), columns)

        with without_notices():
            return self._stack(map(rows, self._fits))

    def standards(self, *, as_given: bool = False) -> pd.DataFrame:
        """Return each fit's standard, `age` and `lx`, at the life table's ages or at its own."""

        def survivors(fit: _Fit) -> dict[str, Any]:
            curves, given = fit.chain.curves, fit.chain.standard
            if not as_given:
                return {"age": fit.table.age, "lx": RADIX * curves.at(fit.table.age)}
            if isinstance(given, pd.Series):
                return {"age": given.index, "lx": given}
            return {"age": curves.age, "lx": curves.lx}

        return self._each(survivors)

    def by_choice(self) -> pd.DataFrame:
        """Return `other_choices` for each fit."""

        def rows(fit: _Fit) -> Result:
            places, method = fit.reports.places, self._choices.child_method
            q2 = {name: values[self._child_of[places.index]] for name, values in self._q2.items()}
            with places.naming():
                columns = e0_by_choice(fit.chain, q2, method, self._standard.name)
            return places.result(columns, where=~np.isnan(columns["e0"]))

        with merged_notices():
            return self._stack(map(rows, self._fits))

    def adult_mortality(self, census_date: float | None = None) -> pd.DataFrame:
        """Return `adult_mortality` by Timæus's regression, on each fit's standard."""
        check_census_date(self._places, census_date)
        results = []
        with merged_notices():
            for reports, chain, _ in self._fits:
                try:
                    adults = replace(chain, adult_method="timaeus").adults()
                    rows = adult_rows(reports, chain.mean_age, adults, chain.curves, census_date)
                    results.append(rows)
                except InputError as error:
                    leave_out_parents(reports, error.message)
        return self._stack(results)

    def first_draws(self) -> pd.DataFrame:
        """Return `sex` and `e0` for every bootstrap draw of the first place that has a fit."""
        first = min(self._places.kept, key=lambda place: self._child_of[place])
        rows = []
        with without_notices():
            for chain, _, drawn in self._draws(first)[1]:
                with suppress(InputError):
                    rows += [(chain.sex, e0) for e0 in e0_of_draws(chain, **drawn)]
        return pd.DataFrame(rows, columns=["sex", "e0"])

    def intervals(self) -> pd.DataFrame:
        """Return a `bootstrap_interval` for q(2), and one for each sex's e0."""
        return self._stack(self._intervals)

    def by_source(self) -> pd.DataFrame:
        """Return the standard error `se` of each e0, when one `source` alone is redrawn."""
        return self._stack(self._by_source)


def _matched(children: TableSet, parents: TableSet) -> Ints:
    """Return the number among the `children` of each place of the `parents`."""
    keys = [key for key in children.keys if key in parents.keys]
    names = {}
    for one, other in ((children, parents), (parents, children)):
        labels = one.labels[keys].to_numpy(dtype=object)
        names[one] = {tuple(map(str, labels[place])): place for place in one.kept}
        if len(names[one]) < len(one.kept):
            raise one.error(_unshared_key(one, other))
    child_of = np.full(len(parents), -1)
    for name, place in names[parents].items():
        child_of[place] = names[children].get(name, -1)

    def alone(other: TableSet) -> Message:
        return Message(
            "{other} has no usable rows for it. Give both files the same groups", other=_file(other)
        )

    children.map(lambda grid: grid.refuse(~np.isin(grid.index, child_of), alone(parents)))
    parents.map(lambda grid: grid.refuse(child_of[grid.index] < 0, alone(children)))
    return child_of


def _file(places: TableSet) -> str:
    return places.source or Message("the other table")


def _unshared_key(one: TableSet, other: TableSet) -> Message:
    own = [key for key in one.keys if key not in other.keys]
    key = next(key for key in own or one.keys if one.labels[key].nunique(dropna=False) > 1)
    remedy = Message(
        """If it is the sex, add -p reading '{{"columns": {{"{key}": "sex"}}}}'""", key=key
    )
    if key == "year":
        remedy = Message("""Choose it with -p reading '{{"year": "YEAR"}}'""")
    return Message(
        "it has several values of {key}, and {other} has no such column. Give both the same "
        "groups, or keep one {key}. {remedy}",
        key=key,
        other=_file(other),
        remedy=remedy,
    )
