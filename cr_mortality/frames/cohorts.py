"""Birth cohorts, followed through a register of births and of deaths by year and single age."""

from collections.abc import Sequence

import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._tidy import Tidy
from cr_mortality.methods.cohorts import cohort_deaths


def lexis_squares(frame: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Return each sex's deaths with calendar years down and single ages across."""
    return {sex: _square(rows) for sex, rows in _register(frame).frame.groupby("sex")}


def follow_cohorts(frame: pd.DataFrame, separation: Sequence[float]) -> pd.DataFrame:
    """Return the `births` and the `deaths` so far of each `cohort`, by `sex`, youngest first.

    `frame` has `year`, `age`, `deaths` and, on the rows of age 0, `births`. `separation` holds the
    lower Lexis triangle's share of the deaths at ages 0, 1, …; its last value serves later ages.
    Only the cohorts whose whole lives so far lie inside the frame are returned.
    """
    data, cohorts = _register(frame), {}
    if not len(separation):
        raise InputError("separation must be given with cohorts, such as [0.85, 0.5]")
    oldest = data.frame["age"].max()
    if "n" in data.frame and data.frame["n"].isna().any():
        data.notice(f"the last age, {oldest}, is taken as a single year of age")
    for sex, rows in data.frame.groupby("sex"):
        square = _square(rows)
        try:
            deaths = cohort_deaths(square, lower=separation).sum(axis="columns")
        except InputError as error:
            raise InputError(f"{data.source}, {sex}: {error}.".lstrip(", ")) from None
        deaths = deaths.sort_index(ascending=False).head(len(square.columns))
        births = rows[rows["age"] == 0].set_index("year")["births"].reindex(deaths.index)
        cohorts[sex] = pd.DataFrame({"births": births, "deaths": deaths})
    result = pd.concat(cohorts, names=["sex", "cohort"]).reset_index()
    result.attrs = {"keys": ["sex"], "source": data.source}
    return result


def _square(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.pivot(index="year", columns="age", values="deaths")


def _register(frame: pd.DataFrame) -> Tidy:
    data = Tidy(frame, "following cohorts", needs=["deaths", "births"])
    rows = data.frame
    if "year" not in rows or not set(data.keys) <= {"year", "sex"}:
        raise data.error(
            "cohorts needs the columns year, age, sex, deaths and births, and no others"
        )
    if not rows["year"].astype(str).str.isdecimal().all():
        raise data.error("cohorts needs single calendar years")
    if "n" in rows and not rows["n"].fillna(1).eq(1).all():
        raise data.error("cohorts needs single ages")
    data.frame = rows.assign(year=rows["year"].astype(int), sex=rows.get("sex", "total"))
    return data
