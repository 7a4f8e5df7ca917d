"""Relational model life tables: Brass's logit system and its four-parameter extension.

Survivors are proportions here (l0 = 1), with age along the last axis. The logit is
Y = ½ ln((1 − l) / l), so a higher alpha means higher mortality. Authors who write
½ ln(l / (1 − l)) get the opposite alpha and the same beta, kappa and lambda.
"""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from cr_mortality.errors import InputError
from cr_mortality.i18n import Message
from cr_mortality.methods._arrays import finite, whole_ages
from cr_mortality.methods._labels import checks_labels, require_ages_across
from cr_mortality.methods._rows import notify_rows
from cr_mortality.methods.ages import Floats
from cr_mortality.methods.constants import constant


class LogitFit(NamedTuple):
    """The line Y = `alpha` + `beta`·Ys, with the standard errors of both and of the residuals.

    Each field is a number, or an array for several tables.
    """

    alpha: Any
    beta: Any
    alpha_se: Any
    beta_se: Any
    residual_se: Any


class FourParameterFit(NamedTuple):
    """Level, slope, and the bends at young (`kappa`) and old (`lambda_`) ages."""

    alpha: float
    beta: float
    kappa: float
    lambda_: float
    residual_se: float


def logit(lx: ArrayLike) -> Floats:
    """Return ½ ln((1 − lx) / lx) for proportions surviving strictly between 0 and 1.

    Examples
    --------
    >>> logit([0.9, 0.5]).round(3)
    array([-1.099,  0.   ])
    """
    return _logit(lx, "lx")


def inverse_logit(y: ArrayLike) -> Floats:
    """Return the proportion surviving, 1 / (1 + exp(2y)).

    Examples
    --------
    >>> inverse_logit([-1, 0]).round(3)
    array([0.881, 0.5  ])
    """
    return _inverse(finite(y, "the logit"))


def general_standard(age: ArrayLike) -> Floats:
    """Return the proportion surviving to each whole `age`, 0 to 99, in Brass's general standard.

    Examples
    --------
    >>> general_standard([0, 1, 50]).round(3)
    array([1.   , 0.85 , 0.511])
    """
    ages = whole_ages(age)
    logits = constant("brass_general_standard")["logit"].to_numpy()
    if (ages > logits.size).any():
        raise InputError(
            Message(
                "Brass's general standard ends at age {last}, not {age}",
                last=logits.size,
                age=ages.max(),
            )
        )
    return np.concatenate([[1.0], _inverse(logits)])[ages]


@checks_labels()
def logit_survivors(
    standard: ArrayLike,
    alpha: ArrayLike,
    beta: ArrayLike = 1.0,
    kappa: ArrayLike = 0.0,
    lambda_: ArrayLike = 0.0,
) -> Floats:
    """Return the proportions surviving whose logit is alpha + beta·T(Ys).

    With `kappa` and `lambda_` at zero T(Ys) = Ys, which is Brass's system. Otherwise it is that
    of Ewbank, Gómez de León and Stoto (1983)::

        T(Ys) = (exp(c·Ys) − 1) / c,    c = −2·kappa where Ys < 0, and 2·lambda elsewhere

    Of their article, "A reducible four-parameter system of model life tables", only the abstract
    was seen. This form rests on cuadro 10 of the model-tables study, whose parameters give its lx
    of 1950 and 1963 at ages 5-70 within 0.007 on the general standard. Other sizes or signs of the
    bends miss by at least twice that.

    Parameters
    ----------
    standard : array
        The standard's proportions surviving. Its ones and zeros stay as they are.
    alpha, beta : float or array
        The level and the slope. Parameters given as arrays yield one table each.
    kappa, lambda_ : float or array
        The bends: the first where more than half survive, and the second where fewer do.

    Examples
    --------
    >>> logit_survivors([1, 0.8, 0.5], alpha=-0.5).round(3)
    array([1.   , 0.916, 0.731])
    """
    ls = finite(standard, "standard")
    if ((ls < 0) | (ls > 1)).any():
        raise InputError(
            Message("standard must be proportions from 0 to 1: divide lx by its radix")
        )
    named = {"alpha": alpha, "beta": beta, "kappa": kappa, "lambda_": lambda_}
    a, b, k, lam = (finite(value, name) for name, value in named.items())
    if (b <= 0).any():
        raise InputError(
            Message(
                "beta must be positive, not {beta:g}: survivors must fall with age", beta=b.min()
            )
        )
    if isinstance(standard, pd.DataFrame) and any(value.ndim for value in (a, b, k, lam)):
        require_ages_across(standard, "standard")
    if ls.ndim:
        a, b, k, lam = (value[..., None] for value in (a, b, k, lam))
    inside = (ls > 0) & (ls < 1)
    ys = _logit(np.where(inside, ls, 0.5), "standard")
    return np.where(inside, _inverse(a + b * _bend(ys, k, lam)), ls)


@checks_labels("lx", "standard")
def fit_logit(lx: ArrayLike, standard: ArrayLike) -> LogitFit:
    """Fit Brass's alpha and beta by ordinary least squares on the logits.

    Parameters
    ----------
    lx, standard : array
        Proportions surviving to the same three or more ages, without age 0. Leading axes of `lx`
        hold separate tables.

    Returns
    -------
    LogitFit
        The standard errors are the regression's: they describe the fit, not sampling error,
        because survivors at successive ages are correlated.

    Examples
    --------
    >>> standard = general_standard([5, 25, 45, 65])
    >>> np.round(fit_logit(logit_survivors(standard, -0.5, 1.2), standard)[:2], 3)
    array([-0.5,  1.2])
    """
    y, ys = _paired_logits(lx, standard, at_least=3)
    size, centre = ys.size, ys.mean()
    spread = ((ys - centre) ** 2).sum()
    beta = y @ (ys - centre) / spread
    alpha = y.mean(axis=-1) - beta * centre
    residual = y - alpha[..., None] - beta[..., None] * ys
    se = np.sqrt((residual**2).sum(axis=-1) / (size - 2))
    return LogitFit(
        alpha, beta, se * np.sqrt(1 / size + centre**2 / spread), se / np.sqrt(spread), se
    )


@checks_labels("lx", "standard")
def fit_four_parameters(lx: ArrayLike, standard: ArrayLike) -> FourParameterFit:
    """Fit the system of Ewbank, Gómez de León and Stoto (1983) by least squares on the logits.

    A bend needs two ages on its side of the standard's median age at death; with fewer it is held
    at zero, with a notice. The authors fit by an iteration of their own.

    Parameters
    ----------
    lx, standard : array
        One table's proportions surviving to the same five or more ages, without age 0.

    Returns
    -------
    FourParameterFit
        The parameters of `logit_survivors`, and the standard error of the residual logits.

    Examples
    --------
    >>> standard = general_standard(range(5, 85, 5))
    >>> lx = logit_survivors(standard, -0.5, 1.2, kappa=0.1, lambda_=0.2)
    >>> np.round(fit_four_parameters(lx, standard)[:4], 3)
    array([-0.5,  1.2,  0.1,  0.2])
    """
    from scipy.optimize import least_squares

    y, ys = _paired_logits(lx, standard, at_least=5)
    if y.ndim != 1:
        raise InputError(Message("the four-parameter fit takes one table at a time"))
    free = np.array([True, True, (ys < 0).sum() >= 2, (ys > 0).sum() >= 2])
    notify_rows(
        ~free[2],
        Message("kappa is held at 0: the standard is above one half at fewer than two ages"),
    )
    notify_rows(
        ~free[3],
        Message("lambda is held at 0: the standard is below one half at fewer than two ages"),
    )

    def parameters(values: Floats) -> Floats:
        full = np.zeros(4)
        full[free] = values
        return full

    def residuals(values: Floats) -> Floats:
        alpha, beta, kappa, lambda_ = parameters(values)
        return alpha + beta * _bend(ys, kappa, lambda_) - y

    line = fit_logit(lx, standard)
    start = np.array([line.alpha, line.beta, 0.0, 0.0])[free]
    fit = least_squares(residuals, start, jac="3-point", xtol=1e-13, ftol=1e-13, gtol=1e-13)
    alpha, beta, kappa, lambda_ = parameters(fit.x).tolist()
    if not fit.success or beta <= 0:
        raise InputError(
            Message("no four-parameter table fits lx: try a standard of more similar shape")
        )
    residual_se = float(np.sqrt(2 * fit.cost / (ys.size - free.sum())))
    return FourParameterFit(alpha, beta, kappa, lambda_, residual_se)


def _logit(lx: ArrayLike, name: str) -> Floats:
    l = finite(lx, name)
    outside = (l <= 0) | (l >= 1)
    if outside.any():
        raise InputError(
            Message(
                "{name} holds {value:g}, but a logit needs a proportion strictly between "
                "0 and 1: divide by the radix, and leave out ages where all or none survive",
                name=name,
                value=l[outside][0],
            )
        )
    return 0.5 * np.log((1 - l) / l)


def _inverse(y: Floats) -> Floats:
    with np.errstate(over="ignore"):
        return 1 / (1 + np.exp(2 * y))


def _bend(ys: Floats, kappa: ArrayLike, lambda_: ArrayLike) -> Floats:
    """Return (exp(c·Ys) − 1) / c, with c = −2·kappa where Ys < 0 and 2·lambda elsewhere."""
    c = np.where(ys < 0, np.multiply(kappa, -2), np.multiply(lambda_, 2))
    straight = np.abs(c) < 1e-12
    exponent = np.minimum(c * ys, 30)  # far beyond this, survivors are 0 or 1 all the same
    return np.where(straight, ys, np.expm1(exponent) / np.where(straight, 1, c))


def _paired_logits(lx: ArrayLike, standard: ArrayLike, at_least: int) -> tuple[Floats, Floats]:
    y, ys = _logit(lx, "lx"), _logit(standard, "standard")
    if ys.ndim != 1 or y.shape[-1:] != ys.shape:
        raise InputError(
            Message(
                "lx and standard need the same ages, not shapes {one}, {other}",
                one=y.shape,
                other=ys.shape,
            )
        )
    distinct = np.unique(ys).size
    if distinct < at_least:
        raise InputError(
            Message(
                "the fit needs {least} ages at which the standard differs, not {found}",
                least=at_least,
                found=distinct,
            )
        )
    return y, ys
