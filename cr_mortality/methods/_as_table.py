"""One life table, as the engine's `LifeTable` or as rows of `cr_mortality.life_tables`."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite
from cr_mortality.methods._labels import ages_of_rows, require_columns, with_advice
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
        age = bounds(ages_of_rows(table, name))
    except InputError as error:
        raise with_advice(error, instead) from None
    values = {
        column: finite(table[column], Message("the {column} of {name}", name=name, column=column))
        for column in columns
    }
    lx = values["lx"]
    if (lx <= 0).any() or (np.diff(lx) > 0).any():
        raise InputError(
            Message("{name}'s lx must be above 0, and cannot rise with age", name=name)
        )
    if (
        "dx" in values
        and (gap := np.abs(values["dx"] + np.diff(lx, append=0)) > 1e-4 * lx[0]).any()
    ):
        raise InputError(
            Message(
                "{name} lacks the rows that follow age {age}: give every age group up to the "
                "open one",
                name=name,
                age=age[gap][0],
            )
        )
    if age[0] == 0:
        values |= {c: values[c] * (RADIX / lx[0]) for c in ("lx", "dx", "Lx", "Tx") if c in values}
    unused = np.full(age.size, np.nan)
    return LifeTable(age, widths(age), *(values.get(column, unused) for column in COLUMNS[2:]))
