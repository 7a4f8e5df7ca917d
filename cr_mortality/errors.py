"""How the package tells its user that something is wrong, or was put right."""

import errno
import warnings
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from cr_mortality.i18n import Message, in_language, joined, language


class Told(Exception):  # noqa: N818
    """Carries a `Message`, and prints it in the language that was in use when it was raised.

    Plain text is accepted too.
    """

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self._lang = language()

    @property
    def message(self) -> Message:
        """The template and its values, to put inside another message."""
        return self.args[0]

    def __str__(self) -> str:
        return in_language(self.message, self._lang)


class InputError(Told, ValueError):
    """Data or settings that cannot be used. The message says where, why and what to do.

    >>> import cr_mortality
    >>> try:
    ...     cr_mortality.life_table([0, 1], mx=[0.1, -0.2])
    ... except cr_mortality.InputError as error:
    ...     print(type(error).__name__)
    InputError
    """

    # Set by work on many tables at once, so that it can go on with the others.
    row_causes: Sequence[Message | None] = ()  # each row's fault, from `refuse_rows`
    refused: tuple[object, dict[int, Message]] | None = None  # a frame's tables, and their faults

    def _render_traceback_(self) -> list[str]:
        """Make IPython show the message alone."""
        return [f"InputError: {self}"]


class Notice(Told, UserWarning):
    """Something was inferred, dropped or repaired, and the result is still usable.

    It is an ordinary warning, so a program can silence it or have it raised.

    >>> import warnings
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     notify("The last row is left out.")
    >>> caught[0].category is Notice
    True
    """


def notify(message: Message) -> None:
    """Issue a `Notice`. Commands print it on standard error, notebooks under the cell.

    >>> import warnings
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     notify("The last row is left out.")
    >>> print(caught[0].message)
    The last row is left out.
    """
    warnings.warn(Notice(message), stacklevel=3)


_SYSTEM_CAUSES = {
    errno.ENOENT: Message("No such file or directory"),
    errno.EACCES: Message("Permission denied"),
    errno.EPERM: Message("Operation not permitted"),
    errno.EISDIR: Message("Is a directory"),
    errno.ENOTDIR: Message("Not a directory"),
    errno.EEXIST: Message("File exists"),
    errno.ENOSPC: Message("No space left on device"),
    errno.EROFS: Message("Read-only file system"),
    errno.ENAMETOOLONG: Message("File name too long"),
    errno.ELOOP: Message("Too many levels of symbolic links"),
    errno.EFBIG: Message("File too large"),
}


def system_cause(error: Exception) -> str:
    """Return why the system refused a path. A rare cause keeps the system's own words."""
    if isinstance(error, OSError) and error.errno:
        return _SYSTEM_CAUSES.get(error.errno) or str(error.strerror)
    return str(error)


def suggestion(word: str, known: Iterable[str]) -> Message:
    """Return a sentence that offers the nearest of the `known` names, or lists them."""
    names = list(known)
    if near := get_close_matches(word.lower(), names, n=1, cutoff=0.5):
        return Message("Did you mean {name}?", name=near[0])
    return Message("Choose from: {names}.", names=joined(names))
