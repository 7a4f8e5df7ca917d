"""The figure that only the lesson brass-1968 draws. It shares the rest with its template."""

import pandas as pd

from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots import drawing
from cr_mortality.notebook.plots.indirect import sex_colour


@drawing
def reports(page: Notebook, D: pd.Series, S: pd.Series, place: str) -> None:
    """Draw the proportions of children dead, `D`, and of fathers alive, `S`, by five-year group."""
    t = page.translate
    fig, (left, right) = page.figure(
        t("Deaths reported to the census: {place}", place=place),
        y=t("Per cent"),
        panels=[t("Children who have died"), t("People whose father has died")],
        share=False,
        note=t("Five-year groups, drawn at their middle."),
    )
    for ax, share, sex in ((left, D, "total"), (right, 1 - S, "male")):
        ax.plot(share.index + 2.5, 100 * share, "o-", color=sex_colour(sex))
        ax.set_ylim(bottom=0)
    left.set_xlabel(t("Mothers' age (years)"))
    right.set_xlabel(t("Respondents' age (years)"))
    page.draw(fig, "reports")
