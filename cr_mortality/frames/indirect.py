"""Mortality from census questions: children who have died, and parents who are alive."""

from collections.abc import Sequence
from functools import partial

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames import _census_questions
from cr_mortality.frames._census_questions import Reports, between, one_of
from cr_mortality.frames._tidy import By, Group
from cr_mortality.frames.standards import Standard
from cr_mortality.methods import indirect, orphanhood, splice
from cr_mortality.methods._arrays import Floats, Ints
from cr_mortality.methods.child_mortality import CHILD_AGES, trussell
from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.methods.indirect import ADULT_METHODS, CHILD_METHODS, PARENTS
from cr_mortality.methods.orphanhood import Survivorship

_X = pd.Series(CHILD_AGES, index=range(15, 65, 5))  # the age x that each group of mothers tells of
_ROUND_AGES = {"male": 32.0, "female": 26.0}  # the middle of those that Brass and Hill tabulate
_HOW = {
    "male": "For fathers_age, average the fathers' ages over one year's registered births. "
    "Without those, take the mothers' mean age at the birth of their children and add the years "
    "by which husbands are older than wives on average, from marriage records or the census",
    "female": "For mothers_age, average the mothers' ages over one year's births: the sum of "
    "births times the midpoint of each age group, divided by all births, less 0.5 if the ages are "
    "those at the census and the births those of the year before it",
}


def child_mortality(
    frame: pd.DataFrame,
    method: str | Sequence[str] = "trussell",
    by: By = None,
    *,
    family: str = "west",
    fertility_age: float | None = None,
    census_date: float | None = None,
) -> pd.DataFrame:
    """Estimate the probability of dying in childhood, from the children that women have lost.

    `frame` has the mothers' `age` (single years or five-year groups, from 15 to at least 29), all
    `women`, their children ever `born`, and those `surviving` or `dead`. A column `sex` is the
    children's: each sex's rows repeat all the women, and the result has male, female and total,
    all with the multipliers of the total.

    `method` is trussell, brass or sullivan, or a list of them. `family` is the Coale-Demeny age
    pattern. Brass's multipliers from age 30 use `fertility_age`, the mean age of the fertility
    schedule, if it is given. The result has the keys and, for each group of mothers:

    method, mother_age  The group's first age. The estimate from 15-19 is seldom reliable.
    x, qx               The probability of dying between birth and exact age x.
    multiplier          qx over the proportion of children dead.
    q5                  The probability of dying by age 5 that qx implies in `family`.
    years_before        When it applied, by Trussell's regression, if mortality changed steadily.
    reference_date      The same as a decimal year, if `census_date` is given.
    """
    methods = list(dict.fromkeys(method)) if isinstance(method, list | tuple) else [method]
    for name in methods or [None]:
        one_of("method", name, CHILD_METHODS)
    one_of("family", family, FAMILIES)
    between("fertility_age", fertility_age, 18, 38)
    data = Reports(frame, "child_mortality", _census_questions.CHILDREN, by)
    _check_date(data, census_date)

    def estimate(place: Group) -> pd.DataFrame:
        births = _census_questions.births(place.rows)
        P1, P2, P3 = births["P"].loc[[15, 20, 25]]
        parts = []
        for sex, D in _proportions_dead(place.rows, births).items():
            for name in map(str, methods):
                k = pd.Series(indirect.multipliers(name, P1 / P2, P2 / P3, family, fertility_age))
                parts.append(_probabilities(name, k, D, sex, family))
        rows = pd.concat(parts, ignore_index=True)
        rows["years_before"] = _child_dates(rows["mother_age"], P1 / P2, P2 / P3, family)
        return rows if "sex" in place.rows else rows.drop(columns="sex")

    return _dated(data, data.apply(estimate), census_date)


def _proportions_dead(rows: pd.DataFrame, births: pd.DataFrame) -> dict[str, pd.Series]:
    found = {"total": births["D"]}
    rows = _census_questions.children_counted(rows)
    if {"male", "female"} <= set(rows.get("sex", [])):
        for sex in ("male", "female"):
            own = rows[rows["sex"] == sex]
            sums = own.groupby(own["age"] // 5 * 5)[["born", "surviving"]].sum()
            found[sex] = (1 - sums["surviving"] / sums["born"]).reindex(births.index)
    return found


def _probabilities(method: str, k: pd.Series, D: pd.Series, sex: str, family: str) -> pd.DataFrame:
    ages = k.index.intersection(D.index)
    rows = pd.DataFrame({"x": _X[ages], "qx": k[ages] * D[ages], "multiplier": k[ages]})
    possible = rows["qx"].between(0, 1, inclusive="left") & (rows["multiplier"] > 0)
    for age in ages[~possible]:
        notify(f"{method} gives no probability for mothers aged {age}-{age + 4}: left out")
    rows = rows[possible]
    if (rows["qx"] == 0).any():
        notify("some groups of mothers report no dead child: their qx of 0 rests on too few births")
    pairs = zip(rows["qx"], rows["x"], strict=True)
    rows = rows.assign(q5=[indirect.equivalent_q5(qx, x, sex, family) for qx, x in pairs])
    rows = rows.rename_axis("mother_age").reset_index()
    rows.insert(0, "method", method)
    rows.insert(0, "sex", sex)
    return rows


def _child_dates(mother_age: pd.Series, p1_p2: float, p2_p3: float, family: str) -> pd.Series:
    T = pd.Series(trussell(p1_p2, p2_p3, family).years_before, index=range(15, 50, 5))
    for age in T.index[(T <= 0) & T.index.isin(mother_age)]:
        notify(
            f"Trussell's regression dates mothers aged {age}-{age + 4} after the census: the "
            "parities are unusual, so their date is left out"
        )
    if (mother_age >= 50).any():
        notify("the estimates from mothers aged 50 and over have no date, and are seldom reliable")
    return mother_age.map(T[T > 0])


def adult_mortality(
    frame: pd.DataFrame,
    method: str = "timaeus",
    by: By = None,
    *,
    fathers_age: float | None = None,
    mothers_age: float | None = None,
    standard: str | pd.DataFrame = "west",
    oldest: int = 59,
    census_date: float | None = None,
) -> pd.DataFrame:
    """Estimate the survival of adults, from the proportions of people whose parents are alive.

    `frame` has the respondents' `age` (single years or five-year groups, used from 5 to `oldest`),
    the `total` who answered, and `father_alive`, `mother_alive` or both (or `father_dead`,
    `mother_dead`). A column `sex` is the respondents', and the sexes are added up.

    `method` is timaeus or brass-hill. `fathers_age` and `mothers_age` are the parents' mean ages
    at the birth of their children; without one a round figure is assumed, with a notice.
    `standard` serves only for `q15_60`. It is a Coale-Demeny family, taken at the level of the
    ratios, "brass-general", or a frame with `age` and `lx`. The result has the keys and:

    sex, parent         Whose mortality it is: male and father, or female and mother.
    N                   The age that divides the two groups of respondents behind the estimate.
    base_age, x, ratio  The probability of surviving from base_age to x.
    q15_60              The probability of dying between 15 and 60 that the ratio implies.
    years_before        When it applied, if mortality changed steadily (Brass and Bamgboye).
    reference_date      The same as a decimal year, if `census_date` is given.

    By timaeus, fathers have two rows with x = 50, so tell rows apart by N. They are two estimates
    of l(50) / l(35), for different dates: the published coefficients for N = 10 come close to
    survival to 50, and are 0.04 too low for survival to 45. That row is the less reliable of the
    two; `cr_mortality.methods.orphanhood.timaeus` gives the evidence.
    """
    one_of("method", method, ADULT_METHODS)
    data = Reports(frame, "adult_mortality", _census_questions.ORPHANHOOD, by)
    _check_date(data, census_date)
    standards, ages = Standard(standard), ParentsAges(fathers_age, mothers_age, oldest)

    def estimate(place: Group) -> pd.DataFrame:
        parts, failures = [], {}
        for sex, counts in _census_questions.living_parents(place.rows).items():
            S = ages.respondents(counts)["S"]
            reports = (S.index.to_numpy(), S.to_numpy(), ages.mean(sex), PARENTS[sex])
            try:
                adults = ADULT_METHODS[method](*reports)
            except InputError as error:
                failures[PARENTS[sex]] = error
                continue
            at_its_level = partial(indirect.standard_through_ratios, sex=sex, adults=adults)
            lx = standards.survivors(sex, place.keys, at_its_level)
            parts.append(_adult_rows(sex, adults, lx, _adult_dates(*reports)))
        for parent, failure in failures.items():
            if not parts:
                raise failure
            notify(f"the {parent}s are left out: {failure}")
        return pd.concat(parts)

    return _dated(data, data.apply(estimate), census_date)


def _adult_dates(age: Ints, S: Floats, mean_age: float, parent: str) -> pd.Series:
    """Return the years before the census, by N, as far as the formula goes."""
    try:
        N = orphanhood.timaeus(age, S, mean_age, parent).n
    except InputError:  # every respondent is too old for it
        return pd.Series(dtype=float)
    T = orphanhood.years_before(age, S, mean_age, parent)
    return pd.Series(T, index=N[: len(T)])


def _adult_rows(sex: str, adults: Survivorship, lx: pd.Series, T: pd.Series) -> pd.DataFrame:
    rows = pd.DataFrame({"sex": sex, "parent": PARENTS[sex], "N": adults.n})
    rows = rows.assign(base_age=adults.base, x=adults.age, ratio=adults.ratio)
    rows["q15_60"] = rows["N"].map(splice.adult_mortality(adults, lx))
    rows["years_before"] = rows["N"].map(T)
    if len(undated := rows.loc[rows["years_before"].isna(), "N"]):
        notify(
            f"the {PARENTS[sex]}s' estimates from N = {undated.min()} on have no date: the dating "
            "formula fails where few parents survive, or they are very old"
        )
    return rows


class ParentsAges:
    """The parents' mean ages at the births, and the `oldest` respondents whose reports are used."""

    def __init__(self, fathers_age: float | None, mothers_age: float | None, oldest: int) -> None:
        between("fathers_age", fathers_age, 22, 48)
        between("mothers_age", mothers_age, 18, 38)
        one_of("oldest", oldest, range(14, 65, 5))
        self._given, self._oldest = {"male": fathers_age, "female": mothers_age}, oldest

    def mean(self, sex: str) -> float:
        """Return the mean age of the parents of one sex, or a round figure with a notice."""
        if (given := self._given[sex]) is not None:
            return given
        name = f"{PARENTS[sex]}s_age"
        notify(
            f"{name} is not set, so {_ROUND_AGES[sex]:g} years is ASSUMED, the middle of Brass and "
            "Hill's table. Each year of error moves e0 by about half a year or more: set it "
            f"(-p {name} YEARS) before you quote the result. {_HOW[sex]}"
        )
        return _ROUND_AGES[sex]

    def respondents(self, counts: pd.DataFrame) -> pd.DataFrame:
        """Return the rows of `counts`, which is indexed by age, that are young enough."""
        if self._oldest < (first := counts.index[0]):
            raise InputError(f"oldest leaves no respondents: the youngest are {first}")
        return counts.loc[: self._oldest]


def _check_date(data: Reports, census_date: float | None) -> None:
    between("census_date", census_date, 1800, 2200)
    if census_date is not None and "year" in data.keys and data.frame["year"].nunique() > 1:
        raise data.error(
            "census_date is the date of one census, and there are several years. Choose one year, "
            "or leave census_date out and read years_before"
        )


def _dated(data: Reports, result: pd.DataFrame, census_date: float | None) -> pd.DataFrame:
    if census_date is None:
        return result
    if "reference_date" in result:
        raise data.error("the results have a column 'reference_date' of their own. Rename yours")
    return result.assign(reference_date=census_date - result["years_before"])
