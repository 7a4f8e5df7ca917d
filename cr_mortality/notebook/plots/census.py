"""Figures of a census, its corrections and its life tables.

Frames have the first age of each group as their index and a column for each sex. Each function
draws in the notebook `page`, and names the place `where` in its title.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.methods.ages import labels, regroup
from cr_mortality.methods.census import myers_blend
from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots.common import SEX_ORDER, drawing, lines_by_sex, sex_name
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import INK

__all__ = ["lexis_diagram", "omission", "pyramid", "rates_and_survivors"]

_COHORT_SHADES = ["#F6D3BC", "#A9CFE6", "#E4E4E4"]


@drawing
def digit_preference(page: Notebook, population: pd.DataFrame, where: str) -> None:
    """Draw Myers' blended share of each last digit, if the ages are single ones."""
    t = page.translate
    sexes = [sex for sex in SEX_ORDER if sex in population]
    try:
        blends = {sex: myers_blend(population.index, population[sex]) for sex in sexes}
    except InputError:
        return
    excess = {sex_name(page, sex): blend["percent"] - 10 for sex, blend in blends.items()}
    title = t("Preference for the last digit of age: {where}", where=where)
    fig, ax = page.figure(title, x=t("Last digit"), y=t("Myers' blended share less 10 (%)"))
    charts.bars(ax, pd.DataFrame(excess))
    page.draw(fig, "digit-preference")


@drawing
def lexis_diagram(
    page: Notebook, deaths: pd.DataFrame, separation: Sequence[float], sex: str, place: str
) -> None:
    """Draw the deaths of the three youngest cohorts of one `sex`.

    `deaths` has calendar years down and single ages across. `separation` holds the lower triangle's
    share of the deaths at ages 0, 1, …

    >>> deaths = pd.DataFrame({0: [1693, 1836], 1: [410, 436]}, index=[1961, 1962])
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> lexis_diagram(page, deaths, [0.7, 0.5], "female", "Cartago")
    lexis-diagram: Child deaths by birth cohort: Cartago, females
    """
    t = page.translate
    end, span = deaths.index.max() + 1, min(3, *deaths.shape)
    title = t(
        "Child deaths by birth cohort: {place}, {sex}", place=place, sex=sex_name(page, sex).lower()
    )
    fig, ax = page.figure(title, x=t("1 January of the year"), y=t("Exact age"), size=(6.5, 4.4))
    for reached, shade in enumerate(_COHORT_SHADES[:span]):
        born, total = end - 1 - reached, 0.0
        for age, upper in (divmod(step, 2) for step in range(2 * reached + 1)):
            year, lower_share = born + age + upper, separation[min(age, len(separation) - 1)]
            x, y = year + np.array([0, 1, 1 - upper]), age + np.array([0, 1, upper])
            count = deaths.loc[year, age] * (1 - lower_share if upper else lower_share)
            ax.fill(x, y, facecolor=shade, edgecolor="white", linewidth=1.5)
            ax.text(x.mean(), y.mean(), t("{n:,.0f}", n=count), ha="center", va="center")
            total += count
        label = t("Born in {year}:\n{n:,.0f} deaths", year=born, n=total)
        ax.text(end + 0.06, reached + 0.5, label, va="center")
    years = range(end - span, end + 1)
    ax.set_xticks(years, map(str, years))
    ax.set(yticks=range(span + 1), xlim=(end - span, end + 0.8), ylim=(0, span))
    ax.grid(False)
    page.draw(fig, "lexis-diagram")


@drawing
def pyramid(
    page: Notebook,
    census: pd.DataFrame,
    where: str,
    adjusted: pd.DataFrame | None = None,
    name: str = "pyramid",
) -> None:
    """Draw the people in a `census`, and what `adjusted` changes, as the figure `name`.

    >>> census = pd.DataFrame({"male": [950, 800, 2900], "female": [920, 790, 3050]}, [0, 5, 10])
    >>> pyramid(Notebook("mine", {"formats": "svg"}), census, "Cartago")
    pyramid: The population by age: Cartago
    """
    t, age = page.translate, census.index.to_numpy()
    both = {"male", "female"} <= set(census)
    title = t("The population by age: {where}", where=where)
    panels = [t("Males (left) and females (right)") if both else sex_name(page, census.columns[0])]
    layers = {t("Census"): census}
    if adjusted is not None and not np.allclose(census, adjusted[census.columns]):
        title = t("The population before and after adjustment: {where}", where=where)
        panels.append(t("Adjusted less census"))
        layers[t("Adjusted")] = adjusted
    fig, axes = page.figure(title, panels=panels, share=False, size=(8, 5))
    fives = age[(age == age[0]) | (age >= 5)]
    for place, (label, people) in enumerate(layers.items()):
        sides = [people["male"], people["female"]] if both else [0 * age, people.iloc[:, 0]]
        left, right = regroup(age, np.array(sides), fives) / 1000
        charts.pyramid(axes[0], labels(fives), left, right, label=label, outline=place > 0)
    axes[0].set(xlabel=t("Thousands of people"), ylabel=t("Age (years)"))
    if len(layers) > 1:
        before, after = (people.iloc[:, 0] for people in layers.values())
        charts.legend(axes[0], loc="upper right")
        charts.bars(axes[1], (100 * (after / before - 1)).set_axis(labels(age)))
        axes[1].set(xlabel=t("Age (years)"), ylabel=t("Per cent of the census count"))
        axes[1].tick_params(axis="x", rotation=90)
    page.draw(fig, name)


@drawing
def rates_and_survivors(page: Notebook, mx: pd.DataFrame, lx: pd.DataFrame, where: str) -> None:
    """Draw `mx`, in deaths per person-year, on a log scale, and `lx`, of 100,000 born.

    >>> from cr_mortality import life_tables, read_table
    >>> from cr_mortality.notebook.plots import by_sex
    >>> tables = life_tables(read_table("data-raw/examples/census-deaths.csv"))
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> rates_and_survivors(page, by_sex(tables, "mx"), by_sex(tables, "lx"), "Costa Rica")
    rates-and-survivors: Death rates and survivors: Costa Rica
    """
    t, age = page.translate, mx.index.to_numpy()
    fig, (left, right) = page.figure(
        t("Death rates and survivors: {where}", where=where),
        x=t("Age (years)"),
        panels=[t("Deaths per 1,000 person-years"), t("Survivors of 100,000")],
        share=False,
        note=t(
            "Rates stand at the middle of each age group; the open group and any zero rates are "
            "left out."
        ),
    )
    closed = 1000 * mx.iloc[:-1].set_axis(age[:-1] + np.diff(age) / 2)
    if closed.any(axis=None):
        left.set_yscale("log")
    lines_by_sex(page, left, closed, label=False, marker=".")
    lines_by_sex(page, right, lx, label=False)
    right.set_ylim(bottom=0)
    charts.legend(right, loc="lower left")
    page.draw(fig, "rates-and-survivors")


@drawing
def omission(
    page: Notebook, ex: pd.DataFrame, limits: pd.DataFrame, used: float, level: float, where: str
) -> None:
    """Draw life expectancy against the share added to deaths, which is the index of `ex`.

    `limits` has a row for each sex, with `age`, `ex` and its bootstrap limits at the share `used`.
    `level` is their coverage.

    >>> ex = pd.DataFrame({"male": [63.4, 63.2, 63.1]}, index=[0, 0.01, 0.02])
    >>> used = {"age": 0, "ex": 63.2, "bootstrap_lower": 62.8, "bootstrap_upper": 63.6}
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> omission(page, ex, pd.DataFrame([used]), 0.01, 0.95, "Cartago")
    omission: Life expectancy and the allowance for unregistered deaths: Cartago
    """
    t, age = page.translate, limits["age"].iloc[0]
    at_birth = t("Life expectancy at birth (years)")
    fig, ax = page.figure(
        t("Life expectancy and the allowance for unregistered deaths: {where}", where=where),
        x=t("Added to registered deaths (%)"),
        y=t("Life expectancy at age {x} (years)", x=age) if age else at_birth,
        note=t(
            "Points: the share used here, with {level:g}% bootstrap intervals.", level=100 * level
        ),
    )
    lines_by_sex(page, ax, ex.set_axis(100 * ex.index))
    places = np.full(len(limits), 100 * used)
    ax.vlines(places, limits["bootstrap_lower"], limits["bootstrap_upper"], color=INK, zorder=3)
    ax.plot(places, limits["ex"], "o", color=INK)
    ax.set_xticks(range(0, len(ex), 5 if len(ex) < 50 else 10))
    page.draw(fig, "omission")
