"""The life table's arithmetic, for a batch of tables on one age grid, a row each.

`life_table` describes the rules, and makes a batch from arrays. frames/_builder.py makes one from a
user's frame.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, Plural, joined
from cr_mortality.methods._ax import check_ax_rule, constant_hazard_ax, rule_ax
from cr_mortality.methods._rows import Mask, Rows, at_age, at_open_age, shown
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.rules import Closure, _closed_q, _named_closure, _set_by_ax

RADIX = 100_000

_CERTAIN = 1 - 1e-12  # a q that only rounding keeps below 1
_CHUNK = 32_768  # cells worked on at a time, so that intermediate arrays stay in the cache


@dataclass(frozen=True)
class Batch:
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
        bad: Mask,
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


def not_a_rate(value: Message) -> Message:
    """Return the message for a bad `value` of mx."""
    return Message("mx is {value}; it must be a rate of 0 or more", value=value)


def build(batch: Batch) -> Floats:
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


def _checked(batch: Batch) -> Floats:
    """Refuse impossible values, and return the rates or the probabilities of dying."""
    check_ax_rule(batch.rule)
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
            "{kind} does not say how long the open group lives. Give closure: its life expectancy "
            "in years, or corona, ortega or log",
            kind=batch.kind,
        )
        batch.rows.refuse(True, at_open_age(batch.age[-1], cause))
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
            batch.refuse(bad, closed, not_a_rate)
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
    batch: Batch, x: Ints, n: Floats, m: Floats, given: Floats | None, male: Floats
) -> tuple[Floats, Floats, Floats, Mask]:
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
    batch: Batch, x: Ints, n: Floats, q: Floats, given: Floats | None, male: Floats
) -> tuple[Floats, Floats, Floats]:
    """Return m, a and q of the closed groups. The ax rules are written in m, hence the iteration.

    Where a rule jumps there may be no fixed point. The last round's ax is then as good as any.
    """
    m = -np.log1p(-q) / n
    a = np.empty(q.shape)
    moving: slice | Ints = slice(None)  # picking rows copies them, so wait until some have settled
    for _ in range(100):
        years = rule_ax(batch.rule, x, n, m[moving], male[moving], from_q=True)
        if given is not None:
            np.copyto(years, given[moving], where=~np.isnan(given[moving]))
        rates = q[moving] / (n - (n - years) * q[moving])
        unsettled = (np.abs(rates - m[moving]) > 1e-13 * rates).any(axis=1)
        m[moving], a[moving] = rates, years
        if not unsettled.any():
            break
        if not unsettled.all():
            moving = np.arange(len(q))[moving][unsettled]
    return m, a, q


def _open_expectancy(batch: Batch, l: Floats) -> Floats:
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
