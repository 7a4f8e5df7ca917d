"""A recomputed cuadro laid out as the study printed it."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import pandas as pd

from cr_mortality.i18n import Translator
from cr_mortality.ledger.comparison import Ledger
from cr_mortality.ledger.rounding import decimals
from cr_mortality.ledger.sources import Sources, number, read_rows
from cr_mortality.output.tables.sheet import Number, Sheet


def in_language(text: Any, lang: str) -> str:
    """Return a label of tables.yml, which is one text or a text for each language."""
    return str(text[lang] if isinstance(text, Mapping) else text)


def table_name(table: str) -> str:
    """Return a table's id as the study writes it: cuadro-06 is Cuadro 6."""
    kind, _, count = table.partition("-")
    return f"{kind.capitalize()} {count.lstrip('0')}".strip()


def _row_labels(spec: Mapping[str, Any], rows: list[str], t: Translator) -> dict[str, str]:
    """Label the rows. In a table of age groups, 0, 1, 5 read as 0, 1–4, 5–9."""
    labels = {}
    ages = [int(row) for row in rows if row.isdigit()]
    if in_language(spec.get("rows", ""), "en") == "Age" and spec.get("groups", ages[:2] == [0, 1]):
        labels = {str(a): f"{a}–{b - 1}" for a, b in pairwise(ages) if b - a > 1}
        labels |= {str(ages[-1]): t("{age}+", age=ages[-1])} if labels else {}
    named = spec.get("row_labels") or {}
    return labels | {str(row): in_language(text, t.lang) for row, text in named.items()}


def cuadro_sheet(ledger: Ledger, table: str, t: Translator, source: str) -> Sheet:
    """Return `table` with its inputs and recomputed cells, to the printed number of decimals.

    A cell that was not recomputed keeps its printed value, and the footer says so.
    """
    spec, found, as_printed = ledger.sources.tables[table], {}, 0
    cells = ledger.sources.cells(table)
    usual = {cell.column: decimals(cell.printed) for cell in cells if cell.printed != "?"}
    for cell in cells:
        value = ledger.computed.get((table, cell.row, cell.column), math.nan)
        if cell.is_input or math.isnan(value):
            value = number(cell.printed)
            as_printed += not cell.is_input
        if math.isfinite(value):
            digits = usual.get(cell.column, 5) if cell.printed == "?" else decimals(cell.printed)
            found[cell.row, cell.column] = Number(value, digits)
    lines = read_rows(ledger.sources.file(f"{table}.csv"))
    labels = _row_labels(spec, [line["row"] for line in lines], t)
    names = [n for n in lines[0] if n != "row" and not spec["columns"][n].get("text")]
    rows: list[list[str | Number]] = [
        [labels.get(row, row), *(found.get((row, name), "") for name in names)]
        for row in (line["row"] for line in lines)
    ]
    headings = [spec.get("rows", ""), *(spec["columns"][n].get("label", n) for n in names)]
    if as_printed and not any(key[0] == table for key in ledger.computed):
        study = in_language(ledger.sources.about["source"], t.lang).rstrip(".")
        source = t("Source: {source}. As printed, after the errata; not recomputed.", source=study)
    elif as_printed:
        source = t("Cells as printed, not recomputed: {count}.", count=as_printed) + " " + source
    title = f"{table_name(table)}. {in_language(spec['title'], t.lang)}"
    return Sheet(
        table, title, [in_language(h, t.lang) for h in headings], rows, source, lang=t.lang
    )


def beside_sheet(sources: Sources, table: str, computed: pd.DataFrame, t: Translator) -> Sheet:
    """Return the rows and columns of `computed`, each column followed by the printed one."""
    spec = sources.tables[table]
    printed = {(cell.row, cell.column): cell.printed for cell in sources.cells(table)}
    every_row = [line["row"] for line in read_rows(sources.file(f"{table}.csv"))]
    labels = _row_labels(spec, every_row, t)
    headings = [in_language(spec.get("rows", ""), t.lang)]
    rows: list[list[str | Number]] = [[labels.get(str(row), str(row))] for row in computed.index]
    for column, values in computed.items():
        label = in_language(spec["columns"][str(column)].get("label", column), t.lang)
        headings += [label, t.word("printed")]
        texts = [printed.get((str(row), str(column)), "") for row in computed.index]
        usual = max(map(decimals, texts))
        for row, value, text in zip(rows, values, texts, strict=True):
            legible = math.isfinite(number(text))
            digits = decimals(text) if legible else usual
            row.append(Number(value, digits) if math.isfinite(value) else "")
            row.append(Number(number(text), digits) if legible else text)
    title = f"{table_name(table)}. {in_language(spec['title'], t.lang)}"
    return Sheet(table, title, headings, rows)
