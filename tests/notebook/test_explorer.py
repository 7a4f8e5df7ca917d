"""The explorer notebook's own experiments, and its sliders."""

from io import BytesIO
from unittest import mock

import nbformat
import numpy as np
import pandas as pd
import pytest
from PIL import Image
from support import execute

from analysis.live_figure import LiveFigure
from analysis.released import exploring
from analysis.results import derived
from analysis.sliders import explore
from cr_mortality import paths
from cr_mortality.errors import InputError

EXPERIMENTS = ["omission", "smoothing", "logit_line", "cause_removal", "model_level"]
CAUSES = ["Infections", "Cancer", "Cardiovascular", "Violence", "All other causes"]


@pytest.fixture(scope="module")
def experiments(root, tmp_path_factory):
    """The experiments that the notebook displays, by name."""
    explored = []
    with mock.patch("analysis.explore", explored.append):
        notebook = root / "notebooks/extras/explorer.ipynb"
        execute(tmp_path_factory.mktemp("explorer"), "explorer", notebook=notebook)
    return dict(zip(EXPERIMENTS, explored, strict=True))


@pytest.fixture
def committed_ex(root):
    def read(study, query, name="life-tables"):
        frame = pd.read_csv(root / "data-derived" / study / f"{name}.csv", encoding="utf-8")
        return pytest.approx(frame.query(query)["ex"].to_numpy(), abs=1e-5)

    return read


def sweep(experiment, name, **fixed):
    slider = experiment.sliders[name]
    values = np.linspace(
        slider.low, slider.high, round((slider.high - slider.low) / slider.step) + 1
    )
    return [experiment.table(**{name: value}, **fixed) for value in values]


@pytest.mark.parametrize(
    ("name", "study", "query"),
    [
        ("omission", "official-1963", "sex == 'total'"),
        ("smoothing", "complete-2005-2010", "sex == 'male'"),
        ("logit_line", "brass-1968", "sex == 'male'"),
        ("cause_removal", "causes-1960-1970", "year == 1960"),
        ("model_level", "model-1866-1973", "table == 'level-11'"),
    ],
)
def test_each_starts_at_the_committed_table(experiments, committed_ex, name, study, query):
    assert experiments[name].table().ex == committed_ex(study, query)


@pytest.mark.parametrize("share", [0.0, 0.14, 0.2])
def test_omission_agrees_with_the_studys_whole_chain(experiments, committed_ex, share):
    query = f"sex == 'total' and age == 0 and death_omission == {share}"
    expected = committed_ex("official-1963", query, "omission")
    assert experiments["omission"].table(death_omission=share).ex[:1] == expected


@pytest.mark.parametrize(
    ("cause", "group"), list(zip(CAUSES, ["I", "II", "III", "IV", "V"], strict=True))
)
def test_removing_a_whole_cause_gives_the_studys_table(experiments, committed_ex, cause, group):
    query = f"year == 1960 and cause == '{group}' and method == 'published'"
    expected = committed_ex("causes-1960-1970", query, "cause-deleted")
    assert experiments["cause_removal"].table(cause=cause, removed=1).ex == expected


@pytest.mark.parametrize("level", range(1, 22, 2))
def test_odd_levels_are_the_studys(experiments, committed_ex, level):
    expected = committed_ex("model-1866-1973", f"table == 'level-{level}'")
    assert experiments["model_level"].table(level=level).ex == expected


@pytest.mark.parametrize(
    ("name", "slider", "sign", "fixed"),
    [
        ("omission", "death_omission", -1, {}),
        ("logit_line", "alpha", -1, {}),
        ("model_level", "level", 1, {}),
        *(("cause_removal", "removed", 1, {"cause": cause}) for cause in CAUSES),
    ],
)
def test_every_step_moves_e0_the_right_way(experiments, name, slider, sign, fixed):
    e0 = [table.e0 for table in sweep(experiments[name], slider, **fixed)]
    assert (sign * np.diff(e0) > 0).all()


def test_beta_turns_the_curve_about_the_standards_median(experiments):
    start, steep = (experiments["logit_line"].table(**s) for s in ({}, {"beta": 1.4}))
    assert (steep.lx > start.lx)[1:].tolist() == (start.age <= 70)[1:].tolist()
    assert steep.e0 > start.e0


def test_a_wider_window_smooths_and_fills_the_dip_at_age_10(experiments):
    tables = [experiments["smoothing"].table(bandwidth=b) for b in (0.03, 0.1, 0.4)]
    roughness = [np.square(np.diff(np.log(table.mx[5:115]), 2)).sum() for table in tables]
    assert roughness[0] > roughness[1] > roughness[2]
    assert tables[0].mx[10] < tables[1].mx[10] < tables[2].mx[10]


def test_the_largest_step_in_level_is_the_change_of_equation(experiments):
    steps = np.diff([table.e0 for table in sweep(experiments["model_level"], "level")])
    assert 1 + 0.25 * steps.argmax() == 15
    assert steps.max() > 1.5 * np.median(steps)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", EXPERIMENTS)
def test_both_ends_of_every_slider_are_drawn(experiments, name):
    experiment = experiments[name]
    start, extremes = experiment.table(), experiment.extremes()
    figure = LiveFigure(experiment.title, start, extremes, experiment.observed)
    first = figure.png(start)
    assert Image.open(BytesIO(first)).size == (900, 360)
    for table in extremes:
        assert 15 < table.e0 < 85
        assert (np.diff(table.lx) < 0).all()
        assert (figure.png(table) == first) == np.allclose(table.ex, start.ex)
    assert figure.png(start) == first


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"removed": 1.5}, "from 0 to 1"),
        ({"removed": float("nan")}, "from 0 to 1"),
        ({"cause": "Boredom"}, "one of: Infections"),
        ({"share": 0.5}, "Choose from: removed, cause"),
    ],
)
def test_bad_settings_are_refused(experiments, settings, message):
    with pytest.raises(InputError, match=message):
        experiments["cause_removal"].table(**settings)


def test_missing_results_name_the_command_that_makes_them(tmp_path):
    with pytest.raises(InputError, match="tablas run official-1963"):
        derived("official-1963", "life-tables", tmp_path)


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_the_released_experiments_agree_with_the_notebooks(root, experiments, name):
    ours, released = experiments[name], getattr(exploring, name)(root)
    pairs = zip(
        [ours.table(), *ours.extremes()], [released.table(), *released.extremes()], strict=True
    )
    for table, expected in pairs:
        assert table.ex == pytest.approx(expected.ex, abs=1e-6)


def test_the_notebook_stores_no_outputs(root):
    assert "explorer" not in paths.extras(root)
    notebook = nbformat.read(root / "notebooks/extras/explorer.ipynb", as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells)


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_a_slider_redraws_and_the_button_goes_back(experiments, name):
    panel = explore(experiments[name])
    slider, *_, row, image = panel.children
    reset, label = row.children
    picture, text = bytes(image.value), label.value
    slider.value = slider.max
    assert bytes(image.value) != picture
    assert label.value != text
    reset.click()
    assert (bytes(image.value), label.value) == (picture, text)
    panel.close()


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_a_slider_starts_on_a_step_and_shows_its_value(experiments, name):
    panel = explore(experiments[name])
    for control in panel.children[: len(experiments[name].sliders)]:
        steps = (control.value - control.min) / control.step  # the browser snaps to whole ones
        assert steps == pytest.approx(round(steps), abs=1e-6)
        control.value = control.max
        assert float(control.description.split(": ")[-1]) == pytest.approx(control.max, abs=1e-3)
    panel.close()
