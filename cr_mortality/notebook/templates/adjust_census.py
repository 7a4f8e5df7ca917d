"""What only the template adjust-census needs: its optional files, and which figures they allow."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import fields
from typing import Any

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames.adjustment import AdjustedCensus, Corrections
from cr_mortality.frames.cohorts import follow_cohorts, lexis_squares
from cr_mortality.frames.completeness import between_censuses, completeness, pair_censuses
from cr_mortality.i18n import Message
from cr_mortality.notebook.plots import census as draw
from cr_mortality.notebook.plots.common import by_sex
from cr_mortality.notebook.plots.completeness import diagnostics, two_census_diagnostics
from cr_mortality.notebook.template import Template

__all__ = ["CensusFiles", "at_first_age", "draw_first_place", "headline", "show_steps"]

_NEEDS = {"years_between": "second", "e_open": "second", "separation": "cohorts"}
_OPTIONS = ("formula", "a0", "extend", "open_growth", "errors")
_OTHER_AGES = [[5, 40], [20, 60], [35, 70]]  # where one census is stable, these fit alike


class CensusFiles:
    """The user's `counts`, with the files `second` and `cohorts` if the `report` has them set.

    Attributes
    ----------
    counts
        The census and its deaths. With a second census, the population is the two's geometric mean.
    cohorts
        As `follow_cohorts` gives them, or None.

    Examples
    --------
    >>> report = Template("adjust-census", {"data": "data-raw/examples/census-deaths.csv"})
    >>> files = CensusFiles(report, report.read(report.parameters["data"]))
    >>> files.adjusted().life_tables().query("age == 0").set_index("sex")["ex"].round(2).to_dict()
    {'total': 64.31, 'male': 62.75, 'female': 65.95}
    """

    def __init__(self, report: Template, counts: pd.DataFrame) -> None:
        self._report, self._first, self.counts = report, counts, counts
        self._second = self._register = self.cohorts = None
        given = report.parameters
        for name, file in _NEEDS.items():
            if given[name] and not given[file]:
                notify(Message("{name} has no effect until you set {file}.", name=name, file=file))
        if given["second"]:
            if given["cohorts"] or given["months_to_midyear"]:
                raise InputError(
                    Message(
                        "second centres the population: leave out cohorts and months_to_midyear."
                    )
                )
            self._second = report.read_other(given["second"], require=["population"])
            self._paired = pair_censuses(counts, self._second, errors=given["errors"])
            self.counts = between_censuses(self._paired)
        if given["cohorts"]:
            self._register = report.read_other(given["cohorts"], require=["deaths"])
            self.cohorts = follow_cohorts(self._register, given["separation"])

    def adjusted(self) -> AdjustedCensus:
        """Return the census after the corrections and with the options that the user has set."""
        given = self._report.parameters
        corrections = Corrections(
            **{field.name: given[field.name] for field in fields(Corrections)}
        )
        options = {name: given[name] for name in _OPTIONS}
        return AdjustedCensus(self.counts, corrections, self.cohorts, **options)

    def draw_cohorts(self) -> None:
        """Draw the Lexis diagram of the first sex, if there are cohorts."""
        if self._register is not None:
            report = self._report
            sex, deaths = next(iter(lexis_squares(self._register).items()))
            draw.lexis_diagram(report, deaths, report.parameters["separation"], sex, report.place)

    def show_cohorts(self, name: str, title: str) -> None:
        """Display and save each cohort's deaths, if there are cohorts."""
        if self.cohorts is not None:
            self._report.table(name, self.cohorts.drop(columns="births"), title, digits=0)

    def completeness(self, adjusted: pd.DataFrame, ages: Sequence[int]) -> pd.DataFrame:
        """Return the estimates from both censuses as given, or else from the `adjusted` one.

        One census's first table is fitted over other `ages` too, to show whether they matter.
        """
        if self._second is not None:
            errors = self._report.parameters["errors"]
            return completeness(
                self._first, ages=ages, second=self._second, errors=errors, **self._intercensal()
            )
        estimates = completeness(adjusted, ages=ages)
        with suppress(InputError):  # the first table may have no answer where others do
            leading = completeness(self._leading(adjusted), ages=[ages, *_OTHER_AGES])
            estimates = pd.concat([leading, estimates]).drop_duplicates(ignore_index=True)
        return estimates

    def draw_completeness(self, adjusted: pd.DataFrame, ages: Sequence[int]) -> None:
        """Draw the diagnostic plots behind `completeness`, for the first table."""
        report = self._report
        if self._second is None:
            assumed = 1 / (1 + report.parameters["death_omission"])
            diagnostics(report, self._leading(adjusted), ages, assumed, report.where(adjusted))
        else:
            first, where = report.first(self._paired), report.where(self._paired)
            two_census_diagnostics(report, first, ages=ages, where=where, **self._intercensal())

    def _intercensal(self) -> dict[str, Any]:
        given = self._report.parameters
        return {
            "years": given["years_between"] or given["years"],
            "e_open": given["e_open"] or None,
        }

    def _leading(self, frame: pd.DataFrame) -> pd.DataFrame:
        """Return the first table of `frame`."""
        place = self._report.first(frame)
        table = place[place["sex"] == place["sex"].iloc[0]]
        if len(place) < len(frame):  # or else a notice about it would seem to be about all
            table.attrs = table.attrs | {"source": self._report.where(frame)}
        return table


def at_first_age(frame: pd.DataFrame) -> pd.DataFrame:
    """Return the first row of each table of a frame function's result.

    >>> from cr_mortality import life_tables, read_table
    >>> tables = life_tables(read_table("data-raw/examples/census-deaths.csv"))
    >>> at_first_age(tables)[["sex", "age", "ex"]].round(2)
          sex  age     ex
    0  female    0  66.03
    1    male    0  62.87
    """
    return frame.drop_duplicates(frame.attrs["keys"], ignore_index=True)


def headline(at_start: pd.DataFrame) -> dict[str, Any]:
    """Return the values in the answer's sentence, from the first row of `at_first_age`.

    >>> from cr_mortality import read_table
    >>> census = AdjustedCensus(read_table("data-raw/examples/census-deaths.csv"), Corrections())
    >>> values = headline(at_first_age(census.intervals(0.95, draws=200, seed=1963)))
    >>> print("{measure} ({sex}): {ex:.2f}".format(**values))
    Life expectancy at birth (total): 64.31
    """
    first = at_start.iloc[0]
    measure = Message("Life expectancy at age {age}", age=first["age"])
    return {
        "measure": measure if first["age"] else Message("Life expectancy at birth"),
        "sex": first["sex"],
        "ex": first["ex"],
        "lower": first["bootstrap_lower"],
        "upper": first["bootstrap_upper"],
    }


def draw_first_place(report: Template, census: AdjustedCensus) -> None:
    """Draw the rates, survivors, pyramid and digit preference of the first place or year.

    >>> file = "data-raw/examples/census-deaths.csv"
    >>> report = Template("adjust-census", {"data": file, "formats": "svg"})
    >>> census = AdjustedCensus(report.read(file), Corrections())
    >>> draw_first_place(report, census)
    rates-and-survivors: Death rates and survivors: census-deaths
    pyramid: The population by age: census-deaths
    """
    counts, table, counted = (
        report.first(frame)
        for frame in (census.counts(), census.life_tables(), census.as_counted())
    )
    where = report.where(table)
    draw.rates_and_survivors(report, by_sex(counts, "mx"), by_sex(table, "lx"), where)
    draw.pyramid(report, by_sex(counts, "census"), where, adjusted=by_sex(counts, "adjusted"))
    draw.digit_preference(report, by_sex(counted, "population"), where)


def show_steps(report: Template, census: AdjustedCensus, name: str, title: str) -> None:
    """Save life expectancy after each correction, and display it if any correction is made.

    >>> report = Template("adjust-census", {"data": "data-raw/examples/census-deaths.csv"})
    >>> men = report.read(report.parameters["data"]).query("sex == 'male'")
    >>> census = AdjustedCensus(men, Corrections(death_omission=0.1))
    >>> show_steps(report, census, "corrections", "e0 after each correction")  # doctest: +ELLIPSIS
    e0 after each correction
    sex   as counted  ...  unregistered deaths
    male       62.75  ...                60.83
    """
    if census.corrections == Corrections():
        report.save(name, census.by_correction(), title, digits=2)
    else:
        report.table(name, census.by_correction(), title, digits=2)
