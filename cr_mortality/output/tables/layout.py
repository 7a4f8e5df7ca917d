"""From a tidy result to a table fit for print: age groups, digits, a table to a group, a key."""

import math
import re
import textwrap
from dataclasses import replace

import pandas as pd

from cr_mortality.i18n import Translator
from cr_mortality.output.tables.sheet import Number, Sheet

_BY_AGE_GROUP = {"deaths", "population", "contribution"}  # of a group, not of an exact age
_SURELY_OPEN = 80  # data whose last group starts earlier may stop short of old age
_ESTIMATES = ("estimate", "se", "lower", "upper", "bias")
_NUMERAL = re.compile(r"\b(I{1,3}|IV|V)\b")


def for_print(sheet: Sheet, frame: pd.DataFrame, t: Translator) -> Sheet:
    """Return `sheet`, which has the rows and columns of `frame`, as a reader expects it."""
    names, rows = list(frame), [list(row) for row in sheet.rows]
    if labels := _age_groups(frame, t):
        for row, label in zip(rows, labels, strict=True):
            row[names.index("age")] = label
    if {"measure", "estimate"} <= set(names):  # each row is a different quantity
        columns = [names.index(name) for name in _ESTIMATES if name in names]
        for row, estimate in zip(rows, frame["estimate"], strict=True):
            for j in columns:
                if isinstance(cell := row[j], Number):
                    row[j] = cell._replace(decimals=_four_digits(estimate))
    keys = names.index("age") if {"age", "lx", "ex"} <= set(names) else 0
    return replace(sheet, rows=rows, keys=keys, lang=t.lang)


def _four_digits(value: float) -> int:
    if not (value and math.isfinite(value)):
        return 2
    return min(max(3 - math.floor(math.log10(abs(value))), 0), 6)


def _age_groups(frame: pd.DataFrame, t: Translator) -> list[str]:
    """Return 0, 1–4, ..., 85+ for the rows of `frame`; nothing if its ages are exact ones."""
    if "age" not in frame or frame["age"].dtype.kind not in "iu":
        return []
    if "n" in frame and frame["n"].dtype.kind in "iuf":
        widths = frame["n"]
    elif _BY_AGE_GROUP & set(frame):
        widths = -frame["age"].diff(-1)  # not above 0 where a table ends
        if (frame["age"][~(widths > 0)] < _SURELY_OPEN).any():
            return []
    else:
        return []
    open_group = t.word("{age}+")
    return [
        f"{x}–{x + n - 1:.0f}" if n > 1 else str(x) if n > 0 else open_group.format(age=x)
        for x, n in zip(frame["age"].tolist(), widths.tolist(), strict=True)
    ]


def with_tab(sheet: Sheet, t: Translator) -> Sheet:
    """Name a table's sheet in the reader's language. A cuadro's id is Spanish already."""
    if t.lang == "en" or re.fullmatch(r"(cuadro|anexo|tabla)-.*", sheet.name):
        return sheet
    shortened = textwrap.shorten(sheet.title, 31, placeholder="…")
    return replace(sheet, tab=t.catalogue.get(f"sheet {sheet.name}", shortened))


def with_key(sheet: Sheet, key: str) -> Sheet:
    """Put the `key` to the groups I to V beneath a table that names one."""
    cells = {cell for row in sheet.rows for cell in row if isinstance(cell, str)}
    if not any(map(_NUMERAL.search, (sheet.title, *sheet.headings, *cells))):
        return sheet
    return replace(sheet, footer=f"{key} {sheet.footer}")
