"""Life tables that join the reports on children to those on parents, for every place."""

from collections.abc import Callable
from dataclasses import dataclass, field

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames import _census_questions
from cr_mortality.frames._census_questions import Reports
from cr_mortality.frames._tidy import Group
from cr_mortality.frames.indirect import ParentsAges
from cr_mortality.frames.indirect_errors import (
    Bootstrap,
    e0_of_draws,
    errors_by_source,
    interval,
    other_choices,
)
from cr_mortality.frames.standards import Standard
from cr_mortality.methods import indirect
from cr_mortality.methods._arrays import Floats
from cr_mortality.methods.indirect import CHILD_METHODS, LAST_AGE, Chain
from cr_mortality.methods.splice import standard_survivors

_USUAL_SLOPES = (0.7, 1.4)


@dataclass(frozen=True, eq=False)
class Choices:
    """The parameters of the template `indirect` that choose a method. `Chain` explains most."""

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


@dataclass
class _Place:
    """One population's results. The dictionaries of chains and draws are by sex."""

    group: Group
    births: pd.DataFrame
    q2: dict[str, float]  # by method
    q2_draws: Floats
    chains: dict[str, Chain] = field(default_factory=dict)
    S_draws: dict[str, Floats] = field(default_factory=dict)
    e0_draws: dict[str, Floats] = field(default_factory=dict)


class IndirectTables:
    """The q(2) of every place in `children` and, with `orphanhood`, its life tables.

    The frames are those of `child_mortality` and `adult_mortality`, with the same places. Each
    place gets the results that it would get alone. Every method returns a tidy frame.
    """

    def __init__(
        self, children: pd.DataFrame, orphanhood: pd.DataFrame | None, choices: Choices
    ) -> None:
        self._choices = choices
        self._data = Reports(children, "child mortality", _census_questions.CHILDREN, None)
        reach = LAST_AGE if choices.closure == "fitted" else choices.open_age
        self._standard = Standard(choices.standard, reach)
        self._ages = ParentsAges(choices.fathers_age, choices.mothers_age, choices.oldest)
        parents = None
        if orphanhood is not None:
            parents = Reports(orphanhood, "adult mortality", _census_questions.ORPHANHOOD, None)
        answers = {} if parents is None else _paired(self._data, parents)
        self._places = []
        for group in self._data:
            bootstrap = Bootstrap(choices.draws, choices.seed)
            with self._data.within(group):
                place = self._children(group, bootstrap)
                if parents is not None:
                    self._check_q2(place.q2[choices.child_method])
            if parents is not None:
                with parents.within(group):
                    for sex, counts in _census_questions.living_parents(
                        answers[group.name].rows
                    ).items():
                        self._fit(place, sex, self._ages.respondents(counts), bootstrap)
            self._places.append(place)
        self._data.notify()
        if parents is not None:
            parents.notify()
        self._fitted = self._data if parents is None else parents  # names later notices

    def _children(self, group: Group, bootstrap: Bootstrap) -> _Place:
        method, family = self._choices.child_method, self._choices.family
        births = _census_questions.births(group.rows)
        P1, P2, P3 = births["P"].loc[[15, 20, 25]]
        q2 = {
            name: indirect.multipliers(name, P1 / P2, P2 / P3, family)[20] * births["D"][20]
            for name in CHILD_METHODS
        }
        q2 = {name: value for name, value in q2.items() if 0 <= value < 1}
        if method not in q2:
            raise InputError(f"child_method {method} gives no q(2) for these data")
        return _Place(group, births, q2, bootstrap.q2(births, method, family))

    def _check_q2(self, q2: float) -> None:
        if q2 == 0:
            raise InputError(
                "children, ages 20-24: no child has died, and a survival of 1 has no logit. Pool "
                "more areas, or leave out orphanhood to get child mortality alone"
            )
        levels = indirect.model_survivors(self._choices.family, "total")[2]
        if not levels.min() <= 1 - q2 <= levels.max():
            notify("l2 lies outside the Coale-Demeny levels: the sexes are split as at the nearest")

    def _fit(self, place: _Place, sex: str, counts: pd.DataFrame, bootstrap: Bootstrap) -> None:
        choices, q2 = self._choices, place.q2[self._choices.child_method]
        l2 = indirect.l2_of_sex(1 - q2, sex, choices.family)
        chain = place.chains[sex] = Chain(
            sex=sex,
            q2=q2,
            age=counts.index.to_numpy(),
            S=counts["S"].to_numpy(),
            mean_age=self._ages.mean(sex),
            standard=self._standard.through_l2(l2, sex, place.group.keys),
            adult_method=choices.adult_method,
            family=choices.family,
            rounds=choices.rounds,
            a0=choices.a0,
            closure=choices.closure,
            open_age=choices.open_age,
        )
        if not _USUAL_SLOPES[0] <= chain.line().beta <= _USUAL_SLOPES[1]:
            notify(
                f"the {sex} β is far from 1: the child and adult reports disagree, or the standard "
                "suits neither"
            )
        place.S_draws[sex] = bootstrap.proportions(counts)
        try:
            place.e0_draws[sex] = e0_of_draws(chain, q2=place.q2_draws, S=place.S_draws[sex])
        except InputError as reason:
            notify(f"there is no {sex} interval, because some draws give no life table ({reason})")

    def _each(self, result: Callable[[_Place, Chain], pd.DataFrame]) -> pd.DataFrame:
        parts = []
        for place in self._places:
            with self._fitted.within(place.group):
                for sex, chain in place.chains.items():
                    rows = result(place, chain).assign(sex=sex)
                    parts.append((place.group, rows[["sex", *rows.columns.drop("sex")]]))
        self._fitted.notify()
        return self._data.stack(parts)

    def parities(self) -> pd.DataFrame:
        """Return `mother_age`, the counts, the mean parity `P` and the proportion dead `D`."""
        return self._data.stack(
            (place.group, place.births.reset_index(names="mother_age")) for place in self._places
        )

    def life_tables(self) -> pd.DataFrame:
        """Return a life table for each sex of parent."""
        return self._each(lambda _, chain: chain.table().frame())

    def lines(self) -> pd.DataFrame:
        """Return each fit's `alpha` and `beta`, with its `l2`, `mean_age` and `e0`."""

        def row(_: _Place, chain: Chain) -> pd.DataFrame:
            alpha, beta, _base = chain.line()
            fit = {"alpha": alpha, "beta": beta, "l2": chain.l2, "mean_age": chain.mean_age}
            return pd.DataFrame([fit | {"e0": chain.table().e0}], dtype=float)

        return self._each(row)

    def points(self) -> pd.DataFrame:
        """Return `Chain.points` for each fit."""
        return self._each(lambda _, chain: chain.points())

    def standards(self, *, as_given: bool = False) -> pd.DataFrame:
        """Return each fit's standard, `age` and `lx`, at the life table's ages or at its own."""

        def survivors(_: _Place, chain: Chain) -> pd.DataFrame:
            ages = chain.standard.index if as_given else indirect.table_ages(chain.open_age)
            lx = chain.standard if as_given else 100_000 * standard_survivors(chain.standard, ages)
            return pd.DataFrame({"age": ages, "lx": lx})

        return self._each(survivors)

    def by_choice(self) -> pd.DataFrame:
        """Return `other_choices` for each fit."""
        method, standard = self._choices.child_method, self._standard.name
        return self._each(lambda place, chain: other_choices(chain, place.q2, method, standard))

    def first_draws(self) -> pd.DataFrame:
        """Return `sex` and `e0` for every bootstrap draw of the first place."""
        rows = [(sex, e0) for sex, draws in self._places[0].e0_draws.items() for e0 in draws]
        return pd.DataFrame(rows, columns=["sex", "e0"])

    def by_source(self) -> pd.DataFrame:
        """Return `errors_by_source` for each fit that has an interval."""

        def errors(place: _Place, chain: Chain) -> pd.DataFrame:
            drawn = {"q2": place.q2_draws, "S": place.S_draws[chain.sex]}
            return errors_by_source(chain, **(drawn if chain.sex in place.e0_draws else {}))

        return self._each(errors)

    def intervals(self) -> pd.DataFrame:
        """Return a row of `interval` for q(2), and one for each sex's e0."""
        parts = []
        for place in self._places:
            rows = [interval("q2", "total", place.q2[self._choices.child_method], place.q2_draws)]
            with self._fitted.within(place.group):
                for sex, draws in place.e0_draws.items():
                    rows.append(interval("e0", sex, float(place.chains[sex].table().e0), draws))
            parts.append((place.group, pd.DataFrame(rows)))
        self._fitted.notify()
        return self._data.stack(parts)


def _paired(children: Reports, parents: Reports) -> dict[str, Group]:
    """Return the orphanhood reports by the name of the children's place that they belong to."""
    for one, other in ((children, parents), (parents, children)):
        for key in one.keys:
            if key not in other.keys:
                raise one.error(
                    f"it has several values of {key}, and {other.source or 'the other table'} has "
                    f"no such column. Give both the same groups, or keep one {key}. " + _remedy(key)
                )
    answers = {Group({k: g.keys[k] for k in children.keys}, g.rows).name: g for g in parents}
    places = [group.name for group in children]
    for name in [*places, *answers]:
        if name not in answers or name not in places:
            lacking = children if name in answers else parents
            raise lacking.error(f"there are no rows for {name}. Give both files the same groups")
    return answers


def _remedy(key: str) -> str:
    if key == "year":
        return """Choose it with -p reading '{"year": "YEAR"}'"""
    return f"""If it is the sex, add -p reading '{{"columns": {{"{key}": "sex"}}}}'"""
