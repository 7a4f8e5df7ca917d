"""A study's cuadros as scanned, and as its errata correct them.

The files of data-raw/<study>/ are:

    cuadro-06.csv, anexo-03.csv, tabla-02.csv
        One cuadro. Its first column, `row`, is an age's lower bound or a short id. Cells keep the
        scan's digits, wrong ones too, without thousands separators. `?` is illegible.
    text.csv
        Results and constants quoted in prose.
    errata.csv
        A row for each corrected cell, with evidence from inside the source: a total, an identity,
        or the same number elsewhere. That our result differs is not evidence.
    tables.yml
        For each cuadro its `title`, `rows`, `row_labels`, `columns` and any `note` for the ledger,
        or why it is `lost`. A column has a `label` and a `unit`; `input` (true, or a list of rows);
        and `carry`, the tolerance that rounding carries forward, with its `why`.
    study.yml
        The `citation` and `source` line, the `published` parameters and the `slips`. Sentences on
        the `unstated` steps, the `unchecked` ones, and what outside data have `confirmed`. Lists of
        cells: `findings` (those `approximate`, `open` or `unrecoverable`), `kinds`, and those
        `inconsistent` with their printed neighbours, which the ledger calls `explained`.
"""

import csv
import math
import re
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.paths import find_root, read_yaml

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]\d+)?")
ERRATA_COLUMNS = ["table", "row", "column", "scanned", "printed", "evidence"]


class Cell(NamedTuple):
    """One number of a cuadro, as text: `printed` is `scanned` after the errata."""

    row: str
    column: str
    scanned: str
    printed: str
    evidence: str
    is_input: bool


def number(text: str) -> float:
    """Return the value of a cell's text, or NaN if it is garbled."""
    return float(text) if _NUMBER.fullmatch(text) else math.nan


def read_rows(path: Path) -> list[dict[str, str]]:
    """Read one of the compendium's own CSV files, as text."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, restval=""))


def row_index(rows: Iterable[str]) -> pd.Index:
    """Return row ids as an index, with ages and other whole numbers as integers."""
    return pd.Index([int(row) if re.fullmatch(r"0|[1-9]\d*", row) else row for row in rows])


class Sources:
    """The raw data of one study: data-raw/<study>/.

    A file in the folder `overlay` stands in for the study's own of that name.

    Examples
    --------
    >>> Sources("causes-1960-1970").inputs("anexo-04").columns.tolist()
    ['population']
    """

    def __init__(self, study: str, root: Path | None = None, overlay: Path | None = None) -> None:
        self._overlay = overlay
        self.name = study
        self.folder = (root or find_root()) / "data-raw" / study
        self._cells: dict[str, list[Cell]] = {}

    def file(self, name: str) -> Path:
        """Return the path of one of the study's files."""
        if self._overlay and (self._overlay / name).is_file():
            return self._overlay / name
        return self.folder / name

    @cached_property
    def about(self) -> dict[str, Any]:
        """The citation, the published settings, and the slips and findings: study.yml."""
        return read_yaml(self.file("study.yml"))

    @cached_property
    def tables(self) -> dict[str, Any]:
        """Each cuadro's title, columns, units and tolerances: tables.yml."""
        return read_yaml(self.file("tables.yml"))

    @cached_property
    def _errata(self) -> list[dict[str, str]]:
        path = self.file("errata.csv")
        errata = read_rows(path) if path.is_file() else []
        for erratum in errata:
            if erratum["table"] not in self.tables or not erratum["evidence"]:
                raise InputError(
                    Message(
                        "{study}/errata.csv: unknown table or no evidence: {erratum}",
                        study=self.name,
                        erratum=erratum,
                    )
                )
        return errata

    def errata(self, *tables: str) -> pd.DataFrame:
        """Return the corrections to `tables` (to all, if none is named), with their evidence."""
        rows = [e for e in self._errata if not tables or e["table"] in tables]
        return pd.DataFrame(rows, columns=ERRATA_COLUMNS)

    def cells(self, table: str) -> list[Cell]:
        """Return every cell of `table` in which something is printed, row by row."""
        if table not in self._cells:
            self._cells[table] = self._read(table)
        return self._cells[table]

    def _read(self, table: str) -> list[Cell]:
        columns = self.tables[table]["columns"]
        errata = {(e["row"], e["column"]): e for e in self._errata if e["table"] == table}
        cells = []
        for line in read_rows(self.file(f"{table}.csv")):
            row = line.pop("row")
            for column, scanned in line.items():
                if column not in columns:
                    raise InputError(
                        Message(
                            "{where}: tables.yml does not describe this column.",
                            where=self._place(table, row, column),
                        )
                    )
                erratum = errata.pop((row, column), None)
                if erratum and erratum["scanned"] != scanned:
                    raise InputError(
                        Message(
                            "{where} reads {scanned!r}, but its erratum corrects {corrected!r}.",
                            where=self._place(table, row, column),
                            scanned=scanned,
                            corrected=erratum["scanned"],
                        )
                    )
                if columns[column].get("text") or not (scanned or erratum):
                    continue
                inputs = columns[column].get("input", False)
                is_input = inputs if isinstance(inputs, bool) else row in map(str, inputs)
                fixed = (erratum["printed"], erratum["evidence"]) if erratum else (scanned, "")
                cells.append(Cell(row, column, scanned, *fixed, is_input))
        if errata:
            raise InputError(
                Message(
                    "{study}/errata.csv: {table} has no cell {cell}.",
                    study=self.name,
                    table=table,
                    cell=next(iter(errata)),
                )
            )
        return cells

    def _place(self, table: str, row: str, column: str) -> Message:
        file = f"{self.name}/{table}.csv"
        return Message("{file}, row {row}, column {column}", file=file, row=row, column=column)

    def _frame(self, table: str, wanted: Callable[[Cell], bool]) -> pd.DataFrame:
        rows: dict[str, dict[str, float]] = {}
        for cell in filter(wanted, self.cells(table)):
            rows.setdefault(cell.row, {})[cell.column] = number(cell.printed)
        frame = pd.DataFrame(list(rows.values()), index=row_index(rows), dtype=float)
        return frame[[name for name in self.tables[table]["columns"] if name in frame]]

    def inputs(self, table: str) -> pd.DataFrame:
        """Return the cells of `table` that the method starts from, corrected, and no others."""
        return self._frame(table, lambda cell: cell.is_input)

    def printed(self, table: str) -> pd.DataFrame:
        """Return all of `table`, corrected. It is for comparison: no result may depend on it."""
        return self._frame(table, lambda cell: bool(cell.printed))
