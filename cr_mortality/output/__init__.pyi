from .figures.charts import bars, legend, lines
from .figures.theme import COLOURS, DASHES, GREY

__all__ = ["COLOURS", "DASHES", "GREY", "bars", "legend", "lines"]
