"""From a user's columns to batches that the engine can build: checks, and the open group.

Everything here works on the rectangle of tables that share an age grid.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from cr_mortality.errors import InputError
from cr_mortality.methods.ages import Floats, Ints, labels
from cr_mortality.methods.life_table import _Batch, _build
from cr_mortality.methods.rules import CLOSURES
from cr_mortality.reading.advice import advise

# An age group with nobody in it joins the open group from this age on. Earlier, it is refused:
# opening the table there would hide most of what the data say.
_OLD_AGE = 80
# A last group that is closed by this age says nothing of later ones, so the table stops with it.
_STOPS_YOUNG = 80
_FEW_LEFT = 105  # from this age some tables have too few survivors for any rule of closure


class Tell(Protocol):
    """Keep for a later notice: what happened, to which rows, and a detail about each."""

    def __call__(self, event: str, rows: Ints, detail: Callable[[int], str] = ...) -> None: ...


Close = Callable[[Ints, _Batch, Floats | None], Floats]
"""Rows, their batch of rates, and their person-years if just added up -> the tables' columns."""


@dataclass(frozen=True)
class Part:
    """Tables that end in the same open group."""

    rows: Ints
    age: Ints
    columns: Floats  # mx to ex, by tables, by ages
    deaths: Floats | None
    population: Floats | None = None
    stops: bool = False  # the open group only marks where the data end, and has no years


def from_counts(
    batch: _Batch, deaths: Floats, population: Floats, top: int, tell: Tell, close: Close
) -> Iterator[Part]:
    """Build tables open at the group `top`, or lower where that has no deaths or no exposure."""
    for name, counts in (("population", population), ("deaths", deaths)):
        if not (counts.min() >= 0 and counts.max() < np.inf):
            bad = ~((counts >= 0) & (counts < np.inf))
            batch.refuse(bad, counts, f"the count of {name} is {{}}; it must be 0 or more")

    cut = np.full(len(deaths), top)
    odd = np.flatnonzero((population == 0).any(axis=1) | (deaths[:, -1] == 0))
    if odd.size:
        cut[odd] = _highest_open_group(_select(batch, odd), deaths[odd], population[odd], top)
        tell(
            "the oldest ages have no deaths or no population, and join a wider open group",
            np.flatnonzero(cut < top),
            lambda row: f"{batch.age[cut[row]]}+",
        )

    for rows, last in _by_cut(cut):
        part = _select(batch, rows, last)
        D, P = (_add_up(_rows(counts, rows), last) for counts in (deaths, population))
        if odd.size:
            empty = P[:, :-1] == 0
            part.refuse(empty & (D[:, :-1] > 0), D, "{} deaths but no population")
            part.refuse(empty, D, "no deaths and no population, so no rate. Use wider age groups")
        with np.errstate(all="ignore"):
            part = replace(part, values=D / P)
        _refuse_scaled(
            part,
            "deaths over population is {}, too high for a death rate. Is the population in "
            "thousands (option scale), or are the two columns swapped?",
            {"scale": "population=1000"},
            believed=D < 10,
        )
        yield Part(rows, part.age, close(rows, part, P), D, P)


def check_rates(batch: _Batch, needed: int) -> None:
    """Refuse rates that are negative, mis-scaled, or missing in the first `needed` groups."""
    m = batch.values
    if not (m.min() >= 0 and m.max() < np.inf):
        bad = ~((m >= 0) & (m < np.inf))
        bad[:, needed:] &= ~np.isnan(m[:, needed:])
        batch.refuse(bad, m, "mx is {}; it must be a rate of 0 or more")
    _refuse_scaled(
        batch,
        "mx is {}, too high for deaths per person-year. Rates per 1,000 or per 100,000 must be "
        "divided by that number first, which the option per does for a file",
        {"per": 1000},
    )


def from_rates(batch: _Batch, top: int, tell: Tell, close: Close) -> Iterator[Part]:
    """Build tables from mx. A rate of zero cannot close one, so the last rate above zero does."""
    m = batch.values
    check_rates(batch, batch.age.size if batch.closure is None else top)
    cut = np.full(len(m), batch.age.size - 1 if batch.closure is None else top)
    if batch.closure is None and (odd := np.flatnonzero(m[:, -1] == 0)).size:
        cause = "every rate is {}, so life expectancy has no bound"
        _select(batch, odd).refuse(m[odd].max(axis=1)[:, None] == 0, m[odd], cause)
        cut[odd] = _last(m[odd] > 0)
        tell(
            "the open group's rate is 0, so the last age with deaths opens a wider one",
            odd,
            lambda row: f"{batch.age[cut[row]]}+",
        )
    for rows, last in _by_cut(cut):
        part = _select(batch, rows, last)
        yield _opened_at(top, rows, part, close(rows, part, None))


def from_survival(
    batch: _Batch, top: int, stated: tuple[str, Floats] | None, tell: Tell
) -> Iterator[Part]:
    """Build tables from qx or lx. `stated` is the open group's ex as a named column gives it."""
    values, size = batch.values, batch.age.size
    if batch.kind == "qx":
        cause = "qx is {}, above 1. Probabilities per 1,000 must be divided by 1,000 first"
        batch.refuse(values > 1, values, cause)
        ends = values[:, :-1] == 1
    else:
        batch.refuse(np.diff(values) > 0, values[:, 1:], "lx rises to {}; survivors cannot", 1)
        batch.refuse(values < 0, values, "lx is {}; it must be 0 or more")
        ends = values[:, 1:] == 0
    extinct = np.argmax(np.column_stack([ends, np.ones(len(values), dtype=bool)]), axis=1)
    limit = size - 1 if batch.closure is None else top
    cut = np.minimum(extinct, limit)
    tell(
        "nobody survives to the last age, so the table ends earlier",
        np.flatnonzero(cut < limit),
        lambda row: f"{batch.age[cut[row]]}+",
    )
    if batch.kind == "qx" and top == size - 1:
        tell(
            "the last row is taken as the open group, with qx = 1",
            np.flatnonzero((cut == top) & (values[:, -1] < 1)),
            lambda row: f"{batch.age[-1]}+ has qx = {values[row, -1]:g}",
        )
    for rows, last in _by_cut(cut):
        part = _select(batch, rows, last)
        if last < limit:
            half = (batch.age[last + 1] - batch.age[last]) / 2
            years = np.full(rows.size, np.nan) if part.given is None else part.given[:, -1]
            part = replace(part, closure=np.where(years > 0, years, half))
        elif batch.closure is None and stated is not None:
            name, expectancy = stated
            part = replace(part, closure=expectancy[rows])
            tell(f"the open group's life expectancy comes from the column {name}", rows)
        elif batch.closure is None:
            raise _needs_closure(part)
        yield _opened_at(top, rows, part, _build(part))


def _needs_closure(batch: _Batch) -> InputError:
    """Ask for a closure, and name only the rules that these tables can take."""
    open_age = int(batch.age[-1])
    rules = [rule for rule in CLOSURES if open_age < _FEW_LEFT and _can_close(batch, rule)]
    likely: str | float | None = rules[0] if rules else None
    if not rules and open_age >= 100:
        likely = 0.5  # so few are left that they may as well die within the year
    message = (
        f"{batch.where(0)}age {open_age}+: {batch.kind} does not say how long the open group "
        f"lives. Give closure: its life expectancy in years{''.join(f', or {r}' for r in rules)}."
    )
    return InputError(advise(message, {"closure": likely}))


def _can_close(batch: _Batch, rule: str) -> bool:
    try:
        _build(replace(batch, closure=rule))
    except InputError:
        return False
    return True


def check_widths(batch: _Batch, n: Floats | None, tell: Tell, extrapolated: bool) -> None:
    """Refuse stated widths `n` that leave a gap or overlap. Without them, look for a lost row."""
    age, steps = batch.age, np.diff(batch.age)
    if n is None:
        wide = np.flatnonzero((steps[1:-1] > steps[:-2]) & (steps[1:-1] > steps[2:])) + 1
        if not wide.size and steps.size > 3 and steps[-1] > 5 and (steps[-4:-1] == 5).all():
            wide = np.array([steps.size - 1])
        if wide.size:
            tell(
                "a group is wider than those on both sides, as it would be if a row were missing",
                np.arange(len(batch.values)),
                lambda row: labels(age)[wide[0]],
            )
        return
    batch.refuse(np.isinf(n[:, :-1]), n, "the group is open, but older ones follow")
    batch.refuse(n[:, :-1] < steps, n, "the group is {} years wide, leaving a gap before the next")
    batch.refuse(n[:, :-1] > steps, n, "the group is {} years wide, and overlaps the next")
    if batch.closure is None and batch.kind == "mx" and not extrapolated:
        tell(
            "the last age group is closed, but its rate is applied to all later ages, which "
            "overstates life expectancy. The option closure sets another ending",
            np.flatnonzero(np.isfinite(n[:, -1])),
            lambda row: f"taken as {age[-1]}+",
        )


def early_ends(batch: _Batch, n: Floats | None) -> Ints:
    """Return the age at which each table of rates stops short of old age, or else 0."""
    if n is None or batch.closure is not None or batch.kind != "mx":
        return np.zeros(len(batch.values), dtype=np.int64)
    end = batch.age[-1] + n[:, -1]
    return np.where((end > batch.age[-1]) & (end <= _STOPS_YOUNG), np.ceil(end), 0).astype(np.int64)


def up_to(end: int, batch: _Batch) -> _Batch:
    """Return the batch with its last group closed at `end`, and a token open group after it."""
    return replace(
        batch,
        age=np.append(batch.age, end),
        values=one_more_age(batch.values, 1),
        given=None if batch.given is None else one_more_age(batch.given, np.nan),
    )


def one_more_age(values: Floats, value: float) -> Floats:
    """Return `values` with a last column of `value`."""
    return np.column_stack([values, np.full(len(values), value)])


def stopped(part: Part) -> Part:
    """Take the years of the token open group out of tables that were built `up_to` an age."""
    *_, l, _, L, T, e = part.columns
    L[:, -1] = 0
    T[:] = np.cumsum(L[:, ::-1], axis=1)[:, ::-1]
    e[:] = T / l
    return replace(part, stops=True)


def _highest_open_group(batch: _Batch, deaths: Floats, population: Floats, top: int) -> Ints:
    """Return each table's highest group, up to `top`, that can open it."""
    deaths_above, people_above = (
        np.cumsum(counts[:, ::-1], axis=1)[:, ::-1] for counts in (deaths, population)
    )
    batch.refuse(people_above[:, :1] == 0, people_above, "the population is {} at every age")
    must_open = (people_above == 0) | ((population == 0) & (deaths == 0) & (batch.age >= _OLD_AGE))
    must_open[:, top] = True
    cut = np.argmax(must_open, axis=1)
    if batch.closure is not None:
        return cut
    batch.refuse(
        deaths_above[:, :1] == 0,
        deaths_above,
        "there are no deaths at any age, so life expectancy has no bound. Pool years or areas",
    )
    usable = (deaths_above > 0) & (people_above > 0) & (np.arange(batch.age.size) <= cut[:, None])
    return _last(usable)


def _refuse_scaled(
    batch: _Batch, cause: str, remedy: dict[str, object], believed: NDArray[np.bool_] | None = None
) -> None:
    """Refuse rates that no population has, but for those `believed` to come from a few deaths."""
    m = batch.values
    if m.max() <= 1:
        return
    bad = m > np.where(batch.age < _OLD_AGE, 3, 20)
    if batch.age[0] < _OLD_AGE and batch.age.size > 3:
        bad |= (m > 1) & ((m > 1).mean(axis=1, keepdims=True) > 0.5)
    bad &= np.isfinite(m)
    try:
        batch.refuse(bad if believed is None else bad & ~believed, m, cause)
    except InputError as error:
        # Rates that would be far too low once rescaled have some other fault.
        rescalable = np.nanmax(m[np.isfinite(m)]) > 20 and np.nanmedian(m) > 0.1
        raise InputError(advise(str(error), remedy if rescalable else {})) from None


def _opened_at(top: int, rows: Ints, batch: _Batch, columns: Floats) -> Part:
    """Join the groups from `top` up in the batch's tables, `columns`, which changes no ex."""
    if top < batch.age.size - 1:
        columns = columns[..., : top + 1].copy()
        m, a, q, l, d, L, T, e = columns[..., -1]
        m[:], a[:], q[:], d[:], L[:] = 1 / e, e, 1, l, T
    return Part(rows, batch.age[: top + 1], columns, None)


def _by_cut(cut: Ints) -> Iterator[tuple[Ints, int]]:
    for last in np.flatnonzero(np.bincount(cut)):
        yield np.flatnonzero(cut == last), int(last)


def _select(batch: _Batch, rows: Ints, last: int | None = None) -> _Batch:
    """Return the tables `rows` of a batch, up to the age group `last`."""
    ages = slice(None if last is None else last + 1)
    return replace(
        batch,
        age=batch.age[ages],
        values=_rows(batch.values, rows)[:, ages],
        given=None if batch.given is None else _rows(batch.given, rows)[:, ages],
        closure=batch.closure[rows] if isinstance(batch.closure, np.ndarray) else batch.closure,
        male=_rows(batch.male, rows),
        where=lambda row: batch.where(rows[row]),
    )


def _rows(values: Floats, rows: Ints) -> Floats:
    return values if rows.size == len(values) else values[rows]


def _add_up(counts: Floats, last: int) -> Floats:
    if last == counts.shape[1] - 1:
        return counts
    return np.column_stack([counts[:, :last], counts[:, last:].sum(axis=1)])


def _last(true: NDArray[np.bool_]) -> Ints:
    return true.shape[1] - 1 - np.argmax(true[:, ::-1], axis=1)


def open_group(batch: _Batch, open_age: int | None) -> int:
    """Return the position of the group that is to be open."""
    if open_age is None:
        return batch.age.size - 1
    if open_age in batch.age:
        return int(np.searchsorted(batch.age, open_age))
    if open_age > batch.age[-1]:
        cause = f"the data end at {batch.age[-1]}+, and are not extrapolated"
    elif open_age < batch.age[0]:
        cause = f"the data start at age {batch.age[0]}"
    else:
        inside = labels(batch.age)[int(np.searchsorted(batch.age, open_age)) - 1]
        cause = f"it would split the group {inside}"
    raise InputError(f"{batch.where(0)}open age {open_age}: {cause}")
