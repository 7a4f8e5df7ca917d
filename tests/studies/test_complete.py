"""The complete life tables of 2005-2010: the transcription, the results and a user's data."""

import numpy as np
import pandas as pd
import pytest
from support import ROOT, execute, run_study

from analysis.errors import InputError
from analysis.studies.sources import Sources

STUDY = "complete-2005-2010"
EXAMPLE = ROOT / "data-raw" / "examples" / "single-ages.csv"
ANEXOS = [("male", "anexo-1.1"), ("female", "anexo-1.2")]


def derived(name):
    return pd.read_csv(ROOT / "data-derived" / STUDY / f"{name}.csv")


def printed(table):
    return Sources(STUDY, ROOT).printed(table)


def of(frame, sex):
    return frame[frame.sex == sex].set_index("age")


def written(tmp_path, frame):
    frame.to_csv(tmp_path / "counts.csv", index=False, encoding="utf-8")
    return tmp_path / "counts.csv"


def men():
    """The example's men, without their open group."""
    return pd.read_csv(EXAMPLE).query("sex == 'male'").iloc[:105].astype({"age": int})


def results(tmp_path, **parameters):
    """Run the notebook in this process, and return a reader of the tables that it saved."""
    execute(tmp_path, STUDY, **parameters)
    return lambda name: pd.read_csv(tmp_path / "data-derived" / STUDY / f"{name}.csv")


def said(capsys):
    return capsys.readouterr().out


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


def test_numbers_that_rest_on_the_earlier_tables_are_neither_input_nor_reproduced():
    ledger = derived("reproduction")
    cuadro = ledger[ledger.table == "cuadro-02"]
    assert set(cuadro.status[cuadro.row != "2005-2010"]) == {"unrecoverable"}
    assert set(cuadro.status[cuadro.row == "2005-2010"]) == {"match"}
    quoted = ledger[ledger.row.str.match("revision|gain|gap-1950")]
    assert quoted.status.tolist() == ["unrecoverable"] * 7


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


@pytest.mark.notebook
def test_the_example_gets_a_poisson_fit_and_none_of_the_studys_particulars(tmp_path):
    run = run_study(tmp_path, STUDY, data=EXAMPLE, formats="svg")
    table, law = of(run.table("life-tables"), "male"), run.table("gompertz").set_index("sex")
    old = men().iloc[60:]
    a, b, origin = law.loc["male", ["intercept", "slope", "intercept_age"]]
    expected = old.exposure * np.exp(a + b * (old.age - origin))
    assert expected.sum() == pytest.approx(old.deaths.sum(), rel=1e-4)
    assert expected @ old.age == pytest.approx(old.deaths @ old.age, rel=1e-4)
    assert table.ex[0] == pytest.approx(76.57, abs=0.02)
    assert table.ax[0] == pytest.approx(0.14929 - 1.99545 * table.mx[0], abs=1e-5)
    assert table.ex[115] == pytest.approx(1 / np.exp(a + b * 115), rel=1e-4)

    bootstrap = run.table("intervals").set_index(["sex", "measure"]).loc["male", "e0"]
    chiang = of(run.table("chiang-intervals"), "male").loc[0]
    width = chiang.ex_upper - chiang.ex_lower
    assert bootstrap.upper - bootstrap.lower == pytest.approx(width, rel=0.15)
    results = [*run.folder.glob("data-derived/*/*.csv"), *run.folder.glob("figures/*/*.svg")]
    assert not {"reproduction", "printed-series", "grafico-03"} & {path.stem for path in results}
    assert not [path for path in results if "Costa Rica" in path.read_text(encoding="utf-8")]


@pytest.mark.notebook
def test_the_exported_series_says_that_it_is_printed(tmp_path):
    run = run_study(tmp_path, STUDY, lang="es", formats="svg")
    assert (run.code, "No Spanish" in run.stderr) == (0, False)
    text = (run.folder / "exports" / STUDY / "printed-series.md").read_text(encoding="utf-8")
    assert "Fuente: cuadro 2 de Rosero Bixby" in text
    assert "recalculado a partir" not in text


@pytest.mark.outside
def test_australia_from_two_files_gives_nine_tables(tmp_path, outside):
    table = results(
        tmp_path,
        data=outside / "files" / "hmd_AUS_Deaths_1x1_excerpt.txt",
        population=outside / "files" / "hmd_AUS_Exposures_1x1_excerpt.txt",
        draws=0,
    )
    tables = table("life-tables")
    assert len(tables) == 9 * 116
    assert np.isfinite(tables.loc[:, "mx":"ex"]).all(axis=None)
    e0 = tables[tables.age == 0].set_index(["year", "sex"]).ex
    raw = table("chiang-intervals").query("age == 0").set_index(["year", "sex"]).ex
    assert (e0 - raw).abs().max(skipna=False) < 0.15
    assert tables.query("age == 114").mx.max() > 2
    assert tables.query("age >= 90").groupby(["year", "sex"]).qx.diff().min() > 0


@pytest.mark.parametrize("slope", [0.10, 0.13, 0.16])
def test_q_rises_and_e_falls_however_high_the_law_climbs(tmp_path, capsys, slope):
    age = np.arange(60, 101)
    counts = pd.DataFrame({"age": age, "exposure": 1e4, "deaths": 1e3 * np.exp(slope * (age - 85))})
    table = results(tmp_path, data=written(tmp_path, counts), last_age=130, draws=0)("life-tables")
    assert table.mx.max() > 8
    assert table.qx.diff().min() > 0 > table.ex.diff().max()
    usual = table[table.mx <= 1.5]
    np.testing.assert_allclose(usual.qx, 2 * usual.mx / (2 + usual.mx), rtol=1e-5)
    assert "Rates pass 1.5" in said(capsys)


def test_bootstrap_intervals_cover_the_truth_where_some_ages_have_no_deaths(tmp_path, capsys):
    truth = of(derived("life-tables"), "male")
    rng, exposure = np.random.default_rng(1), truth.Lx.loc[:105] / 10
    areas = pd.concat(
        pd.DataFrame({"area": f"a{i}", "sex": "male", "exposure": exposure})
        .assign(deaths=rng.poisson(exposure * truth.mx.loc[:105]))
        .reset_index()
        for i in range(120)
    )
    intervals = results(tmp_path, data=written(tmp_path, areas), draws=300)("intervals")
    assert "pooled" in said(capsys)
    for age in (0, 60):
        rows = intervals[intervals.measure == f"e{age}"]
        assert 0.9 <= ((rows.lower < truth.ex[age]) & (truth.ex[age] < rows.upper)).mean() < 0.99


def test_pensioners_from_60_to_an_open_group_at_80_give_back_their_law(tmp_path, capsys):
    age = np.arange(60, 81)
    counts = pd.DataFrame({"age": age, "exposure": 1e4, "deaths": 1e4 * np.exp(-10.5 + age / 10)})
    counts.loc[20, "deaths"] = 1500
    table = of(results(tmp_path, data=written(tmp_path, counts))("life-tables"), "total")
    assert "gompertz_from is 80" in said(capsys)
    assert table.index.tolist() == list(range(60, 116))
    np.testing.assert_allclose(table.mx, np.exp(-10.5 + table.index / 10), rtol=1e-5)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_childs_age_without_deaths_and_an_empty_age_still_give_a_table(tmp_path, capsys):
    counts = men().set_index("age")
    counts.loc[3, "deaths"] = 0
    counts.loc[30, ["deaths", "exposure"]] = 0
    table = results(tmp_path, data=written(tmp_path, counts.reset_index()), draws=100)
    mx = of(table("life-tables"), "male").mx
    assert mx[3] == 0
    assert mx[29] < mx[30] < mx[31]
    assert len(table("intervals")) == 3
    assert "Chiang's intervals are left out" in said(capsys).replace("\\", "")


def test_the_group_that_moves_a_setting_for_all_is_named(tmp_path, capsys):
    counts = pd.concat([men().assign(area="long"), men().iloc[:76].assign(area="short")])
    results(tmp_path, data=written(tmp_path, counts), draws=0)
    assert "short, male: the single ages end at 74, so gompertz_from is 75 for" in said(capsys)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda m: m.iloc[::5], ", male, age 0: this method needs single years"),
        (lambda m: m.iloc[:65], ", male: Gompertz's law needs deaths at 10"),
        (lambda m: m.assign(exposure=m.exposure / 1000), ", male: there are more deaths than"),
        (lambda m: m.assign(deaths=m.deaths * (m.age > 86)), ", male: there are no deaths to"),
        (lambda m: m.assign(deaths=m.exposure / (50 + m.age)), ", male: the rates do not rise"),
        (
            lambda m: m.assign(deaths=m.exposure * np.exp((m.age - 80) / 3)).iloc[:76],
            ", male: the law reaches over 1,000",
        ),
        (
            lambda m: pd.concat([m.assign(estimate="low"), m.assign(estimate="high")]),
            ": the results have a column estimate too",
        ),
    ],
)
def test_unsuitable_data_are_refused_by_file_and_group(tmp_path, spoil, message):
    with pytest.raises(InputError, match=f"^counts.csv{message}"):
        execute(tmp_path, STUDY, data=written(tmp_path, spoil(men())))
    assert not (tmp_path / "data-derived").exists()
