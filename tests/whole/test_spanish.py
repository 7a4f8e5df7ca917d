"""The Spanish notebooks and notices follow the English. Only the last few tests run a notebook."""

import ast
import re
import subprocess
import sys
from collections import Counter
from string import Formatter

import nbformat
import pandas as pd
import pytest
from support import ROOT, edit, execute

from cr_mortality import InputError, paths
from cr_mortality.i18n import speaking
from cr_mortality.i18n.notebooks import LINK, translate_notebook
from cr_mortality.i18n.translator import notebook_catalogue
from cr_mortality.notebook import check, use_language
from cr_mortality.notebook.exercises import answer_key
from cr_mortality.notebook.ipynb import read_notebook
from cr_mortality.notebook.parameters import parse
from scripts import spanish

NAMES = spanish.names(ROOT)
CATALOGUES = sorted(ROOT.glob("notebooks/es/text/*.yml"))
FIELD = re.compile(r"\{(\d+)(:n)?\}")
REFRESH = "Run `python -m scripts.spanish store`."


def numbers(text, lang):
    """Count the numbers in a text, each written with a decimal point and no thousands mark."""
    text = re.sub(r"`.*?`|\]\(.*?\)", " ", FIELD.sub(" ", text))
    if lang == "es":
        text = re.sub(r"(?<=\d)(\N{NO-BREAK SPACE}|\\,)(?=\d{3})", "", text)
        text = re.sub(r"\b(10*) (?=000\b)", r"\1", text)
        text = re.sub(r"(?<=\d)(,|\{,\})(?=\d)", ".", text)
    else:
        text = re.sub(r"(?<=\d)(,|\{,\})(?=\d{3}(?!\d))", "", text)
    return Counter(re.findall(r"\d+(?:\.\d+)?", text))


def fields(text):
    """Return the fields that a sentence is filled with, or the numbered ones of a pattern."""
    if FIELD.search(text) and "$" not in text:
        return sorted(place for place, _ in FIELD.findall(text))
    if "$" in text or '{"' in text:
        return []
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name)


def stored(name):
    return nbformat.read(ROOT / "notebooks" / "es" / f"{name}.ipynb", as_version=4)


def test_no_translation_is_missing_or_stale():
    faults = [review for review in spanish.review(ROOT) if review.missing or review.stale]
    assert not faults, "`make spanish` lists them."


def test_a_changed_passage_is_reported_and_meanwhile_stays_in_english(copy):
    path = copy / "notebooks" / "extras" / "primer.ipynb"
    path.write_text(path.read_text("utf-8").replace("## The counts", "## The data used"), "utf-8")
    (review,) = [r for r in spanish.review(copy) if r.path.match("text/primer.yml")]
    assert (review.missing, review.stale) == (["## The data used"], ["## The counts"])
    prose = "\n".join(cell.source for cell in spanish.unexecuted(copy, "primer").cells)
    assert "## The data used\n\nNecesitamos la población" in prose


def test_a_saved_tables_title_is_asked_for_in_the_catalogue_of_figures_and_exports(copy):
    edit(copy / "notebooks/extras/primer.ipynb", "Life table from registered", "Table of recorded")
    (review,) = [review for review in spanish.review(copy) if review.missing]
    assert review.path == copy / "notebooks/es/primer.yml"
    assert review.missing == ["Table of recorded deaths, both sexes, 1970"]


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.stem)
def test_a_translation_keeps_the_numbers_fields_and_links(path):
    def kept(text, lang):
        return numbers(text, lang), fields(text), LINK.findall(text)

    entries = {english: text for english, text in paths.read_yaml(path).items() if text}
    assert not {e: s for e, s in entries.items() if kept(e, "en") != kept(s, "es")}
    assert "TRANSLATE" not in entries.values()


@pytest.mark.parametrize("name", NAMES)
def test_a_stored_copy_is_todays_translation_with_the_same_parameters_and_live_links(name):
    copy, english = stored(name), read_notebook(ROOT / paths.notebook_path(ROOT, name))
    sources = [cell.source for cell in copy.cells]
    assert sources == [cell.source for cell in spanish.unexecuted(ROOT, name).cells], REFRESH
    assert "modelo de lenguaje" in sources[0]
    assert "Falta la traducción" not in nbformat.writes(copy)
    prose = [cell.source for cell in copy.cells if cell.cell_type == "markdown"]
    links = [link.partition("#")[0] for link in LINK.findall("\n".join(prose)) if ":" not in link]
    assert [link for link in links if not (ROOT / "notebooks" / "es" / link).exists()] == []

    def defaults(notebook):
        cells = [c for c in notebook.cells if "parameters" in c.metadata.get("tags", ())]
        return {key: p.default for cell in cells for key, p in parse(cell.source).items()}

    assert defaults(copy) == (defaults(english) and defaults(english) | {"lang": "es"})
    for cell in (c for c in copy.cells if "parameters" in c.metadata.get("tags", ())):
        hidden = [p.name for p in parse(cell.source).values() if "=" in p.help]
        assert not hidden, "papermill cannot see a parameter whose comment has ="


@pytest.mark.parametrize("name", NAMES)
def test_both_languages_show_the_same_numbers(name):
    def shown(notebook, lang):
        found = {}
        for cell in (cell for cell in notebook.cells if cell.get("outputs")):
            texts = [o.get("data", {}).get("text/plain") or o.text for o in cell.outputs]
            # A figure's title is not compared, and Spanish says "al nacer" for "at age 0".
            texts = [
                t
                for t, o in zip(texts, cell.outputs, strict=True)
                if "figure" not in o.get("metadata", ())
            ]
            text = re.sub(r"at age 0\b|\bal nacer en", "", "\n".join(texts))
            text = re.sub(r"(?m)^ *(lang|reading) .*", "", text)
            found[cell.id] = {
                n: count for n, count in numbers(text, lang).items() if "." in n or len(n) > 2
            }
        return found

    english = nbformat.read(ROOT / paths.notebook_path(ROOT, name), as_version=4)
    assert shown(stored(name), "es") == shown(english, "en"), REFRESH


def test_a_label_of_ours_is_translated_though_the_users_file_has_the_same_name():
    shown = nbformat.writes(stored("indirect"))  # its example is orphanhood.csv
    assert ">orfandad</td><td>" in shown
    assert ">orphanhood</td><td>" not in shown


def test_links_follow_the_files_to_their_places():
    english = read_notebook(ROOT / "notebooks" / "extras" / "primer.ipynb")
    places = {
        "notebooks/extras/primer.ipynb": "1-primer.ipynb",
        "notebooks/official-1963.ipynb": "2-oficiales.ipynb",
        "notebooks/causes-1960-1970.ipynb": "3-causas.ipynb",
        "docs/methods.md": "https://example.org/methods.html",
    }
    copy = translate_notebook(english, ROOT, "primer", "es", places)
    prose = "\n".join(cell.source for cell in copy.cells if cell.cell_type == "markdown")
    assert LINK.findall(prose) == list(places.values())[1:]
    assert translate_notebook(english, ROOT, "primer", "en", places) == english


def test_translating_notices_loads_no_heavy_library():
    code = "import sys, cr_mortality.i18n; print({'pandas', 'yaml', 'nbformat'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_students_answer_gets_a_spanish_reply(capsys):
    with speaking("en"):
        use_language("primer", "es")
        for answer in (0.5, 0.25):
            check(answer, answer_key(0.25, 0.01))
    assert capsys.readouterr().out == "Todavía no: 0,5 es demasiado alto.\nCorrecto.\n"


@pytest.mark.notebook
def test_a_lesson_hands_over_in_spanish_and_keeps_the_users_labels(run_notebook):
    ages = [0, 1, *range(5, 90, 5)]
    deaths = [round(20 + 1.09**age) for age in ages]
    data = pd.DataFrame(
        {"age": ages, "population": 20_000, "infectious": deaths, "cardiovascular": 9}
    )
    data = (
        pd.concat([data.assign(area="male"), data.assign(area="1.01")])
        .rename(columns={"area": "canton"})
        .replace({"male": "all causes"})
    )
    run = run_notebook("causes-1960-1970", figures=False, data=data, lang="es", draws=100)
    assert "Esta lección trabaja solo con los datos del estudio" in run.text
    assert "# Años de vida ganados al eliminar cada causa de muerte" in run.text
    assert "defunciones por **infectious**" in run.text
    assert "Le sigue cardiovascular," in run.text
    assert "a la esperanza de vida al nacer" in run.text
    assert re.search(r"(?m)^1\.01 ", run.text) and re.search(r"(?m)^all causes ", run.text)


@pytest.mark.parametrize("name", NAMES)
def test_the_spanish_code_differs_only_in_the_sentences_that_it_displays(name):
    def code(notebook):
        cells = (c for c in notebook.cells if c.cell_type == "code" and c.id != "language")
        return [node for cell in cells for node in ast.walk(ast.parse(cell.source))]

    english = code(read_notebook(ROOT / paths.notebook_path(ROOT, name)))
    entries = notebook_catalogue(ROOT, name, "es") | {"en": "es"}
    for before, after in zip(english, code(spanish.unexecuted(ROOT, name)), strict=True):
        assert type(before) is type(after)
        if isinstance(before, ast.Constant):
            assert after.value in (before.value, entries.get(before.value))
        if isinstance(after, ast.Call) and getattr(after.func, "attr", "") == "say":
            assert getattr(after.args[0], "value", None) not in entries.keys() - entries.values()


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (10, "debe ser mayor o igual que 0 y menor que 1, una proporción, como 0.1 para el 10 %"),
        ((0, 15), "debe ser un número, con punto decimal; usted escribió (0, 15)."),
    ],
)
def test_a_spanish_notebook_refuses_a_value_in_spanish(tmp_path, value, message):
    with pytest.raises(InputError, match=re.escape(f"El parámetro death_omission {message}")):
        execute(tmp_path, "official-1963", lang="es", death_omission=value)
