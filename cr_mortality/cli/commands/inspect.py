"""`tablas inspect`: how a file is understood."""

from pathlib import Path
from typing import Any

import click

from cr_mortality.cli.commands import echo, lang_option
from cr_mortality.cli.commands.reading_options import reading_options


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@reading_options
@click.option("--causes", is_flag=True, help="Read it as deaths by cause, as a notebook would.")
@lang_option("Language of the account.")
def inspect(file: Path, causes: bool, lang: str, **reading: Any) -> None:
    """Show how a file is understood.

    Lists its sheets and blocks, each column's meaning, the ages, the keys and what was dropped.
    If the file is refused, shows all that was understood until then, and why it stopped.
    """
    from cr_mortality.reading.account import account

    echo(account(file, reading | {"other": "values" if causes else "keys"}))
