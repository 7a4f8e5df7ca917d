"""Every message has its Spanish, a user's text is never translated, and a language is a file."""

import copy
import pickle
import re
from string import Formatter

import pandas as pd
import pytest
from spanish_watch import catalogue, english_left, forms, words
from support import ROOT, tablas

from cr_mortality import InputError, Notice, life_tables
from cr_mortality.i18n import Message, Plural, as_clause, in_language, joined, speaking
from scripts import messages

# Words that only English has. The names of columns and options, which stay, are not among them.
ENGLISH = words(
    "the and of is are was were be been not for with that this these those it its than then from "
    "in on at or if so but as an have had does do cannot can must should would which each every "
    "there their your you more only too into give gives needs"
)


def fields(template):
    parts = Formatter().parse(template)
    return sorted({(name, spec, conversion or "") for _, name, spec, conversion in parts if name})


class Anything:
    """A value for any field."""

    def __format__(self, spec):
        return "7"

    def __repr__(self):
        return "7"


def test_the_catalogue_has_every_message_and_no_other():
    assert set(catalogue()) == set(messages.extracted()), "Run `make spanish`."


def test_every_message_is_raised_in_spanish_with_its_values_and_no_english():
    faults = {}
    for english, spanish in catalogue().items():
        values = dict.fromkeys(re.findall(r"\{(\w+)", forms(english)[-1]), Anything())
        if isinstance(english, str):
            made = [Message(english, **values)]
        else:
            made = [Plural(*english, **values | {"count": count}) for count in (1, 2)]
        for message in made:
            with speaking("es"), pytest.raises(InputError) as raised:
                raise InputError(message)
            if left := words(str(raised.value)) & ENGLISH:
                faults[english] = left
        if not all(forms(spanish)) or fields(forms(spanish)[-1]) != fields(forms(english)[-1]):
            faults[english] = "its fields"
    assert len(catalogue()) > 500
    assert not faults


@pytest.mark.parametrize(
    "message",
    [
        "plain text",
        Message("A template that no catalogue has"),
        Message("year {label}", label="could not be read"),
        joined([Message("year {label}", label=1970), "below"]),
    ],
)
def test_english_that_slips_into_a_message_is_caught(message):
    assert english_left(message)


def test_a_notice_is_all_spanish_around_the_users_own_label():
    ages = [0, 1, *range(5, 70, 5)]
    rows = pd.DataFrame({"age": ages, "deaths": [9, *[2] * 13, 600], "population": 10_000})
    frame = pd.concat(
        [rows.assign(canton="1, 2 and 3", sex="male"), rows[:-1].assign(canton="4.5", sex="male")]
    )
    frame["deaths"] *= 100
    frame["population"] *= 100
    with pytest.warns(Notice) as caught:
        life_tables(frame, by="canton")
    text = " ".join(in_language(warning.message, "es") for warning in caught)
    assert "canton 1, 2 and 3, hombres" in text
    assert re.search(r"llega el \d+\N{NO-BREAK SPACE}%, y e0", text)
    assert not words(text.replace("1, 2 and 3", "")) & {*ENGLISH, "sex", "male"}


def test_a_message_survives_copying_and_keeps_braces_in_a_users_text():
    message = as_clause(Message("year {label}", label="{1.5}."))
    for same in (copy.deepcopy(message), pickle.loads(pickle.dumps(InputError(message))).message):
        assert (same, same.in_language("es")) == ("year {1.5}", "año {1.5}")


FRENCH = """\
msgid ""
msgstr ""
"Language: fr\\n"
"Content-Type: text/plain; charset=utf-8\\n"

msgid "Error: {message}"
msgstr "Erreur : {message}"

msgid "Parameter {name} {rule}; got {value!r:.200}."
msgstr "Le paramètre {name} {rule} ; reçu {value!r:.200}."
"""


@pytest.mark.notebook
def test_a_third_language_is_a_catalogue(toy):
    census = ROOT / "data-raw" / "examples" / "census-deaths.csv"
    assert tablas("lifetable", census, "--lang", "fr", cwd=toy).returncode == 2
    (toy / "notebooks" / "fr").mkdir()
    (toy / "notebooks/fr/messages.po").write_text(FRENCH, encoding="utf-8")
    (toy / "notebooks/fr/common.yml").write_text("Life table: Table de mortalité", "utf-8")
    refused = tablas("run", "toy", "--lang", "fr", "-p", "omission", "x", cwd=toy)
    assert refused.stderr.startswith("Erreur : Le paramètre omission takes a number")
    assert tablas("lifetable", census, "--lang", "fr", "-o", "t.md", cwd=toy).returncode == 0
    written = (toy / "t.md").read_text("utf-8")
    assert "Table de mortalité" in written
    assert re.search(r"\| 100\N{NARROW NO-BREAK SPACE}000 \|.* 66,03 \|", written)
