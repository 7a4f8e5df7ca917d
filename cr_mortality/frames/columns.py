"""Completing a life table that was worked out by hand."""

import pandas as pd

from cr_mortality.methods.ages import widths
from cr_mortality.methods.life_table import COLUMNS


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
