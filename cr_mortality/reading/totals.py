"""Adding rows up, checking a stated total against its parts, and sharing out unknown ages."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message, describe_keys, joined, listed
from cr_mortality.reading import lexicon, words
from cr_mortality.reading.shapes import Schedules, first_rows, group_numbers
from cr_mortality.reading.source import GROUP, LABEL, Source, figure, in_words

BLANKS_AGREE = Message("blank counts were read as 0, which agrees with the totals.")
_ICD = re.compile(r"\b([A-Z]\d\d)(?: ?[-–] ?([A-Z]\d\d))?")
_ITS_AGES = Message("its ages")


def added_up(frame: pd.DataFrame, labels: Sequence[str], counts: Sequence[str]) -> pd.DataFrame:
    """One row for each combination of `labels`. A sum with a missing term is missing."""
    cell = group_numbers(frame, labels)
    return first_rows(frame, cell).assign(**{n: np.bincount(cell, frame[n]) for n in counts})


def is_repeated(values: pd.Series, cell: np.ndarray) -> bool:
    """Whether rows share cells, and those that do all have the same value."""
    return bool(np.bincount(cell).max() > 1 and (values.groupby(cell).nunique() <= 1).all())


def rounding(given: np.ndarray, added: np.ndarray, terms: np.ndarray | int) -> np.ndarray:
    """How far a total may be from its parts: half a unit a term, but a small count is exact."""
    fractional = (given % 1 > 0) | (np.abs(added - np.round(added)) > 1e-6)
    return np.minimum(0.5 * terms, np.maximum(0.001 * given, 0.05 * terms * fractional)) + 1e-6


def compare(
    stated: pd.DataFrame,
    name: str,
    added: np.ndarray,
    terms: np.ndarray | int,
    keys: list[str],
    source: Source,
    parts: Message = _ITS_AGES,
) -> None:
    """Refuse a stated total that is further from the sum of `terms` values than rounding goes."""
    unit = source.units.get(name, 1)  # counts printed in thousands were rounded in thousands
    given, added = np.round(stated[name].to_numpy() / unit, 9), added / unit
    gap = np.abs(given - added)
    if (wrong := gap > rounding(given, added, terms)).any():
        at = int(np.argmax(wrong))
        raise source.error_at(
            stated[wrong],
            keys,
            Message(
                "the total of {name} is {given}, but {parts} add up to {added}. Correct the "
                "values, or remove the total.",
                name=in_words(name),
                given=figure(given[at]),
                parts=parts,
                added=figure(added[at]),
            ),
        )
    if (gap > 0.5).any():
        source.note(
            Message(
                "a total of {name} differs from its parts, by no more than rounding.",
                name=in_words(name),
            )
        )


def without_total(
    frame: pd.DataFrame,
    is_total: np.ndarray,
    labels: list[str],
    counts: Sequence[str],
    parts: Message,
    source: Source,
) -> pd.DataFrame:
    """Check the rows `is_total` against the others with the same `labels`, and drop them."""
    cell = group_numbers(frame, labels)
    terms = np.bincount(cell, ~is_total)[cell]
    checked = is_total & (terms > 0)
    keys = [name for name in labels if name != LABEL]
    for name in counts:
        added = np.bincount(cell, frame[name].fillna(0).where(~is_total, 0))[cell[checked]]
        compare(frame[checked], name, added, terms[checked], keys, source, parts)
    note_dropped(counts, source)
    return frame[~checked]


def note_dropped(counts: Sequence[str], source: Source) -> None:
    checked = Message("checked each Total, and dropped it.")
    source.note(checked if counts else Message("dropped each Total."))


def check_total_rows(found: Schedules) -> None:
    """Check each Total row against its group, or against all the groups that it stands for."""
    total, keys, counts, source = found.totals, found.keys, found.counts, found.source
    if total.empty:
        return
    rows = pd.concat([part[[GROUP, *keys, *counts]] for part in (found.rows, found.unknown)])
    own = total[GROUP].isin(rows[GROUP])
    grouped = rows.groupby(GROUP)
    added = grouped[counts].sum().loc[total[GROUP][own]]
    terms = grouped.size().loc[total[GROUP][own]].to_numpy()
    for name in counts:
        compare(total[own], name, added[name].to_numpy(), terms, keys, source)
    for at in np.flatnonzero(~own):
        stated, parts = total.iloc[[at]], rows
        for key in keys:
            label = stated[key].iloc[0]
            if (rows[key] == label).any() and not words.is_total(label):
                parts = parts[parts[key] == label]
        for name in counts:
            compare(stated, name, np.array([parts[name].sum()]), len(parts), keys, source)
    note_dropped(counts, source)


def prorate_unknown(found: Schedules) -> Schedules:
    """Share each group's counts of unknown age among its ages, in proportion."""
    rows, unknown, counts, source = found.rows, found.unknown, found.counts, found.source
    if unknown.empty:
        return found
    if not counts or lexicon.REPORTS & set(counts):
        source.note(Message("dropped the rows of unknown age."))
        return found
    group = rows[GROUP].to_numpy()
    size = max(group.max(), unknown[GROUP].max()) + 1
    causes = [name for name in counts if name not in lexicon.MEASURES]
    all_causes = rows[causes].sum(axis=1).to_numpy(dtype=float)
    shared: dict[str, float] = {}
    prorated = {}
    for name in counts:
        extra = np.bincount(unknown[GROUP], unknown[name].fillna(0), size)
        weights = rows[name].to_numpy()
        if name in causes:  # a cause seen only at unknown ages follows all the causes together
            weights = np.where(np.bincount(group, weights, size)[group] > 0, weights, all_causes)
        known = np.bincount(group, np.nan_to_num(weights), size)
        what = "deaths" if name in causes else name
        if (stranded := (extra > 0) & (known == 0)).any():
            lost = unknown[stranded[unknown[GROUP]]]
            if 2 * stranded.sum() >= (known > 0).sum():
                cause = Message(
                    "no {name} has a known age to share these among.", name=in_words(name)
                )
                raise source.error_at(lost, found.keys, cause)
            source.note(
                Message(
                    "left out {amount} in tables that have none of a known age, such as {example}.",
                    amount=_amount(extra[stranded].sum(), what),
                    example=describe_keys(lost.iloc[0][found.keys].to_dict()),
                )
            )
        prorated[name] = rows[name] + weights * extra[group] / np.where(known > 0, known, 1)[group]
        shared[what] = shared.get(what, 0) + extra[~stranded].sum()
    if amounts := listed(_amount(count, what) for what, count in shared.items() if count):
        source.note(
            Message("{amounts} of unknown age were prorated among the known ages.", amounts=amounts)
        )
    return replace(found, rows=rows.assign(**prorated))


def _amount(count: float, name: str) -> Message:
    what = Message("people") if name == "population" else in_words(name)
    return joined([figure(count), what], " ")


def profiles(frame: pd.DataFrame, key: str, labels: list[str], count: str) -> pd.DataFrame:
    """A row of counts for each label of `key`, in the file's order, to compare with the others.

    The columns are the combinations of the other `labels`, folded to a few, which keeps any sum.
    """
    codes, found = pd.factorize(frame[key])
    cell = group_numbers(frame, labels) % 251
    width = int(cell.max()) + 1
    added = np.bincount(codes * width + cell, frame[count].fillna(0), len(found) * width)
    return pd.DataFrame(added.reshape(-1, width), index=list(found))


def _is_sum(whole: np.ndarray, added: np.ndarray, share: float, strictly: bool) -> bool:
    """Whether parts miss a whole by only a `share`. `strictly`, they may seldom exceed it."""
    over = added - whole > np.where(whole % 1 > 0, 0.5, 1e-6)
    if strictly and over.sum() > max(1, len(whole) / 10):
        return False
    return bool(np.abs(added - whole).sum() <= share * whole.sum())


def times_in_the_rest(profiles: pd.DataFrame, strictly: bool = False) -> int:
    """How often the other rows add up to the largest: 1 for its parts, 2 for two levels of them.

    It is 0 if they do not, even nearly.
    """
    *smaller, largest = profiles.to_numpy()[np.argsort(profiles.sum(axis=1).to_numpy())]
    if len(smaller) < 2 or smaller[-1].sum() >= largest.sum():
        return 0
    rest = np.sum(smaller, axis=0)
    times = round(rest.sum() / largest.sum())
    share = 0.02 if times == 1 and len(rest) > 4 else 0.001 / max(times, 1)
    return times if _is_sum(times * largest, rest, share, strictly) else 0


def containing_codes(profiles: pd.DataFrame) -> str | None:
    """A cause whose range of ICD codes, such as C00-D48, and whose deaths take in another's."""
    codes = {label: _ICD.findall(label) for label in profiles.index}
    for label, found in codes.items():
        if len(found) == 1 and found[0][1] and not words.mentions(label, "remainders"):
            ((first, last),) = found
            inside = [
                other
                for other, own in codes.items()
                if own and own != found and all(first <= a <= (b or a) <= last for a, b in own)
            ]
            if inside and (profiles.loc[inside] <= profiles.loc[label]).all(axis=None):
                return str(label)
    return None


def containing_others(profiles: pd.DataFrame, strictly: bool = False) -> str | None:
    """A label whose row is the sum of several others, as a region's is of its provinces'."""
    if times_in_the_rest(profiles, strictly):
        return str(profiles.sum(axis=1).idxmax())
    values = profiles.to_numpy()
    sizes = values.sum(axis=1)
    running = np.concatenate([[0], np.cumsum(sizes)])
    for at in np.argsort(-sizes):
        if sizes[at] < 50 or np.count_nonzero(values[at]) < 3:  # which chance could explain
            continue
        # Its parts are listed just after it or just before it, or else least squares finds them.
        after, before = (
            np.abs(running - end).argmin()
            for end in (running[at + 1] + sizes[at], running[at] - sizes[at])
        )
        tried = [values[at + 1 : after], values[before:at]]
        if len(smaller := values[sizes < sizes[at]]) < values.shape[1]:
            tried.append(smaller[np.linalg.lstsq(smaller.T, values[at], rcond=None)[0] > 0.5])
        for parts in tried:
            pair = values[at], parts.sum(axis=0)
            equal = _is_sum(*pair, 0.001, strictly) and _is_sum(*pair[::-1], 0.001, strictly)
            if equal and parts.any(axis=1).sum() > 1:
                return str(profiles.index[at])
    return None
