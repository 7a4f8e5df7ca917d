"""What the methods that start from census reports share: five-year groups and look-up tables."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.methods._arrays import Floats


def add_sexes(
    frame: pd.DataFrame, columns: Sequence[str], source: str, shared: str | None = None
) -> pd.DataFrame:
    """Return one row for each age: the file's own total of the sexes, or else their sum.

    The column `shared` is repeated on each sex's rows, and is counted once.
    """
    sexes = set(frame.get("sex", []))
    if len(sexes) < 2:
        return frame
    if "total" in sexes:
        notify(f"{source}: the rows for both sexes together are used")
        return frame[frame["sex"] == "total"]
    if sexes != {"male", "female"} or frame.duplicated(["sex", "age"]).any():
        return frame  # several populations, which five_year_counts refuses
    male, female = (frame[frame["sex"] == sex].set_index("age") for sex in ("male", "female"))
    if unlike := set(male["n"].fillna(0).items()) ^ set(female["n"].fillna(0).items()):
        raise InputError(
            f"{source}, age {min(unlike)[0]}: the sexes have different age groups and cannot be "
            "added up. Give both the same rows"
        )
    both = (male[list(columns)] + female[list(columns)]).assign(n=male["n"])
    if shared:
        if (differ := male[shared].sub(female[shared]) != 0).any():
            age = differ.idxmax()
            raise InputError(
                f"{source}, age {age}: {shared} is {male[shared][age]:.10g} beside the boys and "
                f"{female[shared][age]:.10g} beside the girls. Put all the {shared} of that age, "
                "childless ones included, on both rows"
            )
        both[shared] = male[shared]
    once = f", and the {shared} counted once" if shared else ""
    notify(f"{source}: the two sexes are added up{once}")
    return both.reset_index()


def five_year_counts(
    frame: pd.DataFrame, columns: Sequence[str], first: int, last: int, source: str
) -> pd.DataFrame:
    """Add `columns` into the groups `first` to `last` + 4, indexed by age, as far as they run.

    The run starts at the first whole group with a positive first column, and ends before the
    next group that is open, wider than five years or empty. A notice names the rows left out.
    """
    if repeated := frame.loc[frame["age"].duplicated(), "age"].tolist():
        raise InputError(f"{source}: age {repeated[0]} is repeated. Give one population at a time")
    start = frame["age"] // 5 * 5
    inside = start.between(first, last) & (frame["age"] + frame["n"] <= start + 5)
    groups = frame.loc[inside, ["n", *columns]].groupby(start[inside].astype(int)).sum()
    ages = groups.index[(groups["n"] == 5) & (groups[columns[0]] > 0)].to_numpy()
    if not ages.size:
        raise InputError(
            f"{source}: the method needs {columns[0]} by single ages or five-year groups "
            f"from {first}-{first + 4} to at most {last}-{last + 4}, and there is no such group"
        )
    ages = ages[ages == ages[0] + 5 * np.arange(ages.size)]
    if unused := frame.loc[~start.isin(ages), "age"].tolist():
        rows = ", ".join(map(str, unused[:6])) + ("…" if len(unused) > 6 else "")
        notify(
            f"{source}: ages {ages[0]} to {ages[-1] + 4} are used. Left out, as empty, open, "
            f"too wide or outside the method's range: the rows that start at {rows}"
        )
    return groups.loc[ages, list(columns)].astype(float)


def interpolate_columns(table: pd.DataFrame, at: Floats) -> Floats:
    """Interpolate each row between numeric column headings. The rows become the last axis."""
    table = table.sort_index(axis="columns")
    return np.stack([np.interp(at, table.columns, row) for row in table.to_numpy()], axis=-1)
