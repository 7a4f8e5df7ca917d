"""Which ages and causes of death make up a gap in life expectancy."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames import _cause_columns
from cr_mortality.frames._ending import Ending, Review
from cr_mortality.frames._pairs import pair_groups
from cr_mortality.frames._tidy import By, Tidy
from cr_mortality.frames.cause_table import CauseTable
from cr_mortality.frames.causes import DeathsByCause, Population
from cr_mortality.frames.columns import all_columns
from cr_mortality.frames.lifetable import build_tables
from cr_mortality.methods._arrays import counts_by_age
from cr_mortality.methods.ages import Floats, Ints, regroup
from cr_mortality.methods.causes import cause_shares
from cr_mortality.methods.decomposition import arriaga, arriaga_by_cause
from cr_mortality.methods.life_table import COLUMNS, RADIX, LifeTable


def decompose(
    first: pd.DataFrame,
    second: pd.DataFrame,
    by: By = None,
    *,
    ill_defined: str | Sequence[Hashable] = (),
    extend: str | None = None,
    open_growth: float | tuple[float, float] | None = None,
) -> pd.DataFrame:
    """Return the years that each age, and each cause, adds to life expectancy from first to second.

    Both frames are life tables (`age`, `lx` and `ex`, or whatever `life_tables` takes), or both
    are deaths by cause, as `cause_deleted` takes them, with its option `ill_defined`.

    A key with one value in each frame, such as 1960 in one and 1970 in the other, is what is
    compared. The other keys are matched, and a lone table is set against each of the other frame's.
    `by` names further keys.

    `extend` and `open_growth` close the tables that are built here from counts or rates, as in
    `life_tables`. `open_growth` may be a pair: the first frame's and the second's.

    The result has the keys that are not compared, `cause` if given, `age` and `contribution`, by
    Arriaga's method. A pair's contributions add up to the second's life expectancy at their first
    age less the first's. Tables with different age groups are compared on the bounds they share.
    """
    is_pair = isinstance(open_growth, tuple | list) and len(open_growth) == 2
    growth_1, growth_2 = np.asarray(open_growth).tolist() if is_pair else [open_growth] * 2
    review = Review()
    data_1, tables_1 = _tables(first, by, ill_defined, Ending.chosen(extend, growth_1), review)
    data_2, tables_2 = _tables(second, by, ill_defined, Ending.chosen(extend, growth_2), review)
    review.notify()
    with_causes = isinstance(tables_1[0], CauseTable)
    if with_causes != isinstance(tables_2[0], CauseTable):
        raise InputError(
            f"only the {'first' if with_causes else 'second'} frame has deaths by cause. Give two "
            f"such frames, or two life tables. {_cause_columns.HOW_TO_READ}"
        )
    keys, pairs = pair_groups(data_1, data_2)
    parts = []
    for i, j, pair in pairs:
        one, other = tables_1[i], tables_2[j]
        with data_1.within(pair):
            if isinstance(one, CauseTable) and isinstance(other, CauseTable):
                part = by_age_and_cause(one, other)
            else:
                part = _by_age(one, other)
        if taken := [key for key in keys if key in part]:
            raise InputError(f"the results have a column {taken[0]!r} of their own. Rename yours")
        parts.append(pd.DataFrame(pair.keys | dict(part.items())))
    data_1.notify()
    result = pd.concat(parts, ignore_index=True)
    result.attrs = {"keys": keys + ["cause"] * with_causes, "source": data_1.source}
    return result


def by_age_and_cause(first: CauseTable, second: CauseTable) -> pd.DataFrame:
    """Return `cause`, `age` and the `contribution` in years, for two populations."""
    causes = first.causes.union(second.causes, sort=False)
    if len(causes) == len(first.causes) + len(second.causes):
        raise InputError("the two frames have no cause in common. Name the causes alike in both")
    for which, one in (("first", first), ("second", second)):
        if absent := [str(cause) for cause in causes if cause not in one.causes]:
            notify(f"the {which} frame lacks {', '.join(absent)}, counted there as no deaths")
    if first.end != second.end:
        raise InputError("the two tables stop at different ages. Keep the ages that both have")
    age = _shared_ages(first.age, second.age)
    left = [one.table.lx[-1] - one.table.dx[-1] for one in (first, second)]
    tables = [
        _joined(first.table.frame(), age, left[0]),
        _joined(second.table.frame(), age, left[1]),
    ]
    shares = [_joined_shares(one, causes, age) for one in (first, second)]
    years = arriaga_by_cause(tables[0], tables[1], shares[0], shares[1])
    rows = pd.MultiIndex.from_product([causes, age], names=["cause", "age"])
    return pd.DataFrame({"contribution": years.ravel()}, index=rows).reset_index()


def natural_pairs(populations: Sequence[Population]) -> list[tuple[Population, Population]]:
    """Pair each series' first and last year, or failing that the first group with each other."""
    series = defaultdict(list)
    for one in populations:
        series[tuple(value for key, value in one.group.keys.items() if key != "year")].append(one)
    over_time = [(years[0], years[-1]) for years in series.values() if len(years) > 1]
    return over_time or [(populations[0], other) for other in populations[1:]]


def compare(pairs: Sequence[tuple[Population, Population]]) -> pd.DataFrame:
    """Return `from`, `to`, `cause`, `age` and `contribution` for the pairs that start at one age.

    Unlike `decompose`, this builds two tables with different age groups anew on the bounds they
    share, so that the grouping is no part of their gap. A notice gives both gaps.
    """
    parts = []
    for a, b in pairs:
        if a.table.age[0] != b.table.age[0]:
            notify(f"{a.label} and {b.label} start at different ages, so they are not compared.")
            continue
        if a.table.end != b.table.end:
            notify(f"{a.label} and {b.label} stop at different ages, so they are not compared.")
            continue
        age = np.intersect1d(a.table.age, b.table.age)
        part = by_age_and_cause(*(one.table.regrouped(age, one.exposure) for one in (a, b)))
        if not np.array_equal(a.table.age, b.table.age):
            notify(
                f"{a.label} and {b.label} have different age groups, and are rebuilt on those they "
                f"share for the decomposition. It adds up to {part['contribution'].sum():+.2f} "
                f"years, where their own tables give {b.table.table.e0 - a.table.table.e0:+.2f}."
            )
        parts.append(pd.DataFrame({"from": a.label, "to": b.label} | dict(part.items())))
    return pd.concat(parts, ignore_index=True) if parts else pd.DataFrame()


def _tables(
    frame: pd.DataFrame,
    by: By,
    ill_defined: str | Sequence[Hashable],
    ending: Ending,
    review: Review,
) -> tuple[Tidy, Sequence[CauseTable | pd.DataFrame]]:
    """Return a frame's groups, and for each its table by cause or else its lx and ex."""
    data = Tidy(frame, "decompose", by=by)
    columns = set(data.frame)
    has_rates = bool(columns & {"mx", "qx", "lx"})
    if not has_rates and ("deaths" not in columns or _cause_columns.has_causes(data)):
        mortality = DeathsByCause(
            frame,
            by,
            ill_defined=ill_defined,
            extend=ending.extend,
            open_growth=ending.growth,
            function="decompose",
            review=review,
        )
        return mortality.data, [one.table for one in mortality.populations]
    if len(ill_defined):
        raise data.error(f"ill_defined needs deaths by cause. {_cause_columns.HOW_TO_READ}")
    if not columns >= {"lx", "ex"}:
        frame = build_tables(data.frame, data.keys, ending=ending, review=review)
        frame.attrs["source"] = data.source
    elif ending.extend:
        data.notice("extend and open_growth have no effect on a finished table, with lx and ex")
    data = Tidy(frame, "decompose", needs=["lx", "ex"], by=data.keys)
    tables = []
    for group in data:
        with data.within(group):
            tables.append(_survivors_and_expectancy(group.rows))
    data.notify()
    return data, tables


def _survivors_and_expectancy(rows: pd.DataFrame) -> pd.DataFrame:
    """Check one life table, and leave out any ages that nobody reaches."""
    age = rows["age"].to_numpy()
    l = counts_by_age(age, rows["lx"].to_numpy(), "lx")
    if l[0] == 0 or (np.diff(l) > 0).any():
        raise InputError("lx must start above 0, and cannot rise with age")
    counts_by_age(age[l > 0], rows["ex"].to_numpy()[l > 0], "ex")
    if "n" in rows and np.isfinite(pd.to_numeric(rows["n"], errors="coerce").iloc[-1]) and l[-1]:
        notify(f"the rows end at age {age[-1]}, whose contribution includes all the later ages")
    return rows.loc[l > 0, ["age", "lx", "ex"]]


def _by_age(first: pd.DataFrame, second: pd.DataFrame) -> pd.DataFrame:
    age = _shared_ages(first["age"].to_numpy(), second["age"].to_numpy())
    years = arriaga(_joined(first, age), _joined(second, age))
    return pd.DataFrame({"age": age, "contribution": years})


def _shared_ages(first: Ints, second: Ints) -> Ints:
    if first[0] != second[0]:
        raise InputError(
            f"the first table starts at age {first[0]} and the second at {second[0]}. Keep the "
            "rows from an age that both have"
        )
    if not np.array_equal(first, second):
        notify("the tables have different age groups, and are compared on the bounds they share")
    return np.intersect1d(first, second)


def _joined(table: pd.DataFrame, age: Ints, left: float = 0) -> LifeTable:
    """Return a life table on the wider groups `age`, with the same chance of survival and ex.

    `left` are the survivors of the last group, if it is closed.
    """
    rows = table.set_index("age").loc[age]
    l = RADIX * rows["lx"] / rows["lx"].iloc[0]
    T = l * rows["ex"]
    d, L = l - l.shift(-1, fill_value=left), T - T.shift(-1, fill_value=0)
    joined = pd.DataFrame({"qx": d / l, "lx": l, "dx": d, "Lx": L, "Tx": T, "ex": rows["ex"]})
    columns = all_columns(joined)
    return LifeTable(age, *(columns[name].to_numpy() for name in COLUMNS[1:]))


def _joined_shares(one: CauseTable, causes: pd.Index, age: Ints) -> Floats:
    """Return the shares of `causes` in the life table's deaths, on the wider groups `age`."""
    dx = pd.DataFrame(one.shares * one.table.dx, index=one.causes).reindex(causes, fill_value=0.0)
    return cause_shares(regroup(one.age, dx.to_numpy(), age))
