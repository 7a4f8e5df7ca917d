"""Child mortality from the children that women have borne and lost: Brass, Sullivan, Trussell.

Each method gives multipliers k, one for each five-year group of mothers from 15-19, that turn
the proportion D of their children who have died into q(x) = k·D, the probability of dying by
the exact age x in `CHILD_AGES`. P1, P2 and P3 are the mean numbers of children ever born to all
women aged 15-19, 20-24 and 25-29. Arrays of parity ratios give one row of multipliers each.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError, notify
from cr_mortality.methods._arrays import Floats, finite
from cr_mortality.methods._labels import checks_labels, require_columns
from cr_mortality.methods._lookup import add_sexes, five_year_counts, interpolate_columns
from cr_mortality.methods.constants import constant

CHILD_AGES = (1, 2, 3, 5, 10, 15, 20, 25, 30, 35)


class Trussell(NamedTuple):
    """Multipliers for mothers aged 15-19 to 45-49, and how long ago each estimate applied."""

    multipliers: Floats
    years_before: Floats


def birth_histories(frame: pd.DataFrame, source: str = "children") -> pd.DataFrame:
    """Return women, born, surviving, the mean parity P and the proportion dead D, by age group.

    `frame` has the columns age, n, women, born and surviving, for one population. Single ages
    are added up. The groups must run from 15-19 to at least 25-29, and are used up to 60-64.
    An optional column sex is the children's: boys and girls are added up, and the women, who
    stand beside both, are counted once. `source` names the data in messages.
    """
    require_columns(frame, ["age", "n", "women", "born", "surviving"], source)
    if (sexes := set(frame.get("sex", []))) in ({"male"}, {"female"}):
        raise InputError(
            f"{source}: every row's sex is {sexes.pop()}, but the parities need all children. Add "
            "the other sex's rows. If sex describes the mothers, remove that column and do not "
            "set the option sex"
        )
    frame = add_sexes(frame, ["born", "surviving"], source, shared="women")
    counts = five_year_counts(frame, ["born", "women", "surviving"], 15, 60, source)
    if missing := sorted({15, 20, 25} - set(counts.index)):
        raise InputError(
            f"{source}, ages {missing[0]}-{missing[0] + 4}: no children born. The multipliers "
            "need the births of women aged 15-19, 20-24 and 25-29"
        )
    for bad, cause in (
        (counts["women"] <= 0, "children were born, but there are no women"),
        (counts["surviving"] < 0, "the number surviving is negative"),
        (counts["surviving"] > counts["born"], "more children survive than were born"),
    ):
        if bad.any():
            raise InputError(f"{source}, ages {bad.idxmax()}-{bad.idxmax() + 4}: {cause}")
    P = counts["born"] / counts["women"]
    if not P[15] < P[20] < P[25]:
        raise InputError(
            f"{source}: children per woman must rise from 15-19 to 25-29, but are {P[15]:.2f}, "
            f"{P[20]:.2f} and {P[25]:.2f}. Give children ever born, not last year's births, "
            "and count all women, childless ones included"
        )
    D = 1 - counts["surviving"] / counts["born"]
    return counts[["women", "born", "surviving"]].assign(P=P, D=D)


@checks_labels(instead="child_mortality")
def brass_multipliers(p1_p2: ArrayLike, mean_age: ArrayLike | None = None) -> Floats:
    """Return Brass's ten multipliers, for mothers aged 15-19 to 60-64 (UN Manual IV, table V-1).

    The first three are interpolated on P1/P2 and the rest on `mean_age`, the mean of the
    fertility schedule in years. Without it P1/P2 serves for all. Beyond the table its nearest
    column is used, with a notice unless the entries are arrays.
    """
    k = _look_up("p1_p2", "P1/P2", _ratio(p1_p2, "P1/P2"))
    if mean_age is None:
        return k
    older = _look_up("mean_age", "the mean age of fertility", finite(mean_age, "mean_age"))
    return np.where(np.arange(len(CHILD_AGES)) < 3, k, older)


def sullivan_multipliers(p2_p3: ArrayLike) -> Floats:
    """Return Sullivan's multipliers for q(2), q(3) and q(5), from mothers aged 20-24 to 30-34.

    k = a + b·P2/P3, with the coefficients printed in the CELADE paper on the 1968 census.
    """
    a, b = np.array([1.30, 1.17, 1.13]), np.array([-0.54, -0.40, -0.33])
    return a + b * _ratio(p2_p3, "P2/P3")[..., None]


@checks_labels(instead="child_mortality")
def trussell(p1_p2: ArrayLike, p2_p3: ArrayLike, family: str = "west") -> Trussell:
    """Return Trussell's multipliers and reference times (UN Manual X, tables 47 and 48).

    Both are a + b·P1/P2 + c·P2/P3, with the coefficients of a Coale-Demeny `family`. The times,
    in years before the census, assume that mortality has changed steadily.
    """
    table = constant("trussell_coefficients")
    rows = table[table["family"] == family]
    if rows.empty:
        names = ", ".join(table["family"].unique())
        raise InputError(f"family must be one of {names}, not {family!r}")
    first, second = _ratio(p1_p2, "P1/P2")[..., None], _ratio(p2_p3, "P2/P3")[..., None]

    def regression(name: str) -> Floats:
        a, b, c = (rows[f"{name}_{term}"].to_numpy() for term in "abc")
        return a + b * first + c * second

    return Trussell(regression("k"), regression("t"))


def _ratio(values: ArrayLike, name: str) -> Floats:
    ratio = finite(values, name)
    if (ratio < 0).any():
        raise InputError(f"{name} is a ratio of parities and cannot be {ratio.min():g}")
    return ratio


def _look_up(heading: str, name: str, at: Floats) -> Floats:
    rows = constant("brass_child_multipliers")
    table = rows.pivot(index="x", columns=heading, values="multiplier")
    low, high = table.columns.min(), table.columns.max()
    if at.ndim == 0 and not low <= at <= high:
        notify(
            f"{name} is {float(at):.3g}, outside Brass's table ({low:g} to {high:g}): "
            "its nearest column is used"
        )
    return interpolate_columns(table, at)
