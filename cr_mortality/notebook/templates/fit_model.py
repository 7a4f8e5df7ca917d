"""The template `fit-model`: what it makes of its settings, and what it says and saves."""

from collections.abc import Mapping

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames import models
from cr_mortality.frames.model_entries import ModelEntry, greville_entry
from cr_mortality.frames.model_fits import ModelFits, closest
from cr_mortality.i18n import Message, joined, listed
from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.methods.perez_brignoli import System
from cr_mortality.notebook.plots import models as draw
from cr_mortality.notebook.template import Template

__all__ = [
    "chosen_systems",
    "draw_figures",
    "model_entry",
    "model_fits",
    "show_answer",
    "show_tables",
]

_ENTRIES = ("q5", "q0", "e0")
_DEFAULTS = ("log-quadratic", "costa-rica")  # the template's system, and the one handed over


def chosen_systems(report: Template, assumptions: System) -> dict[str, models.ModelSystem]:
    """Return the systems that the settings ask for, with a notice of any setting that is idle.

    >>> report = Template("fit-model", {"q5": 0.1, "compare": "classic"})
    >>> list(chosen_systems(report, System()))
    ['west', 'north', 'east', 'south', 'costa-rica', 'log-quadratic']
    """
    settings = report.parameters
    system = settings["system"]
    entered = settings["vital"] or any(settings[name] is not None for name in _ENTRIES)
    if not entered and system not in _DEFAULTS:
        notify(Message("system has no effect until you set q5, q0, e0 or vital."))
    if system != "costa-rica" and assumptions.changed() and not settings["data"]:
        notify(
            Message("Only the system costa-rica uses {names}.", names=joined(assumptions.changed()))
        )
    known = models.systems(assumptions)
    names = known if settings["compare"] == "all" else [*FAMILIES, "costa-rica", system]
    return {name: known[name] for name in names}


def model_entry(
    report: Template, systems: Mapping[str, models.ModelSystem]
) -> tuple[ModelEntry | None, pd.DataFrame | None]:
    """Return the model table that the settings pick, if any, and the qx that `vital` gave.

    >>> report = Template("fit-model", {"q5": 0.1, "system": "west"})
    >>> model, child_qx = model_entry(report, chosen_systems(report, System()))
    >>> model.summary["e0"].round(1).tolist(), child_qx
    ([59.6], None)
    """
    settings, child_qx = report.parameters, None
    system, sex = settings["system"], settings["sex"]
    entry = models.one_entry(**{name: settings[name] for name in _ENTRIES})
    if settings["vital"]:
        if entry:
            names = listed([entry.name, "vital"])
            raise InputError(Message("{names} cannot go together: give one entry.", names=names))
        register = report.read(settings["vital"], require=["deaths"])
        entry, child_qx = greville_entry(register, systems[system], sex)
    return (ModelEntry(systems, system, sex, entry) if entry else None), child_qx


def model_fits(report: Template, systems: Mapping[str, models.ModelSystem]) -> ModelFits | None:
    """Return the comparison of the life tables in `data` with the `systems`, if there are any.

    >>> report = Template("fit-model", {"data": "data-raw/examples/observed-qx.csv"})
    >>> fits = model_fits(report, chosen_systems(report, System()))
    >>> fits.comparison.nsmallest(2, "sum")["model"].tolist()
    ['ledermann', 'west']
    """
    settings = report.parameters
    if not settings["data"]:
        return None
    options = {name: settings[name] for name in ("sex", "standard", "beta", "first_age", "errors")}
    fits = ModelFits(report.read(settings["data"], require=["qx"]), systems, **options)
    draw.translate_sexes(report, fits)
    return fits


def show_answer(report: Template, model: ModelEntry | None, fits: ModelFits | None) -> None:
    """State the `model` table's figures, and which model is closest to the first of the `fits`.

    >>> report = Template("fit-model", {"q5": 0.1, "system": "west"})
    >>> model, _ = model_entry(report, chosen_systems(report, System()))
    >>> show_answer(report, model, None)
    The model table for q5 = 0.1 in the system west has a life expectancy at birth of **59.56
    years**, a q0 of 0.0722 and a 5q0 of 0.1000.
    The choice of age pattern alone moves that from 54.9 to 64.8 years, so quote it in whole years,
    with that range.
    """
    if model:
        sentence = Message(
            "The model table for {name} = {value:g} in the system {system} has a life expectancy "
            "at birth of **{e0:.2f} years**, a q0 of {q0:.4f} and a 5q0 of {table_q5:.4f}.",
            **model.entry._asdict(),
            **model.summary.iloc[0],
            system=model.system,
        )
        report.answer(sentence)
    if model and model.e0_range:
        sentence = Message(
            "The choice of age pattern alone moves that from {low:.1f} to {high:.1f} years, so "
            "quote it in whole years, with that range.",
            low=model.e0_range[0],
            high=model.e0_range[1],
        )
        report.say(sentence)
    if fits:
        best = closest(fits.comparison)
        sentence = Message(
            "The model closest to {where} is **{model}**.",
            where=", ".join(dict.fromkeys([report.place, *fits.keys_of(best["table"][0])])),
            model=draw.model_name(best["model"][0]),
        )
        report.answer(sentence)
        title = Message("The two closest models, by the sum of squared differences in qx")
        report.show(best.head(120), title, 6)


def draw_figures(report: Template, model: ModelEntry | None, fits: ModelFits | None) -> None:
    """Draw the survivors, the `model` table's qx and the ratios of the `fits`.

    >>> report = Template("fit-model", {"q5": 0.1, "system": "west", "formats": "svg"})
    >>> model, _ = model_entry(report, chosen_systems(report, System()))
    >>> draw_figures(report, model, None)
    survivors: Survivors by age, model table for 5q0 = 0.1
    entry: Model tables with a life expectancy of 59.6 years
    """
    draw.users_figures(report, model, fits, report.place)
    if fits:
        advice = Message(
            "A perfect model keeps the ratio at 1. Below 1, it expects too many deaths. The old "
            "ages decide the ranking, so check here that the closest model also suits the young."
        )
        report.say(advice)


def show_tables(
    report: Template,
    model: ModelEntry | None,
    child_qx: pd.DataFrame | None,
    fits: ModelFits | None,
) -> None:
    """Display and save the life tables, and every other result that has something to say.

    >>> report = Template("fit-model", {"q5": 0.1, "system": "west"})
    >>> model, child_qx = model_entry(report, chosen_systems(report, System()))
    >>> show_tables(report, model, child_qx, None)  # doctest: +ELLIPSIS
    Life tables
    ...
    Entries of the model tables
    table  given       q0  table_q5     e0
    entry  q5     0.07224   0.10000  59.56
    Life expectancy under other assumptions
    ...
    """
    entry = model.table if model else None
    tables = fits.life_tables(entry) if fits else {"entry": entry}
    life_tables = pd.concat(tables, names=["table", None]).reset_index("table")
    report.table("life-tables", life_tables, "Life tables")
    if child_qx is not None:
        report.table("greville", child_qx, "Probabilities of dying by Greville's method")
        report.say("These are for {first} to {last}.", **child_qx.attrs["period"])
    if model:
        digits = dict.fromkeys(["entry_q5", "entry_q45", "q0", "table_q5"], 5) | {"e0": 2}
        report.table("entries", model.summary, "Entries of the model tables", digits)
        if len(model.variants) > 1:
            report.table(
                "sensitivity", model.variants, "Life expectancy under other assumptions", 2
            )
    if fits:
        report.table("comparison", fits.comparison.round(10), "Squared differences in qx", digits=7)
        report.save(
            "model-ratios", fits.ratios.round(10), "Observed and model probabilities of dying"
        )
        if len(fits.predictions):
            digits = {"e0": 2, "model_e0": 2, "e0_error": 2, "sum": 6, "percent_error": 1}
            report.table("out-of-sample", fits.predictions, "Predictions from 5q0 alone", digits)
        if len(fits.logits):
            report.table("logit-fits", fits.logits, "Logit fits")
