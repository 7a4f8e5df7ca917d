import numpy as np
import pandas as pd
import pytest
from support import ROOT, execute, run_study

from analysis.errors import InputError
from analysis.methods.coale_demeny import coale_demeny_survivors, coale_demeny_table
from analysis.methods.constants import constant
from analysis.methods.logit import logit, logit_survivors
from analysis.methods.splice import standard_survivors
from analysis.studies.sources import Sources

STUDY = "brass-1968"
SOURCES = Sources(STUDY, ROOT)
EXAMPLES = ROOT / "data-raw" / "examples"
CHILDREN = EXAMPLES / "children.csv"
ORPHANHOOD = EXAMPLES / "orphanhood.csv"


def derived(name):
    return pd.read_csv(ROOT / "data-derived" / STUDY / f"{name}.csv")


def saved(out, name):
    return pd.read_csv(out / "data-derived" / STUDY / f"{name}.csv")


def written(path, *frames, **options):
    pd.concat(frames).to_csv(path, index=False, **options)
    return path


def boys_and_girls():
    both = pd.read_csv(CHILDREN)
    born, dead = both["born"] // 2, (0.6 * (both["born"] - both["surviving"])).round()
    boys = both.assign(sex="boys", born=born, surviving=born - dead)
    rest = {name: both[name] - boys[name] for name in ("born", "surviving")}
    return boys, both.assign(sex="girls", **rest)


def close(found, expected, within):
    np.testing.assert_allclose(found, expected, rtol=0, atol=within)


def test_the_converged_fit_is_the_result():
    fit = derived("logit-fit").iloc[0]
    assert derived("life-tables")["ex"][0] == pytest.approx(63.02, abs=0.1)
    assert fit["l2"] == pytest.approx(0.91372, abs=0.0001)
    assert abs(fit["alpha"] + 0.0158) > 0.001  # not the printed pair


def test_the_saved_standard_and_line_give_the_saved_table():
    fit = derived("logit-fit").iloc[0]
    lx = logit_survivors(derived("standard")["lx"] / 100_000, fit["alpha"], fit["beta"])
    close(100_000 * lx, derived("life-tables")["lx"], 0.2)


def test_child_mortality_by_three_methods():
    q2 = derived("child-mortality").query("x == 2").set_index("method")["qx"]
    trussell = (1.2563 - 0.5381 * 0.08515 - 0.2637 * 0.4021) * 37 / 509
    close(q2[["brass", "sullivan", "trussell"]], [0.07901, 0.07872, trussell], 0.00002)


def test_the_bootstrap_cannot_tell_the_census_from_the_1963_table():
    rows = derived("intervals").set_index("measure")
    assert rows.loc["e0", "lower"] < 61.87 < 63.02 < rows.loc["e0", "upper"]
    binomial = 1.087 * np.sqrt(37 * 472 / 509**3)
    assert rows.loc["q2", "se"] == pytest.approx(binomial, rel=0.08)


def test_the_ledger_is_complete_and_the_slips_give_the_printed_line():
    ledger = derived("reproduction")
    checkable = ledger[~ledger["status"].isin(["input", "unrecoverable"])]
    assert len(ledger) >= 700
    assert "differs" not in set(ledger["status"])
    assert checkable["status"].isin(["match", "misread", "author_slip"]).mean() >= 0.95
    text = ledger[ledger["table"] == "text"].set_index("row").loc[["alpha", "beta", "e0"]]
    assert set(text["status"]) == {"author_slip"}
    close(text["replayed"], [-0.0158, 1.081, 63.024], 0.0005)


def test_cuadro_6_satisfies_its_identities_except_for_three_rates():
    c = SOURCES.printed("cuadro-06")
    assert (c["lx"] - c["lx"].shift(-1, fill_value=0) == c["dx"]).all()
    assert (c["Lx"][::-1].cumsum()[::-1] == c["Tx"]).all()
    close(c["dx"] / c["lx"], c["qx"], 0.000005)
    close(c["Tx"] / c["lx"], c["ex"], 0.005)
    wrong = (c["dx"] / c["Lx"] - c["mx"]).abs().loc[1:] > 0.00001
    assert list(wrong[wrong].index) == [15, 20, 25]


def test_cuadros_4_and_5_satisfy_their_identities():
    five = SOURCES.printed("cuadro-05").loc[1:]
    close(1 / five["standard"] - 1, five["odds"], 0.000005)
    close(-0.0158 + 1.081 * five["Ys"], five["Y"], 0.000015)
    close(100_000 * five["lx"], SOURCES.printed("cuadro-06")["lx"].loc[1:], 1e-6)
    four = SOURCES.printed("cuadro-04")
    ages = list(range(45, 95, 5))
    for i in "234":
        Y = logit(four.loc[ages, f"l{i}"]) * np.where(np.array(ages) == 70, -1, 1)
        close(four.loc[ages, f"Y{i}"], Y, 0.0001)
    close(four.loc[ages, ["Ys", "Y2", "Y3"]].mean(), four.loc["mean", ["Ys", "Y2", "Y3"]], 0.0001)


def test_tablas_1_and_2_are_the_tables_that_the_methods_use():
    one, rows = SOURCES.inputs("tabla-01"), constant("brass_child_multipliers")
    close(one.iloc[:10], rows.pivot(index="x", columns="mean_age", values="multiplier"), 1e-12)
    close(one.iloc[10:].T, rows[["p1_p2", "mean_age", "median_age"]].iloc[:8], 1e-12)
    weights = constant("brass_hill_orphanhood_weights").query("parent == 'father'")
    wide = weights.pivot(index="n", columns=["base_age", "mean_age"], values="weight")
    gaps = np.abs(SOURCES.inputs("tabla-02").to_numpy() - wide.to_numpy())
    assert np.isnan(gaps).sum() == 1  # illegible
    assert (gaps > 1e-12).sum() == 5  # last digits that the scan alone cannot correct
    assert np.nanmax(gaps) < 0.0021
    assert gaps[:, [4, 5]].max() < 1e-12  # M = 32 and 33, which the study uses


def test_no_cell_that_was_given_to_a_calculation_counts_as_reproduced():
    status = derived("reproduction").set_index(["table", "row", "column"])["status"]
    given = [
        *(("cuadro-01", "15", column) for column in ("multiplier", "qx", "x")),
        *(("cuadro-03", row, "older") for row in ("20", "30", "45")),
        *(("cuadro-03", row, "younger") for row in ("25", "35", "50")),
        *(("cuadro-04", row, "l2") for row in ("45", "55", "base")),
        *(("cuadro-04", "beta", column) for column in ("Y1", "Y3")),
        *(("cuadro-06", row, "mx") for row in ("15", "25")),
        ("tabla-06", "2", "qx"),
        ("text", "sullivan-2", "value"),
    ]
    assert set(status[given]) == {"input", "open"}
    assert set(status[["tabla-01", "tabla-02"]]) == {"input", "unrecoverable"}
    assert status["cuadro-06", "20", "mx"] == "author_slip"


@pytest.mark.notebook
def test_the_written_out_round_and_the_1973_curve(tmp_path):
    found = execute(tmp_path, STUDY, draws=100)
    assert found["next_beta"] == pytest.approx(found["history"]["male"][1].beta, abs=1e-12)
    model = pd.read_csv(ROOT / "data-derived" / "model-1866-1973" / "life-tables.csv")
    close(found["q_1973"], model.query("table == '1973-reconstructed' and age < 80")["qx"], 1e-6)


@pytest.mark.notebook
def test_children_alone_stop_after_child_mortality(tmp_path):
    run = run_study(tmp_path, STUDY, children=CHILDREN, formats="svg")
    mine, study = (
        t.query("x <= 3")["qx"] for t in (run.table("child-mortality"), derived("child-mortality"))
    )
    close(mine, study, 1e-9)
    assert not (run.folder / "data-derived" / STUDY / "life-tables.csv").exists()
    for figure in (run.folder / "figures" / STUDY).iterdir():
        assert not any(word in figure.read_text("utf-8") for word in ("Costa Rica", ">196"))


@pytest.mark.notebook
def test_the_example_files_give_the_study_when_asked_for_its_choices(tmp_path):
    files = {"children": CHILDREN, "orphanhood": ORPHANHOOD, "standard": EXAMPLES / "standard.csv"}
    execute(tmp_path, STUDY, fathers_age=32.97, a0=0.29, closure="log", draws=100, **files)
    close(saved(tmp_path, "life-tables")["ex"], derived("life-tables")["ex"], 0.001)


@pytest.mark.notebook
def test_a_missing_mean_age_is_a_round_figure_with_a_notice_and_never_the_studys(tmp_path):
    both = EXAMPLES / "orphanhood-both-parents.csv"
    run = run_study(tmp_path, STUDY, children=CHILDREN, orphanhood=both, draws=100)
    assert run.table("logit-fit").set_index("sex")["mean_age"].to_dict() == {
        "male": 32,
        "female": 26,
    }
    assert "fathers_age is not set, so 32 years is ASSUMED" in run.stderr
    assert "-p mothers_age YEARS" in run.stderr
    assert "husbands are older than wives" in run.stderr


@pytest.mark.notebook
def test_files_by_sex_in_spanish_give_the_pooled_table_and_each_sexs_q(tmp_path):
    boys, girls = boys_and_girls()
    answers = pd.read_csv(ORPHANHOOD)
    half = {"Informantes": answers["total"] / 2}
    half["Padre fallecido"] = (answers["total"] - answers["father_alive"]) / 2
    halves = [pd.DataFrame({"Edad": answers["age"], "Sexo": sex, **half}) for sex in "HM"]
    files = {
        "children": written(tmp_path / "children.csv", boys, girls),
        "orphanhood": written(tmp_path / "orfandad.csv", *halves, sep=";", decimal=","),
    }
    study = {"standard": "costa-rica-1963", "a0": 0.29, "closure": "log", "fathers_age": 32.97}
    execute(tmp_path, STUDY, draws=100, **files, **study)
    close(saved(tmp_path, "life-tables")["ex"], derived("life-tables")["ex"], 1e-6)
    q2 = saved(tmp_path, "child-mortality-by-sex").query("x == 2").set_index("sex")["qx"]
    close(q2[["male", "female"]], [1.087 * 22 / 254, 1.087 * 15 / 255], 0.00001)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda boys, girls: [boys], "every row's sex is male.*Add the other sex's rows"),
        (lambda boys, girls: [boys, girls.assign(women=500)], "age 15: women is 603 beside"),
        (lambda boys, girls: [boys, girls[:5]], "age 40: the sexes have different age groups"),
        (
            lambda boys, girls: [boys.assign(year=1968), boys.assign(year=1973)],
            'several values of year.*"year": "1973"',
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
@pytest.mark.notebook
def test_unusable_children_are_refused_with_the_remedy(tmp_path, change, message):
    file = written(tmp_path / "mine.csv", *change(*boys_and_girls()))
    with pytest.raises(InputError, match=f"mine.csv.*{message}"):
        execute(tmp_path, STUDY, children=file, orphanhood=ORPHANHOOD, fathers_age=33)


@pytest.mark.notebook
def test_a_simulated_census_gives_back_its_life_tables(tmp_path):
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
    children.to_csv(tmp_path / "children.csv", index=False)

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
    answers.to_csv(tmp_path / "orphanhood.csv", index=False)

    files = {name: tmp_path / f"{name}.csv" for name in ("children", "orphanhood")}
    modern = {"child_method": "trussell", "adult_method": "timaeus"}
    mean_ages = {name: float(age) for name, age in mean_ages.items()}
    execute(tmp_path, STUDY, draws=100, **files, **mean_ages, **modern)
    e0 = saved(tmp_path, "life-tables").groupby("sex")["ex"].first()
    truth = [coale_demeny_table("west", sex, level=level)["ex"][0] for sex in e0.index]
    assert list(e0.index) == ["female", "male"]
    close(e0, truth, 0.5)
