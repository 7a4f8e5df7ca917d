import numpy as np
import pandas as pd
import pytest
from support import ROOT, execute

from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.constants import constant
from cr_mortality.methods.relational import logit_survivors
from cr_mortality.methods.splice import splice

STUDY = "brass-1968"
SOURCES = Sources(STUDY, ROOT)


def derived(name):
    return pd.read_csv(ROOT / "data-derived" / STUDY / f"{name}.csv")


def close(found, expected, within):
    np.testing.assert_allclose(found, expected, rtol=0, atol=within)


def test_the_converged_fit_is_the_result():
    fit = derived("logit-fit").iloc[0]
    assert derived("life-tables")["ex"][0] == pytest.approx(63.02, abs=0.1)
    assert fit["l2"] == pytest.approx(0.91372, abs=0.0001)
    assert abs(fit["alpha"] + 0.0158) > 0.001  # not the printed pair


def test_the_saved_standard_and_line_give_the_saved_table():
    fit = derived("logit-fit").iloc[0]
    lx = logit_survivors(derived("standard")["lx"] / 100_000, fit["alpha"], fit["beta"])
    close(100_000 * lx, derived("life-tables")["lx"], 0.2)


def test_child_mortality_by_three_methods():
    q2 = derived("child-mortality").query("x == 2").set_index("method")["qx"]
    trussell = (1.2563 - 0.5381 * 0.08515 - 0.2637 * 0.4021) * 37 / 509
    close(q2[["brass", "sullivan", "trussell"]], [0.07901, 0.07872, trussell], 0.00002)


def test_the_bootstrap_cannot_tell_the_census_from_the_1963_table():
    rows = derived("intervals").set_index("measure")
    assert rows.loc["e0", "lower"] < 61.87 < 63.02 < rows.loc["e0", "upper"]
    binomial = 1.087 * np.sqrt(37 * 472 / 509**3)
    assert rows.loc["q2", "se"] == pytest.approx(binomial, rel=0.08)


def test_the_ledger_is_complete_and_the_slips_give_the_printed_line():
    ledger = derived("reproduction")
    checkable = ledger[~ledger["status"].isin(["input", "unrecoverable"])]
    assert len(ledger) >= 700
    assert "differs" not in set(ledger["status"])
    assert checkable["status"].isin(["match", "misread", "author_slip"]).mean() >= 0.95
    text = ledger[ledger["table"] == "text"].set_index("row").loc[["alpha", "beta", "e0"]]
    assert set(text["status"]) == {"author_slip"}
    close(text["replayed"], [-0.0158, 1.081, 63.024], 0.0005)


def test_only_the_known_cells_contradict_their_neighbours():
    ledger = derived("reproduction")
    results = ledger[ledger["table"].isin(["cuadro-03", "cuadro-05", "cuadro-06"])]
    assert results.loc[results["status"] != "input", "neighbours"].notna().all()
    at_odds = ledger[ledger["neighbours"] == "explained"].groupby("table").size()
    expected = {"cuadro-01": 2, "cuadro-02": 1, "cuadro-04": 13, "cuadro-05": 1, "cuadro-06": 4}
    assert at_odds.to_dict() == expected | {"tabla-05": 2}


def test_a_trial_slope_is_no_slip_and_a_slip_does_not_vouch_for_itself():
    slips = {"both-sexes-anchor", "round-2-start", "sign-at-70", "stale-rates"}
    assert set(derived("slips")["slip"]) == slips
    ledger = derived("reproduction").set_index(["table", "row", "column"])
    assert ledger.loc[("cuadro-04", "alpha", "Y2"), "replayed"] == pytest.approx(0.0033)
    made_here = [
        ("cuadro-04", "alpha", "Y1"),
        ("cuadro-04", "55", "l2"),
        *(("cuadro-04", "70", column) for column in ("Y2", "Y3", "Y4")),
        *(("cuadro-06", row, "mx") for row in ("15", "20", "25")),
    ]
    assert set(ledger.loc[made_here, "status"]) == {"author_slip"}
    assert set(ledger.loc[made_here, "kind"]) == {"fitted"}


def test_tablas_1_and_2_are_the_tables_that_the_methods_use():
    one, rows = SOURCES.inputs("tabla-01"), constant("brass_child_multipliers")
    close(one.iloc[:10], rows.pivot(index="x", columns="mean_age", values="multiplier"), 1e-12)
    close(one.iloc[10:].T, rows[["p1_p2", "mean_age", "median_age"]].iloc[:8], 1e-12)
    weights = constant("brass_hill_orphanhood_weights").query("parent == 'father'")
    wide = weights.pivot(index="n", columns=["base_age", "mean_age"], values="weight")
    gaps = np.abs(SOURCES.inputs("tabla-02").to_numpy() - wide.to_numpy())
    assert np.isnan(gaps).sum() == 1  # illegible
    assert (gaps > 1e-12).sum() == 5  # last digits that the scan alone cannot correct
    assert np.nanmax(gaps) < 0.0021
    assert gaps[:, [4, 5]].max() < 1e-12  # M = 32 and 33, which the study uses


def test_no_cell_that_gave_an_input_or_a_trial_slope_counts_as_reproduced():
    status = derived("reproduction").set_index(["table", "row", "column"])["status"]
    given = [
        *(("cuadro-01", "15", column) for column in ("multiplier", "qx", "x")),
        *(("cuadro-03", row, "older") for row in ("20", "30", "45")),
        *(("cuadro-03", row, "younger") for row in ("25", "35", "50")),
        *(("cuadro-04", row, "l2") for row in ("45", "base")),
        *(("cuadro-04", "beta", column) for column in ("Y1", "Y3")),
        ("tabla-06", "2", "qx"),
        ("text", "sullivan-2", "value"),
    ]
    assert set(status[given]) == {"input", "open"}
    assert set(status[["tabla-01", "tabla-02"]]) == {"input", "unrecoverable"}


@pytest.mark.notebook
def test_the_written_out_steps_with_other_settings_and_the_1973_curve(tmp_path):
    settings = {"adult_method": "timaeus", "standard": "north", "closure": "fitted", "open_age": 90}
    found = execute(tmp_path, STUDY, draws=100, **settings)
    chain = found["chain"]
    rounds = splice(chain.l2, chain.adults(), chain.standard)
    close(found["history"][["alpha", "beta", "l_base"]], rounds, 1e-12)
    close(found["table"]["ex"], chain.table().ex, 1e-9)
    model = pd.read_csv(ROOT / "data-derived" / "model-1866-1973" / "life-tables.csv")
    close(found["q_1973"], model.query("table == '1973-reconstructed' and age < 80")["qx"], 1e-6)


def test_no_figure_is_titled_as_if_it_were_of_the_whole_country():
    figures = list((ROOT / "figures" / STUDY).glob("*.svg"))
    assert len(figures) == 7
    assert not any(": Costa Rica" in path.read_text("utf-8") for path in figures)
