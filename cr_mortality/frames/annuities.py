"""The price of a pension, from life tables."""

from numbers import Real

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._tidy import By, Group, Tidy
from cr_mortality.methods._arrays import counts_by_age
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.annuities import (
    _check_terms,
    _to_last_age,
    open_group_survival,
    yearly_survivors,
)

_WIDEST = 10  # years in an age group
_MATTERS = 0.01  # share of the value that is paid in the open group
_EXTINCT = 0.001  # share of the pensioners who reach the last age
_LONGEST_LIFE = 150


def annuity(
    tables: pd.DataFrame,
    age: int = 65,
    interest: float = 0.04,
    *,
    payments: int = 1,
    by: By = None,
) -> pd.DataFrame:
    """Return the value at `age` of a pension of 1 a year, paid in advance for life.

    `tables` are life tables, complete or abridged, with `age`, `lx` and `ex` (or `Tx`). `lx` alone
    will do if it runs until almost nobody is left. `interest` is effective and yearly. `payments`
    is their number in a year: 12 for a monthly pension, of 1/12 each.

    A period table freezes one year's rates. Tables with the key `cohort` follow each generation as
    its mortality falls, which is what a real pension costs. A table that starts after `age`, as
    the oldest cohorts' do, is left out with a notice.

    Survivors inside an age group are interpolated. In the open group, mortality is taken to rise
    by Gompertz's law at the level that gives the table's own life expectancy there.

    The result has the keys, `age`, `interest`, `payments`, `annuity` (the whole-life annuity-due,
    in years of pension) and `open_share`, the part of it that is paid after the table's last age.
    A share above 1% brings a notice.
    """
    if isinstance(age, bool) or not isinstance(age, Real) or age % 1 != 0:
        raise InputError(f"age must be one whole number of years, such as 65, not {age!r}")
    _check_terms(interest, payments)
    keys = [] if by is None else [by] if isinstance(by, str) else list(by)
    if "cohort" in getattr(tables, "columns", ()):  # a year of birth may be a number
        keys.append("cohort")
    data = Tidy(tables, "annuity", needs=["lx"], by=keys)
    some_start_in_time = data.frame["age"].min() <= age

    def value(group: Group) -> pd.DataFrame:
        if some_start_in_time and group.rows["age"].iloc[0] > age:
            notify(f"tables that start after age {age:g} have no annuity there, and are left out")
            return pd.DataFrame()
        return _value(group, int(age), interest, int(payments))

    return data.apply(value)


def priced(tables: pd.DataFrame, age: int, interest: float, payments: int) -> pd.DataFrame:
    """Return each table's first `age`, its `ex` with any limits, and its `annuity` from `age`.

    Tables that `annuity` leaves out are left out here too.
    """
    prices = annuity(tables, age, interest, payments=payments)
    keys = prices.attrs["keys"]
    firsts = tables.sort_values("age", kind="stable").drop_duplicates(keys)
    firsts = firsts.filter([*keys, "age", "ex", "ex_lower", "ex_upper"])
    result = prices[keys].merge(firsts, on=keys).join(prices[["annuity", "open_share"]])
    result.attrs = prices.attrs
    return result


def _value(group: Group, start: int, interest: float, payments: int) -> pd.DataFrame:
    age = group.rows["age"].to_numpy()
    lx = counts_by_age(age, group.rows["lx"], "lx")
    _check_table(age, lx, start)
    alive = yearly_survivors(age, lx)[start - age[0] :]
    later = open_group_survival(_last_expectancy(group.rows, alive))

    def present_value(survivors: Floats) -> float:
        birthdays = start + np.arange(survivors.size)
        return float(_to_last_age(birthdays, survivors, start, interest, payments))

    value = present_value(np.append(alive, lx[-1] * later))
    reaching = lx[-1] / alive[0] * (1.0 + interest) ** (start - age[-1])
    open_share = reaching * (present_value(np.append(1, later)) - 1 / payments) / value
    if open_share > _MATTERS:
        notify(
            f"over {_MATTERS:.0%} of the annuity is paid after age {age[-1]}, where the table ends "
            "(see open_share). That part rests on the table's life expectancy at that age, and on "
            "an assumed Gompertz curve"
        )
    terms = {"age": start, "interest": interest, "payments": payments}
    return pd.DataFrame([terms | {"annuity": value, "open_share": open_share}])


def _check_table(age: Ints, lx: Floats, start: int) -> None:
    if not age[0] <= start <= age[-1]:
        raise InputError(
            f"an annuity cannot start at {start}: the table's ages run from {age[0]} to {age[-1]}"
        )
    if (rises := np.diff(lx) > 0).any():
        raise InputError(f"age {age[1:][rises][0]}: lx rises, which survivors cannot")
    # Infants' deaths crowd into the first year, which no curve through wider groups can show.
    too_wide = np.diff(age) > np.where(age[:-1] == 0, 1, _WIDEST)
    if (needed := np.flatnonzero(too_wide & (age[1:] > start))).size:
        raise InputError(
            f"ages {age[needed[0]]} and {age[needed[0] + 1]} are too far apart to interpolate the "
            f"survivors. An annuity needs groups of at most {_WIDEST} years, and infants apart"
        )


def _last_expectancy(rows: pd.DataFrame, alive: Floats) -> float:
    """Return life expectancy at the last age, or 0 if it is not given and cannot matter."""
    last = pd.to_numeric(rows.iloc[-1].reindex(["age", "lx", "Tx", "ex"]), errors="coerce")
    if last["lx"] == 0:
        return 0
    years = last["Tx"] / last["lx"] if pd.isna(last["ex"]) else last["ex"]
    if 0 < years <= _LONGEST_LIFE - last["age"]:
        return years
    if alive[-1] <= _EXTINCT * alive[0]:
        return 0
    found = "missing" if pd.isna(years) else f"{years:g}"
    raise InputError(
        f"age {last['age']:g}: the table ends with people alive, and their life expectancy is "
        f"{found}. Give a credible ex or Tx there, or make the table with life_tables and its "
        "option closure"
    )
