"""The options `extend` and `open_growth`, and the notices on how a table's open group is closed."""

from collections.abc import Callable
from dataclasses import dataclass, field
from numbers import Real

import numpy as np

from cr_mortality.errors import InputError, notify
from cr_mortality.methods import _open_group
from cr_mortality.methods._open_group import GROWTH, SLOPES, YOUNGEST
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.life_table import LifeTable

EXTENSIONS = ("horiuchi-coale", "kannisto")
_MATERIAL = 0.5  # years of life expectancy at the first age
_SUPPOSED_GROWTH = 0.03  # to size the error where there is no population to show the growth
_FIRM_FROM = {"horiuchi-coale": 70, "kannisto": 80}  # open ages; docs/methods.md has the errors
_ROUGH = 2  # the bias of 1 / m is mostly within this factor of Horiuchi and Coale's measure of it
_HEAPING_CYCLE = 10  # years of age, over which a preference for round ages cancels out
_NAMED = 3  # tables named in a notice

_BEYOND_REMEDY = (
    "the open age is too low for 1/mx to close the table, and life expectancy may be wrong by many "
    "years. Only data with older age groups can mend that"
)
_UNFITTED = "the last closed groups have too few deaths for Kannisto's law, so 1/mx is kept"
_DOUBTS = {
    "horiuchi-coale": (
        "Horiuchi and Coale's closure is doubtful here, and may miss by a year or more: the open "
        f"age is below {_FIRM_FROM['horiuchi-coale']}, or the counts imply no credible growth, as "
        "when ages are heaped. Use data with a higher open age if you can"
    ),
    "kannisto": (
        "Kannisto's law is doubtful here, and may miss by a year or more: the open age is below "
        f"{_FIRM_FROM['kannisto']}, the law gives a longer life than 1/mx, or the last closed "
        "rates do not rise as usual. Prefer extend horiuchi-coale"
    ),
}


@dataclass(frozen=True)
class Ending:
    """How an open group with a death rate is closed: by `extend`, or by 1 / m if that is None."""

    extend: str | None = None
    growth: float | None = None

    @classmethod
    def chosen(cls, extend: object, open_growth: object, closure: object = None) -> "Ending":
        """Check a caller's options. A growth rate alone asks for Horiuchi and Coale's closure."""
        if not (extend is None or (isinstance(extend, str) and extend in EXTENSIONS)):
            raise InputError(f"extend must be {' or '.join(EXTENSIONS)}, not {extend!r}")
        growth = None
        if open_growth is not None:
            if not (isinstance(open_growth, Real) and GROWTH[0] <= float(open_growth) <= GROWTH[1]):
                raise InputError(
                    f"open_growth must be a yearly rate from {GROWTH[0]} to {GROWTH[1]}, such as "
                    f"0.03 for 3%, not {open_growth!r}"
                )
            if extend == "kannisto":
                raise InputError("open_growth goes with extend horiuchi-coale, not kannisto")
            extend, growth = "horiuchi-coale", float(open_growth)
        if extend and closure is not None:
            raise InputError("closure sets the open group, so leave out extend and open_growth")
        return cls(extend, growth)

    def expectancy(self, age: Ints, mx: Floats, exposure: Floats | None) -> Floats | None:
        """Return each table's years of life in the open group, or None to leave them to 1 / m."""
        if self.extend is None:
            return None
        if self.extend == "kannisto":
            if _open_group.fitted_groups(age).size < 2:
                raise InputError(
                    f"age {age[-1]}+: extend kannisto needs two or more closed groups from age "
                    f"{YOUNGEST} on"
                )
            years = _open_group.kannisto_tail(age, mx, exposure).expectancy()
            return np.where(np.isnan(years), 1 / mx[..., -1], years)
        if age[-1] < YOUNGEST:
            raise InputError(f"age {age[-1]}+: horiuchi-coale needs an open age from {YOUNGEST} up")
        if self.growth is not None:
            return _open_group.horiuchi_coale(age[-1], mx[..., -1], self.growth)
        if exposure is None or age.size < 2:
            raise InputError(
                "extend horiuchi-coale needs the population by age, or else open_growth: the open "
                "group's yearly growth, such as 0.03"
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


BY_RATE = Ending()


@dataclass
class Review:
    """Looks at the open groups of one call's tables, and gives each kind of notice once."""

    _found: dict[str, tuple[int, list[tuple[float, str]]]] = field(default_factory=dict)
    _sources: dict[str, None] = field(default_factory=dict)

    def add(
        self,
        ending: Ending,
        table: LifeTable,
        mx: Floats,
        exposure: Floats | None,
        source: str,
        name: Callable[[int], str],
    ) -> None:
        """Look at tables that `ending` closed. `mx` has their observed rates, a row each."""
        age, mx = table.age, np.atleast_2d(mx)
        exposure = None if exposure is None or age.size < 2 else np.atleast_2d(exposure)
        reach = np.atleast_1d(table.lx[..., -1] / table.lx[..., 0])

        def keep(event: str, found: np.ndarray, size: Floats, says: Callable[[int], str]) -> None:
            rows = np.flatnonzero(found)
            if not rows.size:
                return
            count, cases = self._found.get(event, (0, []))
            for row in rows[np.argsort(-np.abs(size[rows]), kind="stable")[:_NAMED]]:
                where = ", ".join(filter(None, [name(row).rstrip(", "), f"{age[-1]}+"]))
                case = f"{where}: {reach[row]:.0%} reach it{says(row)}"
                cases.append((-abs(size[row]), case))
            self._found[event] = count + rows.size, cases
            self._sources[source.rstrip(": ")] = None

        if ending.extend is None:
            _review_rate(age, mx, exposure, reach, keep)
            return
        shift = reach * (np.atleast_1d(table.ex[..., -1]) - 1 / mx[:, -1])
        doubtful = np.full(len(mx), age[-1] < _FIRM_FROM[ending.extend])
        if ending.extend == "kannisto":
            tail = _open_group.kannisto_tail(age, mx, exposure)
            odd = np.isin(tail.slope.round(9), SLOPES) & (reach / mx[:, -1] > _MATERIAL)
            unfitted = np.isnan(tail.level)
            doubtful = (doubtful | odd | (shift > _MATERIAL / 2)) & ~unfitted
            keep(_UNFITTED, unfitted, reach, lambda row: "")
        elif ending.growth is None and exposure is not None:
            at_limit = np.isin(_open_group.implied_growth(age, mx, exposure), GROWTH)
            doubtful |= at_limit & (np.abs(shift) > _MATERIAL / 2)
            unheaped = _open_group.implied_growth(age, mx, exposure, _HEAPING_CYCLE)
            doubtful |= np.abs(shift + _bias(age, mx, reach, unheaped)) > _MATERIAL

        def moves(row: int) -> str:
            years = shift[row]
            if ending.extend == "kannisto" or abs(years) < _MATERIAL:
                return f", and e{age[0]} moves {years:+.1f} years"
            return (
                f", and e{age[0]} moves {years:+.1f} years when the right change is probably "
                f"{years / _ROUGH:+.1f} to {years * _ROUGH:+.1f}"
            )

        keep(_DOUBTS[ending.extend], doubtful, shift, moves)

    def notify(self) -> None:
        """Give the notices, each naming the tables that it concerns most."""
        sources = [source for source in self._sources if source]
        start = f"{' and '.join(sources)}: " if sources else ""
        for event, (count, cases) in self._found.items():
            named = [case for _, case in sorted(cases)[:_NAMED]]
            if count > len(named):
                named.append(f"and {count - len(named):,} more")
            notify(f"{start}{event} ({'; '.join(named)}).")
        self._found.clear()


def _bias(age: Ints, mx: Floats, reach: Floats, growth: Floats) -> Floats:
    """Return the years that 1 / m adds to the first ex, by Horiuchi and Coale's closure."""
    m = mx[:, -1]
    return reach * (1 / m - _open_group.horiuchi_coale(age[-1], m, growth))


def _review_rate(
    age: Ints, mx: Floats, exposure: Floats | None, reach: Floats, keep: Callable[..., None]
) -> None:
    """Keep the tables that 1 / m biases, by the measure of Horiuchi and Coale's closure."""
    m = mx[:, -1]
    if age[-1] < YOUNGEST:
        keep(_BEYOND_REMEDY, reach / m > _MATERIAL, reach, lambda row: "")
        return
    if exposure is None:
        growth = np.full(len(m), _SUPPOSED_GROWTH)
        grows, remedy = "if it grows", "open_growth (--open-growth) to that group's yearly growth"
    else:
        growth = _open_group.implied_growth(age, mx, exposure)
        grows, remedy = "as it seems to grow", "extend (--extend) to horiuchi-coale"
    error = _bias(age, mx, reach, growth)
    keep(
        "the open age is low, and closing the table with 1/mx biases life expectancy unless the "
        "open group is stationary. Use data with a higher open age if you can. Failing that, set "
        f"{remedy}, and report both results: the correction usually comes closer, but it is "
        "rough and can overshoot, above all where ages are misreported",
        np.abs(error) >= _MATERIAL,
        error,
        lambda row: (
            f", and e{age[0]} is probably {abs(error[row]) / _ROUGH:.1f} to "
            f"{abs(error[row]) * _ROUGH:.1f} years too {'high' if error[row] > 0 else 'low'} "
            f"{grows} {growth[row]:.1%} a year"
        ),
    )
