"""Any text is read or refused cleanly."""

import math
import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cr_mortality
from cr_mortality.reading import numbers
from cr_mortality.reading.age_labels import OLDEST, Kind, parse_age
from cr_mortality.reading.source import Source

WORDS = ["de", "a", "y", "más", "años", "menores", "sep", "oct", "to", "<", ">", "+", "-", "/", " "]
LABELS = st.text() | st.lists(st.sampled_from(WORDS) | st.integers(0, 50_000).map(str)).map("".join)
FIGURES = st.text() | st.text("0123456789.,-+e '_\n", max_size=12)


@given(LABELS)
@settings(max_examples=500)
def test_any_label_is_a_possible_age_or_none(label):
    age = parse_age(label)
    assert age is None or 0 <= age.lower <= age.upper <= OLDEST


@given(
    st.integers(0, 120),
    st.integers(1, 25),
    st.sampled_from(["{}-{}", "{} – {}", "De {} a {} años", "{} to {} years", "{:02}_{:02}"]),
)
def test_ranges_give_back_their_bounds(lower, width, form):
    assert parse_age(form.format(lower, lower + width))[:3] == (Kind.RANGE, lower, lower + width)


@given(FIGURES, st.sampled_from(".,"))
@settings(max_examples=500)
def test_any_cell_is_finite_missing_or_refused_and_both_parsers_agree(text, mark):
    value = numbers.parse_number(text, mark)
    column = numbers.Cells("deaths", np.array([2]), np.array([text], dtype=object))
    if value is None:
        with pytest.raises(cr_mortality.InputError, match="row 2"):
            numbers.parse_column(column, mark, Source("data.csv"))
    else:
        assert not math.isinf(value)
        np.testing.assert_equal(numbers.parse_column(column, mark, Source("data.csv")), [value])


@given(
    st.lists(st.integers(0, 10**10), min_size=1, max_size=5),
    st.integers(0, 5),
    st.sampled_from([(".", ","), (",", "."), (" ", ","), (" ", "."), ("", ","), ("", ".")]),
)
@settings(max_examples=500)
def test_formatted_numbers_are_read_exactly_or_asked_about(integers, decimals, marks):
    values = [integer / 10**decimals for integer in integers]
    cells = [f"{v:,.{decimals}f}".translate(dict(zip(b",.", marks, strict=True))) for v in values]
    column = numbers.Cells("deaths", np.arange(len(cells)), np.array(cells, dtype=object))
    mark = numbers.decimal_mark([column], Source("data.csv"))
    if isinstance(mark, str):
        assert numbers.parse_column(column, mark, Source("data.csv")).tolist() == values
    else:
        assert numbers.parse_number(mark.text, ".") != numbers.parse_number(mark.text, ",")


CELLS = [
    "",
    "-",
    ".",
    "0",
    "1",
    "5",
    "1-4",
    "5+",
    "Total",
    "Ignorada",
    "2020",
    "1.234",
    "0,5",
    "-3",
]
CELLS += ["age", "sex", "year", "n", "deaths", "mx", "Hombres", "Mujeres", "cause", "x", '"', "95"]
CELLS += ["7 días", "Open", "N"]
TABLE = [
    ["sex", "age", "deaths", "population"],
    *([sex, age, "3", "40"] for sex in ("male", "female") for age in ("0", "1-4", "5+")),
    ["female", "Total", "9", "120"],
]


@given(
    st.lists(st.tuples(st.integers(0, 7), st.integers(0, 3), st.sampled_from(CELLS)), max_size=6),
    st.sampled_from([";", "\t", "  ", " "]),
    st.sampled_from(["keys", "values"]),
    st.sampled_from([{}, {}, {"sum": "sex"}, {"where": "sex=male"}, {"records": True}]),
)
@settings(max_examples=150)
def test_a_damaged_table_is_read_whole_or_refused(tmp_path_factory, changes, sep, other, options):
    table = [list(row) for row in TABLE]
    for row, column, cell in changes:
        table[row][column] = cell
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_text("\n".join(map(sep.join, table)), encoding="utf-8")
    try:
        with warnings.catch_warnings(action="ignore", category=cr_mortality.Notice):
            frame = cr_mortality.read_table(path, other=other, **options)
    except cr_mortality.InputError as error:
        assert str(error).startswith("damaged.csv")
        return
    keys = frame.attrs["keys"]
    for _, group in frame.groupby(keys) if keys else [((), frame)]:
        assert (group["age"] + group["n"]).tolist()[:-1] == group["age"].tolist()[1:]
    assert not (frame.drop(columns=keys) < 0).any(axis=None)
