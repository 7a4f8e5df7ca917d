"""cause_deleted and decompose, on frames as users hold them."""

import warnings

import numpy as np
import pandas as pd
import pytest
from open_groups import LOW_OPEN_AGE, allowing
from support import ROOT

from cr_mortality import InputError, Notice, cause_deleted, decompose, life_tables, read_table
from cr_mortality.frames.causes import DeathsByCause
from cr_mortality.methods.decomposition import arriaga_by_cause
from cr_mortality.methods.life_table import from_mx

pytestmark = pytest.mark.filterwarnings("error", "ignore:.*holds mortality constant")
ANY_NOTICE = allowing("")
CASES = ROOT / "tests" / "frames" / "cases"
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
    with pytest.warns(Notice, match="^other is nearly the sum"):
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
        (lambda c: c.assign(deaths=c["other"]), {}, "year 1960, age 0: the causes add up to"),
        (lambda c: c.assign(cancer=c["cancer"].mask(c["age"] == 5)), {}, "5: the count of cancer"),
        (lambda c: c.assign(cancer=-c["cancer"]), {}, "1960, age 0: the count of cancer is -"),
        (lambda c: c.drop(columns="population"), {}, "needs the column population"),
        (lambda c: c.assign(qx=0.1), {}, "qx is not a cause"),
        (lambda c: c, {"method": "cox"}, "method must be chiang, actuarial or"),
        (lambda c: c, {"open_group": "rising"}, "must be constant or gompertz"),
        (lambda c: c, {"method": "actuarial", "closure": "log", "open_group": "gompertz"}, "leave"),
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
        ((first, second.assign(ex=np.nan)), "age 0: ex is missing"),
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


def test_nullable_columns_decompose_like_any_others(counts):
    for frame in (life_tables(all_causes(counts)), counts):
        assert decompose(frame.convert_dtypes(), frame)["contribution"].abs().max() < 1e-12


def test_an_unnamed_total_that_is_off_in_one_cell_is_refused_there():
    frame = pd.read_csv(CASES / "total-off.csv")
    with pytest.raises(InputError, match=r"canton \w, age \d+: A00-Y89 looks like the total"):
        cause_deleted(frame)
    with pytest.warns(Notice) as caught:
        tables = cause_deleted(frame, removed=0, errors="skip")
    assert "1 table cannot be used" in " ".join(str(notice.message) for notice in caught)
    assert e0(tables, "cause").to_numpy() == pytest.approx([66.52] * 5, abs=0.005)


@pytest.mark.parametrize("open_age", [80, 100])
def test_a_gompertz_tail_gives_the_true_gain_at_any_open_age(open_age):
    frame = pd.read_csv(CASES / f"cause-open-{open_age}.csv")
    tables = cause_deleted(frame, open_group="gompertz")
    assert tables["gain"].iloc[0] == pytest.approx(4.68, abs=0.05)


def test_the_textbooks_gain_comes_with_the_other_where_they_part():
    frame = pd.read_csv(CASES / "cause-open-80.csv")
    with pytest.warns(Notice, match=r"\(heart gains 6.30 years but 4.[67]\d by Gompertz") as caught:
        tables = cause_deleted(frame)
    assert (len(caught), tables["gain"].iloc[0]) == (1, pytest.approx(6.30, abs=0.005))
    with warnings.catch_warnings(action="error"):
        cause_deleted(pd.read_csv(CASES / "cause-open-100.csv"), removed=0.5)


def gompertz_makeham(open_age, count=40, step=0.02):
    """Return stationary populations with three causes of their own slopes, and the true gains."""
    rng = np.random.default_rng(1974)
    x = np.arange(step / 2, 140, step)
    slope = rng.uniform(0.08, 0.12, (count, 1, 1)) + rng.uniform(-0.03, 0.03, (count, 3, 1))
    at_80 = rng.dirichlet([3, 3, 3], count)[..., None] * rng.uniform(0.04, 0.11, (count, 1, 1))
    hazard = at_80 * np.exp(slope * (x - 80)) + rng.uniform(0, 0.001, (count, 3, 1))
    total = hazard.sum(axis=1, keepdims=True)
    alive, spared = (np.exp(-step * (h.cumsum(axis=-1) - h / 2)) for h in (total, total - hazard))
    age = np.array([0, 1, *range(5, open_age + 1, 5)])
    columns = 1e6 * step * np.concatenate([alive, alive * hazard], axis=1)
    grouped = np.add.reduceat(columns, np.searchsorted(x, age), axis=-1)
    frame = pd.DataFrame(grouped.transpose(0, 2, 1).reshape(-1, 4), columns=["population", *"abc"])
    frame = frame.assign(year=np.arange(count).repeat(age.size), age=np.tile(age, count))
    return frame, step * (spared - alive).sum(axis=-1).ravel()


@ANY_NOTICE
@pytest.mark.parametrize(("open_age", "years"), [(60, 0.4), (70, 0.25), (80, 0.1), (90, 0.05)])
def test_gompertz_gains_are_near_the_truth_when_causes_age_at_their_own_pace(open_age, years):
    frame, truth = gompertz_makeham(open_age)
    constant, rising = (
        cause_deleted(frame, open_group=rule).query("age == 0")["gain"].to_numpy() - truth
        for rule in ("constant", "gompertz")
    )
    assert np.abs(rising).mean() < years
    assert constant.mean() > 5 * np.abs(rising).mean()


def test_a_gain_that_rests_on_the_supposed_slope_gets_a_notice():
    frame, _ = gompertz_makeham(60, count=2)
    with pytest.warns(Notice) as caught:
        cause_deleted(frame.assign(b=frame["b"] / 4, c=frame["c"] / 4), open_group="gompertz")
    assert any("years at the usual slopes" in str(notice.message) for notice in caught)


def areas(counts):
    """Return small and large areas, with other open groups, and one whose data stop early."""
    rng, one = np.random.default_rng(5), years(counts)[1].drop(columns="year")
    tables = [
        one.assign(area=f"A{i}", population=size * one["population"]).assign(
            **{cause: rng.poisson(size * one[cause]) for cause in CAUSES}
        )
        for i, size in enumerate([1, 0.001, 0.1, 0.002, 0.5, 0.001])
    ]
    tables[2], tables[3].loc[tables[3]["age"] > 75, CAUSES] = tables[2].head(8), 0
    frame = pd.concat(tables, ignore_index=True)
    frame.attrs = {}
    return frame


@ANY_NOTICE
@pytest.mark.parametrize(
    "function",
    [
        cause_deleted,
        lambda frame: cause_deleted(frame, "actuarial", open_group="gompertz", ill_defined="other"),
        lambda frame: decompose(frame, frame.assign(cancer=frame["cancer"] + 1)),
        lambda frame: decompose(all_causes(frame), all_causes(frame.assign(cancer=3))),
    ],
)
def test_a_table_gives_the_same_alone_as_among_others(counts, function):
    frame = areas(counts)
    together = function(frame.sample(frac=1, random_state=1))
    for area, rows in frame.groupby("area"):
        among = together[together["area"] == area].reset_index(drop=True)
        pd.testing.assert_frame_equal(among, function(rows), atol=1e-10)


def as_rows(frame):
    return frame.melt(["year", "age", "n", "population"], var_name="cause", value_name="deaths")


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda c: c.assign(cancer=c["cancer"].mask(c.index == 3, -1)), "cancer is -1"),
        (lambda c: c.assign(population=c["population"].mask(c.index == 3, 0)), "no population"),
        (lambda c: c.drop(index=3), "leaving a gap"),
        (lambda c: as_rows(c.drop(index=3)), "leaving a gap"),
        (lambda c: as_rows(c).iloc[[3, *range(190)]], "the age is repeated"),
        (lambda c: as_rows(c).assign(cause=lambda r: r["cause"].mask(r.index == 3)), "no cause"),
        (lambda c: as_rows(c).eval("population = population + (index == 3)"), "differs"),
    ],
)
def test_a_bad_table_is_refused_or_left_out_whole(counts, spoil, fault):
    frame, good = spoil(counts), years(counts)[1]
    with pytest.warns(Notice) as caught:
        tables = cause_deleted(frame, errors="skip")
        parts = decompose(frame, good.drop(columns="year"), errors="skip")
    assert any(fault in str(notice.message) for notice in caught)
    pd.testing.assert_frame_equal(tables, cause_deleted(good))
    assert (len(parts), parts["contribution"].abs().max()) == (95, pytest.approx(0, abs=1e-9))
    with pytest.raises(InputError, match=f'year 1960.*{fault}.*errors="skip"'):
        cause_deleted(frame)


@ANY_NOTICE
def test_gompertz_intervals_hold_the_true_gain_of_a_gompertz_population():
    frame = pd.read_csv(CASES / "cause-open-80.csv")
    rng, count = np.random.default_rng(2), 100
    many = pd.concat([frame.assign(year=year) for year in range(count)])
    many[["heart", "other"]] = rng.poisson(many[["heart", "other"]] / 20)
    mortality = DeathsByCause(many.assign(population=many["population"] / 20))
    gains = mortality.bootstrap(200, 1, open_group="gompertz").gains(["gompertz"])
    heart = gains.query("cause == 'heart'")
    assert 88 <= ((heart["gain_lower"] < 4.68) & (heart["gain_upper"] > 4.68)).sum() < count


@ANY_NOTICE
def test_a_bootstraps_gains_are_those_of_the_whole_tables(counts):
    frame = areas(counts)
    gains = (
        DeathsByCause(frame)
        .bootstrap(10, 1, removed=0.8)
        .gains(["published", "chiang", "gompertz"])
    )
    for name, rows in gains.groupby("method"):
        options = {"open_group": name} if name == "gompertz" else {"method": name}
        due = cause_deleted(frame, removed=0.8, **options).query("age == 0")["gain"]
        assert rows["gain"].to_numpy() == pytest.approx(due.to_numpy(), abs=1e-10)


@pytest.mark.parametrize("option", [{"open_group": "gompretz"}, {"removed": 50}])
def test_a_bootstraps_bad_option_is_refused_and_no_table_is_blamed(counts, option):
    mortality = DeathsByCause(counts, errors="skip")
    with pytest.raises(InputError, match=f"^{next(iter(option))} must be"):
        mortality.bootstrap(10, 1, **option)
