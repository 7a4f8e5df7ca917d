"""Splitting age groups: counts into single ages, and survivors into finer intervals."""

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, joined
from cr_mortality.methods._arrays import age_grid, counts_by_age, five_year_groups, whole_ages
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods._rows import notify_rows
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.relational import general_standard

# Sprague's multipliers: a row per single age, a column per five-year group. _EDGE splits the
# first two groups from the first four (and, reversed, the last two); _MIDDLE splits the third of
# any five.
_EDGE = np.array(
    [
        [0.3616, -0.2768, 0.1488, -0.0336],
        [0.2640, -0.0960, 0.0400, -0.0080],
        [0.1840, 0.0400, -0.0320, 0.0080],
        [0.1200, 0.1360, -0.0720, 0.0160],
        [0.0704, 0.1968, -0.0848, 0.0176],
        [0.0336, 0.2272, -0.0752, 0.0144],
        [0.0080, 0.2320, -0.0480, 0.0080],
        [-0.0080, 0.2160, -0.0080, 0.0000],
        [-0.0160, 0.1840, 0.0400, -0.0080],
        [-0.0176, 0.1408, 0.0912, -0.0144],
    ]
)
_MIDDLE = np.array(
    [
        [-0.0128, 0.0848, 0.1504, -0.0240, 0.0016],
        [-0.0016, 0.0144, 0.2224, -0.0416, 0.0064],
        [0.0064, -0.0336, 0.2544, -0.0336, 0.0064],
        [0.0064, -0.0416, 0.2224, 0.0144, -0.0016],
        [0.0016, -0.0240, 0.1504, 0.0848, -0.0128],
    ]
)


@checks_labels("counts")
def sprague(age: ArrayLike, counts: ArrayLike) -> Floats:
    """Split five-year counts into single ages by Sprague's osculatory interpolation.

    Every five-year total is kept. Where the formula gives a negative count it becomes zero and the
    rest of its group is scaled down, with a notice.

    Each age is a fixed weighted sum of its own group and the two on each side; the first two and
    last two groups use the nearest four. The multipliers equal those in DemoTools.

    Parameters
    ----------
    age
        The groups' lower bounds. Finer groups, such as 0 and 1-4, are added up first.
    counts
        People or deaths, with age as the last axis.

    Returns
    -------
    ndarray
        A count for each age from `age[0]` to `age[-1]`. The last is the open group, unchanged.

    Examples
    --------
    >>> sprague([0, 5, 10, 15, 20], [500, 450, 400, 350, 900])[:5].round().tolist()
    [104.0, 102.0, 100.0, 98.0, 96.0]
    """
    ages = age_grid(age)
    values = counts_by_age(ages, counts, "counts", batch=True)
    if ages[0] % 5 or ages[-1] % 5:
        raise InputError(
            Message(
                "Sprague's formula needs first and open ages that are multiples of 5, not {first} "
                "and {last}",
                first=ages[0],
                last=ages[-1],
            )
        )
    bounds, groups = five_year_groups(ages, values, Message("Sprague's formula"))
    closed = bounds.size - 1
    if closed < 4:
        raise InputError(
            Message(
                "Sprague's formula needs four closed five-year groups, not {count}", count=closed
            )
        )
    multipliers = np.zeros((5 * closed, closed))
    multipliers[:10, :4] = _EDGE
    multipliers[-10:, -4:] = _EDGE[::-1, ::-1]
    for i in range(2, closed - 2):
        multipliers[5 * i : 5 * i + 5, i - 2 : i + 3] = _MIDDLE
    single = (groups[..., :-1] @ multipliers.T).reshape(*groups.shape[:-1], closed, 5)

    if (single < 0).any():
        starts = np.unique(bounds[np.nonzero(single < 0)[-2]])
        notify_rows(
            single < 0 if values.ndim > 1 else True,
            Message(
                "Sprague's formula gave negative counts at ages {groups}; they are set to zero, "
                "keeping the totals",
                groups=joined(f"{x}-{x + 4}" for x in starts),
            ),
        )
        single = np.maximum(single, 0)
        total = single.sum(axis=-1, keepdims=True)
        single *= groups[..., :-1, None] / np.where(total > 0, total, 1)
    return np.concatenate([single.reshape(*groups.shape[:-1], -1), groups[..., -1:]], axis=-1)


@checks_labels("lx")
def interpolate_lx(age: ArrayLike, lx: ArrayLike, new_age: ArrayLike) -> Floats:
    """Return the survivors at `new_age`, such as five-year lx from decennial ones.

    A monotone cubic joins the points of ln lx plotted against ln lx of Brass's general standard,
    which lends the usual shape of mortality to each interval. The given values are kept, survivors
    never rise, and nothing is extrapolated.

    The rule is this compendium's: the model-tables study interpolates without saying how. From the
    decennial lx of Coale-Demeny tables, five-year hazards come back within 3% on average in each
    family, and within 11% at worst, at ages 10-14.

    Parameters
    ----------
    age, lx
        Exact ages, and the survivors to them on any radix, with age as the last axis.
    new_age
        Whole ages within the range of `age`.

    Examples
    --------
    >>> interpolate_lx([20, 30, 40], [900, 850, 780], [25, 35]).round().tolist()
    [877.0, 819.0]
    """
    from scipy.interpolate import PchipInterpolator

    ages, wanted = age_grid(age), whole_ages(new_age, "new_age")
    survivors = counts_by_age(ages, lx, "lx", batch=True)
    if (survivors == 0).any():
        first = ages[np.nonzero(survivors == 0)[-1].min()]
        raise InputError(
            Message("lx at age {age} is zero: interpolate up to the age before", age=first)
        )
    rises = np.nonzero(np.diff(survivors) > 0)[-1]
    if rises.size:
        raise InputError(
            Message(
                "lx rises from age {age} to age {next}", age=ages[rises[0]], next=ages[rises[0] + 1]
            )
        )
    beyond = (wanted < ages[0]) | (wanted > ages[-1])
    if beyond.any():
        raise InputError(
            Message(
                "lx runs from age {first} to {last}, so age {age} cannot be interpolated",
                first=ages[0],
                last=ages[-1],
                age=wanted[beyond][0],
            )
        )
    curve = PchipInterpolator(_standard_hazard(ages), np.log(survivors), axis=-1)
    return np.exp(curve(_standard_hazard(wanted)))


def _standard_hazard(age: np.ndarray) -> Floats:
    """Return the standard's −ln lx, with its death rate at 90-95 continued above 95."""
    h90, h95 = -np.log(general_standard([90, 95]))
    return (
        -np.log(general_standard(np.minimum(age, 95))) + np.maximum(age - 95, 0) * (h95 - h90) / 5
    )
