"""The five age patterns of the United Nations' model life tables for developing countries.

::

    ½ ln(q / (1 - q)) = pattern + a1 · u1

for each sex and age group from 0 to 80-84. The higher the level a1, the higher the mortality.
Source: United Nations (1982), Model Life Tables for Developing Countries. The book was not seen:
the constants come from public transcriptions.

Three rules are this compendium's: ax by the "un" rule, the rise of the logit past 85, and
the tables for both sexes, which nothing checks. Above an e0 of 70 the United Nations' own extended
tables leave this model: by up to 0.008 in q at 75, and 0.025 at 80.
"""

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.methods._arrays import finite
from cr_mortality.methods._lookup import BIRTHS, one_of
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.constants import constant
from cr_mortality.methods.life_table import LifeTable, from_lx, from_qx

PATTERNS = ("latin_american", "chilean", "south_asian", "far_eastern", "general")
AGE = np.array([0, 1, *range(5, 90, 5)])

_TO_EXTINCTION = np.array([0, 1, *range(5, 130, 5)])


def un_table(pattern: str, sex: str, a1: ArrayLike) -> LifeTable:
    """Return the life table at ages 0, 1, 5, …, 85+ for the level `a1`, or one for each level.

    Parameters
    ----------
    pattern : str
        One of `PATTERNS`.
    sex : {"female", "male", "total"}
        The United Nations give each sex alone. "total" pools 105 boys and 100 girls at the same a1.
    a1 : float or array
        The level: 0 is the pattern itself, and higher is higher mortality.

    Examples
    --------
    >>> un_table("latin_american", "female", [0, -1]).e0.round(1)
    array([59.5, 66.7])
    """
    one_of("pattern", pattern, PATTERNS)
    one_of("sex", sex, BIRTHS)
    births = BIRTHS[sex]
    tables = [_one_sex(pattern, one, finite(a1, "a1")) for one in births]
    columns = np.average([(t.lx, t.Tx) for t in tables], axis=0, weights=list(births.values()))
    lx, Tx = columns[..., : AGE.size]
    ax = np.full(lx.shape, np.nan)
    ax[..., :-1] = (np.diff(Tx) + np.diff(AGE) * lx[..., 1:]) / np.diff(lx)
    return from_lx(AGE, lx, ax=ax, closure=Tx[..., -1] / lx[..., -1])


def _one_sex(pattern: str, sex: str, a1: Floats) -> LifeTable:
    """Return the table to age 125. Past 85 the logit of q rises as it does from 65-69 to 80-84."""
    rows = constant("un1982_patterns")
    rows = rows[rows["sex"] == sex]
    logit = rows[pattern].to_numpy() + a1[..., None] * rows["u1"].to_numpy()
    step = (logit[..., -1:] - logit[..., -4:-3]) / 3
    later = logit[..., -1:] + step * np.arange(1, _TO_EXTINCTION.size - len(rows) + 1)
    qx = 1 / (1 + np.exp(-2 * np.concatenate([logit, later], axis=-1)))
    return from_qx(_TO_EXTINCTION, qx, closure=1, sex=sex)
