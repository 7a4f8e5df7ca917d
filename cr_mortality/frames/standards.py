"""The standard life table of a logit fit: a name, or a caller's own survivors."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._grid import Grid
from cr_mortality.frames._tables import Tables
from cr_mortality.i18n import Message, describe_keys
from cr_mortality.methods._lookup import SEX_WORDS, one_of
from cr_mortality.methods._rows import located, notify_rows
from cr_mortality.methods.ages import Ints
from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.methods.indirect import standard_through_l2
from cr_mortality.methods.relational import general_standard
from cr_mortality.methods.splice import standard_survivors

NAMES = ("brass-general", *FAMILIES)


class Standard:
    """The standard that a user chose, from which each place and sex takes its survivors.

    Parameters
    ----------
    standard : str or DataFrame
        "brass-general", a Coale-Demeny family, or a frame with `age` and `lx` on any radix. A frame
        may hold a table for each sex, and for each value of the data's keys.
    reach : int
        The age to which a frame's table must last, once it is extended.

    Examples
    --------
    >>> print(Standard("west").through_l2(0.9, "male")[60].round(3))
    0.599
    """

    def __init__(self, standard: str | pd.DataFrame, reach: int = 0) -> None:
        self._reach, self._keys = reach, []
        if not hasattr(standard, "columns"):
            one_of(Message("standard, if it is not a frame with age and lx,"), standard, NAMES)
            self.name = str(standard)
            return
        tables = Tables(standard, Message("the standard"), needs=["lx"], gaps=True)
        labels = tables.labels.drop(columns=tables.sex_key or [])
        self.name, self._has_sex = "", tables.sex_key is not None
        self._source = tables.source or Message("the standard")
        self._keys = [key for key in labels if labels[key].nunique(dropna=False) > 1]
        places = labels[self._keys].to_numpy(dtype=object)
        self._own: dict[tuple[str, ...], list[tuple[str, pd.Series]]] = {}
        for grid in tables.grids():
            for number, lx in zip(grid.index, grid["lx"], strict=True):
                of_place = self._own.setdefault(tuple(map(str, places[number])), [])
                of_place.append((tables.sex[number], pd.Series(lx, grid.age)))

    def through_l2(self, l2: Any, sex: str, keys: Mapping[str, Any] | None = None) -> Any:
        """Return survivors by exact age. A Coale-Demeny family is taken at the level of `l2`."""
        return self.survivors(sex, keys or {}, lambda family: standard_through_l2(family, sex, l2))

    def survivors(self, sex: str, keys: Mapping[str, Any], of_family: Callable[[str], Any]) -> Any:
        """Return survivors by exact age for a place's `keys`. `of_family` picks a model's level."""
        if self.name in FAMILIES:
            return of_family(self.name)
        if self.name:
            return pd.Series(general_standard(np.arange(100)))
        lx = self._own_table(sex, keys)
        try:
            standard_survivors(lx, self._reach)
        except InputError as reason:
            raise InputError(located(self._source, reason.message)) from None
        return lx

    def shared_by(self, places: Grid) -> Iterator[tuple[Ints, dict[str, Any]]]:
        """Yield the rows of the `places` that share a table of the standard, and their keys."""
        keys = [key for key in self._keys if key in places.tables.keys]
        if not keys:
            yield np.arange(len(places)), {}
            return
        labels = places.labels[keys].to_numpy(dtype=object).astype(str)
        for rows, _ in places.split(labels):
            yield rows, dict(zip(keys, labels[rows[0]].tolist(), strict=True))

    def _own_table(self, sex: str, keys: Mapping[str, Any]) -> pd.Series:
        source = self._source
        if lacking := [key for key in self._keys if key not in keys]:
            raise InputError(
                Message(
                    "{source} has several values of {key}. Keep only one",
                    source=source,
                    key=lacking[0],
                )
            )
        place = {key: str(keys[key]) for key in self._keys}
        found = self._own.get(tuple(place.values()))
        if not found:
            raise InputError(
                Message(
                    "{source} has no table for {place}", source=source, place=describe_keys(place)
                )
            )
        if len(found) > 1 and sex not in dict(found):
            raise InputError(
                Message(
                    "{source} has no table for {sex}. Add one, or keep only one table",
                    source=source,
                    sex=SEX_WORDS[sex],
                )
            )
        its_sex, lx = next((table for table in found if table[0] == sex), found[0])
        notify_rows(
            self._has_sex and its_sex != sex,
            Message(
                "{source} holds a table for {other}, which serves as the standard for {sex}",
                source=source,
                other=SEX_WORDS[its_sex],
                sex=SEX_WORDS[sex],
            ),
        )
        return lx
