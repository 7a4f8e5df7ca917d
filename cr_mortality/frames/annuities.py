"""The price of a pension, from life tables."""

from collections.abc import Callable
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._tables import By, Tables
from cr_mortality.i18n import Message
from cr_mortality.methods._rows import at_age, shown
from cr_mortality.methods.ages import Floats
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
    errors: str = "raise",
) -> pd.DataFrame:
    """Return the value at `age` of a pension of 1 a year, paid in advance for life.

    This is the whole-life annuity-due::

        ä(x) = Σ v^k l(x + k) / l(x),  with v = 1 / (1 + interest)

    Survivors inside an age group are interpolated. In the open group, mortality is taken to rise
    by Gompertz's law at the level that gives the table's own life expectancy there. If that is half
    a year or less, nobody reaches another birthday. Nobody outlives a closed last group whose `qx`
    is 1, and a table whose data stop by age 80 is refused.

    A period table freezes one year's rates. Tables with the key `cohort` follow each generation as
    its mortality falls, which is what a real pension costs. A table that starts after `age`, as
    the oldest cohorts' do, is left out with a notice.

    Parameters
    ----------
    tables
        Life tables, complete or abridged, with `age`, `lx` and `ex` (or `Tx`). `lx` alone will do
        if it runs until almost nobody is left.
    age
        The age at the first payment.
    interest
        The effective yearly rate: 0.04 for 4%.
    payments
        Their number in a year: 12 for a monthly pension, of 1/12 each.
    by
        Further columns that tell the tables apart.
    errors
        "raise" refuses a table that cannot be valued. "skip" leaves it out, under a notice.

    Returns
    -------
    DataFrame
        The keys, `age`, `interest`, `payments`, `annuity` in years of pension, and `open_share`,
        the part of it that is paid after the table's last age. A share above 1% brings a notice.

    Examples
    --------
    >>> table = pd.DataFrame({"age": [65, 66, 67], "lx": [100, 50, 0]})
    >>> annuity(table, age=65, interest=0.25)
       age  interest  payments  annuity  open_share
    0   65      0.25         1      1.4         0.0
    """

    def terms(grid: Grid) -> dict[str, Any]:
        return {"age": int(age), "interest": interest, "payments": int(payments)}

    return _annuities(tables, age, interest, payments, by, errors, terms)


def priced(
    tables: pd.DataFrame, age: int, interest: float, payments: int, *, errors: str = "raise"
) -> pd.DataFrame:
    """Return each table's first `age` and its `ex`, with any limits, beside its `annuity`.

    The parameters and the last two columns are those of `annuity`.

    Examples
    --------
    >>> table = pd.DataFrame({"age": [64, 65, 66], "lx": [100, 50, 0], "ex": [1, 0.5, 0]})
    >>> priced(table, age=65, interest=0.04, payments=1)
       age   ex  annuity  open_share
    0   64  1.0      1.0         0.0
    """

    def first_row(grid: Grid) -> dict[str, Any]:
        names = [name for name in ("ex", "ex_lower", "ex_upper") if name in grid]
        return {"age": grid.age[0]} | {name: grid.lenient(name)[:, :1] for name in names}

    return _annuities(tables, age, interest, payments, None, errors, first_row)


def _annuities(
    frame: pd.DataFrame,
    age: int,
    interest: float,
    payments: int,
    by: By,
    errors: str,
    first_columns: Callable[[Grid], dict[str, Any]],
) -> pd.DataFrame:
    if isinstance(age, bool) or not isinstance(age, Real) or age % 1 != 0:
        raise InputError(
            Message("age must be one whole number of years, such as 65, not {value!r}", value=age)
        )
    _check_terms(interest, payments)
    tables = Tables(frame, "annuity", needs=["lx"], by=by, errors=errors)
    some_start_in_time = any(grid.age[0] <= age for grid in tables.grids())
    too_late = Message(
        "tables that start after age {age:g} have no annuity there, and are left out", age=age
    )

    def value(grid: Grid) -> list[Result]:
        if some_start_in_time and grid.age[0] > age:
            grid.notify(True, too_late)
            return []
        return [grid.result(first_columns(grid) | _values(grid, int(age), interest, int(payments)))]

    return tables.stack(tables.map(value))


def _values(grid: Grid, start: int, interest: float, payments: int) -> dict[str, Floats]:
    """Return the columns `annuity` and `open_share`."""
    age, lx = grid.age, grid.counts("lx")
    _check_table(grid, lx, start)
    alive = yearly_survivors(age, lx)[:, start - age[0] :]
    grid.refuse(alive[:, 0] == 0, Message("an annuity needs survivors at age {age}", age=start))
    later = _survival_past_last_age(grid, lx[:, -1], alive[:, 0])

    def present_value(*survivors: Floats) -> Floats:
        together = np.column_stack(survivors)
        return _to_last_age(np.arange(together.shape[1]), together, 0, interest, payments)

    value = present_value(alive, lx[:, -1:] * later)
    reaching = lx[:, -1] / alive[:, 0] * (1.0 + interest) ** (start - age[-1])
    open_share = reaching * (present_value(np.ones(len(grid)), later) - 1 / payments) / value
    grid.notify(
        (open_share > _MATTERS) & later.any(axis=1),
        Message(
            "over {share:.0%} of the annuity is paid after age {age}, where the table ends (see "
            "open_share). That part rests on the table's life expectancy at that age, and on an "
            "assumed curve of survival",
            share=_MATTERS,
            age=age[-1],
        ),
    )
    return {"annuity": value[:, None], "open_share": open_share[:, None]}


def _check_table(grid: Grid, lx: Floats, start: int) -> None:
    age = grid.age
    grid.refuse(
        not age[0] <= start <= age[-1],
        Message(
            "an annuity cannot start at {age}: the table's ages run from {first} to {last}",
            age=start,
            first=age[0],
            last=age[-1],
        ),
    )
    grid.refuse(np.diff(lx) > 0, Message("lx rises, which survivors cannot"), age[1:])
    # Infants' deaths crowd into the first year, which no curve through wider groups can show.
    too_wide = np.diff(age) > np.where(age[:-1] == 0, 1, _WIDEST)
    if (needed := np.flatnonzero(too_wide & (age[1:] > start))).size:
        grid.refuse(
            True,
            Message(
                "ages {first} and {second} are too far apart to interpolate the survivors. An "
                "annuity needs groups of at most {years} years, and infants apart",
                first=age[needed[0]],
                second=age[needed[0] + 1],
                years=_WIDEST,
            ),
        )


def _survival_past_last_age(grid: Grid, at_last_age: Floats, pensioners: Floats) -> Floats:
    """Return the share of those who reach the last age that is alive 1, 2, … years later."""
    age, width = grid.age[-1], grid.n[-1]  # NaN if the group is open
    qx, Lx, Tx, ex = (grid.lenient(name)[:, -1] for name in ("qx", "Lx", "Tx", "ex"))
    years = np.where(np.isnan(ex), Tx / np.where(at_last_age > 0, at_last_age, np.nan), ex)
    credible = (years > 0) & (years <= _LONGEST_LIFE - age)
    matters = at_last_age > _EXTINCT * pensioners
    grid.refuse(
        matters & ~credible,
        lambda row: at_age(
            age,
            Message(
                "the table ends with people alive, and their life expectancy is {years}. Give a "
                "credible ex or Tx there, or make the table with life_tables and its option "
                "closure",
                years=shown(float(years[row])),
            ),
        ),
    )
    years = np.where(credible, years, 0)
    later = open_group_survival(years)
    # A closed last group whose ex fits inside it: all die there, or the data stop, unless Tx
    # shows that later years are counted.
    confined, all_die = years <= width, qx == 1
    grid.refuse(
        confined & ~all_die & ~(Tx > Lx) & matters & grid.stops_early,
        Message(
            "the table stops at age {age} with people alive, and says nothing of their later "
            "years. An annuity needs a table that ends in an open group",
            age=grid.end,
        ),
    )
    if (dying_out := confined & all_die & (years > 0)).any():
        # This curve reaches 0 at the end of the group, and the area under it is `years`.
        time_left = np.maximum(1 - np.arange(1, later.shape[1] + 1) / width, 0)
        power = width / years[dying_out, None] - 1
        later[dying_out] = np.where(time_left > 0, time_left**power, 0)
    return later
