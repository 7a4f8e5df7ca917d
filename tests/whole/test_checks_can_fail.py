"""The checks notice a wrong number, and no result leans on the number it is checked against."""

import csv
import subprocess
import sys

import pytest
from support import ROOT, STUDIES, edit, execute, snapshot, tablas

from analysis.reproduction import Reproduction, ReproductionError
from cr_mortality.ledger.rounding import decimals
from cr_mortality.ledger.sources import Sources, number, read_rows

pytestmark = [pytest.mark.notebook, pytest.mark.slow]


def rewrite(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def change_printed_results(sources):
    """Raise every printed number that is not an input by 1%, and count them."""
    errata, count = read_rows(sources.folder / "errata.csv"), 0
    fixes = {(row["table"], row["row"], row["column"]): row for row in errata}
    for table in (name for name, spec in sources.tables.items() if "lost" not in spec):
        rows = {row["row"]: row for row in read_rows(sources.folder / f"{table}.csv")}
        for cell in sources.cells(table):
            if not cell.is_input and abs(number(cell.printed)) > 0:
                changed = f"{1.01 * number(cell.printed):.{decimals(cell.printed) + 2}f}"
                if fix := fixes.get((table, cell.row, cell.column)):
                    fix["printed"] = changed
                else:
                    rows[cell.row][cell.column] = changed
                count += 1
        rewrite(sources.folder / f"{table}.csv", list(rows.values()))
    if errata:
        rewrite(sources.folder / "errata.csv", errata)
    return count


@pytest.mark.parametrize(
    ("study", "table", "old", "new"),
    [
        ("causes-1960-1970", "anexo-03", ",23715,", ",23815,"),  # a population
        ("complete-2005-2010", "anexo-1.1", ",81903,", ",81913,"),  # l65, deep in 116 rows
    ],
)
def test_one_changed_number_fails_check_run_and_nbval(copy, study, table, old, new):
    assert tablas("check", cwd=copy).returncode == 0
    edit(copy / "data-raw" / study / f"{table}.csv", old, new)
    checked = tablas("check", cwd=copy)
    assert checked.returncode == 1
    assert table in checked.stderr
    ran = tablas("run", study, cwd=copy)
    assert ran.returncode == 1
    assert "ReproductionError" in ran.stderr
    assert tablas("check", cwd=copy).returncode == 1
    nbval = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "-q"]
    done = subprocess.run([*nbval, f"notebooks/{study}.ipynb"], cwd=copy, capture_output=True)
    assert done.returncode == 1
    assert b"ReproductionError" in done.stdout


@pytest.mark.parametrize("study", STUDIES)
def test_changing_every_printed_result_changes_no_life_table(copy, tmp_path, study, monkeypatch):
    monkeypatch.setattr(Reproduction, "verdict", lambda self: {})
    execute(tmp_path / "before", study, copy)
    assert change_printed_results(Sources(study, copy)) > 400
    lesson = execute(tmp_path / "after", study, copy)["study"]
    before, after = (snapshot(tmp_path / when, "data-derived") for when in ("before", "after"))
    for name in ("life-tables", "cause-deleted", "child-mortality"):
        path = f"data-derived/{study}/{name}.csv"
        assert after.get(path) == before.get(path)
    assert f"data-derived/{study}/life-tables.csv" in after
    monkeypatch.undo()
    with pytest.raises(ReproductionError):
        lesson.reproduction.verdict()


def test_check_does_not_take_a_ledgers_word_for_it(copy):
    path = copy / "data-derived" / "official-1963" / "reproduction.csv"
    rows = read_rows(path)
    next(row for row in rows if row["status"] == "match")["computed"] = "1"
    rewrite(path, rows[:-1])
    done = tablas("check", copy, cwd=ROOT)
    assert done.returncode == 1
    assert "differs" in done.stderr
    assert "is not in the ledger" in done.stderr
