"""A table in the markup of each kind of document. Every cell is written as literal text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from html import escape

from cr_mortality.i18n import localise
from cr_mortality.output.sheets import Number, Sheet, printable

LINE = 468  # points between the margins of a letter page
_LARGEST, _SMALLEST = 9.0, 7.0  # type sizes, in points
_EM = 0.53  # a character's width, as a share of the type size
_PADDING = 6  # points, on both sides of a cell together
_WRAP = 26  # characters, beyond which a text column takes more lines
_ONE_PAGE = 32  # rows of a table that is never broken


@dataclass(frozen=True)
class Table:
    """A table whose numbers are already text. `numeric` columns are set flush right."""

    title: str
    headings: list[str]
    rows: list[list[str]]
    numeric: list[bool]
    footer: str = ""

    @classmethod
    def of(cls, sheet: Sheet, lang: str) -> "Table":
        """Return `sheet` with the decimal mark of `lang`."""
        rows = [
            [localise(str(cell), lang) if isinstance(cell, Number) else cell for cell in row]
            for row in sheet.rows
        ]
        return cls(sheet.title, sheet.headings, rows, sheet.numeric(), sheet.footer)

    def characters(self) -> list[int]:
        """Return the room that each column needs, once headings and long texts are wrapped."""
        needs = []
        for heading, *cells in zip(self.headings, *self.rows, strict=True):
            word = max(map(len, heading.split()), default=0) + 1  # it is bold
            needs.append(min(max(word, len(heading) // 3, *map(len, cells)), _WRAP))
        return needs

    def measure(self) -> tuple[float, list[float]]:
        """Return the type size at which the table fits the line, and its columns' widths."""
        needs = self.characters()
        room = LINE - _PADDING * len(needs)
        size = min(_LARGEST, int(2 * room / (_EM * sum(needs))) / 2)
        widths = [_EM * size * need + _PADDING for need in needs]
        stretch = min(LINE / sum(widths), 2)
        return size, [width * stretch for width in widths]

    def bands(self) -> Iterator["Table"]:
        """Yield the table, in several if it is too wide. Each repeats the columns that label it."""
        labels = min(max(self.numeric.index(True) if any(self.numeric) else 1, 1), 3)
        needs = [_EM * _SMALLEST * need + _PADDING for need in self.characters()]
        bands = [list(range(labels))]
        for j in range(labels, len(needs)):
            if len(bands[-1]) > labels and sum(needs[i] for i in bands[-1]) + needs[j] > LINE:
                bands.append(list(range(labels)))
            bands[-1].append(j)
        for band in bands:
            yield replace(
                self,
                title=self.title + " (cont.)" * (band is not bands[0]),
                headings=[self.headings[j] for j in band],
                rows=[[row[j] for j in band] for row in self.rows],
                numeric=[self.numeric[j] for j in band],
            )


def plain(table: Table) -> str:
    """Return the table for a terminal."""
    texts = [list(map(printable, row)) for row in (table.headings, *table.rows)]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    lines = [
        "  ".join(
            text.rjust(width) if right else text.ljust(width)
            for text, width, right in zip(row, widths, table.numeric, strict=True)
        ).rstrip()
        for row in texts
    ]
    return "\n".join([printable(table.title), *lines])


def markup_text(text: str) -> str:
    """Return `text` for HTML or XML."""
    return escape(printable(text))


def html(table: Table) -> str:
    """Return the table for a web page, where a wide one scrolls."""
    classes = ["" if right else ' class="text"' for right in table.numeric]
    head, *body = [
        "".join(
            f"<{tag}{c}>{markup_text(text)}</{tag}>" for text, c in zip(row, classes, strict=True)
        )
        for tag, row in (("th", table.headings), *(("td", row) for row in table.rows))
    ]
    rows = "".join(f"<tr>{row}</tr>\n" for row in body)
    return (
        f'<div class="table"><p class="title">{markup_text(table.title)}</p><table>\n'
        f"<thead><tr>{head}</tr></thead><tbody>\n{rows}</tbody></table>\n"
        f'<p class="source">{markup_text(table.footer)}</p></div>'
    )


def typst_string(text: str) -> str:
    """Return `text` as a string of Typst's, within which nothing is markup."""
    return '"' + re.sub(r'(["\\])', r"\\\1", printable(text)) + '"'


def _breakable(text: str) -> str:
    """Let a word that is wider than any column, such as a file's path, take several lines."""
    return re.sub(rf"\S{{{_WRAP}}}(?=\S)", "\\g<0>\N{ZERO WIDTH SPACE}", text)


def typst(table: Table) -> str:
    """Return calls of `sheet`, which page.typ defines."""
    calls = []
    for band in table.bands():
        size, widths = band.measure()
        arguments = [
            typst_string(band.title),
            typst_string(band.footer),
            f"{size}pt",
            f"({''.join(f'{width:.1f}pt,' for width in widths)})",
            f"({''.join('right,' if right else 'left,' for right in band.numeric)})",
            str(len(band.rows) > _ONE_PAGE).lower(),
            *(
                typst_string(_breakable(text))
                for row in (band.headings, *band.rows)
                for text in row
            ),
        ]
        calls.append(f"#sheet({', '.join(arguments)})")
    return "\n\n".join(calls)


def openxml(table: Table) -> str:
    """Return the table for Word, in the styles that word.py defines."""
    return "".join(map(_word_table, table.bands()))


def _word_paragraph(text: str, style: str, paragraph: str = "", run: str = "") -> str:
    return (
        f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{paragraph}<w:rPr>{run}</w:rPr></w:pPr><w:r>'
        f'<w:rPr>{run}</w:rPr><w:t xml:space="preserve">{markup_text(text)}</w:t></w:r></w:p>'
    )


def _word_table(table: Table) -> str:
    size, points = table.measure()
    widths = [round(20 * width) for width in points]
    rule = '<w:{} w:val="single" w:sz="6" w:space="0" w:color="222222"/>'.format
    rows = []
    for i, row in enumerate((table.headings, *table.rows)):
        keep = "<w:keepNext/>" * (len(table.rows) <= _ONE_PAGE or i < 3 or i == len(table.rows))
        run = "<w:b/>" * (i == 0) + f'<w:sz w:val="{2 * size:.0f}"/>'
        head = f'<w:tcBorders>{rule("bottom")}</w:tcBorders><w:vAlign w:val="bottom"/>' * (i == 0)
        cells = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{head}</w:tcPr>'
            + _word_paragraph(text, "Cell", keep + '<w:jc w:val="right"/>' * right, run)
            + "</w:tc>"
            for text, width, right in zip(row, widths, table.numeric, strict=True)
        )
        repeated = "<w:tblHeader/>" * (i == 0)
        rows.append(f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{cells}</w:tr>")
    margin = f'w:w="{10 * _PADDING}" w:type="dxa"'
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        _word_paragraph(table.title, "TableCaption")
        + f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        + f'<w:tblBorders>{rule("top")}{rule("bottom")}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        + f"<w:tblCellMar><w:left {margin}/><w:right {margin}/></w:tblCellMar></w:tblPr>"
        + f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
        + _word_paragraph(table.footer, "Source")
    )
