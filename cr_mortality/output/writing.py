"""Writing results so that they are the same on every platform and never half there."""

import csv
import io
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from cr_mortality.errors import InputError, system_cause
from cr_mortality.i18n import Message, joined

if TYPE_CHECKING:
    import pandas as pd

Data = bytes | Iterator[bytes]  # a file's contents, whole or in pieces

_NOISE = 1e-15  # the digits and sign of anything smaller depend on the processor
_LONG = 20_000  # rows, from which Polars repays the time that it takes to import


def _ten_digits(value: float) -> str:
    return "0" if abs(value) < _NOISE else f"{value:.10g}"


def csv_text(frame: "pd.DataFrame") -> str:
    """Return `frame` as CSV without its index: ten significant digits, empty where missing."""
    return csv_bytes(frame).decode("utf-8")


def csv_bytes(frame: "pd.DataFrame") -> bytes:
    """Return the same in UTF-8."""
    return b"".join(csv_pieces(frame))


def csv_pieces(frame: "pd.DataFrame") -> Iterator[bytes]:
    """Yield the same a piece at a time, so that a long file is written while it is formatted."""
    plain = frame.shape[1] > 1 and all(str(t) in ("float64", "int64", "str") for t in frame.dtypes)
    by_pandas = frame.iloc[:0] if plain else frame
    text = by_pandas.to_csv(index=False, float_format=_ten_digits, lineterminator="\n")
    if plain and len(frame) >= _LONG:
        from cr_mortality.output.long_csv import rows_as_csv

        yield text.encode("utf-8")
        yield from rows_as_csv(frame, _ten_digits, _quoted)
        return
    if plain:  # one format for a whole row is several times quicker than pandas' call for each cell
        formats, cells = zip(*(_cells(column) for _, column in frame.items()), strict=True)
        line = ",".join(formats) + "\n"
        text += "".join(map(line.__mod__, zip(*cells, strict=True)))
    yield text.encode("utf-8")


def _cells(column: "pd.Series") -> tuple[str, list[object]]:
    """Return a column's %-format and its values."""
    if column.dtype.kind == "i":
        return "%d", column.tolist()
    if column.dtype.kind == "f" and not column.hasnans:
        numbers = column.to_numpy(copy=True)
        numbers[abs(numbers) < _NOISE] = 0.0
        return "%.10g", numbers.tolist()
    codes, values = column.factorize()
    texts = [*map(_ten_digits if column.dtype.kind == "f" else _quoted, values), ""]
    return "%s", [texts[code] for code in codes.tolist()]  # a missing value's code is -1


def _quoted(text: str) -> str:
    line = io.StringIO()
    csv.writer(line, lineterminator="\n").writerow([text, ""])
    return line.getvalue().removesuffix(",\n")


def write_together(files: Mapping[Path, Data | None]) -> None:
    """Write every file, or none of them. `None` removes a file.

    Each is first written in full beside its target. If one then cannot be moved into place, as
    when Excel has it open on Windows, those before it are put back as they were.
    """
    drafts: dict[Path, Path | None] = {}
    before: dict[Path, bytes | None] = {}
    path = Path()
    try:
        for path, data in files.items():
            path = path.resolve() if path.is_symlink() and data is not None else path
            if path.exists() and not path.is_file():  # moving onto a device would destroy it
                raise InputError(
                    Message("Cannot write {path}: it is a folder, a pipe or a device.", path=path)
                )
            if _contents(path) != data:
                drafts[path] = None if data is None else _draft_name(path)
                _write_draft(path, data)
        for path, draft in drafts.items():
            old = _contents(path)
            _move_into_place(draft, path)
            before[path] = old
    except BaseException as error:
        for changed, old in before.items():
            _write_draft(changed, old)
            _move_into_place(None if old is None else _draft_name(changed), changed)
        if not isinstance(error, OSError):
            raise
        raise InputError(_not_written(path, error)) from None
    finally:
        for draft in filter(None, drafts.values()):
            with suppress(OSError):
                draft.unlink()


def _not_written(path: Path, error: OSError) -> Message:
    cause = system_cause(error)
    message = Message("Cannot write {path}: {cause}. Nothing was changed.", path=path, cause=cause)
    if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113
        advice = Message("If it is open in another program, close it and try again.")
        return joined([message, advice], " ")
    return message


def _contents(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _draft_name(path: Path) -> Path:
    return path.with_name(f".{path.name}.{os.getpid()}.part")


def _write_draft(path: Path, data: Data | None) -> None:
    if data is not None:
        path.parent.mkdir(parents=True, exist_ok=True)
        with _draft_name(path).open("wb") as draft:
            draft.writelines([data] if isinstance(data, bytes) else data)


def _move_into_place(draft: Path | None, path: Path) -> None:
    if draft is None:
        path.unlink()
    else:
        draft.replace(path)


def write_atomically(path: str | Path, data: str | Data) -> None:
    """Replace `path` with `data` (text goes out as UTF-8) in one step."""
    write_together({Path(path): data.encode("utf-8") if isinstance(data, str) else data})
