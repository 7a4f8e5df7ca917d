"""The functions for one population that `child_mortality` and `adult_mortality` have replaced."""

from collections.abc import Callable

import pandas as pd

from cr_mortality.errors import notify
from cr_mortality.frames import _census_questions as questions
from cr_mortality.frames._grid import Grid
from cr_mortality.i18n import Message
from cr_mortality.methods._lookup import one_of
from cr_mortality.methods.orphanhood import Survivorship
from cr_mortality.methods.splice import implied_45q15


def _one_place(
    frame: pd.DataFrame, source: str, columns: list[str], work: Callable[[Grid], pd.DataFrame]
) -> pd.DataFrame:
    own = frame.filter(["sex", "age", "n", *columns])
    if "sex" in own and own["sex"].nunique() == 1 and own["sex"].iloc[0] not in ("male", "female"):
        del own["sex"]  # any other label is for both sexes
    own.attrs = {"source": source}
    places = questions.places_in(own, source, ["n", *columns], by=None, errors="raise")
    return places.map(work)[0].rename_axis("age")


def birth_histories(frame: pd.DataFrame, source: str = "children") -> pd.DataFrame:
    """Return women, born, surviving, the mean parity P and the proportion dead D, by age group."""

    def counts(grid: Grid) -> pd.DataFrame:
        columns = {name: rows[0] for name, rows in questions.births_in(grid).columns().items()}
        return pd.DataFrame(columns, questions.MOTHERS).dropna()

    return _one_place(frame, source, ["women", "born", "surviving"], counts)


def parents_alive(frame: pd.DataFrame, parent: str, source: str = "orphanhood") -> pd.DataFrame:
    """Return the respondents (total), those whose `parent` is alive, and their proportion S."""
    one_of("parent", parent, ("father", "mother"))

    def counts(grid: Grid) -> pd.DataFrame:
        (one,) = questions.orphanhood_in(grid, oldest=64)
        return pd.DataFrame({"total": one.total[0], "alive": one.alive[0], "S": one.S[0]}, one.age)

    return _one_place(frame, source, ["total", f"{parent}_alive"], counts)


def adult_mortality(adults: Survivorship, standard: pd.Series | pd.DataFrame) -> pd.Series:
    """Return `implied_45q15` by n. A ratio that gives none is left out, with a notice."""
    q = pd.Series(implied_45q15(adults, standard), pd.Index(adults.n, name="n"), name="45q15")
    for age in adults.age[q.isna()]:
        notify(
            Message("no level of the standard gives the survival to age {age}: left out", age=age)
        )
    return q.dropna()
