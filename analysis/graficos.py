"""The figures that only a lesson draws. Those that a template shares are in the library."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots.common import SEX_ORDER, drawing, lines_by_sex
from cr_mortality.notebook.plots.graduation import observed_dots, rate_panels
from cr_mortality.notebook.plots.indirect import sex_colour
from cr_mortality.notebook.plots.models import (
    AGE_GROUP,
    PROBABILITY,
    beside_families,
    lines_by_model,
    ratio_figure,
    survivors_figure,
)
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import COLOURS, GREY, INK

__all__ = [
    "against_families",
    "against_ledermann",
    "child_and_adult",
    "levels",
    "observed_rates",
    "out_of_sample",
    "probabilities",
    "progress",
    "reports",
    "survivors",
]

_YEARS = ["1866-reconstructed", "1927", "1950", "1963", "1973-reconstructed"]
_STAND_IN = (
    "Reconstructed: the study's table is lost, and its stand-in from cuadro 7 borrows the age "
    "pattern of 1927."
)


def _year(page: Notebook, table: str) -> str:
    year, _, reconstructed = table.partition("-")
    return page.translate("{year} (reconstructed)", year=year) if reconstructed else year


def _lines_by_year(page: Notebook, ax: Axes, frame: pd.DataFrame, **style: Any) -> None:
    for table in map(str, frame):
        line = frame[table].rename(_year(page, table))
        charts.lines(ax, line, start=_YEARS.index(table), **style)


def _ratio_figure(
    page: Notebook, title: str, tables: Sequence[str] = (), **options: Any
) -> tuple[Any, Any]:
    """Return a figure for qx over the model's, whose axis says which `tables` are reconstructed."""
    lost = [table.endswith("reconstructed") for table in tables]
    if not any(lost):
        return ratio_figure(page, title, **options)
    y = "Reconstructed qx / model qx" if all(lost) else "Table's qx / model qx"
    return ratio_figure(page, title, y, note=page.translate(_STAND_IN), **options)


@drawing
def probabilities(page: Notebook, qx: pd.DataFrame, place: str) -> None:
    """Draw the study's `qx`, which has ages down and years across.

    >>> qx = pd.DataFrame({"1950": [0.097, 0.060], "1963": [0.080, 0.028]}, index=[0, 1])
    >>> probabilities(Notebook("mine", {"formats": "svg"}), qx, "Costa Rica")
    probabilities: Probability of dying in each age group, Costa Rica
    """
    t = page.translate
    title = t("Probability of dying in each age group, {place}", place=place)
    fig, ax = page.figure(title, x=t(AGE_GROUP), y=t(PROBABILITY), log=True, size=(7, 3.8))
    _lines_by_year(page, ax, qx.loc[:75], marker=".")
    page.draw(fig, "probabilities")


@drawing
def survivors(page: Notebook, tables: Mapping[str, pd.DataFrame], place: str) -> None:
    """Draw gráfico 1 from the study's five life tables.

    >>> table = pd.DataFrame({"lx": [100_000, 84_800, 59_000]}, index=[0, 5, 60])
    >>> survivors(Notebook("mine", {"formats": "svg"}), {"1950": table}, "Costa Rica")
    grafico-01: Survivors by age, Costa Rica
    """
    fig, ax = survivors_figure(page, place, page.translate(_STAND_IN))
    _lines_by_year(page, ax, pd.DataFrame({name: table["lx"] for name, table in tables.items()}))
    page.draw(fig, "grafico-01")


@drawing
def against_families(
    page: Notebook, R: Mapping[str, pd.DataFrame], tables: Sequence[str], place: str
) -> None:
    """Draw gráfico 2 for each of `tables`. Each item of `R` has ages down and models across.

    >>> R = {"1950": pd.DataFrame(1.1, index=[0, 1, 5], columns=FAMILIES)}
    >>> against_families(Notebook("mine", {"formats": "svg"}), R, ["1950"], "Costa Rica")
    grafico-02.3: Costa Rica, 1950, against Coale and Demeny's families
    """
    for table in tables:
        title = page.translate(
            "{place}, {year}, against Coale and Demeny's families",
            place=place,
            year=_year(page, table),
        )
        fig, ax = _ratio_figure(page, title, [table], size=(7.5, 3.6))
        lines_by_model(page, ax, R[table][list(FAMILIES)], marker=".")
        page.draw(fig, f"grafico-02.{_YEARS.index(table) + 1}")


@drawing
def against_ledermann(page: Notebook, R: Mapping[str, pd.DataFrame], place: str) -> None:
    """Draw gráficos 3.1 and 3.2 from the same ratios.

    >>> tables = ["1866-reconstructed", "1927", "1950", "1963", "1973-reconstructed"]
    >>> R = dict.fromkeys(tables, pd.DataFrame({"ledermann": [0.9, 1.3]}, index=[0, 1]))
    >>> against_ledermann(Notebook("mine", {"formats": "svg"}), R, "Costa Rica")
    grafico-03.1: Costa Rica, 1866–1927, against Ledermann's réseau 1
    grafico-03.2: Costa Rica, 1950–1973, against Ledermann's réseau 1
    """
    for number, tables in enumerate((_YEARS[:2], _YEARS[2:]), 1):
        years = f"{tables[0][:4]}–{tables[-1][:4]}"
        title = page.translate(
            "{place}, {years}, against Ledermann's réseau 1", place=place, years=years
        )
        fig, ax = _ratio_figure(page, title, tables, size=(7.5, 3.6))
        ratios = pd.DataFrame({table: R[table]["ledermann"] for table in tables})
        _lines_by_year(page, ax, ratios, marker=".")
        page.draw(fig, f"grafico-03.{number}")


@drawing
def child_and_adult(
    page: Notebook, entries: pd.DataFrame, lost: pd.DataFrame, equations: pd.DataFrame, place: str
) -> None:
    """Draw gráfico 4: the five tables' `entries` (q5, q45), and the `lost` ones by the lines.

    >>> entries = pd.DataFrame({"q5": [0.41, 0.30], "q45": [0.47, 0.40]}, ["1866", "1927"])
    >>> lost = pd.DataFrame({"q5": [0.45], "q45": [0.49]}, ["1866"])
    >>> lines = {"intercept": [0.20, 0.09], "slope": [0.63, 1.26]}
    >>> equations = pd.DataFrame(lines, [1, 2]).assign(q5_from=[0.14, 0], q5_to=[0.5, 0.14])
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> child_and_adult(page, entries, lost, equations, "Costa Rica")
    grafico-04: Child and adult mortality, Costa Rica, 1866–1973
    """
    t = page.translate
    fig, ax = page.figure(
        t("Child and adult mortality, {place}, 1866–1973", place=place),
        x=t("Probability of dying before age 5"),
        y=t("Probability of dying between 45 and 65"),
        note=t("The tables of 1866 and 1973 are lost; their points are reconstructions."),
    )
    for (number, line), dash in zip(equations.iterrows(), ("-", "--"), strict=True):
        q5 = np.array([line["q5_from"], line["q5_to"]])
        q45 = line["intercept"] + line["slope"] * q5
        ax.plot(q5, q45, dash, color=GREY, label=t("Line {k}", k=number))
    marks = [
        (entries.drop(lost.index), "o", t("Observed"), (7, -9)),
        (lost, "s", t("Reconstructed from the lines"), (-27, 5)),
        (entries.loc[lost.index], "^", t("Reconstructed from cuadro 7"), (-27, 2)),
    ]
    for colour, (points, marker, label, offset) in zip(COLOURS, marks, strict=False):
        ax.plot(points["q5"], points["q45"], marker, color=colour, markersize=6, label=label)
        for table, x, y in zip(points.index, points["q5"], points["q45"], strict=True):
            ax.annotate(table[:4], (x, y), offset, textcoords="offset points", size=8.5)
    ax.set_xlim(0, 0.6)
    charts.legend(ax, loc="lower right")
    page.draw(fig, "grafico-04")


@drawing
def levels(page: Notebook, tables: Mapping[str, pd.DataFrame], place: str) -> None:
    """Draw gráficos 5.1 and 5.2 from the system's levels.

    >>> from cr_mortality import model_table
    >>> q5 = {"level-5": 0.35, "level-13": 0.2}
    >>> tables = {name: model_table("costa-rica", q5=q5[name]).set_index("age") for name in q5}
    >>> levels(Notebook("mine", {"formats": "svg"}), tables, "Costa Rica")
    grafico-05.1: Model tables with a life expectancy of 35.3 years
    grafico-05.2: Model tables with a life expectancy of 48.8 years
    """
    for number, level in enumerate((5, 13), 1):
        note = page.translate(
            "Both sexes. Level {level} of Pérez Brignoli's system for {place}, and Coale and "
            "Demeny's West and South.",
            level=level,
            place=place,
        )
        beside_families(page, tables[f"level-{level}"], f"grafico-05.{number}", note)


@drawing
def out_of_sample(page: Notebook, ratios: Mapping[str, pd.DataFrame]) -> None:
    """Draw a panel for each year of `ratios`, whose frames have ages down and models across.

    >>> ratio = pd.DataFrame({"west": [0.9, 1.2], "south": [1.1, 0.8]}, index=[0, 1])
    >>> out_of_sample(Notebook("mine", {"formats": "svg"}), {"1960": ratio, "1970": ratio})
    out-of-sample: The tables of 1960 and 1970, predicted from 5q0 alone
    """
    t = page.translate
    fig, axes = _ratio_figure(
        page,
        t("The tables of 1960 and 1970, predicted from 5q0 alone"),
        panels=list(ratios),
        size=(8.5, 4.6),
        source=t("the tables of Pérez Astorga (1974), and the model systems"),
    )
    for ax, frame in zip(axes, ratios.values(), strict=True):
        lines_by_model(page, ax, frame)
    page.draw(fig, "out-of-sample")


@drawing
def reports(page: Notebook, D: pd.Series, S: pd.Series, place: str) -> None:
    """Draw the proportions of children dead, `D`, and of fathers alive, `S`, by five-year group.

    >>> D, S = pd.Series({20: 0.073, 25: 0.088}), pd.Series({5: 0.966, 10: 0.945})
    >>> reports(Notebook("mine", {"formats": "svg"}), D, S, "Costa Rica")
    reports: Deaths reported to the census: Costa Rica
    """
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


@drawing
def observed_rates(page: Notebook, observed: pd.DataFrame, where: str) -> None:
    """Draw the `observed` rates, which have the ages down and the sexes across.

    >>> observed = pd.DataFrame({"male": [0.052, 0.079, 0.141]}, index=[80, 85, 90])
    >>> observed_rates(Notebook("mine", {"formats": "svg"}), observed, "Costa Rica")
    observed-rates: Observed death rates by single age: Costa Rica
    """
    title = page.translate("Observed death rates by single age: {place}", place=where)
    fig, axes = rate_panels(page, title, observed)
    for sex, ax in axes.items():
        observed_dots(page, ax, observed[sex])
    page.draw(fig, "observed-rates")


@drawing
def progress(page: Notebook, cuadro_2: pd.DataFrame, recomputed: pd.DataFrame, place: str) -> None:
    """Draw gráfico 3 from `cuadro_2` as printed, and each sex's `recomputed` e0 and e60.

    >>> from cr_mortality.ledger import Sources
    >>> cuadro_2 = Sources("complete-2005-2010").printed("cuadro-02")
    >>> recomputed = pd.DataFrame({"e0": [76.6, 81.6], "e60": [21.9, 24.6]}, ["male", "female"])
    >>> progress(Notebook("mine", {"formats": "svg"}), cuadro_2, recomputed, "Costa Rica")
    grafico-03: Life expectancy at birth and at 60: Costa Rica, 1950–2010
    """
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
