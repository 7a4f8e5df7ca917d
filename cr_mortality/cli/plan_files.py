"""A plan's file, a table or YAML, as a list of entries whose values are still text."""

from collections.abc import Hashable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from cr_mortality.errors import InputError, notify
from cr_mortality.i18n import Message, joined
from cr_mortality.reading import containers
from cr_mortality.reading.source import Source

Entry = tuple[str, dict[str, Any]]  # where it stands in the file, and what it says
_DEEPEST = 20
_MOST_VALUES = 2_000_000


def entries(path: Path) -> list[Entry]:
    """Return the rows of a table, or the runs of a YAML file."""
    found = list(_yaml(path) if path.suffix.lower() in (".yml", ".yaml") else _table(path))
    if not found:
        raise InputError(Message("{name} lists no runs.", name=path.name))
    return found


def _text(cell: Any) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def _header(cells: np.ndarray) -> tuple[int, int] | None:
    found = (at for at, cell in np.ndenumerate(cells[:50]) if _text(cell).lower() == "study")
    return next(((row, column) for row, column in found), None)


def _table(path: Path) -> Iterator[Entry]:
    source = Source(path.name)
    cells = np.asarray(containers.load(path, None, None, _header, source).cells)
    if not (header := _header(cells)):
        raise source.error(Message("a plan needs a column headed study."))
    for notice in source.notices:
        notify(source.at(notice))
    top = header[0]
    names = ["_".join(_text(cell).lower().split()) for cell in cells[top]]
    if repeated := [name for name in names if name and names.count(name) > 1]:
        raise source.error(Message("the heading stands twice."), top + 1, repeated[0])
    for number, row in enumerate(cells[top + 1 :], top + 2):
        entry = {name: _text(cell) for name, cell in zip(names, row, strict=True) if _text(cell)}
        if "" in entry:
            raise source.error(
                Message("{entry!r} stands under no heading.", entry=entry[""]), number
            )
        if entry:
            yield joined([path.name, Message("row {row}", row=number)]), entry


class _TextLoader(yaml.BaseLoader):
    """Leaves 004 and NO as text, and refuses a key that would silently replace another."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode) and key.value in seen:
                problem = Message("{key} stands twice", key=key.value)
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def _check_size(text: str) -> None:
    """Refuse YAML that nests too deep, or whose aliases multiply it, before anything is built."""
    sizes: dict[str | None, int] = {}  # of each anchor
    open_nodes: list[tuple[str | None, int]] = []  # each anchor, and the count where it began
    count = 0
    for event in yaml.parse(text, _TextLoader):
        if isinstance(event, yaml.AliasEvent):
            count += sizes.get(event.anchor, 1)
        elif isinstance(event, yaml.ScalarEvent):
            sizes[event.anchor] = 1 + len(event.value) // 100
            count += sizes[event.anchor]
        elif isinstance(event, yaml.CollectionStartEvent):
            open_nodes.append((event.anchor, count))
            count += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = open_nodes.pop()
            sizes[anchor] = count - start
        if len(open_nodes) > _DEEPEST or count > _MOST_VALUES:
            problem = Message(
                "a plan may nest {levels} levels deep and hold {values:,} values, aliases "
                "included, and this one has more",
                levels=_DEEPEST,
                values=_MOST_VALUES,
            )
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=event.start_mark)  # type: ignore[arg-type]


def _flat(entry: Any, where: str) -> dict[str, Any]:
    """Return an entry with its `parameters` brought up a level, and without empty values."""
    if not isinstance(entry, dict) or not isinstance(entry.get("parameters", {}), dict):
        raise InputError(
            Message("{where}: expected lines such as `study: official-1963`.", where=where)
        )
    merged = entry | entry.get("parameters", {})
    return {key: value for key, value in merged.items() if key != "parameters" and value != ""}


def _yaml(path: Path) -> Iterator[Entry]:
    source = Source(path.name)
    text = containers.decode(path.read_bytes(), None, source).replace("\xa0", " ")
    for notice in source.notices:
        notify(source.at(notice))
    try:
        _check_size(text)
        plan = yaml.load(text, _TextLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        problem = error.problem
        if "\\t" in str(problem):
            problem = Message("it has a tab. Indent with spaces")
        elif not isinstance(problem, Message):  # PyYAML's own words
            problem = Message("this is not valid YAML ({problem!r})", problem=problem)
        raise InputError(
            Message("{name}, line {line}: {problem}.", name=path.name, line=line, problem=problem)
        ) from None
    except yaml.YAMLError:
        raise InputError(
            Message("{name} has control characters. Save it as plain text.", name=path.name)
        ) from None
    shared = _flat({"runs": plan} if isinstance(plan, list) else plan, path.name)
    runs = shared.pop("runs", None)
    if runs is None:
        yield path.name, shared
        return
    if not isinstance(runs, list):
        raise InputError(
            Message("{name}: `runs` takes a list, each item starting with a dash.", name=path.name)
        )
    for number, run in enumerate(runs, 1):
        where = Message("{name}, run {number}", name=path.name, number=number)
        yield where, shared | _flat(run, where)
