"""Every public function has an example, and the examples run, from the root of a working copy."""

import doctest
import inspect
import warnings
from importlib import import_module

import pytest
from support import ROOT

from cr_mortality.i18n import speaking
from scripts import reference

MODULES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in ("analysis", "cr_mortality")
    for path in sorted((ROOT / package).rglob("*.py"))
    if ">>>" in path.read_text(encoding="utf-8")
]
PUBLIC_MODULES = [
    value.__name__
    for point in reference.IMPORT_POINTS
    for _, value in reference.public(point)
    if inspect.ismodule(value)
]


@pytest.mark.filterwarnings("ignore::cr_mortality.Notice")
@pytest.mark.parametrize("name", MODULES)
def test_the_examples_give_what_they_show(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.NORMALIZE_WHITESPACE)
    for docstring in doctest.DocTestFinder().find(import_module(name)):
        with speaking("en"), warnings.catch_warnings():  # a notebook in an example changes both
            runner.run(docstring)
    assert runner.tries and not runner.failures


@pytest.mark.parametrize("module", [*reference.IMPORT_POINTS, *PUBLIC_MODULES])
def test_every_public_function_and_class_has_an_example(module):
    callables = {name: value for name, value in reference.public(module) if callable(value)}
    assert callables
    assert [name for name, value in callables.items() if ">>>" not in inspect.getdoc(value)] == []
