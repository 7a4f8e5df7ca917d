"""`Study`, which a study's notebook of release 395fb44 creates in its set-up cell."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from analysis.lesson import source_line
from analysis.released.run import Run
from analysis.reproduction import Reproduction, ReproductionError
from cr_mortality.ledger.comparison import FIRST_COLUMNS
from cr_mortality.ledger.released import released_sources
from cr_mortality.notebook.parameters import PRESENTATION

__all__ = ["ReproductionError", "Study"]


class _FirstLedger(Reproduction):
    """The ledger as that release wrote it, which did not sort its cells by what they prove."""

    def ledger(self) -> pd.DataFrame:
        return super().ledger()[FIRST_COLUMNS]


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
        self.sources = released_sources(name, self.root)
        self.inputs, self.printed = self.sources.inputs, self.sources.printed
        self.errata = self.sources.errata
        self._reproduction = _FirstLedger(self.sources, self)
        self.cuadro, self.slip = self._reproduction.cuadro, self._reproduction.slip
        self.ledger = self._reproduction.ledger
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
        used = {name: str(value) for name, value in self.parameters.items() if name != "out"}
        table = pd.DataFrame({"parameter": used.keys(), "used": used.values()})
        others = [self._published[n] != self.parameters[n] and n != "place" for n in used]
        if any(others):
            table["in the study"] = pd.Series([str(self._published[n]) for n in used])[others]
        self.show(table, "Settings of this run")

    def _source(self) -> str:
        if self.own_data:
            return self._cite_own(self._own_files)
        return source_line(self.sources, self.translate, self.reproducing)

    def report(self) -> None:
        """Display how the recomputed numbers compare with the printed ones."""
        if self.reproducing:
            self._reproduction.report()
        else:
            self.say(
                "There is nothing to reproduce: this run has {what}, so it writes no ledger.",
                what="your own data" if self.own_data else "settings other than the study's",
            )

    def finish(self) -> None:
        """Write the results and the ledger. If a cell differs, fail and write nothing."""
        if self.reproducing:
            self._files |= self._reproduction.verdict()
        if not self.own_data:
            self._sheets = self._reproduction.sheets(self._source()) | self._sheets
        super().finish()
