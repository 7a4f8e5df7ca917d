"""The subcommands of `tablas`: arguments and messages. Each imports its work when it runs."""

import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from cr_mortality.i18n import Message, in_language, language, languages, set_language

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


def lang_option(help_text: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Return the option --lang, which also sets the language of errors and notices."""
    return click.option(
        "--lang", default="en", metavar="en|es", is_eager=True, callback=_speak, help=help_text
    )


def _speak(context: click.Context, option: click.Parameter, lang: str) -> str:
    if lang != "en":
        lang = click.Choice(languages(), case_sensitive=False).convert(lang, option, context)
    set_language(lang)
    return lang


def echo(message: object, err: bool = False) -> None:
    """Print a message in the command's language."""
    click.echo(in_language(message, language()), err=err)


def as_notice(message: object) -> Message:
    """Return a notice as a command prints it."""
    return Message("Notice: {message}", message=message)


def as_error(message: object) -> Message:
    """Return an error as a command prints it."""
    return Message("Error: {message}", message=message)


def say_waiting(folder: Path) -> None:
    """Explain a pause."""
    message = Message("Another run is writing in {folder}. Waiting for it to end.", folder=folder)
    echo(message, err=True)


class _Progress:
    """A bar that several threads advance, and that messages scroll above."""

    def __init__(self, bar: Any, total: int) -> None:
        self._bar, self._total, self._ended, self._lock = bar, total, 0, threading.Lock()

    def advance(self, amount: float) -> None:
        with self._lock:
            self._bar.update(min(amount, self._total - self._bar.n))

    def ended(self, name: str, error: str, notices: Iterable[str]) -> None:
        self._ended += 1
        status = Message("failed") if error else Message("done")
        lines = [f"[{self._ended}/{self._total}] {name}: {status.in_language(language())}"]
        lines += [as_notice(notice) for notice in notices]
        if error:
            lines.append(as_error(error))
        self._bar.write("\n".join(in_language(line, language()) for line in lines), file=sys.stderr)


@contextmanager
def progress_bar(total: int) -> Iterator[_Progress]:
    """Show progress through `total` notebooks on standard error. A log gets a line for each."""
    from tqdm import tqdm

    shape = "{percentage:3.0f}%|{bar}| {n:.1f}/{total} [{elapsed}<{remaining}]"
    with tqdm(total=total, bar_format=shape, disable=None, leave=False) as bar:
        yield _Progress(bar, total)
