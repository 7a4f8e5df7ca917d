"""Numeric answers to exercises: stated by a worked solution, checked in a student's copy."""

import base64
import json
import math
import numbers

from analysis.notebook.display import phrases, publish


def solved(value: float, *, within: float) -> None:
    """Display a solution's answer. A student's answer counts if it is `within` that of `value`."""
    if not (math.isfinite(value) and within > 0):
        raise ValueError(f"an answer needs a finite value and a margin; got {value} and {within}")
    decimals = max(0, 1 - math.floor(math.log10(within)))
    answer = {"value": round(float(value), decimals), "within": float(within)}
    text = f"Answer: {answer['value']:,.{decimals}f} (to within {within:g})"
    publish({"text/plain": phrases().label(text)}, {"answer": answer})


def answer_key(value: float, within: float) -> str:
    """Return an answer in a form that is not read at a glance. It is no secret."""
    return base64.urlsafe_b64encode(json.dumps([value, within]).encode()).decode()


def check(answer: float | None, key: str) -> None:
    """Tell a student whether `answer` agrees with the solution behind `key`."""
    value, within = json.loads(base64.urlsafe_b64decode(key))
    if answer is None:
        reply = f"No answer yet. Give a number, accurate to within {within:g}."
    elif not isinstance(answer, numbers.Real) or not math.isfinite(answer):
        reply = "The answer should be one number, with a decimal point and no quotes."
    elif abs(answer - value) <= within:
        reply = "Correct."
    elif answer > value:
        reply = f"Not yet: {answer:g} is too high."
    else:
        reply = f"Not yet: {answer:g} is too low."
    print(phrases().label(reply))
