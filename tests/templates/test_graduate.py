"""The template graduate on users' files."""

from functools import partial

import numpy as np
import pandas as pd
import pytest
from small_areas import AGES, cantons, rates
from support import ROOT, run_study

from cr_mortality import InputError, annuity, life_tables

pytestmark = pytest.mark.notebook
STUDY = "complete-2005-2010"
EXAMPLE = ROOT / "data-raw" / "examples" / "single-ages.csv"


@pytest.fixture
def run(run_notebook):
    return partial(run_notebook, "graduate")


def of(frame, sex):
    return frame[frame.sex == sex].set_index("age")


def men():
    """The example's men, without their open group."""
    return pd.read_csv(EXAMPLE).query("sex == 'male'").iloc[:105].astype({"age": int})


@pytest.mark.slow
def test_the_example_gets_a_poisson_fit_and_none_of_the_studys_particulars(tmp_path):
    run = run_study(tmp_path, STUDY, data=EXAMPLE, formats="svg", lang="es")
    assert "Notice" not in run.stderr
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


@pytest.mark.outside
def test_australia_from_two_files_gives_nine_tables(run, outside):
    done = run(
        data=outside / "files" / "hmd_AUS_Deaths_1x1_excerpt.txt",
        population=outside / "files" / "hmd_AUS_Exposures_1x1_excerpt.txt",
        draws=0,
    )
    tables = done.table("life-tables")
    assert len(tables) == 9 * 116
    assert np.isfinite(tables.loc[:, "mx":"ex"]).all(axis=None)
    e0 = tables[tables.age == 0].set_index(["year", "sex"]).ex
    raw = done.table("chiang-intervals").query("age == 0").set_index(["year", "sex"]).ex
    assert (e0 - raw).abs().max(skipna=False) < 0.15
    assert tables.query("age == 114").mx.max() > 2
    assert tables.query("age >= 90").groupby(["year", "sex"]).qx.diff().min() > 0


def test_pensioners_from_60_to_an_open_group_at_80_give_back_their_law(run):
    age = np.arange(60, 81)
    counts = pd.DataFrame({"age": age, "exposure": 1e4, "deaths": 1e4 * np.exp(-10.5 + age / 10)})
    counts.loc[20, "deaths"] = 1500
    done = run(data=counts)
    table = of(done.table("life-tables"), "total")
    for notice in ("gompertz_from is 80", "kannisto_from is 70", "left out of the fit"):
        assert notice in done.text
    assert table.index.tolist() == list(range(60, 116))
    np.testing.assert_allclose(table.mx, np.exp(-10.5 + table.index / 10), rtol=1e-5)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_childs_age_without_deaths_and_an_empty_age_still_give_a_table(run):
    counts = men().set_index("age")
    counts.loc[3, "deaths"] = 0
    counts.loc[30, ["deaths", "exposure"]] = 0
    done = run(data=counts.reset_index(), draws=100)
    mx = of(done.table("life-tables"), "male").mx
    assert mx[3] == 0
    assert mx[29] < mx[30] < mx[31]
    assert len(done.table("intervals")) == 3
    assert "Skipped Chiang's intervals" in done.text


def test_the_group_that_moves_a_setting_for_all_is_named(run):
    counts = pd.concat([men().assign(area="long"), men().iloc[:76].assign(area="short")])
    done = run(data=counts, draws=0)
    assert "end at 74, so gompertz_from is 75 for every table (area short, sex male)" in done.text
    rates = done.table("rates").query("age >= 75")
    np.testing.assert_allclose(rates.unsmoothed, rates.gompertz)


def test_the_annuity_column_stops_at_the_last_age_and_says_so(run):
    done = run(data=men(), last_age=100, draws=0)
    lx = of(done.table("life-tables"), "male").lx
    price = sum(lx[x] / lx[65] / 1.04 ** (x - 65) for x in range(65, 101))
    assert done.table("tails").annuity[0] == pytest.approx(price)
    assert "the annuity stops at 100" in done.text


def test_82_cantons_in_five_year_groups_get_tables_intervals_and_monthly_pensions(run):
    done = run(data=cantons(), method="topals", payments=12, lang="es")
    tables, summary = done.table("life-tables"), done.table("summary")
    assert (len(tables), len(summary)) == (164 * 116, 164)
    np.testing.assert_allclose(summary.annuity, annuity(tables, payments=12).annuity, rtol=1e-5)
    intervals = done.table("intervals").query("measure == 'annuity'")
    np.testing.assert_allclose(intervals.estimate, summary.annuity, rtol=1e-4)
    width = (summary.ex_upper - summary.ex_lower).groupby(summary.canton).mean()
    assert width["Cantón 82"] > 4 * width["Cantón 1"]
    assert ["no conviene publicar" in notice for notice in done.notices] == [True]


def test_an_abridged_table_is_split_with_a_standard_from_a_file(run):
    abridged = pd.DataFrame({"age": [0, 1, *range(5, 90, 5)], "sex": "male"})
    abridged["mx"] = rates("high")[abridged.age + 2 * (abridged.age > 0) + 3 * (abridged.age > 80)]
    standard = pd.DataFrame({"age": AGES, "mx": rates("violent")})
    done = run(data=abridged, method="topals", standard=standard)
    np.testing.assert_allclose(done.table("rates").standard, standard.mx, rtol=1e-3)
    assert done.table("summary").ex[0] == pytest.approx(life_tables(abridged).ex[0], abs=0.1)


def test_cohort_tables_are_priced_as_given(run):
    parts = []
    for born in (1940, 1955, 1970):
        age = AGES[2020 - born :]
        mx = rates("violent")[age] * 0.99 ** (born + age - 2020)
        parts.append(pd.DataFrame({"cohort": born, "sex": "male", "age": age, "mx": mx}))
    done = run(data=pd.concat(parts), method="as-given", reading={"by": ["cohort"]}, lang="es")
    summary = done.table("summary")
    assert (summary.cohort.tolist(), summary.age.tolist()) == ([1955, 1970], [65, 50])
    assert summary.annuity[1] > 1.02 * summary.annuity[0]
    assert ["se omiten (cohorte 1940" in notice for notice in done.notices] == [True]


def test_monthly_payments_reach_every_annuity_of_lowess(run):
    done = run(data=men(), payments=12, draws=100)
    price = annuity(done.table("life-tables"), payments=12).annuity[0]
    assert done.table("tails").annuity[0] == pytest.approx(price, abs=1e-4)
    assert done.table("intervals").estimate.iloc[-1] == pytest.approx(price, abs=1e-4)


@pytest.mark.parametrize("method", ["lowess", "topals", "as-given"])
def test_a_bad_table_stops_the_run_or_is_left_out_of_every_result(run, method):
    parts = {"late": men().iloc[70:], "good": men(), "desert": men().assign(exposure=0)}
    areas = pd.concat(part.assign(area=name) for name, part in parts.items())
    with pytest.raises(InputError, match=r"area desert.*--skip-bad"):
        run(data=areas, method=method, draws=100)
    done = run(data=areas, method=method, draws=100, errors="skip")
    assert "area desert" in done.text
    assert "birth in data, good (male) is" in done.text
    for path in done.folder.glob("data-derived/graduate/*.csv"):
        kept_late = method == "as-given" and path.stem == "life-tables"  # it only lacks a price
        assert set(pd.read_csv(path).area) == ({"good", "late"} if kept_late else {"good"})


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        (
            {"data": pd.concat([men().assign(estimate="low"), men().assign(estimate="high")])},
            "^data.csv: the results have a column 'estimate'",
        ),
        (
            {"data": pd.concat([men().assign(area="a"), men().iloc[20:].assign(area="b")])},
            "area b.*age 20: the other groups start at age 0",
        ),
        ({"data": men().iloc[70:]}, "annuity_age must be from 70 to 114"),
        ({"data": men(), "standard": men()}, "Set method to topals"),
        ({"population": men()}, "population needs data"),
    ],
)
def test_unsuitable_files_are_refused_and_nothing_is_written(run, tmp_path, parameters, message):
    with pytest.raises(InputError, match=message):
        run(**parameters)
    assert not list(tmp_path.glob("out-*/data-derived"))
