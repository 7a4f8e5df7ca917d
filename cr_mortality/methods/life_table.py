"""Life tables from arrays. Age is the last axis, so a table, a batch and a bootstrap share them.

`age` holds the lower bounds of the groups, and the last group is open. The rules are:

ax
    Years lived in a closed interval by those who die in it. A rule ("un", "midpoint",
    "coale-demeny", "constant-hazard"), {age: years} with half the interval elsewhere, or an array
    in which NaN stands for the "un" rule.
formula
    From m to q: "linear", q = n m / (1 + (n - a) m), or "constant-hazard", "reed-merrell" or
    "greville", which imply their own ax wherever no value is given.
closure
    The open group: None for L = l / m, its life expectancy (one, or one a table), a function from
    l to L, or "corona", "ortega" or "log".
sex
    "male", "female" or "total" (one, or one a table), for the ax rules under age 5.

Every result satisfies m = d / L and L = n (l - d) + a d. docs/methods.md has the sources.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._ax import male_weight
from cr_mortality.methods._engine import RADIX as RADIX
from cr_mortality.methods._engine import Batch, build
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import NumberedRows
from cr_mortality.methods.ages import Floats, Ints, bounds, widths
from cr_mortality.methods.rules import Closure

COLUMNS = ("age", "n", "mx", "ax", "qx", "lx", "dx", "Lx", "Tx", "ex")

AxRule = str | Mapping[int, ArrayLike] | ArrayLike
ClosureRule = str | Closure | ArrayLike | None


@dataclass(frozen=True, eq=False)
class LifeTable:
    """One life table or many. `age` and `n` are 1-D; the rest have the shape of the input.

    Attributes
    ----------
    age, n
        Each group's lower bound and width, in years. The open group's width is NaN.
    mx, ax, qx
        The death rate, the years lived in the group by those who die in it, and the probability of
        dying.
    lx, dx, Lx, Tx
        Survivors of 100,000, deaths, and the person-years lived in the group and from it on.
    ex
        Life expectancy, in years.

    Examples
    --------
    >>> from_mx([80, 85], [0.1, 0.2]).frame()[["age", "qx", "lx", "ex"]].round(1)
       age   qx        lx   ex
    0   80  0.4  100000.0  7.0
    1   85  1.0   60000.0  5.0
    """

    age: Ints
    n: Floats
    mx: Floats
    ax: Floats
    qx: Floats
    lx: Floats
    dx: Floats
    Lx: Floats
    Tx: Floats
    ex: Floats

    @property
    def e0(self) -> Floats:
        """Life expectancy at the first age: a number, or one for each table."""
        return self.ex[..., 0][()]

    def frame(self) -> pd.DataFrame:
        """Return a single table with the columns age, n, mx, ax, qx, lx, dx, Lx, Tx, ex."""
        if self.ex.ndim != 1:
            raise ValueError("frame() is for a single table; cr_mortality.life_tables stacks many")
        return pd.DataFrame({name: getattr(self, name) for name in COLUMNS})


@checks_labels("mx", "ax", instead="life_tables")
def from_mx(
    age: ArrayLike,
    mx: ArrayLike,
    *,
    ax: AxRule = "un",
    formula: str = "linear",
    closure: ClosureRule = None,
    sex: ArrayLike = "total",
) -> LifeTable:
    """Build life tables from deaths per person-year.

    A rate too high for its rule, one that gives q ≥ 1, gets a constant hazard and a notice.

    Parameters
    ----------
    age
        The groups' lower bounds.
    mx
        The rates, with age as the last axis and any number of tables before it.
    ax, formula, closure, sex
        The rules at the top of the module `life_table`.

    Examples
    --------
    >>> from_mx([80, 85], [[0.1, 0.2], [0.1, 0.25]]).e0.round(1).tolist()
    [7.0, 6.4]
    """
    return _table("mx", age, mx, ax, formula, closure, sex)


@checks_labels("qx", "ax", instead="life_tables")
def from_qx(
    age: ArrayLike,
    qx: ArrayLike,
    *,
    ax: AxRule = "un",
    closure: ClosureRule,
    sex: ArrayLike = "total",
) -> LifeTable:
    """Build life tables from probabilities of dying, one an age. The open group's is ignored.

    The other parameters are those of `from_mx`, but a `closure` is needed.

    >>> from_qx([80, 85], [0.4, 1], closure=5).ex.round(1).tolist()
    [7.0, 5.0]
    """
    return _table("qx", age, qx, ax, "linear", closure, sex)


@checks_labels("lx", "ax", instead="life_tables")
def from_lx(
    age: ArrayLike,
    lx: ArrayLike,
    *,
    ax: AxRule = "un",
    closure: ClosureRule,
    sex: ArrayLike = "total",
) -> LifeTable:
    """Build life tables from survivors on any radix. The result starts at 100,000.

    The other parameters are those of `from_mx`, but a `closure` is needed.

    >>> from_lx([80, 85], [500, 300], closure=5).ex.round(1).tolist()
    [7.0, 5.0]
    """
    return _table("lx", age, lx, ax, "linear", closure, sex)


def _projection_ratios(table: LifeTable) -> Floats:
    """Return the share that survives into each age group over one step of n years.

    n is the width of the closed groups, with 0 and 1-4 joined in an abridged table::

        first  L(0) / (n l(0)): from the step's births, or from those who reach the first age
        then   L(x) / L(x - n)
        open   T(x) / T(x - n): from the last closed group and the open one together

    A joined group's ratio is in its first row, and its other rows have NaN.
    """
    age = table.age
    step = int(np.diff(age).max(initial=0))
    starts = np.flatnonzero((age - age[0]) % max(step, 1) == 0)
    if step == 0 or starts[-1] != age.size - 1 or (np.diff(age[starts]) != step).any():
        raise InputError(
            Message(
                "survival ratios need closed age groups of one width, or that join into such "
                "groups as 0 and 1-4 do. The option open_age can leave out wider groups at the end"
            )
        )
    L = np.add.reduceat(table.Lx, starts, axis=-1)
    before = np.concatenate([step * table.lx[..., :1], L[..., :-1]], axis=-1)
    before[..., -1] += L[..., -1]
    ratios = np.full(table.Lx.shape, np.nan)
    ratios[..., starts] = L / before
    return ratios


def _table(
    kind: str,
    age: ArrayLike,
    values: ArrayLike,
    ax: AxRule,
    formula: str,
    closure: ClosureRule,
    sex: ArrayLike,
) -> LifeTable:
    x, data = bounds(age), np.asarray(values, dtype=float)
    if data.shape[-1:] != x.shape:
        raise InputError(
            Message(
                "{name} needs one value for each of the {count} age groups", name=kind, count=x.size
            )
        )
    tables = data.shape[:-1]

    def spread(name: str, option: ArrayLike, shape: tuple[int, ...]) -> Floats:
        try:
            return np.broadcast_to(np.asarray(option, dtype=float), shape)
        except (TypeError, ValueError):
            raise InputError(
                Message("{name} must be numbers that fit the shape {shape}", name=name, shape=shape)
            ) from None

    rule = "un"
    given: Floats | None = None
    if isinstance(ax, str):
        rule = ax
    elif isinstance(ax, Mapping):
        rule, given = "midpoint", np.full(data.shape, np.nan)
        for start, years in ax.items():
            given[..., x == float(start)] = spread("ax", years, tables)[..., None]
    else:
        given = spread("ax", ax, data.shape)

    ending: str | Closure | Floats | None
    if closure is None or isinstance(closure, str):
        ending = closure
    elif callable(closure):
        function = closure

        def by_row(l: Floats) -> Floats:
            return spread(
                Message("the closure's result"), function(l.reshape(tables)), tables
            ).ravel()

        ending = by_row
    else:
        ending = spread("closure", closure, tables).ravel()

    rows = data.reshape(-1, x.size)
    given = None if given is None else given.reshape(rows.shape)
    male = spread("sex", male_weight(sex), tables).ravel()
    columns = build(Batch(x, kind, rows, rule, given, formula, ending, male, NumberedRows(tables)))
    return LifeTable(x, widths(x), *columns.reshape(8, *data.shape))
