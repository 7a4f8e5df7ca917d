"""`tablas init`."""

from pathlib import Path

import click

from cr_mortality import paths


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
def init(folder: Path) -> None:
    """Make a working copy of the compendium. It never overwrites a file."""
    from cr_mortality.cli.copies import add_files, working_copy

    add_files(folder, working_copy(paths.installed_root()))
    click.echo(f"The working copy is in {folder}. Go there and type: tablas run")
