"""What the template `graduate` computes and shows under each of its three methods."""

from abc import ABC, abstractmethod
from dataclasses import fields

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames.annuities import priced
from cr_mortality.frames.graduation import Choices, Graduation, TopalsGraduation, point_out_idle
from cr_mortality.frames.lifetable import life_tables
from cr_mortality.i18n import Message
from cr_mortality.notebook.plots import graduation as draw
from cr_mortality.notebook.plots.common import by_sex, compare_areas
from cr_mortality.notebook.template import Template

_SUMMARY = "Life expectancy (years) and the annuity"


def graduate_file(report: Template) -> "Graduated":
    """Read the template's `data`, and do all that its `method` and other parameters ask.

    Whatever is wrong with the file or the settings is refused here, before anything is shown.

    The result has the frames `tables`, `summary` (each table's life expectancy and annuity) and
    `intervals` (or None). Its methods `show_summary`, `show_figures`, `show_tables` and
    `show_checks` display the report's sections.

    >>> settings = {"data": "data-raw/examples/single-ages.csv", "draws": 0}
    >>> result = graduate_file(Template("graduate", settings))
    >>> result.tables.query("age == 65")[["sex", "ex"]].round(2)
            sex     ex
    65   female  20.80
    181    male  18.17
    """
    settings = report.parameters
    method = settings["method"]
    if not settings["data"]:
        raise InputError(Message("Parameter population needs data, the file with the deaths."))
    if method != "topals" and (settings["standard"] or not settings["correct_bias"]):
        raise InputError(
            Message("Parameters standard and correct_bias go with TOPALS. Set method to topals.")
        )
    choices = Choices(**{field.name: settings[field.name] for field in fields(Choices)})
    needed = ["deaths", "population"] if method == "lowess" else []
    data = report.read(
        settings["data"],
        require=needed,
        population=settings["population"] or None,
        errors=settings["errors"],
    )
    if "sex" not in data:
        notify(
            Message("There is no sex column, so the data are taken to hold both sexes together.")
        )
        data = data.assign(sex="total")
    point_out_idle(method, choices)
    return _METHODS[method](report, data, choices)


class Graduated(ABC):
    """The results of one method, and the sections of the report that show them.

    Attributes
    ----------
    tables
        The life tables.
    summary
        A row for each table, with its life expectancy and its `annuity`.
    intervals
        The limits of those, or None if the method or the data give none.
    """

    tables: pd.DataFrame
    summary: pd.DataFrame
    intervals: pd.DataFrame | None = None

    def __init__(self, report: Template, data: pd.DataFrame, choices: Choices) -> None:
        self._report = report
        self._settings = settings = dict(report.parameters)
        self._terms = settings["annuity_age"], settings["interest"], settings["payments"]
        self._compute(data, choices)
        self._where = report.where(self.summary)

    @abstractmethod
    def _compute(self, data: pd.DataFrame, choices: Choices) -> None:
        """Set the attributes."""

    @property
    def headline(self) -> dict[str, object]:
        """The words and numbers of the answer's sentence, which is about the first table."""
        first, (start, interest, payments) = self._first_row(), self._terms
        age = int(first["age"])
        return {
            "when": Message("at age {age}", age=age) if age else Message("at birth"),
            "where": self._where,
            "sex": first["sex"],
            "ex": first["ex"],
            "start": start,
            "how": Message(", in {n} payments,", n=payments) if payments > 1 else "",
            "price": self.summary["annuity"].iloc[0],
            "percent": 100 * interest,
        }

    def _first_row(self) -> pd.Series:
        return self.summary.iloc[0]

    def show_summary(self) -> None:
        """Show every table's life expectancy and annuity, and any intervals."""
        self._report.table("summary", self.summary, _SUMMARY, digits=2)
        self._show_intervals("Confidence intervals")

    def _show_intervals(self, title: str) -> None:
        if self.intervals is not None:
            self._report.say(
                Message(
                    "Chance alone leaves them within these {p:g}% intervals.",
                    p=100 * self._settings["level"],
                )
            )
            self._report.table("intervals", self.intervals, title, digits=2)

    @abstractmethod
    def show_figures(self) -> None:
        """Draw the figures. Those by age are of the first place or year."""

    @abstractmethod
    def show_tables(self) -> None:
        """Show and save the life tables, and whatever else the method gives."""

    def show_checks(self) -> None:
        """Show the method's own checks on its result, if it has any, and then every notice."""
        self._report.warnings()

    def _by_sex(self, frame: pd.DataFrame, column: str) -> pd.DataFrame:
        return by_sex(self._report.first(frame), column)


class _AsGiven(Graduated):
    def _compute(self, data: pd.DataFrame, choices: Choices) -> None:
        self.tables = life_tables(data, errors=self._settings["errors"])
        self.summary = priced(self.tables, *self._terms, errors=self._settings["errors"])

    def show_figures(self) -> None:
        report, summary = self._report, self.summary
        shown = self.tables.merge(report.first(summary)[summary.attrs["keys"]])
        draw.tables_compared(report, summary, "annuity")
        draw.survivors(report, by_sex(shown, "lx"), self._where)

    def show_tables(self) -> None:
        self._report.table("life-tables", self.tables, "Life tables")


class _Topals(Graduated):
    def _compute(self, data: pd.DataFrame, choices: Choices) -> None:
        settings = self._settings
        fitted = TopalsGraduation(
            data,
            choices,
            standard=self._report.read_other(settings["standard"])
            if settings["standard"]
            else None,
            level=settings["level"],
            correct_bias=settings["correct_bias"],
            errors=settings["errors"],
        )
        if fitted.counted:
            self.intervals = fitted.intervals(*self._terms)
        self.tables, self._rates = fitted.life_tables(), fitted.rates()
        self.summary = priced(self.tables, *self._terms, errors=settings["errors"])

    def show_figures(self) -> None:
        report, compared = self._report, self.summary if self.intervals is None else self.intervals
        draw.tables_compared(report, self.summary, "ex")
        compare_areas(report, compared, self._settings["level"], ranked=False)
        draw.topals_fit(report, report.first(self._rates), self._where)
        draw.ages_at_death(report, self._by_sex(self.tables, "dx"), self._where)

    def show_tables(self) -> None:
        self._report.table("life-tables", self.tables, "Complete life tables")
        self._report.save("rates", self._rates, "Death rates at each step")


class _Lowess(Graduated):
    def _compute(self, data: pd.DataFrame, choices: Choices) -> None:
        settings = self._settings
        self._fitted = fitted = Graduation(data, choices, alike=True, errors=settings["errors"])
        # The steps that may leave a table out come first, so that it is in none of the results.
        self._tails = fitted.tail_ages(settings["kannisto_from"])
        fitted.tail_effects(self._tails, *self._terms)
        if settings["draws"]:
            bootstrap = {name: settings[name] for name in ("level", "draws", "seed")}
            self.intervals = fitted.intervals(*self._terms, **bootstrap)
        self.tables, self._rates = fitted.life_tables(), fitted.rates()
        self.summary = fitted.summary(*self._terms)

    def _first_row(self) -> pd.Series:
        return self.tables.iloc[0]

    def show_summary(self) -> None:
        self._report.show(self.summary, _SUMMARY, digits=2)
        self._show_intervals("Bootstrap intervals")

    def show_figures(self) -> None:
        report, where, joint = self._report, self._where, self._fitted.gompertz_from
        observed, adjusted, law = (
            self._by_sex(self._rates, name) for name in ("observed", "adjusted", "gompertz")
        )
        compared = self.tables if self.intervals is None else self.intervals
        compare_areas(report, compared, self._settings["level"])
        draw.adjusted_rates(report, observed, adjusted, where)
        draw.ages_at_death(report, self._by_sex(self.tables, "dx"), where)

        report.say(
            Message(
                "The next two show how well the curve fits. The ratios should scatter around 1: a "
                "run of ages on one side means that the adjustment changed the level there, and "
                "not only the noise."
            )
        )
        draw.law_and_rates(report, observed, law, self._settings["fit_from"], joint, where)
        draw.ratios(report, observed / adjusted, joint, where)

        report.say(
            Message(
                "The rates at the oldest ages depend on the law, and on the ages that it is fitted "
                "to. The sooner your data end, the more that choice matters."
            )
        )
        laws = {
            tail: self._by_sex(self._fitted.tail_rates(tail, first), "mx")
            for tail, first in self._tails.items()
        }
        draw.laws_compared(report, observed, laws, self._tails, joint, where)

    def show_tables(self) -> None:
        report, fitted = self._report, self._fitted
        report.say(
            Message(
                "In the first, `gompertz` is the law of the life tables, and `gompertz-oldest` is "
                "that law fitted to the same ages as Kannisto's. `annuity_change` is in per cent, "
                "and `l100` counts the survivors to 100."
            )
        )
        effects = fitted.tail_effects(self._tails, *self._terms)
        report.table("tails", effects, "Effect of the old-age law")
        digits = {"intercept": 6, "slope": 7, "intercept_se": 4, "slope_se": 5, "doubling_years": 2}
        report.table("gompertz", fitted.coefficients(), "Gompertz coefficients", digits)
        kannisto = fitted.tail_tables("kannisto", self._tails["kannisto"])
        report.save("kannisto-life-tables", kannisto, "Life tables with a Kannisto tail")
        report.table("life-tables", self.tables, "Complete life tables")
        report.save("rates", self._rates, "Death rates at each step")

    def show_checks(self) -> None:
        report = self._report
        report.say(
            Message(
                "Two checks come first. The adjusted rates should give back the observed deaths: a "
                "ratio above 1 means that they are too low. And life expectancy should be near "
                "that of the raw rates, with no law and no smoothing."
            )
        )
        title = "Observed deaths ÷ those that the adjusted rates imply"
        report.show(self._fitted.deaths_kept(), title, 3)
        with report.optional(Message("Chiang's intervals on the raw rates")):
            raw = self._fitted.raw_intervals(self._settings["level"])
            report.table("chiang-intervals", raw, "Chiang's intervals on the raw rates")
        super().show_checks()


_METHODS: dict[str, type[Graduated]] = {"lowess": _Lowess, "topals": _Topals, "as-given": _AsGiven}
