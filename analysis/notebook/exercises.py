"""Numeric answers to exercises: stated by a worked solution, checked in a student's copy."""

import base64
import json
import math
import numbers

import numpy as np

from analysis.language import phrase
from analysis.notebook.display import phrases, publish

_UNITS = (100, 1000, 1 / 100, 1 / 1000)  # a share mistaken for a percentage, and the like
_NEAR = 0.05  # of the solution


def solved(value: float, *, within: float) -> None:
    """Display a solution's answer. A student's answer counts if it is `within` that of `value`."""
    if not (math.isfinite(value) and within > 0):
        raise ValueError(f"an answer needs a finite value and a margin; got {value} and {within}")
    decimals = max(0, 1 - math.floor(math.log10(within)))
    answer = {"value": round(float(value), decimals), "within": float(within)}
    text = f"Answer: {answer['value']:,.{decimals}f} (to within {in_full(within)})"
    publish({"text/plain": phrases().label(text)}, {"answer": answer})


def in_full(number: float) -> str:
    """Return a number as a student would write it: 0.00005, and not 5e-05."""
    return np.format_float_positional(number, precision=8, fractional=False, trim="-")


def answer_key(value: float, within: float) -> str:
    """Return an answer in a form that is not read at a glance. It is no secret."""
    return base64.urlsafe_b64encode(json.dumps([value, within]).encode()).decode()


def check(answer: float | None, key: str, lang: str = "") -> None:
    """Tell a student whether `answer` agrees with the solution behind `key`.

    The reply is in `lang`, or else in the language that the notebook has set up.
    """
    value, within = json.loads(base64.urlsafe_b64decode(key))
    print(phrase(_reply(answer, value, within), lang or phrases().lang))


def _reply(answer: object, value: float, within: float) -> str:
    if answer is None:
        return f"No answer yet. Give a number, accurate to within {in_full(within)}."
    if not isinstance(answer, numbers.Real) or not math.isfinite(answer):
        return "The answer should be one number, with a decimal point and no quotes."
    given = float(answer)
    if abs(given - value) <= within:
        return "Correct."
    if abs(given + value) <= within:
        return "Not yet: the size is right, but see which sign the exercise asks for."
    if value >= 1000 and abs(1000 * given - value) <= within:
        return "Not yet: in Python a point marks the decimals, so write nothing between thousands."
    if any(abs(given * unit - value) <= min(within, _NEAR * abs(value)) for unit in _UNITS):
        return "Not yet: the digits are right, but see which unit the exercise asks for."
    rounded = [round(value, decimals) for decimals in range(6)]
    if given in rounded and abs(given - value) <= _NEAR * abs(value):
        return f"Nearly: give more decimals, to be within {in_full(within)}."
    if given > value:
        return f"Not yet: {in_full(given)} is too high."
    return f"Not yet: {in_full(given)} is too low."
