"""Which group of one frame is to be compared with which group of another."""

from collections import defaultdict
from typing import Any

from cr_mortality.errors import InputError, notify
from cr_mortality.frames import _frames
from cr_mortality.frames._tidy import Group, Tidy

_NAMED = 3  # groups named in a notice


def pair_groups(first: Tidy, second: Tidy) -> tuple[list[str], list[tuple[int, int, Group]]]:
    """Return the keys that tell the pairs apart, and each pair: two positions and its keys.

    A key is matched if the frames share any of its values, or if it has several in both. Any
    other key with one value is what is being compared, and is left out. So a lone table is set
    against every table of the other frame.
    """
    ones, others = list(first), list(second)
    matched, kept = [], {}
    for key in dict.fromkeys([*first.keys, *second.keys]):
        here, there = set(_labels(ones, key)), set(_labels(others, key))
        if here & there or min(len(here), len(there)) > 1:
            matched.append(key)
        if key in matched or max(len(here), len(there)) > 1:
            kept[key] = key in matched or len(here) > 1  # whether the first frame labels it

    partners = defaultdict(list)
    for j, labels in enumerate(_matched_labels(others, matched)):
        partners[labels].append(j)
    pairs = []
    for i, labels in enumerate(_matched_labels(ones, matched)):
        for j in partners[labels]:
            keys = {key: (ones[i] if own else others[j]).keys[key] for key, own in kept.items()}
            pairs.append((i, j, Group(keys, ones[i].rows.iloc[:0])))
    if not pairs:
        raise InputError(
            f"no table of the first frame has the same {' and '.join(map(str, matched))} as one "
            "of the second. Select one value in each frame of the key that you want to compare"
        )
    _point_out_unpaired("first", ones, {i for i, _, _ in pairs})
    _point_out_unpaired("second", others, {j for _, j, _ in pairs})
    return list(kept), pairs


def _labels(groups: list[Group], key: str) -> list[str]:
    """Return each group's value of `key` in a form under which 1960 is "1960" and men "male"."""
    values: list[Any] = [group.keys[key] for group in groups if key in group.keys]
    texts = [str(value).removesuffix(".0") for value in values]
    if key != "sex":
        return texts
    return [sex or text for sex, text in zip(_frames.sexes(texts), texts, strict=True)]


def _matched_labels(groups: list[Group], keys: list[str]) -> list[tuple[str, ...]]:
    columns = [_labels(groups, key) for key in keys]
    return [tuple(column[i] for column in columns) for i in range(len(groups))]


def _point_out_unpaired(which: str, groups: list[Group], paired: set[int]) -> None:
    if names := [group.name for i, group in enumerate(groups) if i not in paired]:
        more = [f"and {len(names) - _NAMED:,} more"] if len(names) > _NAMED else []
        listed = "; ".join([*names[:_NAMED], *more])
        notify(f"Left out of the {which} frame, for want of a match in the other: {listed}.")
