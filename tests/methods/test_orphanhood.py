import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq

from analysis.released.indirect import parents_alive
from cr_mortality.errors import InputError
from cr_mortality.methods.constants import constant
from cr_mortality.methods.orphanhood import (
    brass_hill,
    brass_hill_weights,
    timaeus,
    years_before,
)
from cr_mortality.methods.relational import general_standard, logit_survivors
from cr_mortality.methods.splice import implied_45q15, standard_survivors

GENERAL = pd.Series(general_standard(range(100)))
AGE = np.arange(5, 45, 5)


def survivors(age, alpha=-0.4):
    return logit_survivors(standard_survivors(GENERAL, age), alpha)


def births(parent, start):
    """Return parents' ages and shares of births: Brass's polynomials in a growing population."""
    span, power = (60, 3) if parent == "father" else (33, 2)
    y = start + np.arange(span) + 0.5
    share = (y - start) * (start + span - y) ** power * np.exp(-0.02 * y) * survivors(y)
    return y, share / share.sum()


def simulate(parent, start):
    y, share = births(parent, start)
    at_risk_from = y - 0.75 * (parent == "father")
    z = np.arange(5, 45) + 0.5
    alive = survivors(y + z[:, None]) / survivors(at_risk_from) @ share
    return alive.reshape(-1, 5).mean(axis=1), y @ share


@pytest.mark.outside
def test_timaeus_gives_iussp_iraq_1997(outside):
    folder = outside / "examples" / "iussp_iraq_1997_orphanhood"
    given, expected = pd.read_csv(folder / "input.csv"), pd.read_csv(folder / "expected.csv")
    adult = pd.read_csv(folder / "standard.csv", index_col="age")["lx"]
    standard = pd.concat([pd.Series({0: 1, 1: 0.95, 5: 0.9}), adult])  # childhood plays no part
    data = (given["age"], given["mother_alive"], given["mean_age_childbearing"][0], "mother")
    q = implied_45q15(timaeus(*data), standard)
    np.testing.assert_allclose(q, expected["q45_15"], rtol=0, atol=0.001)
    dates = given["date"][0] - years_before(*data)
    np.testing.assert_allclose(dates, expected["date"].dropna(), rtol=0, atol=0.1)


def stable_populations(outside, parent):
    """Return M, S by age and true survival by years from the base, in Timæus's populations."""
    folder = outside / "examples" / f"timaeus_1992_populations_{parent}"
    given = pd.read_csv(folder / "input.csv", index_col="population")
    truth = pd.read_csv(folder / "expected.csv", index_col="population")
    S = given.drop(columns="mbar").rename(columns=lambda name: int(name.removeprefix("5S")))
    truth = truth.rename(columns=lambda name: int(name.removesuffix("Pm-exact")))
    return given["mbar"].to_numpy(), S, truth


@pytest.mark.outside
@pytest.mark.parametrize(("parent", "first", "last"), [("mother", 10, 50), ("father", 15, 40)])
def test_timaeus_is_unbiased_in_the_populations_behind_it(outside, parent, first, last):
    M, S, truth = stable_populations(outside, parent)
    found = timaeus(S.columns, S.to_numpy(), M, parent)
    errors = found.ratio - truth[(found.age - found.base).astype(int)].to_numpy()
    assert list(found.n[found.n >= first]) == list(range(first, last + 1, 5))
    np.testing.assert_allclose(errors.mean(axis=0)[found.n >= first], 0, atol=0.0002)


@pytest.mark.outside
@pytest.mark.parametrize(("parent", "irregular"), [("mother", []), ("father", [10])])
def test_refitting_timaeus_populations_gives_his_coefficients(outside, parent, irregular):
    M, S, truth = stable_populations(outside, parent)
    published = constant("timaeus_1992_orphanhood").query("parent == @parent").set_index("n")
    differing = []
    for n, row in published[list("abcd")].dropna(axis="columns").iterrows():
        groups = [n - 5, n] if parent == "father" else [n - 5]
        fitted = np.linalg.lstsq(np.column_stack([np.ones_like(M), M, S[groups]]), truth[n])[0]
        last_digit = np.where(row.index == "b", 0.00001, 0.0001)
        if (abs(fitted - row) > last_digit).any():
            differing.append(n)
    assert differing == irregular


@pytest.mark.outside
def test_the_fathers_first_row_is_survival_to_50_and_not_to_45(outside):
    M, S, truth = stable_populations(outside, "father")
    found = timaeus(S.columns, S.to_numpy(), M, "father")
    assert (list(found.n[:2]), list(found.age[:2])) == ([10, 15], [50, 50])
    to_45, to_50 = (found.ratio[:, 0] - truth[years] for years in (10, 15))
    assert to_45.max() < -0.01
    assert [to_45.mean(), to_50.mean()] == pytest.approx([-0.040, 0.005], abs=0.0005)
    assert [to_50[M < 32].mean(), to_50[M > 37].mean()] == pytest.approx([0.02, -0.02], abs=0.005)


@pytest.mark.parametrize("method", [brass_hill, timaeus])
@pytest.mark.parametrize(
    ("parent", "start"), [("mother", 14), ("mother", 17), ("father", 16), ("father", 22)]
)
def test_a_known_table_is_recovered(method, parent, start):
    alive, mean_age = simulate(parent, start)
    found = method(AGE, alive, mean_age, parent)
    truth = survivors(found.age) / survivors(found.base)
    assert found.n.size >= 7
    np.testing.assert_allclose(found.ratio, truth, rtol=0, atol=0.02)


def test_fathers_dates_follow_a_simulated_decline():
    y, share = births("father", 16)
    trend, steps = 0.01, np.arange(0.125, 46, 0.25)  # alpha rises by `trend` a year into the past

    def alive_at(z, frozen=None):
        """Fathers alive at respondents' age z; `frozen` fixes mortality as it was then."""
        ago = steps[steps < z + 0.75, None]
        scale = np.exp(2 * (-0.4 + trend * (ago if frozen is None else frozen)))
        odds = [1 / standard_survivors(GENERAL, y + z - ago + half) - 1 for half in (-0.125, 0.125)]
        return ((1 + scale * odds[0]) / (1 + scale * odds[1])).prod(axis=0) @ share

    years = years_before(AGE, [alive_at(z + 2.5) for z in AGE], y @ share, "father")
    truth = [brentq(lambda T, n=n: alive_at(n, T) - alive_at(n), 0, n) for n in (10, 15, 20, 25)]
    np.testing.assert_allclose(years[:4], truth, rtol=0, atol=1)


def test_fathers_base_age_changes_above_36():
    assert [brass_hill_weights(m, "father")[0] for m in (28, 35.5, 36, 36.1, 44)] == [
        *[32.5] * 3,
        *[37.5] * 2,
    ]
    assert brass_hill([5, 10], [0.9, 0.8], 40, "father").age.tolist() == [50]


@pytest.mark.parametrize("method", [brass_hill, timaeus])
def test_arrays_give_the_same_as_one_at_a_time(method):
    alive, _ = simulate("father", 16)
    many = method(AGE, [alive, alive**2], [31, 34], "father").ratio
    np.testing.assert_allclose(many[1], method(AGE, alive**2, 34, "father").ratio)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: brass_hill([5, 10], [0.9, 0.8], 31, "mother"), "22 to 30"),
        (lambda: timaeus([5, 10], [0.9, 0.8], 3, "mother"), "from 18 to 38"),
        (lambda: timaeus([5], [0.9], 33, "father"), "two adjoining groups"),
        (lambda: timaeus([5, 15], [0.9, 0.8], 33, "father"), "consecutive"),
        (lambda: timaeus([5, 10], [90, 80], 33, "father"), "from 0 to 1"),
        (lambda: timaeus([5, 10], [0.9, 0.8], 33, "aunt"), "parent must be one of mother, father"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_more_living_fathers_than_respondents_is_refused():
    frame = pd.DataFrame({"age": [5, 10], "n": 5, "total": [9, 9], "father_alive": [9, 10]})
    with pytest.raises(InputError, match="ages 10-14: father_alive"):
        parents_alive(frame, "father")
