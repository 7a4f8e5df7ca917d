"""`tablas handouts`."""

from pathlib import Path

import click

from cr_mortality import paths


@click.command()
@click.option(
    "--out",
    metavar="DIR",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="Folder for the pack.",
)
@click.option(
    "--lang",
    type=click.Choice(["en", "es"]),
    default="en",
    show_default=True,
    help="Language of the notebooks and of the start page.",
)
@click.option("--solutions", is_flag=True, help="Keep the solutions: the teacher's copy.")
def handouts(out: Path, lang: str, solutions: bool) -> None:
    """Write a class pack: the course, a start page and the package. It never overwrites a file."""
    from cr_mortality.cli.class_pack import class_pack
    from cr_mortality.cli.copies import add_files

    files = class_pack(paths.find_root(), lang, solutions)
    add_files(out, files)
    start = next(name for name in files if name.endswith(".md") and "/" not in name)
    click.echo(f"The class pack is in {out}. Hand out the whole folder; it starts at {start}.")
