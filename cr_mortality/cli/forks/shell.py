"""The inside of a forked kernel: ipykernel's own shell, whose messages go down a pipe.

`cr_mortality.cli.forks.client` is the other end.
"""

import codecs
import io
import os
import sys
import threading
from multiprocessing.connection import Connection
from pathlib import Path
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
        packed = json_packer(message)  # before the lock: it may warn, which is another message
        with self._one_at_a_time:
            self.connection.send_bytes(packed)


class _Stream(io.TextIOBase):
    """Stands in for stdout or stderr.

    What a subprocess or a C library writes straight to the `descriptor` goes to the file `log`, and
    is passed on before anything else is printed, and when the cell ends.
    """

    encoding = "UTF-8"

    def __init__(self, session: Session, name: str, descriptor: int, log: Path) -> None:
        self._session, self.name, self._descriptor = session, name, descriptor
        os.dup2(os.open(log, os.O_WRONLY | os.O_CREAT | os.O_APPEND), descriptor)
        self._log = log.open("rb", buffering=0)
        self._decoder = codecs.getincrementaldecoder("utf-8")("replace")

    def write(self, text: str) -> int:
        if printed := self._decoder.decode(self._log.read()) + text:
            self._session.send(None, "stream", {"name": self.name, "text": printed})
        return len(text)

    def flush(self) -> None:
        self.write("")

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

    def serve(self, connection: Connection, scratch: Path) -> None:
        """Run each cell whose source arrives on `connection`, until that closes."""
        session, shell = self._session, self._shell
        session.connection = connection
        sys.stdout = stdout = _Stream(session, "stdout", 1, scratch / "stdout.log")
        sys.stderr = stderr = _Stream(session, "stderr", 2, scratch / "stderr.log")
        while True:
            result = shell.run_cell(connection.recv(), store_history=True)
            stdout.flush()
            stderr.flush()
            reply = {
                "status": "ok" if result.success else "error",
                "execution_count": result.execution_count,
            }
            session.send(None, "execute_reply", reply)
