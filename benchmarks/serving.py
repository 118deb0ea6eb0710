"""The app in a process of its own, on loopback."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

APP = (sys.executable, "-m", "eag", "app", "--no-browser", "--port")
_PATIENCE_SECONDS = 120


class Server(NamedTuple):
    url: str
    process: subprocess.Popen[bytes]


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def served(
    command: Sequence[str] = APP,
    *,
    port: int = 0,
    folder: Path = Path(__file__).parents[1],
    environment: Mapping[str, str] | None = None,
    output: int = subprocess.DEVNULL,
) -> Iterator[Server]:
    """`command` ends in the option that takes the port."""
    port = port or free_port()
    with subprocess.Popen(
        [*command, str(port)], cwd=folder, env=environment, stdout=output
    ) as process:
        try:
            deadline = time.monotonic() + _PATIENCE_SECONDS
            while not _listens(port):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError("The server did not start.")
                time.sleep(0.05)
            yield Server(f"http://127.0.0.1:{port}", process)
        finally:
            process.kill()


def _listens(port: int) -> bool:
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0
