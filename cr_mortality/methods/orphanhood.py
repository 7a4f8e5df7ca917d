"""Adult survival from the proportions of people whose father or mother is alive.

`age` holds the lower bounds of consecutive five-year groups of respondents, and `alive` the
proportion S of each group whose `parent` ("father" or "mother") is alive. `mean_age` is the
parents' mean age, in years, at the birth of their children. Leading axes of `alive` and
`mean_age` hold separate populations, such as bootstrap draws.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite, whole_ages
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._lookup import interpolate_columns, one_of
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.constants import constant

PLAUSIBLE_AGES = {"mother": (18, 38), "father": (22, 48)}  # mean ages at the births
PARENT_WORDS = {"mother": Message("the mothers"), "father": Message("the fathers")}


class Survivorship(NamedTuple):
    """Estimates of l(age) / l(base), from the respondents on either side of each age `n`.

    The ratios are the formulas' own: with few or odd reports they can leave the range 0 to 1.
    """

    n: Ints
    base: float
    age: Ints
    ratio: Floats


def brass_hill_weights(mean_age: ArrayLike, parent: str) -> tuple[float, Ints, Floats]:
    """Return the base age, the central ages n and Brass and Hill's (1973) weights W(n).

    Mothers have the base age 25. Fathers have 32.5, or 37.5 if their mean age is above 36; an
    array of mean ages that spans both is refused, since a ratio has one base.

    Examples
    --------
    >>> base, n, W = brass_hill_weights(33, "father")
    >>> base, n[:3], W[:3]
    (32.5, array([10, 15, 20]), array([0.521, 0.613, 0.638]))
    """
    one_of("parent", parent, PARENT_WORDS)
    M, panels = finite(mean_age, "mean_age"), _weight_tables(parent)
    for base, table in panels.items():
        if table.columns.min() <= M.min() and M.max() <= table.columns.max():
            return base, table.index.to_numpy(copy=True), interpolate_columns(table, M)
    ages = [age for table in panels.values() for age in table.columns]
    option = f"{parent}s_age"
    raise InputError(
        Message(
            "no table of Brass and Hill's weights covers a mean age of {given} for {parents}: "
            "they run from {low} to {high} years. Check {option}, or set adult_method to timaeus",
            given=Message("{age:g}", age=M.min())
            if M.min() == M.max()
            else Message("{low:g} to {high:g}", low=M.min(), high=M.max()),
            parents=PARENT_WORDS[parent],
            low=min(ages),
            high=max(ages),
            option=option,
        )
    )


@checks_labels("alive", instead="adult_mortality")
def brass_hill(age: ArrayLike, alive: ArrayLike, mean_age: ArrayLike, parent: str) -> Survivorship:
    """Return survivorship as the weighted mean W(n)·S(n−5) + (1 − W(n))·S(n).

    It estimates l(25 + n) / l(25) for mothers, and l(B + 2.5 + n) / l(B) for fathers with base
    age B. The extra 2.5 years allow for their exposure since conception.

    Parameters
    ----------
    age : array
        The first ages of consecutive five-year groups of respondents.
    alive : array
        The proportion S of each group whose parent is alive. Leading axes hold populations.
    mean_age : float or array
        The parents' mean age M, in years, at the birth of their children.
    parent : {"father", "mother"}

    Examples
    --------
    >>> found = brass_hill([5, 10, 15], [0.98, 0.96, 0.93], 27, "mother")
    >>> found.age, found.ratio.round(3)
    (array([35, 40]), array([0.973, 0.952]))
    """
    base, n, W = brass_hill_weights(mean_age, parent)
    used, younger, older = _either_side(age, alive, n, both=True)
    ratio = W[..., used] * younger + (1 - W[..., used]) * older
    return Survivorship(n[used], base, int(np.ceil(base / 5) * 5) + n[used], ratio)


@checks_labels("alive", instead="adult_mortality")
def timaeus(age: ArrayLike, alive: ArrayLike, mean_age: ArrayLike, parent: str) -> Survivorship:
    """Return survivorship by Timæus's (1992) regressions.

    The parameters are those of `brass_hill`::

        Mothers: l(25 + n) / l(25) = a + b·M + c·S(n−5), for n from 10 to 50.
        Fathers: l(35 + n) / l(35) = a + b·M + c·S(n−5) + d·S(n), for n from 15 to 40.

    The fathers' coefficients for n = 10 are read as l(50) / l(35), like those for n = 15, so `age`
    holds 50 twice. In the stable populations behind the regressions (Timæus's script oRphanhood)
    they miss l(50) / l(35) by +0.005 on average, and fall short of l(45) / l(35) in every one, by
    0.04 on average. The R package MortIndEst also takes age 50, though the script itself fits
    n = 10 to age 45. Prefer n = 15: refitting gives back every published row but n = 10, which runs
    0.02 high where M is under 32 and 0.02 low where it is over 37.

    Examples
    --------
    >>> found = timaeus([5, 10, 15], [0.98, 0.96, 0.93], 27, "mother")
    >>> found.age, found.ratio.round(3)
    (array([35, 40, 45]), array([0.975, 0.956, 0.928]))
    """
    M = _plausible(mean_age, parent)[..., None]
    rows = _timaeus_coefficients(parent)
    used, younger, older = _either_side(age, alive, rows["n"], both=parent == "father")
    n, a, b, c, d = (rows[name][used] for name in "nabcd")
    base, end = (35.0, np.maximum(35 + n, 50)) if parent == "father" else (25.0, 25 + n)
    return Survivorship(n, base, end, a + b * M + c * younger + d * older)


@checks_labels("alive", instead="adult_mortality")
def years_before(age: ArrayLike, alive: ArrayLike, mean_age: ArrayLike, parent: str) -> Floats:
    """Return how many years before the census each of the ratios of `timaeus` applied.

    The parameters are those of `brass_hill`. This is Brass and Bamgboye's time location, for
    mortality that has changed steadily. After N years of exposure from age M::

        T = N/2 · (1 − ln(S)/3 + ln((80 − M − N) / (80 − M))/3)

    For mothers N = n − 2.5. Fathers are exposed from conception, so M is 0.75 less, N = n + 0.75,
    and S is the geometric mean of the two groups. The formula fails for the oldest parents: the
    result ends before the first n at which it is undefined or T stops rising. Among several
    populations, each has NaN from there on.

    Examples
    --------
    >>> years_before([5, 10, 15], [0.98, 0.96, 0.93], 27, "mother").round(1)
    array([3.6, 5.8, 7.8])
    """
    n = timaeus(age, alive, mean_age, parent).n
    _, younger, older = _either_side(age, alive, n, both=parent == "father")
    M = _plausible(mean_age, parent)[..., None]
    S, N = younger, n - 2.5
    if parent == "father":
        S, N, M = np.sqrt(younger * older), n + 0.75, M - 0.75
    with np.errstate(divide="ignore", invalid="ignore"):
        T = N / 2 * (1 - np.log(S) / 3 + np.log((80 - M - N) / (80 - M)) / 3)
        sound = (np.diff(T, prepend=0) > 0) & (T < N)
    sound = np.logical_and.accumulate(sound, axis=-1)
    return T[sound] if T.ndim == 1 else np.where(sound, T, np.nan)


@cache
def _timaeus_coefficients(parent: str) -> dict[str, np.ndarray]:
    rows = constant("timaeus_1992_orphanhood").fillna({"d": 0.0})
    return {name: rows.loc[rows["parent"] == parent, name].to_numpy() for name in "nabcd"}


@cache
def _weight_tables(parent: str) -> dict[float, pd.DataFrame]:
    """Return the weights by n and mean age, for each base age."""
    rows = constant("brass_hill_orphanhood_weights")
    rows = rows[rows["parent"] == parent]
    return {
        float(base): rows[rows["base_age"] == base].pivot(
            index="n", columns="mean_age", values="weight"
        )
        for base in sorted(set(rows["base_age"]))
    }


def _plausible(mean_age: ArrayLike, parent: str) -> Floats:
    one_of("parent", parent, PARENT_WORDS)
    M, (low, high) = finite(mean_age, "mean_age"), PLAUSIBLE_AGES[parent]
    if (bad := (low > M) | (high < M)).any():
        raise InputError(
            Message(
                "the mean age of {parents} at the birth of their children must be from {low} to "
                "{high} years, not {value:g}",
                parents=PARENT_WORDS[parent],
                low=low,
                high=high,
                value=M[bad][0],
            )
        )
    return M


def _either_side(
    age: ArrayLike, alive: ArrayLike, n: Ints, *, both: bool
) -> tuple[np.ndarray, Floats, Floats]:
    """Return which of `n` have the groups they need, with S(n−5) and S(n) for those."""
    x, S = whole_ages(age), finite(alive, "alive")
    if x.ndim != 1 or not x.size or (x % 5).any() or (np.diff(x) != 5).any():
        raise InputError(Message("age must list consecutive five-year groups, such as 5, 10, 15"))
    if S.shape[-1:] != x.shape or ((S < 0) | (S > 1)).any():
        raise InputError(
            Message(
                "alive needs a proportion from 0 to 1 for each of {size} age groups", size=x.size
            )
        )
    used = np.isin(n - 5, x) & (np.isin(n, x) | (not both))
    if not used.any():
        raise InputError(
            Message(
                "orphanhood needs {groups} of respondents aged {low} to {high}, and has ages "
                "{first} to {last}",
                groups=Message("two adjoining groups") if both else Message("a group"),
                low=n[0] - 5,
                high=n[-1] + (4 if both else -1),
                first=x[0],
                last=x[-1] + 4,
            )
        )
    at = np.searchsorted(x, n[used] - 5)
    return used, S[..., at], S[..., at + both]
