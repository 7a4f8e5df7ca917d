"""The tables of a frame that share their age groups, with each column as tables by ages."""

from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.frames._layout import Cells, equal_rows
from cr_mortality.frames._notices import NAMED, Finding, report
from cr_mortality.i18n import Message
from cr_mortality.methods._rows import Cause, Detail, Mask, fault_of, listening, marked_rows, shown
from cr_mortality.methods.ages import Floats, Ints

if TYPE_CHECKING:
    from cr_mortality.frames._tables import TableSet

# A last group that is closed by this age says nothing of later ones, so the table stops with it.
_STOPS_EARLY = 80


@dataclass(frozen=True)
class Result:
    """Rows for `TableSet.stack`: `sizes` of them for each of the tables `index`, in `columns`."""

    index: Ints
    sizes: Ints
    columns: dict[str, np.ndarray]


@dataclass(frozen=True, eq=False)
class Grid:
    """The tables number `index` of `tables`, whose groups start at `age` and close at `end`.

    `end` is None if the last group is open. A grid of pairs or of places has no columns of its
    own, but `members` that line up with it row by row, and the ages of the first of those.
    """

    tables: "TableSet"
    index: Ints
    age: Ints
    end: int | None = None
    cells: Cells | None = None
    members: Mapping[str, "Grid"] = field(default_factory=dict)
    held: Mapping[str, Floats] | None = None  # columns in place of the frame's

    def __len__(self) -> int:
        return self.index.size

    @property
    def n(self) -> Floats:
        """The groups' widths in years. An open group's is NaN."""
        return np.diff(self.age, append=np.nan if self.end is None else float(self.end))

    @property
    def stops_early(self) -> bool:
        """Whether the last group is closed short of old age, so that it cannot stand for it."""
        return self.end is not None and self.end <= _STOPS_EARLY

    @property
    def sex(self) -> np.ndarray:
        """Each table's male, female or total: the last if it has no sex, or an unknown one."""
        return self.tables.sex[self.index]

    @property
    def labels(self) -> pd.DataFrame:
        """The keys, with a row for each table."""
        return self.tables.labels.take(self.index).reset_index(drop=True)

    def __contains__(self, name: str) -> bool:
        return name in (self.tables.frame if self.held is None else self.held)

    def __getitem__(self, name: str) -> Floats:
        """Return a column as floats, NaN where blank. It may be the user's own: never change it."""
        if self.held is not None:
            return self.held[name]
        assert self.cells is not None, "the columns are in the members"
        values, unreadable = self.tables.numbers(name)
        if unreadable is not None:
            text = self.cells.take(self.tables.frame[name].to_numpy(dtype=object))
            self.refuse(self.cells.take(unreadable), lambda *at: not_a_number(name, text[at]))
        return self.cells.take(values)

    def get(self, name: str) -> Floats | None:
        """Return a column, or None if the frame lacks it."""
        return self[name] if name in self else None  # noqa: SIM401

    def lenient(self, name: str) -> Floats:
        """Return a column with NaN for any text, and all NaN if the frame lacks it."""
        if name not in self:
            return np.full((len(self), self.age.size), np.nan)
        if self.held is not None or self.cells is None:
            return self[name]
        return self.cells.take(self.tables.numbers(name)[0])

    def filled(self, name: str) -> Mask:
        """Return where a column is not blank."""
        if self.held is not None or self.cells is None:
            return ~np.isnan(self[name])
        return self.cells.take(self.tables.frame[name].notna().to_numpy())

    def holding(self, columns: Mapping[str, Floats], age: Ints | None = None) -> "Grid":
        """Return the same tables with only these `columns`, on other groups if `age` is given."""
        return replace(self, held=columns, age=self.age if age is None else age)

    def counts(self, name: str) -> Floats:
        """Return a column, refusing any table in which it is blank, negative or infinite."""
        values = self[name]
        if not (values.min() >= 0 and values.max() < np.inf):
            self.refuse(
                ~((values >= 0) & (values < np.inf)),
                lambda *at: Message(
                    "the count of {name} is {value}; it must be 0 or more",
                    name=name,
                    value=shown(values[at]),
                ),
            )
        return values

    def select(self, rows: ArrayLike) -> "Grid":
        """Return the grid of some of the tables, chosen by a mask or by their rows here."""
        chosen = np.arange(len(self))[np.asarray(rows)]
        if np.array_equal(chosen, np.arange(len(self))):
            return self
        return replace(
            self,
            index=self.index[chosen],
            cells=None if self.cells is None else self.cells.select(chosen),
            held=None if self.held is None else {k: v[chosen] for k, v in self.held.items()},
            members={name: member.select(chosen) for name, member in self.members.items()},
        )

    def split(self, labels: ArrayLike) -> Iterator[tuple[Ints, "Grid"]]:
        """Yield the rows that share each value (or row) of `labels`, and their grid."""
        for rows in equal_rows(np.asarray(labels)):
            yield rows, self if rows.size == len(self) else self.select(rows)

    def refuse(self, bad: ArrayLike, cause: Cause, age: ArrayLike | None = None) -> None:
        """Refuse the `bad` tables, or have them left out if the user asked for that.

        `bad` is one truth value for all, one for each table, or tables by ages. In the last case
        the message names the age, from `age` if the columns are not the grid's own. A function as
        `cause` takes the row, or the row and the column.
        """
        cells = np.asarray(bad, dtype=bool)
        if not cells.any():
            return
        cells = cells if cells.ndim else np.full(len(self), True)
        ages = self.age if age is None else age
        rows = np.flatnonzero(marked_rows(cells))
        explained = rows if self.tables.skips else rows[:1]
        causes = {int(self.index[row]): fault_of(row, cells, cause, ages) for row in explained}
        raise self.tables.refusal(causes, others_remain=rows.size < len(self.tables.kept))

    def notify(
        self,
        concerned: ArrayLike,
        message: Message,
        detail: Detail | None = None,
        size: Floats | None = None,
    ) -> None:
        """Give notice about the tables that `concerned` marks, or about all if it is True.

        The first few are named, each with its `detail(row)`, or those of the largest `size`.
        """
        if np.any(concerned):
            rows = np.flatnonzero(np.broadcast_to(marked_rows(concerned), len(self)))
            rank = self.index[rows] if size is None else -np.abs(size[rows])
            first = np.argsort(rank, kind="stable")[:NAMED]
            cases = [
                (float(rank[i]), int(self.index[rows[i]]), detail(int(rows[i])) if detail else "")
                for i in first
            ]
            report([Finding(self.tables, message, self.index[rows], cases)])

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Blame an error on all the tables at once, as when a formula cannot take their ages."""
        try:
            yield
        except InputError as error:
            self.refuse(True, error.message)

    def naming(self) -> AbstractContextManager[None]:
        """Take the rows of a formula's `notify_rows` for this grid's tables."""

        def listen(rows: Mask, message: Message, detail: Detail | None) -> None:
            if rows.size == len(self):
                self.notify(rows, message, detail)
            else:
                self.notify(True, message)

        return listening(listen)

    def result(self, columns: Mapping[str, Any], where: ArrayLike | None = None) -> Result:
        """Return rows of results, keeping those that `where` marks.

        The arrays are broadcast together, with the tables on the first of two or more axes. So a
        list such as the ages serves every table, and one value for each is `values[:, None]`.
        """
        arrays = {name: np.asarray(values) for name, values in columns.items()}
        shapes = [array.shape for array in arrays.values()] + [np.shape(where)]  # type: ignore[arg-type]
        axes = max(2, *map(len, shapes))
        shape = np.broadcast_shapes((len(self),) + (1,) * (axes - 1), *shapes)
        full = {
            name: array if array.shape == shape else np.broadcast_to(array, shape).copy()
            for name, array in arrays.items()
        }
        if where is None:
            sizes = np.full(len(self), np.prod(shape[1:]))
            return Result(self.index, sizes, {name: a.ravel() for name, a in full.items()})
        kept = np.broadcast_to(np.asarray(where, dtype=bool), shape)
        sizes = kept.reshape(len(self), -1).sum(axis=1)
        return Result(self.index, sizes, {name: a[kept] for name, a in full.items()})


def not_a_number(name: str, text: object) -> Message:
    """Return the message for a cell of the column `name` that holds `text`."""
    return Message(
        "{name}: {text!r} is not a number. read_table(frame) reads totals, age labels and "
        "formatted numbers",
        name=name,
        text=text,
    )
