"""Build the static site in site/ from the executed notebooks, README.md and docs/."""

import re
import shutil
import sys
import tempfile
from itertools import groupby
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell
from sphinx.cmd.build import build_main

from analysis import paths
from analysis.running.copies import is_solution
from scripts import ROOT

_SETTINGS = Path(__file__).parent / "sphinx"


def _links(label: str, files: dict[str, str]) -> str:
    return f"{label}: " + " · ".join(f"{{download}}`{text} </{p}>`" for text, p in files.items())


def _with_downloads(cell: NotebookNode, name: str, root: Path) -> list[NotebookNode]:
    """Follow a cell with links to the files of the figures that it drew."""
    drawn = [output.get("metadata", {}).get("figure") for output in cell.get("outputs", ())]
    links = [
        _links(
            f"Download {figure}",
            {kind.upper(): f"figures/{name}/{figure}.{kind}" for kind in ("svg", "png")},
        )
        for figure in drawn
        if figure and name not in paths.templates(root)  # a template's files are not kept
    ]
    for output in cell.get("outputs", ()):
        if "image/png" in output.get("data", ()):
            cell.metadata["mystnb"] = {"image": {"alt": output.data["text/plain"]}}
    return [cell, *map(new_markdown_cell, links)]


def page(path: Path, root: Path) -> NotebookNode:
    """Return a notebook as a page: solutions folded, and links to its figures and tables."""
    notebook, cells = nbformat.read(path, as_version=4), []
    for solution, run in groupby(notebook.cells, is_solution):
        group = [shown for cell in run for shown in _with_downloads(cell, path.stem, root)]
        if solution:
            for cell in group:
                if cell.cell_type == "markdown":  # a heading would end the fold
                    cell.source = re.sub(r"(?m)^#+ (.*)", r"**\1**", cell.source)
            opening = new_markdown_cell('<details class="solution"><summary>Solution</summary>')
            group = [opening, *group, new_markdown_cell("</details>")]
        cells += group
    tables = sorted(root.glob(f"data-derived/{path.stem}/*.csv"))
    links = [_links("Notebook", {path.name: f"downloads/{path.relative_to(root).as_posix()}"})]
    if tables and path.stem not in paths.templates(root):
        links.append(_links("Tables", {p.name: p.relative_to(root).as_posix() for p in tables}))
    notebook.cells = [*cells, new_markdown_cell("\n\n".join(["## Downloads", *links]))]
    return notebook


def _contents(root: Path) -> str:
    readme = (root / "README.md").read_text(encoding="utf-8")
    readme = re.sub(r"(?m)^\[.*\]\(README\.es\.md\)\n", "", readme)  # not a page of the site
    manual = dict.fromkeys(re.findall(r"(?m)^\| \[.*?\]\((docs/[\w-]+)\.md\)", readme))
    parts = {
        "Lessons": [f"notebooks/{study}" for study in paths.studies(root)],
        "More notebooks": [
            f"notebooks/extras/{p.stem}" for p in sorted(root.glob("notebooks/extras/*.ipynb"))
        ],
        "Templates": [f"notebooks/templates/{name}" for name in paths.templates(root)],
        "Audits": [f"notebooks/audits/{study}" for study in paths.studies(root)],
        "Manual": list(manual),
    }
    trees = (
        "\n".join(["```{toctree}", ":hidden:", f":caption: {caption}", *names, "```"])
        for caption, names in parts.items()
    )
    return "\n\n".join([readme, *trees]) + "\n"


def build(root: Path, target: Path) -> int:
    """Build the site and return Sphinx's exit code. Any warning fails, and leaves `target` be."""
    with tempfile.TemporaryDirectory() as scratch:
        source, built = Path(scratch, "source"), Path(scratch, "html")
        shutil.copytree(_SETTINGS, source)
        for folder in ("docs", "figures", "data-derived", "data-raw"):
            shutil.copytree(root / folder, source / folder)
        for path in root.glob("notebooks/**/*.ipynb"):
            relative = path.relative_to(root)
            if not {".ipynb_checkpoints", "es"} & set(relative.parts):
                for tree in (source, source / "downloads"):
                    (tree / relative).parent.mkdir(parents=True, exist_ok=True)
                nbformat.write(page(path, root), source / relative)
                shutil.copy(path, source / "downloads" / relative)
        (source / "index.md").write_text(_contents(root), encoding="utf-8")
        code = build_main(["-W", "-q", "-d", str(Path(scratch, "trees")), str(source), str(built)])
        if code == 0:
            shutil.rmtree(target, ignore_errors=True)
            shutil.copytree(built, target)
        return code


if __name__ == "__main__":
    if failed := build(ROOT, ROOT / "site"):
        sys.exit(failed)
    print("The site is site/index.html")
