"""A notebook's settings: its variables, checked, with the values that its cells really used."""

import dis
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Any

from cr_mortality.errors import InputError, suggestion
from cr_mortality.notebook.parameters import Parameter, parse

INJECTED = "# Parameters\n"  # how papermill starts the cell that it injects


def injected(namespace: Mapping[str, Any], known: Iterable[str], notebook: str) -> list[str]:
    """Return the names that papermill set, refusing any that the notebook has no use for.

    papermill only warns of a mistyped name. And a value alone cannot tell a default from the same
    value asked for, which matters when a lesson hands over to a template with other defaults.
    """
    cells = list(namespace.get("_ih", ()))
    places = [i for i, source in enumerate(cells) if source.startswith(INJECTED)]
    if not places:
        return []
    names, known = _assigned(cells[places[-1]]), list(known)
    known += _assigned(cells[places[-1] - 1])  # a parameter that the user added
    for name in names:
        if name not in known:
            raise InputError(f"{notebook} has no parameter {name!r}. {suggestion(name, known)}")
    return names


def _assigned(source: str) -> list[str]:
    with suppress(SyntaxError):
        return list(parse(source))
    return []


class Settings(Mapping[str, Any]):
    """The variables of `namespace` that are `parameters`, converted in place to their types.

    They stay the user's to change in any cell. `after_cell` notes the values that each cell read,
    so that `used` can tell the run's record the truth.
    """

    def __init__(self, parameters: Mapping[str, Parameter], namespace: dict[str, Any]) -> None:
        self._parameters, self._namespace = dict(parameters), namespace
        self._read_by_cell: dict[Hashable, dict[str, Any]] = {}
        namespace.update(self)

    def __getitem__(self, name: str) -> Any:
        parameter = self._parameters[name]
        return parameter.convert(self._namespace.get(name, parameter.default))

    def __iter__(self) -> Iterator[str]:
        return iter(self._parameters)

    def __len__(self) -> int:
        return len(self._parameters)

    def after_cell(self, cell: Hashable, source: str) -> None:
        """Note the settings that a cell read, itself or through the notebook's functions."""
        with suppress(SyntaxError):
            names = globals_read(compile(source, "<cell>", "exec"), self._namespace)
            self._read_by_cell.pop(cell, None)
            self._read_by_cell[cell] = {
                name: self._valid(name) for name in self._parameters if name in names
            }

    def outdated(self) -> list[str]:
        """Return each setting that some cell's result was made with another value of."""
        reads = [item for read in self._read_by_cell.values() for item in read.items()]
        now = {name: self._valid(name) for name in dict(reads)}
        return sorted({name for name, value in reads if repr(value) != repr(now[name])})

    def is_set_by(self, source: str) -> bool:
        """Whether a cell assigns any of the settings."""
        return any(name in self._parameters for name in _assigned(source))

    def _valid(self, name: str) -> Any:
        with suppress(InputError):
            return self[name]
        return self._namespace[name]

    def values_read(self, name: str) -> list[Any]:
        """Return the distinct values of a setting that cells have read, the latest last."""
        values: list[Any] = []
        for read in self._read_by_cell.values():
            if name in read:
                value = self._parameters[name].convert(read[name])
                values = [*(other for other in values if other != value), value]
        return values

    def used(self) -> dict[str, Any]:
        """Return each setting as it was last read, or as it stands if no cell has read it."""
        return {name: (self.values_read(name) or [self[name]])[-1] for name in self}

    @contextmanager
    def as_used(self) -> Iterator[None]:
        """Give the variables the values in `used` for a while."""
        before = {name: self._namespace[name] for name in self if name in self._namespace}
        self._namespace.update(self.used())
        try:
            yield
        finally:
            self._namespace.update(before)


def globals_read(code: CodeType, namespace: dict[str, Any]) -> set[str]:
    """Return the global names that `code` loads, and those that the functions it names load."""
    names: set[str] = set()
    waiting = [code]
    while waiting:
        code = waiting.pop()
        waiting += [inner for inner in code.co_consts if isinstance(inner, CodeType)]
        for name in _loaded(code) - names:
            names.add(name)
            value = namespace.get(name)
            if isinstance(value, FunctionType) and value.__globals__ is namespace:
                waiting.append(value.__code__)
    return names


@lru_cache
def _loaded(code: CodeType) -> set[str]:
    steps = dis.get_instructions(code)
    return {step.argval for step in steps if step.opname in ("LOAD_NAME", "LOAD_GLOBAL")}
