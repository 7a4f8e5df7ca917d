"""`annuity`, on complete, abridged and cut-off life tables."""

import numpy as np
import pandas as pd
import pytest
from support import ROOT

from cr_mortality import InputError, Notice, annuity, life_tables, read_table
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.annuities import open_group_survival

pytestmark = pytest.mark.filterwarnings("error")
ABRIDGED = [0, 1, *range(5, 101, 5)]


@pytest.fixture(scope="module", params=["anexo-1.1", "anexo-1.2"])
def table(request):
    printed = Sources("complete-2005-2010", ROOT).printed(request.param)
    return printed[["lx", "Tx", "ex"]].rename_axis("age")


def by_hand(table, age=65, interest=0.04):
    return sum(table.lx[x] / table.lx[age] / (1 + interest) ** (x - age) for x in range(age, 116))


def value(*arguments, **options):
    return annuity(*arguments, **options)["annuity"].item()


def test_a_table_that_runs_out_needs_only_lx(table):
    assert value(table[["lx"]]) == pytest.approx(by_hand(table))


@pytest.mark.parametrize("column", ["ex", "Tx"])
def test_the_open_group_is_valued_under_a_notice(table, column):
    with pytest.warns(Notice, match="paid after age 80"):
        result = annuity(table.loc[:80, ["lx", column]]).iloc[0]
    assert result.annuity == pytest.approx(by_hand(table), abs=0.01)
    to_80 = sum(table.lx[x] / table.lx[65] / 1.04 ** (x - 65) for x in range(65, 81))
    assert result.annuity * (1 - result.open_share) == pytest.approx(to_80)


@pytest.mark.parametrize("age", [0, 30, 62, 65])
@pytest.mark.parametrize("interest", [-0.01, 0, 0.04])
def test_an_abridged_table_gives_the_complete_ones_value(table, age, interest):
    expected = by_hand(table, age, interest)
    assert value(table.loc[ABRIDGED], age, interest) == pytest.approx(expected, rel=5e-4)


@pytest.mark.parametrize("years", [2, 9, 25, 80, 150])
def test_the_open_groups_curve_has_the_life_expectancy_asked_for(years):
    assert 0.5 + open_group_survival(years).sum() == pytest.approx(years, abs=0.04)


def test_it_takes_the_output_of_life_tables_in_any_order():
    tables = life_tables(read_table(ROOT / "data-raw" / "examples" / "census-deaths.csv"))
    with pytest.warns(Notice, match="after age 85") as notices:
        result = annuity(tables.sample(frac=1, random_state=0), interest=0).set_index("sex")
    assert len(notices) == 1
    assert list(result) == ["age", "interest", "payments", "annuity", "open_share"]
    e65 = tables.query("age == 65").set_index("sex").ex
    assert (result.annuity - (e65 + 0.5)).abs().max(skipna=False) < 0.05


def test_a_monthly_pension_is_the_sum_of_its_payments_open_group_included(table):
    months = np.arange(12 * 50) / 12
    paid = np.interp(65 + months, table.index, table.lx) / table.lx[65] / 1.04**months / 12
    assert value(table, payments=12) == pytest.approx(paid.sum())
    with pytest.warns(Notice, match="paid after age 80"):
        cut = annuity(table.loc[:80], payments=12).iloc[0]
    assert cut.annuity == pytest.approx(paid.sum(), abs=0.01)
    assert cut.annuity * (1 - cut.open_share) == pytest.approx(paid[months <= 15].sum())


def test_cohorts_are_valued_from_any_first_age_and_those_met_too_late_are_left_out(table):
    firsts = {1940: 80, 1955: 65, 1990: 30}
    cohorts = pd.concat(table.loc[x:, ["lx"]].assign(cohort=born) for born, x in firsts.items())
    with pytest.warns(Notice, match=r"start after age 65 .* left out \(cohort 1940\)"):
        result = annuity(cohorts)
    assert result.cohort.tolist() == [1955, 1990]
    assert result.age.dtype.kind == "i"
    np.testing.assert_allclose(result.annuity, by_hand(table))


DYING_OUT = pd.DataFrame({"age": range(90, 95), "qx": [0.1, 0.2, 0.4, 0.7, 1]})


@pytest.mark.parametrize("closure", [0.3, 0.5])
@pytest.mark.parametrize("columns", [["ex"], ["Tx"], ["n", "qx", "ex"]])
def test_nothing_is_paid_after_an_age_at_which_all_die(closure, columns):
    closed = life_tables(DYING_OUT, closure=closure)[["age", "lx", *columns]]
    assert value(closed, 93, 0) == pytest.approx(1.3)
    assert value(closed, 94, 0) == 1
    assert value(closed, 94, 0, payments=2) == 0.75


def test_nothing_is_paid_after_a_closed_group_in_which_all_die():
    assert value(life_tables(DYING_OUT, closure=0.9).assign(n=1), 93, 0) == pytest.approx(1.3)


@pytest.mark.parametrize("years", [3, 5, 7])
def test_a_closed_group_in_which_all_die_pays_for_its_life_expectancy(years):
    last = pd.DataFrame({"age": [85], "n": 10, "qx": 1, "lx": 100, "ex": years})
    with pytest.warns(Notice, match="assumed curve"):
        assert value(last, 85, 0, payments=365) == pytest.approx(years, rel=0.02)


def test_the_first_rows_of_a_whole_table_are_not_taken_for_data_that_stop():
    rates = pd.DataFrame({"age": [65, 70, 75, 80], "mx": [0.1, 0.15, 0.22, 0.3]})
    rows = life_tables(rates.assign(ex=[np.nan] * 3 + [1 / 0.3])).iloc[:-1]
    assert rows["ex"].iloc[-1] < 5
    with pytest.warns(Notice, match="assumed curve"):
        assert value(rows) == value(rows.drop(columns="n"))


def test_a_table_that_stops_early_is_not_taken_for_one_that_ends_open():
    rates = pd.DataFrame({"age": [60, 65, 70], "n": 5, "mx": [0.01, 0.02, 0.03]})
    with pytest.warns(Notice, match="stop at age 75"):
        stopped = life_tables(rates)
    with pytest.raises(InputError, match="stops at age 75 with people alive"):
        annuity(stopped)


def test_a_bad_table_can_be_left_out(table):
    parts = {"whole": table, "cut": table.loc[:60], "abridged": table.loc[ABRIDGED]}
    areas = pd.concat(parts, names=["area"])
    with pytest.raises(InputError, match=r'area cut: .* errors="skip"'):
        annuity(areas)
    with pytest.warns(Notice, match=r"left out \(area cut: an annuity cannot start"):
        result = annuity(areas, errors="skip")
    assert result.annuity.tolist() == pytest.approx([value(table), value(parts["abridged"])])


@pytest.mark.outside
@pytest.mark.parametrize("payments", [1, 12])
def test_the_society_of_actuaries_illustrative_table(outside, payments):
    folder = outside / "examples" / "soa_illustrative_annuity"
    case = pd.read_csv(folder / "expected.csv").query("payments_a_year == @payments").iloc[0]
    found = value(pd.read_csv(folder / "input.csv"), case.age, case.interest, payments=payments)
    assert found == pytest.approx(case.annuity_due, abs=5e-6)


@pytest.mark.parametrize(
    ("spoil", "options", "message"),
    [
        (lambda t: t.loc[:80, ["lx"]], {}, "age 80: the table ends with people alive"),
        (lambda t: t.loc[:80].assign(ex=900), {}, "life expectancy is 900"),
        (lambda t: t.loc[:60], {}, "cannot start at 65"),
        (lambda t: t.loc[[45, 65, 85]], {}, "65 and 85 are too far apart"),
        (lambda t: t.iloc[::5], {"age": 0}, "0 and 5 are too far apart"),
        (lambda t: t.assign(lx=t.lx.to_numpy()[::-1]), {}, "lx rises"),
        (lambda t: t.assign(lx=t.lx.drop(70)), {}, "age 70: the count of lx is missing"),
        (lambda t: t[["ex"]], {}, "needs the column lx"),
        (lambda t: t, {"age": 114}, "needs survivors at age 114"),
        (lambda t: t, {"age": 62.5}, "whole number"),
        (lambda t: t, {"age": np.nan}, "whole number"),
        (lambda t: t, {"payments": 0}, "12 for monthly"),
        (lambda t: t, {"payments": 1 / 12}, "12 for monthly"),
        (lambda t: t.loc[70:], {}, "cannot start at 65"),
        (lambda t: t, {"interest": 4}, "0.04 for 4%"),
    ],
)
def test_what_cannot_be_valued_is_refused(table, spoil, options, message):
    with pytest.raises(InputError, match=message):
        annuity(spoil(table), **options)
