"""The one value for a user's tables: keys, grids, faults, notices, results and pairs."""

import warnings

import numpy as np
import pandas as pd
import polars as pl
import pytest

from cr_mortality import decompose
from cr_mortality.errors import InputError, Notice
from cr_mortality.frames._optional import where_defined
from cr_mortality.frames._pairing import paired, sexes_together
from cr_mortality.frames._tables import Tables
from cr_mortality.i18n import Message
from cr_mortality.methods._rows import notify_rows, refuse_rows, shown

AGES = [0, 1, 5, 10]


def counts(areas="ABC", **more):
    index = pd.MultiIndex.from_product([list(areas), *more.values(), AGES])
    frame = index.to_frame(index=False, name=["area", *more, "age"])
    return frame.assign(deaths=np.arange(len(frame)) + 1.0, population=100.0)


def totals(frame, **options):
    tables = Tables(frame, "totals", needs=["deaths"], **options)
    return tables.stack(
        tables.map(lambda grid: grid.result({"total": grid.counts("deaths").sum(axis=1)[:, None]}))
    )


def test_a_text_key_needs_no_by():
    assert totals(counts()).to_numpy().tolist() == [["A", 10], ["B", 26], ["C", 42]]


@pytest.mark.parametrize("areas", ["A", "AB", "ABCDEFG"])
def test_remarks_never_split_a_table(areas):
    frame = counts(areas)
    rng = np.random.default_rng(1)
    note = np.where(frame.index == 2, "revised", None)
    remarks = {
        "note": note,
        "nota": note,
        "row": [f"row {i}" for i in frame.index],
        "clerk": np.resize(rng.permutation(list("xyz")), len(frame)),
    }
    for names in [*([name] for name in remarks), list(remarks)]:
        noted = frame.assign(**{name: remarks[name] for name in names})
        pd.testing.assert_frame_equal(totals(noted), totals(frame))


def test_a_remark_does_not_excuse_a_repeated_row():
    frame = pd.concat([counts(), counts().iloc[[5]].assign(note="revised")])
    with pytest.raises(InputError, match="area B, age 1: the age is repeated"):
        totals(frame)


def test_constant_text_is_kept_and_a_code_is_a_last_resort():
    frame = counts().assign(country="CR", code=np.repeat([7, 8, 9], 4))
    assert totals(frame).attrs["keys"] == ["area", "country"]
    assert totals(frame.drop(columns="area")).attrs["keys"] == ["country", "code"]


def test_other_kinds_of_frame():
    frame = counts()
    polars = pl.DataFrame(frame.to_dict("list"))
    for other in (frame.convert_dtypes(), frame.set_index(["area", "age"]), polars, polars.lazy()):
        assert totals(other).to_numpy().tolist() == totals(frame).to_numpy().tolist()


def test_grids_part_by_ages_and_by_where_they_end():
    frame = counts().assign(n=[1, 4, 5, np.nan, 1, 4, 5, 5, 1, 4, 5, 5]).iloc[:-1]
    grids = Tables(frame, "f").grids()
    assert [(g.end, g.stops_early) for g in grids] == [(None, False), (15, True), (10, True)]
    assert grids[1].n.tolist() == [1, 4, 5, 5]


@pytest.mark.parametrize(
    ("column", "value", "words"),
    [
        ("deaths", -1, "age 1: the count of deaths is -1"),
        ("deaths", "x", "age 1: deaths: 'x' is not a number"),
        ("age", 2.5, "row 6: age is 2.5"),
        ("age", 0, "age 0: the age is repeated"),
        ("n", 2, "age 1: the group is 2 years wide, leaving a gap"),
    ],
)
def test_a_bad_table_is_refused_or_left_out(column, value, words):
    frame = counts().assign(n=[1, 4, 5, np.nan] * 3).astype({column: object})
    frame.loc[5, column] = value
    with pytest.raises(InputError, match=f'area B. {words}.*errors="skip" .--skip-bad'):
        totals(frame)
    with pytest.warns(Notice, match=f"1 table cannot be used.*area B. {words}"):
        assert totals(frame, errors="skip")["total"].tolist() == [10, 42]
    with pytest.raises(InputError, match="area B") as caught:
        totals(frame.query("area == 'B'"), errors="skip")
    assert "--skip-bad" not in str(caught.value)
    assert caught.type is InputError and caught.value.refused is None


@pytest.mark.parametrize("says_which", [True, False])
def test_a_fault_inside_a_formula_costs_few_calls(says_which):
    tables, calls = Tables(counts([f"a{i}" for i in range(256)]), "f", errors="skip"), []

    def work(grid):
        calls.append(len(grid))
        bad = grid["deaths"] == 42
        notify_rows(grid["deaths"] < 44, Message("missing"))
        if says_which:
            refuse_rows(bad, Message("there are no rows"))
        elif bad.any():
            raise InputError(Message("there are no rows"))
        return grid.result({"age": grid.age})

    with warnings.catch_warnings(record=True, action="always") as caught:
        result = tables.stack(tables.map(work))
    assert result["area"].unique().tolist() == [f"a{i}" for i in range(256) if i != 10]
    assert len(calls) == (3 if says_which else 17)
    assert [str(notice.message) for notice in caught] == [
        "missing (area a0; area a1; area a2; and 7 more).",
        "1 table cannot be used, and is left out (area a10: there are no rows).",
    ]


def test_blocks_and_several_results_stack_in_order():
    tables = Tables(counts().sort_values("age", kind="stable"), "f")

    def work(grid):
        deaths = grid["deaths"]
        return [grid.result({"x": deaths}, where=deaths % 4 == 1), grid.result({"y": "end"})]

    result = tables.stack(tables.map(work, block=2))
    assert result["area"].tolist() == list("AABBCC")
    assert result["x"].fillna(0).tolist() == [1, 0, 5, 0, 9, 0]


@pytest.mark.parametrize(
    ("count", "delay", "shown"), [(100, 0, True), (99, 0, False), (100, 600, False)]
)
def test_only_long_work_on_many_tables_shows_a_bar(count, delay, shown, monkeypatch, capsys):
    monkeypatch.setattr("cr_mortality.frames._tables._PATIENCE", delay)
    Tables(counts([f"a{i}" for i in range(count)]), "f").map(len, block=10)
    assert (f"0/{count}" in capsys.readouterr().err) == shown


def test_the_sexes_of_a_place_line_up():
    frame = counts(sex=["Hombres", "Mujeres"]).iloc[:-4]
    places = sexes_together(Tables(frame.assign(note=["late"] * 4 + [None] * 16), "f"))
    both, alone = places.grids()
    assert both.members["female"]["deaths"][:, 0].tolist() == [5, 13]
    assert (list(alone.members), alone.labels["area"].tolist()) == (["male"], ["C"])


def test_pairs_leave_out_a_bad_member():
    first, second = counts(year=[1960]), counts("CBA", year=[1970])
    second.loc[0, "deaths"] = -1
    pairs = paired(*(Tables(frame, "f", errors="skip") for frame in (first, second)))

    def gap(grid):
        one, other = (grid.members[side].counts("deaths") for side in ("first", "second"))
        return grid.result({"gap": (other - one)[:, :1]})

    with pytest.warns(Notice, match=r"\(area C, year 1970, age 0: the count of deaths is -1"):
        assert pairs.stack(pairs.map(gap)).to_numpy().tolist() == [["A", 8], ["B", 0]]


@pytest.mark.parametrize("code", [0, -1, 999, np.inf])
def test_a_width_that_no_group_can_have_marks_an_open_one(code):
    (grid,) = Tables(counts().assign(n=[1, 4, 5, code] * 3), "f").grids()
    assert grid.end is None and np.isnan(grid.n[-1])


def test_a_side_result_gives_each_tables_own_reason_without_trying_it_alone():
    calls = []

    def formula(grid):
        calls.append(len(grid))
        deaths = grid["deaths"]
        refuse_rows(deaths > 6, lambda *at: shown(deaths[at]))
        return deaths.sum(axis=1)

    values, reasons = where_defined(formula, *Tables(counts(), "f").grids())
    np.testing.assert_array_equal(values[:, 0], [10, np.nan, np.nan])
    assert (reasons, calls) == ({1: "7", 2: "9"}, [3, 1])


def test_survivors_and_life_expectancy_at_a_few_exact_ages_get_no_notice():
    first = pd.DataFrame({"age": [0, 1, 5, 15, 40, 60], "lx": [100, 90, 88, 86, 80, 65]})
    first["ex"] = [60, 65.6, 63, 54.4, 32.5, 17.5]
    with warnings.catch_warnings(action="error"):
        gap = decompose(first, first.assign(ex=first["ex"] + 1))
    assert gap["contribution"].sum() == pytest.approx(1)
