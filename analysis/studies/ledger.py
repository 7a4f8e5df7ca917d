"""The reproduction ledger: a status for every printed number of a study."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from analysis.studies.rounding import half_unit
from analysis.studies.sources import Cell, Sources, number

COLUMNS = [
    *("table", "row", "column", "scanned", "printed"),
    *("computed", "replayed", "tolerance", "status", "note"),
]
REPRODUCED = ["match", "misread", "author_slip"]
CHECKABLE = [*REPRODUCED, "approximate", "open", "differs"]
STATUSES = ["input", *REPRODUCED, "approximate", "unrecoverable", "open", "differs"]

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

    def frame(self) -> pd.DataFrame:
        """Return the ledger: a row for each printed cell, and one for each lost cuadro."""
        return pd.DataFrame(self._rows(), columns=COLUMNS)

    def _rows(self) -> Iterator[tuple[Any, ...]]:
        for table, spec in self.sources.tables.items():
            if "lost" in spec:
                yield (table, "", "", "", "", *[math.nan] * 3, "unrecoverable", spec["lost"])
                continue
            findings = [f for f in self.sources.about.get("findings") or () if f["table"] == table]
            for cell in self.sources.cells(table):
                own = [finding for finding in findings if _covers(finding, cell)]
                *numbers, status, note = self._judge(table, cell, own)
                erratum = f"Erratum: {cell.evidence}" if cell.evidence else ""
                note = " | ".join(filter(None, (note, spec.get("note"), erratum)))
                yield (table, *cell[:4], *numbers, status, note)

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


def _covers(finding: Mapping[str, Any], cell: Cell) -> bool:
    return all(
        name in map(str, finding.get(axis, [name]))
        for axis, name in (("rows", cell.row), ("columns", cell.column))
    )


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


def unexplained(ledger: pd.DataFrame) -> pd.DataFrame:
    """Group the ledger's cells that did not reproduce by status and reason."""
    left = ledger[~ledger["status"].isin(["input", *REPRODUCED])]
    reason = left["note"].str.replace(r"^Gap \S+\.( |$)| \| Erratum: .*", "", regex=True)
    groups = left.groupby([left["status"], reason.rename("why")], sort=False)["table"]
    found = groups.agg(tables=lambda names: ", ".join(names.unique()), cells="size").reset_index()
    found = found.sort_values("status", kind="stable", ignore_index=True)
    return found[["status", "tables", "cells", "why"]]
