"""Options offered as advice, each only after the file has been read to the end with it.

A stage that cannot settle something raises a `Doubt`, with the options that might. `explain` tries
them in private, and follows any further doubt in the same way.
"""

import json
import re
import shlex
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, joined

Choice: TypeAlias = Mapping[str, Any]  # keywords of read_table
Pick: TypeAlias = Literal["only", "first", "ask"]

_REPEATABLE = ("by", "columns", "range", "scale", "sheet", "sum", "where", "year")
_MOST_TRIALS = 60


class Doubt(InputError):  # noqa: N818
    """A refusal that one of the `choices` of options may settle.

    `pick` says which of those that work is advised: the "only" one, or the "first", if each gives
    a right table. With "ask" none is, since only the user can know. `picture` shows the file, for
    when there is no advice, and `caveat` goes with the advice when there is. `was_read` marks a
    refusal that came after the file had been read.
    """

    choices: Sequence[Choice] = ()
    pick: Pick = "only"
    picture: Callable[[], Message] | None = None
    caveat: Message | str = ""
    was_read = False


class Advice(Message):
    """A message that ends in the `options` that settle its `cause`."""

    cause: Message
    options: Choice


def advise(cause: Message, options: Choice) -> Message:
    """Return a message that ends in `options`, ready to paste. Empty ones are left out.

    >>> advise(Message("the sheet is empty."), {"closure": "log", "per": None})
    'the sheet is empty. Try: --closure log'
    """
    options = {name: value for name, value in options.items() if _items(value)}
    if not options:
        return cause
    advice = Advice("{cause} {options}", cause=cause, options=_pasted(options))
    advice.cause, advice.options = cause, options
    return advice


def after_reading(message: Message) -> Doubt:
    """Turn a later refusal or a notice into a doubt, whose choice is any advice in it."""
    choices = []

    def without_advice(part: Any) -> Any:
        if isinstance(part, Advice):
            choices.append(part.options)
            return part.cause
        if not isinstance(part, Message):
            return part
        values = {name: without_advice(value) for name, value in part.values.items()}
        rebuilt = Message.__new__(type(part), part.template, **values)
        vars(rebuilt).update(vars(part), values=values)
        return rebuilt

    doubt = Doubt(without_advice(message))
    doubt.choices, doubt.was_read = choices[:1], True
    return doubt


def explain(doubt: Doubt, given: Choice, attempt: Callable[[Choice, Choice], None]) -> Message:
    """Return the whole refusal: every doubt on the way, and the options that are proved.

    `attempt(options, proposed)` reads the file, and raises an InputError if it cannot or if the
    values do not fit what the `proposed` part of the options says of them.
    """
    search = _Search(given, attempt)
    proof = search.follow(doubt, {})
    if proof is None or search.trials > _MOST_TRIALS:
        proof = _Proof([doubt.message], {}, unsettled=doubt)
    first, *later = dict.fromkeys(proof.causes)
    lines = [first, *(Message("Then: {cause}", cause=cause) for cause in later)]
    if proof.unsettled and proof.unsettled.picture:
        lines.append(proof.unsettled.picture())
    return joined([*lines, _pasted(proof.options) if proof.options else ""], "\n")


class _Proof(NamedTuple):
    causes: list[Message]
    options: Choice
    steps: int = 0  # doubts met before the file was read
    unsettled: Doubt | None = None  # the one that is left to the user


@dataclass
class _Search:
    given: Choice
    attempt: Callable[[Choice, Choice], None]
    trials: int = 0

    def follow(self, doubt: Doubt, proposed: Choice) -> _Proof | None:
        """Return the shortest way from a doubt to the end of the file, if there is one."""
        found = []
        for choice in doubt.choices:
            more = _not_yet_given(choice, _merged(self.given, proposed))
            if more and (rest := self._beyond(_merged(proposed, more))):
                found.append(rest._replace(options=_merged(more, rest.options)))
                if doubt.pick == "ask" or (doubt.pick == "first" and not rest.steps):
                    break
        if not found:
            return _Proof([doubt.message], {}) if doubt.was_read else None
        best = min(found, key=lambda proof: proof.steps)
        steps = best.steps + (not doubt.was_read)
        rivals = sum(proof.steps == best.steps for proof in found) > 1
        if doubt.pick == "ask" or (doubt.pick == "only" and rivals):
            return _Proof([doubt.message], {}, steps, doubt)
        cause = joined([doubt.message, doubt.caveat], " ")
        return best._replace(causes=[cause, *best.causes], steps=steps)

    def _beyond(self, proposed: Choice) -> _Proof | None:
        self.trials += 1
        if self.trials > _MOST_TRIALS:
            return None
        try:
            self.attempt(_merged(self.given, proposed), proposed)
        except InputError as error:
            return self.follow(error, proposed) if isinstance(error, Doubt) else None
        return _Proof([], {})


def flags(options: Choice) -> str:
    """Return options as they are typed on the command line."""
    return " ".join(
        f"--{name}" if item is True else f"--{name} {_quoted(str(item))}"
        for name, value in options.items()
        for item in _items(value)
    )


def _pasted(options: Choice) -> Message:
    """Options as flags, on a line that can be pasted whole, and then as a notebook's `reading`."""
    reading = {name: value for name, value in options.items() if name != "closure"}
    text = json.dumps(reading, ensure_ascii=False)
    in_notebook = Message("In a notebook: reading = {json}", json=text) if reading else ""
    return joined([Message("Try: {flags}", flags=flags(options)), in_notebook], "\n")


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


def _merged(options: Choice, more: Choice) -> dict[str, Any]:
    merged = dict(options)
    for name, value in more.items():
        earlier = _items(merged.get(name))
        merged[name] = earlier + _items(value) if name in _REPEATABLE and earlier else value
    return merged


def _not_yet_given(more: Choice, given: Choice) -> dict[str, Any]:
    return {
        name: value
        for name, value in more.items()
        if not {*map(str, _items(value))} <= {*map(str, _items(given.get(name)))}
    }
