"""Running another notebook's cells inside the kernel that is already there.

A lesson runs its audit, an audit its lesson, and a lesson its template. IPython runs each cell, so
magics and shell commands work, and they work alike under `tablas`, papermill and JupyterLab.
"""

import io
import sys
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from typing import Any

import nbformat
from IPython.core.getipython import get_ipython
from IPython.core.interactiveshell import InteractiveShell
from IPython.display import display as display_value
from IPython.utils.capture import capture_output
from nbformat import NotebookNode
from traitlets.config import Config

from cr_mortality.i18n import speaking
from cr_mortality.notebook import display
from cr_mortality.notebook.cells import run_cells_in
from cr_mortality.notebook.settings import INJECTED


def has_tag(cell: NotebookNode, tag: str) -> bool:
    """Whether `cell` is tagged `tag`."""
    return tag in cell.metadata.get("tags", ())


def inject(notebook: NotebookNode, parameters: Mapping[str, Any]) -> None:
    """Add a cell that sets `parameters` after the parameters cell, as papermill does."""
    source = INJECTED + "".join(f"{name} = {value!r}\n" for name, value in parameters.items())
    cell = nbformat.v4.new_code_cell(source, metadata={"tags": ["injected-parameters"]})
    place = next(i for i, c in enumerate(notebook.cells) if has_tag(c, "parameters"))
    notebook.cells.insert(place + 1, cell)


def execute(notebook: NotebookNode, namespace: dict[str, Any]) -> None:
    """Run the code cells of `notebook` in `namespace`, and store their outputs in it.

    The first error is raised. Afterwards the variables, the notices and the language are again
    those of the notebook that called.
    """
    history = namespace.setdefault("_ih", [""])
    code_cells = (cell for cell in notebook.cells if cell.cell_type == "code")
    with _lent_shell(namespace) as shell, warnings.catch_warnings(), speaking("en"):
        for count, cell in enumerate(code_cells, 1):
            history.append(cell.source)
            cell.execution_count = count
            _execute_cell(shell, cell)


class _ScriptShell(InteractiveShell):
    """The shell of a program that has no kernel, and no window to draw in."""

    def enable_gui(self, gui: Any = None) -> None:
        """Do nothing: matplotlib's inline figures ask for this."""

    def init_sys_modules(self) -> None:
        """Leave the program its own `__main__`."""


@contextmanager
def _lent_shell(namespace: dict[str, Any]) -> Iterator[InteractiveShell]:
    """Yield the shell, set to run cells in `namespace` and to leave their errors to the caller."""
    shell = get_ipython() or _ScriptShell.instance(config=Config(HistoryManager={"enabled": False}))
    variables = shell.user_module, shell.user_ns
    handling = shell.custom_exceptions, shell.CustomTB
    transformers = list(shell.input_transformers_cleanup)
    namespace.setdefault("get_ipython", get_ipython)  # what a magic is turned into calls it
    run_cells_in(shell, namespace)
    shell.set_custom_exc((Exception,), lambda *_, **__: [])
    try:
        yield shell
    finally:
        shell.user_module, shell.user_ns = variables
        shell.set_completer_frame()
        shell.custom_exceptions, shell.CustomTB = handling
        shell.input_transformers_cleanup[:] = transformers


def _execute_cell(shell: InteractiveShell, cell: NotebookNode) -> None:
    def show_last_value(value: Any) -> None:
        if value is not None and not cell.source.rstrip().endswith(";"):
            display_value(value)

    # Outside a cell, `run_cell` would install its own display hook over the one that captures.
    with shell.display_trap, capture_output(stdout=False, stderr=False):
        shown = shell.display_pub.outputs
        sys.displayhook = show_last_value
        with redirect_stdout(_Printed(shown)):
            result = shell.run_cell(cell.source, cell_id=cell.get("id"))
    cell.outputs = nbformat.from_dict([_as_stored(output) for output in shown])
    result.raise_error()


class _Printed(io.StringIO):
    """Puts printed text among a cell's other outputs, in order."""

    def __init__(self, shown: list[dict[str, Any]]) -> None:
        super().__init__()
        self._shown = shown

    def write(self, text: str) -> int:
        self._shown.append({"text": text})
        return len(text)


def _as_stored(output: dict[str, Any]) -> dict[str, Any]:
    if "text" in output:
        return {"output_type": "stream", "name": "stdout", "text": output["text"]}
    metadata = output["metadata"] or {}
    return {"output_type": "display_data", "data": output["data"], "metadata": metadata}


def replay(cells: list[NotebookNode]) -> None:
    """Display the prose and the outputs of `cells` here, as far as they were executed."""
    last = max((i for i, cell in enumerate(cells) if cell.get("outputs")), default=-1)
    for cell in cells[: last + 1]:
        if cell.cell_type == "markdown":
            display.publish({"text/plain": cell.source, "text/markdown": cell.source})
        for output in cell.get("outputs", ()):
            data = output.get("data") or {"text/plain": output["text"]}
            display.publish(dict(data), output.get("metadata"))
