"""Which ages and causes of death make up a gap in life expectancy."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._builder import Builder
from cr_mortality.frames._cause_arrays import (
    CauseArrays,
    Population,
    for_every_cause,
    long_frame,
    no_notices,
)
from cr_mortality.frames._cause_columns import HOW_TO_READ, has_causes, tables_by_cause
from cr_mortality.frames._ending import Ending
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._notices import merged_notices
from cr_mortality.frames._pairing import paired
from cr_mortality.frames._tables import By
from cr_mortality.frames.cause_table import CauseTable
from cr_mortality.frames.causes import Batches, DeathsByCause
from cr_mortality.i18n import Message, joined
from cr_mortality.methods._rows import notify_rows, some_of
from cr_mortality.methods.ages import Floats, Ints, regroup, widths
from cr_mortality.methods.causes import cause_shares
from cr_mortality.methods.decomposition import arriaga, arriaga_by_cause
from cr_mortality.methods.life_table import RADIX, LifeTable

Pair = tuple[Population, Population]
_FIRST, _SECOND = Message("the first frame"), Message("the second frame")


def decompose(
    first: pd.DataFrame,
    second: pd.DataFrame,
    by: By = None,
    *,
    ill_defined: str | Sequence[Hashable] = (),
    extend: str | None = None,
    open_growth: float | tuple[float, float] | None = None,
    errors: str = "raise",
) -> pd.DataFrame:
    """Return the years that each age, and each cause, adds to life expectancy from first to second.

    The method is Arriaga's, as in Preston, Heuveline and Guillot (2001), Box 3.4. A key with one
    value in each frame, such as 1960 in one and 1970 in the other, is what is compared. The other
    keys are matched, and a lone table is set against each of the other frame's. Tables with
    different age groups are compared on the bounds they share.

    Parameters
    ----------
    first, second
        Both life tables (`age`, `lx` and `ex`, or whatever `life_tables` takes), or both deaths
        by cause, as `cause_deleted` takes them.
    by
        Further columns that tell tables apart.
    ill_defined
        Causes to spread over the others, age by age.
    extend, open_growth
        These close the tables that are built here from counts or rates, as in `life_tables`.
        `open_growth` may be a pair: the first frame's and the second's.
    errors
        "skip" leaves out a table or a pair that cannot be used, with a notice.

    Returns
    -------
    pandas.DataFrame
        The keys that are not compared, `cause` if given, `age`, and `contribution` in years. A
        pair's contributions add up to the second's life expectancy at their first age less the
        first's.

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> causes = read_table("data-raw/examples/deaths-by-cause.csv", other="values")
    >>> parts = decompose(causes.query("year == '1960'"), causes.query("year == '1970'"))
    >>> parts.groupby("cause")["contribution"].sum().round(2).to_dict()
    {'cancer': 0.43, 'cardiovascular': -1.25, 'infectious': 0.44, 'other': 2.73, 'violence': -0.12}
    """
    is_pair = isinstance(open_growth, tuple | list) and len(open_growth) == 2
    growths = np.asarray(open_growth).tolist() if is_pair else [open_growth] * 2
    endings = [Ending.chosen(extend, growth) for growth in growths]
    with merged_notices():
        ones = _batches(first, by, ill_defined, endings[0], errors)
        others = _batches(second, by, ill_defined, endings[1], errors)
    causes = _common_causes(ones.made[0], others.made[0])

    def contributions(grid: Grid) -> Iterator[Result]:
        i, j = grid.members["first"].index, grid.members["second"].index
        for rows, part in grid.split(np.column_stack([ones.batch_of[i], others.batch_of[j]])):
            one, other = ones.take(i[rows]), others.take(j[rows])
            with part.naming(), part.blamed():
                columns = _by_age(one, other) if causes is None else _by_cause(one, other, causes)
            yield part.result(columns)

    pairs = paired(ones.tables, others.tables)
    results = pairs.map(lambda grid: list(contributions(grid)))
    return pairs.stack(results, keys=[] if causes is None else ["cause"])


def by_age_and_cause(first: CauseTable, second: CauseTable) -> pd.DataFrame:
    """Return `cause`, `age` and the `contribution` in years, as `decompose` does for two frames.

    >>> deaths = pd.DataFrame({"heart": [10, 100], "other": [10, 100]}, index=[60, 80])
    >>> later = deaths.assign(heart=[10, 25])
    >>> tables = [CauseTable(D, mx=D.sum(axis="columns") / 1000) for D in (deaths, later)]
    >>> by_age_and_cause(*tables).groupby("cause")["contribution"].sum().round(2).to_dict()
    {'heart': 2.0, 'other': 0.0}
    """
    causes = _common_causes(first.arrays, second.arrays)
    return long_frame(_by_cause(first.arrays, second.arrays, causes))


def natural_pairs(populations: Sequence[Population]) -> list[Pair]:
    """Pair each series' first and last year, or failing that the first table with each other.

    `populations` are those of a `DeathsByCause`.

    >>> from cr_mortality import read_table
    >>> frame = read_table("data-raw/examples/deaths-by-cause.csv", other="values")
    >>> [(a.label, b.label) for a, b in natural_pairs(DeathsByCause(frame).populations)]
    [('1960', '1970')]
    """
    series = defaultdict(list)
    for one in populations:
        series[tuple(str(value) for key, value in one.keys.items() if key != "year")].append(one)
    over_time = [(years[0], years[-1]) for years in series.values() if len(years) > 1]
    return over_time or [(populations[0], other) for other in populations[1:]]


def can_compare(first: Population, second: Population) -> bool:
    """Whether two tables start at one age, and stop at one if they stop short of old age."""
    return (first.batch.age[0], first.batch.end) == (second.batch.age[0], second.batch.end)


def compare(pairs: Sequence[Pair]) -> pd.DataFrame:
    """Return `from`, `to`, `cause`, `age` and `contribution` for pairs that `can_compare`.

    Unlike `decompose`, this builds two tables with different age groups anew on the bounds they
    share, so that the grouping is no part of their gap. A notice gives both gaps.

    >>> from cr_mortality import read_table
    >>> frame = read_table("data-raw/examples/deaths-by-cause.csv", other="values")
    >>> parts = compare(natural_pairs(DeathsByCause(frame).populations))
    >>> parts.groupby(["from", "to"])["contribution"].sum().round(2).to_dict()
    {('1960', '1970'): 2.23}
    """
    alike: dict[tuple[CauseArrays, CauseArrays], list[int]] = defaultdict(list)
    unlike: list[int] = []
    for number, (a, b) in enumerate(pairs):
        (alike[a.batch, b.batch] if can_compare(a, b) else unlike).append(number)
    if unlike:
        notify(
            Message(
                "Tables that start or stop at different ages are not compared ({pairs}).",
                pairs=some_of([_pair_name(pairs[number]) for number in unlike[:3]], len(unlike)),
            )
        )
    parts = []
    rebuilt: list[tuple[int, float, float]] = []
    for (one, other), numbers in alike.items():
        rows = np.array([(pairs[number][0].row, pairs[number][1].row) for number in numbers]).T
        age, causes = np.intersect1d(one.age, other.age), _common_causes(one, other)
        with no_notices():
            columns = _by_cause(
                one.select(rows[0]).regrouped(age), other.select(rows[1]).regrouped(age), causes
            )
            own_gaps = other.table.e0[rows[1]] - one.table.e0[rows[0]]
        parts.append(long_frame({"pair": np.array(numbers)[:, None, None]} | columns))
        if not np.array_equal(one.age, other.age):
            rebuilt += zip(numbers, columns["contribution"].sum(axis=(1, 2)), own_gaps, strict=True)
    _point_out_rebuilt(pairs, rebuilt)
    if not parts:
        return pd.DataFrame()
    result = pd.concat(parts).sort_values("pair", kind="stable", ignore_index=True)
    labels = pd.DataFrame([(a.label, b.label) for a, b in pairs], None, ["from", "to"], object)
    return labels.take(result.pop("pair")).reset_index(drop=True).join(result)


def _pair_name(pair: Pair) -> Message:
    return Message("{first} against {second}", first=pair[0].label, second=pair[1].label)


def _point_out_rebuilt(pairs: Sequence[Pair], gaps: list[tuple[int, float, float]]) -> None:
    """Give notice of the pairs whose decomposition is furthest from their own tables' gap."""
    cases = [
        Message(
            "{pair}: it adds up to {total:+.2f} years, where their own tables give {own:+.2f}",
            pair=_pair_name(pairs[number]),
            total=total,
            own=own,
        )
        for number, total, own in sorted(gaps, key=lambda gap: -abs(gap[1] - gap[2]))[:3]
    ]
    if cases:
        notify(
            Message(
                "Tables with different age groups are rebuilt on those they share for the "
                "decomposition ({pairs}).",
                pairs=some_of(cases, len(gaps)),
            )
        )


@dataclass(frozen=True)
class _Survivors:
    """All that a decomposition by age needs of some life tables."""

    age: Ints
    lx: Floats
    ex: Floats

    def select(self, rows: Ints) -> "_Survivors":
        return _Survivors(self.age, self.lx[rows], self.ex[rows])


def _batches(
    frame: pd.DataFrame, by: By, ill_defined: str | Sequence[Hashable], ending: Ending, errors: str
) -> Batches:
    """Return a frame's life tables: by cause if it has causes, and otherwise their lx and ex."""
    tables = tables_by_cause(frame, "decompose", by, errors, needs=())
    columns = set(tables.frame)
    if not columns & {"mx", "qx", "lx"} and ("deaths" not in columns or has_causes(tables)):
        tables.require("decompose", ["population"])
        options: dict[str, Any] = {"extend": ending.extend, "open_growth": ending.growth}
        mortality = DeathsByCause(tables, ill_defined=ill_defined, function="decompose", **options)
        return mortality.batches
    if len(ill_defined):
        raise tables.error(
            Message("ill_defined needs deaths by cause. {advice}", advice=HOW_TO_READ)
        )
    if columns >= {"lx", "ex"}:
        if ending.extend:
            tables.notify(
                Message("extend and open_growth have no effect on a finished table, with lx and ex")
            )
        return Batches(tables, tables.map(lambda grid: list(_finished(grid))))
    builder = Builder(ending=ending)
    builder.check(tables)
    return Batches(tables, tables.map(lambda grid: list(_built(grid, builder))))


def _built(grid: Grid, builder: Builder) -> Iterator[tuple[Grid, _Survivors]]:
    """Build life tables from counts or rates."""
    for built in builder.build(grid):
        columns = builder.columns(built)
        yield built.grid, _Survivors(columns["age"], columns["lx"], columns["ex"])


def _finished(grid: Grid) -> Iterator[tuple[Grid, _Survivors]]:
    """Check life tables that have lx and ex, and leave out any ages that nobody reaches."""
    l, e = grid.counts("lx"), grid["ex"]
    grid.refuse(
        (l[:, 0] == 0) | (np.diff(l) > 0).any(axis=1),
        Message("lx must start above 0, and cannot rise with age"),
    )
    grid.refuse((l > 0) & ~((e >= 0) & (e < np.inf)), Message("ex is missing or negative"))
    grid.notify(
        (l[:, -1] > 0) & (grid.end is not None),
        Message(
            "the rows end at age {age}, whose contribution includes all the later ages",
            age=grid.age[-1],
        ),
    )
    reached = np.count_nonzero(l, axis=1)
    for rows, part in grid.split(reached):
        size = reached[rows[0]]
        yield part, _Survivors(grid.age[:size], l[rows, :size], e[rows, :size])


def _common_causes(first: CauseArrays | _Survivors, second: CauseArrays | _Survivors) -> Any:
    """Return the causes of either frame, or None if neither has any."""
    if isinstance(first, _Survivors) and isinstance(second, _Survivors):
        return None
    if isinstance(first, _Survivors) or isinstance(second, _Survivors):
        raise InputError(
            Message(
                "only {frame} has deaths by cause. Give two such frames, or two life tables. "
                "{advice}",
                frame=_SECOND if isinstance(first, _Survivors) else _FIRST,
                advice=HOW_TO_READ,
            )
        )
    causes = first.causes.union(second.causes, sort=False)
    if len(causes) == len(first.causes) + len(second.causes):
        raise InputError(
            Message("the two frames have no cause in common. Name the causes alike in both")
        )
    for frame, one in ((_FIRST, first), (_SECOND, second)):
        if absent := [cause for cause in causes if cause not in one.causes]:
            notify(
                Message(
                    "{frame} lacks {causes}, counted there as no deaths",
                    frame=frame,
                    causes=joined(absent),
                )
            )
    return causes


def _by_age(first: _Survivors, second: _Survivors) -> dict[str, np.ndarray]:
    age = _shared_ages(first.age, second.age)
    return {"age": age, "contribution": arriaga(_on_ages(first, age), _on_ages(second, age))}


def _by_cause(first: CauseArrays, second: CauseArrays, causes: pd.Index) -> dict[str, np.ndarray]:
    if first.end != second.end:
        raise InputError(
            Message("the two tables stop at different ages. Keep the ages that both have")
        )
    age = _shared_ages(first.age, second.age)
    tables, shares = [], []
    for one in (first, second):
        table = one.table
        survivors = table.lx[..., -1:] - table.dx[..., -1:]  # of a last group that is closed
        tables.append(for_every_cause(_on_ages(table, age, survivors)))
        dx = np.zeros((*table.dx.shape[:-1], len(causes), one.age.size))
        dx[..., causes.get_indexer(one.causes), :] = one.shares * table.dx[..., None, :]
        shares.append(cause_shares(regroup(one.age, dx, age)))
    years = arriaga_by_cause(tables[0], tables[1], shares[0], shares[1])
    return {"cause": causes.to_numpy()[:, None], "age": age, "contribution": years}


def _shared_ages(first: Ints, second: Ints) -> Ints:
    if first[0] != second[0]:
        raise InputError(
            Message(
                "the first table starts at age {first} and the second at {second}. Keep the rows "
                "from an age that both have",
                first=first[0],
                second=second[0],
            )
        )
    notify_rows(
        not np.array_equal(first, second),
        Message("the tables have different age groups, and are compared on the bounds they share"),
    )
    return np.intersect1d(first, second)


def _on_ages(table: LifeTable | _Survivors, age: Ints, survivors: Floats | float = 0) -> LifeTable:
    """Return life tables on the wider groups `age`, with the same chance of survival and ex."""
    kept = np.isin(table.age, age)
    l, e = RADIX * table.lx[..., kept] / table.lx[..., :1], table.ex[..., kept]
    T = l * e
    d, L = -np.diff(l, append=survivors), -np.diff(T, append=0)
    with np.errstate(all="ignore"):  # a printed ex may be 0
        return LifeTable(age, widths(age), d / L, np.full(l.shape, np.nan), d / l, l, d, L, T, e)
