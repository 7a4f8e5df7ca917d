"""A run's record (records/<notebook>.json), and putting a run's files in their folder."""

import hashlib
import json
import platform
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from analysis.files.writing import write_together
from analysis.paths import is_compendium

FORMAT = 1
_VERDICTS = ("reproduction.csv", "slips.csv")  # never to be left beside another run's results
_PACKAGES = ("cr-mortality", "numpy", "pandas", "scipy", "matplotlib", "papermill", "ipykernel")


def sha256(data: bytes) -> str:
    """Return the SHA-256 of `data`, in hexadecimal."""
    return hashlib.sha256(data).hexdigest()


@cache
def versions() -> dict[str, str]:
    """Return the versions of Python and of the packages that results depend on."""
    found = {"python": platform.python_version()}
    for name in _PACKAGES:
        with suppress(metadata.PackageNotFoundError):
            found[name] = metadata.version(name)
    return found


def read_record(folder: Path, name: str) -> dict[str, Any]:
    """Return the record of the notebook `name` in a run's folder; empty if there is none."""
    try:
        record = json.loads((folder / "records" / f"{name}.json").read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def is_whole(folder: Path, record: Mapping[str, Any]) -> bool:
    """Whether every file that `record` lists is in `folder`, unchanged."""
    outputs = record.get("outputs", {})
    return bool(outputs) and all(
        (folder / path).is_file() and sha256((folder / path).read_bytes()) == digest
        for path, digest in outputs.items()
    )


def publish(folder: Path, name: str, files: Mapping[str, bytes], record: Mapping[str, Any]) -> None:
    """Put a finished run's `files` (by relative path) in `folder`, and its record last.

    Files that the previous run of this notebook wrote and this one did not are removed, so that
    two runs never mix. Files that the user put there or edited stay.
    """
    earlier = read_record(folder, name).get("outputs", {})
    outputs = {path: sha256(data) for path, data in files.items()}
    record = {"format": FORMAT, **record, "outputs": outputs}
    text = json.dumps(record, indent=1, ensure_ascii=False, default=str) + "\n"
    everything = {**files, f"records/{name}.json": text.encode("utf-8", "backslashreplace")}
    write_together({folder / path: data for path, data in everything.items()})
    for path in {f"data-derived/{name}/{file}" for file in _VERDICTS} - files.keys():
        (folder / path).unlink(missing_ok=True)
    for path in earlier.keys() - files.keys():
        if path.startswith("notebooks/") and is_compendium(folder):
            continue  # there a notebook is a source too
        stale = (folder / path).resolve()
        ours = stale.is_relative_to(folder.resolve()) and stale.is_file()
        if ours and sha256(stale.read_bytes()) == earlier[path]:
            stale.unlink()
