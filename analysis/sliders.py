"""Sliders that rebuild a life table, and redraw it, whenever they move."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Any, NamedTuple

import pandas as pd

from analysis.live_figure import LiveFigure
from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, joined, localise
from cr_mortality.i18n.translator import speaker
from cr_mortality.methods.life_table import LifeTable


class Slider(NamedTuple):
    """A number that the reader can move from `low` to `high`.

    Examples
    --------
    >>> Slider("Share added to deaths", start=0.125, low=0, high=0.5, step=0.25).ends()
    (0.125, 0.375)
    """

    label: str
    start: float
    low: float
    high: float
    step: float

    def ends(self) -> tuple[float, float]:
        """Return the furthest values that whole steps reach from `start`."""
        below, above = (
            math.floor(round(span / self.step, 6))
            for span in (self.start - self.low, self.high - self.start)
        )
        low, high = self.start - below * self.step, self.start + above * self.step
        return max(low, self.low), min(high, self.high)


@dataclass(frozen=True)
class Experiment:
    """A life table that depends on `sliders` and `menus`, whose keys are `build`'s arguments.

    Examples
    --------
    >>> from cr_mortality.methods import from_mx
    >>> def build(rate):
    ...     return from_mx([0, 1, 5], [rate, rate, rate])
    >>> flat = Experiment("One rate", build, {"rate": Slider("Rate", 0.02, 0.01, 0.05, 0.01)})
    >>> round(float(flat.table(rate=0.04).e0))
    25
    """

    title: str
    build: Callable[..., LifeTable]
    sliders: Mapping[str, Slider]
    menus: Mapping[str, list[str]] = field(default_factory=dict)  # each starts at its first entry
    observed: pd.Series | None = None  # death rates by age, to draw as points

    def table(self, **settings: Any) -> LifeTable:
        """Return the life table for `settings`. Those left out keep their starting value."""
        start: dict[str, Any] = {name: slider.start for name, slider in self.sliders.items()}
        start |= {name: entries[0] for name, entries in self.menus.items()}
        for name, value in settings.items():
            if name not in start:
                raise InputError(
                    Message(
                        "There is no setting {name!r}. Choose from: {names}.",
                        name=name,
                        names=joined(start),
                    )
                )
            if name in self.menus and value not in self.menus[name]:
                raise InputError(
                    Message(
                        "{name} must be one of: {choices}.",
                        name=name,
                        choices=joined(self.menus[name]),
                    )
                )
            if (slider := self.sliders.get(name)) and not slider.low <= value <= slider.high:
                raise InputError(
                    Message(
                        "{name} must be from {low:g} to {high:g}.",
                        name=name,
                        low=slider.low,
                        high=slider.high,
                    )
                )
        return self.build(**start | settings)

    def extremes(self) -> list[LifeTable]:
        """Return the table at each combination of the sliders' ends and the menus' entries."""
        ends: dict[str, Any] = {name: (s.low, s.high) for name, s in self.sliders.items()}
        ends |= self.menus
        return [self.table(**dict(zip(ends, v, strict=True))) for v in product(*ends.values())]


def outcome(table: LifeTable, start: LifeTable) -> Message:
    """Return the line that gives a table's life expectancy, and its change from the `start`."""
    gain = table.e0 - start.e0
    return Message(
        "Life expectancy at birth: {e0:.2f} years ({gain:+z.2f})", e0=table.e0, gain=gain
    )


def explore(experiment: Experiment) -> Any:
    """Return a widget with the experiment's controls, its life expectancy and its figure.

    Examples
    --------
    >>> from cr_mortality.methods import from_mx
    >>> def build(rate):
    ...     return from_mx([0, 1, 5], [rate, rate, rate])
    >>> flat = Experiment("One rate", build, {"rate": Slider("Rate", 0.02, 0.01, 0.05, 0.01)})
    >>> type(explore(flat)).__name__
    'VBox'
    """
    import ipywidgets as widgets  # installed with JupyterLab, and needed nowhere else

    book = speaker()
    t, translating = book.word, book.lang != "en"
    look = {"style": {"description_width": "21em"}, "layout": {"width": "50em"}}
    controls = {}
    for name, slider in experiment.sliders.items():
        low, high = slider.ends()
        # The slider's own box would read a decimal comma as 0, so the label shows the value.
        controls[name] = widgets.FloatSlider(
            slider.start, min=low, max=high, step=slider.step, readout=False, **look
        )
    for name, entries in experiment.menus.items():
        options = [(t(entry), entry) for entry in entries] if translating else entries
        controls[name] = widgets.Dropdown(options=options, description=t(name.capitalize()), **look)
    first_values = {name: control.value for name, control in controls.items()}

    start = experiment.table()
    figure = LiveFigure(experiment.title, start, experiment.extremes(), experiment.observed, book)
    image = widgets.Image(format="png", layout={"width": "900px", "max_width": "100%"})
    label, button = widgets.Label(), widgets.Button(description=t(Message("Back to the start")))

    def redraw(change: object = None) -> None:
        for name, slider in experiment.sliders.items():
            value = localise(f"{round(controls[name].value, 3):zg}", book.lang)
            controls[name].description = f"{t(slider.label)}: {value}"
        try:
            table = experiment.table(**{name: c.value for name, c in controls.items()})
            image.value = figure.png(table)
        except Exception as error:  # JupyterLab would show it only in its log
            label.value = t(Message("Not redrawn: {error}", error=error))
            raise
        label.value = t(outcome(table, start))

    def reset(clicked: object) -> None:
        for name, value in first_values.items():
            controls[name].value = value

    for control in controls.values():
        control.observe(redraw, names="value")
    button.on_click(reset)
    redraw()
    return widgets.VBox([*controls.values(), widgets.HBox([button, label]), image])
