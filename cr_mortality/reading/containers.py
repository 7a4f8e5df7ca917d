"""A file's bytes to a grid of cells: size limits, archives, encodings and kinds of file."""

import codecs
import io
import re
from pathlib import Path, PurePosixPath

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, system_cause
from cr_mortality.i18n import Message
from cr_mortality.reading import delimited, workbooks
from cr_mortality.reading.delimited import FindHeader
from cr_mortality.reading.shapes import Grid
from cr_mortality.reading.source import Source, listing, quote

MAX_BYTES = 500_000_000
MAX_ROWS = 20_000_000

_ZIP, _GZIP, _XLS = b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0"
_STATA = re.compile(rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01")
_WORKBOOK_MEMBERS = {"[Content_Types].xml", "mimetype"}
_NOT_TABLES = re.compile(r"__MACOSX|(^|/)(\.|read_?me|leeme|licen)|\.(pdf|docx?|html?|md)$", re.I)
_MARKS = {  # UTF-32's mark starts like UTF-16's, so it comes first
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def load(
    path: Path,
    sheet: str | int | None,
    encoding: str | None,
    find_header: FindHeader,
    source: Source,
) -> Grid:
    """Read a file by its content, whatever its extension.

    `find_header` tells the right sheet or delimiter from the wrong ones.
    """
    data = _unpacked(_bytes(path, source), source)
    if not data or data.isspace():
        raise source.error(Message("the file is empty."))
    if data.startswith((_ZIP, _XLS)):
        return workbooks.load(data, sheet, find_header, source)
    if sheet is not None:
        source.note(Message("the option sheet was not used, since this is not a workbook."))
    if _STATA.match(data):
        return from_frame(_stata(data, source))
    text = decode(data, encoding, source)
    if "\r" in text:
        text = re.sub(r"\r+\n", "\n", text) if "\r\r\n" in text else text.replace("\r\n", "\n")
        text = text.replace("\r", "\n")
    if text.count("\n") > MAX_ROWS:
        raise source.error(
            Message("it has more than {most:,} rows, the limit. Split it by group.", most=MAX_ROWS)
        )
    if re.match(r"\s*(<(!doctype|html|table|\?xml)|%pdf|\[?\s*\{\s*\")", text[:200], re.IGNORECASE):
        raise source.error(
            Message("HTML, XML, JSON and PDF are not read. Save the table as CSV or xlsx.")
        )
    return Grid(*delimited.split(text, find_header, source))


def from_frame(frame: pd.DataFrame) -> Grid:
    """A frame as a sheet would hold it: its headings, then its rows, with any named index."""
    if named := [name for name in frame.index.names if name is not None and name not in frame]:
        frame = frame.reset_index(named)
    header = frame.columns.to_frame().to_numpy(dtype=object).T
    cells = np.vstack([header, frame.astype(object).to_numpy()])
    cells[pd.isna(cells)] = ""
    return Grid(cells)


def _bytes(path: Path, source: Source) -> bytes:
    try:
        if path.is_dir():
            raise source.error(Message("this is a folder, not a file."))
        size = path.stat().st_size
        with path.open("rb") as file:
            data = b"" if size > MAX_BYTES else file.read(MAX_BYTES + 1)  # a pipe has no size
    except FileNotFoundError:
        raise InputError(Message("{path}: no such file.", path=path)) from None
    except OSError as error:
        cause = Message("it cannot be opened ({cause}).", cause=system_cause(error))
        raise source.error(cause) from None
    if max(size, len(data)) > MAX_BYTES:
        raise source.error(
            Message("it is larger than {size} MB, the limit. Split it.", size=MAX_BYTES // 10**6)
        )
    return data


def _unpacked(data: bytes, source: Source) -> bytes:
    """The one table in a gzip or zip file. Anything else, a workbook included, stays as it is."""
    if not data.startswith((_GZIP, _ZIP)):
        return data
    import gzip
    import zlib
    from zipfile import BadZipFile

    try:
        if data.startswith(_GZIP):
            with gzip.open(io.BytesIO(data)) as packed:
                data = packed.read(MAX_BYTES + 1)
            _check_unpacked_size(len(data), source)
        for _ in ("an archive", "the workbook in it"):
            if data.startswith(_ZIP):
                data = _only_member(data, source)
    except (BadZipFile, EOFError, OSError, RuntimeError, UnicodeError, zlib.error) as error:
        raise source.damaged(error) from None
    return data


def _only_member(data: bytes, source: Source) -> bytes:
    from zipfile import ZipFile

    with ZipFile(io.BytesIO(data)) as archive:
        _check_unpacked_size(sum(member.file_size for member in archive.infolist()), source)
        if _WORKBOOK_MEMBERS & set(archive.namelist()):
            return data
        files = [member.filename for member in archive.infolist() if not member.is_dir()]
        tables = [name for name in files if not _NOT_TABLES.search(name)]
        if len(tables) != 1:
            raise source.error(
                Message(
                    "the archive holds {files}, and not just one table. Unpack it, and give the "
                    "file that you want.",
                    files=listing(files) or Message("nothing"),
                )
            )
        source.file += f"/{PurePosixPath(tables[0]).name}"
        with archive.open(tables[0]) as member:
            return member.read(MAX_BYTES)


def _check_unpacked_size(size: int, source: Source) -> None:
    if size > MAX_BYTES:
        raise source.error(
            Message(
                "it unpacks to more than {size} MB, the limit. Split it.", size=MAX_BYTES // 10**6
            )
        )


def _stata(data: bytes, source: Source) -> pd.DataFrame:
    """A Stata file's variables, with value labels in place of their codes."""
    try:
        with pd.read_stata(io.BytesIO(data), convert_categoricals=False, iterator=True) as file:
            frame = file.read()
            labelled = bool(file.value_labels())
        if labelled:
            frame = pd.read_stata(io.BytesIO(data))
    except Exception as error:  # pandas raises whatever a damaged file leads it to
        raise source.damaged(error) from None
    for name in frame.select_dtypes("float32"):  # 0.014 as typed, not 0.014000000432
        frame[name] = frame[name].to_numpy().astype(str).astype(float)
    return frame


def decode(data: bytes, encoding: str | None, source: Source) -> str:
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    chosen = marked or encoding or _unmarked(data[:2000])
    try:
        try:
            text = data.decode(chosen)
        except UnicodeDecodeError:
            if marked or encoding:
                raise
            page = _code_page(data)
            # Byte by byte, since a file pasted together may hold both encodings.
            text = re.sub(
                "[\udc80-\udcff]+",
                lambda stray: stray[0].encode(errors="surrogateescape").decode(page),
                data.decode(errors="surrogateescape"),
            )
            name = "Windows-1252" if page == "cp1252" else page
            source.note(
                Message(
                    "read as {name}. If accents look wrong, set the option encoding.", name=name
                )
            )
    except LookupError:
        raise InputError(
            Message(
                "The option encoding is {encoding}, which is not a text encoding. Try utf-8, "
                "cp1252 or mac_roman.",
                encoding=quote(encoding),
            )
        ) from None
    except UnicodeError:
        raise source.error(
            Message(
                "this is not text in {chosen}. Set the option encoding, such as cp1252, cp850 or "
                "mac_roman, or save the table as CSV in UTF-8.",
                chosen=chosen,
            )
        ) from None
    text = text.rstrip("\0\x1a").removeprefix("\ufeff")
    if "\0" in text:
        raise source.error(
            Message("it is neither text nor a workbook. Save the table as CSV or xlsx.")
        )
    return text


def _code_page(data: bytes) -> str:
    """Excel also saves CSV for MS-DOS and for Macintosh. Common Spanish words tell which."""
    for page in ("cp1252", "cp850", "mac_roman"):
        if any(word.encode(page) in data for word in ("año", "Año", "ción", "más")):
            return page
    return "cp1252"


def _unmarked(start: bytes) -> str:
    """UTF-16 without its mark shows by the zero in every other byte."""
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    return "utf-16-be" if start[::2].count(0) > len(start) / 4 else "utf-8"
