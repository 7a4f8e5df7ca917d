"""Following a notebook's cells as they run, and running another notebook's in this process.

A lesson runs its audit, an audit its lesson, and a lesson its template. Each happens inside the
kernel that is already there, so it works alike under `tablas`, papermill and JupyterLab.
"""

import ast
import io
import warnings
from collections.abc import Callable, Hashable, Mapping
from contextlib import redirect_stdout
from typing import Any

import nbformat
from IPython.core.formatters import DisplayFormatter
from IPython.core.getipython import get_ipython
from nbformat import NotebookNode

from cr_mortality.i18n import speaking
from cr_mortality.notebook import display
from cr_mortality.notebook.settings import INJECTED

Watcher = Callable[[Hashable, str, bool], None]  # a cell's id, its source, and whether it failed
_WATCHER = "__watcher__"


def watch(namespace: dict[str, Any], watcher: Watcher) -> None:
    """Call `watcher` after each cell that runs in `namespace`, in place of any earlier one."""
    shell = get_ipython()
    if shell is not None and shell.user_ns is namespace and _WATCHER not in namespace:

        def after_cell(result: Any) -> None:
            if result is not None and result.info is not None and _WATCHER in namespace:
                source = getattr(result.info, "transformed_cell", None)  # only in recent IPythons
                source = source or shell.transform_cell(result.info.raw_cell)
                namespace[_WATCHER](result.info.cell_id or source, source, not result.success)

        shell.events.register("post_run_cell", after_cell)
    namespace[_WATCHER] = watcher


def inject(notebook: NotebookNode, parameters: Mapping[str, Any]) -> None:
    """Add a cell that sets `parameters` after the parameters cell, as papermill does."""
    source = INJECTED + "".join(f"{name} = {value!r}\n" for name, value in parameters.items())
    cell = nbformat.v4.new_code_cell(source, metadata={"tags": ["injected-parameters"]})
    place = next(i for i, c in enumerate(notebook.cells) if has_tag(c, "parameters"))
    notebook.cells.insert(place + 1, cell)


def has_tag(cell: NotebookNode, tag: str) -> bool:
    """Whether `cell` is tagged `tag`."""
    return tag in cell.metadata.get("tags", ())


def execute(notebook: NotebookNode, namespace: dict[str, Any]) -> None:
    """Run the code cells of `notebook` in `namespace`, and store their outputs in it."""
    history = namespace.setdefault("_ih", [""])
    namespace.setdefault("__name__", "__main__")
    code_cells = (cell for cell in notebook.cells if cell.cell_type == "code")
    # Afterwards the notices and the language are again those of the notebook that called.
    with warnings.catch_warnings(), speaking("en"):
        for count, cell in enumerate(code_cells, 1):
            history.append(cell.source)
            cell.execution_count = count
            _execute_cell(cell, namespace)


def _execute_cell(cell: NotebookNode, namespace: dict[str, Any]) -> None:
    failed = True
    with display.collected() as outputs, redirect_stdout(_Printed(outputs)):
        try:
            value = _evaluate(cell.source, f"<cell {cell.execution_count}>", namespace)
            failed = False
            if value is not None:
                data, metadata = DisplayFormatter().format(value)
                result = {"data": data, "metadata": metadata}
                count = {"execution_count": cell.execution_count}
                outputs.append({"output_type": "execute_result", **result, **count})
        finally:
            if _WATCHER in namespace:
                namespace[_WATCHER](cell.execution_count, cell.source, failed)
            cell.outputs = nbformat.from_dict(outputs)


def _evaluate(source: str, name: str, namespace: dict[str, Any]) -> Any:
    """Run a cell's source, and return the value of its last line if that is an expression."""
    module = ast.parse(source, name)
    last = module.body[-1] if module.body else None
    if not isinstance(last, ast.Expr):
        exec(compile(module, name, "exec"), namespace)
        return None
    module.body.pop()
    exec(compile(module, name, "exec"), namespace)
    return eval(compile(ast.Expression(last.value), name, "eval"), namespace)


class _Printed(io.StringIO):
    """Turns printed text into a cell's outputs."""

    def __init__(self, outputs: list[display.Output]) -> None:
        super().__init__()
        self._outputs = outputs

    def write(self, text: str) -> int:
        self._outputs.append({"output_type": "stream", "name": "stdout", "text": text})
        return len(text)


def replay(cells: list[NotebookNode]) -> None:
    """Display the prose and the outputs of `cells` here, as far as they were executed."""
    last = max((i for i, cell in enumerate(cells) if cell.get("outputs")), default=-1)
    for cell in cells[: last + 1]:
        if cell.cell_type == "markdown":
            display.publish({"text/plain": cell.source, "text/markdown": cell.source})
        for output in cell.get("outputs", ()):
            data = output.get("data") or {"text/plain": output["text"]}
            display.publish(dict(data), dict(output.get("metadata", {})))
