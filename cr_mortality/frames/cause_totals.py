"""Causes of death against their total, so that every death is counted once.

The reader and the frame functions both settle a total here, by one rule and in the same words.
"""

import re
from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, listed
from cr_mortality.methods.ages import Floats

REMAINDER = "other causes"

_ALL = "all any total totals totales tot sum suma todas todos overall allcause allcauses"
_DEATHS = "death deaths dx ndx defunciones muertes fallecidos obitos óbitos"
_FILLERS = "cause causes causa causas de las por of from number grand general combined"
_SAYS_TOTAL = re.compile(r"(?<![^\W_])tota(l|ls|les|is)(?![^\W_])", re.IGNORECASE)
_MENTIONS_THE_REST = re.compile(r"(?<![^\W_])(other|ou?tr[ao]|rest|remain|dem[aá]i?s)", re.I)
_RESIDUAL = re.compile(  # "other causes" and "las demás", but not "flu and other viruses"
    r"(^|: )((all|the|tod[ao]s|las|los|el|as|os) )*"
    r"(others?|ou?tr[ao]s?|rest|resto|restantes|remainder|remaining|dem[aá]i?s)\b"
    r"|\bresidual\b| less the causes$",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class SettledCauses:
    """What `settle_total` found.

    Attributes
    ----------
    causes
        The deaths by cause, without the total, and with any remainder as one more cause.
    total
        The heading of the total, or None if there is none.
    notice
        What to tell the user, or None.
    faults
        Why a row cannot be used, by its position. The caller says which table and age that is.
    agrees
        For each row, whether the causes add up to the total, blanks counting as 0.
    """

    causes: pd.DataFrame
    total: Hashable | None
    notice: Message | None
    faults: dict[int, Message]
    agrees: NDArray[np.bool_]


def settle_total(deaths: pd.DataFrame) -> SettledCauses:
    """Find the deaths from all causes among the columns of `deaths`, and take them out.

    A column is the total if its heading says so, or if it is nearly the sum of the others. What
    the causes leave of a total that is headed as one becomes the cause "other causes". Under any
    other heading, a difference beyond rounding is a fault, since it may be a slip in one cell.

    Parameters
    ----------
    deaths
        Counts as they were written, with a row for each age of each table. A blank is NaN.

    Examples
    --------
    >>> settled = settle_total(pd.DataFrame({"total": [30, 50], "cancer": [10, 15]}))
    >>> settled.causes.to_dict("list")
    {'cancer': [10, 15], 'other causes': [20.0, 35.0]}
    """
    unchanged = SettledCauses(deaths, None, None, {}, np.zeros(len(deaths), dtype=bool))
    named = [name for name in deaths if names_all_causes(name)]
    if len(deaths.columns) <= max(len(named), 1):
        return unchanged
    if len(named) > 1 and (deaths[named].nunique(axis="columns") > 1).any():
        raise InputError(
            Message(
                "{names} look like deaths from all causes, but differ. Keep one",
                names=listed(named),
            )
        )
    name = named[0] if named else deaths.sum().idxmax()
    causes = deaths.drop(columns=named or [name])
    total = deaths[name].to_numpy(dtype=float)
    parts = np.nan_to_num(causes.to_numpy(dtype=float))
    added = parts.sum(axis=1)
    gap = np.where(np.isclose(total, added, rtol=1e-12, atol=0), 0, total - added)
    last_digit = _last_digit(np.column_stack([parts, np.nan_to_num(total)]))
    slack = last_digit * (parts.shape[1] + 1) / 2

    headed = bool(named) or (_heads_the_others(name, causes) and not (gap < -slack).any())
    if not headed:
        if parts.shape[1] < 2 or not _is_nearly_the_sum(total, gap, slack):
            return unchanged
        if is_residual(name):
            doubt = Message(
                "{name} is nearly the sum of the other causes, but is counted as a cause. If it "
                "is their total, call it deaths",
                name=name,
            )
            return SettledCauses(deaths, None, doubt, {}, unchanged.agrees)

    wrong = gap < -slack if headed else np.abs(gap) > slack
    faults = {
        int(row): _fault(name, total[row], added[row], headed) for row in np.flatnonzero(wrong)
    }
    complete = causes.notna().all(axis="columns").to_numpy()
    judged = complete & ~wrong & ~np.isnan(total)
    if headed and _leaves_deaths(total[judged], gap[judged], slack, last_digit):
        remainder = f"{name} less the causes" if REMAINDER in causes else REMAINDER
        causes = causes.assign(**{remainder: np.where(complete, np.maximum(gap, 0), np.nan)})
        notice = Message(
            '{name} is taken for all causes. What the others leave of it is "{remainder}"',
            name=name,
            remainder=remainder,
        )
        return SettledCauses(causes, name, notice, faults, unchanged.agrees)
    if headed:
        notice = Message("{name} is the total of the causes, and is not counted as one", name=name)
    else:
        notice = Message(
            "{name} is the total of the causes, and is not counted as one. If it is a cause, add "
            "a column with the true total",
            name=name,
        )
    return SettledCauses(causes, name, notice, faults, np.abs(gap) <= slack)


def names_all_causes(heading: Hashable) -> bool:
    """Whether a heading says no more than "deaths", "total" or "all causes".

    >>> names_all_causes("Todas las causas"), names_all_causes("All other causes")
    (True, False)
    """
    words = set(re.findall(r"[^\W_]+", str(heading).lower())) - set(_FILLERS.split())
    return bool(words) and words <= {*_ALL.split(), *_DEATHS.split()}


def is_residual(cause: Hashable) -> bool:
    """Whether a cause's name says that it holds what the others leave.

    >>> is_residual("All other diseases"), is_residual("Flu and other viruses")
    (True, False)
    """
    return bool(_RESIDUAL.search(str(cause).replace("_", " ")))


def _heads_the_others(name: Hashable, causes: pd.DataFrame) -> bool:
    """Whether a heading has the word total, or is the stem of the others: D beside D_1 and D_2."""
    stem = re.compile(re.escape(str(name)) + r"([\W_]|(?<=\D)\d)", re.IGNORECASE)
    says_total = _SAYS_TOTAL.search(str(name)) and not _MENTIONS_THE_REST.search(str(name))
    return bool(says_total) or all(stem.match(str(cause)) for cause in causes)


def _last_digit(values: Floats) -> float:
    """Return the unit that `values` were rounded to: 1 for whole deaths, 0.1 for one decimal."""
    for decimals in range(7):
        if np.allclose(values, values.round(decimals), rtol=1e-12, atol=0):
            return 10.0**-decimals
    return 1e-9 * values.max()


def _is_nearly_the_sum(total: Floats, gap: Floats, slack: float) -> bool:
    """Whether a column is too close to the sum of the others for chance. `gap` is its excess."""
    used = (total > 0) | (np.abs(gap) > 0)
    total, gap = total[used], gap[used]
    close = np.abs(gap) <= slack
    if np.abs(gap).sum() < 0.02 * total.sum() and (close.all() or gap.size > 2):
        return True
    holds_a_few_more = gap.size >= 5 and gap.min() >= 0 and gap.sum() < 0.1 * total.sum()
    # Among a handful of deaths, a true cause can come within rounding of the rest by chance.
    telling = total - gap > 20 * slack
    has_a_few_slips = telling.sum() >= 4 and close[telling].mean() >= 0.75
    return bool(holds_a_few_more or has_a_few_slips)


def _leaves_deaths(total: Floats, gap: Floats, slack: float, last_digit: float) -> bool:
    """Whether the total holds more than the causes. Rounding errs both ways, and by little."""
    if (gap > slack).any():
        return True
    negligible = gap.sum() < 0.002 * total.sum() if last_digit < 1 else (gap <= total / 1000).all()
    return bool(gap.any() and not (gap < 0).any() and not negligible)


def _fault(name: Hashable, total: float, added: float, headed: bool) -> Message:
    if headed:
        return Message(
            "the causes add up to {added:.10g}, more than the {total:.10g} of {name}, which is "
            "taken for all causes. Correct the values, remove any cause that is part of another, "
            "or rename {name} if it is a cause",
            name=name,
            total=total,
            added=added,
        )
    return Message(
        "{name} looks like the total of the causes, but here it is {total:.10g} and they add up "
        "to {added:.10g}. Correct the values, or call it deaths to count what it has over as other "
        "causes. If it is a cause, add a column with the true total",
        name=name,
        total=total,
        added=added,
    )
