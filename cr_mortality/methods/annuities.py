"""The present value of a pension, and the survivors at each birthday that it needs.

Age is the last axis, so each function takes one life table or many.
"""

from numbers import Real

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError, notify
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import age_grid, counts_by_age, whole_ages
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.graduation import GOMPERTZ_SLOPE

__all__ = ["annuity_due", "open_group_survival", "yearly_survivors"]

_DROPPED = 0.001  # share of the value that may go unpaid without a notice
_HALF_A_YEAR = 0.505  # the longest life expectancy that prints as 0.50


@checks_labels("lx", instead="annuity")
def annuity_due(
    age: ArrayLike, lx: ArrayLike, *, start: int, interest: float, payments: int = 1
) -> Floats:
    """Return the value at age `start` of 1 paid on that birthday and on each later one reached.

    This is the whole-life annuity-due, in years of pension::

        ä(x) = Σ v^k l(x + k) / l(x),  with v = 1 / (1 + interest)

    Nobody is taken to reach the birthday after the table's last age. A notice says when that may
    drop over 0.1% of the value. `cr_mortality.annuity` values those years too.

    Parameters
    ----------
    age, lx
        Single ages, and the survivors to each.
    start
        The age at the first payment.
    interest
        The effective yearly rate: 0.04 for 4%.
    payments
        Their number in a year, 12 for monthly. Each is 1 / payments, and deaths are spread evenly
        over each year of age. Subtract 1 / payments from the result for payment in arrears.

    Examples
    --------
    >>> print(annuity_due([65, 66, 67], [100, 50, 0], start=65, interest=0.25))
    1.4
    """
    value = _to_last_age(age, lx, start, interest, payments)
    ages, alive = np.asarray(age), np.asarray(lx, dtype=float)
    # Mortality rises with age, so the last year's survival, kept up for ever, bounds what is lost.
    last, before = alive[..., -1], alive[..., -min(2, ages.size)]
    kept = last / np.where(before > 0, before, 1) / (1 + interest)
    reaching = last / alive[..., ages == start][..., 0] * (1.0 + interest) ** (start - ages[-1])
    if (reaching * kept > _DROPPED * value * (1 - kept)).any():
        notify(
            Message(
                "the table ends at age {age:g} with people alive, and their later payments are "
                "left out, so the annuity is too low. cr_mortality.annuity values the open group "
                "too.",
                age=ages[-1],
            )
        )
    return value


@checks_labels("lx", instead="annuity")
def yearly_survivors(age: ArrayLike, lx: ArrayLike) -> Floats:
    """Return the survivors to every birthday from the first `age` to the last.

    Between the ages of `lx` they follow a monotone cubic, SciPy's `PchipInterpolator`.

    Examples
    --------
    >>> yearly_survivors([60, 62, 64], [100, 90, 70]).round(1)
    array([100. ,  96. ,  90. ,  81.5,  70. ])
    """
    age = age_grid(age) if np.size(age) > 1 else whole_ages(age)
    lx = counts_by_age(age, lx, "lx", batch=True)
    birthdays = np.arange(age[0], age[-1] + 1)
    if birthdays.size == age.size:
        return lx
    from scipy.interpolate import PchipInterpolator

    return np.maximum(PchipInterpolator(age, lx, axis=-1)(birthdays), 0)


def open_group_survival(expectancy: ArrayLike) -> Floats:
    """Return the share of an open group that is alive 1, 2, … years after entering it.

    Its force of mortality follows Gompertz's law with the slope b = 0.1, at the level z that gives
    the group's life expectancy e. With E1 the exponential integral::

        survival(t) = exp(-z (exp(b t) - 1)),  e = exp(z) E1(z) / b

    Half a year is what a life table gives to those who all die before their next birthday, so at
    that expectancy or less nobody survives.

    Parameters
    ----------
    expectancy
        Years of life in the open group, at most 150: one value, or one for each table.

    Examples
    --------
    >>> open_group_survival([4, 0.5])[:, :3].round(2)
    array([[0.83, 0.68, 0.54],
           [0.  , 0.  , 0.  ]])
    """
    from scipy.special import exp1

    e = np.asarray(expectancy, dtype=float)[..., None]
    target = GOMPERTZ_SLOPE * np.maximum(e, _HALF_A_YEAR)
    log_z = -target - np.euler_gamma  # below the root, from where Newton's method cannot overshoot
    for _ in range(15):
        z = np.exp(log_z)
        integral = np.exp(z) * exp1(z)
        log_z += (integral - target) / (1 - z * integral)
    years = np.arange(1, e.max() + 60)
    return np.where(e <= _HALF_A_YEAR, 0, np.exp(-np.exp(log_z) * np.expm1(GOMPERTZ_SLOPE * years)))


def _check_terms(interest: object, payments: object) -> None:
    if not -0.5 < _number(interest) < 1:
        raise InputError(
            Message(
                "interest must be a yearly rate between -0.5 and 1 (0.04 for 4%), not {value}",
                value=str(interest),
            )
        )
    if _number(payments) not in range(1, 366):
        raise InputError(
            Message(
                "payments must be their number in a year, from 1 to 365 (12 for monthly), not "
                "{value!r}",
                value=payments,
            )
        )


def _number(value: object) -> float:
    """Return a number as a float, and anything else as NaN, which is within no limits."""
    return float(value) if isinstance(value, Real) and not isinstance(value, bool) else np.nan


def _to_last_age(
    age: ArrayLike, lx: ArrayLike, start: int, interest: float, payments: int
) -> Floats:
    """Return `annuity_due` with no notice, for callers that see to the open group themselves."""
    age, lx = np.asarray(age), np.asarray(lx, dtype=float)
    _check_terms(np.asarray(interest).item(), payments)
    if age.ndim != 1 or lx.shape[-1:] != age.shape:
        raise InputError(
            Message("{name} must have one value for each of the {n} ages", name="lx", n=age.size)
        )
    if start not in age:
        raise InputError(
            Message("an annuity cannot start at {age}: the table does not have that age", age=start)
        )
    years, alive = age[age >= start] - start, lx[..., age >= start]
    if (np.diff(years) != 1).any():
        raise InputError(Message("an annuity needs single years of age from {age} on", age=start))
    if not np.isfinite(alive).all() or (alive < 0).any() or (alive[..., 0] == 0).any():
        raise InputError(
            Message(
                "an annuity needs survivors at age {age} and a valid lx from there on", age=start
            )
        )
    discount = (1.0 + interest) ** -years.astype(float)
    at_start, at_end = alive @ discount, alive[..., 1:] @ discount[:-1]  # of each year of age
    elapsed = np.arange(payments) / payments
    instalment = (1.0 + interest) ** -elapsed / payments
    return (instalment @ (1 - elapsed) * at_start + instalment @ elapsed * at_end) / alive[..., 0]
