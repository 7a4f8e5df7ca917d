"""From a flawed census and a flawed register to a life table, as Costa Rica's office did in 1963.

Age is the last axis, so one population, many, and a bootstrap share the same code.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from cr_mortality.methods.ages import Floats, Ints, regroup
from cr_mortality.methods.census import smooth_age_groups
from cr_mortality.methods.life_table import LifeTable, from_mx, from_qx


@dataclass(frozen=True)
class Corrections:
    """What is done to the counts. The defaults do nothing.

    Parameters
    ----------
    death_omission, birth_omission, census_omission
        Shares added: 0.1 multiplies a count by 1.1.
    replace_below
        Under this age, the survivors of births replace the census.
    smooth
        Whether to smooth the five-year groups from 10 to 74.
    growth
        The yearly rate at which the population grows, without compounding.
    months_to_census
        From the end of the last year of births to census day.
    months_to_midyear
        From census day to the middle of the period of the deaths.

    Examples
    --------
    >>> corrections = Corrections(death_omission=0.1, growth=0.04, months_to_midyear=3)
    >>> corrections.grown(3)
    1.01
    >>> corrections.rates(population=np.array([1000.0]), deaths=np.array([101.0])).round(3)
    array([0.11])
    """

    death_omission: float = 0.0
    birth_omission: float = 0.0
    census_omission: float = 0.0
    replace_below: int = 0
    smooth: bool = False
    growth: float = 0.0
    months_to_census: float = 0.0
    months_to_midyear: float = 0.0

    def grown(self, months: float) -> float:
        """Return the factor by which the population grows in `months`."""
        return 1 + self.growth * months / 12

    def population(self, age: Ints, counted: Floats, births: Floats, died: Floats) -> Floats:
        """Return the population on census day.

        Parameters
        ----------
        age, counted
            The lower bounds of the age groups, and the people counted in each.
        births, died
            Each yearly cohort's registered births, and its deaths so far, youngest first.
        """
        population = counted * (1 + self.census_omission)
        if self.smooth:
            population = smooth_age_groups(age, population)
        if self.replace_below:
            alive = births * (1 + self.birth_omission) - (1 + self.death_omission) * died
            children = alive[..., : self.replace_below] * self.grown(self.months_to_census)
            young = age < self.replace_below
            population[..., young] = regroup(range(self.replace_below), children, age[young])
        return population

    def rates(self, population: Floats, deaths: Floats) -> Floats:
        """Return deaths per person-year, from the population on census day and a year's deaths."""
        midyear = population * self.grown(self.months_to_midyear)
        return (1 + self.death_omission) * deaths / midyear


def midpoint_table(
    age: ArrayLike,
    mx: ArrayLike,
    formula: str = "linear",
    a0: float | None = None,
    closure: Floats | None = None,
) -> LifeTable:
    """Return life tables whose qx suppose deaths at the middle of each group, or follow `formula`.

    Parameters
    ----------
    age, mx
        The lower bounds of the age groups, and deaths per person-year in each.
    formula
        From m to q: "linear", "constant-hazard", "reed-merrell" or "greville".
    a0
        The part of a year that infants who die live in L0, although q0 stays as it is. The 1963
        tables take 0.3.
    closure
        The open group's life expectancy in years, if not 1 / m.

    Examples
    --------
    >>> table = midpoint_table([0, 1, 5], [0.08, 0.007, 0.016], a0=0.3)
    >>> table.qx.round(4).tolist(), round(float(table.e0), 1)
    ([0.0769, 0.0276, 1.0], 60.7)
    """
    table = from_mx(age, mx, ax="midpoint", formula=formula, closure=closure)
    if a0 is None:
        return table
    ax = np.where(table.age == 0, a0, table.ax)
    return from_qx(age, table.qx, ax=ax, closure=table.ex[..., -1])
