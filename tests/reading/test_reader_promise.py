"""Nothing wrong is added up, each table is read by itself, and all advice is proved.

The files in cases/promise/ have one population, whose e0 is known under midpoint ax.
"""

import shlex
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xlsxwriter
import xlwt
from click.testing import CliRunner
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P as Paragraph
from pytest import approx

from cr_mortality.cli.main import tablas
from cr_mortality.methods.child_mortality import trussell

CASES = Path(__file__).parent / "cases" / "promise"
P, P1 = "--population population.csv", "--population population-one.csv"
MEN, WOMEN, BOTH = 72.571, 78.023, 74.971
PEOPLE = pd.read_csv(CASES / "population-one.csv")
DEATHS = pd.read_csv(CASES / "deaths-one.csv")
COUNTS = DEATHS.merge(PEOPLE)


@pytest.fixture(autouse=True)
def among_the_cases(monkeypatch):
    monkeypatch.chdir(CASES)


def csv(*frames):
    return pd.concat(frames).to_csv(index=False)


def command(line):
    return CliRunner().invoke(tablas, shlex.split(line), catch_exceptions=False)


@pytest.mark.parametrize(
    ("line", "advice", "ex"),
    [
        (f"nested-places.csv {P1}", "--where Area=LEMURIA", [WOMEN]),
        ("one-census-three-years.csv --sum year", "", [WOMEN]),
        (f"equal-sexes-deaths.csv {P} --sum sex", "", [BOTH]),
        ("midpoint-ages.csv", "", [78.041]),
        ("mixed-precision.csv --ax un", "", [80.002, 80.002]),
        (f"sparse-oldest-deaths.csv {P1}", "", [WOMEN]),
        ("blank-last-year.csv", "", [WOMEN]),
        ("qx-percent.csv", "--per 100", [78.022, MEN]),
        ("unnamed-probabilities.csv --closure 0.5 --sex male", "--measure qx", [2.8104, 2.6816]),
        ("notes-sheet-first.xlsx", "--sheet 2021", [WOMEN]),
        ("row-names.txt", "", [WOMEN]),
        (f"blank-stub-headings.csv {P} --year 2021", "", [WOMEN, MEN]),
        (f"two-unheaded-stubs.xlsx {P} --where A=Norte --where B=Urbano", "", [WOMEN, MEN]),
    ],
)
def test_life_expectancy(lifetable, line, advice, ex):
    tables = lifetable("--ax", "midpoint", *shlex.split(line))
    assert lifetable.advice == advice
    assert tables["ex"][tables["age"] == tables["age"].min()].tolist() == approx(ex, abs=6e-4)


@pytest.mark.parametrize(
    ("line", "part"),
    [
        (f"nested-places.csv {P1} --sum Area", '"LEMURIA" includes other labels'),
        ("no-population-at-oldest.csv", "row 20 (age 85-89): population is missing"),
        ("zero-population-at-oldest.csv", "row 20 (age 85-89): 158 deaths but no population"),
        (f"two-unheaded-stubs.xlsx {P}", '"Norte, Rural", "Norte, Urbano", "Sur, Rural", "Sur, U'),
    ],
)
def test_refusals_that_only_the_user_can_settle(line, part):
    done = command(f"lifetable {line}")
    assert done.exit_code == 2
    assert part in done.stderr
    assert "Try:" not in done.stderr
    assert "Write 0" not in done.stderr


def test_a_total_of_causes_with_one_slip_is_no_cause(refusal):
    message = refusal(CASES / "total-off.csv", other="values")
    assert "row 31 (age 45-49, canton B): A00-Y89 looks like the total" in message


def test_two_ages_across(lifetable):
    options = ["--population", "two-ages-population.csv", "--ax", "midpoint"]
    tables = lifetable("two-ages-across.csv", *options).query("age < 5")
    assert (1 - (1 - tables["qx"]).groupby(tables["year"]).prod()).tolist() == approx(
        [0.011928, 0.008960], abs=1e-6
    )


def test_children_beside_older_columns(advised):
    for require in ([], ["women", "born", "surviving|dead"]):
        frame = advised(CASES / "children.csv", require=require).query("year == '2020'")
        assert advised.options == {"columns": ["kids_born=born", "kids_dead=dead"]}
    parity = (frame["born"] / frame["women"]).to_numpy()
    multipliers, _ = trussell(parity[0] / parity[1], parity[1] / parity[2])
    assert multipliers[1] * (frame["dead"] / frame["born"]).iloc[1] == approx(0.045645, abs=1e-6)


def test_orphanhood_without_those_who_do_not_know(read):
    frame = read(CASES / "orphanhood-two-row-header.xlsx")
    assert frame.attrs["keys"] == []
    assert (frame["mother_alive"] / frame["total"]).iloc[[0, -1]].tolist() == [0.98, 0.57]


def test_each_parent_keeps_the_share_of_those_who_answered(read):
    header = "age,total,father_alive,father_dead,mother_alive,mother_dead\n"
    frame = read(f"{header}5-9,100,72,8,95,5\n10-14,100,60,20,81,9\n")
    assert (frame["father_alive"] / frame["total"]).tolist() == approx([0.9, 0.75])
    assert (frame["mother_alive"] / frame["total"]).tolist() == approx([0.95, 0.9])


# Sums


@pytest.mark.parametrize(
    ("heading", "said", "times"),
    [
        ("Provincia", None, 2),
        ("sex", None, 2),
        ("Place of death", None, 1),
        ("Kreis", "Kreis=place", 2),
        ("Todesart", "Todesart=cause", 1),
    ],
)
def test_an_equal_population_is_added_unless_the_label_describes_a_death(
    read, refusal, heading, said, times
):
    content = csv(*(COUNTS.assign(**{heading: label}) for label in ("male", "female")))
    frame = read(content, sum=heading, columns=said)
    assert frame["population"].tolist() == (times * COUNTS["population"]).tolist()
    if said:
        assert said in refusal(content, sum=heading)
        assert "Try:" not in refusal(content, sum=heading)


YEARS = csv(*(DEATHS.assign(year=year) for year in (2010, 2011, 2012)))


def test_several_years_of_deaths_take_as_many_of_population(read, refusal):
    census = csv(PEOPLE.assign(year=2011))
    projections = csv(*(PEOPLE.assign(year=year) for year in range(2008, 2015)))
    chosen = {"year": [2010, 2011, 2012]}
    for people, options in [
        (census, {}),
        (census, chosen),
        (projections, chosen),
        (csv(PEOPLE), {"scale": "population=3"}),
        (csv(PEOPLE), {"scale": "population=3"} | chosen),
        (csv(PEOPLE.assign(population=3 * PEOPLE["population"])), {"scale": "deaths=1"}),
    ]:
        frame = read(YEARS, people, sum="year", **options)
        np.testing.assert_array_equal(frame[["deaths", "population"]], 3 * COUNTS.iloc[:, 1:])
    assert "add --scale population=3" in refusal(YEARS, population=csv(PEOPLE), sum="year")
    assert "Try: --year 2010 --year 2011 --year 2012" in refusal(
        YEARS, population=projections, sum="year"
    )


def test_years_of_deaths_beside_one_column_of_population(refusal):
    content = "age,deaths 2019,deaths 2020,population\n0,9,11,1000\n1+,900,920,70000\n"
    assert "add --scale population=2" in refusal(content, sum="year")


def test_years_are_chosen_and_then_added(read):
    frame = read(CASES / "choose-years.csv", year=[2010, 2011], sum="year")
    assert frame[["deaths", "population"]].to_numpy().tolist() == [[18, 2000], [1800, 140000]]


def test_a_year_with_no_deaths_yet_is_not_added(read):
    frame = read(CASES / "blank-last-year.csv", sum="year")
    assert frame["population"].tolist() == PEOPLE["population"].tolist()


@pytest.mark.parametrize("seed", range(4))
def test_a_region_is_not_added_to_its_provinces_in_any_order(read, refusal, seed):
    rng = np.random.default_rng(seed)
    places = {name: rng.poisson(DEATHS["deaths"] * rng.uniform(1, 4)) for name in "ABCDEFG"}

    def content():
        names = rng.permutation(list(places))
        return csv(*(DEATHS.assign(deaths=places[name], area=name) for name in names))

    assert read(content(), sum="area")["deaths"].tolist() == sum(places.values()).tolist()
    places["North"] = places["A"] + places["D"] + places["F"]
    assert '"North" includes other labels' in refusal(content(), sum="area")


def test_a_row_that_is_nearly_the_sum_is_not_added(refusal):
    whole = DEATHS.assign(deaths=3 * DEATHS["deaths"] + 7 * (DEATHS.index == 4), area="Lemuria")
    content = csv(
        whole, DEATHS.assign(area="A"), DEATHS.assign(area="B", deaths=2 * DEATHS["deaths"])
    )
    assert "(age 15-19): the total of deaths is 19" in refusal(content, sum="area")


def test_variants_are_neither_added_nor_advised_for_adding(refusal):
    people = csv(PEOPLE.assign(Variant="Low"), PEOPLE.assign(Variant="High"))
    assert "count the same people" in refusal(csv(DEATHS), population=people, sum="Variant")
    assert "--where Variant=High" in refusal(csv(DEATHS), population=people)


def test_an_absent_row_hides_no_population(refusal):
    content = csv(COUNTS.assign(zone="A"), COUNTS.assign(zone="B", population=500).drop(3))
    assert "its population is not known" in refusal(content, sum="zone")


# Blanks and errors


def test_a_blank_population_is_not_zero_even_if_the_total_agrees(refusal):
    content = "age,deaths,population\n0-84,900,70000\n85+,2,Not Applicable\nTotal,902,70000\n"
    assert "row 3 (age 85+): 2 deaths but no population" in refusal(content)


def workbook(path, rows):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if str(cell).startswith("#"):
                    sheet.write_formula(row, column, "=A1/0", None, cell)
                else:
                    sheet.write(row, column, cell)
    return path


def test_a_spreadsheet_s_error_is_not_a_blank(read, refusal, tmp_path):
    rows = [
        ["age", "deaths", "population", "mx"],
        [0, 9, 1000, "#DIV/0!"],
        ["1+", 900, 70000, 0.01],
    ]
    assert len(read(workbook(tmp_path / "a.xlsx", rows))) == 2  # mx is not needed
    assert '"#DIV/0!" under "mx"' in read.said
    message = refusal(workbook(tmp_path / "b.xlsx", [*rows, ["Unknown", "#REF!"]]))
    assert 'row 4, column "deaths": the cell has the error "#REF!"' in message
    assert "#¡REF!" in refusal("edad,defunciones\n0,9\n1+,900\nIgnorada,#¡REF!\n")


def test_a_last_row_with_no_age(read, refusal):
    assert read(CASES / "blank-age.csv")["deaths"].sum() == approx(912)
    assert read("age,deaths\n0,9\n1+,900\n,909\n")["deaths"].tolist() == [9, 900]
    assert "the age is blank" in refusal("age,deaths\n0,9\n1+,900\n,400\n")


# Each table by itself


def test_one_row_of_unknown_sex(read):
    frame = read(CASES / "one-unknown-sex.csv")
    assert frame.groupby(["canton", "sex"]).size().tolist() == [3] * 4
    assert "1 death of unknown sex" in read.said


def test_one_mistyped_label_is_named(refusal):
    frame = pd.concat([COUNTS.assign(canton="A"), COUNTS.assign(canton="B")], ignore_index=True)
    frame.loc[37, "canton"] = "b"
    assert "row 39 (age 85+, canton b): no other row" in refusal(csv(frame))


def test_each_table_has_its_own_measure(read):
    frame = read("area,age,mx,qx\nA,0,0.01,\nA,1+,0.1,\nB,0,,0.02\nB,1+,,1\n")
    assert frame["mx"].fillna(frame["qx"]).tolist() == [0.01, 0.1, 0.02, 1]


@pytest.mark.parametrize(
    "row", ["B,5-9,,10000", "B,5-9,-3,10000", "B,5-9,x,10000", "", "B,1-4,4,8000"]
)
def test_a_table_with_a_fault_can_be_left_out(read, refusal, lifetable, write, row):
    whole = csv(*(COUNTS.assign(area=name)[["area", *COUNTS]] for name in "ABC"))
    content = whole.replace("B,5-9,3,10000", row)
    assert "(--skip-bad)" in refusal(content)
    assert read(content, errors="skip").equals(read(whole, where={"area": ["A", "C"]}))
    assert set(lifetable(write(content), "--skip-bad")["area"]) == {"A", "C"}
    assert "left out the table of area B: " in lifetable.said


def test_skipping_leaves_out_a_whole_sum_and_the_deaths_of_a_bad_population(read, refusal):
    deaths = pd.concat(
        [DEATHS.assign(area=a, cause=c) for a in "ABC" for c in "xy"], ignore_index=True
    )
    people = pd.concat([PEOPLE.assign(area=area) for area in "ABC"], ignore_index=True)
    deaths.loc[0, "deaths"], people.loc[20, "population"] = -1, -1
    frame = read(csv(deaths), csv(people), sum="cause", errors="skip")
    assert set(frame["area"]) == {"C"}
    assert frame["deaths"].tolist() == (2 * DEATHS["deaths"]).tolist()


def test_the_only_table_cannot_be_left_out(refusal):
    for errors in ("raise", "skip"):
        message = refusal("sex,age,deaths\nmale,0,-1\nmale,1+,3\n", errors=errors)
        assert message.endswith("deaths is negative (-1).")


def test_select_keeps_a_part_of_what_the_whole_file_gives(read):
    content = csv(COUNTS.assign(area="A", zone=1), COUNTS.assign(area="B", zone=2))
    frame = read(content, select={"Area": "B"})
    assert (frame.attrs["keys"], set(frame["zone"]), len(frame)) == (["zone"], {"2"}, 19)


# Registries


def test_a_cell_in_which_nobody_died(read):
    people = CASES / "absent-cell-population.csv"
    frame = read(CASES / "absent-cell-deaths.csv", people, sum="CAUSA", by="PROVRES")
    assert frame["deaths"].tolist() == [5, 1, 90, 4, 0, 80]
    assert "count as 0 deaths, such as age 10, PROVRES 2" in read.said


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("single", [False, True])
def test_a_registry_of_small_places(read, seed, single):
    rng = np.random.default_rng(seed)
    ages = np.arange(105)
    starts = [0, 1, *range(5, 90, 5)]
    died = {name: rng.poisson(0.04 + 4 * np.exp(-(((ages - 80) / 14) ** 2))) for name in "ABCD"}
    grouped = {name: np.add.reduceat(counts, starts) for name, counts in died.items()}
    listed, labels = (died, ages) if single else (grouped, PEOPLE["age"])
    rows = [pd.DataFrame({"area": name, "age": labels, "deaths": listed[name]}) for name in died]
    people = csv(*(PEOPLE.assign(area=name) for name in died))
    frame = read(csv(pd.concat(rows).query("deaths > 0")), people)
    assert frame["age"].tolist() == starts * 4
    assert frame["deaths"].tolist() == np.concatenate(list(grouped.values())).tolist()


def test_a_lost_row_among_many_deaths_is_a_gap(refusal):
    assert "age 50-54 is missing" in refusal(csv(DEATHS.drop(11)), population=csv(PEOPLE))
    assert "must cover the same ages" in refusal(csv(DEATHS[4:]), population=csv(PEOPLE))


# Advice, and reading by position


@pytest.mark.parametrize(
    "columns",
    [
        {"a": COUNTS["deaths"]},
        {"a": COUNTS["population"]},
        {"a": COUNTS["deaths"], "b": 2 * COUNTS["deaths"]},
        {"a": COUNTS["deaths"] // 30, "b": COUNTS["deaths"]},
        {"a": COUNTS["population"], "b": COUNTS["population"] + 90},
        {"a": COUNTS["deaths"], "b": COUNTS["population"], "c": 2 * COUNTS["population"]},
        {"a": COUNTS["deaths"] / COUNTS["population"], "age": [0, 1, *range(5, 90, 5)]},
    ],
)
def test_columns_that_could_be_several_things_get_the_corner_and_no_advice(write, columns):
    done = command(f"lifetable '{write(csv(COUNTS[['age']].assign(**columns)))}'")
    assert done.exit_code == 2
    assert "Try:" not in done.stderr
    assert "\n  1 | age " in done.stderr


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (
            "x;y\n7;8\n0;9;1000\n1;900;70000\n5;6\n",
            {"range": "A3:C4", "columns": "A=age,B=deaths,C=population"},
        ),
        ("0,9,1000\n1+,900,70000\n", {"columns": "A=age,B=deaths,C=population"}),
        (
            "deaths,age,deaths,mx\n1000,0,9,x\n70000,1+,900,y\n",
            {"columns": "B=age,C=deaths,A=population,D=ignore"},
        ),
        ("n,deaths,b,c\n0,5,9,1000\n1,6,900,70000\n", {"columns": "A=age,C=deaths,D=population"}),
        ("T\n,0,1\ndeaths,9,900\npopulation,1000,70000\n", {"columns": "2=age"}),
        (
            "0,9\n1+,900\n",
            {
                "columns": "A=age,B=deaths",
                "population": "sex,age,population\nF,0,1000\nF,1+,70000\n",
            },
        ),
        (
            "0,9\n1+,900\n",
            {"columns": "A=age,B=deaths,B=age,A=population", "population": "1000,0\n70000,1+\n"},
        ),
    ],
)
def test_by_position(read, content, options):
    frame = read(content, **options)
    assert frame[["age", "deaths", "population"]].to_numpy().tolist() == [
        [0, 9, 1000],
        [1, 900, 70000],
    ]


def test_ditto_marks(read):
    content = (
        'area;age;deaths\nA;0 años;1\n"""";1 a 4 id.;2\n"""";5+;3\nB;0;4\nídem;1-4 »;5\nídem;5+;6\n'
    )
    frame = read(content)
    assert frame["area"].tolist() == [*"AAABBB"]
    assert frame["age"].tolist() == [0, 1, 5] * 2


@pytest.mark.parametrize(
    ("ages", "starts"),
    [
        ("0 3 7 12 17", [0, 1, 5, 10, 15]),
        ("17 22 27 32", [15, 20, 25, 30]),
        ("62 67 72", [62, 67, 72]),
    ],
)
def test_midpoints(read, ages, starts):
    assert (
        read("age,mx\n" + "".join(f"{age},0.1\n" for age in ages.split()))["age"].tolist() == starts
    )
    assert "midpoints" in read.said


def test_the_advice_and_the_account_are_in_spanish():
    said = command(f"lifetable nested-places.csv {P1} --lang es").stderr
    assert 'tiene defunciones por "Area"' in said
    assert "\nPruebe con: --where Area=LEMURIA\nEn un cuaderno" in said
    account = command("inspect blank-last-year.csv --lang es").stdout
    assert "Celdas: A1:D39, separadas por comas" in account
    assert "se omitió la tabla de año 2021" in account


@pytest.mark.parametrize("names", [("3", "8"), ('"3"', '"8"')])
def test_the_row_names_of_part_of_a_frame(read, names):
    frame = read("age deaths population\n{} 0 9 1000\n{} 1 900 70000\n".format(*names))
    assert frame["deaths"].tolist() == [9, 900]


def test_bare_ages_under_no_heading(read):
    rows = "".join(f"{age},1,2\n" for age in (0, 1, *range(5, 90, 5)))
    assert read(f"Defunciones\n,Hombres,Mujeres\n{rows}")["deaths"].tolist() == [2] * 19 + [1] * 19


def test_a_few_bare_ages_across(advised):
    frame = advised(
        "year,0,1-4\n2020,20,4\n2021,10,8\n", population=CASES / "two-ages-population.csv"
    )
    assert (advised.options, frame["deaths"].tolist()) == ({"columns": ["1=age"]}, [20, 4, 10, 8])


def test_a_probability_in_percent_under_any_heading(advised):
    assert advised("edad,Probabilidad de morir (%)\n0,2\n1+,100\n")["qx"].tolist() == [0.02, 1]


@pytest.mark.parametrize("heading", ["male,female", "Deaths %,Rate %"])
def test_rates_and_shares_are_not_taken_for_the_deaths_of_a_population(refusal, heading):
    rows = "".join(f"{age},0.01,0.02\n" for age in PEOPLE["age"])
    assert "Try:" not in refusal(f"age,{heading}\n{rows}", population=CASES / "population.csv")


def places(sizes, frame=DEATHS, key="area"):
    count = frame.columns[-1]
    return csv(*(frame.assign(**{key: a, count: n * frame[count]}) for a, n in sizes.items()))


def test_a_place_that_outweighs_all_the_others_is_added_under_a_notice(read):
    read(places({"A": 1, "Lemuria": 9, "B": 3.5}), sum="area")
    assert '"Lemuria" is larger than all the others' in read.said


@pytest.mark.parametrize("key", ["provincia", "Región", "ethnicity", "lugar de ocurrencia"])
def test_a_large_part_that_is_listed_first_is_added(read, key):
    frame = read(places({"San José": 9, "Alajuela": 1, "Cartago": 3.5}, key=key), sum=key)
    assert frame["deaths"].tolist() == (13.5 * DEATHS["deaths"]).tolist()
    assert '"San José" is larger than all the others' in read.said


def halves(key, frame=DEATHS):
    """Three parts, of which the first is the sum of the others but for rounding."""
    count = frame.columns[-1]
    whole = 41 * frame[count] + frame.index
    first, second = whole // 2, whole // 5
    parts = {"Heart": first, "Cancer": second, "Injury": whole - first - second}
    return whole.tolist(), [frame.assign(**{key: k, count: v}) for k, v in parts.items()]


def test_a_cause_of_half_the_deaths_is_no_total(read):
    whole, parts = halves("cause")
    assert read(csv(*parts), sum="cause")["deaths"].tolist() == whole
    assert '"Heart" is nearly the sum' in read.said
    total = DEATHS.assign(cause="All causes", deaths=whole)
    assert read(csv(total, *parts), sum="cause")["deaths"].tolist() == whole
    assert "Heart" not in read.said


def test_a_place_that_only_comes_near_a_sum_is_added_on_the_user_s_word(read, refusal):
    whole, parts = halves("area", PEOPLE)
    large = PEOPLE.assign(area="Plain", population=100 * PEOPLE["population"])
    content, truth = csv(*parts, large), (large["population"] + whole).tolist()
    assert "If it does not, add --columns area=place" in refusal(content, sum="area")
    assert read(content, sum="area", columns="area=place")["population"].tolist() == truth
    deaths = places({"Heart": 7, "Cancer": 5, "Injury": 4, "Plain": 13})
    assert read(deaths, content, sum="area")["population"].tolist() == truth


def test_places_whose_deaths_are_parts_may_have_populations_in_proportion(read):
    deaths, people = places({"A": 4, "B": 5, "C": 7}), places({"A": 1, "B": 2, "C": 3}, PEOPLE)
    frame = read(deaths, people, sum="area")
    assert frame["population"].tolist() == (6 * PEOPLE["population"]).tolist()


def test_a_header_of_two_rows_whose_second_names_the_ages(read):
    content = "Grupo de,Madre,Madre,No sabe,Total\nedad,viva,fallecida,,\n"
    content += "5-9,980,20,7,1007\n10-14,960,40,9,1009\n"
    frame = read(content, require=["total", "mother_alive"])
    assert (frame["mother_alive"] / frame["total"]).tolist() == [0.98, 0.96]


def test_an_exact_sum_is_refused_though_its_column_is_called_a_place(refusal):
    content = places({"North": 3, "A": 1, "B": 2, "South": 7.5})
    assert '"North" includes other labels' in refusal(content, sum="area", columns="area=place")


def test_a_population_of_the_whole_period_is_taken_once(read, refusal):
    people = PEOPLE.assign(population=3 * PEOPLE["population"])
    exposure = people.rename(columns={"population": "person-years"})
    for content in (people.assign(período="2010-2012"), people.assign(year="2010-2012"), exposure):
        frame = read(YEARS, csv(content), sum="year")
        np.testing.assert_array_equal(frame[["deaths", "population"]], 3 * COUNTS.iloc[:, 1:])
    assert "--scale" in refusal(YEARS, population=csv(people.assign(year="2005-2007")), sum="year")


@pytest.mark.parametrize(
    ("middles", "starts"),
    [
        ("0.5 3 7.5 12.5 17.5", [0, 1, 5, 10, 15]),
        ("0,5 3,0 7,5 12,5 20", [0, 1, 5, 10, 15]),
        ("0 2.5 7 12 17", [0, 1, 5, 10, 15]),
        ("62.5 67.5 72.5 77.5 80+", [60, 65, 70, 75, 80]),
        ("0.5 1.5 2.5 3.5 4.5", [0, 1, 2, 3, 4]),
        ("0.5 3 10 20 30", [0, 1, 5, 15, 25]),
    ],
)
def test_midpoints_with_decimals(read, middles, starts):
    rows = "".join(f"{age};9;1000\n" for age in middles.split())
    assert read("edad;defunciones;población\n" + rows)["age"].tolist() == starts
    assert "midpoints" in read.said
    by_position = read("u;v;w\n" + rows, range="A2:C6", columns="A=age,B=deaths,C=population")
    assert by_position["age"].tolist() == starts


def test_midpoints_that_skip_a_group_are_refused(refusal):
    assert "midpoints" in refusal("age,mx\n2.5,.1\n7.5,.1\n17.5,.1\n22.5,.1\n27.5,.1\n")


def test_a_rate_given_only_for_the_open_group_closes_a_table_of_qx(read):
    frame = read(
        "year,age,mx,qx\n1990,0,.1,\n1990,1,.2,\n1990,2,.5,\n2000,0,,.1\n2000,1,,.2\n2000,2,.5,1\n"
    )
    assert frame["qx"].tolist()[3:] == [0.1, 0.2, 1]


def test_by_position_a_column_that_was_not_named_need_not_match(read):
    content = "Âge;Quoi;Valeur\n0;Morts;9\n1+;Morts;90\n0;Vivants;1000\n1+;Vivants;7000\n"
    columns = "A=age,C=deaths,A=age,C=population"
    frame = read(content, content, range=["A2:C3", "A4:C5"], columns=columns)
    assert frame[["deaths", "population"]].to_numpy().tolist() == [[9, 1000], [90, 7000]]


def test_a_column_without_a_heading_is_named_in_spanish(read):
    stubs = CASES / "two-unheaded-stubs.xlsx"
    said = command(f"lifetable {stubs.name} {P} --lang es").stderr
    assert '"columna A", "columna B"' in said
    assert [type(key) for key in read(stubs, measure="deaths").attrs["keys"]] == [str] * 3
    assert "column A" in read(stubs, measure="deaths")


def test_the_line_of_advice_holds_nothing_but_options():
    assert "Try: --per 100" in command("lifetable qx-percent.csv").stderr.splitlines()


def test_a_country_with_some_of_its_regions_is_asked_about(read, refusal):
    content = places({"Lemuria": 9, "A": 1, "B": 3.5})
    assert "put --where area=Lemuria in place of the sum" in refusal(content, sum="area")
    assert "as in --where area=Lemuria" in refusal(content, population=csv(PEOPLE))
    frame = read(content, sum="area", columns="area=place")
    assert frame["deaths"].tolist() == (13.5 * DEATHS["deaths"]).tolist()
    assert not read.notices


def test_both_files_are_added_over_the_same_places(read, refusal):
    two, three = {"A": 1, "B": 1.1}, {"A": 1, "B": 1.1, "C": 1.3}
    for deaths, people in ((two, three), (three, two)):
        message = refusal(places(deaths), population=places(people, PEOPLE), sum="area")
        assert 'Only one file has "C"' in message
    read(places(two | {"Abroad": 0.02}), places(two, PEOPLE), sum="area")
    assert "added up 3 labels" in read.said


def test_a_sum_hides_no_lost_row(refusal):
    content = csv(*(DEATHS.drop(15).assign(cause=cause) for cause in "ab"))
    assert "age 70-74 is missing" in refusal(content, population=csv(PEOPLE), sum="cause")


def test_a_year_with_deaths_and_no_population_is_not_lost_from_a_sum(read, refusal):
    content = csv(COUNTS.assign(year=2018), DEATHS.assign(year=2019))
    assert refusal(content, sum="year").endswith("row 21 (age 0): population is missing.")
    assert set(read(content)["year"]) == {"2018"}
    assert "year 2019, with no population" in read.said


def test_deaths_labelled_with_a_period_get_a_notice(read):
    read(csv(DEATHS.assign(period="2015-2019")), csv(PEOPLE))
    assert "the deaths of 2015-2019 are taken as one year's" in read.said
    read(csv(DEATHS.assign(period="2015-2019")), csv(PEOPLE.assign(period="2015-2019")))
    assert not read.notices


def test_years_of_deaths_beside_the_population_of_one_of_them(read):
    content = "age,deaths 2019,deaths 2020,population 2020\n0,9,11,1000\n1+,900,920,70000\n"
    frame = read(content, sum="year")
    assert frame[["deaths", "population"]].to_numpy().tolist() == [[20, 2000], [1820, 140000]]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("Âge;Décès;Population\nMoins d'un an;9;1000\n1 an ou plus;900;70000\n", {}),
        ("age,deaths,population\n0,9 a/,1000\n1+,900,70000\n", {}),
        ("age,deaths,population\n0,9,1000\nTable 4, 2019 (continued)\n1+,900,70000\n", {}),
        (
            "0,9,1000\nTable 4 (2019)\nage,deaths,population\n1+,900,70000\n",
            {"columns": "A=age,B=deaths,C=population"},
        ),
        (
            "0,9,1000,,1+,900,70000\n",
            {"columns": "A=age,B=deaths,C=population,E=age,F=deaths,G=population"},
        ),
        (
            "Deaths\nplace,0,1+\nX,9,900\n",
            {
                "range": "A2:C3",
                "columns": "2=age,A=place",
                "population": "place,age,population\nX,0,1000\nX,1+,70000\n",
            },
        ),
    ],
)
def test_printed_tables(read, content, options):
    frame = read(content, **options)
    assert frame[["deaths", "population"]].to_numpy().tolist() == [[9, 1000], [900, 70000]]


ROWS = [["age", "deaths"], ["0", "9"], ["1+", "900"], ["Unknown"]]


@pytest.mark.parametrize("formula", [False, True])
def test_an_error_in_xls_is_not_a_blank(refusal, tmp_path, formula):
    book = xlwt.Workbook()
    book.add_sheet("Notes").row(1).set_cell_error(3, "#NUM!")
    sheet = book.add_sheet("Data")
    for row, cells in enumerate(ROWS):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    if formula:
        sheet.write(3, 1, xlwt.Formula("1+1"))
    else:
        sheet.row(3).set_cell_error(1, "#REF!")
    book.save(tmp_path / "a.xls")
    # xlwt saves every formula's result as empty text, so put the error's code in its place.
    saved = (tmp_path / "a.xls").read_bytes()
    content = saved.replace(b"\3\0\0\0\0\0\xff\xff", b"\2\0\x17\0\0\0\xff\xff")
    assert 'row 4, column "deaths": the cell has the error "#REF!"' in refusal(content)


def test_an_error_in_ods_is_not_a_blank(refusal, tmp_path):
    book, sheet = OpenDocumentSpreadsheet(), Table(name="Data")
    sheet.addElement(blank := TableRow(numberrowsrepeated=2))
    blank.addElement(TableCell())
    for cells in [*ROWS[:3], ["Unknown", "#REF!"]]:
        sheet.addElement(row := TableRow())
        for text in cells:
            row.addElement(cell := TableCell(valuetype="string", stringvalue=text))
            cell.addElement(Paragraph(text=text))
    cell.setAttribute("stringvalue", "")  # as LibreOffice writes an error
    book.spreadsheet.addElement(sheet)
    book.save(tmp_path / "a.ods")
    assert 'row 6, column "deaths": the cell has the error "#REF!"' in refusal(tmp_path / "a.ods")


def test_a_chapter_of_causes_is_not_added_to_its_own_codes(read, refusal):
    def causes(chapter):
        sizes = {"C16 Stomach": 1, chapter: 2.5, "I21 Infarction": 2.2}
        return places(sizes).replace("area", "cause")

    nested = causes("C00-D48 Tumours")
    assert "Try:" not in refusal(nested, population=csv(PEOPLE))
    for options in ({"sum": "cause"}, {"other": "values"}):
        assert '"C00-D48 Tumours" includes other' in refusal(nested, **options)
    frame = read(causes("Rest of C00-D48"), sum="cause")
    assert frame["deaths"].tolist() == approx((5.7 * DEATHS["deaths"]).tolist())


def test_advice_about_an_unknown_heading_has_a_caveat(write):
    path = write(csv(COUNTS.rename(columns={"deaths": "Egresos"})))
    assert "only if the headings do too.\nTry:" in command(f"lifetable '{path}'").stderr


def test_two_sources_are_not_added(refusal):
    content = places({"SIM": 1, "Registro Civil": 0.9}).replace("area", "Fonte")
    assert "count the same people" in refusal(content, sum="Fonte")


def test_a_sum_hides_no_deaths_among_nobody(read, refusal):
    north, people = COUNTS.assign(area="North"), COUNTS["population"]
    south = COUNTS.assign(area="South", population=people * (COUNTS.index < 18))
    assert "(age 85+, area South): " in refusal(csv(north, south), sum="area")
    frame = read(csv(north, COUNTS.assign(area="Not stated", population=0)), sum="area")
    assert frame["population"].tolist() == people.tolist()


def test_a_column_that_names_the_measure_may_name_others_too(read):
    rows = {"Décès": (9, 900), "Population moyenne": (1000, 70000), "Taux pour 1000": (9, 13)}
    lines = [f"0;{name};{a}\n1+;{name};{b}\n" for name, (a, b) in rows.items()]
    frame = read("".join(["Âge;Indicateur;Valeur\n", *lines]))
    assert frame[["deaths", "population"]].to_numpy().tolist() == [[9, 1000], [900, 70000]]
