"""Finding the causes in a caller's frame, so that every death is counted once."""

import re
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames import _names
from cr_mortality.frames._grid import Grid
from cr_mortality.frames._tables import By, Tables
from cr_mortality.frames.cause_totals import names_all_causes, settle_total
from cr_mortality.i18n import Message, joined
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.life_table import COLUMNS

HOW_TO_READ = Message(
    'If read_table left the causes out, read the file with read_table(FILE, other="values")'
)

_NOT_DEATHS = ("age", "n", "population")
_OTHER_MEASURES = re.compile(rf"({'|'.join(COLUMNS)}|births|index|Unnamed: \d+)( \(cause\))?")


@dataclass(frozen=True)
class CauseColumns:
    """A user's `tables`, and their `deaths`: a row for each of the frame's and a column a cause.

    Deaths from all causes are never one of the columns. `faults` says why a row cannot be used.
    """

    tables: Tables
    deaths: pd.DataFrame
    faults: dict[int, Message]

    def of(self, grid: Grid) -> Floats:
        """Return a grid's deaths as tables by causes by ages, refusing any table with a fault."""
        assert grid.cells is not None
        rows = grid.cells.take(np.arange(len(self.deaths))).astype(int)
        for name in _count_columns(self.tables):
            grid.counts(name)
        grid.refuse(np.isin(rows, list(self.faults)), lambda *at: self.faults[rows[at]])
        return np.ascontiguousarray(self.deaths.to_numpy()[rows].transpose(0, 2, 1))


def tables_by_cause(
    frame: Any, function: str, by: By, errors: str, needs: tuple[str, ...] = ("population",)
) -> Tables:
    """Return a frame's tables. If it may list a cause in each row, a cause may skip some ages."""
    columns = _names.standard(_names.as_pandas(frame, function), []).columns
    return Tables(frame, function, needs=needs, by=by, errors=errors, gaps=_may_list(columns))


def has_causes(tables: Tables) -> bool:
    """Whether a frame of counts divides its deaths by cause, in columns or in rows."""
    columns = [name for name in _count_columns(tables) if not _OTHER_MEASURES.fullmatch(str(name))]
    return not all(map(names_all_causes, columns)) or any(map(_means_cause, tables.keys))


def find_causes(tables: Tables, function: str) -> CauseColumns:
    """Return the deaths of `tables_by_cause` with a column for each cause."""
    faults: dict[int, Message] = {}
    if _may_list(tables.frame.columns):
        key = next(filter(_means_cause, tables.keys), None)
        frame, faults = _spread(tables, key) if key else (tables.frame.copy(deep=False), {})
        keys = [name for name in tables.keys if name != key]
        frame.attrs = {"keys": keys, "source": tables.source}
        errors = "skip" if tables.skips else "raise"
        tables = Tables(frame, function, needs=["population"], by=keys, errors=errors)
    columns = _count_columns(tables)
    for name in columns:
        if stray := _OTHER_MEASURES.fullmatch(str(name)):
            raise tables.error(
                Message("the column {name} is not a cause of death. Remove it", name=stray[1])
            )
    deaths = pd.DataFrame({name: tables.numbers(name)[0] for name in columns})
    try:
        settled = settle_total(deaths.where(np.isfinite(deaths) & (deaths >= 0)))
    except InputError as error:
        raise tables.error(error.message) from None
    if len(settled.causes.columns) < 2:
        raise tables.error(
            Message(
                "give a column of deaths for each of two or more causes, covering all deaths, or "
                "one cause beside the deaths from all. The columns are: {found}. {advice}",
                found=joined(tables.frame.columns),
                advice=HOW_TO_READ,
            )
        )
    if settled.notice and (tables.skips or not settled.faults):
        tables.notify(settled.notice)
    return CauseColumns(tables, settled.causes, settled.faults | faults)


def _means_cause(heading: Hashable) -> bool:
    return str(heading).lower().startswith(("cause", "causa"))


def _may_list(columns: pd.Index) -> bool:
    """Whether a frame with these columns may have a row for each age and cause."""
    counts = "deaths" in columns and not columns.isin(["mx", "qx", "lx"]).any()
    return counts and any(map(_means_cause, columns))


def _count_columns(tables: Tables) -> list[Any]:
    return [name for name in tables.frame if name not in (*tables.keys, *_NOT_DEATHS)]


def _spread(tables: Tables, key: str) -> tuple[pd.DataFrame, dict[int, Message]]:
    """Turn a row for each age and cause into a column for each cause, and find faulty rows.

    A cause that is listed twice at an age repeats the age, for `Tables` to refuse.
    """
    frame = tables.frame.reset_index(drop=True)
    place = [*(name for name in tables.keys if name != key), "age"]
    repeat = frame.groupby([*place, key], sort=False, dropna=False).cumcount()
    cell = frame.groupby([*place, repeat], sort=False, dropna=False).ngroup().to_numpy()
    kept = [*place, *(name for name in ("n", "population") if name in frame)]
    rows = frame[kept].groupby(cell).first()

    deaths = frame["deaths"]
    values, unreadable = tables.numbers("deaths")
    column, causes = pd.factorize(frame[key])
    named = column >= 0
    wide = np.zeros((len(rows), len(causes)), dtype=float if unreadable is None else object)
    wide[cell[named], column[named]] = (values if unreadable is None else deaths.to_numpy())[named]
    if np.count_nonzero(named) < wide.size:
        tables.notify(Message("a cause that is not listed at some age counts as 0 deaths there"))
    names = [f"{name} (cause)" if name in (*kept, *_NOT_DEATHS) else str(name) for name in causes]

    differs = np.flatnonzero(frame["population"].groupby(cell).nunique() > 1)
    faults = dict.fromkeys(
        differs.tolist(), Message("the population differs from one cause to another")
    )
    faults |= dict.fromkeys(
        cell[~named], Message("a row has no {key}. Name it, if only as unknown", key=key)
    )
    return pd.concat([rows, pd.DataFrame(wide, columns=names)], axis="columns"), faults
