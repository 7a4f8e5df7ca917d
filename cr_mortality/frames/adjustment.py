"""Life tables from a census and registered deaths, corrected as Costa Rica's office did in 1963."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._builder import USE_TOPALS, point_out_unknown_sex, too_few
from cr_mortality.frames._census_counts import CensusCounts, by_open_age
from cr_mortality.frames._ending import Ending
from cr_mortality.frames._grid import Grid
from cr_mortality.frames._notices import merged_notices
from cr_mortality.frames._pairing import sexes_together
from cr_mortality.frames._tables import By, Tables, progress
from cr_mortality.i18n import Message, describe_keys, joined
from cr_mortality.methods._rows import at_age, located, without_notices
from cr_mortality.methods.adjustment import Corrections, midpoint_table
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.life_table import COLUMNS, LifeTable, from_mx
from cr_mortality.methods.uncertainty import chiang_interval

__all__ = ["AdjustedCensus", "Corrections", "Survey"]

_UNUSED = ("mx", "qx", "lx", "Lx", "ax", "ex", "births")
_TABLES_A_BATCH = 20_000  # that the bootstrap builds at a time
_SURE_DEATH = 36  # a hazard over an age group beyond which its survivors would round to none
_ONE_PLACE = Message("replace_below needs one year and place in data, and its sexes in cohorts")


class Survey(NamedTuple):
    """A sample survey in which each person found under the age `below` stands for `weight`.

    >>> Survey(weight=20, below=80)  # the 1963 post-enumeration survey
    Survey(weight=20, below=80)
    """

    weight: float
    below: int


_NONE = Corrections()
_NO_SURVEY = Survey(weight=1, below=0)
_Columns = dict[str, Any]  # arrays of places by sexes by one more axis, or that broadcast to it


class AdjustedCensus:
    """A census and its deaths after `corrections`, by the method of the official tables of 1963.

    Each sex is corrected, and males and females are then also added up as "total". Every method
    returns a tidy frame that starts with the keys and `sex`.

    Parameters
    ----------
    counts
        Has `age`, `population`, a year's `deaths` and, optionally, the people `missed` according to
        a survey. Single ages are added into five-year groups.
    corrections
        What is done to the counts.
    cohorts
        As `follow_cohorts` gives them. They serve `corrections.replace_below`.
    formula, a0
        As for `midpoint_table`.
    by, extend, open_growth
        As for `life_tables`.
    errors
        With "skip", a place or year that cannot be used is left out under a notice.

    Examples
    --------
    >>> from cr_mortality import read_table
    >>> counts = read_table("data-raw/examples/census-deaths.csv")
    >>> census = AdjustedCensus(counts, Corrections(death_omission=0.1, smooth=True))
    >>> census.life_tables().query("age == 0")[["sex", "ex"]].round(1)
           sex    ex
    0    total  62.4
    19    male  60.8
    38  female  64.1
    """

    def __init__(
        self,
        counts: pd.DataFrame,
        corrections: Corrections = _NONE,
        cohorts: pd.DataFrame | None = None,
        *,
        formula: str = "linear",
        a0: float | None = None,
        by: By = None,
        extend: str | None = None,
        open_growth: float | None = None,
        errors: str = "raise",
    ) -> None:
        self.corrections, ending = corrections, Ending.chosen(extend, open_growth)
        task, needs = Message("adjusting a census"), ["population", "deaths"]
        tables = Tables(counts, task, needs=needs, by=by, values=["missed"], errors=errors)
        if unused := [name for name in tables.frame if name in _UNUSED]:
            tables.notify(
                Message("only population and deaths are used, not {names}", names=joined(unused))
            )
        _point_out_idle(corrections)
        self._places, self._sex = sexes_together(tables), tables.sex_key or "sex"
        self._keys = list(dict.fromkeys([*tables.keys, self._sex]))
        if corrections.replace_below and cohorts is None:
            raise InputError(Message("replace_below needs the births and deaths of a cohorts file"))
        if corrections.replace_below and len(self._places) > 1:
            raise InputError(_ONE_PLACE)

        def adjust(places: Grid) -> list[_Block]:
            return [
                _Block(part, corrections, cohorts, formula, a0, ending)
                for part in by_open_age(places)
            ]

        self._blocks = [block for blocks in self._places.map(adjust) for block in blocks]
        rates = self._stack(
            lambda b: {"age": b.age, "mx": b.mx, "population": b.exposure, "deaths": b.deaths}
        )
        self._tables = Tables(rates, task, gaps=True)  # so that a notice can name a sex or a total

        def review(grid: Grid) -> None:
            mx, exposure = grid["mx"], grid["population"]
            closure = ending.expectancy(grid.age, mx, exposure)
            ending.review(grid, midpoint_table(grid.age, mx, formula, a0, closure), mx, exposure)

        self._tables.map(review)

    def _stack(self, columns: Callable[["_Block"], _Columns]) -> pd.DataFrame:
        results = [block.counts.result(self._sex, columns(block)) for block in self._blocks]
        frame = self._places.stack(results)
        frame = frame[list(dict.fromkeys([*self._keys, *frame]))]
        frame.attrs["keys"] = list(self._keys)
        return frame

    def as_counted(self) -> pd.DataFrame:
        """Return the `population` at the ages that were given, uncorrected, with the totals."""
        return self._stack(
            lambda b: {
                "age": b.counts.grid.age,
                "population": b.counts.with_total(b.counts.counted),
            }
        )

    def counts(self) -> pd.DataFrame:
        """Return what the rates are made of, by `age`.

        `census` is as counted, `adjusted` on census day, and `population` at mid-year. `deaths` are
        as registered, and `mx` is corrected. `cohort_deaths` is how far `population` would fall
        if `death_omission` rose by 1.
        """
        grown = self.corrections.grown(self.corrections.months_to_midyear)
        none_added, doubled = (replace(self.corrections, death_omission=share) for share in (0, 1))
        return self._stack(
            lambda b: {
                "age": b.age,
                "census": b.counts.with_total(b.counts.census),
                "adjusted": b.exposure,
                "population": b.exposure * grown,
                "deaths": b.deaths,
                "cohort_deaths": (b.population(none_added) - b.population(doubled)) * grown,
                "mx": b.mx,
            }
        )

    def life_tables(self) -> pd.DataFrame:
        """Return the life tables, with the columns of `cr_mortality.life_tables`."""
        return self._stack(lambda b: {name: getattr(b.life_table, name) for name in COLUMNS})

    def by_correction(self) -> pd.DataFrame:
        """Return life expectancy at the first age as the corrections are switched on in turn."""
        grown = replace(self.corrections, death_omission=0)
        smoothed = replace(grown, months_to_midyear=0)
        replaced = replace(smoothed, smooth=False)
        stages = {
            "as counted": (_NONE, False),
            "people missed": (replace(replaced, replace_below=0), True),
            "children from births": (replaced, True),
            "smoothing": (smoothed, True),
            "growth to mid-year": (grown, True),
            "unregistered deaths": (self.corrections, True),
        }

        def first_ex(block: _Block, corrections: Corrections, with_missed: bool) -> Floats:
            population = block.population(corrections, with_missed)
            mx = corrections.rates(population, block.deaths)
            return block.table(mx, exposure=population).ex[..., :1]

        return self._stack(lambda b: {name: first_ex(b, *stage) for name, stage in stages.items()})

    def by_formula(self) -> pd.DataFrame:
        """Return 1,000 qx by `age` and three formulas. Greville's is not meant for ages under 5."""
        return self._stack(
            lambda b: {
                "age": b.age,
                "linear": 1000 * b.table(b.mx, "linear").qx,
                "reed_merrell": 1000 * b.table(b.mx, "reed-merrell").qx,
                "greville": np.where(b.age < 5, np.nan, 1000 * b.table(b.mx, "greville").qx),
            }
        )

    def by_ax_rule(self) -> pd.DataFrame:
        """Return life expectancy at the first age by this method, `study`, and by today's rules."""

        def first_ex(block: _Block) -> _Columns:
            labels = block.counts.sexes_with_total
            sex = [label if label in ("male", "female") else "total" for label in labels]
            closure = block.ending.expectancy(block.age, block.mx, block.exposure)
            tables = {"study": block.life_table}
            with without_notices():
                for rule in ("un", "coale-demeny", "constant-hazard"):
                    tables[rule] = from_mx(block.age, block.mx, ax=rule, closure=closure, sex=sex)
            return {name: table.ex[..., :1] for name, table in tables.items()}

        point_out_unknown_sex(self._tables)
        return self._stack(first_ex)

    def by_omission(self) -> pd.DataFrame:
        """Return `ex` at the first `age` for each `death_omission` from 0 to 0.2, or to its own."""
        shares = np.arange(max(20, round(100 * self.corrections.death_omission)) + 1) / 100
        sweep = [replace(self.corrections, death_omission=share) for share in shares]

        def first_ex(block: _Block) -> _Columns:
            ex = [block.table(c.rates(block.population(c), block.deaths)).e0 for c in sweep]
            return {"death_omission": shares, "age": block.age[0], "ex": np.stack(ex, axis=-1)}

        return self._stack(first_ex)

    def intervals(
        self,
        level: float = 0.95,
        *,
        years: int = 1,
        draws: int = 2000,
        seed: int = 0,
        survey: Survey = _NO_SURVEY,
    ) -> pd.DataFrame:
        """Return life expectancy with Chiang's limits and a bootstrap's, for chance alone.

        The bootstrap draws the deaths, and the cohorts' deaths, as Poisson counts. Errors in the
        births and the survey's clustering are left out.

        Parameters
        ----------
        level
            The coverage of the intervals.
        years
            The number of years that the deaths are the mean of.
        draws, seed
            The bootstrap's number of replicates, and the seed of its random numbers.
        survey
            Has the people found by the survey drawn too. Without it, the population is taken as
            known.

        Returns
        -------
        pandas.DataFrame
            `age`, `ex`, `chiang_lower`, `chiang_upper`, `bootstrap_lower` and `bootstrap_upper`,
            in years.
        """
        if draws < 2:
            raise InputError(Message("draws must be 2 or more, not {draws}", draws=draws))

        def limits(block: _Block, advance: Callable[[int], object]) -> _Columns:
            table, registered = block.life_table, years * block.deaths
            behind = block.ending.deaths_for_interval(table, registered, block.exposure)
            chiang = chiang_interval(table, behind, level)
            batches = block.bootstrap(draws, seed, years, survey, advance)
            bootstrap = _running_percentiles(batches, draws, level)
            return {
                "age": block.age,
                "ex": table.ex,
                "chiang_lower": chiang[0],
                "chiang_upper": chiang[1],
                "bootstrap_lower": bootstrap[0],
                "bootstrap_upper": bootstrap[1],
            }

        def point_out_few(grid: Grid) -> None:
            grid.notify(too_few(years * grid["deaths"], years * grid["population"]), USE_TOPALS)

        self._tables.map(point_out_few)
        with merged_notices(), progress(len(self._places.kept)) as advance:
            return self._stack(partial(limits, advance=advance))


class _Block:
    """The places of one `CensusCounts`, corrected. Arrays are places by sexes by ages."""

    def __init__(
        self,
        counts: CensusCounts,
        corrections: Corrections,
        cohorts: pd.DataFrame | None,
        formula: str,
        a0: float | None,
        ending: Ending,
    ) -> None:
        self.counts, self.age, self.corrections = counts, counts.age, corrections
        self.formula, self.a0, self.ending = formula, a0, ending
        counts.grid.refuse(
            a0 is not None and self.age[:2].tolist() != [0, 1],
            Message("a0 needs age 0 as a group of its own"),
        )
        self.births = self.died = np.zeros((len(counts.sexes), 0))
        if corrections.replace_below and cohorts is not None:
            self.births, self.died = _births_and_deaths(cohorts, counts, corrections)
        try:
            self.exposure = self.population(corrections)
        except InputError as error:
            causes = error.row_causes or [error.message] * len(counts.grid)
            counts.grid.refuse(
                [cause is not None for cause in causes],
                lambda row: Message("{cause}. Set smooth to false", cause=causes[row]),
            )
        self.deaths = counts.with_total(counts.deaths)
        self.mx = corrections.rates(self.exposure, self.deaths)
        self.life_table = self.table(self.mx)

    def population(self, corrections: Corrections, with_missed: bool = True) -> Floats:
        """Return the population on census day under any `corrections`."""
        counted = self.counts.census + self.counts.missed if with_missed else self.counts.census
        population = corrections.population(self.age, counted, self.births, self.died)
        return self.counts.with_total(population)

    def table(
        self, mx: Floats, formula: str | None = None, exposure: Floats | None = None
    ) -> LifeTable:
        """Return the life tables of any rates `mx`, without notices."""
        people = self.exposure if exposure is None else exposure
        closure = self.ending.expectancy(self.age, mx, people)
        with without_notices():
            return midpoint_table(self.age, mx, formula or self.formula, self.a0, closure)

    def bootstrap(
        self, draws: int, seed: int, years: int, survey: Survey, advance: Callable[[int], object]
    ) -> Iterator[Floats]:
        """Yield replicates of ex in batches, with the draws on the first axis."""
        rng = np.random.RandomState(np.random.PCG64(seed))  # the same draws in every NumPy
        places = len(self.counts.grid)
        batches = min(draws, 1 + draws * self.mx[..., 0].size // _TABLES_A_BATCH)
        shares = np.diff(np.arange(batches + 1) * places // batches).tolist()
        for batch, share in zip(np.array_split(range(draws), batches), shares, strict=True):
            yield self._replicates(rng, batch.size, years, survey)
            advance(share)

    def _replicates(
        self, rng: np.random.RandomState, size: int, years: int, survey: Survey
    ) -> Floats:
        counts, corrections = self.counts, self.corrections

        def redraw(count: Floats) -> Floats:
            shape = (size, *count.shape)
            return rng.poisson(count, shape).astype(float) if count.any() else np.zeros(shape)

        deaths = redraw(years * counts.deaths)
        counts.grid.notify(
            (deaths[..., -1] == 0).any(axis=0),
            Message(
                "some replicates had no death in the open group and were given one: few deaths"
            ),
        )
        deaths[..., -1] = deaths[..., -1].clip(min=1)
        found = redraw(counts.missed.clip(min=0) / survey.weight)
        counted = counts.census + np.where(
            self.age < survey.below, survey.weight * found, counts.missed
        )
        died = redraw(self.died[None])
        population = corrections.population(self.age, counted, self.births, died)
        mx = corrections.rates(counts.with_total(population), counts.with_total(deaths / years))
        return self.table(np.minimum(mx, np.append(_SURE_DEATH / np.diff(self.age), np.inf))).ex


def _running_percentiles(
    batches: Iterable[Floats], draws: int, level: float
) -> tuple[Floats, Floats]:
    """Return the `percentile_interval` of all the `batches`, keeping only their tails."""
    rank, fraction = divmod((1 - level) / 2 * (draws - 1), 1)
    kept = int(rank) + 2  # from each end, to interpolate between two draws

    def tails(parts: list[Floats]) -> Floats:
        ordered = np.concatenate(parts, axis=-1)
        ordered.sort()
        return np.delete(ordered, slice(kept, -kept), axis=-1)

    held: list[Floats] = []
    for batch in batches:
        held.append(np.ascontiguousarray(np.moveaxis(batch, 0, -1)))
        if sum(part.shape[-1] for part in held) >= 4 * kept:
            held = [tails(held)]
    ends = tails(held)
    lower = (1 - fraction) * ends[..., kept - 2] + fraction * ends[..., kept - 1]
    upper = (1 - fraction) * ends[..., 1 - kept] + fraction * ends[..., -kept]
    return lower, upper


def _births_and_deaths(
    cohorts: pd.DataFrame, counts: CensusCounts, corrections: Corrections
) -> tuple[Floats, Floats]:
    """Return births and deaths so far, as sexes by cohorts, youngest first."""
    table, sexes = cohorts.pivot(index="cohort", columns="sex"), counts.sexes
    if not set(sexes) <= set(table["deaths"]):
        raise InputError(_ONE_PLACE)
    table = table.sort_index(ascending=False)
    births, died = table["births"][sexes], table["deaths"][sexes]
    if died.isna().any(axis=None):
        raise InputError(Message("cohorts needs the same years and ages for each sex"))
    # The sweep in `by_omission` adds up to 20% to the deaths.
    short = ~(births > (1 + max(corrections.death_omission, 0.2)) * died)
    if short.any(axis=None):
        row, column = np.argwhere(short)[0]
        keys = describe_keys({"sex": sexes[column], "year": died.index[row]})
        cause = at_age(0, Message("births are missing, or too few for the cohort's deaths."))
        raise InputError(located(joined([cohorts.attrs.get("source") or "cohorts", keys]), cause))
    starts = counts.age[:-1].tolist() if counts.age[0] == 0 else [0]
    choices = [age for age in starts if age <= len(died)]
    if corrections.replace_below not in choices:
        raise InputError(
            Message(
                "replace_below must be one of {choices} with these data, not {value}",
                choices=choices,
                value=corrections.replace_below,
            )
        )
    return births.to_numpy().T, died.to_numpy().T


def _point_out_idle(corrections: Corrections) -> None:
    months_to_census = corrections.months_to_census if corrections.replace_below else 0
    if corrections.growth and not (corrections.months_to_midyear or months_to_census):
        notify(
            Message(
                "growth has no effect until you set months_to_midyear, the time over which it acts."
            )
        )
    if not corrections.growth and (corrections.months_to_midyear or corrections.months_to_census):
        notify(
            Message("months_to_midyear and months_to_census have no effect until you set growth.")
        )
    if corrections.birth_omission and not corrections.replace_below:
        notify(Message("birth_omission has no effect until you set cohorts and replace_below."))
