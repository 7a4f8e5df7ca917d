"""What the figures of every method share: the sexes, and the comparison of areas."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, ParamSpec

import pandas as pd
from matplotlib.axes import Axes

from cr_mortality.notebook import display
from cr_mortality.notebook.base import Notebook
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.expectancies import Expectancies, first_rows

_Arguments = ParamSpec("_Arguments")


def drawing(
    draw: Callable[Concatenate[Notebook, _Arguments], None],
) -> Callable[Concatenate[Notebook, _Arguments], None]:
    """Mark a function that only draws, so that a run with no figures skips it."""

    @wraps(draw)
    def if_wanted(page: Notebook, /, *values: _Arguments.args, **named: _Arguments.kwargs) -> None:
        if page.draws_figures:
            draw(page, *values, **named)

    return if_wanted


SEX_ORDER = ("male", "female", "total")  # their places in the theme's colours and dashes
_NAMES = {"male": "Males", "female": "Females", "total": "Both sexes"}


def sex_name(page: Notebook, sex: str) -> str:
    """Return a label for male, female or total, in the notebook's language."""
    return page.translate(_NAMES[sex])


def lines_by_sex(page: Notebook, ax: Axes, frame: pd.DataFrame, **style: Any) -> None:
    """Draw each sex's column of `frame`. `style` is as for `charts.lines`."""
    for place, sex in enumerate(SEX_ORDER):
        if sex in frame:
            charts.lines(ax, frame[sex].rename(sex_name(page, sex)), start=place, **style)


def by_sex(frame: pd.DataFrame, column: str, index: str = "age") -> pd.DataFrame:
    """Return one place's `column` from a tidy frame, with `index` down and the sexes across.

    Examples
    --------
    >>> tidy = pd.DataFrame({"sex": ["male", "female"], "age": 0, "ex": [76.6, 81.6]})
    >>> by_sex(tidy, "ex").loc[0].to_dict()
    {'male': 76.6, 'female': 81.6}
    """
    frame = frame if "sex" in frame else frame.assign(sex="total")
    return frame.pivot(index=index, columns="sex", values=column)[list(frame["sex"].unique())]


_LIMITS = [("ex_lower", "ex_upper"), ("bootstrap_lower", "bootstrap_upper"), ("lower", "upper")]


def compare_areas(
    page: Notebook,
    frame: pd.DataFrame,
    level: float = 0.95,
    *,
    tables: pd.DataFrame | None = None,
    ranked: bool = True,
    main: bool = True,
) -> None:
    """State and draw how life expectancy differs between areas and years, if there are several.

    `frame` is a frame function's result with `age` and `ex`, or a bootstrap's with `measure` and
    `estimate`. Its limits, if it has any, are those of intervals at `level`. Turn `ranked` off
    where another figure ranks the areas, and `main` where the notebook's answer is something else.
    Give the life `tables`, one for each row of `frame`, if they may stop short of old age.

    >>> areas = pd.DataFrame({"area": ["Cartago", "Limón"], "age": 0, "ex": [80.1, 77.9]})
    >>> areas.attrs["keys"] = ["area"]  # a frame function's result has this already
    >>> compare_areas(Notebook("mine", {"formats": "svg"}), areas)
    Life expectancy at birth: from **77.90 years** in Limón to **80.10** in Cartago. The median of
    the 2 is 79.00.
    ranking: Life expectancy at birth, from highest to lowest
    """
    keys = [key for key in dict.fromkeys([*frame.attrs["keys"], "sex"]) if key in frame]
    if "estimate" in frame:
        ages = pd.to_numeric(frame["measure"].str.extract(r"^e(\d+)$")[0])
        frame = frame.assign(age=ages, ex=frame["estimate"])[ages.notna()]
    if tables is not None:
        frame = frame.assign(end=first_rows(tables)["end"].to_numpy())
    if frame.empty:
        return
    limits = next((pair for pair in _LIMITS if pair[0] in frame), None)
    if limits:
        frame = frame.assign(ex_lower=frame[limits[0]], ex_upper=frame[limits[1]])
    expectancies = Expectancies(frame, keys, page.translate, level if limits else None)
    if expectancies.has_ranking:
        for sentence in expectancies.sentences():
            display.show_sentences([sentence], headline="overall" if main else "")
    if page.draws_figures:
        for name, fig in expectancies.figures(page.figure, ranked):
            page.draw(fig, name)
