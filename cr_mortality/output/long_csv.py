"""A long frame's rows as CSV, through Polars: the text of `writing.csv_text`, many times sooner."""

import io
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import polars as pl

_POWERS = 10.0 ** np.arange(15)
_ROWS = 50_000  # formatted at a time


def rows_as_csv(
    frame: pd.DataFrame, number: Callable[[float], str], quoted: Callable[[str], str]
) -> Iterator[bytes]:
    """Columns of floats, integers and text, in pieces. `number` and `quoted` format one value."""
    columns = [np.asarray(column.array) for _, column in frame.items()]

    def piece(start: int) -> bytes:
        cells = {}
        for position, column in enumerate(columns):
            values = column[start : start + _ROWS]
            if values.dtype.kind == "f":
                cells[str(position)] = _floats(values, number)
            elif values.dtype.kind == "i":
                cells[str(position)] = pl.Series(values)
            else:
                cells[str(position)] = _texts(values, quoted)
        text = io.BytesIO()
        pl.DataFrame(cells).write_csv(text, include_header=False, quote_style="never")
        return text.getvalue()

    with ThreadPoolExecutor(min(pl.thread_pool_size(), 4)) as threads:
        yield from threads.map(piece, range(0, len(frame), _ROWS))


def _floats(values: np.ndarray, number: Callable[[float], str]) -> pl.Series:
    """Round to ten digits. Polars writes the shortest text for a float, which is then those ten."""
    size = np.abs(values)
    ordinary = (size >= 1e-4) & (size < 1e9)  # written without an exponent
    power = _POWERS[9 - np.floor(np.log10(np.where(ordinary, size, 1))).astype(np.intp)]
    with np.errstate(invalid="ignore"):
        shifted = values * power
        digits = np.rint(shifted)
        near_tie = ordinary & (np.abs(shifted - digits) > 0.4999)  # the product may have tipped it
    rounded = digits / power + 0.0  # never -0
    rounded[near_tie] = [float(number(value)) for value in values[near_tie]]
    texts = pl.Series(rounded, nan_to_null=True).cast(pl.String)
    if (rounded == np.rint(rounded)).any():
        texts = texts.str.strip_suffix(".0")
    others = np.flatnonzero(~ordinary & (size > 0))
    if not others.size:
        return texts
    return texts.scatter(others, list(map(number, values[others].tolist())))


def _texts(values: np.ndarray, quoted: Callable[[str], str]) -> pl.Series:
    """Keys come in runs, so only the first of each run is looked up."""
    starts = np.flatnonzero(np.append(True, values[1:] != values[:-1]))
    codes, found = pd.factorize(values[starts])
    texts = pl.Series([*map(quoted, found), ""], dtype=pl.String)  # a missing value's code is -1
    return texts.gather(np.repeat(codes, np.diff(starts, append=len(values))))
