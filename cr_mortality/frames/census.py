"""How well a census reports age."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._census_counts import DIFFERENT_AGES, has_single_ages
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._optional import where_defined
from cr_mortality.frames._pairing import sexes_together
from cr_mortality.frames._tables import By, Tables
from cr_mortality.i18n import Message
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.census import myers_index, un_age_sex_index, whipple_index

Formula = Callable[[Grid], Floats]  # gives a number for each table


def age_quality(
    frame: pd.DataFrame, by: By = None, *, last: int = 70, errors: str = "raise"
) -> pd.DataFrame:
    """Return indices of the quality of age reporting in a census.

    Parameters
    ----------
    frame
        Has `age` and `population`.
    by
        Columns that tell the tables apart, besides those that are recognised.
    last
        The first age of the last five-year group in the United Nations' index.
    errors
        With "skip", a table that cannot be used is left out under a notice.

    Returns
    -------
    pandas.DataFrame
        The keys, `index` and `value`. An index that the data are too coarse for is left out.

        - un-age-sex is the United Nations' joint score, as in the US Census Bureau's workbook
          AGESEX. It needs males and females, and stands under the sex "total".
        - whipple is 100 with no heaping on ages that end in 0 or 5, and at most 500.
        - myers is 0 with no preference for any last digit, and at most 90. Like whipple, it needs
          single ages.

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> age_quality(read_table("data-raw/examples/census-deaths.csv")).round(1)
         sex       index  value
    0  total  un-age-sex   27.0
    """
    tables = Tables(frame, "age_quality", needs=["population"], by=by, errors=errors)
    heaping = tables.stack(tables.map(_heaping))
    places, sex = sexes_together(tables), tables.sex_key or "sex"
    scores = places.stack(places.map(partial(_age_sex_score, last=last, sex=sex)))
    found = [part[[*tables.keys, "index", "value"]] for part in (scores, heaping) if len(part)]
    if not found:
        raise tables.error(
            Message(
                "no index of age quality can be computed. The UN's needs five-year groups of males "
                "and females, and Whipple's and Myers' need single ages"
            )
        )
    result = pd.concat(found, ignore_index=True)
    result.attrs = heaping.attrs
    return result


def _heaping(grid: Grid) -> list[Result]:
    grid.counts("population")
    if not has_single_ages(grid.age):
        return []
    indices: dict[str, Formula] = {
        "whipple": lambda part: whipple_index(part.age, part["population"]),
        "myers": lambda part: myers_index(part.age, part["population"]),
    }
    return [_index(grid, formula, {"index": name}) for name, formula in indices.items()]


def _age_sex_score(places: Grid, last: int, sex: str) -> list[Result]:
    def score(part: Grid) -> Floats:
        males, females = part.members["male"], part.members["female"]
        if not np.array_equal(males.age, females.age):
            raise InputError(DIFFERENT_AGES)
        counts = males["population"], females["population"]
        return un_age_sex_index(males.age, *counts, last=last).joint_score

    if not places.members.keys() >= {"male", "female"}:
        return []
    return [_index(places, score, {sex: "total", "index": "un-age-sex"})]


def _index(grid: Grid, formula: Formula, labels: dict[str, str]) -> Result:
    value, reasons = where_defined(formula, grid)
    message = Message("the index {name} is left out", name=labels["index"])
    grid.notify(np.isnan(value), message, reasons.get)
    return grid.result({**labels, "value": value}, where=~np.isnan(value))
