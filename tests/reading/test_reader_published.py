"""The files in cases/, each imitating a layout that an office publishes, with invented numbers."""

from pathlib import Path

import pytest
from pytest import approx

from cr_mortality import life_tables
from cr_mortality.methods.child_mortality import trussell

CASES = Path(__file__).parent / "cases"
POPULATION = ("--population", CASES / "population.csv")
MEN, WOMEN, BOTH = 71.245, 75.935, 73.431


@pytest.mark.parametrize(
    ("name", "flags", "advice", "e0"),
    [
        ("03-homens-mulheres.csv", (), "", {"female": WOMEN, "male": MEN, "total": BOTH}),
        ("04a-idade-ignorada.csv", (), "", 70.972),
        ("04b-days.csv", POPULATION, "", MEN),
        (
            "05a-total-rows-two-years.csv",
            (*POPULATION, "--sex", "male"),
            "--columns ocu=year --sum reg",
            {"male": MEN},
        ),
        ("05b-coded-ages-by-cause.csv", POPULATION, "--sum CAUSA", MEN),
        (
            "05c-one-row-a-death.csv",
            ("--population", CASES / "05c-population.csv"),
            "--records",
            68.065,
        ),
        ("06a-sexes-side-by-side.csv", (), "", {"female": WOMEN, "male": MEN}),
        ("06b-sexes-over-columns.csv", (), "", {"female": WOMEN, "male": MEN}),
        ("07a-nDx-ndx.csv", (), "", MEN),
        ("07b-N-population.csv", (), "", MEN),
        ("08a-not-applicable.txt", (), "", 70.972),
        ("10a-per-1000-long.csv", (), "--per 1000", MEN),
        ("10b-ages-across.csv", POPULATION, "", MEN),
        ("11-stata.dta", (), "", MEN),
    ],
)
def test_life_expectancy(lifetable, name, flags, advice, e0):
    births = lifetable(CASES / name, "--ax", "midpoint", *flags).query("age == 0")
    found = births.set_index("sex")["ex"].to_dict() if "sex" in births else births["ex"].item()
    assert found == approx(e0, abs=0.0005)
    assert lifetable.advice == advice
    assert "own ex" not in lifetable.said


def test_rounded_rates_give_way_to_a_finer_column(lifetable):
    table = lifetable(CASES / "01-rounded-mx.csv", "--ax", "midpoint")
    assert (round(table["ex"][0], 2), table["qx"][2]) == (76.46, 0.00161)
    assert "mx has too few decimals" in lifetable.said


def test_rounded_rates_alone_get_notices(lifetable):
    lifetable(CASES / "01-rounded-mx.csv", "--columns", "qx=ignore", "--columns", "lx=ignore")
    assert "it is 0 at some ages" in lifetable.said
    assert "76.46 in the file" in lifetable.said


def test_a_table_meant_by_cohort(lifetable):
    lifetable(CASES / "02-cohort-ex.csv")
    assert "e90 is 2.320 here and 2.457 in the file" in lifetable.said
    assert "Try: --cohort" in lifetable.said
    firsts = lifetable(CASES / "02-cohort-ex.csv", "--cohort").groupby("cohort").first()
    assert firsts["age"].to_dict() == {1927: 93, 1928: 92, 1929: 91, 1930: 90}
    assert firsts["ex"].tolist() == approx([0.5, 1.2, 1.82, 2.457], abs=0.0005)
    assert "left out the cohorts of 1931 to 1933" in lifetable.said
    assert "own ex" not in lifetable.said


def test_deaths_listed_one_by_one(read):
    people = CASES / "05c-population.csv"
    frame = read(CASES / "05c-one-row-a-death.csv", population=people, records=True)
    assert frame["deaths"].tolist() == [3, 3, 6, 6]


@pytest.mark.parametrize(
    ("name", "sums"),
    [("09a-zero-spacer-row.csv", []), ("09b-total-block-then-men.csv", [2000, 2020])],
)
def test_projections(read, name, sums):
    found = read(CASES / name).groupby(["sex", "year"])["population"].sum()
    assert found["male"].tolist() == [1000, 1010]
    assert found.tolist()[2:] == sums


def test_children_under_other_headings(advised):
    frame = advised(CASES / "12-children-headings.csv", require=["women", "born", "surviving|dead"])
    assert advised.options == {"columns": ["child_born=born", "child_dead=dead"]}
    assert frame.iloc[1].to_dict() == {"age": 20, "n": 5, "women": 900, "born": 900, "dead": 36}
    parity = frame["born"] / frame["women"]
    multipliers, _ = trussell(parity[0] / parity[1], parity[1] / parity[2])
    assert multipliers[1] * frame["dead"][1] / frame["born"][1] == approx(0.04175, abs=5e-6)


@pytest.mark.parametrize("name", ["13-all-causes-and-one-cause.csv", "13b-Dx-and-Dxi.csv"])
def test_all_causes_are_not_one_more_cause(read, name):
    frame = read(CASES / name, other="values", require=["population"])
    assert frame.iloc[0].tolist() == [0, 1, 8893, 21, 107 - 21]
    deaths = frame.iloc[:, 3] + frame["other causes"]
    assert life_tables(frame.assign(deaths=deaths))["ex"][0] == approx(75.2, abs=0.05)
