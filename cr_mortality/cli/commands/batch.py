"""`tablas batch`."""

from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from cr_mortality import paths
from cr_mortality.cli.commands import echo, progress_bar, report_option, say_waiting, timeout_option
from cr_mortality.cli.forks.pool import Forks, can_fork
from cr_mortality.i18n import Message, joined, set_language
from cr_mortality.output.locking import locked

if TYPE_CHECKING:
    from cr_mortality.cli.batches import Batch
    from cr_mortality.cli.runner import Runner


@click.command()
@click.argument("plan", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--out",
    metavar="DIR",
    required=True,
    type=click.Path(path_type=Path),
    help="Folder for summary.csv, summary.xlsx and a folder for each run.",
)
@click.option(
    "--jobs",
    "workers",
    metavar="N",
    type=click.IntRange(min=1),
    help="Notebooks to run at once.  [default: one for each core]",
)
@report_option
@timeout_option
def batch(plan: Path, out: Path, workers: int | None, report: str, timeout: float) -> None:
    """Run many sets of parameters, and summarise their life tables.

    PLAN is a CSV file or workbook with a column `study`, an optional `name` and a column for each
    parameter, or a YAML file. The same command again runs only what is missing, failed, or has
    changed.
    """
    root, forks = paths.find_root(), None
    with ExitStack() as cleanup:
        if can_fork():  # their parent loads its libraries while this process loads its own
            forks = Forks(root)
            cleanup.callback(forks.stop)

        from cr_mortality.cli.batches import Batch
        from cr_mortality.cli.plans import read_plan
        from cr_mortality.cli.runner import Runner

        runs = read_plan(plan, root, report)
        languages = {run.parameters.get("lang", "en") for run in runs}
        set_language(languages.pop() if len(languages) == 1 else "en")
        for folder in (out, *(out / run.folder for run in runs)):
            paths.check_destination(folder)
        with locked(out, waiting=say_waiting):
            _carry_out(Batch(plan, runs, root, out), out, Runner(root, timeout, workers), forks)


def _carry_out(work: "Batch", out: Path, runner: "Runner", forks: Forks | None) -> None:
    due, total = work.due(), len(work.names)
    counts = {"total": total, "done": total - len(due), "due": len(due)}
    echo(Message("{total} runs: {done} up to date, {due} to do.", **counts), err=True)
    work.write_summary()
    try:
        with (
            progress_bar(len(due)) as bar,
            closing(runner.run(due, bar.advance, forks)) as outcomes,
        ):
            for outcome in outcomes:
                work.errors[outcome.job.folder] = outcome.error
                name = work.names[outcome.job.folder]
                bar.ended(name, outcome.error, (*outcome.notices, *outcome.kept))
    finally:
        work.write_summary()
    summary = out / "summary.csv"
    echo(Message("The summary is {path}, and for a spreadsheet summary.xlsx", path=summary))
    if failed := [work.names[folder] for folder, error in work.errors.items() if error]:
        message = Message(
            "{count} of {total} runs failed: {names}",
            count=len(failed),
            total=total,
            names=joined(failed),
        )
        echo(message, err=True)
        raise SystemExit(1)
