"""Pérez Brignoli's model life tables: the transcription, the results and the figures."""

import re

import numpy as np
import pandas as pd
import pytest

from cr_mortality.errors import InputError
from cr_mortality.frames.model_fits import logit_standard
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.coale_demeny import FAMILIES, coale_demeny_table
from cr_mortality.methods.constants import constant
from cr_mortality.methods.ledermann import network_qx
from cr_mortality.methods.life_table import from_qx
from cr_mortality.methods.perez_brignoli import Q5_RANGE, System
from cr_mortality.methods.rules import quadratic_closure
from cr_mortality.paths import read_yaml

STUDY = "model-1866-1973"
AGE = [0, 1, *range(5, 90, 5)]


@pytest.fixture(scope="module")
def printed(root):
    return Sources(STUDY, root).printed


@pytest.fixture(scope="module")
def derived(root):
    def read(name):
        path = root / "data-derived" / STUDY / f"{name}.csv"
        return pd.read_csv(path, dtype={"table": str})

    return read


def e0_by_table(life_tables):
    at_birth = life_tables[life_tables["age"] == 0]
    return dict(zip(at_birth["table"].astype(str), at_birth["ex"], strict=True))


@pytest.mark.parametrize("cuadro", ["cuadro-02", "cuadro-03", "cuadro-04"])
def test_corrected_observed_tables_obey_their_identities(printed, cuadro):
    table = printed(cuadro).loc[AGE[:-1]]
    lx, dx, Lx, Tx = (table[name].to_numpy() for name in ("lx", "dx", "Lx", "Tx"))
    assert -np.diff(lx, append=0) == pytest.approx(dx, abs=1)
    assert -np.diff(Tx, append=0) == pytest.approx(Lx, abs=1)
    assert lx * table["qx"].to_numpy() == pytest.approx(dx, abs=1)
    assert Tx / lx == pytest.approx(table["ex"].to_numpy(), abs=0.0055)  # lx is rounded too


@pytest.mark.parametrize("cuadro", ["cuadro-12", "cuadro-13"])
def test_corrected_model_tables_obey_their_identities(printed, cuadro):
    table = printed(cuadro).loc[AGE]
    lx, Lx = table["lx"].to_numpy(), table["Lx"].to_numpy()
    assert lx * table["qx"].to_numpy() == pytest.approx(-np.diff(lx, append=0), abs=1.3)
    assert 2.5 * (lx[2:-1] + lx[3:]) == pytest.approx(Lx[2:-1], abs=3)
    assert np.cumsum(Lx[::-1])[::-1] / lx == pytest.approx(table["ex"].to_numpy(), abs=0.006)


def test_corrected_means_are_a_seventeenth_of_their_sums(printed):
    cuadro = printed("cuadro-06")
    assert (cuadro["sum"] / 17).to_numpy() == pytest.approx(cuadro["mean"].to_numpy(), abs=7e-7)


def test_life_expectancies_are_the_published_ones(derived):
    e0 = e0_by_table(derived("life-tables"))
    published = {"1927": 39.53, "1950": 55.66, "1963": 63.24, "1910": 33.27, "1920": 34.01}
    published |= {"level-1": 20.00, "level-13": 50.10, "level-19": 65.05}
    assert {name: round(e0[name], 2) for name in published} == published


def test_lost_tables_are_always_labelled_as_reconstructions(derived):
    for name in ("life-tables", "comparison", "model-ratios", "lost-entries"):
        lost = {table for table in derived(name)["table"] if table[:4] in ("1866", "1973")}
        assert lost == {"1866-reconstructed", "1973-reconstructed"}


def test_ledger_is_large_and_mostly_reproduced(derived):
    status = derived("reproduction")["status"]
    checkable = status[~status.isin(["input", "unrecoverable"])]
    assert len(status) >= 800
    assert "differs" not in set(status)
    assert checkable.isin(["match", "misread", "author_slip"]).mean() >= 0.95


def test_cells_behind_a_recovery_or_a_reconstruction_are_never_counted(derived):
    ledger = derived("reproduction")
    fitted = ledger[(ledger["table"] == "cuadro-11") & ledger["row"].str.isdecimal()]
    lost = ledger[ledger["row"].str[:4].isin(["1866", "1973"])]
    assert list(fitted["status"]) == ["input"] * 11 * 19
    assert set(lost["status"]) == {"input", "unrecoverable"}


def test_cells_that_a_guess_was_fitted_to_are_not_counted(derived):
    status = derived("reproduction").set_index(["table", "row", "column"])["status"]
    assert {status["cuadro-06", f"1927-{f}", c] for f in FAMILIES for c in ("sum", "mean")} == {
        "open"
    }
    assert status["cuadro-13", "20q45", "entry"] == "open"
    assert status["cuadro-02", "1", "lx"] == status["cuadro-02", "0", "dx"] == "input"


def test_1927_fits_an_e0_of_39_and_its_best_family_is_a_near_tie(printed):
    qx = printed("cuadro-02").loc[AGE[:-1], "qx"].to_numpy()

    def S(family, e0):
        return ((qx - coale_demeny_table(family, "total", e0=e0)["qx"]) ** 2).sum()

    sums = [printed("cuadro-06").loc[f"1927-{family}", "sum"] for family in FAMILIES]
    assert [S(family, 39) for family in FAMILIES] == pytest.approx(sums, rel=0.005)
    assert S("west", 39.53) < S("north", 39.53)
    assert S("west", 39.33) > S("north", 39.33)


def test_saved_system_rebuilds_cuadro_12(derived, printed):
    line, rules = derived("equations").iloc[0], derived("rules").set_index("open_age").loc[85]
    coefficients = derived("ledermann-coefficients")[["b0", "b1", "b2"]]
    qx = network_qx(coefficients, 0.36595, line["intercept"] + line["slope"] * 0.36595)
    closure = quadratic_closure(rules["a"], rules["b"])
    table = from_qx(AGE, [*qx, 1], ax={0: rules["a0"], 1: rules["a1"]}, closure=closure)
    assert table.qx == pytest.approx(printed("cuadro-12").loc[AGE, "qx"].to_numpy(), abs=1e-5)
    assert table.e0 == pytest.approx(34.01, abs=0.005)


def test_all_eleven_graficos_are_drawn(root):
    numbers = {path.stem[8:] for path in (root / "figures" / STUDY).glob("grafico-*.svg")}
    assert numbers == {"01", "03.1", "03.2", "04", "05.1", "05.2"} | {f"02.{i}" for i in "12345"}


def test_every_name_in_the_saved_tables_has_its_spanish(root):
    catalogue = read_yaml(root / "notebooks" / "es" / f"{STUDY}.yml")
    for path in (root / "data-derived" / STUDY).glob("*.csv"):
        if path.stem not in ("reproduction", "slips"):
            names = pd.read_csv(path).select_dtypes(exclude="number").stack()
            assert {n for n in names if not n.isdecimal() and n != "q0"} <= catalogue.keys(), path


def svg(root, name):
    return (root / "figures" / STUDY / f"{name}.svg").read_text(encoding="utf-8")


def test_no_figure_calls_a_reconstruction_observed(root):
    for number in ("02.1", "02.5", "03.1", "03.2"):
        assert "observed" not in svg(root, f"grafico-{number}").lower()
    for number in ("02.2", "02.3", "02.4"):
        assert "Observed qx" in svg(root, f"grafico-{number}")


@pytest.mark.parametrize(
    ("label", "figures"),
    [
        ("West", ["grafico-02.2", "grafico-05.1", "grafico-05.2", "out-of-sample"]),
        ("South", ["grafico-02.2", "grafico-05.1", "grafico-05.2", "out-of-sample"]),
        ("1950", ["probabilities", "grafico-01", "grafico-03.2"]),
    ],
)
def test_a_line_keeps_its_colour_from_figure_to_figure(root, label, figures):
    pattern = rf"<text[^>]*fill: (#\w+)[^>]*>{label}<"
    assert len({re.search(pattern, svg(root, name))[1] for name in figures}) == 1


@pytest.mark.notebook
def test_the_packages_constants_are_what_the_lesson_derives(run_notebook):
    lesson, stored = run_notebook(STUDY).variables, System()
    np.testing.assert_allclose(stored.coefficients(), lesson["network"], atol=1e-9)
    np.testing.assert_allclose(stored.closure_85, lesson["ortega_85"], rtol=1e-9)
    pd.testing.assert_frame_equal(stored.equations(), lesson["equations"])
    assert (stored.a0, stored.a1) == (lesson["a0"], lesson["a1"])

    levels = constant("perez_brignoli_levels")
    np.testing.assert_allclose(levels["q5"], lesson["level_q5"], rtol=1e-9)
    np.testing.assert_allclose(levels["q45"], lesson["level_q45"], rtol=1e-9)
    assert Q5_RANGE[0] == levels["q5"].min() < levels["q5"].max() < Q5_RANGE[1]
    for name, lx in lesson["standards"].items():
        np.testing.assert_allclose(100_000 * logit_standard(name), lx, rtol=1e-9)


@pytest.mark.notebook
@pytest.mark.parametrize(
    ("parameters", "message"),
    [({"equation_1": [0.9, 0.9]}, "equation_1 must"), ({"closure_80": [0, 0]}, "closure_80 needs")],
)
def test_an_impossible_assumption_is_refused(tmp_path, run_notebook, parameters, message):
    with pytest.raises(InputError, match=message):
        run_notebook(STUDY, **parameters)
    assert not list(tmp_path.iterdir())
