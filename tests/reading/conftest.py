import io
import itertools
import json
import re
import shlex
import warnings

import pandas as pd
import pytest
from click.testing import CliRunner

import cr_mortality
from cr_mortality.cli.main import tablas

ADVICE = re.compile(r"^Try: (?P<flags>.*)(?:\nIn a notebook: reading = (?P<json>.*))?$", re.M)


@pytest.fixture
def write(tmp_path):
    """Write text or bytes to a new file, and give its path."""
    folders = itertools.count()

    def write(content, name="data.csv"):
        path = tmp_path / f"año {next(folders)}" / name
        path.parent.mkdir()
        path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
        return path

    return write


@pytest.fixture
def read(write):
    """`read_table` on a path or on a file's content. `read.notices` has the last call's notices."""

    def read(content, population=None, **options):
        def path(given, name):
            return write(given, name) if isinstance(given, str | bytes) else given

        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("error")
            warnings.simplefilter("always", cr_mortality.Notice)
            frame = cr_mortality.read_table(
                path(content, "data.csv"), population=path(population, "people.csv"), **options
            )
        read.notices = [str(warning.message) for warning in caught]
        read.said = "\n".join(read.notices)
        return frame

    return read


@pytest.fixture
def refusal(read):
    """The message with which a file is refused."""

    def refusal(content, **options):
        with pytest.raises(cr_mortality.InputError) as caught:
            read(content, **options)
        return str(caught.value)

    return refusal


@pytest.fixture
def advised(read, refusal):
    """Read a file that is refused at first, with the `reading` that the refusal offers."""

    def advised(content, **options):
        advised.message = refusal(content, **options)
        advised.options = json.loads(ADVICE.search(advised.message)["json"])
        return read(content, **options | advised.options)

    return advised


@pytest.fixture
def lifetable():
    """The tables of `tablas lifetable`, after pasting the advice of one refusal if there is one.

    `lifetable.advice` has the flags that were pasted, and `lifetable.said` the notices.
    """

    def lifetable(*arguments):
        command = ["lifetable", *map(str, arguments)]
        done = CliRunner().invoke(tablas, command, catch_exceptions=False)
        lifetable.advice = ""
        if done.exit_code == 2 and (advice := ADVICE.search(done.stderr)):
            lifetable.advice = advice["flags"]
            command += shlex.split(lifetable.advice)
            done = CliRunner().invoke(tablas, command, catch_exceptions=False)
        assert done.exit_code == 0, done.stderr
        lifetable.said = done.stderr
        return pd.read_csv(io.StringIO(done.stdout))

    return lifetable
