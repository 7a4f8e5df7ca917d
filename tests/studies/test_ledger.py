from functools import partial

import numpy as np
import pandas as pd
import pytest
from support import edit

from cr_mortality import InputError
from cr_mortality.ledger.comparison import Ledger, evidence, tally
from cr_mortality.ledger.rounded import Rounded
from cr_mortality.ledger.rounding import carried_rounding
from cr_mortality.ledger.sources import Sources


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


def judged(toy, about="", implied=None):
    with (toy / "data-raw" / "toy" / "study.yml").open("a") as file:
        file.write(about)
    ledger = Ledger(Sources("toy", toy))
    ledger.enter("cuadro-01", rates([0.11, 0.055, 0.22]))
    if implied:
        column = partial(Rounded.printed, ledger.sources, "cuadro-01")
        allowed = implied * column("deaths").exact() / column("population")
        ledger.imply("cuadro-01", "mx", allowed.low, allowed.high)
    return ledger.frame().query("column == 'mx'")


def test_a_cell_counts_as_the_weakest_kind_that_fits_it(toy):
    about = """kinds:
    - {table: cuadro-01, rows: [5], kind: fitted, note: By trial.}
    - {table: cuadro-01, rows: [5], columns: [mx], kind: copy, note: Of another.}"""
    ledger = judged(toy, about)
    assert list(ledger["kind"]) == ["distinct", "erratum", "copy"]
    assert evidence(ledger, "table").loc["total"].to_dict() == {
        **dict.fromkeys(["distinct", "erratum", "copy"], 1),
        **dict.fromkeys(["replay", "fitted", "trivial", "not_reproduced"], 0),
    }


def test_a_cell_that_its_neighbours_contradict_differs_unless_that_is_explained(toy):
    assert list(judged(toy, implied=1.1)["neighbours"]) == ["agrees"] * 3
    about = "inconsistent: [{table: cuadro-01, rows: [0], note: A slip.}]"
    ledger = judged(toy, about, implied=1.112)  # 0.1112 for 0.110, 0.0556 for 0.055
    assert list(ledger["neighbours"]) == ["explained", "agrees", "contradicted"]
    assert list(ledger["status"]) == ["match", "misread", "differs"]


def test_rounded_arithmetic_spans_the_worst_cases():
    a, b = Rounded(pd.Series([1.5]), pd.Series([2.5])), Rounded(3.5, 4.5)
    for result, ends in [
        (a - b, (-3, -1)),
        (1 - a * -2, (4, 6)),
        (pd.Series([9.0]) / b, (2, 9 / 3.5)),
        ((-a).map(np.exp), (np.exp(-2.5), np.exp(-1.5))),
    ]:
        assert (result.low[0], result.high[0]) == pytest.approx(ends)
