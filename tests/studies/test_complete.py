"""The complete life tables of 2005-2010: the transcription, the lesson and its audit."""

import numpy as np
import pandas as pd
import pytest
from support import ROOT, execute, run_study

from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.graduation import single_age_table

STUDY = "complete-2005-2010"
EXAMPLE = ROOT / "data-raw" / "examples" / "single-ages.csv"
ANEXOS = [("male", "anexo-1.1"), ("female", "anexo-1.2")]


def derived(name):
    return pd.read_csv(ROOT / "data-derived" / STUDY / f"{name}.csv")


def printed(table):
    return Sources(STUDY, ROOT).printed(table)


def of(frame, sex):
    return frame[frame.sex == sex].set_index("age")


@pytest.mark.parametrize(("sex", "anexo"), ANEXOS)
def test_the_scan_keeps_the_identities_of_a_life_table(sex, anexo):
    p = printed(anexo)
    assert p.index.tolist() == list(range(116))
    assert (p.qx - 2 * p.mx / (2 + p.mx)).loc[1:].abs().max() <= 1e-6
    assert (p.lx - p.dx - p.lx.shift(-1, fill_value=0)).abs().max() <= 1
    assert (p.Tx - p.Lx - p.Tx.shift(-1, fill_value=0)).abs().max() <= 1
    assert (p.Tx / p.lx - p.ex).loc[:95].abs().max() <= 0.0053
    row = printed("cuadro-02").loc["2005-2010"]
    assert [p.ex[0], p.ex[60], p.lx[60]] == [row[f"{c}_{sex}"] for c in ("e0", "e60", "l60")]


@pytest.mark.parametrize(("sex", "anexo"), ANEXOS)
def test_every_adjusted_rate_is_within_a_millionth(sex, anexo):
    gap = (of(derived("life-tables"), sex).mx - printed(anexo).mx).loc[5:114]
    assert gap.count() == 110
    assert gap.abs().max() < 1e-6


@pytest.mark.parametrize(
    ("sex", "expected"), [("male", (76.64, 22.11, 86_725)), ("female", (81.60, 24.88, 92_566))]
)
def test_headline_results(sex, expected):
    table = of(derived("life-tables"), sex)
    assert (table.ex[0], table.ex[60]) == pytest.approx(expected[:2], abs=0.005)
    assert table.lx[60] == pytest.approx(expected[2], abs=1)
    assert (table.index[-1], table.qx[115], table.ex[115]) == (115, 1, 0.5)


def test_the_rates_before_smoothing_blend_at_80_and_follow_the_law_from_85():
    r = of(derived("rates"), "male")
    np.testing.assert_allclose(r.unsmoothed.loc[5:79], r.observed.loc[5:79])
    blend = (r.observed + r.gompertz) / 2
    np.testing.assert_allclose(r.unsmoothed.loc[80:84], blend.loc[80:84], rtol=1e-6)
    np.testing.assert_allclose(r.unsmoothed.loc[85:], r.gompertz.loc[85:])


def test_the_ledger_counts_the_recovered_line_as_input():
    ledger = derived("reproduction")
    assert len(ledger) >= 1900
    assert "differs" not in set(ledger.status)
    rates = ledger[ledger["column"] == "mx"]
    assert (rates.status == "input").tolist() == rates.row.astype(int).between(92, 114).tolist()
    checkable = ledger[~ledger.status.isin(["input", "unrecoverable"])]
    assert checkable.status.isin(["match", "author_slip"]).mean() > 0.99


def test_of_the_earlier_tables_only_the_slip_is_judged():
    ledger = derived("reproduction")
    cuadro = ledger[ledger.table == "cuadro-02"]
    earlier = cuadro.status[cuadro.row != "2005-2010"]
    assert earlier.value_counts().to_dict() == {"unrecoverable": 87, "input": 4}
    assert set(cuadro.status[cuadro.row == "2005-2010"]) == {"match"}
    quoted = ledger[ledger.row.str.match("revision-1995|gain|gap-1950")]
    assert quoted.status.tolist() == ["unrecoverable"] * 5
    slip = ledger[ledger.neighbours == "explained"]
    assert slip.row.tolist() == ["revision-2000-male", "revision-2000-female"]
    assert (set(slip.status), set(slip.kind)) == ({"author_slip"}, {"fitted"})


@pytest.mark.parametrize("anexo", ["anexo-1.1", "anexo-1.2"])
def test_no_adjusted_rate_and_no_q_that_repeats_one_counts_as_distinct(anexo):
    cells = derived("reproduction").query("table == @anexo and kind == 'distinct'")
    assert "mx" not in set(cells["column"])
    p = printed(anexo).loc[5:114]
    assert cells.row[cells["column"] == "qx"].astype(int).tolist() == list(p.index[p.qx != p.mx])


def test_cuadro_2_agrees_with_itself_and_contradicts_the_text_on_the_revision():
    cuadro, text = printed("cuadro-02"), printed("text").value
    assert (cuadro.e0_female - cuadro.e0_male - cuadro.e0_gap).abs().max() < 0.0101
    revision = (cuadro.loc["2000-2005"] - cuadro.loc["previous-2000-2005"]).round(1)
    assert revision.e0_female == text["revision-2000-male"] == 0.3
    assert revision.e0_male == text["revision-2000-female"] == 0.1
    assert derived("slips").slip.tolist() == ["revision-sexes"]


def test_the_correlation_is_that_of_grafico_2_and_does_not_count_as_reproduced():
    cell = derived("reproduction").set_index("row").loc["correlation"]
    rates = derived("rates").query("age <= 100")
    assert cell.computed == pytest.approx(rates.observed.corr(rates.adjusted), abs=1e-6)
    assert cell.status == "approximate"


def test_cuadro_2_is_saved_as_printed():
    series = derived("printed-series").set_index(["estimate", "period", "sex"])
    assert len(series) == 28
    assert set(series.origin) == {"printed, not recomputed"}
    assert series.e0["revised", "1950-1955", "female"] == 61.21
    assert series.l60["previous", "2000-2005", "male"] == 86_477


@pytest.mark.parametrize("sex", ["male", "female"])
def test_the_kannisto_tail_is_flatter_and_priced_from_its_own_table(sex):
    kannisto, main = of(derived("kannisto-life-tables"), sex), of(derived("life-tables"), sex)
    assert kannisto.mx[114] < 1 < main.mx[114]
    np.testing.assert_allclose(kannisto.mx.loc[:70], main.mx.loc[:70])
    row = derived("tails").set_index(["sex", "tail"]).loc[sex, "kannisto"]
    price = sum(kannisto.lx[x] / kannisto.lx[65] / 1.04 ** (x - 65) for x in range(65, 116))
    assert (row.e60, row.annuity) == pytest.approx((kannisto.ex[60], price), abs=1e-5)


@pytest.mark.parametrize(("sex", "anexo"), ANEXOS)
def test_the_example_is_the_observed_rates_times_the_years_lived(sex, anexo):
    example, p = pd.read_csv(EXAMPLE).query("sex == @sex").iloc[:105], printed(anexo).loc[:104]
    np.testing.assert_array_equal(example.exposure, p.Lx)
    np.testing.assert_allclose(example.deaths, p.mx_observed * p.Lx, rtol=0, atol=0.5)


@pytest.mark.slow
@pytest.mark.notebook
def test_the_exported_series_says_that_it_is_printed(tmp_path):
    run = run_study(tmp_path, STUDY, lang="es", formats="svg")
    assert (run.code, "No translation" in run.stderr) == (0, False)
    text = (run.folder / "exports" / STUDY / "printed-series.md").read_text(encoding="utf-8")
    assert "Fuente: cuadro 2 de Rosero Bixby" in text
    assert "recalculado a partir" not in text


@pytest.mark.notebook
def test_a_later_closure_keeps_q_below_1_and_agrees_with_the_package(run_notebook):
    done = run_notebook(STUDY, last_age=130, closing_years=0, a0=0.3, draws=0)
    table = of(done.table("life-tables"), "female")
    assert table.mx.max() > 5
    assert table.qx.loc[90:].diff().min() > 0
    mx = done.variables["adjusted"]["female"].to_numpy()
    expected = single_age_table(table.index, mx, a0=0.3, closure=None, sex="female")
    np.testing.assert_allclose(table.ex, expected.ex, rtol=1e-8)


@pytest.fixture(scope="module")
def popstudy(outside):
    series = pd.read_csv(outside / "series" / "cr_mx_population_1950_2011.csv")
    return series.set_index(["year", "age", "sex"]).unstack("sex")


@pytest.mark.outside
@pytest.mark.notebook
def test_outside_rates_give_the_77_earlier_cells_of_cuadro_2(popstudy, tmp_path):
    life_table = execute(tmp_path, STUDY, draws=0)["life_table"]
    for sex, anexo in ANEXOS:
        np.testing.assert_allclose(popstudy.mx.loc[2007, sex], printed(anexo).mx, atol=1e-6)
    found = {}
    for period, a0 in printed("cuadro-01").iloc[:-1].iterrows():
        table = life_table(popstudy.mx.loc[int(period[:4]) + 2], a0)
        row = {"e0_gap": table["ex", "female"][0] - table["ex", "male"][0]}
        for sex, _ in ANEXOS:
            row |= {f"e{age}_{sex}": table["ex", sex][age] for age in (0, 60)}
            row[f"l60_{sex}"] = table["lx", sex][60]
        found[period] = row
    gap = (pd.DataFrame(found).T - printed("cuadro-02").iloc[:11]).abs()
    assert gap.count().sum() == 77
    assert gap.filter(like="l60").max(axis=None) <= 0.5
    assert gap.filter(regex="^e").max(axis=None) <= 0.005


@pytest.mark.outside
@pytest.mark.parametrize(("sex", "anexo", "ratio"), [(*ANEXOS[0], 1.045), (*ANEXOS[1], 0.953)])
def test_the_real_population_does_not_explain_the_gompertz_misfit(popstudy, sex, anexo, ratio):
    observed = printed(anexo).mx_observed.loc[60:].dropna()
    exposure = popstudy.population[sex].loc[2005:2009].groupby("age").sum()[observed.index]
    law = of(derived("rates"), sex).gompertz[observed.index]
    assert (observed @ exposure) / (law @ exposure) == pytest.approx(ratio, abs=0.0005)
