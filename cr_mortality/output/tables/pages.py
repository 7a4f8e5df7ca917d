"""A sheet fitted to a printed page, for Word and for Typst, which writes the PDF."""

import re
from collections.abc import Iterator
from dataclasses import replace

from cr_mortality.output.tables.markup import escape_html
from cr_mortality.output.tables.sheet import Sheet, printable

LINE = 468  # points between the margins of a letter page
_LARGEST, _SMALLEST = 9.0, 7.0  # type sizes, in points
_EM = 0.53  # a character's width, as a share of the type size
_PADDING = 6  # points, on both sides of a cell together
_WRAP = 26  # characters, beyond which a text column takes more lines
_ONE_PAGE = 32  # rows of a table that is never broken


def _characters(sheet: Sheet) -> list[int]:
    """Return the room that each column needs, once headings and long texts are wrapped."""
    needs = []
    for heading, *cells in zip(sheet.headings, *sheet.texts(), strict=True):
        word = max(map(len, heading.split()), default=0) + 1  # it is bold
        needs.append(min(max(word, len(heading) // 3, *map(len, cells)), _WRAP))
    return needs


def measure(sheet: Sheet) -> tuple[float, list[float]]:
    """Return the type size at which a sheet fits the line, and its columns' widths, in points."""
    needs = _characters(sheet)
    room = LINE - _PADDING * len(needs)
    size = min(_LARGEST, int(2 * room / (_EM * sum(needs))) / 2)
    widths = [_EM * size * need + _PADDING for need in needs]
    stretch = min(LINE / sum(widths), 2)
    return size, [width * stretch for width in widths]


def bands(sheet: Sheet) -> Iterator[Sheet]:
    """Yield a sheet, in several if it is too wide. Each repeats the columns that label it."""
    numeric = sheet.numeric()
    labels = min(max(numeric.index(True) if any(numeric) else 1, 1), 3)
    needs = [_EM * _SMALLEST * need + _PADDING for need in _characters(sheet)]
    groups = [list(range(labels))]
    for j in range(labels, len(needs)):
        if len(groups[-1]) > labels and sum(needs[i] for i in groups[-1]) + needs[j] > LINE:
            groups.append(list(range(labels)))
        groups[-1].append(j)
    for columns in groups:
        yield replace(
            sheet,
            title=sheet.title if columns is groups[0] else f"{sheet.title} (cont.)",
            headings=[sheet.headings[j] for j in columns],
            rows=[[row[j] for j in columns] for row in sheet.rows],
        )


def typst_string(text: str) -> str:
    """Return `text` as a string of Typst's, within which nothing is markup."""
    return '"' + re.sub(r'(["\\])', r"\\\1", printable(text)) + '"'


def _breakable(text: str) -> str:
    """Let a word that is wider than any column, such as a file's path, take several lines."""
    return re.sub(rf"\S{{{_WRAP}}}(?=\S)", "\\g<0>\N{ZERO WIDTH SPACE}", text)


def typst(table: Sheet) -> str:
    """Return calls of `sheet`, which page.typ defines."""
    calls = []
    for band in bands(table):
        size, widths = measure(band)
        arguments = [
            typst_string(band.title),
            typst_string(band.footer),
            f"{size}pt",
            f"({''.join(f'{width:.1f}pt,' for width in widths)})",
            f"({''.join('right,' if right else 'left,' for right in band.numeric())})",
            str(len(band.rows) > _ONE_PAGE).lower(),
            *(
                typst_string(_breakable(text))
                for row in (band.headings, *band.texts())
                for text in row
            ),
        ]
        calls.append(f"#sheet({', '.join(arguments)})")
    return "\n\n".join(calls)


def openxml(table: Sheet) -> str:
    """Return the table for Word, in the styles that reports/word.py defines."""
    return "".join(map(_word_table, bands(table)))


def _word_paragraph(text: str, style: str, paragraph: str = "", run: str = "") -> str:
    return (
        f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{paragraph}<w:rPr>{run}</w:rPr></w:pPr><w:r>'
        f'<w:rPr>{run}</w:rPr><w:t xml:space="preserve">{escape_html(text)}</w:t></w:r></w:p>'
    )


def _word_table(table: Sheet) -> str:
    size, points = measure(table)
    widths = [round(20 * width) for width in points]
    rule = '<w:{} w:val="single" w:sz="6" w:space="0" w:color="222222"/>'.format
    numeric, rows = table.numeric(), []
    for i, row in enumerate((table.headings, *table.texts())):
        stays_with_next = len(table.rows) <= _ONE_PAGE or i < 3 or i == len(table.rows)
        keep = "<w:keepNext/>" if stays_with_next else ""
        run, head, repeated = f'<w:sz w:val="{2 * size:.0f}"/>', "", ""
        if i == 0:
            run, repeated = f"<w:b/>{run}", "<w:tblHeader/>"
            head = f'<w:tcBorders>{rule("bottom")}</w:tcBorders><w:vAlign w:val="bottom"/>'
        cells = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{head}</w:tcPr>'
            + _word_paragraph(text, "Cell", f'{keep}<w:jc w:val="right"/>' if right else keep, run)
            + "</w:tc>"
            for text, width, right in zip(row, widths, numeric, strict=True)
        )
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
