"""Smooth life tables by single age, from deaths and exposure."""

from collections.abc import Mapping

import pandas as pd

from cr_mortality.errors import InputError, notify, suggestion
from cr_mortality.frames._graduation_choices import Choices
from cr_mortality.frames._tables import By
from cr_mortality.frames.lowess import Graduation
from cr_mortality.frames.topals import TopalsGraduation
from cr_mortality.i18n import Message, joined

__all__ = ["Choices", "Graduation", "TopalsGraduation", "graduate", "point_out_idle"]

METHODS = ["lowess", "topals"]
_USED_BY_TOPALS = ["a0", "last_age", "closing_years"]


def graduate(
    frame: pd.DataFrame,
    method: str = "lowess",
    *,
    by: By = None,
    standard: pd.DataFrame | None = None,
    interval: float | None = None,
    correct_bias: bool = True,
    fit_from: int = Choices.fit_from,
    fit_to: int | None = Choices.fit_to,
    gompertz_from: int = Choices.gompertz_from,
    blend_years: int = Choices.blend_years,
    bandwidth: float = Choices.bandwidth,
    smooth_from: int = Choices.smooth_from,
    smooth_logs: bool = Choices.smooth_logs,
    a0: float | Mapping[str, float] | None = Choices.a0,
    last_age: int = Choices.last_age,
    closing_years: float = Choices.closing_years,
    errors: str = "raise",
) -> pd.DataFrame:
    """Return a smooth life table by single age for each table of `frame`.

    The method "lowess" is Rosero Bixby's (2012): Gompertz's law, fitted by Poisson regression,
    replaces the oldest rates, and Stata's lowess smooths the curve. It needs single ages and 5,000
    deaths, and leaves the open group out of the fit.

    The method "topals", with Schmertmann's fit, is for small populations and for age groups. It
    bends a standard's rates to fit each table's deaths. Given life tables or rates without counts,
    it splits their age groups into single ages. A table with no deaths is left out, with a notice.

    Parameters
    ----------
    frame
        With `age`, `deaths` and `population` (person-years). The oldest row is an open group,
        unless a column `n` gives it a width.
    method
        "lowess" or "topals".
    by
        Further columns that tell the tables apart.
    standard
        For TOPALS, rates (`age`, `mx`) or life tables: one, or one for each sex or other key of
        `frame`. By default it is all the tables of `frame` together, by sex, so that each table's
        result depends on the others.
    interval
        For TOPALS, the level of the limits; 0.95 by default.
    correct_bias
        For TOPALS, remove the bias that few deaths and wide groups give to life expectancy. False
        gives Schmertmann's fit as he published it.
    fit_from, fit_to
        For lowess, the first and last age of the law's fit; by default it runs to the oldest.
    gompertz_from
        For lowess, the age from which the law replaces the observed rates, or sooner if they end.
    blend_years
        For lowess, the years before that age which take the mean of the observed rate and the law.
    bandwidth
        For lowess, the share of the smoothed ages in each window.
    smooth_from
        For lowess, the first age that is smoothed.
    smooth_logs
        For lowess, smooth the logarithms of the rates, not the rates themselves.
    a0
        Years lived by infants who die, or {sex: years}; by default from their death rate.
    last_age
        The age at which the table closes.
    closing_years
        Life expectancy at that age; 0 means 1 / mx.
    errors
        "raise" refuses a table that cannot be graduated. "skip" leaves it out, under a notice.

    Returns
    -------
    DataFrame
        The keys, and the columns of `life_tables`. TOPALS on counts adds the limits `ex_lower` and
        `ex_upper`.

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> tables = graduate(read_table("data-raw/examples/single-ages.csv"))
    >>> tables.query("age == 0")[["sex", "ex"]].round(2)
            sex     ex
    0    female  81.69
    116    male  76.57
    """
    if method not in METHODS:
        raise InputError(
            Message(
                "graduate has no method {method!r}. {advice}",
                method=method,
                advice=suggestion(str(method), METHODS),
            )
        )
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
    if method == "lowess":
        if standard is not None or interval is not None or not correct_bias:
            raise InputError(
                Message("standard, interval and correct_bias go with TOPALS. Set method to topals")
            )
        return Graduation(frame, choices, by, errors=errors).life_tables()
    point_out_idle(method, choices)
    level = 0.95 if interval is None else interval
    return TopalsGraduation(
        frame, choices, by, standard=standard, level=level, correct_bias=correct_bias, errors=errors
    ).life_tables()


def point_out_idle(method: str, choices: Choices) -> None:
    """Give notice of the `choices` that were changed although `method` has no use for them.

    Examples
    --------
    >>> import warnings
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     point_out_idle("topals", Choices(bandwidth=0.2))
    >>> print(caught[0].message)
    The method topals makes no use of bandwidth.
    """
    used = {"lowess": list(vars(choices)), "topals": _USED_BY_TOPALS}.get(method, [])
    changed = [name for name, value in vars(choices).items() if value != getattr(Choices, name)]
    if idle := [name for name in changed if name not in used]:
        notify(
            Message(
                "The method {method} makes no use of {names}.", method=method, names=joined(idle)
            )
        )
