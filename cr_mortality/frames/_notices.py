"""The one collector of notices: what is said of many tables is said once, naming the first few."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TYPE_CHECKING

from cr_mortality.errors import notify
from cr_mortality.i18n import Message, as_clause, as_sentence, joined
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
    alike: dict[tuple[TableSet, Message], list[Finding]] = {}
    for finding in findings:
        alike.setdefault((finding.tables, finding.message), []).append(finding)
    for (tables, message), found in alike.items():
        count = len({table for finding in found for table in finding.index.tolist()})
        details: dict[int, Message | str] = {}
        for _, table, detail in sorted(case for finding in found for case in finding.cases):
            details.setdefault(table, detail)
        if count and (count < len(tables.kept) or any(details.values())):
            cases = [joined([tables.name(table), detail]) for table, detail in details.items()]
            shown = first_few(cases, count)
            message = Message("{text} ({cases})", text=as_clause(message), cases=shown)
        notify(as_sentence(located(tables.source, message)))


def first_few(names: Sequence[Message], count: int, limit: int = NAMED) -> Message:
    """Return the first `names` of `count` tables: "year 1960; year 1970; and 4 more"."""
    shown = list(names[:limit])
    if count > len(shown):
        shown.append(Message("and {count:,} more", count=count - len(shown)))
    return joined(shown, "; ")


def located(where: Message | str, message: Message) -> Message:
    """Put a file or a table before a message: "year 1960: ..." or "year 1960, age 5: ..."."""
    names_an_age = getattr(message, "template", "").startswith("age {")
    return joined([where, message], ", " if names_an_age else ": ")
