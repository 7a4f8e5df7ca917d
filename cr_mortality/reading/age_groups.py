"""Age labels made into groups of whole years, before each group's ages are put in order."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.reading import names, sums
from cr_mortality.reading.age_labels import OLDEST, YEAR_DAYS, Age, Kind, parse_age
from cr_mortality.reading.shapes import (
    Records,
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


def drop_empty_groups(records: Records, source: Source) -> Records:
    """Leave out the tables that have no value at any age, such as a country yet to report."""
    frame = records.frame
    blank = frame[records.measures].isna().all(axis=1).to_numpy()
    if not blank.any():
        return records
    group = group_numbers(frame, records.keys)
    aged = has_age(frame)
    vouched = np.bincount(group, ~blank & (age_kinds(frame) == Kind.TOTAL)) > 0
    empty = (np.bincount(group, aged) > 0) & (np.bincount(group, aged & ~blank) == 0) & ~vouched
    if not empty.any() or empty.all():
        return records
    first = frame[empty[group]].iloc[0]
    example = ", ".join(f"{key} {first[key]}" for key in records.keys)
    source.note(f"left out {empty.sum()} table(s) with no values, such as {example}.")
    return replace(records, frame=frame[~empty[group]])


def join_days(records: Records, one_row_a_death: bool, source: Source) -> Records:
    """Add ages in hours, days, weeks and months into their year of age."""
    ages = _ages(records.frame)
    years = sorted({age.lower for age in ages.values() if age.kind == Kind.DAYS})
    for year in years:
        records = _joined(records, year, one_row_a_death, source)
    return records


def _joined(records: Records, year: int, one_row_a_death: bool, source: Source) -> Records:
    frame, ages = records.frame, _ages(records.frame)
    spans = {t: age.days for t, age in ages.items() if age.kind == Kind.DAYS and age.lower == year}
    whole = [t for t, age in ages.items() if _is_year(age, year)]
    parts = list(spans) if one_row_a_death else _widest(spans)
    covered = one_row_a_death or _cover([spans[text] for text in parts], year)
    is_part = frame[LABEL].isin(list(spans)).to_numpy()
    if not is_part.any():
        return _with_labels_in_use(records, frame)
    beside = whole and (covered or ages[whole[0]].kind != Kind.BARE) and not one_row_a_death
    if beside:
        source.note(f"dropped {listing(spans, 3)}: age {quote(whole[0])} includes them.")
        return _with_labels_in_use(records, frame[~is_part])
    if not covered or records.counts != records.measures:
        cause = "do not make up a whole year" if not covered else "have rates, which do not add up"
        raise source.error(
            f"the ages {listing(spans, 4)} {cause}. Write age {year} in years, like "
            f"{year} or {year}-{year + 1}.",
            frame[ROW][is_part].iloc[0],
        )
    frame = frame[~is_part | frame[LABEL].isin(parts)]
    name = whole[0] if whole else str(year)
    joining = frame[LABEL].isin([*parts, *whole]).to_numpy()
    frame = frame.assign(
        **{LABEL: relabel(frame[LABEL], [name if t in spans else t for t in ages])}
    )
    pieces, labels = frame[joining], [*records.keys, LABEL]
    if (age_kinds(frame) == Kind.TOTAL).any():  # which will show if a blank is not 0
        pieces = pieces.fillna(dict.fromkeys(records.counts, 0.0))
    joined = sums.added_up(pieces, labels, records.counts)
    if "population" in joined:
        cell = group_numbers(pieces, labels)
        people = pieces["population"].groupby(cell)
        once = sums.is_repeated(pieces["population"], cell)  # all infants, or the year's births
        joined["population"] = (people.max() if once else people.sum(min_count=1)).to_numpy()
    source.note(f"added {listing(parts, 4)} into age {year}.")
    return _with_labels_in_use(records, pd.concat([joined, frame[~joining]]))


def _with_labels_in_use(records: Records, frame: pd.DataFrame) -> Records:
    labels = frame[LABEL].cat.remove_unused_categories()
    return replace(records, frame=frame.assign(**{LABEL: labels}).reset_index(drop=True))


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


def place_open_ends(records: Records, source: Source) -> Records:
    """Start each "open-ended" group after the last age at which its table has a value."""
    frame, ages = records.frame, _ages(records.frame)
    if not any(age.kind == Kind.REST for age in ages.values()):
        return records
    codes, kinds = frame[LABEL].cat.codes.to_numpy(), age_kinds(frame)
    starts = np.array([age.lower for age in ages.values()])[codes]
    ends = np.array([age.upper + (age.kind != Kind.EXACT) for age in ages.values()])[codes]
    group = group_numbers(frame, records.keys)
    closed = kinds < Kind.OPEN
    filled = closed & frame[records.measures].notna().any(axis=1).to_numpy()
    opens = pd.Series(np.where(filled, ends, 0)).groupby(group).transform("max").to_numpy()
    labels = [*ages, *(f"{age}+" for age in range(OLDEST + 2))]
    rest = kinds == Kind.REST
    named = categorical(np.where(rest, len(ages) + opens, codes), labels)
    found = "/".join(map(str, np.unique(opens[rest])))
    source.note(f"the open-ended group starts after the last age with a value: at {found}.")
    kept = ~(closed & (starts >= opens) & (np.bincount(group, rest) > 0)[group])
    return _with_labels_in_use(records, frame.assign(**{LABEL: named})[kept])


def add_ages_without_deaths(records: Records, to_the_oldest: bool) -> Records:
    """A list of deaths has no row for an age at which nobody died. Add it, with a count of 0.

    `to_the_oldest` goes on past the last death, so that a population's groups decide the open one.
    """
    ages = {t: age for t, age in _ages(records.frame).items() if age.kind < Kind.UNKNOWN}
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
    plain = [
        str(ages[t].lower) if t in ages and t not in grouped else t for t in _ages(records.frame)
    ]
    frame = records.frame.assign(**{LABEL: relabel(records.frame[LABEL], plain)})
    if opens:  # "100+" may stand beside 101 and 102
        top = next(t for t, age in grouped.items() if age.lower == min(opens))
        older = [
            top if t.isdecimal() and min(opens) <= int(t) <= OLDEST else t
            for t in frame[LABEL].cat.categories
        ]
        frame[LABEL] = relabel(frame[LABEL], older)
    every = _every_label(frame, records.keys, [*grouped, *singles], records.measures)
    frame = sums.added_up(stacked([frame, every]), [*records.keys, LABEL], records.measures)
    return replace(records, frame=frame)


def add_unlisted_groups(records: Records, source: Source) -> Records:
    """A tabulation omits the age groups without deaths. Its totals then vouch for the zeros."""
    frame, ages = records.frame, _ages(records.frame)
    known = sorted((age.lower, t) for t, age in ages.items() if age.kind < Kind.UNKNOWN)
    labels = [text for _, text in known]
    only_deaths = all(n == "deaths" or n not in names.MEASURES for n in records.measures)
    nested = len({lower for lower, _ in known}) < len(known)
    if not only_deaths or nested or not any(age.kind == Kind.RANGE for age in ages.values()):
        return records
    group, aged = group_numbers(frame, records.keys), has_age(frame)
    vouched = np.bincount(group, age_kinds(frame) == Kind.TOTAL) > 0
    place = pd.Series(pd.Index(labels).get_indexer(frame[LABEL])[aged]).groupby(group[aged])
    if not vouched.all() or (place.max() - place.min() < place.size()).all():
        return records
    every = _every_label(frame, records.keys, labels, records.measures)
    both = stacked([frame, every])
    new = ~pd.Series(group_numbers(both, [*records.keys, LABEL])).duplicated().to_numpy()
    new[: len(frame)] = True
    source.note("age groups that are not listed count as 0, which agrees with the totals.")
    return replace(records, frame=both[new])


def _every_label(
    frame: pd.DataFrame, keys: list[str], labels: list[str], counts: list[str]
) -> pd.DataFrame:
    """A row of zeros for each label in each group."""
    groups = first_rows(frame, group_numbers(frame, keys))
    rows = groups.iloc[np.repeat(np.arange(len(groups)), len(labels))]
    ages = categorical(np.tile(np.arange(len(labels)), len(groups)), labels)
    return rows.assign(**{LABEL: ages}, **dict.fromkeys(counts, 0.0))
