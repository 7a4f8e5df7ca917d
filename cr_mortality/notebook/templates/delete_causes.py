"""What the template delete-causes says, draws and shows."""

from collections.abc import Iterator

import pandas as pd

from cr_mortality.frames._cause_arrays import MATERIAL, METHODS
from cr_mortality.frames.cause_bootstrap import CauseBootstrap
from cr_mortality.frames.decomposition import can_compare, natural_pairs
from cr_mortality.i18n import Message, joined
from cr_mortality.methods.graduation import GOMPERTZ_SLOPE
from cr_mortality.methods.uncertainty import percentile_interval
from cr_mortality.notebook.plots.causes import CauseFigures, by_cause, in_broad_groups
from cr_mortality.notebook.plots.common import compare_areas
from cr_mortality.notebook.template import Template
from cr_mortality.output.figures.expectancies import stopping_note


class CauseReport:
    """The sentences, figures and tables of delete-causes.

    The sentences and the figures by cause are about two tables at most: the earliest and the
    latest year of the first series, or else the first two groups.

    Parameters
    ----------
    report
        The template that shows and saves them.
    bootstrap
        The gains and life expectancies of every table, with their intervals.
    decomposition
        What `compare` gives for the tables' `natural_pairs`.
    removed
        The fraction of each cause that was deleted.

    Examples
    --------
    >>> from cr_mortality.frames import DeathsByCause, compare
    >>> report = Template("delete-causes", {"data": "data-raw/examples/deaths-by-cause.csv"})
    >>> mortality = DeathsByCause(report.read(report.parameters["data"], other="values"))
    >>> bootstrap = mortality.bootstrap(draws=200, seed=1974, open_group="gompertz")
    >>> decomposition = compare(natural_pairs(mortality.populations))
    >>> CauseReport(report, bootstrap, decomposition, removed=1.0).show_life_expectancy()
    Life expectancy, with 95% bootstrap intervals
    year  age     ex  ex_lower  ex_upper
    1960    0  64.28     63.91     64.67
    1970    0  66.52     66.15     66.96
    """

    def __init__(
        self,
        report: Template,
        bootstrap: CauseBootstrap,
        decomposition: pd.DataFrame,
        removed: float,
    ) -> None:
        self._report, self._bootstrap, self._mortality = report, bootstrap, bootstrap.mortality
        self._decomposition, self._removed = decomposition, removed
        populations = self._mortality.populations
        self._shown = next(iter(natural_pairs(populations)), populations)
        self._first, self._last = first, last = self._shown[0], self._shown[-1]
        self._chosen = first if first.keys.get("year") == last.keys.get("year") else last
        self._age, self._end = self._chosen.batch.age, self._chosen.batch.end
        self._digits = 4 if self._end else 2
        self._gap = None
        if first is not last and can_compare(first, last):
            own = (decomposition["from"] == first.label) & (decomposition["to"] == last.label)
            self._gap = decomposition[own]

    def answer(self) -> None:
        """Say which cause gains most, what that assumes, and how life expectancy changed."""
        ranked = self._bootstrap.ranked(self._chosen)
        top, ex, age = ranked.iloc[0], self._chosen.e0, self._age[0]
        values = {
            "preface": self._preface(),
            "place": self._report.place,
            "label": self._chosen.label,
            "removed": self._removed,
            "cause": top["cause"],
            "gain": top["gain"],
            "lower": top["gain_lower"],
            "upper": top["gain_upper"],
            "remarks": joined([*self._others(ranked), *self._assumptions(top)], " "),
        }
        if self._end:
            said = Message(
                "{preface}In {place} ({label}), deleting {removed:.0%} of the deaths from "
                "**{cause}** would add **{gain:.4f} years** (95% interval {lower:.4f} to "
                "{upper:.4f}) to the {ex:.3f} **years lived between ages {age} and {end}**. The "
                "data stop at age {end}, so no gain counts the later life of those who are "
                "spared. {remarks}",
                ex=ex,
                age=age,
                end=self._end,
                **values,
            )
        else:
            life = Message("a life expectancy of {ex:.2f} at age {age}", ex=ex, age=age)
            if age == 0:
                life = Message("a life expectancy at birth of {ex:.2f}", ex=ex)
            said = Message(
                "{preface}In {place} ({label}), deleting {removed:.0%} of the deaths from "
                "**{cause}** would add **{gain:.2f} years** (95% interval {lower:.2f} to "
                "{upper:.2f}) to {life}. {remarks}",
                life=life,
                **values,
            )
        self._report.answer(said)
        if self._gap is not None:
            self._report.say(self._change(self._gap))

    def _preface(self) -> str:
        if not self._mortality.has_several_series:
            return ""
        leaders = self._bootstrap.leaders()
        many = Message(
            "Your file gives {count:,} tables, and in {led:,} of them {leader} is the cause that "
            "ranks first. What follows is for one group only, the first in sorted order: "
            "gains-gompertz.csv has them all.",
            count=leaders.sum(),
            led=leaders.iloc[0],
            leader=leaders.index[0],
        )
        return joined([many, " "], "")

    def _others(self, ranked: pd.DataFrame) -> Iterator[Message]:
        if len(ranked) > 1:
            yield Message(
                "Next comes {cause}, with {gain:.{digits}f}.",
                cause=ranked["cause"].iloc[1],
                gain=ranked["gain"].iloc[1],
                digits=self._digits,
            )
        if residual := self._bootstrap.passed_over(self._chosen):
            yield Message(
                "A residual category ({causes}) gains more, but is a mixture and is not ranked.",
                causes=joined(residual, "; "),
            )

    def _assumptions(self, top: pd.Series) -> Iterator[Message]:
        """Say what the gain of the `top` cause rests on."""
        yield Message(
            "The estimate assumes that the death rates and the recorded causes are right, and that "
            "those who are spared run the same risk from other causes as anyone of their age."
        )
        if self._end:
            return
        yield Message(
            "The data do not tell apart the ages from {age} on, so it also assumes that the risk "
            "of dying goes on rising there by about {slope:.0%} with each year of age.",
            age=self._age[-1],
            slope=GOMPERTZ_SLOPE,
        )
        by_textbook = self._bootstrap.gains_of(self._chosen, ["chiang"]).set_index("cause")
        textbook = by_textbook.loc[top["cause"], "gain"]
        if textbook - top["gain"] >= MATERIAL:
            yield Message(
                "If that risk stayed level, as textbooks suppose, the gain for {cause} would be "
                "{gain:.2f} years.",
                cause=top["cause"],
                gain=textbook,
            )

    def _change(self, gap: pd.DataFrame) -> Message:
        first, last, drawn = self._first, self._last, self._bootstrap.ex
        lower, upper = percentile_interval(drawn[last.number] - drawn[first.number])
        parts = gap.groupby("cause")["contribution"].sum()
        measure = Message("life expectancy")
        if self._end:
            measure = Message("the time lived before age {end}", end=self._end)
        return Message(
            "From {first} to {last}, {measure} changes by **{change:+.{digits}f} years** (95% "
            "interval {lower:+.{digits}f} to {upper:+.{digits}f}). The causes' parts in that run "
            "from {most:+.{digits}f} ({best}) to {least:+.{digits}f} ({worst}).",
            first=first.label,
            last=last.label,
            measure=measure,
            change=last.e0 - first.e0,
            lower=lower,
            upper=upper,
            most=parts.max(),
            best=parts.idxmax(),
            least=parts.min(),
            worst=parts.idxmin(),
            digits=self._digits,
        )

    def figures(self) -> None:
        """Draw the gains, the decomposition, the deaths by cause and any comparison of areas."""
        report, bootstrap, shown, end = self._report, self._bootstrap, self._shown, self._end
        report.footnote(stopping_note(self._mortality.ends, report.translate))
        place = f"{report.place} ({self._age[0]}–{end - 1})" if end else report.place
        draw = CauseFigures(report, {one.label: one.by_cause("deaths") for one in shown}, place)
        methods = METHODS if all(one.batch.end for one in shown) else ("gompertz", "chiang")
        gains = {one.label: bootstrap.gains_of(one, methods) for one in shown}
        draw.gains(
            {label: rows.set_index(["method", "cause"]) for label, rows in gains.items()},
            self._removed,
        )
        if self._gap is not None:
            draw.decomposition(self._gap, end)
        draw.shares()
        draw.probabilities({one.label: one.by_cause("qx") for one in shown})
        draw.rates({one.label: one.mx for one in shown})
        tables = self._mortality.life_tables()
        compare_areas(report, bootstrap.life_expectancy(), tables=tables, main=False)

    def show_gains(self) -> None:
        """Show and save the gains that the answer quotes, beside the textbook's."""
        gains = self._bootstrap.gains(["gompertz"]).drop(columns="method")
        gains["textbook_gain"] = self._bootstrap.gains(["chiang"])["gain"]
        gains.attrs["keys"] = gains.attrs["keys"][:-1]
        title = "Years gained by deleting each cause, with 95% bootstrap intervals"
        self._report.table("gains-gompertz", gains, title)

    def show_life_expectancy(self) -> None:
        """Show and save each table's life expectancy, or its years lived if the data stop early."""
        title = "Life expectancy, with 95% bootstrap intervals"
        if self._mortality.ends:
            title = "Years lived between age and end, with 95% bootstrap intervals"
        self._report.table("life-expectancy", self._bootstrap.life_expectancy(), title)

    def show_decomposition(self) -> None:
        """Show the first pair's decomposition in broad age groups, and save every pair's."""
        if len(self._decomposition):
            title = "Arriaga's decomposition by age and cause, in years"
            self._report.save("decomposition", self._decomposition, title)
        if self._gap is None:
            return
        years = by_cause(self._gap, "contribution")
        broad = in_broad_groups(years, [1, 5, 15, 45, 65], self._end)
        broad.loc["all ages"] = broad.sum()
        pair = {"first": self._first.label, "last": self._last.label}
        heading = Message("Years of life expectancy gained from {first} to {last}", **pair)
        if self._end:
            heading = Message(
                "Years of life before age {end} gained from {first} to {last}",
                end=self._end,
                **pair,
            )
        self._report.show(broad.T, heading, self._digits)
