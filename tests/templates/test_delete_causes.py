"""The template delete-causes on users' files."""

from unittest import mock

import numpy as np
import pandas as pd
import pytest
from open_groups import populations
from support import ROOT, execute, run_study

from cr_mortality import InputError, life_table
from cr_mortality.output.figures import theme

pytestmark = pytest.mark.notebook
STUDY, TEMPLATE = "causes-1960-1970", "delete-causes"
EXAMPLE = ROOT / "data-raw" / "examples" / "deaths-by-cause.csv"
AGE = [0, 1, *range(5, 90, 5)]


def derived(name, folder, notebook=TEMPLATE):
    return pd.read_csv(folder / "data-derived" / notebook / f"{name}.csv")


def written(tmp_path, counts):
    counts.to_csv(tmp_path / "deaths.csv", index=False)
    return tmp_path / "deaths.csv"


def test_the_answer_comes_first_and_good_data_get_no_notice(run_notebook):
    run = run_notebook(TEMPLATE, data=EXAMPLE, draws=100)
    gains = run.table("gains-gompertz").query("year == 1970 and cause != 'other'")
    top, answer = gains.loc[gains.gain.idxmax()], run.text.splitlines()[0]
    assert f"from **{top.cause}** would add **{top.gain:.2f} years**" in answer
    assert f"interval {top.gain_lower:.2f} to {top.gain_upper:.2f}" in answer
    assert "run the same risk from other causes as anyone of their age" in answer
    assert "do not tell apart the ages from 85 on" in answer
    assert f"the gain for {top.cause} would be {top.textbook_gain:.2f}" in answer
    assert "A residual category (other) gains more" in answer
    assert "one group" not in answer
    assert "end" not in gains
    assert run.notices == []


def test_one_cause_beside_the_total_is_the_answer_and_no_notice_repeats(tmp_path, run_notebook):
    counts = pd.read_csv(EXAMPLE).query("year == 1970")
    counts = counts[["age", "population", "cancer"]].assign(total=counts.iloc[:, 3:].sum(axis=1))
    run = run_notebook(TEMPLATE, data=written(tmp_path, counts), draws=100)
    assert "from **cancer** would add" in run.text.splitlines()[0]
    assert "Next comes" not in run.text
    assert sum("past 110" in notice for notice in run.notices) == 1


def test_with_many_groups_the_answer_says_which_it_is_about(tmp_path, run_notebook):
    counts = pd.read_csv(EXAMPLE).query("year == 1970").drop(columns="year")
    counts = pd.concat(counts.assign(canton=name) for name in ("Mora", "Escazú", "Osa"))
    answer = run_notebook(TEMPLATE, data=written(tmp_path, counts), draws=100).text.splitlines()[0]
    assert answer.startswith("Your file gives 3 tables")
    assert "one group only" in answer
    assert "(Escazú)" in answer


def test_data_that_stop_early_are_labelled_in_every_table_and_figure(run_notebook):
    counts = pd.read_csv(EXAMPLE).groupby("year").head(6)
    new_figure = mock.Mock(wraps=theme.figure)
    with mock.patch.object(theme, "figure", new_figure):
        run = run_notebook(TEMPLATE, data=counts, draws=100)
    figures = [(call.args[0], call.kwargs["footer"]) for call in new_figure.call_args_list]
    sheets = [(sheet.title, sheet.footer) for sheet in run.variables["report"]._sheets.values()]
    assert (len(figures), len(sheets)) == (7, 7)
    for title, footer in figures + sheets:
        assert "Where the data stop at age 25" in footer, title
        assert "life expectancy" not in title.lower()
    for name in ("life-expectancy", "gains", "gains-gompertz"):
        assert set(run.table(name)["end"]) == {25}


@pytest.mark.slow
def test_a_users_data_get_none_of_the_studys_particulars(tmp_path):
    run = run_study(tmp_path, STUDY, data=EXAMPLE, lang="es")
    for year, counts in pd.read_csv(EXAMPLE).groupby("year"):
        plain = life_table(AGE, deaths=counts.iloc[:, 3:].sum(axis=1), population=counts.population)
        ours = run.table("life-tables").query(f"year == {year}")
        assert ours.ex.to_numpy() == pytest.approx(plain.ex.to_numpy(), abs=1e-4)
    assert not list(run.folder.rglob("reproduction.csv"))
    figures = [path.read_text(encoding="utf-8") for path in run.folder.rglob("*.svg")]
    assert len(figures) == 7
    assert "No translation" not in run.stderr
    assert not any("Costa Rica" in text or "ONU" in text for text in figures)


def test_the_studys_choices_can_be_asked_for(tmp_path):
    choices = {"infant_omission": [0.2, 0.05], "later_omission": [0.15, 0], "f0": [0.3274, 0.275]}
    execute(tmp_path, TEMPLATE, data=EXAMPLE, ax_rule="midpoint", closure="corona", **choices)
    ours, committed = (
        t.query("year == 1970")
        for t in (derived("cause-deleted", tmp_path), derived("cause-deleted", ROOT, STUDY))
    )
    assert ours.ex.to_numpy() == pytest.approx(committed.ex.to_numpy())


def test_a_small_odd_file_with_ill_defined_deaths(tmp_path):
    """No age 0, an age with no deaths, an empty open group for one sex, and awkward names."""
    file = tmp_path / "small.csv"
    file.write_text(
        "sex,age,population,$x$ <b>,_heart,mal definidas\n"
        "female,60-64,900,0,0,0\nfemale,65-69,800,3,6,3\nfemale,70-74,500,5,15,0\n"
        "female,75+,40,0,0,0\n"
        "male,60-64,900,0,0,4\nmale,65-69,700,10,10,0\nmale,70-74,400,5,15,4\n"
        "male,75+,100,5,10,0\n",
        encoding="utf-8",
    )
    execute(tmp_path, TEMPLATE, data=file, ill_defined=["mal definidas"] * 2, removed=0.5)
    deaths = derived("deaths-by-cause", tmp_path).set_index(["sex", "cause", "age"]).deaths
    assert deaths["female", "$x$ <b>"].to_dict() == {60: 0, 65: 4, 70: 5}
    assert deaths["male"].sum() == pytest.approx(63)
    gains = derived("gains", tmp_path)
    assert set(gains.cause) == {"$x$ <b>", "_heart"}
    assert ((gains.gain_lower < gains.gain) & (gains.gain < gains.gain_upper)).all()
    assert np.isfinite(derived("decomposition", tmp_path).contribution).all()


def test_a_gain_that_rests_on_a_low_open_age_gets_a_notice(tmp_path, run_notebook):
    file = tmp_path / "broad.csv"
    file.write_text("age,population,heart,other\n45-64,5000,20,30\n65+,1000,50,10\n", "utf-8")
    run = run_notebook(TEMPLATE, data=file, draws=100)
    assert any("past 110" in notice and "65+, heart" in notice for notice in run.notices)
    assert any("how fast mortality rises" in notice for notice in run.notices)
    assert "Read it with the notices" in run.text


def test_spanish_exports_name_the_compared_groups_in_spanish(tmp_path):
    file = written(tmp_path, pd.read_csv(EXAMPLE).assign(sex="female"))
    run = execute(tmp_path, TEMPLATE, data=file, lang="es", draws=100)
    assert run["report"]._sheets["decomposition"].rows[0][:2] == ["1960, mujeres", "1970, mujeres"]
    assert set(derived("decomposition", tmp_path)["from"]) == {"1960, female"}


@pytest.mark.parametrize(
    ("change", "parameters", "message"),
    [
        (lambda c: c.iloc[:, :4], {}, "two or more causes"),
        (lambda c: c[c.age == "85+"], {}, "1960: a life table needs two or more age groups"),
        (lambda c: c.assign(gain="high"), {}, "a column 'gain' of their own"),
        (lambda c: c, {"ill_defined": ["vague"]}, "must be among infectious, cancer"),
        (
            lambda c: c.assign(population=c.population / np.where(c.year == 1970, 3, 1)),
            {"closure": "corona"},
            "deaths.csv, year 1970, age 85: the closure",
        ),
    ],
)
def test_bad_input_is_refused(tmp_path, change, parameters, message):
    file = written(tmp_path, change(pd.read_csv(EXAMPLE)))
    with pytest.raises(InputError, match=message):
        execute(tmp_path, TEMPLATE, data=file, **parameters)
    assert not (tmp_path / "data-derived").exists()


def test_a_low_open_age_is_corrected_on_request(run_notebook, tmp_path):
    counts, truth = populations(1, 70, growth=(0.03, 0.03), waves=0)
    deaths = counts.pop("deaths")
    counts = counts.drop(columns="area").assign(cancer=deaths // 2, other=deaths - deaths // 2)
    run = run_notebook(TEMPLATE, data=written(tmp_path, counts), open_growth=0.03, draws=100)
    assert run.table("life-expectancy")["ex"][0] == pytest.approx(truth[0], abs=0.2)
    assert not any("open age is low" in notice for notice in run.notices)


def test_the_answer_is_the_true_gain_and_the_released_table_keeps_the_textbooks(run_notebook):
    run = run_notebook(TEMPLATE, data=ROOT / "tests/frames/cases/cause-open-80.csv", draws=100)
    heart = run.table("gains-gompertz").iloc[0]
    assert heart.gain_lower < 4.68 < heart.gain_upper < 5
    assert f"**heart** would add **{heart.gain:.2f} years**" in run.text.splitlines()[0]
    textbook = run.table("gains").query("cause == 'heart' and method == 'chiang'").gain
    assert [*textbook, heart.textbook_gain] == pytest.approx([6.30, 6.30], abs=0.005)


def test_a_bad_table_can_be_left_out(tmp_path, run_notebook):
    counts = pd.read_csv(EXAMPLE)
    counts.loc[3, "population"] = 0
    run = run_notebook(TEMPLATE, data=written(tmp_path, counts), errors="skip", draws=100)
    assert set(run.table("gains").year) == set(run.table("life-tables").year) == {1970}
    assert any("left out" in notice and "1960" in notice for notice in run.notices)
