"""The look that all figures share, and an empty figure that has it."""

import math
import textwrap
from collections.abc import Sequence
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler

# Okabe and Ito's palette, which survives colour blindness; dashes and hatches do so in greyscale.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#222222", "#56B4E9", "#777777"]
DASHES = ["-", (0, (5, 2)), (0, (5, 1.5, 1, 1.5)), (0, (1.2, 1.4)), (0, (9, 2.5))]
HATCHES = ["", "////", "....", "\\\\\\\\", "xxxx", "----", "||||"]
GREY = "#666666"
INK = "#222222"

_STYLE: dict[Any, Any] = {
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Verdana", "Arial"],
    "font.size": 9,
    "text.parse_math": False,  # a cause named $x$ stays text
    "text.hinting": "no_hinting",  # at 300 dpi it adds only time, and PNG then agrees with SVG
    "axes.prop_cycle": cycler(color=COLOURS),
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "axes.axisbelow": True,
    "axes.titlesize": 9.5,
    "axes.titlelocation": "left",
    "axes.titley": 1.0,  # placing titles automatically costs a layout pass of its own
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-12, 12),
    "grid.color": "#E4E4E4",
    "grid.linewidth": 0.6,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": "#222222",
    "ytick.labelcolor": "#222222",
    "lines.linewidth": 1.6,
    "lines.markersize": 4,
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "legend.handlelength": 2.6,
    "svg.hashsalt": "cr-mortality",  # the same bytes on every save
    "svg.fonttype": "none",  # text stays searchable and editable
    "pdf.fonttype": 42,  # embedded TrueType
}


def _wrap(text: str, width: float) -> str:
    return "\n".join(textwrap.fill(line, int(width)) for line in text.split("\n"))


def figure(
    title: str,
    *,
    x: str = "",
    y: str = "",
    log: bool = False,
    panels: Sequence[str] = (),
    columns: int | None = None,
    share: bool = True,
    footer: str = "",
    size: tuple[float, float] | None = None,
) -> tuple[Figure, Any]:
    """Return a titled figure and its axes: one, or a flat array with one for each of `panels`.

    `x` and `y` label the axes and `log` makes y logarithmic. Panels lie in `columns` columns and
    have the same y axis if `share`. `size` is width and height in inches.
    """
    mpl.rcParams.update(_STYLE)
    count = max(len(panels), 1)
    columns = columns or (2 if count == 4 else min(count, 3))
    rows = math.ceil(count / columns)
    width, height = size or (7.5, 1.9 + 2.4 * rows)
    fig = Figure(figsize=(width, height), layout="constrained")
    FigureCanvasAgg(fig)
    grid = np.ravel(fig.subplots(rows, columns, sharey=share, squeeze=False))
    for spare in grid[count:]:
        spare.remove()
    for i, ax in enumerate(grid[:count]):
        ax.set(xlabel=x if i + columns >= count else "", ylabel="" if i % columns else y)
        if log:
            ax.set_yscale("log")
        if len(panels):
            ax.set_title(_wrap(str(panels[i]), 12.5 * width / columns))
    fig.suptitle(_wrap(title, 10.6 * width), x=0.01, ha="left", size=11, weight="bold")
    if footer:
        fig.supxlabel(_wrap(footer, 17.5 * width), x=0.01, ha="left", size=7.5, color=GREY)
    return fig, grid[:count] if len(panels) else grid[0]
