"""Ledermann's two-entry model life tables.

A network (réseau) is one regression for each age group on two entries, the
probabilities of dying before age 5 and between ages 45 and 65::

    log10(1000 q) = b0 + b1 log10(1000 5q0) + b2 log10(1000 20q45)

The entries are regressors: the table that comes out has a 5q0 and a 20q45 close to
them, not equal to them. Source: Ledermann (1969), Nouvelles tables-types de mortalité,
réseau 1, as used by Pérez Brignoli. No coefficients are built in.

The regressions rest on 154 tables, mostly European, whose age pattern they impose.
"""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite
from cr_mortality.methods._labels import checks_labels
from cr_mortality.methods.ages import Floats

__all__ = ["fit_network", "network_entries", "network_qx"]

_ENTRY_AGES = (0, 5, 45, 65)


@checks_labels("lx")
def network_entries(age: ArrayLike, lx: ArrayLike) -> tuple[Floats, Floats]:
    """Return 5q0 and 20q45 from survivors `lx` (any radix; last axis = exact `age`).

    Examples
    --------
    >>> np.round(network_entries([0, 5, 45, 65], [1000, 800, 600, 390]), 2)
    array([0.2 , 0.35])
    """
    ages = np.asarray(age).tolist()
    if len(set(ages)) < len(ages):
        raise InputError(Message("an age is repeated. Give one population at a time"))
    missing = [x for x in _ENTRY_AGES if x not in ages]
    if missing:
        raise InputError(
            Message("Ledermann's entries need survivors at exact age {age}", age=missing[0])
        )
    survivors = np.asarray(lx, dtype=float)
    if survivors.shape[-1:] != (len(ages),):
        raise InputError(
            Message("lx must have one value for each of the {size} ages", size=len(ages))
        )
    l0, l5, l45, l65 = (survivors[..., ages.index(x)] for x in _ENTRY_AGES)
    if not (np.all(l0 > 0) and np.all(l45 > 0)):
        raise InputError(Message("Ledermann's entries need some survivors at age 45"))
    return 1 - l5 / l0, 1 - l65 / l45


@checks_labels()
def network_qx(coefficients: ArrayLike, q5: ArrayLike, q45: ArrayLike) -> Floats:
    """Return the model's probabilities of dying; the last axis is age.

    Parameters
    ----------
    coefficients : array or DataFrame
        A row (b0, b1, b2) for each closed age group.
    q5, q45 : float or array
        5q0 and 20q45, as probabilities. Arrays give one table for each pair.

    Examples
    --------
    >>> network_qx([[0.07, 0.84, 0.04]], q5=0.2, q45=0.35).round(3)
    array([0.127])
    """
    if isinstance(coefficients, pd.DataFrame) and {"b0", "b1", "b2"} <= set(coefficients.columns):
        coefficients = coefficients[["b0", "b1", "b2"]]
    b = finite(coefficients, "coefficients")
    if b.shape[-1:] != (3,):
        raise InputError(Message("coefficients needs a row (b0, b1, b2) for each closed age group"))
    qx = 10 ** (_regressors(q5, q45) @ b.T) / 1000
    if not np.all(qx < 1):
        raise InputError(
            Message("5q0 and 20q45 lie beyond the network: it gives a probability above 1")
        )
    return qx


@checks_labels("qx")
def fit_network(q5: ArrayLike, q45: ArrayLike, qx: ArrayLike) -> Floats:
    """Recover a network's coefficients from its tables, by least squares.

    Residuals in log q are weighted by q, which suits tables printed to a fixed number of decimals:
    their error in log q varies as 1 / q.

    Parameters
    ----------
    q5, q45 : array
        The entries of each table.
    qx : array
        A row for each table and a column for each closed age group.

    Returns
    -------
    array
        A row (b0, b1, b2) for each age group.

    Examples
    --------
    >>> q5, q45 = [0.1, 0.2, 0.3], [0.2, 0.35, 0.4]
    >>> fit_network(q5, q45, network_qx([[0.07, 0.84, 0.04]], q5, q45)).round(2)
    array([[0.07, 0.84, 0.04]])
    """
    X = _regressors(q5, q45)
    q = _probabilities(qx, "qx")
    if X.ndim != 2 or q.ndim != 2 or len(q) != len(X):
        raise InputError(Message("qx needs one row for each pair of entries 5q0 and 20q45"))
    if np.linalg.matrix_rank(X) < 3:
        raise InputError(
            Message(
                "a network needs three or more tables whose entries do not lie on one line "
                "in logarithms"
            )
        )
    weighted = q.T[:, :, None] * X
    target = (q * np.log10(1000 * q)).T[:, :, None]
    return (np.linalg.pinv(weighted) @ target)[:, :, 0]


def _regressors(q5: ArrayLike, q45: ArrayLike) -> Floats:
    child = np.log10(1000 * _probabilities(q5, "5q0"))
    adult = np.log10(1000 * _probabilities(q45, "20q45"))
    return np.stack(np.broadcast_arrays(np.float64(1), child, adult), axis=-1)


def _probabilities(values: ArrayLike, name: str) -> Floats:
    q = np.asarray(values, dtype=float)
    bad = ~((q > 0) & (q < 1))
    if bad.any():
        raise InputError(
            Message(
                "{name} is {value:g}: Ledermann's network needs a probability above 0 and "
                "below 1 (divide a figure per 1,000 by 1,000)",
                name=name,
                value=q[bad][0],
            )
        )
    return q
