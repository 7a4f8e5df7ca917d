"""`tablas batch`."""

from contextlib import closing
from pathlib import Path

import click

from analysis import paths
from analysis.commands import progress_bar, timeout_option
from analysis.errors import InputError


@click.command()
@click.argument("plan", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--out",
    metavar="DIR",
    required=True,
    type=click.Path(path_type=Path),
    help="Folder for summary.csv and a folder for each run.",
)
@click.option(
    "--jobs",
    "workers",
    metavar="N",
    type=click.IntRange(min=1),
    help="Notebooks to run at once.  [default: one for each core]",
)
@timeout_option
def batch(plan: Path, out: Path, workers: int | None, timeout: float) -> None:
    """Run many sets of parameters, and summarise their life tables.

    PLAN is a CSV file or workbook with a column `study`, an optional `name` and a column for each
    parameter, or a YAML file. The same command again runs only what is missing, failed, or has
    changed.
    """
    from analysis.running.batch import is_done, prepare, write_summary
    from analysis.running.plans import read_plan
    from analysis.running.runner import Runner

    root = paths.find_root()
    runs = read_plan(plan, root)
    for folder in (out, *(out / run.folder for run in runs)):
        paths.check_destination(folder)
    if (out / "summary.csv").resolve() == plan.resolve():
        raise InputError(f"The summary would overwrite the plan, {plan}. Rename the plan.")
    jobs = [prepare(run, root, out) for run in runs]
    names = {job.folder: run.name for run, job in zip(runs, jobs, strict=True)}
    errors = {job.folder: "" for job in jobs if is_done(job)}
    due = [job for job in jobs if job.folder not in errors]
    click.echo(f"{len(jobs)} runs: {len(errors)} up to date, {len(due)} to do.", err=True)
    write_summary(out, runs, jobs, errors)
    try:
        with (
            progress_bar(len(due)) as bar,
            closing(Runner(root, timeout, workers).run(due, bar.advance)) as outcomes,
        ):
            for outcome in outcomes:
                errors[outcome.job.folder] = outcome.error
                bar.ended(names[outcome.job.folder], outcome.error, outcome.notices)
    finally:
        write_summary(out, runs, jobs, errors)
    click.echo(f"The summary is {out / 'summary.csv'}")
    if failed := [names[folder] for folder, error in errors.items() if error]:
        click.echo(f"{len(failed)} of {len(jobs)} runs failed: {', '.join(failed)}", err=True)
        raise SystemExit(1)
