"""Numeric answers to exercises: stated by a worked solution, checked in a student's copy."""

import base64
import json
import math
import numbers

import numpy as np

from cr_mortality.i18n import Message, language, localise
from cr_mortality.notebook.display import publish

_UNITS = (100, 1000, 1 / 100, 1 / 1000)  # a share mistaken for a percentage, and the like
_NEAR = 0.05  # of the solution


def solved(value: float, *, within: float) -> None:
    """Display a solution's answer. A student's answer counts if it is `within` that of `value`.

    Examples
    --------
    >>> solved(0.11765, within=0.0005)
    Answer: 0.11765 (to within 0.0005)
    """
    if not (math.isfinite(value) and within > 0):
        raise ValueError(f"an answer needs a finite value and a margin; got {value} and {within}")
    decimals = max(0, 1 - math.floor(math.log10(within)))
    answer = {"value": round(float(value), decimals), "within": float(within)}
    lang = language()
    text = Message(
        "Answer: {value} (to within {within})",
        value=localise(f"{answer['value']:,.{decimals}f}", lang),
        within=localise(in_full(within), lang),
    )
    publish({"text/plain": text.in_language(lang)}, {"answer": answer})


def in_full(number: float) -> str:
    """Return a number as a student would write it: 0.00005, and not 5e-05."""
    return np.format_float_positional(number, precision=8, fractional=False, trim="-")


def answer_key(value: float, within: float) -> str:
    """Return an answer in a form that is not read at a glance. It is no secret."""
    return base64.urlsafe_b64encode(json.dumps([value, within]).encode()).decode()


def check(answer: float | None, key: str, lang: str = "") -> None:
    """Tell a student whether `answer` agrees with the solution behind `key`.

    The reply is in `lang`, or else in the language that the notebook has set up.

    Examples
    --------
    >>> from cr_mortality.notebook.exercises import answer_key
    >>> key = answer_key(0.1176, within=0.0005)
    >>> check(0.125, key)
    Not yet: 0.125 is too high.
    >>> check(0.1177, key, lang="es")
    Correcto.
    """
    value, within = json.loads(base64.urlsafe_b64decode(key))
    lang = lang or language()
    print(_reply(answer, value, within, lang).in_language(lang))


def _reply(answer: object, value: float, within: float, lang: str) -> Message:
    margin = localise(in_full(within), lang)
    if answer is None:
        return Message("No answer yet. Give a number, accurate to within {margin}.", margin=margin)
    if not isinstance(answer, numbers.Real) or not math.isfinite(answer):
        return Message("The answer should be one number, with a decimal point and no quotes.")
    given = float(answer)
    if abs(given - value) <= within:
        return Message("Correct.")
    if abs(given + value) <= within:
        return Message("Not yet: the size is right, but see which sign the exercise asks for.")
    if value >= 1000 and abs(1000 * given - value) <= within:
        return Message(
            "Not yet: in Python a point marks the decimals, so write nothing between thousands."
        )
    if any(abs(given * unit - value) <= min(within, _NEAR * abs(value)) for unit in _UNITS):
        return Message("Not yet: the digits are right, but see which unit the exercise asks for.")
    rounded = [round(value, decimals) for decimals in range(6)]
    if given in rounded and abs(given - value) <= _NEAR * abs(value):
        return Message("Nearly: give more decimals, to be within {margin}.", margin=margin)
    written = localise(in_full(given), lang)
    if given > value:
        return Message("Not yet: {answer} is too high.", answer=written)
    return Message("Not yet: {answer} is too low.", answer=written)
