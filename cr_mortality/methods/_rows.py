"""How a formula that takes many tables at once, a row each, says which of them it means."""

from collections.abc import Callable
from contextvars import ContextVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError, notify
from cr_mortality.i18n import Message, as_clause, as_sentence

Mask = NDArray[np.bool_]
Cause = Message | Callable[..., Message]
"""A message, or a function from the indices of the first marked cell to a message."""
Detail = Callable[[int], Message | str]
"""A function from a row to a few words about that table."""

listener: ContextVar[Callable[[Mask, Message, Detail | None], None] | None] = ContextVar(
    "listener", default=None
)
"""Set by a frame function, which knows the tables' names, to receive `notify_rows`."""


class RowsError(InputError):
    """An error whose `rows` mark the tables at fault, so that the others can be built at once."""

    rows: Mask


def marked_rows(cells: ArrayLike) -> Mask:
    """Return whether any cell is marked in each row, that is, along the first axis."""
    marked = np.atleast_1d(np.asarray(cells, dtype=bool))
    return marked.any(axis=tuple(range(1, marked.ndim))) if marked.ndim > 1 else marked


def refuse_rows(bad: ArrayLike, cause: Cause) -> None:
    """Raise an `InputError` if any cell is `bad`. The first axis is the tables'."""
    cells = np.asarray(bad, dtype=bool)
    if cells.any():
        error = RowsError(cause(*np.argwhere(cells)[0]) if callable(cause) else cause)
        error.rows = marked_rows(cells)
        raise error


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
        first = detail(int(rows.argmax()))
        notify(Message("{text} ({cases}).", text=as_clause(message), cases=first))
