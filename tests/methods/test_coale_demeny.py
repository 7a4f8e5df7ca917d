import numpy as np
import pandas as pd
import pytest

from cr_mortality.errors import InputError
from cr_mortality.methods.coale_demeny import (
    FAMILIES,
    coale_demeny_level,
    coale_demeny_survivors,
    coale_demeny_table,
)

SEXES = ("female", "male", "total")


def gaps_to_un_1990(outside, sexes, ages):
    """Return the absolute gap in xq0 by family, sex, level and age."""
    published = pd.read_csv(outside / "examples" / "coale_demeny_un1990" / "expected.csv")
    published = published[published.sex.isin(sexes) & (published.level <= 24)]
    gaps = {}
    for row in published.itertuples():
        lx = coale_demeny_survivors(row.family, row.sex.replace("both", "total"), row.level, ages)
        for x, l in zip(ages, lx, strict=True):
            gaps[row.family, row.sex, row.level, x] = abs(1 - l - getattr(row, f"q{x}"))
    return pd.Series(gaps)


@pytest.mark.outside
def test_un_1990_tables_agree_but_for_the_four_typos_of_the_copy(outside):
    gaps = gaps_to_un_1990(outside, ["male", "female"], [1, 5, 10, 15, 20])
    assert len(gaps) == 960
    assert set(gaps.index[gaps.round(6) > 0.000009]) == {
        ("west", "female", 1, 20),
        ("south", "male", 14, 5),
        ("south", "male", 14, 20),
        ("south", "female", 7, 15),
    }


@pytest.mark.outside
def test_un_1990_tables_at_ages_2_and_3_and_for_both_sexes(outside):
    """Each exception is off by a round 0.0003, 0.0027 or 0.009, as a mistyped digit would be."""
    children = gaps_to_un_1990(outside, ["male", "female"], [2, 3])
    both = gaps_to_un_1990(outside, ["both"], [1, 2, 3, 5, 10, 15, 20])
    gaps = pd.concat([children, both])
    assert len(gaps) == 384 + 672
    assert set(gaps.index[gaps > 0.00002]) == {
        ("west", "female", 7, 3),
        ("west", "female", 22, 2),
        ("south", "female", 18, 3),
        ("south", "both", 12, 2),
    }


@pytest.mark.parametrize("family", FAMILIES)
def test_levels_are_steps_of_female_life_expectancy(family):
    e0 = [coale_demeny_table(family, "female", level=k).ex[0] for k in range(1, 25)]
    assert e0 == pytest.approx(np.arange(20, 80, 2.5), abs=1e-8)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("sex", SEXES)
@pytest.mark.parametrize("level", [1, 9.3, 17.75, 24])
def test_every_entry_leads_to_the_same_table(family, sex, level):
    table = coale_demeny_table(family, sex, level=level)
    assert table.age.tolist() == [0, 1, *range(5, 85, 5)]
    assert (np.diff(table.lx) < 0).all()
    l2, l60 = coale_demeny_survivors(family, sex, level, [2, 60])
    assert table.lx[2] < 100_000 * l2 < table.lx[1]
    for entry in ({"e0": table.ex[0]}, {"survival": (2, l2)}, {"survival": (60, l60)}):
        assert coale_demeny_level(family, sex, **entry) == pytest.approx(level, abs=1e-7)
        pd.testing.assert_frame_equal(coale_demeny_table(family, sex, **entry), table)


def test_both_sexes_pool_105_boys_with_100_girls():
    female, male, total = (coale_demeny_table("south", sex, level=12) for sex in SEXES)
    for column in ("lx", "Lx"):
        pooled = (female[column] + 1.05 * male[column]) / 2.05
        assert total[column].to_numpy() == pytest.approx(pooled.to_numpy())


def test_the_open_group_follows_the_published_rule():
    last = coale_demeny_table("west", "male", level=15).iloc[-1]
    assert last.Lx == pytest.approx(last.lx * (3.725 + 0.0000625 * last.lx))


@pytest.mark.parametrize(
    ("family", "sex", "entry", "message"),
    [
        ("oeste", "male", {"level": 9}, "family must be one of west"),
        ("west", "both", {"level": 9}, "sex must be one of"),
        ("west", "male", {}, "exactly one"),
        ("west", "male", {"level": 9, "e0": 40}, "exactly one"),
        ("west", "male", {"level": 25}, "from 1 to 24"),
        ("west", "male", {"level": np.nan}, "missing"),
        ("west", "female", {"e0": 80}, "from 20 at level 1 to 77.5 at level 24"),
        ("west", "male", {"survival": (5, 88_000)}, "l5 = 88000 is outside"),
        ("west", "male", {"survival": (7, 0.8)}, "but not 7"),
        ("west", "male", {"survival": (0, 1)}, "age above 0"),
        ("west", "male", {"survival": 0.8}, "an age above 0 and a proportion"),
    ],
)
def test_bad_input_is_refused(family, sex, entry, message):
    with pytest.raises(InputError, match=message):
        coale_demeny_table(family, sex, **entry)


@pytest.mark.outside
def test_demogr_tables_agree_at_every_age(outside):
    """demogR has other ax and goes on past 80, so its levels and its e80 differ a little."""
    theirs = pd.read_csv(outside / "examples" / "demogr_coale_demeny" / "expected.csv")
    tables = theirs[theirs.level <= 24].groupby(["family", "sex", "level"])
    assert len(tables) == 24
    for (family, sex, level), expected in tables:
        table = coale_demeny_table(family, sex, level=level)
        assert table.age.tolist() == expected.age.tolist()
        np.testing.assert_allclose(table.qx[:-1], expected.qx.iloc[:-1], atol=0.003, rtol=0)
        np.testing.assert_allclose(table.lx / 100_000, expected.lx, atol=0.007, rtol=0)
        assert table.ex.iloc[0] == pytest.approx(expected.ex.iloc[0], abs=0.11)
        assert table.ex.iloc[-1] == pytest.approx(expected.ex.iloc[-1], abs=1.075)
