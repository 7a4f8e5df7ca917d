"""Build the static site from the executed notebooks, the READMEs, docs/ and the docstrings.

It is two Sphinx sites with the same pages: the English in site/, and the Spanish in site/es/.
"""

import base64
import html
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from itertools import groupby
from pathlib import Path
from typing import Any
from unittest import mock

import nbformat
import yaml
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_output

from analysis.live_figure import LiveFigure
from analysis.results import derived
from analysis.sliders import Experiment, outcome
from cr_mortality import paths
from cr_mortality.cli.copies import is_solution
from cr_mortality.cli.course import course, in_language, relative, relink
from cr_mortality.i18n.notebooks import stored_places
from cr_mortality.i18n.translator import speaker, speaking
from scripts import ROOT, reference

_SETTINGS = Path(__file__).parent / "sphinx"
_WORDS = yaml.safe_load((_SETTINGS / "words.yml").read_bytes())
_FOLDERS = {"en": "", "es": "es"}


def _links(label: str, files: Mapping[str, str]) -> str:
    return f"{label}: " + " · ".join(f"{{download}}`{text} </{p}>`" for text, p in files.items())


def _with_downloads(cell: NotebookNode, name: str, root: Path, lang: str) -> list[NotebookNode]:
    """Follow a cell with links to the files of the figures that it drew."""
    drawn = [output.get("metadata", {}).get("figure") for output in cell.get("outputs", ())]
    kept = lang == "en" and name not in paths.templates(root)  # figures/ has no others
    links = [
        _links(
            f"{_WORDS[lang]['download']} {figure}",
            {kind.upper(): f"figures/{name}/{figure}.{kind}" for kind in ("svg", "png")},
        )
        for figure in drawn
        if figure and kept
    ]
    for output in cell.get("outputs", ()):
        if "image/png" in output.get("data", ()):
            cell.metadata["mystnb"] = {"image": {"alt": output.data["text/plain"]}}
    return [cell, *map(new_markdown_cell, links)]


def _picture(experiment: Experiment, lang: str) -> list[NotebookNode]:
    """Return outputs that look like an experiment's widget, with its first slider moved."""
    book = speaker()
    values = {name: slider.start for name, slider in experiment.sliders.items()}
    name, moved = next(iter(experiment.sliders.items()))
    values[name] += round((moved.high - moved.start) / 2 / moved.step) * moved.step
    start, table = experiment.table(), experiment.table(**values)
    figure = LiveFigure(experiment.title, start, experiment.extremes(), experiment.observed, book)
    controls = [
        f'<div class="slider"><label>{html.escape(book.word(s.label))}<input type="range" disabled'
        f' min="{s.low}" max="{s.high}" step="any" value="{values[name]}"></label>'
        f"{_number(values[name], 2, lang)}</div>"
        for name, s in experiment.sliders.items()
    ]
    result = outcome(table, start)
    lines = [*(book.word(entries[0]) for entries in experiment.menus.values()), book.word(result)]
    caption = f"<p>{html.escape('. '.join(lines))}<br><em>{_WORDS[lang]['picture']}</em></p>"
    image = base64.b64encode(figure.png(table)).decode()
    return [
        new_output("display_data", {"text/html": "".join([*controls, caption])}),
        new_output("display_data", {"image/png": image, "text/plain": book.word(experiment.title)}),
    ]


def _add_pictures(explorer: NotebookNode, root: Path, lang: str) -> None:
    """Run the explorer, which is stored without outputs, with a picture for each widget."""
    variables: dict[str, Any] = {}
    shown: list[Experiment] = []
    with mock.patch.dict(os.environ, {paths.ROOT_VARIABLE: str(root)}), speaking("en"):
        for cell in explorer.cells:
            if cell.cell_type == "code":
                exec(cell.source, variables)
                variables["explore"] = shown.append
                cell.outputs = [output for one in shown for output in _picture(one, lang)]
                shown.clear()


def _close_heading_gaps(cells: list[NotebookNode]) -> None:
    """Raise any heading that skips a level, as an exercise's may. Sphinx cannot nest it."""
    level = 0

    def raised(marks: re.Match[str]) -> str:
        nonlocal level
        if not marks[1]:  # a block of code
            return marks[0]
        level = min(len(marks[1]), level + 1)
        return "#" * level

    for cell in cells:
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"(?ms)^```.*?^```|^(#+)(?= )", raised, cell.source)


def _equation(match: re.Match[str]) -> str:
    """Keep Sphinx from wrapping an equation of several lines in `split`, which allows no tag."""
    if "\\\\" in match[1] and "\\tag" in match[1]:
        return f"\\begin{{equation*}}\n{match[1]}\n\\end{{equation*}}"
    return match[0]


def page(home: str, root: Path, lang: str) -> NotebookNode:
    """Return a notebook as a page: solutions folded, and links to its figures and tables."""
    name, words, cells = Path(home).stem, _WORDS[lang], []
    if "/audits/" in home:
        notebook = nbformat.read(root / home, as_version=4)
    else:
        notebook = in_language(root, name, lang)
    if name == "explorer":
        _add_pictures(notebook, root, lang)
    for solution, run in groupby(notebook.cells, is_solution):
        group = [shown for cell in run for shown in _with_downloads(cell, name, root, lang)]
        if solution:
            for cell in group:
                if cell.cell_type == "markdown":  # a heading would end the fold
                    cell.source = re.sub(r"(?m)^#+ (.*)", r"**\1**", cell.source)
            opening = f'<details class="solution"><summary>{words["solution"]}</summary>'
            group = [new_markdown_cell(opening), *group, new_markdown_cell("</details>")]
        cells += group
    _close_heading_gaps(cells)
    for cell in cells:
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"(?s)\$\$(.+?)\$\$", _equation, cell.source)
    tables = sorted(root.glob(f"data-derived/{name}/*.csv"))
    links = [_links(words["notebook"], {f"{name}.ipynb": f"downloads/{home}"})]
    if tables and name not in paths.templates(root):
        files = {path.name: path.relative_to(root).as_posix() for path in tables}
        links.append(_links(words["tables"], files))
    notebook.cells = [*cells, new_markdown_cell("\n\n".join([f"## {words['downloads']}", *links]))]
    return notebook


def _number(value: float, decimals: int, lang: str) -> str:
    return f"{value:.{decimals}f}".replace(".", _WORDS[lang]["decimal"])


def _home(root: Path, source: Path, lang: str, readme: str) -> str:
    """Return the home page, with the century's results, and put its figure in `source`."""
    words, estimates = _WORDS[lang], derived("century", "life-expectancy", root=root)
    own = estimates.query("origin == 'recomputed' and kind != 'reconstructed'")
    rows = []
    for study in (name for name in course(root) if name in set(own["study"])):
        opening = in_language(root, study, lang).cells[0].source
        question = " ".join(re.findall(r"(?s)\*\*(.+?)\*\*", opening)[0].split())
        found = own[own["study"] == study]
        ends = found[found["year"].isin([found["year"].min(), found["year"].max()])]
        results = (
            f"{row.period}, {words[row.sex]}: **{_number(row.e0, 1, lang)}**"
            for row in ends.itertuples()
        )
        rows.append(f"| [{question}](notebooks/{study}.ipynb) | {'<br>'.join(results)} |")

    cells = in_language(root, "century", lang).cells
    outputs = (output for cell in cells for output in cell.get("outputs", ()))
    lead = next(o for o in outputs if o.get("metadata", {}).get("figure") == "life-expectancy")
    image = "figures/century/life-expectancy.png"
    if lang != "en":
        image = "life-expectancy.png"
        (source / image).write_bytes(base64.b64decode(lead.data["image/png"]))
    latest = own[own["year"] == own["year"].max()].set_index("sex")["e0"]
    return words["home"].format(
        first=_number(estimates.query("origin == 'printed'")["e0"].iloc[0], 0, lang),
        male=_number(latest["male"], 1, lang),
        female=_number(latest["female"], 1, lang),
        figure=f"![{lead.metadata['title']}]({image})",
        studies="\n".join(rows),
        readme=readme,
    )


def _parts(root: Path) -> dict[str, list[str]]:
    """Return the notebooks and the manual in the site's order, as paths from the root."""
    names = course(root)
    studies = [name for name in names if name in paths.studies(root)]
    readme = (root / "README.md").read_text(encoding="utf-8")
    lessons = "".join((root / "notebooks" / f"{s}.ipynb").read_text("utf-8") for s in studies)
    listed = re.findall(r"(?m)^\| \[.*?\]\((docs/[\w-]+\.md)\)", readme)
    pages = [f"docs/{path.name}" for path in sorted(root.glob("docs/*.md"))]
    templates = [f"templates/{name}.ipynb" for name in paths.templates(root)]
    return {
        "course": [paths.notebook_path(root, name).as_posix() for name in names],
        "templates": [f"notebooks/{path}" for path in sorted(templates, key=lessons.find)],
        "audits": [paths.audit_path(study).as_posix() for study in studies],
        "manual": list(dict.fromkeys([*listed, *pages])),
    }


def _for_site(file: str, root: Path, lang: str) -> str:
    """Return a Markdown file, with its links to Spanish notebooks leading to the Spanish site."""
    spanish = {stored: home for home, stored in stored_places(root, "es").items()}
    spanish["notebooks/es"] = "notebooks/extras/primer.ipynb"

    def write(text: str, target: str, anchor: str) -> str:
        if target in spanish and lang == "en":
            address = relative(f"es/{spanish[target].removesuffix('.ipynb')}.html", file)
            return f'<a href="{address}">{text}</a>'
        return f"[{text}]({relative(spanish.get(target, target), file)}{anchor})"

    return relink((root / file).read_text(encoding="utf-8"), file, write)


def _gather(root: Path, source: Path, lang: str) -> None:
    """Write in `source` all that Sphinx needs for the site in `lang`."""
    words, parts = _WORDS[lang], _parts(root)
    shutil.copytree(_SETTINGS, source)
    for folder in ("docs", "figures", "data-derived", "data-raw"):
        shutil.copytree(root / folder, source / folder)
    for name in ("LICENSE", "CITATION.cff"):
        if (root / name).is_file():
            shutil.copy(root / name, source)

    stored = stored_places(root, lang) if lang != "en" else {}
    for home in (*parts["course"], *parts["templates"], *parts["audits"]):
        for tree in (source, source / "downloads"):
            (tree / home).parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(page(home, root, lang), source / home)
        shutil.copy(root / stored.get(home, home), source / "downloads" / home)

    readmes = [one["readme"] for one in _WORDS.values() if (root / one["readme"]).is_file()]
    readme = words["readme"] if words["readme"] in readmes else "README.md"
    for file in (*readmes, *root.glob("docs/*.md")):
        name = (root / file).relative_to(root).as_posix()
        unlisted = "---\norphan: true\n---\n\n" if name in readmes and name != readme else ""
        (source / name).write_text(unlisted + _for_site(name, root, lang), encoding="utf-8")

    (source / "api").mkdir()
    parts["api"] = list(reference.pages())
    for name, text in reference.pages().items():
        (source / name).write_text(text, encoding="utf-8")

    parts["manual"].insert(0, f"{words['about']} <{readme}>")
    trees = (
        "\n".join(["```{toctree}", ":hidden:", f":caption: {words[part]}", *files, "```"])
        for part, files in parts.items()
    )
    index = "\n\n".join([_home(root, source, lang, readme), *trees])
    (source / "index.md").write_text(index + "\n", encoding="utf-8")

    stems = [name.removesuffix(".md") for name in readmes]
    settings = {
        "language": lang,
        "nb_code_prompt_show": words["show"],
        "nb_code_prompt_hide": words["hide"],
        "html_context": {"counterparts": dict(zip(stems, reversed(stems), strict=True))},
    }
    with (source / "conf.py").open("a", encoding="utf-8") as conf:
        conf.writelines(f"{name} = {value!r}\n" for name, value in settings.items())


def build(root: Path, target: Path) -> int:
    """Build the site and return Sphinx's exit code. Any warning fails, and leaves `target` be."""
    with tempfile.TemporaryDirectory() as scratch:
        built = Path(scratch, "html")
        for lang, folder in _FOLDERS.items():
            source, trees = Path(scratch, lang, "source"), Path(scratch, lang, "trees")
            _gather(root, source, lang)
            sphinx = [sys.executable, "-m", "sphinx", "-W", "-q", "-d", str(trees)]
            if code := subprocess.run([*sphinx, source, built / folder]).returncode:
                return code
        shutil.rmtree(target, ignore_errors=True)
        shutil.copytree(built, target)
        return 0


if __name__ == "__main__":
    if failed := build(ROOT, ROOT / "site"):
        sys.exit(failed)
    print("The site is site/index.html, and in Spanish site/es/index.html")
