"""Every name that release 0819dc1 promised is there, and takes every call that it took."""

import json
from pathlib import Path

import pytest
from surface import parameters, resolve

PROMISED = json.loads(Path(__file__).with_name("0819dc1.json").read_text("utf-8"))
POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def breaks(then, now):
    """Return the ways in which a call that suited the parameters `then` may not suit `now`."""
    found = []
    places = [name for name, kind, _ in now if kind in POSITIONAL]
    by_name = {name: (kind, default) for name, kind, default in now}
    for place, (name, kind, default) in enumerate(then):
        if kind.startswith("VAR_"):
            if kind not in [kind for _, kind, _ in now]:
                found.append(f"{name} has gone")
        elif kind == "POSITIONAL_ONLY":
            if place >= len(places):
                found.append(f"{name} has gone")
        elif name not in by_name or by_name[name][0] == "POSITIONAL_ONLY":
            found.append(f"{name} has gone")
        elif kind in POSITIONAL and places[place : place + 1] != [name]:
            found.append(f"{name} has moved")
        elif default not in ("required", by_name[name][1]):
            found.append(f"{name} has another default")
    known = {name for name, _, _ in then}
    return found + [
        f"{name} is new and required"
        for name, kind, default in now
        if default == "required" and name not in known and "KEYWORD" in kind and kind[:3] != "VAR"
    ]


@pytest.mark.parametrize("address", PROMISED)
def test_a_promised_name_takes_the_calls_that_it_took(address):
    if address.startswith("analysis.notebook.sliders"):
        pytest.importorskip("ipywidgets")
    value = resolve(address)
    if PROMISED[address] is not None:
        assert breaks(PROMISED[address], parameters(value)) == []


@pytest.mark.parametrize(
    ("now", "fault"),
    [
        (lambda age, *, level=0.95: None, "mx has gone"),
        (lambda mx, age, *, level=0.95: None, "age has moved"),
        (lambda age, mx, *, level=0.9: None, "level has another default"),
        (lambda age, mx, sex, *, level=0.95: None, "sex is new and required"),
    ],
)
def test_a_broken_signature_is_caught(now, fault):
    then = parameters(lambda age, mx, *, level=0.95: None)
    assert fault in breaks(then, parameters(now))
