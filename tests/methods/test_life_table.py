import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from cr_mortality import InputError
from cr_mortality.methods.life_table import COLUMNS, from_lx, from_mx, from_qx
from cr_mortality.methods.rules import FORMULAS, linear_closure

AGE = np.array([0, 1, *range(5, 90, 5)])
MX = 0.05 * np.exp(-AGE) + 0.0005 + 0.00005 * np.exp(0.095 * AGE)

rules = st.sampled_from(["un", "midpoint", "coale-demeny", "constant-hazard"])
sexes = st.sampled_from(["male", "female", "total"])


@st.composite
def schedules(draw, highest):
    """Any age grid, and rates whose hazard n·m in a group is 0 or up to `highest`."""
    start = draw(st.sampled_from([[0, 1, 5], [0, 1, 2], [0], [15], [60]]))
    steps = draw(st.lists(st.sampled_from([1, 2, 5, 5, 10]), max_size=20))
    age = np.append(start, start[-1] + np.cumsum(steps, dtype=int))
    hazards = st.just(0.0) | st.floats(1e-6, highest)
    closed = [draw(hazards) / n for n in np.diff(age)]
    return age, np.append(closed, draw(st.floats(0.01, 2)))


@pytest.mark.filterwarnings("ignore::cr_mortality.Notice", "error::RuntimeWarning")
@given(schedules(6), rules, st.sampled_from(FORMULAS), sexes)
def test_any_rates_give_a_coherent_table(schedule, ax, formula, sex):
    t = from_mx(*schedule, ax=ax, formula=formula, sex=sex)
    assert all(np.isfinite(getattr(t, name)).all() for name in COLUMNS[2:])
    assert (np.diff(t.lx) <= 0).all()
    assert ((t.qx >= 0) & (t.qx <= 1)).all()
    assert ((t.ax >= 0) & (t.ax <= t.n))[:-1].all()
    assert t.dx.sum() == pytest.approx(100_000)
    assert_allclose(t.dx / t.Lx, t.mx, rtol=1e-7)
    assert_allclose(t.Tx[:-1] - t.Lx[:-1], t.Tx[1:], atol=1e-6)
    assert (np.diff(t.age + t.ex) >= -1e-9).all()


@given(schedules(0.7), rules, sexes)
def test_mx_qx_and_lx_give_the_same_table(schedule, ax, sex):
    table = from_mx(*schedule, ax=ax, sex=sex)
    options = {"ax": ax, "sex": sex, "closure": table.ex[-1]}
    for other in (
        from_qx(table.age, table.qx, **options),
        from_lx(table.age, table.lx / 7, **options),
    ):
        assert_allclose(other.lx, table.lx, rtol=1e-9)
        assert_allclose(other.mx, table.mx, rtol=1e-6)
        assert_allclose(other.ex, table.ex, rtol=1e-6)


@pytest.mark.filterwarnings("error")
@given(st.lists(st.floats(0, 0.9999), min_size=19, max_size=19), rules)
def test_any_probabilities_are_kept(qx, ax):
    t = from_qx(AGE, qx, ax=ax, closure=3)
    assert t.qx[:-1].tolist() == qx[:-1]
    assert ((t.ax > 0) & (t.ax < t.n))[:-1].all()
    assert_allclose(t.dx / t.Lx, t.mx, rtol=1e-9, atol=1e-15)


@given(schedules(1.5), st.floats(0.05, 1), st.sampled_from(["midpoint", "constant-hazard"]))
def test_lower_rates_never_lower_ex(schedule, share, ax):
    age, mx = schedule
    assert (from_mx(age, share * mx, ax=ax).ex >= from_mx(age, mx, ax=ax).ex - 1e-9).all()


@pytest.mark.outside
def test_un_1982_model_life_table(outside):
    """UN (1982), Model Life Tables for Developing Countries, p. 34: males, e0 = 35."""
    folder = outside / "examples" / "un1982_greville_life_table"
    data, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    ax = np.where(data["age"] == 0, 0.33, np.nan)
    assert_allclose(
        from_mx(data["age"], data["mx"], ax=ax, sex="male").ex, expected["ex"], atol=0.005
    )


@pytest.mark.parametrize(
    ("sex", "m0", "a0"),
    [
        ("male", 0.01, 0.14929 - 1.99545 * 0.01),
        ("female", 0.05, 0.04667 + 3.88089 * 0.05),
        ("male", 0.2, 0.29915),
        ("total", 0.2, (1.05 * 0.29915 + 0.31411) / 2.05),
    ],
)
def test_andreev_kingkade_at_age_0(sex, m0, a0):
    assert from_mx([0, 1], [m0, 0.02], sex=sex).ax[0] == pytest.approx(a0)


def test_default_ax_after_age_0():
    t = from_mx(AGE, MX, sex="female")
    assert t.ax[1:4] == pytest.approx([1.524 - 1.627 * t.qx[0], 2.5, 2.5])
    assert t.ax[4:-2] == pytest.approx(
        2.5 - 25 / 12 * (MX[4:-2] - np.log(MX[5:-1] / MX[3:-3]) / 10)
    )
    assert (from_mx(range(40), np.linspace(0.01, 0.3, 40)).ax[1:-1] == 0.5).all()


@pytest.mark.parametrize("neighbour", [0, 1e-9])
def test_half_the_interval_where_greville_is_undefined_or_implausible(neighbour):
    t = from_mx(AGE, np.where(AGE == 30, neighbour, MX))
    assert t.ax[np.isin(AGE, [25, 35])].tolist() == [2.5, 2.5]


def test_coale_demeny_factors_follow_the_tables_own_q0():
    t = from_mx(AGE, MX, ax="coale-demeny", sex="male")
    assert t.ax[:3] == pytest.approx([0.0425 + 2.875 * t.qx[0], 1.653 - 3.013 * t.qx[0], 2.5])
    assert from_mx(AGE[:3], [0.2, 0.04, 0.03], ax="coale-demeny", sex="male").ax[:2].tolist() == [
        0.33,
        1.352,
    ]


def test_a_constant_hazard_gives_the_exponential_life():
    assert_allclose(from_mx(AGE, np.full(19, 0.04), ax="constant-hazard").ex, 25)
    assert_allclose(from_mx(AGE, np.full(19, 0.04), formula="constant-hazard").ex, 25)


def test_doering_and_forbes_is_the_linear_formula_with_a_given_f0():
    t = from_mx(AGE, MX, ax={0: 0.3274}, closure=linear_closure(-11672.27, 6.23))
    f = np.where(AGE == 0, 0.3274, 0.5)
    assert_allclose(t.Lx[:-1], (t.lx / (1 / t.n + (1 - f) * MX))[:-1])
    assert t.Lx[-1] == pytest.approx(-11672.27 + 6.23 * t.lx[-1])


def test_a_batch_of_any_shape_equals_its_tables_one_at_a_time():
    mx = MX * np.random.default_rng(0).uniform(0.5, 1.5, (1000, 2, 19))  # more than one chunk
    batch = from_mx(AGE, mx, sex=["male", "female"], closure=lambda l: l * [4, 5])
    for draw in (0, 999):
        for i, sex in enumerate(["male", "female"]):
            assert_allclose(batch.ex[draw, i], from_mx(AGE, mx[draw, i], sex=sex, closure=4 + i).ex)
    assert batch.e0.shape == (1000, 2)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (
            lambda: from_mx([0, 5], [[0.1, 0.1], [np.nan, 0.1]]),
            r"table \[1\], age 0: mx is missing",
        ),
        (lambda: from_mx([0, 5], [0.1, 0]), "age 5: mx is 0 in the open group"),
        (lambda: from_mx([0, 5], [0.1]), "one value for each"),
        (lambda: from_mx([0, 5], [0.1, 0.1], ax={0: 6}), "age 0: ax is 6"),
        (lambda: from_mx([0, 5], [0.1, 0.1], ax="half"), "ax must be"),
        (lambda: from_mx([0, 5], [0.1, 0.1], sex="m"), "sex must be"),
        (lambda: from_mx([0, 5], [0.1, 0.1], closure=0), "above 0 years"),
        (lambda: from_qx([0, 5], [1, 1], closure=2), "age 0: qx is 1"),
        (lambda: from_qx([0, 5], [0.1, 1], closure=None), "Give closure"),
        (lambda: from_lx([0, 5], [1, 2], closure=2), "age 5: lx rises"),
    ],
)
def test_impossible_input_is_refused(build, message):
    with pytest.raises(InputError, match=message):
        build()


@pytest.mark.outside
@pytest.mark.parametrize(("a0", "within"), [(0.35, 0.0014), (np.nan, 0.026)])
def test_mortpak_table_with_its_own_a0_and_with_the_default(outside, a0, within):
    folder = outside / "examples" / "mortpak_1988_liftb"
    rates, expected = (pd.read_csv(folder / f"{name}.csv") for name in ("input", "expected"))
    ax = np.where(rates["age"] == 0, a0, np.nan)
    table = from_mx(rates["age"], rates["mx"], ax=ax, sex="female")
    assert_allclose(table.ex, expected["ex"], atol=within, rtol=0)
