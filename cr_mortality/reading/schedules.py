"""Each group's ages, from labels to contiguous intervals."""

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message, joined
from cr_mortality.reading import lexicon, totals
from cr_mortality.reading.age_labels import OLDEST, Age, Kind, parse_age
from cr_mortality.reading.numbers import parse_number
from cr_mortality.reading.shapes import LongForm, Schedules, group_numbers, is_last, position
from cr_mortality.reading.source import GROUP, LABEL, ROW, Source, age_span, gap, listing, quote

_OPEN = 999  # the end of an open group, beyond any age
_END = " end"
_KIND = " kind"


def schedule(long: LongForm, sparse: bool, source: Source) -> Schedules:
    """Sort each group's rows, and give them `age` and `n`. Only `sparse` ones may have gaps."""
    frame, keys, measures, counts = long.frame, long.keys, long.measures, long.counts
    ages = _bounds(list(frame[LABEL].cat.categories), source)
    codes = frame[LABEL].cat.codes.to_numpy()
    kind, lower, end = np.array([age[:3] for age in ages], dtype=np.int16).T[:, codes]
    frame = frame.assign(**{GROUP: group_numbers(frame, keys), _KIND: kind, _END: end}, age=lower)
    unknown, total = frame[kind == Kind.UNKNOWN], frame[kind == Kind.TOTAL]
    rows = frame if unknown.empty and total.empty else frame[kind < Kind.UNKNOWN]
    if rows.empty:
        raise source.error(Message("no row has an age."))
    if "year" in keys and (blank := rows["year"] == "").any():
        raise source.error_at(rows[blank], keys, Message("the year is blank."))
    places = position(rows) * 1000 + _OPEN - rows[_END].to_numpy()  # the widest first
    if (np.diff(places) <= 0).any():
        order = np.argsort(places, kind="stable")
        rows = rows.iloc[order]
        _refuse_repeats(rows, places[order], long, source)
    rows = rows.reset_index(drop=True)
    _note_codes(rows, source)
    if counts == measures and not total.empty:
        rows = _add_skipped_ages(rows, total, measures, source)
    rows = _widen_bare_ages(rows, keys, bool(lexicon.REPORTS & set(measures)), sparse, source)
    rows = _drop_subtotals(rows, keys, counts, sparse, source)
    _refuse_gaps(rows, keys, sparse, source)
    rows["n"] = np.where(rows[_END] == _OPEN, np.nan, rows[_END] - rows["age"])
    rows = rows.drop(columns=[_END, _KIND]).astype({"age": "int64"})
    return Schedules(rows, keys, measures, long.unused, source, total, unknown, long.summed, sparse)


def _note_codes(rows: pd.DataFrame, source: Source) -> None:
    """Ages 1, 2, 3... that stop at about 19 are more likely the numbers of age groups."""
    first, last = rows["age"].min(), rows["age"].max()
    bare = first <= 1 and 10 <= last <= 24 and (rows[_KIND] == Kind.BARE).all()
    if bare and rows["age"].nunique() == last - first + 1:
        source.note(
            Message(
                "read {first} to {last} as single years of age. If they are codes for age groups, "
                "the results are wrong: write the groups, like 5-9.",
                first=first,
                last=last,
            )
        )


def _bounds(labels: list[str], source: Source) -> list[Age]:
    """Each label with `upper` as the exact age at which it ends."""
    ages = [age for age in map(parse_age, labels) if age is not None]
    if dated := [(text, age) for text, age in zip(labels, ages, strict=True) if age.dated]:
        read = joined(
            Message(
                "{text} as the group {group}",
                text=quote(text),
                group=age_span(age.lower, age.upper + 1),
            )
            for text, age in dated[:4]
        )
        source.note(Message("a spreadsheet turned ages into dates. Read {read}.", read=read))
    ranges = [age for age in ages if age.kind == Kind.RANGE and age.upper > age.lower]
    starts = {age.lower for age in ages if Kind.RANGE <= age.kind <= Kind.OPEN}
    touching = [age for age in ranges if age.upper in starts]
    exclusive = len(touching) > sum(age.upper + 1 in starts for age in ranges)
    if exclusive and len(touching) == 1 and touching[0].lower and touching[0].upper % 5:
        exclusive = False
    if exclusive:
        _, lower, upper, *_ = max(touching, key=lambda age: age.upper - age.lower)
        source.note(
            Message(
                "read {lower}-{upper} as ending before age {upper}, and the others alike.",
                lower=lower,
                upper=upper,
            )
        )
    bounds = []
    for age in ages:
        end = age.upper + 1
        infants = age[:3] == (Kind.RANGE, 0, 1) and 1 in starts  # 0-1 before 1-4
        if age.kind == Kind.EXACT or infants or (exclusive and age in ranges):
            end = age.upper
        bounds.append(age._replace(upper=_OPEN if age.kind in (Kind.OPEN, Kind.OVER) else end))
    ends = {age.upper for age in bounds}
    return [
        age._replace(lower=age.lower + 1)
        if age.kind == Kind.OVER and age.lower + 1 in ends
        else age
        for age in bounds
    ]


def _refuse_repeats(rows: pd.DataFrame, places: np.ndarray, long: LongForm, source: Source) -> None:
    repeated = np.flatnonzero(np.diff(places) == 0)
    if not repeated.size:
        return
    remedy = Message(
        "Remove one, name the column that tells the groups apart in the option by, or pick one "
        "table with the option range."
    )
    if long.unused:
        remedy = Message(
            "If {columns} tells the groups apart, name it in the option by.",
            columns=listing(long.unused, 3),
        )
    cause = Message(
        "this age is repeated from row {row}. {remedy}",
        row=rows[ROW].iloc[repeated[0]],
        remedy=remedy,
    )
    raise source.error_at(rows.iloc[repeated + 1], long.keys, cause)


def _add_skipped_ages(
    rows: pd.DataFrame, total: pd.DataFrame, counts: list[str], source: Source
) -> pd.DataFrame:
    """A tabulation omits the single ages that nobody had. Its totals then vouch for the zeros."""
    age, last = rows["age"].to_numpy(), is_last(rows)
    steps = np.diff(age)[~last[:-1]]
    single = (rows[_KIND] == Kind.BARE).all() and "n" not in rows and steps.size > 20
    skips = steps[steps > 1]
    if not single or not 0 < skips.size < steps.size / 2 or np.mean(skips % 5 == 0) > 0.5:
        return rows  # single years followed by five-year groups skip nothing
    if not rows[GROUP].isin(total[GROUP]).all():
        return rows
    span = np.arange(age.min(), age.max() + 1)
    full = rows[last].iloc[np.repeat(np.arange(last.sum()), len(span))]
    full = full.assign(age=np.tile(span, last.sum()), **dict.fromkeys(counts, 0.0))
    full = full[~np.isin(position(full), position(rows))]
    full = full.assign(**{_END: full["age"] + 1, LABEL: full["age"].astype(str)})
    source.note(
        Message("ages that are not listed, such as {age}, count as 0.", age=full["age"].iloc[0])
    )
    rows = pd.concat([rows, full]).sort_values([GROUP, "age"], ignore_index=True)
    return rows.astype({LABEL: "category"})


def _widen_bare_ages(
    rows: pd.DataFrame, keys: list[str], closed: bool, sparse: bool, source: Source
) -> pd.DataFrame:
    """A bare age lasts one year among ranges, and otherwise until the next age."""
    age, end = rows["age"].to_numpy(), rows[_END].to_numpy().copy()
    group, last = rows[GROUP].to_numpy(), is_last(rows)
    bare = rows[_KIND].to_numpy() == Kind.BARE
    step = np.where(last, 0, np.roll(age, -1) - age)
    before, after = np.roll(step, 1), np.roll(step, -1)
    ranged = np.isin(group, group[rows[_KIND].to_numpy() == Kind.RANGE])
    if sparse:  # single ages with few deaths, unless the longer steps are those of age groups
        listed_steps = np.diff(np.unique(age[bare]))
        by_fives = (listed_steps % 5 == 0).sum() > (listed_steps > 1).sum() / 2
        off_grid = np.bincount(group, bare & (age > 1) & (age % 5 > 0)) > 0
        if off_grid.any() and not by_fives:
            ranged |= (off_grid | (np.bincount(group) < 8))[group]
    bound = bare & ~ranged & ~last
    end[bound] = (age + step)[bound]
    reach = np.maximum.accumulate(group * 1000 + np.where(bare, 0, end)) - group * 1000
    final = bare & last & ((reach <= age) | (reach == _OPEN))  # not the last year of a listed group
    width = np.where(before > 0, np.roll(end - age, 1), 1)
    end[final] = (age + width)[final] if closed and "n" not in rows else _OPEN
    if "n" in rows:
        widths = _widths(rows, keys, source)
        stated = bare & ~np.isnan(widths)
        end[stated] = np.minimum(age + widths, _OPEN)[stated]
        bound &= ~stated
    # 5, 10, 20, 25 lacks 15. Only labels or an `n` column can say that 10 means 10-19.
    steady = (before == after) | (after == np.roll(step, -2))
    peak = (step > before) & (step > after) & (after > 0) & (after <= 5) & steady
    peak |= (after == 0) & (step > 5) & np.all([np.roll(step, i) == 5 for i in (1, 2, 3)], axis=0)
    singles = (before == 1) & (np.roll(step, 2) == 1) & (age > 5) & (step > 1) & (after <= 1)
    singles &= (age % 5 != 0) | (step % 5 != 0)
    suspect = np.flatnonzero(bound & (peak | singles))
    before, after = before[suspect], after[suspect]
    usual = np.where((before == 1) & (age[suspect] > 1), 1, np.where(after > 0, after, before))
    missing = age[suspect] + usual
    if suspect.size and not sparse:
        at = suspect[0]
        cause = Message(
            "there is a gap after age {age}: age {missing} is missing. Add it, or write the "
            "groups as ranges, like {age}-{last}.",
            age=age[at],
            missing=missing[0],
            last=age[at + 1] - 1,
        )
        raise source.error_at(rows.iloc[suspect + 1], keys, cause)
    end[suspect] = missing
    return rows.assign(**{_END: end})


def _widths(rows: pd.DataFrame, keys: list[str], source: Source) -> np.ndarray:
    """The `n` column: NaN where blank, and beyond any age where it says "open"."""
    widths = []
    for text in rows["n"].cat.categories:
        width = parse_number(text.replace(",", "."), ".")
        if width in (0, -1, 999) or text.lower() in ("+", "inf", "∞", "w", "ω", "open"):
            width = _OPEN
        elif width is None or width < 0 or width > OLDEST or width % 1 > 0:
            if (found := rows[rows["n"] == text]).size:
                raise source.error_at(
                    found,
                    keys,
                    Message(
                        "n is {text}, which is not the width of an age group. If n is something "
                        "else, set the option columns, like n=deaths or n=ignore.",
                        text=quote(text),
                    ),
                )
            width = np.nan
        widths.append(width)
    return np.array(widths, dtype=float)[rows["n"].cat.codes.to_numpy()]


def _drop_subtotals(
    rows: pd.DataFrame, keys: list[str], counts: list[str], sparse: bool, source: Source
) -> pd.DataFrame:
    """Drop each group that is listed along with its own parts, once they add up to it."""
    wide = (rows["age"].to_numpy() == np.roll(rows["age"], -1)) & ~is_last(rows)
    if not wide.any():
        return rows
    start, end = position(rows), position(rows, _END)
    parts, groups = rows[~wide].reset_index(drop=True), rows[wide]
    first = np.searchsorted(start[~wide], start[wide])
    stop = np.searchsorted(start[~wide], end[wide])
    whole = (end[~wide][stop - 1] == end[wide]) & (stop - first > 1)
    if not whole.all():
        at = np.argmin(whole)
        part = parts.iloc[first[at]]
        cause = Message(
            "it overlaps age {label} in row {row}. Remove one of them.",
            label=part[LABEL],
            row=part[ROW],
        )
        raise source.error_at(groups[~whole], keys, cause)
    _refuse_gaps(parts, keys, sparse, source)
    for name in counts:
        running = np.concatenate([[0], np.nancumsum(parts[name])])
        totals.compare(groups, name, running[stop] - running[first], stop - first, keys, source)
    source.note(
        Message(
            "dropped {label}: the same ages are listed in detail.",
            label=listing(groups[LABEL].unique(), 3),
        )
    )
    return parts


def _refuse_gaps(rows: pd.DataFrame, keys: list[str], sparse: bool, source: Source) -> None:
    age, end = rows["age"].to_numpy(), rows[_END].to_numpy()
    following = np.roll(age, -1)
    broken = np.flatnonzero((end > following if sparse else end != following) & ~is_last(rows))
    if broken.size:
        at = broken[0]
        label, row = rows[LABEL].iloc[at], rows[ROW].iloc[at]
        cause = Message(
            "it overlaps age {label} in row {row}. Correct one of them.", label=label, row=row
        )
        if end[at] < age[at + 1]:
            cause = gap(label, row, end[at], age[at + 1])
        raise source.error_at(rows.iloc[broken + 1], keys, cause)
