"""Write data-raw/datapackage.json from each study's study.yml and tables.yml."""

import json
import math
from pathlib import Path
from typing import Any

from cr_mortality import paths
from cr_mortality.ledger.cuadros import in_language, table_name
from cr_mortality.ledger.sources import Sources, number, read_rows
from cr_mortality.output.writing import write_atomically
from cr_mortality.paths import read_yaml
from scripts import ROOT

_ERRATA = {
    "table": "Id of the cuadro",
    "row": "Id of the row",
    "column": "Id of the column",
    "scanned": "The cell as the scan has it",
    "printed": "The cell as corrected",
    "evidence": "What, inside the source, shows the correction",
}


def _resource(path: Path, title: str, source: str, fields: list[Any], **schema: Any) -> Any:
    return {
        "name": f"{path.parent.name}.{path.stem}",
        "path": f"{path.parent.name}/{path.name}",
        "title": title,
        "sources": [{"title": " ".join(source.split())}],
        "format": "csv",
        "encoding": "utf-8",
        "dialect": {"delimiter": ","},
        "schema": {"fields": fields, **schema},
    }


def _field(name: str, column: dict[str, Any], cells: list[str]) -> dict[str, Any]:
    if column.get("text"):
        return {"name": name, "type": "string"}
    title = in_language(column.get("label", name), "en")
    field: dict[str, Any] = {"name": name, "type": "number", "title": title, "unit": column["unit"]}
    if garbled := sorted({cell for cell in cells if cell and math.isnan(number(cell))}):
        field["missingValues"] = ["", *garbled]
    return field


def _study(sources: Sources) -> list[Any]:
    citation, resources = sources.about["citation"], []
    for table, spec in sources.tables.items():
        if "lost" in spec:
            continue
        path = sources.folder / f"{table}.csv"
        rows = read_rows(path)
        fields = [
            {"name": "row", "type": "string", "title": in_language(spec.get("rows", ""), "en")}
        ]
        for name in list(rows[0])[1:]:
            fields.append(_field(name, spec["columns"][name], [row[name] for row in rows]))
        title = f"{table_name(table)}. {in_language(spec['title'], 'en')}"
        resource = _resource(path, title, citation, fields, primaryKey=["row"])
        resources.append(resource | {"cuadro": table})
    fields = [{"name": name, "type": "string", "title": text} for name, text in _ERRATA.items()]
    errata = sources.folder / "errata.csv"
    keys = ["table", "row", "column"]
    return [
        *resources,
        _resource(errata, "Errata, model-labelled", citation, fields, primaryKey=keys),
    ]


def _examples(folder: Path) -> list[Any]:
    resources = []
    for file, about in read_yaml(folder / "examples.yml").items():
        fields = [
            {"name": name, "type": "number", "unit": unit}
            if unit
            else {"name": name, "type": "string"}
            for name, unit in about["columns"].items()
        ]
        resources.append(_resource(folder / file, about["title"], about["source"], fields))
    return resources


def datapackage(root: Path) -> str:
    """Return the Frictionless descriptor of every table in data-raw/."""
    package = {
        "$schema": "https://datapackage.org/profiles/2.0/datapackage.json",
        "name": "cr-mortality",
        "title": "The cuadros of five studies of Costa Rican mortality, as scanned",
        "description": (
            "Model-transcribed from OCR text. Cells keep the scan's digits; each study's "
            "errata.csv corrects them. A garbled cell is listed among its column's missing "
            "values. The figures are the work of the studies' authors."
        ),
        "resources": [
            *(item for study in paths.studies(root) for item in _study(Sources(study, root))),
            *_examples(root / "data-raw" / "examples"),
        ],
    }
    return json.dumps(package, indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    write_atomically(ROOT / "data-raw" / "datapackage.json", datapackage(ROOT))
