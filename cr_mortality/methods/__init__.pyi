from .adjustment import Corrections, midpoint_table
from .ages import labels, prorate, regroup, widths
from .annuities import annuity_due
from .causes import cause_shares, delete_cause, gompertz_expectancy, lifetime_risk, prorate_causes
from .census import myers_blend, myers_index, smooth_age_groups, un_age_sex_index, whipple_index
from .child_mortality import brass_multipliers, sullivan_multipliers, trussell
from .coale_demeny import FAMILIES, coale_demeny_level, coale_demeny_survivors, coale_demeny_table
from .cohorts import cohort_deaths, greville_q
from .completeness import (
    extinct_generations,
    generalised_growth_balance,
    growth_balance,
    preston_coale,
)
from .constants import constant
from .decomposition import arriaga, arriaga_by_cause
from .graduation import (
    fit_gompertz,
    fit_kannisto,
    gompertz_from_rates,
    lowess,
    lowess_reach,
    pooled_rates,
    smooth_rates,
)
from .indirect import Chain, model_survivors
from .interpolation import interpolate_lx, sprague
from .ledermann import fit_network, network_entries, network_qx
from .life_table import RADIX, LifeTable, from_lx, from_mx, from_qx
from .log_quadratic import log_quadratic_table
from .orphanhood import brass_hill, brass_hill_weights, timaeus
from .perez_brignoli import ORTEGA_85, System, adult_equations, ortega_closure
from .relational import (
    fit_four_parameters,
    fit_logit,
    general_standard,
    inverse_logit,
    logit,
    logit_survivors,
)
from .rules import q_from_m, quadratic_closure
from .splice import standard_survivors
from .topals import fit_topals
from .un_patterns import un_table

__all__ = [
    "FAMILIES",
    "ORTEGA_85",
    "RADIX",
    "Chain",
    "Corrections",
    "LifeTable",
    "System",
    "adult_equations",
    "annuity_due",
    "arriaga",
    "arriaga_by_cause",
    "brass_hill",
    "brass_hill_weights",
    "brass_multipliers",
    "cause_shares",
    "coale_demeny_level",
    "coale_demeny_survivors",
    "coale_demeny_table",
    "cohort_deaths",
    "constant",
    "delete_cause",
    "extinct_generations",
    "fit_four_parameters",
    "fit_gompertz",
    "fit_kannisto",
    "fit_logit",
    "fit_network",
    "fit_topals",
    "from_lx",
    "from_mx",
    "from_qx",
    "general_standard",
    "generalised_growth_balance",
    "gompertz_expectancy",
    "gompertz_from_rates",
    "greville_q",
    "growth_balance",
    "interpolate_lx",
    "inverse_logit",
    "labels",
    "lifetime_risk",
    "log_quadratic_table",
    "logit",
    "logit_survivors",
    "lowess",
    "lowess_reach",
    "midpoint_table",
    "model_survivors",
    "myers_blend",
    "myers_index",
    "network_entries",
    "network_qx",
    "ortega_closure",
    "pooled_rates",
    "preston_coale",
    "prorate",
    "prorate_causes",
    "q_from_m",
    "quadratic_closure",
    "regroup",
    "smooth_age_groups",
    "smooth_rates",
    "sprague",
    "standard_survivors",
    "sullivan_multipliers",
    "timaeus",
    "trussell",
    "un_age_sex_index",
    "un_table",
    "whipple_index",
    "widths",
]
