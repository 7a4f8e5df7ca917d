"""What one age label says: `0`, `<1`, `De 5 a 9 años`, `85 y más`, `Ignorada`, `5-Sep`."""

import datetime
import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from cr_mortality.reading import words
from cr_mortality.reading.words import any_of

OLDEST = 150
YEAR_DAYS = 365.25


class Kind(IntEnum):
    BARE = 0  # 5: a single year or a lower bound, as its neighbours decide
    RANGE = 1  # 5-9 or 5-10: whether `upper` is included is decided for the file
    EXACT = 2  # <1 or [5,10): `upper` is not included
    OPEN = 3  # 85+
    OVER = 4  # >84 or >85: both are written for 85+
    DAYS = 5  # 7-27 days or 3 months: a part of the year of age `lower`
    REST = 6  # "Open-ended": all ages above the last that has a value
    UNKNOWN = 7
    TOTAL = 8


class Age(NamedTuple):
    kind: Kind
    lower: int = 0
    upper: int = 0
    dated: bool = False  # recovered from what a spreadsheet took for a date
    days: tuple[float, float] = (0, 0)  # where a part of a year starts and ends


_N = r"([0-9]{1,3})"
_FROM, _TO, _UNDER = (any_of(topic) for topic in ("from", "to", "under"))
_NOISE = re.compile(rf"(?<![a-z]){any_of('age_noise')}\b|(?<=\d)[ay]$| \([a-z]\)$")
_ONE_YEAR = re.compile(rf"\b{any_of('one_year')}")
_INFANTS = re.compile(any_of("infants"))
_OPEN_ENDED = re.compile(any_of("open_ended"))
_EXPONENT = re.compile(r"[0-9](?:[.,][0-9]*)?[eE]\+0{1,2}[0-2]")
_CODE_PREFIX = re.compile(r"(?:[0-9]{1,3}|[A-Za-z]) ?[_.):-] ?|[0-9]{2} ")
# The WHO's "[85+]", and Statistics Canada's "Age at time of death, 1 to 4 years".
_WRAPPED = re.compile(r"\[([^\[\],;]+)\]|(?:age|âge|edad|idade) [^\d,]+, (.+)", re.IGNORECASE)
_FORMS = [
    (re.compile(pattern), kind)
    for kind, pattern in [
        (Kind.BARE, rf"y?{_N}(?:[.,]0{{1,2}})?"),
        (Kind.RANGE, rf"(?:{_FROM} |y)?{_N} ?(?:-+|_|\.\.|{_TO}) ?{_N}"),
        (Kind.RANGE, rf"\[{_N} ?[,;-] ?{_N}\]"),
        (Kind.EXACT, rf"\[{_N} ?[,;-] ?{_N}[)\[]"),
        (Kind.EXACT, rf"(?:{_FROM} )?{_N} ?(?:-|{_TO}) ?{_UNDER} ?{_N}"),
        (Kind.EXACT, rf"()(?:{_UNDER}|y_lt) ?{_N}"),
        (Kind.OPEN, rf"(?:{_FROM} )?{_N} ?(?:[&-]|{any_of('and')})? ?(?:\+|{any_of('more')})"),
        (Kind.OPEN, rf"(?:{_FROM} )?{_N} ?(?:-|{any_of('onward')}|- ?(?:w|ω|inf))"),
        (Kind.OPEN, rf"(?:>=|≥|y_ge|\+) ?{_N}"),
        (Kind.OPEN, rf"\[{_N} ?, ?(?:inf|∞|\+)[)\]]"),
        (Kind.OVER, rf"(?:>|{any_of('over')}) ?{_N}"),
    ]
]
_UNIT_DAYS = {"hour": 1 / 24, "day": 1, "week": 7, "month": YEAR_DAYS / 12, "year": YEAR_DAYS}
_UNITS = {unit: "|".join(spelt) for unit, spelt in words.by_meaning("units").items()}
_UNIT = f"({'|'.join(_UNITS.values())})"
_IN_UNITS = re.compile(
    rf"(?:{_FROM} )?(?:{_N} ?{_UNIT}? ?(?:-|{_TO}) ?)?({_UNDER})? ?{_N} ?{_UNIT}"
)
_MONTHS = {
    name: number
    for language in words.LANGUAGES
    for number, name in enumerate(language.get("months", []), 1)
}
# The only groups read back from a date. Any other date is refused.
_DATED = {(1, 4), (1, 5), (2, 4), (1, 9), (5, 9), (5, 10), (5, 14), (5, 15), (10, 14), (10, 15)}
_DATED |= {(10, 19), (10, 20)}


@lru_cache(maxsize=4096)
def parse_age(label: str) -> Age | None:
    """Read a label, or give None if it is not an age, an unknown age or a total."""
    if len(label) > 60:
        return None
    if (ditto := label.rpartition(" "))[0] and words.DITTO.fullmatch(ditto[2]):  # for "years"
        return parse_age(ditto[0])
    if wrapped := _WRAPPED.fullmatch(label):
        return parse_age(wrapped[1] or wrapped[2])
    if age := _uncoded(label):
        return age
    if code := _CODE_PREFIX.match(label):  # "02_1 a 4"
        age = _uncoded(label[code.end() :])
    return age if age and age.kind != Kind.BARE and not age.dated else None


def completed_years(label: str) -> str:
    """An exact age at death, such as 80.39, in whole years. Any other label stays as it is."""
    return re.sub(r"^([0-9]{1,3})[.,][0-9]+$", r"\1", label)


def is_age(label: str) -> bool:
    """False for totals and unknown ages too."""
    age = parse_age(label)
    return age is not None and age.kind < Kind.UNKNOWN


def _uncoded(label: str) -> Age | None:
    if words.is_total(label):
        return Age(Kind.TOTAL)
    if words.is_unknown(label) or label == "999":
        return Age(Kind.UNKNOWN)
    if _EXPONENT.fullmatch(label):  # as NumPy saves every number
        label = f"{float(label.replace(',', '.')):.12g}"
    text = re.sub("[‐-―−]", "-", words.plain(words.unmarked(label))).strip(" '.")
    if _INFANTS.fullmatch(text):
        return Age(Kind.EXACT, 0, 1)
    if _OPEN_ENDED.fullmatch(words.fold(text)):
        return Age(Kind.REST)
    text = _ONE_YEAR.sub("1 year", text)
    if age := _from_smaller_units(text):
        return age
    text = " ".join(_NOISE.sub(" ", text).split())
    for pattern, kind in _FORMS:
        if match := pattern.fullmatch(text):
            lower, upper = int(match[1] or 0), int(match[match.lastindex or 1])
            if kind == Kind.RANGE and upper == 999:
                kind, upper = Kind.OPEN, lower
            possible = lower + (kind == Kind.EXACT) <= upper <= OLDEST
            return Age(kind, lower, upper) if possible else None
    return _from_date(text)


def _from_smaller_units(text: str) -> Age | None:
    """A label in hours, days, weeks or months. It is an ordinary group if it spans whole years."""
    match = _IN_UNITS.fullmatch(text)
    if not match:
        return None
    first, first_unit, under, last, last_unit = match.groups()
    units = [_days_in(first_unit or last_unit), _days_in(last_unit)]
    if min(units) == YEAR_DAYS:
        return None
    start = int(first or (0 if under else last)) * units[0]
    end = (int(last) + (not under)) * units[1]
    lower, upper = round(start / YEAR_DAYS), round(end / YEAR_DAYS)
    whole = abs(start - lower * YEAR_DAYS) < 0.5 and abs(end - upper * YEAR_DAYS) < 1
    if whole and lower < upper <= OLDEST:
        return Age(Kind.EXACT, lower, upper)
    year = int((start + 0.5) // YEAR_DAYS)
    if start < end < (year + 1) * YEAR_DAYS + 1 and year <= OLDEST:
        return Age(Kind.DAYS, year, year, days=(start, end))
    return None


def _days_in(unit: str) -> float:
    return next(_UNIT_DAYS[name] for name, spelt in _UNITS.items() if re.fullmatch(spelt, unit))


def _from_date(text: str) -> Age | None:
    """A spreadsheet reads 5-9 as 5 September or 9 May, and 10-14 as the 14th or as 2014."""
    text = re.sub(r"[ t]0?0:00(:00)?$", "", text)
    if re.fullmatch("[34][0-9]{4}", text):  # the date's serial number
        text = str(datetime.date(1899, 12, 30) + datetime.timedelta(int(text)))
    text, named = re.subn(
        r"([a-z]{3})[a-z]*\.?", lambda month: f"-{_MONTHS.get(month[1], 'x')}-", text
    )
    if not re.fullmatch(r"[0-9 ./-]+", text):
        return None
    parts = [int(part) for part in re.findall("[0-9]+", text)]
    if len(parts) == 2 and named:
        pairs = [sorted(part % 100 if part > 1900 else part for part in parts)]
    elif len(parts) == 3:
        year = parts.pop(0 if parts[0] > 31 else 2)
        first, second = sorted(parts)
        # No day was typed if it is the 1st of May or October: the year is the upper bound.
        pairs = [[second, year % 100]] if first == 1 and second in (5, 10) else []
        pairs.append([first, second])
    else:
        return None
    for lower, upper in pairs:
        if (lower, upper) in _DATED:
            return Age(Kind.RANGE, lower, upper, dated=True)
    return None
