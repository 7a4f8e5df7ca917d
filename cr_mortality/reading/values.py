"""Values that are absent, impossible or implied by others."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message, joined, listed
from cr_mortality.reading import lexicon, totals
from cr_mortality.reading.advice import Doubt
from cr_mortality.reading.numbers import UNREADABLE
from cr_mortality.reading.options import Options
from cr_mortality.reading.shapes import LongForm, Schedules, group_numbers, has_age, is_last
from cr_mortality.reading.source import GROUP, LABEL, Source, figure, listing

_VERY_OLD = 90  # from here on, a table may trail off into blank cells
_CENTENARIAN = 100  # from here on, so may a population
_OF_CHILDREN = {"women", "born", "surviving", "dead"}
_SHORT_OF_OPEN = 0.95  # of mx times ex, which is 1 in an open group


def drop_empty_measures(long: LongForm, source: Source) -> LongForm | None:
    """The records without the measures that have no value at all, or None if none is left."""
    empty = [name for name in long.measures if long.frame[name].isna().all()]
    if empty:
        source.note(Message("ignored {empty}, with no values.", empty=listing(empty)))
    measures = [name for name in long.measures if name not in empty]
    return replace(long, measures=measures) if measures else None


def needed(measures: list[str], require: tuple[str, ...]) -> list[str]:
    """The columns that must be complete. A life table has many, and one of them is enough."""
    wanted = [next((n for n in either.split("|") if n in measures), "") for either in require]
    counts = [name for name in measures if name not in lexicon.NOT_COUNTS]
    if not any(wanted) and not {"deaths", "population"} <= set(measures):
        wanted += [name for name in ("mx", "qx", "lx") if name in measures][:1]
    if {"mx", "qx", "lx"} & set(wanted):
        counts = []
    return [name for name in measures if name in wanted or (name in counts and name != "births")]


def fill_blanks(found: Schedules, essential: list[str], any_rate: bool) -> Schedules:
    """Settle the blanks that have one reading, and refuse the rest.

    With `any_rate`, a table that mostly lacks the first of mx, qx and lx may have another.
    """
    if not found.rows[essential].isna().any(axis=None):
        return found
    rows = _not_asked(found).rows
    rates = [name for name in ("mx", "qx", "lx") if name in found.measures]
    if any_rate and len(rates) > 1 and essential == rates[:1]:
        own = rows[rates].notna().groupby(rows[GROUP]).transform("sum")
        own = own.ge(own.max(axis=1) / 2, axis=0).idxmax(axis=1)
        parts = [
            _filled(replace(found, rows=part), [str(name)]) for name, part in rows.groupby(own)
        ]
        return replace(found, rows=pd.concat(parts).sort_values([GROUP, "age"], ignore_index=True))
    blank = rows["age"][rows["population"].isna()] if "population" in essential else []
    filled = _filled(replace(found, rows=rows), essential)
    return replace(found, rows=filled, blank_from=min(blank, default=np.inf))


def _not_asked(found: Schedules) -> Schedules:
    """A table of both census questions is blank at the ages of which one was not asked."""
    rows = found.rows.copy()
    of_children = [name for name in found.measures if name in _OF_CHILDREN]
    of_parents = [name for name in found.measures if name in lexicon.REPORTS - _OF_CHILDREN]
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
    counts = [name for name in essential if name not in lexicon.NOT_COUNTS]
    for name in counts:
        vouched = rows[name].isna() & rows[GROUP].isin(total[GROUP][total[name].notna()])
        if vouched.any():
            rows.loc[vouched, name] = 0.0
            source.note(totals.BLANKS_AGREE)
    if "qx" in essential:
        rows.loc[rows["qx"].isna() & rows["n"].isna(), "qx"] = 1.0
    blank = rows[essential].isna().any(axis=1)
    empty = (rows[essential].fillna(0) == 0).all(axis=1) & (rows["age"] >= _VERY_OLD)
    if essential == ["population"]:
        empty &= rows["age"] >= _CENTENARIAN
    rates = counts != essential
    tail = (empty & blank if rates else empty)[::-1].groupby(rows[GROUP]).cummin()[::-1]
    tail &= ~tail.groupby(rows[GROUP]).transform("all")
    if (blank & ~tail).any():
        wrong = rows[blank & ~tail]
        name = next(name for name in essential if pd.isna(wrong[name].iloc[0]))
        cause = Message("{name} is missing. Every age needs a value.", name=name)
        if name == "population":
            cause = _asking_for_population(Message("population is missing."), wrong)
        elif name in counts:
            cause = Message(
                "{name} is missing. Write 0 only if it is known that there were none.", name=name
            )
        raise source.error_at(wrong, keys, cause)
    if not blank.any():
        return rows
    youngest = rows["age"][blank].min()
    if not rates:
        source.note(
            Message(
                "blank counts at the oldest ages, from {youngest}, were read as 0.",
                youngest=youngest,
            )
        )
        return rows.fillna(dict.fromkeys(counts, 0.0))
    source.note(
        Message(
            "dropped the blank rows at the oldest ages, from {youngest}. The last age with a "
            "value is the open group.",
            youngest=youngest,
        )
    )
    kept = rows[~tail].reset_index(drop=True)
    kept.loc[is_last(kept) & kept[GROUP].isin(rows[GROUP][tail]), "n"] = np.nan
    return kept


def refuse_unexposed(found: Schedules) -> None:
    """Refuse deaths among nobody, unless they are a chance few at the oldest ages."""
    rows, deaths = found.rows, lexicon.deaths_among(found.measures)
    if "population" not in found.measures or not (nobody := rows["population"] == 0).any():
        return
    died = rows[deaths].sum(axis=1)
    lost, of_all = (part.groupby(rows[GROUP]).transform("sum") for part in (died * nobody, died))
    many = (lost >= 5) & (lost > 0.01 * of_all)
    if (wrong := nobody & (died > 0) & (many | (rows["age"] >= found.blank_from))).any():
        cause = Message("{count} deaths but no population.", count=figure(died[wrong].iloc[0]))
        cause = _asking_for_population(cause, rows[wrong])
        raise found.source.error_at(rows[wrong], found.keys, cause)


def _asking_for_population(cause: Message, rows: pd.DataFrame) -> Message:
    remedy = Message(
        "Give that of this age, or join the oldest ages into one open group whose population is "
        "known."
    )
    return joined([cause, remedy if rows["age"].iloc[0] >= 65 else ""], " ")


def refuse_bad_terms(long: LongForm, summed: list[str], source: Source) -> None:
    """Adding up would hide a fault in one term. One with no people at all is no place."""
    refuse_impossible(long, source)
    if "population" in long.measures:
        rows = long.frame[has_age(long.frame)]
        rows = rows[rows["population"].groupby(group_numbers(rows, long.keys)).transform("any")]
        sums = group_numbers(rows, [key for key in long.keys if key not in summed])
        rows = rows.assign(**{GROUP: sums}, age=0)
        refuse_unexposed(Schedules(rows, long.keys, long.measures, [], source))


def refuse_impossible(long: LongForm, source: Source) -> None:
    rows, keys, measures = long.frame, long.keys, long.measures
    for name in measures:
        if (negative := rows[name] < 0).any():
            value = rows[name][negative].iloc[0]
            cause = Message("{name} is negative ({value}).", name=name, value=figure(value))
            if value == UNREADABLE:
                cause = Message("{name} is not a number.", name=name)
            raise source.error_at(rows[negative], keys, cause)
    for whole, *parts in lexicon.WHOLES:
        for part in parts:
            if whole in measures and part in measures and (over := rows[part] > rows[whole]).any():
                more, less = map(figure, rows[over].iloc[0][[part, whole]])
                cause = Message(
                    "{part} ({more}) is more than {whole} ({less}). Are the columns swapped?",
                    part=part,
                    more=more,
                    whole=whole,
                    less=less,
                )
                raise source.error_at(rows[over], keys, cause)
        if not {whole, *parts} <= set(measures):
            continue
        if (over := rows[parts].sum(axis=1) > rows[whole] * 1.001).any():
            cause = Message(
                "{parts} add up to more than {whole}.", parts=listed(parts), whole=whole
            )
            raise source.error_at(rows[over], keys, cause)


def without_unanswered(found: Schedules) -> Schedules:
    """Make `total` those who said whether a parent is alive, if the living and dead are given."""
    rows = found.rows
    pairs = [
        parts
        for whole, *parts in lexicon.WHOLES
        if whole == "total" and {whole, *parts} <= {*found.measures}
    ]
    answers = [rows[parts].sum(axis=1) for parts in pairs]
    if not any((answered < 0.999 * rows["total"]).any() for answered in answers):
        return found
    rows = rows.assign(total=answers[-1])
    for name in ("father_alive", "father_dead", "mother_alive", "mother_dead"):
        own = next(
            (a for parts, a in zip(pairs, answers, strict=True) if name in parts),
            found.rows["total"],
        )
        if name in found.measures:  # each keeps its share of those who answered that question
            rows[name] *= (rows["total"] / own).fillna(1)
    found.source.note(
        Message("left out of the total those who did not say if the parent is alive.")
    )
    return replace(found, rows=rows)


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
    wrong = rows[over[name]]
    value = figure(wrong[name].iloc[0])
    if options.rescales(name):
        cause = Message(
            "{name} is {value}, which is above 1 even when rescaled. Check the options per and "
            "scale.",
            name=name,
            value=value,
        )
        raise found.source.error_at(wrong, found.keys, cause)
    cause = Message(
        "{name} is {value}, which is above 1. It is probably per 1,000, per 100,000 or the like: "
        "say which with the option per.",
        name=name,
        value=value,
    )
    fault = found.source.error_at(wrong, found.keys, cause)
    if 2 * len(fault.tables) < rows[GROUP].nunique() and found.keys:  # a slip, and not the scale
        raise fault
    doubt = Doubt(fault.message)
    doubt.choices = [remedy]
    raise doubt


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
