"""What the models and the indirect methods share: the sexes, checks of options, and solvers."""

import numbers
from collections.abc import Callable, Collection
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, joined
from cr_mortality.methods.ages import Floats

# The births of each sex that a model table is made of.
BIRTHS = {"female": {"female": 1.0}, "male": {"male": 1.0}, "total": {"female": 1.0, "male": 1.05}}
SEX_WORDS = {"female": Message("women"), "male": Message("men"), "total": Message("both sexes")}


def interpolate_columns(table: pd.DataFrame, at: Floats) -> Floats:
    """Interpolate each row between rising column headings. The rows become the last axis."""
    headings = table.columns.to_numpy()
    return np.stack([np.interp(at, headings, row) for row in table.to_numpy()], axis=-1)


def one_of(name: str, value: Any, allowed: Collection[Any]) -> None:
    """Refuse an option whose `value` is not among those `allowed`."""
    if not isinstance(value, str | numbers.Real) or value not in allowed:
        raise InputError(
            Message(
                "{name} must be one of {choices}, not {value!r}",
                name=name,
                choices=joined(allowed),
                value=value,
            )
        )


def between(name: str, value: Any, low: float, high: float) -> None:
    """Refuse an optional number that is not from `low` to `high`."""
    if value is not None and not (isinstance(value, numbers.Real) and low <= float(value) <= high):
        raise InputError(
            Message(
                "{name} must be a number from {low} to {high}, not {value!r}",
                name=name,
                low=low,
                high=high,
                value=value,
            )
        )


def find_root(f: Callable[[Floats], Floats], low: ArrayLike, high: ArrayLike) -> Floats:
    """Solve many equations f(x) = 0 at once, each of which changes sign from `low` to `high`.

    This is regula falsi in its Illinois form. Each root stays put once it is found, so it does not
    depend on the others.
    """
    a, b = np.asarray(low, dtype=float), np.asarray(high, dtype=float)
    fa, fb = f(a), f(b)
    moving = np.asarray(True)
    for _ in range(200):
        moving = moving & (fb != 0) & (fa != fb)
        step = np.where(moving, fb * (b - a) / np.where(moving, fb - fa, 1), 0)
        guess = b - step
        moving = moving & (np.abs(step) > 1e-13)
        if not moving.any():
            break
        at_guess = f(guess)
        crossed = at_guess * fb < 0
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa / 2)
        b, fb = guess, at_guess
    return guess
