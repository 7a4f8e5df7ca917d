"""Telling a changed result from the same result as another machine writes it.

Processors differ in the last bits of a sum. That shows in a tenth digit, in the ids that
matplotlib derives from coordinates, and in a few pixels. A rebuild in place keeps the file that
is there in those cases, so that version control shows only real changes.
"""

import base64
import io
import json
import math
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

_NUMBER = re.compile(rb"(?<![\w#.])(-?\d+\.?\d*(?:e[-+]\d+)?)")
_SVG_ID = re.compile(rb'(?<=[#"])(?:[pmh]|image)[0-9a-f]{10}(?=[)"])')
_TENTH_DIGIT = 2e-9  # of a number in a table
_NOISE = 1e-11  # a difference of two such numbers that should be zero
_POINTS = 1e-3  # of a coordinate in a figure
_PIXELS = 0.002  # the share that may differ when the same figure's SVG has not changed


def keep_unchanged(root: Path, files: Mapping[str, bytes]) -> dict[str, bytes]:
    """Return `files`, with the bytes now under `root` for each that holds the same result."""
    old = {path: (root / path).read_bytes() for path in files if (root / path).is_file()}
    same_figures = {
        Path(path).stem
        for path in old
        if path.endswith(".svg") and _same_svg(old[path], files[path])
    }

    def same(path: str) -> bool:
        before, after, name = old[path], files[path], Path(path)
        if before == after:
            return True
        if name.suffix == ".csv":
            return _same_numbers(before, after, _TENTH_DIGIT, _NOISE)
        if name.suffix == ".ipynb":
            return _same_notebook(before, after, same_figures)
        if name.suffix == ".png":
            return name.stem in same_figures and _same_picture(before, after)
        return name.suffix == ".svg" and name.stem in same_figures

    return {path: old[path] if path in old and same(path) else files[path] for path in files}


def _same_numbers(before: bytes, after: bytes, relative: float, absolute: float) -> bool:
    old, new = _NUMBER.split(before), _NUMBER.split(after)
    return old[::2] == new[::2] and all(
        a == b or math.isclose(float(a), float(b), rel_tol=relative, abs_tol=absolute)
        for a, b in zip(old[1::2], new[1::2], strict=True)
    )


def _same_svg(before: bytes, after: bytes) -> bool:
    words = [re.findall(rb">([^<]*)</text>", svg) for svg in (before, after)]
    drawn = [_SVG_ID.sub(b"", svg) for svg in (before, after)]
    return words[0] == words[1] and _same_numbers(drawn[0], drawn[1], 0, _POINTS)


def _same_picture(before: bytes, after: bytes) -> bool:
    import numpy as np
    from PIL import Image

    with suppress(OSError):
        old, new = (
            np.asarray(Image.open(io.BytesIO(png)).convert("RGB")) for png in (before, after)
        )
        return old.shape == new.shape and (old != new).any(axis=-1).mean() <= _PIXELS
    return False


def _same_notebook(before: bytes, after: bytes, same_figures: set[str]) -> bool:
    with suppress(ValueError, KeyError, TypeError):
        old, new = json.loads(before), json.loads(after)
        pictures = [_take_pictures(notebook, same_figures) for notebook in (old, new)]
        return old == new and all(map(_same_picture, *pictures))
    return False


def _take_pictures(notebook: dict[str, Any], figures: set[str]) -> list[bytes]:
    """Remove the previews of `figures` from a notebook, and return them."""
    outputs = (output for cell in notebook["cells"] for output in cell.get("outputs", ()))
    drawn = (output for output in outputs if output.get("metadata", {}).get("figure") in figures)
    return [base64.b64decode(output["data"].pop("image/png")) for output in drawn]


def same_cells(before: bytes, after: bytes) -> bool:
    """Whether two notebooks have the same code and prose."""
    with suppress(ValueError, KeyError, TypeError):
        old, new = (
            ["".join(cell["source"]) for cell in json.loads(text)["cells"]]
            for text in (before, after)
        )
        return old == new
    return False
