"""An executed notebook as a document: its prose and results, without code or instructions.

An output's metadata say what it is: a `headline`, a `figure`, a `notice`, a `sheet`, or
`screen_only`. A cell tagged `screen-only` is left out too.
"""

import base64
import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePath
from typing import Any

from nbformat import NotebookNode

from cr_mortality.i18n import Translator
from cr_mortality.output.reports.documents import Block, Document, Picture, Prose
from cr_mortality.output.tables.markup import escape_markdown
from cr_mortality.output.tables.sheet import Number, Sheet, printable

_LONG = 130  # rows of a table that would bury what follows it, and so goes to the annex
_MOST_QUOTED = 12  # life tables in a lesson's headline


def _outputs(cells: Sequence[NotebookNode], mark: str) -> list[NotebookNode]:
    outputs = (output for cell in cells for output in cell.get("outputs", ()))
    return [output for output in outputs if output.get("metadata", {}).get(mark)]


def _answers(notebook: NotebookNode) -> list[NotebookNode]:
    """Return the headlines, with those about all the areas before those about the first."""
    answers = _outputs(notebook.cells, "headline")
    return sorted(answers, key=lambda output: output.metadata["headline"] != "overall")


def headline(notebook: NotebookNode, life_tables: bytes, lang: str) -> list[str]:
    """Return a run's result in plain sentences: a template's answer, or a lesson's e0."""
    if answers := _answers(notebook):
        return [printable(output.metadata["plain"]) for output in answers]
    t, quoted = Translator.common(lang), []
    for row in csv.DictReader(io.StringIO(life_tables.decode())):
        if row.get("age") == "0" and row.get("ex"):
            keys = ", ".join(t.word(row[key]) for key in list(row)[: list(row).index("age")])
            e0 = t("{e0:.2f}", e0=float(row["ex"]))
            quoted.append(f"{e0} ({keys})" if keys else e0)
    if not 0 < len(quoted) <= _MOST_QUOTED:
        return []
    return [printable(t("Life expectancy at birth, in years: {each}.", each="; ".join(quoted)))]


def document(
    notebook: NotebookNode,
    name: str,
    record: Mapping[str, Any],
    files: Mapping[str, bytes],
    earlier: Sequence[NotebookNode] = (),
) -> Document:
    """Return the report of the run `name`, given its `record` and its `files`.

    `earlier` are the cells of a lesson that handed over to `notebook`, for their notices.
    """
    t = Translator.common(record.get("parameters", {}).get("lang", "en"))
    answers = _answers(notebook)
    title, cells = _for_a_reader(notebook.cells, is_template=bool(answers))
    results = _Results(name, files, t)
    blocks: list[Block] = []
    for cell in cells:
        if cell.cell_type == "markdown":
            blocks.append(Prose(cell.source))
        for output in cell.get("outputs", ()):
            blocks += results.blocks(output)
    said = {output.data["text/plain"] for output in _outputs(cells, "notice")}
    notices = {o.data["text/plain"]: o for o in _outputs([*earlier, *notebook.cells], "notice")}
    missed = [Prose(o.data["text/markdown"]) for text, o in notices.items() if text not in said]
    if answers:
        sentences = [Prose(output.data["text/markdown"]) for output in answers]
        blocks = _answer_first(blocks, sentences, missed)
    else:
        blocks += [*missed, _settings(record.get("parameters", {}), t)]
    if results.annex:
        blocks += [Prose(f"## {t('Annex: long tables')}"), *results.annex]
    files_read = ", ".join(PurePath(file).name for file in record.get("inputs", ()))
    about = []
    if files_read:
        about.append(t("Data: {files}", files=files_read))
    if notices:
        about.append(t("Notices in this report: {count}", count=len(notices)))
    blocks.insert(0, Prose(escape_markdown(" · ".join(about))))
    return Document(title or name, t.lang, blocks)


def _for_a_reader(
    cells: Sequence[NotebookNode], is_template: bool
) -> tuple[str, list[NotebookNode]]:
    """Return the title, and the cells without the instructions for running them.

    Those are all of a template's prose before its set-up code, and a lesson's from the last
    heading before its parameters.
    """
    tags = [set(cell.metadata.get("tags", ())) for cell in cells]
    start = next((i for i, own in enumerate(tags) if "parameters" in own), 0)
    code = (i for i, cell in enumerate(cells) if cell.cell_type == "code" and i >= start)
    set_up = next((i for i in code if not tags[i] & {"parameters", "injected-parameters"}), 0)
    opening = "\n\n".join(cell.source for cell in cells[:start] if cell.cell_type == "markdown")
    title = ""
    if found := re.match(r"\s*# (.*)", opening):
        title, opening = found[1], opening[found.end() :]
    opening = "" if is_template else opening.rpartition("\n## ")[0] or opening
    first = set_up if start else 0
    rest = [cells[i] for i in range(first, len(cells)) if "screen-only" not in tags[i]]
    return title, [NotebookNode(cell_type="markdown", source=opening), *rest]


def _answer_first(blocks: list[Block], sentences: list[Prose], notices: list[Prose]) -> list[Block]:
    """Open with the first heading, the answer and the first figure."""
    headings = (b for b in blocks if isinstance(b, Prose) and b.markdown.startswith("## "))
    figures = (b for b in blocks if isinstance(b, Picture))
    opening = [b for b in (next(headings, None), *sentences, next(figures, None)) if b]
    return [*opening, *notices, *(block for block in blocks if block not in opening)]


def _settings(parameters: Mapping[str, Any], t: Translator) -> Sheet:
    rows: list[list[str | Number]] = [
        [name, str(value)] for name, value in parameters.items() if name != "out"
    ]
    return Sheet("", t("Settings"), [t("parameter"), t("value")], rows)


class _Results:
    """Turns the outputs of the notebook `name` into blocks, and sets long tables aside."""

    def __init__(self, name: str, files: Mapping[str, bytes], t: Translator) -> None:
        self._name, self._files, self._t = name, files, t
        self.annex: list[Sheet] = []

    def _placed(self, sheet: Sheet) -> Iterator[Block]:
        if len(sheet.rows) <= _LONG:
            yield from sheet.parts()
        else:
            self.annex += sheet.parts()
            yield Prose(self._t("See the annex for “{title}”.", title=escape_markdown(sheet.title)))

    def blocks(self, output: NotebookNode) -> Iterator[Block]:
        marks, data = output.get("metadata", {}), output.get("data", {})
        if marks.get("screen_only"):
            return
        if "sheet" in marks:
            yield from self._placed(Sheet.from_json(marks["sheet"]))
        elif "image/png" in data:
            for_print = self._files.get(f"figures/{self._name}/{marks.get('figure')}.png")
            yield Picture(for_print or base64.b64decode(data["image/png"]), marks.get("title", ""))
        elif "text/markdown" in data:
            yield Prose(data["text/markdown"])
        elif text := data.get("text/plain") or (output.get("name") == "stdout" and output.text):
            yield Prose("\\\n".join(map(escape_markdown, text.strip().splitlines())))
