"""`Run`, which the notebooks of release 395fb44 create in their set-up cell."""

import ast
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from cr_mortality import paths
from cr_mortality.errors import InputError
from cr_mortality.i18n import Message, set_language
from cr_mortality.ledger.released import is_released_notebook
from cr_mortality.notebook import cells
from cr_mortality.notebook.base import Notebook
from cr_mortality.notebook.parameters import Parameter, convert_all, declared, parse
from cr_mortality.paths import read_yaml

_HERE = Path(__file__).parent


class Run(Notebook):
    """One execution of the notebook `name`. Its parameters are fixed when this is created."""

    parameters: dict[str, Any]

    def __init__(self, name: str, namespace: dict[str, Any]) -> None:
        self._declared = _declared(name)
        self._asked = set_afterwards(namespace.get("_ih", [])[:-1], self._declared)
        given = {key: namespace[key] for key in (*self._declared, *self._asked) if key in namespace}
        parameters = convert_all(self._declared, given, name)
        namespace.update(parameters)
        self._start(name, parameters)
        set_language("en")  # these notebooks display English, whatever their figures have
        cells.watch(namespace, self)

    def before_cell(self, cell: cells.Cell) -> None:
        """Do nothing: the parameters are fixed."""

    def after_cell(self, cell: cells.Cell, failed: bool) -> None:
        """Let the next cell repeat a notice."""
        self._shown_in_cell.clear()

    def _note_result(self) -> None:
        pass

    def _settings_for_record(self) -> dict[str, Any]:
        return {"parameters": dict(self.parameters)}

    def require(self, condition: Any, parameter: str, rule: str) -> None:
        """Refuse the value of `parameter` unless `condition` holds. `rule` says what it must be."""
        if not condition:
            got = f"; got {self.parameters[parameter]!r}" if parameter in self.parameters else ""
            raise InputError(Message.verbatim(f"Parameter {parameter} {rule.rstrip('.')}{got}."))

    def _catalogue(self, lang: str) -> dict[str, str]:
        retired = read_yaml(_HERE / "es.yml").get(self.name, {}) if lang == "es" else {}
        return retired | super()._catalogue(lang)


def _declared(name: str) -> dict[str, Parameter]:
    """Return the parameters of the compendium's notebook, or the release's if it is a lesson."""
    root = paths.find_root()
    path = root / paths.notebook_path(root, name)
    released = read_yaml(_HERE / "parameters.yml")
    if name in released and not is_released_notebook(path):
        return parse(released[name])
    return declared(path)


def set_afterwards(history: Sequence[str], parameters: Mapping[str, Parameter]) -> list[str]:
    """Return the names that were set after the `parameters` cell last ran.

    `history` is the source of the cells run so far. A value alone cannot tell a default from the
    same value asked for, and only the second may apply a study's choice to a user's data. From
    the cell that papermill injects every name is returned, so that a mistyped one can be refused.
    """
    names: list[str] = []
    for source in reversed(history):
        try:
            body = ast.parse(source).body
        except SyntaxError:
            continue
        if any(isinstance(n, ast.AnnAssign) and ast.unparse(n.target) in parameters for n in body):
            return names
        targets = [ast.unparse(n.targets[0]) for n in body if isinstance(n, ast.Assign)]
        names += [n for n in targets if n in parameters or source.startswith("# Parameters\n")]
    return []
