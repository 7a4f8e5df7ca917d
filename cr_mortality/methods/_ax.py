"""Rules for ax, the years lived in an interval by those who die in it.

Rates are arrays of tables by closed age groups. `male` is each table's weight on the male
coefficients: 1 for men, 0 for women and the share of boys among births for both sexes.
"""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, joined
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.constants import constant

AX_RULES = ("un", "midpoint", "coale-demeny", "constant-hazard")

_MALE_WEIGHT = {"male": 1.0, "female": 0.0, "total": 1.05 / 2.05}
# Greville's ax is the start of a series in n·m. Just past this value it makes q fall as m rises.
_GREVILLE_LIMIT = 3.0


def check_ax_rule(rule: str) -> None:
    """Refuse a name that is not among `AX_RULES`."""
    if rule not in AX_RULES:
        raise InputError(
            Message(
                "ax must be years or one of {rules}, not {value!r}",
                rules=joined(AX_RULES),
                value=rule,
            )
        )


def male_weight(sex: ArrayLike) -> Floats:
    """Turn "male", "female" or "total", or an array of them, into weights."""
    names = np.asarray(sex, dtype=str)
    weight = np.full(names.shape, np.nan)
    for name, value in _MALE_WEIGHT.items():
        weight[names == name] = value
    if np.isnan(weight).any():
        raise InputError(
            Message(
                "sex must be male, female or total, not {value!r}",
                value=str(names[np.isnan(weight)][0]),
            )
        )
    return weight


def constant_hazard_ax(n: Floats, m: Floats) -> Floats:
    """Return 1/m - n / (exp(n m) - 1), by its series where that would lose digits."""
    h = n * m
    with np.errstate(all="ignore"):
        return n * np.where(h < 1e-3, 0.5 - h / 12, 1 / h - 1 / np.expm1(h))


def rule_ax(
    rule: str, x: Ints, n: Floats, m: Floats, male: Floats, *, from_q: bool = False
) -> Floats:
    """Return ax by one of `AX_RULES`.

    Rates too high for Greville's formula get half the interval, which gives q > 1 and so a
    constant hazard. `from_q` takes that last step here, for a caller that already has q.

    For both sexes the childhood values of men and women are averaged 105 to 100. Those rules are
    checked against their coefficients only.
    """
    if rule == "constant-hazard":
        return constant_hazard_ax(n, m)
    a = np.empty(m.shape)
    a[:] = n / 2
    if rule == "midpoint" or not n.size:
        return a
    if rule == "un":
        _set_greville(a, x, n, m, from_q)
    if x[0] == 0 and n[0] == 1:
        m0 = m[:, 0]
        a0 = _andreev_kingkade_a0 if rule == "un" else _coale_demeny_a0
        a[:, 0] = male * a0(m0, "male") + (1 - male) * a0(m0, "female")
        if n.size > 1 and n[1] == 4:
            q0 = m0 / (1 + (1 - a[:, 0]) * m0)
            men, women = _coale_demeny(q0, "male", "a1"), _coale_demeny(q0, "female", "a1")
            a[:, 1] = male * men + (1 - male) * women
    return a


def _set_greville(a: Floats, x: Ints, n: Floats, m: Floats, from_q: bool) -> None:
    """Set a = n/2 - n²/12 (m - k) from age 15, k being the slope of ln m between the neighbours.

    The open group's rate belongs to no one age, so the last closed group takes the slope of the
    group before it. The closed intervals then do not depend on how the table is closed.

    By this compendium's choice, a stays n/2 where a neighbour has no deaths, where it would fall
    outside 0.2 n to 0.8 n, and where n m is above 3.
    """
    i = np.flatnonzero((x >= 15) & (n > 1))
    i = i[i > 0]
    if not i.size or n.size < 3:
        return
    centre = np.minimum(i, n.size - 2)
    middle = x + n / 2
    by_age = np.ascontiguousarray(m.T)  # whole rows are much quicker to pick than columns
    width, rate = n[i, None], by_age[i]
    with np.errstate(all="ignore"):
        shift = np.log(by_age[centre + 1] / by_age[centre - 1])
        shift /= (middle[centre + 1] - middle[centre - 1])[:, None]
        shift -= rate
        shift *= width**2 / 12
    steep = rate > _GREVILLE_LIMIT / width
    shift[~(np.abs(shift) <= 0.3 * width) | steep] = 0
    shift += width / 2
    if from_q and steep.any():
        shift = np.where(steep, constant_hazard_ax(width, rate), shift)
    a.T[i] = shift


@cache
def _records(name: str) -> list[dict[str, Any]]:
    table = constant(name)
    return [dict(zip(table, row, strict=True)) for row in table.to_numpy()]


@cache
def _andreev_kingkade_segments(sex: str) -> Floats:
    chosen = [
        row for row in _records("andreev_kingkade_a0") if (row["entry"], row["sex"]) == ("m0", sex)
    ]
    return np.array([[row[name] for row in chosen] for name in ("lower", "intercept", "slope")])


def _andreev_kingkade_a0(m0: Floats, sex: str) -> Floats:
    lower, intercept, slope = _andreev_kingkade_segments(sex)
    segment = np.searchsorted(lower[1:], m0, side="right")
    return intercept[segment] + slope[segment] * m0


@cache
def _west(sex: str, factor: str) -> tuple[float, ...]:
    rows = _records("coale_demeny_separation_factors")
    (row,) = (row for row in rows if (row["family"], row["sex"]) == ("west", sex))
    return tuple(row[f"{factor}_{part}"] for part in ("intercept", "slope", "high"))


def _coale_demeny(q0: Floats, sex: str, factor: str) -> Floats:
    intercept, slope, high = _west(sex, factor)
    return np.where(q0 < 0.1, intercept + slope * q0, high)


def _coale_demeny_a0(m0: Floats, sex: str) -> Floats:
    """Solve a0 = intercept + slope·q0 together with q0 = m0 / (1 + (1 - a0) m0)."""
    intercept, slope, _ = _west(sex, "a0")
    m = np.minimum(m0, 0.2)  # by this rate q0 is past 0.1, and a0 is constant
    b = 1 + (1 - intercept) * m
    return _coale_demeny(2 * m / (b + np.sqrt(b**2 - 4 * slope * m**2)), sex, "a0")
