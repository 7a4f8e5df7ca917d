"""How well a census reports age."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._tidy import By, Group, Tidy
from cr_mortality.methods import census


def age_quality(frame: pd.DataFrame, by: By = None, *, last: int = 70) -> pd.DataFrame:
    """Return indices of the quality of age reporting, from `age` and `population`.

    The result has the keys, `index` and `value`:

    un-age-sex  The United Nations' joint score, on five-year groups up to the one that starts at
                `last`. It needs males and females, and stands under the sex "total".
    whipple     100 with no heaping on ages that end in 0 or 5, and at most 500. Needs single ages.
    myers       0 with no preference for any last digit, and at most 90. Needs single ages.

    An index that the data are too coarse for is left out.
    """
    data = Tidy(frame, "age_quality", needs=["population"], by=by)
    parts = [*_age_sex_scores(data, last), *_heaping_indices(data)]
    data.notify()
    if not parts:
        raise data.error(
            "no index of age quality can be computed. The UN's needs five-year groups of males and "
            "females, and Whipple's and Myers' need single ages"
        )
    return data.stack(parts)


def _index(name: str, value: float) -> pd.DataFrame:
    return pd.DataFrame({"index": [name], "value": [value]})


def _age_sex_scores(data: Tidy, last: int) -> Iterator[tuple[Group, pd.DataFrame]]:
    for both, sexes in data.sexes_together():
        if sexes.keys() >= {"male", "female"}:
            males, females = sexes["male"].rows, sexes["female"].rows
            with data.within(both):
                try:
                    if not males["age"].equals(females["age"]):
                        raise InputError("the sexes have different age groups")
                    counts = (males["population"], females["population"])
                    score = census.un_age_sex_index(males["age"], *counts, last=last)
                except InputError as error:
                    notify(f"the UN age-sex index is left out: {error}")
                    continue
            yield both, _index("un-age-sex", score.joint_score)


def _heaping_indices(data: Tidy) -> Iterator[tuple[Group, pd.DataFrame]]:
    for group in data:
        age, population = group.rows["age"].to_numpy(), group.rows["population"]
        if not has_single_ages(age):
            continue
        for name, method in (("whipple", census.whipple_index), ("myers", census.myers_index)):
            with data.within(group):
                try:
                    value = method(age, population)
                except InputError as error:
                    notify(f"an index is left out: {error}")
                    continue
            yield group, _index(name, value)


def has_single_ages(age: np.ndarray) -> bool:
    """Whether any group from age 5 up is one year wide."""
    return bool((np.diff(age)[age[:-1] >= 5] == 1).any())
