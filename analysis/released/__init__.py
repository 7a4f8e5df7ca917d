"""What programs and notebooks written for an earlier release need, and nothing else does.

`MOVED` keeps their import paths working. The modules beside this one serve users' copies of the
notebooks of release 395fb44.
"""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "analysis.compendium.batch": "analysis.running.batch",
    "analysis.compendium.checking": "analysis.running.checking",
    "analysis.compendium.copies": "analysis.running.copies",
    "analysis.compendium.cuadros": "analysis.studies.cuadros",
    "analysis.compendium.display": "analysis.notebook.display",
    "analysis.compendium.exercises": "analysis.notebook.exercises",
    "analysis.compendium.exploring": "analysis.released.exploring",
    "analysis.compendium.layout": "analysis.paths",
    "analysis.compendium.ledger": "analysis.studies.ledger",
    "analysis.compendium.parameters": "analysis.notebook.parameters",
    "analysis.compendium.plan_files": "analysis.running.plan_files",
    "analysis.compendium.plans": "analysis.running.plans",
    "analysis.compendium.records": "analysis.files.records",
    "analysis.compendium.rounding": "analysis.studies.rounding",
    "analysis.compendium.run": "analysis.released.run",
    "analysis.compendium.runner": "analysis.running.runner",
    "analysis.compendium.sources": "analysis.studies.sources",
    "analysis.compendium.study": "analysis.released.study",
    "analysis.methods.lifetable": "analysis.frames.lifetable",
}


class MovedModules:
    """An import hook that answers an old path with the module at its new one."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if name == "analysis.compendium":
            return ModuleSpec(name, None, is_package=True)
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])
