"""A figure of one life table against another, quick enough to follow a slider."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.ticker import FuncFormatter, NullLocator
from PIL import Image

from cr_mortality.i18n import Message, Translator, localise
from cr_mortality.i18n.translator import ENGLISH
from cr_mortality.methods.life_table import LifeTable
from cr_mortality.output.figures import theme

_PANELS = (
    Message("Deaths per person-year (log scale)"),
    Message("Survivors (%)"),
    Message("Change in years left to live"),
)


class LiveFigure:
    """Death rates, survivors and the change in ex, against a fixed `start` table.

    The axes hold every table in `extremes` and never move, so all but three lines is drawn once.
    `observed` rates, by single age, are shown as points.
    """

    def __init__(
        self,
        title: str,
        start: LifeTable,
        extremes: Sequence[LifeTable],
        observed: pd.Series | None = None,
        book: Translator = ENGLISH,
    ) -> None:
        t, panels = book.word, [book.word(panel) for panel in _PANELS]
        self._start = start
        fig, axes = theme.figure(
            t(title), x=t(Message("Age (years)")), panels=panels, share=False, size=(9, 3.6)
        )
        fig.set_dpi(100)
        axes[0].set_yscale("log")
        for ax in axes:
            ax.yaxis.set_major_formatter(
                FuncFormatter(lambda value, _: localise(f"{round(value, 10):zg}", book.lang))
            )
        axes[0].yaxis.set_minor_locator(NullLocator())
        if observed is not None:
            seen = observed[observed > 0]
            axes[0].plot(
                seen.index + 0.5, seen, ".", ms=3, color="#222222", label=t(Message("Observed"))
            )
            axes[0].legend(loc="upper left", handlelength=1)
        for table in extremes:
            for ax, curve in zip(axes, self._curves(table), strict=True):
                ax.update_datalim(np.column_stack(curve))
        self._lines = []
        for ax, curve in zip(axes, self._curves(start), strict=True):
            ax.plot(
                *curve,
                color=theme.GREY,
                linestyle=theme.DASHES[1],
                label=t(Message("At the start")),
            )
            self._lines += ax.plot(
                *curve, color=theme.COLOURS[1], label=t(Message("Now")), animated=True
            )
        axes[1].set_ylim(0, 104)
        axes[1].legend(loc="lower left")
        self._canvas: Any = FigureCanvasAgg(fig)
        self._canvas.draw()
        self._background = self._canvas.copy_from_bbox(fig.bbox)

    def _curves(self, table: LifeTable) -> list[tuple[Any, Any]]:
        return [
            ((table.age + table.n / 2)[:-1], table.mx[:-1]),
            (table.age, table.lx / 1000),
            (table.age, table.ex - self._start.ex),
        ]

    def png(self, table: LifeTable) -> bytes:
        """Return the figure with `table` drawn on it, at screen resolution."""
        self._canvas.restore_region(self._background)
        for line, curve in zip(self._lines, self._curves(table), strict=True):
            line.set_data(*curve)
            line.axes.draw_artist(line)
        buffer = BytesIO()
        image = Image.fromarray(np.asarray(self._canvas.buffer_rgba())).convert("RGB")
        image.save(buffer, "png", compress_level=1)
        return buffer.getvalue()
