"""A run's record (records/<notebook>.json), and putting a run's files in their folder."""

import json
import platform
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from cr_mortality.i18n import Message
from cr_mortality.output.folders import digest, replace_files, sha256
from cr_mortality.output.locking import locked
from cr_mortality.output.unchanged import keep_unchanged, same_cells
from cr_mortality.paths import is_compendium

FORMAT = 1
_VERDICTS = ("reproduction.csv", "slips.csv")  # never to be left beside another run's results
_PACKAGES = ("cr-mortality", "numpy", "pandas", "scipy", "matplotlib", "papermill", "ipykernel")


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
    is_record = isinstance(record, dict) and isinstance(record.get("outputs", {}), dict)
    return record if is_record else {}


def is_whole(folder: Path, record: Mapping[str, Any]) -> bool:
    """Whether every file that `record` lists is in `folder`, unchanged."""
    outputs = record.get("outputs", {})
    return bool(outputs) and all(digest(folder / path) == sha for path, sha in outputs.items())


def publish(
    folder: Path,
    name: str,
    files: Mapping[str, bytes],
    record: Mapping[str, Any],
) -> list[Message]:
    """Put a finished run's `files` (by relative path) in `folder`, with its record: all or none.

    Files that the previous run of this notebook wrote and this one did not are removed, so that
    two runs never mix. Returns notices of any copies kept; see `replace_files`.
    """
    with locked(folder):
        previous = read_record(folder, name)
        earlier, record_path = dict(previous.get("outputs", {})), f"records/{name}.json"
        stale = earlier.keys() - files.keys()
        if is_compendium(folder):
            files = keep_unchanged(folder, files)
            stale = {path for path in stale if not path.startswith("notebooks/")}
            earlier = _committed(folder, files) | earlier | _same_code(folder, files)
        stale = {path for path in stale if digest(folder / path) == earlier[path]}
        stale |= {f"data-derived/{name}/{file}" for file in _VERDICTS} - files.keys()
        if "format" in previous:
            earlier[record_path] = digest(folder / record_path)
        outputs = {path: sha256(data) for path, data in files.items()}
        whole = {"format": FORMAT, **record, "outputs": outputs}
        text = json.dumps(whole, indent=1, ensure_ascii=False, default=str) + "\n"
        changes = {
            **files,
            **dict.fromkeys(stale),
            record_path: text.encode("utf-8", "backslashreplace"),
        }
        return replace_files(folder, changes, earlier, inputs=record.get("inputs", ()))


def _committed(root: Path, files: Iterable[str]) -> dict[str, str | None]:
    """Take the results that came with a working copy for ours, since no record came with them."""
    names = {path.split("/")[1] for path in files if path.startswith("data-derived/")}
    verdicts = [f"data-derived/{name}/{file}" for name in names for file in _VERDICTS]
    results = [path for path in files if path.startswith(("data-derived/", "figures/"))]
    return {path: digest(root / path) for path in (*results, *verdicts)}


def _same_code(root: Path, files: Mapping[str, bytes]) -> dict[str, str | None]:
    """Return the notebooks whose cells are still those that were run, whatever their outputs."""
    notebooks = [path for path in files if path.endswith(".ipynb") and (root / path).is_file()]
    return {
        path: digest(root / path)
        for path in notebooks
        if same_cells((root / path).read_bytes(), files[path])
    }
