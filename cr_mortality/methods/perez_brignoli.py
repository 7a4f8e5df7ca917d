"""Pérez Brignoli's model life tables for Costa Rica: Ledermann's network with a single entry.

One of two straight lines gives 20q45 from 5q0, and Ledermann's regressions give every qx from the
two. The tables are for both sexes, at ages 0, 1, 5, …, 85+. Source: Pérez Brignoli, Costa Rica,
1866-1973: tablas modelo de mortalidad. It prints neither the regressions' coefficients nor the
closure: the lesson model-1866-1973 recovers them, and a test holds the constants to its results.

The lines are his equations [1] and [2]::

    20q45 = 0.20417 + 0.632282 · 5q0 from a 5q0 of 0.14, and 0.092476 + 1.255634 · 5q0 below it

The recovered regressions are supported only near them, for 5q0 from 0.05 to 0.58.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError, notify
from cr_mortality.i18n import Message, joined
from cr_mortality.methods._lookup import find_root
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.constants import constant
from cr_mortality.methods.ledermann import network_qx
from cr_mortality.methods.life_table import LifeTable, from_qx
from cr_mortality.methods.rules import Closure, quadratic_closure

AGE = np.array([0, 1, *range(5, 90, 5)])
Q5_RANGE = (0.0499, 0.58)  # the span of the study's cuadro 11
ORTEGA_85 = (3.583519997161664, 6.897675114371023e-05)
TITLE = Message("Pérez Brignoli's system")

_OFF_LINE = 0.25  # how far 20q45 may stray from cuadro 11's, as a share, without a notice


def recovered_network() -> Floats:
    """Return Ledermann's réseau 1: a row (b0, b1, b2) for each age group from 0 to 80-84.

    Examples
    --------
    >>> recovered_network().shape
    (18, 3)
    """
    return constant("ledermann_network_1")[["b0", "b1", "b2"]].to_numpy()


def ledermann_qx(q5: float, q45: float) -> Floats:
    """Return the recovered network's qx, with a notice if the entries lie beyond its evidence.

    `q5` is 5q0 and `q45` is 20q45, as probabilities.

    Examples
    --------
    >>> ledermann_qx(0.2, 0.33)[:2].round(3)
    array([0.131, 0.076])
    """
    qx = network_qx(recovered_network(), q5, q45)
    if beyond_evidence(q5, q45):
        notify(
            Message(
                "5q0 and 20q45 lie away from the tables that Ledermann's coefficients were "
                "recovered from: his model is an extrapolation here."
            )
        )
    return qx


def beyond_evidence(q5: Any, q45: Any) -> Any:
    """Return whether each 5q0 and 20q45 lie away from the tables that the network was fitted to.

    Examples
    --------
    >>> beyond_evidence(np.array([0.2, 0.01]), np.array([0.33, 0.1]))
    array([False,  True])
    """
    levels = constant("perez_brignoli_levels").sort_values("q5")
    off_line = abs(q45 / np.interp(q5, levels["q5"], levels["q45"]) - 1)
    return (q5 < Q5_RANGE[0]) | (q5 > Q5_RANGE[1]) | (off_line > _OFF_LINE)


def ortega_closure(a: float, b: float, *, open_age: int) -> Closure:
    """Return the rule L = l (a + b l) for the group that starts at `open_age`, at radix 100,000.

    Examples
    --------
    >>> print(ortega_closure(3.5, 0.0001, open_age=85)(np.array(10_000)))
    45000.0
    """
    if not (a > 0 and b >= 0):
        raise InputError(
            Message(
                "closure_{age} needs a > 0 and b >= 0; got {given}.", age=open_age, given=[a, b]
            )
        )
    return quadratic_closure(a, b)


def adult_equations(
    equation_1: Sequence[float], equation_2: Sequence[float], switch_q5: float
) -> pd.DataFrame:
    """Return the two lines from 5q0 to 20q45.

    Parameters
    ----------
    equation_1, equation_2 : (float, float)
        Each line's intercept and slope.
    switch_q5 : float
        The first line serves from this 5q0 upward, and the second below it.

    Returns
    -------
    DataFrame
        intercept, slope, q5_from and q5_to, by `equation`.

    Examples
    --------
    >>> adult_equations((0.2, 0.63), (0.09, 1.26), 0.14)["q5_from"].tolist()
    [0.14, 0.0499]
    """
    lowest, highest = Q5_RANGE
    for number, (intercept, slope) in enumerate((equation_1, equation_2), 1):
        if not (slope >= 0 and intercept + lowest * slope > 0 and intercept + highest * slope < 1):
            raise InputError(
                Message(
                    "equation_{number} must not fall, and must keep 20q45 between 0 and 1 for 5q0 "
                    "from {lowest} to {highest}; got {given}.",
                    number=number,
                    lowest=lowest,
                    highest=highest,
                    given=[intercept, slope],
                )
            )
    return pd.DataFrame(
        [[*equation_1, switch_q5, highest], [*equation_2, lowest, switch_q5]],
        index=pd.Index([1, 2], name="equation"),
        columns=["intercept", "slope", "q5_from", "q5_to"],
    )


def check_range(name: str, target: ArrayLike, ends: Sequence[float], system: str) -> None:
    """Refuse any `target` for e0, q5 or q0 that lies outside the two `ends` of a `system`.

    Examples
    --------
    >>> check_range("e0", 50, [20, 70], "the system")
    """
    targets, (low, high) = np.asarray(target), sorted(ends)
    outside = targets[~((low <= targets) & (targets <= high))]
    if not outside.size:
        return
    scale = 100 if name == "e0" else 10_000  # the limits quoted are rounded inward
    sentences = [
        Message(
            "{name} is {value:g}, but {system} covers {low:g} to {high:g}.",
            name=name,
            value=outside[0],
            system=system,
            low=np.ceil(low * scale - 1e-6) / scale,
            high=np.floor(high * scale + 1e-6) / scale,
        )
    ]
    if name != "e0" and outside[0] > 1:
        sentences.append(Message("Give a probability, not a percentage or a figure per 1,000."))
    raise InputError(joined(sentences, " "))


@dataclass(frozen=True, eq=False)
class System:
    """Pérez Brignoli's system under a set of assumptions, which by default are the study's.

    Its methods take one entry, or an array of them.

    Parameters
    ----------
    a0, a1 : float
        The years lived at ages 0 and 1-4 by those who die there.
    closure_85 : (float, float)
        a and b in L85 = l (a + b l).
    equation_1, equation_2, switch_q5
        As for `adult_equations`.
    network : array
        Ledermann's coefficients, as `recovered_network` returns them.

    Examples
    --------
    >>> system = System()
    >>> print(system.table(*system.enter("q0", 0.22564)).e0.round(2))
    33.27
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

    def equation_for(self, q5: Any) -> Any:
        """Return the number of the equation that serves this 5q0."""
        return _plain(np.where(q5 >= self.switch_q5, 1, 2))

    def q45(self, q5: Any, equation: Any) -> Any:
        """Return the 20q45 that `equation` 1 or 2 gives."""
        by_1, by_2 = (a + b * q5 for a, b in (self.equation_1, self.equation_2))
        return _plain(np.where(equation == 1, by_1, by_2))

    def table(self, q5: Any, equation: Any) -> LifeTable:
        """Return the life table for an entry 5q0. Its own 5q0 is a little lower than the entry."""
        closed = network_qx(self.network, q5, self.q45(q5, equation))
        qx = np.concatenate([closed, np.ones_like(closed[..., :1])], axis=-1)
        closure = ortega_closure(*self.closure_85, open_age=85)
        return from_qx(AGE, qx, ax={0: self.a0, 1: self.a1}, closure=closure)

    def ends(self, name: str) -> Floats:
        """Return q5, q0 or e0 at the system's lowest and highest mortality."""
        return self._figure(name, np.array(Q5_RANGE), np.array([2, 1]))

    def enter(self, name: str, target: Any) -> tuple[Any, Any]:
        """Return the entry 5q0 and the equation at which `name` (q5, q0 or e0) equals `target`.

        The lines do not meet. A target in the step between them takes equation 2 past the switch.
        """
        check_range(name, target, self.ends(name).tolist(), TITLE)
        if name == "q5":
            return target, self.equation_for(target)
        lowest, highest = Q5_RANGE

        def reaches(equation: int, start: float) -> Any:
            first, last = self._figure(name, np.array([start, highest]), equation)
            return (first - target) * (last - target) <= 0

        by_first = reaches(1, self.switch_q5)
        if not by_first.all() and (missed := ~by_first & ~reaches(2, lowest)).any():
            raise InputError(
                Message(
                    "{name} is {value:g}, which neither equation_1 nor equation_2 reaches.",
                    name=name,
                    value=np.asarray(target)[missed][0],
                )
            )
        equation, start = np.where(by_first, 1, 2), np.where(by_first, self.switch_q5, lowest)
        q5 = find_root(lambda q5: self._figure(name, q5, equation) - target, start, highest)
        return _plain(q5), _plain(equation)

    def _figure(self, name: str, q5: Floats, equation: Any) -> Floats:
        if name == "q5":
            return q5
        table = self.table(q5, equation)
        return table.qx[..., 0] if name == "q0" else table.e0


def _plain(values: Any) -> Any:
    """Return a single value as a Python number, and an array as it is."""
    return values if values.ndim else values.item()
