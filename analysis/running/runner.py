"""Executing notebooks through papermill, side by side."""

import logging
import math
import os
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import papermill
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import run_sync
from nbclient.exceptions import CellTimeoutError
from nbformat import NotebookNode

from analysis import paths
from analysis.errors import InputError
from analysis.files import records
from analysis.files.notebooks import normalise, read_notebook

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass(frozen=True)
class Job:
    """A notebook to execute, and the folder for its results. `record` adds to the run's record."""

    notebook: str
    folder: Path
    parameters: dict[str, Any] = field(default_factory=dict)
    record: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Outcome:
    """How a job ended. `error` is empty if it succeeded; `refused` means that its input was bad."""

    job: Job
    error: str = ""
    refused: bool = False
    notices: tuple[str, ...] = ()


class _OwnPython(AsyncKernelManager):
    """Starts this environment's Python, whatever kernels the user has registered."""

    @property
    def kernel_spec(self) -> KernelSpec:
        launch = [sys.executable, "-P", "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        return KernelSpec(argv=[*launch, "--HistoryManager.enabled=False"], language="python")


def cores() -> int:
    """Return the number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Runner:
    """Executes the notebooks of the compendium at `root`, each within `timeout` seconds."""

    def __init__(self, root: Path, timeout: float, workers: int | None = None) -> None:
        self.root, self.timeout, self.workers = root, timeout, workers or cores()
        self._kernels: set[AsyncKernelManager] = set()
        self._lock = threading.Lock()
        self._stopping = False
        for name in ("papermill", "traitlets"):  # failures are reported in an Outcome
            logging.getLogger(name).setLevel(logging.CRITICAL)

    def source(self, job: Job) -> NotebookNode:
        """Return the notebook that `job` executes, without its stored outputs."""
        return read_notebook(self.root / paths.notebook_path(self.root, job.notebook))

    def run(
        self, jobs: Sequence[Job], progress: Callable[[float], Any] = lambda share: None
    ) -> Generator[Outcome, None, None]:
        """Yield each job's outcome as it ends. `progress` gets each cell's share of its job.

        Close the iterator, as `contextlib.closing` does, and no kernel is left running.
        """
        pool = ThreadPoolExecutor(self.workers)
        try:
            for future in as_completed([pool.submit(self._run, job, progress) for job in jobs]):
                yield future.result()
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
            with self._lock:
                self._stopping = True
                for kernel in self._kernels:
                    if process := getattr(kernel.provisioner, "process", None):
                        process.kill()
            pool.shutdown()

    def _start(self, scratch: Path, name: str) -> AsyncKernelManager:
        kernel = _OwnPython(connection_file=str(scratch / "kernel.json"))
        if os.name == "posix" and len(bytes(scratch)) < 80:  # no race for free ports
            kernel.transport, kernel.ip = "ipc", str(scratch / "socket")
        own = {
            paths.ROOT_VARIABLE: str(self.root),
            paths.OUT_VARIABLE: str(scratch / "out"),
            paths.NAME_VARIABLE: name,
        }
        with self._lock, (scratch / "kernel.log").open("wb") as log:
            if self._stopping:
                raise InterruptedError("interrupted")
            environment = _ONE_THREAD | dict(os.environ) | own
            run_sync(kernel.start_kernel)(env=environment, stdout=log, stderr=log)
            self._kernels.add(kernel)
        return kernel

    def _run(self, job: Job, progress: Callable[[float], Any]) -> Outcome:
        source, started, done = self.source(job), [], 0.0
        deadline = time.monotonic() + self.timeout

        def on_cell_start(cell: NotebookNode, cell_index: int) -> None:
            nonlocal done
            started.append(cell)
            share = 1 / (len(source.cells) + 2)
            done += share
            progress(share)

        with tempfile.TemporaryDirectory(prefix="tablas-", ignore_cleanup_errors=True) as name:
            scratch, kernel = Path(name), None
            try:
                kernel = self._start(scratch, job.notebook)
                executed = papermill.execute_notebook(
                    source,
                    # papermill fills {fields} in a path
                    str(scratch / "executed.ipynb").replace("{", "{{").replace("}", "}}"),
                    parameters=job.parameters,
                    request_save_on_cell_execute=False,
                    progress_bar=False,
                    km=kernel,
                    on_cell_start=on_cell_start,
                    timeout_func=lambda cell: max(1, math.ceil(deadline - time.monotonic())),
                )
                self._publish(job, scratch / "out", executed)
                return Outcome(job, notices=_notices(started))
            except Exception as error:
                return self._failure(job, error, started, scratch / "executed.ipynb")
            finally:
                progress(1 - done)
                if kernel:
                    with self._lock:
                        self._kernels.discard(kernel)
                    with suppress(RuntimeError):  # it had died already
                        run_sync(kernel.shutdown_kernel)(now=True)

    def _publish(self, job: Job, staged: Path, executed: NotebookNode) -> None:
        record = records.read_record(staged, job.notebook)
        files = {path: (staged / path).read_bytes() for path in record.get("outputs", ())}
        own = paths.notebook_path(self.root, job.notebook).as_posix()
        # A lesson that handed over leaves its template, executed, to stand in its place.
        handed_over = (staged / own).is_file() and job.folder != self.root
        files[own] = (staged / own).read_bytes() if handed_over else normalise(executed)
        records.publish(job.folder, job.notebook, files, record | job.record)
        _failed_copy(job).unlink(missing_ok=True)
        with suppress(OSError):
            _failed_copy(job).parent.rmdir()

    def _failure(
        self, job: Job, error: Exception, cells: list[NotebookNode], executed: Path
    ) -> Outcome:
        kind, cause = getattr(error, "ename", type(error).__name__), getattr(error, "evalue", error)
        cause = f"{kind}: {cause}" if kind != InputError.__name__ else cause
        if isinstance(error, CellTimeoutError):
            cause = f"timed out after {self.timeout:g} s (--timeout allows more)"
        where = f"{job.notebook}.ipynb"
        if code := [cell for cell in cells if cell.cell_type == "code"]:
            first_line = code[-1].source.strip().partition("\n")[0]
            where += f", cell {len(code)}"
            where += "" if kind == InputError.__name__ else f" ({first_line[:60]})"
        if kind == InputError.__name__:
            return Outcome(job, f"{where}: {cause}", refused=True, notices=_notices(cells))
        if executed.is_file() and not self._stopping:
            with suppress(OSError):
                _failed_copy(job).parent.mkdir(parents=True, exist_ok=True)
                _failed_copy(job).write_bytes(executed.read_bytes())
                cause = f"{cause} The notebook as it stopped is {_failed_copy(job)}"
        return Outcome(job, f"{where}: {cause}", notices=_notices(cells))


def _failed_copy(job: Job) -> Path:
    return job.folder / "failed" / f"{job.notebook}.ipynb"


def _notices(cells: list[NotebookNode]) -> tuple[str, ...]:
    outputs = (output for cell in cells for output in cell.get("outputs", ()))
    texts = (o.data["text/plain"] for o in outputs if o.get("metadata", {}).get("notice"))
    return tuple(dict.fromkeys(text.removeprefix("Notice: ") for text in texts))
