"""How far an indirect estimate of e0 moves under another method, standard or mean age."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.frames._optional import by_bisection
from cr_mortality.frames.standards import NAMES, Standard
from cr_mortality.i18n import Message
from cr_mortality.methods._rows import notify_rows, without_notices
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.indirect import Chain

_YEAR_MORE = {
    "male": Message("fathers_age one year more"),
    "female": Message("mothers_age one year more"),
}


def other_choices(
    chain: Chain, q2: Mapping[str, float], child_method: str, standard: str
) -> pd.DataFrame:
    """Return how far e0 moves when one choice at a time is another.

    Parameters
    ----------
    chain : Chain
        One population's.
    q2 : dict
        Each child method's estimate.
    child_method, standard : str
        The names of those that `chain` has.

    Returns
    -------
    DataFrame
        sex, choice, e0 and its change, in years.

    Examples
    --------
    >>> standard = Standard("west").through_l2(0.9, "female")
    >>> chain = Chain("female", 0.1, [5, 10, 15], [0.98, 0.96, 0.93], 27, standard)
    >>> other_choices(chain, {"brass": 0.1}, "brass", "west").head(3).round(2)
          sex                     choice     e0  change
    0  female                   as above  65.32    0.00
    1  female  mothers_age one year more  65.86    0.54
    2  female     standard brass-general  64.30   -1.02
    """
    columns = e0_by_choice(chain.select([0]), q2, child_method, standard)
    rows = pd.DataFrame(columns | {name: columns[name][0] for name in ("e0", "change")})
    return rows.dropna(ignore_index=True)


def e0_by_choice(
    chain: Chain, q2: Mapping[str, Any], child_method: str, standard: str
) -> dict[str, Any]:
    """Return the columns of `other_choices` for many places, with NaN where a choice fails."""
    with without_notices():
        e0 = {"as above": chain.table().e0}
    for choice, changes in _variants(chain, q2, child_method, standard):
        e0[choice] = _e0_where_possible(replace(chain, **changes), choice)
    values = np.transpose(list(e0.values()))
    choices = [str(choice) for choice in e0]
    return {"sex": chain.sex, "choice": choices, "e0": values, "change": values - values[:, :1]}


def _variants(
    chain: Chain, q2: Mapping[str, Any], child_method: str, standard: str
) -> Iterator[tuple[str, dict[str, Any]]]:
    for method, estimate in q2.items():
        if method != child_method:
            yield f"child_method {method}", {"q2": estimate}
    if "trussell" in q2 and (child_method, chain.adult_method) != ("trussell", "timaeus"):
        today = {"q2": q2["trussell"], "adult_method": "timaeus"}
        yield "child_method trussell, adult_method timaeus", today
    young = np.asarray(chain.age) < 44
    if young.any() and not young.all():
        yield "oldest 44", {"age": np.asarray(chain.age)[young], "S": chain.S[:, young]}
    yield _YEAR_MORE[chain.sex], {"mean_age": chain.mean_age + 1}
    for name in NAMES:
        if name != standard:
            yield f"standard {name}", {"standard": Standard(name).through_l2(chain.l2, chain.sex)}


def _e0_where_possible(chain: Chain, choice: str) -> Floats:
    """Return each place's e0, or NaN with a notice of why."""
    e0, reasons = np.full(len(chain.S), np.nan), {}
    with without_notices():
        known = np.flatnonzero(~np.isnan(chain.q2))
        for rows, outcome in by_bisection(lambda rows: chain.select(rows).table().e0, known):
            if isinstance(outcome, InputError):
                reasons[rows[0]] = outcome.message
            else:
                e0[rows] = outcome
    skipped = np.isin(np.arange(e0.size), list(reasons))
    notify_rows(
        skipped, Message("the choice {choice} is skipped", choice=choice), reasons.__getitem__
    )
    return e0
