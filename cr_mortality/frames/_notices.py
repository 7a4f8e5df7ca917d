"""The one collector of notices: what is said of many tables is said once, naming the first few."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TYPE_CHECKING

from cr_mortality.errors import notify
from cr_mortality.i18n import Message, as_clause, as_sentence, joined
from cr_mortality.methods._rows import located, some_of
from cr_mortality.methods.ages import Ints

if TYPE_CHECKING:
    from cr_mortality.frames._tables import TableSet

NAMED = 3  # tables named in a notice


@dataclass(frozen=True)
class Finding:
    """A `message` about the tables `index` of `tables`.

    `cases` are the few that may be named: each one's rank, its number, and a detail about it.
    """

    tables: "TableSet"
    message: Message
    index: Ints
    cases: list[tuple[float, int, Message | str]]


_held: ContextVar[list[Finding] | None] = ContextVar("held", default=None)


@contextmanager
def merged_notices() -> Iterator[None]:
    """Hold back the tables' notices, and give each once at the end. An error discards them."""
    findings: list[Finding] = []
    token = _held.set(findings)
    try:
        yield
    finally:
        _held.reset(token)
    report(findings)


def report(findings: list[Finding]) -> None:
    """Issue the findings, merged by their message, unless they are being held back."""
    if (held := _held.get()) is not None:
        held.extend(findings)
        return
    alike: dict[tuple[str, Message], list[Finding]] = {}
    for finding in findings:
        alike.setdefault((finding.tables.source, finding.message), []).append(finding)
    for (source, message), found in alike.items():
        notify(as_sentence(located(source, _with_names(message, found))))


def _with_names(message: Message, found: list[Finding]) -> Message:
    """Add the first few tables to a message, unless it says just the same of them all."""
    concerned: dict[TableSet, set[int]] = {}
    cases: dict[tuple[TableSet, int], tuple[float, Message | str]] = {}
    for finding in found:
        concerned.setdefault(finding.tables, set()).update(finding.index.tolist())
        for rank, table, detail in finding.cases:
            cases.setdefault((finding.tables, table), (rank, detail))
    count = sum(map(len, concerned.values()))
    of_all = count >= sum(len(tables.kept) for tables in concerned)
    if not count or (of_all and not any(detail for _, detail in cases.values())):
        return message
    first = sorted(cases.items(), key=lambda case: case[1][0])[:NAMED]
    names = [joined([tables.name(table), detail]) for (tables, table), (_, detail) in first]
    return Message("{text} ({cases})", text=as_clause(message), cases=some_of(names, count))
