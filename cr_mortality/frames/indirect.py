"""Mortality from census questions: children who have died, and parents who are alive."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames import _census_questions as questions
from cr_mortality.frames._census_questions import MOTHERS, Orphanhood
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._tables import By, TableSet
from cr_mortality.frames.standards import Standard
from cr_mortality.i18n import Message, joined
from cr_mortality.methods import indirect, orphanhood
from cr_mortality.methods._lookup import between, one_of
from cr_mortality.methods._rows import Detail, Mask
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.child_mortality import CHILD_AGES, trussell
from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.methods.indirect import ADULT_METHODS, CHILD_METHODS, PARENTS
from cr_mortality.methods.orphanhood import PARENT_WORDS, PLAUSIBLE_AGES, Survivorship
from cr_mortality.methods.splice import AnyStandard, implied_45q15

_ROUND_AGES = {"male": 32.0, "female": 26.0}  # the middle of those that Brass and Hill tabulate
_HOW = {
    "male": Message(
        "For fathers_age, average the fathers' ages over one year's registered births. "
        "Without those, take the mothers' mean age at the birth of their children and add the "
        "years by which husbands are older than wives on average, from marriage records or the "
        "census"
    ),
    "female": Message(
        "For mothers_age, average the mothers' ages over one year's births: the sum of "
        "births times the midpoint of each age group, divided by all births, less 0.5 if the ages "
        "are those at the census and the births those of the year before it"
    ),
}


def child_mortality(
    frame: pd.DataFrame,
    method: str | Sequence[str] = "trussell",
    by: By = None,
    *,
    family: str = "west",
    fertility_age: float | None = None,
    census_date: float | None = None,
    errors: str = "raise",
) -> pd.DataFrame:
    """Estimate the probability of dying in childhood, from the children that women have lost.

    The proportion dead, times a multiplier, is the probability of dying by some exact age. The
    multipliers are Trussell's (UN Manual X, tables 47 and 48), Brass's (UN Manual IV, table V-1)
    or Sullivan's.

    Parameters
    ----------
    frame : DataFrame
        The mothers' `age` (single years or five-year groups, from 15 to at least 29), all `women`,
        their children ever `born`, and those `surviving` or `dead`. A column `sex` is the
        children's: each sex's rows repeat all the women, and the result has male, female and
        total, all with the multipliers of the total.
    method : {"trussell", "brass", "sullivan"}, or a list of them
    by : str or list of str, optional
        Columns that tell places apart, besides those that are found.
    family : {"west", "north", "east", "south"}
        The Coale-Demeny age pattern.
    fertility_age : float, optional
        The mean age of the fertility schedule, for Brass's multipliers from age 30.
    census_date : float, optional
        A decimal year, such as 2011.4.
    errors : {"raise", "skip"}
        With skip, a place that cannot be estimated is left out, with a notice.

    Returns
    -------
    DataFrame
        The keys and, for each group of mothers:

        method, mother_age
            The group's first age. The estimate from 15-19 is seldom reliable.
        x, qx
            The probability of dying between birth and exact age x.
        multiplier
            qx over the proportion of children dead.
        q5
            The probability of dying by age 5 that qx implies in `family`.
        years_before
            When it applied, by Trussell's regression, if mortality changed steadily.
        reference_date
            The same as a decimal year, if `census_date` is given.

    Examples
    --------
    >>> children = pd.read_csv("data-raw/examples/children.csv")
    >>> child_mortality(children)[["x", "qx", "q5", "years_before"]].head(3).round(3)
       x     qx     q5  years_before
    0  1  0.045  0.058         0.768
    1  2  0.080  0.093         1.899
    2  3  0.086  0.093         3.717
    """
    methods = list(dict.fromkeys(method)) if isinstance(method, list | tuple) else [method]
    for name in methods or [None]:
        one_of("method", name, CHILD_METHODS)
    one_of("family", family, FAMILIES)
    between("fertility_age", fertility_age, 18, 38)
    places = questions.places_in(frame, "child_mortality", questions.CHILDREN, by, errors)
    check_census_date(places, census_date)
    has_sexes = any(tables.sex_key for tables, _ in places.members.values())

    def estimate(grid: Grid) -> list[Result]:
        births, results = questions.births_in(grid), []
        ratios, reported = births.parity_ratios, ~np.isnan(births.born)
        k = {
            name: _by_mothers_age(indirect.multipliers(name, *ratios, family, fertility_age))
            for name in map(str, methods)
        }
        years = trussell(*ratios, family).years_before
        T = _by_mothers_age(dict(zip(MOTHERS, years.T, strict=False)))
        for sex, D in births.D.items():
            for name, multiplier in k.items():
                qx = multiplier * D
                possible = reported & (qx >= 0) & (qx < 1) & (multiplier > 0)
                qx = np.where(possible, qx, np.nan)
                _point_out_children(grid, name, qx, reported & ~np.isnan(multiplier), T)
                pairs = zip(qx.T, CHILD_AGES, strict=True)
                q5 = [indirect.equivalent_q5(q, x, sex, family) for q, x in pairs]
                columns = {
                    **({"sex": sex} if has_sexes else {}),
                    "method": name,
                    "mother_age": MOTHERS,
                    "x": CHILD_AGES,
                    "qx": qx,
                    "multiplier": multiplier,
                    "q5": np.transpose(q5),
                    **_dates(np.where(T > 0, T, np.nan), census_date),
                }
                results.append(grid.result(columns, where=possible))
        return results

    return places.stack(places.map(estimate), keys=["sex"] if has_sexes else [])


def _by_mothers_age(values: dict[int, Floats]) -> Floats:
    """Return places by `MOTHERS`, with NaN for the groups that `values` lacks."""
    return np.transpose(np.broadcast_arrays(*(values.get(age, np.nan) for age in MOTHERS.tolist())))


def _point_out_children(grid: Grid, method: str, qx: Floats, expected: Mask, T: Floats) -> None:
    found = ~np.isnan(qx)

    def groups(marked: Mask) -> Detail:
        return lambda row: joined(f"{age}-{age + 4}" for age in MOTHERS[marked[row]])

    grid.notify(
        lacking := expected & ~found,
        Message(
            "{method} gives no probability for some groups of mothers: left out", method=method
        ),
        groups(lacking),
    )
    grid.notify(
        qx == 0,
        Message(
            "some groups of mothers report no dead child: their qx of 0 rests on too few births"
        ),
    )
    grid.notify(
        future := found & (T <= 0),
        Message(
            "Trussell's regression dates some groups of mothers after the census: the parities are "
            "unusual, so their date is left out"
        ),
        groups(future),
    )
    grid.notify(
        found & (MOTHERS >= 50),
        Message(
            "the estimates from mothers aged 50 and over have no date, and are seldom reliable"
        ),
    )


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
    errors: str = "raise",
) -> pd.DataFrame:
    """Estimate the survival of adults, from the proportions of people whose parents are alive.

    Parameters
    ----------
    frame : DataFrame
        The respondents' `age` (single years or five-year groups), the `total` who answered, and
        `father_alive`, `mother_alive` or both (or `father_dead`, `mother_dead`). A column `sex` is
        the respondents', and the sexes are added up.
    method : {"timaeus", "brass-hill"}
        Timæus's (1992) regressions, or Brass and Hill's (1973) weights.
    by : str or list of str, optional
        Columns that tell places apart, besides those that are found.
    fathers_age, mothers_age : float, optional
        The parents' mean ages at the birth of their children, in years. Without one a round figure
        is assumed, with a notice.
    standard : str or DataFrame
        Serves only for `q15_60`. A Coale-Demeny family, taken at the level of the ratios,
        "brass-general", or a frame with `age` and `lx`.
    oldest : int
        Respondents are used from age 5 to this one: 14, 19, 24 and so on up to 64.
    census_date : float, optional
        A decimal year, such as 2011.4.
    errors : {"raise", "skip"}
        With skip, a place that cannot be estimated is left out, with a notice.

    Returns
    -------
    DataFrame
        The keys and:

        sex, parent
            Whose mortality it is: male and father, or female and mother.
        N
            The age that divides the two groups of respondents behind the estimate.
        base_age, x, ratio
            The probability of surviving from base_age to x.
        q15_60
            The probability of dying between 15 and 60 that the ratio implies.
        years_before
            When it applied, if mortality changed steadily (Brass and Bamgboye).
        reference_date
            The same as a decimal year, if `census_date` is given.

    Notes
    -----
    By timaeus, fathers have two rows with x = 50, so tell rows apart by N. They are two estimates
    of l(50) / l(35), for different dates: the published coefficients for N = 10 come close to
    survival to 50, and are 0.04 too low for survival to 45. That row is the less reliable of the
    two; `cr_mortality.methods.orphanhood.timaeus` gives the evidence.

    Examples
    --------
    >>> answers = pd.read_csv("data-raw/examples/orphanhood.csv")
    >>> adult_mortality(answers, fathers_age=33)[["N", "x", "ratio", "q15_60"]].head(3).round(3)
        N   x  ratio  q15_60
    0  10  50  0.942   0.189
    1  15  50  0.947   0.174
    2  20  55  0.888   0.211
    """
    one_of("method", method, ADULT_METHODS)
    places = questions.places_in(frame, "adult_mortality", questions.ORPHANHOOD, by, errors)
    check_census_date(places, census_date)
    standards, ages = Standard(standard), ParentsAges(fathers_age, mothers_age, oldest)

    def estimate(grid: Grid) -> list[Result]:
        results, failures, estimated = [], [], np.full(len(grid), False)
        for reports in questions.orphanhood_in(grid, oldest):
            sex, mean_age = reports.sex, ages.mean(reports)
            try:
                adults = ADULT_METHODS[method](reports.age, reports.S, mean_age, PARENTS[sex])
            except InputError as error:  # the ages do not suit the method, in all these places
                failures.append((reports, error.message))
                continue
            estimated[reports.rows] = True
            for rows, keys in standards.shared_by(reports.places):
                some, theirs = reports.select(rows), adults._replace(ratio=adults.ratio[rows])
                at_their_level = partial(indirect.standard_through_ratios, sex=sex, adults=theirs)
                with some.places.naming():
                    lx = standards.survivors(sex, keys, at_their_level)
                results.append(adult_rows(some, mean_age, theirs, lx, census_date))
        for reports, cause in failures:
            reports.places.refuse(~estimated[reports.rows], cause)
            leave_out_parents(reports, cause)
        return results

    return places.stack(places.map(estimate), keys=["sex"])


def leave_out_parents(reports: Orphanhood, cause: Message) -> None:
    """Give notice that one sex of parent has no estimates."""
    parents = PARENT_WORDS[PARENTS[reports.sex]]
    message = Message("{parents} are left out: {cause}", parents=parents, cause=cause)
    reports.places.notify(True, message)


def adult_rows(
    reports: Orphanhood,
    mean_age: float,
    adults: Survivorship,
    standard: AnyStandard,
    census_date: float | None,
) -> Result:
    """Return the rows of `adult_mortality` for the survival `adults` that `reports` gave."""
    places, parent = reports.places, PARENTS[reports.sex]
    q15_60 = implied_45q15(adults, standard)
    places.notify(
        lacking := np.isnan(q15_60),
        Message(
            "no level of the standard gives some of the survivorship ratios of {parents}: their "
            "q15_60 is left out",
            parents=PARENT_WORDS[parent],
        ),
        lambda row: joined(f"N = {n}" for n in adults.n[lacking[row]]),
    )
    T = _adult_years_before(reports, mean_age, adults)
    for rows, part in places.split(undated := np.isnan(T)):
        part.notify(
            undated[rows],
            Message(
                "the estimates for {parents} from N = {n} on have no date: the dating formula "
                "fails where few parents survive, or they are very old",
                parents=PARENT_WORDS[parent],
                n=adults.n[undated[rows[0]].argmax()],
            ),
        )
    columns = {
        "sex": reports.sex,
        "parent": parent,
        "N": adults.n,
        "base_age": adults.base,
        "x": adults.age,
        "ratio": adults.ratio,
        "q15_60": q15_60,
        **_dates(T, census_date),
    }
    return places.result(columns)


def _adult_years_before(reports: Orphanhood, mean_age: float, adults: Survivorship) -> Floats:
    """Return the years before the census of each ratio, with NaN where the formula fails."""
    T = np.full(adults.ratio.shape, np.nan)
    given = (reports.age, reports.S, mean_age, PARENTS[reports.sex])
    try:
        N = orphanhood.timaeus(*given).n
    except InputError:  # every respondent is too old for it
        return T
    T[:, np.isin(adults.n, N)] = orphanhood.years_before(*given)[:, np.isin(N, adults.n)]
    return T


class ParentsAges:
    """The parents' mean ages at the births, checked along with the `oldest` respondents' age."""

    def __init__(self, fathers_age: float | None, mothers_age: float | None, oldest: int) -> None:
        between("fathers_age", fathers_age, *PLAUSIBLE_AGES["father"])
        between("mothers_age", mothers_age, *PLAUSIBLE_AGES["mother"])
        one_of("oldest", oldest, range(14, 65, 5))
        self._given = {"male": fathers_age, "female": mothers_age}

    def mean(self, reports: Orphanhood) -> float:
        """Return the mean age of the parents in `reports`, or a round figure with a notice."""
        sex = reports.sex
        if (given := self._given[sex]) is not None:
            return given
        name = f"{PARENTS[sex]}s_age"
        message = Message(
            "{name} is not set, so {age:g} years is ASSUMED, the middle of Brass and Hill's table. "
            "Each year of error moves e0 by about half a year or more: set it (-p {name} YEARS) "
            "before you quote the result. {how}",
            name=name,
            age=_ROUND_AGES[sex],
            how=_HOW[sex],
        )
        reports.places.notify(True, message)
        return _ROUND_AGES[sex]


def check_census_date(places: TableSet, census_date: float | None) -> None:
    """Refuse a date that is no year, or that would have to serve several censuses."""
    between("census_date", census_date, 1800, 2200)
    if census_date is not None and "year" in places.keys and places.labels["year"].nunique() > 1:
        raise places.error(
            Message(
                "census_date is the date of one census, and there are several years. Choose one "
                "year, or leave census_date out and read years_before"
            )
        )


def _dates(years_before: Floats, census_date: float | None) -> dict[str, Floats]:
    """Return the column `years_before` and, if there is a `census_date`, `reference_date`."""
    if census_date is None:
        return {"years_before": years_before}
    return {"years_before": years_before, "reference_date": census_date - years_before}
