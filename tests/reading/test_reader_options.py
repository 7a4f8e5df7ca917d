"""What the user can say about a file, and refusals whose advice works when it is pasted."""

import pandas as pd
import pytest
from pytest import approx

COUNTS = "age,deaths,population\n"
PEOPLE = "age,population\n0,100\n1+,1000\n"
ZONES = "Zona,Sexo,edad,defunciones,población\n" + "".join(
    f"{zone},{sex},0,{size},{100 * size}\n{zone},{sex},1+,{3 * size},{900 * size}\n"
    for zone, sex, size in [("Limón", "H", 1), ("Limón", "M", 2), ("Sur", "H", 4), ("Sur", "M", 8)]
)


@pytest.mark.parametrize(
    "where", ["Zona=Limón", ["zona=limon"], {"A": "Limón"}, {"Zona": ["Limón"]}]
)
def test_where_keeps_rows(read, where):
    assert read(ZONES, where=where)["deaths"].tolist() == [2, 6, 1, 3]


def test_where_takes_any_of_one_column_and_all_of_several(read):
    frame = read(ZONES, where=["Zona=Limón", "Zona=Sur", "sex=male"])
    assert frame["deaths"].tolist() == [1, 3, 4, 12]


def test_where_chooses_among_years_in_headings_and_among_measures(read):
    content = "variable,age,2019,2020\ndeaths,0+,1,2\npopulation,0+,30,40\n"
    frame = read(content, where=["year=2020", "variable=population"])
    assert frame.drop(columns="n").to_numpy().tolist() == [["2020", 0, 40]]


def test_sum_adds_deaths_and_people(read):
    frame = read(ZONES, sum=["zona", "sexo"])
    assert frame[["deaths", "population"]].to_numpy().tolist() == [[15, 1500], [45, 13500]]
    assert read.notices == []


@pytest.mark.parametrize("whole", ["Total", "Costa Rica"])
def test_sum_does_not_add_a_total_to_its_parts(read, whole):
    content = f"place,age,deaths\nA,0,1\nA,1+,2\nB,0,3\nB,1+,4\n{whole},0,4\n{whole},1+,6\n"
    assert read(content, sum="place")["deaths"].tolist() == [4, 6]


def test_sum_over_causes_takes_the_population_once_and_drops_their_codes(read):
    content = f"cause,code,{COUNTS}A,1,0,1,90\nA,1,1+,3,99\nB,2,1+,4,99\n"
    frame = read(content, sum="cause")
    assert frame.drop(columns="n").to_numpy().tolist() == [[0, 1, 90], [1, 7, 99]]
    assert "not listed at some age" in read.said


def test_sum_does_not_join_open_groups_that_start_apart(refusal):
    content = "place,<1,1-4,5-9,Open-ended\nA,1,2,3,4\nB,1,2,:,7\n"
    assert "does not start at one age" in refusal(content, measure="deaths", sum="place")


def test_sum_does_not_take_a_suppressed_count_for_zero(refusal):
    content = "place,age,deaths\nA,0,1\nA,1+,2\nB,0,Suppressed\nB,1+,4\n"
    assert "deaths is missing" in refusal(content, sum="place")


def test_range_picks_blocks_and_keeps_the_file_s_row_numbers(read, refusal):
    content = "notes,,\nage,deaths,x\n0,1,\n1+,2,\n\nage,population\n0,10\n1+,oops\n"
    assert read(content, range="a2:b4")["deaths"].tolist() == [1, 2]
    assert "row 8" in refusal(content, range="A6:B8")
    frame = read(content.replace("oops", "20"), range=["A2:B4", "A6:B"])
    assert frame["population"].tolist() == [10, 20]


def test_range_finds_a_header_far_down(read):
    assert len(read("x,y\n" * 400 + "age,mx\n0,0.1\n1+,0.2\n", range="A401:B403")) == 2


@pytest.mark.parametrize("per", [1000, "1000", "1,000", 1e3])
def test_per_rescales_rates_alone(read, per):
    frame = read("age,mx,qx,ex\n0,12,11,70\n1+,20,1000,50\n", per=per)
    assert frame.iloc[0].tolist() == approx([0, 1, 0.012, 0.011, 70])


def test_a_total_in_thousands_may_be_off_by_their_rounding(read):
    content = "age,population\n0,1.5\n1,6.1\n5+,90.2\nTotal,97.9\n"
    assert read(content, scale={"population": 1000})["population"].tolist() == [1500, 6100, 90200]


def test_records_by_sex_with_odd_ages(read):
    ages = ["3 días", "0.5", "05", "5", "103", "100+", "999", ""]
    content = "id,sexo,edad\n" + "".join(f"{i},H,{age}\n" for i, age in enumerate(ages)) + "9,M,7\n"
    people = "age,male,female\n0,9,9\n1-49,9,9\n50+,9,9\n"
    frame = read(content, population=people, records=True)
    assert frame["deaths"].tolist() == approx([0, 1, 0, 8 / 3, 8 / 3, 8 / 3])


def test_records_by_cause(read):
    content = "edad,cie\n0,A\n40,B\n41,B\n70,A\n"
    frame = read(content, population=PEOPLE, records=True, other="values")
    assert frame[["A", "B"]].to_numpy().tolist() == [[1, 0], [1, 2]]


def test_a_column_of_causes_under_any_heading(read):
    content = f"grupo,{COUNTS}1,0,1,90\n1,1+,3,99\n2,0,2,90\n2,1+,4,99\n"
    frame = read(content, other="values", columns="grupo=cause")
    assert frame.iloc[:, 2:].to_dict("list") == {"population": [90, 99], "1": [1, 3], "2": [2, 4]}


@pytest.mark.parametrize("total", ["Todas las causas", "All causes (A00-Y89)", "Gesamt"])
def test_a_total_of_causes_is_never_a_cause(read, total):
    content = f"age,population,{total},A,B,mx\n0,90,3,1,2,.1\n1,90,9,4,5,.1\n5+,99,7,3,4,.1\n"
    assert list(read(content, other="values")) == ["age", "n", "population", "A", "B"]


def test_a_total_is_known_by_the_headings_of_its_parts(read):
    frame = read("age,population,dx,dx_i\n0,90,5,1\n1+,99,9,3\n", other="values")
    assert frame.iloc[0, 3:].to_dict() == {"dx_i": 1, "other causes": 4}


def test_a_large_remainder_is_still_a_cause(read):
    frame = read("age,population,cancer,all other\n0,90,1,8\n1+,99,3,9\n", other="values")
    assert frame["all other"].tolist() == [8, 9]


YEARS = "age,2000,2001,2002\n0,0.1,0.2,0.3\n1,0.4,0.5,0.6\n2+,0.7,0.8,0.9\n"


def test_one_cohort(read):
    frame = read(YEARS, measure="mx", cohort=True, where="cohort=2000")
    assert frame.attrs["keys"] == ["cohort"]
    assert frame["mx"].tolist() == [0.1, 0.5, 0.9]


@pytest.mark.parametrize(
    ("content", "options", "part"),
    [
        (ZONES, {"where": "Zona=Norte"}, '"Limón", "Sur"'),
        (ZONES, {"where": "Zone=Sur"}, 'no "Zone" for the option where'),
        (ZONES, {"where": "Sur"}, "Write it like"),
        (ZONES, {"sum": "cantón"}, 'no "cantón" for the option sum'),
        (ZONES, {"range": "B9:A1"}, "A5:H106"),
        (ZONES, {"range": "K1:M9"}, "outside"),
        (ZONES, {"per": "mil"}, "option per"),
        (ZONES, {"per": 0}, "option per"),
        (ZONES, {"scale": "weight=2"}, "option scale"),
        (ZONES, {"records": "maybe"}, "option records"),
        (ZONES, {"cohort": True}, "each calendar year"),
        (YEARS, {"measure": "mx", "sum": "year"}, "cannot be added up"),
        (YEARS, {"measure": "lx", "cohort": True}, "lx belongs to its own year"),
        (YEARS, {"measure": "mx", "cohort": True, "year": 2000}, "cohort=1955"),
        (YEARS.replace("2+", "5+"), {"measure": "mx", "cohort": True}, "single years"),
        (YEARS.replace("2001", "2003"), {"measure": "mx", "cohort": True}, "every year"),
        ("age,mx\n0,5000\n1+,9000\n", {"per": 1000}, "even when rescaled"),
    ],
)
def test_options_that_cannot_be_met(refusal, content, options, part):
    message = refusal(content, **options)
    assert part in message
    assert "Try:" not in message


@pytest.mark.parametrize(
    ("content", "given", "advice", "last"),
    [
        (
            "Alter;Gestorbene;Bevölkerung\n0;1;1.200\n1;2;3.400\n",
            {},
            {
                "columns": ["Alter=age", "Gestorbene=deaths", "Bevölkerung=population"],
                "decimal": ",",
            },
            [2, 3400],
        ),
        (
            "edad,muertes,Población (en miles)\n0,1,0.5\n1+,2,3.5\n",
            {"require": ["deaths", "population"]},
            {"scale": ["population=1000"]},
            [2, 3500],
        ),
        ("age,Rate per 100 000\n0,900\n1+,2000\n", {}, {"per": 100_000}, [0.02]),
        ("age,mx,qx\n0,12,0.011\n60+,50,1\n", {}, {"scale": ["mx=0.001"]}, [0.05, 1]),
        ("age,male,female\n0,0.02,0.01\n50+,0.1,0.2\n", {}, {"measure": "mx"}, [0.1]),
        (
            "sex,age,mx\n1,0+,.1\n2,0+,.2\n3,0+,.3\n",
            {},
            {"sex": "1=male,2=female,3=unknown"},
            [0.1],
        ),
        (f"{COUNTS}0,1,20\n1+,2,30\nMedia,,25\n", {}, {"range": "A1:C3"}, [2, 30]),
        ("edad\n0\n7\n7\n", {"population": PEOPLE}, {"records": True}, [2, 1000]),
        ("sex,age\nmale,0.25\nmale,80.39\n", {"population": PEOPLE}, {"records": True}, [1, 1000]),
        (
            "age,2019,2020\n0,1,2\n1+,3,4\n",
            {"population": "year,age,population\n2020,0,50\n2020,1+,60\n"},
            {"year": ["2020"]},
            [4, 60],
        ),
        (
            "area,age,deaths\nTotal,0,3\nTotal,1+,4\nUrban,0,1\nUrban,1+,2\n",
            {"population": PEOPLE},
            {"where": ["area=Total"]},
            [4, 1000],
        ),
    ],
)
def test_one_refusal_names_all_that_is_needed(advised, content, given, advice, last):
    frame = advised(content, **given)
    assert advised.options == advice
    assert frame.iloc[-1, frame.columns.get_loc("n") + 1 :].tolist() == approx(last)


def test_advice_names_the_population_s_sheet_as_the_second(advised, tmp_path):
    with pd.ExcelWriter(tmp_path / "people.xlsx") as book:
        for year in (2020, 2021):
            people = pd.DataFrame({"age": [0, 1], "population": year})
            people.to_excel(book, sheet_name=str(year), index=False)
    frame = advised("age,deaths\n0,1\n1+,2\n", population=tmp_path / "people.xlsx")
    assert frame["population"].tolist() == [2020, 2020]


def test_an_option_is_not_advised_if_the_file_does_not_read_with_it(refusal):
    message = refusal("Alter,deaths\n0,1\n1,-2\n5,3\n")
    assert "Try:" not in message
    assert "    | A     | B\n  1 | Alter | deaths\n  2 | 0     | 1\n" in message
    assert "--range A5:H106 --columns A=age,C=deaths" in message


def test_a_shell_gets_the_user_s_text_as_it_is(lifetable, write):
    rows = "".join(f"{z},0,{n}\n{z},1+,{20 * n}\n" for z, n in [("A", 1), ("Total", 2)])
    deaths = write(f"$HOME's `zone`,age,deaths\n{rows}")
    table = lifetable(deaths, "--population", write(PEOPLE))
    assert table["mx"].tolist() == [0.02, 0.04]
    assert lifetable.advice.startswith("--where '$HOME")


@pytest.mark.parametrize(
    ("open_age", "closure"), [(80, "ortega"), (85, "corona"), (100, "log"), (115, "0.5")]
)
def test_the_closure_offered_is_one_that_works(lifetable, write, open_age, closure):
    lifetable(write(f"age,qx\n{open_age - 5},0.5\n{open_age},1\n"))
    assert lifetable.advice == f"--closure {closure}"


def test_the_command_finds_a_population_in_thousands(lifetable, write):
    table = lifetable(write(f"{COUNTS}0,30,1.5\n1-59,900,90.5\n60+,800,8\n"))
    assert lifetable.advice == "--scale population=1000"
    assert table["mx"].iloc[[0, -1]].tolist() == [0.02, 0.1]
