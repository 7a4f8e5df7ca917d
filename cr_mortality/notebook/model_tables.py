"""What the template fit-model makes of its settings, and the tables that it saves."""

from collections.abc import Mapping

import pandas as pd

from cr_mortality.errors import notify
from cr_mortality.frames import models
from cr_mortality.frames.model_entries import ModelEntry
from cr_mortality.frames.model_fits import ModelFits
from cr_mortality.frames.vital import greville_entry
from cr_mortality.methods.coale_demeny import FAMILIES
from cr_mortality.methods.perez_brignoli import System
from cr_mortality.notebook.template import Template

_ENTRIES = ("q5", "q0", "e0")
_DEFAULTS = ("log-quadratic", "costa-rica")  # the template's system, and the one handed over


def chosen_systems(report: Template, assumptions: System) -> dict[str, models.ModelSystem]:
    """Return the systems that the settings ask for, with a notice of any setting that is idle."""
    settings = report.parameters
    system = settings["system"]
    entered = settings["vital"] or any(settings[name] is not None for name in _ENTRIES)
    if not entered and system not in _DEFAULTS:
        notify("system has no effect until you set q5, q0, e0 or vital.")
    if system != "costa-rica" and assumptions.changed() and not settings["data"]:
        notify(f"Only the system costa-rica uses {', '.join(assumptions.changed())}.")
    known = models.systems(assumptions)
    names = known if settings["compare"] == "all" else [*FAMILIES, "costa-rica", system]
    return {name: known[name] for name in names}


def model_entry(
    report: Template, systems: Mapping[str, models.ModelSystem]
) -> tuple[ModelEntry | None, pd.DataFrame | None]:
    """Return the model table that the settings pick, if any, and the qx that `vital` gave."""
    settings, child_qx = report.parameters, None
    system, sex = settings["system"], settings["sex"]
    entry = models.one_entry(**{name: settings[name] for name in _ENTRIES})
    if settings["vital"]:
        register = report.read(settings["vital"], require=["deaths"])
        entry, child_qx = greville_entry(register, systems[system], sex, besides=entry)
    return (ModelEntry(systems, system, sex, entry) if entry else None), child_qx


def show_tables(
    report: Template,
    model: ModelEntry | None,
    child_qx: pd.DataFrame | None,
    fits: ModelFits | None,
) -> None:
    """Display and save the life tables, and every other result that has something to say."""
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
