"""Values that are absent, impossible or implied by others."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.reading import names
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import Records, Schedules, is_last
from cr_mortality.reading.source import GROUP, LABEL, Source, figure, listing

_VERY_OLD = 90  # from here on, a table may trail off into blank cells
_OF_CHILDREN = {"women", "born", "surviving", "dead"}
_SHORT_OF_OPEN = 0.95  # of mx times ex, which is 1 in an open group


def drop_empty_measures(records: Records, source: Source) -> Records | None:
    """The records without the measures that have no value at all, or None if none is left."""
    empty = [name for name in records.measures if records.frame[name].isna().all()]
    if empty:
        source.note(f"ignored {listing(empty)}, with no values.")
    measures = [name for name in records.measures if name not in empty]
    return replace(records, measures=measures) if measures else None


def needed(measures: list[str], require: tuple[str, ...]) -> list[str]:
    """The columns that must be complete. A life table has many, and one of them is enough."""
    wanted = [next((n for n in either.split("|") if n in measures), "") for either in require]
    counts = [name for name in measures if name not in names.NOT_COUNTS]
    if not any(wanted) and not {"deaths", "population"} <= set(measures):
        wanted += [name for name in ("mx", "qx", "lx") if name in measures][:1]
    if {"mx", "qx", "lx"} & set(wanted):
        counts = []
    return [name for name in measures if name in wanted or (name in counts and name != "births")]


def fill_blanks(found: Schedules, essential: list[str]) -> Schedules:
    """Settle the blanks that have one reading, and refuse the rest."""
    if not found.rows[essential].isna().any(axis=None):
        return found
    found = _not_asked(found)
    return replace(found, rows=_filled(found, essential))


def _not_asked(found: Schedules) -> Schedules:
    """A table of both census questions is blank at the ages of which one was not asked."""
    rows = found.rows.copy()
    of_children = [name for name in found.measures if name in _OF_CHILDREN]
    of_parents = [name for name in found.measures if name in names.REPORTS - _OF_CHILDREN]
    if not (of_children and of_parents):
        return found
    for question in (of_children, of_parents):
        asked = rows[question].notna().any(axis=1)
        begun = asked.groupby(rows[GROUP]).cummax()
        to_come = asked[::-1].groupby(rows[GROUP]).cummax()[::-1]
        rows.loc[~(begun & to_come), question] = 0.0
    return replace(found, rows=rows)


def _filled(found: Schedules, essential: list[str]) -> pd.DataFrame:
    rows, total, keys, source = found.rows.copy(), found.totals, found.keys, found.source
    counts = [name for name in essential if name not in names.NOT_COUNTS]
    for name in counts:
        vouched = rows[name].isna() & rows[GROUP].isin(total[GROUP][total[name].notna()])
        if vouched.any():
            rows.loc[vouched, name] = 0.0
            source.note("blank counts were read as 0, which agrees with the totals.")
    if "qx" in essential:
        rows.loc[rows["qx"].isna() & rows["n"].isna(), "qx"] = 1.0
    blank = rows[essential].isna().any(axis=1)
    empty = (rows[essential].fillna(0) == 0).all(axis=1) & (rows["age"] >= _VERY_OLD)
    rates = counts != essential
    tail = (empty & blank if rates else empty)[::-1].groupby(rows[GROUP]).cummin()[::-1]
    tail &= ~tail.groupby(rows[GROUP]).transform("all")
    if (blank & ~tail).any():
        record = rows[blank & ~tail].iloc[0]
        name = next(name for name in essential if pd.isna(record[name]))
        remedy = "Write 0 if there are none." if name in counts else "Every age needs a value."
        raise source.error_at(record, keys, f"{name} is missing. {remedy}")
    if not blank.any():
        return rows
    youngest = rows["age"][blank].min()
    if not rates:
        source.note(f"blank counts at the oldest ages, from {youngest}, were read as 0.")
        return rows.fillna(dict.fromkeys(counts, 0.0))
    source.note(
        f"dropped the blank rows at the oldest ages, from {youngest}. The last age with a value "
        "is the open group."
    )
    kept = rows[~tail].reset_index(drop=True)
    kept.loc[is_last(kept) & kept[GROUP].isin(rows[GROUP][tail]), "n"] = np.nan
    return kept


def refuse_impossible(records: Records, source: Source) -> None:
    rows, keys, measures = records.frame, records.keys, records.measures
    for name in measures:
        if (negative := rows[name] < 0).any():
            record = rows[negative].iloc[0]
            raise source.error_at(record, keys, f"{name} is negative ({figure(record[name])}).")
    for whole, *parts in names.WHOLES:
        for part in parts:
            if whole in measures and part in measures and (over := rows[part] > rows[whole]).any():
                record = rows[over].iloc[0]
                raise source.error_at(
                    record,
                    keys,
                    f"{part} ({figure(record[part])}) is more than {whole} "
                    f"({figure(record[whole])}). Are the columns swapped?",
                )
        if not {whole, *parts} <= set(measures):
            continue
        if (over := rows[parts].sum(axis=1) > rows[whole] * 1.001).any():
            cause = f"{' and '.join(parts)} add up to more than {whole}."
            raise source.error_at(rows[over].iloc[0], keys, cause)


def refuse_scaled_rates(found: Schedules, essential: list[str], options: Options) -> None:
    """A few rates above 1 occur at great ages or in tiny groups, but not at many younger ones."""
    rows = found.rows
    rates = [name for name in ("mx", "qx") if name in found.measures]
    over = {name: _above_one(rows, name) for name in rates}
    scaled = [name for name in rates if over[name].any()]
    if not set(scaled) & set(essential):
        return
    bases = {name: _likely_base(rows, name) for name in scaled}
    remedy: dict[str, object] = {"scale": [f"{name}={1 / bases[name]:g}" for name in scaled]}
    if scaled == rates and len(set(bases.values())) == 1:
        remedy = {"per": bases[scaled[0]]}
    name = scaled[0]
    record = rows[over[name]].iloc[0]
    cause = f"{name} is {figure(record[name])}, which is above 1"
    if options.rescales(name):
        raise found.source.error_at(
            record, found.keys, f"{cause} even when rescaled. Check the options per and scale."
        )
    cause += ". It is probably per 1,000, per 100,000 or the like: say which with the option per."
    raise found.source.error_at(record, found.keys, cause, **remedy)


def _above_one(rows: pd.DataFrame, name: str) -> pd.Series:
    over = rows[name] > 1
    if name == "mx" and over.any():
        young = rows["age"] < _VERY_OLD
        over &= young
        over &= over.sum() > 0.1 * young.sum()
    return over


def _likely_base(rows: pd.DataFrame, name: str) -> int:
    """The base that brings rates nearest to a rough Gompertz curve, and leaves no qx above 1."""
    known = rows[(rows[name] > 0) & (rows["age"] < _VERY_OLD)]
    adults = known[known["age"] >= 40] if (known["age"] >= 40).any() else known
    width = adults["n"].fillna(10)
    usual = 0.0005 + 0.00005 * np.exp(0.09 * (adults["age"] + width.clip(upper=20) / 2))
    if name == "qx":
        usual = np.minimum(usual * width, 1)
    ratio = np.median(adults[name] / usual) if len(adults) else 1000
    least = rows[name].max() if name == "qx" else 0
    bases = [base for base in (100, 1000, 10_000, 100_000) if base >= least] or [1_000_000]
    # Rates per 100 and per 10,000 are rare, and need stronger evidence.
    return min(bases, key=lambda base: abs(np.log10(ratio / base)) + 0.5 * (base in (100, 10_000)))


def close_last_age(found: Schedules) -> Schedules:
    """A bare last age is one more single year if the file's ex there is not 1/mx."""
    rows = found.rows
    if not {"mx", "ex"} <= set(found.measures):
        return found
    bare = [text for text in rows[LABEL].cat.categories if text.isdecimal()]
    last = rows["n"].isna() & (rows["n"].shift() == 1) & rows[LABEL].isin(bare)
    if not (rows["mx"] * rows["ex"])[last].median() < _SHORT_OF_OPEN:
        return found
    return replace(found, rows=rows.assign(n=rows["n"].mask(last, 1.0)))
