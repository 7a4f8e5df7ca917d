"""Read a user's file into a tidy frame. docs/formats.md lists the forms that are read."""

import warnings
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

import pandas as pd

from cr_mortality.errors import InputError, Notice, notify
from cr_mortality.i18n import Message, as_clause
from cr_mortality.reading import pipeline
from cr_mortality.reading.advice import Advice, Choice, Doubt, after_reading, explain
from cr_mortality.reading.pipeline import Input
from cr_mortality.reading.shapes import File
from cr_mortality.reading.source import TableFault

__all__ = ["read_table"]


def read_table(
    path: Input,
    *,
    require: Sequence[str] = (),
    other: str = "keys",
    population: Input | None = None,
    by: Sequence[str] = (),
    sex: str | Mapping[str, str] | None = None,
    year: str | int | Sequence[str | int] | None = None,
    columns: Mapping[str, str] | Sequence[str] | None = None,
    measure: str | None = None,
    sheet: str | int | Sequence[str | int] | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    range: str | Sequence[str] | None = None,
    where: Mapping[str, object] | Sequence[str] | None = None,
    sum: Sequence[str] = (),
    per: float | None = None,
    scale: Mapping[str, float] | Sequence[str] | None = None,
    records: bool = False,
    cohort: bool = False,
    errors: str = "raise",
    select: Mapping[str, str] | Sequence[str] | None = None,
) -> pd.DataFrame:
    """Read a table by age from CSV, TSV, aligned text, xlsx, xls, ods or Stata, zipped or not.

    Parameters
    ----------
    path
        The file, or a frame that is as untidy as one. Its first row of data counts as row 2.
    require
        Columns that must be there and complete. `"surviving|dead"` accepts either.
    other
        What unknown columns of numbers are: `"keys"` if they tell groups apart (else they are
        ignored), or `"values"`, counts under their own names, such as deaths by cause. A
        column of causes then becomes a column for each, and what the causes leave of a total of
        all causes becomes the column `other causes`.
    population
        A second file with the population. The coarser of the two files' age groups is used.
    by
        Columns that are keys whatever they hold. Sex and year always are.
    sex, year
        Keep only this sex or these years, or label a file that states none. `sex` also takes
        the file's codes: `"1=male,2=female"`.
    columns
        What a heading or a column letter means: `{"Óbitos": "deaths"}`, `["C=ignore"]` or
        `"A=age,C=deaths male"`. `cause` is a column that describes a death, and `place` one that
        divides the population. `"3=age"` is a row of ages.
    measure
        What the cells hold when the columns are headed only by sexes or years.
    sheet
        A sheet's name, or its number from 1. A second one is the population's, in the same
        workbook unless `population` names another.
    decimal
        `"."` or `","`, for numbers such as 1.234 that could be read either way.
    encoding
        Of a text file that is not in UTF-8, UTF-16 or Windows-1252.
    range
        The cells to read, such as `"A5:H106"`. The header may be left out if `columns` names the
        columns by letter. A second range is the population's.
    where
        Keep the rows with these labels: `{"province": "Limón"}` or `["zone=1", "zone=2"]`. A row
        needs any one of a column's labels, and must meet every column's condition.
    sum
        Columns to add the counts up over. A total among their labels is not added again. The
        population is added over sexes, years and places, but not over what describes a death.
    per
        What mx and qx are given per, such as 1000.
    scale
        What to multiply a measure by: `{"population": 1000}` for a population in thousands.
    records
        Each row is one death. They are counted by sex, year and the columns of `by`, into the
        population's age groups.
    cohort
        Read a table by year and single age along its diagonals. The key `cohort`, the year less
        the age, replaces `year`. A cohort starts at the age at which the file meets it, and is left
        out if it does not reach the last age.
    errors
        With `"skip"`, a table with a fault of its own, such as a gap, is left out under a notice.
    select
        Read the whole file, then keep the tables with these keys: `{"canton": "A"}`. The keys
        are dropped, but for sex and year.

    Returns
    -------
    DataFrame
        The keys as text, with `year` and `sex` (male, female or total) last; `age`, the lower
        bound in years; `n`, the width, NaN for an open group; then the values as floats, under
        the names deaths, population, births, mx, qx, lx, Lx, dx, Tx, ax, ex, women, born,
        surviving, dead, total, father_alive, mother_alive, father_dead and mother_dead. Rows
        are sorted by keys and age. `attrs["keys"]` lists the keys, and `attrs["source"]` is the
        file's name.

    Raises
    ------
    InputError
        Naming the file, the row or column, the cause and the options that settle it. What was
        inferred, dropped or repaired is issued as a `Notice`.

    Examples
    --------
    >>> sheet = pd.DataFrame({"Edad": ["<1", "1 a 4", "5 y más"], "Defunciones": [25, 6, 410]})
    >>> read_table(sheet, sex="female")
          sex  age    n  deaths
    0  female    0  1.0    25.0
    1  female    1  4.0     6.0
    2  female    5  NaN   410.0
    """
    options = dict(locals())
    return read_with_advice(options.pop("path"), options)


def read_with_advice(
    path: Input,
    given: Choice,
    build: Callable[[pd.DataFrame, Choice], pd.DataFrame] | None = None,
    attempts: list[list[File]] | None = None,
) -> pd.DataFrame:
    """Read a file and issue its notices, or refuse it with the advice that has been proved.

    `build` makes life tables of the frame under the options, and takes part in the proof.
    `attempts` receives what each reading made of the files.
    """

    def read(options: Choice, proposed: Choice, files: list[File]) -> pd.DataFrame:
        if attempts is not None:
            attempts.append(files)
        return pipeline.read(path, options, files, build is not None, proposed)

    def built(frame: pd.DataFrame, options: Choice) -> pd.DataFrame:
        try:
            return build(frame, options) if build else frame
        except InputError as error:
            raise after_reading(error.message) from None

    def attempt(options: Choice, proposed: Choice) -> None:
        files: list[File] = []
        frame = read(options, proposed, files)
        with warnings.catch_warnings(action="ignore", category=Notice):
            built(frame, options)
        for notice in files[0].source.notices:
            if isinstance(notice, Advice) and "cohort" in notice.options:
                raise after_reading(files[0].source.at(notice))

    files: list[File] = []
    try:
        frame = read(given, {}, files)
        for notice in dict.fromkeys(f.source.at(n) for f in files for n in f.source.notices):
            doubt = after_reading(notice)
            notify(explain(doubt, given, attempt) if doubt.choices else notice)
        return built(frame, given)
    except Doubt as doubt:
        message = explain(doubt, given, attempt)
    except TableFault as fault:
        message = fault.message
        with suppress(InputError):
            read({**given, "errors": "skip"}, {}, [])
            message = Message(
                '{fault}. To leave out such tables and go on, use errors="skip" (--skip-bad)',
                fault=as_clause(fault),
            )
    raise InputError(message)
