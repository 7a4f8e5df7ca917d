"""Following birth cohorts through a table of deaths by calendar year and single age.

`deaths` has one row per calendar year and one column per age, from 0. Deaths at age x in year t
belong to two cohorts. `lower` is the share in the lower Lexis triangle, that of the cohort born
in t − x, for ages 0, 1, …; its last value serves all later ages. The rest were born a year
earlier. Cells that concern none of the cohorts being followed may be empty.
"""

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite
from cr_mortality.methods._labels import is_age
from cr_mortality.methods.ages import Floats


def cohort_deaths(deaths: pd.DataFrame, lower: Sequence[float] = (0.7, 0.5)) -> pd.DataFrame:
    """Return the deaths of each cohort born in the years of `deaths`, by age.

    As in cuadros 10-12 of the 1963 study, at age x the cohort born in b loses::

        lower · D(x, b + x) + (1 − lower) · D(x, b + x + 1)

    Parameters
    ----------
    deaths
        Deaths, with calendar years down and single ages from 0 across.
    lower
        The lower Lexis triangle's share at ages 0, 1, … The last serves all later ages.

    Returns
    -------
    pandas.DataFrame
        Years of birth down and ages across. Deaths are counted to the end of the last year, so
        ages that a cohort has not reached hold zero. A row's sum is all the cohort's deaths,
        provided that `deaths` covers every age that it has reached.

    Examples
    --------
    >>> cohort_deaths(pd.DataFrame({0: [100, 200], 1: [30, 40]}, index=[1961, 1962]))
    age         0     1
    cohort
    1961    130.0  20.0
    1962    140.0   0.0
    """
    years, ages = _years_and_ages(deaths)
    shares = _shares(lower, len(ages))
    rows = [
        [
            sum(_triangle(deaths, shares, born, x, up) for up in (0, 1) if born + x + up in years)
            for x in ages
        ]
        for born in years
    ]
    return pd.DataFrame(
        rows, index=pd.Index(years, name="cohort"), columns=pd.Index(ages, name="age"), dtype=float
    )


def greville_q(
    births: pd.Series,
    deaths: pd.DataFrame,
    years: Iterable[int] | None = None,
    lower: Sequence[float] = (0.7, 0.5),
) -> pd.Series:
    """Return qx at each age of `deaths` by Greville's method, which needs no census.

    Births less their cohort's earlier deaths give those who reach age x in a
    year, E, and those aged x on 1 January, N. Summed over `years`::

        qx = 1 − (1 − lower-triangle deaths / E) · (1 − upper-triangle deaths / N)

    The 2005-2010 and model-tables studies name the method without printing it. This is its usual
    two-triangle form, not compared with a published statement. It is exact with constant births,
    and within 0.1% when they grow by 4% a year.

    Parameters
    ----------
    births
        Births, indexed by calendar year.
    deaths, lower
        As for `cohort_deaths`.
    years
        The period to estimate. Age x needs births and deaths from x + 1 years before it: q0 to q4
        for 1926-28 take the data of 1921-28. By default, all the years that serve every age.

    Examples
    --------
    >>> births = pd.Series({1961: 1000, 1962: 1000})
    >>> greville_q(births, pd.DataFrame({0: [100, 100]}, index=[1961, 1962])).round(3).tolist()
    [0.1]
    """
    covered, ages = _years_and_ages(deaths)
    shares = _shares(lower, len(ages))
    if not isinstance(births, pd.Series) or not births.index.is_unique:
        raise InputError(Message("births must be a Series with one value per calendar year"))
    period = list(covered[len(ages) :] if years is None else years)
    if not period:
        raise InputError(
            Message(
                "q0 to q{age} need at least {years} years of births and deaths, and one year to "
                "estimate: give more years or fewer ages",
                age=ages[-1],
                years=len(ages) + 1,
            )
        )

    def survival(x: int, up: int) -> float:
        """Return the share who live through one triangle at age x during the period."""
        entered = died = 0.0
        for born in (year - x - up for year in period):
            steps = [_triangle(deaths, shares, born, *divmod(i, 2)) for i in range(2 * x + up + 1)]
            size = _count(births.get(born), Message("births in {year}", year=born))
            if sum(steps) > size:
                raise InputError(
                    Message(
                        "the cohort of {year} has more deaths by age {age} than births",
                        year=born,
                        age=x,
                    )
                )
            entered += size - sum(steps[:-1])
            died += steps[-1]
        if entered <= 0:
            raise InputError(Message("nobody is alive at age {age}, so q{age} is undefined", age=x))
        return 1 - died / entered

    qx = [1 - survival(x, 0) * survival(x, 1) for x in ages]
    return pd.Series(qx, index=pd.Index(ages, name="age"), name="qx")


def _triangle(deaths: pd.DataFrame, shares: Floats, born: int, x: int, upper: int) -> float:
    """Return a cohort's deaths at age x in the lower (0) or upper (1) Lexis triangle."""
    year = born + x + upper
    cell = deaths.at[year, x] if year in deaths.index else None
    count = _count(cell, Message("deaths at age {age} in {year}", age=x, year=year))
    return count * (1 - shares[x] if upper else shares[x])


def _count(value: object, what: Message) -> float:
    if pd.isna(value):
        raise InputError(Message("{what} are needed but missing", what=what))
    if not isinstance(value, int | float | np.number) or not 0 <= value < np.inf:
        raise InputError(
            Message(
                "{what} must be a number, zero or more, not {value}", what=what, value=str(value)
            )
        )
    return float(value)


def _years_and_ages(deaths: pd.DataFrame) -> tuple[range, range]:
    if not isinstance(deaths, pd.DataFrame) or deaths.empty or is_age(deaths.index):
        raise InputError(Message("deaths must be a table with a row per year and a column per age"))
    ages = range(deaths.shape[1])
    if list(deaths.columns) != list(ages):
        raise InputError(
            Message("the columns of deaths must be the single ages 0, 1, 2…, as integers")
        )
    if not pd.api.types.is_integer_dtype(deaths.index) or not deaths.index.is_unique:
        raise InputError(
            Message("the rows of deaths must be calendar years, as integers, each once")
        )
    years = range(deaths.index.min(), deaths.index.max() + 1)
    if len(years) != len(deaths):
        skipped = next(year for year in years if year not in deaths.index)
        raise InputError(
            Message("deaths has no row for {year}: the years must be consecutive", year=skipped)
        )
    return years, ages


def _shares(lower: Sequence[float], size: int) -> Floats:
    shares = finite(lower, "lower").ravel()
    if not shares.size or ((shares < 0) | (shares > 1)).any():
        raise InputError(Message("lower must hold shares from 0 to 1, such as (0.7, 0.5)"))
    return shares[np.minimum(np.arange(size), shares.size - 1)]
