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
from cr_mortality.methods._arrays import Floats, Ints, finite, whole_ages
from cr_mortality.methods._labels import checks_labels, require_columns
from cr_mortality.methods._lookup import add_sexes, five_year_counts, interpolate_columns
from cr_mortality.methods.constants import constant

_PLAUSIBLE_AGES = {"mother": (18, 38), "father": (22, 48)}


class Survivorship(NamedTuple):
    """Estimates of l(age) / l(base), from the respondents on either side of each age `n`.

    The ratios are the formulas' own: with few or odd reports they can leave the range 0 to 1.
    """

    n: Ints
    base: float
    age: Ints
    ratio: Floats


def parents_alive(frame: pd.DataFrame, parent: str, source: str = "orphanhood") -> pd.DataFrame:
    """Return the respondents (total), those whose `parent` is alive, and their proportion S.

    `frame` has the columns age, n, total and father_alive or mother_alive, for one population.
    Single ages are added into the groups 5-9 to 60-64. An optional column sex is the
    respondents', and the sexes are added up. `source` names the data in messages.
    """
    column = f"{_parent(parent)}_alive"
    require_columns(frame, ["age", "n", "total", column], source)
    frame = add_sexes(frame, ["total", column], source)
    counts = five_year_counts(frame, ["total", column], 5, 60, source)
    bad = ~counts[column].between(0, counts["total"])
    if bad.any():
        raise InputError(
            f"{source}, ages {bad.idxmax()}-{bad.idxmax() + 4}: {column} must lie between 0 and "
            "the total of respondents"
        )
    return counts.rename(columns={column: "alive"}).assign(S=counts[column] / counts["total"])


def brass_hill_weights(mean_age: ArrayLike, parent: str) -> tuple[float, Ints, Floats]:
    """Return the base age, the central ages n and Brass and Hill's (1973) weights W(n).

    Mothers have the base age 25. Fathers have 32.5, or 37.5 if their mean age is above 36; an
    array of mean ages that spans both is refused, since a ratio has one base.
    """
    M = finite(mean_age, "mean_age")
    panels = _weight_tables(_parent(parent))
    for base, table in panels.items():
        if table.columns.min() <= M.min() and M.max() <= table.columns.max():
            return base, table.index.to_numpy(copy=True), interpolate_columns(table, M)
    ages = [age for table in panels.values() for age in table.columns]
    given = f"{M.min():g}" + (f" to {M.max():g}" if M.max() > M.min() else "")
    raise InputError(
        f"no table of Brass and Hill's weights covers a {parent}s' mean age of {given}: they run "
        f"from {min(ages)} to {max(ages)} years. Check "
        f"{parent}s_age, or set adult_method to timaeus"
    )


@checks_labels("alive", instead="adult_mortality")
def brass_hill(age: ArrayLike, alive: ArrayLike, mean_age: ArrayLike, parent: str) -> Survivorship:
    """Return survivorship as the weighted mean W(n)·S(n−5) + (1 − W(n))·S(n).

    It estimates l(25 + n) / l(25) for mothers, and l(B + 2.5 + n) / l(B) for fathers with base
    age B. The extra 2.5 years allow for their exposure since conception.
    """
    base, n, W = brass_hill_weights(mean_age, parent)
    used, younger, older = _either_side(age, alive, n, both=True)
    ratio = W[..., used] * younger + (1 - W[..., used]) * older
    return Survivorship(n[used], base, int(np.ceil(base / 5) * 5) + n[used], ratio)


@checks_labels("alive", instead="adult_mortality")
def timaeus(age: ArrayLike, alive: ArrayLike, mean_age: ArrayLike, parent: str) -> Survivorship:
    """Return survivorship by Timæus's (1992) regressions.

    Mothers: l(25 + n) / l(25) = a + b·M + c·S(n−5), for n from 10 to 50.
    Fathers: l(35 + n) / l(35) = a + b·M + c·S(n−5) + d·S(n), for n from 15 to 40.

    The fathers' coefficients for n = 10 are read as l(50) / l(35), like those for n = 15, so `age`
    holds 50 twice. In the stable populations behind the regressions (Timæus's script oRphanhood)
    they miss l(50) / l(35) by +0.005 on average, and fall short of l(45) / l(35) in every one, by
    0.04 on average. The R package MortIndEst also takes age 50, though the script itself fits
    n = 10 to age 45. Prefer n = 15: refitting gives back every published row but n = 10, which runs
    0.02 high where M is under 32 and 0.02 low where it is over 37.
    """
    M = _plausible(mean_age, parent)[..., None]
    rows = constant("timaeus_1992_orphanhood")
    rows = rows[rows["parent"] == parent].fillna({"d": 0.0})
    used, younger, older = _either_side(age, alive, rows["n"].to_numpy(), both=parent == "father")
    n, a, b, c, d = (rows[name].to_numpy()[used] for name in "nabcd")
    base, end = (35.0, np.maximum(35 + n, 50)) if parent == "father" else (25.0, 25 + n)
    return Survivorship(n, base, end, a + b * M + c * younger + d * older)


@checks_labels("alive", instead="adult_mortality")
def years_before(age: ArrayLike, alive: ArrayLike, mean_age: ArrayLike, parent: str) -> Floats:
    """Return how many years before the census each of the ratios of `timaeus` applied.

    This is Brass and Bamgboye's time location, for mortality that has changed steadily:
    T = N/2 · (1 − ln(S)/3 + ln((80 − M − N) / (80 − M))/3), after N years of exposure from age M.
    For mothers N = n − 2.5. Fathers are exposed from conception, so M is 0.75 less, N = n + 0.75,
    and S is the geometric mean of the two groups. The formula fails for the oldest parents: the
    result ends before the first n at which it is undefined or T stops rising.
    """
    n = timaeus(age, alive, mean_age, parent).n
    _, younger, older = _either_side(age, alive, n, both=parent == "father")
    M = _plausible(mean_age, parent)
    if M.ndim or younger.ndim != 1:
        raise InputError("years_before takes one population at a time")
    S, N = younger, n - 2.5
    if parent == "father":
        S, N, M = np.sqrt(younger * older), n + 0.75, M - 0.75
    with np.errstate(divide="ignore", invalid="ignore"):
        T = N / 2 * (1 - np.log(S) / 3 + np.log((80 - M - N) / (80 - M)) / 3)
        sound = (np.diff(T, prepend=0) > 0) & (T < N)
    return T[np.logical_and.accumulate(sound)]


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


def _parent(parent: str) -> str:
    if parent not in _PLAUSIBLE_AGES:
        raise InputError(f"parent must be father or mother, not {parent!r}")
    return parent


def _plausible(mean_age: ArrayLike, parent: str) -> Floats:
    M, (low, high) = finite(mean_age, "mean_age"), _PLAUSIBLE_AGES[_parent(parent)]
    if (bad := (low > M) | (high < M)).any():
        raise InputError(
            f"the {parent}s' mean age at the birth of their children must be from {low} to "
            f"{high} years, not {M[bad][0]:g}"
        )
    return M


def _either_side(
    age: ArrayLike, alive: ArrayLike, n: Ints, *, both: bool
) -> tuple[np.ndarray, Floats, Floats]:
    """Return which of `n` have the groups they need, with S(n−5) and S(n) for those."""
    x, S = whole_ages(age), finite(alive, "alive")
    if x.ndim != 1 or not x.size or (x % 5).any() or (np.diff(x) != 5).any():
        raise InputError("age must list consecutive five-year groups, such as 5, 10, 15")
    if S.shape[-1:] != x.shape or ((S < 0) | (S > 1)).any():
        raise InputError(f"alive needs a proportion from 0 to 1 for each of {x.size} age groups")
    used = np.isin(n - 5, x) & (np.isin(n, x) | (not both))
    if not used.any():
        raise InputError(
            f"orphanhood needs {'two adjoining groups' if both else 'a group'} of respondents "
            f"aged {n[0] - 5} to {n[-1] + (4 if both else -1)}, and has ages {x[0]} to {x[-1] + 4}"
        )
    at = np.searchsorted(x, n[used] - 5)
    return used, S[..., at], S[..., at + both]
