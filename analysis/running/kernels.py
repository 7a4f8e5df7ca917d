"""A new kernel for each run, in this environment's Python, that leaves nothing behind."""

import asyncio
import json
import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import psutil
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from jupyter_client.provisioning import LocalProvisioner
from jupyter_core.utils import run_sync

from analysis import paths

FRESH_VARIABLE = "TABLAS_FRESH_KERNELS"  # set it to start each kernel from nothing
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# Have glibc reuse a figure's large buffers, where it would hand each back to the system.
_KEEP_MEMORY = dict.fromkeys(("MALLOC_MMAP_THRESHOLD_", "MALLOC_TRIM_THRESHOLD_"), str(2**27))
_LAUNCH = [sys.executable, "-P", "-m", "ipykernel_launcher"]
_OPTIONS = ["-f", "{connection_file}", "--HistoryManager.enabled=False"]


class Kernels:
    """Starts kernels for the compendium at `root`, from any thread.

    With `many`, on Linux, each is a fork of one process that has already imported the libraries,
    which is most of a short run's cost. It is a process of its own all the same, and shares no
    state with another run. Elsewhere forking is not safe, and each starts from nothing.
    """

    def __init__(self, root: Path, many: bool) -> None:
        self._forking = many and sys.platform == "linux" and not os.environ.get(FRESH_VARIABLE)
        self.stopping = False
        self._environment = _ONE_THREAD | dict(os.environ) | {paths.ROOT_VARIABLE: str(root)}
        self._running: set[_Manager] = set()
        self._lock = threading.Lock()
        self._parent: subprocess.Popen[str] | None = None
        if sys.platform == "win32":  # pyzmq warns of Windows' default event loop
            asyncio.set_event_loop_policy(asyncio.WindowsSelectorEventLoopPolicy())

    def __enter__(self) -> "Kernels":
        return self

    def __exit__(self, *_: object) -> None:
        if self._parent:
            self._parent.communicate()  # it ends when its input does

    def stop(self) -> None:
        """Kill every kernel, and start no more."""
        with self._lock:
            self.stopping = True
            for kernel in self._running:
                if process := getattr(kernel.provisioner, "process", None):
                    process.kill()

    @contextmanager
    def one(self, scratch: Path, name: str) -> Iterator[AsyncKernelManager]:
        """Run a kernel whose results, called `name`, go to the folder out/ in `scratch`."""
        kernel = _Manager(connection_file=str(scratch / "kernel.json"))
        if os.name == "posix" and len(bytes(scratch)) < 80:  # no race for free ports
            kernel.transport, kernel.ip = "ipc", str(scratch / "socket")
        own = {paths.OUT_VARIABLE: str(scratch / "out"), paths.NAME_VARIABLE: name}
        with self._lock, (scratch / "kernel.log").open("wb") as log:
            if self.stopping:
                raise InterruptedError("interrupted")
            if self._forking:
                kernel.provisioner = _Forking(parent=kernel, kernel_spec=kernel.kernel_spec)
                kernel.provisioner.warm_parent = self._warm_parent()
            run_sync(kernel.start_kernel)(env=self._environment | own, stdout=log, stderr=log)
            self._running.add(kernel)
        try:
            yield kernel
        finally:
            with self._lock:
                self._running.discard(kernel)
            kernel.close()

    def _warm_parent(self) -> "subprocess.Popen[str]":
        if self._parent is None or self._parent.poll() is not None:
            self._parent = subprocess.Popen(
                [sys.executable, "-P", "-m", "analysis.running.warm"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=_KEEP_MEMORY | self._environment,
                text=True,
                start_new_session=True,  # Ctrl-C is for us, and we stop the kernels
            )
        return self._parent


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


class _Forking(LocalProvisioner):
    """Asks `warm_parent` for a kernel, where its base class would start a Python."""

    warm_parent: Any

    async def launch_kernel(self, cmd: list[str], **options: Any) -> Any:
        request = {
            "arguments": cmd[len(_LAUNCH) :],
            "environment": options["env"],
            "log": options["stdout"].name,
        }
        print(json.dumps(request), file=self.warm_parent.stdin, flush=True)
        if not (reply := self.warm_parent.stdout.readline()):
            raise RuntimeError(f"no kernel could be started. Try with {FRESH_VARIABLE}=1")
        self.pid = self.pgid = int(reply)
        self.process = _Forked(self.pid)  # type: ignore[assignment]
        return self.connection_info


class _Forked:
    """What a provisioner needs of `subprocess.Popen`, for a process that is not our child."""

    stdin = stdout = stderr = None

    def __init__(self, pid: int) -> None:
        self._process = psutil.Process(pid)

    def poll(self) -> int | None:
        with suppress(psutil.NoSuchProcess):
            if self._process.is_running() and self._process.status() != psutil.STATUS_ZOMBIE:
                return None
        return 1

    wait = poll  # called only once the process has ended

    def send_signal(self, signal: int) -> None:
        with suppress(psutil.NoSuchProcess):
            self._process.send_signal(signal)

    def kill(self) -> None:
        with suppress(psutil.NoSuchProcess):
            self._process.kill()

    terminate = kill
