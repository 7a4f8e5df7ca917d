"""A user's answers to the census questions on children and parents, checked and put in groups.

Counts are arrays of places by five-year groups, with NaN where a place's groups do not reach.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from cr_mortality.frames._grid import Grid
from cr_mortality.frames._pairing import SideBySide, sexes_together
from cr_mortality.frames._tables import By, Tables
from cr_mortality.i18n import Message, first_few
from cr_mortality.methods._rows import Mask
from cr_mortality.methods.ages import Floats, Ints
from cr_mortality.methods.indirect import PARENTS

CHILDREN = ["women", "born", "surviving|dead"]
ORPHANHOOD = ["total", "father_alive|mother_alive|father_dead|mother_dead"]
MOTHERS = np.arange(15, 65, 5)
RESPONDENTS = np.arange(5, 65, 5)


def places_in(frame: Any, function: str, needs: Sequence[str], by: By, errors: str) -> SideBySide:
    """Return the places or years of a frame. A child's or a respondent's sex makes no place.

    Each group gives an estimate of its own, so a gap only ends the run of those that are used.
    """
    tables = Tables(frame, function, needs=needs, by=by, errors=errors, gaps=True)
    return sexes_together(tables, to_add=True)


@dataclass(frozen=True)
class Births:
    """The `women` of each group in `MOTHERS`, and their children `born` and `surviving`.

    `D` is the proportion of children dead: the total, and each sex's if both were reported.
    """

    women: Floats
    born: Floats
    surviving: Floats
    D: dict[str, Floats]

    @property
    def P(self) -> Floats:
        """The mean parities."""
        return self.born / self.women

    @property
    def parity_ratios(self) -> tuple[Floats, Floats]:
        """P1/P2 and P2/P3."""
        P1, P2, P3 = self.P[:, :3].T
        return P1 / P2, P2 / P3

    def columns(self) -> dict[str, Floats]:
        """Return the counts, `P` and `D` for boys and girls together."""
        counts = {"women": self.women, "born": self.born, "surviving": self.surviving}
        return counts | {"P": self.P, "D": self.D["total"]}


def births_in(grid: Grid) -> Births:
    """Return the reports on children of a grid of places.

    Boys and girls are added up, and the women, who stand beside both, are counted once.
    """
    question = _Question(grid, Message("children"), MOTHERS)
    if set(grid.members) in ({"male"}, {"female"}):
        question.refuse(
            True,
            Message(
                "every row's sex is {sex!r}, but the parities need all children. Add the other "
                "sex's rows. If sex describes the mothers, remove that column and do not set the "
                "option sex",
                sex=next(iter(grid.members)),
            ),
        )
    given = "surviving" if all("surviving" in one for one in grid.members.values()) else "dead"
    by_sex = question.by_sex(["born", given, "women"])
    born, counted, women = question.together(by_sex, "born", women_once=True)

    def alive(born: Floats, counted: Floats) -> Floats:
        return counted if given == "surviving" else born - counted

    surviving = alive(born, counted)
    question.refuse(
        np.isnan(born[:, :3]),
        Message(
            "no children born. The multipliers need the births of women aged 15-19, 20-24 and 25-29"
        ),
    )
    question.refuse(women <= 0, Message("children were born, but there are no women"))
    question.refuse(surviving < 0, Message("the number surviving is negative"))
    question.refuse(surviving > born, Message("more children survive than were born"))
    P = (born / women)[:, :3]
    grid.refuse(
        (np.diff(P) <= 0).any(axis=1),
        lambda row: Message(
            "children per woman must rise from 15-19 to 25-29, but are {P1:.2f}, {P2:.2f} and "
            "{P3:.2f}. Give children ever born, not last year's births, and count all women, "
            "childless ones included",
            P1=P[row, 0],
            P2=P[row, 1],
            P3=P[row, 2],
        ),
    )
    D = {"total": 1 - surviving / born}
    for sex in ("male", "female") if {"male", "female"} <= set(by_sex) else ():
        own, own_counted, _ = by_sex[sex].counts
        D[sex] = 1 - alive(own, own_counted) / np.where(own > 0, own, np.nan)
    return Births(women, born, surviving, D)


class Orphanhood(NamedTuple):
    """The `total` respondents, and those whose parent of one `sex` is `alive`, in some `places`.

    Those are the `rows` of a larger grid, and all have the groups that start at `age`.
    """

    places: Grid
    rows: Ints
    sex: str
    age: Ints
    total: Floats
    alive: Floats

    @property
    def S(self) -> Floats:
        """The proportions with a living parent."""
        return self.alive / self.total

    def select(self, rows: Ints) -> "Orphanhood":
        """Return the reports of some of the places."""
        counts = self.total[rows], self.alive[rows]
        return Orphanhood(self.places.select(rows), self.rows[rows], self.sex, self.age, *counts)


def orphanhood_in(grid: Grid, oldest: int) -> list[Orphanhood]:
    """Return the reports on fathers, then on mothers, of respondents up to the age `oldest`."""
    found: list[Orphanhood] = []
    unasked = np.full(len(grid), True)
    for sex, parent in PARENTS.items():
        waiting = np.full(len(grid), True)  # a place's living parents win over its dead ones
        for column in (f"{parent}_alive", f"{parent}_dead"):
            asked = waiting & _has_values(grid, column)
            if asked.any():
                found += _parents(grid, np.flatnonzero(asked), sex, column, oldest)
            waiting &= ~asked
        unasked &= waiting
    grid.refuse(unasked, Message("there is no count of living fathers or mothers"))
    return found


def _has_values(grid: Grid, column: str) -> Mask:
    given = [~np.isnan(one[column]).all(axis=1) for one in grid.members.values() if column in one]
    return np.asarray(np.any(given, axis=0))


def _parents(grid: Grid, rows: Ints, sex: str, column: str, oldest: int) -> Iterator[Orphanhood]:
    places = grid.select(rows)
    question = _Question(places, Message("orphanhood"), RESPONDENTS)
    total, counted = question.together(question.by_sex(["total", column]), "total")
    question.refuse(
        counted > total,
        Message("{name} must lie between 0 and the total of respondents", name=column),
    )
    alive = counted if column.endswith("alive") else total - counted
    used = (total > 0) & (oldest >= RESPONDENTS)
    places.refuse(
        ~used.any(axis=1),
        lambda row: Message(
            "oldest leaves no respondents: the youngest are {age}",
            age=RESPONDENTS[total[row] > 0][0],
        ),
    )
    for alike, part in places.split(used):
        groups = used[alike[0]]
        counts = total[alike][:, groups], alive[alike][:, groups]
        yield Orphanhood(part, rows[alike], sex, RESPONDENTS[groups], *counts)


class _Answers(NamedTuple):
    """One sex's `counts`, as columns by places by groups, and the rows of each `age` `answered`."""

    counts: Floats
    age: Ints
    answered: Mask


@dataclass(frozen=True)
class _Question:
    """The `name`d question in a `grid` of places. Its five-year `groups` start at these ages."""

    grid: Grid
    name: Message
    groups: Ints

    def refuse(self, bad: Any, cause: Any) -> None:
        """Refuse the `bad` places, naming the group if `bad` has a column for each."""
        if np.ndim(bad) < 2:
            self.grid.refuse(bad, self._named(cause))
            return

        def in_group(row: int) -> Message:
            at = bad[row].argmax()
            return Message(
                "{question}, ages {first}-{last}: {cause}",
                question=self.name,
                first=self.groups[at],
                last=self.groups[at] + 4,
                cause=cause(row, at) if callable(cause) else cause,
            )

        self.grid.refuse(bad.any(axis=1), in_group)

    def _named(self, text: Message) -> Message:
        return Message("{question}: {text}", question=self.name, text=text)

    def by_sex(self, columns: list[str]) -> dict[str, _Answers]:
        """Add each sex's `columns` into the groups. One with a row missing or too wide is NaN."""
        found = {}
        for sex, table in self.grid.members.items():
            if sex not in ("male", "female", "total"):
                table.refuse(True, Message("the sex must be male, female or total"))
            counts, answered = self._checked_counts(table, columns)
            start, n = table.age // 5 * 5, _widths(table)
            inside = answered & (table.age + n <= start + 5)
            in_group = (start[:, None] == self.groups).astype(float)
            whole = np.where(inside, n, 0) @ in_group == 5
            sums = np.where(inside, counts, 0) @ in_group
            found[sex] = _Answers(np.where(whole, sums, np.nan), table.age, answered)
        return found

    def _checked_counts(self, table: Grid, columns: list[str]) -> tuple[Floats, Mask]:
        """Return the counts, and the rows that answer this question. Only those are checked."""
        counts = np.array([table[name] for name in columns])
        too_young = (table.age < self.groups[0]) & (np.nan_to_num(counts) == 0).all(axis=0)
        answered = ~too_young & ~np.isnan(counts).all(axis=0)
        for name, values in zip(columns, counts, strict=True):
            table.holding({name: np.where(answered, values, 0)}).counts(name)
        return counts, answered

    def together(self, by_sex: dict[str, _Answers], base: str, women_once: bool = False) -> Floats:
        """Return the counts of both sexes, in the run of groups whose first column is above 0.

        That column is called `base`. The file's own total of the sexes wins over their sum.
        """
        answers = by_sex.get("total") or next(iter(by_sex.values()))
        counts = answers.counts
        if "total" in by_sex and len(by_sex) > 1:
            self.grid.notify(
                True, self._named(Message("the rows for both sexes together are used"))
            )
        elif len(by_sex) > 1:
            counts = self._added(by_sex["male"].counts, by_sex["female"].counts, women_once)
        filled = counts[0] > 0
        self.refuse(
            ~filled.any(axis=1),
            Message(
                "the method needs {name} by single ages or five-year groups from {first}-{end} to "
                "at most 60-64, and there is no such group",
                name=base,
                first=self.groups[0],
                end=self.groups[0] + 4,
            ),
        )
        started = np.logical_or.accumulate(filled, axis=1)
        used = filled & ~np.logical_or.accumulate(started & ~filled, axis=1)
        self._point_out_unused(answers, used)
        return np.where(used, counts, np.nan)

    def _added(self, male: Floats, female: Floats, women_once: bool) -> Floats:
        self.refuse(
            np.isnan(male[0]) != np.isnan(female[0]),
            Message(
                "the sexes have different age groups and cannot be added up. Give both the same "
                "rows"
            ),
        )
        both, message = male + female, Message("the two sexes are added up")
        if women_once:
            self.refuse(
                np.abs(male[-1] - female[-1]) > 0,
                lambda *at: Message(
                    "the women are {boys:.10g} beside the boys and {girls:.10g} beside the girls. "
                    "Put all the women of that age, childless ones included, on both rows",
                    boys=male[-1][at],
                    girls=female[-1][at],
                ),
            )
            both[-1] = male[-1]
            message = Message("the two sexes are added up, and the women counted once")
        self.grid.notify(True, self._named(message))
        return both

    def _point_out_unused(self, answers: _Answers, used: Mask) -> None:
        unused = answers.answered & ~(used @ (answers.age // 5 * 5 == self.groups[:, None]))
        for rows, part in self.grid.split(np.column_stack([used, unused])):
            ages = self.groups[used[rows[0]]]
            message = Message(
                "ages {first} to {last} are used. Left out, as empty, open, too wide or outside "
                "the method's range: the rows that start at {rows}",
                first=ages[0],
                last=ages[-1] + 4,
                rows=first_few(answers.age[unused[rows[0]]], 6),
            )
            part.notify(unused[rows], self._named(message))


def _widths(table: Grid) -> Floats:
    """Return the rows' widths. With bare ages the last group is as wide as the one before it."""
    if "n" in table:
        return table["n"]
    steps = np.diff(table.age)
    return np.append(steps, steps[-1] if steps.size else 5.0)
