"""The present value of a pension, from a single-age life table."""

from numbers import Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError, notify
from cr_mortality.methods._labels import checks_labels

__all__ = ["annuity_due"]

_DROPPED = 0.001  # share of the value that may go unpaid without a notice


@checks_labels("lx", instead="annuity")
def annuity_due(
    age: ArrayLike, lx: ArrayLike, *, start: int, interest: float, payments: int = 1
) -> NDArray[np.float64]:
    """Value at age `start` of 1 paid on that birthday and on every later one reached alive.

    This is the whole-life annuity-due, ä(x) = Σ v^k · l(x+k) / l(x) with v = 1 / (1 + interest),
    in years of pension. `interest` is effective and yearly (0.04 for 4%). With `payments` a year
    (12 for monthly) each is 1 / payments, and deaths are spread evenly over each year of age.
    Subtract 1 / payments for payment in arrears. `lx` has age on its last axis.

    Nobody is taken to reach the birthday after the table's last age. A notice says when that may
    drop over 0.1% of the value. `cr_mortality.annuity` values those years too.
    """
    value = _to_last_age(age, lx, start, interest, payments)
    ages, alive = np.asarray(age), np.asarray(lx, dtype=float)
    # Mortality rises with age, so the last year's survival, kept up for ever, bounds what is lost.
    last, before = alive[..., -1], alive[..., -min(2, ages.size)]
    kept = last / np.where(before > 0, before, 1) / (1 + interest)
    reaching = last / alive[..., ages == start][..., 0] * (1.0 + interest) ** (start - ages[-1])
    if (reaching * kept > _DROPPED * value * (1 - kept)).any():
        notify(
            f"the table ends at age {ages[-1]:g} with people alive, and their later payments are "
            "left out, so the annuity is too low. cr_mortality.annuity values the open group too."
        )
    return value


def _check_terms(interest: object, payments: object) -> None:
    if (
        isinstance(interest, bool)
        or not isinstance(interest, Real)
        or not -0.5 < float(interest) < 1
    ):
        raise InputError(
            f"interest must be a yearly rate between -0.5 and 1 (0.04 for 4%), not {interest}"
        )
    if (
        isinstance(payments, bool)
        or not isinstance(payments, Real)
        or payments not in range(1, 366)
    ):
        raise InputError(
            f"payments must be their number in a year, from 1 to 365 (12 for monthly), not "
            f"{payments!r}"
        )


def _to_last_age(
    age: ArrayLike, lx: ArrayLike, start: int, interest: float, payments: int
) -> NDArray[np.float64]:
    """Return `annuity_due` with no notice, for callers that see to the open group themselves."""
    age, lx = np.asarray(age), np.asarray(lx, dtype=float)
    _check_terms(np.asarray(interest).item(), payments)
    if age.ndim != 1 or lx.shape[-1:] != age.shape:
        raise InputError(f"lx must have one value for each of the {age.size} ages")
    if start not in age:
        raise InputError(f"an annuity cannot start at {start}: the table does not have that age")
    years, alive = age[age >= start] - start, lx[..., age >= start]
    if (np.diff(years) != 1).any():
        raise InputError(f"an annuity needs single years of age from {start} on")
    if not np.isfinite(alive).all() or (alive < 0).any() or (alive[..., 0] == 0).any():
        raise InputError(f"an annuity needs survivors at age {start} and a valid lx from there on")
    discount = (1.0 + interest) ** -years.astype(float)
    at_start, at_end = alive @ discount, alive[..., 1:] @ discount[:-1]  # of each year of age
    elapsed = np.arange(payments) / payments
    instalment = (1.0 + interest) ** -elapsed / payments
    return (instalment @ (1 - elapsed) * at_start + instalment @ elapsed * at_end) / alive[..., 0]
