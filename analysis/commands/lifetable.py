"""`tablas lifetable`: life tables from a user's file."""

import re
from pathlib import Path
from typing import Any

import click

from analysis.errors import InputError

_FILE = click.Path(path_type=Path)


def _ax(context: click.Context, parameter: click.Parameter, text: str) -> str | dict[int, float]:
    """Read a rule's name, or values such as "0=0.3,1=1.4"."""
    if text.lower() in ("un", "midpoint", "coale-demeny", "constant-hazard"):
        return text.lower()
    try:
        pairs = [pair.split("=") for pair in text.split(",")]
        return {int(age): float(years) for age, years in pairs}
    except ValueError:
        raise click.BadParameter(
            f"{text!r} is neither un, midpoint, coale-demeny or constant-hazard, nor years by age "
            "such as 0=0.3,1=1.4"
        ) from None


def _closure(
    context: click.Context, parameter: click.Parameter, text: str | None
) -> str | float | None:
    """Read a number of years, or leave a rule's name for the engine to check."""
    if text is None:
        return None
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return text.lower()


@click.command()
@click.argument("file", type=_FILE)
@click.option(
    "--population", type=_FILE, metavar="FILE", help="Population, if FILE has deaths only."
)
@click.option(
    "--by",
    multiple=True,
    metavar="COLUMN",
    help="A column to group by, besides sex and year. Repeatable.",
)
@click.option(
    "--sex",
    metavar="SEX",
    help="Keep male, female or total; or name the sex of a file that has none; "
    "or decode it, as in 1=male,2=female.",
)
@click.option(
    "--year",
    multiple=True,
    metavar="YEAR",
    help="Keep this year, or name the year of a file that has none. Repeatable.",
)
@click.option(
    "--ax",
    default="un",
    show_default=True,
    callback=_ax,
    metavar="RULE",
    help="Years lived in a group by those who die in it: un, midpoint, coale-demeny, "
    "constant-hazard, or values such as 0=0.3,1=1.4 with half the interval elsewhere. "
    "A column ax wins where it is filled.",
)
@click.option(
    "--formula",
    type=click.Choice(["linear", "constant-hazard", "reed-merrell", "greville"], False),
    default="linear",
    show_default=True,
    help="From mx to qx.",
)
@click.option(
    "--closure",
    callback=_closure,
    metavar="YEARS|RULE",
    help="The open group's life expectancy, or corona, ortega or log. "
    "By default 1/mx; qx and lx need one.",
)
@click.option(
    "--open-age", type=click.IntRange(min=0), metavar="AGE", help="Join all ages from this one up."
)
@click.option(
    "--interval",
    type=click.FloatRange(0, 1, min_open=True, max_open=True),
    metavar="LEVEL",
    help="Add ex_lower and ex_upper at a level such as 0.95. Needs counts.",
)
@click.option(
    "--columns",
    "--column",
    multiple=True,
    metavar="NAME=MEANING",
    help="What a column holds, as in Obitos=deaths or mx=ignore. Repeatable.",
)
@click.option(
    "--measure",
    metavar="NAME",
    help="What the cells hold when the columns are sexes or years: "
    "deaths, population, mx, qx or lx.",
)
@click.option(
    "--sheet",
    multiple=True,
    metavar="NAME|NUMBER",
    help="The workbook's sheet. A second one is for the population file.",
)
@click.option("--decimal", metavar="MARK", help="The decimal mark, where 1.234 could be either.")
@click.option("--encoding", metavar="NAME", help="The text's encoding, such as cp1252.")
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write the CSV here, not to standard output.",
)
def lifetable(
    file: Path,
    output: Path | None,
    ax: str | dict[int, float],
    formula: str,
    closure: str | float | None,
    open_age: int | None,
    interval: float | None,
    **reading: Any,
) -> None:
    """Build life tables from a file.

    FILE is a CSV, text or spreadsheet file with ages and, in order of preference, deaths and
    population, mx, qx or lx. The tables go to standard output as CSV, and notices to standard
    error.
    """
    from analysis.files.reader import read_table
    from analysis.files.writing import csv_text
    from analysis.frames.lifetable import life_tables

    if output == Path("-"):
        output = None
    if output is not None:
        _check_output(output, [file, reading["population"]])
    reading["by"] = [name for text in reading["by"] for name in re.split(r",(?=\S)", text)]
    frame = read_table(file, **{name: value for name, value in reading.items() if value})
    tables = life_tables(
        frame, ax=ax, formula=formula, closure=closure, open_age=open_age, interval=interval
    )
    data = csv_text(tables).encode("utf-8")
    if output is None:
        click.echo(data, nl=False)
    else:
        _write(output, data)


def _write(output: Path, data: bytes) -> None:
    """Replace a file in one step. A pipe, a device or a link is written through."""
    from analysis.files.writing import write_atomically

    try:
        if output.exists() and not output.is_file():
            output.write_bytes(data)
        else:
            write_atomically(output, data)
    except OSError as error:
        raise InputError(f"Cannot write {output}: {error.strerror}.") from None


def _check_output(output: Path, inputs: list[Path | None]) -> None:
    if output.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise InputError(f"{output}: the tables are written as CSV. Give -o a name ending in .csv")
    for path in inputs:
        if path is not None and _same_file(path, output):
            raise InputError(f"{output}: this is an input file. Give -o another name")


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:  # the reader or the writer will say what is wrong with the path
        return False
