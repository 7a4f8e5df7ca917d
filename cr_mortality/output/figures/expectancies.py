"""Life expectancy in many areas or years: a ranking, a trend, and the same in a sentence."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from cr_mortality.i18n import Translator
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import COLOURS, DASHES, INK
from cr_mortality.output.tables.markup import Sentence
from cr_mortality.output.tables.sheet import printable

SEXES = {"male": "Males", "female": "Females", "total": "Both sexes"}  # in the theme's order
_MARKERS = "soD^v"
_ONE_COLUMN = 30  # areas; more are ranked in two columns
_MOST_RANKED = 100
_MOST_NAMED = 6  # lines of a trend

NewFigure = Callable[..., tuple[Figure, Any]]  # as `Notebook.figure`


def first_rows(tables: pd.DataFrame) -> pd.DataFrame:
    """Return each life table's first row, with `end`: the age at which it stops, or infinity."""
    starts = table_numbers(tables).diff() != 0
    ends = (tables["age"] + tables["n"]).fillna(math.inf)[starts.shift(-1, fill_value=True)]
    return tables[starts].assign(end=ends.to_numpy()).reset_index(drop=True)


def stopping_note(ends: Iterable[float], t: Translator) -> str:
    """Return what a reader must know if tables stop at the ages `ends`; else nothing."""
    ages = ", ".join(f"{end:g}" for end in sorted(set(ends)) if math.isfinite(end))
    if not ages:
        return ""
    return t(
        "Where the data stop at age {ages}, the results count only the years and deaths before "
        "it: ex is not a whole life expectancy.",
        ages=ages,
    )


def table_numbers(tables: pd.DataFrame) -> pd.Series:
    """Count the life tables of a long frame, whose keys stand before `age`."""
    keys = list(tables.columns[: list(tables).index("age")])
    if not keys:
        return pd.Series(0, index=tables.index)
    return tables.groupby(keys, sort=False, dropna=False).ngroup()


class Expectancies:
    """The life expectancy of each table at its first age.

    `frame` has the `keys`, `age` and `ex`, and with a `level` also `ex_lower` and `ex_upper`. It
    may have `end`, as `first_rows` gives it. An area is a value of the keys other than sex and
    year. Only the tables with the lowest age and the highest end are compared.
    """

    def __init__(
        self, frame: pd.DataFrame, keys: Sequence[str], t: Translator, level: float | None = None
    ) -> None:
        self._t, self._level, self._age = t, level, int(frame["age"].min())
        places = [key for key in keys if key not in ("sex", "year")]
        self._area_count = len(frame[places].drop_duplicates()) if places else 1
        frame = frame[frame["age"] == self._age]
        self._end = frame["end"].max() if "end" in frame else math.inf
        frame = frame[frame["end"] == self._end] if "end" in frame else frame
        names = [printable(", ".join(map(str, row))) for row in frame[places].to_numpy(object)]
        self._rows = frame[["ex", "ex_lower", "ex_upper"] if level else ["ex"]].assign(
            area=names,
            sex=frame["sex"].map(str) if "sex" in keys else "total",
            year=frame["year"].map(str) if "year" in keys else "",
        )
        self._by_sex = "sex" in keys
        self.areas = list(self._rows["area"].unique())
        self.years = sorted(self._rows["year"].unique(), key=lambda year: (_number(year), year))
        self._latest = self._rows[self._rows["year"] == self.years[-1]]

    @property
    def quantity(self) -> str:
        """What is compared, in words."""
        if self._end < math.inf:
            words = "Years lived between ages {age} and {end:g}"
            return self._t(words, age=self._age, end=self._end)
        if self._age == 0:
            return self._t("Life expectancy at birth")
        return self._t("Life expectancy at age {age}", age=self._age)

    def _sex_name(self, sex: str) -> str:
        return self._t.word(SEXES.get(sex, sex))

    def _compared(self, rows: pd.DataFrame) -> pd.DataFrame:
        """Keep both sexes together if every area has that table, or else each sex."""
        together = rows[rows["sex"] == "total"]
        return together if together["area"].nunique() == rows["area"].nunique() else rows

    def sentences(self) -> list[Sentence]:
        """Return the latest year's result, a sentence for each sex."""
        shown = self._compared(self._latest) if self.has_ranking else self._latest
        return [self._sentence(str(sex), rows) for sex, rows in shown.groupby("sex", sort=False)]

    def _sentence(self, sex: str, rows: pd.DataFrame) -> Sentence:
        labels = [
            "" if self.has_ranking else rows["area"].iloc[0],
            self.years[-1],
            self._sex_name(sex).lower() if self._by_sex else "",
        ]
        label = ", ".join(filter(None, labels))
        ranked = rows.sort_values("ex", kind="stable")
        low, high = ranked.iloc[0], ranked.iloc[-1]
        values: dict[str, Any] = {"what": f"{self.quantity} ({label})" if label else self.quantity}
        if len(rows) > 1:
            templates = [
                "{what}: from **{low:.2f} years** in {lowest} to **{high:.2f}** in {highest}. "
                "The median of the {count} is {median:.2f}."
            ]
            values |= {"low": low["ex"], "lowest": low["area"], "count": len(rows)}
            values |= {"high": high["ex"], "highest": high["area"], "median": rows["ex"].median()}
        else:
            templates = ["{what}: **{ex:.2f} years**."]
            values["ex"] = low["ex"]
            if self._level:
                templates.append("The {p:g}% interval runs from {lower:.2f} to {upper:.2f}.")
                values |= {
                    "p": 100 * self._level,
                    "lower": low["ex_lower"],
                    "upper": low["ex_upper"],
                }
        return Sentence(" ".join(map(self._t.word, templates)), values, self._t.lang)

    @property
    def has_ranking(self) -> bool:
        """Whether the latest year has several areas."""
        return self._latest["area"].nunique() > 1

    def figures(self, new: NewFigure, ranked: bool = True) -> Iterator[tuple[str, Figure]]:
        """Yield, with its name, a ranking of several areas and a trend over several years."""
        if ranked and self.has_ranking:
            yield "ranking", self._ranking(new)
        if len(self.years) > 2 or (len(self.years) == 2 and len(self.areas) > 1):
            yield "trend", self._trend(new)

    def _look(self, sex: str) -> int:
        order = list(dict.fromkeys([*SEXES, *self._rows["sex"].unique()]))
        return order.index(sex) % len(_MARKERS)

    def _ranking(self, new: NewFigure) -> Figure:
        t, rows = self._t, self._compared(self._latest)
        sexes = list(rows["sex"].unique())
        order = rows.groupby("area", sort=False)["ex"].mean().sort_values(ascending=False).index
        ranks = {area: rank for rank, area in enumerate(order, 1)}
        notes = []
        if self._level:
            words = "Lines are {p:g}% intervals. Where they overlap, the order may be chance."
            notes.append(t(words, p=100 * self._level))
        if len(sexes) > 1:
            notes.append(t("The order is that of the mean of the sexes."))
        if len(order) > _MOST_RANKED:
            half = _MOST_RANKED // 2
            words = "The {half} highest and the {half} lowest of {count} are drawn."
            notes.append(t(words, half=half, count=len(order)))
            order = order[:half].append(order[-half:])
        if absent := self._area_count - len(ranks):
            notes.append(t("Left out for lack of that year or those ages: {count}.", count=absent))
        columns = 1 + (len(order) > _ONE_COLUMN)
        depth = math.ceil(len(order) / columns)
        labels = [self.years[-1], self._sex_name(sexes[0]).lower() * self._by_sex * (not sexes[1:])]
        title = t("{what}, from highest to lowest", what=self.quantity)
        fig, axes = new(
            ": ".join(filter(None, [title, ", ".join(filter(None, labels))])),
            note=" ".join(notes),
            x=t("Years"),
            panels=[""] * columns,
            share=False,
            size=(7.5, 1.9 + depth * (0.2 if columns == 1 else 0.125)),
        )
        for column, ax in enumerate(axes):
            areas = order[column * depth : (column + 1) * depth]
            for i, sex in enumerate(sexes):
                own = rows[rows["sex"] == sex].set_index("area").reindex(areas)
                y, look = np.arange(len(areas)) + 0.2 * (i - (len(sexes) - 1) / 2), self._look(sex)
                if self._level:
                    ax.hlines(y, own["ex_lower"], own["ex_upper"], color=COLOURS[look], lw=1)
                name = self._sex_name(sex)
                ax.plot(own["ex"], y, _MARKERS[look], ms=3.2, color=COLOURS[look], label=name)
            names = [f"{ranks[area]}. {_shortened(area, 56 // columns)}" for area in areas]
            ax.set_yticks(range(len(areas)), names, size=8.5 if columns == 1 else 7.5)
            ax.set_ylim(depth - 0.4, -0.6)
            ax.tick_params(axis="y", length=0)
            ax.grid(True, axis="x")
        limits = [limit for ax in axes for limit in ax.get_xlim()]
        low, high = min(limits), max(limits)
        if self._level:  # one very wide interval runs off the scale, and does not squash the rest
            room = 2 * (rows["ex_upper"] - rows["ex_lower"]).median() + 0.1
            low, high = max(low, rows["ex"].min() - room), min(high, rows["ex"].max() + room)
        for ax in axes:
            ax.set_xlim(low, high)
        if len(sexes) > 1:
            charts.legend(axes[-1], loc="lower right", bbox_to_anchor=(1, 1), ncols=3, borderpad=0)
        return fig

    def _trend(self, new: NewFigure) -> Figure:
        t, many = self._t, len(self.areas) > 1
        rows = self._compared(self._rows) if many else self._rows
        numeric = all(math.isfinite(_number(year)) for year in self.years)
        places = {year: _number(year) if numeric else i for i, year in enumerate(self.years)}
        rows = rows.assign(x=rows["year"].map(places)).sort_values("x", kind="stable")
        sexes, named = list(rows["sex"].unique()), len(self.areas) <= _MOST_NAMED
        note = ""
        if not named:
            note = t("Each grey line is one of the {count}.", count=len(self.areas))
        elif self._level:
            note = t("Bands are {p:g}% intervals.", p=100 * self._level)
        title = t(
            "{what}, {first} to {last}",
            what=self.quantity,
            first=self.years[0],
            last=self.years[-1],
        )
        fig, axes = new(
            f"{title}: {self.areas[0]}" if self.areas[0] and not many else title,
            note=note,
            y=t("Years"),
            panels=[self._sex_name(s) if self._by_sex else "" for s in sexes] if many else [""],
        )
        for i, sex in enumerate(sexes):
            ax, own = axes[i if many else 0], rows[rows["sex"] == sex]
            if not many:
                self._line(ax, own, self._sex_name(sex), self._look(sex))
            elif named:
                for area, series in own.groupby("area", sort=False):
                    self._line(ax, series, _shortened(area, 28), self.areas.index(area))
            else:
                wide = own.pivot_table(index="x", columns="area", values="ex")
                ax.plot(wide.index, wide.to_numpy(), color="#BBBBBB", lw=0.6, marker=".", ms=1)
                ax.plot(wide.index, wide.median(axis=1), color=INK, lw=2, label=t("Median"))
        for ax in axes:
            if numeric:
                ax.xaxis.set_major_locator(MaxNLocator(6, integer=True))
            else:
                step = math.ceil(len(self.years) * len(axes) / 8)
                ax.set_xticks(range(0, len(self.years), step), self.years[::step])
        if many or len(sexes) > 1:
            charts.legend(axes[-1], loc="upper left", bbox_to_anchor=(1, 1))
        return fig

    def _line(self, ax: Axes, rows: pd.DataFrame, name: str, look: int) -> None:
        colour, dash = COLOURS[look], DASHES[look % len(DASHES)]
        ax.plot(rows["x"], rows["ex"], marker="o", ms=3, color=colour, ls=dash, label=name)
        if self._level:
            limits = rows["ex_lower"], rows["ex_upper"]
            ax.fill_between(rows["x"], *limits, color=colour, alpha=0.15, lw=0)


def _number(year: str) -> float:
    """Return a year as a number. A period such as 2005-2010 is infinite, and sorts as text."""
    return float(year) if year.replace(".", "", 1).isdecimal() else math.inf


def _shortened(name: str, width: int) -> str:
    """Cut a long name in the middle, since either end may be what tells it apart."""
    if len(name) <= width:
        return name
    return f"{name[: width // 2]}…{name[-(width // 2 - 1) :]}"
