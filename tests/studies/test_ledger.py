import numpy as np
import pandas as pd
import pytest
from support import edit

from analysis import InputError
from analysis.studies.ledger import Ledger, tally
from analysis.studies.rounding import carried_rounding
from analysis.studies.sources import Sources


def statuses(toy, computed, about="", **options):
    with (toy / "data-raw" / "toy" / "study.yml").open("a") as file:
        file.write(f"slips: {{typo: A slip}}\n{about}")
    ledger = Ledger(Sources("toy", toy))
    ledger.enter("cuadro-01", rates(computed), **options)
    frame = ledger.frame()
    return list(frame["status"][frame["column"] == "mx"])


def rates(values):
    return pd.DataFrame({"mx": values}, index=[0, 1, 5])


def test_the_tolerance_is_half_a_printed_unit(toy):
    assert statuses(toy, [0.1105, 0.055, 0.22051]) == ["match", "misread", "differs"]


def test_an_erratum_or_a_missing_result_excuses_nothing(toy):
    assert statuses(toy, [0.11, 0.955, np.nan]) == ["match", "differs", "differs"]


def test_a_slip_counts_only_where_its_replay_matches(toy):
    replay = {"replayed": rates([0.11, 0.055, 0.3]), "slips": "typo"}
    assert statuses(toy, [0.2, 0.055, 0.3], **replay) == ["author_slip", "misread", "differs"]


def test_an_open_cell_differs_once_its_gap_grows(toy):
    about = "findings: [{table: cuadro-01, status: open, gap: 0.01, note: Tried.}]"
    assert statuses(toy, [0.115, 0.055, 0.24], about) == ["open", "misread", "differs"]


def test_a_wider_tolerance_needs_a_reason(toy):
    with pytest.raises(ValueError, match="no `why`"):
        statuses(toy, [0.11, 0.055, 0.22], carried=rates([0.1, 0, 0]))


def test_inputs_hold_no_printed_result(toy):
    sources = Sources("toy", toy)
    assert list(sources.inputs("cuadro-01")) == ["deaths", "population"]
    assert sources.printed("cuadro-01")["mx"][1] == 0.055


def test_an_erratum_must_fit_its_cell(toy):
    edit(toy / "data-raw" / "toy" / "cuadro-01.csv", "0.955", "0.956")
    with pytest.raises(InputError, match="row 1, column mx"):
        Sources("toy", toy).printed("cuadro-01")


def test_inputs_are_not_counted_as_reproduced():
    ledger = pd.DataFrame({"table": "a", "status": ["input", "unrecoverable", "match", "open"]})
    assert tally(ledger, "table").loc["total", "reproduced"] == 50


def test_rounding_errors_add_whatever_their_sign():
    assert carried_rounding(lambda x: 2 * x[0] - x[1], [3, 4], 0.5) == 1.5
