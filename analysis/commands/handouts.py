"""`tablas handouts`."""

from pathlib import Path

import click

from analysis import paths


@click.command()
@click.option(
    "--out",
    metavar="DIR",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="Folder for the copies.",
)
def handouts(out: Path) -> None:
    """Write the notebooks for students, without solutions. It never overwrites a file."""
    from analysis.running import copies

    files = copies.handouts(paths.find_root())
    copies.add_files(out, files)
    click.echo(f"{len(files)} notebooks are in {out}")
