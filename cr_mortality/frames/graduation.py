"""Smooth life tables by single age, from deaths and exposure."""

from collections.abc import Callable, Mapping
from inspect import signature

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify, suggestion
from cr_mortality.frames._curve import FEWEST_AGES, Choices, Curve
from cr_mortality.frames._measures import measures, quoted_ages
from cr_mortality.frames._tidy import By, Tidy
from cr_mortality.frames.lifetable import build_tables
from cr_mortality.frames.topals import TopalsGraduation
from cr_mortality.methods.graduation import Law, fit_gompertz, fit_kannisto
from cr_mortality.methods.life_table import RADIX
from cr_mortality.methods.uncertainty import percentile_interval

__all__ = ["Choices", "Graduation", "TopalsGraduation", "graduate", "point_out_idle"]

METHODS = ["lowess", "topals"]
_OF_LOWESS = [
    *("fit_from", "fit_to", "gompertz_from", "blend_years"),
    *("bandwidth", "smooth_from", "smooth_logs"),
]


def graduate(
    frame: pd.DataFrame,
    method: str = "lowess",
    *,
    by: By = None,
    standard: pd.DataFrame | None = None,
    interval: float | None = None,
    correct_bias: bool = True,
    fit_from: int = 60,
    fit_to: int | None = None,
    gompertz_from: int = 85,
    blend_years: int = 5,
    bandwidth: float = 0.1,
    smooth_from: int = 5,
    smooth_logs: bool = True,
    a0: float | Mapping[str, float] | None = None,
    last_age: int = 115,
    closing_years: float = 0.0,
) -> pd.DataFrame:
    """Return a smooth life table by single age for each group of `frame`.

    `frame` has `age`, `deaths` and `population` (person-years). The oldest row is an open group,
    unless a column `n` gives it a width.

    The method "topals" is for small populations and for age groups. It bends a standard's rates to
    fit each group's deaths, and adds the limits `ex_lower` and `ex_upper`. Given life tables or
    rates without counts, it splits their age groups into single ages, with no limits. A group
    with no deaths is left out, with a notice.

    standard          Rates (`age`, `mx`) or life tables: one, or one for each sex or other key of
                      `frame`. By default all the groups of `frame` together, by sex.
    interval          The level of the limits; 0.95 by default.
    correct_bias      Remove the bias that few deaths and wide groups give to life expectancy. False
                      gives Schmertmann's fit as he published it.

    The method "lowess" is Rosero Bixby's (2012): Gompertz's law, fitted by Poisson regression,
    replaces the oldest rates, and Stata's lowess smooths the curve. It needs single ages and 5,000
    deaths, and leaves the open group out of the fit.

    fit_from, fit_to  First and last age of the fit; by default it runs to the oldest.
    gompertz_from     Age from which the law replaces the observed rates, or sooner if they end.
    blend_years       Years before that age which take the mean of the observed rate and the law.
    bandwidth         Share of the smoothed ages in each lowess window.
    smooth_from       First age that is smoothed.
    smooth_logs       Smooth the logarithms of the rates, not the rates themselves.

    Both methods take:

    a0                Years lived by infants who die, or {sex: years}; by default from their rate.
    last_age          Age at which the table closes.
    closing_years     Life expectancy at that age; 0 means 1 / mx.

    The result has the keys and the columns of `life_tables`.
    """
    if method not in METHODS:
        raise InputError(f"graduate has no method {method!r}. {suggestion(str(method), METHODS)}")
    choices = Choices(
        fit_from=fit_from,
        fit_to=fit_to,
        gompertz_from=gompertz_from,
        blend_years=blend_years,
        bandwidth=bandwidth,
        smooth_from=smooth_from,
        smooth_logs=smooth_logs,
        a0=a0,
        last_age=last_age,
        closing_years=closing_years,
    )
    if method == "topals":
        point_out_idle(method, choices)
        level = 0.95 if interval is None else interval
        return TopalsGraduation(
            frame, choices, by, standard=standard, level=level, correct_bias=correct_bias
        ).life_tables()
    if standard is not None or interval is not None or not correct_bias:
        raise InputError("standard, interval and correct_bias go with TOPALS. Set method to topals")
    return Graduation(frame, choices, by).life_tables()


def point_out_idle(method: str, choices: Choices) -> None:
    """Give notice of the `choices` that were changed although `method` has no use for them."""
    unused = {"lowess": [], "topals": _OF_LOWESS}.get(method, list(vars(choices)))
    defaults = signature(graduate).parameters
    if idle := [name for name in unused if getattr(choices, name) != defaults[name].default]:
        notify(f"The method {method} makes no use of {', '.join(idle)}.")


class Graduation:
    """The groups of `frame`, graduated with `choices`, and what a report shows of them.

    Each group is treated by itself. With `alike` they must start at the same age, and the law takes
    over at the same age in all, so that their tables can be compared. Every method returns a tidy
    frame with the keys.
    """

    def __init__(
        self, frame: pd.DataFrame, choices: Choices, by: By = None, *, alike: bool = False
    ) -> None:
        self._data = data = Tidy(frame, "graduate", needs=["deaths", "population"], by=by)
        curves = []
        for group in data:
            with data.within(group):
                curves.append(Curve.of(group, choices))
        self.first_age = int(min(curve.age[0] for curve in curves))
        self.gompertz_from = min(choices.gompertz_from, *(curve.end for curve in curves))
        self._curves = []
        for curve in curves:
            with data.within(curve.group):
                self._curves.append(self._settled(curve, alike))
        for curve in self._curves:
            with data.within(curve.group):
                curve.check()
        data.notify()

    def _settled(self, curve: Curve, alike: bool) -> Curve:
        """Start the law sooner if the single ages end before `gompertz_from`."""
        asked = curve.choices.gompertz_from
        joint = self.gompertz_from if alike else min(asked, curve.end)
        if alike and curve.age[0] > self.first_age:
            raise InputError(
                f"age {curve.age[0]}: the other groups start at age {self.first_age}; run this one "
                "by itself"
            )
        if curve.end == joint < asked:
            scope = " for every table" if alike else ""
            notify(f"the single ages end at {joint - 1}, so gompertz_from is {joint}{scope}")
        return curve.with_law_from(joint)

    def _each(self, result: Callable[[Curve], pd.DataFrame]) -> pd.DataFrame:
        parts = []
        for curve in self._curves:
            with self._data.within(curve.group):
                parts.append((curve.group, result(curve)))
        self._data.notify()
        return self._data.stack(parts)

    def life_tables(self) -> pd.DataFrame:
        """Return the graduated life tables."""
        return self._each(lambda curve: curve.table.frame())

    def rates(self) -> pd.DataFrame:
        """Return the rates by age at each step: observed, gompertz, unsmoothed and adjusted."""
        return self._each(
            lambda curve: pd.DataFrame(
                {
                    "age": curve.age,
                    "observed": curve.observed,
                    "gompertz": curve.law.rates(curve.age),
                    "unsmoothed": curve.unsmoothed(curve.law),
                    "adjusted": curve.table.mx,
                }
            )
        )

    def coefficients(self) -> pd.DataFrame:
        """Return Gompertz's line, its standard errors, and the years in which mortality doubles."""

        def line(curve: Curve) -> pd.DataFrame:
            row = {"intercept_age": curve.law.origin}
            for name in ("intercept", "slope", "intercept_se", "slope_se"):
                row[name] = float(getattr(curve.law, name))
            return pd.DataFrame([row | {"doubling_years": np.log(2) / row["slope"]}])

        return self._each(line)

    def deaths_kept(self) -> pd.DataFrame:
        """Return the observed deaths over those that the rates imply, which should be near 1."""

        def ratios(curve: Curve) -> pd.DataFrame:
            mx, young = curve.table.mx, curve.age < curve.choices.gompertz_from
            row = {
                "before the law takes over": curve.kept(mx, young),
                "at all ages": curve.kept(mx, curve.age >= 0),
            }
            return pd.DataFrame([row])

        return self._each(ratios)

    def summary(self, annuity_age: int, interest: float, payments: int = 1) -> pd.DataFrame:
        """Return life expectancy at the first age and at 60 (`e0`, `e60`), and the `annuity`.

        Here and below the annuity makes no payment after the table's last age.
        """

        def row(curve: Curve) -> pd.DataFrame:
            if curve.table.lx[-1] > RADIX / 1000:
                notify(f"the annuity stops at {curve.age[-1]}, when over 0.1% live. Raise last_age")
            return pd.DataFrame([measures(curve.table, annuity_age, interest, payments)])

        return self._each(row)

    def tail_ages(self, kannisto_from: int) -> dict[str, int]:
        """Return the first age that each law of old age is fitted to.

        `gompertz` is the main tables' law. `gompertz-oldest` and `kannisto` start at
        `kannisto_from`, or sooner if some group would have too few ages with deaths.
        """
        latest = [c.age[c.fitted(0) & (c.deaths > 0)][-FEWEST_AGES] for c in self._curves]
        oldest = int(min(kannisto_from, *latest))
        for curve, age in zip(self._curves, latest, strict=True):
            if age < kannisto_from:
                with self._data.within(curve.group):
                    notify(
                        f"a law needs deaths at {FEWEST_AGES} ages, so kannisto_from is {oldest} "
                        f"for every table, not {kannisto_from}"
                    )
        self._data.notify()
        main = self._curves[0].choices.fit_from
        firsts = {"gompertz": main, "gompertz-oldest": oldest, "kannisto": oldest}
        return {tail: max(age, self.first_age) for tail, age in firsts.items()}

    def tail_rates(self, tail: str, first: int) -> pd.DataFrame:
        """Return `mx` at every age by the law `tail`, fitted from the age `first`."""
        return self._each(
            lambda c: pd.DataFrame({"age": c.age, "mx": _fit(c, tail, first).rates(c.age)})
        )

    def tail_tables(self, tail: str, first: int) -> pd.DataFrame:
        """Return the life tables with that law at the oldest ages."""
        return self._each(lambda curve: curve.table_with(_fit(curve, tail, first)).frame())

    def tail_effects(
        self, tails: Mapping[str, int], annuity_age: int, interest: float, payments: int = 1
    ) -> pd.DataFrame:
        """Return the `summary` under each `tail` of `tail_ages`.

        `annuity_change` is in per cent of the main table's annuity; `l100` is the survivors to 100.
        """

        def effects(curve: Curve) -> pd.DataFrame:
            price, rows = measures(curve.table, annuity_age, interest, payments)["annuity"], []
            for tail, first in tails.items():
                table = curve.table_with(_fit(curve, tail, first))
                found = measures(table, annuity_age, interest, payments)
                found["annuity_change"] = 100 * (found["annuity"] / price - 1)
                rows.append({"tail": tail, **found, "l100": table.lx[100 - curve.age[0]]})
            return pd.DataFrame(rows)

        return self._each(effects)

    def intervals(
        self,
        annuity_age: int,
        interest: float,
        payments: int = 1,
        *,
        level: float,
        draws: int,
        seed: int,
    ) -> pd.DataFrame:
        """Return each `measure` of the `summary`, with `estimate`, `lower`, `upper` and `bias`.

        Deaths are redrawn as Poisson counts, and the whole method repeated. The limits are the
        basic bootstrap's, since percentile limits would double the smoother's bias.
        """
        rng = np.random.RandomState(np.random.PCG64(seed))  # the same draws in every NumPy

        def limits(curve: Curve) -> pd.DataFrame:
            estimates, rows = measures(curve.table, annuity_age, interest, payments), []
            try:
                redrawn = measures(curve.redrawn(rng, draws).table, annuity_age, interest, payments)
            except InputError:
                raise InputError(
                    "too few deaths to bootstrap. Pool years or areas, or set draws to 0"
                ) from None
            for measure, estimate in estimates.items():
                errors = redrawn[measure] - estimate
                least, most = percentile_interval(errors, level)
                rows.append((measure, estimate, estimate - most, estimate - least, errors.mean()))
            return pd.DataFrame(rows, columns=["measure", "estimate", "lower", "upper", "bias"])

        return self._each(limits)

    def raw_intervals(self, level: float) -> pd.DataFrame:
        """Return `ex` at the first age and at 60 from the raw rates, with Chiang's limits."""
        keys = self._data.keys
        counts = self._data.frame[[*keys, "age", "deaths", "population"]]
        raw = build_tables(counts, by=keys, interval=level)
        quoted = raw[raw["age"].isin(quoted_ages(self.first_age))]
        return quoted[[*keys, "age", "ex", "ex_lower", "ex_upper"]].reset_index(drop=True)


def _fit(curve: Curve, tail: str, first: int) -> Law:
    return curve.fit(fit_kannisto if tail == "kannisto" else fit_gompertz, first)
