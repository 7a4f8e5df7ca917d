"""Tables as statistics offices publish them, and as R, pandas and Excel save them."""

import io

import pandas as pd
import pytest

from cr_mortality import InputError, Notice, read_table

LABELS = ["0", "1-4", "5-9", "10-14", "15+"]
AGE, DEATHS, PEOPLE = [0, 1, 5, 10, 15], [20, 6, 3, 4, 400], [900, 3800, 4700, 4600, 30000]
HEADER = "Edad;Defunciones;Población\n"


def rows(labels=LABELS, times=1, line="{};{};{}\n"):
    cells = zip(labels, DEATHS, PEOPLE, strict=True)
    return "".join(line.format(age, d * times, p * times) for age, d, p in cells)


def block(name, times):
    return f"{name};{sum(DEATHS) * times};{sum(PEOPLE) * times}\n"


def holds(frame, times=1):
    expected = [AGE, [d * times for d in DEATHS], [p * times for p in PEOPLE]]
    return frame[["age", "deaths", "population"]].T.to_numpy().tolist() == expected


@pytest.mark.parametrize(
    ("first", "last"),
    [
        ("< de 1 año", "De 15 a más años"),
        ("0 a 11 meses", "+15"),
        ("Men. de 1 año", "15 y más (a)"),
        ("<1a", "15 e mais"),
        ("Infants", "15+"),
    ],
)
def test_first_and_last_labels(read, first, last):
    frame = read(HEADER + rows([first, "1-4a", "5-9y", "10-14", last]))
    assert holds(frame)
    assert frame["n"].fillna(0).tolist() == [1, 4, 5, 5, 0]


@pytest.mark.parametrize("label", ["S/D", "N/D", "S/I", "NS/NR", "No espec.", "Se ignora"])
def test_abbreviations_of_unknown_age(read, label):
    assert holds(read(f"{HEADER}{rows()}{label};0;\n"))


@pytest.mark.parametrize(
    "header",
    [
        "edad;n_defunciones;Población al 30 de junio",
        "Edad;Defunciones promedio;Población estimada",
        "age;Average annual deaths;Census population",
    ],
)
def test_qualified_headings(read, header):
    assert holds(read(f"{header}\n{rows()}"))
    assert "as population" in read.said


def test_a_plain_heading_wins_over_a_qualified_one(read):
    assert holds(read("Edad;Defunciones;Población censal;Población\n" + rows(line="{};{};1;{}\n")))


@pytest.mark.parametrize(
    "header",
    [
        "Defunciones (H);Población (H);Defunciones (M);Población (M)",
        "deaths-male;population-male;deaths-female;population-female",
        "Muertes masculinas;Población masculina;Muertes femeninas;Población femenina",
    ],
)
def test_sexes_in_headings(read, header):
    frame = read(f"Edad;{header}\n" + rows(line="{};{};{};1;9\n"))
    assert holds(frame[frame["sex"] == "male"])
    assert frame["deaths"][frame["sex"] == "female"].tolist() == [1] * 5


def test_percentages_beside_the_counts_are_not_counts(read):
    header = "Edad;Defunciones;;Población;\n;Absoluto;%;Absoluto;Relativo\n"
    assert holds(read(header + rows(line="{};{};7;{};7\n")))
    header = "age;population;Relativas al parto;Otras;Otras (%)\n"
    frame = read(header + rows(line="{0};{2};{1};{1};{1}\n"), other="values")
    assert list(frame) == ["age", "n", "population", "Relativas al parto", "Otras"]


def test_a_unit_of_thousands_under_a_heading_is_not_overlooked(refusal):
    text = HEADER + "(años);(personas);(miles)\n" + rows()
    assert "in thousands" in refusal(text, require=["deaths", "population"])


def test_deaths_of_several_years_beside_one_population_get_a_notice(read):
    assert holds(read("Edad;Defunciones 2019-2021;Población 2020\n" + rows()))
    assert "2019-2021 are taken as one year's" in read.said


def test_labels_win_over_their_codes(read):
    coded = [f"{code};{label}" for code, label in enumerate(LABELS, 1)]
    assert holds(read("edad;descripción;deaths;population\n" + rows(coded)))


def test_single_ages_win_over_their_groups(read):
    text = "".join(f"{a};{a // 5 * 5}-{a // 5 * 5 + 4};1;50\n" for a in range(30))
    assert read("edad;grupo;deaths;population\n" + text)["age"].tolist() == list(range(30))


def test_codes_without_labels_get_a_notice(read):
    read(HEADER + "".join(f"{code};1;50\n" for code in range(1, 20)))
    assert "codes for age groups" in read.said


def test_a_total_named_after_the_country(read, refusal):
    assert holds(read(HEADER + block("Costa Rica", 1) + "\n" + rows()))
    assert "add up to" in refusal(HEADER + block("Costa Rica", 2) + "\n" + rows())


@pytest.mark.parametrize("own_rows", [False, True])
def test_provinces_then_sexes_in_the_column_of_ages(read, own_rows):
    text = HEADER
    for name, size in (("San José", 2), ("Limón", 1)):
        text += block(name, 3 * size) + rows(times=3 * size) * own_rows
        text += block("Hombres", size) + rows(times=size)
        text += block("Mujeres", 2 * size) + rows(times=2 * size)
    tables = dict(list(read(text).groupby(["block", "sex"])))
    assert len(tables) == 4 + 2 * own_rows
    for (name, sex), table in tables.items():
        assert holds(table, {"male": 1, "female": 2, "total": 3}[sex] * (1 + (name != "Limón")))


def test_numbered_sexes(read):
    text = rows(line="1. Hombre;{};{};{}\n") + rows(times=2, line="2. Mujer;{};{};{}\n")
    assert holds(read(f"Sexo;{HEADER}{text}").query("sex == 'female'"), 2)


@pytest.mark.parametrize(("boys", "girls"), [("Hijos", "Hijas"), ("Niños", "Niñas")])
def test_sons_beside_daughters(read, refusal, boys, girls):
    sons = f"Sexo;{HEADER}" + rows(line=boys + ";{};{};{}\n")
    assert holds(read(sons + rows(times=2, line=girls + ";{};{};{}\n")).query("sex == 'male'"))
    assert "is not a sex" in refusal(sons)


def test_causes_as_keys_get_a_notice(read):
    read(f"Causa;{HEADER}" + rows(line="A;{};{};{}\n") + rows(line="B;{};{};{}\n"))
    assert "a table of its own" in read.said


@pytest.mark.parametrize("page", ["cp850", "mac_roman", "cp1252"])
def test_each_csv_that_excel_saves(read, page):
    text = f"Cantón;{HEADER}" + rows(line="Limón;{} años;{};{}\n")
    frame = read(text.encode(page))
    assert holds(frame)
    assert set(frame["Cantón"]) == {"Limón"}


@pytest.mark.parametrize("mark", [" ", "\t"])
def test_row_names_as_r_writes_them(read, mark):
    named = [f'"{row}";{age}' for row, age in enumerate(AGE, 1)]
    assert holds(read(('"age";"deaths";"population"\n' + rows(named)).replace(";", mark)))


def test_places_match_across_files_without_case_or_accents(read):
    deaths = rows(line="Limón;{0};{1}\n") + rows(times=2, line="San José;{0};{1}\n")
    people = rows(times=2, line="SAN JOSE;{0};{2}\n") + rows(line="LIMON;{0};{2}\n")
    frame = read(f"cantón;edad;muertes\n{deaths}", f"CANTON;edad;pob\n{people}")
    assert holds(frame[frame["cantón"] == "Limón"])
    assert "without case or accents" in read.said


def test_sheets_of_one_workbook(read, refusal, tmp_path):
    counts = pd.DataFrame({"age": AGE, "deaths": DEATHS, "population": PEOPLE}).set_index("age")
    with pd.ExcelWriter(tmp_path / "book.xlsx") as book:
        counts[["deaths"]].to_excel(book, sheet_name="D")
        counts[["population"]].to_excel(book, sheet_name="P")
        counts.to_excel(book, sheet_name="Mujeres")
    assert holds(read(tmp_path / "book.xlsx", sheet=["D", "P"]))
    assert set(read(tmp_path / "book.xlsx", sheet="Mujeres")["sex"]) == {"female"}
    assert "its own population" in refusal(tmp_path / "book.xlsx", sheet=["Mujeres", "P"])


def test_a_frame_is_read_like_its_file(read):
    text = HEADER + block("Total", 1) + rows(["Menores de 1 año", *LABELS[1:]]) + "Ignorada;0;\n"
    frame = pd.read_csv(io.StringIO(text), sep=";")
    before = frame.copy()
    with pytest.warns(Notice, match="Total"):
        found = [
            read_table(frame),
            read_table(frame.set_index("Edad").convert_dtypes()),
            read_table(frame.iloc[:, :2], population=frame.iloc[:, ::2]),
        ]
    for tidy in found:
        pd.testing.assert_frame_equal(tidy, read(text))
    pd.testing.assert_frame_equal(frame, before)


def test_anything_else_is_refused():
    with pytest.raises(InputError, match="a path or a DataFrame, not NoneType"):
        read_table(None)
