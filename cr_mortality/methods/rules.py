"""Rules to hand the life-table engine: formulas from m to q, and closures of the open group."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, either, joined
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import at_age
from cr_mortality.methods.ages import Floats, Ints, bounds

FORMULAS = ("linear", "constant-hazard", "reed-merrell", "greville")
CLOSURES = ("corona", "ortega", "log")

Closure = Callable[[Floats], Floats]
"""Survivors l at the open age, of a radix of 100,000 -> the person-years L that they live."""

# (age, width): b and c in q = 1 - exp(-n m (b - c m))
_REED_MERRELL_CHILDREN = {(0, 1): (0.9539, 0.5509), (1, 4): (0.9806, 2.079)}


@checks_labels("mx", instead="life_tables")
def q_from_m(age: ArrayLike, mx: ArrayLike, formula: str = "linear") -> Floats:
    """Return qx from death rates (last axis: age) by a classical formula; 1 in the open group.

    ::

        linear           2 n m / (2 + n m)
        constant-hazard  1 - exp(-n m)
        reed-merrell     1 - exp(-n m - 0.008 n³ m²), with Reed and Merrell's forms at 0 and 1-4
        greville         m / (1/n + m (1/2 + n/12 (m - 0.09))), meant for ages from 5

    A rate that the formula cannot turn into a probability is refused. The engine, by contrast,
    gives such a rate a constant hazard.

    Reed and Merrell's forms are 1 - exp(-m (0.9539 - 0.5509 m)) at 0 and
    1 - exp(-4 m (0.9806 - 2.079 m)) at 1-4. Their q is too low for any ax to give back m, so the
    engine takes ax from its rule there, as it does under age 5 for greville.

    The 1963 study prints Greville's formula under cuadro 18, and cites Reed and Merrell's tables
    without their formulas. From the rates that its first column implies, the cuadro's other two
    columns agree within 0.01 per 1,000.

    Parameters
    ----------
    age
        The groups' lower bounds. The last group is open.
    mx
        Deaths per person-year.
    formula
        One of the four names above.

    Examples
    --------
    >>> q_from_m([60, 65, 70], [0.02, 0.03, 0.08], "reed-merrell").round(4).tolist()
    [0.0955, 0.1401, 1.0]
    """
    x, m = bounds(age), np.asarray(mx, dtype=float)
    if m.shape[-1:] != x.shape:
        raise InputError(
            Message("mx needs one rate for each of the {count} age groups", count=x.size)
        )
    q = np.ones(m.shape)
    q[..., :-1] = _closed_q(x[:-1], np.diff(x).astype(float), m[..., :-1], formula)
    bad = ~((q >= 0) & (q <= 1))
    bad[..., :-1] |= m[..., :-1] < 0
    if bad.any():
        at = tuple(np.argwhere(bad)[0])
        cause = Message(
            "the {formula} formula gives no probability for mx = {mx:g}", formula=formula, mx=m[at]
        )
        raise InputError(at_age(x[at[-1]], cause))
    return q


def _check_formula(formula: str) -> None:
    if formula not in FORMULAS:
        raise InputError(
            Message(
                "formula must be one of {names}, not {value!r}",
                names=joined(FORMULAS),
                value=formula,
            )
        )


def _closed_q(x: Ints, n: Floats, m: Floats, formula: str) -> Floats:
    """Apply `formula` to closed groups. The result may be above 1, or NaN past a formula's peak."""
    if formula == "linear":
        return 2 * n * m / (2 + n * m)
    if formula == "constant-hazard":
        return -np.expm1(-n * m)
    if formula == "greville":
        return m / (1 / n + m * (0.5 + n / 12 * (m - 0.09)))
    _check_formula(formula)
    hazard = n * m + 0.008 * n**3 * m**2
    for (start, width), (b, c) in _REED_MERRELL_CHILDREN.items():
        at = (x == start) & (n == width)
        rate = m[..., at]
        hazard[..., at] = np.where(rate <= b / (2 * c), width * rate * (b - c * rate), np.nan)
    return -np.expm1(-hazard)


def _set_by_ax(x: Ints, n: Floats, formula: str) -> Ints:
    """Return the closed groups where `formula` implies no usable ax, so that the ax rule holds."""
    if formula == "greville":
        return np.flatnonzero(x < 5)
    if formula == "reed-merrell":
        return np.flatnonzero([group in _REED_MERRELL_CHILDREN for group in zip(x, n, strict=True)])
    return np.arange(0)


def linear_closure(a: float, b: float) -> Closure:
    """Return the closure L = a + b·l.

    With a negative `a` the line falls to zero while some still survive. It gives NaN, which the
    engine refuses, wherever it would leave them less than one year each.

    >>> linear_closure(-1000, 5)(np.array([20_000.0])).tolist()
    [99000.0]
    """

    def closure(l: Floats) -> Floats:
        L = a + b * l
        return np.where((a < 0) & (l > L), np.nan, L)

    return closure


def quadratic_closure(a: float, b: float) -> Closure:
    """Return the closure L = l (a + b·l), the form used by Ortega and by Coale and Demeny.

    >>> quadratic_closure(3.5, 0.0001)(np.array([10_000.0])).tolist()
    [45000.0]
    """
    return lambda l: l * (a + b * l)


def log_closure(l: Floats) -> Floats:
    """Return L = l·log10(l), for the survivors `l` of a radix of 100,000.

    >>> log_closure(np.array([10_000.0])).tolist()
    [40000.0]
    """
    return l * np.log10(l)


def _check_closure_name(name: str) -> None:
    if name not in CLOSURES:
        raise InputError(
            Message(
                "closure must be a number of years or one of {names}, not {value!r}",
                names=joined(CLOSURES),
                value=name,
            )
        )


def _named_closure(name: str, open_age: int) -> Closure:
    """Return one of `CLOSURES`, refusing an open age that it was not made for.

    Corona's constants are as printed by Pérez Astorga (1974). Ortega's are recovered from the
    tables of Pérez Brignoli, who names the formula without printing it.
    """
    _check_closure_name(name)
    if name == "log" and open_age >= 80:
        return log_closure
    fitted = {
        ("corona", 85): linear_closure(-11672.27, 6.23),
        ("ortega", 80): quadratic_closure(4.424, 0.0000674),
        ("ortega", 85): quadratic_closure(3.584, 0.0000689),
    }
    if (name, open_age) not in fitted:
        ages = {"corona": 85, "ortega": either([80, 85]), "log": Message("80 or above")}[name]
        raise InputError(
            Message(
                "the {name} closure is for an open group that starts at {ages}, and this one "
                "starts at {open_age}. Choose another closure or open age",
                name=name,
                ages=ages,
                open_age=open_age,
            )
        )
    return fitted[name, open_age]
