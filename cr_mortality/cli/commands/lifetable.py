"""`tablas lifetable`: life tables from a user's file."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from cr_mortality.cli.commands.lifetable_output import Output, output_options
from cr_mortality.cli.commands.reading_options import reading_options
from cr_mortality.errors import InputError, system_cause
from cr_mortality.i18n import Message

if TYPE_CHECKING:
    import pandas as pd


def _ax(context: click.Context, parameter: click.Parameter, text: str) -> str | dict[int, float]:
    """Read a rule's name, or values such as "0=0.3,1=1.4"."""
    if text.lower() in ("un", "midpoint", "coale-demeny", "constant-hazard"):
        return text.lower()
    try:
        pairs = [pair.split("=") for pair in text.split(",")]
        return {int(age): float(years) for age, years in pairs}
    except ValueError:
        raise InputError(
            Message(
                "--ax is {text!r}, which is neither un, midpoint, coale-demeny or "
                "constant-hazard, nor years by age such as 0=0.3,1=1.4",
                text=text,
            )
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
@click.argument("file", type=click.Path(path_type=Path))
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
    "--extend",
    type=click.Choice(["horiuchi-coale", "kannisto"], False),
    help="For a low open age: correct 1/mx for the open group's growth, or carry on the last "
    "closed rates by Kannisto's law.",
)
@click.option(
    "--open-growth",
    type=float,
    metavar="RATE",
    help="The open group's yearly growth, such as 0.03, for horiuchi-coale. By default the "
    "population implies it.",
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
@click.option("--survival-ratios", is_flag=True, help="Add Sx, the survival ratio into each group.")
@reading_options
@click.option(
    "--years-pooled",
    type=click.IntRange(1, 100),
    default=1,
    metavar="N",
    help="The deaths are a yearly mean of N years, so the interval rests on N times as many.",
)
@output_options
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write here, in the format that the name says: .xlsx, .docx, .pdf, .html, .tex, .md, a "
    "figure as .png or .svg, or else CSV.",
)
def lifetable(
    file: Path,
    output: Path | None,
    lang: str,
    title: str,
    source: str,
    years_pooled: int,
    ax: str | dict[int, float],
    formula: str,
    closure: str | float | None,
    open_age: int | None,
    interval: float | None,
    extend: str | None,
    open_growth: float | None,
    survival_ratios: bool,
    errors: str,
    **reading: Any,
) -> None:
    """Build life tables from a file.

    FILE is a CSV, text, spreadsheet or Stata file with ages and either deaths and population, or
    mx, qx or lx, of which the most precise is used. The tables go to standard output, as CSV unless
    that is a terminal, and notices to standard error. `tablas inspect FILE` shows how a file is
    understood.
    """
    from cr_mortality.frames.lifetable import life_tables
    from cr_mortality.reading.reader import read_with_advice

    form = Output(output, lang, title, source)
    if output == Path("-"):
        output = None
    if output is not None:
        _check_output(output, [file, reading["population"]])

    def build(frame: "pd.DataFrame", options: Mapping[str, Any]) -> "pd.DataFrame":
        return life_tables(
            _over_years(frame, years_pooled),
            ax=ax,
            formula=formula,
            closure=options["closure"],
            open_age=open_age,
            interval=interval,
            extend=extend,
            open_growth=open_growth,
            survival_ratios=survival_ratios,
            errors=errors,
        )

    with form.noting():
        tables = read_with_advice(file, reading | {"closure": closure, "errors": errors}, build)
    data = form.data(tables)
    if output is None:
        for piece in data:
            click.echo(piece, nl=False)
    else:
        _write(output, data)


def _write(output: Path, data: Iterator[bytes]) -> None:
    """Replace a file in one step. A pipe, a device or a link is written through."""
    from cr_mortality.output.writing import write_atomically

    try:
        if output.exists() and not output.is_file():
            output.write_bytes(b"".join(data))
        else:
            write_atomically(output, data)
    except OSError as error:
        raise InputError(
            Message("Cannot write {output}: {cause}.", output=output, cause=system_cause(error))
        ) from None


def _check_output(output: Path, inputs: list[Path | None]) -> None:
    if output.suffix.lower() in (".xls", ".ods"):
        raise InputError(
            Message(
                "{output}: that format is not written. Give -o a name ending in .xlsx",
                output=output,
            )
        )
    for path in inputs:
        if path is not None and _same_file(path.expanduser(), output):
            raise InputError(
                Message("{output}: this is an input file. Give -o another name", output=output)
            )


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:  # the reader or the writer will say what is wrong with the path
        return False


def _over_years(frame: "pd.DataFrame", years: int) -> "pd.DataFrame":
    """Return the deaths and person-years of all the `years`. The rates stay as they are."""
    counts = [name for name in ("deaths", "population") if name in frame and years > 1]
    return frame.assign(**{name: years * frame[name] for name in counts}) if counts else frame
