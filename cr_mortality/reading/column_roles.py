"""What each column of a block holds, once its neighbours and its cells are taken into account."""

from collections import Counter, defaultdict

import numpy as np

from cr_mortality.i18n import Message
from cr_mortality.reading import lexicon, words
from cr_mortality.reading.advice import advise
from cr_mortality.reading.age_labels import OLDEST
from cr_mortality.reading.captions import as_one_year
from cr_mortality.reading.headings import read_headings
from cr_mortality.reading.numbers import are_numbers, roughly
from cr_mortality.reading.options import Options, same_heading
from cr_mortality.reading.proposals import holds_counts, looks_like_records, unread_sexes
from cr_mortality.reading.shapes import BLOCK, UNNAMED, Block, Column, HeadedBlock
from cr_mortality.reading.source import Source, in_words, listing, quote

_COMMUTATION = {"Dx", "Nx", "Sx", "Cx", "Mx", "Rx", "Ax", "ax"}


def read_columns(
    block: Block, measure_known: bool, options: Options, source: Source
) -> HeadedBlock:
    """`measure_known` tells whether anything outside the header says what the cells hold."""
    table = HeadedBlock(block, read_headings(block, options))
    age = table.columns[block.age]
    if not lexicon.age_rank(age.heading) and "age" not in options.columns.values():
        source.note(Message("read column {heading} as the ages.", heading=quote(age.heading)))
    _find_causes(table)
    if options.records:
        for column in table.values:
            column.sex = column.year = None
            if not (column.asked and column.name == "deaths"):  # which are then each row's weight
                _spare(column)
        return table
    _ignore_commutation(table, source)
    _read_in_context(table, options, source)
    if not options.causes:
        _read_descriptions(table, source)
    _drop_generic(table)
    if not options.causes or any(column.role == "cause" for column in table.columns):
        _adopt_unknown(table, measure_known, options, source)
    else:
        _adopt_causes(table)
    for column in _spares(table):
        _name_whole(column, table)
    _spread_totals(table, options, source)
    _name_places(table, source)
    _join_years(table, source)
    _refuse_repeats(table.columns, source)
    return table


def _spare(column: Column) -> None:
    column.role, column.name = "spare", column.heading


def _spares(table: HeadedBlock) -> list[Column]:
    return [column for column in table.columns if column.role == "spare"]


def _find_causes(table: HeadedBlock) -> None:
    """Mark the column that names each row's cause of death, unless the user has."""
    if any(column.role == "cause" for column in table.columns):
        return
    labels = [column for column in table.columns if column.role in ("spare", "label")]
    named = [column for column in labels if words.mentions(column.heading, "causes")]
    block = table.block
    ages_repeat = len(block.ages.categories) < len(block.data)
    for column in sorted(named, key=lambda column: lexicon.is_code(column.heading)):
        coded = len(words.fold(column.heading).split()) == 1 and ages_repeat
        if coded or not are_numbers(block.sample(column.index)):
            column.role, column.name = "cause", column.heading
            return


def _ignore_commutation(table: HeadedBlock, source: Source) -> None:
    """An actuary's D(x) and N(x) are discounted survivors, and a(x) beside them is an annuity."""
    by_symbol = {lexicon.symbol(c.heading): c for c in table.columns if not c.asked}
    if not {"lx", "Dx"} <= set(by_symbol):
        return
    if "Cx" not in by_symbol:
        if "Nx" not in by_symbol:
            return
        D, N = (roughly(table.block.sample(by_symbol[name].index))[:5] for name in ("Dx", "Nx"))
        if len(D) < 3 or not np.allclose(-np.diff(N), D[:-1], rtol=1e-3):
            return
    found = [column for symbol, column in by_symbol.items() if symbol in _COMMUTATION]
    for column in found:
        column.role = "ignore"
    names = listing((column.heading for column in found), 8)
    source.note(Message("ignored the actuarial columns {heading}.", heading=names))


def _read_in_context(table: HeadedBlock, options: Options, source: Source) -> None:
    """Headings whose meaning depends on the others."""
    columns = table.columns
    free = [column for column in columns if not column.asked and column.role != "ignore"]
    symbols = {lexicon.symbol(column.parts[-1]) for column in columns if column.parts}
    for column in free:
        if column.name == "dx" and {"Dx", "dx"} <= symbols:
            column.name = "deaths" if lexicon.symbol(column.parts[-1]) == "Dx" else "dx"
    present = {column.name for column in table.values}
    for column in free:
        name = _plain_meaning(column, table, present)
        if not name and (name := _likely_meaning(column, table, present, options)):
            _note_reading(column.heading, name, source)
        if name:
            column.role, column.name, column.total = "value", name, False
            column.sex = None if name == "women" else column.sex
    twins = [column for column in free if column.name == "lx"]
    if len(twins) == 2 and twins[0].heading == twins[1].heading in ("lx", "LX"):
        twins[1].name = "Lx"
        source.note(
            Message("two columns are headed lx: read the first as lx and the second as Lx.")
        )
    if any(column.sex == "male" for column in table.values):
        for column in _spares(table):
            unknown = column.parts and words.is_unknown(column.heading) and present == {UNNAMED}
            if unknown and holds_counts(table.block, column):
                column.role, column.name, column.sex = "value", UNNAMED, "unknown"


def _plain_meaning(column: Column, table: HeadedBlock, present: set[str]) -> str | None:
    """What a heading must mean beside the measures that are `present`."""
    name, heading = column.name, column.heading
    if "born" in present:
        men = any((c.name, c.sex) == (UNNAMED, "male") for c in table.columns)
        if (name, column.sex) == (UNNAMED, "female") and not men:
            return "women"
        return "dead" if name == "deaths" else None
    if name == "surviving" and "women" not in present and not column.sex:
        return "lx" if words.fold(heading).startswith(("sobre", "super")) else None
    if name == "dx" and not present & {"lx", "deaths", "qx"}:
        return "deaths"
    if words.mentions(heading, "causes") and lexicon.is_all_causes(heading):
        return "deaths" if "population" in present and "deaths" not in present else None
    if heading in ("Ex", "Px") and present & {"deaths", "dx"}:
        return None if present & {"lx", "population"} else "population"
    if not present and column.parts and {"D", "N"} <= {c.heading for c in table.columns if c.parts}:
        return {"D": "deaths", "N": "population"}.get(heading)
    return None


def _likely_meaning(
    column: Column, table: HeadedBlock, present: set[str], options: Options
) -> str | None:
    """The same for a guess: N is too large for widths, or Lx alone stands for lx."""
    if column.role == "spare":
        count = lexicon.qualified_count(column.name)
        return None if count in present else count
    if "born" in present:
        return None
    may_count = column.role == "n" and column.heading in ("N", "n")
    if may_count and (roughly(table.block.sample(column.index)) > OLDEST).sum() > 1:
        has_deaths = options.causes or present & {"deaths", "dx"}
        return "population" if has_deaths and "population" not in present else UNNAMED
    alone = not present & {"lx", "mx", "qx", "deaths", "Tx", "dx"}
    return "lx" if column.name == "Lx" and alone else None


def _note_reading(heading: str, name: str, source: Source) -> None:
    what = in_words("values" if name == UNNAMED else name)
    source.note(Message("read {heading} as {name}.", heading=quote(heading), name=what))


def _read_descriptions(table: HeadedBlock, source: Source) -> None:
    """Take ex from a heading that describes it, and mx, qx or lx too if nothing else will do."""
    present = {column.name for column in table.values}
    enough = bool(present & {"mx", "qx", "lx"}) or {"deaths", "population"} <= present
    described = defaultdict(list)
    for column in _spares(table):
        if (name := lexicon.described_measure(column.name)) and holds_counts(table.block, column):
            described[name].append(column)
    for name, found in described.items():
        wanted = name not in present and (name == "ex" or not enough)
        if wanted and len({column.name for column in found}) == 1:
            _note_reading(found[0].name, name, source)
            for column in found:
                column.role, column.name = "value", name


def _drop_generic(table: HeadedBlock) -> None:
    """A heading such as "Value" says nothing beside one that names its measure."""
    for column in table.values:
        generic = column.name == UNNAMED and not (column.sex or column.year or column.total)
        if generic and len(table.values) > 1:
            _spare(column)


def _spread_names(table: HeadedBlock) -> list[str]:
    """Unknown headings that recur for several sexes or years."""
    variants = defaultdict(set)
    for column in _spares(table):
        variants[column.name].add((column.sex, column.year))
    return [name for name, found in variants.items() if len(found) > 1]


def _adopt_unknown(
    table: HeadedBlock, measure_known: bool, options: Options, source: Source
) -> None:
    """Unknown headings over numbers are the one measure, or places, if nothing else is."""
    figures = [column for column in _spares(table) if holds_counts(table.block, column)]
    if table.values:
        if all(column.name == UNNAMED and column.total for column in table.values):
            _adopt_parts_of_total(table, figures, options, source)
        return
    spread = _spread_names(table)
    if len(spread) == 1 and not lexicon.is_scaled(spread[0]):
        found = [column for column in _spares(table) if column.name == spread[0]]
    elif options.measure and len(figures) == 1:
        found = figures
    elif measure_known and not looks_like_records(table.block):
        found = [column for column in figures if column.index > table.block.age]
        if len(found) > 1:
            _as_places(found, [column.name for column in found], source)
        elif found:
            _note_reading(found[0].heading, UNNAMED, source)
    else:
        found = []
    for column in found:
        column.role, column.name = "value", UNNAMED


def _adopt_parts_of_total(
    table: HeadedBlock, figures: list[Column], options: Options, source: Source
) -> None:
    """Columns such as states, beside their Total, are tables of their own on request."""
    parts = [column for column in figures if column.index > table.block.age]
    if len(parts) < 2:
        return
    if not any(same_heading(name, BLOCK) for name in (*options.by, *options.where, *options.sum)):
        found = listing((column.heading for column in parts), 3)
        said = Message("read the Total alone. {places} can be a table each.", places=found)
        source.note(advise(said, {"by": BLOCK}))
        for column in parts:
            column.role = "ignore"
        return
    for column in table.values:
        column.place, column.total = "Total", False
    for column in parts:
        column.role, column.place, column.name = "value", column.name, UNNAMED


def _adopt_causes(table: HeadedBlock) -> None:
    """Every unknown column of counts is a cause of death."""
    spread = _spread_names(table)
    for column in _spares(table):
        if column.name not in spread:
            _name_whole(column, table)
        if column.name and not _is_no_cause(column, table) and holds_counts(table.block, column):
            column.role = "value"
            if column.name in (*lexicon.MEASURES, "age", "n", "sex", "year"):
                column.name += " (cause)"


def _is_no_cause(column: Column, table: HeadedBlock) -> bool:
    """Ages again, rates, and a life table's columns. "AX" in capitals may be a cause's code."""
    name = column.name
    if lexicon.age_rank(name) == 2 or name == "x" or words.mentions(name, "rates"):
        return True
    symbol = lexicon.symbol(name)
    if symbol == "dx":  # alone, it is the deaths from all causes
        return any(lexicon.symbol(other.heading) in ("Dx", "lx") for other in table.columns)
    return bool(symbol) and lexicon.name_of(name) in lexicon.NOT_COUNTS


def _name_whole(column: Column, table: HeadedBlock) -> None:
    """Call a column by its heading, with any sex or year left in it."""
    lowest = sum(other.parts[-1:] == column.parts[-1:] for other in table.columns) == 1
    column.name = " ".join(column.parts[-1:] if lowest else column.parts)
    column.sex, column.year, column.total = None, None, False


def _families(table: HeadedBlock) -> list[list[Column]]:
    """The columns of each measure."""
    families = defaultdict(list)
    for column in table.values:
        families[column.name].append(column)
    return list(families.values())


def _spread_totals(table: HeadedBlock, options: Options, source: Source) -> None:
    """Say what each "Total" is the total of: the sexes, the years, the causes or the people."""
    values = table.values
    unnamed = [column for column in values if column.name == UNNAMED]
    if len(unnamed) < len(values) and all(column.total for column in unnamed):
        asks = any(column.name.startswith(("father", "mother")) for column in values)
        for column in unnamed:
            column.total = False
            column.name = "deaths" if options.causes else "total"
            if not (options.causes or asks or "total" in options.require):
                _spare(column)
    for family in _families(table):
        by_sex, by_year = any(c.sex for c in family), any(c.year for c in family)
        for column in family:
            if by_sex and not column.sex:
                _check_both_sexes(column, family, table.block, source)
                column.sex = "total"
            if by_year and not column.year and column.total:
                column.year = "Total"


def _check_both_sexes(column: Column, family: list[Column], block: Block, source: Source) -> None:
    """Refuse a column that would pass for both sexes only because its heading is not understood."""
    if (
        column.total
        or not column.unread
        or any(c.sex and c.unread == column.unread for c in family)
    ):
        return
    sizes = {c.sex: np.nansum(roughly(block.sample(c.index))) for c in [*family, column]}
    absent = [sex for sex in ("male", "female") if sex not in sizes]
    if absent or sizes[None] < min(sizes["male"], sizes["female"]):
        raise unread_sexes([column.unread], source)


def _name_places(table: HeadedBlock, source: Source) -> None:
    """A measure that recurs under different words, such as provinces, is a table under each."""
    kinds = Counter((c.name, c.sex, c.year, c.place) for c in table.values)
    places = [c.unread or ("Total" if c.total else "") for c in table.values]
    if max(kinds.values(), default=0) > 1 and all(places) and len(set(places)) > 1:
        _as_places(table.values, places, source)


def _as_places(columns: list[Column], places: list[str], source: Source) -> None:
    for column, place in zip(columns, places, strict=True):
        column.place = place
    source.note(Message("read {places} as a table each.", places=listing(dict.fromkeys(places), 3)))


def _join_years(table: HeadedBlock, source: Source) -> None:
    """Deaths of 2019-2021 beside the population of 2020 are one table, not two years."""
    values = table.values
    if len(values) > len(_families(table)) or len({column.year for column in values}) < 2:
        return
    for column in values:
        if column.name == "deaths" and column.year and "-" in column.year:
            source.note(as_one_year(column.year))
        column.year = None


def _refuse_repeats(columns: list[Column], source: Source) -> None:
    seen: dict[tuple[str | None, ...], Column] = {}
    repeats = []
    for column in columns:
        if column.name and column.role in ("value", "sex", "year", "n", "key", "cause"):
            first = seen.setdefault((column.name, column.sex, column.year, column.place), column)
            if first is not column:
                repeats.append((first, column))
    for first, second in repeats:
        if first.asked == second.asked:
            cause = Message(
                "columns {first} ({heading}) and {second} ({other}) hold the same thing. Set the "
                "option columns to say what one is, or to ignore it, as in {second}=ignore.",
                first=first.letter,
                heading=quote(first.heading),
                second=second.letter,
                other=quote(second.heading),
            )
            ways = zip(*repeats, strict=True)
            raise source.doubt(
                cause, [{"columns": [f"{c.letter}=ignore" for c in way]} for way in ways]
            )
        (second if first.asked else first).role = "ignore"  # the user's word wins over a heading
