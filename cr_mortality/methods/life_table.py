"""The life-table engine. Age is the last axis, so a table, a batch and a bootstrap share it.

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

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, Plural, joined
from cr_mortality.methods._ax import AX_RULES, constant_hazard_ax, male_weight, rule_ax
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import NumberedRows, Rows, at_age, shown
from cr_mortality.methods.ages import Floats, Ints, bounds, widths
from cr_mortality.methods.rules import Closure, _closed_q, _named_closure, _set_by_ax

RADIX = 100_000
COLUMNS = ("age", "n", "mx", "ax", "qx", "lx", "dx", "Lx", "Tx", "ex")

AxRule = str | Mapping[int, ArrayLike] | ArrayLike
ClosureRule = str | Closure | ArrayLike | None

_CERTAIN = 1 - 1e-12  # a q that only rounding keeps below 1
_CHUNK = 32_768  # cells worked on at a time, so that intermediate arrays stay in the cache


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


@dataclass(frozen=True)
class _Batch:
    """Tables on one age grid, a row each, with the rules to build them by."""

    age: Ints
    kind: str  # what `values` are: mx, qx or lx
    values: Floats
    rule: str
    given: Floats | None  # values of ax that win over the rule where they are not NaN
    formula: str
    closure: str | Closure | Floats | None
    male: Floats
    rows: Rows

    def refuse(
        self,
        bad: NDArray[np.bool_],
        values: Floats,
        cause: Callable[[Message], Message],
        first: int = 0,
    ) -> None:
        """Refuse the `bad` cells, which start at the age group `first`. `cause` shows a value."""
        self.rows.refuse(bad, lambda *at: cause(shown(values[at])), self.age[first:])

    def refuse_rising(self) -> None:
        """Refuse survivors that rise with age."""
        self.refuse(
            np.diff(self.values) > 0,
            self.values[:, 1:],
            lambda value: Message("lx rises to {value}; survivors cannot", value=value),
            first=1,
        )


def _not_a_rate(value: Message) -> Message:
    return Message("mx is {value}; it must be a rate of 0 or more", value=value)


def _check_ax_rule(rule: str) -> None:
    if rule not in AX_RULES:
        raise InputError(
            Message(
                "ax must be years or one of {rules}, not {value!r}",
                rules=joined(AX_RULES),
                value=rule,
            )
        )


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
    columns = _build(
        _Batch(x, kind, rows, rule, given, formula, ending, male, NumberedRows(tables))
    )
    return LifeTable(x, widths(x), *columns.reshape(8, *data.shape))


def _build(batch: _Batch) -> Floats:
    """Return mx, ax, qx, lx, dx, Lx, Tx and ex as one array of 8 by tables by ages."""
    values = _checked(batch)
    x, n = batch.age[:-1], np.diff(batch.age).astype(float)
    out = np.empty((8, *values.shape))
    m, a, q, l, d, L, T, e = out
    step = max(1, _CHUNK // batch.age.size)
    chunks = [slice(start, start + step) for start in range(0, len(values), step)]
    too_high = np.zeros((len(values), n.size), dtype=bool)

    for c in chunks:
        given = None if batch.given is None else batch.given[c, :-1]
        closed = np.ascontiguousarray(values[c, :-1])
        if batch.kind == "mx":
            rates, years, risks, too_high[c] = _from_m(batch, x, n, closed, given, batch.male[c])
        else:
            rates, years, risks = _from_q(batch, x, n, closed, given, batch.male[c])
        m[c, :-1], a[c, :-1], q[c, :-1], q[c, -1] = rates, years, risks, 1
        l[c, 0] = RADIX
        np.subtract(1, risks, out=l[c, 1:])
        np.cumprod(l[c], axis=1, out=l[c])

    if not (l[:, -1] > 1e-200).all():
        batch.refuse(
            l <= 1e-200,
            l,
            lambda _: Message("nobody survives to this age. Choose a lower open age"),
        )
    a[:, -1] = _open_expectancy(batch, l[:, -1].copy())
    m[:, -1] = values[:, -1] if batch.closure is None else 1 / a[:, -1]

    width = np.append(n, 0)
    for c in chunks:
        np.multiply(l[c], q[c], out=d[c])
        np.subtract(l[c], d[c], out=L[c])
        L[c] *= width
        L[c] += a[c] * d[c]
        np.cumsum(L[c, ::-1], axis=1, out=T[c, ::-1])
        np.divide(T[c], l[c], out=e[c])

    def first_case(row: int) -> Message:
        first, *later = np.flatnonzero(too_high[row])
        case = Message("mx = {mx:.4g} gives qx = {qx:.3f}", mx=values[row, first], qx=q[row, first])
        likewise = Plural(
            "likewise in {count} more age group",
            "likewise in {count} more age groups",
            count=len(later),
        )
        return at_age(x[first], joined([case, likewise if later else ""]))

    if too_high.any():
        message = Message(
            "a rate is too high for the {formula} formula, so a constant hazard is used",
            formula=batch.formula,
        )
        batch.rows.notify(too_high, message, first_case)
    return out


def _checked(batch: _Batch) -> Floats:
    """Refuse impossible values, and return the rates or the probabilities of dying."""
    _check_ax_rule(batch.rule)
    if batch.given is not None:
        given = batch.given[:, :-1]
        outside = (given < 0) | (given > np.diff(batch.age))
        batch.refuse(
            outside,
            given,
            lambda value: Message(
                "ax is {value}; it must be years, from 0 to the group's width", value=value
            ),
        )
    values = batch.values
    if batch.kind != "mx" and batch.closure is None:
        cause = Message(
            "age {age}+: {kind} does not say how long the open group lives. Give closure: its life "
            "expectancy in years, or corona, ortega or log",
            age=batch.age[-1],
            kind=batch.kind,
        )
        batch.rows.refuse(True, cause)
    if batch.kind == "lx":
        batch.refuse(
            ~((values > 0) & (values < np.inf)),
            values,
            lambda value: Message("lx is {value}; it must be above 0", value=value),
        )
        batch.refuse_rising()
        values = np.concatenate([-np.diff(values) / values[:, :-1], values[:, :1] * 0 + 1], axis=1)
    elif values.size and not (values.min() >= 0 and values.max() < 1):
        closed = values[:, :-1]
        if batch.kind == "mx":
            bad = ~((closed >= 0) & (closed < np.inf))
            batch.refuse(bad, closed, _not_a_rate)
        else:
            bad = ~((closed >= 0) & (closed < 1))
            batch.refuse(
                bad,
                closed,
                lambda value: Message(
                    "qx is {value}; a closed group needs 0 <= qx < 1", value=value
                ),
            )
    return values


def _from_m(
    batch: _Batch, x: Ints, n: Floats, m: Floats, given: Floats | None, male: Floats
) -> tuple[Floats, Floats, Floats, NDArray[np.bool_]]:
    """Return m, a and q of the closed groups, and where a constant hazard had to step in."""
    a = rule_ax(batch.rule, x, n, m, male)
    if given is not None:
        np.copyto(a, given, where=~np.isnan(given))
    q = n - a
    q *= m
    q += 1
    np.divide(n * m, q, out=q)
    rates = m
    if batch.formula == "linear":
        too_high = q >= _CERTAIN
    else:
        free = np.ones(m.shape, dtype=bool) if given is None else np.isnan(given)
        by_ax = np.zeros(n.shape, dtype=bool)
        by_ax[_set_by_ax(x, n, batch.formula)] = True
        own_q = free & ~by_ax if batch.formula == "greville" else free
        q = np.where(own_q, _closed_q(x, n, m, batch.formula), q)
        with np.errstate(all="ignore"):
            a = np.where(free & ~by_ax, np.where(n * m < 1e-7, n / 2, n + 1 / m - n / q), a)
            rates = np.where(own_q & by_ax, q / (n - (n - a) * q), m)
        too_high = ~((q < _CERTAIN) & (a >= 0) & (a <= n))
    if too_high.any():
        width, rate = np.broadcast_to(n, m.shape)[too_high], m[too_high]
        a[too_high], q[too_high] = constant_hazard_ax(width, rate), -np.expm1(-width * rate)
        rates = np.where(too_high, m, rates)
    return rates, a, q, too_high


def _from_q(
    batch: _Batch, x: Ints, n: Floats, q: Floats, given: Floats | None, male: Floats
) -> tuple[Floats, Floats, Floats]:
    """Return m, a and q of the closed groups. The ax rules are written in m, hence the iteration.

    Where a rule jumps there may be no fixed point. The last round's ax is then as good as any.
    """
    m = -np.log1p(-q) / n
    a = np.empty(q.shape)
    moving = np.arange(len(q))
    for _ in range(100):
        years = rule_ax(batch.rule, x, n, m[moving], male[moving], from_q=True)
        if given is not None:
            np.copyto(years, given[moving], where=~np.isnan(given[moving]))
        rates = q[moving] / (n - (n - years) * q[moving])
        unsettled = (np.abs(rates - m[moving]) > 1e-13 * rates).any(axis=1)
        m[moving], a[moving] = rates, years
        moving = moving[unsettled]
        if not moving.size:
            break
    return m, a, q


def _open_expectancy(batch: _Batch, l: Floats) -> Floats:
    """Return life expectancy at the open age, given the survivors `l` to that age."""
    closure = batch.closure
    if isinstance(closure, str):
        try:
            closure = _named_closure(closure, int(batch.age[-1]))
        except InputError as error:
            batch.rows.refuse(True, error.message)
            raise
    with np.errstate(all="ignore"):
        if closure is None:
            e = 1 / batch.values[:, -1]
        else:
            e = closure(l) / l if callable(closure) else closure

    def cause(row: int, _: int) -> Message:
        if closure is None:
            return Message(
                "mx is {value} in the open group. Give a rate above 0, a lower open age or a "
                "closure",
                value=shown(batch.values[row, -1]),
            )
        if callable(closure):
            return Message(
                "the closure gives no plausible life expectancy for {value} survivors of 100,000. "
                "Choose another closure",
                value=shown(l[row]),
            )
        return Message(
            "the open group's life expectancy is {value}; closure must be above 0 years",
            value=shown(e[row]),
        )

    batch.rows.refuse(~((e > 0) & (e < 1e200))[:, None], cause, batch.age[-1:])
    return e
