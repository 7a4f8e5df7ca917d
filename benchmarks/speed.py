"""Measure the package's speed as ratios within one run. docs/performance.md has the results.

python benchmarks/speed.py [abridged single scale files start studies sweep functions templates
brazil]

Each comparison alternates its two sides and keeps the best time of each. The exit code is 1 if
a target is missed or could not be measured.
"""

import compileall
import io
import json
import os
import pickle
import platform
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.metadata import version
from multiprocessing import get_context
from pathlib import Path

import areas
import click
import nbformat
import numpy as np
import pandas as pd
import polars as pl
from areas import ABRIDGED, SINGLE

from cr_mortality import Notice, life_tables
from cr_mortality.output.writing import csv_bytes

ROOT = Path(__file__).resolve().parents[1]
FIRST_RELEASE, SECOND_RELEASE = "395fb44", "0819dc1"
SWEEP = 30
KEYS = ["area", "year", "sex"]


@dataclass(frozen=True)
class Result:
    work: str
    measured: str
    figure: float
    target: float | None = None
    at_least: bool = False
    unit: str = "×"

    @property
    def met(self) -> bool:
        if self.target is None:
            return True
        return self.figure >= self.target if self.at_least else self.figure <= self.target

    def __str__(self) -> str:
        target = "none"
        if self.target is not None:
            target = f"at {'least' if self.at_least else 'most'} {self.target:g}{self.unit}"
            target += "" if self.met else ": MISSED"
        return f"| {self.work} | {self.measured} | {self.figure:.2f}{self.unit} | {target} |"


def cpu_time() -> float:
    return time.process_time() + os.times().children_user + os.times().children_system


def user_time() -> float:
    return os.times().user


@dataclass(frozen=True)
class Timer:
    repeats: int
    now: Callable[[], float]
    share: float = 1  # of the areas in the rows that have them

    def areas(self, full: int) -> int:
        return max(round(full * self.share), 2)

    def best(self, *tasks: Callable[[], object], repeats: int | None = None) -> list[float]:
        times = np.empty((repeats or self.repeats, len(tasks)))
        for turn, task in np.ndindex(times.shape):
            start = self.now()
            result = tasks[task]()
            times[turn, task] = self.now() - start
            del result
        return times.min(axis=0).tolist()


def rates(tables: int, age: np.ndarray) -> np.ndarray:
    """Return Siler curves at random levels, with noise: tables by ages."""
    random = np.random.default_rng(1)
    middle = age + np.diff(age, append=age[-1] + 5) / 2
    curve = 0.06 * np.exp(-1.2 * middle) + 0.0005 + 0.00004 * np.exp(0.088 * middle)
    mx = random.uniform(0.9, 1.1, (tables, age.size))
    mx *= curve
    mx *= random.uniform(0.6, 1.6, (tables, 1))
    return mx


def long_frame(mx: np.ndarray, age: np.ndarray) -> pd.DataFrame:
    """Return the rates as an office keeps them: by area and sex (text), year and age."""
    table = np.arange(len(mx))
    keys = pd.DataFrame(
        {
            "area": [f"{number:05d}" for number in table // 100],
            "year": 1970 + table // 2 % 50,
            "sex": np.where(table % 2, "male", "female"),
        }
    )
    frame = keys.take(np.repeat(table, age.size)).reset_index(drop=True)
    return frame.assign(age=np.tile(age, len(mx)), mx=mx.ravel())


def bare(mx: np.ndarray, age: np.ndarray) -> np.ndarray:
    """Return ex by the textbook's arithmetic alone: midpoint ax, no checks, keys or frame."""
    n = np.diff(age, append=age[-1]).astype(float)
    q = n * mx / (1 + n / 2 * mx)
    q[:, -1] = 1
    l = np.empty_like(mx)
    l[:, 0] = 100_000
    l[:, 1:] = 100_000 * np.cumprod(1 - q[:, :-1], axis=1)
    d = l * q
    L = n * l - n / 2 * d
    L[:, -1] = l[:, -1] / mx[:, -1]
    T = np.cumsum(L[:, ::-1], axis=1)[:, ::-1]
    return T / l


def abridged(timer: Timer) -> Iterator[Result]:
    mx = rates(100_000, ABRIDGED)
    frame = long_frame(mx, ABRIDGED)
    same = life_tables(frame, by=KEYS, ax="midpoint")["ex"]
    np.testing.assert_allclose(same, bare(mx, ABRIDGED).ravel())
    shuffled = frame.sample(frac=1, random_state=1)
    for work, data, target in (("", frame, 6), (", rows shuffled", shuffled, None)):
        ours, floor = timer.best(lambda d=data: life_tables(d, by=KEYS), lambda: bare(mx, ABRIDGED))
        yield Result(
            f"100,000 abridged tables{work}: time against bare NumPy",
            f"{ours:.3f} s, {floor:.3f} s",
            ours / floor,
            target,
        )


def single(timer: Timer) -> Iterator[Result]:
    try:
        from lifetables import create_life_table
    except ImportError:
        raise click.ClickException(
            "the peer is not installed: pip install -r benchmarks/requirements.txt"
        ) from None
    tables = 20_000
    frame = long_frame(rates(tables, SINGLE), SINGLE)
    lazy = pl.DataFrame({name: frame[name].to_list() for name in frame}).lazy()

    def peer() -> pl.DataFrame:
        return create_life_table(lazy, by=KEYS, m=pl.col("mx")).collect()

    # The same work: under the peer's own ax, both give the same survivors.
    same = life_tables(frame, by=KEYS, ax={0: 0.14})["lx"] / 100_000
    np.testing.assert_allclose(same, peer()["l"].to_numpy())
    ours, theirs = timer.best(lambda: life_tables(frame, by=KEYS), peer)
    yield Result(
        f"{tables:,} single-age tables: rate against lifetables {version('lifetables')}",
        f"{tables / ours:,.0f} and {tables / theirs:,.0f} a second",
        theirs / ours,
        3,
        at_least=True,
    )


def peak_memory() -> float:
    """Return the process's peak in GB after a million tables, its input frame included."""
    life_tables(long_frame(rates(1_000_000, ABRIDGED), ABRIDGED), by=KEYS)
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset / 1e9
    import resource

    return gigabytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)


def gigabytes(maxrss: int) -> float:
    return maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024)


def scale(timer: Timer) -> Iterator[Result]:
    with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
        peak = fresh.submit(peak_memory).result()
    few, many = (long_frame(rates(size, ABRIDGED), ABRIDGED) for size in (100_000, 1_000_000))
    short, long = timer.best(lambda: life_tables(few, by=KEYS), lambda: life_tables(many, by=KEYS))
    work = "1,000,000 abridged tables"
    yield Result(f"{work}: time against 100,000", f"{long:.2f} s, {short:.3f} s", long / short, 12)
    # Any program pays the system for fresh memory, and a virtual machine's price varies.
    own = Timer(timer.repeats, user_time)
    short, long = own.best(lambda: life_tables(few, by=KEYS), lambda: life_tables(many, by=KEYS))
    yield Result(f"{work}: the same, user time only", f"{long:.2f} s, {short:.3f} s", long / short)
    yield Result(f"{work}: peak memory", "whole process, input included", peak, 4, unit=" GB")


def run(program: str, *arguments: object, folder: str) -> None:
    path = shutil.which(program, path=sysconfig.get_path("scripts")) or program
    done = subprocess.run([path, *map(str, arguments)], cwd=folder, capture_output=True)
    if done.returncode:
        raise click.ClickException(f"{program} failed:\n{done.stderr.decode(errors='replace')}")


def files(timer: Timer) -> Iterator[Result]:
    floor_script = Path(__file__).resolve().with_name("bare_polars.py")
    with tempfile.TemporaryDirectory() as folder:
        frame = long_frame(rates(100_000, ABRIDGED), ABRIDGED)
        Path(folder, "rates.csv").write_bytes(csv_bytes(frame))

        def ours(*options: str) -> None:
            Path(folder, "ours.csv").unlink(missing_ok=True)
            run("tablas", "lifetable", "rates.csv", "-o", "ours.csv", *options, folder=folder)

        def floor() -> None:
            Path(folder, "floor.csv").unlink(missing_ok=True)
            run(sys.executable, floor_script, "rates.csv", "floor.csv", folder=folder)

        # The same work: under midpoint ax, both write the same numbers.
        ours("--ax", "midpoint")
        floor()
        written = [
            pl.read_csv(Path(folder, name))
            .sort(*KEYS, "age")
            .select("mx", "ax", "qx", "lx", "dx", "Lx", "Tx", "ex")
            for name in ("ours.csv", "floor.csv")
        ]
        np.testing.assert_allclose(*(table.to_numpy() for table in written), rtol=1e-9)
        del written
        own, bare_time = timer.best(ours, floor)
    work = "100,000 abridged tables from CSV to CSV: time against bare Polars"
    yield Result(work, f"{own:.2f} s, {bare_time:.2f} s", own / bare_time, 3)


def start(timer: Timer) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        deaths = np.round(rates(1, ABRIDGED)[0] * 50_000).astype(int)
        counts = pd.DataFrame({"age": ABRIDGED, "deaths": deaths, "population": 50_000})
        counts.to_csv(Path(folder, "counts.csv"), index=False)
        ours, floor = timer.best(
            lambda: run("tablas", "lifetable", "counts.csv", folder=folder),
            lambda: run(sys.executable, "-c", "import pandas", folder=folder),
        )
    work = "`tablas lifetable` on one table: time against importing pandas"
    yield Result(work, f"{ours:.3f} s, {floor:.3f} s", ours / floor, 1.5)


def studies(timer: Timer) -> Iterator[Result]:
    cell = nbformat.v4.new_code_cell("import pandas\nimport matplotlib.pyplot\nimport scipy")
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    empty = nbformat.v4.new_notebook(cells=[cell], metadata={"kernelspec": kernel})
    with tempfile.TemporaryDirectory() as folder:
        nbformat.write(empty, Path(folder, "imports.ipynb"))
        ours, floor = timer.best(
            lambda: run("tablas", "run", "--out", tempfile.mkdtemp(dir=folder), folder=str(ROOT)),
            lambda: [
                run("papermill", "imports.ipynb", "out.ipynb", folder=folder) for _ in range(5)
            ],
            repeats=min(timer.repeats, 2),
        )
    work = "`tablas run`, five studies: time against five notebooks of imports"
    yield Result(work, f"{ours:.1f} s, {floor:.1f} s", ours / floor, 2)


@contextmanager
def released(commit: str) -> Iterator[Path]:
    """Yield a temporary folder with a release, which git supplies."""
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        raise click.ClickException(f"it needs a clone whose history reaches {commit}")
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        compileall.compile_dir(Path(folder, "analysis"), quiet=1)
        yield Path(folder)


def sweep(timer: Timer) -> Iterator[Result]:
    """Time the same batch under this package and under the first release."""
    shares = [i / 200 for i in range(1, SWEEP + 1)]
    with released(FIRST_RELEASE) as release, tempfile.TemporaryDirectory() as folder:

        def batch(package: Path, formats: str) -> Callable[[], None]:
            plan = {
                "study": "official-1963",
                "formats": formats,
                "grid": {"death_omission": shares},
            }

            def task() -> None:
                out = Path(tempfile.mkdtemp(dir=folder))
                (out / "plan.yml").write_text(json.dumps(plan), encoding="utf-8")
                command = [sys.executable, "-m", "analysis", "batch", "plan.yml", "--out", "out"]
                environment = os.environ | {"PYTHONPATH": str(package)}
                subprocess.run(command, cwd=out, env=environment, capture_output=True, check=True)

            return task

        tasks = batch(release, "svg,png"), batch(ROOT, "svg,png"), batch(ROOT, "none")
        before, with_figures, without = timer.best(*tasks, repeats=min(timer.repeats, 2))
    for work, ours, target in (("with figures", with_figures, 2), ("`formats none`", without, 4.8)):
        yield Result(
            f"A sweep of {SWEEP} runs, {work}: speed against release {FIRST_RELEASE} with figures",
            f"{ours:.1f} s, {before:.1f} s",
            before / ours,
            target,
            at_least=True,
        )


def functions(timer: Timer) -> Iterator[Result]:
    """Time every frame function under this package and under the second release."""
    count = timer.areas(400)
    clock = "process_time" if timer.now is cpu_time else "perf_counter"
    with released(SECOND_RELEASE) as release, tempfile.TemporaryDirectory() as folder:

        def timed(home: Path, package: str, name: str, repeats: int) -> tuple[float, pd.DataFrame]:
            out = Path(folder, "result.pickle")
            command = [sys.executable, areas.__file__, package, name, count, repeats, clock, out]
            environment = os.environ | {"PYTHONPATH": str(home)}
            subprocess.run(list(map(str, command)), env=environment, check=True)
            return pickle.loads(out.read_bytes())

        for name, call in areas.CALLS.items():
            quick = call.function == "life_tables"  # on arrays in that release already
            before, expected = timed(release, "analysis", name, timer.repeats if quick else 1)
            ours, found = timed(ROOT, "cr_mortality", name, timer.repeats)
            pd.testing.assert_frame_equal(found[expected.columns], expected, rtol=1e-7, atol=1e-9)
            yield Result(
                f"{name}, {2 * count:,} tables: speed against release {SECOND_RELEASE}",
                f"{ours:.3f} s, {before:.3f} s",
                before / ours,
                {"life_tables": 0.8, "graduate": 5}.get(call.function, 20),
                at_least=True,
            )


# For each run: the template, what makes each of its files, and its other parameters.
TEMPLATES = {
    "adjust-census": ("adjust-census", {"data": areas.counts}, {}),
    "delete-causes": ("delete-causes", {"data": areas.by_cause}, {}),
    "graduate, lowess": ("graduate", {"data": areas.single_ages}, {}),
    "graduate, TOPALS": ("graduate", {"data": areas.counts}, {"method": "topals"}),
    "indirect": (
        "indirect",
        {"children": areas.children, "orphanhood": areas.orphans},
        {"fathers_age": 33, "mothers_age": 27},
    ),
    "fit-model": (
        "fit-model",
        {"data": lambda n: areas.survivors(n).drop(columns=["lx", "ex"])},
        {},
    ),
}
# A child's peak starts at its parent's, so a small process stands between it and this one.
PEAK_OF_CHILDREN = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def run_template(name: str, count: int, timer: Timer) -> tuple[float, float]:
    """Return the seconds of `tablas run` on `count` areas, and the GB of its largest process."""
    if sys.platform == "win32":
        raise click.ClickException("it needs Linux or macOS")
    template, makers, parameters = TEMPLATES[name]
    with tempfile.TemporaryDirectory() as folder:
        for parameter, make in makers.items():
            make(count).to_csv(Path(folder, f"{parameter}.csv"), index=False)
        command = [sys.executable, "-m", "cr_mortality", "run", template, "--out", "out"]
        command += ["--timeout", "7200"]
        for parameter, value in ({key: f"{key}.csv" for key in makers} | parameters).items():
            command += ["-p", parameter, str(value)]
        start = timer.now()
        measured = [sys.executable, "-c", PEAK_OF_CHILDREN, *command]
        done = subprocess.run(measured, cwd=folder, capture_output=True)
        seconds = timer.now() - start
    if done.returncode:
        raise click.ClickException(f"{name} failed:\n{done.stderr.decode(errors='replace')}")
    return seconds, gigabytes(int(done.stdout.split()[-1]))


def templates(timer: Timer) -> Iterator[Result]:
    count = timer.areas(820)
    for name in TEMPLATES:
        (one, _), (many, peak) = run_template(name, 1, timer), run_template(name, count, timer)
        work = f"Template {name}, {count:,} areas by two sexes"
        yield Result(f"{work}: time against one area", f"{many:.1f} s, {one:.1f} s", many / one, 10)
        yield Result(f"{work}: peak memory", "largest process", peak, 1.5, unit=" GB")


def brazil(timer: Timer) -> Iterator[Result]:
    count = timer.areas(5570)
    for name in TEMPLATES:
        seconds, peak = run_template(name, count, timer)
        work = f"Template {name}, {count:,} municipalities by two sexes: peak memory"
        yield Result(work, f"in {seconds:.0f} s", peak, 4, unit=" GB")


ROWS = {
    row.__name__: row
    for row in (abridged, single, scale, files, start, studies, sweep, functions, templates, brazil)
}


@click.command(help=__doc__)
@click.argument("rows", nargs=-1, type=click.Choice(list(ROWS)))
@click.option("--repeats", default=5, type=click.IntRange(min=1), show_default=True)
@click.option("--cpu", is_flag=True, help="Use processor time: steadier on a busy machine.")
@click.option("--share", default=1.0, help="Use this share of the areas, for a quick trial.")
def main(rows: tuple[str, ...], repeats: int, cpu: bool, share: float) -> None:
    click.echo(
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, NumPy {np.__version__}, pandas {pd.__version__}; "
        f"{'processor' if cpu else 'wall-clock'} time\n\n"
        "| Work | Measured | Result | Target |\n| --- | --- | --- | --- |"
    )
    warnings.simplefilter("ignore", Notice)
    met = True
    for name in rows or ROWS:
        try:
            for result in ROWS[name](Timer(repeats, cpu_time if cpu else time.perf_counter, share)):
                click.echo(result)
                met &= result.met
        except click.ClickException as error:
            click.echo(f"{name} was not measured: {error.message}", err=True)
            met = False
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
