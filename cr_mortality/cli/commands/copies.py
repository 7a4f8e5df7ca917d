"""`tablas init` and `tablas handouts`: copies of the compendium for other people."""

from pathlib import Path

import click

from cr_mortality import paths
from cr_mortality.cli.commands import echo, lang_option
from cr_mortality.i18n import Message


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
def init(folder: Path) -> None:
    """Make a working copy of the compendium. It never overwrites a file."""
    from cr_mortality.cli.copies import add_files, working_copy

    add_files(folder, working_copy(paths.installed_root()))
    click.echo(f"The working copy is in {folder}. Go there and type: tablas run")


@click.command()
@click.option(
    "--out",
    metavar="DIR",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="Folder for the pack.",
)
@lang_option("Language of the notebooks and of the start page.")
@click.option("--solutions", is_flag=True, help="Keep the solutions: the teacher's copy.")
def handouts(out: Path, lang: str, solutions: bool) -> None:
    """Write a class pack: the course, a start page and the package. It never overwrites a file."""
    from cr_mortality.cli.class_pack import class_pack
    from cr_mortality.cli.copies import add_files

    files = class_pack(paths.find_root(), lang, solutions)
    add_files(out, files)
    start = next(name for name in files if name.endswith(".md") and "/" not in name)
    echo(
        Message(
            "The class pack is in {folder}. Hand out the whole folder; it starts at {start}.",
            folder=out,
            start=start,
        )
    )
