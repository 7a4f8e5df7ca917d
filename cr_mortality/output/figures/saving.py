"""From a figure to the bytes of its files, the same on every save."""

from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from cr_mortality.i18n import localise
from cr_mortality.output.figures.charts import END_LABEL

DPI = 300
_UNDATED: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}


class _Ticks(ticker.Formatter):
    """Tick labels in plain digits, with the language's decimal mark."""

    def __init__(self, inner: ticker.Formatter, lang: str) -> None:
        self.inner, self.lang = inner, lang

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: Sequence[float]) -> list[str]:
        if isinstance(self.inner, ticker.LogFormatter):
            labels = [f"{value:,.12f}".rstrip("0").rstrip(".") for value in values]
        elif isinstance(self.inner, ticker.ScalarFormatter) and max(values, default=0) >= 1e4:
            labels = [self.fix_minus(f"{value:,.10g}") for value in values]
        else:
            labels = self.inner.format_ticks(list(values))
        return [localise(label, self.lang) for label in labels]


def _format_ticks(axis: Axis, lang: str) -> None:
    formatter = axis.get_major_formatter()
    if isinstance(formatter, _Ticks):
        formatter.lang = lang
        return
    if isinstance(formatter, ticker.LogFormatter):
        low, high = sorted(axis.get_view_interval())
        axis.set_minor_locator(ticker.NullLocator())
        if isinstance(axis.get_major_locator(), ticker.LogLocator) and high / low < 300:
            steps = ticker.LogLocator(subs=(1, 2, 5)) if high / low > 8 else ticker.AutoLocator()
            axis.set_major_locator(steps)
    if not isinstance(axis.get_major_locator(), ticker.FixedLocator) or isinstance(
        formatter, ticker.ScalarFormatter | ticker.LogFormatter
    ):  # labels given one by one may be a user's text
        axis.set_major_formatter(_Ticks(formatter, lang))


def _spread_labels(ax: Axes, dpi: float, gap: float = 10.5) -> None:
    """Move line labels that would overlap at least `gap` points apart, keeping their order."""
    labels: list[Any] = [text for text in ax.texts if text.get_label() == END_LABEL]
    if len(labels) < 2:
        return
    ax.autoscale_view()  # the limits are only computed on demand
    ends = [(ax.convert_xunits(label.xy[0]), label.xy[1]) for label in labels]
    x, y = (ax.transData.transform(ends) * 72 / dpi).T
    by_x = np.argsort(x)
    for near in np.split(by_x, np.flatnonzero(np.diff(x[by_x]) > 60) + 1):
        order = near[np.argsort(y[near], kind="stable")]
        steps = gap * np.arange(len(order))
        slack = y[order] - steps
        pushed_up = np.maximum.accumulate(slack)
        pushed_down = np.minimum.accumulate(slack[::-1])[::-1]
        for i, height in zip(order, (pushed_up + pushed_down) / 2 + steps, strict=True):
            labels[i].xyann = (5, height - y[i])


def _png(image: Image.Image, dpi: int, compression: int) -> bytes:
    file = BytesIO()
    image.save(file, "png", dpi=(dpi, dpi), compress_level=compression)
    return file.getvalue()


def render(fig: Figure, formats: Iterable[str], lang: str) -> tuple[dict[str, bytes], bytes]:
    """Return the figure's files by format (svg, png at 300 dpi, pdf), and a PNG for the screen."""
    canvas = FigureCanvasAgg(fig)
    for ax in fig.axes:
        _format_ticks(ax.xaxis, lang)
        _format_ticks(ax.yaxis, lang)
    fig.set_dpi(DPI)
    if engine := fig.get_layout_engine():  # lay it out once, not once for each format
        engine.execute(fig)
        fig.set_layout_engine(None)
    for ax in fig.axes:
        _spread_labels(ax, DPI)
    canvas.draw()
    image = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
    files = {}
    for name in formats:
        if name == "png":
            files[name] = _png(image, DPI, compression=3)
        else:
            buffer = BytesIO()
            fig.savefig(buffer, format=name, metadata=_UNDATED[name])
            files[name] = buffer.getvalue()
    return files, _png(image.reduce(3), DPI // 3, compression=6)
