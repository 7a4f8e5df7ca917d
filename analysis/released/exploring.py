"""The five experiments that users' copies of release 395fb44's explorer import.

Today's explorer writes them out in its own cells.
"""

from pathlib import Path

import numpy as np

from analysis.results import derived
from analysis.sliders import Experiment, Slider
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.causes import delete_cause
from cr_mortality.methods.graduation import lowess
from cr_mortality.methods.ledermann import network_qx
from cr_mortality.methods.life_table import LifeTable, from_lx, from_mx, from_qx
from cr_mortality.methods.relational import logit_survivors
from cr_mortality.methods.rules import quadratic_closure

_CAUSES = {
    "Infections": "I",
    "Cancer": "II",
    "Cardiovascular": "III",
    "Violence": "IV",
    "All other causes": "V",
}


def omission(root: Path) -> Experiment:
    """Vary `death_omission`, the share added to the registered deaths of 1962-64."""
    counts = derived("official-1963", "population-deaths", root, sex="total")
    a0 = derived("official-1963", "life-tables", root, sex="total")["ax"].iloc[0]
    age, people, deaths, lost = (
        counts[name].to_numpy() for name in ("age", "population", "deaths", "cohort_deaths")
    )
    added = counts["mx"].iloc[0] * people[0] / deaths[0] - 1

    def build(death_omission: float) -> LifeTable:
        # Children are counted as births less deaths, so more deaths also mean fewer children.
        mx = (1 + death_omission) * deaths / (people - (death_omission - added) * lost)
        qx = from_mx(age, mx, ax="midpoint").qx
        return from_qx(age, qx, ax={0: a0}, closure=1 / mx[-1])

    slider = Slider("Share added to deaths", round(added, 6), 0, 0.4, 0.01)
    return Experiment("Costa Rica, 1963, both sexes", build, {"death_omission": slider})


def smoothing(root: Path) -> Experiment:
    """Vary `bandwidth`, the share of ages 5-114 in each lowess window, for men in 2005-2010."""
    rates = derived("complete-2005-2010", "rates", root, sex="male").set_index("age")
    a0 = derived("complete-2005-2010", "life-tables", root, sex="male")["ax"].iloc[0]
    log_rates = np.log(rates["unsmoothed"].loc[5:114].to_numpy())

    def build(bandwidth: float) -> LifeTable:
        mx = rates["adjusted"].to_numpy(copy=True)
        mx[5:115] = np.exp(lowess(np.arange(5, 115), log_rates, bandwidth))
        return from_mx(rates.index, mx, ax={0: a0}, closure=0.5)

    sliders = {"bandwidth": Slider("Bandwidth", 0.1, 0.03, 0.8, 0.01)}
    return Experiment("Costa Rica, 2005-2010, men", build, sliders, observed=rates["observed"])


def logit_line(root: Path) -> Experiment:
    """Vary Brass's `alpha` and `beta` on the 1963 male standard, from the fit to 1968."""
    standard = derived("brass-1968", "standard", root, sex="male")
    fit = derived("brass-1968", "logit-fit", root, sex="male").iloc[0]
    a0 = derived("brass-1968", "life-tables", root, sex="male")["ax"].iloc[0]

    def build(alpha: float, beta: float) -> LifeTable:
        lx = logit_survivors(standard["lx"] / 100_000, alpha, beta)
        return from_lx(standard["age"], lx, ax={0: a0}, closure="log")

    sliders = {
        "alpha": Slider("\N{GREEK SMALL LETTER ALPHA} (level)", fit["alpha"], -0.6, 0.6, 0.01),
        "beta": Slider("\N{GREEK SMALL LETTER BETA} (slope)", fit["beta"], 0.6, 1.5, 0.01),
    }
    return Experiment("Experimental census of 1968, men", build, sliders)


def cause_removal(root: Path) -> Experiment:
    """Vary the share `removed` of a `cause` of death in 1960, by the study's own method."""
    rows = derived("causes-1960-1970", "life-tables", root, year=1960)
    deaths = derived("causes-1960-1970", "deaths-by-cause", root, year=1960)
    shares = deaths.pivot_table(index="age", columns="cause", values="share")
    table = from_lx(rows["age"], rows["lx"], ax=rows["ax"].to_numpy(), closure="corona")

    def build(removed: float, cause: str) -> LifeTable:
        share = shares[_CAUSES[cause]]
        return delete_cause(table, share, removed=removed, method="actuarial", closure="corona")

    sliders = {"removed": Slider("Share removed", 0, 0, 1, 0.05)}
    return Experiment("Costa Rica, 1960, both sexes", build, sliders, {"cause": list(_CAUSES)})


def model_level(root: Path) -> Experiment:
    """Vary the `level` of Pérez Brignoli's model tables, interpolating 5q0 between his levels."""
    study = "model-1866-1973"
    network = derived(study, "ledermann-coefficients", root)[["b0", "b1", "b2"]].to_numpy()
    high, low = (line for _, line in derived(study, "equations", root).iterrows())
    rules = derived(study, "rules", root, open_age=85).iloc[0]
    entries = Sources(study, root).inputs("cuadro-11").loc["5q0"].to_numpy(float)
    ax, closure = {0: rules["a0"], 1: rules["a1"]}, quadratic_closure(rules["a"], rules["b"])

    def build(level: float) -> LifeTable:
        q5 = np.interp(level, range(1, 22, 2), entries)
        line = high if q5 >= high["q5_from"] else low
        qx = network_qx(network, q5, line["intercept"] + line["slope"] * q5)
        return from_qx([0, 1, *range(5, 90, 5)], [*qx, 1], ax=ax, closure=closure)

    sliders = {"level": Slider("Level", 11, 1, 21, 0.25)}
    return Experiment("Model tables for Costa Rica, both sexes", build, sliders)
