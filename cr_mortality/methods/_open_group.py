"""Life expectancy in an open age group whose own death rate is a poor guide. Age is the last axis.

1 / m holds if the group is stationary. A growing one is younger than that, so 1 / m is too long.
"""

from dataclasses import dataclass

import numpy as np

from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.constants import constant

YOUNGEST = 40  # neither method uses a rate from below this age
SLOPES = (0.05, 0.16)  # the yearly rise in logit m is kept within these
GROWTH = (-0.05, 0.1)  # the yearly growth of an open group lies within these
_FITTED_YEARS = 20
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(20)


def horiuchi_coale(open_age: int, m: Floats, growth: Floats | float) -> Floats:
    """Return exp(-β r m^-α) / m, for an open group with the rate `m` that grows by r a year.

    Horiuchi and Coale (1982) give α and β for 40, 55, and 65 or more. Between those ages the
    exponent is interpolated.
    """
    ages, alphas, betas = constant("horiuchi_coale").to_numpy().T
    shares = [np.interp(open_age, ages, one) for one in np.eye(ages.size)]
    terms = zip(shares, alphas, betas, strict=True)
    with np.errstate(all="ignore"):  # the engine refuses what an absurd rate gives
        exponent = sum(share * beta * m**-alpha for share, alpha, beta in terms if share)
        return np.exp(-growth * exponent) / m


def implied_growth(age: Ints, mx: Floats, exposure: Floats, years: int = 5) -> Floats:
    """Return the open group's yearly growth: the rate at which people enter it, less its own m.

    The entrants are the people of the `years` below it, thinned by their death rate and by
    that same growth. Migration is ignored.
    """
    first = max(int(np.searchsorted(age, age[-1] - years, side="right")) - 1, 0)
    span, below = age[-1] - age[first], np.s_[..., first:-1]
    people = exposure[below].sum(axis=-1)
    m = (mx[below] * exposure[below]).sum(axis=-1) / people
    entering, leaving = people / span / exposure[..., -1], mx[..., -1]
    growth = np.zeros(m.shape)
    for _ in range(4):  # Newton's method
        z = (m + growth) * span
        entry = entering * np.exp(-z / 2 - z**2 / 24)  # z / (exp(z) - 1), also where z is 0
        step = (entry - leaving - growth) / (1 + entry * span / 2)
        growth = np.clip(growth + step, *GROWTH)
    return growth


def fitted_groups(age: Ints) -> Ints:
    """Return the positions of the closed groups that `kannisto_tail` fits. It needs two."""
    return np.flatnonzero(age[:-1] >= max(age[-1] - _FITTED_YEARS, YOUNGEST))


@dataclass(frozen=True)
class Tail:
    """Kannisto's law, logit m = `level` + `slope` · (years past the open age), for each table.

    `level` is NaN where fewer than two of the fitted groups have deaths. `pull` is how far level
    and slope (first axis) move with the log of each fitted rate (last axis).
    """

    open_age: int
    level: Floats
    slope: Floats
    pull: Floats

    def expectancy(self) -> Floats:
        """Return life expectancy at the open age, in years."""
        return self._years(self.level, self.slope)

    def sensitivity(self) -> Floats:
        """Return how many years `expectancy` moves with the log of each fitted rate."""
        nudge, years = 1e-6, self.expectancy()
        by_level = (self._years(self.level + nudge, self.slope) - years) / nudge
        by_slope = (self._years(self.level, self.slope + nudge) - years) / nudge
        return by_level[..., None] * self.pull[0] + by_slope[..., None] * self.pull[1]

    def _years(self, level: Floats, slope: Floats) -> Floats:
        half = max(130 - self.open_age, 25) / 2
        odds, total = np.exp(level), np.zeros(np.shape(level))
        for node, weight in zip(half * (_NODES + 1), half * _WEIGHTS, strict=True):
            total += weight * ((1 + odds) / (1 + odds * np.exp(slope * node))) ** (1 / slope)
        return total


def kannisto_tail(age: Ints, mx: Floats, exposure: Floats | None = None) -> Tail:
    """Fit Kannisto's law to the last 20 years of closed groups, each rate at its group's middle.

    With the person-years `exposure` the fit is by Poisson likelihood, and otherwise by least
    squares on ln m.
    """
    used = fitted_groups(age)
    t = (age[used] + age[used + 1]) / 2 - age[-1]
    usable = np.count_nonzero(mx[..., used] > 0, axis=-1) >= 2
    m = np.where(usable[..., None], mx[..., used], 0.1)
    people = None if exposure is None else exposure[..., used]

    slope = np.full(usable.shape, 0.1)
    level = np.log(np.minimum(m, 0.9).sum(axis=-1) / np.exp(0.1 * t).sum())
    moving = np.full(usable.shape, True)  # each table stops by itself, as it would alone
    for _ in range(50):
        fitted = 1 / (1 + np.exp(-level[..., None] - slope[..., None] * t))
        if people is None:
            weight, miss = 1.0 * (m > 0), np.log(np.where(m > 0, m / fitted, 1))
        else:
            weight, miss = people * fitted, m / fitted - 1
        score = weight * (1 - fitted)
        information = score * (1 - fitted)
        total = information.sum(axis=-1)
        centre = information @ t / total
        spread = information @ t**2 - total * centre**2
        on_slope = score * (t - centre[..., None]) / spread[..., None]
        turn = np.clip(slope + (on_slope * miss).sum(axis=-1), *SLOPES) - slope
        lift = (score * miss).sum(axis=-1) / total - centre * turn
        moved = np.minimum(level + np.clip(lift, -1, 1), 5)
        unsettled = moving & ~(np.abs(moved - level) < 1e-7)
        level, slope = np.where(moving, moved, level), np.where(moving, slope + turn, slope)
        if not (moving := unsettled).any():
            break
    on_level = score / total[..., None] - centre[..., None] * on_slope
    return Tail(
        int(age[-1]), np.where(usable, level, np.nan), slope, np.stack([on_level, on_slope])
    )
