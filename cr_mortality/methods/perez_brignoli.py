"""Pérez Brignoli's model life tables for Costa Rica: Ledermann's network with a single entry.

One of two straight lines gives 20q45 from 5q0, and Ledermann's regressions give every qx from the
two. The tables are for both sexes, at ages 0, 1, 5, …, 85+. Source: Pérez Brignoli, Costa Rica,
1866-1973: tablas modelo de mortalidad. It prints neither the regressions' coefficients nor the
closure: the lesson model-1866-1973 recovers them, and a test holds the constants to its results.

The lines are his equations [1] and [2]:

    20q45 = 0.20417 + 0.632282 · 5q0 from a 5q0 of 0.14, and 0.092476 + 1.255634 · 5q0 below it

The recovered regressions are supported only near them, for 5q0 from 0.05 to 0.58.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.methods._arrays import Floats
from cr_mortality.methods.constants import constant
from cr_mortality.methods.ledermann import network_qx
from cr_mortality.methods.life_table import LifeTable, from_qx
from cr_mortality.methods.rules import Closure, quadratic_closure

AGE = np.array([0, 1, *range(5, 90, 5)])
Q5_RANGE = (0.0499, 0.58)  # the span of the study's cuadro 11
ORTEGA_85 = (3.583519997161664, 6.897675114371023e-05)

_OFF_LINE = 0.25  # how far 20q45 may stray from cuadro 11's, as a share, without a notice


def recovered_network() -> Floats:
    """Return Ledermann's réseau 1: a row (b0, b1, b2) for each age group from 0 to 80-84."""
    return constant("ledermann_network_1")[["b0", "b1", "b2"]].to_numpy()


def ledermann_qx(q5: float, q45: float) -> Floats:
    """Return the recovered network's qx, with a notice if the entries lie beyond its evidence."""
    levels = constant("perez_brignoli_levels").sort_values("q5")
    off_line = abs(q45 / np.interp(q5, levels["q5"], levels["q45"]) - 1)
    qx = network_qx(recovered_network(), q5, q45)
    if not Q5_RANGE[0] <= q5 <= Q5_RANGE[1] or off_line > _OFF_LINE:
        notify(
            "5q0 and 20q45 lie away from the tables that Ledermann's coefficients were recovered "
            "from: his model is an extrapolation here."
        )
    return qx


def ortega_closure(a: float, b: float, *, open_age: int) -> Closure:
    """Return the rule L = l (a + b l) for the group that starts at `open_age`, at radix 100,000."""
    if not (a > 0 and b >= 0):
        raise InputError(f"closure_{open_age} needs a > 0 and b >= 0; got {[a, b]}.")
    return quadratic_closure(a, b)


def adult_equations(
    equation_1: Sequence[float], equation_2: Sequence[float], switch_q5: float
) -> pd.DataFrame:
    """Return the lines from 5q0 to 20q45, by `equation`: intercept, slope, q5_from and q5_to."""
    lowest, highest = Q5_RANGE
    for number, (intercept, slope) in enumerate((equation_1, equation_2), 1):
        if not (slope >= 0 and intercept + lowest * slope > 0 and intercept + highest * slope < 1):
            raise InputError(
                f"equation_{number} must not fall, and must keep 20q45 between 0 and 1 for 5q0 "
                f"from {lowest} to {highest}; got {[intercept, slope]}."
            )
    return pd.DataFrame(
        [[*equation_1, switch_q5, highest], [*equation_2, lowest, switch_q5]],
        index=pd.Index([1, 2], name="equation"),
        columns=["intercept", "slope", "q5_from", "q5_to"],
    )


def check_range(name: str, target: float, ends: Sequence[float], system: str) -> None:
    """Refuse a `target` for e0, q5 or q0 that lies outside the two `ends` of a `system`."""
    low, high = sorted(ends)
    if low <= target <= high:
        return
    scale = 100 if name == "e0" else 10_000  # the limits quoted are rounded inward
    low, high = np.ceil(low * scale - 1e-6) / scale, np.floor(high * scale + 1e-6) / scale
    per_1000 = name != "e0" and target > 1
    hint = " Give a probability, not a percentage or a figure per 1,000." if per_1000 else ""
    raise InputError(f"{name} is {target:g}, but {system} covers {low:g} to {high:g}.{hint}")


@dataclass(frozen=True, eq=False)
class System:
    """The system under a set of assumptions, which by default are the study's.

    `a0` and `a1` are the years lived at ages 0 and 1-4 by those who die there. `closure_85` is
    (a, b) in L85 = l (a + b l). Each equation is an intercept and a slope: the first serves from
    a 5q0 of `switch_q5` upward, and the second below it.
    """

    a0: float = 0.3
    a1: float = 1.24
    closure_85: Sequence[float] = ORTEGA_85
    equation_1: Sequence[float] = (0.20417, 0.632282)
    equation_2: Sequence[float] = (0.092476, 1.255634)
    switch_q5: float = 0.14
    network: Floats = field(default_factory=recovered_network)

    def __post_init__(self) -> None:
        ortega_closure(*self.closure_85, open_age=85)
        self.equations()

    def changed(self) -> list[str]:
        """Return the names of the assumptions that are not the study's."""
        study, names = System(), [assumption.name for assumption in fields(self)]
        return [n for n in names if not np.array_equal(getattr(self, n), getattr(study, n))]

    def equations(self) -> pd.DataFrame:
        """Return the two lines, as `adult_equations` does."""
        return adult_equations(self.equation_1, self.equation_2, self.switch_q5)

    def coefficients(self) -> pd.DataFrame:
        """Return the network's b0, b1 and b2, by `age`."""
        return pd.DataFrame(self.network, pd.Index(AGE[:-1], name="age"), ["b0", "b1", "b2"])

    def rules(self) -> pd.DataFrame:
        """Return the closure's a and b, and a0 and a1, in one row labelled with the `open_age`."""
        row = [*self.closure_85, self.a0, self.a1]
        return pd.DataFrame([row], pd.Index([85], name="open_age"), ["a", "b", "a0", "a1"])

    def equation_for(self, q5: float) -> int:
        """Return the number of the equation that serves this 5q0."""
        return 1 if q5 >= self.switch_q5 else 2

    def q45(self, q5: float, equation: int) -> float:
        """Return the 20q45 that `equation` 1 or 2 gives."""
        intercept, slope = self.equation_1 if equation == 1 else self.equation_2
        return intercept + slope * q5

    def table(self, q5: float, equation: int) -> LifeTable:
        """Return the life table for an entry 5q0. Its own 5q0 is a little lower than the entry."""
        qx = network_qx(self.network, q5, self.q45(q5, equation))
        closure = ortega_closure(*self.closure_85, open_age=85)
        return from_qx(AGE, [*qx, 1], ax={0: self.a0, 1: self.a1}, closure=closure)

    def enter(self, name: str, target: float) -> tuple[float, int]:
        """Return the entry 5q0 and the equation at which `name` (q5, q0 or e0) equals `target`.

        The lines do not meet. A target in the step between them takes equation 2 past the switch.
        """
        from scipy.optimize import brentq

        def measure(q5: float, equation: int) -> float:
            if name == "q5":
                return q5
            table = self.table(q5, equation)
            return float(table.qx[0] if name == "q0" else table.e0)

        def miss(q5: float, equation: int) -> float:
            return measure(q5, equation) - target

        lowest, highest = Q5_RANGE
        ends = [measure(lowest, 2), measure(highest, 1)]
        check_range(name, target, ends, "Pérez Brignoli's system")
        if name == "q5":
            return target, self.equation_for(target)
        for equation, start in ((1, self.switch_q5), (2, lowest)):
            if miss(start, equation) * miss(highest, equation) <= 0:
                return brentq(miss, start, highest, args=(equation,)), equation
        raise InputError(f"{name} is {target:g}, which neither equation_1 nor equation_2 reaches.")
