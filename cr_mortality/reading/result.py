"""The last check, that the caller has what was asked for, and the frame that is handed back."""

from dataclasses import replace

import numpy as np
import pandas as pd

from cr_mortality.i18n import Message, Plural
from cr_mortality.reading import lexicon, proposals
from cr_mortality.reading.advice import flags
from cr_mortality.reading.options import Options, same_heading
from cr_mortality.reading.shapes import File, Schedules
from cr_mortality.reading.source import Source, listing, quote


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
        raise proposals.refusal(table, absent, shown, source)
    if for_life_table:
        proposals.refuse_without_rates(table, measures, shown, source)
    _note_idle_options(found, files, options)
    if found.unused:
        unused = listing(dict.fromkeys(found.unused))
        source.note(
            Plural(
                "ignored the column {names}. The option columns can say what it holds.",
                "ignored the columns {names}. The option columns can say what they hold.",
                count=len(set(found.unused)),
                names=unused,
            )
        )
    keys = {str(key): _as_text(found.rows[key]) for key in found.keys}
    frame = found.rows[["age", "n", *lexicon.in_order(measures)]]
    return pd.concat([pd.DataFrame(keys, index=frame.index, copy=False), frame], axis=1)


def selected(frame: pd.DataFrame, labels: dict[str, str], source: Source) -> pd.DataFrame:
    """Apply the option `select`: keep the tables with these labels, and drop what they share."""
    for name, label in labels.items():
        key = key_named(name, frame.attrs["keys"])
        if key is None or not (kept := frame[key] == label).any():
            raise source.lacks("select", label, frame[key].unique() if key else frame.attrs["keys"])
        frame = frame[kept].reset_index(drop=True)
        if key not in ("sex", "year"):
            frame = frame.drop(columns=key)
            frame.attrs["keys"] = [other for other in frame.attrs["keys"] if other != key]
    return frame


def key_named(name: str, keys: list[str]) -> str | None:
    """The key that a user means by `name`, whatever its case, accents or language."""
    return next(
        (key for key in keys if same_heading(name, key) or lexicon.name_of(name) == key), None
    )


def _derived(found: Schedules, require: tuple[str, ...]) -> Schedules:
    """Add a required column that two others imply, such as surviving = born - dead."""
    rows, derived = found.rows, {}
    for whole, part, rest in lexicon.WHOLES:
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
    long = [long for file in files for long in file.long_forms]
    labels = list(dict.fromkeys(name for part in long for name in part.labels))
    for option in ("by", "sum", "where"):
        for name in getattr(options, option):
            is_key = key_named(name, found.keys)
            if not is_key and not any(part.named([name]) for part in long):
                raise found.source.lacks(option, name, ["age", *labels])


def _note_idle_options(found: Schedules, files: list[File], options: Options) -> None:
    """These are no errors, since a notebook gives the same options to each of its files."""
    source, measures = found.source, found.measures
    tables = [table for file in files for table in file.tables]
    headings = [alias for table in tables for column in table.columns for alias in column.aliases]
    idle = [
        {"columns": f"{given}={role}"}
        for given, role in options.columns.items()
        if not given.isdecimal() and not any(same_heading(given, heading) for heading in headings)
    ]
    if options.measure and options.measure not in measures and not options.causes:
        idle.append({"measure": options.measure})
    if options.per and not {"mx", "qx"} & set(measures):
        idle.append({"per": f"{options.per:g}"})
    for name, factor in options.scale.items():
        if name not in measures and not (name == "deaths" and options.causes):
            idle.append({"scale": f"{name}={factor:g}"})
    for option in idle:
        said = Message(
            "{option} was not used, since the file has no such column. It has {measures}.",
            option=flags(option),
            measures=listing(measures),
        )
        source.note(said)
    if options.per or options.scale:
        return
    for file in files:
        for table in file.tables:
            if scale := lexicon.scale_in(" ".join(table.block.title)):
                file.source.note(
                    Message(
                        "the title says {said}, but values are read as they stand. The option "
                        "scale multiplies them, like population={factor}.",
                        said=quote(scale.said),
                        factor=scale.factor,
                    )
                )
