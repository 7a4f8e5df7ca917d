"""The log-quadratic model: death rates at all ages from child mortality.

::

    ln m = a + b·h + c·h² + v·k,    h = ln 5q0

k raises adult mortality (above 0) or lowers it, from what is usual at that 5q0. Source: Wilmoth,
Zureick, Canudas-Romo, Inoue and Sawyer (2012). The article was not seen: the constants come from
a public transcription, and are those of the R package MortCast. The R package DemoTools refitted
the model to the Human Mortality Database of December 2019, so its tables are not these.

At a 5q0 of 0.01, k = 1 takes 1.9 years from men's e0 and 0.9 from women's. Below a 5q0 of 0.0021
for men, 0.001 for women and 0.0013 for both, some of the quadratics turn, and young adults' rates
rise as children's fall. The upper limit for sound use, 0.35, is this compendium's.

Ages 1-4 take what q0 leaves of 5q0. ax is Coale and Demeny's under age 5, and then follows the
"un" rule, with a constant hazard from 95.
"""

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite, number
from cr_mortality.methods._ax import constant_hazard_ax, male_weight
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.constants import constant
from cr_mortality.methods.life_table import LifeTable, from_mx

AGE = np.array([0, 1, *range(5, 115, 5)])

_OLDEST = AGE >= 95  # where rates can be too high for Greville's ax
# Coale and Demeny's a0 and 4a1 on m0: the intercept, the slope, and the value from m0 = 0.107.
_CHILD_AX = {
    "male": [(0.045, 2.684, 0.33), (1.651, -2.816, 1.352)],
    "female": [(0.053, 2.8, 0.35), (1.522, -1.518, 1.361)],
}


def log_quadratic_table(sex: str, q5: ArrayLike, k: float = 0) -> LifeTable:
    """Return the life table at ages 0, 1, 5, …, 110+ whose 5q0 is `q5`, or one for each value.

    Parameters
    ----------
    sex : {"female", "male", "total"}
        Each has coefficients of its own.
    q5 : float or array
        The probability of dying before age 5.
    k : float
        Above 0, adults die more than is usual at that 5q0.

    Examples
    --------
    >>> log_quadratic_table("female", [0.01, 0.1]).e0.round(1)
    array([77.9, 60.8])
    """
    male, child = male_weight(sex), finite(q5, "q5")
    if not ((child > 0) & (child < 1)).all():
        raise InputError(Message("q5 must be a probability above 0 and below 1"))
    rows = constant("wilmoth_log_quadratic")
    rows = rows[rows["sex"] == sex.replace("total", "both")]
    a, b, c, v = rows[["a", "b", "c", "v"]].to_numpy().T
    h = np.log(child)[..., None]
    mx = np.exp(a + b * h + c * h**2 + v * number(k, "k"))

    m0 = mx[..., 0]
    a0, a1 = male * _child_ax(m0, "male") + (1 - male) * _child_ax(m0, "female")
    q0 = m0 / (1 + (1 - a0) * m0)
    q1 = 1 - (1 - child) / (1 - q0)  # ages 1-4 take what is left of 5q0
    mx[..., 1] = q1 / (4 - (4 - a1) * q1)

    ax = np.full(mx.shape, np.nan)
    ax[..., _OLDEST] = constant_hazard_ax(np.array(5.0), mx[..., _OLDEST])
    ax[..., 0], ax[..., 1] = a0, a1
    return from_mx(AGE, mx, ax=ax, sex=sex)


def _child_ax(m0: Floats, sex: str) -> Floats:
    return np.array([np.where(m0 < 0.107, a + b * m0, high) for a, b, high in _CHILD_AX[sex]])
