"""TOPALS: a standard's death rates, bent by a few straight segments to fit scarce deaths.

The Poisson fit, its penalty and its treatment of age groups are Carl Schmertmann's.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.methods._arrays import counts_by_age, finite, whole_ages
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods.ages import Floats

__all__ = ["KNOTS", "Topals", "fit_topals"]

KNOTS = (0, 1, 10, 20, 40, 70, 99)
_MAX_STEPS = 500


@dataclass(frozen=True)
class Topals:
    """A fit: ln m = ln standard + `basis` @ `alpha`, with one offset `alpha` for each knot."""

    alpha: Floats
    covariance: Floats  # of alpha
    basis: Floats  # single ages by knots
    mx: Floats  # deaths per person-year at the ages 0, 1, … of the standard

    @property
    def log_mx_se(self) -> Floats:
        """The standard error of ln m at each age."""
        return np.sqrt(((self.basis @ self.covariance) * self.basis).sum(axis=1))

    @property
    def pull(self) -> Floats:
        """The matrix that turns the true offsets into the bias that the penalty gives `alpha`."""
        return -self.covariance @ _penalty(self.alpha.size)

    @property
    def spread(self) -> Floats:
        """The covariance of `alpha` from sample to sample, which leaves out that bias."""
        return self.covariance + self.pull @ self.covariance


@checks_labels("deaths", "exposure", "width", instead="graduate")
def fit_topals(
    age: ArrayLike,
    deaths: ArrayLike,
    exposure: ArrayLike,
    *,
    width: ArrayLike,
    standard_mx: ArrayLike,
    knots: ArrayLike = KNOTS,
    growth: float = 0.0,
    correct_bias: bool = False,
) -> Topals:
    """Fit one population's `deaths` and `exposure` (person-years) by penalised likelihood.

    Each group starts at `age` and is `width` years wide: infinite if it is open. `standard_mx`
    holds the death rates at ages 0, 1, 2, …, as far as anyone lives. The offsets are linear between
    the `knots`, constant past the last, and maximise Σ (D ln M - N M) - Σ (Δ alpha)².

    A closed group's rate M is the plain mean of its single ages' rates. An open group's weights
    them as a stable population does, by l(x) exp(-growth x).

    That fit overstates life expectancy, by 0.7 years on 20 deaths. `correct_bias` weights the
    ages of the closed groups too, and moves all the offsets alike to cancel the bias of few deaths.
    """
    age = whole_ages(age)
    deaths = counts_by_age(age, deaths, "deaths")
    exposure = counts_by_age(age, exposure, "exposure")
    width, knots = np.asarray(width, dtype=float), finite(knots, "knots")
    standard = finite(standard_mx, "standard_mx")
    if isinstance(standard_mx, pd.Series) and list(standard_mx.index) != list(range(standard.size)):
        raise InputError("standard_mx must be labelled with the ages 0, 1, 2, …, in that order")
    if standard.ndim != 1 or (standard <= 0).any():
        raise InputError("standard_mx must be one list of rates above 0, for the ages 0, 1, 2, …")
    if knots.ndim != 1 or knots.size < 2 or (np.diff(knots) <= 0).any():
        raise InputError("knots must be two or more rising ages")
    if width.shape != age.shape or not (width >= 1).all():
        raise InputError("width must be 1 or more for each age group, and infinite for an open one")
    is_open = np.isinf(width)
    if (beyond := age + np.where(is_open, 1, width) > standard.size).any():
        raise InputError(f"age {age[beyond][0]}: the standard ends at age {standard.size - 1}")
    if not (deaths.any() and exposure.any()):
        raise InputError("there are no deaths, or no exposure, at any age. Pool years or areas")

    x = np.arange(standard.size)
    basis = np.column_stack([np.interp(x, knots, corner) for corner in np.eye(knots.size)])
    inside = (x >= age[:, None]) & (x < (age + width)[:, None])
    thinning = (is_open | correct_bias)[:, None]
    penalty = _penalty(knots.size)

    def evaluate(alpha: Floats) -> tuple[float, Floats, Floats]:
        """Return the objective, the groups' rates M, and dM / d alpha."""
        mx = standard * np.exp(basis @ alpha)
        slopes = mx[:, None] * basis
        log_share = np.where(inside, thinning * (mx / 2 - mx.cumsum() - growth * x), -np.inf)
        share = np.exp(log_share - log_share.max(axis=1, keepdims=True))
        share /= share.sum(axis=1, keepdims=True)
        M = share @ mx
        # Higher rates also thin out a group's oldest members, which holds its mean rate back.
        held_back = (thinning * share * (mx - M[:, None])) @ (slopes.cumsum(axis=0) - slopes / 2)
        objective = deaths @ np.log(M) - exposure @ M - alpha @ penalty @ alpha / 2
        return objective, M, share @ slopes - held_back

    alpha = np.zeros(knots.size)
    objective, M, X = evaluate(alpha)
    for _ in range(_MAX_STEPS):
        information = X.T @ (X * (exposure / M)[:, None]) + penalty
        score = X.T @ (deaths / M - exposure) - penalty @ alpha
        step = np.linalg.lstsq(information, score, rcond=None)[0]
        if np.abs(step).max() < 1e-7:
            alpha, covariance = alpha + step, np.linalg.inv(information).astype(float)
            if correct_bias:
                lived = x >= age.min()
                mx = (standard * np.exp(basis @ alpha))[lived]
                alpha += _shift(mx, basis[lived], covariance, X / M[:, None], exposure * M)
            return Topals(alpha, covariance, basis, standard * np.exp(basis @ alpha))
        step /= max(1, np.abs(step).max())
        while (tried := evaluate(alpha + step))[0] < objective - 1e-14 * abs(objective):
            step /= 2
        alpha, (objective, M, X) = alpha + step, tried
        if np.abs(alpha).max() > 20:
            break
    raise InputError(
        "TOPALS does not converge. Check that deaths and exposure are of the same people, or pool "
        "years or areas"
    )


def _penalty(knots: int) -> Floats:
    """Return P, for which alpha' P alpha / 2 is Σ (Δ alpha)²."""
    differences = np.diff(np.eye(knots), axis=0)
    return 2 * differences.T @ differences


def _shift(mx: Floats, basis: Floats, covariance: Floats, Z: Floats, expected: Floats) -> float:
    """Return the rise of ln m that cancels the bias of life expectancy, to second order.

    `Z` is d ln M / d alpha, and `expected` the fitted deaths, by age group. Chance biases the
    offsets themselves, and life expectancy is a curved function of them.
    """
    spread = covariance @ (Z.T * expected) @ Z @ covariance  # of alpha, from sample to sample
    alpha_bias = -covariance @ Z.T @ (expected * ((Z @ spread) * Z).sum(axis=1)) / 2
    rises = mx[:, None] * basis
    survivors, hazard_rises = np.exp(-mx.cumsum()), rises.cumsum(axis=0)
    slope = -survivors @ hazard_rises
    years_left = survivors[::-1].cumsum()[::-1]
    curvature = (hazard_rises.T * survivors) @ hazard_rises - (rises.T * years_left) @ basis
    bias = slope @ alpha_bias + (curvature * spread).sum() / 2
    return float(np.clip(-bias / slope.sum(), -0.5, 0.5))  # the expansion fails on a death or two
