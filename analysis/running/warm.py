"""A process that imports the libraries once, and forks a kernel for each line of its input.

It never runs a notebook itself, so every kernel starts from the same state. Linux only.
"""

import gc
import importlib
import json
import os
import pkgutil
import signal
import sys
from contextlib import suppress
from typing import Any

_LIBRARIES = (
    "ipykernel.kernelapp",
    "matplotlib.backends.backend_svg",
    "scipy.optimize",
    "scipy.special",
    "analysis.files.reader",
)
_PACKAGES = ("analysis.frames", "analysis.methods", "analysis.notebook")


def _import_everything() -> None:
    # A kernel sets this as it starts, but matplotlib reads it on import.
    os.environ.setdefault("MPLBACKEND", "module://matplotlib_inline.backend_inline")
    for name in _PACKAGES:
        for module in pkgutil.walk_packages(importlib.import_module(name).__path__, f"{name}."):
            with suppress(ImportError):  # an optional dependency, such as the explorer's widgets
                importlib.import_module(module.name)
    for name in _LIBRARIES:
        with suppress(ImportError):
            importlib.import_module(name)


def _draw_something() -> None:
    """Fill matplotlib's caches, and leave its settings as they were."""
    import matplotlib

    from analysis.figures import saving, theme

    with matplotlib.rc_context():
        fig, ax = theme.figure("Title", x="x", y="y", footer="Source", size=(2, 2))
        ax.bar([0], [1], label="Bar")
        ax.plot([0, 1], label="Line")
        ax.legend()
        saving.render(fig, ["svg", "png"], "en")


def _become_kernel(request: dict[str, Any]) -> None:
    import numpy as np
    from ipykernel.kernelapp import IPKernelApp

    os.setsid()
    log, nothing = os.open(request["log"], os.O_WRONLY), os.open(os.devnull, os.O_RDONLY)
    for source, target in ((nothing, 0), (log, 1), (log, 2)):
        os.dup2(source, target)
    os.environ.update(request["environment"])
    np.random.seed()  # noqa: NPY002 (a fork would repeat its parent's unseeded draws)
    sys.argv = ["ipykernel_launcher", *request["arguments"]]
    IPKernelApp.launch_instance(parent_handle=os.getppid())


def _reap(options: int) -> None:
    with suppress(ChildProcessError):
        while os.waitpid(-1, options)[0]:
            pass


def main() -> None:
    """Answer each request with a kernel's process id. When the input ends, end the kernels."""
    _import_everything()
    _draw_something()
    gc.freeze()  # the kernels' collections need not look through all that again
    gc.set_threshold(100_000)  # and a run is short
    for line in sys.stdin:
        _reap(os.WNOHANG)
        if pid := os.fork():
            print(pid, flush=True)
            continue
        try:
            _become_kernel(json.loads(line))
        finally:
            os._exit(1)
    import psutil

    for kernel in psutil.Process().children():
        with suppress(ProcessLookupError):
            os.kill(kernel.pid, signal.SIGKILL)
    _reap(0)
    os._exit(0)  # unloading the libraries takes a while, for nothing


if __name__ == "__main__":
    main()
