"""A new Jupyter kernel for each run, in this environment's Python, that leaves nothing behind."""

import asyncio
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import run_sync

from cr_mortality.cli import kernel_setup

_LAUNCH = [sys.executable, "-P", "-m", "ipykernel_launcher"]
_OPTIONS = [
    "-f",
    "{connection_file}",
    "--HistoryManager.enabled=False",
    f"--ext={kernel_setup.__name__}",
]


class Kernels:
    """Starts kernels for the compendium at `root`, from any thread."""

    def __init__(self, root: Path) -> None:
        self.stopping = False
        self._environment = kernel_setup.of_compendium(root)
        self._running: set[_Manager] = set()
        self._lock = threading.Lock()
        if sys.platform == "win32":  # pyzmq warns of Windows' default event loop
            asyncio.set_event_loop_policy(asyncio.WindowsSelectorEventLoopPolicy())

    def stop(self) -> None:
        """Kill every kernel, and start no more."""
        with self._lock:
            self.stopping = True
            for kernel in self._running:
                if process := getattr(kernel.provisioner, "process", None):
                    process.kill()

    @contextmanager
    def one(self, scratch: Path, variables: dict[str, str]) -> Iterator[dict[str, Any]]:
        """Run a kernel, and yield papermill's options for using it.

        It keeps its files in `scratch`, and has the environment `variables` of its run.
        """
        kernel = _Manager(connection_file=str(scratch / "kernel.json"))
        if os.name == "posix" and len(bytes(scratch)) < 80:  # no race for free ports
            kernel.transport, kernel.ip = "ipc", str(scratch / "socket")
        environment = self._environment | variables
        with self._lock, (scratch / "kernel.log").open("wb") as log:
            if self.stopping:
                raise InterruptedError("interrupted")
            run_sync(kernel.start_kernel)(env=environment, stdout=log, stderr=log)
            self._running.add(kernel)
        try:
            yield {"km": kernel}
        finally:
            with self._lock:
                self._running.discard(kernel)
            kernel.close()


class _Manager(AsyncKernelManager):
    """Starts this environment's Python, whatever kernels the user has registered."""

    _client: Any = None

    @property
    def kernel_spec(self) -> KernelSpec:
        return KernelSpec(argv=[*_LAUNCH, *_OPTIONS], language="python")

    def client(self, **options: Any) -> Any:
        self._client = super().client(**options)
        return self._client

    def close(self) -> None:
        """End the kernel, and close the channels that nbclient leaves open on a borrowed one."""
        if self._client is not None:
            self._client.stop_channels()
        with suppress(RuntimeError):  # it had died already
            run_sync(self.shutdown_kernel)(now=True)
