"""`tablas check`."""

from pathlib import Path

import click

from cr_mortality import paths
from cr_mortality.errors import InputError

_SHOWN = 10
_KINDS = """\
erratum: after a misread digit is corrected. replay: once an author's slip is put back.
fitted: used to find the rule, constant or slip that it then matches.
copy: repeats another cell. trivial: right whatever the data.
"""


@click.command()
@click.argument(
    "folder",
    metavar="[DIR]",
    required=False,
    type=click.Path(exists=True, file_okay=False, path_type=Path),
)
def check(folder: Path | None) -> None:
    """Compare the results with the published cuadros.

    Summarises the ledgers of a run's folder, or of the working copy. Exits with 1 if a cell
    differs, or a ledger is missing or does not match the raw data.
    """
    from cr_mortality.ledger.checking import (
        evidence_summary,
        faults,
        read_ledger,
        sources_of,
        summary,
    )

    root = folder if folder and paths.is_compendium(folder) else paths.find_root()
    if not folder and root == paths.BUNDLED:
        click.echo("Notice: checking the ledgers that came with the package.", err=True)
    ledgers, problems = {}, []
    for study in paths.studies(root):
        try:
            ledgers[study] = read_ledger(folder or root, study)
            found = faults(ledgers[study], sources_of(ledgers[study], study, root))
        except InputError as error:
            found = [str(error)]
        if len(found) > _SHOWN:
            found[_SHOWN:] = [f"and {len(found) - _SHOWN:,} more cells"]
        problems += [f"{study}: {fault}" for fault in found]
    if sorted_by_kind := {study: ledger for study, ledger in ledgers.items() if "kind" in ledger}:
        kinds = evidence_summary(sorted_by_kind)
        click.echo(
            f"{kinds['distinct'].iloc[-1]} printed results are distinct and match as scanned. "
            "The other cells that agree prove less:\n"
        )
        click.echo(f"{kinds.to_string(index=False)}\n\n{_KINDS}")
    if ledgers:
        click.echo(summary(ledgers).to_string(index=False))
        click.echo(
            "\nreproduced: match, misread and author_slip, as a share of the cells that are "
            "neither input nor unrecoverable."
        )
    for problem in problems:
        click.echo(f"Failed: {problem}", err=True)
    if problems:
        raise SystemExit(1)
