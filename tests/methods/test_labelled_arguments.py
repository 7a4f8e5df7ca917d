"""Handed a Series or a DataFrame, every array formula gives the right answer or an InputError.

The right answer is the one that it gives for plain arrays, which the other tests here check.
"""

import dataclasses
import inspect
import pkgutil
from importlib import import_module

import numpy as np
import pandas as pd
import pytest

import cr_mortality
from cr_mortality import InputError, methods
from cr_mortality.methods.causes import cause_shares, delete_cause, lifetime_risk
from cr_mortality.methods.decomposition import arriaga, arriaga_by_cause
from cr_mortality.methods.life_table import from_mx
from cr_mortality.methods.orphanhood import timaeus
from cr_mortality.methods.relational import general_standard

pytestmark = pytest.mark.filterwarnings("ignore::cr_mortality.Notice")

ABRIDGED, SINGLE = np.array([0, 1, *range(5, 90, 5)]), np.arange(91)
ADULT, OLD = np.arange(5, 55, 5), np.arange(60, 90)


def mx(age):
    return 0.05 * np.exp(-1.0 * age) + 0.001 + 0.00005 * np.exp(0.09 * age)


def people(age):
    return 1e5 * general_standard(age) * np.exp(-0.02 * age) * np.diff(age, append=age[-1] + 5)


def deaths(age):
    return mx(age) * people(age)


def share(age):
    return 0.2 + age / 200


def two_causes(age):
    return np.stack([share(age), 1 - share(age)])


def alive(age):
    return 1 - (age / 70) ** 2


@dataclasses.dataclass
class Case:
    """A good call: the arguments that run along `ages`, as functions of age, and the others."""

    ages: np.ndarray
    by_age: dict
    others: dict = dataclasses.field(default_factory=dict)
    age: str | None = "age"  # the argument that takes the ages

    def arguments(self, dress=lambda values: values):
        ages = {self.age: self.ages} if self.age else {}
        return ages | {k: dress(f(self.ages)) for k, f in self.by_age.items()} | self.others


FIRST, SECOND = from_mx(ABRIDGED, mx(ABRIDGED)), from_mx(ABRIDGED, mx(ABRIDGED) ** 1.1)
COUNTS = {"population": people, "deaths": deaths}
CENSUSES = COUNTS | {"second": lambda age: 1.2 * people(age)}
EXPOSED = {"deaths": deaths, "exposure": people}
ORPHANS = Case(ADULT, {"alive": alive}, {"mean_age": 27, "parent": "mother"})
LOGITS = Case(
    ABRIDGED[1:],
    {"lx": lambda x: general_standard(x) ** 1.2, "standard": general_standard},
    age=None,
)
ENTRIES = {"q5": [0.3, 0.2, 0.1, 0.05], "q45": [0.4, 0.35, 0.2, 0.17]}

BY_AGE = {
    "ages.prorate": Case(ABRIDGED, {"counts": deaths}, {"unknown": 10}, None),
    "ages.regroup": Case(ABRIDGED, {"counts": deaths}, {"new_age": [0, 15, 60]}),
    "annuities.annuity_due": Case(
        SINGLE, {"lx": general_standard}, {"start": 65, "interest": 0.04}
    ),
    "causes.cause_shares": Case(
        ABRIDGED, {"deaths": lambda x: two_causes(x) * deaths(x)}, age=None
    ),
    "causes.delete_cause": Case(
        ABRIDGED, {"share": share, "removed": share}, {"table": FIRST}, None
    ),
    "causes.lifetime_risk": Case(ABRIDGED, {"share": share}, {"table": FIRST}, None),
    "causes.prorate_causes": Case(ABRIDGED, {"deaths": two_causes, "ill_defined": mx}, age=None),
    "census.myers_blend": Case(SINGLE, {"population": people}),
    "census.myers_index": Case(SINGLE, {"population": people}),
    "census.smooth_age_groups": Case(ABRIDGED, {"counts": people}),
    "census.un_age_sex_index": Case(ABRIDGED, {"males": people, "females": deaths}),
    "census.whipple_index": Case(SINGLE, {"population": people}),
    "completeness.extinct_generations": Case(ABRIDGED, CENSUSES, {"years": 10}),
    "completeness.generalised_growth_balance": Case(ABRIDGED, CENSUSES, {"years": 10}),
    "completeness.growth_balance": Case(ABRIDGED, COUNTS),
    "completeness.preston_coale": Case(ABRIDGED, COUNTS, {"growth": 0.02}),
    "decomposition.arriaga_by_cause": Case(
        ABRIDGED,
        {"first_shares": two_causes, "second_shares": lambda x: two_causes(x / 2)},
        {"first": FIRST, "second": SECOND},
        None,
    ),
    "life_table.from_lx": Case(ABRIDGED, {"lx": general_standard}, {"closure": 5}),
    "life_table.from_mx": Case(ABRIDGED, {"mx": mx, "ax": share}),
    "life_table.from_qx": Case(ABRIDGED, {"qx": mx}, {"closure": 5}),
    "graduation.fit_gompertz": Case(OLD, EXPOSED),
    "graduation.fit_kannisto": Case(OLD, EXPOSED),
    "graduation.gompertz_from_rates": Case(OLD, {"mx": mx}),
    "graduation.lowess": Case(OLD, {"y": mx}, {"bandwidth": 0.3}, "x"),
    "graduation.pooled_rates": Case(OLD, EXPOSED, age=None),
    "graduation.join_to_model": Case(OLD, {"observed": mx, "model": share}, {"start": 80}),
    "interpolation.interpolate_lx": Case(ABRIDGED, {"lx": general_standard}, {"new_age": [3, 42]}),
    "interpolation.sprague": Case(ABRIDGED, {"counts": people}),
    "ledermann.fit_network": Case(
        ABRIDGED, {"qx": lambda x: np.outer(ENTRIES["q5"], share(x))}, ENTRIES, None
    ),
    "ledermann.network_entries": Case(ABRIDGED, {"lx": general_standard}),
    "relational.fit_four_parameters": LOGITS,
    "relational.fit_logit": LOGITS,
    "orphanhood.brass_hill": ORPHANS,
    "orphanhood.timaeus": ORPHANS,
    "orphanhood.years_before": ORPHANS,
    "rules.q_from_m": Case(ABRIDGED, {"mx": mx}),
    "uncertainty.chiang_interval": Case(ABRIDGED, {"deaths": deaths}, {"table": FIRST}, None),
    "annuities.yearly_survivors": Case(ABRIDGED, {"lx": general_standard}),
    "topals.fit_topals": Case(OLD, EXPOSED | {"width": np.ones_like}, {"standard_mx": mx(SINGLE)}),
    "graduation.single_age_table": Case(
        SINGLE, {"mx": mx}, {"a0": None, "closure": None, "sex": "total"}
    ),
    "graduation.smooth_rates": Case(OLD, {"mx": mx}, {"bandwidth": 0.3, "logs": True}),
    "adjustment.midpoint_table": Case(ABRIDGED, {"mx": mx}, {"a0": 0.3}),
}

# Good calls of the functions that take a life table, under one of the names in TABLE_ARGUMENTS.
ADULTS = timaeus(**ORPHANS.arguments())
STANDARD = pd.Series(FIRST.lx, ABRIDGED)
TABLE_ARGUMENTS = {"table": FIRST, "first": FIRST, "second": SECOND, "standard": FIRST}
ON_TABLES = {
    **{
        name: case.arguments()
        for name, case in BY_AGE.items()
        if case.others.keys() & TABLE_ARGUMENTS
    },
    "decomposition.arriaga": {"first": FIRST, "second": SECOND},
    "splice.implied_45q15": {"adults": ADULTS, "standard": STANDARD},
    "splice.splice": {"l2": 0.9, "adults": ADULTS, "standard": STANDARD},
    "splice.standard_survivors": {"standard": STANDARD, "age": [2, 32.5]},
}

# Good calls of the functions whose arguments pair up, a value for each population.
BY_POPULATION = {
    "child_mortality.brass_multipliers": ({"p1_p2": [0.1, 0.2], "mean_age": [27, 29]}, {}),
    "child_mortality.trussell": ({"p1_p2": [0.1, 0.2], "p2_p3": [0.4, 0.5]}, {}),
    "ledermann.network_qx": (ENTRIES, {"coefficients": [[0.07, 0.84, 0.04]]}),
    "relational.logit_survivors": (
        {"alpha": [0, 0.2], "beta": [1, 1.1]},
        {"standard": [0.9, 0.5, 0.1]},
    ),
}

# The other arguments of functions that have no use for a frame of life tables, and must say so.
REFUSE_TABLES = {
    "ages.bounds": {},
    "ages.labels": {},
    "ages.widths": {},
    "cohorts.cohort_deaths": {},
    "cohorts.greville_q": {"deaths": pd.DataFrame({0: [9, 9]}, [1960, 1961])},
    "relational.general_standard": {},
    "relational.logit": {},
    "orphanhood.brass_hill_weights": {"parent": "mother"},
    "uncertainty.percentile_interval": {},
}

EXEMPT = {
    "annuities.open_group_survival": "treats each value alone",
    "causes.gompertz_expectancy": "treats each value alone",
    "child_mortality.sullivan_multipliers": "treats each value alone",
    "coale_demeny.coale_demeny_level": "takes names and single numbers",
    "coale_demeny.coale_demeny_survivors": "takes names, a number and ages in any order and shape",
    "coale_demeny.coale_demeny_table": "takes names and single numbers",
    "constants.constant": "takes a name",
    "graduation.lowess_reach": "takes two numbers",
    "indirect.equivalent_q5": "takes names and single numbers",
    "indirect.l2_of_sex": "treats each value alone",
    "indirect.model_survivors": "takes names",
    "indirect.multipliers": "hands its arguments to the functions of child_mortality",
    "indirect.standard_through_l2": "takes names and single numbers",
    "indirect.standard_through_ratios": "takes names and the result of an orphanhood method",
    "indirect.table_ages": "takes one number",
    "log_quadratic.log_quadratic_table": "takes a name, and treats each value alone",
    "relational.inverse_logit": "treats each value alone, and any number is a logit",
    "perez_brignoli.adult_equations": "takes the coefficients of two lines",
    "perez_brignoli.beyond_evidence": "treats each pair of values alone",
    "perez_brignoli.check_range": "takes names and single numbers",
    "perez_brignoli.ledermann_qx": "takes two numbers",
    "perez_brignoli.ortega_closure": "takes three numbers",
    "perez_brignoli.recovered_network": "takes nothing",
    "rules.linear_closure": "takes two numbers",
    "rules.log_closure": "treats each value alone",
    "rules.quadratic_closure": "takes two numbers",
    "un_patterns.un_table": "takes names, and treats each value alone",
}


def function(name):
    module, member = name.split(".")
    return getattr(import_module(f"cr_mortality.methods.{module}"), member)


def numbers(result):
    """Every number in a result of any type, in one row."""
    if dataclasses.is_dataclass(result):
        result = [value for value in vars(result).values() if not isinstance(value, str)]
    if isinstance(result, tuple | list):
        return np.concatenate([numbers(part) for part in result])
    return np.asarray(result, dtype=float).ravel()


def assert_same(name, arguments, plain):
    found, expected = (numbers(function(name)(**given)) for given in (arguments, plain))
    assert np.isfinite(expected).any()
    np.testing.assert_allclose(found, expected, rtol=1e-7, atol=1e-9)


def labelled(values, axis):
    if values.ndim == 1:
        return pd.Series(values, axis)
    return pd.DataFrame(values, [f"row {letter}" for letter in "abcd"[: len(values)]], axis)


def reversed_ages(values):
    return values.iloc[::-1] if values.ndim == 1 else values.iloc[:, ::-1]


@pytest.fixture(scope="module")
def stacked():
    """FIRST and SECOND, as `life_tables` returns them."""
    rates = {1960: FIRST.mx, 1970: SECOND.mx}
    rows = [pd.DataFrame({"year": year, "age": ABRIDGED, "mx": m}) for year, m in rates.items()]
    return cr_mortality.life_tables(pd.concat(rows))


def test_every_public_function_is_covered_or_exempt():
    public = set()
    for found in pkgutil.iter_modules(methods.__path__):
        module = import_module(f"cr_mortality.methods.{found.name}")
        for name, member in inspect.getmembers(module, callable):
            own = not inspect.isclass(member) and member.__module__ == module.__name__
            if own and not (name.startswith("_") or found.name.startswith("_")):
                public.add(f"{found.name}.{name}")
    assert not public - {*BY_AGE, *ON_TABLES, *BY_POPULATION, *REFUSE_TABLES, *EXEMPT}


@pytest.mark.parametrize("name", BY_AGE)
class TestValuesByAge:
    def test_labelled_with_ages(self, name):
        case = BY_AGE[name]
        for axis in (case.ages, pd.Index(case.ages, name="age")):
            arguments = case.arguments(lambda values, axis=axis: labelled(values, axis))
            assert_same(name, arguments, case.arguments())

    def test_slices_with_differing_row_numbers_pair_by_position(self, name):
        case, starts = BY_AGE[name], iter([200, 207, 214])
        rows = np.arange(case.ages.size)
        arguments = case.arguments(lambda values: labelled(values, rows + next(starts)))
        if case.age:
            arguments[case.age] = pd.Series(case.ages, rows + 19)
        assert_same(name, arguments, case.arguments())

    def test_ages_in_another_order_pair_by_age(self, name):
        case = BY_AGE[name]
        arguments = case.arguments(lambda values: labelled(values, pd.Index(case.ages, name="age")))
        *others, last = case.by_age
        arguments[last] = reversed_ages(arguments[last])
        if case.age or others or "table" in case.others:
            assert_same(name, arguments, case.arguments())
        else:  # nothing else gives the ages an order
            assert_same(name, arguments, arguments | {last: arguments[last].to_numpy()})

    @pytest.mark.parametrize("square", [False, True])
    @pytest.mark.parametrize("index", ["age", "unnamed ages", "from 0", "from 19"])
    @pytest.mark.parametrize("heading", ["cause {}", "{}"])
    def test_ages_down_are_refused(self, name, square, index, heading):
        case = BY_AGE[name]
        size = case.ages.size
        axis = {
            "age": pd.Index(case.ages, name="age"),
            "unnamed ages": case.ages,
            "from 0": range(size),
            "from 19": range(19, 19 + size),
        }[index]
        first = 1960 if heading == "{}" else 1
        headings = [heading.format(first + i) for i in range(size if square else 2)]
        for argument, values in case.by_age.items():
            column = np.atleast_2d(values(case.ages))[0]
            frame = pd.DataFrame(dict.fromkeys(headings, column), axis)
            with pytest.raises(InputError, match="ages across the columns"):
                function(name)(**case.arguments() | {argument: frame})

    def test_a_whole_frame_is_refused(self, name, stacked):
        case = BY_AGE[name]
        for argument in filter(None, [case.age, *case.by_age]):
            for frame in (stacked, stacked.query("year == 1970")):
                with pytest.raises(InputError):
                    function(name)(**case.arguments() | {argument: frame})


WITH_AGES = [name for name, case in BY_AGE.items() if case.age]


@pytest.mark.parametrize("name", WITH_AGES)
def test_columns_that_hold_two_groups(name):
    case = BY_AGE[name]
    arguments = case.arguments(lambda values: pd.Series(np.tile(values, 2)))
    arguments[case.age] = pd.Series(np.tile(case.ages, 2))
    if name == "graduation.join_to_model":
        once = function(name)(**case.arguments())
        assert function(name)(**arguments) == pytest.approx(np.tile(once, 2))
    else:
        with pytest.raises(InputError, match="one population at a time"):
            function(name)(**arguments)


@pytest.mark.parametrize("name", WITH_AGES)
def test_labels_that_contradict_the_ages_are_refused(name):
    case = BY_AGE[name]
    later = case.arguments(lambda values: labelled(values, pd.Index(case.ages + 5, name="age")))
    with pytest.raises(InputError, match="no value for age"):
        function(name)(**later)
    rows = np.arange(case.ages.size) + 200
    resorted = case.arguments(lambda values: reversed_ages(labelled(values, rows)))
    with pytest.raises(InputError, match="different orders"):
        function(name)(**resorted | {case.age: pd.Series(case.ages, rows)})


@pytest.mark.parametrize("name", ON_TABLES)
class TestLifeTables:
    @pytest.mark.parametrize(
        "change",
        [
            lambda rows: rows,
            lambda rows: rows.set_index("age"),
            lambda rows: rows.set_index(["year", "age"]),
            lambda rows: rows.assign(**{c: rows[c] / 1e5 for c in ("lx", "dx", "Lx", "Tx")}),
        ],
        ids=["slice", "by age", "by year and age", "radix 1"],
    )
    def test_one_table_is_taken(self, name, stacked, change):
        plain = ON_TABLES[name]
        years = {key: 1970 if key == "second" else 1960 for key in plain.keys() & TABLE_ARGUMENTS}
        frames = {key: change(stacked[stacked["year"] == year]) for key, year in years.items()}
        assert_same(name, plain | frames, plain)

    @pytest.mark.parametrize(
        "change",
        [
            lambda both: both,
            lambda both: both.query("year == 1970")[::-1],
            lambda both: both.query("year == 1970")[["age", "mx"]],
            lambda both: both.query("year == 1970")["ex"],
            lambda both: both.query("year == 1999"),
            lambda both: both.pivot(index="age", columns="year", values="lx"),
        ],
        ids=["two tables", "reversed", "rates", "a column", "no rows", "years across"],
    )
    def test_anything_else_is_refused(self, name, stacked, change):
        for key in ON_TABLES[name].keys() & TABLE_ARGUMENTS:
            with pytest.raises(InputError):
                function(name)(**ON_TABLES[name] | {key: change(stacked)})


@pytest.mark.parametrize("name", BY_POPULATION)
def test_values_by_population(name, stacked):
    paired, others = BY_POPULATION[name]
    series = {key: pd.Series(v, list("abcd")[: len(v)]) for key, v in paired.items()}
    assert_same(name, series | others, paired | others)
    last = list(paired)[-1]
    with pytest.raises(InputError, match="different orders"):
        function(name)(**series | others | {last: series[last][::-1]})
    for key in paired | others:
        with pytest.raises(InputError):
            function(name)(**paired | others | {key: stacked})


@pytest.mark.parametrize("name", REFUSE_TABLES)
def test_life_tables_are_refused_where_they_mean_nothing(name, stacked):
    for frame in (stacked, stacked.assign(sex="male"), stacked.dropna().set_index("age")):
        with pytest.raises(InputError):
            function(name)(frame, **REFUSE_TABLES[name])


def test_an_error_names_the_function_for_frames(stacked):
    with pytest.raises(InputError, match=r"cr_mortality\.decompose"):
        arriaga(stacked, stacked)
    with pytest.raises(InputError, match=r"cr_mortality\.cause_deleted"):
        delete_cause(stacked, 0.5)
    with pytest.raises(InputError, match=r"cr_mortality\.cause_deleted"):
        cause_shares(pd.DataFrame({"cancer": [1, 2, 3], "other": [4, 5, 6]}))
    with pytest.raises(InputError, match=r"cr_mortality\.life_tables"):
        from_mx(stacked["age"], stacked["mx"])


def test_some_rows_of_a_table_serve_arriaga_alone(stacked):
    first, second = (rows.query("age in [0, 5, 60]") for _, rows in stacked.groupby("year"))
    by_age = arriaga(FIRST, SECOND)
    assert arriaga(first, second) == pytest.approx(np.add.reduceat(by_age, [0, 2, 13]))
    with pytest.raises(InputError, match="rows that follow age 0"):
        lifetime_risk(first, 0.5)
    with pytest.raises(InputError, match="rows that follow age 60"):
        delete_cause(stacked.query("year == 1960 and age <= 60"), 0.5)


def test_causes_in_different_orders_are_refused():
    shares = labelled(two_causes(ABRIDGED), ABRIDGED)
    with pytest.raises(InputError, match="different orders"):
        arriaga_by_cause(FIRST, SECOND, shares, shares[::-1])


def test_a_series_along_the_wrong_axis_is_refused():
    counts = pd.Series(deaths(ABRIDGED))
    with pytest.raises(InputError, match="each population"):
        function("ages.prorate")(counts, counts)
    square = pd.DataFrame([[0.1, 0.2], [0.3, 0.4]], ["cancer", "other"], [0, 60])
    with pytest.raises(InputError, match="each age"):
        delete_cause(from_mx([0, 60], [0.01, 0.1]), square, removed=square[0])


def test_ages_may_be_measured_from_another_origin():
    rates = pd.Series(mx(OLD), pd.Index(OLD, name="age"))
    for age in (OLD + 0.5, OLD - 60):
        plain = {"age": age, "mx": rates.to_numpy()}
        assert_same("graduation.gompertz_from_rates", plain | {"mx": rates}, plain)


@pytest.mark.parametrize("ages", [ABRIDGED, SINGLE])
@pytest.mark.parametrize("codes", [["1", "2"], ["B05", "B10"]])
def test_codes_of_causes_are_not_taken_for_ages(ages, codes):
    by_cause = pd.DataFrame(two_causes(ages).T, ages, codes)
    assert cause_shares(by_cause.T) == pytest.approx(two_causes(ages))
    with pytest.raises(InputError, match="ages across the columns"):
        cause_shares(by_cause)
