"""The last check, that the caller has what was asked for, and the frame that is handed back."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.reading import missing, names
from cr_mortality.reading.options import Options, same_heading
from cr_mortality.reading.shapes import File, Schedules
from cr_mortality.reading.source import listing, quote


def tidy(
    found: Schedules, files: list[File], options: Options, for_life_table: bool
) -> pd.DataFrame:
    source, table = found.source, files[0].tables[0]
    _check_named_columns(found, files, options)
    found = _derived(found, options.require)
    measures = found.measures
    present = {"age", "n", *found.keys, *measures}
    shown = [*found.keys, *measures, *found.unused]
    if absent := [either for either in options.require if not present & set(either.split("|"))]:
        raise missing.refusal(table, absent, shown, source)
    if for_life_table:
        missing.refuse_without_rates(table, measures, shown, source)
    _note_idle_options(found, files, options)
    if found.unused:
        unused = listing(dict.fromkeys(found.unused))
        source.note(f"ignored the column(s) {unused}. The option columns can say what they hold.")
    ordered = [name for name in names.MEASURES if name in measures]
    ordered += [name for name in measures if name not in ordered]
    keys = {key: _as_text(found.rows[key]) for key in found.keys}
    frame = found.rows[["age", "n", *ordered]]
    return pd.concat([pd.DataFrame(keys, index=frame.index, copy=False), frame], axis=1)


def _derived(found: Schedules, require: tuple[str, ...]) -> Schedules:
    """Add a required column that two others imply, such as surviving = born - dead."""
    rows, derived = found.rows, {}
    for whole, part, rest in names.WHOLES:
        absent = [name for name in (whole, part, rest) if name not in found.measures]
        if len(absent) == 1 and absent[0] in require:
            name = absent[0]
            other = rest if name == part else part
            derived[name] = rows[part] + rows[rest] if name == whole else rows[whole] - rows[other]
    return replace(found, rows=rows.assign(**derived), measures=[*found.measures, *derived])


def _as_text(labels: pd.Series) -> pd.api.extensions.ExtensionArray:
    labels = labels.astype("category")
    return labels.cat.categories.astype("str").array.take(labels.cat.codes.to_numpy(np.intp))


def _check_named_columns(found: Schedules, files: list[File], options: Options) -> None:
    records = [records for file in files for records in file.records]
    labels = list(dict.fromkeys(name for part in records for name in part.labels))
    there = f"It has {listing(labels)}." if labels else "It has only ages and values."
    uses = {"by": "to group by", "sum": "to add up over", "where": "to choose rows by"}
    for option, use in uses.items():
        for name in getattr(options, option):
            is_key = any(
                same_heading(name, key) or names.name_of(name) == key for key in found.keys
            )
            if not is_key and not any(part.named([name]) for part in records):
                raise found.source.error(
                    f"no column {quote(name)} {use} (option {option}). {there}"
                )


def _note_idle_options(found: Schedules, files: list[File], options: Options) -> None:
    """These are no errors, since a notebook gives the same options to each of its files."""
    source, measures = found.source, found.measures
    tables = [table for file in files for table in file.tables]
    headings = [alias for table in tables for column in table.columns for alias in column.aliases]
    for given in options.columns:
        if not any(same_heading(given, heading) for heading in headings):
            source.note(f"it has no column {quote(given)}, which the option columns names.")
    if options.measure and options.measure not in measures and not options.causes:
        source.note(f"the option measure was not used, since the headings say {listing(measures)}.")
    if options.per and not {"mx", "qx"} & set(measures):
        source.note("the option per was not used, since there is no mx or qx. Counts take scale.")
    for name in options.scale:
        if name not in measures and not (name == "deaths" and options.causes):
            source.note(f"the option scale names {name}, which the file does not have.")
    if options.per or options.scale:
        return
    for file in files:
        for table in file.tables:
            if scale := names.scale_in(" ".join(table.block.title)):
                file.source.note(
                    f"the title says {quote(scale.said)}, but values are read as they stand. The "
                    f"option scale multiplies them, like population={scale.factor}."
                )
