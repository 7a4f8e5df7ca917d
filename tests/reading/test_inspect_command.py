import re
from pathlib import Path

import pandas as pd
from click.testing import CliRunner

from cr_mortality.cli.main import tablas

CASES = Path(__file__).parent / "cases"


def inspect(*arguments):
    done = CliRunner().invoke(tablas, ["inspect", *map(str, arguments)], catch_exceptions=False)
    return done.exit_code, re.sub(" +", " ", done.output)


def test_blocks_columns_ages_and_keys():
    code, text = inspect(CASES / "06a-sexes-side-by-side.csv")
    assert code == 0
    for line in ("Block 2: E2:G9", 'Title: "Mujeres"', 'F "mx" mx', 'Key sex: "female", "male"'):
        assert line in text
    assert "Ages: 0, 1-4, 5-19, 20-39, 40-59, 60-79, 80+" in text


def test_what_was_dropped_and_the_population_s_file():
    _, text = inspect(CASES / "04b-days.csv", "--population", CASES / "population.csv")
    assert "into age 0" in text
    assert "File: population.csv" in text


def test_a_refused_file_is_shown_as_far_as_it_was_understood():
    code, text = inspect(CASES / "05a-total-rows-two-years.csv", "--measure", "deaths")
    assert code == 0
    assert text.index('C "ocu" label') < text.index("Stopped:") < text.index("Try: --columns")


def test_a_file_without_ages_shows_its_first_rows(write):
    assert "2 | a | b" in inspect(write("name,kind\na,b\n"))[1]


def test_a_workbook_lists_its_sheets_and_shows_one(tmp_path):
    with pd.ExcelWriter(tmp_path / "book.xlsx") as book:
        for name in "AB":
            pd.DataFrame({"age": [0, 1], "mx": 0.1}).to_excel(book, sheet_name=name, index=False)
    _, text = inspect(tmp_path / "book.xlsx")
    assert 'Sheets: "A", "B"' in text
    assert "Block 1: A1:B3" in text


def test_causes():
    assert (
        '"cancer", "other causes"'
        in inspect(CASES / "13-all-causes-and-one-cause.csv", "--causes")[1]
    )


def test_a_file_that_cannot_be_opened_exits_2(tmp_path):
    code, text = inspect(tmp_path / "absent.csv")
    assert (code, "no such file" in text) == (2, True)
