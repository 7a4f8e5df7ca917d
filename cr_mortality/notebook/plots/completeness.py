"""The diagnostic plots of the methods that estimate the completeness of death registration."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from cr_mortality.errors import InputError
from cr_mortality.frames.completeness import e_open_of, formulas_by_name
from cr_mortality.methods.completeness import Completeness, Intercensal, preston_coale
from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots.common import drawing, sex_name
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import COLOURS, GREY, INK


@drawing
def diagnostics(
    page: Notebook, counts: pd.DataFrame, ages: Sequence[int], assumed: float, where: str
) -> None:
    """Draw the methods for one census that have an answer, as the figure "completeness".

    Parameters
    ----------
    page, where
        The notebook to draw in, and the place to name in the title.
    counts
        One population's `sex`, `age`, `population` and `deaths`.
    ages
        The first and last age to fit.
    assumed
        A completeness to mark with a line.

    Examples
    --------
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> men = page.read("data-raw/examples/census-deaths.csv").query("sex == 'male'")
    >>> diagnostics(page, men, ages=[10, 65], assumed=0.9, where="Costa Rica")
    completeness: Completeness of death registration: Costa Rica, males
    """
    t, fits = page.translate, {}
    columns = (counts["age"], counts["population"], counts["deaths"])
    for name, method in formulas_by_name().items():
        with suppress(InputError):
            fits[name] = method(*columns, first=ages[0], last=ages[1])
    if not fits:
        return
    sex = sex_name(page, counts["sex"].iloc[0]).lower()
    fig, axes = page.figure(
        t("Completeness of death registration: {where}, {sex}", where=where, sex=sex),
        panels=list(fits),
        share=False,
        note=t(
            "Filled points are fitted; numbers beside points are ages. c: completeness; r: growth."
        ),
        size=(8, 4.4),
    )
    for ax, (name, fit) in zip(axes, fits.items(), strict=True):
        if name == "growth-balance":
            _balance(page, ax, fit, "entry_rate")
            ax.set_title(t("Growth balance: c = {c:.2f}", c=fit.completeness))
            ax.set_ylabel(t("Entry rate"))
        else:
            refit = partial(preston_coale, *columns, first=ages[0], last=ages[1])
            _ratios(page, ax, fit, refit, assumed)
    page.draw(fig, "completeness")


@drawing
def two_census_diagnostics(
    page: Notebook,
    counts: pd.DataFrame,
    years: float,
    ages: Sequence[int],
    where: str,
    e_open: float | Sequence[float] | None = None,
) -> None:
    """Draw the methods for two censuses that have an answer, as the figure "completeness".

    Parameters
    ----------
    page, where
        The notebook to draw in, and the place to name in the title.
    counts
        One place of `pair_censuses`. Its first sex is drawn.
    years, ages, e_open
        As for `completeness`, with one range of ages.
    """
    sex = counts["sex"].iloc[0] if "sex" in counts else "total"
    counts = counts[counts["sex"] == sex] if "sex" in counts else counts
    t, fits = page.translate, {}
    columns = [counts[name] for name in ("age", "population", "second_population", "deaths")]
    for name, method in formulas_by_name(years, e_open_of(sex, e_open)).items():
        with suppress(InputError):
            fits[name] = method(*columns, first=ages[0], last=ages[1])
    balance = fits.pop("ggb", None)
    panels = [name for name, fit in (("ggb", balance), ("seg", fits)) if fit]
    if not panels:
        return
    people = sex_name(page, sex).lower()
    fig, axes = page.figure(
        t("Completeness of death registration: {where}, {sex}", where=where, sex=people),
        panels=panels,
        share=False,
        note=t(
            "Filled points are fitted; numbers beside points are ages. c: completeness. The points "
            "should lie on the line at left, and be level at right."
        ),
        size=(8, 4.4),
    )
    if balance is not None:
        _balance(page, axes[0], balance, "entry_less_growth")
        axes[0].set_title(t("Generalised growth balance: c = {c:.2f}", c=balance.completeness))
        axes[0].set_ylabel(t("Entry rate less growth rate"))
    if fits:
        _generations(page, axes[-1], fits)
    page.draw(fig, "completeness")


def _generations(page: Notebook, ax: Axes, fits: dict[str, Intercensal]) -> None:
    t = page.translate
    labels = {
        "seg": "Censuses as counted (seg): c = {c:.2f}",
        "ggb-seg": "Coverage made equal (ggb-seg): c = {c:.2f}",
    }
    for colour, (name, fit) in enumerate(fits.items()):
        ratios = fit.points["ratio"].rename(t(labels[name], c=fit.completeness))
        charts.lines(ax, ratios, label=False, start=colour, linewidth=1)
        _dots(ax, ratios.index, ratios, fit, COLOURS[colour])
    ax.set_title(t("Extinct generations"))
    ax.set(xlabel=t("Age (years)"), ylabel=t("Population from deaths / counted"))
    low, high = ax.get_ylim()
    ax.set_ylim(low - 0.05, high + 0.05 + 0.2 * (high - low))  # so that level ratios look level
    charts.legend(ax, loc="upper left")


def _dots(
    ax: Axes,
    x: pd.Series | pd.Index,
    y: pd.Series,
    fit: Completeness | Intercensal,
    colour: str = COLOURS[0],
) -> None:
    faces = np.where(fit.points["used"], colour, "white")
    ax.scatter(x, y, 18, faces, edgecolors=colour, zorder=3)


def _balance(page: Notebook, ax: Axes, fit: Completeness | Intercensal, vertical: str) -> None:
    x, y = fit.points["death_rate"], fit.points[vertical]
    ax.plot(x, fit.points["fitted"], color=GREY, linewidth=1)
    _dots(ax, x, y, fit)
    for age in x.index[(x.index % 10 == 0) & (x > x.max() / 10)]:
        ax.annotate(age, (x[age], y[age]), (5, -9), textcoords="offset points", size=8)
    ax.set_xlabel(page.translate("Registered death rate, ages x and over"))


def _ratios(
    page: Notebook, ax: Axes, fit: Completeness, refit: partial[Completeness], assumed: float
) -> None:
    t = page.translate
    _dots(ax, fit.points.index, fit.points["ratio"], fit)
    for colour, growth in enumerate(fit.growth + np.array([0, 0.005, -0.005])):
        with suppress(InputError):  # that growth rate may not suit the open group
            ratios = refit(growth=growth).points["ratio"].rename(t("r = {r:.1%}", r=growth))
            charts.lines(ax, ratios, label=False, start=colour, linewidth=1)
    ax.axhline(assumed, color=INK, linewidth=0.8, label=t("Assumed here"))
    ax.set_title(t("Preston-Coale: c = {c:.2f}", c=fit.completeness))
    ax.set(xlabel=t("Age (years)"), ylabel=t("Population from deaths / counted"))
    low, high = ax.get_ylim()
    ax.set_ylim(top=high + 0.2 * (high - low))  # room for the legend
    charts.legend(ax, loc="upper left", ncols=2)
