"""Copies of the compendium for other people: a working copy, and students' notebooks."""

from collections.abc import Mapping
from itertools import groupby
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from cr_mortality import paths
from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, first_few
from cr_mortality.notebook.exercises import answer_key, in_full
from cr_mortality.notebook.variables import WORK
from cr_mortality.output.writing import write_together

_FOLDERS = ("notebooks", "data-raw", "data-derived", "docs", "figures/reproduction")
_README = """\
# A working copy of cr-mortality

    tablas run      # rebuild the five studies: notebooks/, data-derived/, figures/, exports/
    tablas check    # compare them with the published cuadros
    jupyter lab     # open the notebooks (needs: pip install jupyterlab ipywidgets)

The manual is in docs/. Start with docs/commands.md.
"""


def working_copy(root: Path) -> dict[str, bytes]:
    """Return the files of a working copy of the compendium at `root`, by relative path."""
    files = {
        "README.md": _README.encode(),
        ".gitignore": b"runs/\nexports/\nrecords/\nfailed/\nkept/\n.tablas.json\n",
    }
    for path in sorted(path for folder in _FOLDERS for path in (root / folder).rglob("*")):
        relative = path.relative_to(root)
        if path.is_file() and not any(part[0] in "._" for part in relative.parts):
            files[relative.as_posix()] = path.read_bytes()
    return files


def is_solution(cell: NotebookNode) -> bool:
    """Whether `cell` is part of an exercise's worked solution."""
    return "solution" in cell.metadata.get("tags", ())


def require_answers(notebook: NotebookNode, name: str) -> None:
    """Refuse a notebook whose solutions have not been run, since its checks come from them."""
    solutions = filter(is_solution, notebook.cells)
    if any("solved(" in cell.source and cell.get("outputs") == [] for cell in solutions):
        raise InputError(
            Message("{name}.ipynb holds no answers yet. Run `tablas run {name}` first.", name=name)
        )


def handout(
    notebook: NotebookNode,
    prompt: str = "Your answer{number}, to within {within}, in place of None",
    lang: str = "en",
) -> NotebookNode:
    """Replace each worked solution by room to work, with a check for each numeric answer.

    `prompt` is the comment in a check, and the checks reply in `lang`. The other
    cells keep their outputs but lose their numbers, since this reader has not run them yet.
    """
    cells: list[NotebookNode] = []
    language = "" if lang == "en" else f', lang="{lang}"'
    for solution, run in groupby(notebook.cells, is_solution):
        group = list(run)
        if not solution:
            cells += map(_unnumbered, group)
            continue
        outputs = (output for cell in group for output in cell.get("outputs", ()))
        answers = [o.metadata["answer"] for o in outputs if "answer" in o.get("metadata", ())]
        sources = [f"# {WORK.in_language(lang)}"]
        for i, answer in enumerate(answers, 1):
            number = f" {i}" if answers[1:] else ""
            comment = prompt.format(number=number, within=in_full(answer["within"]))
            sources.append(
                "from cr_mortality.notebook import check\n\n"
                f"answer = None  # {comment}\n"
                f'check(answer, "{answer_key(**answer)}"{language})'
            )
        for i, source in enumerate(sources):
            cells.append(nbformat.v4.new_code_cell(source, id=f"{group[0].id}-{i}"))
    return NotebookNode({**notebook, "cells": cells})


def _unnumbered(cell: NotebookNode) -> NotebookNode:
    return NotebookNode({**cell, "execution_count": None}) if cell.cell_type == "code" else cell


def handouts(root: Path) -> dict[str, bytes]:
    """Return the student copy of each notebook that has exercises, without the rest of a pack."""
    files = {}
    for name in (*paths.studies(root), *paths.extras(root)):
        notebook = nbformat.read(root / paths.notebook_path(root, name), as_version=4)
        require_answers(notebook, name)
        if any(map(is_solution, notebook.cells)):
            files[f"{name}.ipynb"] = (nbformat.writes(handout(notebook)) + "\n").encode()
    return files


def add_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write `files` in `folder`, or none at all if one would replace a different file."""
    targets = {folder / path: data for path, data in files.items()}
    taken = [
        path
        for path, data in targets.items()
        if path.is_symlink() or (path.exists() and (path.is_dir() or path.read_bytes() != data))
    ]
    if taken:
        raise InputError(
            Message(
                "Nothing was written: that would overwrite {paths}. Name a new folder.",
                paths=first_few(taken, 1),
            )
        )
    write_together(targets)
