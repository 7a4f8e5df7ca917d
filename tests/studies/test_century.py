"""The century notebook's committed results, and the claims that its prose makes of them."""

import nbformat
import numpy as np
import pandas as pd
import pytest
from support import execute, snapshot


@pytest.fixture(scope="module")
def derived(root):
    def read(name, notebook="century"):
        return pd.read_csv(root / "data-derived" / notebook / f"{name}.csv", encoding="utf-8")

    return read


def test_both_values_for_1866_are_kept_and_told_apart(derived):
    rows = derived("life-expectancy").query("period == '1866'")
    found = {(row.kind, row.origin): round(row.e0, 2) for row in rows.itertuples()}
    assert found == {("observed", "printed"): 21.56, ("reconstructed", "recomputed"): 24.06}


def test_every_recomputed_estimate_is_its_studys(derived):
    rows = derived("life-expectancy").query("origin == 'recomputed'")
    assert rows["study"].nunique() == 5
    for row in rows.itertuples():
        births = derived("life-tables", row.study).query("age == 0")
        same_sex = births[births["sex"] == row.sex] if "sex" in births else births
        assert (same_sex["ex"] - row.e0).abs().min() < 1e-7


def test_gains_by_age_add_up_to_the_change_in_e0(derived):
    estimates = derived("life-expectancy").query("origin == 'recomputed'")
    for (first, last, sex), rows in derived("gains-by-age").groupby(["from", "to", "sex"]):
        # Of the two tables for both sexes in 1963, Romero's comes last and is the one used.
        e0 = estimates[estimates["sex"] == sex].groupby("period")["e0"].last()
        assert rows["contribution"].sum() == pytest.approx(e0[last] - e0[str(first)], abs=1e-6)


def test_the_revision_is_two_or_three_years_above_every_older_estimate(derived):
    gaps = derived("disagreements").set_index(["source", "period", "sex"])
    assert set(gaps["gap"].round()) == {2, 3}
    assert gaps["gap"].idxmax() == ("Pérez Astorga", 1960, "total")
    a_fifth_of_the_way = 63.76 + (64.92 - 63.76) / 5  # cuadro 2, men, 1960-65 and 1965-70
    assert gaps.loc[("DGEC", 1963, "male"), "revision"] == pytest.approx(a_fifth_of_the_way)


def test_gains_moved_to_old_age_after_1980(derived):
    shares = derived("gains-after-60").groupby("from")["% from 60 on"]
    assert shares.min()["1980-1985"] > 3 * shares.max()["1950-1955"]


@pytest.mark.parametrize("name", ["century", "primer"])
@pytest.mark.parametrize("change", ["each cell twice", "no folded cells"])
def test_results_rest_on_the_visible_cells_however_often_they_run(root, tmp_path, name, change):
    notebook = nbformat.read(root / "notebooks" / "extras" / f"{name}.ipynb", as_version=4)
    if change == "each cell twice":
        notebook.cells = [cell for cell in notebook.cells for _ in range(2)]
    else:
        notebook.cells = [
            c for c in notebook.cells if "hide-input" not in c.metadata.get("tags", ())
        ]
    for place, cell in enumerate(notebook.cells):
        notebook.cells[place] = nbformat.from_dict({**cell, "id": f"cell-{place}"})
    nbformat.write(notebook, tmp_path / "changed.ipynb")
    execute(tmp_path / "out", name, notebook=tmp_path / "changed.ipynb")
    folder = f"data-derived/{name}"
    assert snapshot(tmp_path / "out", folder).keys() == snapshot(root, folder).keys()
    for file in snapshot(root, folder):
        found, expected = (pd.read_csv(base / file) for base in (tmp_path / "out", root))
        pd.testing.assert_frame_equal(found, expected, rtol=1e-7)


def test_the_primers_steps_give_the_packages_table(tmp_path):
    found = execute(tmp_path, "primer")
    by_hand = found["life_table"]
    np.testing.assert_allclose(found["direct"][by_hand.columns].astype(float), by_hand, rtol=1e-9)
