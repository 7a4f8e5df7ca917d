"""TOPALS: a standard's death rates, bent by a few straight segments to fit scarce deaths.

The Poisson fit, its penalty and its treatment of age groups are Carl Schmertmann's. Age is the last
axis, and any axes before it are populations, each of which is fitted by itself.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import counts_by_age, finite, whole_ages
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import at_age
from cr_mortality.methods.ages import Floats, Ints

__all__ = ["KNOTS", "Topals", "fit_topals"]

KNOTS = (0, 1, 10, 20, 40, 70, 99)
_MAX_STEPS = 500
_MAX_HALVINGS = 50  # of one step, after which nothing is left of it
_LARGEST_OFFSET = 20  # of ln m from the standard, past which a fit has run away


@dataclass(frozen=True)
class Topals:
    """The result of `fit_topals`: ln m = ln standard + `basis` @ `alpha`.

    Attributes
    ----------
    alpha
        The offset of ln m from the standard at each knot.
    covariance
        Of `alpha`, knots by knots.
    basis
        The weight of each knot at each single age, ages by knots. All populations share it.
    mx
        Deaths per person-year at the ages 0, 1, … of the standard.

    Examples
    --------
    >>> fit = fit_topals([0, 50], [10, 10], [1e3, 1e3], width=[50, 50], standard_mx=[0.01] * 100)
    >>> fit.log_mx_se[[25, 75]].round(2)
    array([0.39, 0.34])
    """

    alpha: Floats
    covariance: Floats
    basis: Floats
    mx: Floats

    @property
    def log_mx_se(self) -> Floats:
        """The standard error of ln m at each age."""
        return np.sqrt(((self.basis @ self.covariance) * self.basis).sum(axis=-1))

    @property
    def pull(self) -> Floats:
        """The matrix that turns the true offsets into the bias that the penalty gives `alpha`."""
        return -self.covariance @ _penalty(self.basis.shape[1])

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
    growth: ArrayLike = 0.0,
    correct_bias: bool = False,
) -> Topals:
    """Fit smooth single-age rates to deaths by age group, by penalised Poisson likelihood.

    The offsets alpha of ln m from the standard are linear between the knots, constant past the
    last, and maximise::

        Σ (D ln M - N M) - Σ (Δ alpha)²

    A closed group's rate M is the plain mean of its single ages' rates. An open group's weights
    them as a stable population does, by l(x) exp(-growth x).

    Source: Carl Schmertmann's notes and R function, in the repository schmert/TOPALS.

    Parameters
    ----------
    age, width
        Each group's first age, and its width in years: infinite if it is open.
    deaths, exposure
        Deaths D and person-years N by age group, of one population or of many.
    standard_mx
        Death rates at ages 0, 1, 2, …, as far as anyone lives: for all populations, or for each.
    knots
        The ages at which the offsets may change their slope.
    growth
        The yearly growth of the old population: one rate, or one for each population.
    correct_bias
        The plain fit overstates life expectancy, by 0.7 years on 20 deaths. True weights the ages
        of the closed groups too, and moves all the offsets alike to cancel the bias of few deaths.

    Examples
    --------
    >>> fit = fit_topals([0, 50], [20, 20], [1e3, 1e3], width=[50, 50], standard_mx=[0.01] * 100)
    >>> fit.mx[[0, 99]].round(4)
    array([0.02, 0.02])
    """
    age, width, knots = whole_ages(age), np.asarray(width, dtype=float), finite(knots, "knots")
    deaths, exposure = np.broadcast_arrays(
        counts_by_age(age, deaths, "deaths", batch=True),
        counts_by_age(age, exposure, "exposure", batch=True),
    )
    populations = deaths.shape[:-1]
    standard = _checked_standard(standard_mx, populations)
    growth = finite(growth, "growth")
    if growth.shape not in ((), populations):
        raise InputError(Message("growth must be one rate, or one for each population"))
    _check_ages(age, width, knots, oldest=standard.shape[-1] - 1)
    if not (deaths.any(axis=-1) & exposure.any(axis=-1)).all():
        raise InputError(
            Message("there are no deaths, or no exposure, at any age. Pool years or areas")
        )

    # From here on, each population is a row.
    deaths, exposure, standard = (a.reshape(-1, a.shape[-1]) for a in (deaths, exposure, standard))
    growth = np.broadcast_to(growth, populations).ravel()
    x = np.arange(standard.shape[-1])
    basis = np.column_stack([np.interp(x, knots, corner) for corner in np.eye(knots.size)])
    groups = _AgeGroups(age, width, basis, weighted=np.isinf(width) | correct_bias)
    alpha, information, M, X = _maximise(groups, deaths, exposure, standard, growth)
    covariance = np.linalg.inv(information).astype(float)
    if correct_bias:
        lived = x >= age.min()
        mx = (standard * np.exp(alpha @ basis.T))[:, lived]
        alpha += _bias_shift(mx, basis[lived], covariance, X / M[..., None], exposure * M)[:, None]
    return Topals(
        alpha.reshape(*populations, -1),
        covariance.reshape(*populations, knots.size, knots.size),
        basis,
        (standard * np.exp(alpha @ basis.T)).reshape(*populations, -1),
    )


def _checked_standard(standard_mx: ArrayLike, populations: tuple[int, ...]) -> Floats:
    """Return the standard's rates for each population."""
    standard = finite(standard_mx, "standard_mx")
    if not standard.ndim or standard.shape[:-1] not in ((), populations) or (standard <= 0).any():
        raise InputError(
            Message(
                "standard_mx must be a list of rates above 0 for the ages 0, 1, 2, …, or one such "
                "list for each population"
            )
        )
    ages = list(range(standard.shape[-1]))
    if isinstance(standard_mx, pd.Series | pd.DataFrame) and list(standard_mx.axes[-1]) != ages:
        raise InputError(
            Message("standard_mx must be labelled with the ages 0, 1, 2, …, in that order")
        )
    return np.broadcast_to(standard, (*populations, len(ages)))


def _check_ages(age: Ints, width: Floats, knots: Floats, oldest: int) -> None:
    if knots.ndim != 1 or knots.size < 2 or (np.diff(knots) <= 0).any():
        raise InputError(Message("knots must be two or more rising ages"))
    if width.shape != age.shape or not (width >= 1).all():
        raise InputError(
            Message("width must be 1 or more for each age group, and infinite for an open one")
        )
    if (beyond := age + np.where(np.isinf(width), 1, width) > oldest + 1).any():
        cause = Message("the standard ends at age {last}", last=oldest)
        raise InputError(at_age(age[beyond][0], cause))


class _AgeGroups:
    """Turns rates by single age into those of age groups, which may overlap.

    The single ages of all the groups are laid end to end, so that one `reduceat` sums every group.
    Those of the `weighted` groups count as in a stable population, and the others equally.
    """

    def __init__(self, age: Ints, width: Floats, basis: Floats, weighted: NDArray) -> None:
        x = np.arange(len(basis))
        self.basis = basis
        self.group, self.x = np.nonzero((x >= age[:, None]) & (x < (age + width)[:, None]))
        self.starts = np.searchsorted(self.group, np.arange(age.size))
        self.weighted = weighted[self.group]
        # Sums a group's derivatives by ln m at its single ages into those by each knot's offset.
        by_knot = np.eye(age.size)[self.group, :, None] * basis[self.x, None, :]
        self.by_knot = by_knot.reshape(self.x.size, -1)

    def rates(self, mx: Floats, growth: Floats) -> tuple[Floats, Floats]:
        """Return the groups' rates M, and dM / d alpha as populations by groups by knots."""
        log_survivors = (mx / 2 - mx.cumsum(axis=1))[:, self.x]
        log_people = self.weighted * (log_survivors - growth[:, None] * self.x)
        log_people -= np.maximum.reduceat(log_people, self.starts, axis=1)[:, self.group]
        share, m = np.exp(log_people), mx[:, self.x]
        share /= np.add.reduceat(share, self.starts, axis=1)[:, self.group]
        M = np.add.reduceat(share * m, self.starts, axis=1)
        # A higher rate also thins out the group's older members, which holds M back. `excess` adds
        # to 0 in each group, so its running sum is minus the excess of the group's older ages.
        excess = self.weighted * share * (m - M[:, self.group])
        by_log_m = m * (share + excess.cumsum(axis=1) - excess / 2)
        return M, (by_log_m @ self.by_knot).reshape(*M.shape, -1)


def _maximise(
    groups: _AgeGroups, deaths: Floats, exposure: Floats, standard: Floats, growth: Floats
) -> tuple[Floats, Floats, Floats, Floats]:
    """Return each row's best alpha by Fisher scoring, with its information, M and dM / d alpha."""
    knots = groups.basis.shape[1]
    penalty = _penalty(knots)

    def evaluate(rows: Ints, alpha: Floats) -> tuple[Floats, Floats, Floats]:
        M, X = groups.rates(standard[rows] * np.exp(alpha @ groups.basis.T), growth[rows])
        likelihood = (deaths[rows] * np.log(M) - exposure[rows] * M).sum(axis=1)
        return likelihood - (alpha @ penalty * alpha).sum(axis=1) / 2, M, X

    rows = np.arange(len(deaths))  # those that have not converged yet
    alpha, information = np.zeros((rows.size, knots)), np.zeros((rows.size, knots, knots))
    objective, M, X = evaluate(rows, alpha)
    for _ in range(_MAX_STEPS):
        D, N, rates, slopes = deaths[rows], exposure[rows], M[rows], X[rows]
        information[rows] = _transposed(slopes) * (N / rates)[:, None] @ slopes + penalty
        score = _times(_transposed(slopes), D / rates - N) - alpha[rows] @ penalty
        try:
            step = np.linalg.solve(information[rows], score[..., None])[..., 0]
        except np.linalg.LinAlgError:
            break
        size = np.abs(step).max(axis=1)
        step /= np.maximum(size, 1)[:, None]
        alpha[rows] += step
        rows, step = rows[~(size < 1e-7)], step[~(size < 1e-7)]
        if not rows.size:
            return alpha, information, M, X
        # Go half of the way back, until each row is no worse than before its step.
        trying, floor = rows, objective - 1e-14 * np.abs(objective)
        for _ in range(_MAX_HALVINGS):
            objective[trying], M[trying], X[trying] = evaluate(trying, alpha[trying])
            worse = objective[trying] < floor[trying]
            if not worse.any():
                break
            trying, step = trying[worse], step[worse] / 2
            alpha[trying] -= step
        if not np.abs(alpha).max() <= _LARGEST_OFFSET:
            break
    raise InputError(
        Message(
            "TOPALS does not converge. Check that deaths and exposure are of the same people, or "
            "pool years or areas"
        )
    )


def _penalty(knots: int) -> Floats:
    """Return P, for which alpha' P alpha / 2 is Σ (Δ alpha)²."""
    differences = np.diff(np.eye(knots), axis=0)
    return 2 * differences.T @ differences


def _bias_shift(
    mx: Floats, basis: Floats, covariance: Floats, Z: Floats, expected: Floats
) -> Floats:
    """Return each row's rise of ln m that cancels the bias of life expectancy, to second order.

    `Z` is d ln M / d alpha, and `expected` the fitted deaths, by age group. Chance biases the
    offsets themselves, and life expectancy is a curved function of them.
    """
    Zt = _transposed(Z)
    spread = covariance @ (Zt * expected[:, None]) @ Z @ covariance  # of alpha, among samples
    alpha_bias = -_times(covariance @ Zt, expected * ((Z @ spread) * Z).sum(axis=-1)) / 2
    rises = mx[:, None] * basis.T  # dm / d alpha: rows by knots by ages
    survivors, hazard_rises = np.exp(-mx.cumsum(axis=-1)), rises.cumsum(axis=-1)
    slope = -_times(hazard_rises, survivors)
    years_left = survivors[:, ::-1].cumsum(axis=-1)[:, ::-1]
    curvature = (hazard_rises * survivors[:, None]) @ _transposed(hazard_rises)
    curvature -= (rises * years_left[:, None]) @ basis
    bias = (slope * alpha_bias).sum(axis=-1) + (curvature * spread).sum(axis=(-2, -1)) / 2
    return np.clip(-bias / slope.sum(axis=-1), -0.5, 0.5)  # the expansion fails on a death or two


def _transposed(matrices: Floats) -> Floats:
    return matrices.swapaxes(-1, -2)


def _times(matrices: Floats, vectors: Floats) -> Floats:
    """Multiply each row's matrix by its vector."""
    return (matrices @ vectors[..., None])[..., 0]
