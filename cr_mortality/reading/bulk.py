"""The cells of a long text, kept by Polars so that no Python object is made for each.

They are indexed like the array of objects that holds a short file, and any small part of them is
such an array. Polars is imported only here, since it would slow the start on a short file.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    import polars as pl

FEW_ROWS = 50_000


@dataclass(frozen=True)
class LongColumn:
    texts: "pl.Series"

    def __len__(self) -> int:
        return len(self.texts)

    def __getitem__(self, row: int) -> str:
        return self.texts[int(row)]

    def __array__(self, dtype: Any = None, copy: Any = None) -> np.ndarray:
        return self.texts.to_numpy()

    def factorize(self) -> tuple[np.ndarray, list[str]]:
        """Codes, and the distinct texts that they index in order of appearance."""
        import polars as pl

        found = self.texts.unique(maintain_order=True)
        return self.texts.cast(pl.Enum(found)).to_physical().to_numpy(), found.to_list()

    def lines(self) -> str:
        return self.texts.str.join("\n").item()

    def floats(self, mark: str) -> np.ndarray | None:
        """The numbers, NaN where blank, or None if any cell needs a closer look."""
        texts = self.texts
        if mark == ",":
            if texts.str.contains(".", literal=True).any():
                return None
            texts = texts.str.replace(",", ".", literal=True)
        values = texts.cast(float, strict=False)
        plain = values.null_count() == (texts == "").sum() and values.is_finite().all()
        return values.to_numpy(writable=True) if plain else None


@dataclass(frozen=True)
class LongGrid:
    texts: "pl.DataFrame"

    @property
    def shape(self) -> tuple[int, int]:
        return self.texts.shape

    @property
    def size(self) -> int:
        return self.texts.height * self.texts.width

    def __len__(self) -> int:
        return self.texts.height

    def __array__(self, dtype: Any = None, copy: Any = None) -> np.ndarray:
        return self.texts.to_numpy().astype(object, copy=False)

    def __getitem__(self, index: Any) -> Any:
        """Rows by a number, a slice or a rising array; then columns by a number, slice or list."""
        rows, columns = index if isinstance(index, tuple) else (index, slice(None))
        if isinstance(rows, int | np.integer):
            return np.array(self.texts.row(int(rows)), dtype=object)[columns]
        if isinstance(rows, np.ndarray) and rows.size and rows[-1] - rows[0] + 1 == rows.size:
            rows = slice(int(rows[0]), int(rows[-1]) + 1)  # which copies nothing
        if isinstance(columns, int):
            column = self.texts.to_series(columns)[rows]
            return LongColumn(column) if len(column) > FEW_ROWS else column.to_numpy()
        part = LongGrid(self.texts[:, columns][rows])
        return part if len(part) > FEW_ROWS else np.asarray(part)


def split(text: str, delimiter: str, height: int, width: int) -> LongGrid | None:
    """Split `height` lines of up to `width` cells, or give None if they are less plain."""
    import polars as pl

    if '"' in text and ' "' in text:  # a quotation mark after a space may open a cell
        return None
    header = delimiter.join(map(str, range(width)))
    try:
        texts = pl.read_csv(
            f"{header}\n{text}".encode(errors="replace"), separator=delimiter, infer_schema=False
        )
    except pl.exceptions.PolarsError:
        return None
    return LongGrid(texts.fill_null("")) if texts.height == height else None
