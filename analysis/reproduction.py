"""Entering recomputed cuadros in a study's ledger, and showing and writing its verdict."""

from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from cr_mortality.errors import Told
from cr_mortality.i18n import Message, joined
from cr_mortality.ledger.comparison import (
    CHECKABLE,
    REPRODUCED,
    Ledger,
    evidence,
    tally,
    unexplained,
)
from cr_mortality.ledger.cuadros import cuadro_sheet
from cr_mortality.ledger.rounded import Rounded
from cr_mortality.ledger.sources import Sources
from cr_mortality.notebook import display
from cr_mortality.notebook.base import Notebook
from cr_mortality.output.tables.sheet import Sheet
from cr_mortality.output.writing import csv_text

SLIP_COLUMNS = ["slip", "table", "e0_with", "e0_without", "description"]


class ReproductionError(Told):
    """Printed numbers differ from the recomputed ones, and nothing accounts for it."""

    def _render_traceback_(self) -> list[str]:
        return [f"ReproductionError: {self}"]


class Reproduction:
    """The ledger of the study `sources`, as a `notebook` fills it."""

    def __init__(self, sources: Sources, notebook: Notebook) -> None:
        self.sources = sources
        self._notebook = notebook
        self._ledger = Ledger(sources)
        self._judged: pd.DataFrame | None = None
        self._effects: dict[tuple[str, str], tuple[float, float]] = {}

    def cuadro(
        self,
        table: str,
        computed: Any,
        replayed: Any = None,
        slips: str | Iterable[str] | Mapping[str, Any] = (),
        carried: Any = None,
        show: bool = False,
    ) -> None:
        """Enter recomputed cells of `table` for the ledger and the exports, and `show` it.

        `computed` is a frame with the cuadro's row and column ids, or for `text` a mapping of row
        to value. `replayed` is the same with the author's `slips` (ids in study.yml, for all
        columns or by column) put back. `carried` is the rounding that each cell inherits.
        """
        self._judged = None
        self._ledger.enter(table, computed, replayed, slips, carried)
        if show:
            display.show_sheet(cuadro_sheet(self._ledger, table, self._notebook.translate, ""))

    def rounded(self, table: str, column: str) -> Rounded:
        """Return a printed column for `neighbours`: arithmetic on it keeps track of rounding."""
        return Rounded.printed(self.sources, table, column)

    def neighbours(self, table: str, column: str, implied: Any, row: Any = None) -> None:
        """Check a printed column against what other printed cells imply, at the printed precision.

        `implied` is worked out from `rounded` columns, with a value for each row, or one for `row`.
        Unlike a tolerance, this range does not grow along the chain of steps. A cell outside it
        `differs`, unless study.yml explains it under `inconsistent`.
        """
        ends = (implied.low, implied.high) if isinstance(implied, Rounded) else (implied, implied)
        low, high = (end if row is None else pd.Series({row: end}) for end in ends)
        self._judged = None
        if not self._ledger.imply(table, column, low, high):
            raise KeyError(f"the check of {table}, {column} reaches no printed cell")

    def slip(self, slip: str, *, table: str, e0_with: float, e0_without: float) -> None:
        """Note the life expectancy of the life `table` with the author's `slip` and without it."""
        self._effects[slip, table] = (float(e0_with), float(e0_without))

    def ledger(self) -> pd.DataFrame:
        """Return the ledger as it stands: see docs/layout.md for its columns and statuses."""
        if self._judged is None:
            self._judged = self._ledger.frame()
        return self._judged.copy()

    def _slips(self) -> pd.DataFrame:
        described = self.sources.about.get("slips") or {}
        if unmatched := described.keys() ^ {slip for slip, _ in self._effects}:
            raise KeyError(f"a slip needs both a description and an effect: {sorted(unmatched)}")
        rows = [(*key, *effect, described[key[0]]) for key, effect in self._effects.items()]
        return pd.DataFrame(rows, columns=SLIP_COLUMNS)

    def summary(self) -> None:
        """Say how many of the printed numbers reproduce, and how much that proves."""
        ledger = self.ledger()
        total = tally(ledger, "table").loc["total"]
        checkable, reproduced = int(total[CHECKABLE].sum()), int(total[REPRODUCED].sum())
        agree = Message("{count:,} reproduce", count=reproduced)
        rest: str = ""
        if "kind" in ledger:
            distinct = int((ledger["kind"] == "distinct").sum())
            agree = Message("{count:,} are distinct results that match as scanned", count=distinct)
            rest = Message(
                ", another {count:,} agree but prove less, such as copies of other cells",
                count=reproduced - distinct,
            )
        display.say(
            Message(
                "The ledger has {cells:,} cells. Leaving out the inputs and what the scan has "
                "lost, {checkable:,} can be checked: **{agree}**{rest}. Not reproduced: {left:,}.",
                cells=len(ledger),
                checkable=checkable,
                agree=agree,
                rest=rest,
                left=checkable - reproduced,
            )
        )

    def report(self) -> None:
        """Display how the recomputed numbers compare with the printed ones."""
        self.summary()
        ledger = self.ledger()
        counts = tally(ledger, "table")
        counts = counts.rename(columns={"reproduced": "% reproduced"})
        self._notebook.show(counts, "Cells by cuadro and status", digits={"% reproduced": 1})
        if "kind" in ledger:
            self._report_evidence(ledger)
        if len(slips := self._slips()):
            effect = (slips["e0_without"] - slips["e0_with"]).rename("correction")
            slips.insert(4, "correction", effect)
            self._notebook.show(
                slips, "The author's slips, and e0 (years) with and without each", digits=3
            )
        if len(left := unexplained(ledger)):
            self._notebook.show(left, "What does not reproduce, or cannot be checked")

    def _report_evidence(self, ledger: pd.DataFrame) -> None:
        self._notebook.show(evidence(ledger, "table"), "The checkable cells, by what they prove")
        if len(checked := ledger.loc[ledger["neighbours"] != "", "neighbours"]):
            display.say(
                "{count:,} cells were also checked against their printed neighbours alone: "
                "{agree:,} agree, and the ledger's notes explain {explained:,} that do not.",
                count=len(checked),
                agree=(checked == "agrees").sum(),
                explained=(checked == "explained").sum(),
            )

    def verdict(self) -> dict[str, bytes]:
        """Return the ledger's files by path, or raise `ReproductionError` if a cell differs."""
        ledger = self.ledger()
        differing = ledger[ledger["status"] == "differs"]
        if len(differing):
            self._notebook.show(
                differing.reset_index(drop=True), Message("Cells that differ"), digits=7
            )
            first = differing.iloc[0]
            message = Message(
                "{count} cells differ from the study. The first is {table}, row {row}, column "
                "{column}: printed {printed}, computed {computed:.7g}.",
                count=len(differing),
                **first[["table", "row", "column", "printed", "computed"]],
            )
            raise ReproductionError(joined([message, first["note"]], " "))
        ledger["tolerance"] = ledger["tolerance"].map(lambda value: float(f"{value:.6g}"))
        return {
            f"data-derived/{self.sources.name}/{name}.csv": csv_text(frame).encode()
            for name, frame in (("reproduction", ledger), ("slips", self._slips()))
        }

    def sheets(self, source: str) -> dict[str, Sheet]:
        """Return every cuadro that the scan has, recomputed, with `source` as its footer."""
        return {
            table: cuadro_sheet(self._ledger, table, self._notebook.translate, source)
            for table, spec in self.sources.tables.items()
            if table != "text" and "lost" not in spec
        }
