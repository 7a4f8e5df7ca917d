from . import graficos
from .audit import Audit
from .lesson import Lesson
from .results import derived
from .sliders import Experiment, Slider, explore

__all__ = ["Audit", "Experiment", "Lesson", "Slider", "derived", "explore", "graficos"]
