"""The standard life table of a logit fit: a name, or a caller's own survivors."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._census_questions import one_of
from cr_mortality.frames._tidy import Tidy
from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.methods.indirect import standard_through_l2
from cr_mortality.methods.relational import general_standard
from cr_mortality.methods.splice import standard_survivors

NAMES = ("brass-general", *FAMILIES)


class Standard:
    """One of `NAMES`, or a frame with `age` and `lx` on any radix that must last to age `reach`.

    A frame may hold a table for each sex, and for each value of the data's keys.
    """

    def __init__(self, standard: str | pd.DataFrame, reach: int = 0) -> None:
        self._reach, self._tables = reach, None
        if isinstance(standard, pd.DataFrame):
            self.name, self._tables = "", Tidy(standard, "the standard", needs=["lx"])
            self._groups = list(self._tables)
        else:
            one_of("standard, if it is not a frame with age and lx,", standard, NAMES)
            self.name = standard

    def through_l2(self, l2: float, sex: str, keys: Mapping[str, Any] | None = None) -> pd.Series:
        """Return survivors by exact age. A Coale-Demeny family is taken at the level of `l2`."""
        return self.survivors(sex, keys or {}, lambda family: standard_through_l2(family, sex, l2))

    def survivors(
        self, sex: str, keys: Mapping[str, Any], of_family: Callable[[str], pd.Series]
    ) -> pd.Series:
        """Return survivors by exact age for a place's `keys`. `of_family` picks a model's level."""
        if self._tables is not None:
            return self._own(self._tables, sex, keys)
        if self.name in FAMILIES:
            return of_family(self.name)
        return pd.Series(general_standard(np.arange(100)))

    def _own(self, tables: Tidy, sex: str, keys: Mapping[str, Any]) -> pd.Series:
        source, found = tables.source or "the standard", self._groups
        for key in tables.keys:
            if key != "sex" and tables.frame[key].nunique(dropna=False) > 1:
                if key not in keys:
                    raise InputError(f"{source} has several values of {key}. Keep only one")
                found = [table for table in found if str(table.keys[key]) == str(keys[key])]
                if not found:
                    raise InputError(f"{source} has no table for {key} {keys[key]}")
        if len(found) > 1:
            found = [table for table in found if table.sex == sex]
            if not found:
                raise InputError(f"{source} has no {sex} table. Add one, or keep only one table")
        elif "sex" in tables.keys and found[0].sex != sex:
            notify(f"{source} holds a {found[0].sex} table, which serves as the {sex} standard")
        lx = found[0].rows.set_index("age")["lx"]
        try:
            standard_survivors(lx, self._reach)
        except InputError as reason:
            raise InputError(f"{source}: {reason}") from None
        return lx
