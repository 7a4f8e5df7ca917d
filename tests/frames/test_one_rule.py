"""Every frame function treats a table by one rule, and refuses a fault in the same words."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from pandas.testing import assert_frame_equal

import cr_mortality
from benchmarks import areas
from cr_mortality import InputError, Notice

pytestmark = pytest.mark.filterwarnings("ignore::cr_mortality.Notice")

SEEDS = [1, 2, 3]
NAMES = ["Norte", "Sur", "Este", "Oeste"]
OTHER_AGES = {
    areas.single_ages: np.arange(96),
    areas.children: np.arange(15, 40, 5),
    areas.orphans: np.arange(5, 45, 5),
}
# By default TOPALS takes its standard from all the areas together, so here it is given one.
STANDARD = areas.single_ages(1, seed=9).drop(columns="area")


@pytest.fixture(params=areas.CALLS)
def call(request):
    return areas.CALLS[request.param]


def run(call, frames, **options):
    if call.options.get("method") == "topals":
        options["standard"] = STANDARD
    return call(cr_mortality, frames, **options)


def country(call, seed):
    """Return the call's frames for four areas, on two age grids that take turns."""
    other = OTHER_AGES.get(call.make, np.arange(0, 85, 5))
    by_area = [
        [frame.assign(area=name) for frame in call.frames(1, *[other][: i % 2], seed=10 * seed + i)]
        for i, name in enumerate(NAMES)
    ]
    return [pd.concat(frames, ignore_index=True) for frames in zip(*by_area, strict=True)]


def only(frames, *names):
    return [frame[frame["area"].isin(names)] for frame in frames]


def assert_same(found, expected):
    """Compare the columns of `expected`, whatever the order and the dtypes of the keys."""
    keys = [key for key in ("area", "sex") if key in expected]
    found, expected = (
        frame.astype(dict.fromkeys(keys, str)).sort_values(keys, kind="stable", ignore_index=True)
        for frame in (found[expected.columns], expected)
    )
    assert len(expected)
    # TOPALS' limits rest on differences over a step of 1e-5, which magnify ex's rounding as much.
    limits = list(expected.filter(["ex_lower", "ex_upper"]))
    assert_frame_equal(found[limits], expected[limits], rtol=0, atol=1e-7)
    rest = [name for name in expected if name not in limits]
    assert_frame_equal(found[rest], expected[rest], rtol=1e-9, atol=1e-11)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_table_is_the_same_alone_as_among_others(call, seed):
    frames = country(call, seed)
    together = run(call, frames)
    for name in NAMES:
        assert_same(together[together["area"] == name], run(call, only(frames, name)))


def thinned(frame, random):
    """Return a frame with a small random share of each area's people, so that many cells are 0."""
    share = frame["area"].map(dict(zip(NAMES, [0.1, 0.01, 0.003, 0.001], strict=True)))
    counts = frame.select_dtypes(int).drop(columns="age")
    small = {name: random.binomial(values, share) for name, values in counts.items()}
    for whole, part in (
        ("born", "surviving"),
        ("total", "father_alive"),
        ("total", "mother_alive"),
    ):
        if whole in small:
            small[part] = random.binomial(small[whole], frame[part] / frame[whole])
    if "women" in small:  # the same women stand beside their sons and their daughters
        small["women"] = np.round(frame["women"] * share)
    return frame.assign(**small)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_small_area_is_built_or_refused_as_it_would_be_alone(call, seed):
    random = np.random.default_rng(seed)
    frames = [thinned(frame, random) for frame in country(call, seed)]
    together = run(call, frames, errors="skip")
    for name in NAMES:
        found = together[together["area"] == name]
        if found.empty:
            with pytest.raises(InputError):
                run(call, only(frames, name))
        else:
            assert_same(found, run(call, only(frames, name), errors="skip"))


def shuffled(frame, random):
    return frame.sample(frac=1, random_state=random)


def by_age(frame, random):
    return frame.sort_values("age", kind="stable")


def nullable(frame, random):
    return frame.convert_dtypes()


def objects(frame, random):
    return frame.astype(object)


def categories(frame, random):
    return frame.astype({"area": "category", "sex": "category", "age": float})


def indexed(frame, random):
    return frame.set_index(["area", "sex", "age"])


def polars(frame, random):
    return pl.DataFrame(frame.to_dict("list"))


def remarks(frame, random):
    note = np.where(frame.index == random.integers(len(frame)), "revised", None)
    return frame.assign(note=note, clerk=random.choice(["Ana", "Luis", "Eva"], len(frame)))


def constant_text(frame, random):
    return frame.assign(country="Costa Rica", region=frame["area"].str[-1])


DISGUISES = [
    shuffled,
    by_age,
    nullable,
    objects,
    categories,
    indexed,
    polars,
    remarks,
    constant_text,
]


@pytest.mark.parametrize("seed", SEEDS[:2])
def test_the_form_of_a_frame_changes_no_result(call, seed):
    frames, random = country(call, seed), np.random.default_rng(seed)
    expected = run(call, frames)
    for disguise in DISGUISES:
        assert_same(run(call, [disguise(frame, random) for frame in frames]), expected)
    first_only = [nullable(remarks(shuffled(frames[0], random), random), random), *frames[1:]]
    assert_same(run(call, first_only), expected)


def test_the_frame_is_left_as_it_was(call):
    frames = country(call, 1)
    result = run(call, frames)
    result.iloc[:, -1] = 0
    for frame, original in zip(frames, country(call, 1), strict=True):
        assert_frame_equal(frame, original)


def measure(frame):
    return next(name for name in ("population", "lx", "born", "total") if name in frame)


def changed(frame, row, column, value):
    frame = frame.astype({column: object})
    frame.loc[row, column] = value
    return frame


def with_a_gap(frame, row):
    n = frame.groupby(["area", "sex"])["age"].transform(lambda age: -age.diff(-1))
    return frame.assign(n=n if "women" not in frame and "total" not in frame else 5).drop(row + 1)


# What spoils one row of a frame, and what must be said of it.
FAULTS = {
    "a repeated age": (
        lambda frame, row: pd.concat([frame, frame.loc[[row]]]),
        "age 20: the age is repeated",
    ),
    "a gap": (with_a_gap, "age 20: the group is [15] years? wide, leaving a gap before the next"),
    "a fraction for an age": (
        lambda frame, row: changed(frame, row, "age", 20.5),
        r"row \d+: age is 20.5; it must be the group's lower bound",
    ),
    "text for a number": (
        lambda frame, row: changed(frame, row, measure(frame), "many"),
        r"age 20: \w+: 'many' is not a number",
    ),
    "a negative number": (
        lambda frame, row: changed(frame, row, measure(frame), -3),
        r"age 20: the count of \w+ is -3; it must be 0 or more",
    ),
    "a blank": (
        lambda frame, row: changed(frame, row, measure(frame), None),
        r"age 20: the count of \w+ is missing; it must be 0 or more",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_refused_or_skipped_in_the_same_words(call, fault):
    if fault == "a gap" and call.function in ("child_mortality", "adult_mortality"):
        pytest.skip("the groups before a gap are used: see test_indirect_frames.py")
    spoil, words = FAULTS[fault]
    frames = country(call, 1)
    first = frames[0]
    for sex in ("male", "female"):
        rows = first.query(f"area == 'Este' and sex == '{sex}' and age == 20").index
        first = spoil(first, rows[0]) if fault != "a gap" or sex == "male" else first.drop(rows + 1)
    spoiled = [first, *frames[1:]]
    with pytest.raises(InputError, match=rf'area Este, sex male, {words}.*"skip" \(--skip-bad\)'):
        run(call, spoiled)
    with pytest.warns(Notice, match=f"left out .*area Este, sex male, {words}"):
        kept = run(call, spoiled, errors="skip")
    assert_same(kept, run(call, only(frames, "Norte", "Sur", "Oeste")))
    with pytest.raises(InputError, match=words):
        run(call, only(spoiled, "Este"), errors="skip")


@pytest.mark.parametrize(
    ("spoil", "options", "words"),
    [
        (lambda frame: frame.to_numpy(), {}, "needs a DataFrame"),
        (lambda frame: frame.iloc[:0], {}, "there are no rows"),
        (lambda frame: frame.drop(columns="age"), {}, "needs the column age. The columns are"),
        (lambda frame: frame[[*frame, "age"]], {}, "two columns are called 'age'"),
        (lambda frame: frame, {"by": "canton"}, "needs the column canton. The columns are"),
        (lambda frame: frame, {"errors": "ignore"}, "errors must be raise or skip"),
    ],
)
def test_a_frame_with_no_tables_is_refused_in_the_same_words(call, spoil, options, words):
    first, *others = call.frames(1)
    with pytest.raises(InputError, match=words):
        run(call, [spoil(first), *others], **{"errors": "skip"} | options)


def test_every_frame_function_is_among_the_calls():
    others = {"InputError", "Notice", "life_table", "model_table", "read_table", "set_language"}
    assert {call.function for call in areas.CALLS.values()} == set(cr_mortality.__all__) - others
