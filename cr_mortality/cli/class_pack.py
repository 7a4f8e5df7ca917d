"""The class pack: the course in one folder, with all that it links to and the package to run it."""

import re
from collections.abc import Mapping
from pathlib import Path

import nbformat
import yaml
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from cr_mortality import paths
from cr_mortality.cli.copies import handout, require_answers
from cr_mortality.cli.course import CLASSES, course, in_language, relative, relink, title
from cr_mortality.cli.wheel import wheel

Words = Mapping[str, str]
# The explorer's advice on starting JupyterLab from a checkout, with the paragraph on each side.
_CHECKOUT_ADVICE = re.compile(r"(?:.+\n)+\n```sh\nmake lab\n```\n(?:\n.+)+")


def class_pack(root: Path, lang: str = "en", solutions: bool = False) -> dict[str, bytes]:
    """Return the pack's files, by relative path. `solutions` makes it the teacher's copy."""
    words = yaml.safe_load((Path(__file__).parent / "pack_text" / f"{lang}.yml").read_bytes())
    places, names = _places(root), course(root)
    homes = {paths.notebook_path(root, n).as_posix(): n for n in (*names, *paths.templates(root))}
    files, notebooks = {}, {}
    for home, place in places.items():
        if home.endswith(".md"):
            files[place] = _relinked((root / home).read_text("utf-8"), home, places).encode()
        elif home in homes:
            notebooks[home] = in_language(root, homes[home], lang)
        elif home.endswith(".ipynb"):
            notebooks[home] = nbformat.read(root / home, as_version=4)
        else:
            files[place] = (root / home).read_bytes()

    links = {
        name: f"[{title(notebooks[home]) or name}]({name}.ipynb)"
        for home, name in homes.items()
        if name in names
    }
    for home, notebook in notebooks.items():
        for cell in notebook.cells:
            if cell.cell_type == "markdown":
                prose = _CHECKOUT_ADVICE.sub(words["sliders"], cell.source)
                cell.source = _relinked(prose, home, places)
        if (name := homes.get(home, "")) in names:
            if not solutions:
                require_answers(notebook, name)
                notebook = handout(notebook, words["answer"], lang)
            notebook.cells.append(_signpost(name, links, words))
        files[places[home]] = _written(notebook)

    package, contents = wheel()
    page = words["page"].format(
        order="\n".join(f"{i}. {links[n]} (`{n}.ipynb`)" for i, n in enumerate(names, 1)),
        exercises=words["teachers" if solutions else "students"],
        wheel=package,
    )
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    start = new_notebook(cells=[new_markdown_cell(page, id="start")])
    start.metadata["kernelspec"] = kernel
    return files | {
        words["readme"]: page.encode(),  # to be read before there is anything to open a notebook
        words["start"]: _written(start),
        f"install/{package}": contents,
        "requirements.txt": f"./install/{package}[lab]\n".encode(),
        "runtime.txt": b"python-3.11\n",
    }


def _places(root: Path) -> dict[str, str]:
    """Return where each of the compendium's files goes in the pack."""
    places = {paths.notebook_path(root, name).as_posix(): f"{name}.ipynb" for name in course(root)}
    reference = ("notebooks/templates/*.ipynb", "notebooks/audits/*.ipynb", "docs/*.md")
    for pattern in (*reference, "figures/reproduction/*.png"):
        for path in sorted(root.glob(pattern)):
            home = path.relative_to(root).as_posix()
            places[home] = home.removeprefix("notebooks/")
    return places


def _relinked(markdown: str, home: str, places: Mapping[str, str]) -> str:
    """Point links at the pack's files. A link to anything else becomes plain text."""

    def write(text: str, target: str, anchor: str) -> str:
        if target not in places:
            return text
        return f"[{text}]({relative(places[target], places[home])}{anchor})"

    return relink(markdown, home, write)


def _signpost(name: str, links: Mapping[str, str], words: Words) -> NotebookNode:
    """Return a last cell that leads to the notebooks on either side of `name` in the course."""
    names = list(links)
    position = names.index(name)
    parts = [f"[{words['contents']}]({words['start']})"]
    if name in CLASSES:
        parts.insert(0, words["class"].format(number=position + 1))
    for word, other in (("previous", position - 1), ("next", position + 1)):
        if 0 <= other < len(names):
            parts.append(f"{words[word]}: {links[names[other]]}")
    return new_markdown_cell("---\n\n" + " · ".join(parts), id="signpost")


def _written(notebook: NotebookNode) -> bytes:
    return (nbformat.writes(notebook) + "\n").encode()
