"""cause_deleted and decompose, on frames as users hold them."""

import numpy as np
import pandas as pd
import pytest
from open_groups import LOW_OPEN_AGE
from support import ROOT

from cr_mortality import InputError, Notice, cause_deleted, decompose, life_tables, read_table
from cr_mortality.frames.causes import DeathsByCause
from cr_mortality.methods.decomposition import arriaga_by_cause
from cr_mortality.methods.life_table import from_mx

pytestmark = pytest.mark.filterwarnings("error")
EXAMPLE = ROOT / "data-raw" / "examples" / "deaths-by-cause.csv"
CAUSES = ["infectious", "cancer", "cardiovascular", "violence", "other"]


@pytest.fixture
def counts():
    return read_table(EXAMPLE, other="values")


@pytest.fixture
def by_sex(counts):
    men = counts.assign(sex="male", violence=3 * counts["violence"])
    return pd.concat([counts.assign(sex="female"), men])


def all_causes(counts):
    return counts.assign(deaths=counts[CAUSES].sum(axis=1)).drop(columns=CAUSES)


def years(frame):
    return frame.query("year == '1960'"), frame.query("year == '1970'")


def e0(tables, *keys):
    return tables.query("age == 0").set_index(list(keys))["ex"]


def constant_rates(**rates):
    deaths = {cause: 1000 * rate for cause, rate in rates.items()}
    return pd.DataFrame({"age": [0, 1, 5, 10], "population": 1000, **deaths})


@LOW_OPEN_AGE
def test_under_constant_hazards_life_lasts_one_over_the_remaining_rate():
    tables = cause_deleted(constant_rates(a=0.02, b=0.03), ax="constant-hazard")
    assert e0(tables, "cause").to_dict() == pytest.approx({"a": 1 / 0.03, "b": 1 / 0.02})
    assert tables.query("cause == 'b'")["gain"].to_numpy() == pytest.approx(50 - 20)


def test_the_actuarial_method_gives_the_printed_gains_of_1970(counts):
    corrected = years(counts)[1].copy()
    corrected.loc[corrected["age"] == 0, CAUSES] *= 1.05
    tables = cause_deleted(corrected, "actuarial", ax="midpoint", closure="corona")
    gains = tables.query("age == 15").set_index("cause")["gain"].drop("cancer")  # cancer: a slip
    assert gains.tolist() == pytest.approx([1.19, 4.22, 1.31, 3.36], abs=0.011)  # cuadro 12


def test_gains_are_measured_from_life_tables_and_the_result_is_a_life_table(by_sex):
    tables = cause_deleted(by_sex)
    base = tables.assign(ex=tables["ex"] - tables["gain"]).query("cause == 'cancer'")
    plain = life_tables(all_causes(by_sex))
    assert base["ex"].to_numpy() == pytest.approx(plain["ex"].to_numpy())
    again = life_tables(tables.drop(columns=["qx", "lx"]))
    assert again["ex"].to_numpy() == pytest.approx(tables["ex"].to_numpy())


def test_order_index_and_layout_do_not_matter_and_the_frame_is_left_alone(counts):
    def result(frame):
        return cause_deleted(frame).set_index(["year", "cause", "age"]).sort_index()

    shuffled = counts.sample(frac=1, random_state=1).set_index(["year", "age"])
    kept = shuffled.copy()
    long = counts.melt(["year", "age", "n", "population"], var_name="cause", value_name="deaths")
    for frame in (shuffled, long.sample(frac=1, random_state=2)):
        pd.testing.assert_frame_equal(result(frame), result(counts))
    pd.testing.assert_frame_equal(shuffled, kept)


def test_causes_that_the_reader_left_out_are_asked_for(counts):
    with pytest.warns(Notice, match="ignored"):
        bare = read_table(EXAMPLE)
    for frame in (bare, all_causes(counts)):
        with pytest.raises(InputError, match='other="values"'):
            cause_deleted(frame)
    with pytest.raises(InputError, match='other="values"'):
        decompose(*years(bare))


@pytest.mark.parametrize("name", ["deaths", "Total", "all_causes", "Todas las causas", "A00-Y89"])
def test_deaths_from_all_causes_are_never_a_cause(counts, name):
    with pytest.warns(Notice, match="is the total of the causes"):
        tables = cause_deleted(counts.assign(**{name: counts[CAUSES].sum(axis=1)}))
    pd.testing.assert_frame_equal(tables, cause_deleted(counts))


@pytest.mark.parametrize("name", ["deaths", "Dx", "All causes"])
def test_what_one_cause_leaves_of_the_total_is_the_other_causes(counts, name):
    frame = all_causes(counts).assign(cancer=counts["cancer"]).rename(columns={"deaths": name})
    with pytest.warns(Notice, match="other causes"):
        tables = cause_deleted(frame.query("year == '1970'"), removed=0.5)
    due = e0(cause_deleted(counts, removed=0.5), "year", "cause")["1970", "cancer"]
    assert list(e0(tables, "cause").index) == ["cancer", "other causes"]
    assert e0(tables, "cause")["cancer"] == pytest.approx(due)


@LOW_OPEN_AGE
def test_a_cause_with_just_half_of_the_deaths_can_be_kept():
    assert cause_deleted(constant_rates(a=0.02, b=0.03, other=0.05))["cause"].nunique() == 3
    with pytest.warns(Notice, match="^total is the total"):
        tables = cause_deleted(constant_rates(a=0.02, b=0.03, c=0.05, total=0.1))
    assert set(tables["cause"]) == {"a", "b", "c"}


def test_a_code_among_the_causes_is_pointed_out(counts):
    with pytest.warns(Notice, match="canton is the same at every age"):
        cause_deleted(counts.assign(canton=101))
    assert set(cause_deleted(counts.assign(canton=101), by="canton")["cause"]) == set(CAUSES)


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda c: c.assign(deaths=c["other"]), {}, "age 0, year 1960: the causes add up to"),
        (lambda c: c.assign(cancer=c["cancer"].mask(c["age"] == 5)), {}, "cancer at age 5 is miss"),
        (lambda c: c.assign(cancer=-c["cancer"]), {}, "year 1960: the count of cancer.* negative"),
        (lambda c: c.drop(columns="population"), {}, "needs the column population"),
        (lambda c: c.assign(qx=0.1), {}, "qx is not a cause"),
        (lambda c: c, {"method": "cox"}, "method must be one of"),
        (lambda c: c, {"removed": 50}, "fraction"),
        (lambda c: c, {"ill_defined": "vague"}, "must be among"),
    ],
)
def test_bad_input_is_refused(counts, change, options, message):
    with pytest.raises(InputError, match=message):
        cause_deleted(change(counts), **options)


def test_a_decomposition_worked_by_hand():
    first = pd.DataFrame({"age": [0, 50], "lx": [1, 0.8], "ex": [61, 20]})
    second = pd.DataFrame({"age": [0, 50], "lx": [1000, 900], "ex": [70, 25]})
    assert decompose(first, second)["contribution"].tolist() == pytest.approx([5, 4])


@pytest.mark.parametrize("kind", ["causes", "tables", "counts"])
def test_years_or_sexes_are_compared_with_the_other_matched(by_sex, kind):
    tables = life_tables(all_causes(by_sex))
    frame = {"causes": by_sex, "tables": tables, "counts": all_causes(by_sex)}[kind]
    ex = e0(tables, "year", "sex").unstack()
    first, second = years(frame)
    parts = decompose(first, second.iloc[::-1])
    assert list(parts) == ["sex", *["cause"] * (kind == "causes"), "age", "contribution"]
    rise = ex.loc["1970"] - ex.loc["1960"]
    assert parts.groupby("sex")["contribution"].sum().to_dict() == pytest.approx(rise.to_dict())
    parts = decompose(frame.query("sex == 'male'"), frame.query("sex == 'female'"))
    gap = ex["female"] - ex["male"]
    assert parts.groupby("year")["contribution"].sum().to_dict() == pytest.approx(gap.to_dict())


def test_a_change_in_one_cause_at_one_age_is_credited_there(counts):
    before = years(counts)[0]
    parts = decompose(before, before.assign(cancer=before["cancer"].mask(before["age"] == 1, 0)))
    assert parts.loc[parts["contribution"].abs() > 1e-3, ["cause", "age"]].to_numpy().tolist() == [
        ["cancer", 1]
    ]


@LOW_OPEN_AGE
def test_different_age_groups_still_add_up_to_the_gap(counts):
    first, second = years(counts)
    second = second.groupby(second["age"].clip(upper=70))[["population", *CAUSES]].sum()
    tables = [life_tables(all_causes(frame)) for frame in (first, second)]
    for pair in ((first, second), tables):
        with pytest.warns(Notice, match="different age groups"):
            parts = decompose(*pair)
        assert parts["contribution"].sum() == pytest.approx(tables[1].ex[0] - tables[0].ex[0])


def test_a_lone_table_is_set_against_each_and_unmatched_ones_are_named(by_sex):
    tables = life_tables(all_causes(by_sex))
    first, second = years(tables)
    lone = first.query("sex == 'male'")
    parts = decompose(lone.drop(columns="sex"), second)
    gaps = e0(second, "sex") - lone["ex"].iloc[0]
    assert parts.groupby("sex")["contribution"].sum().to_dict() == pytest.approx(gaps.to_dict())
    with pytest.warns(Notice, match="Left out of the second frame.*sex female"):
        assert set(decompose(lone, second)["sex"]) == {"male"}


def test_frames_that_cannot_be_compared_are_refused(counts):
    first, second = years(life_tables(all_causes(counts)))
    renamed = counts.rename(columns={cause: cause.upper() for cause in CAUSES})
    for pair, message in [
        ((first, second.query("age >= 5")), "starts at age 0 and the second at 5"),
        ((first, second.assign(ex=np.nan)), "ex at age 0 is missing"),
        ((first, counts), "only the second frame has deaths by cause"),
        ((counts, renamed), "no cause in common"),
        ((counts, counts.assign(year=counts["year"] + "s")), "the same year"),
    ]:
        with pytest.raises(InputError, match=message):
            decompose(*pair)


@pytest.mark.outside
def test_the_parts_by_cause_agree_with_horiuchis_method(outside):
    folder = outside / "examples" / "demodecomp_us_ew_2002_causes"
    rates = pd.read_csv(folder / "input.csv").set_index(["table", "age"])
    deaths = (1e6 * rates).assign(population=1e6)
    parts = decompose(deaths.loc[1], deaths.loc[2]).set_index(["cause", "age"])["contribution"]
    expected = pd.read_csv(folder / "expected.csv", index_col="age").unstack()
    assert parts.to_numpy() == pytest.approx(expected.to_numpy(), abs=0.03)
    totals = parts.groupby(level=0).sum().to_dict()
    assert totals == pytest.approx(expected.groupby(level=0).sum().to_dict(), abs=0.01)

    # With the example's own ax, only the difference between the two methods is left.
    mx = [rates.loc[table].to_numpy().T for table in (1, 2)]
    tables = [from_mx(rates.loc[1].index, m.sum(axis=0), ax=[0.1, 1.6, *[2.5] * 17]) for m in mx]
    cells = arriaga_by_cause(*tables, *(m / m.sum(axis=0) for m in mx))
    assert cells.ravel() == pytest.approx(expected.to_numpy(), abs=0.007)


def test_residual_causes_are_known_by_their_names():
    residual = ["other", "All other diseases", "Las demás causas", "resto", "Non-Injury: Other"]
    named = ["Flu and other viruses", "Restrictive cardiomyopathy", "Mother's causes", "Otitis"]
    frame = pd.DataFrame({"age": [80, 85, 90, 95], "population": [9e4, 5e4, 2e4, 4e3]})
    frame = frame.assign(**dict.fromkeys([*residual, *named], np.array([500, 510, 400, 120])))
    assert DeathsByCause(frame).residual == residual
