"""What a heading or a title names."""

import re
import unicodedata
from typing import NamedTuple

from cr_mortality.reading import words
from cr_mortality.reading.words import any_of

# In the order of the result's columns.
MEASURES = (
    *("deaths", "population", "births", "mx", "qx", "lx", "Lx", "dx", "Tx", "ax", "ex"),
    *("women", "born", "surviving", "dead"),
    *("total", "father_alive", "mother_alive", "father_dead", "mother_dead"),
)
SMALL = {"mx", "qx", "ax", "ex"}
NOT_COUNTS = SMALL | {"lx", "Lx", "dx", "Tx"}
# Answers to a census's questions: their age groups are closed and seldom start at 0.
REPORTS = {"women", "born", "surviving", "dead", "total"}
REPORTS |= {"father_alive", "mother_alive", "father_dead", "mother_dead"}
WHOLES = [  # whole = part + rest
    ("born", "surviving", "dead"),
    ("total", "father_alive", "father_dead"),
    ("total", "mother_alive", "mother_dead"),
]

_LOOKUP = words.meanings("columns")
_FILLERS = set(words.entries("fillers"))
_GENERIC = set(words.entries("generic"))
_AGE_HEADINGS = set(words.entries("age_headings"))
_AGE_MENTION = re.compile(rf"\b{any_of('age_mentions')}\b")
_SCALE = re.compile(
    rf"\b(?:(?P<thousands>{any_of('thousands')})|(?P<millions>{any_of('millions')})"
    rf"|{any_of('per')} (?P<per>mil|mille|1[ 0]*0))\b|^(?P<times>1[ 0]*0) ?(?=n?[mq] ?x\b)"
)
_SHARE = re.compile(rf"\b{any_of('shares')}\b")
_QUALIFIERS = re.compile(rf"\b{any_of('qualifiers')}\b")
_ALL_CAUSES = re.compile(rf"{any_of('all_causes')}( [a-z]\d\d [a-z]\d\d)?")  # "(A00-Y89)"
_TITLES = {
    name: re.compile(rf"(?<![a-z])({'|'.join(patterns)})(?![a-z])")
    for name, patterns in words.by_meaning("titles").items()
}


class Scale(NamedTuple):
    """What a heading or a title says of its unit, such as "thousands" or "per 1,000"."""

    said: str
    factor: int
    rest: str  # the text without those words


def in_order(measures: list[str]) -> tuple[str, ...]:
    """The known measures in the order of the result's columns, and then any causes of death."""
    known = [name for name in MEASURES if name in measures]
    return (*known, *(name for name in measures if name not in known))


def deaths_among(measures: list[str]) -> list[str]:
    """The deaths, from all causes or from each."""
    return [name for name in measures if name == "deaths" or name not in MEASURES]


def squash(text: str) -> str:
    found = words.fold(text).split()
    whole = "".join(found)
    return whole if whole in _LOOKUP else "".join(word for word in found if word not in _FILLERS)


def symbol(heading: str) -> str | None:
    """A heading in textbook notation, as its letter and x: `Dx` for nDx, D(x) or {}_{5}D_{x}."""
    bare = re.sub(r"[\s_{}()$,]", "", unicodedata.normalize("NFKC", heading))
    match = re.fullmatch(r"[n15]?([A-Za-z])xn?", bare)
    return f"{match[1]}x" if match else None


def name_of(heading: str) -> str | None:
    """The package's name for a heading. Only `lx` and `Lx` depend on case."""
    text = words.unmarked(heading)
    if is_scaled(text):
        return None
    if written := symbol(text):
        return "Lx" if written == "Lx" else _LOOKUP.get(squash(text), _LOOKUP.get(written.lower()))
    if (defined := re.match(r"(\S+)(?: [-–=]|:) \w", text)) and symbol(defined[1]):
        return name_of(defined[1])  # "lx - number of people left alive"
    name = _LOOKUP.get(squash(text))
    aside = re.fullmatch(r"(.+?) ?[(\[](.*)[)\]]", text)
    if name is None and aside and not (words.sex_in(aside[2]) or words.year_in(aside[2])):
        name, noted = _LOOKUP.get(squash(aside[1])), _LOOKUP.get(squash(aside[2]))
        if noted in NOT_COUNTS and name not in ("deaths", "population"):  # "Rate (qx)"
            name = noted
    return "Lx" if name == "lx" and re.search(r"\bLx\b", text) else name


def scale_in(text: str) -> Scale | None:
    if "%" in text and ((start := _known_start(text)) in ("mx", "nmx") or name_of(start) == "qx"):
        text = text.replace("%", " per 100")  # any other percentage is a share
    folded = words.fold(text.replace("‰", " per 1000"))
    match = _SCALE.search(folded)
    if not match:
        return None
    digits = re.sub(r"\D", "", match["per"] or match["times"] or "")
    factor = 1_000_000 if match["millions"] else int(digits or 1000)
    return Scale(match[0].strip(), factor, f"{folded[: match.start()]} {folded[match.end() :]}")


def scaled_measure(heading: str) -> str | None:
    """The measure under a heading such as "Población (en miles)" or "Deaths per 1,000"."""
    scale = scale_in(heading)
    if not scale:
        return None
    name = name_of(_known_start(scale.rest))
    if name == "deaths" and words.mentions(scale.said, "per"):
        return "mx"
    return name if name in MEASURES else None


def counts_among(labels: list[str]) -> list[str]:
    """The labels that do not name a rate, a percentage or another scale."""
    return [text for text in labels if not (is_scaled(text) or measure_in(text) in NOT_COUNTS)]


def described_measure(heading: str) -> str | None:
    """mx, qx, lx or ex, for a heading that goes on, such as "Life expectancy at age x"."""
    start = _known_start(heading)
    name = name_of(start)
    telling = len(squash(start)) > 6 and not is_scaled(heading)  # "Rate of growth" is no death rate
    return name if telling and name in ("mx", "qx", "lx", "ex") else None


def _known_start(heading: str) -> str:
    """The most words at the start of a heading that make a known name."""
    found = words.fold(heading).split()
    starts = (" ".join(found[:length]) for length in range(len(found), 0, -1))
    return next(filter(name_of, starts), "")


def is_scaled(heading: str) -> bool:
    """Whether a heading says that its values are in thousands, per 1,000 or percentages."""
    return "%" in heading or bool(scale_in(heading) or _SHARE.search(words.fold(heading)))


def is_all_causes(text: str) -> bool:
    return words.is_total(text) or bool(_ALL_CAUSES.fullmatch(words.fold(text)))


def is_code(heading: str) -> bool:
    return words.mentions(heading, "codes")


def is_place(heading: str) -> bool:
    return words.is_word(heading, "places")


def describes_deaths(heading: str) -> bool:
    """Whether a heading names something that the dead have and the living do not."""
    return any(words.mentions(heading, topic) for topic in ("causes", "of_a_death"))


def is_remark(heading: str) -> bool:
    return bool(re.match(any_of("remarks"), words.fold(heading)))


def qualified_count(heading: str) -> str | None:
    """Deaths or population, for a heading such as "Población estimada al 30 de junio"."""
    name = name_of(_QUALIFIERS.sub(" ", words.fold(heading)))
    return name if name in ("deaths", "population") and not is_scaled(heading) else None


def is_generic(heading: str) -> bool:
    """A heading such as "Value", which says that it holds numbers but not of what."""
    text = re.sub(r"\b(de|of)\b| ", "", words.fold(heading))
    return text in _GENERIC or heading.lower() in ("", "de", "of")


def age_rank(heading: str) -> int:
    """2 for a heading that is plainly the age, 1 for one that mentions it, else 0."""
    if len(heading) > 80:
        return 0
    if squash(heading) in _AGE_HEADINGS:
        return 2
    text = words.fold(heading)
    mention = _AGE_MENTION.search(text)
    return int(bool(mention) or text in ("x", "x x n", "x to x n"))


def measure_in(title: str) -> str | None:
    """What a title or a file's name says that the table holds, if it says just one thing."""
    text = words.fold(title)
    found = []
    for name, pattern in _TITLES.items():
        text, count = pattern.subn(" ", text)
        if count:
            found.append(name)
    return found[0] if len(found) == 1 else None
