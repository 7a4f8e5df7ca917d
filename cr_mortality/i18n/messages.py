"""Messages: English templates with named values, which stay apart until they are shown.

Write the template as a literal, so that Babel can extract it. Make each a whole sentence or clause,
since word order differs among languages. To build a longer message, give one message to another as
a value, or use `joined`, `listed` or `either`: an f-string, `+` or `str.join` would keep only the
English.
"""

import numbers
from collections.abc import Callable, Iterable, Mapping
from string import Formatter
from typing import Any, Self

from cr_mortality.i18n.catalogues import localise, translations


class Message(str):
    """A `template` with its `values`. Used as a string, it is the English text.

    In another language a number takes that language's decimal mark, and a value that is a message
    or an `InputError` is translated too. Any other value, such as a user's label, stays as it is.
    A number that the user is to type keeps its decimal point as `{value!r}`.

    >>> message = Message("{name} must be a single number", name="radix")
    >>> message
    'radix must be a single number'
    >>> message.in_language("es")
    'radix debe ser un solo número'
    """

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        values = {name: _unwrapped(value) for name, value in values.items()}
        message = super().__new__(cls, cls._finished(template.format(**values)))
        message.template, message.values = template, values
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        """Copy and pickle the finished text with its parts, and do not fill the template again."""
        return str.__new__, (type(self), str(self)), vars(self)

    @staticmethod
    def verbatim(text: str) -> "Message":
        """Return a message with no values, from a `text` that is kept in a data file."""
        return Message(text.replace("{", "{{").replace("}", "}}"))

    def in_language(self, lang: str) -> str:
        """Return the text in `lang`."""
        if lang == "en":
            return str(self)
        return self._finished(fill(self._translated_template(lang), self.values, lang))

    def _translated_template(self, lang: str) -> str:
        return translations(lang).gettext(self.template) if self.template else ""

    @staticmethod
    def _finished(text: str) -> str:
        return text


class Plural(Message):
    """A message with one template for a `count` of 1 and another for the rest.

    >>> Plural("{count} row", "{count:,} rows", count=1200)
    '1,200 rows'
    """

    forms: tuple[str, str]

    def __new__(cls, singular: str, plural: str, /, *, count: int, **values: Any) -> Self:
        message = super().__new__(cls, singular if count == 1 else plural, count=count, **values)
        message.forms = (singular, plural)
        return message

    def _translated_template(self, lang: str) -> str:
        return translations(lang).ngettext(*self.forms, int(self.values["count"]))


class _Clause(Message):
    @staticmethod
    def _finished(text: str) -> str:
        return text.rstrip(".")


def _unwrapped(value: Any) -> Any:
    """Return the message of an error or a notice, and any other value as it is."""
    return getattr(value, "message", value) if isinstance(value, BaseException) else value


def in_language(text: object, lang: str) -> str:
    """Return a message, or that of an error or a notice, in `lang`. Other text is unchanged."""
    text = _unwrapped(text)
    return text.in_language(lang) if isinstance(text, Message) else str(text)


class _Filling(Formatter):
    def __init__(self, lang: str, escape: Callable[[str], str]) -> None:
        self._lang, self._escape = lang, escape

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Message):
            value = value.in_language(self._lang)
        text = format(value, format_spec)
        if isinstance(value, numbers.Real):
            text = localise(text, self._lang)
            if text.endswith("%"):
                text = Message("{number}%", number=text[:-1]).in_language(self._lang)
        return self._escape(text)


def fill(
    template: str, values: Mapping[str, Any], lang: str, escape: Callable[[str], str] = str
) -> str:
    """Fill a `template` that is already in `lang`. Each value passes through `escape`."""
    return _Filling(lang, escape).vformat(template, (), values)


def joined(parts: Iterable[object], separator: str = ", ") -> Message:
    """Return the `parts` that are not empty, with punctuation between them.

    >>> joined(["deaths.csv", "", Message("year {label}", label=1970)]).in_language("es")
    'deaths.csv, año 1970'
    """
    values = {f"part_{i}": part for i, part in enumerate(parts) if str(part)}
    return Message(separator.join(f"{{{name}}}" for name in values), **values)


def listed(parts: Iterable[object]) -> Message:
    """Return the `parts` as "a, b and c".

    >>> listed(["mx", "qx", "lx"]).in_language("es")
    'mx, qx y lx'
    """
    items = list(parts)
    if len(items) < 2:
        return joined(items)
    return Message("{first} and {last}", first=joined(items[:-1]), last=items[-1])


def either(parts: Iterable[object]) -> Message:
    """Return the `parts` as "a, b or c".

    >>> either(["mx", "qx"])
    'mx or qx'
    """
    items = list(parts)
    if len(items) < 2:
        return joined(items)
    return Message("{first} or {last}", first=joined(items[:-1]), last=items[-1])


def first_few(parts: Iterable[object], most: int = 3) -> Message:
    """Return the first `most` of the `parts`, and how many more there are.

    >>> first_few("abcde")
    'a, b, c and 2 more'
    """
    items = list(parts)
    if len(items) <= most:
        return joined(items)
    return Message(
        "{first} and {count:,} more", first=joined(items[:most]), count=len(items) - most
    )


def as_clause(message: object) -> Message:
    """Return a message, or an error's, without its full stop, to go inside another.

    >>> as_clause(Message("age {age}.", age=5))
    'age 5'
    """
    return _Clause("{text}", text=message)


def as_sentence(message: object) -> Message:
    """Return a message, or an error's, with one full stop.

    >>> as_sentence(Message("age {age}", age=5))
    'age 5.'
    """
    return Message("{text}.", text=as_clause(message))


_SEXES = {
    "male": Message("sex male"),
    "female": Message("sex female"),
    "total": Message("sex total"),
}


def describe_keys(keys: Mapping[str, Any]) -> Message:
    """Name one table by its keys. A user's own keys and labels are never translated.

    >>> name = describe_keys({"canton": "1.01", "year": 2020, "sex": "male"})
    >>> name
    'canton 1.01, year 2020, sex male'
    >>> name.in_language("es")
    'canton 1.01, año 2020, hombres'
    """
    return joined(_describe_key(key, value) for key, value in keys.items())


def _describe_key(key: str, value: Any) -> Message:
    label = str(value)
    if label in ("", "None", "nan", "<NA>", "NaT"):
        label = Message("(blank)")
    if key == "sex":
        return _SEXES.get(label) or Message("sex {label}", label=label)
    if key == "year":
        return Message("year {label}", label=label)
    if key == "cohort":
        return Message("cohort {label}", label=label)
    return Message("{key} {label}", key=key, label=label)
