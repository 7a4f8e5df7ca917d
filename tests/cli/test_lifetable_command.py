import io
import os

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from numpy.testing import assert_allclose
from support import tablas as tablas_process

from cr_mortality import Notice, life_table, life_tables, read_table
from cr_mortality.cli.main import tablas

COLUMNS = ["age", "n", "mx", "ax", "qx", "lx", "dx", "Lx", "Tx", "ex"]
AGE, DEATHS, POPULATION = [0, 1, 5, 45, 85], [30, 8, 60, 400, 100], [1000, 4000, 30000, 20000, 500]
COUNTS = (
    "age,deaths,population\n0,30,1000\n1-4,8,4000\n5-44,60,30000\n45-84,400,20000\n85+,100,500\n"
)


@pytest.fixture
def write(tmp_path):
    def write(text, name="data.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def lifetable(*arguments):
    return CliRunner().invoke(tablas, ["lifetable", *map(str, arguments)], catch_exceptions=False)


def tables(*arguments):
    done = lifetable(*arguments)
    assert done.exit_code == 0, done.stderr
    frame = pd.read_csv(io.StringIO(done.stdout))
    assert np.isfinite(frame[COLUMNS[2:]]).all(axis=None)
    return frame


def test_a_clean_file_gives_csv_and_no_notice(write):
    done = lifetable(write("age,mx\n80-84,0.02\n85+,0.2\n"))
    header, first, last = done.stdout.splitlines()
    assert (done.exit_code, done.stderr, header) == (0, "", ",".join(COLUMNS))
    assert first.startswith("80,5,0.02,2.5,")
    assert first.endswith(",9.285714286")
    assert last.startswith("85,,0.2,5,1,")


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("--ax midpoint", {"ax": "midpoint"}),
        ("--ax 0=0.3,1=1.4", {"ax": {0: 0.3, 1: 1.4}}),
        ("--formula Greville", {"formula": "greville"}),
        ("--closure 4,5", {"closure": 4.5}),
        ("--closure corona", {"closure": "corona"}),
        ("--open-age 45", {"open_age": 45}),
        ("--sex female", {"sex": "female"}),
        ("--interval 0.95", {"interval": 0.95}),
    ],
)
def test_each_flag_reaches_the_table(write, flags, options):
    expected = life_table(AGE, deaths=DEATHS, population=POPULATION, **options)
    assert_allclose(tables(write(COUNTS), *flags.split())[expected.columns], expected, rtol=1e-9)


def test_reading_flags_reach_the_reader(write):
    text = "zone;x;obitos;population\n7;60-64;20;1.000\n7;65+;100;1.000\n"
    flags = ["--columns", "x=age", "--column", "obitos=deaths", "--decimal", ",", "--by", "zone"]
    table = tables(write(text), *flags, "--year", 1990, "--encoding", "utf-8")
    assert table[["zone", "year", "mx"]].values.tolist() == [[7, 1990, 0.02], [7, 1990, 0.1]]


def test_notices_go_to_standard_error(write):
    done = lifetable(write(COUNTS.replace("85+,100", "85+,0")))
    assert done.stdout.splitlines()[-1].startswith("45,,")
    assert "data.csv" in done.stderr
    assert "45+" in done.stderr


def test_deaths_of_unknown_age_are_prorated(write):
    file = write("age,deaths,population\n60-64,30,1000\n65+,60,1000\nunknown,9,0\n")
    assert tables(file)["mx"].tolist() == pytest.approx([0.033, 0.066])


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        (COUNTS.replace("8,4000", "8,0"), [], ["data.csv", "age 1", "no population"]),
        ("age,qx\n60-64,0.1\n65+,1\n", [], ["data.csv", "65+", "closure"]),
        ("age,mx\n60-64,20\n65+,100\n", [], ["data.csv", "1,000"]),
        ("age,deaths\n60-64,20\n65+,100\n", [], ["data.csv", "population"]),
        (COUNTS, ["--by", "canton"], ["data.csv", "canton"]),
        (COUNTS, ["--ax", "half"], ["--ax", "midpoint"]),
        (COUNTS, ["--closure", "nan"], ["closure"]),
        (COUNTS, ["--interval", "95"], ["--interval"]),
        (COUNTS, ["--open-age", "50"], ["data.csv", "45-84"]),
    ],
)
def test_bad_input_exits_2_and_leaves_the_output_alone(write, text, flags, words):
    file, output = write(text), write("earlier", "out.csv")
    done = lifetable(file, *flags, "-o", output)
    assert (done.exit_code, done.stdout) == (2, "")
    assert all(word in done.stderr for word in words), done.stderr
    assert output.read_text(encoding="utf-8") == "earlier"
    assert sorted(file.parent.iterdir()) == [file, output]


def test_an_output_file_holds_what_would_be_printed(write, tmp_path):
    file, output = write(COUNTS), tmp_path / "año 1" / "out.csv"
    assert lifetable(file, "-o", output).stdout == ""
    assert (
        output.read_bytes()
        == lifetable(file).stdout_bytes
        == lifetable(file, "-o", "-").stdout_bytes
    )


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_or_a_link_is_written_through_and_not_replaced(write, tmp_path):
    file, target = write(COUNTS), write("earlier", "target.csv")
    pipe, link = tmp_path / "pipe", tmp_path / "link.csv"
    os.mkfifo(pipe)
    link.symlink_to(target)
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as listener:
        lifetable(file, "-o", pipe)
        lifetable(file, "-o", link)
        assert listener.read() == target.read_bytes() == lifetable(file).stdout_bytes
    assert pipe.is_fifo()
    assert link.is_symlink()


def test_an_input_is_never_overwritten(write, tmp_path):
    file, population = write(COUNTS), write(COUNTS, "population.csv")
    for output in (tmp_path / ".." / tmp_path.name / file.name, population):
        done = lifetable(file, "--population", population, "-o", output)
        assert (done.exit_code, "input file" in done.stderr) == (2, True)
        assert output.read_text(encoding="utf-8") == COUNTS


def test_output_is_utf8_in_any_locale(write):
    file = write("canton,age,mx\nSan José,60-64,0.02\nSan José,65+,0.1\n")
    ascii_only = {**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONUTF8": "0"}
    assert (
        "San José,60," in tablas_process("lifetable", file, "--by", "canton", env=ascii_only).stdout
    )


def test_its_own_output_is_read_back(write):
    output = write(lifetable(write(COUNTS)).stdout, "table.csv")
    assert_allclose(tables(output), pd.read_csv(output), rtol=1e-8)


@pytest.mark.outside
def test_hmd_deaths_and_exposures_give_nine_tables(outside):
    deaths, exposures = (
        outside / f"files/hmd_AUS_{x}_1x1_excerpt.txt" for x in ("Deaths", "Exposures")
    )
    e0 = (
        tables(deaths, "--population", exposures).query("age == 0").set_index(["year", "sex"])["ex"]
    )
    assert len(e0) == 9
    for year in (1921, 2019, 2020):
        assert 55 < e0[year, "male"] < e0[year, "total"] < e0[year, "female"] < 90


@pytest.mark.outside
@pytest.mark.parametrize("ignored", [[], ["ax"], ["mx"]])
def test_an_hmd_life_table_reproduces_its_own_ex(outside, ignored):
    file = outside / "files/hmd_USA_fltper_1x1_excerpt.txt"
    published = pd.read_csv(file, sep=r"\s+", skiprows=2)
    flags = [f"--columns={name}=ignore" for name in ignored]
    assert_allclose(tables(file, *flags)["ex"], published["ex"], atol=0.02, rtol=0)


@pytest.mark.outside
def test_un_rates_give_a_table_for_each_period(outside):
    file = outside / "files/wpp2019_mxM_CRI_excerpt.txt"
    e0 = tables(file, "--sex", "male").query("age == 0")["ex"]
    assert len(e0) == pd.read_csv(file, sep="\t").columns.str.fullmatch(r"\d{4}-\d{4}").sum()
    assert e0.is_monotonic_increasing


@pytest.mark.outside
def test_a_workbook_of_deaths_takes_its_population_from_a_coarser_file(outside, write):
    file = outside / "files/redatam_URY_defunciones.xlsx"
    done = lifetable(file)
    assert (done.exit_code, "no population" in done.stderr) == (2, True)

    population = write("age,population\n0,20000\n1-44,1000000\n45-79,500000\n80+,70000\n")
    table = tables(file, "--population", population, "--sex", "female", "--year", 2010)
    with pytest.warns(Notice):
        deaths = read_table(file, sex="female", year=2010)["deaths"].sum()
    assert table["age"].tolist() == [0, 1, 45, 80]
    assert table["mx"] @ [20_000, 1_000_000, 500_000, 70_000] == pytest.approx(deaths)


@pytest.mark.outside
def test_124_schedules_come_out_of_one_call(outside):
    file = outside / "series/cr_mx_population_1950_2011.csv"
    result = tables(file).groupby(["year", "sex"])
    assert result.ngroups == 124
    for (year, sex), data in pd.read_csv(file).groupby(["year", "sex"]):
        alone = life_table(data["age"], mx=data["mx"], sex=sex)
        assert_allclose(result.get_group((year, sex))["ex"], alone["ex"], rtol=1e-9)


def test_by_takes_a_list_with_commas(write):
    path = write("zone,kind,age,mx\na,x,85+,0.2\na,y,85+,0.25\n")
    assert tables(path, "--by", "zone,kind")["ex"].tolist() == [5, 4]


def test_a_low_open_age_its_remedy_and_survival_ratios(root):
    file = root / "data-raw" / "examples" / "census-deaths.csv"
    assert "(--extend) to horiuchi-coale" in lifetable(file, "--open-age", 70).stderr
    assert lifetable(file, "--open-age", 70, "--extend", "horiuchi-coale").stderr == ""
    found = tables(file, "--open-age", 70, "--open-growth", 0.03, "--survival-ratios")
    expected = life_tables(read_table(file), open_age=70, open_growth=0.03, survival_ratios=True)
    assert_allclose(found[["ex", "Sx"]], expected[["ex", "Sx"]], rtol=1e-4)
