"""The bootstrap of mortality from census questions: how far chance moves q(2) and e0."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message
from cr_mortality.methods._lookup import SEX_WORDS
from cr_mortality.methods._rows import notify_rows, without_notices
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.indirect import Chain, multipliers
from cr_mortality.methods.uncertainty import percentile_interval

SOURCES = {
    "q2": Message("children's reports"),
    "S": Message("orphanhood"),
    "mean_age": Message("parents' mean age"),
}


class Bootstrap:
    """Censuses that could have happened. Each call draws one kind of report, for one place.

    Parameters
    ----------
    draws : int
        How many censuses.
    seed : int
        The same seed and the same calls give the same draws.

    Examples
    --------
    >>> counts = pd.DataFrame({"total": [1000, 800], "S": [0.98, 0.95]})
    >>> Bootstrap(draws=2, seed=1968).proportions(counts).round(3)
    array([[0.975, 0.942],
           [0.989, 0.945]])
    """

    def __init__(self, draws: int, seed: int) -> None:
        self._draws = draws
        self._random = np.random.RandomState(np.random.PCG64(seed))  # alike in every NumPy

    def q2(self, births: pd.DataFrame, method: str, family: str) -> Floats:
        """Draw q(2): Poisson births, which move the multiplier, then binomial deaths.

        `births` has `women`, `born` and the proportion dead `D`, by the mothers' age group.
        """
        young = births.index.get_indexer(pd.Index([15, 20, 25]))
        women, mean_born, D = (births[name].to_numpy()[young] for name in ("women", "born", "D"))
        notify_rows(
            D[1] == 0,
            Message("women aged 20-24 report no dead child, so the bootstrap cannot bound q(2)"),
        )
        born = self._random.poisson(mean_born, (self._draws, 3)).clip(min=1)
        P1, P2, P3 = (born / women).T
        with without_notices():
            k = multipliers(method, P1 / P2, P2 / P3, family)[20]
        return (k * self._random.binomial(born[:, 1], D[1]) / born[:, 1]).clip(0, 1)

    def error_of_mean_age(self, births: pd.Series, age: pd.Series) -> Floats:
        """Draw the error in the mean `age` of a year's `births`, which are Poisson."""
        drawn = self._random.poisson(births, (self._draws, len(births)))
        return drawn @ age.to_numpy() / drawn.sum(axis=1) - np.average(age, weights=births)

    def proportions(self, counts: pd.DataFrame) -> Floats:
        """Draw each group's proportion `S` of its `total` respondents, as a binomial."""
        total = counts["total"].to_numpy(float).round().clip(min=1).astype(int)
        return self._random.binomial(total, counts["S"], (self._draws, len(counts))) / total


def e0_of_draws(chain: Chain, **drawn: Floats) -> Floats:
    """Return e0 for each draw of `q2`, `S` or `mean_age`, or of several of them together.

    A draw with no dead child or no orphan has no logit fit, and is set aside with a notice.

    Examples
    --------
    >>> from cr_mortality.methods.indirect import standard_through_l2
    >>> standard = standard_through_l2("west", "female", 0.9)
    >>> chain = Chain("female", 0.1, [5, 10, 15], [0.98, 0.96, 0.93], 27, standard)
    >>> e0_of_draws(chain, q2=np.array([0.09, 0.11])).round(1)
    array([65.6, 65. ])
    """
    redrawn = replace(chain, **drawn)  # type: ignore[arg-type]
    ratio = redrawn.adults().ratio
    has_fit = (redrawn.q2 > 0) & (redrawn.q2 < 1) & ((ratio > 0) & (ratio < 0.999999)).any(axis=-1)
    notify_rows(
        not has_fit.all(),
        Message(
            "some draws have no fit, so the interval for {sex} is too narrow",
            sex=SEX_WORDS[chain.sex],
        ),
        lambda _: Message("{part:,} of {whole:,}", part=(~has_fit).sum(), whole=has_fit.size),
    )
    kept: dict[str, Any] = {name: values[None, has_fit] for name, values in drawn.items()}
    with without_notices():
        return np.ravel(replace(chain, **kept).table().e0)


def errors_by_source(chain: Chain, **drawn: Floats) -> pd.DataFrame:
    """Return `sex`, `source` and `se`: the standard error of e0 when each is alone redrawn.

    Examples
    --------
    >>> from cr_mortality.methods.indirect import standard_through_l2
    >>> standard = standard_through_l2("west", "female", 0.9)
    >>> chain = Chain("female", 0.1, [5, 10, 15], [0.98, 0.96, 0.93], 27, standard)
    >>> errors_by_source(chain, q2=np.array([0.09, 0.11])).round(2)
          sex              source    se
    0  female  children's reports  0.26
    """
    rows = [
        (chain.sex, SOURCES[name], e0_of_draws(chain, **{name: values}).std())
        for name, values in drawn.items()
    ]
    return pd.DataFrame(rows, columns=["sex", "source", "se"])


def bootstrap_interval(measure: str, sex: str, estimate: float, draws: Floats) -> dict[str, Any]:
    """Return a row with the standard error `se`, and the `lower` and `upper` 95% limits.

    Examples
    --------
    >>> bootstrap_interval("e0", "male", 60, np.linspace(58, 62, 101))["lower"]
    58.1
    """
    lower, upper = percentile_interval(draws)
    row = {"measure": measure, "sex": sex, "estimate": float(estimate)}
    return row | {"se": draws.std(), "lower": float(lower), "upper": float(upper)}
