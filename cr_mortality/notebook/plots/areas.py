"""All the areas and years of a user's data at once."""

import pandas as pd

from cr_mortality.notebook import display
from cr_mortality.notebook.base import Notebook
from cr_mortality.output.figures.expectancies import Expectancies, first_rows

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
