"""Carrying out a plan: which runs are still due, and the summary of them all."""

import json
import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from cr_mortality import paths
from cr_mortality.cli.plans import Planned
from cr_mortality.cli.runner import Job
from cr_mortality.errors import notify
from cr_mortality.i18n import Translator
from cr_mortality.ledger.sources import read_rows
from cr_mortality.notebook.settings_file import settings_of
from cr_mortality.output import run_record
from cr_mortality.output.folders import sha256, write_loose
from cr_mortality.output.tables.sheet import Number, Sheet
from cr_mortality.output.tables.workbook import workbook
from cr_mortality.output.writing import csv_text


@cache
def _code_hash(root: Path, study: str) -> str:
    """Hash what a study's results depend on besides its parameters and the user's files."""
    notebooks = [paths.notebook_path(root, study)]
    if method := settings_of(root, study):
        study = method.study
        notebooks += [paths.audit_path(study), paths.notebook_path(root, method.template)]
    cells = [
        "".join(cell["source"])
        for path in notebooks
        if (root / path).is_file()
        for cell in json.loads((root / path).read_text(encoding="utf-8"))["cells"]
    ]
    used = [name for name in paths.studies(root) if any(f'"{name}"' in cell for cell in cells)]
    files = [
        *paths.PACKAGE.rglob("*.py"),
        *paths.STUDIES_PACKAGE.rglob("*.py"),
        *paths.PACKAGE.glob("output/reports/page.*"),
        *paths.PACKAGE.glob("reading/vocabulary.toml"),
        *paths.PACKAGE.glob("i18n/locale/*.po"),
        *root.glob("notebooks/*/messages.po"),
        *root.glob("notebooks/*/text/*.yml"),
        *paths.PACKAGE.glob("methods/constants/*.csv"),
        *(path for stem in ("common", study) for path in root.glob(f"notebooks/*/{stem}.yml")),
        *(path for name in {study, *used} for path in root.glob(f"data-raw/{name}/*.*")),
    ]
    hashes = sorted(sha256(path.read_bytes()) for path in files)
    return sha256(json.dumps([cells, hashes]).encode())


class Batch:
    """The `runs` of a `plan`, each in its own folder under `out`.

    `errors` has an entry, empty on success, for the folder of each job that has ended.
    """

    def __init__(self, plan: Path, runs: Sequence[Planned], root: Path, out: Path) -> None:
        self._runs, self._out = runs, out
        self._jobs = [_job(run, root, out) for run in runs]
        self.names = {job.folder: run.name for run, job in zip(runs, self._jobs, strict=True)}
        self._inputs = {str(plan), *(file for run in runs for file in run.files)}

        self.errors = {job.folder: "" for job in self._jobs if is_done(job)}

    def due(self) -> list[Job]:
        """Return the jobs that have not ended."""
        return [job for job in self._jobs if job.folder not in self.errors]

    def write_summary(self) -> None:
        """Write summary.csv and summary.xlsx: a row for each run and life table."""
        summary = _summary(self._runs, self._jobs, self.errors)
        spanish = all(run.parameters.get("lang") == "es" for run in self._runs)
        book = workbook([_sheet(summary, self._runs, "es" if spanish else "en")])
        self._write({"summary.csv": csv_text(summary).encode(), "summary.xlsx": book})

    def _write(self, files: Mapping[str, bytes]) -> None:
        for message in write_loose(self._out, files, self._inputs):
            notify(message)


def _job(run: Planned, root: Path, out: Path) -> Job:
    parameters = run.parameters | run.overrides
    record = {"asked": parameters, "code": _code_hash(root, run.study)}
    record |= {"group": run.digest} if run.group else {}
    return Job(run.study, out / run.folder, parameters, record, run.reports)


def is_done(job: Job) -> bool:
    """Whether the job's folder holds whole results of these parameters, data, code and versions."""
    record = run_record.read_record(job.folder, job.notebook)
    expected = json.loads(json.dumps(job.record)) | {"versions": run_record.versions()}
    inputs = {} if "group" in job.record else record.get("inputs", {})  # its own rows are hashed
    return (
        all(record.get(key) == value for key, value in expected.items())
        and all(
            (path := Path(file).expanduser()).is_file() and sha256(path.read_bytes()) == sha
            for file, sha in inputs.items()
        )
        and all(job.report_path(kind) in record.get("outputs", ()) for kind in job.reports)
        and run_record.is_whole(job.folder, record)
    )


def _tables(job: Job) -> list[dict[str, str]]:
    """Return the keys and e0 of each life table of a job.

    e0 is empty if the table starts after birth, or stops short of an open group.
    """
    path = job.folder / "data-derived" / job.notebook / "life-tables.csv"
    rows: dict[tuple[tuple[str, str], ...], list[dict[str, str]]] = {}
    for row in read_rows(path) if path.is_file() else ():
        keys = {name: row[name] for name in list(row)[: list(row).index("age")]}
        rows.setdefault(tuple(keys.items()), []).append(row)
    tables = []
    for key, table in rows.items():
        is_whole = table[0]["age"] == "0" and not table[-1].get("n")
        tables.append(dict(key) | {"e0": table[0]["ex"] if is_whole else ""})
    return tables


def _text(value: Any) -> str:
    if isinstance(value, list | dict | bool):
        return json.dumps(value, ensure_ascii=False)
    return "" if value is None else str(value)


def _sheet(summary: pd.DataFrame, runs: Sequence[Planned], lang: str) -> Sheet:
    """Lay out the summary. e0 and numeric parameters become numbers; labels such as 004 do not."""
    t = Translator.common(lang)
    numeric = {
        n for run in runs for n, value in run.parameters.items() if type(value) in (int, float)
    }

    def cell(column: str, text: str) -> str | Number:
        if column in ("status", "sex"):
            return t.word(text)
        if column == "e0" and text:
            return Number(float(text), 2)
        if column.removesuffix("_parameter") in numeric and re.fullmatch(r"-?\d+(\.\d+)?", text):
            return Number(float(text), len(text.partition(".")[2]), grouped=False)
        return text

    names = list(summary)
    rows = [list(map(cell, names, row)) for row in summary.fillna("").to_numpy(object).tolist()]
    return Sheet(t("Summary"), t("Summary"), [t.word(name) for name in names], rows)


def _summary(
    runs: Sequence[Planned], jobs: Sequence[Job], errors: Mapping[Path, str]
) -> pd.DataFrame:
    varied = list(dict.fromkeys(name for run in runs for name in run.parameters))
    heads, settings, tables = [], [], []
    for run, job in zip(runs, jobs, strict=True):
        error = errors.get(job.folder)
        status = "pending" if error is None else "failed" if error else "ok"
        record = run_record.read_record(job.folder, job.notebook) if status == "ok" else {}
        used = record.get("parameters", {}) | dict.fromkeys(run.overrides) | run.parameters
        for table in (_tables(job) if status == "ok" else []) or [{}]:
            heads.append((run.name, status, run.study, run.folder, error))
            settings.append({name: _text(used.get(name)) for name in varied})
            tables.append({"e0": ""} | run.group | table)
    head = pd.DataFrame(heads, columns=["name", "status", "study", "folder", "error"])
    results = pd.DataFrame(tables)
    results = results.rename(columns={name: f"{name}_key" for name in head})
    parameters = pd.DataFrame(settings).rename(columns={n: f"{n}_parameter" for n in results})
    parts = [head.iloc[:, :3], parameters, results.iloc[:, 1:], results["e0"], head.iloc[:, 3:]]
    return pd.concat(parts, axis=1)
