"""What the array formulas do with pandas labels, which NumPy would drop without a word.

1. Age is the last axis, so a DataFrame needs its ages across the columns.
2. Values that are labelled by age are paired by age. Other values are paired by position, unless
   their labels show that they are in different orders.
"""

import inspect
import re
from collections.abc import Callable, Iterable
from functools import wraps
from itertools import combinations, product
from typing import Any, ParamSpec, TypeVar

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, joined

_P = ParamSpec("_P")
_R = TypeVar("_R")
_LABELLED = (pd.Series, pd.DataFrame)
_AGE_NAMES = ("age", "edad")

# How strongly the labels of an axis suggest ages.
_NAMES, _NUMBERS, _AGE_GROUPS, _AGES = range(4)


def checks_labels(
    *by_age: str, age: str = "age", instead: str = "", stacked: bool = False
) -> Callable[[Callable[_P, _R]], Callable[_P, _R]]:
    """Hold a formula's Series and DataFrames to this module's rules. Arrays pass untouched.

    by_age   The arguments whose last axis is age.
    age      The argument, if there is one, that gives those ages: a list or a life table.
    instead  The frame function that does the same job on a tidy frame.
    stacked  Whether the formula treats each age alone, so that ages may repeat.
    """

    def decorate(formula: Callable[_P, _R]) -> Callable[_P, _R]:
        signature = inspect.signature(formula)

        @wraps(formula)
        def checked(*args: _P.args, **kwargs: _P.kwargs) -> _R:
            if not any(isinstance(value, _LABELLED) for value in (*args, *kwargs.values())):
                return formula(*args, **kwargs)
            call = signature.bind(*args, **kwargs)
            try:
                call.arguments.update(_paired(call.arguments, by_age, age, stacked))
            except InputError as error:
                raise with_advice(error, instead) from None
            return formula(*call.args, **call.kwargs)

        return checked

    return decorate


def with_advice(error: InputError, instead: str) -> InputError:
    """Add to an error the name of the function that takes whole frames, if there is one."""
    advised = Message(
        "{fault}. cr_mortality.{function} takes a whole tidy frame, with all its groups",
        fault=error,
        function=instead,
    )
    return InputError(advised if instead else error.message)


def is_age(axis: pd.Index) -> bool:
    """Return whether an axis, or one of its levels, is named as age."""
    return any(str(name).lower() in _AGE_NAMES for name in axis.names)


def ages_of_rows(frame: pd.DataFrame, name: str) -> pd.Series:
    """Return the ages of one life table, from its column or its index."""
    if "age" in frame.columns:
        ages = frame["age"]
    elif "age" in frame.index.names:
        ages = pd.Series(frame.index.get_level_values("age"), frame.index)
    else:
        raise InputError(Message("{name} must be a life table, but has no column age", name=name))
    _refuse_repeats(ages)
    return ages


def require_columns(frame: pd.DataFrame, columns: Iterable[str], name: str) -> None:
    """Refuse anything but a DataFrame that has `columns`."""
    if not isinstance(frame, pd.DataFrame):
        raise InputError(
            Message(
                "{name} must be a DataFrame with the columns {columns}",
                name=name,
                columns=joined(columns),
            )
        )
    if missing := [column for column in columns if column not in frame.columns]:
        raise InputError(
            Message("{name} lacks the columns {columns}", name=name, columns=joined(missing))
        )


def require_ages_across(frame: pd.DataFrame, name: str, ages: pd.Index | None = None) -> None:
    """Refuse a frame unless its shape or its labels show that the columns are the ages."""
    rows, columns = frame.shape
    if is_age(frame.index) or "age" in frame.columns:
        across = False
    elif ages is not None and rows != columns and len(ages) in frame.shape:
        across = columns == len(ages)
    elif _is_unlabelled(frame.index) and _is_unlabelled(frame.columns):
        across = True
    else:
        # Between equally likely axes, numbers are the ages and text is the codes of causes.
        of_rows, of_columns = ((_likeness(a, ages), a.dtype.kind in "iuf") for a in frame.axes)
        same_at_all_ages = columns == 1 and ages is not None and rows != len(ages)
        across = same_at_all_ages or (of_columns > of_rows and of_columns[0] != _NAMES)
    if not across:
        raise InputError(
            Message(
                "{name} needs its ages across the columns, and nothing else. If they run down, "
                "give one column, or the columns of numbers transposed: "
                "frame.set_index('age')[columns].T",
                name=name,
            )
        )


def _paired(
    arguments: dict[str, Any], by_age: tuple[str, ...], age: str, stacked: bool
) -> dict[str, Any]:
    """Return the labelled arguments among `by_age` as arrays, each in the order of the ages."""
    given = {name: value for name, value in arguments.items() if isinstance(value, _LABELLED)}
    along = {name: given[name] for name in by_age if name in given}
    source: Any = arguments.get(age)
    if isinstance(source, pd.DataFrame):
        if age in ("age", "x"):
            raise InputError(
                Message("{name} must be one column of ages, not a whole frame", name=age)
            )
        source = given[age] = ages_of_rows(source, age)
    elif isinstance(source, pd.Series | pd.Index):
        if not stacked:
            _refuse_repeats(pd.Series(source))
    else:
        source = getattr(source, "age", source)  # a LifeTable's
    ages = pd.Index(source) if np.ndim(source) == 1 else None

    for name, value in along.items():
        if isinstance(value, pd.DataFrame):
            require_ages_across(value, name, ages)
    if ages is None:
        labelled = (_age_labels(value.axes[-1], None) for value in along.values())
        ages = next((labels for labels in labelled if labels is not None), None)
    for name, value in along.items():
        same_rows = isinstance(source, pd.Series) and source.index.equals(value.axes[-1])
        if ages is not None and not same_rows:
            given[name] = _in_order(value, name, ages)
    _refuse_other_orders(given)
    _refuse_other_axis(given, list(along), age)
    return {name: _numbers(given[name], name) for name in along}


def _refuse_repeats(ages: pd.Series) -> None:
    if (repeated := ages[ages.duplicated()]).size:
        raise InputError(
            Message("age {age} is repeated. Give one population at a time", age=repeated.iloc[0])
        )


def _in_order(value: Any, name: str, ages: pd.Index) -> Any:
    """Return a Series or a frame in the order of `ages`, if its last axis is labelled by age."""
    if value.shape[-1] not in (1, len(ages)):
        raise InputError(
            Message(
                "{name} needs one value for each of the {count} ages, not {given}",
                name=name,
                count=len(ages),
                given=value.shape[-1],
            )
        )
    labels = _age_labels(value.axes[-1], ages)
    # Labels that have nothing in common with the ages are on another scale, as x and x + 0.5.
    if labels is None or labels.equals(ages) or not labels.isin(ages).any():
        return value
    if not (labels.is_unique and ages.is_unique):
        raise InputError(
            Message("{name} has a repeated age. Give one population at a time", name=name)
        )
    if (missing := ages.difference(labels)).size:
        raise InputError(
            Message(
                "{name} is labelled by age, and has no value for age {age}",
                name=name,
                age=missing[0],
            )
        )
    return value.take(labels.get_indexer(ages), axis=value.ndim - 1)


def _age_labels(axis: pd.Index, ages: pd.Index | None) -> pd.Index | None:
    """Return the ages that label an axis, or None if its labels may be mere row numbers."""
    for level, name in enumerate(axis.names):
        if str(name).lower() in _AGE_NAMES:
            return axis.get_level_values(level)
    if _likeness(axis, ages) >= _AGE_GROUPS and set(axis) != set(range(len(axis))):
        return axis
    return None


def _likeness(axis: pd.Index, ages: pd.Index | None) -> int:
    if is_age(axis) or (ages is not None and set(axis) == set(ages)):
        return _AGES
    digits = [re.search(r"(?<![A-Z\d])\d+", str(label)) for label in axis]  # B05 is a cause
    starts = np.sort([float(found.group()) for found in digits if found])
    if starts.size < 2 or ((starts > 1500) & (starts < 2200)).all():  # names, or calendar years
        return _NAMES
    if starts[-1] <= 130 and np.isin(np.diff(starts), (4, 5, 10)).mean() > 0.5:
        return _AGE_GROUPS
    return _NUMBERS if axis.name is None and all(str(x).isdigit() for x in axis) else _NAMES


def _is_unlabelled(axis: pd.Index) -> bool:
    return axis.name is None and axis.equals(pd.RangeIndex(len(axis)))


def _refuse_other_orders(given: dict[str, Any]) -> None:
    """Refuse two arguments whose labels contradict their positions."""
    for (one, first), (other, second) in combinations(given.items(), 2):
        for a in first.axes:
            if any(_out_of_step(a, b) for b in second.axes):
                raise InputError(
                    Message(
                        "{first} and {second} have the same labels in different orders. Sort them "
                        "alike",
                        first=one,
                        second=other,
                    )
                )


def _refuse_other_axis(given: dict[str, Any], by_age: list[str], age: str) -> None:
    """Refuse a Series by age where one by population is due, and the reverse."""
    series = {name: value for name, value in given.items() if value.ndim == 1 and name != age}
    for (name, value), other in product(series.items(), by_age):
        *rows, columns = (axis.equals(value.index) for axis in given[other].axes)
        if name in by_age and any(rows) and not columns:
            raise InputError(
                Message(
                    "{name} needs a value for each age, not for each row of {other}",
                    name=name,
                    other=other,
                )
            )
        if name not in by_age and columns and not any(rows):
            raise InputError(
                Message("{name} needs one value for each population, not for each age", name=name)
            )


def _out_of_step(a: pd.Index, b: pd.Index) -> bool:
    if len(a) != len(b) or a.equals(b):
        return False
    if pd.api.types.is_numeric_dtype(a):  # row numbers may overlap by chance
        return set(a) == set(b)
    shared = set(a) & set(b)
    return any(x != y and x in shared for x, y in zip(a, b, strict=True))


def _numbers(value: pd.Series | pd.DataFrame, name: str) -> np.ndarray:
    try:
        return value.astype(float).to_numpy()
    except (TypeError, ValueError):
        raise InputError(Message("{name} must hold numbers only", name=name)) from None
