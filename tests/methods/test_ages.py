import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cr_mortality import InputError
from cr_mortality.methods.ages import labels, prorate, regroup, widths


def test_widths_and_labels():
    np.testing.assert_array_equal(widths([0, 1, 5, 85]), [1, 4, 80, np.nan])
    assert labels([0, 1, 5, 85]) == ["0", "1-4", "5-84", "85+"]


@pytest.mark.parametrize(
    ("age", "message"),
    [
        ([0, 5, 5], "5 is repeated"),
        ([5, 0], "must rise"),
        ([0, 2.5], "2.5 is not a whole"),
        ([-1, 0], "-1 is not"),
        (["0", "1-4"], "lower bound"),
        ([], "one or more"),
    ],
)
def test_impossible_ages_are_refused(age, message):
    with pytest.raises(InputError, match=message):
        widths(age)


def test_regrouping_adds_along_the_last_axis():
    assert regroup([0, 1, 5, 10], [[1, 2, 3, 4], [5, 6, 7, 8]], [0, 5]).tolist() == [
        [3, 7],
        [11, 15],
    ]


@pytest.mark.parametrize(
    ("new", "message"), [([0, 3], "split the group 1-4"), ([0, 9], r"group 5\+"), ([1], "start at")]
)
def test_regrouping_neither_splits_nor_drops_a_group(new, message):
    with pytest.raises(InputError, match=message):
        regroup([0, 1, 5], [1, 2, 3], new)


@given(st.lists(st.tuples(st.integers(0, 10**7), st.booleans()), min_size=1, max_size=111))
def test_regrouping_keeps_the_total(rows):
    counts = [count for count, _ in rows]
    new = [x for x, (_, kept) in enumerate(rows) if kept or x == 0]
    assert regroup(range(len(rows)), counts, new).sum() == sum(counts)


def test_unknown_ages_are_spread_in_proportion():
    np.testing.assert_allclose(prorate([[30, 60], [0, 0]], [9, 0]), [[33, 66], [0, 0]])
    with pytest.raises(InputError, match="no age has a count"):
        prorate([0, 0], 9)
    with pytest.raises(InputError, match="negative"):
        prorate([1, 2], -1)
