"""The template indirect on users' files."""

from functools import partial

import numpy as np
import pandas as pd
import pytest
from support import ROOT, run_study

from cr_mortality import InputError
from cr_mortality.methods.coale_demeny import coale_demeny_survivors, coale_demeny_table
from cr_mortality.methods.splice import standard_survivors
from cr_mortality.output.figures.theme import COLOURS

pytestmark = pytest.mark.notebook
EXAMPLES = ROOT / "data-raw" / "examples"
CHILDREN = EXAMPLES / "children.csv"
ORPHANHOOD = EXAMPLES / "orphanhood.csv"
BOTH_PARENTS = EXAMPLES / "orphanhood-both-parents.csv"
THE_STUDYS = {"standard": "costa-rica-1963", "a0": 0.29, "closure": "log", "fathers_age": 32.97}


@pytest.fixture
def run(run_notebook):
    return partial(run_notebook, "indirect", draws=100)


def derived(name):
    return pd.read_csv(ROOT / "data-derived" / "brass-1968" / f"{name}.csv")


def close(found, expected, within):
    np.testing.assert_allclose(found, expected, rtol=0, atol=within)


def in_one_file():
    return pd.read_csv(ORPHANHOOD).merge(pd.read_csv(CHILDREN), how="left").fillna(0)


def boys_and_girls():
    both = pd.read_csv(CHILDREN)
    born, dead = both["born"] // 2, (0.6 * (both["born"] - both["surviving"])).round()
    boys = both.assign(sex="boys", born=born, surviving=born - dead)
    rest = {name: both[name] - boys[name] for name in ("born", "surviving")}
    return boys, both.assign(sex="girls", **rest)


@pytest.mark.slow
def test_children_alone_stop_after_child_mortality(tmp_path):
    done = run_study(tmp_path, "indirect", data=CHILDREN, formats="svg")
    mine, study = done.table("child-mortality"), derived("child-mortality")
    close(mine.query("x <= 3")["qx"], study.query("x <= 3")["qx"], 1e-9)
    assert not list(done.folder.glob("data-derived/*/life-tables.csv"))
    figures = list(done.folder.glob("figures/*/*.svg"))
    assert len(figures) == 2
    for figure in figures:
        assert not any(word in figure.read_text("utf-8") for word in ("Costa Rica", ">196"))


@pytest.mark.slow
def test_orphanhood_alone_gives_adult_mortality_with_men_in_their_own_colour(tmp_path):
    settings = {"fathers_age": 32.97, "census_date": 1968.2, "standard": "costa-rica-1963"}
    done = run_study(tmp_path, "indirect", data=ORPHANHOOD, formats="svg", lang="es", **settings)
    pd.testing.assert_frame_equal(done.table("adult-mortality"), derived("adult-mortality"))
    assert "No translation" not in done.stderr
    (figure,) = (path.read_text("utf-8").upper() for path in done.folder.glob("figures/*/*.svg"))
    men, women = COLOURS[:2]
    assert men in figure
    assert women not in figure


def test_one_file_with_both_questions_gives_the_study_when_asked_for_its_choices(run):
    done = run(data=in_one_file(), **THE_STUDYS | {"standard": EXAMPLES / "standard.csv"})
    close(done.table("life-tables")["ex"], derived("life-tables")["ex"], 0.001)
    assert done.text.startswith("Life expectancy at birth in data (male) was **62.9 years**")
    assert not any("Left out" in notice for notice in done.notices)


def test_each_place_gets_what_it_would_get_alone(run):
    first = in_one_file()
    second = first.assign(surviving=0.95 * first["surviving"], total=1.02 * first["total"])[:9]
    places = pd.concat([first.assign(canton="A"), second.assign(canton="B")])
    together, alone = run(data=places, fathers_age=33), run(data=second, fathers_age=33)
    for name in ("life-tables", "intervals", "choices", "child-mortality", "adult-mortality"):
        table = together.table(name)
        assert set(table["canton"]) == {"A", "B"}
        its_own = table.query("canton == 'B'").drop(columns="canton").reset_index(drop=True)
        pd.testing.assert_frame_equal(its_own, alone.table(name))


def test_with_skip_the_answer_and_the_figures_are_of_the_first_place_that_has_a_table(run):
    good = in_one_file()
    places = {"A": good.assign(father_alive=good["total"]), "B": good}
    data = pd.concat(rows.assign(canton=canton) for canton, rows in places.items())
    with pytest.raises(InputError, match=r"canton A.*--skip-bad"):
        run(data=data, fathers_age=33, adult_method="brass-hill")
    done = run(data=data, fathers_age=33, errors="skip")
    assert done.text.startswith("Life expectancy at birth in data, B (male)")
    assert set(done.table("life-tables")["canton"]) == {"B"}
    assert set(done.table("child-mortality")["canton"]) == {"A", "B"}
    assert sum("left out (canton A" in notice for notice in done.notices) == 1


def test_a_missing_mean_age_is_a_round_figure_with_a_notice_and_never_the_studys(run):
    done = run(children=CHILDREN, orphanhood=BOTH_PARENTS)
    ages = done.table("logit-fit").set_index("sex")["mean_age"]
    assert ages.to_dict() == {"male": 32, "female": 26}
    for words in (
        "fathers_age is not set, so 32 years is ASSUMED",
        "-p mothers_age YEARS",
        "husbands are older than wives",
    ):
        assert sum(words in notice for notice in done.notices) == 1


def test_files_by_sex_in_spanish_give_the_pooled_table_and_each_sexs_q(run, tmp_path):
    answers = pd.read_csv(ORPHANHOOD)
    half = {"Informantes": answers["total"] / 2}
    half["Padre fallecido"] = (answers["total"] - answers["father_alive"]) / 2
    halves = [pd.DataFrame({"Edad": answers["age"], "Sexo": sex, **half}) for sex in "HM"]
    pd.concat(halves).to_csv(tmp_path / "orfandad.csv", index=False, sep=";", decimal=",")
    children = pd.concat(boys_and_girls())
    done = run(children=children, orphanhood=tmp_path / "orfandad.csv", lang="es", **THE_STUDYS)
    close(done.table("life-tables")["ex"], derived("life-tables")["ex"], 1e-6)
    q2 = done.table("child-mortality-by-sex").query("x == 2").set_index("sex")["qx"]
    close(q2[["male", "female"]], [1.087 * 22 / 254, 1.087 * 15 / 255], 0.00001)
    assert "No translation" not in done.text


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda boys, girls: [boys], "every row's sex is 'male'.*Add the other"),
        (
            lambda boys, girls: [boys, girls.assign(women=500)],
            "ages 15-19: the women are 603 beside",
        ),
        (lambda boys, girls: [boys, girls[:5]], "ages 40-44: the sexes have different age groups"),
        (
            lambda boys, girls: [s.assign(year=y) for s in (boys, girls) for y in (1968, 1973)],
            'several values of year.*"year": "YEAR"',
        ),
        (
            lambda *sexes: [rows.rename(columns={"sex": "child"}) for rows in sexes],
            '"columns": {"child": "sex"}',
        ),
        (
            lambda *sexes: [rows.assign(surviving=rows["born"]) for rows in sexes],
            "ages 20-24: no child has died",
        ),
    ],
)
def test_unusable_children_are_refused_with_the_remedy(run, change, message):
    with pytest.raises(InputError, match=f"children.csv.*{message}"):
        run(children=pd.concat(change(*boys_and_girls())), orphanhood=ORPHANHOOD, fathers_age=33)


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"orphanhood": ORPHANHOOD}, "children is needed with orphanhood.*give the file as data"),
        ({"data": CHILDREN, "children": CHILDREN}, "data and children both bring"),
        ({"data": EXAMPLES / "standard.csv"}, "standard.csv: data needs the columns women"),
        ({"data": CHILDREN, "standard": "oeste"}, "standard must be a file or one of"),
        (
            {
                "data": pd.DataFrame({"age": ["5-9", "10-14"], "total": 50, "mother_alive": 50}),
                "mothers_age": 30,
            },
            "no age group gives a probability of dying",
        ),
        (
            {
                "children": pd.concat(pd.read_csv(CHILDREN).assign(canton=c) for c in "AB"),
                "orphanhood": pd.read_csv(ORPHANHOOD).assign(canton="A"),
            },
            "canton B: orphanhood.csv has no usable rows",
        ),
    ],
)
def test_files_that_do_not_go_together_are_refused(run, files, message):
    with pytest.raises(InputError, match=message):
        run(**files)


def test_a_simulated_census_gives_back_its_life_tables(run):
    ages, level = [0, 1, 2, 3, *range(5, 85, 5)], 15

    def survival(sex, age):
        table = pd.Series(coale_demeny_survivors("west", sex, level, ages), ages)
        infants = 1 - (1 - table[1]) * np.minimum(age, 1) ** 0.4  # they die at 0.29 on average
        return np.where(age < 1, infants, standard_survivors(table, age))

    y = np.arange(15, 48, 0.05) + 0.0125
    fertility = (y - 15) * (48 - y) ** 2
    fertility *= 6 / fertility.sum()
    since = (np.arange(15, 50, 0.25) + 0.125)[:, None] - y
    born, alive = (
        (since > 0) * share @ fertility for share in (1, survival("total", since.clip(0)))
    )
    children = {"born": born.reshape(7, -1).mean(1), "surviving": alive.reshape(7, -1).mean(1)}
    children = (10_000 * pd.DataFrame(children)).round().assign(women=10_000, age=range(15, 50, 5))

    answers, mean_ages = pd.DataFrame({"age": range(5, 50, 5), "total": 10_000}), {}
    f = np.arange(17, 77) + 0.5
    for parent, sex, age, rate, before in (
        ("mother", "female", y, fertility, 0),
        ("father", "male", f, (f - 17) * (77 - f) ** 3, 0.75),
    ):
        share = rate * survival(sex, age) * np.exp(-0.02 * age)
        S = survival(sex, age + answers[["age"]].to_numpy() + 2.5) / survival(sex, age - before)
        answers[f"{parent}_alive"] = (10_000 * S @ share / share.sum()).round()
        mean_ages[f"{parent}s_age"] = age @ share / share.sum()

    modern = {"child_method": "trussell", "adult_method": "timaeus"}
    mean_ages = {name: float(age) for name, age in mean_ages.items()}
    done = run(children=children, orphanhood=answers, **mean_ages, **modern)
    e0 = done.table("life-tables").groupby("sex")["ex"].first()
    truth = [coale_demeny_table("west", sex, level=level)["ex"][0] for sex in e0.index]
    assert list(e0.index) == ["female", "male"]
    close(e0, truth, 0.5)


def test_one_file_may_be_blank_where_a_question_was_not_asked(run, tmp_path):
    blank = pd.read_csv(ORPHANHOOD).merge(pd.read_csv(CHILDREN), how="outer")
    assert blank["women"].isna().any()
    blank.to_csv(tmp_path / "census.csv", index=False)
    found = run(data=tmp_path / "census.csv", formats="none", **THE_STUDYS).table("life-tables")
    apart = run(children=CHILDREN, orphanhood=ORPHANHOOD, formats="none", **THE_STUDYS)
    close(found["ex"], apart.table("life-tables")["ex"], 1e-9)
