"""The library stands alone, and notebooks import only what it offers."""

import ast
import json
import subprocess
import sys
from importlib import import_module

import pytest
from support import ROOT

from scripts.reference import IMPORT_POINTS

NOTEBOOKS = sorted([*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("notebooks/[a-z]*/*.ipynb")])
IMPORT_EVERYTHING = """
import importlib, pkgutil, sys, cr_mortality
for module in pkgutil.walk_packages(cr_mortality.__path__, "cr_mortality."):
    if not module.name.endswith("__main__"):
        importlib.import_module(module.name)
print("analysis" in sys.modules, sys.modules.get("rfc3987_syntax", "absent") is None)
"""


def test_the_library_never_imports_analysis_and_blocks_no_module():
    done = subprocess.run([sys.executable, "-c", IMPORT_EVERYTHING], capture_output=True, text=True)
    assert done.stdout.split() == ["False", "False"], done.stderr


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_notebook_imports_only_public_names(path):
    cells = json.loads(path.read_text("utf-8"))["cells"]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    imports = [node for node in ast.walk(ast.parse(code)) if isinstance(node, ast.ImportFrom)]
    ours = [node for node in imports if node.module.startswith(("analysis", "cr_mortality"))]
    assert ours
    for node in ours:
        assert node.module in IMPORT_POINTS
        assert {alias.name for alias in node.names} <= set(import_module(node.module).__all__)
    if path.parent.name == "templates":
        assert "analysis" not in code
