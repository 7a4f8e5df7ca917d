"""Following a notebook's cells as IPython runs them."""

from typing import Any, NamedTuple, Protocol

from IPython.core.getipython import get_ipython
from IPython.core.interactiveshell import ExecutionInfo, ExecutionResult, InteractiveShell

_WATCHER = "__watcher__"  # the variable that holds a notebook's watcher


class Cell(NamedTuple):
    """A cell that runs. JupyterLab gives its `id`; papermill does not."""

    id: str | None
    source: str


class Watcher(Protocol):
    """What is told of each cell."""

    def before_cell(self, cell: Cell) -> None: ...

    def after_cell(self, cell: Cell, failed: bool) -> None: ...


def watch(namespace: dict[str, Any], watcher: Watcher) -> None:
    """Tell `watcher` of each cell that runs in `namespace`, in place of any earlier watcher."""
    namespace[_WATCHER] = watcher
    shell = get_ipython()
    if shell is not None and _before_cell not in shell.events.callbacks["pre_run_cell"]:
        shell.events.register("pre_run_cell", _before_cell)
        shell.events.register("post_run_cell", _after_cell)


def _watcher() -> Watcher | None:
    shell = get_ipython()
    return shell.user_ns.get(_WATCHER) if shell else None


def _before_cell(info: ExecutionInfo) -> None:
    if watcher := _watcher():
        watcher.before_cell(Cell(info.cell_id, info.raw_cell or ""))


def _after_cell(result: ExecutionResult | None) -> None:
    if result and result.info and (watcher := _watcher()):
        cell = Cell(result.info.cell_id, result.info.raw_cell or "")
        watcher.after_cell(cell, failed=not result.success)


def run_cells_in(shell: InteractiveShell, namespace: dict[str, Any]) -> None:
    """From now on, have `shell` run cells with the variables of `namespace`."""
    shell.user_module, shell.user_ns = shell.prepare_user_module(user_ns=namespace)
    shell.set_completer_frame()


def is_attended() -> bool:
    """Whether there is someone at the keyboard, as in JupyterLab and not under papermill."""
    request = getattr(get_ipython(), "parent_header", {}).get("content", {})
    return bool(request.get("allow_stdin"))


def stop_here() -> None:
    """End a notebook at the cell now running, as a success.

    JupyterLab's Run All stops at an exception, and its user can go on working. papermill and
    nbconvert would fail on one, so under them each later cell is emptied before it runs.
    """
    shell = get_ipython()
    if shell is None or is_attended():
        raise SystemExit(0)
    shell.input_transformers_cleanup.append(lambda lines: [])
