"""A notebook's settings: its variables, checked, and compared from cell to cell."""

import copy
import os
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from difflib import get_close_matches
from typing import Any

from cr_mortality import paths
from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.notebook import cells, display
from cr_mortality.notebook.parameters import Parameter, parse, unknown_parameter

INJECTED = "# Parameters\n"  # how papermill starts the cell that it injects
_NEVER_MIXED = ("lang", "formats", "out", "place")  # no number depends on these
_LIKE_A_NAME = 0.7  # how near to a parameter's name another must be, to be taken for a slip


def injected(namespace: Mapping[str, Any], known: Collection[str], notebook: str) -> list[str]:
    """Return the names that papermill set, refusing any that looks mistyped.

    papermill only warns of a mistyped name. And a value alone cannot tell a default from the same
    value asked for, which matters when a lesson hands over to a template with other defaults.

    A kernel sees no tags, so papermill's cell is known by its first line and by its place: straight
    after the parameters cell, which is the one that sets the most parameters.
    """
    history = namespace.get("_ih") or [""]
    declared = [_assigned(source) for source in history]
    place = max(range(len(history)), key=lambda i: (len(set(declared[i]) & set(known)), i))
    if place + 1 == len(history) or not history[place + 1].startswith(INJECTED):
        return []
    names = declared[place + 1]
    if cells.is_attended() or paths.NAME_VARIABLE in os.environ:  # no papermill, or already checked
        return names
    for name in (name for name in names if name not in known and name not in declared[place]):
        if get_close_matches(name.lower(), known, cutoff=_LIKE_A_NAME):
            raise unknown_parameter(notebook, name, known)
        display.show_notice(
            Message(
                "{notebook} has no parameter {name!r}, so only cells of your own can use it.",
                notebook=notebook,
                name=name,
            )
        )
    return names


def _assigned(source: str) -> list[str]:
    with suppress(SyntaxError):
        return list(parse(source))
    return []


class Settings(Mapping[str, Any]):
    """The variables of `namespace` that are `parameters`, converted in place to their types.

    They stay the user's to change in any cell. Which cells read which is not known, so a setting
    that has had two values since the work began may have gone into the results with either.
    """

    def __init__(self, parameters: Mapping[str, Parameter], namespace: dict[str, Any]) -> None:
        self._parameters, self._namespace = dict(parameters), namespace
        self._values: dict[str, list[Any]] = {n: [] for n in parameters if n not in _NEVER_MIXED}
        self._of_results: dict[str, Any] = {}
        self.has_begun = False  # until then, to read a setting is not to use it
        namespace.update(self)

    def __getitem__(self, name: str) -> Any:
        value = self._converted(name)
        if self.has_begun:
            self._note(name, value)
        return value

    def __iter__(self) -> Iterator[str]:
        return iter(self._parameters)

    def __len__(self) -> int:
        return len(self._parameters)

    def _converted(self, name: str) -> Any:
        parameter = self._parameters[name]
        return parameter.convert(self._namespace.get(name, parameter.default))

    def _now(self, name: str) -> Any:
        with suppress(InputError):
            return self._converted(name)
        return self._namespace[name]

    def _note(self, name: str, value: Any) -> None:
        if name in self._values and repr(value) not in map(repr, self._values[name]):
            self._values[name].append(
                copy.deepcopy(value) if type(value) in (list, dict) else value
            )

    def note(self) -> None:
        """Add each setting's present value to those that it has had."""
        for name in self._values:
            self._note(name, self._now(name))

    def note_result(self) -> None:
        """Take the present values for those of the results."""
        self.note()
        self._of_results = {name: self._now(name) for name in self._values}

    def mixed(self) -> dict[str, list[Any]]:
        """Return the settings that have had several values, each with them in order."""
        return {name: values for name, values in self._values.items() if len(values) > 1}

    def used(self) -> dict[str, Any]:
        """Return the settings of the results: as `note_result` took them, or else the first."""
        first = {name: values[0] for name, values in self._values.items() if values}
        return dict(self) | first | self._of_results

    @contextmanager
    def as_used(self) -> Iterator[None]:
        """Give the variables the values in `used` for a while."""
        before = {name: self._namespace[name] for name in self if name in self._namespace}
        self._namespace.update(self.used())
        try:
            yield
        finally:
            self._namespace.update(before)
