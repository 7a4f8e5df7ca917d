"""Other people's files, read as they are."""

import numpy as np
import pandas as pd
import pytest

pytestmark = pytest.mark.outside


def test_hmd_deaths_and_exposures(read, outside):
    paths = [outside / f"files/hmd_AUS_{name}_1x1_excerpt.txt" for name in ("Deaths", "Exposures")]
    frame = read(paths[0], population=paths[1])
    assert frame.groupby(["year", "sex"]).size().tolist() == [111] * 9
    assert frame["n"].isna().tolist() == (frame["age"] == 110).tolist()
    for path, name in zip(paths, ("deaths", "population"), strict=True):
        plain = pd.read_csv(path, sep=r"\s+", skiprows=2)
        for sex in ("Female", "Male", "Total"):
            np.testing.assert_allclose(frame[name][frame["sex"] == sex.lower()], plain[sex])


def test_hmd_life_table(read, outside):
    frame = read(outside / "files/hmd_USA_fltper_1x1_excerpt.txt")
    birth = frame.set_index(["year", "sex", "age"]).loc["1933", "female", 0]
    assert birth[["mx", "lx", "Lx", "ex"]].tolist() == [0.05418, 100000, 96130, 62.8]
    assert frame["ex"][frame["age"] == 0].tolist() == [62.8, 80.28]


def test_wpp_periods_as_columns(read, refusal, write, outside):
    path = outside / "files/wpp2019_mxM_CRI_excerpt.txt"
    frame = read(path)
    plain = pd.read_csv(path, sep="\t")
    np.testing.assert_allclose(frame["mx"], plain.iloc[:, 3:].to_numpy().T.ravel())
    assert frame["year"].unique().tolist() == list(plain.columns[3:])
    assert set(frame["sex"]) == {"male"}
    assert "as mx, from the file's name" in read.said
    renamed = write(path.read_bytes(), "download.txt")
    assert "option measure" in refusal(renamed)
    assert read(renamed, measure="mx", sex="male").equals(frame)


def test_redatam_sums_to_its_own_totals(read, outside):
    path = outside / "files/redatam_URY_defunciones.xlsx"
    frame = read(path)
    assert len(read.notices) < 8
    sums = frame.groupby(["sex", "year"])["deaths"].sum()
    sheet = pd.read_excel(path, header=None, engine="calamine")
    for sex, row in (("male", 131), ("female", 252), ("total", 456)):
        printed = [float(str(cell).replace(",", "")) for cell in sheet.iloc[row, 3:]]
        np.testing.assert_allclose([*sums[sex], sums[sex].sum()], printed)
    men = frame.query("sex == 'male' and year == '1997'").set_index("age")["deaths"]
    assert men.index.tolist() == list(range(121))
    assert men[0] == pytest.approx(525 * 16554 / (16554 - 144))
    assert men[110] == 0


@pytest.mark.parametrize(
    ("name", "keys", "tables"),
    [
        ("cr_mx_population_1950_2011.csv", ["year", "sex"], 124),
        ("cr_wpp2024_mx.csv", ["period", "sex"], 42),
    ],
)
def test_series(read, outside, name, keys, tables):
    frame = read(outside / "series" / name)
    assert frame.attrs["keys"] == keys
    assert frame["n"].isna().sum() == frame.groupby(keys).ngroups == tables
    np.testing.assert_allclose(
        np.sort(frame["mx"]), np.sort(pd.read_csv(outside / "series" / name)["mx"])
    )
    assert read.notices == []


def test_peru_comes_back_from_its_survivors(lifetable, outside):
    path = outside / "files/peru_departments.xlsx"
    keys = ["Periodo", "Departamento"]
    found = lifetable(path).query("age == 0").set_index([*keys, "sex"])["ex"]
    sheet = pd.read_excel(path, engine="calamine")
    sheet["sex"] = sheet["Sexo"].map({"Hombre": "male", "Mujer": "female"})
    printed = sheet[sheet["Edad (x)"] == 0].set_index([*keys, "sex"])["e(x)"]
    assert len(found) == 364
    # 0.05 for the printed decimal, and 0.01 for the office's own ax.
    np.testing.assert_allclose(found, printed[found.index], atol=0.06, rtol=0)
    assert "built from lx" in lifetable.said
    assert "own ex" not in lifetable.said


def test_supen_is_a_table_of_generations(lifetable, outside):
    tables = lifetable(outside / "files/supen_CRI_generations.xlsx")
    assert lifetable.advice == "--sheet qxhasta2150-v2018 --cohort"
    at_65 = tables.query("cohort == 1955 and age == 65").set_index("sex")["ex"]
    assert at_65.round(2).to_dict() == {"female": 23.37, "male": 20.50}
    assert "own ex" not in lifetable.said


def test_inegi_deaths_by_year_of_occurrence(lifetable, read, outside):
    deaths = outside / "files/inegi_michoacan_deaths.xlsx"
    census = outside / "files/inegi_michoacan_census_2020.xlsx"
    assert lifetable(deaths, "--population", census)["year"].unique().tolist() == [2020]
    assert lifetable.advice == "--columns ocu=year --sum reg --year 2020"
    frame = read(deaths, population=census, columns="ocu=year", sum="reg", year=2020)
    sums = frame.groupby("sex")[["deaths", "population"]].sum()
    printed = pd.read_excel(deaths, engine="calamine").query("edad == 'Total' and ocu == 2020")
    np.testing.assert_allclose(sums["deaths"], printed[["m", "h", "total"]].sum())
    np.testing.assert_allclose(sums["population"], [2_442_505, 2_306_341, 4_748_846])


def test_inec_projections(read, outside):
    sums = read(outside / "files/inec_CRI_projections.xlsx").groupby(["sex", "year"])["population"]
    assert sums.size().tolist() == [101] * 120
    sums = sums.sum()
    assert sums["total", "2011"] == 4_592_149
    np.testing.assert_allclose(sums["male"] + sums["female"], sums["total"])


def test_eurostat_ages_across(read, outside):
    path = outside / "files/eurostat_population.xlsx"
    frame = read(path)
    sheet = pd.read_excel(path, header=9, index_col=[0, 1], engine="calamine", na_values=":")
    sums = frame.groupby(["TIME", "GEO"])["population"].sum()
    np.testing.assert_allclose(sums, sheet.sum(axis=1)[sums.index])
    assert len(sums) == (sheet.sum(axis=1) > 0).sum()
    croatia = frame.query("TIME == '2012' and GEO == 'Croatia'").iloc[-1]
    assert croatia[["sex", "age", "population"]].tolist() == ["female", 85, 47_243]


def test_datasus_days_and_states(read, outside):
    path = outside / "files/tabnet_BRA_deaths.csv"
    sheet = pd.read_csv(path, sep=";", skiprows=4, nrows=22, index_col=0, encoding="cp1252")
    printed = sheet.replace("-", 0).astype(int)
    assert read(path)["deaths"].sum() == pytest.approx(printed["Total"]["Total"])
    states = read(path, by="block")
    sums = states.groupby("block")["deaths"].sum()
    np.testing.assert_allclose(sums, printed.loc["Total"][sums.index])
    assert states.query("block == 'RR'")["deaths"].iloc[0] == printed["RR"][:3].sum()


def test_wonder_by_age(lifetable, outside):
    table = lifetable(outside / "files/wonder_USA_by_age.txt")
    assert table["mx"][0] == pytest.approx(473_582 / 71_608_191 * 44_915_066 / (44_915_066 - 4234))


def test_wonder_by_cause(read, lifetable, outside):
    path = outside / "files/wonder_USA_by_cause.txt"
    printed = (
        pd.read_csv(path, sep="\t").query("Notes == 'Total'").dropna(subset="Ten-Year Age Groups")
    )
    frame = read(path, other="values", require=["population"])
    assert frame.attrs["keys"] == ["year"]
    assert frame.iloc[:, 4:].sum(axis=1).tolist() == printed["Deaths"].tolist()
    assert frame["population"].tolist() == printed["Population"].tolist()
    assert frame["Drowning"][0] == 505
    tables = lifetable(path)
    assert lifetable.advice.startswith("--sum")
    np.testing.assert_allclose(tables["mx"], printed["Deaths"] / printed["Population"])


def test_ssa_commutation_columns(lifetable, outside):
    tables = lifetable(outside / "files/ssa_USA_males_excerpt.csv")
    np.testing.assert_allclose(tables.query("age == 0")["ex"], [46.41, 75.97], atol=0.01, rtol=0)


def test_ine_rates_per_thousand(lifetable, outside):
    path = outside / "files/ine_ESP_rates.csv"
    found = lifetable(path).query("age == 0 and sex == 'female'").set_index("Periodo")["ex"]
    assert lifetable.advice == "--per 1000"
    rows = pd.read_csv(path, sep=";", decimal=",", encoding="latin-1")
    rows = rows.query("Edad == 0 and Sexo == 'Mujeres'").set_index("Periodo")
    printed = rows[rows.iloc[:, 0] == "Esperanza de vida"]["Total"]
    np.testing.assert_allclose(found, printed[found.index], atol=0.005, rtol=0)
    assert "last age group is closed" in lifetable.said  # the file stops at 99


@pytest.mark.notebook
def test_wonder_goes_through_delete_causes(run_notebook, outside):
    path = outside / "files/wonder_USA_by_cause.txt"
    run = run_notebook("delete-causes", data=path, draws=100, formats="none")
    assert "**years lived between ages 1 and 25**" in run.text
    rows = pd.read_csv(path, sep="\t").query("Notes == 'Total' and Year == 2020")
    rows = rows.dropna(subset="Ten-Year Age Groups")
    m = (rows["Deaths"] / rows["Population"].astype(float)).to_numpy()
    l = np.exp(-np.cumsum([0, *(m * [4, 10, 10])]))
    found = run.table("life-expectancy").set_index("year")["ex"][2020]
    assert found == pytest.approx((-np.diff(l) / m).sum(), abs=0.02)  # the rules for ax differ
