"""Finding the causes in a caller's frame, so that every death is counted once."""

import re
from collections.abc import Hashable

import numpy as np
import pandas as pd

from cr_mortality.frames._tidy import By, Tidy
from cr_mortality.methods._arrays import counts_by_age
from cr_mortality.methods.life_table import COLUMNS

HOW_TO_READ = (
    'If read_table left the causes out, read the file with read_table(FILE, other="values")'
)
REMAINDER = "other causes"

_NOT_DEATHS = ("age", "n", "population")
_OTHER_MEASURES = re.compile(rf"({'|'.join(COLUMNS)}|births|index|Unnamed: \d+)( \(cause\))?")
_THE_REST = re.compile(r"\b(other|otr[ao]|rest|remain|dem[aá]s)", re.IGNORECASE)
_ALL = "all any total totals totales tot sum suma todas todos overall allcause allcauses"
_DEATHS = "death deaths dx ndx defunciones muertes fallecidos obitos óbitos"
_FILLERS = "cause causes causa causas de las por of from number grand general combined"
_MEAN_ALL_CAUSES = {*_ALL.split(), *_DEATHS.split()}


def has_causes(data: Tidy) -> bool:
    """Whether a frame of counts divides its deaths by cause, in columns or in rows."""
    columns = [name for name in _count_columns(data) if not _OTHER_MEASURES.fullmatch(str(name))]
    by_column = not all(map(_names_all_causes, columns))
    return by_column or _cause_key(data) is not None


def by_cause(frame: pd.DataFrame, function: str, by: By) -> tuple[Tidy, list[Hashable]]:
    """Return `frame` with a column of deaths for each cause, and the names of those columns.

    Deaths from all causes are never one of them. What they hold beyond the causes named becomes
    the cause `REMAINDER`.
    """
    data = Tidy(frame, function, needs=["population"], by=by)
    if key := _cause_key(data):
        data = _with_rows(data, _spread(data, key), function)
    columns = _count_columns(data)
    for name in columns:
        if stray := _OTHER_MEASURES.fullmatch(str(name)):
            raise data.error(f"the column {stray[1]} is not a cause of death. Remove it")
    deaths = _numbers(data, columns)
    totals = [name for name in columns if _names_all_causes(name)] or _sum_of_the_rest(deaths)
    causes = deaths.drop(columns=totals)
    if totals and len(causes.columns):
        causes = _completed(data, causes, deaths[totals])
    if len(causes.columns) < 2:
        found = ", ".join(map(str, data.frame.columns))
        raise data.error(
            "give a column of deaths for each of two or more causes, covering all deaths, or one "
            f"cause beside the deaths from all. The columns are: {found}. {HOW_TO_READ}"
        )
    rows = pd.concat([data.frame.drop(columns=columns), causes], axis="columns")
    data = _with_rows(data, rows, function)
    _point_out_codes(data, list(causes))
    return data, list(causes)


def _with_rows(data: Tidy, rows: pd.DataFrame, function: str) -> Tidy:
    keys = [key for key in data.keys if key in rows]
    rows.attrs = {"keys": keys, "source": data.source}
    return Tidy(rows, function, needs=["population"], by=keys)


def _count_columns(data: Tidy) -> list[Hashable]:
    return [name for name in data.frame if name not in (*data.keys, *_NOT_DEATHS)]


def _cause_key(data: Tidy) -> str | None:
    """Return the key that names each row's cause, if the deaths are listed that way."""
    named = [key for key in data.keys if str(key).lower().startswith(("cause", "causa"))]
    return named[0] if named and "deaths" in data.frame else None


def _spread(data: Tidy, key: str) -> pd.DataFrame:
    """Turn a row for each age and cause into a column for each cause."""
    frame, place = data.frame, [*(name for name in data.keys if name != key), "age"]
    if frame[key].isna().any():
        raise data.error(f"some rows have no {key}. Name it, if only as unknown")
    cell = frame.groupby(place, sort=False, dropna=False).ngroup()
    differs = frame["population"].groupby(cell).transform("nunique") > 1
    if differs.any():
        age = frame.loc[differs, "age"].iloc[0]
        raise data.error(f"age {age}: the population differs from one cause to another")
    deaths = _numbers(data, ["deaths"])["deaths"]
    wide = deaths.set_axis(pd.MultiIndex.from_arrays([cell, frame[key].astype(str)])).unstack()
    wide = wide[frame[key].astype(str).unique()]
    if wide.isna().any(axis=None):
        data.notice("a cause that is not listed at some age counts as 0 deaths there")
    kept = [*place, *(name for name in ("n", "population") if name in frame)]
    rows = frame[kept].groupby(cell).first()
    wide = wide.rename(columns={name: f"{name} (cause)" for name in (*kept, *_NOT_DEATHS)})
    return pd.concat([rows, wide.fillna(0)], axis="columns")


def _numbers(data: Tidy, columns: list[Hashable]) -> pd.DataFrame:
    """Return `columns` as counts, refusing any that is negative, blank or not a number."""
    counts = {name: pd.to_numeric(data.frame[name], errors="coerce") for name in columns}
    deaths = pd.DataFrame(counts, index=data.frame.index).astype(float)
    if not (np.isfinite(deaths) & (deaths >= 0)).all(axis=None):
        for group in data:
            with data.within(group):
                for name in columns:
                    values = pd.to_numeric(group.rows[name], errors="coerce").astype(float)
                    counts_by_age(group.rows["age"].to_numpy(), values, f"the count of {name}")
    return deaths


def _names_all_causes(name: Hashable) -> bool:
    """Whether a heading says no more than "deaths", "total" or "all causes"."""
    words = set(re.findall(r"[^\W_]+", str(name).lower())) - set(_FILLERS.split())
    return bool(words) and words <= _MEAN_ALL_CAUSES


def _rounding(causes: pd.DataFrame, total: pd.Series) -> float:
    """Return how far rounding, to whole deaths or to a few decimals, can part causes and total."""
    values = np.column_stack([causes, total])
    for decimals in range(7):
        if np.allclose(values, values.round(decimals), rtol=1e-12, atol=0):
            return values.shape[1] / 2 / 10**decimals
    return 1e-9 * values.max()


def _sum_of_the_rest(deaths: pd.DataFrame) -> list[Hashable]:
    """Return the column that is the total of all the others, whatever its heading, if one is."""
    if len(deaths.columns) < 3:
        return []
    name = deaths.sum().idxmax()
    total, rest = deaths[name], deaths.drop(columns=name)
    gap = (total - rest.sum(axis="columns")).abs()
    # Among a handful of deaths, a true cause can come within rounding of the rest by chance.
    is_total = gap.max() <= _rounding(rest, total) and gap.sum() < 0.02 * total.sum()
    return [name] if is_total and not _THE_REST.search(str(name)) else []


def _completed(data: Tidy, causes: pd.DataFrame, totals: pd.DataFrame) -> pd.DataFrame:
    """Check the causes against the deaths from all causes, and add any remainder as a cause."""
    name, total = totals.columns[0], totals.iloc[:, 0]
    if not totals.eq(total, axis="index").all(axis=None):
        listed = " and ".join(map(str, totals))
        raise data.error(f"{listed} look like deaths from all causes, but differ. Keep one")
    named, slack = causes.sum(axis="columns"), _rounding(causes, total)
    rest = (total - named).mask(np.isclose(total, named, rtol=1e-12, atol=0), 0)
    if rest.min() < -slack:
        row = rest.idxmin()
        keys = "".join(f", {key} {data.frame.at[row, key]}" for key in data.keys)
        raise data.error(
            f"age {data.frame.at[row, 'age']}{keys}: the causes add up to {named[row]:g}, more "
            f"than the {total[row]:g} of {name}, which is taken for all causes. Remove any cause "
            f"that is part of another, or rename {name} if it is a cause"
        )
    only_rounding = rest.max() <= slack and (rest.min() < 0 or rest.sum() < 0.002 * total.sum())
    if only_rounding or not rest.any():
        undo = "" if _names_all_causes(name) else ". If it is, add a column with the true total"
        data.notice(f"{name} is the total of the causes, and is not counted as one{undo}")
        return causes
    remainder = f"{name} less the causes" if REMAINDER in causes else REMAINDER
    data.notice(f'{name} is taken for all causes. What the others leave of it is "{remainder}"')
    return causes.assign(**{remainder: rest.clip(lower=0)})


def _point_out_codes(data: Tidy, causes: list[Hashable]) -> None:
    """Give notice of a column that never changes with age, as the code of a place would not."""
    if len(data.frame) < 5 * len(data):
        return
    constant = np.all([group.rows[causes].nunique() == 1 for group in data], axis=0)
    for name in data.frame[causes].columns[constant & data.frame[causes].any()]:
        data.notice(
            f"{name} is the same at every age, like a code, but is counted as a cause of death. "
            "If it is not one, remove it or name it with the option by"
        )
