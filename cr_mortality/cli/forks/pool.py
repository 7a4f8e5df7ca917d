"""Asking for forked kernels, and stopping them. `parent` is the process that forks them.

Starting a Jupyter kernel and talking to it costs more than a lesson does. A fork is a process of
its own all the same, and shares no state with another run. Forking is safe only on Linux.
"""

import os
import signal
import socket
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, Pipe
from pathlib import Path
from typing import Any

from cr_mortality.cli.kernel_setup import of_compendium

FRESH_VARIABLE = "TABLAS_FRESH_KERNELS"  # set it to start each kernel from nothing
ENGINE = "cr-mortality-fork"  # papermill's name for `cr_mortality.cli.forks.client`
# Have glibc reuse a figure's large buffers, where it would hand each back to the system.
_KEEP_MEMORY = dict.fromkeys(("MALLOC_MMAP_THRESHOLD_", "MALLOC_TRIM_THRESHOLD_"), str(2**27))


def can_fork() -> bool:
    """Whether `Forks` may stand in for `Kernels` here."""
    return sys.platform == "linux" and not os.environ.get(FRESH_VARIABLE)


class Forks:
    """Forks kernels for the compendium at `root`, from any thread.

    Their parent starts loading at once, so create this before any slow import, and `stop` it.
    """

    def __init__(self, root: Path) -> None:
        self.stopping = False
        self._environment = _KEEP_MEMORY | of_compendium(root)
        self._running: set[int] = set()
        self._lock = threading.Lock()
        self._start_parent()

    def _start_parent(self) -> None:
        self._requests, theirs = socket.socketpair()
        with theirs:
            self._parent = subprocess.Popen(
                [sys.executable, "-P", "-m", "cr_mortality.cli.forks.parent"],
                stdin=theirs.fileno(),
                env=self._environment,
                start_new_session=True,  # Ctrl-C is for us, and we stop the kernels
            )

    def stop(self) -> None:
        """Kill every kernel and their parent, and start no more."""
        with self._lock:
            self.stopping = True
            for pid in self._running:
                _kill(pid)
            self._parent.kill()
            self._parent.wait()
            self._requests.close()

    @contextmanager
    def one(self, scratch: Path, variables: dict[str, str]) -> Iterator[dict[str, Any]]:
        """Run a kernel, and yield papermill's options for using it.

        It keeps its files in `scratch`, and has the environment `variables` of its run.
        """
        with self._request() as connection:
            try:
                pid = connection.recv()
            except (EOFError, OSError):
                raise RuntimeError(f"no kernel started. Try with {FRESH_VARIABLE}=1") from None
            try:
                with self._lock:
                    if self.stopping:
                        raise InterruptedError("interrupted")
                    self._running.add(pid)
                connection.send((variables, scratch))
                yield {"engine_name": ENGINE, "connection": connection}
            finally:
                with self._lock:
                    self._running.discard(pid)
                _kill(pid)

    def _request(self) -> Connection:
        """Hand the parent one end of a pipe for a new kernel, and return the other."""
        with self._lock:
            if self.stopping:
                raise InterruptedError("interrupted")
            if self._parent.poll() is not None:
                self._requests.close()
                self._start_parent()
            ours, theirs = Pipe()
            with theirs:
                socket.send_fds(self._requests, [b"."], [theirs.fileno()])
            return ours


def _kill(pid: int) -> None:
    """Kill a kernel, and any process that its notebook started."""
    with suppress(ProcessLookupError):
        os.killpg(pid, signal.SIGKILL)
