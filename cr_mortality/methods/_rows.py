"""How a formula that takes many tables at once, a row each, says which of them it means."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError, notify
from cr_mortality.i18n import Message, as_clause, as_sentence, joined

Mask = NDArray[np.bool_]
Cause = Message | Callable[..., Message]
"""A message, or a function from the indices of the first marked cell to a message."""
Detail = Callable[[int], Any]
"""A function from a row to a message or a label: a few words about that table."""
Listener = Callable[[Mask, Message, Detail | None], None]

listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listen: Listener) -> Iterator[None]:
    """Hand every `notify_rows` to `listen`: a frame function's, which knows the tables' names."""
    token = listener.set(listen)
    try:
        yield
    finally:
        listener.reset(token)


def without_notices() -> AbstractContextManager[None]:
    """Drop the formulas' notices, as for draws or variants of tables that the user knows about."""
    return listening(lambda rows, message, detail: None)


def marked_rows(cells: ArrayLike) -> Mask:
    """Return whether any cell is marked in each row, that is, along the first axis."""
    marked = np.atleast_1d(np.asarray(cells, dtype=bool))
    return np.asarray(marked.any(axis=tuple(range(1, marked.ndim))))


def refuse_rows(bad: ArrayLike, cause: Cause) -> None:
    """Raise an `InputError` if any cell is `bad`. The first axis is the tables'.

    The error is about the first. Its `row_causes` tell of them all, so that the others can be
    built at once.
    """
    cells = np.asarray(bad, dtype=bool)
    if not cells.any():
        return
    rows = marked_rows(cells)
    causes = {
        row: cause(*_first_cell(cells, row)) if callable(cause) else cause
        for row in np.flatnonzero(rows).tolist()
    }
    error = InputError(next(iter(causes.values())))
    error.row_causes = [causes.get(row) for row in range(rows.size)]
    raise error


def _first_cell(cells: Mask, row: int) -> tuple[int, ...]:
    """Return the indices of the first marked cell in a row. A single truth value has none."""
    return (row, *np.argwhere(cells[row])[0]) if cells.ndim else ()


def notify_rows(concerned: ArrayLike, message: Message, detail: Detail | None = None) -> None:
    """Issue a notice if any cell is `concerned`. A frame function adds the tables' names."""
    rows = marked_rows(concerned)
    if not rows.any():
        return
    if (listen := listener.get()) is not None:
        listen(rows, message, detail)
    elif detail is None:
        notify(as_sentence(message))
    else:
        cases = some_of([detail(int(rows.argmax()))], int(rows.sum()))
        notify(Message("{text} ({cases}).", text=as_clause(message), cases=cases))


def some_of(names: Sequence[Message | str], count: int) -> Message:
    """Return the `names` of the first of `count` tables: "year 1960; year 1970; and 4 more"."""
    more = Message("and {count:,} more", count=count - len(names))
    return joined([*names, more] if count > len(names) else names, "; ")


class _Located(Message):
    """A `cause` behind its `place`. A wider place joins that one, with no second colon."""


def located(place: Message | str, cause: Message) -> Message:
    """Put a file, a table or an age before a message: "year 1960, age 5: ..."."""
    if not place:
        return cause
    if isinstance(cause, _Located):
        place, cause = joined([place, cause.values["place"]]), cause.values["cause"]
    return _Located("{place}: {cause}", place=place, cause=cause)


def at_age(age: int, cause: Message) -> Message:
    """Return a message about one age group."""
    return located(Message("age {age}", age=int(age)), cause)


def at_open_age(age: int, cause: Message) -> Message:
    """Return a message about the open group."""
    return located(Message("age {age}+", age=int(age)), cause)


def shown(value: float) -> Message:
    """Return a number for a message, or the word for a blank."""
    return Message("missing") if np.isnan(value) else Message("{value:g}", value=float(value))


def fault_of(row: int, cells: Mask, cause: Cause, age: ArrayLike) -> Message:
    """Return what is wrong in one `row` of `cells`, naming the age if they are tables by ages."""
    at = _first_cell(cells, row)
    said = cause(*at) if callable(cause) else cause
    return at_age(np.asarray(age)[at[-1]], said) if cells.ndim > 1 else said


class Rows(Protocol):
    """Whatever can name the rows of an array of tables: a frame's `Grid`, or `NumberedRows`."""

    def refuse(self, bad: ArrayLike, cause: Cause, age: ArrayLike | None = None) -> None: ...

    def notify(self, concerned: ArrayLike, message: Message, detail: Detail) -> None: ...


@dataclass(frozen=True)
class NumberedRows:
    """The tables of an array whose leading axes have this `shape`, flattened to a row each."""

    shape: tuple[int, ...]

    def _about(self, row: int, message: Message) -> Message:
        if not self.shape or listener.get() is not None:  # a frame function has better names
            return message
        index = ", ".join(str(i) for i in np.unravel_index(row, self.shape))
        return located(Message("table [{index}]", index=index), message)

    def refuse(self, bad: ArrayLike, cause: Cause, age: ArrayLike | None = None) -> None:
        """Raise for the first `bad` table, as `Grid.refuse` does."""
        cells = np.atleast_1d(np.asarray(bad, dtype=bool))
        if cells.any():
            rows = marked_rows(cells)
            first = int(rows.argmax())
            message = self._about(first, fault_of(first, cells, cause, [] if age is None else age))
            refuse_rows(self._unflattened(rows), message)

    def notify(self, concerned: ArrayLike, message: Message, detail: Detail) -> None:
        """Give notice about the `concerned` tables, as `Grid.notify` does."""
        rows = self._unflattened(marked_rows(concerned))

        def first_case(row: int) -> Message:
            flat = row * rows.shape[1] + int(rows[row].argmax())
            return self._about(flat, detail(flat))

        notify_rows(rows, message, first_case)

    def _unflattened(self, rows: Mask) -> Mask:
        return np.broadcast_to(rows, math.prod(self.shape)).reshape((*self.shape, 1)[0], -1)
