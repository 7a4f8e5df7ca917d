"""The examples in the docstrings run, from the root of a working copy."""

import doctest
from importlib import import_module

import pytest
from support import ROOT

from cr_mortality.i18n import speaking

MODULES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in ("analysis", "cr_mortality")
    for path in sorted((ROOT / package).rglob("*.py"))
    if ">>>" in path.read_text(encoding="utf-8")
]


@pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
@pytest.mark.parametrize("name", MODULES)
def test_the_examples_give_what_they_show(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    with speaking("en"):
        results = doctest.testmod(import_module(name), optionflags=doctest.NORMALIZE_WHITESPACE)
    assert results.attempted and not results.failed
