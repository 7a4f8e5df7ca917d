"""One life table, as the engine's `LifeTable` or as rows of `cr_mortality.life_tables`."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.methods._arrays import finite
from cr_mortality.methods._labels import advice, require_columns, table_ages
from cr_mortality.methods.ages import bounds, widths
from cr_mortality.methods.life_table import COLUMNS, RADIX, LifeTable


def as_table(
    table: LifeTable | pd.DataFrame, name: str, instead: str, columns: Sequence[str] = COLUMNS[2:]
) -> LifeTable:
    """Return `table` as a `LifeTable`, with NaN outside the `columns` that the caller needs.

    A frame that starts at birth may have any radix. `instead` is as for `checks_labels`.
    """
    if isinstance(table, LifeTable):
        return table
    try:
        require_columns(table, columns, name)
        age = bounds(table_ages(table, name))
    except InputError as error:
        raise InputError(f"{error}{advice(instead)}") from None
    values = {column: finite(table[column], f"{name}'s {column}") for column in columns}
    lx = values["lx"]
    if (lx <= 0).any() or (np.diff(lx) > 0).any():
        raise InputError(f"{name}'s lx must be above 0, and cannot rise with age")
    if (
        "dx" in values
        and (gap := np.abs(values["dx"] + np.diff(lx, append=0)) > 1e-4 * lx[0]).any()
    ):
        raise InputError(
            f"{name} lacks the rows that follow age {age[gap][0]}: give every age group up to "
            "the open one"
        )
    if age[0] == 0:
        values |= {c: values[c] * (RADIX / lx[0]) for c in ("lx", "dx", "Lx", "Tx") if c in values}
    unused = np.full(age.size, np.nan)
    return LifeTable(age, widths(age), *(values.get(column, unused) for column in COLUMNS[2:]))
