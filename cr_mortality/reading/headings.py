"""What each heading says by itself: a label, a measure, or a measure of one sex or year."""

import re
from collections.abc import Sequence
from dataclasses import replace

from cr_mortality.reading import lexicon, words
from cr_mortality.reading.options import Options, same_heading
from cr_mortality.reading.shapes import UNNAMED, Block, Column

_LABELS = ("sex", "year", "n")


def read_headings(block: Block, options: Options) -> list[Column]:
    texts = [" ".join(parts) for parts in block.headings]
    m_is = words.sex_of_m({word for text in texts for word in words.fold(text).split()})
    by_letter = {k: role for k, role in options.columns.items() if k in block.panel.letters}
    if by_letter.get(block.panel.letters[block.age]) == "age":  # so "D" is no heading "d"
        named = {k: role for k, role in options.columns.items() if k not in by_letter or k in texts}
    else:
        named = options.columns
    by_heading = replace(options, columns=named)
    columns: list[Column] = []
    for index, (heading, parts) in enumerate(zip(texts, block.headings, strict=True)):
        letter = block.panel.letters[index]
        column = Column(index, letter, heading or letter, name=heading, parts=parts)
        asked = next(filter(None, map(by_heading.role_of, [heading, *parts])), None)
        if not asked and letter not in texts:
            asked = options.columns.get(letter)
        second_cause = asked == "cause" and any(other.role == "cause" for other in columns)
        if index == block.age:
            column.role = "age"
        elif asked == "place" or second_cause:
            column.role = "key"
        elif asked in (*_LABELS, "cause", "ignore"):
            column.role = column.name = asked
        elif asked in lexicon.MEASURES:
            _interpret(column, m_is, options)
            column.role, column.name, column.total = "value", asked, False
            for given, said in options.qualifiers.items():
                if given == letter or (given in named and same_heading(given, heading)):
                    column.sex = next(filter(None, map(words.sex_of, said)), column.sex)
                    column.year = words.year_in(" ".join(said)) or column.year
        elif heading:
            _interpret(column, m_is, options)
        column.asked = bool(asked)
        as_keys = (*options.by, *options.sum, *options.where)
        if column.role in ("spare", "value") and any(same_heading(k, heading) for k in as_keys):
            role = "key" if any(same_heading(k, heading) for k in options.by) else "label"
            column = Column(index, letter, heading, role, heading, parts=parts)
        columns.append(column)
    return columns


def _interpret(column: Column, m_is: str | None, options: Options) -> None:
    """Set the role and name of a column, and the sex and year that its heading mentions."""
    parts = column.parts
    rescaled = options.rescales(lexicon.scaled_measure(column.heading))
    if len(parts) > 1 and lexicon.is_scaled(parts[-1]) and not rescaled:
        return  # "%" or "(miles)" under "Población"
    if len(parts) > 1 and lexicon.name_of(column.heading) in lexicon.REPORTS - {"total"}:
        parts = [column.heading]  # "Mother" over "alive"
    known, by_symbol, unknown = None, False, []
    for part in parts:
        lettered = m_is and re.search(r"\([HMFhmf]\)", part)  # a sex, not a symbol
        name = None if lettered else _known(part, options)
        if name in _LABELS:
            if len(parts) == 1:
                column.role = column.name = name
                return
            continue  # "Year" above the years
        if not part.isdecimal() and (sex := options.sex_codes.get(words.fold(part))):
            column.sex = sex
        elif name is None and not _is_unit(part, parts):
            rest = _take_sex_and_year(column, part, m_is)
            name = _known(rest, options)
            if name in _LABELS:
                name = None
            elif name is None and not lexicon.is_generic(rest):
                unknown.append(rest)
        elif rescaled and name:  # "qx, males (%)"
            _take_sex_and_year(column, part, m_is)
        if name and not by_symbol:  # "rate" may stand under qx as its unit
            known, by_symbol = name, bool(lexicon.symbol(part))
        elif name and lexicon.symbol(part):
            known = name
    if unknown and (options.causes or not known):
        column.name = unknown[-1]
    else:
        column.role, column.name, column.unread = "value", known or UNNAMED, " ".join(unknown)


def _known(text: str, options: Options) -> str | None:
    """Among causes of death, a heading such as "Nacimientos" or "AX" is one more cause."""
    scaled = lexicon.scaled_measure(text)
    name = scaled if options.rescales(scaled) else lexicon.name_of(text)
    if not options.causes:
        return name
    if lexicon.symbol(text) == "Dx" or (lexicon.is_all_causes(text) and not words.is_total(text)):
        return "deaths"
    if name == "deaths" and re.search(r"(?i)\((?!total|all|tod|dx|\d)", text) and not scaled:
        return None  # "Deaths (cancer)"
    if name not in (*_LABELS, "deaths", "population"):
        return name if name in options.require else None
    return None if name == "n" and text != "n" else name


def _is_unit(part: str, parts: Sequence[str]) -> bool:
    """A line of the header such as "(persons)" or "(3)"."""
    return len(parts) > 1 and part[0] + part[-1] in ("()", "[]")


def _take_sex_and_year(column: Column, part: str, m_is: str | None) -> str:
    """Move any sex, year or "total" from a heading to its column, and return what is left."""
    text = words.unmarked(part)
    if year := words.year_in(text):
        column.year = year
        text = re.sub(r"^X$", "", words.YEAR.sub(" ", text).strip())  # R writes X2020
    text = re.sub(r"(?i)(ambos|both)[ _](os )?sex[eo]s", "both", text)
    text = re.sub(r"(?<=[a-z])(?=Male|Female|Total)|-(?=(?i:male|female|hombre|mujer))", " ", text)
    if words.mentions(text, "causes") and lexicon.is_all_causes(text):
        text = "total"
    rest = []
    for word in re.split(r"[\s_]+|(?<=[a-z])\.(?=\w)", text):
        folded = words.fold(word)
        sex = words.SEXES.get(folded)
        if m_is and len(folded) == 1 and folded in "hmf":
            sex = m_is if folded == "m" else words.sex_of(folded)
        if sex:
            column.sex = sex
        elif words.is_total(word) or (m_is and folded == "t"):
            column.total = True
        else:
            rest.append(word)
    return " ".join(rest).strip(" ,-:") if column.sex or column.year or column.total else part
