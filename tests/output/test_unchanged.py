"""A rebuild in place rewrites a file only when its result has really changed."""

import base64
import io
import json
import re

import pytest
from PIL import Image
from support import ROOT

from cr_mortality.output.unchanged import keep_unchanged

TABLE = "data-derived/official-1963/life-tables.csv"
SVG, PNG = (f"figures/official-1963/omission.{kind}" for kind in ("svg", "png"))
NOTEBOOK = "notebooks/official-1963.ipynb"
COMMITTED = {path: (ROOT / path).read_bytes() for path in (TABLE, SVG, PNG, NOTEBOOK)}


def with_a_pixel_changed(png):
    image, buffer = Image.open(io.BytesIO(png)), io.BytesIO()
    image.putpixel((5, 5), (254, 254, 254))
    image.save(buffer, "png")
    return buffer.getvalue()


@pytest.fixture(scope="module")
def elsewhere():
    """The same results, as another processor might write them."""
    notebook = json.loads(COMMITTED[NOTEBOOK])
    for output in (output for cell in notebook["cells"] for output in cell.get("outputs", ())):
        if output["metadata"].get("figure") == "omission":
            preview = with_a_pixel_changed(base64.b64decode(output["data"]["image/png"]))
            output["data"]["image/png"] = base64.b64encode(preview).decode()
    files = {
        TABLE: COMMITTED[TABLE].replace(b"63.33007024", b"63.33007025"),
        SVG: re.sub(rb'([#"])p[0-9a-f]{10}', rb"\1p0123456789", COMMITTED[SVG]),
        PNG: with_a_pixel_changed(COMMITTED[PNG]),
        NOTEBOOK: json.dumps(notebook).encode(),
    }
    assert all(files[path] != COMMITTED[path] for path in files)
    return files


def test_another_machines_last_digits_and_pixels_change_nothing(elsewhere):
    assert keep_unchanged(ROOT, elsewhere) == COMMITTED


@pytest.mark.parametrize(
    ("path", "old", "new", "rewritten"),
    [
        (TABLE, b"63.33007025", b"63.330071", {TABLE}),
        (SVG, b">Males<", b">Men<", {SVG, PNG, NOTEBOOK}),
        (SVG, b"#0072b2", b"#0072b3", {SVG, PNG, NOTEBOOK}),
        (NOTEBOOK, b"63.33 years", b"63.34 years", {NOTEBOOK}),
    ],
)
def test_a_real_change_is_written(elsewhere, path, old, new, rewritten):
    assert old in elsewhere[path]
    files = keep_unchanged(ROOT, elsewhere | {path: elsewhere[path].replace(old, new)})
    assert {path for path in files if files[path] != COMMITTED[path]} == rewritten
