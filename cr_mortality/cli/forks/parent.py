"""A process that imports the libraries once, and forks a kernel for each request on its input.

It never runs a notebook itself, so every kernel starts from the same state. Linux only.
"""

import gc
import importlib
import os
import pkgutil
import signal
import socket
from contextlib import suppress
from multiprocessing.connection import Connection

from cr_mortality.cli import kernel_setup
from cr_mortality.cli.forks.shell import Shell
from cr_mortality.output import run_record

_LIBRARIES = (
    "matplotlib.backends.backend_svg",
    "nbformat",
    "scipy.optimize",
    "scipy.special",
    "cr_mortality.reading.reader",
)
_PACKAGES = (
    "cr_mortality.frames",
    "cr_mortality.methods",
    "cr_mortality.ledger",
    "cr_mortality.notebook",
)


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

    from cr_mortality.output.figures import saving, theme

    with matplotlib.rc_context():
        fig, ax = theme.figure("Title", x="x", y="y", footer="Source", size=(2, 2))
        ax.bar([0], [1], label="Bar")
        ax.plot([0, 1], label="Line")
        ax.legend()
        saving.render(fig, ["svg", "png"], "en")


def _become_kernel(shell: Shell, connection: Connection) -> None:
    import numpy as np

    os.setsid()
    connection.send(os.getpid())
    environment, scratch = connection.recv()
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.environ.update(environment)
    kernel_setup.add_users_folders()
    np.random.seed()  # noqa: NPY002 (a fork would repeat its parent's unseeded draws)
    shell.serve(connection, scratch)


def _ended() -> set[int]:
    """Return the ids of the kernels that have ended since the last call."""
    ended = set()
    with suppress(ChildProcessError):
        while pid := os.waitpid(-1, os.WNOHANG)[0]:
            ended.add(pid)
    return ended


def main() -> None:
    """Fork a kernel for each pipe that arrives. If the input ends, end the kernels."""
    gc.disable()  # importing makes little garbage
    with kernel_setup.without_address_grammar():
        _import_everything()
    _draw_something()
    run_record.versions()  # cached
    shell = Shell()
    gc.freeze()  # the kernels' collections need not look through all that
    gc.set_threshold(100_000)  # and a run is short
    gc.enable()
    requests = socket.socket(fileno=0)
    kernels: set[int] = set()
    while descriptors := socket.recv_fds(requests, 1, 1)[1]:
        kernels -= _ended()
        with Connection(descriptors[0]) as connection:
            if pid := os.fork():
                kernels.add(pid)
                continue
            try:
                _become_kernel(shell, connection)
            finally:
                os._exit(1)
    for pid in kernels:
        with suppress(ProcessLookupError):
            os.killpg(pid, signal.SIGKILL)


if __name__ == "__main__":
    main()
