"""Figures of deaths by cause, for one or two populations.

Frames by age have the first age of each group as their index, and a column for each cause.
"""

import textwrap
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from cr_mortality.methods.ages import labels, regroup
from cr_mortality.notebook.base import Notebook
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import COLOURS, GREY, INK

_MOST_CAUSES = 6  # as many as a figure can hold
_AGE = "Age at the start of the group (years)"
_UN_GROUPS = {
    "I": "infections",
    "II": "cancer",
    "III": "cardiovascular",
    "IV": "violence",
    "V": "other causes",
}


class CauseFigures:
    """The figures of the populations in `deaths`, each a frame by age under its label.

    Parameters
    ----------
    page
        The notebook that shows and saves them.
    deaths
        Deaths with the ages down and the causes across, by year or other label.
    place
        The name in the titles.
    un_groups
        Spell out the causes I to V as the United Nations' five groups.

    Examples
    --------
    >>> deaths = pd.DataFrame({"heart": [2, 300], "cancer": [5, 180]}, index=[0, 45])
    >>> page = Notebook("mine", {"formats": "svg"})
    >>> CauseFigures(page, {1970: deaths}, "Cartago").shares()
    grafico-01: Deaths by cause: Cartago
    """

    def __init__(
        self,
        page: Notebook,
        deaths: Mapping[Any, pd.DataFrame],
        place: str,
        un_groups: bool = False,
    ) -> None:
        self._page, self._place, self._un_groups = page, place, un_groups
        totals = pd.DataFrame({label: counts.sum() for label, counts in deaths.items()})
        self._percent = 100 * totals / totals.sum()
        self._labels = list(deaths)
        largest = self._percent.sum(axis="columns").nlargest(_MOST_CAUSES).index
        self._drawn = [cause for cause in totals.index if cause in largest]

    def _name(self, cause: Hashable) -> str:
        if self._un_groups:
            return f"{cause}: {self._page.translate(_UN_GROUPS[str(cause)])}"
        return textwrap.fill(str(cause), 22, max_lines=3, placeholder="…")

    def _heading(self, label: Hashable) -> str:
        return self._page.translate.word(label if isinstance(label, str) else str(label))

    @property
    def _names(self) -> list[str]:
        return [self._name(cause) for cause in self._drawn]

    @property
    def _note(self) -> str:
        if len(self._drawn) == len(self._percent):
            return ""
        t = self._page.translate
        return t("The {count} causes with most deaths are drawn.", count=len(self._drawn))

    def shares(self, model: pd.DataFrame | None = None) -> None:
        """Draw each cause's per cent of the deaths, beside a `model` with the same causes."""
        if not self._page.draws_figures:
            return
        t = self._page.translate
        fig, axes = self._page.figure(
            t("Deaths by cause: {place}", place=self._place),
            x=t("Per cent of deaths"),
            panels=[self._heading(label) for label in self._labels],
            note=self._note,
            size=(7.5, 3.8),
        )
        places = np.arange(len(self._drawn))
        for ax, label in zip(axes, self._labels, strict=True):
            percent = self._percent.loc[self._drawn, label]
            if model is not None and set(model.index) == set(self._drawn):
                ax.barh(places - 0.19, percent, 0.38, label=t("Registered"))
                ax.barh(
                    places + 0.19,
                    model.loc[self._drawn, label],
                    0.38,
                    color="#C4C4C4",
                    label=t("UN model"),
                )
            else:
                ax.barh(places, percent, 0.6)
            for bars in ax.containers:
                values = [t("{value:.1f}", value=value) for value in bars.datavalues]
                ax.bar_label(bars, values, padding=2, size=8)
            ax.set_yticks(places, self._names)
            ax.set(xlim=(0, 1.14 * self._percent.max(axis=None)), ylim=(len(places) - 0.4, -0.6))
            ax.grid(False)
        if len(axes[-1].containers) > 1:
            charts.legend(axes[-1], loc="upper right", bbox_to_anchor=(1, 0.8))  # by short bars
        self._page.draw(fig, "grafico-01")

    def rates(self, used: Any, observed: Any = None) -> None:
        """Draw each population's death rates, `used[label]`, over any that were `observed`."""
        if not self._page.draws_figures:
            return
        t = self._page.translate
        for number, label in enumerate(self._labels, 1):
            heading = self._heading(label)
            title = t("Death rates by age: {place}, {table}", place=self._place, table=heading)
            fig, ax = self._page.figure(title, x=t(_AGE), y=t("Deaths per person-year"), log=True)
            line = used[label].rename(t("Used in the life table"))
            charts.lines(ax, line, label=False, marker="." if observed is None else "")
            if observed is not None:
                points = observed[label].rename(t("Corrected deaths over population"))
                charts.lines(ax, points, label=False, start=1, ls="", marker="o")
                charts.legend(ax, loc="upper center")
            self._page.draw(fig, f"grafico-anexo-{number:02}")

    def probabilities(self, qx: Mapping[Any, pd.DataFrame]) -> None:
        """Draw each population's probability of dying of each cause, in the closed age groups."""
        if not self._page.draws_figures:
            return
        t = self._page.translate
        closed = {label: qx[label][self._drawn].iloc[:-1] for label in self._labels}
        positive = [q for frame in closed.values() for q in frame.to_numpy().flat if q > 0]
        for number, (label, frame) in enumerate(closed.items(), 2):
            title = t(
                "Probability of dying of each cause: {place}, {table}",
                place=self._place,
                table=self._heading(label),
            )
            y = t("Probability of dying within the age group")
            fig, ax = self._page.figure(title, x=t(_AGE), y=y, log=True, note=self._note)
            ax.set_ylim(min(positive, default=0.001) / 1.5, max(positive, default=1) * 1.5)
            named = frame.set_axis(self._names, axis="columns")
            if self._un_groups:
                charts.lines(ax, named)
            else:  # a user's lines may have gaps, or end together
                charts.lines(ax, named, label=False, marker=".")
                charts.legend(ax, loc="upper left", bbox_to_anchor=(1, 1))
            self._page.draw(fig, f"grafico-{number:02}")

    def gains(self, gains: Mapping[Any, pd.DataFrame], removed: float) -> None:
        """Draw each population's gain, gain_lower and gain_upper, indexed by method and cause.

        If the method gompertz is among them, it is drawn beside chiang. Otherwise published is.
        """
        if not self._page.draws_figures:
            return
        t = self._page.translate
        title = t(
            "Years gained by deleting {part:g}% of a cause: {place}",
            part=100 * removed,
            place=self._place,
        )
        note = t("Lines are 95% bootstrap intervals; a short one is hidden by its point.")
        fig, axes = self._page.figure(
            title,
            x=t("Years gained"),
            panels=[self._heading(label) for label in self._labels],
            note=f"{note} {self._note}".strip(),
        )
        methods = {"published": t("Pérez Astorga's method"), "chiang": t("Chiang")}
        if "gompertz" in gains[self._labels[0]].index:
            methods = {
                "gompertz": t("Mortality rises in the open group"),
                "chiang": t("It is constant (textbook)"),
            }
        places, widest = np.arange(len(self._drawn)), 0.0
        for ax, label in zip(axes, self._labels, strict=True):
            for i, (method, name) in enumerate(methods.items()):
                rows, y = gains[label].loc[method].loc[self._drawn], places + 0.25 * (i - 0.5)
                ax.hlines(y, rows["gain_lower"], rows["gain_upper"], color=COLOURS[i])
                ax.plot(rows["gain"], y, "os"[i], markersize=3, color=COLOURS[i], label=name)
                widest = max(widest, rows.max(axis=None))
            ax.set_yticks(places, self._names)
            ax.grid(True, axis="x")
        for ax in axes:
            ax.set(xlim=(0, 0.01 + 1.05 * widest), ylim=(len(places) - 0.5, -1.1))
        charts.legend(axes[-1], loc="best")
        self._page.draw(fig, "gains")

    def decomposition(self, contributions: pd.DataFrame, end: int | None = None) -> None:
        """Draw a panel for each cause, from rows of cause, age and contribution."""
        if not self._page.draws_figures:
            return
        t = self._page.translate
        years = by_cause(contributions, "contribution")
        starts = [x for x in years.index if x in (years.index[0], 1) or x % 5 == 0]
        years = in_broad_groups(years, starts, end)
        panels = [(self._name(cause), years[cause]) for cause in self._drawn]
        colours = COLOURS[: len(panels)]
        if self._note:
            rest = years.drop(columns=self._drawn).sum(axis="columns")
            panels, colours = [*panels, (t("The remaining causes"), rest)], [*colours, "#AAAAAA"]
        panels.append((t("All causes"), years.sum(axis="columns")))
        whole = "Life expectancy from {a} to {b}: {change:+.2f} years by age and cause, {place}"
        stopped = "Time lived before age {end}, {a} to {b}: {change:+.4f} years by cause, {place}"
        heading = "{name} ({sum:+z.4f})" if end else "{name} ({sum:+z.2f})"
        title = t(
            stopped if end else whole,
            end=end,
            a=self._heading(self._labels[0]),
            b=self._heading(self._labels[-1]),
            change=years.sum().sum(),
            place=self._place,
        )
        fig, axes = self._page.figure(
            title,
            x=t("Age (years)"),
            y=t("Contribution (years)"),
            panels=[t(heading, name=name, sum=values.sum()) for name, values in panels],
        )
        places = np.arange(len(years))
        ticks = places[:: -(-len(places) // 10)]
        for ax, (_, part), colour in zip(axes, panels, [*colours, GREY], strict=True):
            ax.bar(places, part, 0.8, color=colour)
            ax.axhline(0, color=INK, linewidth=0.6)
            ax.set_xticks(ticks, years.index[ticks], rotation=90, size=8)
        self._page.draw(fig, "decomposition")


def by_cause(frame: pd.DataFrame, column: str) -> pd.DataFrame:
    """Return one population's `column` from a tidy frame, with ages down and causes across.

    >>> rows = pd.DataFrame({"cause": ["heart", "cancer"], "age": 0, "gain": [4.5, 2.5]})
    >>> by_cause(rows, "gain").loc[0].to_dict()
    {'heart': 4.5, 'cancer': 2.5}
    """
    return frame.pivot(index="age", columns="cause", values=column)[frame["cause"].unique()]


def in_broad_groups(
    frame: pd.DataFrame, starts: Sequence[int], end: int | None = None
) -> pd.DataFrame:
    """Add up a frame by age into labelled groups, from its first age and those `starts` it has.

    The last group is open, unless the data stop at the age `end`.

    >>> deaths = pd.DataFrame({"heart": [1, 2, 30, 40]}, index=[0, 15, 45, 65])
    >>> in_broad_groups(deaths, [45])["heart"].to_dict()
    {'0-44': 3.0, '45+': 70.0}
    """
    age = [x for x in frame.index if x == frame.index[0] or x in starts]
    sums = regroup(frame.index.to_numpy(), frame.to_numpy().T, age).T
    names = labels(age) if end is None else labels([*age, end])[:-1]
    return pd.DataFrame(sums, index=pd.Index(names, name="age"), columns=frame.columns)
