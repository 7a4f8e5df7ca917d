"""`tablas run`."""

from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import click

from cr_mortality import paths
from cr_mortality.cli.commands import echo, progress_bar, report_option, say_waiting, timeout_option
from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, set_language
from cr_mortality.notebook.parameters import convert_all
from cr_mortality.output.folders import dated_folder
from cr_mortality.output.locking import locked


def _given(pairs: list[tuple[str, str | None]]) -> dict[str, str]:
    """Return the parameters that were typed, and take up their language."""
    set_language(dict(pair for pair in pairs if pair[1]).get("lang") or "en")
    given: dict[str, str] = {}
    for name, value in pairs:
        if value is not None and given.setdefault(name, value) != value:
            raise InputError(
                Message(
                    "Parameter {name} is set twice, to {first!r} and {second!r}.",
                    name=name,
                    first=given[name],
                    second=value,
                )
            )
    return given


def _parameters(root: Path, names: list[str], given: dict[str, str]) -> dict[str, dict[str, Any]]:
    """Give each notebook the parameters that it accepts. Each must suit at least one."""
    from cr_mortality.notebook.settings_file import accepted

    known = {name: accepted(root, name) for name in names}
    pooled = {key: value for parameters in known.values() for key, value in parameters.items()}
    unknown = {key: value for key, value in given.items() if key not in pooled}
    convert_all(pooled, unknown, names[0] if len(names) == 1 else Message("This set of studies"))
    if len(names) > 1 and any(pooled[key].is_file for key in given):
        raise InputError(
            Message("Each study reads its own kind of data file. Name the study to run.")
        )
    return {
        name: convert_all(own, {key: given[key] for key in given if key in own}, name)
        for name, own in known.items()
    }


@click.command()
@click.argument("studies", metavar="[NAME]...", nargs=-1)
@click.option("-p", "--parameter", "pairs", type=(str, str), multiple=True, metavar="NAME VALUE",
              help="Set a notebook parameter.")  # fmt: skip
@click.option("--out", metavar="DIR", help="Folder for the results.")
@click.option("--lang", metavar="en|es", help="Language of the notebooks, figures and exports.")
@click.option("--formats", metavar="svg,png,pdf", help="Figure files to write, or none.")
@click.option("--skip-bad", is_flag=True,
              help="In a template, leave out a table that cannot be built.")  # fmt: skip
@report_option
@timeout_option
def run(
    studies: tuple[str, ...],
    pairs: tuple[tuple[str, str], ...],
    out: str | None,
    lang: str | None,
    formats: str | None,
    skip_bad: bool,
    report: str,
    timeout: float,
) -> None:
    """Run lessons or templates: the five lessons, with their audits, if none is named.

    A template takes your file, as in `tablas run delete-causes -p data FILE`.
    The start of a name is enough. With no parameter and no --out, the working copy's notebooks,
    tables and figures are refreshed. Any other run goes to --out, or to a new folder in runs/.
    """
    from cr_mortality.output.reports.documents import read_formats

    flags = {"lang": lang, "formats": formats, "out": out, "errors": "skip" if skip_bad else None}
    given = _given([*pairs, *flags.items()])
    root, reports = paths.find_root(), read_formats(report)
    names = list(dict.fromkeys(paths.resolve_notebook(root, prefix) for prefix in studies))
    out = given.pop("out", None)
    parameters = _parameters(root, names or paths.studies(root), given)
    if out is not None:
        folder = Path(out).expanduser()
        paths.check_destination(folder)
    elif given or reports or root == paths.BUNDLED:
        folder = dated_folder(paths.runs_folder(root))
    else:
        folder = root

    from cr_mortality.cli.runner import Job, Runner  # papermill is slow to import

    # The longest notebooks go first, so that no core is left waiting at the end.
    size = {name: (root / paths.notebook_path(root, name)).stat().st_size for name in parameters}
    jobs = [
        Job(name, folder, parameters[name], reports=reports)
        for name in sorted(size, key=lambda n: -size[n])
    ]
    failures, results = [], []
    with (
        locked(folder, waiting=say_waiting),
        progress_bar(len(jobs)) as bar,
        closing(Runner(root, timeout).run(jobs, bar.advance)) as outcomes,
    ):
        for outcome in outcomes:
            name = outcome.job.notebook
            as_published = not given and name not in paths.templates(root)
            notices = () if as_published else outcome.notices
            bar.ended(name, outcome.error, (*notices, *outcome.kept))
            if outcome.error:
                failures.append(outcome)
                continue
            if names:
                prefix = f"{name}: " if len(jobs) > 1 else ""
                results += [prefix + line for line in outcome.headline]
            for kind in reports:
                path = folder / outcome.job.report_path(kind)
                results.append(Message("Report: {path}", path=path))
    if len(failures) < len(jobs):
        for line in (*results, Message("Results are in {folder}", folder=folder)):
            echo(line)
    elif out is None:
        with suppress(OSError):
            folder.rmdir()  # a dated folder that stayed empty
    if failures:
        raise SystemExit(2 if all(outcome.refused for outcome in failures) else 1)
