"""Child mortality from registered births and deaths, with no census."""

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._tidy import Tidy
from cr_mortality.frames.models import Entry, ModelSystem, enter
from cr_mortality.methods.cohorts import greville_q


def greville_probabilities(frame: pd.DataFrame) -> pd.DataFrame:
    """Return `qx` at each `age` from 0 to 4 for one population, by Greville's method.

    `frame` has `year`, single `age`, `deaths` and, on the rows of age 0, `births`. The first five
    years only build up the cohorts; the result is for the rest, which `attrs["period"]` spans.
    """
    data = Tidy(frame, "Greville's method", needs=["deaths"])
    counts = data.frame
    one_series = data.keys == ["year"] and counts["year"].astype(str).str.isdecimal().all()
    if not one_series or "births" not in counts:
        raise data.error(
            "vital needs one population, with the columns year (single years), age, deaths and "
            "births"
        )
    young = counts[counts["age"] < 5].astype({"year": int})
    deaths = young.pivot(index="year", columns="age", values="deaths")
    if list(deaths) != [0, 1, 2, 3, 4]:
        raise data.error("vital needs each single age from 0 to 4")
    try:
        qx = greville_q(young[young["age"] == 0].set_index("year")["births"], deaths)
    except InputError as error:
        raise data.error(str(error)) from None
    notify("Of a year's deaths, the younger cohort is given 70% at age 0 and half at ages 1 to 4.")
    result = qx.reset_index()
    period = {"first": deaths.index[5], "last": deaths.index[-1]}
    result.attrs = {"keys": [], "source": data.source, "period": period}
    return result


def greville_entry(
    frame: pd.DataFrame, system: ModelSystem, sex: str, besides: Entry | None = None
) -> tuple[Entry, pd.DataFrame]:
    """Return the 5q0 with which `frame` enters a `system`, and the probabilities behind it.

    `besides` is any other entry that the user gave, which is refused.
    """
    if besides:
        raise InputError(f"{besides.name} and vital cannot go together: give one entry.")
    child = greville_probabilities(frame)
    entry = Entry("q5", float(1 - (1 - child["qx"]).to_numpy().prod()))
    try:
        enter(system, sex, entry)
    except InputError as error:
        source = child.attrs["source"] or "the register"
        raise InputError(f"{source}: by Greville's method {error}") from None
    return entry, child
