"""A document as Word, PDF or one HTML file, through pandoc and Typst.

Only `Prose` is parsed, and its images and raw markup are dropped. pandoc runs in its sandbox, and
Typst in a folder that holds nothing but the document, so neither reads a file or an address.
"""

import base64
import json
import os
import re
import subprocess
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from string import Template
from typing import Any

from PIL import Image

from cr_mortality.errors import InputError, suggestion
from cr_mortality.i18n import Message
from cr_mortality.output.reports import word
from cr_mortality.output.tables import markup, pages
from cr_mortality.output.tables.sheet import Sheet, printable

FORMATS = ("docx", "pdf", "html")
_HERE = Path(__file__).parent
_MARKDOWN = "commonmark+pipe_tables+tex_math_dollars"
_MARKUP = {"docx": "openxml", "pdf": "typst", "html": "html"}
_TABLE: dict[str, Callable[[Sheet], str]] = {
    "docx": pages.openxml,
    "pdf": pages.typst,
    "html": markup.html,
}
_TALLEST = 600  # points, for a figure
_MOST_TAGGED = 2000  # rows of tables; tags for screen readers add 2 kB a row to a PDF

Node = dict[str, Any]  # of pandoc's syntax tree


@dataclass(frozen=True)
class Prose:
    """Markdown, in which any text of a user's is already escaped."""

    markdown: str


@dataclass(frozen=True)
class Picture:
    """A figure as PNG, and what it shows."""

    png: bytes
    description: str


Block = Prose | Picture | Sheet


@dataclass(frozen=True)
class Document:
    """A `title`, which is plain text, and what follows it."""

    title: str
    lang: str
    blocks: Sequence[Block]


def read_formats(asked: str | Iterable[str]) -> tuple[str, ...]:
    """Return the formats in a text such as "docx,pdf", once sure that they can be written."""
    text = asked if isinstance(asked, str) else ",".join(map(str, asked))
    names = set(re.split(r"[\s,;]+", text.lower())) - {"", "none"}
    for name in sorted(names - set(FORMATS)):
        raise InputError(
            Message(
                "A report cannot be written as {name!r}. {hint}",
                name=name,
                hint=suggestion(name, FORMATS),
            )
        )
    needs = ["pypandoc", "typst"] if "pdf" in names else ["pypandoc"]
    if names and not all(map(find_spec, needs)):
        raise InputError(
            Message(
                "Word, PDF and HTML reports need the extra `reports`. Run `make install` in a "
                "clone, or else `pip install pypandoc-binary typst`."
            )
        )
    return tuple(name for name in FORMATS if name in names)


def write(document: Document, formats: Iterable[str]) -> dict[str, bytes]:
    """Return the document's file in each of `formats`."""
    source = "\n\n".join(
        block.markdown if isinstance(block, Prose) else f"<!-- block {i} -->"
        for i, block in enumerate(document.blocks)
    )
    source = "\n".join(map(printable, source.expandtabs(4).split("\n")))
    tree = json.loads(_pandoc(source, f"--from={_MARKDOWN}", "--to=json"))
    writers = {"docx": _docx, "pdf": _pdf, "html": _html}
    return {
        name: writers[name](document, tree | {"blocks": _blocks(document, tree["blocks"], name)})
        for name in formats
    }


def _pandoc(source: str, *options: str, reference: bytes = b"") -> bytes:
    import pypandoc

    with tempfile.TemporaryDirectory(prefix="tablas-") as folder:
        if reference:
            Path(folder, "styles.docx").write_bytes(reference)
            options += ("--reference-doc=styles.docx",)
        try:
            program = pypandoc.get_pandoc_path()
            done = subprocess.run(
                [program, "--sandbox", f"--data-dir={folder}", "--wrap=none", "-o-", *options],
                input=source.encode(),
                capture_output=True,
                cwd=folder,
                env=os.environ | {"SOURCE_DATE_EPOCH": "946684800"},  # the same bytes every time
            )
        except OSError:
            raise InputError(
                Message("pandoc cannot be run. Use `pip install pypandoc-binary`.")
            ) from None
    if done.returncode:
        raise InputError(
            Message(
                "pandoc could not write the report: {cause}", cause=done.stderr.decode().strip()
            )
        )
    return done.stdout


def _node(kind: str, content: Any) -> Node:
    return {"t": kind, "c": content}


def _blocks(document: Document, parsed: list[Node], target: str) -> list[Node]:
    """Return the title and the `parsed` prose, with each table and figure in its place."""
    title = _node("Header", [1, ["", [], []], [_node("Str", printable(document.title))]])
    due = {f"<!-- block {i} -->": i for i, b in enumerate(document.blocks) if type(b) is not Prose}
    nodes = _inert([title], target)
    for node in parsed:
        place = due.pop(node["c"][1].strip(), None) if node["t"] == "RawBlock" else None
        block = None if place is None else document.blocks[place]
        if isinstance(block, Sheet):
            nodes.append(_node("RawBlock", [_MARKUP[target], _TABLE[target](block)]))
        elif isinstance(block, Picture):
            nodes.append(_picture(block, f"{place}.png", target))
        else:
            nodes += _inert([node], target)
    if due:
        raise InputError(Message("A Markdown cell leaves a code block or a tag open. Close it."))
    return nodes


def _inert(tree: Any, target: str) -> Any:
    """Return a part of pandoc's tree without anything that could load or run something."""
    if isinstance(tree, dict):
        return {key: _inert(value, target) for key, value in tree.items()}
    if isinstance(tree, list):
        return [_inert(kept, target) for item in tree for kept in _replacements(item, target)]
    return tree


def _replacements(item: Any, target: str) -> Iterator[Any]:
    kind, content = (item["t"], item.get("c", "")) if isinstance(item, dict) else ("", item)
    if kind == "Image" or (kind == "Link" and not content[2][0].startswith("https://")):
        yield _node("Span", [["", [], []], content[1]])
    elif kind == "Math":  # an equation's number, which pandoc would drop
        yield _node(kind, [content[0], re.sub(r"\\tag\{(.*?)\}", r"\\qquad(\1)", content[1])])
    elif kind == "Str" and target == "pdf" and not content.isalpha():
        yield _node("RawInline", ["typst", f"#{pages.typst_string(content)};"])
    elif kind not in ("RawBlock", "RawInline"):
        yield item


def _picture(picture: Picture, name: str, target: str) -> Node:
    across, down = Image.open(BytesIO(picture.png)).size
    width = min(pages.LINE, _TALLEST * across / down)
    if target == "pdf":
        alt = pages.typst_string(picture.description)
        return _node("RawBlock", ["typst", f'#image("{name}", width: {width:.0f}pt, alt: {alt})'])
    address = f"data:image/png;base64,{base64.b64encode(picture.png).decode()}"
    size = [["width", f"{width / 72:.2f}in"]] if target == "docx" else []
    description = [_node("Str", printable(picture.description))]
    return _node("Para", [_node("Image", [["", [], size], description, [address, ""]])])


def _docx(document: Document, tree: Node) -> bytes:
    options = ("--from=json", "--to=docx", f"--metadata=lang:{document.lang}")
    reference = word.restyle(_pandoc("", "--from=commonmark", "--to=docx"))
    return _pandoc(json.dumps(tree), *options, reference=reference)


def _html(document: Document, tree: Node) -> bytes:
    body = _pandoc(json.dumps(tree), "--from=json", "--to=html", "--mathml").decode()
    page = Template((_HERE / "page.html").read_text(encoding="utf-8"))
    title = markup.escape_html(document.title)
    return page.substitute(lang=document.lang, title=title, body=body).encode()


def _pdf(document: Document, tree: Node) -> bytes:
    import matplotlib as mpl
    import typst

    rows = sum(len(block.rows) for block in document.blocks if isinstance(block, Sheet))
    parts = [
        f"#set document(title: {pages.typst_string(document.title)}, date: none)",
        f"#set text(lang: {pages.typst_string(document.lang)})",
        f"#let tagged = {str(rows <= _MOST_TAGGED).lower()}",
        (_HERE / "page.typ").read_text(encoding="utf-8"),
        _pandoc(json.dumps(tree), "--from=json", "--to=typst").decode(),
    ]
    fonts = [str(Path(mpl.get_data_path(), "fonts", "ttf"))]
    with tempfile.TemporaryDirectory(prefix="tablas-") as folder:
        for place, block in enumerate(document.blocks):
            if isinstance(block, Picture):
                Path(folder, f"{place}.png").write_bytes(block.png)
        (main := Path(folder, "report.typ")).write_text("\n".join(parts), encoding="utf-8")
        try:
            return typst.compile(str(main), root=folder, font_paths=fonts)
        except RuntimeError as error:
            raise InputError(
                Message("Typst could not write the report: {cause}", cause=str(error))
            ) from None
