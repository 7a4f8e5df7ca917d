"""The result of `tablas lifetable` for a reader: a workbook, a document, a figure or a screen."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, Translator
from cr_mortality.output.figures import charts, theme
from cr_mortality.output.figures.expectancies import (
    SEXES,
    Expectancies,
    first_rows,
    stopping_note,
    table_numbers,
)
from cr_mortality.output.figures.saving import render
from cr_mortality.output.reports import documents
from cr_mortality.output.reports.documents import Block, Document, Picture, Prose
from cr_mortality.output.tables.latex import latex_tables
from cr_mortality.output.tables.layout import for_print
from cr_mortality.output.tables.markup import escape_markdown, markdown, plain
from cr_mortality.output.tables.sheet import Number, Sheet, sheet_from_frame
from cr_mortality.output.tables.workbook import workbook

_MOST_TABLES = 1000  # in a workbook or a document
_ON_SCREEN = 3  # tables; of more, a terminal gets the summary
_LEGEND = (
    "n: years in the age group. mx: deaths per person-year. ax: years lived in the group by those "
    "who die in it. qx: probability of dying in it. lx: survivors at its start, of 100,000. "
    "dx: deaths. Lx: person-years lived in it. Tx: person-years lived from its start on. "
    "ex: life expectancy at its start, in years."
)


@dataclass(frozen=True)
class LifeTableReport:
    """`frame` is what `life_tables` returned for the `files`, and `level` that of its intervals.

    `settings` are the command's options by name. `title` and `source` may be empty.
    """

    frame: pd.DataFrame
    t: Translator
    files: Sequence[str]
    settings: Mapping[str, str]
    notices: Sequence[str]
    level: float | None = None
    title: str = ""
    source: str = ""

    def file(self, kind: str) -> bytes:
        """Return the bytes of an xlsx, docx, pdf, html, tex, md, png or svg file."""
        if kind in ("png", "svg"):
            return render(next(self._figures(self.title)), [kind], self.t.lang)[0][kind]
        if len(self._first) > _MOST_TABLES:
            raise InputError(
                Message(
                    "There are {count:,} life tables, and a .{kind} file takes {most:,}. Keep "
                    "fewer with --where, --year or --sex, or write CSV.",
                    count=len(self._first),
                    kind=kind,
                    most=_MOST_TABLES,
                )
            )
        if kind in documents.FORMATS:
            return documents.write(self._document(), [kind])[kind]
        sheets = [self._summary(), *self._tables().parts(), *self._notes()]
        if kind == "xlsx":
            return workbook(sheets, index=self.t("Contents"))
        if kind == "tex":
            return latex_tables(sheets).encode()
        return "\n".join(map(markdown, sheets)).encode()

    def screen(self) -> str:
        """Return a few tables in full, or else each one's life expectancy."""
        if len(self._first) > _ON_SCREEN:
            advice = self.t("For the whole tables, add -o and a name such as tables.xlsx.")
            return f"{plain(self._summary())}\n\n{advice}"
        return "\n\n".join(map(plain, self._tables().parts()))

    @cached_property
    def _keys(self) -> list[str]:
        return list(self.frame.columns[: list(self.frame).index("age")])

    @cached_property
    def _first(self) -> pd.DataFrame:
        """The keys, ages and life expectancy of each table."""
        first = first_rows(self.frame)
        columns = [name for name in ("age", "end", "ex", "ex_lower", "ex_upper") if name in first]
        return first[[*self._keys, *columns]]

    @cached_property
    def _expectancies(self) -> Expectancies:
        return Expectancies(self._first, self._keys, self.t, self.level)

    @property
    def _footer(self) -> str:
        if self.source:
            source = self.t("Source: {source}.", source=self.source.rstrip("."))
        else:
            source = self.t("Source: {files}, with cr-mortality.", files=", ".join(self.files))
        return f"{stopping_note(self._first['end'], self.t)} {source}".lstrip()

    def _sheet(self, frame: pd.DataFrame, title: str) -> Sheet:
        shown = frame.astype(dict.fromkeys(self._keys, str))
        if "sex" in self._keys:
            shown["sex"] = shown["sex"].map(lambda sex: self.t.word(SEXES.get(sex) or sex))
        sheet = for_print(sheet_from_frame(shown, title), shown, self.t)
        headings = [self.t.word(heading) for heading in sheet.headings]
        return replace(sheet, headings=headings, footer=self._footer)

    def _tables(self) -> Sheet:
        sheet = self._sheet(self.frame, self.title or self.t("Life table"))
        return replace(sheet, name=self.t("Life table"))

    def _summary(self) -> Sheet:
        title = self._expectancies.quantity
        frame = self._first
        alike = [name for name in ("age", "end") if frame[name].nunique() == 1]
        if len(alike) == 2:
            frame = frame.drop(columns=alike)
        else:
            frame = frame.assign(end=frame["end"].replace(math.inf, math.nan))
            if frame["end"].isna().all():
                frame = frame.drop(columns="end")
            title = self.t("Life expectancy at the first age of each table")
        if self.level:
            title = self.t("{what}, with {p:g}% intervals", what=title, p=100 * self.level)
        names = {
            "end": "up to age",
            "ex": "years",
            "ex_lower": "lower limit",
            "ex_upper": "upper limit",
        }
        sheet = self._sheet(frame, title)
        headings = [
            self.t(names[name]) if name in names else heading
            for name, heading in zip(frame, sheet.headings, strict=True)
        ]
        return replace(sheet, name=self.t("Summary"), headings=headings)

    def _settings(self) -> Sheet:
        t = self.t
        given = {"FILE": self.files[0], **self.settings}
        rows: list[list[str | Number]] = [[t.word(name), value] for name, value in given.items()]
        return Sheet(t("Settings"), t("Settings"), [t("option"), t("value")], rows)

    def _notes(self) -> list[Sheet]:
        name = self.t("Notes")
        texts = [*self.notices, self.t(_LEGEND)]
        return [Sheet(name, name, [self.t("note")], [[text] for text in texts]), self._settings()]

    def _figures(self, title: str = "") -> Iterator[Figure]:
        """Yield the figures, the most telling first. A `title` replaces each one's own."""

        def new(own: str, note: str = "", **options: Any) -> tuple[Figure, Any]:
            notes = (own if title else "", note, self._footer)
            footer = "\n".join(filter(None, notes))
            return theme.figure(title or own, footer=footer, **options)

        drawn = 0
        for _, fig in self._expectancies.figures(new):
            drawn += 1
            yield fig
        if drawn and len(self._expectancies.areas) > 1:
            return
        t, others = self.t, [key for key in self._keys if key != "sex"]
        panels = [t("Deaths per person-year (log scale)"), t("Survivors of 100,000")]
        title_own = t("Death rates and survivors by age")
        shown = self.frame
        if drawn:  # several years: the latest
            shown = shown[shown["year"].astype(str) == self._expectancies.years[-1]]
        if others and len(labels := shown[others].drop_duplicates()) == 1:
            title_own += ": " + ", ".join(map(str, labels.iloc[0]))
            others = []
        fig, axes = new(title_own, x=t("Age (years)"), panels=panels, share=False)
        rates, survivors = axes
        rates.set_yscale("log")
        for i, (_, table) in enumerate(shown.groupby(table_numbers(shown))):
            sex = table["sex"].iloc[0] if "sex" in table else "total"
            words = [*map(str, table[others].iloc[0]), t.word(SEXES.get(sex, str(sex)))]
            place = list(SEXES).index(sex) if "sex" in table and sex in SEXES and not others else i
            by_age = table.set_index("age")
            for ax, column in ((rates, "mx"), (survivors, "lx")):
                charts.lines(ax, by_age[column].rename(", ".join(words)), label=False, start=place)
        survivors.set_ylim(bottom=0)
        if len(survivors.lines) > 1:
            charts.legend(survivors, loc="lower left")
        yield fig

    def _document(self) -> Document:
        t = self.t
        blocks: list[Block] = [Prose(said.markdown()) for said in self._expectancies.sentences()]
        if self.notices:
            blocks.append(Prose(t("Read these results with the notices below.")))
        for fig in self._figures():
            png = render(fig, ["png"], t.lang)[0]["png"]
            blocks.append(Picture(png, " ".join(fig.get_suptitle().split())))
        if self.notices:
            blocks.append(Prose(f"## {t('Notices')}"))
            blocks += [Prose(f"> <span>{escape_markdown(text)}</span>") for text in self.notices]
        blocks += [Prose(f"## {t('Summary')}"), self._summary(), self._settings()]
        blocks += [Prose(f"## {t('Life tables')}")]
        blocks += self._tables().parts()
        blocks.append(Prose(t(_LEGEND)))
        return Document(self.title or t("Life tables"), t.lang, blocks)
