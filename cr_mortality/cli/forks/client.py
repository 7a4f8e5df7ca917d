"""papermill's engine for a forked kernel: its usual client, with a pipe in place of ZeroMQ.

`cr_mortality.cli.forks.shell` is the other end.
"""

import time
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any

from jupyter_client.session import json_unpacker
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from papermill.clientwrap import PapermillNotebookClient
from papermill.engines import Engine, NotebookExecutionManager


class ForkEngine(Engine):
    """Executes a notebook in the kernel at the end of `connection`."""

    @classmethod
    def execute_managed_notebook(
        cls,
        nb_man: NotebookExecutionManager,
        kernel_name: str,
        *,
        connection: Connection,
        on_cell_start: Callable[..., None],
        timeout_func: Callable[[NotebookNode], int],
        **_: Any,
    ) -> None:
        client = _Client(nb_man, on_cell_start=on_cell_start, timeout_func=timeout_func)
        client.connection = connection
        client.papermill_execute_cells()


class _Client(PapermillNotebookClient):
    connection: Connection

    def execute_cell(self, cell: NotebookNode, cell_index: int) -> None:
        self.on_cell_start(cell=cell, cell_index=cell_index)
        tags = cell.metadata.get("tags", ())
        if cell.cell_type != "code" or not cell.source.strip() or self.skip_cells_with_tag in tags:
            return
        self.clear_before_next_output = False
        deadline = time.monotonic() + self.timeout_func(cell)
        try:
            self.connection.send(cell.source)
            while (message := self._receive(deadline))["msg_type"] != "execute_reply":
                self.process_message(message, cell, cell_index)
        except (EOFError, ConnectionError):
            raise DeadKernelError("Kernel died") from None
        reply = message["content"]
        cell.execution_count = reply["execution_count"]
        if reply["status"] == "error":
            raise CellExecutionError.from_cell_and_msg(cell, reply)

    def _receive(self, deadline: float) -> dict[str, Any]:
        seconds = deadline - time.monotonic()
        if seconds <= 0 or not self.connection.poll(seconds):
            raise CellTimeoutError("Cell execution timed out")
        return json_unpacker(self.connection.recv_bytes())
