"""The options `extend` and `open_growth`, and the notices on how a table's open group is closed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from numbers import Real

import numpy as np

from cr_mortality.errors import InputError
from cr_mortality.frames._grid import Grid
from cr_mortality.i18n import Message, either
from cr_mortality.methods import _open_group
from cr_mortality.methods._open_group import GROWTH, SLOPES, YOUNGEST
from cr_mortality.methods._rows import Mask, at_open_age
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.life_table import LifeTable

EXTENSIONS = ("horiuchi-coale", "kannisto")
_MATERIAL = 0.5  # years of life expectancy at the first age
_SUPPOSED_GROWTH = 0.03  # to size the error where there is no population to show the growth
_FIRM_FROM = {"horiuchi-coale": 70, "kannisto": 80}  # open ages; docs/methods.md has the errors
_ROUGH = 2  # the bias of 1 / m is mostly within this factor of Horiuchi and Coale's measure of it
_HEAPING_CYCLE = 10  # years of age, over which a preference for round ages cancels out

_BEYOND_REMEDY = Message(
    "the open age is too low for 1/mx to close the table, and life expectancy may be wrong by many "
    "years. Only data with older age groups can mend that"
)
_UNFITTED = Message(
    "the last closed groups have too few deaths for Kannisto's law, so 1/mx is kept"
)
_DOUBTS = {
    "horiuchi-coale": Message(
        "Horiuchi and Coale's closure is doubtful here, and may miss by a year or more: the open "
        "age is below {age}, or the counts imply no credible growth, as when ages are heaped. Use "
        "data with a higher open age if you can",
        age=_FIRM_FROM["horiuchi-coale"],
    ),
    "kannisto": Message(
        "Kannisto's law is doubtful here, and may miss by a year or more: the open age is below "
        "{age}, the law gives a longer life than 1/mx, or the last closed rates do not rise as "
        "usual. Prefer extend horiuchi-coale",
        age=_FIRM_FROM["kannisto"],
    ),
}

# What to say, of which tables, how much each matters, and the effect on one of them.
_Doubt = tuple[Message, Mask, Floats, Callable[[int], Message | str]]


@dataclass(frozen=True)
class Ending:
    """How an open group with a death rate is closed: by `extend`, or by 1 / m if that is None."""

    extend: str | None = None
    growth: float | None = None

    @classmethod
    def chosen(cls, extend: object, open_growth: object, closure: object = None) -> "Ending":
        """Check a caller's options. A growth rate alone asks for Horiuchi and Coale's closure."""
        if not (extend is None or (isinstance(extend, str) and extend in EXTENSIONS)):
            raise InputError(
                Message(
                    "extend must be {names}, not {value!r}", names=either(EXTENSIONS), value=extend
                )
            )
        growth = None
        if open_growth is not None:
            if not (isinstance(open_growth, Real) and GROWTH[0] <= float(open_growth) <= GROWTH[1]):
                raise InputError(
                    Message(
                        "open_growth must be a yearly rate from {low!r} to {high!r}, such as 0.03 "
                        "for 3%, not {value!r}",
                        low=GROWTH[0],
                        high=GROWTH[1],
                        value=open_growth,
                    )
                )
            if extend == "kannisto":
                raise InputError(
                    Message("open_growth goes with extend horiuchi-coale, not kannisto")
                )
            extend, growth = "horiuchi-coale", float(open_growth)
        if extend and closure is not None:
            raise InputError(
                Message("closure sets the open group, so leave out extend and open_growth")
            )
        return cls(extend, growth)

    def expectancy(self, age: Ints, mx: Floats, exposure: Floats | None) -> Floats | None:
        """Return each table's years of life in the open group, or None to leave them to 1 / m."""
        if self.extend is None:
            return None
        if self.extend == "kannisto":
            if _open_group.fitted_groups(age).size < 2:
                cause = Message(
                    "extend kannisto needs two or more closed groups from age {age} on",
                    age=YOUNGEST,
                )
                raise InputError(at_open_age(age[-1], cause))
            years = _open_group.kannisto_tail(age, mx, exposure).expectancy()
            return np.where(np.isnan(years), 1 / mx[..., -1], years)
        if age[-1] < YOUNGEST:
            cause = Message("horiuchi-coale needs an open age from {age} up", age=YOUNGEST)
            raise InputError(at_open_age(age[-1], cause))
        if self.growth is not None:
            return _open_group.horiuchi_coale(age[-1], mx[..., -1], self.growth)
        if exposure is None or age.size < 2:
            raise InputError(
                Message(
                    "extend horiuchi-coale needs the population by age, or else open_growth: the "
                    "open group's yearly growth, such as 0.03"
                )
            )
        growth = _open_group.implied_growth(age, mx, exposure)
        return _open_group.horiuchi_coale(age[-1], mx[..., -1], growth)

    def deaths_for_interval(self, table: LifeTable, deaths: Floats, exposure: Floats) -> Floats:
        """Return the `deaths` that make Chiang's variance allow for an extrapolated open group.

        Its own deaths give way to as many as would carry the fitted law's variance, and its
        covariance with the closed groups that it was fitted to.
        """
        if self.extend != "kannisto":
            return deaths
        used = _open_group.fitted_groups(table.age)
        tail = _open_group.kannisto_tail(table.age, table.mx, exposure)
        beyond = table.lx[..., -1:] * tail.sensitivity()
        at_stake = (table.n - table.ax)[..., used] + table.ex[..., used + 1]
        within = -table.dx[..., used] * at_stake
        counted = np.where(deaths[..., used] > 0, deaths[..., used], np.inf)
        own = (beyond**2 / counted).sum(axis=-1)
        variance = own + np.maximum((2 * beyond * within / counted).sum(axis=-1), 0)
        with np.errstate(all="ignore"):
            equivalent = table.Tx[..., -1] ** 2 / variance
        result = deaths.astype(float)
        result[..., -1] = np.where(np.isfinite(equivalent), equivalent, deaths[..., -1])
        return result

    def review(
        self,
        grid: Grid,
        table: LifeTable,
        mx: Floats,
        exposure: Floats | None,
        among: Mask | bool = True,
    ) -> None:
        """Give notice of the grid's tables whose open group, so closed, may bias life expectancy.

        `mx` has their observed rates, on the ages of `table`. Only those `among` are looked at.
        """
        for message, found, size, detail in self._doubts(table, mx, exposure):
            grid.notify(found & among, message, detail, size)

    def _doubts(self, table: LifeTable, mx: Floats, exposure: Floats | None) -> Iterator[_Doubt]:
        age, mx = table.age, np.atleast_2d(mx)
        exposure = None if exposure is None or age.size < 2 else np.atleast_2d(exposure)
        reach = np.atleast_1d(table.lx[..., -1] / table.lx[..., 0])
        if self.extend is None:
            yield _doubt_rate(age, mx, exposure, reach)
            return
        shift = reach * (np.atleast_1d(table.ex[..., -1]) - 1 / mx[:, -1])
        doubtful = np.full(len(mx), age[-1] < _FIRM_FROM[self.extend])
        if self.extend == "kannisto":
            tail = _open_group.kannisto_tail(age, mx, exposure)
            odd = np.isin(tail.slope.round(9), SLOPES) & (reach / mx[:, -1] > _MATERIAL)
            unfitted = np.isnan(tail.level)
            doubtful = (doubtful | odd | (shift > _MATERIAL / 2)) & ~unfitted
            yield _UNFITTED, unfitted, reach, lambda row: _reaching(age, reach[row])
        elif self.growth is None and exposure is not None:
            at_limit = np.isin(_open_group.implied_growth(age, mx, exposure), GROWTH)
            doubtful |= at_limit & (np.abs(shift) > _MATERIAL / 2)
            unheaped = _open_group.implied_growth(age, mx, exposure, _HEAPING_CYCLE)
            doubtful |= np.abs(shift + _bias(age, mx, reach, unheaped)) > _MATERIAL

        def moves(row: int) -> Message:
            years = shift[row]
            moved = Message(
                "{reaching}, and e{age} moves {years:+.1f} years",
                reaching=_reaching(age, reach[row]),
                age=age[0],
                years=years,
            )
            if self.extend == "kannisto" or abs(years) < _MATERIAL:
                return moved
            return Message(
                "{moved} when the right change is probably {low:+.1f} to {high:+.1f}",
                moved=moved,
                low=years / _ROUGH,
                high=years * _ROUGH,
            )

        yield _DOUBTS[self.extend], doubtful, shift, moves


BY_RATE = Ending()


def _reaching(age: Ints, share: float) -> Message:
    return Message("{age}+: {share:.0%} reach it", age=age[-1], share=share)


def _bias(age: Ints, mx: Floats, reach: Floats, growth: Floats) -> Floats:
    """Return the years that 1 / m adds to the first ex, by Horiuchi and Coale's closure."""
    m = mx[:, -1]
    return reach * (1 / m - _open_group.horiuchi_coale(age[-1], m, growth))


def _doubt_rate(age: Ints, mx: Floats, exposure: Floats | None, reach: Floats) -> _Doubt:
    """Find the tables that 1 / m biases, by the measure of Horiuchi and Coale's closure."""
    m = mx[:, -1]
    if age[-1] < YOUNGEST:
        return _BEYOND_REMEDY, reach / m > _MATERIAL, reach, lambda row: _reaching(age, reach[row])
    if exposure is None:
        growth = np.full(len(m), _SUPPOSED_GROWTH)
        remedy = Message("open_growth (--open-growth) to that group's yearly growth")
    else:
        growth = _open_group.implied_growth(age, mx, exposure)
        remedy = Message("extend (--extend) to horiuchi-coale")
    error = _bias(age, mx, reach, growth)

    def effect(row: int) -> Message:
        years = {"low": abs(error[row]) / _ROUGH, "high": abs(error[row]) * _ROUGH}
        if error[row] > 0:
            bias = Message("{low:.1f} to {high:.1f} years too high", **years)
        else:
            bias = Message("{low:.1f} to {high:.1f} years too low", **years)
        if exposure is None:
            why = Message("if it grows {growth:.1%} a year", growth=growth[row])
        else:
            why = Message("as it seems to grow {growth:.1%} a year", growth=growth[row])
        return Message(
            "{reaching}, and e{age} is probably {bias} {why}",
            reaching=_reaching(age, reach[row]),
            age=age[0],
            bias=bias,
            why=why,
        )

    message = Message(
        "the open age is low, and closing the table with 1/mx biases life expectancy unless the "
        "open group is stationary. Use data with a higher open age if you can. Failing that, set "
        "{remedy}, and report both results: the correction usually comes closer, but it is "
        "rough and can overshoot, above all where ages are misreported",
        remedy=remedy,
    )
    return message, np.abs(error) >= _MATERIAL, error, effect
