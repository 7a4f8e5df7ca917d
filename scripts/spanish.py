"""The Spanish of the notebooks and the notices.

python -m scripts.spanish          lists what is missing or stale, ready to paste in a catalogue
python -m scripts.spanish store    writes the copies in notebooks/es/, or those named after it
"""

import json
import sys
import tempfile
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

import nbformat
from nbformat import NotebookNode

from cr_mortality import paths
from cr_mortality.i18n.catalogues import translations
from cr_mortality.i18n.notebooks import stored_places, text_catalogue, translate_notebook
from cr_mortality.i18n.translator import notebook_catalogue, read_catalogues
from cr_mortality.notebook.ipynb import normalise, read_notebook
from cr_mortality.notebook.settings_file import settings_of
from cr_mortality.output.unchanged import keep_unchanged
from cr_mortality.paths import read_yaml
from scripts import passages

ROOT = Path(__file__).resolve().parents[1]
LANG = "es"


class Review(NamedTuple):
    """The English that the catalogue at `path` lacks, and its entries that nothing uses."""

    path: Path
    missing: list[str]
    stale: list[str]


def _entries(path: Path) -> dict[str, Any]:
    return read_yaml(path) if path.is_file() else {}


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        for item in value.values():
            yield from _texts(item)
    else:
        yield str(value)


def names(root: Path) -> list[str]:
    """Return the notebooks that have a Spanish copy: all but the audits."""
    return [Path(path).stem for path in stored_places(root, LANG)]


def _stale(entries: dict[str, Any], used: set[str]) -> list[str]:
    """Return unused entries. A lone word may head a column that only some data bring."""
    return [english for english in entries if english not in used and " " in english]


def review(root: Path) -> list[Review]:
    """Compare each catalogue with today's English. No notebook is run."""
    # The cuadros' titles and labels have their Spanish beside them.
    in_cuadros = {t for p in root.glob("data-raw/*/tables.yml") for t in _texts(read_yaml(p))}
    common = _entries(root / text_catalogue("common", LANG))
    reviews = []
    used_anywhere: set[str] = set()
    for name in names(root):
        notebook = nbformat.read(root / paths.notebook_path(root, name), as_version=4)
        method, path = settings_of(root, name), root / text_catalogue(name, LANG)
        entries = notebook_catalogue(root, name, LANG, method.study if method else "")
        own = _entries(path)
        known = {*entries, *common, *own}
        cells, tables = passages.in_cells(notebook), passages.in_tables(notebook)
        beside = _beside(notebook)
        stem = method.study if method else name
        for_print = read_catalogues(root, LANG, ["common", stem])
        unprinted = [text for text in passages.in_figures(notebook) if text not in for_print]
        reviews.append(Review(root / "notebooks" / LANG / f"{stem}.yml", unprinted, []))
        known |= set(unprinted)
        missing = [text for text in cells if text not in known]
        missing += [
            text
            for text in tables
            if text not in (*known, *cells)
            and translations(LANG).gettext(text) == text
            and not (text in beside and text.split(". ", 1)[-1] in in_cuadros)
        ]
        reviews.append(Review(path, missing, _stale(own, {*cells, *tables})))
        used_anywhere |= {*cells, *tables}
    return [
        *reviews,
        Review(root / text_catalogue("common", LANG), [], _stale(common, used_anywhere)),
    ]


def _beside(notebook: NotebookNode) -> list[str]:
    """Return the labels of the tables that set a cuadro beside the print."""
    outputs = [
        output
        for cell in notebook.cells
        for output in cell.get("outputs", ())
        if "printed" in output.get("metadata", {}).get("labels", ())
    ]
    return passages.in_tables(nbformat.from_dict({"cells": [{"outputs": outputs}]}))


def report(root: Path) -> int:
    """Print what is missing or stale, and return how many entries that is."""
    count = 0
    for path, missing, stale in review(root):
        if missing or stale:
            print(f"\n# {path.relative_to(root).as_posix()}")
        for english in missing:
            for old in get_close_matches(english, stale, n=1):
                print(f"# Missing. A passage like it had: {_entries(path)[old]!r}")
            print(f"? {json.dumps(english, ensure_ascii=False)}\n: TRANSLATE")
        for english in stale:
            print(f"# Stale, to delete: {english!r}")
        count += len(missing) + len(stale)
    print(f"# {count} missing or stale.")
    return count


def unexecuted(root: Path, name: str) -> NotebookNode:
    """Return the Spanish copy of `name` as notebooks/es/ has it, without its outputs."""
    english = read_notebook(root / paths.notebook_path(root, name))
    return translate_notebook(english, root, name, LANG, stored_places(root, LANG))


def store(root: Path, chosen: Sequence[str]) -> None:
    """Write the Spanish copies, executed unless they have widgets. No other result is kept."""
    from cr_mortality.cli.runner import Job, Runner

    copies = {name: unexecuted(root, name) for name in chosen}
    runnable = {*paths.studies(root), *paths.extras(root), *paths.templates(root)}
    with tempfile.TemporaryDirectory() as scratch:
        jobs = [Job(n, Path(scratch, n), {"lang": LANG}) for n in chosen if n in runnable]
        for outcome in Runner(root, timeout=900).run(jobs):
            if outcome.error:
                raise SystemExit(outcome.error)
            name = outcome.job.notebook
            executed = nbformat.read(outcome.job.folder / paths.notebook_path(root, name), 4)
            ran = {cell.id: cell for cell in executed.cells}
            code = (cell for cell in copies[name].cells if cell.cell_type == "code")
            for count, cell in enumerate(code, 1):
                cell.outputs, cell.execution_count = ran[cell.id].outputs, count
                for output in cell.outputs:
                    if "execution_count" in output:
                        output.execution_count = count
    files = {f"notebooks/{LANG}/{name}.ipynb": normalise(copy) for name, copy in copies.items()}
    for path, data in keep_unchanged(root, files).items():
        (root / path).write_bytes(data)


if __name__ == "__main__":
    if sys.argv[1:2] == ["store"]:
        store(ROOT, sys.argv[2:] or names(ROOT))
    else:
        sys.exit(bool(report(ROOT)))
