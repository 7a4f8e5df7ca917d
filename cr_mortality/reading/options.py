"""The caller's options, checked and put in one form."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.reading import lexicon, words
from cr_mortality.reading.shapes import column_index
from cr_mortality.reading.source import listing, quote
from cr_mortality.reading.words import same_heading

_ROLES = ("age", "sex", "year", "n", "cause", "place", "ignore", *lexicon.MEASURES)


class Range(NamedTuple):
    """A rectangle of cells, as it indexes a grid."""

    rows: slice
    columns: slice


@dataclass(frozen=True)
class Options:
    """The options for one file."""

    require: tuple[str, ...]
    causes: bool  # unknown columns of numbers are counts
    by: tuple[str, ...]
    sex: str | None
    sex_codes: dict[str, str]
    years: tuple[str, ...]
    columns: dict[str, str]  # heading -> role
    qualifiers: dict[str, list[str]]  # heading -> the sex or year that follows its role
    measure: str | None
    implied: str | None  # the measure, if nothing in the file names one
    sheet: str | None
    range: Range | None
    decimal: str | None
    encoding: str | None
    where: dict[str, list[str]]  # heading -> the labels to keep
    sum: tuple[str, ...]
    per: float | None
    scale: dict[str, float]  # measure -> factor
    records: bool
    cohort: bool
    skip: bool
    select: dict[str, str]
    parts: frozenset[str] = frozenset()  # the labels that were added up in the file of deaths

    def rescales(self, measure: str | None) -> bool:
        return measure in self.scale or (self.per is not None and measure in ("mx", "qx"))

    def role_of(self, heading: str) -> str | None:
        """What the option `columns` says that a heading is."""
        for given, role in self.columns.items():
            if same_heading(given, heading):
                return role
        return None


def checked(given: Mapping[str, Any], position: int = 0) -> Options:
    """The keywords of `read_table` as options for its first file, or at 1 for the population."""
    sex, sex_codes = _sex(given.get("sex"))
    first = position == 0
    per = given.get("per")
    block = _at("range", given, position)
    roles = _column_roles(given, position)
    select = dict(_pairs("select", given.get("select"), "canton=A"))
    options = Options(
        require=texts(given.get("require")) if first else (),
        causes=first and _choice("other", given.get("other"), ("keys", "values")) == "values",
        by=(*texts(given.get("by")), *select),
        sex=sex,
        sex_codes=sex_codes,
        years=texts(given.get("year")),
        columns={heading: role for heading, (role, *_) in roles.items()},
        qualifiers={heading: rest for heading, (_, *rest) in roles.items()},
        measure=_measure("measure", given.get("measure")) if first else None,
        implied=None if first else "population",
        sheet=_at("sheet", given, position),
        range=_range(block) if block else None,
        decimal=_choice("decimal", given.get("decimal"), (".", ",")),
        encoding=str(given["encoding"]) if given.get("encoding") else None,
        where=_conditions(given.get("where")),
        sum=texts(given.get("sum")),
        per=None if per in (None, "") else _factor("per", per),
        scale=_scales(given.get("scale")),
        records=first and _flag("records", given.get("records")),
        cohort=_flag("cohort", given.get("cohort")),
        skip=_choice("errors", given.get("errors"), ("raise", "skip")) == "skip",
        select=select,
    )
    if options.cohort and options.years:
        raise InputError(
            Message(
                "A cohort lives through many years, so leave out the option year. To keep one "
                "cohort, set the option where to its year of birth, like cohort=1955."
            )
        )
    return options


def texts(value: Any) -> tuple[str, ...]:
    """An option that takes one value or several."""
    if value is None or value == "":
        return ()
    several = isinstance(value, Iterable) and not isinstance(value, str)
    return tuple(map(words.clean, value if several else [value]))


def _at(option: str, given: Mapping[str, Any], position: int) -> str | None:
    """One file's value of an option that takes one for each."""
    values = texts(given.get(option))
    if len(values) > 2:
        raise InputError(
            Message(
                "The option {option} takes one value, and a second for the population.",
                option=option,
            )
        )
    return values[position] if position < len(values) else None


def _miswritten(option: str, value: Any, example: str) -> InputError:
    return InputError(
        Message(
            "The option {option} has {item}. Write it like {example}.",
            option=option,
            item=quote(value),
            example=example,
        )
    )


def _flag(option: str, value: Any) -> bool:
    text = "false" if value in (None, "") else str(value).lower()
    return _choice(option, text, ("true", "false")) == "true"


def _factor(option: str, value: Any) -> float:
    text = str(value).strip()
    if re.fullmatch(r"10{0,2}([., ]000)+", text):  # 1,000 or 100.000
        text = re.sub(r"\D", "", text)
    try:
        factor = float(text)
    except ValueError:
        factor = math.nan
    if not 0 < factor < math.inf:
        raise _miswritten(option, value, "1000")
    return factor


def _scales(value: Any) -> dict[str, float]:
    pairs = _pairs("scale", value, "population=1000")
    return {str(_measure("scale", name)): _factor("scale", by) for name, by in pairs}


def _range(text: str) -> Range:
    match = re.fullmatch(r"([A-Z]{1,3})(\d*):([A-Z]{1,3})(\d*)", text.upper().replace("$", ""))
    if match:
        left, right = column_index(match[1]), column_index(match[3])
        top, bottom = int(match[2] or 1), int(match[4] or 10**9)
        if left <= right and 0 < top <= bottom:
            return Range(slice(top - 1, bottom), slice(left, right + 1))
    raise _miswritten("range", text, "A5:H106")


def _conditions(value: Any) -> dict[str, list[str]]:
    if isinstance(value, Mapping):
        return {words.clean(name): list(texts(kept) or [""]) for name, kept in value.items()}
    conditions: dict[str, list[str]] = {}
    for item in texts(value):
        name, equals, label = item.partition("=")
        if not equals:
            raise _miswritten("where", item, "province=Limón")
        conditions.setdefault(name.strip(), []).append(label.strip())
    return conditions


def _choice(option: str, value: Any, allowed: tuple[str, ...]) -> str | None:
    if value is None or value == "":
        return None
    if value not in allowed:
        raise _not_allowed(option, value, allowed)
    return str(value)


def _not_allowed(option: str, value: Any, allowed: tuple[str, ...]) -> InputError:
    return InputError(
        Message(
            "The option {option} is {value}. It must be one of {allowed}.",
            option=option,
            value=quote(value),
            allowed=listing(allowed, 30),
        )
    )


def _measure(option: str, value: Any) -> str | None:
    return _choice(option, _role(str(value or "")) or value, lexicon.MEASURES)


def is_letter(heading: str) -> bool:
    return bool(re.fullmatch("[A-Z]{1,2}", heading))


def has_population(given: Mapping[str, Any]) -> bool:
    """Whether the population is in a second file."""
    return not isinstance(given.get("population"), str | None) or bool(given.get("population"))


def given_twice(given: Mapping[str, Any]) -> list[str]:
    """The options that put the population in a second sheet or range."""
    return [name for name in ("sheet", "range") if len(texts(given.get(name))) == 2]


def _of_this_file(given: Mapping[str, Any], position: int) -> list[tuple[str, str]]:
    """Positions are the first file's if they name its deaths or go with its range.

    From a second age on they are the population's, if that is given apart.
    """
    pairs = _pairs("columns", given.get("columns"), "Óbitos=deaths")
    placed = [pair for pair in pairs if is_letter(pair[0]) or pair[0].isdecimal()]
    ages = [at for at, (_, role) in enumerate(placed) if role == "age"]
    own = placed
    if len(ages) > 1 and (has_population(given) or given_twice(given)):
        own = placed[ages[1] :] if position else placed[: ages[1]]
    elif position and (
        any(role.startswith("deaths") for _, role in placed)
        or (ages and len(texts(given.get("range"))) == 1)
    ):
        own = []
    return [pair for pair in pairs if pair not in placed or pair in own]


def _column_roles(given: Mapping[str, Any], position: int) -> dict[str, list[str]]:
    """Each heading's role, and then any sex or year, as in "C=deaths male 2020"."""
    roles = {}
    for heading, said in _of_this_file(given, position):
        meaning = said or "ignore"
        first, *rest = re.split("[ :]+", meaning)
        qualified = all(words.sex_of(word) or words.YEAR.fullmatch(word) for word in rest)
        if role := _role(meaning):
            roles[heading] = [role]
        elif qualified and (role := _role(first)) and role in lexicon.MEASURES:
            roles[heading] = [role, *rest]
        elif role := _role(heading):  # written the other way round
            roles[meaning] = [role]
        else:
            raise _not_allowed("columns", meaning, _ROLES)
    return roles


def _sex(value: Any) -> tuple[str | None, dict[str, str]]:
    """The sex to select or assign, and the meaning of the file's own codes."""
    if not value:
        return None, {}
    if isinstance(value, str) and "=" not in value:
        sex = "total" if value == "total" else words.sex_of(value)
        return _choice("sex", sex or value, ("male", "female", "total")), {}
    pairs = _pairs("sex", value.split(",") if isinstance(value, str) else value, "1=male,2=female")
    allowed = ("male", "female", "total", "unknown")
    return None, {
        words.fold(code): str(_choice("sex", words.sex_of(sex) or sex, allowed))
        for code, sex in pairs
    }


def _role(text: str) -> str | None:
    if text in _ROLES:
        return text
    return "age" if lexicon.age_rank(text) == 2 else lexicon.name_of(text)


def _pairs(option: str, value: Any, example: str) -> list[tuple[str, str]]:
    if isinstance(value, Mapping):
        return [(words.clean(key), words.clean(item or "")) for key, item in value.items()]
    pairs = []
    for item in (part for text in texts(value) for part in _listed_pairs(text)):
        key, equals, meaning = item.rpartition("=")
        if not equals:
            raise _miswritten(option, item, example)
        pairs.append((key.strip(), meaning.strip()))
    return pairs


def _listed_pairs(text: str) -> list[str]:
    """Split "A=age,C=deaths". A heading may have commas of its own."""
    return re.findall(r"([^=]+=[^=,]*)(?:,|$)", text) if re.search("=[^=]*,.*=", text) else [text]
