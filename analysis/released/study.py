"""A study notebook's link to its raw data, its ledger and its results."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from analysis.files.writing import csv_text
from analysis.notebook import display
from analysis.notebook.parameters import PRESENTATION
from analysis.released.run import Run
from analysis.studies.cuadros import cuadro_sheet, in_language
from analysis.studies.ledger import CHECKABLE, REPRODUCED, Ledger, tally
from analysis.studies.sources import Sources

SLIP_COLUMNS = ["slip", "table", "e0_with", "e0_without", "description"]


class ReproductionError(Exception):
    """Printed numbers differ from the recomputed ones, and nothing accounts for it."""

    def _render_traceback_(self) -> list[str]:
        return [f"ReproductionError: {self}"]


class Study(Run):
    """One execution of a study's notebook.

    `own` names the parameters that bring a user's data. When one is set, each `neutral` value
    replaces the study's choice, unless the user changed that parameter or set it again after the
    `parameters` cell, as papermill does.
    """

    def __init__(
        self,
        name: str,
        namespace: dict[str, Any],
        *,
        own: Sequence[str] = (),
        neutral: Mapping[str, Any] | None = None,
    ) -> None:
        super().__init__(name, namespace)
        self.sources = Sources(name, self.root)
        self.inputs, self.printed = self.sources.inputs, self.sources.printed
        self.errata = self.sources.errata
        self._ledger = Ledger(self.sources)
        self._effects: dict[tuple[str, str], tuple[float, float]] = {}
        defaults = {key: parameter.default for key, parameter in self._declared.items()}
        self._published = defaults | self.sources.about.get("published", {})
        changed = [key for key, value in self.parameters.items() if value != self._published[key]]
        brought = [self.parameters[key] for key in own if self.parameters[key] not in ("", None)]
        self._own_files = [Path(value).name for value in brought if isinstance(value, str)]
        self.own_data = bool(brought)
        self.reproducing = not self.own_data and set(changed) <= set(PRESENTATION)
        if self.own_data:
            place = (
                Path(self._own_files[0]).stem if self._own_files else self.translate("your entry")
            )
            for key, value in {"place": place, **(neutral or {})}.items():
                if key not in changed and key not in self._asked:
                    namespace[key] = self.parameters[key] = value

    def settings(self) -> None:
        """Display the parameters in force, and the study's own choice where it is another."""
        names = [name for name in self.parameters if name != "out"]
        table = pd.DataFrame({"parameter": names, "used": [str(self.parameters[n]) for n in names]})
        others = [self._published[n] != self.parameters[n] and n != "place" for n in names]
        if any(others):
            table["in the study"] = pd.Series([str(self._published[n]) for n in names])[others]
        self.show(table, "Settings of this run")

    def _source(self) -> str:
        t, source = self.translate, in_language(self.sources.about["source"], self.lang).rstrip(".")
        if self._own_files:
            return t("Source: {files}, with cr-mortality.", files=", ".join(self._own_files))
        if self.own_data:
            return t("Source: your entry, with cr-mortality.")
        if self.reproducing:
            return t("Source: recomputed from {source}.", source=source)
        return t("Source: recomputed, with changed settings, from {source}.", source=source)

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
        self._ledger.enter(table, computed, replayed, slips, carried)
        if show:
            display.show_sheet(cuadro_sheet(self._ledger, table, self.translate, ""))

    def slip(self, slip: str, *, table: str, e0_with: float, e0_without: float) -> None:
        """Note the life expectancy of the life `table` with the author's `slip` and without it."""
        self._effects[slip, table] = (float(e0_with), float(e0_without))

    def ledger(self) -> pd.DataFrame:
        """Return the ledger as it stands: see docs/layout.md for its columns and statuses."""
        return self._ledger.frame()

    def _slips(self) -> pd.DataFrame:
        described = self.sources.about.get("slips") or {}
        if unmatched := described.keys() ^ {slip for slip, _ in self._effects}:
            raise KeyError(f"a slip needs both a description and an effect: {sorted(unmatched)}")
        rows = [(*key, *effect, described[key[0]]) for key, effect in self._effects.items()]
        return pd.DataFrame(rows, columns=SLIP_COLUMNS)

    def report(self) -> None:
        """Display how the recomputed numbers compare with the printed ones."""
        if not self.reproducing:
            self.say(
                "There is nothing to reproduce: this run has {what}, so it writes no ledger.",
                what="your own data" if self.own_data else "settings other than the study's",
            )
            return
        ledger = self.ledger()
        counts = tally(ledger, "table")
        total = counts.loc["total"]
        self.say(
            "The ledger has {cells:,.0f} cells. {checkable:,.0f} of them can be checked, and "
            "**{good:,.0f} ({share:.1f}%) reproduce**: {match:,.0f} as scanned, {misread:,.0f} "
            "after an erratum, and {author_slip:,.0f} once an author's slip is put back.",
            checkable=total[CHECKABLE].sum(),
            good=total[REPRODUCED].sum(),
            share=total["reproduced"],
            **total,
        )
        counts = counts.rename(columns={"reproduced": "% reproduced"})
        self.show(counts, "Cells by cuadro and status", digits={"% reproduced": 1})
        if len(slips := self._slips()):
            effect = (slips["e0_without"] - slips["e0_with"]).rename("correction")
            slips.insert(4, "correction", effect)
            self.show(slips, "The author's slips, and e0 (years) with and without each", digits=3)
        if len(left := unexplained(ledger)):
            self.show(left, "What does not reproduce, or cannot be checked")

    def finish(self) -> None:
        """Write the results and the ledger. If a cell differs, fail and write nothing."""
        if self.reproducing:
            ledger = self.ledger()
            differing = ledger[ledger["status"] == "differs"]
            if len(differing):
                self.show(differing.reset_index(drop=True), "Cells that differ", digits=7)
                first = differing.iloc[0]
                raise ReproductionError(
                    f"{len(differing)} cells differ from the study. The first is {first['table']}, "
                    f"row {first['row']}, column {first['column']}: printed {first['printed']}, "
                    f"computed {first['computed']:.7g}."
                )
            ledger["tolerance"] = ledger["tolerance"].map(lambda value: float(f"{value:.6g}"))
            for name, frame in (("reproduction", ledger), ("slips", self._slips())):
                self._files[f"data-derived/{self.name}/{name}.csv"] = csv_text(frame).encode()
        if not self.own_data:
            cuadros = {
                table: cuadro_sheet(self._ledger, table, self.translate, self._source())
                for table, spec in self.sources.tables.items()
                if table != "text" and "lost" not in spec
            }
            self._sheets = cuadros | self._sheets
        super().finish()


def unexplained(ledger: pd.DataFrame) -> pd.DataFrame:
    """Group the ledger's cells that did not reproduce by status and reason."""
    left = ledger[~ledger["status"].isin(["input", *REPRODUCED])]
    reason = left["note"].str.replace(r"^Gap \S+\.( |$)| \| Erratum: .*", "", regex=True)
    groups = left.groupby([left["status"], reason.rename("why")], sort=False)["table"]
    found = groups.agg(tables=lambda names: ", ".join(names.unique()), cells="size").reset_index()
    found = found.sort_values("status", kind="stable", ignore_index=True)
    return found[["status", "tables", "cells", "why"]]
