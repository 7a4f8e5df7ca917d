"""What lowess and TOPALS share: their options, and the few numbers that sum up a table."""

from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.frames._grid import Grid
from cr_mortality.frames._tables import Tables
from cr_mortality.i18n import Message
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.annuities import _check_terms, _to_last_age
from cr_mortality.methods.graduation import single_age_table
from cr_mortality.methods.life_table import COLUMNS, LifeTable

FEWEST_AGES = 10  # with deaths, to fit a law to
BLOCK = 1000  # tables worked on at a time, which bounds the memory


@dataclass(frozen=True, kw_only=True)
class Choices:
    """The options of `graduate` that shape a table, checked. `graduate` describes each.

    Examples
    --------
    >>> Choices(gompertz_from=90).gompertz_from
    90
    """

    fit_from: int = 60
    fit_to: int | None = None
    gompertz_from: int = 85
    blend_years: int = 5
    bandwidth: float = 0.1
    smooth_from: int = 5
    smooth_logs: bool = True
    a0: float | Mapping[str, float] | None = None
    last_age: int = 115
    closing_years: float = 0.0

    def __post_init__(self) -> None:
        _check("last_age", self.last_age, Integral, 100, 130)
        _check("gompertz_from", self.gompertz_from, Integral, 40, self.last_age)
        _check("fit_from", self.fit_from, Integral, 20, 100)
        if self.fit_to is not None:
            _check("fit_to", self.fit_to, Integral, self.fit_from + FEWEST_AGES - 1, np.inf)
        _check("blend_years", self.blend_years, Integral, 0, 20)
        _check("bandwidth", self.bandwidth, Real, 0, 1)
        _check("smooth_from", self.smooth_from, Integral, 0, 30)
        _check("closing_years", self.closing_years, Real, 0, 5)
        if self.a0 is not None:
            for years in self.a0.values() if isinstance(self.a0, Mapping) else [self.a0]:
                _check("a0", years, Real, 0, 1)
        check_switch("smooth_logs", self.smooth_logs)

    def table(self, age: Ints, mx: Floats, sex: ArrayLike) -> LifeTable:
        """Return the life tables of the single-age rates `mx`, with this `a0` and closure.

        `sex` is male, female or total, for all the tables or for each.
        """
        a0: Any = self.a0
        if isinstance(a0, Mapping):
            if lacking := [one for one in np.unique(sex).tolist() if one not in a0]:
                raise InputError(Message("a0 has no value for {sex!r}", sex=lacking[0]))
            a0 = np.vectorize(a0.get, otypes=[float])(sex)
        return single_age_table(age, mx, a0=a0, closure=self.closing_years or None, sex=sex)


def _check(name: str, value: Any, kind: type, least: float, most: float) -> None:
    number: Any = value if isinstance(value, kind) and not isinstance(value, bool) else np.nan
    if least <= number <= most:
        return
    if most == np.inf:
        allowed = Message("a whole number of {least} or more", least=least)
    elif kind is Integral:
        allowed = Message("a whole number from {least} to {most}", least=least, most=most)
    else:
        allowed = Message("a number from {least} to {most}", least=least, most=most)
    raise InputError(
        Message("{name} must be {allowed}; got {value!r}", name=name, allowed=allowed, value=value)
    )


def check_switch(name: str, value: object) -> None:
    """Refuse an option that is neither True nor False."""
    if value not in (True, False):
        raise InputError(
            Message("{name} must be True or False; got {value!r}", name=name, value=value)
        )


def refuse_swapped(grid: Grid, deaths: Floats, exposure: Floats) -> None:
    """Refuse the tables that have more deaths than person-years."""
    grid.refuse(
        deaths.sum(axis=1) > exposure.sum(axis=1),
        Message(
            "there are more deaths than person-years. Is the exposure in thousands, or are the two "
            "columns swapped?"
        ),
    )


def check_annuity(tables: Tables, last_age: int, age: int, interest: float, payments: int) -> None:
    """Refuse impossible terms, and the tables that do not have the annuity's `age`."""
    _check_terms(interest, payments)

    def check(grid: Grid) -> None:
        grid.refuse(
            not grid.age[0] <= age < last_age,
            Message(
                "annuity_age must be from {first} to {last}; got {value}",
                first=grid.age[0],
                last=last_age - 1,
                value=age,
            ),
        )

    tables.map(check)


def columns_of(table: LifeTable) -> dict[str, np.ndarray]:
    """Return a life table's columns by name, for `Grid.result`."""
    return {name: getattr(table, name) for name in COLUMNS}


def quoted_ages(first: int) -> list[int]:
    """Return the ages whose life expectancy a report quotes, for a table that starts at `first`."""
    return [first, 60] if first < 60 else [first]


def measures(table: LifeTable, age: int, interest: float, payments: int) -> dict[str, Floats]:
    """Return life expectancy at the quoted ages (`e0`, `e60`), and the `annuity` from `age`.

    The annuity makes no payment after the table's last age.
    """
    first = table.age[0]
    found = {f"e{x}": table.ex[..., x - first] for x in quoted_ages(first)}
    return found | {"annuity": _to_last_age(table.age, table.lx, age, interest, payments)}
