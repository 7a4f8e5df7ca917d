"""A user's tables as one value, which every frame function makes at its door.

::

    tables = Tables(frame, "crude_rate", needs=["deaths", "population"], by=by, errors=errors)

    def rate(grid: Grid) -> Result:
        deaths, people = grid.counts("deaths").sum(axis=1), grid.counts("population").sum(axis=1)
        grid.refuse(people == 0, Message("the population is 0 at every age"))
        return grid.result({"rate": (deaths / people)[:, None]})

    return tables.stack(tables.map(rate))
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames import _names
from cr_mortality.frames._age_checks import as_whole_years, checked_ages
from cr_mortality.frames._grid import Grid, Result
from cr_mortality.frames._keys import find_keys
from cr_mortality.frames._layout import Layout
from cr_mortality.frames._notices import Finding, merged_notices, report
from cr_mortality.frames._optional import parts_to_retry
from cr_mortality.i18n import Message, Plural, as_clause, describe_keys, either, joined, listed
from cr_mortality.methods._rows import Mask, located, some_of
from cr_mortality.methods.ages import Floats, Ints

By = str | Sequence[str] | None
T = TypeVar("T")

_EXPLAINED, _LISTED = 5, 50  # tables left out whose fault, or at least whose name, is given
_MANY = 100  # tables. Fewer never show a progress bar, so that a stored notebook has none
_PATIENCE = 2  # seconds before a bar appears


class TableSet:
    """Tables that are told apart by `keys`: how to work on them, and to put the results together.

    They are numbered in order of first appearance, and keep their numbers when some are left out.
    """

    frame: pd.DataFrame
    keys: list[str]
    source: str  # the file's name, or ""
    skips: bool  # whether a bad table is left out rather than refused
    _first_rows: Ints  # a row of `frame` for each table
    _grids: list[Grid]
    _left_out: Mask

    def __len__(self) -> int:
        return self._first_rows.size

    @property
    def kept(self) -> Ints:
        """The numbers of the tables that have not been left out."""
        return np.flatnonzero(~self._left_out)

    @cached_property
    def labels(self) -> pd.DataFrame:
        """The keys, with a row for each table."""
        return self.frame[self.keys].take(self._first_rows).reset_index(drop=True)

    @property
    def sex_key(self) -> str | None:
        """The key that holds the sex, if there is one."""
        return next((key for key in ("sex", "Sex", "SEX") if key in self.keys), None)

    @cached_property
    def known_sex(self) -> np.ndarray:
        """Each table's male, female or total, or "" if its label is none of those."""
        if self.sex_key is None:
            return np.full(len(self), "total")
        column = self.frame[self.sex_key].take(self._first_rows)
        codes, seen = column.factorize(use_na_sentinel=False)
        return np.array([sex or "" for sex in _names.sexes(list(seen))])[codes]

    @cached_property
    def sex(self) -> np.ndarray:
        """Each table's male, female or total: the last if it has no sex, or an unknown one."""
        return np.where(self.known_sex == "", "total", self.known_sex)

    def name(self, table: int, without: Sequence[str] = ()) -> Message:
        """Return one table's keys as a message gives them: "year 1960, sex male"."""
        row = self._first_rows[table]
        keys = [key for key in self.keys if key not in without]
        return describe_keys({key: self.frame[key].iloc[row] for key in keys})

    def numbers(self, name: str) -> tuple[Floats, Mask | None]:
        """Return a column of the frame as floats, and any rows whose text is no number."""
        if name not in self._numbers:
            self._numbers[name] = _as_floats(self.frame[name])
        return self._numbers[name]

    @cached_property
    def _numbers(self) -> dict[str, tuple[Floats, Mask | None]]:
        return {}

    def error(self, cause: Message) -> InputError:
        """Return an error about the whole frame, which names its file."""
        return InputError(located(self.source, cause))

    def notify(self, message: Message) -> None:
        """Give notice about the whole frame, naming its file."""
        report([Finding(self, message, np.arange(0), [])])

    def fault(self, table: int, cause: Message, others_remain: bool = False) -> Message:
        """Return a `cause` behind its file and its table, and how to go on with any others."""
        message = located(joined([self.source, self.name(table)]), cause)
        if self.skips or not others_remain:
            return message
        return Message(
            '{fault}. To leave out such tables and go on, use errors="skip" (--skip-bad)',
            fault=as_clause(message),
        )

    def refusal(self, causes: dict[int, Message], others_remain: bool) -> InputError:
        """Return the error for tables with these `causes`, by their numbers. It names the first.

        The error carries the `tables` and the `causes`, for `map` to leave them out.
        """
        table, cause = next(iter(causes.items()))
        error = InputError(self.fault(table, cause, others_remain))
        error.refused = self, causes
        return error

    def grids(self) -> list[Grid]:
        """Return the grids of the tables that have not been left out."""
        if not self._left_out.any():
            return self._grids
        kept = [(grid, ~self._left_out[grid.index]) for grid in self._grids]
        return [grid.select(rows) for grid, rows in kept if rows.any()]

    def map(self, work: Callable[[Grid], T], block: int | None = None) -> list[T]:
        """Return what `work` gives for each grid, or for each `block` of so many of its tables.

        If `work` raises an `InputError`, the table at fault is named in it. Under errors="skip" it
        is left out for good instead, and `work` runs again without it, so `work` must change
        nothing outside itself. The tables' notices are merged, and given at the end.
        """
        results: list[T] = []
        faults: dict[int, Message] = {}
        blocks = [part for grid in self.grids() for part in _blocks(grid, block)]
        blocks.sort(key=lambda grid: grid.index[0])
        total = sum(map(len, blocks))
        with merged_notices(), progress(total if block and total > block else 0) as advance:
            for grid in blocks:
                results += self._attempt(work, grid, faults)
                advance(len(grid))
            self._leave_out(faults)
        return results

    def _attempt(
        self, work: Callable[[Grid], T], grid: Grid, faults: dict[int, Message]
    ) -> list[T]:
        """Run `work`. If it fails, find out for which tables, and run it on the others."""
        try:
            with merged_notices(), grid.naming():
                return [work(grid)]
        except InputError as caught:
            error = caught
        rows = np.arange(len(grid))
        if found := _faults_in(grid, error):
            if not self.skips:
                raise InputError(error.message)
            faults.update(found)
            parts = [rows[~np.isin(grid.index, list(found))]]
        elif len(grid) == 1:
            table = int(grid.index[0])
            if not self.skips:
                raise InputError(self.fault(table, error.message, len(self.kept) > 1))
            faults[table] = error.message
            return []
        else:
            parts = parts_to_retry(rows, error)
        attempts = (self._attempt(work, grid.select(part), faults) for part in parts if part.size)
        return [result for results in attempts for result in results]

    def _leave_out(self, faults: dict[int, Message]) -> None:
        if not faults:
            return
        tables = sorted(faults)
        if len(tables) == len(self.kept):
            raise InputError(self.fault(tables[0], faults[tables[0]]))
        self._left_out[tables] = True
        cases = [as_clause(located(self.name(t), faults[t])) for t in tables[:_EXPLAINED]]
        cases += [self.name(table) for table in tables[_EXPLAINED:_LISTED]]
        self.notify(
            Plural(
                "{count} table cannot be used, and is left out ({cases})",
                "{count:,} tables cannot be used, and are left out ({cases})",
                count=len(tables),
                cases=some_of(cases, len(tables)),
            )
        )

    def stack(
        self, results: Iterable[Result | Iterable[Result]], keys: Sequence[str] = ()
    ) -> pd.DataFrame:
        """Return the results behind their tables' keys, as a frame that another function takes.

        The tables come in order, each with its results in the order given. Those left out since
        are dropped. `keys` are columns of the results that tell tables apart too, such as a cause.
        """
        parts = [part for one in results for part in ([one] if isinstance(one, Result) else one)]
        index, sizes, columns = _in_order(parts)
        if taken := [key for key in self.keys if key in columns]:
            raise self.error(
                Message(
                    "the results have a column {name!r} of their own. Rename yours", name=taken[0]
                )
            )
        result = pd.DataFrame({**self._key_columns(index, sizes), **columns}, copy=False)
        if self._left_out[index].any():
            result = result[np.repeat(~self._left_out[index], sizes)].reset_index(drop=True)
        result.attrs = {"keys": [*self.keys, *keys], "source": self.source}
        return result

    def _key_columns(self, index: Ints, sizes: Ints) -> dict[str, pd.Series]:
        rows = np.repeat(self._first_rows[index], sizes)
        columns = {key: self.frame[key] for key in self.keys}
        return {
            key: pd.Series(column.array.take(rows), dtype=column.dtype, copy=False)
            for key, column in columns.items()
        }


class Tables(TableSet):
    """The tables of the pandas or Polars `frame` that a user gave to `function`.

    `needs` are the columns that must be there. One such as "surviving|dead" accepts either. Neither
    they nor `values` are ever keys; `_keys` has the rule for those. A bad age, a repeated one, and
    a gap or an overlap that the column `n` shows are refused, unless `gaps` are allowed.
    `errors` is "raise" or "skip".

    The attribute `frame` is the user's under the standard names, without its remarks.
    """

    def __init__(
        self,
        frame: Any,
        function: str,
        *,
        needs: Sequence[str] = (),
        by: By = None,
        values: Sequence[str] = (),
        errors: str = "raise",
        gaps: bool = False,
    ) -> None:
        if not (isinstance(errors, str) and errors in ("raise", "skip")):
            raise InputError(Message("errors must be raise or skip, not {value!r}", value=errors))
        several = isinstance(by, Iterable) and not isinstance(by, str)
        asked: list[Any] = [] if by is None else list(by) if several else [by]
        frame = _names.as_pandas(frame, function)
        self.source, self.skips = str(frame.attrs.get("source") or ""), errors == "skip"
        self.frame = frame = _names.standard(frame, asked)
        self.require(function, ["age", *needs], asked)
        integers = frame["age"].dtype == np.int64
        age, bad_rows = as_whole_years(
            frame["age"].to_numpy() if integers else self.numbers("age")[0]
        )
        measures = [name for need in needs for name in need.split("|")]
        found = find_keys(frame, age, asked, [*measures, *values])
        self.keys, self.incidental_keys = found.names, found.incidental
        if found.remarks:
            self.frame = frame.drop(columns=found.remarks)
        self._layout = Layout(frame[self.keys], age)
        self._first_rows = self._layout.first_rows
        self._left_out = np.zeros(len(self), dtype=bool)
        self._grids = [
            Grid(self, index, ages, cells=cells) for ages, index, cells in self._layout.rectangles()
        ]
        checked = self.map(lambda grid: checked_ages(grid, bad_rows, gaps))
        self._grids = [grid for grids in checked for grid in grids]

    def require(self, function: str, needs: Sequence[str], by: Sequence[str] = ()) -> None:
        """Refuse a frame that has no rows, or lacks a column that `function` needs."""
        frame = self.frame
        if frame.columns.has_duplicates:
            name = frame.columns[frame.columns.duplicated()][0]
            raise self.error(Message("two columns are called {name!r}", name=name))
        choices = [need.split("|") for need in needs] + [[name] for name in by]
        if lacking := [names for names in choices if not any(name in frame for name in names)]:
            cause = Message(
                "{function} needs the column {names}. The columns are: {found}",
                function=function,
                names=listed(either(names) for names in lacking),
                found=joined(frame.columns),
            )
            raise self.error(self.with_hint_to_read(cause))
        if frame.empty:
            raise self.error(Message("there are no rows"))

    def with_hint_to_read(self, cause: Message) -> Message:
        """Add, to a message about missing columns, that `read_table` may find them."""
        hint = Message("{cause}. read_table(frame) reads other headings", cause=cause)
        return cause if self.source else hint

    def _key_columns(self, index: Ints, sizes: Ints) -> dict[str, pd.Series]:
        """Share the frame's own columns if the results have a row for each of its rows."""
        own_sizes = np.diff(self._layout.starts, append=len(self.frame))
        in_order = self._layout.order is None and np.array_equal(index, np.arange(len(self)))
        if in_order and np.array_equal(sizes, own_sizes):
            return {key: self.frame[key].reset_index(drop=True) for key in self.keys}
        return super()._key_columns(index, sizes)


def _as_floats(column: pd.Series) -> tuple[Floats, Mask | None]:
    unreadable = None
    if column.dtype.kind not in "fiu":
        parsed = pd.to_numeric(column.astype(object), errors="coerce")
        if (bad := (parsed.isna() & column.notna()).to_numpy()).any():
            unreadable = bad
        column = parsed
    if isinstance(column.dtype, np.dtype):
        return column.to_numpy(dtype=float), unreadable
    return column.to_numpy(dtype=float, na_value=np.nan), unreadable


def _faults_in(grid: Grid, error: InputError) -> dict[int, Message]:
    """Return the faults that `error` names, by the numbers of the grid's tables."""
    tables, causes = error.refused or (None, {})
    if tables is grid.tables:
        return causes
    faults = {}
    for member in [member for member in grid.members.values() if member.tables is tables]:
        file = "" if member.tables.source == grid.tables.source else member.tables.source
        for own, table in zip(grid.index.tolist(), member.index.tolist(), strict=True):
            if table in causes:
                name = member.tables.name(table, without=grid.tables.keys)
                faults[own] = located(joined([file, name]), causes[table])
    return faults


def _blocks(grid: Grid, size: int | None) -> list[Grid]:
    if size is None or len(grid) <= size:
        return [grid]
    return [
        grid.select(rows) for rows in np.split(np.arange(len(grid)), range(size, len(grid), size))
    ]


@contextmanager
def progress(total: int) -> Iterator[Callable[[int], object]]:
    """Yield a function that counts tables done. A bar appears if many take long."""
    if total < _MANY:
        yield lambda done: None
        return
    from tqdm import tqdm

    wordless = "{percentage:3.0f}%|{bar}| {n_fmt}/{total_fmt} [{elapsed}<{remaining}]"
    with tqdm(total=total, delay=_PATIENCE, mininterval=1, leave=False, bar_format=wordless) as bar:
        yield bar.update


def _in_order(parts: list[Result]) -> tuple[Ints, Ints, dict[str, np.ndarray]]:
    """Join results in the order of their tables. A column that some lack is NaN there."""
    if len(parts) == 1 and (np.diff(parts[0].index) > 0).all():
        return parts[0].index, parts[0].sizes, parts[0].columns
    index = np.concatenate([np.arange(0), *(part.index for part in parts)])
    sizes = np.concatenate([np.arange(0), *(part.sizes for part in parts)])
    order = np.argsort(index, kind="stable")
    starts = np.empty_like(sizes)
    starts[order] = np.cumsum(sizes[order]) - sizes[order]
    places = np.repeat(starts - (np.cumsum(sizes) - sizes), sizes) + np.arange(sizes.sum())
    by_part = np.split(places, np.cumsum([part.sizes.sum() for part in parts[:-1]], dtype=int))
    columns = {}
    for name in dict.fromkeys(name for part in parts for name in part.columns):
        pieces = [part.columns.get(name, np.array(np.nan)) for part in parts]
        numeric = all(piece.dtype.kind in "fiub" for piece in pieces)
        dtype = np.result_type(*{piece.dtype for piece in pieces}) if numeric else object
        columns[name] = np.empty(places.size, dtype)
        for rows, piece in zip(by_part, pieces, strict=True):
            columns[name][rows] = piece
    return index[order], sizes[order], columns
