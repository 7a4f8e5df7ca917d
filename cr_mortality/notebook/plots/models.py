"""The figures of model life tables. A model looks the same in all of them."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from cr_mortality.errors import notify
from cr_mortality.frames.model_entries import ModelEntry
from cr_mortality.frames.model_fits import ModelFits
from cr_mortality.frames.models import Entry, measure, sound_tables, systems
from cr_mortality.i18n import Message
from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.plots.common import drawing, sex_name
from cr_mortality.output.figures import charts
from cr_mortality.output.figures.theme import DASHES, GREY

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
_MOST_TABLES = 6
_MOST_MODELS = 5
AGE_GROUP = "Age at the start of the group (years)"
PROBABILITY = "Probability of dying (log scale)"


def _model(system: str) -> str:
    return "perez-brignoli" if system == "costa-rica" else system


def model_name(system: str) -> str:
    """Return the name by which a reader knows a system or a model, in English."""
    return MODEL_NAMES[_model(system)]


def lines_by_model(page: Notebook, ax: Axes, frame: pd.DataFrame, **style: Any) -> None:
    """Draw each model's column of `frame`, in its own colour and dash."""
    for place, (model, name) in enumerate(MODEL_NAMES.items()):
        if model in frame:
            line = frame[model].rename(page.translate.word(name))
            charts.lines(ax, line, start=place, ls=_DASHES[place % len(_DASHES)], **style)


def ratio_figure(
    page: Notebook, title: str, y: str = "Observed qx / model qx", **options: Any
) -> tuple[Any, Any]:
    """Return a figure for qx over the model's. `y` is its axis's label, in English."""
    fig, axes = page.figure(title, x=page.translate(AGE_GROUP), y=page.translate(y), **options)
    for ax in fig.axes:
        ax.plot([0, 75], [1, 1], color=GREY, linewidth=0.8)
        ax.margins(x=0.01)
    return fig, axes


def survivors_figure(page: Notebook, place: str, note: str) -> tuple[Any, Axes]:
    """Return an empty figure for survivors by age."""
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
        title, x=t(AGE_GROUP), y=t(PROBABILITY), log=True, note=note, size=(7.5, 3.9)
    )
    lines_by_model(page, ax, pd.DataFrame(qx).loc[:75])
    page.draw(fig, name)


def translate_sexes(page: Notebook, fits: ModelFits) -> None:
    """Have the sex in a table's name follow the page's language. The other keys are the user's."""
    t = page.translate
    for name, keys in fits.labels.items():
        if "sex" in keys:
            words = [t.word(label) if key == "sex" else str(label) for key, label in keys.items()]
            t.catalogue[name] = ", ".join(words)  # type: ignore[index]


def _users_label(page: Notebook, fits: ModelFits, name: str) -> str:
    keys = fits.labels[name]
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
    fig, ax = survivors_figure(page, place, note)
    curves = []
    if fits is not None:
        tables = list(fits.life_tables().items())
        curves = [(_users_label(page, fits, name), table) for name, table in tables[:_MOST_TABLES]]
        if len(tables) > _MOST_TABLES:
            notify(
                Message(
                    "The figures show the first {shown} of {count:,} tables; the saved files hold "
                    "all.",
                    shown=_MOST_TABLES,
                    count=len(tables),
                )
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
    fig, axes = ratio_figure(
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
        lines_by_model(page, ax, rows.pivot(index="age", columns="model", values="ratio"))
    page.draw(fig, "ratios")
