"""Invented areas for every frame function, shared by speed.py and the tests.

As a script it times one call under whichever package is on the path, and keeps the result:

    python benchmarks/areas.py PACKAGE CALL AREAS REPEATS CLOCK RESULT.pickle
"""

import pickle
import sys
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

ABRIDGED = np.array([0, 1, *range(5, 90, 5)])
SINGLE = np.arange(101)
CAUSES = ["infections", "cancer", "heart", "injuries", "other"]


def long_frame(age: np.ndarray, **columns: np.ndarray) -> pd.DataFrame:
    """Return columns of tables by ages as rows by area, sex and age. Each area has two tables."""
    table = np.repeat(np.arange(len(next(iter(columns.values())))), age.size)
    keys = {
        "area": [f"A{number:04d}" for number in table // 2],
        "sex": np.where(table % 2, "female", "male"),
        "age": np.resize(age, table.size),
    }
    return pd.DataFrame(keys | {name: values.ravel() for name, values in columns.items()})


def _stable(areas: int, seed: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return people and rates by single ages to 110, and the growth, of stable populations."""
    random, age = np.random.default_rng(seed), np.arange(111)
    level = np.repeat(random.uniform(0.7, 1.5, areas), 2) * np.tile([1.2, 0.85], areas)
    mx = level[:, None] * (0.03 * np.exp(-1.5 * age) + 0.0006 + 0.00005 * np.exp(0.088 * age))
    growth = np.repeat(random.uniform(0.005, 0.02, areas), 2)[:, None]
    births = np.repeat(random.uniform(15_000, 40_000, areas), 2)[:, None]
    return births * np.exp(mx / 2 - np.cumsum(mx, axis=1) - growth * age), mx, growth


def counts(areas: int, age: np.ndarray = ABRIDGED, seed: int = 1, years: int = 0) -> pd.DataFrame:
    """Return a census and its deaths, or those of `years` later."""
    people, mx, growth = _stable(areas, seed)
    people *= np.exp(growth * years)
    deaths = np.random.default_rng(seed).poisson(np.add.reduceat(people * mx, age, axis=1))
    population = np.ceil(np.add.reduceat(people, age, axis=1)).astype(int)
    return long_frame(age, population=population, deaths=deaths)


def single_ages(areas: int, age: np.ndarray = SINGLE, seed: int = 1) -> pd.DataFrame:
    return counts(areas, age, seed)


def by_cause(areas: int, age: np.ndarray = ABRIDGED, seed: int = 1) -> pd.DataFrame:
    frame = counts(areas, age, seed)
    shares = np.array([0.1, 0.2, 0.3, 0.15, 0.25])
    deaths = np.random.default_rng(seed).multinomial(frame.pop("deaths"), shares)
    return frame.assign(**dict(zip(CAUSES, deaths.T, strict=True)))


def survivors(areas: int, age: np.ndarray = ABRIDGED, seed: int = 1) -> pd.DataFrame:
    """Return qx, lx and ex."""
    mx = _stable(areas, seed)[1]
    l = 100_000 * np.exp(mx - np.cumsum(mx, axis=1))
    T = np.cumsum((l * -np.expm1(-mx) / mx)[:, ::-1], axis=1)[:, ::-1]
    qx = -np.diff(l[:, age], append=0) / l[:, age]
    return long_frame(age, qx=qx, lx=l[:, age], ex=(T / l)[:, age])


def children(areas: int, age: np.ndarray | None = None, seed: int = 1) -> pd.DataFrame:
    """Return mothers' reports on their sons and daughters."""
    random, age = np.random.default_rng(seed), np.arange(15, 50, 5) if age is None else age
    women = np.repeat(random.integers(4000, 6000, (areas, age.size)), 2, axis=0)
    born = random.poisson(women * np.interp(age, [15, 20, 25, 30, 45], [0.08, 0.55, 1.2, 1.7, 2.5]))
    dead = random.binomial(born, np.interp(age, [15, 45], [0.06, 0.12]))
    return long_frame(age, women=women, born=born, surviving=born - dead)


def orphans(areas: int, age: np.ndarray | None = None, seed: int = 1) -> pd.DataFrame:
    """Return men's and women's reports on their parents."""
    random, age = np.random.default_rng(seed), np.arange(5, 55, 5) if age is None else age
    total = random.integers(4000, 6000, (2 * areas, age.size))
    alive = {
        f"{parent}_alive": random.binomial(total, np.exp(-risk * np.expm1(0.07 * (age + 2.5))))
        for parent, risk in (("father", 0.045), ("mother", 0.025))
    }
    return long_frame(age, total=total, **alive)


def two_censuses(areas: int, age: np.ndarray = ABRIDGED, seed: int = 1) -> list[pd.DataFrame]:
    first, middle, second = (counts(areas, age, seed, years) for years in (0, 5, 10))
    return [first.assign(deaths=middle["deaths"]), second.drop(columns="deaths")]


def twice(make: Callable[..., pd.DataFrame]) -> Callable[..., list[pd.DataFrame]]:
    """Return a maker of the same areas under two levels of mortality."""
    return lambda areas, age=ABRIDGED, seed=1: [make(areas, age, seed), make(areas, age, seed + 99)]


@dataclass(frozen=True)
class Call:
    """A frame function with its `options`, and what makes its frames for a number of areas."""

    function: str
    make: Callable[..., Any]
    options: dict[str, Any]

    def frames(self, areas: int, *more: Any, **named: Any) -> list[pd.DataFrame]:
        made = self.make(areas, *more, **named)
        return made if isinstance(made, list) else [made]

    def __call__(self, package: Any, frames: list[Any], **options: Any) -> pd.DataFrame:
        second = {"second": frames[1]} if len(frames) > 1 else {}
        return getattr(package, self.function)(frames[0], **second, **self.options | options)


CALLS = {
    "life_tables": Call("life_tables", counts, {"interval": 0.95}),
    "annuity": Call("annuity", survivors, {}),
    "graduate, lowess": Call("graduate", single_ages, {}),
    "graduate, TOPALS": Call("graduate", counts, {"method": "topals"}),
    "age_quality": Call("age_quality", single_ages, {}),
    "completeness": Call("completeness", counts, {}),
    "completeness, two censuses": Call("completeness", two_censuses, {"years": 10}),
    "cause_deleted": Call("cause_deleted", by_cause, {}),
    "decompose": Call("decompose", twice(survivors), {}),
    "decompose, by cause": Call("decompose", twice(by_cause), {}),
    "child_mortality": Call("child_mortality", children, {}),
    "adult_mortality": Call("adult_mortality", orphans, {"fathers_age": 33, "mothers_age": 27}),
}


def main(package: str, name: str, areas: str, repeats: str, clock: str, out: str) -> None:
    warnings.simplefilter("ignore")
    call, library, now = CALLS[name], import_module(package), getattr(time, clock)
    call(library, call.frames(1), by="area")  # imports and constants are not timed
    frames, times = call.frames(int(areas)), []
    for _ in range(int(repeats)):
        start = now()
        result = call(library, frames, by="area")
        times.append(now() - start)
    Path(out).write_bytes(pickle.dumps((min(times), result)))


if __name__ == "__main__":
    main(*sys.argv[1:])
