"""How completely adults' deaths are registered."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._pairs import pair_groups
from cr_mortality.frames._tidy import By, Group, Tidy
from cr_mortality.methods._arrays import counts_by_age, number
from cr_mortality.methods.completeness import (
    Intercensal,
    extinct_generations,
    generalised_growth_balance,
    growth_balance,
    preston_coale,
)

_Ranges = list[tuple[int, int]]
_ADULTS = (10, 65)
_WIDEST_SPREAD = 0.1  # as large as the corrections that the estimates are used for
_CREDIBLE = (0.5, 1.1)
_USUAL_YEARS = (4, 15)
_SAME_COVERAGE = 0.01  # over ten years, this much already moves `seg` by 4% or so


def _hybrid(*counts: Any, **options: Any) -> Intercensal:
    coverage = generalised_growth_balance(*counts, **options).coverage
    return extinct_generations(*counts, coverage=coverage, **options)


METHODS = {"growth-balance": growth_balance, "preston-coale": preston_coale}
TWO_CENSUS_METHODS: dict[str, Callable[..., Intercensal]] = {
    "ggb": generalised_growth_balance,
    "seg": extinct_generations,
    "ggb-seg": _hybrid,
}


def completeness(
    frame: pd.DataFrame,
    by: By = None,
    *,
    ages: Sequence[int] | Sequence[Sequence[int]] = _ADULTS,
    second: pd.DataFrame | None = None,
    years: float | None = None,
) -> pd.DataFrame:
    """Estimate the share of adult deaths that are registered, from one census or two.

    `frame` has `age`, `population` and a year's registered `deaths`. `ages` is the first and last
    age to fit, or several such ranges: where the assumptions hold, the range will not matter.

    With one census, the deaths are centred on its date and the population must be stable, which
    few are today. The methods are growth-balance and preston-coale.

    `second` is a census taken `years` later, with `age`, `population` and the same keys. The deaths
    are then the yearly mean between the two, and the population need only be closed to migration.
    The methods are ggb (Hill's generalised growth balance), seg (Bennett and Horiuchi's extinct
    generations) and ggb-seg, which is seg after ggb's correction for the censuses' coverage.

    The result has the keys, `method`, `first_age`, `last_age` and `completeness` (relative to the
    census's, so it can pass 1). One census adds the yearly `growth` rate that the fit implies. Two
    add `coverage`, the first census's over the second's, which seg takes to be 1. A fit that has
    no answer is left out, with a notice.
    """
    ranges = _ranges(ages)
    methods: dict[str, Callable[..., Any]]
    if second is None:
        if years is not None:
            raise InputError("years is the time to a second census: give that as `second`")
        columns, by_product, methods = ["population", "deaths"], "growth", dict(METHODS)
    else:
        _check_years(years)
        frame = pair_censuses(frame, second, by)
        columns, by_product = ["population", "second_population", "deaths"], "coverage"
        methods = {name: partial(fit, years=years) for name, fit in TWO_CENSUS_METHODS.items()}
    data, failures = Tidy(frame, "completeness", needs=columns, by=by), []

    def estimate(group: Group) -> pd.DataFrame:
        age = group.rows["age"].to_numpy()
        counts = [age, *(counts_by_age(age, group.rows[name], name) for name in columns)]
        rows = []
        for first, last in ranges:
            for name, method in methods.items():
                try:
                    fit = method(*counts, first=first, last=last)
                    rows.append((name, first, last, fit.completeness, getattr(fit, by_product)))
                except InputError as error:
                    failures.append(data.error(str(error), group))
                    notify(f"an estimate of completeness is left out: {error}")
        headings = ["method", "first_age", "last_age", "completeness", by_product]
        estimates = pd.DataFrame(rows, columns=headings)
        if rows and second is None:
            _doubt_one_census(estimates, counts, ranges)
        elif rows:
            _doubt_two_censuses(estimates, counts, ranges, methods["ggb-seg"])
        return estimates

    parts = []
    for group in data:
        with data.within(group):
            parts.append((group, estimate(group)))
    if not any(len(estimates) for _, estimates in parts):
        raise failures[0]
    data.notify()
    return data.stack(parts)


def pair_censuses(frame: pd.DataFrame, second: pd.DataFrame, by: By = None) -> pd.DataFrame:
    """Set each group of `frame` beside its `second` census, in the age groups that both have.

    The result has the keys of `frame`, `age`, `population`, `second_population` and `deaths`.
    """
    earlier = Tidy(frame, "completeness", needs=["population", "deaths"], by=by)
    later = Tidy(second, "the second census", needs=["population"], by=by)
    ones, others = list(earlier), list(later)
    matched, pairs = pair_groups(earlier, later)
    one_to_one = len({i for i, _, _ in pairs}) == len({j for _, j, _ in pairs}) == len(pairs)
    if not one_to_one or any(ones[i].sex != others[j].sex for i, j, _ in pairs):
        raise earlier.error(
            "each group needs one second census of its own, of the same sex and place. "
            "Keep one year in each, and give both the same keys"
        )
    for key in earlier.keys:
        if key in later.keys and key not in (*matched, "sex", "year"):
            notify(f"The two censuses differ in {key}, but are taken to be of the same place.")
    parts = []
    for i, j, _ in pairs:
        one, other = ones[i], others[j]
        age = np.intersect1d(one.rows["age"], other.rows["age"])
        if age.size < 2:
            raise earlier.error("the two censuses have no age groups in common", one)
        with earlier.within(one):
            population, deaths = (_added(one, name, age) for name in ("population", "deaths"))
        with later.within(other):
            counted_later = _added(other, "population", age)
        counts = {"population": population, "second_population": counted_later, "deaths": deaths}
        parts.append((one, pd.DataFrame({"age": age, **counts})))
    return earlier.stack(parts)


def between_censuses(paired: pd.DataFrame) -> pd.DataFrame:
    """Return `pair_censuses`' result with the censuses' geometric mean as its `population`."""
    mean = np.sqrt(paired["population"] * paired["second_population"])
    return paired.assign(population=mean).drop(columns="second_population")


def _added(group: Group, column: str, starts: np.ndarray) -> np.ndarray:
    age = group.rows["age"].to_numpy()
    counts = counts_by_age(age, group.rows[column], column)
    return np.add.reduceat(counts, np.searchsorted(age, starts))


def _check_years(years: float | None) -> None:
    if years is None:
        raise InputError("a second census needs `years`, the time since the first, such as 10")
    shortest, longest = _USUAL_YEARS
    if 0 < number(years, "years") < shortest or years > longest:
        notify(
            f"The time between the censuses is given as {years:g}, and the methods suit {shortest} "
            f"to {longest} years. Check it, and distrust the estimates of completeness."
        )


def _doubt_one_census(estimates: pd.DataFrame, counts: list[np.ndarray], ranges: _Ranges) -> None:
    if not _is_level(preston_coale, counts, ranges):
        notify(
            "the age structure is not that of a stable population, or ages are misreported, so do "
            "not correct deaths by these estimates of completeness. Where births or mortality have "
            "fallen, both methods can agree and be far too low. A second census avoids this"
        )
    _doubt_values(estimates["completeness"])


def _doubt_two_censuses(
    estimates: pd.DataFrame, counts: list[np.ndarray], ranges: _Ranges, hybrid: Callable[..., Any]
) -> None:
    if (abs(estimates["coverage"] - 1) > _SAME_COVERAGE).any():
        notify(
            f"the censuses seem to differ in coverage by more than {_SAME_COVERAGE:.0%}, or people "
            "migrated. That biases the completeness by seg. Prefer ggb-seg, which allows for "
            "coverage, though not for migration"
        )
        estimates = estimates[estimates["method"] != "seg"]
    if not _is_level(hybrid, counts, ranges):
        notify(
            "the completeness by ggb-seg varies with age, so distrust all three methods. The usual "
            "causes are migration, misreported ages and small counts"
        )
    _doubt_values(estimates["completeness"])


def _is_level(method: Callable[..., Any], counts: list[np.ndarray], ranges: _Ranges) -> bool:
    """Whether the deaths imply the same share of the census at every adult age.

    A narrow range of ages can be level by luck, so the usual ages are always included.
    """
    bounds = [*_ADULTS, *np.ravel(ranges)]
    try:
        fit = method(*counts, first=min(bounds), last=max(bounds))
    except InputError:
        return False
    ratios = fit.points.loc[fit.points["used"], "ratio"]
    return bool(np.ptp(ratios) <= _WIDEST_SPREAD * fit.completeness)


def _doubt_values(values: pd.Series) -> None:
    low, high = _CREDIBLE
    if np.ptp(values) > _WIDEST_SPREAD:
        notify(
            f"the estimates of completeness are more than {_WIDEST_SPREAD} apart, so they "
            "cannot fix the omission. The methods' assumptions fail, or the counts are small"
        )
    if values.max() > high:
        notify(
            f"a completeness above {high:.0%} is not credible as a share of deaths. The census may "
            "have missed many people, the deaths may be of several years or of non-residents, or "
            "the methods' assumptions fail"
        )
    if values.min() < low:
        notify(
            f"a completeness below {low:.0%} is not credible as a basis for correcting deaths: so "
            "few are unlikely to have the ages of the rest. Check that they cover a whole year and "
            "the census's area"
        )


def _ranges(ages: Sequence[int] | Sequence[Sequence[int]]) -> list[tuple[int, int]]:
    try:
        pairs = np.atleast_2d(np.asarray(ages, dtype=int))
    except (TypeError, ValueError):
        pairs = np.empty((0, 0), dtype=int)
    if pairs.shape[1:] != (2,) or (pairs[:, 0] >= pairs[:, 1]).any():
        raise InputError(f"the ages to fit must be two rising ages, such as [10, 65], not {ages!r}")
    return list(dict.fromkeys((first, last) for first, last in pairs.tolist()))
