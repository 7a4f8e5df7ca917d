"""Read a user's file into a tidy frame. docs/formats.md lists the forms that are read."""

from collections.abc import Mapping, Sequence
from functools import partial

import pandas as pd

from cr_mortality.reading import pipeline
from cr_mortality.reading.advice import with_full_advice
from cr_mortality.reading.pipeline import Input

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
        What a heading or a column letter means: `{"Óbitos": "deaths"}` or `["C=ignore"]`.
        `"CIE=cause"` names a column of causes of death.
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
        The cells to read, header included: `"A5:H106"`. A second one is the population's.
    where
        Keep the rows with these labels: `{"province": "Limón"}` or `["zone=1", "zone=2"]`. A row
        needs any one of a column's labels, and must meet every column's condition.
    sum
        Columns to add the counts up over, such as the cause of death. Such a column's total is not
        added again, nor is a population that each row repeats.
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
    """
    options = dict(locals())
    return with_full_advice(partial(pipeline.read, options.pop("path")), options)
