"""Ages across, tables side by side, parts of a year, notation, archives and long files."""

import gzip
import zipfile

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from cr_mortality.reading import bulk, containers

PLAIN = "sex,age,deaths\n" + "".join(
    f"{sex},{age},{count}\n"
    for sex, counts in (("male", (1, 2, 3, 4)), ("female", (5, 6, 7, 8)))
    for age, count in zip(("0", "1-4", "5-9", "10+"), counts, strict=True)
)
LAYOUTS = {
    "across": "Sex,<1,1-4,5-9,10+,Total\nMen,1,2,3,4,10\nWomen,5,6,7,8,26\nSource: none\n",
    "across, under Age": "Sex,Age\n,0,1-4,5-9,10+\nMen,1,2,3,4\nWomen,5,6,7,8\n",
    "across, in blocks": "Men\n,0,1-4,5-9,10+\n,1,2,3,4\nWomen\n,0,1-4,5-9,10+\n,5,6,7,8\n",
    "across, under the sexes": "Men,,,,Women,,,\n" + "0,1-4,5-9,10+," * 2 + "\n1,2,3,4,5,6,7,8\n",
    "across, over the sexes": "0,,1-4,,5-9,,10+,\n" + "Men,Women," * 4 + "\n1,5,2,6,3,7,4,8\n",
    "across, with the sexes": "male_0,male_1_4,male_5_9,male_10+,female_0,female_1_4,female_5_9,"
    "female_10+\n1,2,3,4,5,6,7,8\n",
    "side by side": "Men,,Women\nAge,Deaths,Age,Deaths\n0,1,0,5\n1-4,2,1-4,6\n5-9,3,5-9,7\n"
    "10+,4,10+,8\n",
    "side by side, ages last": "Printed in 2024\nMen,,Women\nDeaths,Age,Deaths,Age\n1,0,5,0\n"
    "2,1-4,6,1-4\n3,5-9,7,5-9\n4,10+,8,10+\n",
    "in two halves": "Age,Men,Women,,Age,Men,Women\n0,1,5,,5-9,3,7\n1-4,2,6,,10+,4,8\n",
    "open-ended": "age,M,F\nY_LT1,1,5\nY1-4,2,6\nY5-9,3,7\nY10-14,:,:\nY_OPEN,4,8\n",
    "packed keys": "sex,age\\time\tOBS_VALUE \n"
    + "".join(line[:-2] + f"\t{line[-1]} p\n" for line in PLAIN.split()[1:]),
    "coded": "edad,H,M\n01. Menor de 1,1,5\n02) 1 a 4,2,6\nc. 5-9,3,7\n04 10 y más,4,8\n",
    "Portuguese": "Idade;Homens;Mulheres\nMenos de 1 ano;1;5\n1 a 4 anos;2;6\n5 a 9 anos;3;7\n"
    "10 anos ou mais;4;8\n",
    "French": "Âge;Hommes;Femmes\nMoins d'1 an;1;5\n1 à 4 ans;2;6\n5 à 9 ans;3;7\n"
    "10 ans et plus;4;8\n",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(read, layout):
    assert_frame_equal(read(LAYOUTS[layout], measure="deaths"), read(PLAIN))


def test_a_fault_under_ages_across_names_the_file_s_own_row(refusal):
    assert "row 3 (age 1-4" in refusal(LAYOUTS["across"].replace(",6,", ",-6,"), measure="deaths")


def test_deaths_beside_their_population(read):
    content = "Defunciones,,,Población\nEdad,Total,,Edad,Total\n0,1,,0,10\n1+,2,,1+,20\n"
    assert read(content)[["deaths", "population"]].to_numpy().tolist() == [[1, 10], [2, 20]]


def test_places_over_their_measures(read):
    frame = read("Age,North,,South,\n,Deaths,Population,Deaths,Population\n0+,1,10,2,20\n")
    assert frame.drop(columns="n").to_numpy().tolist() == [["North", 0, 1, 10], ["South", 0, 2, 20]]


def test_places_beside_their_total_are_tables_on_request(read):
    content = "Deaths\nAge,North,South,Total\n0,1,2,3\n1+,4,5,9\n"
    assert read(content)["deaths"].tolist() == [3, 9]
    assert "--by block" in read.said
    assert read(content, by="block")["deaths"].tolist() == [1, 4, 2, 5, 3, 9]
    assert read(content, where="block=South")["deaths"].tolist() == [2, 5]


@pytest.mark.parametrize(
    "infants",
    [
        "< 1 day,1|1-6 days,2|7-27 days,3|28-364 days,4",
        "Menos de 1 mes,6|De 1 a 11 meses,4",
        "0-6 días,3|7-27 días,3|Menores de 28 días,6|28 días a menos de 1 año,4",
        "Under 1 year,10|Under 28 days,6",
        "0-11 months,10",
    ],
)
def test_parts_of_the_first_year(read, infants):
    frame = read("age,deaths\n" + infants.replace("|", "\n") + "\n12-59 months,7\n5+,9\n")
    assert frame[["age", "deaths"]].to_numpy().tolist() == [[0, 10], [1, 7], [5, 9]]


def test_a_population_repeated_for_each_part_of_the_year_counts_once(read):
    content = "age,deaths,population\n0-27 days,3,100\n28-364 days,2,100\n1+,1,900\n"
    assert read(content)["population"].tolist() == [100, 900]


def test_a_missing_part_of_the_year_is_refused(refusal):
    assert "a whole year" in refusal("age,deaths\n0-6 days,3\n28-364 days,2\n1+,1\n")


def test_any_number_of_totals_may_come_first(read):
    places = range(400)
    rows = [
        f"{age},P{p},{count}\n" for age, count in (("Total", 3), (0, 1), (1, 2)) for p in places
    ]
    assert read("age,place,deaths\n" + "".join(rows))["deaths"].tolist() == [1, 2] * 400


def test_an_age_group_without_deaths_may_be_left_out_if_totals_vouch(read):
    content = (
        "place,age,deaths\nA,0-4,1\nA,5-9,2\nA,10+,3\nB,0-4,1\nB,10+,3\nA,Total,6\nB,Total,4\n"
    )
    assert read(content)["deaths"].tolist() == [1, 2, 3, 1, 0, 3]


@pytest.mark.parametrize(
    "content",
    [
        "age,deaths\nBoth sexes\n0,3\n1+,7\nMänner\n0,1\n1+,3\nFrauen\n0,2\n1+,4\n",
        "age,deaths\nTotal\n0,3\n1+,7\nMen\n0,1\n1+,3\nFrauen\n0,2\n1+,4\n",
        "age,Total,Men,Frauen\n,deaths,deaths,deaths\n0,3,1,2\n1+,7,3,4\n",
    ],
)
def test_a_sex_that_is_not_understood_is_asked_about(read, refusal, content):
    assert "Frauen=SEX" in refusal(content)
    assert "Try:" not in refusal(content)
    frame = read(content, sex="Männer=male,Frauen=female")
    assert frame.attrs["keys"] == ["sex"]
    assert frame.groupby("sex")["deaths"].sum().to_dict() == {"female": 6, "male": 4, "total": 10}


def test_captions_that_are_not_understood_are_not_called_total(read):
    frame = read("age,deaths\nTotal\n0,3\n1+,7\nMänner\n0,1\n1+,3\nFrauen\n0,2\n1+,4\n")
    assert frame.attrs["keys"] == ["block"]
    assert frame.groupby("block")["deaths"].sum().to_dict() == {"": 10, "Frauen": 6, "Männer": 4}


@pytest.mark.parametrize(
    "header",
    [
        "x,{}_{n}D_{x},{}_{n}N_{x},l_{x},L_{x},{}_{n}d_{x}",
        "x,5Dx,5Nx,$l_x$,5Lx,5dx",
        "x,ₙDₓ,ₙNₓ,lₓ,ₙLₓ,ₙdₓ",
        "x,Deaths,N,lx - people left alive,Lx: person-years,dx",
    ],
)
def test_textbook_notation(read, header):
    frame = read(f"{header}\n0,1,2000,3,4,5\n1,1,2000,3,4,5\n")
    expected = {"deaths": 1, "population": 2000, "lx": 3, "Lx": 4, "dx": 5}
    assert frame.iloc[0, 2:].to_dict() == expected


def test_commutation_columns_are_no_counts(read):
    rows = "0,100,100,200,0.5,2.0\n1,80,70,100,0.6,1.4\n2,40,30,30,0.7,1.0\n"
    assert list(read(f"x,l(x),D(x),N(x),M(x),a(x)\n{rows}")) == ["age", "n", "lx"]


def test_a_unit_does_not_rename_the_symbol_above_it(read):
    assert list(read("Age,lx,qx\n,no.,rate\n0,100,0.2\n1,80,1\n")) == ["age", "n", "qx", "lx"]


def test_headings_that_describe_their_measure(read):
    header = "age,Probability of dying within a year,Life expectancy at age x,Rate of growth"
    assert list(read(f"{header}\n0,0.2,3,1\n1,1,2,4\n")) == ["age", "n", "qx", "ex"]


def test_archives_of_one_table(read, refusal, tmp_path):
    assert_frame_equal(read(gzip.compress(PLAIN.encode())), read(PLAIN))
    read(PLAIN).to_excel(tmp_path / "book.xlsx", index=False)
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(tmp_path / "book.xlsx", "folder/book.xlsx")
        archive.writestr("README.txt", "About")
    assert_frame_equal(read(tmp_path / "a.zip"), read(PLAIN))
    with zipfile.ZipFile(tmp_path / "a.zip", "a") as archive:
        archive.writestr("more.csv", PLAIN)
    assert '"more.csv", and not just one table' in refusal(tmp_path / "a.zip")
    assert "damaged" in refusal(gzip.compress(PLAIN.encode())[:-9])


def test_a_gzip_is_held_to_the_size_limit(refusal, monkeypatch):
    monkeypatch.setattr(containers, "MAX_BYTES", 10**6)
    assert "unpacks to more than 1 MB" in refusal(gzip.compress(b" " * 2 * 10**6))


@pytest.mark.parametrize("version", [114, 118])
def test_stata_with_value_labels(read, refusal, tmp_path, version):
    frame = pd.DataFrame({"sex": [7, 7], "age": [0, 1], "mx": [0.014, 0.1]}).astype({"mx": "f4"})
    path = tmp_path / "rates.dta"
    frame.to_stata(path, write_index=False, version=version, value_labels={"sex": {7: "Mujer"}})
    assert read(path)[["sex", "mx"]].to_numpy().tolist() == [["female", 0.014], ["female", 0.1]]
    assert "Stata" in refusal(path.read_bytes()[:200])


LONG = "place;age;deaths;population\n" + "".join(
    f"{place:03};{age};{place + 1},5;{1000 + place}\n" for place in range(250) for age in (0, "1+")
)


@pytest.mark.parametrize(
    "content",
    [
        LONG,
        LONG.replace(",", "."),
        LONG.replace(";", "; "),
        LONG.replace(";1100\n", ";1.100\n").replace(";7,5;", ";-;"),
        LONG.replace("\n007;", '\n"0;7";').replace("\n008;", '\n"0\n8";'),
        LONG.replace("\n007;", '\n"0;7";').rstrip(),
        "Title\n\n" + LONG.replace("\n200;0", "\n\n;;;\n200;0") + "\nSource: none\n",
    ],
    ids=["commas", "points", "spaces", "formatted", "two lines", "quoted", "titles"],
)
def test_a_long_file_is_read_like_a_short_one(read, refusal, monkeypatch, content):
    broken = content.replace("1240\n", "inf\n")
    short, message = read(content), refusal(broken)
    monkeypatch.setattr(bulk, "FEW_ROWS", 300)
    assert_frame_equal(read(content), short)
    assert refusal(broken) == message


@pytest.mark.parametrize(("last", "e"), [("99", 2.1), ("99+", 2.5)])
def test_rates_that_stop_at_a_single_year_are_closed_by_their_own_ex(lifetable, write, last, e):
    table = lifetable(write(f"age,mx,ex\n98,0.35,2.33\n{last},0.4,2.1\n"))
    assert table["ex"].iloc[-1] == e
    assert "ex" in lifetable.said.split("Notice")[1]
