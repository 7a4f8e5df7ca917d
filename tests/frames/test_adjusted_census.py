"""`AdjustedCensus` on many places at once."""

import tracemalloc

import numpy as np
import pandas as pd
import pytest
from support import ROOT

from cr_mortality import InputError, Notice, read_table
from cr_mortality.frames.adjustment import AdjustedCensus, Corrections, _running_percentiles
from cr_mortality.methods.uncertainty import percentile_interval

pytestmark = pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
CENSUS = read_table(ROOT / "data-raw" / "examples" / "census-deaths.csv")
CORRECTIONS = Corrections(death_omission=0.1, smooth=True, growth=0.02, months_to_midyear=3)
RESULTS = [
    "as_counted",
    "counts",
    "life_tables",
    "by_correction",
    "by_formula",
    "by_ax_rule",
    "by_omission",
]
PLACES = {
    "A": CENSUS,
    "B": CENSUS.assign(deaths=CENSUS["deaths"] * (CENSUS["age"] < 80)),
    "C": CENSUS.query("sex == 'female'"),
    "D": CENSUS.query("age >= 15"),
    "E": CENSUS.assign(deaths=1.5 * CENSUS["deaths"]),
}


def together(places):
    return pd.concat([frame.assign(place=name) for name, frame in places.items()])


@pytest.mark.parametrize("result", RESULTS)
def test_a_place_has_the_same_results_alone_as_among_others(result):
    frame = together(PLACES).sample(frac=1, random_state=1).convert_dtypes()
    found = getattr(AdjustedCensus(frame, CORRECTIONS), result)()
    for name, place in PLACES.items():
        alone = getattr(AdjustedCensus(place, CORRECTIONS), result)()
        among = found[found["place"] == name].drop(columns="place").reset_index(drop=True)
        pd.testing.assert_frame_equal(among, alone, rtol=1e-12)


def test_one_sparse_place_lowers_only_its_own_open_age():
    with pytest.warns(Notice) as notices:
        tables = AdjustedCensus(together(PLACES)).life_tables()
    open_ages = tables.groupby("place")["age"].max().to_dict()
    assert open_ages == dict.fromkeys(PLACES, 85) | {"B": 75}
    assert sum("or deaths (place B, 75+)" in str(n.message) for n in notices) == 1


@pytest.mark.parametrize(
    ("spoilt", "words"),
    [
        (CENSUS.assign(deaths=-1), "the count of deaths is -1"),
        (CENSUS.assign(deaths=0), "a life table needs people"),
        (CENSUS.assign(population=CENSUS["population"] * (CENSUS["age"] != 40)), "negative|no pop"),
        (CENSUS.query("age < 75"), "from age 70, is closed"),
        (CENSUS.query("age != 40"), "leaving a gap"),
        (CENSUS.query("sex == 'male' or age > 0"), "the sexes have different age groups"),
        (CENSUS.assign(population=np.where(CENSUS["age"] == 0, 1e7, 1e4)), "Set smooth to false"),
    ],
)
def test_a_bad_place_is_refused_or_skipped_by_name(spoilt, words):
    frame = together({"A": CENSUS, "B": spoilt, "C": PLACES["E"]})
    with pytest.raises(InputError, match=rf'place B.*({words}).*errors="skip"'):
        AdjustedCensus(frame, CORRECTIONS)
    with pytest.warns(Notice, match=rf"left out.*place B.*({words})"):
        census = AdjustedCensus(frame, CORRECTIONS, errors="skip")
    expected = AdjustedCensus(frame.query("place != 'B'"), CORRECTIONS)
    pd.testing.assert_frame_equal(census.intervals(draws=20), expected.intervals(draws=20))


@pytest.mark.parametrize("draws", [2, 3, 41, 1000])
@pytest.mark.parametrize("level", [0.01, 0.5, 0.95, 0.999])
def test_the_tails_alone_give_the_percentiles_of_all_the_draws(draws, level):
    values = np.random.default_rng(draws).gamma(2, size=(draws, 3, 4))
    found = _running_percentiles(np.array_split(values, 1 + draws // 7), draws, level)
    np.testing.assert_allclose(found, percentile_interval(values, level), rtol=1e-12)


def test_the_bootstrap_does_not_keep_its_draws(monkeypatch):
    monkeypatch.setattr("cr_mortality.frames.adjustment._TABLES_A_BATCH", 1000)
    census = AdjustedCensus(together(dict.fromkeys("ABCDEFGHIJ", CENSUS)))
    tracemalloc.start()
    limits = census.intervals(draws=4000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 0.5 * len(limits) * 4000 * 8


def test_a_replicate_in_which_all_die_young_does_not_stop_the_bootstrap():
    last_closed = CENSUS["age"] == 80
    tiny = CENSUS.assign(
        population=CENSUS["population"].mask(last_closed, 1),
        deaths=CENSUS["deaths"].mask(last_closed, 3),
    )
    limits = AdjustedCensus(tiny).intervals(draws=1000).query("age == 0")
    assert limits["ex"].between(limits["bootstrap_lower"], limits["bootstrap_upper"]).all()


def test_the_rules_for_ax_point_out_a_sex_that_they_cannot_use():
    census = AdjustedCensus(CENSUS.assign(sex=CENSUS["sex"].map({"male": 1, "female": 2})))
    with pytest.warns(Notice, match="is not male, female or total"):
        census.by_ax_rule()
