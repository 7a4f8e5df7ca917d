"""The `tablas` command. Exit codes: 0 done, 1 a check or a run failed, 2 bad input or usage."""

import io
import os
import signal
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from cr_mortality.errors import InputError, Notice, suggestion

_COMMANDS = ["run", "check", "lifetable", "inspect", "batch", "init", "handouts"]
_INTERRUPTED = 130


class _Tablas(click.Group):
    """Loads a subcommand only when it is used, and turns errors into exit codes."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        return getattr(import_module(f"cr_mortality.cli.commands.{cmd_name}"), cmd_name)

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        if args[0] not in _COMMANDS and not args[0].startswith("-"):
            ctx.fail(f"No such command {args[0]!r}. {suggestion(args[0], _COMMANDS)}")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("always", Notice)
                warnings.showwarning = _show_warning
                return super().invoke(ctx)
        except InputError as error:
            click.echo(f"Error: {error}", err=True)
            raise SystemExit(2) from None
        except OSError as error:
            if error.filename is None:  # not about a path: click itself handles a closed pipe
                raise
            click.echo(f"Error: Cannot use {error.filename}: {error.strerror}.", err=True)
            raise SystemExit(2) from None
        except KeyboardInterrupt:
            click.echo("Interrupted. Finished results are kept.", err=True)
            raise SystemExit(_INTERRUPTED) from None


def _show_warning(message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> None:
    click.echo(f"{category.__name__}: {message}", err=True)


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
    # nbformat loads jsonschema, which spends two seconds on a grammar of web addresses if
    # JupyterLab has installed it. No notebook's schema uses it, and no user's code runs here.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as after Ctrl-C
    tablas()
