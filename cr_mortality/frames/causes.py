"""Life tables by cause of death, and without each cause, for every group of a frame."""

import re
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from numbers import Real

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames import _cause_columns
from cr_mortality.frames._ending import Ending, Review
from cr_mortality.frames._tidy import By, Group
from cr_mortality.frames.cause_table import METHODS, CauseTable, Draws, for_each, spread_ill_defined
from cr_mortality.frames.lifetable import build_tables
from cr_mortality.methods._ax import AX_RULES
from cr_mortality.methods.ages import regroup
from cr_mortality.methods.rules import CLOSURES
from cr_mortality.methods.uncertainty import percentile_interval

_VAGUE = re.compile(r"ill.?def|mal.?def|unknown(?! behavio)|desconocid|ignorad", re.IGNORECASE)
_RESIDUAL = re.compile(  # "other causes" and "las demás", but not "flu and other viruses"
    r"(^|: )((all|the|tod[ao]s|las|los|el|as|os) )*"
    r"(others?|ou?tr[ao]s?|rest|resto|restantes|remainder|remaining|dem[aá]i?s)\b"
    r"|\bresidual\b| less the causes$",
    re.IGNORECASE,
)


def cause_deleted(
    frame: pd.DataFrame,
    method: str = "chiang",
    *,
    by: By = None,
    removed: float = 1.0,
    ill_defined: str | Sequence[Hashable] = (),
    ax: str = "un",
    closure: str | None = None,
    extend: str | None = None,
    open_growth: float | None = None,
) -> pd.DataFrame:
    """Return the life table that is left when each cause of death is taken away in turn.

    `frame` has `age`, `population` and a column of deaths for each cause, as from
    `read_table(FILE, other="values")`; or else the columns `cause` and `deaths`. The causes must
    cover every death once. Deaths from all causes (a column such as `deaths` or `total`, or one
    that is the sum of the rest) are not a cause: what the others leave of them is "other causes".

    method       "chiang", or "actuarial" for Pérez Astorga's (1974). docs/methods.md has both.
    by           Further columns to group by. A column of numbers is otherwise taken for a cause.
    removed      The fraction of each cause that is taken away.
    ill_defined  Causes to spread over the others, age by age.
    ax           The rule for ax, as in `life_tables`.
    closure      "corona", "ortega" or "log" for the open group, in place of 1 / mx. Under
                 "actuarial" it closes the new tables too, so the cause still acts in that group.
    extend, open_growth  For a low open age, as in `life_tables`.

    The result has the keys, `cause`, the columns of `life_tables`, and `gain`: the years added
    to ex. Causes are taken to be independent, and their gains cannot be added up.
    """
    _check_choice("method", method, ("chiang", "actuarial", "published"))
    if not (isinstance(removed, Real) and 0 <= float(removed) <= 1):
        raise InputError(f"removed must be a fraction of the cause from 0 to 1, not {removed!r}")
    mortality = DeathsByCause(
        frame,
        by,
        ill_defined=ill_defined,
        ax=ax,
        closure=closure,
        extend=extend,
        open_growth=open_growth,
    )
    return mortality.stack(lambda one: one.table.deleted(method, removed), keys=["cause"])


def _is_residual(cause: Hashable) -> bool:
    """Whether a cause's name says that it holds what is left over, or what is ill defined."""
    name = str(cause).replace("_", " ")
    return bool(_RESIDUAL.search(name) or _VAGUE.search(name))


def _check_choice(name: str, value: object, choices: Sequence[str]) -> None:
    if not (isinstance(value, str) and value in choices):
        raise InputError(f"{name} must be one of {', '.join(choices)}, not {value!r}")


@dataclass(frozen=True, eq=False)
class Population:
    """One `group` of a frame: its person-years `exposure` by age, and its `table` by cause."""

    group: Group
    exposure: pd.Series
    table: CauseTable

    @property
    def label(self) -> str:
        """The values of the keys: "1960, female"."""
        return _label(self.group)

    def submit_to(self, review: Review, source: str) -> None:
        """Have the open group of the table of all causes reviewed."""
        table = self.table
        if table.end is not None:
            return
        mx = table.mx.to_numpy()
        review.add(table.ending, table.table, mx, table.exposure, source, lambda _: self.group.name)


def _label(group: Group) -> str:
    return ", ".join(map(str, group.keys.values())) or "whole population"


class DeathsByCause:
    """The `populations` of a frame such as `cause_deleted` takes, and tidy results for them all.

    `infant_omission` and `later_omission` are shares added to the deaths at age 0 and from age 1,
    and `f0` the years lived by infants who die. Each has one value, or one for each group.
    A caller that passes a `review` of the open groups gives its notices. `residual` lists the
    causes that only hold what is left over, such as "other".
    """

    def __init__(
        self,
        frame: pd.DataFrame,
        by: By = None,
        *,
        ill_defined: str | Sequence[Hashable] = (),
        infant_omission: Sequence[float] = (0.0,),
        later_omission: Sequence[float] = (0.0,),
        f0: Sequence[float] = (),
        ax: str = "un",
        closure: str | None = None,
        extend: str | None = None,
        open_growth: float | None = None,
        function: str = "cause_deleted",
        review: Review | None = None,
    ) -> None:
        closure = "rate" if closure is None else closure
        _check_choice("ax", ax, list(AX_RULES))
        _check_choice("closure", closure, ("rate", *CLOSURES))
        ending = Ending.chosen(extend, open_growth, None if closure == "rate" else closure)
        self.data, found = _cause_columns.by_cause(frame, function, by)
        vague = [ill_defined] if isinstance(ill_defined, str) else list(ill_defined)
        for name in found:
            if name not in vague and _VAGUE.search(str(name)):
                self.data.notice(
                    f"{name} is analysed as a cause. To prorate it, name it in ill_defined"
                )
        groups = list(self.data)
        labels = [_label(group) for group in groups]
        infant = for_each(labels, infant_omission, "infant_omission")
        later = for_each(labels, later_omission, "later_omission")
        infants_years = for_each(labels, f0 or [None], "f0")

        self.residual = [name for name in found if name not in vague and _is_residual(name)]
        self.populations = []
        for i, group in enumerate(groups):
            with self.data.within(group):
                exposure, deaths, end = _counts(group.rows, found)
                if end is not None and (closure != "rate" or ending.extend):
                    raise InputError(f"the data stop at age {end}, with no open group to close")
                deaths = spread_ill_defined(deaths, vague)
                corrected = _corrected(deaths.sum(axis="columns"), infant.iloc[i], later.iloc[i])
                mx = corrected / exposure
                table = CauseTable(
                    deaths,
                    mx,
                    ax,
                    infants_years.iloc[i],
                    closure,
                    group.sex,
                    ending,
                    exposure.to_numpy(),
                    end,
                )
                _ = table.table  # built here, so that an error or a notice names the group
            self.populations.append(Population(group, exposure, table))
        self.data.notify()
        if closure == "rate":
            own = Review()
            for one in self.populations:
                one.submit_to(review or own, self.data.source)
            own.notify()

    def stack(
        self, result: Callable[[Population], pd.DataFrame], keys: Sequence[str] = ()
    ) -> pd.DataFrame:
        """Return every population's `result` behind its keys. `keys` are the result's own."""
        parts = []
        for one in self.populations:
            with self.data.within(one.group):
                parts.append((one.group, result(one)))
        self.data.notify()
        stacked = self.data.stack(parts)
        stacked.attrs["keys"] += list(keys)
        return stacked

    @property
    def ends(self) -> list[int]:
        """The ages at which any populations' data stop short of old age."""
        return sorted({one.table.end for one in self.populations if one.table.end is not None})

    @property
    def has_several_series(self) -> bool:
        """Whether the populations differ by more than their year."""
        others = [key for key in self.data.keys if key != "year"]
        return bool(others) and len(self.data.frame[others].drop_duplicates()) > 1

    def life_tables(self) -> pd.DataFrame:
        """Return the life tables of all causes together."""
        return self.stack(lambda one: one.table.table.frame())

    def by_cause(self) -> pd.DataFrame:
        """Return each cause's deaths, share, dx, qx and lifetime_risk at each age."""
        return self.stack(lambda one: one.table.by_cause(), keys=["cause"])

    def deleted(self, removed: float = 1.0) -> pd.DataFrame:
        """Return the life table without each `cause`, by each `method`."""

        def by_both_methods(one: Population) -> pd.DataFrame:
            tables = [one.table.deleted(method, removed) for method in METHODS]
            for method, table in zip(METHODS, tables, strict=True):
                table.insert(1, "method", method)
            return pd.concat(tables).drop(columns="gain")

        return self.stack(by_both_methods, keys=["cause", "method"])

    def bootstrap(self, draws: int, seed: int, years: int = 1, removed: float = 1.0) -> "Bootstrap":
        """Redraw every population's deaths, which are a mean of `years` years."""
        rng = np.random.RandomState(np.random.PCG64(seed))  # the same in every version of NumPy
        drawn, gains = {}, {}
        for one in self.populations:
            with self.data.within(one.group):
                drawn[one] = one.table.bootstrap(rng, draws, years, removed)
                gains[one] = _gains(one.table, drawn[one], removed)
        self.data.notify()
        return Bootstrap(self, drawn, gains)


def _gains(table: CauseTable, draws: Draws, removed: float) -> pd.DataFrame:
    at_start = {
        method: table.deleted(method, removed).groupby("cause", sort=False)[["gain"]].first()
        for method in METHODS
    }
    gains = pd.concat(at_start, names=["method"]).join(draws.gain_limits())
    return gains.swaplevel().reset_index()


@dataclass(frozen=True)
class Bootstrap:
    """Results at the first age with their 95% intervals, from each population's `draws`.

    If any data stop short of old age, the tidy frames also have that age, as `end`.
    """

    mortality: DeathsByCause
    draws: dict[Population, Draws]
    _gains: dict[Population, pd.DataFrame]

    def life_expectancy(self) -> pd.DataFrame:
        """Return the keys, age, ex, ex_lower and ex_upper."""

        def with_limits(one: Population) -> pd.DataFrame:
            lower, upper = percentile_interval(self.draws[one].ex.to_numpy())
            first_age = one.table.table.frame().loc[[0], ["age", "ex"]]
            return self._with_end(first_age.assign(ex_lower=lower, ex_upper=upper), one)

        return self.mortality.stack(with_limits)

    def _with_end(self, rows: pd.DataFrame, one: Population) -> pd.DataFrame:
        if not self._some_stop:
            return rows
        return rows.assign(end=np.nan if one.table.end is None else one.table.end)

    @cached_property
    def _some_stop(self) -> bool:
        return bool(self.mortality.ends)

    def gains_of(self, one: Population) -> pd.DataFrame:
        """Return one population's gain, gain_lower and gain_upper, by cause and method."""
        return self._gains[one].copy()

    def ranked(self, one: Population) -> pd.DataFrame:
        """Return `gains_of` by Chiang's method, the largest first.

        Residual causes are left out, unless there are no others.
        """
        gains = self.gains_of(one).query("method == 'chiang'")
        named = gains[~gains["cause"].isin(self.mortality.residual)]
        return (named if len(named) else gains).sort_values("gain", ascending=False, kind="stable")

    def passed_over(self, one: Population) -> list[Hashable]:
        """Return the residual causes that gain more than the one `ranked` first."""
        gains = self.gains_of(one).query("method == 'chiang'")
        return list(gains.loc[gains["gain"] > self.ranked(one)["gain"].iloc[0], "cause"])

    def leaders(self) -> pd.Series:
        """Count the populations in which each cause is `ranked` first, the commonest first."""
        return pd.Series([self.ranked(one)["cause"].iloc[0] for one in self.draws]).value_counts()

    def gains(self) -> pd.DataFrame:
        """Return the keys, cause, method, gain, gain_lower and gain_upper."""
        return self.mortality.stack(
            lambda one: self._with_end(self._gains[one], one), keys=["cause", "method"]
        )


def _counts(
    rows: pd.DataFrame, causes: list[Hashable]
) -> tuple[pd.Series, pd.DataFrame, int | None]:
    """Return the population and the deaths by cause, on age groups that can make a life table.

    The third value is the age at which the data stop, if that is short of old age.
    """
    totals = rows.filter(["age", "n", "population"]).assign(deaths=rows[causes].sum(axis="columns"))
    totals.attrs = {}
    # This refuses impossible counts, and widens an open age group in which nobody died.
    table = build_tables(totals, ax={})
    age, width = pd.Index(table["age"]), table["n"].iloc[-1]
    end = int(age[-1] + width) if np.isfinite(width) else None
    if len(age) < 2:
        raise InputError("a life table needs two or more age groups, with deaths in the last")
    if age[0] == 0 and 1 not in age:
        notify("infants are not a group of their own, so the first group's ax is only a rough one")
    exposure = regroup(rows["age"].to_numpy(), rows["population"].to_numpy(), age)
    deaths = regroup(rows["age"].to_numpy(), rows[causes].to_numpy().T, age)
    return pd.Series(exposure, index=age), pd.DataFrame(deaths.T, index=age, columns=causes), end


def _corrected(deaths: pd.Series, infant: float, later: float) -> pd.Series:
    age = deaths.index
    if age[0] == 0 and 1 not in age and infant != later:
        raise InputError(
            "infant_omission must equal later_omission unless age 0 is a group of its own"
        )
    if age[0] > 0 and infant not in (0, later):
        notify(f"the table starts at age {age[0]}, so infant_omission has no effect")
    return (1 + np.where(age == 0, infant, later)) * deaths
