"""The environment variables under which a notebook runs."""

import os
from pathlib import Path

from cr_mortality import paths

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def of_compendium(root: Path) -> dict[str, str]:
    """Return the user's environment, for runs of the compendium at `root` that share the cores."""
    return _ONE_THREAD | dict(os.environ) | {paths.ROOT_VARIABLE: str(root)}


def of_run(scratch: Path, name: str) -> dict[str, str]:
    """Return what sends a run's results, called `name`, to the folder out/ in `scratch`."""
    return {paths.OUT_VARIABLE: str(scratch / "out"), paths.NAME_VARIABLE: name}
