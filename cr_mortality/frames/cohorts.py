"""Birth cohorts, followed through a register of births and of deaths by year and single age."""

from collections.abc import Sequence

import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._tables import Tables
from cr_mortality.i18n import Message, as_sentence, describe_keys, joined
from cr_mortality.methods._rows import located
from cr_mortality.methods.cohorts import cohort_deaths


def lexis_squares(frame: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Return each sex's deaths with calendar years down and single ages across.

    `frame` is as for `follow_cohorts`.

    >>> lexis_squares(pd.read_csv("data-raw/examples/cohort-deaths.csv"))["female"][0].to_dict()
    {1960: 1833.0, 1961: 1693.0, 1962: 1836.0}
    """
    return {sex: _square(rows) for sex, rows in _register(frame)[1].groupby("sex")}


def follow_cohorts(frame: pd.DataFrame, separation: Sequence[float]) -> pd.DataFrame:
    """Return the births of each yearly cohort and its deaths so far, as the 1963 study finds them.

    Parameters
    ----------
    frame
        Has `year`, `age`, `deaths`, `births` on the rows of age 0 and, optionally, `sex`.
    separation
        The lower Lexis triangle's share of the deaths at ages 0, 1, … The last serves later ages.

    Returns
    -------
    pandas.DataFrame
        `sex`, `cohort`, `births` and `deaths`, youngest first. It has only the cohorts whose whole
        lives so far lie inside the frame.

    Examples
    --------
    >>> follow_cohorts(pd.read_csv("data-raw/examples/cohort-deaths.csv"), [0.7, 0.5]).round()
          sex  cohort   births  deaths
    0  female    1962  29957.0  1285.0
    1  female    1961  29818.0  1954.0
    2  female    1960  29117.0  2251.0
    """
    (tables, register), cohorts = _register(frame), {}
    if not len(separation):
        raise InputError(Message("separation must be given with cohorts, such as [0.85, 0.5]"))
    if "n" in tables.frame and any(grid.end is None for grid in tables.grids()):
        oldest = register["age"].max()
        tables.notify(Message("the last age, {age}, is taken as a single year of age", age=oldest))
    for sex, rows in register.groupby("sex"):
        square = _square(rows)
        try:
            deaths = cohort_deaths(square, lower=separation).sum(axis="columns")
        except InputError as error:
            where = joined([tables.source, describe_keys({"sex": sex})])
            raise InputError(as_sentence(located(where, error.message))) from None
        deaths = deaths.sort_index(ascending=False).head(len(square.columns))
        births = rows[rows["age"] == 0].set_index("year")["births"].reindex(deaths.index)
        cohorts[sex] = pd.DataFrame({"births": births, "deaths": deaths})
    result = pd.concat(cohorts, names=["sex", "cohort"]).reset_index()
    result.attrs = {"keys": ["sex"], "source": tables.source}
    return result


def _square(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.pivot(index="year", columns="age", values="deaths")


def _register(frame: pd.DataFrame) -> tuple[Tables, pd.DataFrame]:
    """Return the user's tables, and their `year`, `sex`, `age`, `deaths` and `births`."""
    tables = Tables(frame, Message("following cohorts"), needs=["deaths", "births"])

    def counts(grid: Grid) -> Result:
        grid.refuse("n" in grid and (grid.n > 1).any(), Message("cohorts needs single ages"))
        return grid.result({"age": grid.age, "deaths": grid["deaths"], "births": grid["births"]})

    rows = tables.stack(tables.map(counts))
    rows = rows.assign(sex=rows.get("sex", "total"))
    if "year" not in rows or rows.duplicated(["year", "sex", "age"]).any():
        raise tables.error(
            Message("cohorts needs the columns year, age, sex, deaths and births, and no others")
        )
    if not rows["year"].astype(str).str.isdecimal().all():
        raise tables.error(Message("cohorts needs single calendar years"))
    return tables, rows.assign(year=rows["year"].astype(int))
