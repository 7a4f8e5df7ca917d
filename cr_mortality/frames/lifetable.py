"""Checked life tables from counts, rates, probabilities or survivors, one or many at a time."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.frames._builder import Builder
from cr_mortality.frames._ending import Ending
from cr_mortality.frames._notices import merged_notices
from cr_mortality.frames._tables import By, Tables
from cr_mortality.i18n import Message
from cr_mortality.methods.ages import widths
from cr_mortality.methods.life_table import COLUMNS
from cr_mortality.methods.rules import Closure


def life_table(
    age: ArrayLike,
    *,
    mx: ArrayLike | None = None,
    qx: ArrayLike | None = None,
    lx: ArrayLike | None = None,
    deaths: ArrayLike | None = None,
    population: ArrayLike | None = None,
    ax: str | Mapping[int, float] | ArrayLike = "un",
    formula: str = "linear",
    closure: str | float | Closure | None = None,
    sex: str = "total",
    open_age: int | None = None,
    interval: float | None = None,
    extend: str | None = None,
    open_growth: float | None = None,
    survival_ratios: bool = False,
) -> pd.DataFrame:
    """Return one life table, from `deaths` and `population`, or `mx`, or `qx`, or `lx`.

    Parameters
    ----------
    age
        Each group's lower bound, or a label such as "1-4". The oldest group is open.
    mx, qx, lx
        Deaths per person-year, probabilities of dying, or survivors on any radix.
    deaths, population
        Deaths, and the person-years in which they occurred. All the lists pair by position.
    ax
        As in `life_tables`, or a value in years for each age, NaN where the default is to hold.
    formula, closure, sex, open_age, interval, extend, open_growth, survival_ratios
        As in `life_tables`.

    Returns
    -------
    DataFrame
        The columns of `life_tables`, with a row for each age group.

    Examples
    --------
    >>> table = life_table([75, 80, 85], mx=[0.06, 0.1, 0.2], ax="midpoint")
    >>> table[["age", "qx", "ex"]].round(2)
       age    qx    ex
    0   75  0.26  9.52
    1   80  0.40  7.00
    2   85  1.00  5.00
    """
    if isinstance(age, pd.DataFrame):
        raise InputError(
            Message("life_table takes the ages first. For a whole frame use life_tables")
        )
    data = {"age": age, "mx": mx, "qx": qx, "lx": lx, "deaths": deaths, "population": population}
    if sum(data[name] is not None for name in ("mx", "qx", "lx", "deaths")) != 1:
        raise InputError(Message("give exactly one of mx, qx, lx, or deaths with population"))
    rule: str | Mapping[int, float] = "un"
    if isinstance(ax, str | Mapping):
        rule = ax
    else:
        data["ax"] = ax
    given = {name: values for name, values in data.items() if values is not None or name == "age"}
    return life_tables(
        _as_frame(given),
        ax=rule,
        formula=formula,
        closure=closure,
        sex=sex,
        open_age=open_age,
        interval=interval,
        extend=extend,
        open_growth=open_growth,
        survival_ratios=survival_ratios,
    )


def life_tables(
    frame: pd.DataFrame,
    by: By = None,
    *,
    ax: str | Mapping[int, float] = "un",
    formula: str = "linear",
    closure: str | float | Closure | None = None,
    sex: str | None = None,
    open_age: int | None = None,
    interval: float | None = None,
    extend: str | None = None,
    open_growth: float | None = None,
    survival_ratios: bool = False,
    errors: str = "raise",
) -> pd.DataFrame:
    """Return a life table for each population in a long `frame`, in order of first appearance.

    Each table is the same as it would be alone. Unusable data raise `InputError`, and repairs
    issue a `Notice`. The manual's page on methods gives each rule's source.

    Parameters
    ----------
    frame
        A pandas or Polars frame with `age` (lower bounds or labels such as "1-4", in any order)
        and, in order of preference, `deaths` and `population` (or `exposure`), `mx`, `qx` or `lx`.
        A later one of those three is used if the earlier is too rounded. A column `ax` wins over
        the rule wherever it is filled, and a column `ex` is compared with the result. Pass any
        less tidy frame through `read_table` first.
    by
        Further columns that tell tables apart. `sex`, `year`, the keys that `read_table` found
        and columns of text need not be named. Tables may have different ages.
    ax
        Years lived in a group by those who die in it: "un", "midpoint", "coale-demeny",
        "constant-hazard", or {age: years} with half the interval elsewhere.
    formula
        From mx to qx: "linear", "constant-hazard", "reed-merrell" or "greville".
    closure
        The open group's life expectancy in years, "corona", "ortega", "log", or a function from
        l to L. By default 1 / mx, which qx and lx do not give.
    sex
        "male", "female" or "total", for a frame without that column.
    open_age
        Join all ages from this one up.
    interval
        A level such as 0.95, to add Chiang's limits `ex_lower` and `ex_upper`.
    extend
        In place of 1 / mx, which is too long where a low open group grows: "horiuchi-coale"
        corrects it for that growth, and "kannisto" carries on the last closed rates. Either sets
        the open row, and adds no rows.
    open_growth
        The open group's yearly growth, such as 0.03, for "horiuchi-coale". By default each table's
        population implies its own.
    survival_ratios
        Add `Sx`, the share that survives into each group over one step of a projection: from
        births in the first row, and T(x) / T(x - n) in the open one.
    errors
        "raise" refuses a table that cannot be built. "skip" leaves it out, under a notice.

    Returns
    -------
    DataFrame
        The keys, then `age`, `n` (NaN for the open group), `mx`, `ax`, `qx`, `lx`, `dx`, `Lx`,
        `Tx` and `ex`, on a radix of 100,000. If rates end in a group that is closed by age 80, and
        no option says how to end the table, it stops there: `Tx` and `ex` then count only the
        years lived up to that age.

    Examples
    --------
    >>> rates = pd.DataFrame({"area": ["North", "North", "South", "South"], "age": [80, 85] * 2})
    >>> rates["mx"] = [0.1, 0.2, 0.1, 0.25]
    >>> life_tables(rates)[["area", "age", "ex"]].round(1)
        area  age   ex
    0  North   80  7.0
    1  North   85  5.0
    2  South   80  6.4
    3  South   85  4.0
    """
    ending = Ending.chosen(extend, open_growth, closure)
    builder = Builder(ax, formula, closure, sex, open_age, interval, ending, survival_ratios)
    tables = Tables(frame, "life_tables", by=by, errors=errors)
    own = [*COLUMNS, "ex_lower", "ex_upper", *(["Sx"] if survival_ratios else [])]
    if taken := [name for name in tables.keys if name in own]:
        raise tables.error(
            Message("cannot group by {name}, which is a life-table column", name=taken[0])
        )
    with merged_notices():
        builder.check(tables)
        return tables.stack(tables.map(builder.results))


def all_columns(table: pd.DataFrame) -> pd.DataFrame:
    """Return one life table with the standard columns n, mx, ax, qx, lx, dx, Lx, Tx and ex.

    `table` has the first age of each group as its index, and the columns from qx on. The three
    that are added follow from them: m = d / L, and a from L = n (l - d) + a d.

    >>> by_hand = {"qx": [0.4, 1], "lx": [100, 60], "dx": [40, 60], "Lx": [400, 300]}
    >>> table = pd.DataFrame(by_hand, index=[80, 85]).assign(Tx=[700, 300], ex=[7, 5])
    >>> all_columns(table)[["n", "mx", "ax"]]
          n   mx   ax
    80  5.0  0.1  2.5
    85  NaN  0.2  5.0
    """
    n = pd.Series(widths(table.index), index=table.index)
    lived_by_survivors = n.fillna(0) * (table["lx"] - table["dx"])
    ax = (table["Lx"] - lived_by_survivors) / table["dx"]
    return table.assign(n=n, mx=table["dx"] / table["Lx"], ax=ax)[list(COLUMNS[1:])]


def _as_frame(data: Mapping[str, Any]) -> pd.DataFrame:
    """Return lists of one length as columns. They pair by position, so indexes must not object."""
    columns = {}
    for name, values in data.items():
        try:
            columns[name] = np.atleast_1d(np.asarray(values))
        except ValueError:
            raise InputError(
                Message("{name} must be a flat list, one value an age group", name=name)
            ) from None
        if columns[name].shape != (columns["age"].size,):
            raise InputError(
                Message(
                    "{name} must be a list of {count} values, one an age group. For several "
                    "tables use life_tables",
                    name=name,
                    count=columns["age"].size,
                )
            )
    orders = {name: values.index for name, values in data.items() if isinstance(values, pd.Series)}
    if "age" not in orders and not all(isinstance(i, pd.RangeIndex) for i in orders.values()):
        orders = {"age": pd.Index(columns["age"]), **orders}
    listed = {name: index.tolist() for name, index in orders.items()}
    for first, one in listed.items():
        for second, other in listed.items():
            if one != other and set(one) == set(other):
                raise InputError(
                    Message(
                        "{first} and {second} have the same labels in different orders. Sort "
                        "them alike, or pass .to_numpy() to pair them by position",
                        first=first,
                        second=second,
                    )
                )
    return pd.DataFrame(columns)
