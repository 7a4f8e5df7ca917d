"""Cases with one right answer: a repair with a notice, or a refusal that says where and why."""

import subprocess
import sys
import zipfile

import numpy as np
import pytest

from cr_mortality.reading import containers

COUNTS = "age,deaths,population\n"
CHILDREN = ["women", "born", "surviving|dead"]


@pytest.mark.parametrize(
    "label", ["Ignorada", "No especificado", "unknown", "Edad ignorada", "999"]
)
def test_unknown_ages_are_prorated(read, label):
    frame = read(f"{COUNTS}0-4,30,1000\n5+,60,2000\n{label},9,\nTotal,99,3000\n")
    assert frame["deaths"].tolist() == [33, 66]
    assert frame["population"].tolist() == [1000, 2000]
    assert "9 deaths of unknown age" in read.said


def test_unknown_ages_stay_in_their_group_and_make_one_notice(read):
    groups = [f"{y},0,1\n{y},1+,3\n{y},UNK,{y - 2000}\n" for y in (2004, 2008)]
    assert read("year,age,deaths\n" + "".join(groups))["deaths"].tolist() == [2, 6, 3, 9]
    assert len(read.notices) == 1


def test_unknown_sex_is_left_out_with_a_notice(read):
    frame = read("sex,age,deaths\nH,0+,5\nM,0+,4\nIgnorado,0+,2\n")
    assert frame["deaths"].tolist() == [4, 5]
    assert "2 deaths of unknown sex" in read.said


def test_zeros_are_left_for_the_life_table(read):
    frame = read(f"{COUNTS}5-9,1,800\n10-14,0,900\n15+,0,0\n")
    assert frame["deaths"].tolist() == [1, 0, 0]


@pytest.mark.parametrize(
    ("content", "parts"),
    [
        (
            "sex,age,mx\nF,0,0.1\nF,1-4,.\nF,5+,0.2\n",
            ["row 3 (age 1-4, sex female)", "mx is missing"],
        ),
        ("age,mx\n0,0.1\n1-4,…\n5+,0.2\n", ["row 3", "mx is missing"]),
        ("age,mx\n80-84,0.1\n85+,\n", ["row 3", "mx is missing"]),
        (f"{COUNTS}0,1,\n1+,2,30\n", ["row 2", "population is missing"]),
        (f"{COUNTS}0,,20\n1+,2,30\n", ["row 2", "deaths is missing"]),
        ("age,mx\n0,0.1\n1-4,0.1\n10+,0.2\n", ["row 4", "gap", "5-9"]),
        ("age,mx\n0,0.1\n5-9,0.1\n10+,0.2\n", ["row 3", "gap", "1-4"]),
        ("age,mx\n0,.1\n1,.1\n5,.1\n10,.1\n20,.1\n25,.1\n", ["row 6", "gap", "age 15"]),
        ("age,mx\n0,.1\n1,.1\n2,.1\n4,.1\n5,.1\n", ["row 5", "gap", "age 3"]),
        ("age,n,mx\n0,1,.1\n5,5,.1\n10,,.1\n", ["row 3", "gap"]),
        ("age,mx\n0-4,0.1\n3-9,0.1\n10+,0.2\n", ["row 3", "overlaps age 0-4 in row 2"]),
        ("age,mx\n0,0.1\n0-4,0.1\n5+,0.2\n", ["row 3", "overlaps"]),
        ("age,mx\n0,0.1\n1+,0.1\n5+,0.2\n", ["row 4", "overlaps"]),
        ("year,age,mx\n2020,0,0.1\n2020,0,0.1\n2020,1,0.2\n", ["row 3", "year 2020", "repeated"]),
        (
            "age,mx,note\n0,0.1,\n1,0.2,\n1,0.3,again\n",
            ["row 4", "repeated", '"note"', "option by"],
        ),
        (f"Title\n\n{COUNTS}0,-1,20\n1+,2,30\n", ["row 4", "deaths is negative"]),
        ("age,mx\n0,12.5\n1,0.6\n5,0.3\n60,25.1\n", ["row 2", "per 1,000"]),
        ("age,qx\n0,12.5\n1,1000\n", ["row 2", "per 1,000"]),
        (f"{COUNTS}0,1,20\n1+,2,30\nTotal,4,50\n", ["row 4", "is 4", "add up to 3"]),
        ("age,deaths\n0-4,9\n0,1\n1-4,2\n5+,2\n", ["row 2", "is 9", "add up to 3"]),
        (
            "age,deaths_2019,deaths_2020,deaths_total\n0+,1,2,4\n",
            ["row 2", "the years add up to 3"],
        ),
        (f"{COUNTS}0,1,20\n1+,abc,30\n", ['row 3, column "deaths"', '"abc" is not a number']),
        (f"{COUNTS}0,1,20\n1+,inf,30\n", ["row 3", "not a number"]),
        (f"{COUNTS}0,1,20\n1+,1e999,30\n", ["row 3", "not a number"]),
        (f"{COUNTS}0,1,20\n1+,2,30,000\n", ["row 3", "more cells than the header"]),
        (f"{COUNTS}0,1,20\nold,2,30\n", ["row 3", '"old" is not an age']),
        (f"{COUNTS}0,1,20\n,2,30\n5+,1,9\n", ["row 3", "age is blank"]),
        (f"{COUNTS}0,1,20\n1-11 meses,2,30\n1+,1,9\n", ["row 3", "in years"]),
        (f"{COUNTS}<28 días,1,20\n1+,1,9\n", ["row 2", "in years"]),
        (f'{COUNTS}0,1,20\n"1+,1,9\n', ["row 3", "quotation mark"]),
        ("age;mx\n0;0,1\n1;0.2\n", ["row 3", "row 2", "different decimal marks"]),
        ("sex,age,mx\nM,0,0.1\nM,1,0.2\n", ["row 2", "option sex"]),
        ("sex,age,mx\nmale,0,0.1\nmale,1,0.2\n,5,0.2\n", ["row 4", "sex is blank"]),
        ("age,deaths,muertes\n0,1,1\n1,2,2\n", ["columns B", "C=ignore"]),
        ("age,male,female\n0,1,1\n1,2,2\n", ["option measure"]),
        ("tramo,deaths\n0,1\n1,2\n", ["no column of ages", "option columns"]),
        ("0,1,20\n1,2,30\n", ["no header"]),
        (COUNTS, ["no data"]),
        ("", ["empty"]),
        ("<html><table></table></html>", ["HTML"]),
        (b"PK\x03\x04 cut short", ["workbook"]),
        (b"\xd0\xcf\x11\xe0" + bytes(600), ["workbook"]),
        (bytes(range(256)), ["CSV"]),
    ],
)
def test_refusals(refusal, content, parts):
    message = refusal(content)
    assert message.startswith("data.csv")
    assert [part for part in parts if part not in message] == [], message


@pytest.mark.parametrize(
    ("options", "part"),
    [
        ({"require": ["births"]}, "NAME=births"),
        ({"require": ["sex"]}, "option sex"),
        ({"by": ["canton"]}, 'no "canton" for the option by'),
        ({"columns": {"Bajas": "losses"}}, '"losses"'),
        ({"columns": ["deaths"]}, "Write it like"),
        ({"decimal": ";"}, "option decimal"),
        ({"encoding": "klingon"}, "option encoding"),
        ({"measure": "weight"}, "option measure"),
        ({"sex": "other"}, "option sex"),
        ({"year": [2019, 2020]}, "no years"),
    ],
)
def test_options_that_cannot_be_met(refusal, options, part):
    assert part in refusal(f"{COUNTS}0,1,20\n1+,2,30\n", **options)


def test_a_missing_file_and_a_folder(refusal, tmp_path):
    assert "absent.csv: no such file" in refusal(tmp_path / "absent.csv")
    assert "folder" in refusal(tmp_path)


def test_population_in_thousands_is_not_taken_for_persons(refusal):
    content = "edad,defunciones,Población (miles)\n0,1,20\n1+,2,30\n"
    assert "in thousands" in refusal(content, require=["deaths", "population"])


@pytest.mark.parametrize("sep", ";,\t")
def test_an_ambiguous_number_is_asked_about(read, refusal, sep):
    content = "age;deaths;population\n0;12;1.234\n1+;20;987\n".replace(";", sep)
    assert 'row 2, column "population": "1.234"' in refusal(content)
    assert "option decimal" in refusal(content)
    assert read(content, decimal=",")["population"][0] == 1234
    assert read(content, decimal=".")["population"][0] == 1.234


def test_the_decimal_mark_is_decided_for_the_whole_file(read, refusal):
    assert read("age;deaths;population\n0;12;1.234\n1+;2,5;987\n")["population"][0] == 1234
    assert read("age;deaths;population\n0;12;1.234\n1+;2.5;987\n")["population"][0] == 1.234
    assert read("age;deaths\n0;1.234\n1+;987\nTotal;2.221\n")["deaths"][0] == 1234
    assert "as the totals require" in read.said
    assert "option decimal" in refusal("age;deaths\n0;1.234\n1+;1.000\nTotal;2.234\n")
    assert "option decimal" in refusal("age;mx\n0;0.5\n1+;0.25\n", decimal=",")


def test_a_rounded_total_passes_with_a_notice(read):
    assert len(read("age,population\n0,4000\n1,5000\n5,6000\nTotal,15001\n")) == 3
    assert "rounding" in read.said


def test_blank_rates_at_the_oldest_ages_end_the_table(read):
    frame = read("age,mx\n99,0.4\n100,0.5\n101,.\n102+,.\n")
    assert frame["age"].tolist() == [99, 100]
    assert np.isnan(frame["n"][1])
    assert "from 101" in read.said


def test_blank_counts_at_the_oldest_ages_are_zeros(read):
    frame = read(f"{COUNTS}99,4,10\n100,,0\n101+,,\n")
    assert frame["deaths"].tolist() == [4, 0, 0]
    assert frame["population"].tolist() == [10, 0, 0]
    assert "from 100" in read.said


def test_blanks_that_need_no_value(read):
    frame = read("age,qx,ax\n0,0.1,0.2\n1-4,0.05,\n5+,,\n")
    assert frame["qx"].tolist() == [0.1, 0.05, 1]
    assert frame["ax"].isna().tolist() == [False, True, True]


def test_skipped_ages_are_zeros_only_if_a_total_says_so(read, refusal):
    content = "age,deaths\n" + "".join(f"{age},1\n" for age in range(40) if age != 7)
    assert "age 7 is missing" in refusal(content)
    frame = read(content + "Total,39\n")
    assert frame["deaths"].tolist() == [1] * 7 + [0] + [1] * 32


def test_two_files_take_the_coarser_groups(read):
    deaths = "sexo,edad,muertes\n" + "".join(
        f"{sex},{age},{count * factor}\n"
        for sex, factor in (("H", 1), ("M", 10))
        for age, count in (("0", 1), ("1-4", 2), ("5-9", 3), ("10+", 4))
    )
    people = "age,Female,Male,Total\n0-4,10,11,21\n5-9,20,21,41\n10-14,30,31,61\n15+,40,41,81\n"
    frame = read(deaths, population=people)
    assert frame["age"].tolist() == [0, 5, 10] * 2
    assert frame["deaths"].tolist() == [30, 30, 40, 3, 3, 4]
    assert frame["population"].tolist() == [10, 20, 70, 11, 21, 72]
    assert frame["n"].isna().tolist() == [False, False, True] * 2
    assert "coarser" in read.said


@pytest.mark.parametrize(
    ("people", "part"),
    [
        ("year,age,population\n2019,0,5\n2019,1+,5\n", 'no population for year "2020"'),
        ("age,population\n0,5\n1+,5\n", 'by "year"'),
        ("age,2019,2020\n1-4,5,5\n5+,5,5\n", "same ages"),
        ("age,2019,2020\n0,5,5\n", None),
        ("age,deaths\n0,5\n1+,5\n", "people.csv: no values for population"),
    ],
)
def test_deaths_with_no_population(read, refusal, people, part):
    deaths = "age,2019,2020\n0,1,2\n1+,3,4\n"
    if part:
        assert part in refusal(deaths, population=people)
    else:
        assert read(deaths, population=people)["deaths"].tolist() == [4, 6]


def test_causes_keep_any_name(read):
    causes = ["=1+1", "Otras", "<b>", "I", "Cáncer de mama (mujeres)", "Nacimientos", "$x$", "X"]
    header = ",".join(["Año", "Edad", "Población", *causes, "Total"])
    frame = read(
        f"{header}\n2020,0,90,1,2,3,4,5,6,7,8,36\n2020,1+,99,,-,1,1,1,1,1,1,6\n", other="values"
    )
    assert list(frame) == ["year", "age", "n", "population", *causes]
    assert frame["=1+1"].tolist() == [1, 0]
    assert "is the total of the causes" in read.said


def test_causes_must_not_exceed_their_total(refusal):
    message = refusal("age,population,A,B,deaths\n0,90,1,2,3\n1+,99,1,2,1\n", other="values")
    assert "row 3" in message
    assert "the causes add up to 3" in message


def test_causes_by_place_with_unknown_ages(read):
    content = "code,age,population,A,B\n01,0,90,1,0\n01,1+,99,3,0\n01,Unknown,,4,2\n"
    frame = read(content, other="values")
    assert frame.attrs["keys"] == ["code"]
    assert frame["A"].tolist() == [2, 6]
    assert frame["B"].tolist() == [0.5, 1.5]


def test_causes_in_a_column_or_under_a_spanning_heading(read):
    long = "causa,edad,defunciones,población\nA,0,1,90\nA,1+,3,99\nB,0,2,90\nB,1+,4,99\n"
    spanned = "Edad,Población,Defunciones,,\n,,Total,A,B\n0,90,3,1,2\n1+,99,7,3,4\n"
    for content in (long, spanned):
        frame = read(content, other="values")
        assert list(frame) == ["age", "n", "population", "A", "B"]
        assert frame.iloc[:, 2:].to_numpy().tolist() == [[90, 1, 2], [99, 3, 4]]


@pytest.mark.parametrize("ages", [("15-19", "20-24"), ("15", "20"), ("15 - 20", "20 - 25")])
@pytest.mark.parametrize(
    "header",
    [
        "age,women,born,surviving",
        "Edad de la madre,Mujeres,Hijos nacidos vivos,Hijos sobrevivientes",
        "Grupos de edad de las mujeres,Total de mujeres,HNV,HS",
    ],
)
def test_children_born_and_surviving(read, header, ages):
    content = f"Mujeres por edad\n{header}\n{ages[0]},100,20,19\n{ages[1]},90,120,110\n"
    frame = read(content, require=CHILDREN)
    assert list(frame) == ["age", "n", "women", "born", "surviving"]
    assert frame.to_numpy().tolist() == [[15, 5, 100, 20, 19], [20, 5, 90, 120, 110]]


def test_surviving_follows_from_dead(read):
    content = "edad,mujeres,nacidos vivos,fallecidos\n15,100,20,1\n20,90,120,10\n"
    assert read(content, require=["surviving"])["surviving"].tolist() == [19, 110]


def test_sons_and_daughters_share_their_mothers(read):
    header = "age,women,born_male,dead_male,born_female,dead_female"
    frame = read(f"{header}\n15,100,11,2,9,1\n20,90,62,6,58,4\n", require=CHILDREN)
    assert frame["women"].tolist() == [100, 90, 100, 90]
    assert frame["born"].tolist() == [9, 58, 11, 62]


@pytest.mark.parametrize("header", ["age,total,father_alive", "Edad,Total,Con padre vivo"])
def test_orphanhood(read, header):
    frame = read(f"{header}\n5-9,100,97\n10-14,90,84\n", require=["total", "father_alive"])
    assert frame.to_numpy().tolist() == [[5, 5, 100, 97], [10, 5, 90, 84]]


def test_more_survivors_than_there_were(refusal):
    message = refusal("age,women,born,surviving\n15,100,20,19\n20,90,120,121\n")
    assert "row 3 (age 20): surviving (121) is more than born (120)" in message
    message = refusal("age,total,father_alive\n5,100,101\n10,90,84\n")
    assert "row 2 (age 5): father_alive (101) is more than total (100)" in message


def test_size_limits(refusal, tmp_path, monkeypatch):
    path = tmp_path / "large.csv"
    with path.open("wb") as file:
        file.truncate(containers.MAX_BYTES + 1)
    assert "larger than 500 MB" in refusal(path)
    path.unlink()
    monkeypatch.setattr(containers, "MAX_ROWS", 2)
    assert "more than 2 rows" in refusal(f"{COUNTS}0,1,20\n1+,2,30\n")
    monkeypatch.setattr(containers, "MAX_BYTES", 10**6)
    with zipfile.ZipFile(tmp_path / "book.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 2 * 10**6)
    assert "unpacks to more than 1 MB" in refusal(tmp_path / "book.xlsx")


def test_a_sheet_with_a_far_off_cell(refusal, tmp_path):
    import xlsxwriter

    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "age")
        sheet.write("CA1000000", "x")
    assert "row 1,000,000 and column CA" in refusal(tmp_path / "book.xlsx")


def test_a_csv_loads_no_workbook_library(write):
    code = "import sys, cr_mortality; cr_mortality.read_table(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", code, write(f"{COUNTS}0,1,20\n1+,2,30\n")]
    loaded = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    assert not {"python_calamine", "polars", "scipy", "matplotlib"} & set(loaded.split())


def test_two_files_may_spell_their_keys_differently_and_omit_the_total(read):
    deaths = "Canton,year,age,male,female,total\n"
    people = "cantón,periodo,edad,H,M\n"
    for age in ("0", "1+"):
        deaths += f"A,2020,{age},1,2,3\nB,2020,{age},4,5,9\n"
        people += f"B,2020,{age},40,50\nA,2020,{age},10,20\n"
    frame = read(deaths, population=people)
    assert frame["population"].tolist() == (10 * frame["deaths"]).tolist()
    assert "sum of male and female" in read.said


@pytest.mark.parametrize("last", ["*5+,2,20", "\n5 and beyond,2,20"])
def test_a_row_of_data_is_never_taken_for_a_footnote(refusal, last):
    assert "is not an age" in refusal(f"{COUNTS}0,1,20\n1-4,1,20\n{last}\n")


def test_a_gap_before_the_open_group(refusal):
    assert "age 80 is missing" in refusal("age,mx\n60,.1\n65,.1\n70,.1\n75,.1\n85+,.1\n")


def test_a_blank_is_zero_only_if_the_total_agrees(read, refusal):
    assert read("age,deaths\n0,\n1+,2\nTotal,2\n")["deaths"].tolist() == [0, 2]
    assert "row 2 (age 0): deaths is missing" in refusal("age,deaths\n0,\n1+,2\nTotal,5\n")


def test_the_option_measure_names_a_lone_column(read):
    assert read("age,claims\n0,3\n1+,4\n", measure="deaths")["deaths"].tolist() == [3, 4]


def test_options_that_have_no_effect_are_noticed(read):
    read(f"{COUNTS}0+,1,20\n", columns={"Bajas": "deaths"}, sheet="A", measure="mx")
    assert len(read.notices) == 3
    assert all(word in read.said for word in ("Bajas=deaths", "option sheet", "--measure mx"))
