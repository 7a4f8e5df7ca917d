"""What a census's ages must be, and its counts as places by sexes by five-year groups."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.frames._grid import Grid, Result
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import sum_above
from cr_mortality.methods.ages import Floats, Ints, regroup

DIFFERENT_AGES = Message("the sexes have different age groups")
_SEX_ORDER = {"total": 0, "male": 1, "female": 2}


@dataclass(frozen=True)
class CensusCounts:
    """The places of `grid`, which have the same `sexes` and share the five-year groups `age`.

    `census`, `missed` and `deaths` are in those groups, and `counted` at the ages that were given.
    """

    grid: Grid
    sexes: list[str]
    counted: Floats
    age: Ints
    census: Floats
    missed: Floats
    deaths: Floats

    @property
    def _adds_total(self) -> bool:
        return self.sexes == ["male", "female"]

    @property
    def sexes_with_total(self) -> list[str]:
        """The sexes that results are given for."""
        return ["total", *self.sexes] if self._adds_total else self.sexes

    def with_total(self, values: Floats) -> Floats:
        """Turn `values` by `sexes` into values by `sexes_with_total`."""
        if not self._adds_total:
            return values
        return np.concatenate([values.sum(axis=-2, keepdims=True), values], axis=-2)

    def result(self, sex_key: str, columns: dict[str, ArrayLike]) -> Result:
        """Return `columns` by place, `sexes_with_total` and one more axis, labelled as given."""
        labels = np.full((len(self.grid), len(self.sexes_with_total), 1), "total", dtype=object)
        for i, sex in enumerate(self.sexes_with_total):
            member = self.grid.members.get(sex)
            if member is not None and sex_key in member.tables.keys:
                labels[:, i, 0] = member.labels[sex_key]
        return self.grid.result({sex_key: labels, **columns})


def has_single_ages(age: Ints) -> bool:
    """Whether any group from age 5 up is one year wide."""
    return bool((np.diff(age)[age[:-1] >= 5] == 1).any())


def require_old_ages(grid: Grid) -> None:
    """Refuse tables that stop short of old age, and take any other last group as open."""
    if grid.stops_early:
        grid.refuse(
            True,
            Message(
                "the last group, from age {age}, is closed, so the data stop short of old age. Add "
                "the older ages, or use tablas lifetable for the years lived so far",
                age=grid.age[-1],
            ),
        )
    message = Message(
        "the last group, from age {age}, is taken as open. If older people were left out, "
        "that biases the results",
        age=grid.age[-1],
    )
    grid.notify(grid.end is not None, message)


def by_open_age(places: Grid) -> list[CensusCounts]:
    """Check the counts of `places`, and part them by the oldest open age that each one fills."""
    sexes = sorted(places.members, key=lambda sex: _SEX_ORDER.get(sex, len(_SEX_ORDER)))
    members = [places.members[sex] for sex in sexes]
    places.refuse(not all(np.array_equal(m.age, places.age) for m in members), DIFFERENT_AGES)
    counted, deaths = (
        np.stack([member.counts(name) for member in members], axis=1)
        for name in ("population", "deaths")
    )
    missed = np.zeros(counted.shape)  # optional, and negative where a survey found too many
    for i, member in enumerate(members):
        require_old_ages(member)
        if "missed" in member:
            missed[:, i] = np.nan_to_num(member["missed"])
    age = places.age
    if has_single_ages(age):
        age = age[(age % 5 == 0) | (age <= max(1, age[0]))]
        places.notify(
            True,
            Message(
                "single ages are added into five-year groups; tablas lifetable keeps them apart"
            ),
        )
    last = _last_group(members, *(regroup(places.age, c, age) for c in (counted, deaths)))
    places.notify(
        last < age.size - 1,
        Message("the oldest age groups are joined, for lack of people or deaths"),
        lambda row: f"{age[last[row]]}+",
        size=age[-1] - age[last],
    )
    parts = []
    for rows, part in places.split(last):
        groups = age[: last[rows[0]] + 1]
        counts = (regroup(places.age, c[rows], groups) for c in (counted, missed, deaths))
        parts.append(_checked(CensusCounts(part, sexes, counted[rows], groups, *counts)))
    return parts


def _last_group(members: list[Grid], census: Floats, deaths: Floats) -> Ints:
    """Return the oldest group that can be open for all the sexes of each place.

    It needs people and deaths from its first age on, and people in the group before.
    """
    people, died = sum_above(census) > 0, sum_above(deaths) > 0
    usable = people[..., 1:] & died[..., 1:] & (census[..., :-1] > 0)
    last = (usable.all(axis=1) * np.arange(1, census.shape[-1])).max(axis=-1, initial=0)
    for i, member in enumerate(members):
        member.refuse(
            (last == 0) & ~usable[:, i, :1].any(axis=-1),
            Message(
                "a life table needs people in two or more age groups, and deaths after the first"
            ),
        )
    return last


def _checked(counts: CensusCounts) -> CensusCounts:
    for i, sex in enumerate(counts.sexes):
        member, census = counts.grid.members[sex], counts.census[:, i]
        member.refuse(census == 0, Message("no population. Use wider age groups"), age=counts.age)
        member.refuse(
            counts.deaths[:, i].sum(axis=1) > census.sum(axis=1),
            Message("more deaths than people. Are the two columns swapped?"),
        )
    return counts
