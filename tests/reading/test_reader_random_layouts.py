"""Known counts in random layouts: right by position, and otherwise right or refused."""

import json
import random
import re
import warnings
from itertools import pairwise

import numpy as np
import pytest

from cr_mortality import InputError, Notice, read_table
from cr_mortality.reading.source import letter

STARTS = [0, 1, *range(5, 90, 5)]
HEADINGS = {
    "age": ["Edad", "age", "Alter", "Umri", "", "Ikä (v)"],
    "sex": ["Sexo", "Geschlecht", "Jinsia"],
    "place": ["Provincia", "Kreis", "Mkoa"],
    "deaths": ["Defunciones", "Gestorbene", "Vifo", "col 3"],
    "population": ["Población", "Einwohner", "Watu", "col 4"],
    "share": ["%", "Anteil"],
    "row": ["Nr", "id"],
}
SEXES = {"Hombres": "male", "Male": "male", "Mujeres": "female", "Female": "female"}
AGES = [
    ("0", "{}-{}", "85+"),
    ("<1", "De {} a {} años", "85 y más"),
    ("0", "{}", "85"),
    ("Under 1", "{} to {}", "85 and over"),
]


def counts(rng):
    size, level = rng.uniform(2e3, 4e5), rng.uniform(0.6, 2)
    ages = np.array(STARTS)
    widths = np.diff(ages, append=90)
    people = [
        round(size * n * np.exp(-((x / 62) ** 3)) * rng.uniform(0.9, 1.1))
        for x, n in zip(ages, widths, strict=True)
    ]
    rates = level * (0.0004 + 0.01 * (ages == 0) + 0.00004 * np.exp(0.09 * ages))
    deaths = [round(p * m * rng.uniform(0.9, 1.1)) for p, m in zip(people, rates, strict=True)]
    return {"deaths": deaths, "population": people}


def layout(rng):
    """Return a file's text, its tables by place and sex, and the options to read it by position."""
    places = rng.choice([[""], [""], ["Nord", "Süd"], ["Este", "Oeste", "Centro"]])
    sexes = rng.choice([[""], ["male", "female"]])
    wide = len(sexes) == 2 and rng.random() < 0.5
    truth = {(place, sex): counts(rng) for place in places for sex in sexes}
    first, middle, last = rng.choice(AGES)
    labels = [
        first,
        *(middle.format(a, b - 1) for a, b in pairwise(STARTS[1:])),
        last,
    ]
    words = dict(
        zip(
            ["male", "female", ""],
            [*rng.choice([("Hombres", "Mujeres"), ("Male", "Female")]), ""],
            strict=True,
        )
    )
    stubs = ["age", *["place"] * (len(places) > 1), *["sex"] * (len(sexes) > 1 and not wide)]
    measures = ["deaths", "population", *["share"] * (rng.random() < 0.3)]
    rng.shuffle(stubs)
    rng.shuffle(measures)
    columns = [(role, "") for role in ["row"] * (rng.random() < 0.2) + stubs]
    columns += [(role, sex) for sex in (sexes if wide else [""]) for role in measures]
    named = {role: rng.choice(choices) for role, choices in HEADINGS.items()}
    header = [[named[role] for role, _ in columns]]
    if wide:
        header.insert(rng.randrange(2), [words[sex] for _, sex in columns])
    if rng.random() < 0.2:
        header.append([str(number + 1) for number in range(len(columns))])

    total, where = rng.choice(["Total", "Summe", "Jumla", "", None, None]), rng.choice([0, None])
    where = where if total == "Total" else None  # only a known word can come first
    spaced, thousands = rng.random() < 0.3, rng.choice(["", "", " "])
    body = []
    for place in places:
        for own in [""] if wide else sexes:
            rows = list(enumerate(labels))
            if total is not None:
                rows.insert(len(rows) if where is None else 0, (None, total))
            for at, label in rows:
                cells = {"age": label, "place": place, "sex": words[own], "row": len(body) + 1}
                line = []
                for role, sex in columns:
                    values = truth[place, sex or own or sexes[0]].get(role)
                    if values:
                        value = sum(values) if at is None else values[at]
                        line.append(f"{value:,}".replace(",", thousands))
                    else:
                        line.append(str(cells.get(role, round(rng.uniform(0, 20), 1))))
                body.append(line)
            body += [[]] * spaced
    above = rng.sample(
        [["Tabelle 7"], [], ["Stand", "31.12.2020"], ["Jedwali la 12"]], rng.randrange(4)
    )
    below = rng.sample([[], ["Quelle: Amt"], ["1) Vorläufig"], ["Seite", "3"]], rng.randrange(4))
    top = len(above) + len(header)
    roles = [
        f"{letter(at)}={role} {sex}".strip()
        for at, (role, sex) in enumerate(columns)
        if role not in ("share", "row")
    ]
    position = {
        "range": f"A{top + 1}:{letter(len(columns) - 1)}{top + len(body)}",
        "columns": ",".join(roles),
    }
    text = "\n".join(map(rng.choice(";\t,").join, [*above, *header, *body, *below]))
    return text, truth, position


def read(path, options):
    with warnings.catch_warnings(action="ignore", category=Notice):
        return read_table(path, require=["deaths", "population"], **options)


def check(frame, truth):
    keys, found = frame.attrs["keys"], []
    for _, table in frame.groupby(keys) if keys else [((), frame)]:
        assert table["age"].tolist() == STARTS
        assert np.isnan(table["n"].iloc[-1])
        values = table[["deaths", "population"]].to_dict("list")
        place, sex = next(key for key in truth if truth[key] == values)
        labels = {SEXES.get(label, label) for label in table[keys].iloc[0]}
        assert {place, sex} - {""} <= labels
        found.append((place, sex))
    assert sorted(found) == sorted(truth)


@pytest.mark.parametrize("seed", range(60))
def test_a_random_layout(write, seed):
    text, truth, position = layout(random.Random(seed))
    path = write(text)
    check(read(path, position), truth)
    try:
        frame = read(path, {})
    except InputError as error:
        if not (advice := re.search(r"^In a notebook: reading = (.*)$", str(error), re.MULTILINE)):
            return
        frame = read(path, json.loads(advice[1]))
    check(frame, truth)
