"""The look of a Word document: our type, page and page numbers, for pandoc to follow."""

import re
import zipfile
from io import BytesIO

_OFFICE = "http://schemas.openxmlformats.org"
_FONT = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>'
_KEEP = "<w:keepNext/>"
_SIDE_RULE = '<w:pBdr><w:left w:val="single" w:sz="18" w:space="8" w:color="D55E00"/></w:pBdr>'
_BLUE = '<w:b/><w:color w:val="0B4F7A"/>'
_FOOTER = (
    f'<?xml version="1.0" encoding="UTF-8"?><w:ftr xmlns:w="{_OFFICE}/wordprocessingml/2006/main">'
    '<w:p><w:pPr><w:pStyle w:val="Source"/><w:jc w:val="center"/></w:pPr>'
    '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:ftr>'
)
_PAGE = (
    '<w:sectPr><w:footerReference w:type="default" r:id="rIdFooter"/>'
    '<w:pgSz w:w="12240" w:h="15840"/><w:pgMar w:top="1200" w:right="1440" w:bottom="1200" '
    'w:left="1440" w:header="600" w:footer="600" w:gutter="0"/></w:sectPr>'
)


def _spacing(before: int, after: int) -> str:
    return f'<w:spacing w:before="{20 * before}" w:after="{20 * after}"/>'


# Each style's name, its paragraph's and its letters' properties, and its size in points.
_STYLES = {
    "Heading1": ("heading 1", f'{_KEEP}{_spacing(0, 6)}<w:outlineLvl w:val="0"/>', _BLUE, 18),
    "Heading2": ("heading 2", f'{_KEEP}{_spacing(14, 4)}<w:outlineLvl w:val="1"/>', _BLUE, 14),
    "Heading3": ("heading 3", f'{_KEEP}{_spacing(12, 4)}<w:outlineLvl w:val="2"/>', _BLUE, 12),
    "BlockText": ("Block Text", f'{_SIDE_RULE}{_spacing(5, 5)}<w:ind w:left="240"/>', "", 10),
    "TableCaption": ("Table Caption", _KEEP + _spacing(10, 3), "<w:b/>", 10),
    "Cell": ("Cell", _spacing(1, 1), "", 9),
    "Source": ("Source", _spacing(3, 6), '<w:color w:val="666666"/>', 8),
}


def _styles(xml: str) -> str:
    xml = re.sub(r"<w:rFonts [^>]*Theme[^>]*/>", _FONT, xml)
    xml = re.sub(r'<w:sz w:val="24"\s*/>', '<w:sz w:val="22"/>', xml, count=1)
    for style, (name, paragraph, run, size) in _STYLES.items():
        xml = re.sub(rf'(?s)<w:style [^>]*w:styleId="{style}(Char)?".*?</w:style>', "", xml)
        xml = xml.replace(
            "</w:styles>",
            f'<w:style w:type="paragraph" w:styleId="{style}"><w:name w:val="{name}"/>'
            f'<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{paragraph}</w:pPr>'
            f'<w:rPr>{run}<w:sz w:val="{2 * size}"/></w:rPr></w:style></w:styles>',
        )
    return xml


def restyle(docx: bytes) -> bytes:
    """Return pandoc's empty document on letter paper, in our styles, with numbered pages."""
    with zipfile.ZipFile(BytesIO(docx)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts["word/styles.xml"] = _styles(parts["word/styles.xml"].decode()).encode()
    body = parts["word/document.xml"].rpartition(b"<w:sectPr")[0]
    parts["word/document.xml"] = body + f"{_PAGE}</w:body></w:document>".encode()
    parts["word/footer1.xml"] = _FOOTER.encode()
    for name, end, entry in (
        (
            "word/_rels/document.xml.rels",
            "</Relationships>",
            '<Relationship Id="rIdFooter" Target="footer1.xml" '
            f'Type="{_OFFICE}/officeDocument/2006/relationships/footer"/>',
        ),
        (
            "[Content_Types].xml",
            "</Types>",
            '<Override PartName="/word/footer1.xml" ContentType='
            '"application/vnd.openxmlformats-officedocument.wordprocessingml.footer+xml"/>',
        ),
    ):
        parts[name] = parts[name].replace(end.encode(), (entry + end).encode())
    buffer = BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
