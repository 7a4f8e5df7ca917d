"""The template `indirect`: reading a user's files, and showing what their questions allow."""

from dataclasses import fields
from typing import Any

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._census_questions import CHILDREN, ORPHANHOOD
from cr_mortality.frames.indirect import adult_mortality, child_mortality
from cr_mortality.frames.indirect_tables import Choices, IndirectTables
from cr_mortality.frames.standards import NAMES
from cr_mortality.i18n import Message, describe_keys, joined
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.indirect import CHILD_METHODS
from cr_mortality.methods.relational import inverse_logit
from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots import indirect as draw
from cr_mortality.notebook.plots.common import by_sex, compare_areas
from cr_mortality.notebook.template import Template

_STUDYS_STANDARD = "costa-rica-1963"
_QUESTIONS = {"children": CHILDREN, "orphanhood": ORPHANHOOD}


def read_reports(
    page: Notebook, data: str, children: str, orphanhood: str
) -> tuple[pd.DataFrame | None, pd.DataFrame | None]:
    """Return the reports on children and those on parents; None for a kind that is not given.

    `data` may hold either kind or both. A key with one value in each file is dropped.

    >>> page = Notebook("mine", {})
    >>> births, parents = read_reports(page, "data-raw/examples/children.csv", "", "")
    >>> list(births), parents
    (['age', 'n', 'women', 'born', 'surviving'], None)
    """
    if orphanhood and not (children or data):
        raise InputError(
            Message(
                "Parameter children is needed with orphanhood, because the life table starts from "
                "survival to age 2. For adult mortality alone, give the file as data."
            )
        )
    files = {"children": children, "orphanhood": orphanhood}
    found = {
        kind: page.read(file, require=_QUESTIONS[kind]) for kind, file in files.items() if file
    }
    if data:
        frame = page.read(data)
        for kind in _kinds(frame):
            if kind in found:
                raise InputError(
                    Message(
                        "Parameters data and {name} both bring the same columns. Set only one.",
                        name=kind,
                    )
                )
            found[kind] = frame
    tables = _without_single_keys(found)
    return tables.get("children"), tables.get("orphanhood")


def _kinds(frame: pd.DataFrame) -> list[str]:
    """Return the questions that `frame` has a telling column of. Their methods ask for more."""
    telling = {"children": {"born", "surviving"}, "orphanhood": set(ORPHANHOOD[1].split("|"))}
    kinds = [kind for kind, columns in telling.items() if columns & set(frame.columns)]
    if not kinds:
        raise InputError(
            Message(
                "{source}: data needs the columns women, born and surviving (or dead), "
                "or total with father_alive or mother_alive. It has {found}.",
                source=frame.attrs["source"],
                found=joined(frame.columns),
            )
        )
    return kinds


def _without_single_keys(frames: dict[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    single = []
    for key in dict.fromkeys(key for frame in frames.values() for key in frame.attrs["keys"]):
        held = [frame[key].unique() for frame in frames.values() if key in frame]
        if key != "sex" and all(len(values) == 1 for values in held):
            single.append(key)
            if held[0][0] != held[-1][0]:
                notify(
                    Message(
                        "The children are of {one}, and the parents of {other}.",
                        one=describe_keys({key: held[0][0]}),
                        other=describe_keys({key: held[-1][0]}),
                    )
                )
    return {kind: frame.drop(columns=single, errors="ignore") for kind, frame in frames.items()}


def read_standard(page: Notebook, standard: str) -> str | pd.DataFrame:
    """Return the parameter `standard` as the frame functions take it: a name, or survivors.

    >>> page = Notebook("mine", {})
    >>> read_standard(page, "west")
    'west'
    >>> read_standard(page, "data-raw/examples/standard.csv")[["age", "lx"]].head(2)
       age        lx
    0    0  100000.0
    1    1   91210.0
    """
    if standard in NAMES:
        return standard
    if standard == _STUDYS_STANDARD:
        sources = Sources("brass-1968", page.root)
        lx = sources.inputs("cuadro-05")["standard"].copy()
        lx[0], lx[90] = 1.0, inverse_logit(sources.inputs("cuadro-04")["Ys"][90])
        frame = pd.DataFrame({"sex": "male", "age": lx.index, "lx": lx.to_numpy()})
        frame.attrs["source"] = standard
        return frame
    if not page.path(standard).is_file():
        raise InputError(
            Message(
                "Parameter standard must be a file or one of {names}; got {value!r}.",
                names=joined([_STUDYS_STANDARD, *NAMES]),
                value=standard,
            )
        )
    return page.read(standard, require=["lx"])


class Estimates:
    """All that the reports on children (`births`), on `parents`, or on both, can tell.

    The methods and their options are the parameters of `report`. Each attribute is a tidy frame
    with every place, or None if the reports for it were not given. The answer and the figures by
    age are about the first place.

    Attributes
    ----------
    child, adult
        The results of `child_mortality`, by all three methods, and of `adult_mortality`.
    intervals
        The bootstrap's limits for q(2) and for any e0.
    life_tables, lines
        A life table for each sex of parent, and the logit line behind it.

    Examples
    --------
    >>> report = Template("indirect", {"data": "data-raw/examples/children.csv", "draws": 200})
    >>> births, parents = read_reports(report, report.parameters["data"], "", "")
    >>> Estimates(report, births, parents).intervals[["measure", "estimate"]].round(4)
      measure  estimate
    0      q2     0.079
    """

    child: pd.DataFrame | None = None
    adult: pd.DataFrame | None = None
    intervals: pd.DataFrame | None = None
    life_tables: pd.DataFrame | None = None
    lines: pd.DataFrame | None = None

    def __init__(
        self, report: Template, births: pd.DataFrame | None, parents: pd.DataFrame | None
    ) -> None:
        self._report, settings = report, report.parameters
        options = {field.name: settings[field.name] for field in fields(Choices)}
        options["standard"] = read_standard(report, settings["standard"])

        def named(*names: str) -> dict[str, Any]:
            return {name: settings[name] for name in (*names, "census_date", "errors")}

        if births is None:
            assert parents is not None
            ages = named("fathers_age", "mothers_age", "oldest")
            self.adult = adult_mortality(parents, standard=options["standard"], **ages)
            self._main = self.adult.dropna(subset="q15_60")
            adult_risks(self._main)  # refuses reports that give no answer
            return
        self.child = child_mortality(births, CHILD_METHODS, **named("family", "fertility_age"))
        self._tables = tables = IndirectTables(births, parents, Choices(**options))
        self._main = self.intervals = tables.intervals()
        if parents is not None:
            self.life_tables, self.lines = tables.life_tables(), tables.lines()
            self._by_choice = tables.by_choice()
            adult = tables.adult_mortality(settings["census_date"])
            self.adult = adult if len(adult) else None

    def _first(self, frame: pd.DataFrame) -> pd.DataFrame:
        """Return the rows of the place that the answer is about."""
        keys = [key for key in self._main.attrs["keys"] if key != "sex"]
        return frame.merge(self._main[keys].head(1)) if keys else frame

    def answer(self) -> None:
        """State the first place's e0, or else its q(2), or else its adults' risk of dying."""
        report, where = self._report, self._report.where(self._main)
        if self.lines is not None:
            sentence = Message(
                "Life expectancy at birth in {where} ({sex}) was **{e0:.1f} years**, at the risks "
                "of the years before the census.",
                where=where,
                **self.lines.iloc[0][["sex", "e0"]],
            )
        elif self.intervals is not None:
            sentence = Message(
                "In {where}, **{estimate:.1f} children in 1,000** died before age 2, some two "
                "years before the census. Chance alone leaves that between {lower:.1f} and "
                "{upper:.1f} (95% interval).",
                where=where,
                **1000 * self.intervals.iloc[0][["estimate", "lower", "upper"]],
            )
        else:
            sentence = Message(
                "In {where} ({sex}), about **{median:.0f} in 1,000** of those aged 15 would die "
                "before 60, at the risks of the years before the census. That is the median of the "
                "respondents' age groups, which give {min:.0f} to {max:.0f}. A life table needs "
                "the reports on children too.",
                where=where,
                sex=self._main["sex"].iloc[0],
                **adult_risks(self._first(self._main)).agg(["median", "min", "max"]),
            )
        report.answer(sentence)
        if self.intervals is not None:
            title = "Bootstrap standard errors and 95% intervals"
            report.table("intervals", self.intervals, title, digits=3)

    def draw_figures(self) -> None:
        """Compare the places, and draw the first one's trend, its fit and its life tables."""
        report, where = self._report, self._report.where(self._main)
        if self.lines is not None:
            compare_areas(report, self._main)
        child = None if self.child is None else both_sexes(self._first(self.child))
        trussell = None if child is None else child[child["method"] == "trussell"]
        adult = None if self.adult is None else self._first(self.adult)
        draw.reference_dates(report, trussell, adult, report.parameters["census_date"], where)
        if child is not None:
            draw.child_risks(report, child.pivot(index="x", columns="method", values="qx"), where)
        if self.lines is not None and self.life_tables is not None:
            lines, lx = self._first(self.lines), by_sex(self._first(self.life_tables), "lx")
            standard = by_sex(self._first(self._tables.standards()), "lx")
            draw.logits(report, self._first(self._tables.points()), lines, where)
            draw.survivors(report, lx, standard, where)
            draw.risks(report, lx, standard, where)
            draw.bootstrap(report, self._tables.first_draws(), lines, where)

    def show_tables(self) -> None:
        """Display and save every result, for all the places."""
        report, dates = self._report, {"years_before": 1, "year": 1}
        if self.lines is not None and self.life_tables is not None:
            tables = self._tables
            report.table("life-tables", self.life_tables, "Life tables")
            digits = {"alpha": 4, "beta": 3, "l2": 5, "mean_age": 2, "e0": 2}
            report.table("logit-fit", self.lines, "The fitted logit line", digits)
            report.table("choices", self._by_choice, "Life expectancy under other choices", 2)
            title = "Standard error of e0 from each source alone"
            report.table("errors", tables.by_source(), title, 2)
            report.save("logit-points", tables.points(), "The points of the logit fit", digits=5)
            report.save("standard", tables.standards(), "Survivors in the standard")
        if self.child is not None:
            title = "Children born and surviving"
            report.table("parities", self._tables.parities(), title, {"P": 3, "D": 5})
            title = "Probability of dying by age x"
            digits = {"qx": 5, "multiplier": 3, "q5": 5, **dates}
            report.table("child-mortality", child_file(self.child), title, digits)
            if len(apart := child_file_by_sex(self.child, report.parameters["child_method"])):
                title = "Probability of dying by age x, boys and girls"
                report.table("child-mortality-by-sex", apart, title, digits)
        if self.adult is not None:
            title = "Adult mortality by Timæus's regression"
            digits = {"base_age": 0, "ratio": 4, "q15_60": 3, **dates}
            report.table("adult-mortality", adult_file(self.adult), title, digits)


def both_sexes(child: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of `child_mortality` for boys and girls together, with no column `sex`."""
    return child[child["sex"] == "total"].drop(columns="sex") if "sex" in child else child


def adult_risks(adult: pd.DataFrame) -> pd.Series:
    """Return the `q15_60` of the first sex in one place's `adult_mortality`, per 1,000."""
    risks = adult.loc[adult["sex"].isin(adult["sex"].head(1)), "q15_60"].dropna()
    if risks.empty:
        raise InputError(
            Message(
                "{source}: no age group gives a probability of dying. The method needs "
                "respondents whose parent has died and others whose parent is alive: add older "
                "respondents, or pool more areas.",
                source=adult.attrs["source"],
            )
        )
    return 1000 * risks


def child_file(child: pd.DataFrame) -> pd.DataFrame:
    """Lay out `child_mortality` as child-mortality.csv, which dates only Trussell's estimates."""
    rows = both_sexes(child).copy()
    dates = [name for name in ("years_before", "reference_date") if name in rows]
    rows.loc[rows["method"] != "trussell", dates] = None
    return _laid_out(rows, ["method", "x", "qx", "mother_age", "multiplier", "years_before", "q5"])


def child_file_by_sex(child: pd.DataFrame, method: str) -> pd.DataFrame:
    """Lay out one method's boys and girls as child-mortality-by-sex.csv. It may have no rows."""
    rows = child if "sex" in child else child.assign(sex="total")
    rows = rows[(rows["sex"] != "total") & (rows["method"] == method)]
    return _laid_out(rows, ["sex", "x", "qx", "mother_age", "years_before", "q5"])


def adult_file(adult: pd.DataFrame) -> pd.DataFrame:
    """Lay out `adult_mortality` as adult-mortality.csv.

    >>> from cr_mortality import read_table
    >>> adult = adult_mortality(read_table("data-raw/examples/orphanhood.csv"), fathers_age=33)
    >>> list(adult_file(adult))
    ['sex', 'N', 'base_age', 'x', 'ratio', 'q15_60', 'years_before']
    """
    return _laid_out(adult, ["sex", "N", "base_age", "x", "ratio", "q15_60", "years_before"])


def _laid_out(rows: pd.DataFrame, columns: list[str]) -> pd.DataFrame:
    """Keep the keys, `columns`, and any reference date, which the files call `year`."""
    keys = [key for key in rows.attrs["keys"] if key != "sex"]
    rows = rows.filter([*keys, *columns, "reference_date"]).reset_index(drop=True)
    return rows if "year" in keys else rows.rename(columns={"reference_date": "year"})
