"""Executing notebooks through papermill, side by side."""

import logging
import math
import os
import tempfile
import time
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import nbformat
import papermill
from nbclient.exceptions import CellTimeoutError
from nbformat import NotebookNode
from papermill.engines import papermill_engines

from cr_mortality import paths
from cr_mortality.cli import kernel_setup
from cr_mortality.cli.forks.client import ForkEngine
from cr_mortality.cli.forks.pool import ENGINE, Forks
from cr_mortality.cli.kernels import Kernels
from cr_mortality.errors import InputError, system_cause
from cr_mortality.i18n import Message, in_language
from cr_mortality.i18n.notebooks import translate_notebook
from cr_mortality.notebook.ipynb import normalise, read_notebook
from cr_mortality.output import run_record
from cr_mortality.output.folders import write_loose
from cr_mortality.output.reports import documents, of_notebook

papermill_engines.register(ENGINE, ForkEngine)


@dataclass(frozen=True)
class Job:
    """A notebook to execute, and the folder for its results. `record` adds to the run's record.

    `reports` are the formats, such as docx, in which it is also written as a document.
    """

    notebook: str
    folder: Path
    parameters: dict[str, Any] = field(default_factory=dict)
    record: dict[str, Any] = field(default_factory=dict)
    reports: tuple[str, ...] = ()

    @property
    def lang(self) -> str:
        """The language of its results and messages."""
        return self.parameters.get("lang", "en")

    def report_path(self, kind: str) -> str:
        """Return where the report in one format goes, within the job's folder."""
        return f"reports/{self.notebook}.{kind}"


@dataclass(frozen=True)
class Outcome:
    """How a job ended. `error` is empty if it succeeded; `refused` means that its input was bad.

    `notices` are the notebook's, and `kept` are those about files that were in the way.
    `headline` is its result, in sentences.
    """

    job: Job
    error: str = ""
    refused: bool = False
    notices: tuple[str, ...] = ()
    kept: tuple[str, ...] = ()
    headline: tuple[str, ...] = ()


def cores() -> int:
    """Return the number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Runner:
    """Executes the notebooks of the compendium at `root`, each within `timeout` seconds."""

    def __init__(self, root: Path, timeout: float, workers: int | None = None) -> None:
        self.root, self.timeout, self.workers = root, timeout, workers or cores()
        self._sources: dict[tuple[str, str], NotebookNode] = {}
        for name in ("papermill", "traitlets"):  # failures are reported in an Outcome
            logging.getLogger(name).setLevel(logging.CRITICAL)

    def source(self, job: Job) -> NotebookNode:
        """Return the notebook that `job` executes, in its language and with no outputs."""
        name, lang = job.notebook, job.lang
        if (name, lang) not in self._sources:  # so an edit during a batch cannot mix its runs
            notebook = read_notebook(self.root / paths.notebook_path(self.root, name))
            self._sources[name, lang] = translate_notebook(notebook, self.root, name, lang)
        return self._sources[name, lang]

    def run(
        self,
        jobs: Sequence[Job],
        progress: Callable[[float], Any] = lambda share: None,
        forks: Forks | None = None,
    ) -> Generator[Outcome, None, None]:
        """Yield each job's outcome as it ends. `progress` gets each cell's share of its job.

        Each job gets an ordinary Jupyter kernel, unless a batch gives its `forks`. Close the
        iterator, as `contextlib.closing` does, and no kernel is left running.
        """
        kernels = forks or Kernels(self.root)
        with ThreadPoolExecutor(self.workers) as pool:
            try:
                futures = [pool.submit(self._run, job, kernels, progress) for job in jobs]
                for future in as_completed(futures):
                    yield future.result()
            finally:
                pool.shutdown(wait=False, cancel_futures=True)
                kernels.stop()

    def _run(self, job: Job, kernels: Kernels | Forks, progress: Callable[[float], Any]) -> Outcome:
        source, started, done = self.source(job), [], 0.0
        deadline = time.monotonic() + self.timeout

        def on_cell_start(cell: NotebookNode, cell_index: int) -> None:
            nonlocal done
            started.append(cell)
            share = 1 / (len(source.cells) + 2)
            done += share
            progress(share)

        with tempfile.TemporaryDirectory(prefix="tablas-", ignore_cleanup_errors=True) as name:
            scratch = Path(name)
            try:
                with kernels.one(scratch, self._variables(job, scratch / "out")) as use_kernel:
                    executed = papermill.execute_notebook(
                        source,
                        # papermill fills {fields} in a path
                        str(scratch / "executed.ipynb").replace("{", "{{").replace("}", "}}"),
                        parameters=job.parameters,
                        request_save_on_cell_execute=False,
                        progress_bar=False,
                        on_cell_start=on_cell_start,
                        timeout_func=lambda cell: max(1, math.ceil(deadline - time.monotonic())),
                        **use_kernel,
                    )
                _require_finished(executed, scratch / "out", job.notebook)
            except Exception as error:
                stopped = None if kernels.stopping else scratch / "executed.ipynb"
                return self._failure(job, error, started, stopped)
            finally:
                progress(1 - done)
            try:
                kept, headline = self._publish(job, scratch / "out", executed)
            except (InputError, OSError) as error:
                cause = in_language(
                    error if isinstance(error, InputError) else system_cause(error), job.lang
                )
                return Outcome(job, cause, refused=True, notices=_notices(started))
            return Outcome(
                job, notices=_notices(started), kept=tuple(kept), headline=tuple(headline)
            )

    def _variables(self, job: Job, staged: Path) -> dict[str, str]:
        """Return the environment variables of a job's kernel, which writes in `staged`."""
        is_template = job.notebook in paths.templates(self.root)
        is_released = any("analysis.notebook" in cell.source for cell in self.source(job).cells)
        return kernel_setup.of_run(
            staged,
            job.notebook,
            self.root / paths.notebook_path(self.root, job.notebook),
            needs_analysis=is_released or not is_template,
            report=bool(job.reports),
        )

    def _publish(
        self, job: Job, staged: Path, executed: NotebookNode
    ) -> tuple[list[Message], list[str]]:
        """Put the results and reports in the job's folder. Return notices, and the headline."""
        record = run_record.read_record(staged, job.notebook)
        files = {path: (staged / path).read_bytes() for path in record.get("outputs", ())}
        own = paths.notebook_path(self.root, job.notebook).as_posix()
        # A lesson that handed over leaves its template, executed, to stand in its place.
        handed_over = (staged / own).is_file() and job.folder != self.root
        shown = nbformat.read(staged / own, as_version=4) if handed_over else executed
        if job.reports:
            document = of_notebook.document(shown, job.notebook, record, files, executed.cells)
            for kind, data in documents.write(document, job.reports).items():
                files[job.report_path(kind)] = data
        files[own] = normalise(shown)
        tables = files.get(f"data-derived/{job.notebook}/life-tables.csv", b"")
        headline = of_notebook.headline(shown, tables, job.lang)
        kept = run_record.publish(job.folder, job.notebook, files, record | job.record)
        if (job.folder / _failed_copy(job)).exists():
            with suppress(InputError, OSError):
                write_loose(job.folder, {_failed_copy(job): None})
                (job.folder / _failed_copy(job)).parent.rmdir()
        return kept, headline

    def _failure(
        self, job: Job, error: Exception, cells: list[NotebookNode], executed: Path | None
    ) -> Outcome:
        code = [cell for cell in cells if cell.cell_type == "code"]
        where = Message.verbatim(f"{job.notebook}.ipynb")
        if code:
            where = Message("{notebook}, cell {number}", notebook=where, number=len(code))
        kind, value = getattr(error, "ename", type(error).__name__), getattr(error, "evalue", error)
        if kind == InputError.__name__:
            text = f"{where.in_language(job.lang)}: {value}"
            return Outcome(job, text, refused=True, notices=_notices(cells))
        if code:
            first_line = code[-1].source.strip().partition("\n")[0]
            where = Message("{where} ({line:.60})", where=where, line=first_line)
        cause = Message("{kind}: {value}", kind=kind, value=value)
        if isinstance(error, CellTimeoutError):
            cause = Message(
                "timed out after {seconds:g} s (--timeout allows more)", seconds=self.timeout
            )
        elif isinstance(error, _ExitedEarlyError):
            cause = Message("the cell ended the run before its results were saved.")
        kept: list[Message] = []
        if executed and executed.is_file():
            with suppress(InputError):
                kept = write_loose(job.folder, {_failed_copy(job): executed.read_bytes()})
                path = job.folder / _failed_copy(job)
                cause = Message(
                    "{cause} The notebook as it stopped is {path}", cause=cause, path=path
                )
        text = f"{where.in_language(job.lang)}: {cause.in_language(job.lang)}"
        return Outcome(job, text, notices=_notices(cells), kept=tuple(kept))


class _ExitedEarlyError(Exception):
    """A cell called `sys.exit(0)`, which papermill takes for success."""


def _require_finished(executed: NotebookNode, staged: Path, name: str) -> None:
    outputs = (output for cell in executed.cells for output in cell.get("outputs", ()))
    exited = any(output.get("ename") == "SystemExit" for output in outputs)
    if exited and not run_record.read_record(staged, name):
        raise _ExitedEarlyError


def _failed_copy(job: Job) -> str:
    return f"failed/{job.notebook}.ipynb"


def _notices(cells: list[NotebookNode]) -> tuple[str, ...]:
    outputs = (output for cell in cells for output in cell.get("outputs", ()))
    notices = (output.get("metadata", {}).get("notice") for output in outputs)
    return tuple(dict.fromkeys(filter(None, notices)))
