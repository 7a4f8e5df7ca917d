"""Keeping two processes from writing in one folder at once. A lock ends with its process."""

import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from cr_mortality.errors import InputError, system_cause
from cr_mortality.i18n import Message

_held: set[Path] = set()  # by this process


@contextmanager
def locked(folder: Path, waiting: Callable[[Path], None] = lambda folder: None) -> Iterator[None]:
    """Keep other processes' results out of `folder`. If one is there, call `waiting` and wait.

    A folder that had to be created for this is removed again if it stays empty.
    """
    place = folder.resolve()
    if place in _held:
        yield
        return
    created = [path for path in (place, *place.parents) if not os.path.lexists(path)]
    try:
        if (handle := _try_to_lock(place)) is None:
            waiting(folder)
        while handle is None:
            time.sleep(0.1)
            handle = _try_to_lock(place)
    except OSError as error:
        raise InputError(
            Message("Cannot write in {folder}: {cause}.", folder=folder, cause=system_cause(error))
        ) from None
    _held.add(place)
    try:
        yield
    finally:
        _held.discard(place)
        os.close(handle)
        with suppress(OSError):
            for path in created:
                path.rmdir()


def _try_to_lock(folder: Path) -> int | None:
    """Return a descriptor that holds the lock while it is open, or None if another has it."""
    folder.mkdir(parents=True, exist_ok=True)
    if sys.platform == "win32":
        with suppress(FileExistsError):
            return os.open(folder / ".tablas.lock", os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
        return None
    import fcntl

    handle = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        os.close(handle)
        return None
    except OSError:  # some network drives have no locks
        pass
    return handle
