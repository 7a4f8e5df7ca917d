"""The template `indirect`: what the files of a user hold, and the layout of its own."""

import pandas as pd

from cr_mortality.errors import InputError, notify
from cr_mortality.frames._census_questions import CHILDREN, ORPHANHOOD
from cr_mortality.frames.standards import NAMES
from cr_mortality.ledger.sources import Sources
from cr_mortality.methods.relational import inverse_logit
from cr_mortality.notebook.base import Notebook

_STUDYS_STANDARD = "costa-rica-1963"
_QUESTIONS = {"children": CHILDREN, "orphanhood": ORPHANHOOD}


def read_reports(
    page: Notebook, data: str, children: str, orphanhood: str
) -> tuple[pd.DataFrame | None, pd.DataFrame | None]:
    """Return the reports on children and those on parents; None for a kind that is not given.

    `data` may hold either kind or both. A key with one value in each file is dropped.
    """
    if orphanhood and not (children or data):
        raise InputError(
            "Parameter children is needed with orphanhood, because the life table starts from "
            "survival to age 2. For adult mortality alone, give the file as data."
        )
    files = {"children": children, "orphanhood": orphanhood}
    found = {
        kind: page.read(file, require=_QUESTIONS[kind]) for kind, file in files.items() if file
    }
    if data:
        frame = page.read(data)
        for kind in _kinds(frame):
            if kind in found:
                raise InputError(
                    f"Parameters data and {kind} both bring the columns for {kind}. Set only one."
                )
            found[kind] = frame
    tables = _without_single_keys(found)
    return tables.get("children"), tables.get("orphanhood")


def _kinds(frame: pd.DataFrame) -> list[str]:
    """Return the questions that `frame` has a telling column of. Their methods ask for more."""
    telling = {"children": {"born", "surviving"}, "orphanhood": set(ORPHANHOOD[1].split("|"))}
    kinds = [kind for kind, columns in telling.items() if columns & set(frame.columns)]
    if not kinds:
        raise InputError(
            f"{frame.attrs['source']}: data needs the columns women, born and surviving (or dead), "
            f"or total with father_alive or mother_alive. It has {', '.join(frame.columns)}."
        )
    return kinds


def _without_single_keys(frames: dict[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    single = []
    for key in dict.fromkeys(key for frame in frames.values() for key in frame.attrs["keys"]):
        held = [frame[key].unique() for frame in frames.values() if key in frame]
        if key != "sex" and all(len(values) == 1 for values in held):
            single.append(key)
            if held[0][0] != held[-1][0]:
                notify(f"The children are of {key} {held[0][0]}, and the parents of {held[-1][0]}.")
    return {kind: frame.drop(columns=single, errors="ignore") for kind, frame in frames.items()}


def read_standard(page: Notebook, standard: str) -> str | pd.DataFrame:
    """Return the parameter `standard` as the frame functions take it: a name, or survivors."""
    if standard in NAMES:
        return standard
    if standard == _STUDYS_STANDARD:
        sources = Sources("brass-1968", page.root)
        lx = sources.inputs("cuadro-05")["standard"].copy()
        lx[0], lx[90] = 1.0, inverse_logit(sources.inputs("cuadro-04")["Ys"][90])
        frame = pd.DataFrame({"sex": "male", "age": lx.index, "lx": lx.to_numpy()})
        frame.attrs["source"] = standard
        return frame
    if not page.path(standard).is_file():
        names = ", ".join([_STUDYS_STANDARD, *NAMES])
        raise InputError(f"Parameter standard must be a file or one of {names}; got {standard!r}.")
    return page.read(standard, require=["lx"])


def both_sexes(child: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of `child_mortality` for boys and girls together, with no column `sex`."""
    return child[child["sex"] == "total"].drop(columns="sex") if "sex" in child else child


def adult_risks(adult: pd.DataFrame) -> pd.Series:
    """Return the `q15_60` of the first sex in one place's `adult_mortality`, per 1,000."""
    risks = adult.loc[adult["sex"] == adult["sex"].iloc[0], "q15_60"].dropna()
    if risks.empty:
        raise InputError(
            f"{adult.attrs['source']}: no age group gives a probability of dying. The method needs "
            "respondents whose parent has died and others whose parent is alive: add older "
            "respondents, or pool more areas."
        )
    return 1000 * risks


def child_file(child: pd.DataFrame) -> pd.DataFrame:
    """Lay out `child_mortality` as child-mortality.csv, which dates only Trussell's estimates."""
    rows = both_sexes(child).copy()
    rows.loc[
        rows["method"] != "trussell", rows.filter(["years_before", "reference_date"]).columns
    ] = None
    return _laid_out(rows, ["method", "x", "qx", "mother_age", "multiplier", "years_before", "q5"])


def child_file_by_sex(child: pd.DataFrame, method: str) -> pd.DataFrame:
    """Lay out one method's boys and girls as child-mortality-by-sex.csv. It may have no rows."""
    rows = child if "sex" in child else child.assign(sex="total")
    rows = rows[(rows["sex"] != "total") & (rows["method"] == method)]
    return _laid_out(rows, ["sex", "x", "qx", "mother_age", "years_before", "q5"])


def adult_file(adult: pd.DataFrame) -> pd.DataFrame:
    """Lay out `adult_mortality` as adult-mortality.csv."""
    return _laid_out(adult, ["sex", "N", "base_age", "x", "ratio", "q15_60", "years_before"])


def _laid_out(rows: pd.DataFrame, columns: list[str]) -> pd.DataFrame:
    """Keep the keys, `columns`, and any reference date, which the files call `year`."""
    keys = [key for key in rows.attrs["keys"] if key != "sex"]
    rows = rows.filter([*keys, *columns, "reference_date"]).reset_index(drop=True)
    return rows if "year" in keys else rows.rename(columns={"reference_date": "year"})
