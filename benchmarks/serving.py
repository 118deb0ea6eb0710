"""The app in a process of its own, on loopback."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

import ephemeral_port_reserve
import psutil

ROOT = Path(__file__).resolve().parents[1]
APP = (sys.executable, "-m", "eag", "app", "--no-browser", "--port")
_PATIENCE_SECONDS = 120


class Server(NamedTuple):
    url: str
    process: subprocess.Popen[bytes]


def free_port() -> int:
    """For a minute the system gives it to nobody else, as a server takes seconds to open it."""
    return int(ephemeral_port_reserve.reserve())


@contextmanager
def served(
    command: Sequence[str] = APP,
    *,
    port: int = 0,
    folder: Path = ROOT,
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
            while not (_is_open(port) and _listens(process, port)):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError("The server did not start.")
                time.sleep(0.05)
            yield Server(f"http://127.0.0.1:{port}", process)
        finally:
            with suppress(psutil.NoSuchProcess):
                for child in psutil.Process(process.pid).children():
                    child.kill()
            process.kill()


def wait_until_compiled(server: Server) -> None:
    """At a first start, the server's child processes compile the kernels."""
    children = psutil.Process(server.process.pid).children
    while any(_is_at_work(child) for child in children()):
        time.sleep(0.2)


def _is_at_work(process: psutil.Process) -> bool:
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def _is_open(port: int) -> bool:
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0


def _listens(process: subprocess.Popen[bytes], port: int) -> bool:
    """An open port might be another server's. A launcher's child counts as its own."""
    with suppress(psutil.NoSuchProcess):
        started = psutil.Process(process.pid)
        return any(
            connection.status == psutil.CONN_LISTEN and connection.laddr.port == port
            for member in (started, *started.children(recursive=True))
            for connection in member.net_connections("tcp")
        )
    return False
