"""How completely adults' deaths are registered."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from analysis.errors import InputError, notify
from analysis.frames._tidy import By, Group, Tidy
from analysis.methods._arrays import counts_by_age
from analysis.methods.completeness import growth_balance, preston_coale

METHODS = {"growth-balance": growth_balance, "preston-coale": preston_coale}
_COLUMNS = ["method", "first_age", "last_age", "completeness", "growth"]
_WIDEST_SPREAD = 0.1  # as large as the corrections that the estimates are used for


def completeness(
    frame: pd.DataFrame,
    by: By = None,
    *,
    ages: Sequence[int] | Sequence[Sequence[int]] = (10, 65),
) -> pd.DataFrame:
    """Estimate the share of adult deaths that are registered, from one census.

    `frame` has `age`, `population` and a year's registered `deaths`, centred on the same date.
    `ages` is the first and last age to fit, or several such ranges: if the population is stable,
    as both methods suppose, the range will not matter.

    The result has the keys, `method` (growth-balance or preston-coale), `first_age`, `last_age`,
    `completeness` (relative to the census's, so it can pass 1) and the yearly `growth` rate that
    the fit implies. A fit that has no answer is left out, with a notice.
    """
    data = Tidy(frame, "completeness", needs=["population", "deaths"], by=by)
    ranges, failures = _ranges(ages), []

    def estimate(group: Group) -> pd.DataFrame:
        age = group.rows["age"].to_numpy()
        population = counts_by_age(age, group.rows["population"], "population")
        deaths = counts_by_age(age, group.rows["deaths"], "deaths")
        rows = []
        for first, last in ranges:
            for name, method in METHODS.items():
                try:
                    fit = method(age, population, deaths, first=first, last=last)
                    rows.append((name, first, last, fit.completeness, fit.growth))
                except InputError as error:
                    failures.append(data.error(str(error), group))
                    notify(f"an estimate of completeness is left out: {error}")
        estimates = pd.DataFrame(rows, columns=_COLUMNS)
        if rows and np.ptp(estimates["completeness"]) > _WIDEST_SPREAD:
            notify(
                f"the estimates of completeness are more than {_WIDEST_SPREAD} apart, so they "
                "cannot fix the omission. The methods' assumptions fail, or the counts are small"
            )
        return estimates

    parts = []
    for group in data:
        with data.within(group):
            parts.append((group, estimate(group)))
    if not any(len(estimates) for _, estimates in parts):
        raise failures[0]
    data.notify()
    return data.stack(parts)


def _ranges(ages: Sequence[int] | Sequence[Sequence[int]]) -> list[tuple[int, int]]:
    try:
        pairs = np.atleast_2d(np.asarray(ages, dtype=int))
    except (TypeError, ValueError):
        pairs = np.empty((0, 0), dtype=int)
    if pairs.shape[1:] != (2,) or (pairs[:, 0] >= pairs[:, 1]).any():
        raise InputError(f"the ages to fit must be two rising ages, such as [10, 65], not {ages!r}")
    return list(dict.fromkeys((first, last) for first, last in pairs.tolist()))
