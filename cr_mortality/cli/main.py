"""The `tablas` command. Exit codes: 0 done, 1 a check or a run failed, 2 bad input or usage."""

import io
import os
import signal
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from cr_mortality.cli.commands import as_error, as_notice, echo
from cr_mortality.cli.kernel_setup import without_address_grammar
from cr_mortality.errors import InputError, Notice, suggestion, system_cause
from cr_mortality.i18n import Message, speaking

# Each subcommand, and its module in commands/.
_COMMANDS = {
    "run": "run",
    "check": "check",
    "lifetable": "lifetable",
    "inspect": "inspect",
    "batch": "batch",
    "init": "copies",
    "handouts": "copies",
}
_INTERRUPTED = 130


class _Tablas(click.Group):
    """Loads a subcommand only when it is used, and turns errors into exit codes."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        return getattr(import_module(f"cr_mortality.cli.commands.{_COMMANDS[cmd_name]}"), cmd_name)

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        if args[0] not in _COMMANDS and not args[0].startswith("-"):
            ctx.fail(f"No such command {args[0]!r}. {suggestion(args[0], _COMMANDS)}")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with speaking("en"), warnings.catch_warnings():  # until the command's --lang says otherwise
            warnings.simplefilter("always", Notice)
            warnings.showwarning = _show_warning
            try:
                return super().invoke(ctx)
            except InputError as error:
                echo(as_error(error), err=True)
                raise SystemExit(2) from None
            except OSError as error:
                if error.filename is None:  # not about a path: click itself handles a closed pipe
                    raise
                cause = system_cause(error)
                message = Message("Cannot use {path}: {cause}.", path=error.filename, cause=cause)
                echo(as_error(message), err=True)
                raise SystemExit(2) from None
            except KeyboardInterrupt:
                echo(Message("Interrupted. Finished results are kept."), err=True)
                raise SystemExit(_INTERRUPTED) from None


def _show_warning(message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> None:
    is_notice = issubclass(category, Notice)
    echo(as_notice(message) if is_notice else f"{category.__name__}: {message}", err=True)


@click.group(cls=_Tablas, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="cr-mortality")
def tablas() -> None:
    """Reproduce five studies of Costa Rican mortality, and run their methods on your data."""


def main() -> None:
    """Run `tablas`."""
    if sys.getfilesystemencoding() == "ascii" and not sys.flags.utf8_mode:
        # In the bare C locale a name such as Limón.csv is not text. Start again in UTF-8.
        command = [sys.executable, "-X", "utf8", "-P", "-m", "cr_mortality", *sys.argv[1:]]
        os.execve(sys.executable, command, os.environ | {"PYTHONUTF8": "1"})
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # an accent must not crash an ASCII terminal
            stream.reconfigure(errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as after Ctrl-C
    with without_address_grammar():
        tablas()
