"""Where the compendium's files are."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from cr_mortality.errors import InputError, suggestion, system_cause
from cr_mortality.i18n import Message, either

PACKAGE = Path(__file__).resolve().parent
STUDIES_PACKAGE = PACKAGE.with_name("analysis")  # installed beside it, and never imported by it
BUNDLED = PACKAGE / "bundled"  # notebooks and data, as a wheel ships them
ROOT_VARIABLE = "TABLAS_ROOT"  # how the runner tells a kernel which copy to read
OUT_VARIABLE = "TABLAS_OUT"  # and where to write
NAME_VARIABLE = "TABLAS_NAME"  # and what a template's results are called
REPORT_VARIABLE = "TABLAS_REPORT"  # and whether they will be made into a report


def read_yaml(path: Path) -> dict[str, Any]:
    """Read one of the compendium's own YAML files."""
    import yaml  # `tablas lifetable` does without

    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_text(encoding="utf-8"), loader) or {}


def is_compendium(folder: Path) -> bool:
    """Whether `folder` is a checkout or a working copy."""
    return (folder / "notebooks").is_dir() and any(folder.glob("data-raw/*/study.yml"))


def find_root() -> Path:
    """Return the working copy around the current folder, or else the installed compendium."""
    if named := os.environ.get(ROOT_VARIABLE):
        return Path(named)
    here = Path.cwd()
    around = (folder for folder in (here, *here.parents) if is_compendium(folder))
    return next(around, installed_root())


def installed_root() -> Path:
    """Return the compendium that came with the package."""
    return BUNDLED if BUNDLED.is_dir() else PACKAGE.parent


def runs_folder(root: Path) -> Path:
    """Return the folder for results that were given no destination."""
    here = Path.cwd()
    return (root if here.is_relative_to(root) and root != BUNDLED else here) / "runs"


def studies(root: Path) -> list[str]:
    """Return the study ids: each has a notebook and a folder of raw data."""
    ids = (path.parent.name for path in root.glob("data-raw/*/study.yml"))
    return sorted(name for name in ids if (root / "notebooks" / f"{name}.ipynb").is_file())


def extras(root: Path) -> list[str]:
    """Return the other notebooks that can run unattended. Widgets stall papermill."""
    paths = root.glob("notebooks/extras/*.ipynb")
    return sorted(path.stem for path in paths if b"ipywidgets" not in path.read_bytes())


def templates(root: Path) -> list[str]:
    """Return the templates' names."""
    return sorted(path.stem for path in root.glob("notebooks/templates/*.ipynb"))


def notebook_path(root: Path, name: str) -> Path:
    """Return the path, relative to the root or to a run's folder, of the notebook `name`."""
    lesson = Path("notebooks", f"{name}.ipynb")
    others = [Path("notebooks", folder, lesson.name) for folder in ("extras", "templates")]
    return next((path for path in (lesson, *others) if (root / path).is_file()), lesson)


def audit_path(study: str) -> Path:
    """Return the path of a study's audit, relative to the root or to a run's folder."""
    return Path("notebooks", "audits", f"{study}.ipynb")


def locate(root: Path, path: Path) -> Path:
    """Return one of the compendium's files: the working copy's, or else the installed one."""
    for folder in (root, installed_root()):
        if (folder / path).is_file():
            return folder / path
    raise InputError(
        Message("{path} is missing from the compendium. Put it back.", path=path.as_posix())
    )


def resolve_notebook(root: Path, prefix: str) -> str:
    """Return the one study, or else the one extra or template, whose name starts with `prefix`."""
    known: list[str] = []
    for names in (studies(root), extras(root), templates(root)):
        found = [prefix] if prefix in names else [n for n in names if n.startswith(prefix)]
        if len(found) == 1:
            return found[0]
        if found:
            raise InputError(
                Message(
                    "{prefix!r} could be {names}. Type more of the name.",
                    prefix=prefix,
                    names=either(found),
                )
            )
        known += names
    raise InputError(
        Message(
            "There is no study or template {prefix!r}. {hint}",
            prefix=prefix,
            hint=suggestion(prefix, known),
        )
    )


def users_file(file: str) -> Path:
    """Return the path of a file that a user named.

    A relative path starts at the working folder. JupyterLab makes the notebook's folder the
    working one, so from notebooks/ a path may also start at the compendium's root.
    """
    path, root = Path(file).expanduser(), find_root()
    with suppress(OSError):  # whoever reads the file reports that
        if not path.exists() and Path.cwd().is_relative_to(root / "notebooks"):
            return root / path if (root / path).exists() else path
    return path


def _found(path: Path) -> bool:
    """Like `Path.exists`, which from Python 3.14 hides why a path cannot be searched."""
    try:
        path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return False
    return True


def check_destination(folder: Path) -> None:
    """Refuse a results folder that cannot be written, or that holds the compendium's notebooks."""
    try:
        nearest = next(path for path in (folder, *folder.absolute().parents) if _found(path))
    except (OSError, ValueError) as error:
        raise InputError(
            Message("Cannot write in {folder}: {cause}.", folder=folder, cause=system_cause(error))
        ) from None
    if not nearest.is_dir():
        raise InputError(
            Message("Cannot write in {folder}: {name} is a file.", folder=folder, name=nearest.name)
        )
    if not os.access(nearest, os.W_OK | os.X_OK):
        raise InputError(
            Message(
                "Cannot write in {folder}: you have no permission to change {parent}.",
                folder=folder,
                parent=nearest,
            )
        )
    if is_compendium(folder):
        raise InputError(
            Message(
                "{folder} is a copy of the compendium, and this would overwrite its notebooks or "
                "results. Name another folder, such as runs/mine.",
                folder=folder,
            )
        )
