"""Messages that end in options ready to paste, and a rehearsal that finds all of them at once."""

import json
import re
import shlex
import warnings
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from cr_mortality.errors import InputError

Result = TypeVar("Result")

_REPEATABLE = ("by", "columns", "range", "scale", "sheet", "sum", "where", "year")
_NOT_FOR_READING = ("closure",)
_MOST_STEPS = 8


class Advice(str):
    """A message whose `cause` is settled by adding `options`."""

    cause: str
    options: dict[str, Any]


def advise(cause: str, options: Mapping[str, Any]) -> str:
    """The message for an error or a notice. Without options it is the cause alone."""
    options = {name: value for name, value in options.items() if _items(value)}
    if not options:
        return cause
    advice = Advice(f"{cause} {pasted(options)}")
    advice.cause, advice.options = cause, dict(options)
    return advice


def pasted(options: Mapping[str, Any]) -> str:
    """Options as flags, then as the JSON that `reading` and `read_table(**...)` take."""
    flags = []
    for name, value in options.items():
        for item in _items(value):
            flags.append(f"--{name}" if item is True else f"--{name} {_quoted(str(item))}")
    reading = {name: value for name, value in options.items() if name not in _NOT_FOR_READING}
    text = f"Try: {' '.join(flags)}"
    if reading:
        text += f" (in a notebook, reading {json.dumps(reading, ensure_ascii=False)})"
    return text


def _quoted(text: str) -> str:
    """Double quotes serve Windows too, but leave some signs to a POSIX shell."""
    if re.fullmatch(r"[\w=.:/+-]+", text):
        return text
    return shlex.quote(text) if re.search(r'["$`\\!]', text) else f'"{text}"'


def _items(value: Any) -> list[Any]:
    if isinstance(value, Mapping):
        return [f"{key}={item}" for key, items in value.items() for item in _items(items)]
    if isinstance(value, list | tuple):
        return list(value)
    return [] if value is None or value is False or value == "" else [value]


def _merged(options: Mapping[str, Any], more: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(options)
    for name, value in more.items():
        earlier = _items(merged.get(name))
        if name in _REPEATABLE and earlier:
            merged[name] = earlier + _items(value)
        else:
            merged[name] = value
    return merged


def _not_yet_given(more: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: value
        for name, value in more.items()
        if not {*map(str, _items(value))} <= {*map(str, _items(given.get(name)))}
    }


def with_full_advice(
    attempt: Callable[[dict[str, Any]], Result], given: Mapping[str, Any]
) -> Result:
    """Return `attempt(given)`. If it is refused, follow the advice in private, and report it all.

    The user then hears of every option that the file needs, and of any fault that lies beyond.
    """
    try:
        return attempt(dict(given))
    except InputError as error:
        message = error.args[0]
        if not isinstance(message, Advice):
            raise
    causes: list[str] = []
    needed: dict[str, Any] = {}
    while message and len(causes) < _MOST_STEPS:
        if not isinstance(message, Advice):
            causes.append(message)
            break
        if message.cause not in causes:
            causes.append(message.cause)
        more = _not_yet_given(message.options, _merged(given, needed))
        if not more:
            break
        needed = _merged(needed, more)
        message = _next_obstacle(attempt, _merged(given, needed))
    text = "\nThen: ".join(causes)
    raise InputError(f"{text}\n{pasted(needed)}" if needed else text)


def _next_obstacle(attempt: Callable[[dict[str, Any]], object], options: dict[str, Any]) -> str:
    """The next refusal, or a notice that asks for an option, or else nothing."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        try:
            attempt(options)
        except InputError as error:
            return error.args[0]
    notices = [warning.message for warning in caught or []]
    messages = [notice.args[0] for notice in notices if isinstance(notice, Warning)]
    return next((message for message in messages if isinstance(message, Advice)), "")
