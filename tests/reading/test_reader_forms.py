"""An ordinary file gives the same frame as a clean one."""

import datetime

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

AGES = ["0", "1-4", "5-9", "10-14", "15+"]
DEATHS = {"male": [30, 8, 0, 4, 1200], "female": [25, 6, 3, 2, 1100]}
PEOPLE = {"male": [900, 4100.5, 5000, 4800, 1234567], "female": [880, 4000, 4900, 4700, 1300000]}


def expected(*sexes):
    frame = pd.concat(
        pd.DataFrame(
            {
                "sex": sex,
                "age": [0, 1, 5, 10, 15],
                "n": [1, 4, 5, 5, np.nan],
                "deaths": np.array(DEATHS[sex], dtype=float),
                "population": np.array(PEOPLE[sex], dtype=float),
            }
        )
        for sex in sexes or ["male"]
    ).reset_index(drop=True)
    return frame if sexes else frame.drop(columns="sex")


def rows(sex="male", ages=AGES, before=()):
    return [[*before, *row] for row in zip(ages, DEATHS[sex], PEOPLE[sex], strict=True)]


def text(table, sep=","):
    return "".join(sep.join(map(str, row)) + "\n" for row in table)


HEADER = ["age", "deaths", "population"]
SPANISH = ["Grupo de edad", "Defunciones", "Población"]
CLEAN = [HEADER, *rows()]


def workbook(path, sheets):
    if path.suffix == ".xls":
        import xlwt

        book = xlwt.Workbook()
        for name, table in sheets.items():
            sheet = book.add_sheet(name)
            for i, row in enumerate(table):
                for j, cell in enumerate(row):
                    sheet.write(i, j, cell)
        book.save(path)
        return path
    with pd.ExcelWriter(path, engine="odf" if path.suffix == ".ods" else "openpyxl") as writer:
        for name, table in sheets.items():
            frame = pd.DataFrame([dict(enumerate(row)) for row in table], dtype=object)
            frame.to_excel(writer, sheet_name=name, header=False, index=False)
    return path


def test_a_clean_file_is_read_in_silence(read):
    frame = read(text(CLEAN))
    assert_frame_equal(frame, expected())
    assert frame.attrs == {"keys": [], "source": "data.csv"}
    assert read.notices == []


@pytest.mark.parametrize("sep", [";", "\t", "|", ", ", " ", "    "])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_delimiters_and_line_ends(read, sep, end):
    assert_frame_equal(read(text(CLEAN, sep).replace("\n", end)), expected())


@pytest.mark.parametrize("gap", [" ", "   "])
def test_aligned_text_with_spaces_in_its_labels(read, gap):
    ages = ["Menores de 1 año", "1 a 4", "De 5 a 9 años", "10 - 14", "15 y más"]
    content = "Cuadro 1. Defunciones por edad, 2020\n\n" + text([SPANISH, *rows(ages=ages)], gap)
    assert_frame_equal(read(content), expected())


def test_a_blank_in_aligned_text_shifts_nothing(read):
    frame = read("age     ax      mx\n0      0.1    0.02\n1             0.01\n5+             0.1\n")
    assert frame["mx"].tolist() == [0.02, 0.01, 0.1]
    assert frame["ax"].isna().tolist() == [False, True, True]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(read, encoding):
    assert_frame_equal(read(text([SPANISH, *rows()]).encode(encoding)), expected())
    assert ("Windows-1252" in read.said) == (encoding == "cp1252")


def test_the_option_encoding(read):
    content = text([["cantón", *SPANISH], *rows(before=["Cañas"])]).encode("cp850")
    assert set(read(content, encoding="cp850")["cantón"]) == {"Cañas"}


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_workbooks_and_their_sheets(read, refusal, tmp_path, suffix):
    path = tmp_path / f"book{suffix}"
    workbook(path, {"Notas": [["Sobre estos datos"]], "Datos": [["Título"], [], *CLEAN]})
    assert_frame_equal(read(path), expected())
    assert '"Datos"' in read.said
    workbook(path, {"2019": [HEADER, *rows("female")], "2020": CLEAN})
    assert '"2019", "2020". Set the option sheet' in refusal(path)
    for sheet in ("2020", 2020, 2):
        assert_frame_equal(read(path, sheet=sheet), expected())
    assert 'no "2021" for the option sheet' in refusal(path, sheet="2021")


def test_deaths_and_population_on_two_sheets(read, tmp_path):
    sheets = {"D": [row[:2] for row in CLEAN], "P": [row[::2] for row in CLEAN]}
    path = workbook(tmp_path / "book.xlsx", sheets)
    assert_frame_equal(read(path, population=path, sheet=["D", "P"]), expected())


def test_a_workbook_s_numbers_ignore_the_decimal_mark_of_its_text(read, tmp_path):
    table = [["age", "mx"], [0, 1.234e-2], [1, "0,004"], [5, 0.125]]
    frame = read(workbook(tmp_path / "book.xlsx", {"A": table}))
    assert frame["mx"].tolist() == [0.01234, 0.004, 0.125]


@pytest.mark.parametrize(
    ("thousands", "mark"),
    [(".", ","), (",", "."), (" ", ","), ("\u00a0", "."), ("", ","), ("'", ".")],
)
def test_number_formats(read, thousands, mark):
    def written(number):
        return f"{number:,}".translate({ord(","): thousands, ord("."): mark}) if number else "-"

    table = [HEADER, *([age, written(d), written(p)] for age, d, p in rows())]
    assert_frame_equal(read(text(table, ";")), expected())


def test_titles_blank_rows_and_columns_totals_and_notes(read):
    table = [
        ["Cuadro 3. Defunciones y población por edad"],
        ["Edad en años cumplidos"],
        [],
        ["", "Edad", "", "Defunciones 1/", "Población (personas)", ""],
        ["", "Total", "", 1242, 1249367.5],
        [],
        *(["", age, "", deaths, people] for age, deaths, people in rows()),
        [],
        ["1/ Inscritas hasta 2021"],
        ["Fuente: INEC", 2020, "", 2021],
        ["Los datos son preliminares"],
    ]
    assert_frame_equal(read(text(table, ";")), expected())
    assert read.notices == ["data.csv: checked each Total, and dropped it."]


@pytest.mark.parametrize(
    "header",
    [
        "AGE,DEATHS,POPULATION",
        " edad , muertes , POBLACION ",
        "Grupos de Edad,Número de defunciones,Exposición",
        "age_group,Deaths (Dx),exposure",
        "Edad (años),Total de defunciones,Población total",
        "x,Dx,Ex",
        "x,D,N",
        "# age,deaths,Exposure (years)",
        "Grupo,Defunciones 2019-2021,Población 2020",
    ],
)
def test_headers(read, header):
    assert_frame_equal(read(header + "\n" + text(rows())), expected())


@pytest.mark.parametrize(
    "columns",
    [
        {"Tramo": "age", "Bajas": "deaths", "Asegurados": "exposure"},
        ["tramo=age", "B=deaths", "asegurados=population"],
        {"age": "Tramo", "deaths": "Bajas", "population": "Asegurados"},
    ],
)
def test_the_option_columns(read, columns):
    content = text([["Tramo", "Bajas", "Asegurados"], *rows(ages=[0, 1, 5, 10, 15])])
    assert_frame_equal(read(content, columns=columns), expected())


def test_lx_and_Lx_are_different_columns(read):
    frame = read("x,nMx,nqx,nax,Lx,l(x)\n0,0.1,0.095,0.5,95250,100000\n1,0.2,1,5,452500,90500\n")
    assert frame.iloc[0].to_dict() == {
        "age": 0, "n": 1, "mx": 0.1, "qx": 0.095, "lx": 100000, "Lx": 95250, "ax": 0.5
    }  # fmt: skip


@pytest.mark.parametrize(
    "ages",
    [
        "0|1|5|10|15",
        "0.0|1.0|5.0|10.0|15.0",
        "0E+00|1.000e+00|5.000e+00|1.000e+01|1,5E+01",
        "<1|1|5|10|15+",
        "< 1 year|1 to 4|5 to 9 years|10–14|15 and over",
        "Menores de 1 año|De 1 a 4 años|De 5 a 9 años|10 a 14|15 y más",
        "Menos de un año|01-04|05-09|10-14|Más de 14",
        "0 - 1|1 - 5|5 - 10|10 - 15|15 y +",
        "0|1 - 5|5 - 10|10 - 15|>15",
        "0-1|1-4|5-9|10-14|15",
        "[0,1)|[1,5)|[5,10)|[10,15)|[15,Inf)",
        "Y_LT1|Y1-4|Y5-9|Y10-14|Y_GE15",
        "0|01-abr|5-Sep|Oct-14|15+",
        "0|4-Jan|9-May|14-Oct|15+",
        "0|01/04/2024|2024-09-05 00:00:00|10/1/2014|15+",
        "0|45383|45540|41913|15+",
    ],
)
def test_age_labels(read, ages):
    assert_frame_equal(read(text([HEADER, *rows(ages=ages.split("|"))], ";")), expected())


def test_ages_that_a_workbook_holds_as_dates(read, tmp_path):
    dates = [datetime.date(2024, 4, 1), datetime.date(2024, 5, 9), datetime.date(2014, 10, 1)]
    path = workbook(tmp_path / "book.xlsx", {"A": [HEADER, *rows(ages=[0, *dates, "15+"])]})
    assert_frame_equal(read(path), expected())
    assert "dates" in read.said


def test_rows_in_any_order(read):
    assert_frame_equal(read(text([HEADER, *sorted(rows(), reverse=True)])), expected())


def test_groups_listed_with_their_own_single_years(read):
    content = "age,deaths\n0-4,15\n0,5\n1-4,10\n1,4\n2,3\n3,2\n4,1\n5+,9\n5-9,2\n10+,7\n"
    frame = read(content)
    assert frame["age"].tolist() == [0, 1, 2, 3, 4, 5, 10]
    assert frame["deaths"].tolist() == [5, 4, 3, 2, 1, 2, 7]
    assert len(read.notices) == 1


@pytest.mark.parametrize(
    ("ages", "widths"),
    [
        ("0 2 5", [2, 3]),
        ("0-4 5-14 15+", [5, 10]),
        ("60-64 65+", [5]),
        ("0 1 2 3 4 5 10 15", [1, 1, 1, 1, 1, 5, 5]),
        ("0 1 5 15 25 45 65 75", [1, 4, 10, 10, 20, 20, 10]),
        ("55 65 75 80 85", [10, 10, 5, 5]),
    ],
)
def test_widths_come_from_the_labels(read, ages, widths):
    frame = read("age,mx\n" + "".join(f"{age},0.1\n" for age in ages.split()))
    assert frame["n"].tolist()[:-1] == widths
    assert np.isnan(frame["n"].iloc[-1])


@pytest.mark.parametrize(
    "sexes", ["male female", "Hombres Mujeres", "MASCULINO Femenino", "H M", "M F", "V M", "1 2"]
)
def test_sexes_in_a_column(read, sexes):
    men, women = sexes.split()
    table = [["Sexo", *SPANISH], *rows(before=[men]), *rows("female", before=[women])]
    assert_frame_equal(read(text(table)), expected("female", "male"))


def test_the_option_sex_selects_labels_and_decodes(read):
    table = [["sex", *HEADER], *rows(before=[0]), *rows("female", before=[1])]
    assert_frame_equal(read(text(table), sex="0=male,1=female"), expected("female", "male"))
    table = [["sex", *HEADER], *rows(before=["H"]), *rows("female", before=["M"])]
    assert_frame_equal(read(text(table), sex="female"), expected("female"))
    assert_frame_equal(read(text(CLEAN), sex="Hombres"), expected("male"))


WIDE = [[*men, *women[1:]] for men, women in zip(rows(), rows("female"), strict=True)]
MEN, WOMEN = rows(), rows("female")
LAYOUTS = {
    "suffixes": [["age", "deaths_male", "pop_male", "deaths_female", "pop_female"], *WIDE],
    "initials": [["edad", "Muertes H", "Población H", "Muertes M", "Población M"], *WIDE],
    "two rows": [["Edad", "Hombres", "", "Mujeres"], ["", *SPANISH[1:] * 2], *WIDE],
    "row above": [["", "Men", "", "Women"], [*HEADER, *HEADER[1:]], *WIDE],
    "captions": [HEADER, ["Hombres"], *MEN, [], ["Mujeres"], *WOMEN],
    "centred captions": [HEADER, ["", "Hombres"], *MEN, ["", "Mujeres"], *WOMEN],
    "captions with totals": [
        *[HEADER, ["Hombres", 1242, 1249367.5], *MEN],
        *[["Mujeres", 1136, 1314480], *WOMEN],
    ],
    "whole tables": [
        *[["Table 1. Males"], HEADER, *MEN, ["Source: census"], []],
        *[["Table 2. Females"], HEADER, *WOMEN],
    ],
    "different headers": [
        *[["Hombres"], HEADER, *MEN, [], ["Mujeres"]],
        *[[row[0], row[2], row[1]] for row in [SPANISH, *WOMEN]],
    ],
    "merged cells": [
        *[["sex", *HEADER], ["male", *MEN[0]], *rows(before=[""])[1:]],
        *[["female", *WOMEN[0]], *rows("female", before=[""])[1:]],
    ],
    "label on its own row": [
        *[["", *HEADER], ["male"], *rows(before=[""])],
        *[["female"], *rows("female", before=[""])],
    ],
    "a block for each measure": [
        *[["Defunciones"], ["Edad", "Hombres", "Mujeres"], *([r[0], r[1], r[3]] for r in WIDE)],
        *[[], ["Población"], ["Edad", "Hombres", "Mujeres"], *([r[0], r[2], r[4]] for r in WIDE)],
    ],
    "a column of measures": [
        ["variable", "age", "male", "female"],
        *(["deaths", r[0], r[1], r[3]] for r in WIDE),
        *(["population", r[0], r[2], r[4]] for r in WIDE),
    ],
    "grand total": [
        *[["sex", *HEADER], *rows(before=["male"]), *rows("female", before=["female"])],
        ["Total", "", 2378, 2563847.5],
    ],
    "pandas index": [
        ["", "sex", *HEADER],
        *([i, *r] for i, r in enumerate(rows(before=["m"]) + rows("female", before=["f"]))),
    ],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(read, layout):
    assert_frame_equal(read(text(LAYOUTS[layout])), expected("female", "male"))


def test_years_as_columns_and_the_option_year(read):
    content = "age,2019,2020,Total\n0,1,2,3\n1+,10,20,30\n"
    frame = read(content, measure="deaths")
    assert frame["year"].tolist() == ["2019", "2019", "2020", "2020"]
    assert frame["deaths"].tolist() == [1, 10, 2, 20]
    assert read(content, measure="deaths", year=2020)["deaths"].tolist() == [2, 20]


@pytest.mark.parametrize("totals", [("", ""), (",3", ",7")])
def test_blocks_of_places(read, totals):
    frame = read("edad,defunciones\nLimón{}\n0,1\n1+,2\nCartago{}\n0,3\n1+,4\n".format(*totals))
    assert frame["block"].tolist() == ["Cartago", "Cartago", "Limón", "Limón"]
    assert frame["deaths"].tolist() == [3, 4, 1, 2]


def test_blocks_of_years_and_sexes(read):
    blocks = "2019\nMen\n0,1\n1+,2\nWomen\n0,3\n1+,4\n2020\nMen\n0,5\n1+,6\nWomen\n0,7\n1+,8\n"
    frame = read("age,deaths\n" + blocks)
    assert frame.attrs["keys"] == ["year", "sex"]
    assert frame["deaths"].tolist() == [3, 4, 1, 2, 7, 8, 5, 6]


def test_keys_stay_text(read):
    places = ["004", "4", "NA", "None"]
    table = [["place", "Año", *HEADER], *(r for p in places for r in rows(before=[p, 2020]))]
    frame = read(text(table))
    assert frame["place"].unique().tolist() == places
    assert set(frame["year"]) == {"2020"}
    assert frame.attrs["keys"] == ["place", "year"]


def test_remarks_are_not_keys(read):
    remarks = ["revised", "", "", "low", "low"]
    table = [[*HEADER, "remark"], *([*r, m] for r, m in zip(rows(), remarks, strict=True))]
    assert_frame_equal(read(text(table)), expected())
    assert '"remark"' in read.said


def test_it_reads_what_it_returns(read):
    table = [["table", "sex", *HEADER]]
    table += [r for key in ("1927", "level-1") for r in rows(before=[key, "total"])]
    frame = read(text(table))
    for index in (False, True):
        assert_frame_equal(read(frame.to_csv(index=index)), frame)


def test_it_reads_the_project_s_life_tables(read, root):
    paths = sorted(root.glob("data-derived/*/life-tables.csv"))
    paths += root.glob("data-derived/*/cause-deleted.csv")
    assert paths
    for path in paths:
        saved = pd.read_csv(path)
        frame = read(path)
        assert set(frame.attrs["keys"]) == set(saved.columns[: saved.columns.get_loc("age")])
        for name in ("age", "n", "lx", "Lx", "ex"):
            np.testing.assert_allclose(np.sort(frame[name]), np.sort(saved[name]))


@pytest.mark.parametrize("year", ["2020", "2020.0", "2,020", "2 020"])
def test_a_year_formatted_as_a_number(read, year):
    assert set(read(text([["year", *HEADER], *rows(before=[year])], ";"))["year"]) == {"2020"}


@pytest.mark.parametrize(
    "line", [["", "-", "-"], ["---", "---", "---"], ["years", "count", "persons"]]
)
def test_rules_and_units_under_the_header(read, line):
    assert_frame_equal(read(text([HEADER, line, *rows()])), expected())


def test_a_windows_byte_in_a_utf8_file(read):
    content = "cantón,edad,población\nLimón,0,5\n".encode() + "Limón,1+,9\n".encode("cp1252")
    assert read(content)["cantón"].tolist() == ["Limón", "Limón"]
