"""Checked life tables from counts, rates, probabilities or survivors, one or many at a time."""

from collections.abc import Iterable, Mapping, Sequence
from numbers import Real

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.frames import _frames, _printed
from cr_mortality.frames._builder import SOURCES, Builder
from cr_mortality.frames._ending import BY_RATE, Ending, Review
from cr_mortality.frames._groups import Groups
from cr_mortality.frames._schedules import Part
from cr_mortality.methods._ax import male_weight
from cr_mortality.methods._survival import projection_ratios
from cr_mortality.methods.ages import Floats, widths
from cr_mortality.methods.life_table import COLUMNS, LifeTable
from cr_mortality.methods.rules import Closure
from cr_mortality.methods.uncertainty import chiang_interval


def life_table(
    age: ArrayLike,
    *,
    mx: ArrayLike | None = None,
    qx: ArrayLike | None = None,
    lx: ArrayLike | None = None,
    deaths: ArrayLike | None = None,
    population: ArrayLike | None = None,
    ax: str | Mapping[int, float] | ArrayLike = "un",
    formula: str = "linear",
    closure: str | float | Closure | None = None,
    sex: str = "total",
    open_age: int | None = None,
    interval: float | None = None,
    extend: str | None = None,
    open_growth: float | None = None,
    survival_ratios: bool = False,
) -> pd.DataFrame:
    """Return one life table, from `deaths` and `population`, or `mx`, or `qx`, or `lx`.

    `age` holds each group's lower bound, or a label such as "1-4", and the oldest group is open.
    `population` is in person-years and `mx` in deaths per person-year. The lists pair by position.
    `ax` may also be a value in years for each age, NaN where the default rule is to hold. The
    other options and the columns returned are those of `life_tables`.
    """
    if isinstance(age, pd.DataFrame):
        raise InputError("life_table takes the ages first. For a whole frame use life_tables")
    data = {"age": age, "mx": mx, "qx": qx, "lx": lx, "deaths": deaths, "population": population}
    if sum(data[name] is not None for name in ("mx", "qx", "lx", "deaths")) != 1:
        raise InputError("give exactly one of mx, qx, lx, or deaths with population")
    rule: str | Mapping[int, float] = "un"
    if isinstance(ax, str | Mapping):
        rule = ax
    else:
        data["ax"] = ax
    given = {name: values for name, values in data.items() if values is not None or name == "age"}
    return life_tables(
        _frames.side_by_side(given),
        ax=rule,
        formula=formula,
        closure=closure,
        sex=sex,
        open_age=open_age,
        interval=interval,
        extend=extend,
        open_growth=open_growth,
        survival_ratios=survival_ratios,
    )


def life_tables(
    frame: pd.DataFrame,
    by: str | Sequence[str] | None = None,
    *,
    ax: str | Mapping[int, float] = "un",
    formula: str = "linear",
    closure: str | float | Closure | None = None,
    sex: str | None = None,
    open_age: int | None = None,
    interval: float | None = None,
    extend: str | None = None,
    open_growth: float | None = None,
    survival_ratios: bool = False,
) -> pd.DataFrame:
    """Return a life table for each group of a long `frame`, in order of first appearance.

    `frame` has `age` (lower bounds or labels such as "1-4", in any order) and, in order of
    preference, `deaths` and `population` (or `exposure`), `mx`, `qx` or `lx`. A later one of those
    three is used if the earlier is too rounded. A column `ax` wins over the rule wherever it is
    filled, and a column `ex` is compared with the result. The columns `sex` and `year`, and the
    keys that `read_table` found, group by themselves. Pass any less tidy frame through
    `read_table` first.

    by        Further columns to group by. Groups may have different ages.
    ax        "un", "midpoint", "coale-demeny", "constant-hazard", or {age: years} with half the
              interval elsewhere.
    formula   From mx to qx: "linear", "constant-hazard", "reed-merrell" or "greville".
    closure   The open group's life expectancy in years, "corona", "ortega", "log", or a function
              from l to L. By default 1 / mx, which qx and lx do not give.
    sex       "male", "female" or "total", for a frame without that column.
    open_age  Join all ages from this one up.
    interval  A level such as 0.95, to add Chiang's limits `ex_lower` and `ex_upper`.
    extend    In place of 1 / mx, which is too long where a low open group grows: "horiuchi-coale"
              corrects it for that growth, and "kannisto" carries on the last closed rates. Either
              sets the open row, and adds no rows.
    open_growth      The open group's yearly growth, such as 0.03, for "horiuchi-coale". By default
                     each table's population implies its own.
    survival_ratios  Add `Sx`, the share that survives into each group over one step of a
                     projection: from births in the first row, and T(x) / T(x - n) in the open one.

    If rates end in a group that is closed by age 80, and no option says how to end the table, it
    stops there: Tx and ex count only the years lived up to that age.

    The result has the keys, then age, n (NaN for the open group), mx, ax, qx, lx, dx, Lx, Tx, ex,
    on a radix of 100,000. Unusable data raise `InputError`; repairs issue a `Notice`.
    """
    review = Review()
    result = build_tables(
        frame,
        by,
        ax=ax,
        formula=formula,
        closure=closure,
        sex=sex,
        open_age=open_age,
        interval=interval,
        ending=Ending.chosen(extend, open_growth, closure),
        survival_ratios=survival_ratios,
        review=review,
    )
    review.notify()
    return result


def build_tables(
    frame: pd.DataFrame,
    by: str | Sequence[str] | None = None,
    *,
    ax: str | Mapping[int, float] = "un",
    formula: str = "linear",
    closure: str | float | Closure | None = None,
    sex: str | None = None,
    open_age: int | None = None,
    interval: float | None = None,
    ending: Ending = BY_RATE,
    survival_ratios: bool = False,
    review: Review | None = None,
) -> pd.DataFrame:
    """Do the work of `life_tables`, for it and for the other frame functions.

    Without a `review`, nothing is said of a low open age or of too few deaths.
    """
    if not isinstance(frame, pd.DataFrame):
        raise InputError("life_tables needs a DataFrame; read_table makes one from a file")
    _check_types(ax, closure, open_age, interval)
    several = isinstance(by, Iterable) and not isinstance(by, str)
    asked = [] if by is None else list(by) if several else [str(by)]
    frame = _frames.standard(frame, asked)
    groups = Groups(frame, _keys(frame, asked))
    if survival_ratios and "Sx" in groups.keys:
        raise InputError(f"{groups.source}cannot group by Sx, which is a life-table column")
    needs_mx = formula != "linear" or interval is not None or ending.extend is not None
    kind, male = _source(groups, needs_mx), _male(groups, sex)
    builder = Builder(groups, kind, ax, formula, closure, male, open_age, interval, ending, review)
    parts = [part for grid in groups.grids() for part in builder.parts(grid)]
    result = _stack(groups, parts, interval, survival_ratios)
    builder.notify()
    return result


def _check_types(ax: object, closure: object, open_age: object, interval: object) -> None:
    def number(value: object) -> bool:
        return isinstance(value, Real) and not isinstance(value, bool)

    if not (closure is None or isinstance(closure, str) or number(closure) or callable(closure)):
        raise InputError("closure must be one number of years, a rule's name or a function")
    if not (isinstance(ax, str) or (isinstance(ax, Mapping) and all(map(number, ax.values())))):
        raise InputError("ax must be a rule's name or {age: years}; other values go in a column ax")
    for name, value, example in (("open_age", open_age, 85), ("interval", interval, 0.95)):
        if not (value is None or number(value)):
            raise InputError(f"{name} must be a number such as {example}, not {value!r}")


def _keys(frame: pd.DataFrame, asked: list[str]) -> list[str]:
    source = f"{frame.attrs['source']}: " if frame.attrs.get("source") else ""
    if frame.columns.has_duplicates:
        name = frame.columns[frame.columns.duplicated()][0]
        raise InputError(f"{source}two columns are called {name!r}")
    for name in ("age", *asked):
        if name not in frame:
            found = ", ".join(map(str, frame.columns))
            hint = ". read_table(frame) reads other headings" if name == "age" else ""
            raise InputError(
                f"{source}no column is called {name!r}. The columns are: {found}{hint}"
            )
    if frame.empty:
        raise InputError(f"{source}there are no rows")
    own = {"sex", "year", *frame.attrs.get("keys", ())}
    keys = list(dict.fromkeys([*asked, *(name for name in frame if name in own)]))
    if taken := [name for name in keys if name in (*COLUMNS, "ex_lower", "ex_upper")]:
        raise InputError(f"{source}cannot group by {taken[0]}, which is a life-table column")
    return keys


def _source(groups: Groups, needs_mx: bool) -> str:
    """Choose what to build from: the first of `SOURCES` that is filled and precise enough."""
    frame = groups.frame
    present = [kind for kind, names in SOURCES.items() if all(name in frame for name in names)]
    if not present:
        cause = "a life table needs the columns deaths and population, or mx, or qx, or lx"
        if "deaths" in frame:
            cause = (
                "deaths but no population. Add that column, or its file as the option population"
            )
        if not groups.source:
            cause += ". read_table(frame) reads other headings"
        raise InputError(groups.source + cause)
    if len(present) == 1:
        return present[0]
    # A column filled only in the open group is there to close the table.
    blanks = {kind: frame[list(SOURCES[kind])].isna().any(axis=1).sum() for kind in present}
    filled = [kind for kind in present if blanks[kind] < len(frame) - len(groups)] or present
    chosen, reason = filled[0], ""
    if len(filled) > 1 and chosen != "counts" and not (needs_mx and chosen == "mx"):
        grid = next(groups.grids())
        columns = {kind: grid.take(groups.numbers(kind))[: _printed.SAMPLE] for kind in filled}
        chosen = _printed.most_precise(grid.age, columns)
        reason = "" if chosen == filled[0] else f": {filled[0]} has too few decimals"
    if unused := [kind for kind in filled if kind != chosen]:
        used = " and ".join(SOURCES[chosen])
        groups.notify(f"the tables are built from {used}, not from {' or '.join(unused)}{reason}")
    return chosen


def _male(groups: Groups, sex: str | None) -> Floats:
    """Return each table's weight on the male rules for ax."""
    columns = [key for key in ("sex", "Sex", "SEX") if key in groups.keys]
    if not columns:
        name = "total" if sex is None else _frames.sexes([sex])[0] or str(sex)
        return np.full(len(groups), male_weight(name))
    if sex is not None:
        raise InputError("the frame has a column sex, so leave out the option sex")
    codes, seen = groups.frame[columns[0]].take(groups.first_rows).factorize(use_na_sentinel=False)
    names = _frames.sexes(list(seen))
    if unknown := [str(label) for label, name in zip(seen, names, strict=True) if not name]:
        groups.notify(
            f"sex {unknown[0]!r} is not male, female or total, so ax under age 5 follows the rule "
            "for both sexes",
        )
    return male_weight([name or "total" for name in names])[codes]


def _stack(
    groups: Groups, parts: list[Part], interval: float | None, survival_ratios: bool
) -> pd.DataFrame:
    """Put the parts' tables back in order, copying nothing if there is only one part."""
    sizes = np.empty(len(groups), dtype=np.int64)
    for part in parts:
        sizes[part.rows] = part.age.size - part.stops
    total, starts = int(sizes.sum()), np.cumsum(sizes) - sizes
    frame = groups.frame
    same_rows = groups.order is None and total == len(frame)
    shared = groups.keys + ["age"] * (same_rows and frame["age"].dtype == np.int64)
    columns: dict[str, np.ndarray] = {}
    for part in parts:
        table = LifeTable(part.age, widths(part.age), *part.columns)
        values = {name: getattr(table, name) for name in COLUMNS if name not in shared}
        if interval is not None and part.deaths is not None:
            values["ex_lower"], values["ex_upper"] = chiang_interval(table, part.deaths, interval)
        if survival_ratios:
            try:
                values["Sx"] = projection_ratios(table)
            except InputError as error:
                raise InputError(f"{groups.where(part.rows[0])}{error}") from None
        if part.stops:
            values = {name: value[..., :-1] for name, value in values.items()}
        if len(parts) == 1:
            columns = {
                name: np.tile(value, len(groups)) if value.ndim == 1 else value.ravel()
                for name, value in values.items()
            }
            break
        columns = columns or {name: np.empty(total, value.dtype) for name, value in values.items()}
        places = starts[part.rows, None] + np.arange(part.age.size - part.stops)
        for name, value in values.items():
            columns[name][places] = value

    rows = None if same_rows else np.repeat(groups.first_rows, sizes)
    keys = {
        name: frame[name].reset_index(drop=True)
        if rows is None
        else pd.Series(frame[name].array.take(rows), dtype=frame[name].dtype, copy=False)
        for name in shared
    }
    return pd.DataFrame({**keys, **columns}, copy=False)
