"""The reader is a pipeline: no stage imports another, and nothing beneath them imports one."""

import ast
from pathlib import Path

from cr_mortality import reading

STAGES = [
    {"containers", "workbooks", "delimited"},
    {"panels", "blocks"},
    {"headings", "column_roles", "captions", "long_form", "keys"},
    {"selection"},
    {"causes", "age_groups", "schedules"},
    {"values"},
    {"pairing", "cohorts", "result"},
]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module == reading.__name__:
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith(reading.__name__):
            yield node.module.rpartition(".")[2]


def test_only_the_pipeline_knows_more_than_one_stage():
    staged = set().union(*STAGES)
    paths = {path.stem: path for path in Path(reading.__file__).parent.glob("*.py")}
    assert staged < set(paths)
    for name, path in paths.items():
        own = next((stage for stage in STAGES if name in stage), set())
        assert name == "pipeline" or not set(imports(path)) & staged - own, name
