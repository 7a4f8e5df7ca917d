"""Numeric answers to exercises: stated by a worked solution, checked in a student's copy."""

import base64
import json
import math
import numbers

from analysis.notebook.display import publish


def solved(value: float, *, within: float) -> None:
    """Display a solution's answer. A student's answer counts if it is `within` that of `value`."""
    if not (math.isfinite(value) and within > 0):
        raise ValueError(f"an answer needs a finite value and a margin; got {value} and {within}")
    decimals = max(0, 1 - math.floor(math.log10(within)))
    answer = {"value": round(float(value), decimals), "within": float(within)}
    text = f"Answer: {answer['value']:,.{decimals}f} (to within {within:g})"
    publish({"text/plain": text}, {"answer": answer})


def answer_key(value: float, within: float) -> str:
    """Return an answer in a form that is not read at a glance. It is no secret."""
    return base64.urlsafe_b64encode(json.dumps([value, within]).encode()).decode()


def check(answer: float | None, key: str) -> None:
    """Tell a student whether `answer` agrees with the solution behind `key`."""
    value, within = json.loads(base64.urlsafe_b64decode(key))
    if answer is None:
        print(f"No answer yet. Give a number, accurate to within {within:g}.")
    elif not isinstance(answer, numbers.Real) or not math.isfinite(answer):
        print("The answer should be one number, with a decimal point and no quotes.")
    elif abs(answer - value) <= within:
        print("Correct.")
    else:
        print(f"Not yet: {answer:g} is too {'high' if answer > value else 'low'}.")
