"""Every link to a file or a heading: in the docs, the notebooks and the class packs."""

import re
from functools import cache
from urllib.parse import unquote

import nbformat
import pytest
from support import ROOT

from cr_mortality.cli.class_pack import class_pack
from cr_mortality.cli.copies import add_files

FENCED = re.compile(r"(?ms)^ *```.*?^ *```")
ADDRESS = re.compile(r'\]\(([^)\s]+)(?: "[^"]*")?\)|(?:href|src)="([^"]+)"|^\[[^]]+\]: (\S+)', re.M)


@cache
def prose(path):
    if path.suffix == ".md":
        return FENCED.sub("", path.read_text("utf-8"))
    texts = []
    for cell in nbformat.read(path, as_version=4).cells:
        if cell.cell_type == "markdown":
            texts.append(cell.source)
        for output in cell.get("outputs", ()):
            texts += [output.get("data", {}).get(f"text/{k}", "") for k in ("markdown", "html")]
    return FENCED.sub("", "\n\n".join(texts))


def anchors(path):
    headings = re.findall(r"(?m)^#+ (.+)", prose(path))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(path):
    found = ADDRESS.findall(re.sub(r"`[^`\n]*`", "", prose(path)))
    addresses = ("".join(groups) for groups in found)
    return [address for address in addresses if not re.match(r"[a-z]+:", address)]


def dead_links(folder, pages):
    dead = []
    for page in pages:
        for link in links(page):
            file, _, anchor = unquote(link).partition("#")
            target = (page.parent / file).resolve() if file else page
            there = target.exists() and target.is_relative_to(folder.resolve())
            if not there or (anchor and anchor not in anchors(target)):
                dead.append(f"{page.relative_to(folder).as_posix()}: {link}")
    return dead


@pytest.mark.parametrize(
    "pattern", ["README*.md", "docs/*.md", "notebooks/*.ipynb", "notebooks/[a-z]*/*.ipynb"]
)
def test_no_link_in_the_project_is_dead(pattern):
    pages = sorted(ROOT.glob(pattern))
    assert any(map(links, pages))
    assert dead_links(ROOT, pages) == []


@pytest.mark.parametrize(("lang", "solutions"), [("en", False), ("es", False), ("es", True)])
def test_no_link_in_a_class_pack_is_dead_and_no_lesson_loses_one(tmp_path, lang, solutions):
    add_files(tmp_path, class_pack(ROOT, lang, solutions))
    assert dead_links(tmp_path, [*tmp_path.rglob("*.md"), *tmp_path.rglob("*.ipynb")]) == []
    for lesson in ROOT.glob("notebooks/*.ipynb"):
        names = [
            {link.rpartition("/")[2] for link in links(path)}
            for path in (lesson, tmp_path / lesson.name)
        ]
        assert names[0] < names[1]


def test_a_missing_file_a_missing_heading_and_a_way_out_are_found(tmp_path):
    page = tmp_path / "pack" / "page.md"
    page.parent.mkdir()
    page.write_text("# A title\n[a](gone.md) [b](#gone) [c](..) [d](page.md#a-title) `[e](f)`\n")
    assert dead_links(page.parent, [page]) == ["page.md: gone.md", "page.md: #gone", "page.md: .."]
