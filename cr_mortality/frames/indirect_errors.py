"""How far a life table from census questions moves with other choices, and with chance."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames.standards import NAMES, Standard
from cr_mortality.methods._arrays import Floats
from cr_mortality.methods.indirect import PARENTS, Chain, multipliers
from cr_mortality.methods.uncertainty import percentile_interval

_SOURCES = {"q2": "children's reports", "S": "orphanhood", "mean_age": "parents' mean age"}


def other_choices(
    chain: Chain, q2: Mapping[str, float], child_method: str, standard: str
) -> pd.DataFrame:
    """Return `sex`, `choice`, `e0` and its `change` when one choice at a time is another.

    `q2` has each child method's estimate. `child_method` and `standard` name those of `chain`.
    """
    rows = [("as above", float(chain.table().e0))]
    for choice, changes in _variants(chain, q2, child_method, standard):
        try:
            rows.append((choice, float(replace(chain, **changes).table().e0)))
        except InputError as reason:
            notify(f"the choice {choice} is skipped: {reason}")
    result = pd.DataFrame(rows, columns=["choice", "e0"])
    result.insert(0, "sex", chain.sex)
    return result.assign(change=result["e0"] - rows[0][1])


def _variants(
    chain: Chain, q2: Mapping[str, float], child_method: str, standard: str
) -> Iterator[tuple[str, dict[str, Any]]]:
    for method, estimate in q2.items():
        if method != child_method:
            yield f"child_method {method}", {"q2": estimate}
    if "trussell" in q2 and (child_method, chain.adult_method) != ("trussell", "timaeus"):
        today = {"q2": q2["trussell"], "adult_method": "timaeus"}
        yield "child_method trussell, adult_method timaeus", today
    if not (young := np.asarray(chain.age) < 44).all():
        yield "oldest 44", {"age": chain.age[young], "S": chain.S[young]}
    yield f"{PARENTS[chain.sex]}s_age one year more", {"mean_age": chain.mean_age + 1}
    for name in NAMES:
        if name != standard:
            yield f"standard {name}", {"standard": Standard(name).through_l2(chain.l2, chain.sex)}


class Bootstrap:
    """Censuses that could have happened: `draws` of them, each call drawing one kind of report."""

    def __init__(self, draws: int, seed: int) -> None:
        self._draws = draws
        self._random = np.random.RandomState(np.random.PCG64(seed))  # alike in every NumPy

    def q2(self, births: pd.DataFrame, method: str, family: str) -> Floats:
        """Draw q(2): Poisson births, which move the multiplier, then binomial deaths.

        `births` has `women`, `born` and the proportion dead `D`, by the mothers' age group.
        """
        young = births.loc[[15, 20, 25]]
        if young["D"][20] == 0:
            notify("women aged 20-24 report no dead child, so the bootstrap cannot bound q(2)")
        born = self._random.poisson(young["born"], (self._draws, 3)).clip(min=1)
        P1, P2, P3 = (born / young["women"].to_numpy()).T
        k = multipliers(method, P1 / P2, P2 / P3, family)[20]
        return (k * self._random.binomial(born[:, 1], young["D"][20]) / born[:, 1]).clip(0, 1)

    def error_of_mean_age(self, births: pd.Series, age: pd.Series) -> Floats:
        """Draw the error in the mean `age` of a year's `births`, which are Poisson."""
        drawn = self._random.poisson(births, (self._draws, len(births)))
        return drawn @ age.to_numpy() / drawn.sum(axis=1) - np.average(age, weights=births)

    def proportions(self, counts: pd.DataFrame) -> Floats:
        """Draw each group's proportion `S` of its `total` respondents, as a binomial."""
        total = counts["total"].round().clip(lower=1).to_numpy(int)
        return self._random.binomial(total, counts["S"], (self._draws, len(counts))) / total


def e0_of_draws(chain: Chain, **drawn: Floats) -> Floats:
    """Return e0 for each draw of `q2`, `S` or `mean_age`, or of several of them together.

    A draw with no dead child or no orphan has no logit fit, and is set aside with a notice.
    """
    redrawn = replace(chain, **drawn)  # type: ignore[arg-type]
    ratio = redrawn.adults().ratio
    has_fit = (redrawn.q2 > 0) & (redrawn.q2 < 1) & ((ratio > 0) & (ratio < 0.999999)).any(axis=-1)
    if not has_fit.all():
        notify(
            f"{(~has_fit).sum()} of {has_fit.size} draws have no fit, so the {chain.sex} interval "
            "is too narrow"
        )
    kept: dict[str, Any] = {name: values[has_fit] for name, values in drawn.items()}
    return np.asarray(replace(chain, **kept).table().e0)


def errors_by_source(chain: Chain, **drawn: Floats) -> pd.DataFrame:
    """Return `sex`, `source` and `se`: the standard error of e0 when each is alone redrawn."""
    rows = [
        (chain.sex, _SOURCES[name], e0_of_draws(chain, **{name: values}).std())
        for name, values in drawn.items()
    ]
    return pd.DataFrame(rows, columns=["sex", "source", "se"])


def interval(measure: str, sex: str, estimate: float, draws: Floats) -> dict[str, Any]:
    """Return a row with the standard error `se`, and the `lower` and `upper` 95% limits."""
    lower, upper = percentile_interval(draws)
    row = {"measure": measure, "sex": sex, "estimate": float(estimate)}
    return row | {"se": draws.std(), "lower": float(lower), "upper": float(upper)}
