"""Check a file's Total rows before they are dropped, and share out unknown ages."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.reading import names, sums, words
from cr_mortality.reading.shapes import Schedules
from cr_mortality.reading.source import GROUP, figure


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
        sums.compare(total[own], name, added[name].to_numpy(), terms, keys, source)
    for at in np.flatnonzero(~own):
        stated, parts = total.iloc[[at]], rows
        for key in keys:
            label = stated[key].iloc[0]
            if (rows[key] == label).any() and not words.is_total(label):
                parts = parts[parts[key] == label]
        for name in counts:
            sums.compare(stated, name, np.array([parts[name].sum()]), len(parts), keys, source)
    sums.note_dropped(counts, source)


def prorate_unknown(found: Schedules) -> Schedules:
    """Share each group's counts of unknown age among its ages, in proportion."""
    rows, unknown, counts, source = found.rows, found.unknown, found.counts, found.source
    if unknown.empty:
        return found
    if not counts or names.REPORTS & set(counts):
        source.note("dropped the rows of unknown age.")
        return found
    group = rows[GROUP].to_numpy()
    size = max(group.max(), unknown[GROUP].max()) + 1
    causes = [name for name in counts if name not in names.MEASURES]
    all_causes = rows[causes].sum(axis=1).to_numpy(dtype=float)
    shared: dict[str, float] = {}
    prorated = {}
    for name in counts:
        extra = np.bincount(unknown[GROUP], unknown[name].fillna(0), size)
        weights = rows[name].to_numpy()
        if name in causes:  # a cause seen only at unknown ages follows all the causes together
            weights = np.where(np.bincount(group, weights, size)[group] > 0, weights, all_causes)
        known = np.bincount(group, np.nan_to_num(weights), size)
        what = "deaths" if name in causes else {"population": "people"}.get(name, name)
        if (stranded := (extra > 0) & (known == 0)).any():
            record = unknown[unknown[GROUP] == np.argmax(stranded)].iloc[0]
            if 2 * stranded.sum() >= (known > 0).sum():
                cause = f"no {name} has a known age to share these among."
                raise source.error_at(record, found.keys, cause)
            example = ", ".join(f"{key} {record[key]}" for key in found.keys)
            source.note(
                f"left out {figure(extra[stranded].sum())} {what} in tables that have none of a "
                f"known age, such as {example}."
            )
        prorated[name] = rows[name] + weights * extra[group] / np.where(known > 0, known, 1)[group]
        shared[what] = shared.get(what, 0) + extra[~stranded].sum()
    if amounts := [f"{figure(count)} {what}" for what, count in shared.items() if count]:
        source.note(f"{' and '.join(amounts)} of unknown age were prorated among the known ages.")
    return replace(found, rows=rows.assign(**prorated))
