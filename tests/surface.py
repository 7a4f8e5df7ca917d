"""The names and signatures that a release promises, as tests/released/<commit>.json stores them.

    PYTHONPATH=RELEASE python tests/surface.py RELEASE > tests/released/<commit>.json

Promised are the package's own `__all__`, the public formulas, whatever the notebooks import, and
the members of those modules and classes that the notebooks name.
"""

import ast
import inspect
import json
import pkgutil
import re
import sys
from importlib import import_module
from pathlib import Path

_PLAIN = (str, int, float, bool, tuple, type(None))


def resolve(address):
    """Return what "module:name" or "module:Class.method" stands for."""
    module, _, path = address.partition(":")
    first, *rest = path.split(".")
    found = getattr(__import__(module, fromlist=[first]), first)
    for name in rest:
        found = getattr(found, name)
    return found


def parameters(value):
    """Return a callable's parameters as [name, kind, default]; None for anything else."""
    if not callable(value) or (inspect.isclass(value) and issubclass(value, Exception)):
        return None
    return [
        [parameter.name, parameter.kind.name, _default(parameter.default)]
        for parameter in inspect.signature(value).parameters.values()
    ]


def _default(value):
    if value is inspect.Parameter.empty:
        return "required"
    return repr(value) if type(value) in _PLAIN else "optional"


def _code(release):
    for path in sorted(release.glob("notebooks/**/*.ipynb")):
        cells = json.loads(path.read_text("utf-8"))["cells"]
        yield from ("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")


def _promised(release):
    cells = list(_code(release))
    attributes = set(re.findall(r"\.([A-Za-z]\w*)", "\n".join(cells)))
    waiting = {f"analysis:{name}" for name in import_module("analysis").__all__}
    waiting.add("analysis.notebook:check")  # in a class pack's notebooks
    for node in (node for cell in cells for node in ast.parse(cell).body):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("analysis"):
            waiting |= {f"{node.module}:{alias.name}" for alias in node.names}
    for found in pkgutil.iter_modules(import_module("analysis.methods").__path__):
        if not found.name.startswith("_"):
            module = import_module(f"analysis.methods.{found.name}")
            waiting |= {
                f"{module.__name__}:{name}"
                for name, value in vars(module).items()
                if name[0] != "_" and getattr(value, "__module__", "") == module.__name__
            }
    while waiting:
        yield (address := waiting.pop())
        value = resolve(address)
        if inspect.ismodule(value):
            waiting |= {
                f"{value.__name__}:{name}"
                for name in attributes & set(vars(value))
                if getattr(vars(value)[name], "__module__", value.__name__) == value.__name__
                and not inspect.ismodule(vars(value)[name])
            }
        elif inspect.isclass(value) and "." not in address.partition(":")[2]:
            own = {name for base in value.__mro__ if _is_ours(base) for name in vars(base)}
            is_formula = address.startswith("analysis.methods.")
            named = {name for name in own if name[0] != "_"} if is_formula else own & attributes
            waiting |= {f"{address}.{name}" for name in named}


def _is_ours(cls):
    return cls.__module__.startswith("analysis")


if __name__ == "__main__":
    addresses = sorted(set(_promised(Path(sys.argv[1]))))
    lines = [f"{json.dumps(name)}: {json.dumps(parameters(resolve(name)))}" for name in addresses]
    print("{\n" + ",\n".join(lines) + "\n}")
