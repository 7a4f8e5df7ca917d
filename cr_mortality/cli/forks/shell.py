"""The inside of a forked kernel: ipykernel's own shell, whose messages go down a pipe.

`cr_mortality.cli.forks.client` is the other end.
"""

import io
import sys
import threading
from multiprocessing.connection import Connection
from typing import Any

from ipykernel.zmqshell import ZMQInteractiveShell
from jupyter_client.session import Session, json_packer
from traitlets.config import Config


class _Piped(Session):
    """Sends Jupyter's messages as JSON, unsigned, through `connection`."""

    connection: Connection
    _one_at_a_time = threading.Lock()  # a notebook's threads may all print

    def send(  # type: ignore[override]
        self, stream: Any, message: dict[str, Any] | str, content: Any = None, *_: Any, **__: Any
    ) -> None:
        if isinstance(message, str):
            message = self.msg(message, content)
        with self._one_at_a_time:
            self.connection.send_bytes(json_packer(message))


class _Stream(io.TextIOBase):
    """Stands in for stdout or stderr."""

    encoding = "UTF-8"

    def __init__(self, session: Session, name: str, descriptor: int) -> None:
        self._session, self.name, self._descriptor = session, name, descriptor

    def write(self, text: str) -> int:
        if text:
            self._session.send(None, "stream", {"name": self.name, "text": text})
        return len(text)

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self._descriptor


class _NoEventLoop(ZMQInteractiveShell):
    def enable_gui(self, gui: Any = None) -> None:
        """Do nothing: matplotlib's inline figures ask for this, and need no window."""


class Shell:
    """A shell that has run nothing. Create it before forking, and `serve` in each fork."""

    def __init__(self) -> None:
        self._session = _Piped()
        self._shell = _NoEventLoop.instance(config=Config(HistoryManager={"enabled": False}))
        self._shell.displayhook.session = self._session
        self._shell.display_pub.session = self._session

    def serve(self, connection: Connection) -> None:
        """Run each cell whose source arrives on `connection`, until that closes."""
        session, shell = self._session, self._shell
        session.connection = connection
        sys.stdout, sys.stderr = _Stream(session, "stdout", 1), _Stream(session, "stderr", 2)
        while True:
            result = shell.run_cell(connection.recv(), store_history=True)
            reply = {
                "status": "ok" if result.success else "error",
                "execution_count": result.execution_count,
            }
            session.send(None, "execute_reply", reply)
