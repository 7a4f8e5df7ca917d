"""The figures that only the lesson on the tables of 2005-2010 draws."""

import pandas as pd

from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots import drawing
from cr_mortality.notebook.plots.graduation import observed_dots, rate_panels
from cr_mortality.notebook.plots.sexes import SEX_ORDER, lines_by_sex
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import COLOURS, INK


@drawing
def observed_rates(page: Notebook, observed: pd.DataFrame, where: str) -> None:
    """Draw the `observed` rates, which have the ages down and the sexes across."""
    title = page.translate("Observed death rates by single age: {place}", place=where)
    fig, axes = rate_panels(page, title, observed)
    for sex, ax in axes.items():
        observed_dots(page, ax, observed[sex])
    page.draw(fig, "observed-rates")


@drawing
def progress(page: Notebook, cuadro_2: pd.DataFrame, recomputed: pd.DataFrame, place: str) -> None:
    """Draw gráfico 3 from `cuadro_2` as printed, and each sex's `recomputed` e0 and e60."""
    t = page.translate
    fig, axes = page.figure(
        t("Life expectancy at birth and at 60: {place}, 1950–2010", place=place),
        x=t("Middle of the five-year period"),
        y=t("Years"),
        panels=[t("At birth"), t("At age 60")],
        share=False,
        note=t("Lines: cuadro 2 as printed. Diamonds: recomputed. Crosses: the earlier estimates."),
        source="Rosero Bixby, Tablas de vida de Costa Rica 2005-2010 (CCP, 2012)",
    )
    earlier = cuadro_2.index.str.startswith("previous")
    by_year = cuadro_2.set_axis(cuadro_2.index.str[-4:].astype(int) - 2.5)
    for ax, measure in zip(axes, ["e0", "e60"], strict=True):
        series = pd.DataFrame({sex: by_year[f"{measure}_{sex}"] for sex in recomputed.index})
        lines_by_sex(page, ax, series[~earlier], label=False)
        ax.plot(series[earlier], "x", color=INK, markersize=5)
        for sex, value in recomputed[measure].items():
            ax.plot(by_year.index.max(), value, "D", color=COLOURS[SEX_ORDER.index(sex)])
    charts.legend(axes[0])
    page.draw(fig, "grafico-03")
