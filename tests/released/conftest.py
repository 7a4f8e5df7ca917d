"""A release, taken from this repository's history. Each test module names its own as `RELEASE`."""

import io
import os
import shutil
import subprocess
import sys
import tarfile

import pytest
from support import ROOT


@pytest.fixture(scope="module")
def release(request, tmp_path_factory):
    """A folder with the release's files."""
    commit = request.module.RELEASE
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"needs a clone whose history reaches {commit}")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


@pytest.fixture(scope="module")
def released_tablas(release, tmp_path_factory):
    """Run the release's own `tablas`, on its own package."""
    library = tmp_path_factory.mktemp("library")  # a kernel drops the working folder from its path
    shutil.copytree(release / "analysis", library / "analysis")
    # Release 0819dc1 packs its PNG files with zlib-ng, which has the interface of zlib.
    (library / "zlib_ng.py").write_text("import zlib as zlib_ng\n")

    def run(*arguments):
        command = [sys.executable, "-m", "analysis", *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": str(library)}
        done = subprocess.run(command, cwd=release, env=environment, capture_output=True)
        assert done.returncode == 0, done.stderr.decode(errors="replace")
        return done.stdout.decode()

    return run
