"""The sexes, named and coloured alike in every figure."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from cr_mortality.notebook.base import Notebook
from cr_mortality.output.figures import charts

SEX_ORDER = ("male", "female", "total")  # their places in the theme's colours and dashes
_NAMES = {"male": "Males", "female": "Females", "total": "Both sexes"}


def sex_name(page: Notebook, sex: str) -> str:
    """Return a label for male, female or total, in the notebook's language."""
    return page.translate(_NAMES[sex])


def lines_by_sex(page: Notebook, ax: Axes, frame: pd.DataFrame, **style: Any) -> None:
    """Draw each sex's column of `frame`. `style` is as for `charts.lines`."""
    for place, sex in enumerate(SEX_ORDER):
        if sex in frame:
            charts.lines(ax, frame[sex].rename(sex_name(page, sex)), start=place, **style)


def by_sex(frame: pd.DataFrame, column: str, index: str = "age") -> pd.DataFrame:
    """Return one place's `column` from a tidy frame, with `index` down and the sexes across.

    Examples
    --------
    >>> tidy = pd.DataFrame({"sex": ["male", "female"], "age": 0, "ex": [76.6, 81.6]})
    >>> by_sex(tidy, "ex").loc[0].to_dict()
    {'male': 76.6, 'female': 81.6}
    """
    frame = frame if "sex" in frame else frame.assign(sex="total")
    return frame.pivot(index=index, columns="sex", values=column)[list(frame["sex"].unique())]
