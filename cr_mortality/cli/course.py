"""The course as its readers get it: the notebooks' order, their language and their links."""

import posixpath
import re
from collections.abc import Callable
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from cr_mortality import paths
from cr_mortality.i18n.notebooks import translate_code, translate_notebook
from cr_mortality.i18n.translator import notebook_catalogue

CLASSES = (
    "primer",
    "official-1963",
    "causes-1960-1970",
    "complete-2005-2010",
    "model-1866-1973",
    "brass-1968",
)
_CODE_OR_LINK = re.compile(
    r"(?s:```.*?```)|`[^`\n]*`|!?\[(?P<text>[^\[\]]*)\]\((?P<address>[^)\s]+)\)"
)


def course(root: Path) -> list[str]:
    """Return the notebooks in teaching order: the classes, any other study, then the extras."""
    extras = sorted(path.stem for path in root.glob("notebooks/extras/*.ipynb"))
    names = [*paths.studies(root), *extras]
    return [name for name in dict.fromkeys([*CLASSES, *names]) if name in names]


def title(notebook: NotebookNode) -> str:
    """Return a notebook's first heading, or "" if it has none."""
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    return next(iter(re.findall(r"(?m)^# (.+)", prose)), "")


def in_language(root: Path, name: str, lang: str) -> NotebookNode:
    """Return the executed notebook `name` in `lang`, with the English one's links.

    Its outputs are those of the stored translation. If the code has been edited since that was
    run, they could be wrong, so the English outputs stay.
    """
    english = nbformat.read(root / paths.notebook_path(root, name), as_version=4)
    notebook = translate_notebook(english, root, name, lang)
    stored = root / "notebooks" / lang / f"{name}.ipynb"
    if stored.is_file():
        ours, theirs = _code(notebook), _code(nbformat.read(stored, as_version=4))
        entries = notebook_catalogue(root, name, lang)  # an earlier release translated less
        if [c.source for c in ours] == [translate_code(c.source, entries, lang) for c in theirs]:
            for cell, executed in zip(ours, theirs, strict=True):
                cell.outputs, cell.execution_count = executed.outputs, executed.execution_count
    return notebook


def _code(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def relink(markdown: str, home: str, write: Callable[[str, str, str], str]) -> str:
    """Rewrite each link to a file in `markdown`, which is at the path `home` from the root.

    `write(text, target, anchor)` gets the target's path from the root and any "#anchor", and
    returns the new link.
    """

    def rewrite(match: re.Match[str]) -> str:
        file, mark, anchor = (match["address"] or "").partition("#")
        if not file or ":" in file:
            return match[0]
        target = posixpath.normpath(posixpath.join(posixpath.dirname(home), file))
        link = write(match["text"], target, mark + anchor)
        return f"!{link}" if match[0].startswith("!") and link.startswith("[") else link

    return _CODE_OR_LINK.sub(rewrite, markdown)


def relative(target: str, page: str) -> str:
    """Return the address of `target` as seen from the file `page`. Both start at one folder."""
    return posixpath.relpath(target, posixpath.dirname(page) or ".")
