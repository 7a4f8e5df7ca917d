"""Files that could give a plausible but wrong table."""

import sys
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner

from cr_mortality.cli.main import tablas

CASES = Path(__file__).parent / "cases"
PEOPLE = "age,population\n0,1000\n1-4,4000\n5+,50000\n"
DEATHS = "edad,defunciones\n0,42\n1-4,6\n5+,1500\n"
BOTH_QUESTIONS = """age,women,born,surviving,total,mother_alive
5-9,,,,1000,990
10-14,,,,900,880
15-19,400,80,74,800,770
20-24,350,420,380,700,650
25-29,300,780,690,600,530
30-34,250,900,780,,
"""


def test_the_sex_of_a_population_is_not_guessed():
    command = ["lifetable", str(CASES / "05a-total-rows-two-years.csv")]
    done = CliRunner().invoke(tablas, [*command, "--population", str(CASES / "population.csv")])
    cause, _, advice = done.stderr.partition("Try:")
    assert "add --sex male or --sex female, or --sex total for both" in cause
    assert advice.startswith(" --columns ocu=year --sum reg\n")


def test_the_sex_of_deaths_is_not_guessed(read, refusal):
    people = "edad,hombres,mujeres\n0,510,490\n1-4,2100,1900\n5+,24000,26000\n"
    message = refusal(DEATHS, population=people)
    assert "or --sum sex for both" in message
    assert "Try:" not in message
    assert read(DEATHS, people, sum="sex")["population"].tolist() == [1000, 4000, 50000]
    assert read(DEATHS, people, sex="male")["population"].tolist() == [510, 2100, 24000]


def test_deaths_titled_with_several_years(read):
    read(f"Defunciones 2018-2020\n{DEATHS}", PEOPLE)
    assert "2018-2020 are taken as one year's" in read.said
    read(f"Defunciones 2018-2020\n{DEATHS}", PEOPLE, scale="population=3")
    assert "one year's" not in read.said
    read(f"Defunciones 2020\n{DEATHS}", PEOPLE)
    assert "one year's" not in read.said


@pytest.mark.parametrize(
    "labels",
    [
        ["[0]", "[1-4]", "[5+]", "[All]"],
        [
            f'"Age at time of death, {age}"'
            for age in ("under 1 year", "1 to 4 years", "5 years and over", "all ages")
        ],
    ],
)
def test_ages_in_brackets_or_after_their_heading(read, labels):
    rows = [f"{label},{count}" for label, count in zip(labels, [14, 2, 500, 516], strict=True)]
    frame = read("\n".join(["Age group,Deaths", *rows]))
    np.testing.assert_array_equal(frame, [[0, 1, 14], [1, 4, 2], [5, np.nan, 500]])


def test_deaths_are_not_offered_as_ages(refusal):
    rows = [f"Gruppe {name};{count}" for name, count in zip("ABCD", [2, 9, 84, 245], strict=True)]
    assert "Gestorbene=age" not in refusal("\n".join(["Alter;Gestorbene", *rows]))


def test_a_question_is_blank_at_the_ages_of_which_it_was_not_asked(read):
    frame = read(BOTH_QUESTIONS)
    assert frame["women"].tolist() == [0, 0, 400, 350, 300, 250]
    assert frame["total"].tolist() == [1000, 900, 800, 700, 600, 0]
    assert read.notices == []


@pytest.mark.parametrize("row", ["20-24,,,,700,650", "20-24,350,,380,700,650"])
def test_a_blank_among_the_ages_asked_is_refused(refusal, row):
    assert "is missing" in refusal(BOTH_QUESTIONS.replace("20-24,350,420,380,700,650", row))


@pytest.mark.skipif(sys.platform == "win32", reason="links need privileges there")
@pytest.mark.parametrize("target", ["deaths.csv", "people.csv"])
@pytest.mark.parametrize("link", [None, Path.symlink_to, Path.hardlink_to])
def test_no_other_name_lets_the_output_replace_an_input(tmp_path, monkeypatch, target, link):
    monkeypatch.setenv("HOME", str(tmp_path))
    files = {"deaths.csv": DEATHS, "people.csv": PEOPLE}
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    output = tmp_path / ("link.csv" if link else target)
    if link:
        link(output, tmp_path / target)
    command = ["lifetable", "~/deaths.csv", "--population", "~/people.csv", "-o", str(output)]
    done = CliRunner().invoke(tablas, command)
    assert (done.exit_code, "this is an input file" in done.stderr) == (2, True)
    assert (tmp_path / target).read_text(encoding="utf-8") == files[target]


def test_unknown_words_for_the_sexes_are_not_guessed(read, refusal):
    content = "sex,age,mx\nFrauen,60-79,0.01\nFrauen,80+,0.1\nMänner,60-79,0.02\nMänner,80+,0.2\n"
    assert "Try:" not in refusal(content)
    frame = read(content, sex="Männer=male,Frauen=female")
    assert frame.query("sex == 'male'")["mx"].tolist() == [0.02, 0.2]


@pytest.mark.parametrize("rate", ["Mortality rate per 1000 population", "Percentage"])
def test_rates_are_not_offered_for_adding_to_deaths(advised, read, rate):
    rows = [
        f"{age},{label},{value}"
        for age, deaths, share in [("0", 14, 2.7), ("1-4", 2, 0.4), ("5+", 500, 96.9)]
        for label, value in [("Number of deaths", deaths), (rate, share)]
    ]
    content = "\n".join(["age,Characteristics,VALUE", *rows])
    assert advised(content, population=PEOPLE)["deaths"].tolist() == [14, 2, 500]
    read(content, PEOPLE, sum="Characteristics")
    assert "may not be a count" in read.said


def test_a_column_of_rates_is_not_a_cause(read):
    content = "age,population,cancer,other,mx\n0,1000,1,13,0.014\n1+,50000,100,400,0.01\n"
    frame = read(content, other="values", require=["population"])
    assert list(frame) == ["age", "n", "population", "cancer", "other"]
    assert 'ignored the column "mx' in read.said
