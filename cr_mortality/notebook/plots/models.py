"""The figures of model life tables. A model, or a study's table, looks the same in all of them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from cr_mortality.errors import notify
from cr_mortality.frames.model_entries import ModelEntry
from cr_mortality.frames.model_fits import ModelFits
from cr_mortality.frames.models import Entry, measure, sound_tables, systems
from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots import drawing
from cr_mortality.notebook.plots.sexes import sex_name
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import COLOURS, DASHES, GREY

MODEL_NAMES = {  # in the order of the theme's colours and dashes
    "west": "West",
    "north": "North",
    "east": "East",
    "south": "South",
    "ledermann": "Ledermann",
    "perez-brignoli": "Pérez Brignoli",
    "brass": "Brass",
    "latin-american": "UN Latin American",
    "south-asian": "UN South Asian",
    "far-eastern": "UN Far Eastern",
    "un-general": "UN General",
    "log-quadratic": "Log-quadratic",
    "chilean": "UN Chilean",
}
_DASHES = [
    *DASHES,
    (0, (4, 1, 1, 1, 1, 1)),
    (0, (2.5, 2.5)),
]  # no two models share both dash and colour
_YEARS = ["1866-reconstructed", "1927", "1950", "1963", "1973-reconstructed"]
_MOST_TABLES = 6
_MOST_MODELS = 5
_AGE_GROUP = "Age at the start of the group (years)"
_PROBABILITY = "Probability of dying (log scale)"
_STAND_IN = (
    "Reconstructed: the study's table is lost, and its stand-in from cuadro 7 borrows the age "
    "pattern of 1927."
)


def _model(system: str) -> str:
    return "perez-brignoli" if system == "costa-rica" else system


def model_name(system: str) -> str:
    """Return the name by which a reader knows a system or a model, in English."""
    return MODEL_NAMES[_model(system)]


def _lines_by_model(page: Notebook, ax: Axes, frame: pd.DataFrame, **style: Any) -> None:
    for place, (model, name) in enumerate(MODEL_NAMES.items()):
        if model in frame:
            line = frame[model].rename(page.translate.word(name))
            charts.lines(ax, line, start=place, ls=_DASHES[place % len(_DASHES)], **style)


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
    """Return a figure for qx over the model's, whose axis says what the study's `tables` are."""
    t = page.translate
    lost = [table.endswith("reconstructed") for table in tables]
    y = t("Observed qx / model qx")
    if any(lost):
        y = t("Reconstructed qx / model qx") if all(lost) else t("Table's qx / model qx")
    note = t(_STAND_IN) if any(lost) else ""
    fig, axes = page.figure(title, x=t(_AGE_GROUP), y=y, note=note, **options)
    for ax in fig.axes:
        ax.plot([0, 75], [1, 1], color=GREY, linewidth=0.8)
        ax.margins(x=0.01)
    return fig, axes


def _survivors_figure(page: Notebook, place: str, note: str) -> tuple[Any, Axes]:
    t = page.translate
    fig, ax = page.figure(
        t("Survivors by age, {place}", place=place),
        x=t("Age (years)"),
        y=t("Survivors of 100,000 births"),
        note=note,
    )
    ax.axhline(50_000, color=GREY, linewidth=0.6)
    ax.set_ylim(0, 100_000)
    return fig, ax


@drawing
def probabilities(page: Notebook, qx: pd.DataFrame, place: str) -> None:
    """Draw the study's `qx`, which has ages down and years across."""
    t = page.translate
    title = t("Probability of dying in each age group, {place}", place=place)
    fig, ax = page.figure(title, x=t(_AGE_GROUP), y=t(_PROBABILITY), log=True, size=(7, 3.8))
    _lines_by_year(page, ax, qx.loc[:75], marker=".")
    page.draw(fig, "probabilities")


@drawing
def survivors(page: Notebook, tables: Mapping[str, pd.DataFrame], place: str) -> None:
    """Draw gráfico 1 from the study's five life tables."""
    fig, ax = _survivors_figure(page, place, page.translate(_STAND_IN))
    _lines_by_year(page, ax, pd.DataFrame({name: table["lx"] for name, table in tables.items()}))
    page.draw(fig, "grafico-01")


@drawing
def against_families(
    page: Notebook, R: Mapping[str, pd.DataFrame], tables: Sequence[str], place: str
) -> None:
    """Draw gráfico 2 for each of `tables`. Each item of `R` has ages down and models across."""
    for table in tables:
        title = page.translate(
            "{place}, {year}, against Coale and Demeny's families",
            place=place,
            year=_year(page, table),
        )
        fig, ax = _ratio_figure(page, title, [table], size=(7.5, 3.6))
        _lines_by_model(page, ax, R[table][list(FAMILIES)], marker=".")
        page.draw(fig, f"grafico-02.{_YEARS.index(table) + 1}")


@drawing
def against_ledermann(page: Notebook, R: Mapping[str, pd.DataFrame], place: str) -> None:
    """Draw gráficos 3.1 and 3.2 from the same ratios."""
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
    """Draw gráfico 4: the five tables' `entries` (q5, q45), and the `lost` ones by the lines."""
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
def beside_families(
    page: Notebook,
    table: pd.DataFrame,
    name: str,
    note: str,
    system: str = "costa-rica",
    sex: str = "total",
) -> None:
    """Draw the qx of a `system`'s table, indexed by age, and West and South at its e0."""
    t, e0 = page.translate, table["ex"].iloc[0]
    qx = {_model(system): table["qx"]}
    families = {family: systems()[family] for family in ("west", "south")}
    for family, other in sound_tables(families, sex, Entry("e0", e0)).items():
        qx.setdefault(family, other.set_index("age")["qx"])
    title = t("Model tables with a life expectancy of {e0:.1f} years", e0=e0)
    fig, ax = page.figure(
        title, x=t(_AGE_GROUP), y=t(_PROBABILITY), log=True, note=note, size=(7.5, 3.9)
    )
    _lines_by_model(page, ax, pd.DataFrame(qx).loc[:75])
    page.draw(fig, name)


@drawing
def levels(page: Notebook, tables: Mapping[str, pd.DataFrame], place: str) -> None:
    """Draw gráficos 5.1 and 5.2 from the system's levels."""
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
    """Draw a panel for each year of `ratios`, whose frames have ages down and models across."""
    t = page.translate
    fig, axes = _ratio_figure(
        page,
        t("The tables of 1960 and 1970, predicted from 5q0 alone"),
        panels=list(ratios),
        size=(8.5, 4.6),
        source=t("the tables of Pérez Astorga (1974), and the model systems"),
    )
    for ax, frame in zip(axes, ratios.values(), strict=True):
        _lines_by_model(page, ax, frame)
    page.draw(fig, "out-of-sample")


def translate_sexes(page: Notebook, fits: ModelFits) -> None:
    """Have the sex in a table's name follow the page's language. The other keys are the user's."""
    t = page.translate
    for name, observed in fits.observed.items():
        if "sex" in (keys := observed.group.keys):
            words = [t.word(label) if key == "sex" else str(label) for key, label in keys.items()]
            t.catalogue[name] = ", ".join(words)  # type: ignore[index]


def _users_label(page: Notebook, fits: ModelFits, name: str) -> str:
    keys = fits.observed[name].group.keys
    if not keys:
        return page.translate("Observed")
    return page.translate.word(name) if "sex" in keys else name


def _entered(page: Notebook, entry: Entry) -> str:
    """Return an entry as a title gives it: "5q0 = 0.25"."""
    return page.translate(
        "{kind} = {value:.5g}", kind=entry.name.replace("q5", "5q0"), value=entry.value
    )


def _entry_note(page: Notebook, model: ModelEntry) -> str:
    """Return the note that says where a user's model table comes from."""
    t, table, entry = page.translate, model.table, model.entry
    note = t(
        "Model table: {system}, {sex}, entered with {entry}.",
        system=t.word(model_name(model.system)),
        sex=sex_name(page, model.sex).lower(),
        entry=_entered(page, entry),
    )
    if not np.isclose(own := measure(table, entry.name), entry.value, rtol=1e-4):
        note += " " + t("Its own 5q0 is {own:.4f}.", own=own)
    return note


@drawing
def users_figures(
    report: Notebook, model: ModelEntry | None, fits: ModelFits | None, place: str
) -> None:
    """Draw the survivors, a `model` table's qx, and the ratios of a user's tables to the models."""
    note = _entry_note(report, model) if model else ""
    if model and not any(report.parameters[name] for name in ("place", "data", "vital")):
        place = report.translate("model table for {entry}", entry=_entered(report, model.entry))
    _users_survivors(report, fits, model.table if model else None, place, note)
    if model:
        table = model.table.set_index("age")
        beside_families(report, table, "entry", note, model.system, model.sex)
    if fits:
        _users_ratios(report, fits, place)


def _users_survivors(
    page: Notebook, fits: ModelFits | None, model: pd.DataFrame | None, place: str, note: str
) -> None:
    """Draw the survivors of a user's first tables, and of their `model` table."""
    fig, ax = _survivors_figure(page, place, note)
    curves = []
    if fits is not None:
        tables = list(fits.life_tables().items())
        curves = [(_users_label(page, fits, name), table) for name, table in tables[:_MOST_TABLES]]
        if len(tables) > _MOST_TABLES:
            notify(
                f"The figures show the first {_MOST_TABLES} of {len(tables)} tables; the saved "
                "files hold all."
            )
    if model is not None:
        curves.append((page.translate("Model table"), model))
    for colour, (label, table) in enumerate(curves):
        charts.lines(ax, table.set_index("age")["lx"].rename(label), start=colour)
    page.draw(fig, "survivors")


def _users_ratios(page: Notebook, fits: ModelFits, place: str) -> None:
    """Draw a panel for each of a user's first tables, with the models closest to it."""
    ratios = fits.ratios
    shown = ratios["table"].unique()[:_MOST_TABLES]
    fig, axes = _ratio_figure(
        page,
        page.translate("{place} against the closest models", place=place),
        size=(7.5, 2 + 2.6 * ((len(shown) + 1) // 2)),
        panels=[_users_label(page, fits, name) for name in shown],
        columns=min(len(shown), 2),
    )
    for ax, name in zip(axes, shown, strict=True):
        sums = fits.comparison[fits.comparison["table"] == name]
        closest = sums.nsmallest(_MOST_MODELS, "sum")["model"]
        rows = ratios[(ratios["table"] == name) & ratios["model"].isin(closest)]
        _lines_by_model(page, ax, rows.pivot(index="age", columns="model", values="ratio"))
    page.draw(fig, "ratios")
