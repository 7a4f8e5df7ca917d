import numpy as np
import pytest

from cr_mortality import InputError, Notice
from cr_mortality.methods.life_table import from_lx, from_mx
from cr_mortality.methods.rules import q_from_m

# Cuadro 18 of the 1963 tables, per 1,000: age, width, 2nm / (2 + nm), Reed-Merrell, Greville.
CUADRO_18 = [
    (0, 1, 81.16, 73.88, None),
    (1, 4, 31.04, 29.94, None),
    (5, 5, 7.76, 7.76, 7.76),
    (60, 5, 103.21, 103.54, 103.51),
    (70, 5, 234.10, 235.05, 234.95),
    (80, 5, 431.06, 429.68, 429.52),
]


@pytest.mark.parametrize(("x", "n", "linear", "reed_merrell", "greville"), CUADRO_18)
def test_formulas_agree_as_in_cuadro_18(x, n, linear, reed_merrell, greville):
    m = 2 * linear / (n * (2000 - linear))
    for formula, printed in {
        "linear": linear,
        "reed-merrell": reed_merrell,
        "greville": greville,
    }.items():
        if printed is not None:
            assert 1000 * q_from_m([x, x + n], [m, 1], formula) == pytest.approx(
                [printed, 1000], abs=0.01
            )
            table = from_mx([x, x + n], [m, 1], formula=formula, ax="midpoint")
            assert 1000 * table.qx[0] == pytest.approx(printed, abs=0.01)


def test_a_bare_formula_refuses_what_is_no_probability():
    with pytest.raises(InputError, match="age 80"):
        q_from_m([80, 85], [0.5, 0.6])
    with pytest.raises(InputError, match="formula must be one of"):
        q_from_m([80, 85], [0.1, 0.6], "keyfitz")


def test_reed_merrell_is_not_followed_past_its_peak():
    with pytest.warns(Notice, match="age 1:"):
        table = from_mx([1, 5], [0.3, 0.1], formula="reed-merrell")
    assert table.qx[0] == pytest.approx(1 - np.exp(-1.2))


def test_grevilles_formula_leaves_childhood_to_the_ax_rule():
    age, mx = [0, 1, 5, 10], [0.08, 0.008, 0.002, 0.02]
    np.testing.assert_allclose(from_mx(age, mx, formula="greville").qx[:2], from_mx(age, mx).qx[:2])


@pytest.mark.parametrize(
    ("closure", "open_age", "L"),
    [("corona", 85, 50627.73), ("ortega", 80, 50980), ("ortega", 85, 42730), ("log", 85, 40000)],
)
def test_named_closures(closure, open_age, L):
    table = from_lx([0, open_age], [1, 0.1], closure=closure)
    assert table.Lx[-1] == pytest.approx(L)
    assert table.mx[-1] == pytest.approx(10_000 / L)


@pytest.mark.parametrize("l85", [1800, 2000])  # a negative L, and less than five months each
def test_corona_refuses_too_few_survivors(l85):
    with pytest.raises(InputError, match=f"age 85.*{l85} survivors"):
        from_lx([0, 85], [100_000, l85], closure="corona")


@pytest.mark.parametrize("closure", ["corona", "ortega", "log"])
def test_a_closure_refuses_an_open_age_it_was_not_made_for(closure):
    with pytest.raises(InputError, match="starts at 65"):
        from_lx([0, 65], [1, 0.7], closure=closure)
