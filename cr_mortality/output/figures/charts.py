"""The few kinds of chart that the notebooks draw."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.ticker import FuncFormatter

from cr_mortality.output.figures.theme import COLOURS, DASHES, HATCHES

END_LABEL = "end-label"  # marks the labels that saving moves apart


def legend(ax: Axes, **options: Any) -> None:
    """Add a legend of everything labelled in `ax`. `options` are matplotlib's.

    Examples
    --------
    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> lines(ax, pd.Series([0.02, 0.001], name="_mine"), label=False)
    >>> legend(ax, loc="upper right")
    >>> [text.get_text() for text in ax.get_legend().get_texts()]
    ['_mine']
    """
    drawn: list[Any] = [*ax.lines, *ax.collections, *ax.patches, *ax.containers]
    # Matplotlib's own choice would also drop a user's name that starts with an underscore.
    unnamed = ("_child", "_nolegend", "_container")
    named = [a for a in drawn if a.get_label() and not str(a.get_label()).startswith(unnamed)]
    box = ax.legend(named, ["-"] * len(named), **options)
    for text, artist in zip(box.get_texts(), named, strict=True):
        text.set_text(artist.get_label())


def lines(
    ax: Axes, frame: pd.DataFrame | pd.Series, *, label: bool = True, start: int = 0, **style: Any
) -> None:
    """Draw each column of `frame` against its index, in its own colour and dash.

    With `label`, the column's name stands at the end of its line; where lines end close
    together or early, turn it off and call `legend`. `start` skips that many colours, and
    `style` goes to matplotlib's `plot`.

    Examples
    --------
    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> lines(ax, pd.DataFrame({"Males": [0.02, 0.002], "Females": [0.01, 0.001]}, index=[0, 1]))
    >>> [text.get_text() for text in ax.texts]
    ['Males', 'Females']
    """
    for i, (name, series) in enumerate(pd.DataFrame(frame).items(), start):
        series = series.dropna()
        if ax.get_yscale() == "log":
            series = series.where(series > 0)
        look: dict[str, Any] = {
            "color": COLOURS[i % len(COLOURS)],
            "linestyle": DASHES[i % len(DASHES)],
        }
        if "ls" in style:
            del look["linestyle"]
        (line,) = ax.plot(series.index, series.to_numpy(float), label=str(name), **(look | style))
        if label and (last := series.last_valid_index()) is not None:
            ax.annotate(
                str(name),
                (last, series.loc[last]),
                xytext=(5, 0),
                textcoords="offset points",
                va="center",
                size=8.5,
                color=line.get_color(),
            ).set_label(END_LABEL)


def bars(
    ax: Axes, frame: pd.DataFrame | pd.Series, *, stacked: bool = False, label: bool = True
) -> None:
    """Draw a bar for each row and column of `frame`; with `label`, several columns get a legend.

    Stacked bars pile gains above zero and losses below it.

    Examples
    --------
    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> bars(ax, pd.Series({"Cancer": 2.4, "Violence": 1.4}))
    >>> [float(bar.get_height()) for bar in ax.patches]
    [2.4, 1.4]
    """
    frame = pd.DataFrame(frame)
    places, count = np.arange(len(frame)), frame.shape[1]
    above, below = np.zeros((2, len(frame)))
    for i, (name, series) in enumerate(frame.items()):
        heights = series.fillna(0).to_numpy(float)
        width = 0.8 if stacked else 0.8 / count
        ax.bar(
            places + (0 if stacked else (i - (count - 1) / 2) * width),
            heights,
            width,
            bottom=np.where(heights < 0, below, above) if stacked else 0,
            label=str(name),
            color=COLOURS[i % len(COLOURS)],
            hatch=HATCHES[i % len(HATCHES)],
            edgecolor="white",
            linewidth=0.4,
        )
        above, below = above + heights.clip(min=0), below + heights.clip(max=0)
    ax.use_sticky_edges = not (stacked and below.any())
    names = [str(name) for name in frame.index]
    crowded = sum(map(len, names)) > 60
    ax.set_xticks(places, names, rotation=90 if crowded else 0)
    if label and count > 1:
        legend(ax)


def pyramid(
    ax: Axes,
    ages: Sequence[Any],
    left: Any,
    right: Any,
    *,
    label: str = "",
    outline: bool = False,
) -> None:
    """Draw a population pyramid, men to the left, as bars or as an `outline` over earlier bars."""
    places = np.arange(len(ages))
    look: dict[str, Any] = {"facecolor": "#A9CFE6", "edgecolor": "white", "linewidth": 0.5}
    if outline:
        look = {"facecolor": "none", "edgecolor": COLOURS[1], "linewidth": 1}
    widths = np.concatenate([-np.asarray(left, float), np.asarray(right, float)])
    corners = [
        [(0, y - 0.5), (width, y - 0.5), (width, y + 0.5), (0, y + 0.5)]
        for y, width in zip(np.tile(places, 2), widths, strict=True)
    ]
    blocks = PolyCollection(corners, label=label, **look)  # much quicker than a patch for each
    blocks.sticky_edges.x.append(0)
    ax.add_collection(blocks)
    ax.autoscale_view()
    ax.set_yticks(places, [str(age) for age in ages])
    ax.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{abs(value):,.10g}"))
    ax.grid(False, axis="y")
    ax.grid(True, axis="x")
