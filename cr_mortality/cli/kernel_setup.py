"""What a kernel is told about its run, through environment variables, and how it then sets up.

This module is also the IPython extension that each of the runner's kernels loads.
"""

import os
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cr_mortality import paths

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_IMPORT_FIRST = "TABLAS_IMPORT_FIRST"  # folders searched for modules before the installed packages
_IMPORT_LAST = "TABLAS_IMPORT_LAST"  # and after them


def of_compendium(root: Path) -> dict[str, str]:
    """Return the user's environment, for runs of the compendium at `root` that share the cores."""
    return _ONE_THREAD | dict(os.environ) | {paths.ROOT_VARIABLE: str(root)}


def of_run(
    out: Path, name: str, notebook: Path, *, needs_analysis: bool, report: bool
) -> dict[str, str]:
    """Return the variables of one run of the file `notebook`, whose results `name` go to `out`.

    Its cells may import modules from the working folder and from the notebook's own. These come
    before the installed packages, as in Jupyter, unless the notebook `needs_analysis`, which a
    user's own analysis.py would hide.
    """
    folders = os.pathsep.join(map(str, (Path.cwd(), notebook.parent)))
    return {
        paths.OUT_VARIABLE: str(out),
        paths.NAME_VARIABLE: name,
        paths.REPORT_VARIABLE: "1" if report else "",
        _IMPORT_FIRST: "" if needs_analysis else folders,
        _IMPORT_LAST: folders if needs_analysis else "",
    }


def add_users_folders() -> None:
    """Let cells import the user's own modules. These never hide the standard library's."""
    first, last = (os.environ.get(name, "") for name in (_IMPORT_FIRST, _IMPORT_LAST))
    installed = sysconfig.get_path("purelib")
    place = sys.path.index(installed) if installed in sys.path else len(sys.path)
    sys.path[place:place] = filter(None, first.split(os.pathsep))
    sys.path.extend(filter(None, last.split(os.pathsep)))


@contextmanager
def without_address_grammar() -> Iterator[None]:
    """Import nbformat within this, in a process of our own, to save two seconds.

    nbformat loads jsonschema, which compiles a grammar of web addresses if JupyterLab has installed
    it. No notebook's schema uses that, and jsonschema does without. A cell may still import it.
    """
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    try:
        yield
    finally:
        if sys.modules["rfc3987_syntax"] is None:
            del sys.modules["rfc3987_syntax"]


def load_ipython_extension(shell: object) -> None:
    """Set up a new kernel."""
    with without_address_grammar():
        import nbformat  # noqa: F401
    add_users_folders()
