"""Release 395fb44, taken from this repository's history."""

import io
import os
import shutil
import subprocess
import sys
import tarfile

import pytest
from support import ROOT

RELEASE = "395fb44"


@pytest.fixture(scope="session")
def release(tmp_path_factory):
    """A folder with the release's files."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"needs a clone whose history reaches {RELEASE}")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


@pytest.fixture(scope="session")
def released_tablas(release, tmp_path_factory):
    """Run the release's own `tablas`, on its own package."""
    library = tmp_path_factory.mktemp("library")  # a kernel drops the working folder from its path
    shutil.copytree(release / "analysis", library / "analysis")

    def run(*arguments):
        command = [sys.executable, "-m", "analysis", *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": str(library)}
        done = subprocess.run(command, cwd=release, env=environment, capture_output=True)
        assert done.returncode == 0, done.stderr.decode(errors="replace")
        return done.stdout.decode()

    return run
