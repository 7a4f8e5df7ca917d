"""Writing in a folder that users also keep files in, so that nothing of theirs is lost."""

import hashlib
import json
import threading
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path

from cr_mortality import paths
from cr_mortality.errors import InputError, system_cause
from cr_mortality.i18n import Message, first_few
from cr_mortality.output.locking import locked
from cr_mortality.output.writing import write_together

_LOOSE = ".tablas.json"  # the hashes of what we wrote outside any run's record
_ONE_AT_A_TIME = threading.Lock()  # threads share that file
_KEPT = "kept"


def sha256(data: bytes) -> str:
    """Return the SHA-256 of `data`, in hexadecimal."""
    return hashlib.sha256(data).hexdigest()


def digest(path: Path) -> str | None:
    """Return the SHA-256 of a file, or None if there is none that can be read."""
    with suppress(OSError):
        if path.is_file():
            return sha256(path.read_bytes())
    return None


def _dated_names(parent: Path) -> Iterator[Path]:
    stamp = time.strftime("%Y-%m-%d-%H%M%S")
    return (parent / (f"{stamp}-{i}" if i else stamp) for i in count())


def dated_folder(parent: Path) -> Path:
    """Create a folder named after this second, which no other process can also be given."""
    names = _dated_names(parent)
    try:
        parent.mkdir(parents=True, exist_ok=True)
        while True:
            with suppress(FileExistsError):
                (folder := next(names)).mkdir()
                return folder
    except OSError as error:
        raise InputError(
            Message(
                "Cannot write in {folder}: {cause}. Use --out.",
                folder=parent,
                cause=system_cause(error),
            )
        ) from None


def replace_files(
    folder: Path,
    changes: Mapping[str, bytes | None],
    ours: Mapping[str, str | None],
    inputs: Iterable[str] = (),
) -> list[Message]:
    """Write, or for None remove, the files `changes` (by relative path) in `folder`: all or none.

    `ours` has the hash of each file as we last wrote it. Any other that is in the way is first
    copied to kept/, and the notice that says so is returned. None of the `inputs` is touched.
    """
    protected = {_identity(paths.users_file(file)) for file in inputs} - {None}
    files: dict[Path, bytes | None] = {}
    theirs = []
    for name, data in changes.items():
        path = folder / name
        is_input = _identity(path) in protected
        if data is None and (is_input or not path.resolve().is_relative_to(folder.resolve())):
            continue  # a record may name anything
        if is_input:
            raise InputError(
                Message(
                    "{path} is an input, and a result would replace it. Nothing was changed. "
                    "Move the file, or name another folder for the results.",
                    path=path,
                )
            )
        files[path] = data
        if digest(path) not in (None, ours.get(name), data is not None and sha256(data)):
            theirs.append(name)
    if not theirs:
        write_together(files)
        return []
    kept = next(path for path in _dated_names(folder / _KEPT) if not path.exists())
    write_together({kept / name: (folder / name).read_bytes() for name in theirs} | files)
    notice = Message(
        "Edited or not written by us, so kept in {folder} before being replaced: {files}.",
        folder=kept,
        files=first_few(theirs),
    )
    return [notice]


def _identity(path: Path) -> tuple[int, int] | None:
    """Return what is the same for every name of one file."""
    with suppress(OSError):
        status = path.stat()
        return status.st_dev, status.st_ino
    return None


def write_loose(
    folder: Path, changes: Mapping[str, bytes | None], inputs: Iterable[str] = ()
) -> list[Message]:
    """As `replace_files`, for files that no run's record lists, such as a batch's summary.

    A file that has been edited is not removed.
    """
    with locked(folder), _ONE_AT_A_TIME:
        ours: dict[str, str | None] = {}
        with suppress(OSError, ValueError, TypeError):
            ours = dict(json.loads((folder / _LOOSE).read_text(encoding="utf-8")))
        changes = {
            name: data
            for name, data in changes.items()
            if data is not None or digest(folder / name) == ours.get(name)
        }
        now = ours | {
            name: None if data is None else sha256(data) for name, data in changes.items()
        }
        now = {name: sha for name, sha in now.items() if sha}
        index = json.dumps(now, indent=1).encode() if now else None
        ours[_LOOSE] = digest(folder / _LOOSE)
        return replace_files(folder, {**changes, _LOOSE: index}, ours, inputs)
