"""The floor for `speed.py files`: CSV to CSV with Polars, midpoint ax and no checks.

python benchmarks/bare_polars.py RATES.csv TABLES.csv

The rates must be sorted by table and age, and every table must have the same ages.
"""

import sys

import numpy as np
import polars as pl

rates = pl.read_csv(sys.argv[1], schema_overrides={"area": pl.String})
age = rates["age"].unique(maintain_order=True).to_numpy()
mx = rates["mx"].to_numpy().reshape(-1, age.size)
n = np.diff(age, append=age[-1]).astype(float)
q = n * mx / (1 + n / 2 * mx)
q[:, -1] = 1
l = np.full_like(mx, 100_000)
l[:, 1:] *= np.cumprod(1 - q[:, :-1], axis=1)
d = l * q
a = np.tile(n / 2, (len(mx), 1))
a[:, -1] = 1 / mx[:, -1]
L = n * (l - d) + a * d
T = np.cumsum(L[:, ::-1], axis=1)[:, ::-1]
columns = {"ax": a, "qx": q, "lx": l, "dx": d, "Lx": L, "Tx": T, "ex": T / l}
tables = rates.with_columns(
    pl.Series("n", np.tile(n, len(mx))),
    *(pl.Series(name, values.ravel()) for name, values in columns.items()),
)
tables.write_csv(sys.argv[2])
