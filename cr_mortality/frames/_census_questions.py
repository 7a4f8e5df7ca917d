"""A caller's answers to census questions on children and parents, checked, place by place."""

import numbers
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._tidy import By, Group, Tidy
from cr_mortality.methods.child_mortality import birth_histories
from cr_mortality.methods.indirect import PARENTS
from cr_mortality.methods.orphanhood import parents_alive

CHILDREN = ["women", "born", "surviving|dead"]
ORPHANHOOD = ["total", "father_alive|mother_alive|father_dead|mother_dead"]


class Reports(Tidy):
    """A `Tidy` whose groups are places or years, each with the rows of all its sexes.

    The sex of a child or of a respondent does not make a population of its own. Every row has a
    width `n`, and any `sex` is male, female or total.
    """

    def __init__(self, frame: pd.DataFrame, function: str, needs: Sequence[str], by: By) -> None:
        super().__init__(frame, function, needs=needs, by=by)
        places: dict[str, list[Group]] = {}
        for group in super().__iter__():
            keys = {key: value for key, value in group.keys.items() if key != "sex"}
            place = Group(keys, self._complete(group))
            places.setdefault(place.name, []).append(place)
        self._places = [
            Group(sexes[0].keys, pd.concat([sex.rows for sex in sexes], ignore_index=True))
            for sexes in places.values()
        ]
        self.keys = [key for key in self.keys if key != "sex"]

    def _complete(self, group: Group) -> pd.DataFrame:
        rows = group.rows
        if "n" not in rows:  # bare ages: the last group is as wide as the one before it
            rows = rows.assign(n=(rows["age"].shift(-1) - rows["age"]).ffill().fillna(5))
        if "sex" not in group.keys:
            return rows
        if not self._sexes.get(group.keys["sex"]):
            raise self.error("the sex must be male, female or total", group)
        return rows.assign(sex=group.sex)

    def __len__(self) -> int:
        return len(self._places)

    def __iter__(self) -> Iterator[Group]:
        return iter(self._places)

    def stack(self, parts: Iterable[tuple[Group, pd.DataFrame]]) -> pd.DataFrame:
        result = super().stack(parts)
        result.attrs["keys"] += ["sex"] if "sex" in result else []
        return result


def births(rows: pd.DataFrame) -> pd.DataFrame:
    """Return one place's `birth_histories`, for boys and girls together."""
    return birth_histories(children_counted(rows), "children")


def children_counted(rows: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of one place that tell of children, with a column `surviving`."""
    given = "surviving" if "surviving" in rows else "dead"
    rows = _answered(rows, ["women", "born", given], youngest=15)
    return rows.assign(surviving=rows["born"] - rows["dead"]) if given == "dead" else rows


def living_parents(rows: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Return one place's `parents_alive`, by the sex of each parent that was asked about."""
    found = {}
    for sex, parent in PARENTS.items():
        alive, dead = f"{parent}_alive", f"{parent}_dead"
        given = [name for name in (alive, dead) if name in rows and rows[name].notna().any()]
        if given:
            answers = _answered(rows, ["total", given[0]], youngest=5)
            if given[0] == dead:
                answers = answers.assign(**{alive: answers["total"] - answers[dead]})
            found[sex] = parents_alive(answers, parent, "orphanhood")
    if not found:
        raise InputError("there is no count of living fathers or mothers")
    return found


def _answered(rows: pd.DataFrame, columns: list[str], youngest: int) -> pd.DataFrame:
    """Drop the rows that a table of both questions holds only for the other. Check the rest."""
    counts = rows[columns]
    too_young = (rows["age"] < youngest) & (counts.fillna(0) == 0).all(axis="columns")
    rows = rows[~too_young & counts.notna().any(axis="columns")]
    for name in columns:
        if (bad := ~np.isfinite(rows[name]) | (rows[name] < 0)).any():
            age, value = rows.loc[bad, ["age", name]].iloc[0]
            shown = "missing" if np.isnan(value) else f"{value:g}"
            raise InputError(f"age {age:.0f}: {name} is {shown}, and must be a count of 0 or more")
    return rows


def one_of(name: str, value: Any, allowed: Collection[Any]) -> None:
    """Refuse an option whose `value` is not among those `allowed`."""
    if not isinstance(value, str | numbers.Real) or value not in allowed:
        raise InputError(f"{name} must be one of {', '.join(map(str, allowed))}, not {value!r}")


def between(name: str, value: Any, low: float, high: float) -> None:
    """Refuse an optional number that is not from `low` to `high`."""
    if value is not None and not (isinstance(value, numbers.Real) and low <= float(value) <= high):
        raise InputError(f"{name} must be a number from {low} to {high}, not {value!r}")
