"""A notebook's parameters: reading their declarations, and converting values to their types."""

import ast
import json
import math
import numbers
import os
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from inspect import signature
from pathlib import Path
from typing import Any

from analysis.errors import InputError, suggestion

LANGUAGES = ("en", "es")
FORMATS = ("svg", "png", "pdf")
PRESENTATION = ("place", "reading", "lang", "formats", "out")  # these choose no method

_TRUTHS = dict.fromkeys(("true", "yes", "1"), True) | dict.fromkeys(("false", "no", "0"), False)
_EXPECTED = {
    "float": "a number, with a decimal point",
    "int": "a whole number",
    "bool": "true or false",
    "str": "text",
    "dict": 'a mapping such as {"name": value}',
    "list": "a list such as [a, b]",
}


@dataclass(frozen=True)
class Parameter:
    """One line of a `parameters` cell. A default of None makes the parameter optional."""

    name: str
    type: str
    default: Any
    help: str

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
        except (ValueError, TypeError, KeyError, SyntaxError, OverflowError):
            expected = _EXPECTED[kind.partition("[")[0]]
            raise InputError(f"Parameter {self.name} takes {expected}; got {value!r}.") from None
        return _PRESENTATION_CHECKS.get(self.name, lambda same: same)(converted)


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
    if lang not in LANGUAGES:
        raise InputError(f"Parameter lang takes {' or '.join(LANGUAGES)}; got {lang!r}.")
    return lang


def _formats(text: str) -> str:
    asked = re.findall(r"[^\s,]+", text.lower())
    if not asked or set(asked) - set(FORMATS):
        raise InputError(f"Parameter formats takes any of {','.join(FORMATS)}; got {text!r}.")
    return ",".join(name for name in FORMATS if name in asked)


def _reading(options: dict[str, Any]) -> dict[str, Any]:
    if options:
        from analysis.files.reader import read_table

        known = list(signature(read_table).parameters)[1:]
        for key in options.keys() - set(known):
            hint = suggestion(str(key), known)
            raise InputError(f"Parameter reading has no option {key!r}. {hint}")
    return options


_PRESENTATION_CHECKS: dict[str, Callable[[Any], Any]] = {
    "lang": _language,
    "formats": _formats,
    "reading": _reading,
}


def declared(notebook: Path) -> dict[str, Parameter]:
    """Return the parameters that the notebook's `parameters` cell declares, by name."""
    found = {}
    try:
        cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
        tagged = (c for c in cells if "parameters" in c["metadata"].get("tags", ()))
        source = "".join(next(tagged, {"source": ""})["source"])
        for node in ast.parse(source).body:
            if isinstance(node, ast.AnnAssign) and node.value and node.end_lineno:
                name, last = ast.unparse(node.target), source.split("\n")[node.end_lineno - 1]
                comment = last.encode()[node.end_col_offset :].decode().lstrip("# ")
                default = ast.literal_eval(node.value)
                found[name] = Parameter(name, ast.unparse(node.annotation), default, comment)
    except (ValueError, KeyError, SyntaxError) as error:
        raise InputError(
            f"Cannot read the parameters of {notebook.name}. Each must be written "
            f"`name: type = value` with a plain value ({error})."
        ) from None
    return found


def convert_all(
    parameters: Mapping[str, Parameter], values: Mapping[str, Any], notebook: str
) -> dict[str, Any]:
    """Convert `values` to their declared types. An unknown name is an error."""
    for name in values:
        if name not in parameters:
            hint = suggestion(str(name), list(parameters))
            raise InputError(f"{notebook} has no parameter {name!r}. {hint}")
    return {name: parameters[name].convert(value) for name, value in values.items()}


def set_afterwards(history: Sequence[str], parameters: Mapping[str, Parameter]) -> list[str]:
    """Return the names that were set after the `parameters` cell last ran.

    `history` is the source of the cells run so far. A value alone cannot tell a default from the
    same value asked for, and only the second may apply a study's choice to a user's data. From
    the cell that papermill injects every name is returned, so that a mistyped one can be refused.
    """
    names: list[str] = []
    for source in reversed(history):
        try:
            body = ast.parse(source).body
        except SyntaxError:
            continue
        if any(isinstance(n, ast.AnnAssign) and ast.unparse(n.target) in parameters for n in body):
            return names
        targets = [ast.unparse(n.targets[0]) for n in body if isinstance(n, ast.Assign)]
        names += [n for n in targets if n in parameters or source.startswith("# Parameters\n")]
    return []
