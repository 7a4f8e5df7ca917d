"""A life table as it was printed: how far its columns were rounded, and what its own ex says.

Values are rectangles of tables by ages.
"""

from collections.abc import Mapping

import numpy as np

from cr_mortality.frames._schedules import Part, Tell
from cr_mortality.methods.ages import Floats, Ints

SAMPLE = 200  # tables that show how a file is rounded
_HARMLESS = 0.01  # years of life expectancy
_OLDEST_LIFE = 85  # a rough mean age at death, to weigh the errors of each age by


def rounding_unit(values: Floats) -> float:
    """Return the last decimal place in use, such as 0.001, or 0 for values that are not rounded."""
    known = values[:SAMPLE][np.isfinite(values[:SAMPLE])]
    for decimals in range(9):
        shifted = known * 10**decimals
        if np.allclose(shifted, np.round(shifted), rtol=1e-12, atol=1e-9):
            return 10.0**-decimals
    return 0.0


def most_precise(age: Ints, columns: Mapping[str, Floats]) -> str:
    """Return which of mx, qx and lx to build from: the first, unless its rounding shows in ex."""
    first, *others = columns
    risks = {kind: _risks(age, kind, values) for kind, values in columns.items()}
    complete = [kind for kind in others if not np.isnan(columns[kind][:, :-1]).any()]
    errors = {kind: _rounding_error(age, kind, columns[kind]) for kind in (first, *complete)}
    harmless = [kind for kind, error in errors.items() if error <= _HARMLESS]
    best = harmless[0] if harmless else min(errors, key=lambda kind: errors[kind])
    if best == first:
        return first
    # Round numbers may be exact. They are not if the finer column disagrees by more than ax can.
    allowed = risks[best] ** 2 / 2 * (first == "mx") + _risk_unit(best, columns[best])
    return best if (np.abs(risks[first] - risks[best]) > allowed).any() else first


def _risks(age: Ints, kind: str, values: Floats) -> Floats:
    """Return qx of the closed groups, with deaths at the middle of each."""
    with np.errstate(all="ignore"):
        if kind == "lx":
            return 1 - values[:, 1:] / values[:, :-1]
        hazard = np.diff(age) * values[:, :-1]
        return hazard / (1 + hazard / 2) if kind == "mx" else values[:, :-1]


def _risk_unit(kind: str, values: Floats) -> Floats | float:
    with np.errstate(all="ignore"):
        return rounding_unit(values) / (values[:, :-1] if kind == "lx" else 1)


def _rounding_error(age: Ints, kind: str, values: Floats) -> float:
    """Return the standard error, in years, that a column's rounding gives the first ex."""
    n = np.diff(age)
    remaining = np.maximum(_OLDEST_LIFE - age[:-1], 2)
    weights = {"mx": n * remaining, "qx": remaining, "lx": n / max(values[0, 0], 1e-9)}[kind]
    return float(rounding_unit(values) * np.sqrt((weights**2).sum() / 12))


def check_rounding(age: Ints, kind: str, values: Floats, tell: Tell) -> None:
    """Tell of rates so rounded that some have become 0."""
    if kind not in ("mx", "qx") or age.size < 10 or rounding_unit(values) < 0.001:
        return
    tell(
        f"{kind} is rounded so far that it is 0 at some ages, and life expectancy may be off by "
        f"{2 * _rounding_error(age, kind, values):.1f} years. Give more decimals, lx or counts",
        np.flatnonzero((values[:, :-1] == 0).any(axis=1)),
    )


def compare_ex(
    part: Part, stated: Floats, kind: str, source: Floats, own_closure: bool, tell: Tell
) -> None:
    """Tell where the file's ex is further from the table's than rounding and ax explain.

    `source` is the column that the tables were built from. A gap in the open group is told
    apart, unless the user chose its life expectancy, as `own_closure` says.
    """
    m, _, _, l, d, _, _, e = part.columns
    printed = stated[part.rows, : part.age.size]
    n = np.diff(part.age)
    # Rules for ax differ by the skew of deaths within a group, and widely for young children.
    # There they also move qx, and with it the years that the survivors go on to live.
    skew = np.minimum(n / 20 + n**2 * m[:, :-1] / 12, n / 2)
    play = np.where(part.age[:-1] < 5, n / 2 * (1 + m[:, :-1] * e[:, 1:]), skew)
    closing = np.nan_to_num(np.abs(e[:, -1] - printed[:, -1]), nan=e[:, -1].max())
    years = d * np.column_stack([play, closing])
    allowed = np.cumsum(years[:, ::-1], axis=1)[:, ::-1] / l
    rounding = rounding_unit(stated) + _HARMLESS
    if kind == "lx":  # a handful of survivors, rounded to whole people
        survivors = source[part.rows, : part.age.size]
        allowed += rounding_unit(source) * (part.age[-1] + 1 - part.age) / survivors
    beyond = (np.abs(e - printed) > allowed + rounding) & (printed > 0)

    def both_values(row: int) -> str:
        table = int(np.searchsorted(part.rows, row))
        at = np.argmax(beyond[table]) if beyond[table].any() else -1
        return (
            f"e{part.age[at]} is {e[table, at]:.3f} here and {printed[table, at]:.6g} in the file"
        )

    differs = beyond.any(axis=1)
    event = "life expectancy differs from the file's own ex by more than rounding and ax explain"
    tell(event, part.rows[differs], both_values)
    if own_closure or part.age.size < stated.shape[1]:
        return
    if kind == "mx":
        rounding += e[:, -1] ** 2 * rounding_unit(source) / 2
    tell(
        "the open group's life expectancy differs from the file's own ex, and the ages just below "
        "it follow. The option closure sets it",
        part.rows[(closing > rounding + 0.02 * e[:, -1]) & (printed[:, -1] > 0) & ~differs],
        both_values,
    )
