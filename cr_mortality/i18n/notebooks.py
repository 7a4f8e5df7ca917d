"""A notebook in another language: the same code, with its prose, comments and sentences swapped."""

import ast
import copy
import io
import json
import posixpath
import re
import textwrap
import tokenize
from collections.abc import Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from cr_mortality import paths
from cr_mortality.i18n.messages import Message
from cr_mortality.i18n.translator import notebook_catalogue

LINK = re.compile(r"(?<=\]\()[^)\s]+(?=\))")
_CREDIT = Message(
    "*A language model translated this text from English. The code and its names are those of the "
    "original, such as `age`, `population`, `deaths`, `births`, `male` and `female`. Python writes "
    "decimals with a point. The manual and the audits are in English.*"
)
_DISPLAYING = ("say", "show", "beside")  # a notebook's methods whose text is only for the screen
_WIDTH = 96


def text_catalogue(name: str, lang: str) -> Path:
    """Return the path, from the root, of the catalogue of the notebook `name`."""
    return Path("notebooks", lang, "text", f"{name}.yml")


def paragraphs(markdown: str) -> list[str]:
    """Split a Markdown cell into the passages that are translated one by one."""
    return re.split(r"\n{2,}", markdown.strip("\n"))


def key(passage: str) -> str:
    """Return a passage as a catalogue has it, so that rewrapping its lines changes nothing."""
    return " ".join(passage.split())


def comments(source: str) -> list[tuple[int, int, str]]:
    """Return the line (from 0), the column and the text of each comment in a code cell."""
    found = []
    with suppress(tokenize.TokenError, SyntaxError):
        for token in tokenize.generate_tokens(io.StringIO(source).readline):
            if token.type == tokenize.COMMENT:
                found.append((token.start[0] - 1, token.start[1], token.string.lstrip("# ")))
    return found


def translate_notebook(
    notebook: NotebookNode,
    root: Path,
    name: str,
    lang: str,
    places: Mapping[str, str] | None = None,
) -> NotebookNode:
    """Return a copy in `lang` of `notebook`, which is `name` in the compendium at `root`.

    Run the copy to get its outputs in `lang`. A passage with no translation stays in English.

    `places` says where files will be if not where the English ones are: it maps paths from the
    root, such as notebooks/extras/primer.ipynb, to new paths or to URLs. Links are rewritten to
    reach them from the notebook's own place.
    """
    translated = copy.deepcopy(notebook)
    if lang == "en":
        return translated
    entries = notebook_catalogue(root, name, lang)
    home = paths.notebook_path(root, name).as_posix()
    for cell in translated.cells:
        if cell.cell_type == "markdown":
            prose = "\n\n".join(entries.get(key(text), text) for text in paragraphs(cell.source))
            cell.source = LINK.sub(lambda link: _moved(link[0], home, places or {}), prose)
        elif cell.cell_type == "code":
            cell.source = translate_code(cell.source, entries, lang)
    first = translated.cells[0]
    if first.cell_type == "markdown" and key(paragraphs(notebook.cells[0].source)[0]) in entries:
        title, *rest = paragraphs(first.source)
        first.source = "\n\n".join([title, _CREDIT.in_language(lang), *rest])
        if not any("parameters" in cell.metadata.get("tags", ()) for cell in translated.cells):
            imports = "from cr_mortality.notebook import use_language"
            source = f'{imports}\n\nuse_language("{name}", "{lang}")'
            translated.cells.insert(1, nbformat.v4.new_code_cell(source, id="language"))
    return translated


def _texts(source: str) -> list[ast.Constant | ast.JoinedStr]:
    """Return the texts that a cell displays, the last first."""
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except SyntaxError:  # a cell with IPython's magics
        return []
    calls = [node for node in nodes if isinstance(node, ast.Call)]
    texts: list[ast.Constant | ast.JoinedStr] = [
        argument
        for call in calls
        if isinstance(call.func, ast.Attribute) and call.func.attr in _DISPLAYING
        for argument in call.args
        if isinstance(argument, ast.JoinedStr)
        or (isinstance(argument, ast.Constant) and " " in str(argument.value))
    ]
    return sorted(texts, key=lambda text: (text.lineno, text.col_offset), reverse=True)


def _numbered_entry(text: ast.JoinedStr, entries: Mapping[str, str]) -> str | None:
    """Return an f-string's translation as Python, if the catalogue has it with numbered fields.

    The catalogues of release 0819dc1 have such entries, as "Table {1}" for f"Table {name}".
    """
    fields = [part for part in text.values if isinstance(part, ast.FormattedValue)]
    numbers = (f"{{{number}}}" for number in count(1))
    english = "".join(
        str(part.value) if isinstance(part, ast.Constant) else next(numbers) for part in text.values
    )
    for entry, translation in entries.items():
        if entry.replace(":n}", "}") == english:
            pieces = re.split(r"\{(\d+)(?::n)?\}", translation)  # text and fields, by turns
            parts: list[ast.expr] = [
                fields[int(piece) - 1] if place % 2 else ast.Constant(piece)
                for place, piece in enumerate(pieces)
            ]
            return ast.unparse(ast.JoinedStr(parts))
    return None


def _literal(text: str, before: str) -> str:
    """Return `text` as Python, wrapped if nothing but the indent comes `before` it on its line."""
    pieces = [text]
    if not before.strip():
        wrap = textwrap.TextWrapper(
            _WIDTH - len(before),
            expand_tabs=False,
            replace_whitespace=False,
            drop_whitespace=False,
            break_on_hyphens=False,
        ).wrap
        pieces = [piece for line in text.splitlines(keepends=True) for piece in wrap(line)]
    return f"\n{before}".join(json.dumps(piece, ensure_ascii=False) for piece in pieces)


def _with_sentences(source: str, entries: Mapping[str, str]) -> str:
    lines = source.encode().split(b"\n")  # the parser counts columns in bytes
    for text in _texts(source):
        first, last = text.lineno - 1, (text.end_lineno or text.lineno) - 1
        before, after = lines[first][: text.col_offset], lines[last][text.end_col_offset :]
        if isinstance(text, ast.JoinedStr):
            code = _numbered_entry(text, entries)
        else:
            translation = entries.get(str(text.value))
            code = translation and _literal(translation, before.decode())
        if code:
            lines[first : last + 1] = [before + code.encode() + after]
    return b"\n".join(lines).decode()


def translate_code(source: str, entries: Mapping[str, str], lang: str) -> str:
    """Return a code cell with its comments, its displayed sentences and its `lang` translated."""
    source = _with_sentences(source, entries)
    lines = source.split("\n")
    for line, column, text in comments(source):
        if text in entries:
            lines[line] = f"{lines[line][:column]}# {entries[text]}"
    return re.sub(r'(?m)^(lang(?:: str)? = )"en"', rf'\1"{lang}"', "\n".join(lines))


def _moved(link: str, home: str, places: Mapping[str, str]) -> str:
    """Return a `link` of the notebook at `home`, as it must read once files are at `places`."""
    file, mark, anchor = link.partition("#")
    if not places or not file or ":" in file:
        return link
    target = posixpath.normpath(posixpath.join(posixpath.dirname(home), file))
    target = places.get(target, target)
    if "://" not in target:
        target = posixpath.relpath(target, posixpath.dirname(places.get(home, home)) or ".")
    return target + mark + anchor


def stored_places(root: Path, lang: str) -> dict[str, str]:
    """Return the `places` of the copies that are kept in notebooks/<lang>/."""
    folders = ("", "extras", "templates")
    return {
        path.relative_to(root).as_posix(): f"notebooks/{lang}/{path.name}"
        for folder in folders
        for path in sorted((root / "notebooks" / folder).glob("*.ipynb"))
    }
