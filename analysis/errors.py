"""How the package tells its user that something is wrong, or was put right."""

import warnings
from difflib import get_close_matches


class InputError(ValueError):
    """Data or settings that cannot be used. The message says where, why and what to do."""

    def _render_traceback_(self) -> list[str]:
        """Make IPython show the message alone."""
        return [f"InputError: {self}"]


class Notice(UserWarning):
    """Something was inferred, dropped or repaired, and the result is still usable."""


def notify(message: str) -> None:
    """Issue a `Notice`. Commands print it on standard error, notebooks under the cell."""
    warnings.warn(message, Notice, stacklevel=3)


def suggestion(word: str, known: list[str]) -> str:
    """Return a sentence that offers the nearest of the `known` names, or lists them."""
    near = get_close_matches(word.lower(), known, n=1, cutoff=0.5)
    return f"Did you mean {near[0]}?" if near else f"Choose from: {', '.join(known)}."
