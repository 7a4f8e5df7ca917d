from contextlib import suppress

import numpy as np
import pandas as pd
import pytest

from cr_mortality.errors import InputError
from cr_mortality.methods.completeness import (
    extinct_generations,
    generalised_growth_balance,
    growth_balance,
    preston_coale,
)

ABRIDGED = np.array([0, 1, *range(5, 90, 5)])
METHODS = pytest.mark.parametrize("method", [growth_balance, preston_coale])


def stable(growth, age=ABRIDGED, level=1.0):
    """Return a stable population, all its deaths and e at the open age, by fine integration."""
    step = 0.01
    x = np.arange(step / 2, 120, step)
    hazard = level * (0.15 * np.exp(-1.2 * x) + 0.002 + 0.00006 * np.exp(0.092 * x))
    lx = np.exp(-(np.cumsum(hazard) - hazard / 2) * step)
    people = 50_000 * np.exp(-growth * x) * lx * step
    starts = np.searchsorted(x, age)
    e_open = lx[starts[-1] :].sum() * step / lx[starts[-1]]
    return np.add.reduceat(people, starts), np.add.reduceat(people * hazard, starts), e_open


POPULATION, DEATHS, _ = stable(0.03)


@METHODS
@pytest.mark.parametrize("growth", [-0.005, 0.0, 0.015, 0.035])
@pytest.mark.parametrize(("level", "within"), [(0.6, 0.01), (1.0, 0.01), (2.5, 0.02)])
def test_a_stable_population_with_80_percent_registration_gives_080(method, growth, level, within):
    """Five-year groups bias both methods, the more so the higher mortality is (e0 70, 60, 40)."""
    population, deaths, _ = stable(growth, level=level)
    result = method(ABRIDGED, population, 0.8 * deaths)
    assert result.completeness == pytest.approx(0.8, abs=within)
    assert result.growth == pytest.approx(growth, abs=within / 20)


@METHODS
@pytest.mark.parametrize(
    ("age", "within"),
    [(np.arange(98), 0.01), (np.arange(15, 70, 5), 0.01), (np.arange(0, 90, 10), 0.04)],
)
def test_other_age_groups(method, age, within):
    population, deaths, _ = stable(0.025, age)
    assert method(age, population, 0.8 * deaths).completeness == pytest.approx(0.8, abs=within)


@METHODS
def test_completeness_is_relative_to_the_census_and_ignores_infants(method):
    deaths = 0.9 * DEATHS * np.where(ABRIDGED == 0, 0.3, 1)
    whole = method(ABRIDGED, POPULATION, DEATHS).completeness
    assert method(ABRIDGED, 0.75 * POPULATION, deaths).completeness == pytest.approx(1.2 * whole)


def test_growth_balance_points_lie_on_the_line_and_ages_outside_do_not_move_it():
    points = growth_balance(ABRIDGED, POPULATION, 0.8 * DEATHS, first=15, last=55).points
    assert points.index.tolist() == list(range(5, 85, 5))
    used = points[points.used]
    assert used.index.tolist() == list(range(15, 60, 5))
    assert used.fitted.to_numpy() == pytest.approx(used.entry_rate.to_numpy(), rel=0.002)
    emptied = POPULATION * np.where(ABRIDGED < 10, 0.5, 1)
    again = growth_balance(ABRIDGED, emptied, 0.8 * DEATHS, first=15, last=55).points
    assert again.fitted.loc[15:].equals(points.fitted.loc[15:])


def test_preston_coale_with_known_growth_and_life_expectancy():
    population, deaths, e_open = stable(0.03)
    result = preston_coale(ABRIDGED, population, 0.8 * deaths, growth=0.03, e_open=e_open)
    used = result.points[result.points.used]
    assert used[["ratio", "cumulative_ratio"]].to_numpy() == pytest.approx(0.8, abs=0.01)


@pytest.mark.parametrize(("growth", "sign"), [(0.025, 1), (0.035, -1)])
def test_a_wrong_growth_rate_tilts_the_ratios(growth, sign):
    points = preston_coale(ABRIDGED, POPULATION, DEATHS, growth=growth).points
    assert (np.sign(np.diff(points.ratio[points.used])) == sign).all()


@METHODS
@pytest.mark.parametrize(
    ("population", "deaths", "options", "message"),
    [
        (POPULATION * (ABRIDGED != 80), DEATHS, {}, "some population .* age 80"),
        (POPULATION, DEATHS * (ABRIDGED != 85), {}, "some deaths .* age 85"),
        (POPULATION, -DEATHS, {}, "deaths at age 0 is negative"),
        (POPULATION, DEATHS[1:], {}, "one value for each"),
        (POPULATION, DEATHS, {"first": 40, "last": 45}, "three or more"),
    ],
)
def test_bad_input_is_refused(method, population, deaths, options, message):
    with pytest.raises(InputError, match=message):
        method(ABRIDGED, population, deaths, **options)


def test_impossible_settings_and_populations_are_refused():
    with pytest.raises(InputError, match="yearly rate"):
        preston_coale(ABRIDGED, POPULATION, DEATHS, growth=3.5)
    with pytest.raises(InputError, match="e_open"):
        preston_coale(ABRIDGED, POPULATION, DEATHS, e_open=-1)
    with pytest.raises(InputError, match="no growth rate"):
        preston_coale(ABRIDGED, *stable(0.12)[:2])
    with pytest.raises(InputError, match="far from stable"):
        growth_balance(ABRIDGED, POPULATION, 0.01 * POPULATION)


@pytest.mark.outside
@pytest.mark.parametrize("sex", ["female", "male"])
def test_two_censuses_of_mozambique(outside, sex):
    folder = outside / "examples" / "two_census_mozambique_1997_2007"
    data, expected, by_age = (
        pd.read_csv(folder / f"{name}.csv").query(f"sex == '{sex}'")
        for name in ("input", "expected", "expected_by_age")
    )
    expected, by_age = expected.set_index(["method", "quantity"])["value"], by_age.set_index("age")
    counts = data.age, data.population_1997, data.population_2007, data.annual_deaths
    years = 3652 / 365.25

    def assert_agrees(ours, theirs):
        np.testing.assert_allclose(ours, theirs, rtol=1e-9)

    balance = generalised_growth_balance(*counts, years=years, first=25, last=55)
    by_age = by_age.loc[balance.points.index]
    assert_agrees(balance.completeness, expected["ggb", "completeness"])
    assert_agrees(balance.coverage, expected["ggb", "k1_over_k2"])
    assert_agrees(balance.points["death_rate"], by_age["death_rate_above"])
    assert_agrees(balance.points["entry_less_growth"], by_age["entry_minus_growth"])
    for method, coverage in (("seg", 1), ("hybrid", balance.coverage)):
        options = {"years": years, "coverage": coverage, "e_open": expected[method, "e80"]}
        for name, first, last in (("completeness_25_59", 25, 55), ("completeness_15_65", 15, 65)):
            fit = extinct_generations(*counts, first=first, last=last, **options)
            assert_agrees(fit.completeness, expected[method, name])
        assert_agrees(fit.points["estimated"], by_age[f"{method}_birthdays"])
        assert_agrees(fit.points["ratio"], by_age[f"{method}_completeness"])


@pytest.mark.parametrize(
    ("options", "message"),
    [({"coverage": 0}, "positive ratio"), ({"e_open": 0}, "e_open"), ({"years": 0}, "years must")],
)
def test_impossible_settings_for_two_censuses_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        extinct_generations(
            ABRIDGED, POPULATION, 1.3 * POPULATION, DEATHS, **{"years": 10} | options
        )


def noisy(size=40):
    """Return small populations, a later census and deaths. Some have no answer by any method."""
    rng = np.random.default_rng(7)
    scale = 10 ** rng.uniform(-2.5, -1, (size, 1)) * np.exp(rng.normal(0, 0.1, (size, 19)))
    first, second, deaths = (rng.poisson(scale * c) for c in (POPULATION, 1.3 * POPULATION, DEATHS))
    first[0, 12], deaths[1, -1] = 0, 0
    return first, second, deaths


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "method", [growth_balance, preston_coale, generalised_growth_balance, extinct_generations]
)
def test_a_population_has_the_same_answer_alone_as_among_others(method):
    counts, options = np.array(noisy()), {"years": 10}
    if method in (growth_balance, preston_coale):
        counts, options = counts[::2], {}
    alone = {}
    for row in range(counts.shape[1]):
        with suppress(InputError):
            alone[row] = method(ABRIDGED, *counts[:, row], **options)
    assert len(alone) > 20 and not {0, 1} & set(alone)
    together = method(ABRIDGED, *counts[:, list(alone)], **options)
    for row, fit in enumerate(alone.values()):
        assert fit[:2] == (together[0][row], together[1][row])
        pd.testing.assert_frame_equal(fit.points, together.points.loc[row])
    with pytest.raises(InputError, match="some population in the group that starts at age 55"):
        method(ABRIDGED, *counts, **options)


def test_the_default_open_group_is_in_balance_with_the_estimate():
    """Those who reach the open age are its deaths and its growth, both as registered."""
    for population, _, deaths in list(zip(*noisy(), strict=True))[2:12]:
        fit = preston_coale(ABRIDGED, population, deaths, growth=0.03)
        reaching = deaths[-1] + 0.03 * fit.completeness * population[-1]
        earlier = reaching * np.exp(5 * 0.03) + deaths[-2] * np.exp(2.5 * 0.03)
        assert fit.points["estimated"].iloc[-1] == pytest.approx(2.5 * (earlier + reaching))


def test_counts_and_options_must_be_of_the_same_populations():
    first, second, deaths = noisy()
    with pytest.raises(InputError, match="population and deaths need the same number"):
        growth_balance(ABRIDGED, first, deaths[0])
    with pytest.raises(InputError, match="e_open must be one number, or one for each"):
        extinct_generations(
            ABRIDGED, first[2:], second[2:], deaths[2:] + 1, years=10, e_open=[5, 6]
        )
