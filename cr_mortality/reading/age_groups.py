"""Age labels made into groups of whole years, before each group's ages are put in order."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message, joined
from cr_mortality.reading import totals
from cr_mortality.reading.age_labels import OLDEST, YEAR_DAYS, Age, Kind, parse_age
from cr_mortality.reading.shapes import (
    LongForm,
    age_kinds,
    categorical,
    first_rows,
    group_numbers,
    has_age,
    relabel,
    stacked,
)
from cr_mortality.reading.source import LABEL, ROW, Source, listing, quote

_SEAM = 4  # days by which "under 28 days" may miss "1 month"


def _ages(frame: pd.DataFrame) -> dict[str, Age]:
    """Every label that the records know, in the order of their codes."""
    labels = frame[LABEL].cat.categories
    return {label: parse_age(label) or Age(Kind.UNKNOWN) for label in labels}


def read_midpoints(long: LongForm, one_row_a_death: bool, source: Source) -> LongForm:
    """Bare ages 2, 7, 12... are the middles of five-year groups, unless a column `n` says not."""
    ages = _ages(long.frame)
    bare = sorted({age.lower for age in ages.values() if age.kind == Kind.BARE})
    middles = [age for age in bare if age % 5 in (2, 3)]
    steady = len(middles) >= max(3, len(bare) - 2) and set(np.diff(middles)) <= {4, 5}
    if not steady or one_row_a_death or "n" in long.frame:
        return long
    example = joined(middles[:3])
    if middles[0] > 50:  # as a table of pensioners may start
        source.note(
            Message(
                "read the ages {example}... as the starts of their groups. If they are midpoints, "
                "write the groups, like 60-64.",
                example=example,
            )
        )
        return long
    starts = {age: age // 5 * 5 or int(0 in bare) for age in middles}
    starts |= {age: max(starts.values()) + 5 for age in bare if age > middles[-1]}
    labels = [
        str(starts.get(age.lower, t)) if age.kind == Kind.BARE else t for t, age in ages.items()
    ]
    source.note(
        Message(
            "read the ages {example}... as the midpoints of five-year groups. If they are not, "
            "write the groups, like 2-6.",
            example=example,
        )
    )
    return replace(long, frame=long.frame.assign(**{LABEL: relabel(long.frame[LABEL], labels)}))


def join_days(long: LongForm, one_row_a_death: bool, source: Source) -> LongForm:
    """Add ages in hours, days, weeks and months into their year of age."""
    ages = _ages(long.frame)
    years = sorted({age.lower for age in ages.values() if age.kind == Kind.DAYS})
    for year in years:
        long = _joined(long, year, one_row_a_death, source)
    return long


def _joined(long: LongForm, year: int, one_row_a_death: bool, source: Source) -> LongForm:
    frame, ages = long.frame, _ages(long.frame)
    spans = {t: age.days for t, age in ages.items() if age.kind == Kind.DAYS and age.lower == year}
    whole = [t for t, age in ages.items() if _is_year(age, year)]
    parts = list(spans) if one_row_a_death else _widest(spans)
    covered = one_row_a_death or _cover([spans[text] for text in parts], year)
    is_part = frame[LABEL].isin(list(spans)).to_numpy()
    if not is_part.any():
        return _with_labels_in_use(long, frame)
    beside = whole and (covered or ages[whole[0]].kind != Kind.BARE) and not one_row_a_death
    if beside:
        source.note(
            Message(
                "dropped {spans}: age {whole} includes them.",
                spans=listing(spans, 3),
                whole=quote(whole[0]),
            )
        )
        return _with_labels_in_use(long, frame[~is_part])
    if not covered or long.counts != long.measures:
        cause = Message("the ages {ages} do not make up a whole year.", ages=listing(spans, 4))
        if covered:
            cause = Message(
                "the ages {ages} have rates, which do not add up.", ages=listing(spans, 4)
            )
        remedy = Message(
            "Write age {age} in years, like {age} or {age}-{end}.", age=year, end=year + 1
        )
        raise source.error(joined([cause, remedy], " "), frame[ROW][is_part].iloc[0])
    frame = frame[~is_part | frame[LABEL].isin(parts)]
    name = whole[0] if whole else str(year)
    joining = frame[LABEL].isin([*parts, *whole]).to_numpy()
    frame = frame.assign(
        **{LABEL: relabel(frame[LABEL], [name if t in spans else t for t in ages])}
    )
    pieces, labels = frame[joining], [*long.keys, LABEL]
    if (age_kinds(frame) == Kind.TOTAL).any():  # which will show if a blank is not 0
        pieces = pieces.fillna(dict.fromkeys(long.counts, 0.0))
    added = totals.added_up(pieces, labels, long.counts)
    if "population" in added:
        cell = group_numbers(pieces, labels)
        people = pieces["population"].groupby(cell)
        once = totals.is_repeated(pieces["population"], cell)  # all infants, or the year's births
        added["population"] = (people.max() if once else people.sum(min_count=1)).to_numpy()
    source.note(Message("added {parts} into age {year}.", parts=listing(parts, 4), year=year))
    return _with_labels_in_use(long, pd.concat([added, frame[~joining]]))


def _with_labels_in_use(long: LongForm, frame: pd.DataFrame) -> LongForm:
    labels = frame[LABEL].cat.remove_unused_categories()
    return replace(long, frame=frame.assign(**{LABEL: labels}).reset_index(drop=True))


def _is_year(age: Age, year: int) -> bool:
    if age.kind == Kind.BARE:
        return age.lower == year
    return age.kind in (Kind.EXACT, Kind.RANGE) and age[1:3] == (year, year + 1)


def _widest(spans: dict[str, tuple[float, float]]) -> list[str]:
    """The labels that no other includes, youngest first."""

    def within(inner: tuple[float, float], outer: tuple[float, float]) -> bool:
        return inner != outer and outer[0] <= inner[0] and inner[1] <= outer[1]

    kept = [t for t, span in spans.items() if not any(within(span, o) for o in spans.values())]
    return sorted(kept, key=lambda text: spans[text])


def _cover(spans: list[tuple[float, float]], year: int) -> bool:
    starts = [*(start for start, _ in spans), (year + 1) * YEAR_DAYS]
    ends = [year * YEAR_DAYS, *(end for _, end in spans)]
    return all(abs(start - end) <= _SEAM for start, end in zip(starts, ends, strict=True))


def place_open_ends(long: LongForm, source: Source) -> LongForm:
    """Start each "open-ended" group after the last age at which its table has a value."""
    frame, ages = long.frame, _ages(long.frame)
    if not any(age.kind == Kind.REST for age in ages.values()):
        return long
    codes, kinds = frame[LABEL].cat.codes.to_numpy(), age_kinds(frame)
    starts = np.array([age.lower for age in ages.values()])[codes]
    ends = np.array([age.upper + (age.kind != Kind.EXACT) for age in ages.values()])[codes]
    group = group_numbers(frame, long.keys)
    closed = kinds < Kind.OPEN
    filled = closed & frame[long.measures].notna().any(axis=1).to_numpy()
    opens = pd.Series(np.where(filled, ends, 0)).groupby(group).transform("max").to_numpy()
    labels = [*ages, *(f"{age}+" for age in range(OLDEST + 2))]
    rest = kinds == Kind.REST
    named = categorical(np.where(rest, len(ages) + opens, codes), labels)
    found = "/".join(map(str, np.unique(opens[rest])))
    source.note(
        Message(
            "the open-ended group starts after the last age with a value: at {found}.", found=found
        )
    )
    kept = ~(closed & (starts >= opens) & (np.bincount(group, rest) > 0)[group])
    return _with_labels_in_use(long, frame.assign(**{LABEL: named})[kept])


def add_ages_without_deaths(long: LongForm, to_the_oldest: bool) -> LongForm:
    """A list of deaths has no row for an age at which nobody died. Add it, with a count of 0.

    `to_the_oldest` goes on past the last death, so that a population's groups decide the open one.
    """
    ages = {t: age for t, age in _ages(long.frame).items() if age.kind < Kind.UNKNOWN}
    grouped = {t: age for t, age in ages.items() if age.kind != Kind.BARE}
    covered = {
        year
        for age in grouped.values()
        for year in range(age.lower, age.upper + (age.kind != Kind.EXACT))
    }
    opens = [age.lower for age in grouped.values() if age.kind in (Kind.OPEN, Kind.OVER)]
    last = OLDEST if to_the_oldest else max((age.upper for age in ages.values()), default=0)
    singles = [str(year) for year in range(min([*opens, last + 1])) if year not in covered]
    # "5" and "05" are one age.
    plain = [str(ages[t].lower) if t in ages and t not in grouped else t for t in _ages(long.frame)]
    frame = long.frame.assign(**{LABEL: relabel(long.frame[LABEL], plain)})
    if opens:  # "100+" may stand beside 101 and 102
        top = next(t for t, age in grouped.items() if age.lower == min(opens))
        older = [
            top if t.isdecimal() and min(opens) <= int(t) <= OLDEST else t
            for t in frame[LABEL].cat.categories
        ]
        frame[LABEL] = relabel(frame[LABEL], older)
    every = _every_label(frame, long.keys, [*grouped, *singles], long.measures)
    frame = totals.added_up(stacked([frame, every]), [*long.keys, LABEL], long.measures)
    return replace(long, frame=frame)


def add_unlisted_groups(long: LongForm, source: Source) -> LongForm:
    """A tabulation omits the age groups without deaths. Its totals then vouch for the zeros."""
    frame, ages = long.frame, _ages(long.frame)
    known = sorted((age.lower, t) for t, age in ages.items() if age.kind < Kind.UNKNOWN)
    labels = [text for _, text in known]

    nested = len({lower for lower, _ in known}) < len(known)
    if not long.only_deaths or nested or not any(age.kind == Kind.RANGE for age in ages.values()):
        return long
    group, aged = group_numbers(frame, long.keys), has_age(frame)
    vouched = np.bincount(group, age_kinds(frame) == Kind.TOTAL) > 0
    place = pd.Series(pd.Index(labels).get_indexer(frame[LABEL])[aged]).groupby(group[aged])
    if not vouched.all() or (place.max() - place.min() < place.size()).all():
        return long
    every = _every_label(frame, long.keys, labels, long.measures)
    both = stacked([frame, every])
    new = ~pd.Series(group_numbers(both, [*long.keys, LABEL])).duplicated().to_numpy()
    new[: len(frame)] = True
    source.note(Message("age groups that are not listed count as 0, which agrees with the totals."))
    return replace(long, frame=both[new])


def _every_label(
    frame: pd.DataFrame, keys: list[str], labels: list[str], counts: list[str]
) -> pd.DataFrame:
    """A row of zeros for each label in each group."""
    groups = first_rows(frame, group_numbers(frame, keys))
    rows = groups.iloc[np.repeat(np.arange(len(groups)), len(labels))]
    ages = categorical(np.tile(np.arange(len(labels)), len(groups)), labels)
    return rows.assign(**{LABEL: ages}, **dict.fromkeys(counts, 0.0))
