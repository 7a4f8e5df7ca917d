"""A census and its deaths as arrays of populations by ages, with the sexes added up on demand."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import notify
from cr_mortality.frames._tidy import By, Group, Tidy
from cr_mortality.frames.census import has_single_ages
from cr_mortality.methods._arrays import counts_by_age
from cr_mortality.methods.ages import Floats, regroup

_SEX_ORDER = {"total": 0, "male": 1, "female": 2}
_OLD_AGE = 60  # a closed last group that starts earlier cannot be a mislabelled open one
_UNUSED = ("mx", "qx", "lx", "Lx", "ax", "ex", "births")


class CensusCounts:
    """`census`, `missed` and `deaths` have a row for each of the `given` populations.

    All share the five-year groups `age`. `groups` are the populations that results are given for:
    the given ones, and the total of each pair of males and females that has none.
    """

    def __init__(self, frame: pd.DataFrame, by: By) -> None:
        data = Tidy(frame, "adjusting a census", needs=["population", "deaths"], by=by)
        if "sex" not in data.keys:
            data = Tidy(data.frame.assign(sex="total"), "adjusting a census", by=by)
        self.data = data
        if unused := [name for name in data.frame if name in _UNUSED]:
            self.data.notice(f"only population and deaths are used, not {', '.join(unused)}")
        self.given: list[Group] = []
        self.groups: list[Group] = []
        self._members: list[list[int]] = []  # for each of `groups`, its rows among `given`
        for both, sexes in data.sexes_together():
            rows = list(range(len(self.given), len(self.given) + len(sexes)))
            ordered = [sexes[sex] for sex in sorted(sexes, key=lambda sex: _SEX_ORDER.get(sex, 3))]
            if sexes.keys() == {"male", "female"}:
                self.groups.append(both)
                self._members.append(rows)
            self.given += ordered
            self.groups += ordered
            self._members += [[row] for row in rows]
        self.age_read = self._common_ages()
        self.read = {name: self._column(name) for name in ("population", "missed", "deaths")}
        self._regroup()
        self._check()

    def _common_ages(self) -> np.ndarray:
        first = self.given[0].rows
        if not all(group.rows["age"].equals(first["age"]) for group in self.given):
            raise self.data.error(
                "its groups have different ages. Give them the same ones, or choose one group "
                'with the parameter reading, as {"year": "2020"} or {"sex": "female"}'
            )
        if "n" in first and any(pd.notna(group.rows["n"].iloc[-1]) for group in self.given):
            if (last := first["age"].iloc[-1]) < _OLD_AGE:
                raise self.data.error(
                    f"the last group, from age {last}, is closed, so the data stop short of old "
                    "age. Add the older ages, or use tablas lifetable for the years lived so far"
                )
            self.data.notice(f"the last group, from age {last}, is taken as open")
        return first["age"].to_numpy()

    def _column(self, name: str) -> Floats:
        if name == "missed":  # optional, and negative where a survey found too many
            rows = [group.rows.get(name, 0 * self.age_read) for group in self.given]
            return np.nan_to_num(np.array(rows, dtype=float))
        columns = []
        for group in self.given:
            with self.data.within(group):
                columns.append(counts_by_age(self.age_read, group.rows[name], name))
        return np.array(columns)

    def _regroup(self) -> None:
        """Add single ages into groups, and lower the open age until every population fills it."""
        age = self.age_read
        if has_single_ages(age):
            age = age[(age % 5 == 0) | (age <= max(1, age[0]))]
            self.data.notice(
                "single ages are added into five-year groups; tablas lifetable keeps them apart"
            )
        sparse = self.given[0]
        for size in range(len(age), 1, -1):
            self.age = age[:size]
            self.census, self.missed, self.deaths = (
                regroup(self.age_read, counts, self.age) for counts in self.read.values()
            )
            usable = self.census[:, -2:].all(axis=1) & (self.deaths[:, -1] > 0)
            if usable.all():
                break
            sparse = self.given[int(usable.argmin())]
        else:
            cause = (
                "a life table needs people in two or more age groups, and deaths after the first"
            )
            raise self.data.error(cause, sparse)
        if len(self.age) < len(age):
            others = ". The other groups get the same open age" if len(self.given) > 1 else ""
            cause = (
                f"ages {self.age[-1]} and over are joined, for lack of people or deaths{others}."
            )
            notify(str(self.data.error(cause, sparse)))

    def _check(self) -> None:
        for group, census, deaths in zip(self.given, self.census, self.deaths, strict=True):
            if not census.all():
                cause = f"age {self.age[census == 0][0]}: no population. Use wider age groups"
                raise self.data.error(cause, group)
            if deaths.sum() > census.sum():
                cause = "more deaths than people. Are the two columns swapped?"
                raise self.data.error(cause, group)

    def with_totals(self, values: Floats) -> Floats:
        """Turn a row for each of `given` into a row for each of `groups`."""
        return np.stack([values[..., rows, :].sum(axis=-2) for rows in self._members], axis=-2)

    def frame(self, **columns: ArrayLike) -> pd.DataFrame:
        """Return a tidy frame of `columns`, each with a row for each of `groups` or one for all."""
        arrays = np.broadcast_arrays(np.empty((len(self.groups), 1)), *columns.values())[1:]
        return self.data.stack(
            (group, pd.DataFrame({name: a[row] for name, a in zip(columns, arrays, strict=True)}))
            for row, group in enumerate(self.groups)
        )
