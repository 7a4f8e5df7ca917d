"""Tables side by side: the sexes of each place, or each table with its match in another frame."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._grid import Grid
from cr_mortality.frames._layout import equal_rows, numbered
from cr_mortality.frames._notices import NAMED
from cr_mortality.frames._tables import Tables, TableSet
from cr_mortality.i18n import Message, listed
from cr_mortality.methods._rows import some_of
from cr_mortality.methods.ages import Ints


class SideBySide(TableSet):
    """Sets of tables with a row of `labels` each. The tables are in each grid's `members`.

    `members` gives, under each name, a frame's tables and the number of the one that belongs to
    each set, or -1 if none does. `matched` are the keys on which two frames were paired.
    """

    def __init__(
        self,
        labels: pd.DataFrame,
        members: Mapping[str, tuple[Tables, Ints]],
        matched: list[str] | None = None,
    ) -> None:
        first = next(iter(members.values()))[0]
        self.frame, self.keys, self.matched = labels, list(labels), matched or []
        self.source, self.skips = first.source, first.skips
        self.members = members
        self._first_rows = np.arange(len(labels))
        self._left_out = np.zeros(len(labels), dtype=bool)
        self._grids = []
        grids = {name: tables.grids() for name, (tables, _) in members.items()}
        found = {name: _positions(grids[name], *members[name]) for name in members}
        for sets in equal_rows(np.column_stack([grid for grid, _ in found.values()])):
            present = {
                name: grids[name][grid[sets[0]]].select(row[sets])
                for name, (grid, row) in found.items()
                if grid[sets[0]] >= 0
            }
            one = next(iter(present.values()))
            self._grids.append(Grid(self, sets, one.age, one.end, members=present))


def _positions(grids: list[Grid], tables: Tables, index: Ints) -> tuple[Ints, Ints]:
    """Return which of the `grids` holds each table of `index`, and in which row. -1 stays -1."""
    which, row = np.full((2, len(tables) + 1), -1)
    for number, grid in enumerate(grids):
        which[grid.index], row[grid.index] = number, np.arange(len(grid))
    return which[index], row[index]


def sexes_together(tables: Tables, *, to_add: bool = False) -> SideBySide:
    """Return each place or year, without the key sex, and with its sexes as `members`.

    They are called male, female and total, or by the user's label if it is none of those. A table
    with no sex is a total. Where the sexes are `to_add` up, one that has been left out takes the
    others with it.
    """
    keys = [key for key in tables.keys if key not in (tables.sex_key, *tables.incidental_keys)]
    if to_add and len(tables.kept) < len(tables):
        places = numbered(tables.labels[keys], np.arange(len(tables)))
        is_partial = np.isin(places, np.delete(places, tables.kept))
        cause = Message("the other sex's table is left out, so the two cannot be added up")
        tables.map(lambda grid: grid.refuse(is_partial[grid.index], cause))
    kept = tables.kept
    labels = tables.labels.take(kept)
    place = numbered(labels[keys], np.arange(kept.size))
    sexes = np.array(_comparable(tables, tables.sex_key) if tables.sex_key else tables.sex)[kept]
    if (twice := pd.DataFrame({"place": place, "sex": sexes}).duplicated().to_numpy()).any():
        cause = Message("another table has the same sex under another label. Use one label for it")
        raise InputError(tables.fault(kept[twice][0], cause))
    members = {}
    for sex in dict.fromkeys(sexes.tolist()):
        index = np.full(place.max() + 1, -1)
        index[place[sexes == sex]] = kept[sexes == sex]
        members[sex] = tables, index
    firsts = labels.take(np.unique(place, return_index=True)[1]).reset_index(drop=True)
    return SideBySide(firsts[[key for key in tables.keys if key != tables.sex_key]], members)


def paired(first: Tables, second: Tables) -> SideBySide:
    """Return each table of `first` with its match in `second`, as the members first and second.

    A key is matched if the frames share any of its values, or if it has several in both. Any
    other key with one value is what is being compared, and is left out. So a lone table is set
    against every table of the other frame. A table with no match is left out, with a notice.
    """
    matched, labelled_by = [], {}
    for key in dict.fromkeys([*first.keys, *second.keys]):
        here, there = set(_comparable(first, key)), set(_comparable(second, key))
        incidental = key in (*first.incidental_keys, *second.incidental_keys)
        if not incidental and (here & there or min(len(here), len(there)) > 1):
            matched.append(key)
        if key in matched or max(len(here), len(there)) > 1:
            labelled_by[key] = "first" if key in matched or len(here) > 1 else "second"

    partners = defaultdict(list)
    for j, labels in _matching(second, matched):
        partners[labels].append(j)
    pairs = [(i, j) for i, labels in _matching(first, matched) for j in partners[labels]]
    if not pairs:
        raise InputError(
            Message(
                "no table of the first frame has the same {keys} as one of the second. Select one "
                "value in each frame of the key that you want to compare",
                keys=listed(matched),
            )
        )
    ones, others = np.array(pairs).T
    if names := _unpaired(first, ones):
        notify(
            Message(
                "Left out of the first frame, for want of a match in the other: {names}.",
                names=names,
            )
        )
    if names := _unpaired(second, others):
        notify(
            Message(
                "Left out of the second frame, for want of a match in the other: {names}.",
                names=names,
            )
        )
    members = {"first": (first, ones), "second": (second, others)}
    columns = {}
    for key, side in labelled_by.items():
        tables, index = members[side]
        columns[key] = tables.labels[key].take(index).reset_index(drop=True)
    return SideBySide(pd.DataFrame(columns, index=pd.RangeIndex(len(pairs))), members, matched)


def _comparable(tables: Tables, key: str) -> list[str]:
    """Return each table's value of `key` in a form under which 1960 is "1960" and men "male"."""
    if key not in tables.keys:
        return []
    column = tables.labels[key].astype(object)
    texts = [str(value).removesuffix(".0") for value in column.where(column.notna(), "").tolist()]
    if key != tables.sex_key:
        return texts
    return [sex or text for sex, text in zip(tables.known_sex.tolist(), texts, strict=True)]


def _matching(tables: Tables, keys: list[str]) -> list[tuple[int, tuple[str, ...]]]:
    columns = [_comparable(tables, key) for key in keys]
    return [(i, tuple(column[i] for column in columns)) for i in tables.kept.tolist()]


def _unpaired(tables: Tables, used: Ints) -> Message:
    alone = np.setdiff1d(tables.kept, used)
    return some_of([tables.name(table) for table in alone[:NAMED]], alone.size)
