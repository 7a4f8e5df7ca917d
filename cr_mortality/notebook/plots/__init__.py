"""The figures that a lesson shares with its template. Each draws into the notebook it is given."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from cr_mortality.notebook.base import Notebook

_Arguments = ParamSpec("_Arguments")


def drawing(
    draw: Callable[Concatenate[Notebook, _Arguments], None],
) -> Callable[Concatenate[Notebook, _Arguments], None]:
    """Mark a function that only draws, so that a run with no figures skips it."""

    @wraps(draw)
    def if_wanted(page: Notebook, /, *values: _Arguments.args, **named: _Arguments.kwargs) -> None:
        if page.draws_figures:
            draw(page, *values, **named)

    return if_wanted
