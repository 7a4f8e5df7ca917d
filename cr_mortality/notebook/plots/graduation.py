"""The figures of a graduated life table.

Each draws into the notebook `page`, and names the place `where` in its title. Unless a frame is
said to be tidy, it has the ages down and the sexes across, as `by_sex` gives it. Rates are in
deaths per person-year.
"""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots.common import SEX_ORDER, by_sex, drawing, lines_by_sex, sex_name
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import COLOURS, DASHES, INK

__all__ = ["adjusted_rates", "ages_at_death", "law_and_rates", "laws_compared", "ratios"]

_DOTS = "0.35"
_MOST_NAMES = 90  # that fit along an axis
# Laws can all but coincide, so each is narrower than the one beneath it.
_LAW_LOOKS: dict[str, dict[str, Any]] = {
    "published": {"color": "0.8", "linewidth": 5, "solid_capstyle": "butt"},
    "gompertz": {"color": COLOURS[6], "linewidth": 2.2},
    "gompertz-oldest": {"color": INK, "linewidth": 1.1, "linestyle": DASHES[3]},
    "kannisto": {"color": COLOURS[1], "linewidth": 1.4, "linestyle": DASHES[1]},
}


def _sexes(frame: pd.DataFrame) -> list[str]:
    return [sex for sex in SEX_ORDER if sex in frame]


def rate_panels(
    page: Notebook, title: str, frame: pd.DataFrame, **options: Any
) -> tuple[Figure, dict[str, Axes]]:
    """Return a figure of rates by age, with a panel for each sex of `frame`."""
    t, sexes = page.translate, _sexes(frame)
    options = {"x": t("Age (years)"), "y": t("Deaths per person-year"), "log": True, **options}
    fig, axes = page.figure(title, panels=[sex_name(page, sex) for sex in sexes], **options)
    return fig, dict(zip(sexes, axes, strict=True))


def observed_dots(page: Notebook, ax: Axes, rates: pd.Series) -> None:
    """Draw observed `rates` by age as dots."""
    positive = rates[rates > 0]  # a log scale has no zero
    ax.plot(positive, "o", markersize=2.5, color=_DOTS, label=page.translate("Observed"))


@drawing
def law_and_rates(
    page: Notebook, observed: pd.DataFrame, law: pd.DataFrame, first: int, joint: int, where: str
) -> None:
    """Draw gráfico 1: the `law`, fitted from the age `first` and used from the age `joint`.

    >>> observed = pd.DataFrame({"male": [0.052, 0.079, 0.141]}, index=[80, 85, 90])
    >>> law = pd.DataFrame({"male": [0.050, 0.083, 0.138]}, index=[80, 85, 90])
    >>> law_and_rates(Notebook("mine", {"formats": "svg"}), observed, law, 80, 85, "Cartago")
    grafico-01: Gompertz's law and the observed death rates: Cartago
    """
    t, start = page.translate, min(first, joint)
    title = t("Gompertz's law and the observed death rates: {place}", place=where)
    note = t(
        "The law replaces the observed rates from age {age}, where the line is solid.", age=joint
    )
    fig, axes = rate_panels(page, title, observed, note=note)
    for sex, ax in axes.items():
        observed_dots(page, ax, observed[sex].loc[start:])
        ax.plot(law[sex].loc[joint:], color=COLOURS[0], label=t("Gompertz"))
        ax.plot(law[sex].loc[start:joint], "--", linewidth=0.9, color=COLOURS[0])
    charts.legend(fig.axes[0])
    page.draw(fig, "grafico-01")


@drawing
def adjusted_rates(
    page: Notebook, observed: pd.DataFrame, adjusted: pd.DataFrame, where: str
) -> None:
    """Draw gráfico 2: the observed and the adjusted rates, to age 100.

    >>> observed = pd.DataFrame({"male": [0.052, 0.079, 0.141]}, index=[80, 85, 90])
    >>> adjusted = pd.DataFrame({"male": [0.050, 0.083, 0.138]}, index=[80, 85, 90])
    >>> adjusted_rates(Notebook("mine", {"formats": "svg"}), observed, adjusted, "Cartago")
    grafico-02: Observed and adjusted death rates: Cartago
    """
    t = page.translate
    title = t("Observed and adjusted death rates: {place}", place=where)
    fig, axes = rate_panels(page, title, observed)
    for sex, ax in axes.items():
        observed_dots(page, ax, observed[sex].loc[:100])
        line = adjusted[sex].where(adjusted[sex] > 0).loc[:100]
        ax.plot(line, color=COLOURS[1], linewidth=1.4, label=t("Adjusted"))
    charts.legend(fig.axes[0])
    page.draw(fig, "grafico-02")


@drawing
def topals_fit(page: Notebook, rates: pd.DataFrame, where: str) -> None:
    """Draw one place's tidy `rates`: observed, standard and adjusted, to age 100."""
    t = page.translate
    observed, standard, adjusted = (
        by_sex(rates, name).loc[:100] for name in ("observed", "standard", "adjusted")
    )
    title = t("Observed rates and the TOPALS fit: {place}", place=where)
    note = t("An age group's rate is repeated at each of its ages. Rates of 0 cannot be drawn.")
    fig, axes = rate_panels(page, title, observed, note=note)
    for sex, ax in axes.items():
        observed_dots(page, ax, observed[sex])
        ax.plot(standard[sex], "--", color=COLOURS[0], linewidth=1.1, label=t("Standard"))
        ax.plot(adjusted[sex], color=COLOURS[1], linewidth=1.4, label=t("Adjusted"))
    charts.legend(fig.axes[0])
    page.draw(fig, "topals-fit")


@drawing
def tables_compared(page: Notebook, summary: pd.DataFrame, measure: str) -> None:
    """Draw the `measure`, ex or annuity, of each table of a tidy `summary`, if it has several."""
    t = page.translate
    keys = [key for key in summary.attrs["keys"] if key != "sex"]
    if not keys or len(summary.drop_duplicates(keys)) == 1:
        return
    rows = summary.assign(_name=summary[keys].astype(str).agg(", ".join, axis="columns"))
    order = rows.groupby("_name", sort=False)[measure].mean()
    names = (order if {"year", "cohort"} & set(keys) else order.sort_values()).index
    with_limits = f"{measure}_lower" in rows
    sexes = [sex for sex in SEX_ORDER if sex in set(rows["sex"])]
    titles = {
        "ex": t("Life expectancy at the first age of each table"),
        "annuity": t("The price of a pension under each table"),
    }
    fig, axes = page.figure(
        titles[measure],
        y=t("Years") if measure == "ex" else t("Years of pension"),
        panels=[sex_name(page, sex) for sex in sexes],
        columns=1,
        size=(7.5, 2.4 + 2.2 * len(sexes)),
        note=t("The lines are the intervals that chance alone allows.") if with_limits else "",
    )
    places = pd.RangeIndex(len(names))
    named = slice(None, None, 1 + len(names) // _MOST_NAMES)
    for sex, ax in zip(sexes, axes, strict=True):
        values = rows[rows["sex"] == sex].set_index("_name").reindex(names)
        if with_limits:
            ax.vlines(places, values[f"{measure}_lower"], values[f"{measure}_upper"], color="0.7")
        ax.plot(places, values[measure], "o", markersize=3, color=COLOURS[SEX_ORDER.index(sex)])
        ax.set(xlim=(-1, len(names)), xticks=[])
    axes[-1].set_xticks(
        places[named], names[named], rotation=90, size=8 if len(names) < 45 else 5.5
    )
    page.draw(fig, "tables-compared")


@drawing
def survivors(page: Notebook, lx: pd.DataFrame, where: str) -> None:
    """Draw the life table's survivors."""
    t = page.translate
    title = t("Survivors in the life table: {place}", place=where)
    fig, ax = page.figure(title, x=t("Age (years)"), y=t("Survivors, of 100,000 at the first age"))
    lines_by_sex(page, ax, lx, label=False)
    charts.legend(ax)
    page.draw(fig, "survivors")


@drawing
def ratios(page: Notebook, ratio: pd.DataFrame, joint: int, where: str) -> None:
    """Draw the `ratio` of observed to adjusted rates, shading the ages from `joint`.

    >>> ratio = pd.DataFrame({"male": [1.04, 0.95, 1.02]}, index=[80, 85, 90])
    >>> ratios(Notebook("mine", {"formats": "svg"}), ratio, 85, "Cartago")
    observed-over-adjusted: What the adjustment removed: Cartago
    """
    t = page.translate
    title = t("What the adjustment removed: {place}", place=where)
    note = t("Shaded: the ages at which Gompertz's law replaces the observed rates.")
    fig, axes = rate_panels(
        page, title, ratio, y=t("Observed ÷ adjusted rate"), log=False, note=note
    )
    for sex, ax in axes.items():
        ax.axvspan(joint - 0.5, ratio.index[-1], color="0.92", linewidth=0)
        ax.axhline(1, color=COLOURS[1], linewidth=1.2)
        ax.plot(ratio[sex], "o", markersize=2.5, color=_DOTS)
    page.draw(fig, "observed-over-adjusted")


@drawing
def ages_at_death(page: Notebook, dx: pd.DataFrame, where: str) -> None:
    """Draw the life table's deaths, naming the commonest age at death among adults.

    >>> from cr_mortality import life_tables
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> tables = life_tables(page.read("data-raw/examples/single-ages.csv"))
    >>> ages_at_death(page, by_sex(tables, "dx"), "Costa Rica")
    ages-at-death: Ages at death in the life table: Costa Rica
    """
    t = page.translate
    title = t("Ages at death in the life table: {place}", place=where)
    fig, ax = page.figure(title, x=t("Age (years)"), y=t("Deaths, of 100,000 at the first age"))
    for sex in _sexes(dx):
        peak = dx[sex].loc[15:].idxmax()
        label = t("{group}: peak at {age}", group=sex_name(page, sex), age=peak)
        charts.lines(ax, dx[sex].rename(label), label=False, start=SEX_ORDER.index(sex))
    ax.set_ylim(bottom=0)
    charts.legend(ax, loc="upper left")
    page.draw(fig, "ages-at-death")


@drawing
def laws_compared(
    page: Notebook,
    observed: pd.DataFrame,
    laws: Mapping[str, pd.DataFrame],
    fitted_from: Mapping[str, int],
    joint: int,
    where: str,
) -> None:
    """Draw the rates of the `laws` of old age and, beneath, each as a ratio to the first.

    `fitted_from` gives the first age that each was fitted to, and the first takes over at `joint`.

    >>> observed = pd.DataFrame({"male": [0.052, 0.079, 0.141]}, index=[80, 85, 90])
    >>> laws = {"gompertz": observed, "kannisto": observed / (1 + observed)}
    >>> fitted_from = {"gompertz": 60, "gompertz-oldest": 80, "kannisto": 80}
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> laws_compared(page, observed, laws, fitted_from, 85, "Cartago")
    gompertz-and-kannisto: Gompertz and Kannisto at the oldest ages: Cartago
    """
    t, sexes = page.translate, _sexes(observed)
    labels = {
        "published": t("As published"),
        "gompertz": t("Gompertz {age}+", age=fitted_from["gompertz"]),
        "gompertz-oldest": t("Gompertz {age}+", age=fitted_from["gompertz-oldest"]),
        "kannisto": t("Kannisto {age}+", age=fitted_from["kannisto"]),
    }
    note = t("The age after each law is the first that it was fitted to.")
    if "published" in laws:
        note += " " + t("The fits take the table's Lx as exposure.")
    fig, axes = page.figure(
        t("Gompertz and Kannisto at the oldest ages: {place}", place=where),
        x=t("Age (years)"),
        panels=[sex_name(page, sex) for sex in sexes] + [""] * len(sexes),
        columns=len(sexes),
        share=False,
        note=note,
    )
    upper, lower = axes.reshape(2, -1)
    start, main = min(fitted_from["kannisto"], joint), next(iter(laws))
    for sex, above, below in zip(sexes, upper, lower, strict=True):
        above.set_yscale("log")
        for name, law in laws.items():
            rates = law[sex].loc[start:]
            above.plot(rates, label=labels[name], **_LAW_LOOKS[name])
            below.plot(rates / laws[main][sex].loc[start:], **_LAW_LOOKS[name])
        observed_dots(page, above, observed[sex].loc[start:])
    for row in (upper, lower):
        limits = [limit for ax in row for limit in ax.get_ylim()]
        for ax in row:
            ax.set_ylim(min(limits), max(limits))
    upper[0].set_ylabel(t("Deaths per person-year"))
    lower[0].set_ylabel(t("Ratio to “{law}”", law=labels[main]))
    lower[0].legend(*upper[0].get_legend_handles_labels(), loc="lower left")
    page.draw(fig, "gompertz-and-kannisto")
