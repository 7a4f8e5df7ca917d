"""What a life table is built from, and how it is closed, never depends on its neighbours."""

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from cr_mortality import InputError, Notice, life_table, life_tables

pytestmark = pytest.mark.filterwarnings("ignore::cr_mortality.Notice")

AGE = np.array([0, 1, *range(5, 90, 5)])
MX = 0.02 * np.exp(-1.2 * AGE) + 0.0003 + 0.00005 * np.exp(0.09 * AGE)
PEOPLE = np.round(50_000 * np.exp(-0.035 * AGE))
TABLE = life_table(AGE, mx=MX)


def table(*columns, **others):
    return TABLE[["age", *columns]].assign(**others)


def without_last(frame, column):
    return frame.assign(**{column: frame[column].mask(frame["age"] == 85)})


CLOSED = table("mx", "ex", n=TABLE["n"].fillna(5))
COMPANIES = {
    "sources": [
        table(deaths=np.round(MX * PEOPLE), population=PEOPLE),
        table("mx"),
        table("qx", "ex"),
        table("lx", "Tx"),
    ],
    "precision": [table("mx", "qx"), table("qx", mx=MX.round(3)), table("mx", "qx").round(6)],
    "closure from a column": [table("qx", "ex"), without_last(table("qx", "ex", "ax"), "ex")],
    "closed by ex": [CLOSED.assign(ex=TABLE["ex"] + 1), without_last(CLOSED, "ex")],
    "population": [
        table("mx", population=PEOPLE),
        table(mx=np.append(MX[:-1], 0), population=PEOPLE),
        table(mx=np.append(MX[:-1], 0)),
    ],
}


def stacked(frames):
    return pd.concat([frame.assign(area=f"A{i}") for i, frame in enumerate(frames)])


@pytest.mark.parametrize("frames", COMPANIES.values(), ids=COMPANIES)
def test_each_table_is_as_it_would_be_alone(frames):
    together = life_tables(stacked(frames))
    for frame, (_, rows) in zip(frames, together.groupby("area"), strict=True):
        assert_frame_equal(
            rows.drop(columns="area").reset_index(drop=True), life_tables(frame), rtol=1e-12
        )


def test_only_the_rounded_table_is_built_from_qx():
    with pytest.warns(Notice, match=r"built from qx.*too few decimals \(area A1\)"):
        life_tables(stacked(COMPANIES["precision"]))


def test_a_neighbours_columns_hide_no_notice():
    raw = table("mx").query("age != 30 and age <= 65")
    with pytest.warns(Notice) as notices:
        life_tables(stacked([table("n", "mx", "ex"), raw]))
    wide, low = (str(notice.message) for notice in notices)
    assert "a row were missing (area A1, 25-34)" in wide
    assert "the open age is low" in low and "(area A1, 65+" in low


def test_faults_of_every_kind_are_skipped_in_one_call():
    good = table("mx")
    frames = [good, good.assign(mx=MX * 1000), table("qx"), good.assign(mx=0.0), good.iloc[[0, 0]]]
    with pytest.raises(InputError, match='errors="skip"'):
        life_tables(stacked(frames))
    with pytest.warns(Notice) as notices:
        result = life_tables(stacked(frames), errors="skip")
    assert_frame_equal(result.drop(columns="area"), TABLE)
    said = " ".join(str(notice.message) for notice in notices)
    assert all(f"area A{i}, age" in said for i in range(1, 5))


def test_a_wrong_option_is_not_blamed_on_the_tables():
    with pytest.raises(InputError, match=r"^formula must be one of"):
        life_tables(stacked([table("mx")] * 2), formula="lineal", errors="skip")
