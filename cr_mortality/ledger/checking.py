"""Checking stored ledgers against the raw data, without running a notebook."""

from pathlib import Path

import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.ledger.comparison import FIRST_COLUMNS, STATUSES, evidence, tally, within
from cr_mortality.ledger.released import released_sources
from cr_mortality.ledger.sources import Sources, number

_EVIDENCE = {"match": "computed", "misread": "computed", "author_slip": "replayed"}


def read_ledger(folder: Path, study: str) -> pd.DataFrame:
    """Return the study's ledger in a run's `folder`, as text."""
    path = Path("data-derived", study, "reproduction.csv")
    if not (folder / path).is_file():
        raise InputError(
            Message(
                "{path} is missing. Only a run with the study's own data and settings "
                "writes a ledger.",
                path=path.as_posix(),
            )
        )
    try:
        ledger = pd.read_csv(folder / path, dtype=str, keep_default_na=False).fillna("")
        return ledger[[*FIRST_COLUMNS, *ledger.columns.difference(FIRST_COLUMNS, sort=False)]]
    except (ValueError, KeyError):
        raise InputError(Message("{path} is not a ledger.", path=path.as_posix())) from None


def sources_of(ledger: pd.DataFrame, study: str, root: Path) -> Sources:
    """Return the raw data to check a ledger against: those of the release that wrote it."""
    return Sources(study, root) if "kind" in ledger else released_sources(study, root)


def faults(ledger: pd.DataFrame, sources: Sources) -> list[str]:
    """Describe each cell that differs, that its own numbers contradict, or that is out of date."""
    raw = {
        (table, cell.row, cell.column): (cell.scanned, cell.printed)
        for table, spec in sources.tables.items()
        if "lost" not in spec
        for cell in sources.cells(table)
    }
    found = []
    for cell in ledger[ledger["row"] != ""].to_dict("records"):
        now = raw.pop((cell["table"], cell["row"], cell["column"]), ("nothing", "nothing"))
        value = cell[_EVIDENCE.get(cell["status"], "computed")]
        # The slack is for the rounding of the ledger's own columns.
        agrees = within(number(value), number(cell["printed"]), number(cell["tolerance"]) * 1.00001)
        where = "{table}, row {row}, column {column}".format(**cell)
        if now != (cell["scanned"], cell["printed"]):
            found.append(
                f"{where}: data-raw has {now[1]} but the ledger was made from {cell['printed']}; "
                "run the study again"
            )
        elif cell["status"] not in STATUSES[:-1] or (cell["status"] in _EVIDENCE and not agrees):
            found.append(f"{where} differs: printed {cell['printed']}, computed {value or 'none'}")
    return found + [f"{t}, row {r}, column {c} is not in the ledger" for t, r, c in raw]


def summary(ledgers: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """Return counts of cells by study and status, as text ready to print."""
    counts = tally(pd.concat(frame.assign(study=name) for name, frame in ledgers.items()), "study")
    table = counts.map("{:,.0f}".format)
    table["reproduced"] = counts["reproduced"].map("{:.1f}%".format)
    return table.reset_index()


def evidence_summary(ledgers: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """Return counts of checkable cells by study and by what they prove, as text ready to print."""
    together = pd.concat(
        [frame.assign(study=name) for name, frame in ledgers.items()], ignore_index=True
    )
    return evidence(together, "study").map("{:,}".format).reset_index()
