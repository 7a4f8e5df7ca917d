"""The subcommands of `tablas`: arguments and messages. Each imports its work when it runs."""

import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

timeout_option = click.option(
    "--timeout",
    type=click.FloatRange(min=1, max=1e6),
    default=600,
    show_default=True,
    metavar="SECONDS",
    help="Stop a notebook that runs longer than this.",
)
report_option = click.option(
    "--report",
    default="",
    metavar="docx,pdf,html",
    help="Also write the results as a document, without code, in reports/.",
)


def say_waiting(folder: Path) -> None:
    """Explain a pause."""
    click.echo(f"Another run is writing in {folder}. Waiting for it to end.", err=True)


class _Progress:
    """A bar that several threads advance, and that messages scroll above."""

    def __init__(self, bar: Any, total: int) -> None:
        self._bar, self._total, self._ended, self._lock = bar, total, 0, threading.Lock()

    def advance(self, amount: float) -> None:
        with self._lock:
            self._bar.update(min(amount, self._total - self._bar.n))

    def ended(self, name: str, error: str, notices: Iterable[str]) -> None:
        self._ended += 1
        lines = [f"[{self._ended}/{self._total}] {name}: {'failed' if error else 'done'}"]
        lines += [f"Notice: {notice}" for notice in notices] + [f"Error: {error}"] * bool(error)
        self._bar.write("\n".join(lines), file=sys.stderr)


@contextmanager
def progress_bar(total: int) -> Iterator[_Progress]:
    """Show progress through `total` notebooks on standard error. A log gets a line for each."""
    from tqdm import tqdm

    shape = "{percentage:3.0f}%|{bar}| {n:.1f} of {total} notebooks [{elapsed}<{remaining}]"
    with tqdm(total=total, bar_format=shape, disable=None, leave=False) as bar:
        yield _Progress(bar, total)
