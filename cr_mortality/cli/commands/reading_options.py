"""The options that say how a file is read, shared by `tablas lifetable` and `tablas inspect`."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click


def _names(context: click.Context, parameter: click.Parameter, texts: tuple[str, ...]) -> list[str]:
    """Read headings given one by one, or as a list with commas."""
    return [name for text in texts for name in re.split(r",(?=\S)", text)]


_OPTIONS = [
    click.option(
        "--population",
        type=click.Path(path_type=Path),
        metavar="FILE",
        help="Population, if FILE has deaths only.",
    ),
    click.option(
        "--by",
        multiple=True,
        callback=_names,
        metavar="COLUMN",
        help="A column to group by, besides sex and year. Repeatable.",
    ),
    click.option(
        "--sex",
        metavar="SEX",
        help="Keep male, female or total; or name the sex of a file that has none; "
        "or decode it, as in 1=male,2=female.",
    ),
    click.option(
        "--year",
        multiple=True,
        metavar="YEAR",
        help="Keep this year, or name the year of a file that has none. Repeatable.",
    ),
    click.option(
        "--where",
        multiple=True,
        metavar="COLUMN=VALUE",
        help="Keep the rows with this label. Repeatable.",
    ),
    click.option(
        "--sum",
        multiple=True,
        metavar="COLUMN",
        help="Add the counts up over this column, such as the cause of death. Repeatable.",
    ),
    click.option(
        "--columns",
        "--column",
        multiple=True,
        metavar="NAME=MEANING",
        help="What a column holds, as in Bajas=deaths, mx=ignore or A=age,C=deaths. Repeatable.",
    ),
    click.option(
        "--measure",
        metavar="NAME",
        help="What the cells hold when the columns are sexes, years, places or ages: "
        "deaths, population, mx, qx or lx.",
    ),
    click.option("--per", metavar="NUMBER", help="What mx and qx are given per, such as 1000."),
    click.option(
        "--scale",
        multiple=True,
        metavar="MEASURE=FACTOR",
        help="Multiply a measure, as in population=1000 for thousands. Repeatable.",
    ),
    click.option("--records", is_flag=True, help="Each row is one death: count them."),
    click.option(
        "--cohort",
        is_flag=True,
        help="Follow each year of birth along the diagonals of a table by year and age.",
    ),
    click.option(
        "--sheet",
        multiple=True,
        metavar="NAME|NUMBER",
        help="The workbook's sheet. A second one is for the population.",
    ),
    click.option(
        "--range",
        multiple=True,
        metavar="A5:H106",
        help="The cells to read. A second range is for the population.",
    ),
    click.option(
        "--decimal", metavar="MARK", help="The decimal mark, where 1.234 could be either."
    ),
    click.option("--encoding", metavar="NAME", help="The text's encoding, such as cp1252."),
    click.option(
        "--skip-bad",
        "errors",
        flag_value="skip",
        callback=lambda _, __, value: value or "raise",
        help="Leave out a table that cannot be built, and name it in a notice.",
    ),
]


def reading_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give a command the keywords of `read_table` as options."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command
