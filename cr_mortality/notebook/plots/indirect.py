"""The figures of mortality estimated from census questions.

Each draws in the notebook `page`, and is about the one `place` that its title names.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.methods.uncertainty import percentile_interval
from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots.common import SEX_ORDER, drawing, lines_by_sex, sex_name
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import COLOURS, DASHES, GREY, INK

__all__ = ["bootstrap", "child_risks", "logits", "reference_dates", "risks", "survivors"]

_BOTH = SEX_ORDER.index("total")  # the first colour that belongs to neither sex


def sex_colour(sex: str) -> str:
    """Return the colour of male, female or total."""
    return COLOURS[SEX_ORDER.index(sex)]


def _panels(page: Notebook, title: str, sexes: Any, **options: Any) -> tuple[Any, dict[str, Any]]:
    fig, axes = page.figure(title, panels=[sex_name(page, sex) for sex in sexes], **options)
    return fig, dict(zip(sexes, axes, strict=True))


@drawing
def child_risks(
    page: Notebook, q: pd.DataFrame, place: str, national: pd.Series | None = None
) -> None:
    """Draw `q`, with the age x down and methods across, and the 1963 `national` table's.

    >>> q = pd.DataFrame({"brass": [0.077, 0.085], "trussell": [0.079, 0.087]}, index=[2, 3])
    >>> child_risks(Notebook("mine", {"formats": "svg"}), q, "Cartago")
    grafico-01: Probability of dying between birth and age x, both sexes: Cartago
    """
    t = page.translate
    fig, ax = page.figure(
        t("Probability of dying between birth and age x, both sexes: {place}", place=place),
        x=t("Exact age x (years)"),
        y=t("Deaths per 1,000 births"),
    )
    charts.lines(ax, 1000 * q.rename(columns=str.title), label=False, start=_BOTH, marker="o")
    if national is not None:
        ax.plot(1000 * national, color=INK, linewidth=1, label=t("National table, 1963"))
    ax.set_ylim(bottom=0)
    charts.legend(ax)
    page.draw(fig, "grafico-01")


@drawing
def logits(page: Notebook, points: pd.DataFrame, lines: pd.DataFrame, place: str) -> None:
    """Draw `points` (sex, x, Y, Ys; age 2 first) about the fitted `lines` (sex, alpha, beta).

    >>> points = pd.DataFrame({"sex": "male", "x": [2, 60], "Y": [-1.2, -0.6], "Ys": [-1.1, -0.5]})
    >>> lines = pd.DataFrame([{"sex": "male", "alpha": -0.1, "beta": 1.0}])
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> logits(page, points, lines, "Cartago")
    grafico-02: Observed logits against the standard's: Cartago
    """
    t = page.translate
    title = t("Observed logits against the standard's: {place}", place=place)
    labels = {"x": t("Logit of the standard"), "y": t("Observed logit")}
    fig, axes = _panels(page, title, list(lines["sex"]), **labels, columns=1)
    for sex, alpha, beta in lines[["sex", "alpha", "beta"]].to_numpy():
        ax = axes[sex]
        x, Y, Ys = points.loc[points["sex"] == sex, ["x", "Y", "Ys"]].to_numpy(float).T
        line = t("α = {a:.4f}; β = {b:.3f}", a=alpha, b=beta)
        ax.plot(Ys, alpha + beta * Ys, color=GREY, linewidth=1, label=line)
        adults = t("From orphanhood (labelled with the age)")
        ax.plot(Ys[1:], Y[1:], "o", color=sex_colour(sex), label=adults)
        ax.plot(Ys[0], Y[0], "s", color=sex_colour(sex), label=t("From children surviving"))
        for age, across, up in zip(x, Ys, Y, strict=True):
            offset = (0, -11 if up < alpha + beta * across - 0.03 else 6)
            ax.annotate(
                f"{age:g}", (across, up), offset, ha="center", textcoords="offset points", size=7.5
            )
        ax.margins(y=0.1)
        charts.legend(ax, loc="upper left")
    page.draw(fig, "grafico-02")


def _against_standard(
    page: Notebook, axes: Mapping[str, Any], fitted: pd.DataFrame, standard: pd.DataFrame, name: str
) -> None:
    for sex, ax in axes.items():
        ax.plot(fitted[sex], color=sex_colour(sex), label=page.translate("Census estimate"))
        label = page.translate(name)
        ax.plot(standard[sex], color=INK, linestyle=DASHES[1], linewidth=1, label=label)


@drawing
def survivors(
    page: Notebook, lx: pd.DataFrame, standard: pd.DataFrame, place: str, name: str = "Standard"
) -> None:
    """Draw `lx` and the `standard` called `name`, each with ages down and sexes across.

    >>> lx = pd.DataFrame({"male": [100_000, 91_700, 74_000]}, index=[0, 2, 60])
    >>> standard = pd.DataFrame({"male": [100_000, 90_000, 69_600]}, index=[0, 2, 60])
    >>> survivors(Notebook("mine", {"formats": "svg"}), lx, standard, "Cartago")
    grafico-03: Survivors to each age: Cartago
    """
    t = page.translate
    title = t("Survivors to each age: {place}", place=place)
    labels = {"x": t("Exact age x (years)"), "y": t("Survivors per 100,000 births")}
    fig, axes = _panels(page, title, list(lx), **labels)
    _against_standard(page, axes, lx, standard, name)
    for ax in axes.values():
        ax.set_ylim(0, 102_000)
        charts.legend(ax, loc="lower left")
    page.draw(fig, "grafico-03")


@drawing
def risks(
    page: Notebook,
    lx: pd.DataFrame,
    standard: pd.DataFrame,
    place: str,
    name: str = "Standard",
    *,
    others: pd.DataFrame | None = None,
    note: str = "",
) -> None:
    """Draw the probabilities of dying behind the curves of `survivors`, and any `others` by age.

    `lx` and `standard` have the ages 0, 1, 2, 3, 4, 5, 10 and so on.

    >>> page = Notebook("mine", {"formats": "svg"})
    >>> standard = page.read("data-raw/examples/standard.csv").set_index("age")[["lx"]]
    >>> standard.columns = ["male"]
    >>> lx = 100_000 * (standard / 100_000) ** 0.8  # every death rate a fifth lower
    >>> risks(page, lx, standard, "Cartago")
    grafico-04: Probability of dying in each age group: Cartago
    """
    t = page.translate

    def qx(survivors: pd.DataFrame) -> pd.DataFrame:
        abridged = survivors.drop([2, 3, 4])
        risk = 1 - abridged.shift(-1) / abridged
        return risk.where(risk > 0)

    fig, axes = _panels(
        page,
        t("Probability of dying in each age group: {place}", place=place),
        list(lx),
        x=t("Age (years)"),
        y=t("Probability of dying"),
        log=True,
        note=f"{t('Age groups 0, 1–4, 5–9 and so on, drawn at their first age.')} {note}".strip(),
    )
    _against_standard(page, axes, qx(lx), qx(standard), name)
    for ax in axes.values():
        if others is not None:
            charts.lines(ax, others, label=False, start=_BOTH, linewidth=1.2)
        charts.legend(ax, loc="lower right")
    page.draw(fig, "grafico-04")


@drawing
def reference_dates(
    page: Notebook,
    child: pd.DataFrame | None,
    adult: pd.DataFrame | None,
    census_date: float | None,
    place: str,
) -> None:
    """Draw Trussell's `child_mortality` for both sexes, and Timæus's `adult_mortality`, in time.

    >>> from cr_mortality import child_mortality
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> child = child_mortality(page.read("data-raw/examples/children.csv"), "trussell")
    >>> reference_dates(page, child, None, 1968.2, "Costa Rica")
    reference-dates: The dates to which the estimates refer: Costa Rica
    """
    t, origin = page.translate, census_date or 0
    titles, note = [], ""
    if child is not None:
        titles.append(t("Children: dying before age 5 (Trussell)"))
        note = t("The hollow point comes from mothers aged 15–19 and is not reliable.")
    if adult is not None:
        titles.append(t("Adults: dying between 15 and 60 (Timæus)"))
    fig, axes = page.figure(
        t("The dates to which the estimates refer: {place}", place=place),
        x=t("Year") if census_date else t("Years from the census"),
        y=t("Deaths per 1,000"),
        panels=titles,
        note=note,
    )

    def in_time(rows: pd.DataFrame, column: str, sex: str) -> pd.DataFrame:
        rows = rows.dropna(subset=[column, "years_before"])
        when = origin - rows["years_before"].to_numpy()
        return pd.DataFrame({sex: 1000 * rows[column].to_numpy()}, index=when).sort_index()

    if child is not None:
        teenage = child["mother_age"] == 15
        lines_by_sex(
            page, axes[0], in_time(child[~teenage], "q5", "total"), marker="o", label=False
        )
        hollow = in_time(child[teenage], "q5", "total")
        axes[0].plot(hollow, "o", color=sex_colour("total"), markerfacecolor="white")
    if adult is not None:
        for sex, rows in adult.groupby("sex", sort=False):
            lines_by_sex(page, axes[-1], in_time(rows, "q15_60", str(sex)), marker="o", label=False)
    earliest = min(origin - 1, *(ax.dataLim.x0 for ax in axes))
    for ax in axes:
        ax.set_xlim(earliest - 1, origin)
        ax.xaxis.get_major_locator().set_params(integer=True, nbins=6)
        charts.legend(ax, loc="lower left")
    axes[0].set_ylim(0, 1.08 * max(1, *(ax.dataLim.y1 for ax in axes)))
    page.draw(fig, "reference-dates")


@drawing
def bootstrap(
    page: Notebook,
    draws: pd.DataFrame,
    lines: pd.DataFrame,
    place: str,
    national: float | None = None,
) -> None:
    """Draw the `draws` of e0 about each estimate in `lines`; both have `sex` and `e0`.

    `national` is the 1962-64 table's e0. With no draws there is no figure. The title takes the
    number of draws from the parameter `draws` of `page`.

    >>> from cr_mortality.notebook import Template
    >>> report = Template("indirect", {"draws": 200, "formats": "svg"})
    >>> draws = pd.DataFrame({"sex": "male", "e0": np.random.default_rng(1).normal(65, 1, 200)})
    >>> bootstrap(report, draws, pd.DataFrame([{"sex": "male", "e0": 65.0}]), "Cartago")
    bootstrap: Life expectancy in 200 redrawn censuses: Cartago
    """
    if draws.empty:
        return
    t, count = page.translate, page.parameters["draws"]
    title = t("Life expectancy in {draws:,} redrawn censuses: {place}", draws=count, place=place)
    labels = {"x": t("Life expectancy at birth (years)"), "y": t("Draws")}
    fig, axes = _panels(page, title, list(draws["sex"].unique()), **labels)
    tallest = 0
    for sex, ax in axes.items():
        values = draws.loc[draws["sex"] == sex, "e0"].to_numpy(float)
        e0 = lines.loc[lines["sex"] == sex, "e0"].item()
        ax.axvspan(*percentile_interval(values), color="0.92", zorder=0, label=t("95% interval"))
        tallest = max(
            tallest, np.max(ax.hist(values, bins=40, color=sex_colour(sex), alpha=0.35)[0])
        )
        ax.axvline(e0, color=sex_colour(sex), label=t("Estimate: {e0:.2f}", e0=e0))
        if national is not None:
            label = t("1962–64 table: {e0:.2f}", e0=national)
            ax.axvline(national, color=INK, linestyle=DASHES[1], linewidth=1, label=label)
        ax.set_ylim(top=1.4 * tallest)
        charts.legend(ax, loc="upper left")
    page.draw(fig, "bootstrap")
