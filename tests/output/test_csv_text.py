import numpy as np
import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from cr_mortality.output.writing import _LONG, csv_text

TEXT = st.none() | st.text('a ,"%\n\r\\ñ', max_size=4)


def ten_digits(value):
    return "0" if abs(value) < 1e-15 else f"{value:.10g}"


@given(st.lists(st.tuples(TEXT, st.integers(-(2**62), 2**62), st.floats()), max_size=6))
def test_the_text_is_that_of_pandas(rows):
    frame = pd.DataFrame(rows, columns=["a,b", "%d", "x"], dtype=object)
    frame = frame.astype({"a,b": "str", "%d": "int64", "x": "float64"})
    for part in (frame, frame[["x"]], frame.astype({"%d": object})):
        expected = part.to_csv(index=False, float_format=ten_digits, lineterminator="\n")
        assert csv_text(part) == expected


def test_a_long_frame_loses_no_row():
    frame = pd.DataFrame({"row": np.arange(100_001), "half": np.arange(100_001) / 2})
    assert csv_text(frame).splitlines()[1:] == [f"{i},{i / 2:.10g}" for i in range(100_001)]


def test_a_long_frame_has_the_text_of_a_short_one():
    random = np.random.default_rng(1)
    size = _LONG
    edges = [0, -0.0, np.nan, np.inf, -np.inf, 1e-16, 1e-4, 9.9999999996e-5, 999_999_999.97, 1e10]
    frame = pd.DataFrame(
        {
            "key": pd.array(random.choice(np.array(["a,b", 'ñ"', "", "\n", None]), size), "str"),
            "whole": random.integers(-(2**62), 2**62, size),
            "any": random.normal(size=size) * 10.0 ** random.integers(-20, 20, size),
            "ties": (random.integers(10**9, 10**10, size) + 0.5)
            / 10.0 ** random.integers(1, 13, size),
            "edges": np.resize(edges, size),
            "powers": np.resize(np.nextafter(10.0 ** np.arange(-5, 11), [[0], [np.inf]]), size),
        }
    )
    expected = frame.to_csv(index=False, float_format=ten_digits, lineterminator="\n")
    assert csv_text(frame).split("\n") == expected.split("\n")
