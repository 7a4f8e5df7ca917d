"""The reproduction ledger: a status for every printed number of a study."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from cr_mortality.ledger.rounding import half_unit
from cr_mortality.ledger.sources import Cell, Sources, number

FIRST_COLUMNS = [  # those of every ledger that has been written
    *("table", "row", "column", "scanned", "printed"),
    *("computed", "replayed", "tolerance", "status", "note"),
]
COLUMNS = [*FIRST_COLUMNS, "kind", "neighbours", "neighbours_low", "neighbours_high"]
REPRODUCED = ["match", "misread", "author_slip"]
CHECKABLE = [*REPRODUCED, "approximate", "open", "differs"]
STATUSES = ["input", *REPRODUCED, "approximate", "unrecoverable", "open", "differs"]

# How much a reproduced cell proves, weakest first: a cell takes the first kind that fits it.
DECLARED_KINDS = ["trivial", "copy", "fitted"]
KINDS = [*DECLARED_KINDS, "replay", "erratum", "distinct"]
_KIND_OF_STATUS = {"author_slip": "replay", "misread": "erratum", "match": "distinct"}

Key = tuple[str, str, str]  # table, row, column


def within(value: float, printed: float, tolerance: float) -> bool:
    """Whether two numbers agree. The slack lets an exact half, such as 12.5, round either way."""
    return abs(value - printed) <= tolerance + 1e-9 * max(abs(printed), tolerance)


def _values(table: str, data: Any) -> dict[Key, float]:
    """Flatten a frame, or the row-to-value mapping that stands for a `value` column."""
    if data is None:
        return {}
    frame = data if isinstance(data, pd.DataFrame) else pd.Series(data).to_frame("value")
    rows = [str(int(r) if isinstance(r, float) and r.is_integer() else r) for r in frame.index]
    return {
        (table, row, str(column)): float(value)
        for row, line in zip(rows, frame.to_numpy(dtype=object).tolist(), strict=True)
        for column, value in zip(frame.columns, line, strict=True)
        if not isinstance(value, str) and not pd.isna(value)
    }


@dataclass
class Ledger:
    """Collects what a notebook recomputed, and judges it against the study's printed cells."""

    sources: Sources
    computed: dict[Key, float] = field(default_factory=dict)
    replayed: dict[Key, float] = field(default_factory=dict)
    carried: dict[Key, float] = field(default_factory=dict)
    slips: dict[Key, list[str]] = field(default_factory=dict)
    implied: dict[Key, list[tuple[float, float]]] = field(default_factory=dict)

    def enter(
        self,
        table: str,
        computed: Any,
        replayed: Any = None,
        slips: str | Iterable[str] | Mapping[str, Any] = (),
        carried: Any = None,
    ) -> None:
        """Record recomputed cells of `table`. See `Reproduction.cuadro`."""
        if table not in self.sources.tables:
            raise KeyError(f"tables.yml does not describe {table}")
        self.computed |= _values(table, computed)
        self.carried |= _values(table, carried)
        for key, value in _values(table, replayed).items():
            named = slips.get(key[2], ()) if isinstance(slips, Mapping) else slips
            self.replayed[key] = value
            self.slips[key] = [named] if isinstance(named, str) else list(named)
            if unknown := set(self.slips[key]) - set(self.sources.about.get("slips") or ()):
                raise KeyError(f"study.yml does not describe the slip {min(unknown)}")

    def imply(self, table: str, column: str, low: pd.Series, high: pd.Series) -> int:
        """Record the range that a cell's printed neighbours allow it, by row. Return how many."""
        lows, highs = (_values(table, end.to_frame(column)) for end in (low, high))
        printed = {(table, cell.row, cell.column) for cell in self.sources.cells(table)}
        for key in lows.keys() & printed:
            self.implied.setdefault(key, []).append((lows[key], highs[key]))
        return len(lows.keys() & printed)

    def frame(self) -> pd.DataFrame:
        """Return the ledger: a row for each printed cell, and one for each lost cuadro."""
        return pd.DataFrame(self._rows(), columns=COLUMNS)

    def _rows(self) -> Iterator[tuple[Any, ...]]:
        for table, spec in self.sources.tables.items():
            if "lost" in spec:
                lost = (table, "", "", "", "", *[math.nan] * 3, "unrecoverable", spec["lost"])
                yield (*lost, "", "", math.nan, math.nan)
                continue
            findings, kinds, inconsistent = (
                [entry for entry in self.sources.about.get(name) or () if entry["table"] == table]
                for name in ("findings", "kinds", "inconsistent")
            )
            for cell in self.sources.cells(table):
                *numbers, status, note = self._judge(table, cell, _covering(findings, cell))
                agreement, low, high, why = self._neighbours(table, cell, inconsistent)
                status = "differs" if agreement == "contradicted" else status
                kind, reason = _kind(status, _covering(kinds, cell))
                erratum = f"Erratum: {cell.evidence}" if cell.evidence else ""
                note = " | ".join(filter(None, (note, spec.get("note"), erratum, reason, why)))
                yield (table, *cell[:4], *numbers, status, note, kind, agreement, low, high)

    def _neighbours(
        self, table: str, cell: Cell, inconsistent: list[dict[str, Any]]
    ) -> tuple[str, float, float, str]:
        """Return whether a cell agrees with its printed neighbours, their range, and a note."""
        ranges, printed = self.implied.get((table, cell.row, cell.column)), number(cell.printed)
        if not ranges or math.isnan(printed):
            return "", math.nan, math.nan, ""
        low, high = max(ranges, key=lambda ends: max(ends[0] - printed, printed - ends[1]))
        if within(min(max(printed, low), high), printed, half_unit(cell.printed)):
            return "agrees", low, high, ""
        for entry in _covering(inconsistent, cell):
            return "explained", low, high, f"Neighbours: {entry['note']}"
        return "contradicted", low, high, f"Neighbours: they allow {low:.7g} to {high:.7g}."

    def _tolerance(self, key: Key, printed: str) -> float:
        table, row, column = key
        spec = self.sources.tables[table]["columns"][column]
        carry = spec.get("carry", 0)
        if isinstance(carry, Mapping):
            carry = {str(name): amount for name, amount in carry.items()}.get(row, 0)
        carried = float(carry) + abs(self.carried.get(key, 0))
        if carried > 1e-12 and not spec.get("why"):
            raise ValueError(f"tables.yml gives no `why` for the tolerance of {table}, {column}")
        return half_unit(printed) + carried

    def _judge(
        self, table: str, cell: Cell, findings: list[dict[str, Any]]
    ) -> tuple[float, float, float, str, str]:
        """Return computed, replayed, tolerance, status and note."""
        key, nan, printed = (table, cell.row, cell.column), math.nan, number(cell.printed)
        if cell.is_input and not math.isnan(printed):
            return nan, nan, nan, "input", ""
        computed = self.computed.get(key, nan)
        if math.isnan(computed) or math.isnan(printed):
            for finding in findings:
                if finding["status"] == "unrecoverable":
                    return computed, nan, nan, "unrecoverable", finding["note"]
            if cell.printed == "?":
                return computed, nan, nan, "unrecoverable", "Illegible in the scan."
            why = "Garbled, with no erratum." if math.isnan(printed) else "Not recomputed."
            return computed, nan, nan, "differs", why
        tolerance, replayed = self._tolerance(key, cell.printed), self.replayed.get(key, nan)
        if within(computed, printed, tolerance):
            return computed, nan, tolerance, "misread" if cell.evidence else "match", ""
        if within(replayed, printed, tolerance) and self.slips[key]:
            note = f"Replayed with: {', '.join(self.slips[key])}."
            return computed, replayed, tolerance, "author_slip", note
        gap = f"Gap {computed - printed:+.3g}."
        for finding in findings:
            explains = finding["status"] in ("approximate", "open")
            if explains and within(computed, printed, float(finding["gap"])):
                return computed, replayed, tolerance, finding["status"], f"{gap} {finding['note']}"
        return computed, replayed, tolerance, "differs", gap


def _covering(entries: list[dict[str, Any]], cell: Cell) -> list[dict[str, Any]]:
    """Return the entries of study.yml whose `rows` and `columns`, if it lists any, hold `cell`."""
    return [
        entry
        for entry in entries
        if cell.row in map(str, entry.get("rows", [cell.row]))
        and cell.column in map(str, entry.get("columns", [cell.column]))
    ]


def _kind(status: str, declared: list[dict[str, Any]]) -> tuple[str, str]:
    """Return the kind of evidence that a reproduced cell is, and the reason."""
    if status not in REPRODUCED:
        return "", ""
    if not declared:
        return _KIND_OF_STATUS[status], ""
    weakest = min(declared, key=lambda entry: DECLARED_KINDS.index(entry["kind"]))
    return weakest["kind"], f"{weakest['kind'].capitalize()}: {weakest['note']}"


def tally(ledger: pd.DataFrame, by: str) -> pd.DataFrame:
    """Count cells by status for each value of the column `by`, with a last row of totals.

    `reproduced` is the percentage of checkable cells (neither `input` nor `unrecoverable`) that
    are `match`, `misread` or `author_slip`.
    """
    counts = ledger.groupby([by, "status"]).size().unstack(fill_value=0)
    counts = counts.reindex(index=ledger[by].unique(), columns=STATUSES, fill_value=0)
    counts.loc["total"] = counts.sum()
    counts.insert(0, "cells", counts.sum(axis=1))
    counts["reproduced"] = 100 * counts[REPRODUCED].sum(axis=1) / counts[CHECKABLE].sum(axis=1)
    return counts.rename_axis(index=by, columns=None)


def evidence(ledger: pd.DataFrame, by: str) -> pd.DataFrame:
    """Count the reproduced cells by kind, strongest first, for each value of the column `by`.

    `not_reproduced` are the other checkable cells. The last row has the totals.
    """
    checkable = ledger[ledger["status"].isin(CHECKABLE)]
    kinds = checkable["kind"].replace("", "not_reproduced")
    counts = checkable.groupby([checkable[by], kinds]).size().unstack(fill_value=0)
    columns = [*reversed(KINDS), "not_reproduced"]
    counts = counts.reindex(index=ledger[by].unique(), columns=columns, fill_value=0)
    counts.loc["total"] = counts.sum()
    return counts.rename_axis(index=by, columns=None)


def unexplained(ledger: pd.DataFrame) -> pd.DataFrame:
    """Group the ledger's cells that did not reproduce by status and reason."""
    left = ledger[~ledger["status"].isin(["input", *REPRODUCED])]
    reason = left["note"].str.replace(
        r"^Gap \S+\.( |$)| \| (Erratum|Neighbours): .*", "", regex=True
    )
    groups = left.groupby([left["status"], reason.rename("why")], sort=False)["table"]
    found = groups.agg(tables=lambda names: ", ".join(names.unique()), cells="size").reset_index()
    found = found.sort_values("status", kind="stable", ignore_index=True)
    return found[["status", "tables", "cells", "why"]]
