"""What the frame functions share: a caller's frame checked, cut into groups, and put together.

data = Tidy(frame, "age_quality", needs=["population"], by=by)
return data.apply(lambda group: ...)  # a frame of results from group.rows
"""

import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, Notice, notify
from cr_mortality.frames import _frames
from cr_mortality.frames._groups import Groups
from cr_mortality.methods.life_table import COLUMNS

By = str | Sequence[str] | None

_NAMED = 3  # groups named in a notice
_NEVER_KEYS = (*COLUMNS, "ex_lower", "ex_upper")


@dataclass(frozen=True)
class Group:
    """One population: its `keys`, and its `rows` in order of age, numbered from 0.

    `sex` is male, female or total: the last if the group has none, or one that is not known.
    """

    keys: dict[str, Any]
    rows: pd.DataFrame
    sex: str = "total"

    @property
    def name(self) -> str:
        """The keys as a message gives them: "year 1960, sex male". Empty if there are none."""
        return ", ".join(
            f"{key} {'(blank)' if pd.isna(value) or value == '' else value}"
            for key, value in self.keys.items()
        )


class Tidy:
    """The frame given to `function`, with whole ages and with the columns `needs` as numbers.

    Its `keys` are `by`, sex, year, the keys that `read_table` found, any other column of text
    and, in a life table, every column before `age`. Columns named in `values` are never keys.
    An item of `needs` such as "surviving|dead" accepts either column.
    """

    def __init__(
        self,
        frame: pd.DataFrame,
        function: str,
        *,
        needs: Sequence[str] = (),
        by: By = None,
        values: Sequence[str] = (),
    ) -> None:
        if not isinstance(frame, pd.DataFrame):
            raise InputError(f"{function} needs a DataFrame; read_table makes one from a file")
        asked = [] if by is None else [by] if isinstance(by, str) else list(by)
        self.source = str(frame.attrs.get("source") or "")
        frame = _frames.standard(frame, asked)
        named = [name for name in frame.index.names if name is not None and name not in frame]
        frame = frame.reset_index(named) if named else frame
        self._check_columns(frame, function, ["age", *needs, *asked])
        numeric = [name for need in needs for name in need.split("|") if name in frame]
        self.keys = _keys(frame, asked, [*numeric, *values])
        checked = Groups(frame, self.keys)
        list(checked.grids())  # refuses a repeated age
        numbers = {name: checked.numbers(name) for name in numeric}
        self.frame = frame.assign(age=checked.age, **numbers).reset_index(drop=True)
        self._order = np.arange(len(frame)) if checked.order is None else checked.order
        self._starts = checked.starts
        labels = list(self.frame["sex"].unique()) if "sex" in self.keys else []
        self._sexes = dict(zip(labels, _frames.sexes(labels), strict=True))  # None if unknown
        self._notices: dict[str, list[str]] = {}

    def _check_columns(self, frame: pd.DataFrame, function: str, needs: Sequence[str]) -> None:
        if frame.columns.has_duplicates:
            repeated = frame.columns[frame.columns.duplicated()][0]
            raise self.error(f"two columns are called {repeated!r}")
        lacking = [need for need in needs if not any(name in frame for name in need.split("|"))]
        if lacking:
            found = ", ".join(map(str, frame.columns))
            hint = "" if self.source else ". read_table(frame) reads other headings"
            raise self.error(
                f"{function} needs the column {' and '.join(lacking).replace('|', ' or ')}. "
                f"The columns are: {found}{hint}"
            )
        if frame.empty:
            raise self.error("there are no rows")

    def __len__(self) -> int:
        return len(self._starts)

    def __iter__(self) -> Iterator[Group]:
        """Yield the groups, in order of first appearance."""
        for positions in np.split(self._order, self._starts[1:]):
            rows = self.frame.take(positions).reset_index(drop=True)
            keys = {key: rows[key].iloc[0] for key in self.keys}
            yield Group(keys, rows, self._sexes.get(keys.get("sex")) or "total")

    def sexes_together(self) -> Iterator[tuple[Group, dict[str, Group]]]:
        """Yield each place or year as an empty group of sex "total", and its groups by sex."""
        places: dict[str, tuple[Group, dict[str, Group]]] = {}
        for group in self:
            both = Group(group.keys | {"sex": "total"}, group.rows.iloc[:0])
            label = group.keys.get("sex", "total")
            sexes = places.setdefault(both.name, (both, {}))[1]
            sexes[self._sexes.get(label) or str(label)] = group
        yield from places.values()

    def error(self, cause: str, group: Group | None = None) -> InputError:
        """Return an error that names the file and the group."""
        where = ", ".join(filter(None, (self.source, group.name if group else "")))
        separator = ", " if re.match(r"age \d+\+?[:,]", cause) else ": "
        return InputError(f"{where}{separator}{cause}" if where else cause)

    def notice(self, message: str) -> None:
        """Issue a notice about the whole frame, naming its file."""
        message = message.rstrip(".")
        notify(f"{self.source}: {message}." if self.source else f"{message}.")

    @contextmanager
    def within(self, group: Group) -> Iterator[None]:
        """Name `group` in any error, and hold back its notices until `notify`."""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", Notice)
            try:
                yield
            except InputError as error:
                raise self.error(str(error), group) from None
        for warning in caught:
            if issubclass(warning.category, Notice):
                self._notices.setdefault(str(warning.message).rstrip("."), []).append(group.name)
            else:
                warnings.warn(warning.message, stacklevel=3)

    def notify(self) -> None:
        """Issue each notice that was held back once, naming the first few groups it concerns."""
        for message, names in self._notices.items():
            names = list(dict.fromkeys(names))
            more = [f"and {len(names) - _NAMED:,} more"] if len(names) > _NAMED else []
            groups = "" if len(names) == len(self) else f" ({'; '.join([*names[:_NAMED], *more])})"
            self.notice(message + groups)
        self._notices.clear()

    def apply(self, method: Callable[[Group], pd.DataFrame]) -> pd.DataFrame:
        """Return the results of `method` for every group, stacked, each behind its keys."""
        parts = []
        for group in self:
            with self.within(group):
                parts.append((group, method(group)))
        self.notify()
        return self.stack(parts)

    def stack(self, parts: Iterable[tuple[Group, pd.DataFrame]]) -> pd.DataFrame:
        """Return each group's results behind its keys, as a frame that another function takes."""
        groups, results = zip(*parts, strict=True)
        result = pd.concat([part for part in results if len(part)] or results, ignore_index=True)
        if taken := [key for key in self.keys if key in result]:
            raise self.error(f"the results have a column {taken[0]!r} of their own. Rename yours")
        sizes = [len(part) for part in results]
        for place, key in enumerate(self.keys):
            dtype = None if key == "sex" else self.frame[key].dtype  # "total" may be a new sex
            labels = pd.Series([group.keys[key] for group in groups], dtype=dtype)
            result.insert(place, key, labels.repeat(sizes).reset_index(drop=True))
        result.attrs = {"keys": list(self.keys), "source": self.source}
        return result


def _keys(frame: pd.DataFrame, asked: Sequence[str], values: Sequence[str]) -> list[str]:
    columns = list(frame.columns)
    keys = {"sex", "year", *frame.attrs.get("keys", ())}
    keys |= {name for name in columns if _is_text(frame[name])}
    if {"lx", "Lx", "ex"} <= set(columns):
        keys |= set(columns[: columns.index("age")])
    found = [name for name in columns if name in keys - {*_NEVER_KEYS, *values}]
    return list(dict.fromkeys([*asked, *found]))


def _is_text(column: pd.Series) -> bool:
    """Whether a column holds labels. One with a number in it is taken for mistyped numbers."""
    if isinstance(column.dtype, pd.CategoricalDtype):
        return True
    if column.dtype.kind in "fiu":
        return False
    labels = pd.Series(column.dropna().unique(), dtype=object)
    return bool(len(labels)) and bool(pd.to_numeric(labels, errors="coerce").isna().all())
