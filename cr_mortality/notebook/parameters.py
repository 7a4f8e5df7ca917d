"""A notebook's parameters: reading their declarations, and converting values to their types."""

import ast
import json
import math
import numbers
import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from inspect import signature
from pathlib import Path
from typing import Any

from cr_mortality.errors import InputError, suggestion, system_cause
from cr_mortality.i18n import Message, either, joined, languages, listed

FORMATS = ("svg", "png", "pdf")
NO_FIGURES = "none"
PRESENTATION = ("errors", "place", "reading", "lang", "formats", "out")  # these choose no method

# The last two are how Python's parsers refuse brackets nested too deep.
_UNREADABLE = (
    ValueError,
    TypeError,
    KeyError,
    SyntaxError,
    OverflowError,
    RecursionError,
    MemoryError,
)
_TRUTHS = dict.fromkeys(("true", "yes", "1"), True) | dict.fromkeys(("false", "no", "0"), False)
_EXPECTED = {
    "float": Message("takes a number, with a decimal point"),
    "int": Message("takes a whole number"),
    "bool": Message("takes true or false"),
    "str": Message("takes text"),
    "dict": Message('takes a mapping such as {{"name": value}}'),
    "list": Message("takes a list such as [a, b]"),
}


@dataclass(frozen=True)
class Limits:
    """The values that a parameter may take. For a list they bind each item.

    A value in `choices` is always allowed, and is the only kind allowed if there are no bounds.
    `hint` ends the message, as in "as 0.1 for 10%".
    """

    least: float | None = None
    above: float | None = None
    most: float | None = None
    below: float | None = None
    choices: Sequence[Any] = ()
    items: int | None = None  # the length of a list
    hint: str = ""

    def _within_bounds(self, value: float) -> bool:
        return (
            (self.least is None or value >= self.least)
            and (self.above is None or value > self.above)
            and (self.most is None or value <= self.most)
            and (self.below is None or value < self.below)
        )

    def _bounds(self) -> list[Message]:
        """Return the bounds in words, with their numbers as they must be typed."""
        bounds = [
            (self.least, Message("at least {limit!r}", limit=self.least)),
            (self.above, Message("above {limit!r}", limit=self.above)),
            (self.most, Message("at most {limit!r}", limit=self.most)),
            (self.below, Message("below {limit!r}", limit=self.below)),
        ]
        return [words for limit, words in bounds if limit is not None]

    def allow(self, value: Any) -> bool:
        """Whether `value` is within the limits."""
        if isinstance(value, list):
            return self.items in (None, len(value)) and all(map(self.allow, value))
        if value in self.choices:
            return True
        if (self.least, self.above, self.most, self.below) == (None,) * 4:
            return not self.choices
        return self._within_bounds(value)

    def rule(self) -> Message:
        """Say what is allowed: "must be at least 0 and below 1"."""
        choices, bounds = joined(map(str, self.choices)), listed(self._bounds())
        if len(self.choices) > 1:
            choices = Message("one of {choices}", choices=choices)
        allowed = choices or bounds
        if choices and bounds:
            allowed = Message("{choices}, or else {bounds}", choices=choices, bounds=bounds)
        if self.items:
            each = Message("each {allowed}", allowed=allowed) if allowed else ""
            allowed = joined([Message("a list of {count} values", count=self.items), each])
        hint = Message.verbatim(self.hint)
        return Message("must be {allowed}", allowed=joined([allowed, hint]))


@dataclass(frozen=True)
class Parameter:
    """One line of a `parameters` cell. A default of None makes the parameter optional."""

    name: str
    type: str
    default: Any
    help: str = ""
    limits: Limits = field(default_factory=Limits)

    @property
    def is_file(self) -> bool:
        """Whether it names a file to read. By convention, that is text whose default is empty."""
        return self.default == "" and self.name not in PRESENTATION

    def convert(self, value: Any) -> Any:
        """Return `value`, which may be text from a command line, as the declared type."""
        blank = value is None or (isinstance(value, str) and value.lower() in ("", "none", "null"))
        if blank and (self.default is None or self.type.endswith("None")):
            return None
        kind = self.type.removesuffix(" | None")
        try:
            converted = _convert(value, kind)
        except _UNREADABLE:
            raise self.refusal(_EXPECTED[kind.partition("[")[0]], value) from None
        if not self.limits.allow(converted):
            raise self.refusal(self.limits.rule(), converted)
        return _PRESENTATION_CHECKS.get(self.name, lambda same: same)(converted)

    def refusal(self, rule: Message, value: Any) -> InputError:
        """Return the error for a `value` that breaks a `rule`, such as "must be above 0"."""
        return InputError(
            Message(
                "Parameter {name} {rule}; got {value!r:.200}.",
                name=self.name,
                rule=rule,
                value=value,
            )
        )


def _convert(value: Any, kind: str) -> Any:
    outer, _, inner = kind.removesuffix("]").partition("[")
    if outer == "bool":
        return _TRUTHS[str(value).strip().lower()]
    if outer in ("float", "int"):
        if isinstance(value, str) and not re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", value.strip()):
            value = value.replace(",", ".")  # a decimal comma, unless it may mark thousands
        if isinstance(value, bool) or not math.isfinite(number := float(value)):
            raise ValueError
        if outer == "int" and not number.is_integer():
            raise ValueError
        return int(number) if outer == "int" else number
    if outer == "str":
        if not isinstance(value, str | numbers.Real | os.PathLike):
            raise TypeError
        return str(value)
    if outer == "list":
        return [_convert(item, inner) if inner else item for item in _items(value)]
    if outer == "dict":
        mapping = (_literal(value) if value.strip() else {}) if isinstance(value, str) else value
        if not isinstance(mapping, Mapping):
            raise TypeError
        of = inner.rpartition(",")[2].strip()
        return {key: _convert(item, of) for key, item in mapping.items()}
    return value


def _literal(text: str) -> Any:
    try:
        return json.loads(text)
    except ValueError:
        return ast.literal_eval(text.strip())


def _items(value: Any) -> Sequence[Any]:
    if isinstance(value, numbers.Real):
        return [value]
    if not isinstance(value, str):
        return list(value)
    text = value.strip()
    if text.startswith("[") and text.endswith("]"):
        try:
            return _literal(text)
        except (ValueError, SyntaxError):
            text = text[1:-1]
    return [item.strip() for item in text.split(",") if item.strip()]


def _language(lang: str) -> str:
    if lang != "en" and lang not in languages():
        raise InputError(
            Message(
                "Parameter lang takes {codes}; got {value!r}.",
                codes=either(languages()),
                value=lang,
            )
        )
    return lang


def _formats(text: str) -> str:
    asked = re.findall(r"[^\s,]+", text.lower())
    if asked == [NO_FIGURES]:
        return NO_FIGURES
    if not asked or set(asked) - set(FORMATS):
        raise InputError(
            Message(
                "Parameter formats takes any of {formats}, or none; got {value!r}.",
                formats=",".join(FORMATS),
                value=text,
            )
        )
    return ",".join(name for name in FORMATS if name in asked)


def _reading(options: dict[str, Any]) -> dict[str, Any]:
    if options:
        from cr_mortality.reading.reader import read_table

        known = list(signature(read_table).parameters)[1:]
        for key in options.keys() - set(known):
            hint = suggestion(str(key), known)
            raise InputError(
                Message("Parameter reading has no option {key!r}. {hint}", key=key, hint=hint)
            )
    return options


_PRESENTATION_CHECKS: dict[str, Callable[[Any], Any]] = {
    "lang": _language,
    "formats": _formats,
    "reading": _reading,
}


def declared(notebook: Path) -> dict[str, Parameter]:
    """Return the parameters that the notebook's `parameters` cell declares, by name."""
    try:
        cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
        tagged = (c for c in cells if "parameters" in c["metadata"].get("tags", ()))
        return parse("".join(next(tagged, {"source": ""})["source"]))
    except (OSError, ValueError, KeyError, SyntaxError) as error:
        raise InputError(
            Message(
                "Cannot read the parameters of {notebook} ({cause}).",
                notebook=notebook.name,
                cause=system_cause(error),
            )
        ) from None


def parse(source: str) -> dict[str, Parameter]:
    """Return a parameter for each line `name: type = value  # meaning` of a cell.

    Without an annotation the type is left open. A value that is computed, such as 1/7, is known
    only when the notebook runs, and stands here as its text.
    """
    found = {}
    if re.search(r"(?m)^\s*[%!]", source):  # a magic or a shell command, which is not Python
        from IPython.core.inputtransformer2 import TransformerManager

        source = TransformerManager().transform_cell(source)
    for node in ast.parse(source).body:
        match node:
            case ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as value):
                kind = ast.unparse(node.annotation)
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                kind = "object"
            case _:
                continue
        try:
            default = ast.literal_eval(value)
        except ValueError:
            default = ast.unparse(value)
        last_line = source.split("\n")[(node.end_lineno or node.lineno) - 1]
        comment = last_line.encode()[node.end_col_offset :].decode().lstrip("# ")
        found[name] = Parameter(name, kind, default, comment)
    return found


def unknown_parameter(notebook: str, name: str, known: Iterable[str]) -> InputError:
    """Return the error for a `name` that is not among the notebook's `known` parameters."""
    hint = suggestion(name, known)
    return InputError(
        Message(
            "{notebook} has no parameter {name!r}. {hint}", notebook=notebook, name=name, hint=hint
        )
    )


def convert_all(
    parameters: Mapping[str, Parameter], values: Mapping[str, Any], notebook: str
) -> dict[str, Any]:
    """Convert `values` to their declared types. An unknown name is an error."""
    for name in values:
        if name not in parameters:
            raise unknown_parameter(notebook, str(name), parameters)
    return {name: parameters[name].convert(value) for name, value in values.items()}
