"""The few numbers that sum up a graduated table, and when it rests on too little to publish."""

import numpy as np
from numpy.typing import NDArray

from cr_mortality.errors import InputError
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.annuities import _to_last_age
from cr_mortality.methods.life_table import LifeTable

_FEWEST_YEARS = 5000
_FEWEST_DEATHS = 50
TOO_FEW = (
    f"fewer than {_FEWEST_YEARS:,} person-years or {_FEWEST_DEATHS} deaths are too few to publish "
    "a life table: chance alone can move life expectancy by years. Pool years or areas"
)
USE_TOPALS = (
    f'{TOO_FEW}, or borrow a standard\'s shape with graduate(..., method="topals") or the template '
    "graduate"
)


def too_few(deaths: Floats, exposure: Floats) -> NDArray[np.bool_]:
    """Return whether each table's counts by age (last axis) are `TOO_FEW`."""
    return (exposure.sum(axis=-1) < _FEWEST_YEARS) | (deaths.sum(axis=-1) < _FEWEST_DEATHS)


def quoted_ages(first: int) -> list[int]:
    """Return the ages whose life expectancy a report quotes, for a table that starts at `first`."""
    return [first, 60] if first < 60 else [first]


def measures(
    table: LifeTable, annuity_age: int, interest: float, payments: int
) -> dict[str, Floats]:
    """Return life expectancy at the quoted ages (`e0`, `e60`), and the `annuity` to the last."""
    first, last = table.age[0], table.age[-1]
    if not first <= annuity_age < last:
        raise InputError(f"annuity_age must be from {first} to {last - 1}; got {annuity_age}")
    found = {f"e{age}": table.ex.take(age - first, axis=-1) for age in quoted_ages(first)}
    found["annuity"] = _to_last_age(table.age, table.lx, annuity_age, interest, payments)
    return found
