"""Finding the English that a reader may meet, in the notebooks."""

import ast
import re
from collections.abc import Iterator

from nbformat import NotebookNode

from cr_mortality.i18n.notebooks import comments, key, paragraphs

_NOT_SHOWN = re.compile(r"Error$|^error$|^_?(refuse|fail)|^(re|pl)\.|\.(query|eval)$")
_SAYING = ("say", "answer")


def has_words(text: str) -> bool:
    """Whether `text` has anything to translate, beyond symbols, formulas and code."""
    if re.search(r"\\text\{[^}]*[a-z]{3}|\d\.\d", text) and "$" in text:
        return True
    bare = re.sub(r"(?s)```.*?```|\$\$.*?\$\$|\$.*?\$|`.*?`|\{.*?\}", "", text)
    return bool(re.search(r"[A-Za-z]{3}| (to|in|of|at|by|or|is) ", bare))


def _is_phrase(text: str) -> bool:
    """Whether a string in code is words for a reader, and not a name, a path or markup."""
    bare = re.sub(r"\{.*?\}", "0", text)
    markup = re.search(r"\\|</?\w+[ >]|\w\|\w", bare)
    return (
        not markup
        and " " in bare.strip()
        and bool(re.search(r"(?<![\w/.])[A-Za-z][a-z]{2,}\b| (to|in) ", bare))
    )


def _pattern(node: ast.JoinedStr) -> str:
    text, count = "", 0
    for part in node.values:
        if isinstance(part, ast.FormattedValue):
            count += 1
            spec = ast.unparse(part.format_spec) if part.format_spec else ""
            text += f"{{{count}{':n' if re.search('[,%]|[dfge].$', spec) else ''}}}"
        elif isinstance(part, ast.Constant):
            text += str(part.value)
    return text


def phrases(node: ast.AST) -> Iterator[str]:
    """Yield the strings under `node` that read as words, each f-string as a pattern."""
    match node:
        case ast.Raise() | ast.Assert() | ast.Expr(value=ast.Constant()):
            return
        case ast.Call(func=func) if _NOT_SHOWN.search(ast.unparse(func)) or (
            isinstance(func, ast.Attribute) and _NOT_SHOWN.search(func.attr)
        ):
            return
        case ast.Call(func=ast.Attribute(attr=name), args=[ast.Constant(value=str(text)), *_]) if (
            name in _SAYING and has_words(text)
        ):
            yield text
        case ast.Constant(value=str(text)) if _is_phrase(text):
            yield text
        case ast.JoinedStr(values=parts):
            if _is_phrase(pattern := _pattern(node)):
                yield pattern
            for part in parts:
                if isinstance(part, ast.FormattedValue):
                    yield from phrases(part.value)
            return
    for child in ast.iter_child_nodes(node):
        yield from phrases(child)


def in_cells(notebook: NotebookNode) -> list[str]:
    """Return a notebook's paragraphs, comments, and the phrases and labels in its code."""
    found = []
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            found += [key(text) for text in paragraphs(cell.source) if has_words(text)]
        elif cell.cell_type == "code":
            remarks = (text for _, _, text in comments(cell.source))
            found += [
                text
                for text in remarks
                if has_words(text) and not text.startswith(("noqa", "fmt:"))
            ]
            code = ast.parse(cell.source)
            found += phrases(code)
            texts = (node.value for node in ast.walk(code) if isinstance(node, ast.Constant))
            found += [
                text
                for text in texts
                if re.fullmatch("[A-Z][a-z]{2,}", str(text)) and isinstance(text, str)
            ]
    return list(dict.fromkeys(found))


def in_figures(notebook: NotebookNode) -> list[str]:
    """Return the words that a notebook's code puts in a figure or in an exported table."""
    code = (ast.parse(cell.source) for cell in notebook.cells if cell.cell_type == "code")
    found = []
    for node in (node for tree in code for node in ast.walk(tree)):
        match node:
            case ast.Call(
                ast.Name("t") | ast.Attribute(attr="translate"), [ast.Constant(text), *_]
            ):
                found.append(str(text))
            case ast.Call(ast.Attribute(attr="save" | "table"), [_, _, ast.Constant(text), *_]):
                found.append(str(text))
    return [text for text in dict.fromkeys(found) if has_words(text)]


def in_tables(notebook: NotebookNode) -> list[str]:
    """Return the titles, headings and labels of the tables in a notebook's stored outputs."""
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    found = (text for output in outputs for text in output.get("metadata", {}).get("labels", ()))
    return [text for text in dict.fromkeys(found) if has_words(text)]
