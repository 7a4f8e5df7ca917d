import sys
import traceback
from pathlib import Path
from unittest import mock

import pandas as pd
import pytest
from hypothesis import HealthCheck, settings
from spanish_watch import english_left
from support import Executed, execute
from toy import make_toy

from cr_mortality import errors
from cr_mortality.cli.copies import add_files, working_copy

ROOT = Path(__file__).resolve().parents[1]
OUTSIDE = ROOT.parent / "shared" / "outside"

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if item.get_closest_marker("outside") and not OUTSIDE.is_dir():
        pytest.skip("other people's data: ../shared is absent")


def _in_an_example(frame):
    return any(f.f_code.co_filename.startswith("<doctest") for f, _ in traceback.walk_stack(frame))


@pytest.fixture(autouse=True)
def all_messages_have_spanish(request):
    """Fail a test in which the package raises an error or a notice with no full Spanish."""
    raised, create = [], errors.Told.__init__

    def noting(self, message):
        frame = sys._getframe(1)
        frame = frame.f_back if frame.f_code is errors.notify.__code__ else frame
        is_ours = frame.f_globals.get("__name__", "").startswith(("analysis", "cr_mortality"))
        if is_ours and not _in_an_example(frame):
            raised.append(message)
        create(self, message)

    with mock.patch.object(errors.Told, "__init__", noting):
        yield
    left = {str(message): found for message in raised[:500] if (found := english_left(message))}
    assert not left, "English is left in the Spanish of these messages"


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def outside():
    return OUTSIDE


@pytest.fixture
def copy(tmp_path):
    """A working copy of the compendium that a test may change."""
    folder = tmp_path / "copia de trabajo ñ"
    add_files(folder, working_copy(ROOT))
    return folder


@pytest.fixture
def run_notebook(tmp_path):
    """Run a lesson or a template in this process. A frame among the parameters becomes a file."""

    def run(name, root=ROOT, figures=True, **parameters):
        for key, value in parameters.items():
            if isinstance(value, pd.DataFrame):
                parameters[key] = tmp_path / f"{key}.csv"
                value.to_csv(parameters[key], index=False)
        folder = tmp_path / f"out-{len(list(tmp_path.glob('out-*')))}"
        return Executed(name, folder, execute(folder, name, root, figures=figures, **parameters))

    return run


@pytest.fixture
def toy(tmp_path):
    """A working copy whose only study runs in two seconds."""
    return make_toy(tmp_path / "mi cópia {1}", ROOT)
