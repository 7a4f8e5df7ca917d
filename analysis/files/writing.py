"""Writing results so that they are the same on every platform and never half there."""

import csv
import io
import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from analysis.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

_NOISE = 1e-15  # the digits and sign of anything smaller depend on the processor
_LONG = 20_000  # rows, from which Polars repays the time that it takes to import


def _ten_digits(value: float) -> str:
    return "0" if abs(value) < _NOISE else f"{value:.10g}"


def csv_text(frame: "pd.DataFrame") -> str:
    """Return `frame` as CSV without its index: ten significant digits, empty where missing."""
    return csv_bytes(frame).decode("utf-8")


def csv_bytes(frame: "pd.DataFrame") -> bytes:
    """Return the same in UTF-8."""
    plain = frame.shape[1] > 1 and all(str(t) in ("float64", "int64", "str") for t in frame.dtypes)
    by_pandas = frame.iloc[:0] if plain else frame
    text = by_pandas.to_csv(index=False, float_format=_ten_digits, lineterminator="\n")
    if plain and len(frame) >= _LONG:
        from analysis.files.long_csv import rows_as_csv

        return b"".join([text.encode("utf-8"), *rows_as_csv(frame, _ten_digits, _quoted)])
    if plain:  # one format for a whole row is several times quicker than pandas' call for each cell
        formats, cells = zip(*(_cells(column) for _, column in frame.items()), strict=True)
        line = ",".join(formats) + "\n"
        text += "".join(map(line.__mod__, zip(*cells, strict=True)))
    return text.encode("utf-8")


def _cells(column: "pd.Series") -> tuple[str, list[object]]:
    """Return a column's %-format and its values."""
    if column.dtype.kind == "i":
        return "%d", column.tolist()
    if column.dtype.kind == "f" and not column.hasnans:
        return "%.10g", column.mask(column.abs() < _NOISE, 0.0).tolist()
    codes, values = column.factorize()
    texts = [*map(_ten_digits if column.dtype.kind == "f" else _quoted, values), ""]
    return "%s", [texts[code] for code in codes.tolist()]  # a missing value's code is -1


def _quoted(text: str) -> str:
    line = io.StringIO()
    csv.writer(line, lineterminator="\n").writerow([text, ""])
    return line.getvalue().removesuffix(",\n")


def write_together(files: Mapping[Path, bytes]) -> None:
    """Write every file in full beside its target, then move them all into place, in order.

    A full disk or a locked folder therefore leaves the earlier files as they were.
    """
    drafts: dict[Path, Path] = {}
    path = Path()
    try:
        for path, data in files.items():
            path = path.resolve() if path.is_symlink() else path
            if path.exists() and not path.is_file():  # moving onto a device would destroy it
                raise InputError(f"Cannot write {path}: it is a folder, a pipe or a device.")
            if path.is_file() and path.read_bytes() == data:
                continue
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path] = path.with_name(f".{path.name}.{os.getpid()}.part")
            drafts[path].write_bytes(data)
        for path in list(drafts):
            drafts[path].replace(path)
            del drafts[path]
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        for draft in drafts.values():
            if draft.is_file():
                draft.unlink()


def write_atomically(path: str | Path, data: str | bytes) -> None:
    """Replace `path` with `data` (text goes out as UTF-8) in one step."""
    write_together({Path(path): data.encode("utf-8") if isinstance(data, str) else data})
