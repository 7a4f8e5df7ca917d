"""From a plan's entries to checked runs: grids multiplied out, data files split by group."""

import json
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from cr_mortality import paths
from cr_mortality.cli import plan_files
from cr_mortality.errors import InputError, notify
from cr_mortality.i18n import Message, joined, languages, set_language
from cr_mortality.ledger.sources import Sources
from cr_mortality.notebook.parameters import Parameter, convert_all
from cr_mortality.notebook.settings_file import accepted, settings_of
from cr_mortality.output.folders import sha256
from cr_mortality.output.reports.documents import read_formats
from cr_mortality.reading.options import texts
from cr_mortality.reading.reader import read_table
from cr_mortality.reading.result import key_named

MAX_RUNS = 100_000
_PLAIN_NAME = re.compile(r"\w[\w .=,+-]{0,78}\w|\w")
_RESERVED = re.compile(r"summary\.(csv|xlsx)|(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Planned:
    """One run. `group` has the keys of the part of its data file that it takes, if any."""

    name: str
    study: str
    parameters: dict[str, Any]
    group: dict[str, str] = field(default_factory=dict)

    digest: str = ""  # of the group's rows, so that a change to another group is not its own
    files: tuple[str, ...] = ()  # the user's, which nothing may replace
    reports: tuple[str, ...] = ()  # formats of its document

    @property
    def folder(self) -> str:
        """The name, or a likeness of it if it would not be a plain folder on every system."""
        if _PLAIN_NAME.fullmatch(self.name) and not _RESERVED.fullmatch(self.name):
            return self.name
        likeness = re.sub(r"[^\w=-]+", "-", self.name).strip("-")[:60] or "run"
        return f"{likeness}-{sha256(self.name.encode())[:8]}"

    @property
    def overrides(self) -> dict[str, Any]:
        """What makes the run one group's: a place of its own, and that part of what is read."""
        if not self.group:
            return {}
        place = ", ".join(filter(None, (self.parameters.get("place"), *self.group.values())))
        reading = self.parameters.get("reading", {}) | {"select": self.group}
        return {"place": place, "reading": reading}


def read_plan(path: Path, root: Path, report: str = "") -> list[Planned]:
    """Return the plan's runs, or raise an InputError that lists what is wrong with it.

    `report` names the documents to write for each run that has no `report` of its own.
    """
    read_formats(report)
    runs: dict[str, Planned] = {}
    problems = []
    entries = plan_files.entries(path)
    asked = {str(entry.get("lang", "en")) for _, entry in entries}
    if len(asked) == 1 and asked != {"en"} and asked <= set(languages()):
        set_language(asked.pop())
    if (count := sum(_size(entry) for _, entry in entries)) > MAX_RUNS:
        raise InputError(
            Message(
                "{name} has {count:,} runs, and the limit is {most_runs:,}. Nothing was run.",
                name=path.name,
                count=count,
                most_runs=MAX_RUNS,
            )
        )
    for where, entry in entries:
        try:
            for run in _expand({"report": report} | entry, root, path.parent):
                if runs.setdefault(run.folder.casefold(), run) is not run:
                    raise InputError(
                        Message(
                            "an earlier run is also called {name!r}. Rename one.", name=run.name
                        )
                    )
        except InputError as error:
            problems.append(joined([where, error], ": "))
    if problems:
        more = Message("And {count} more.", count=len(problems) - 20) if problems[20:] else ""
        raise InputError(joined([Message("Nothing was run."), *problems[:20], more], "\n"))
    return list(runs.values())


def _size(entry: dict[str, Any]) -> int:
    """Return the number of combinations in an entry's grid."""
    grid = entry.get("grid")
    lists = grid.values() if isinstance(grid, dict) else ()
    return math.prod(len(values) for values in lists if isinstance(values, list))


_accepted = cache(accepted)


def _read_with(root: Path, name: str) -> dict[str, Any]:
    """Return the options with which the notebook `name` reads a data file."""
    method = settings_of(root, name)
    sources = Sources(method.study if method else name, root)
    return sources.about.get("read_with", {}) if sources.folder.is_dir() else {}


def _label(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _expand(entry: dict[str, Any], root: Path, beside: Path) -> Iterator[Planned]:
    fixed = dict(entry)
    prefix, name = fixed.pop("study", ""), fixed.pop("name", "")
    grid, by = fixed.pop("grid", {}), fixed.pop("by", [])
    reports = read_formats(fixed.pop("report"))
    if not (prefix and isinstance(prefix, str) and isinstance(name, str)):
        raise InputError(Message("each run needs one study, and at most one name."))
    if not (isinstance(grid, dict) and all(isinstance(v, list) and v for v in grid.values())):
        raise InputError(
            Message("grid takes a list of values for each parameter, as in `bandwidth: [a, b]`.")
        )
    if "out" in fixed | grid:
        raise InputError(
            Message("a plan cannot set out: each run gets its own folder under --out.")
        )
    study = paths.resolve_notebook(root, prefix)
    known = _accepted(root, study)
    columns = Parameter("by", "list[str]", [], "").convert(by)
    for values in product(*grid.values()):
        given = fixed | dict(zip(grid, values, strict=True))
        parameters = convert_all(known, given, study)
        files = {k: _find(v, k, beside) for k, v in parameters.items() if v and known[k].is_file}
        parameters |= files
        parts = [name or study, *(f"{k}={_label(given[k])}" for k in (grid if name else given))]
        reading = _read_with(root, study) if columns else {}
        reading = {"errors": parameters.get("errors", "raise")} | reading
        for group, digest in _groups(files, columns, reading | parameters.get("reading", {})):
            label = "_".join([*parts, *(f"{key}={value}" for key, value in group.items())])
            yield Planned(label, study, parameters, group, digest, tuple(files.values()), reports)


def _find(file: str, parameter: str, beside: Path) -> str:
    """Return the path of a data file: in the working folder, or else beside the plan."""
    if Path(file).expanduser().is_file():
        return file
    if not (beside / file).is_file():
        raise InputError(
            Message(
                "parameter {parameter} names {file}, but there is no such file.",
                parameter=parameter,
                file=file,
            )
        )
    notify(
        Message(
            "{file} is not in the working folder, so the one beside the plan is used.", file=file
        )
    )
    return str(beside / file)


def _groups(
    files: dict[str, str], by: list[str], reading: dict[str, Any]
) -> list[tuple[dict[str, str], str]]:
    """Return the keys of each group, which every file must have, and a hash of its rows."""
    if not by:
        return [({}, "")]
    files = dict(files)
    options: dict[str, Any] = {"population": files.pop("population", None)} | reading
    options["by"] = [*texts(reading.get("by")), *by]
    if not files:
        raise InputError(Message("by splits a data file into groups, but this run names no file."))
    found = {}
    for file in files.values():
        frame = read_table(file, **options)
        keys = [key_named(name, frame.attrs["keys"]) or "" for name in by]
        if not all(keys):
            raise InputError(
                Message("by names a column that {file} does not keep as a key.", file=file)
            )
        found[file] = {
            group: rows.to_csv(index=False) for group, rows in frame.groupby(keys, sort=False)
        }
    groups = dict.fromkeys(group for own in found.values() for group in own)
    for file, own in found.items():
        if lacking := [group for group in groups if group not in own]:
            raise InputError(
                Message("{file} has no rows for {group}.", file=file, group=joined(lacking[0]))
            )
    rows = {group: "".join(own[group] for own in found.values()) for group in groups}
    return [(dict(zip(keys, group, strict=True)), sha256(rows[group].encode())) for group in groups]
