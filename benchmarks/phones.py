"""Many browsers in one class, cheap enough to share two cores with the server."""

import asyncio
import gzip
import json
import secrets
import time
from collections.abc import Callable
from typing import Any
from urllib.parse import urlsplit

State = dict[str, Any]
_PATIENCE_SECONDS = 600
_IDLE_SECONDS = 4  # the server shuts a connection after five


class Phone:
    """It keeps its connection, as a browser does, and counts what it is sent."""

    def __init__(self, url: str, code: str = "", key: str = "") -> None:
        self._address = urlsplit(url)
        self.identity = {"code": code, "key": key or secrets.token_hex(16)}
        self.state: State = {}
        self.loaded_bytes = 0
        self.waits: list[float] = []  # for each answer, in seconds
        self._line: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None
        self._used_at, self._cookie = 0.0, ""

    def hang_up(self) -> None:
        if self._line:
            self._line[1].close()
        self._line = None

    async def request(self, method: str, path: str, body: bytes = b"") -> bytes:
        started = time.perf_counter()
        if started - self._used_at > _IDLE_SECONDS:
            self.hang_up()
        host, port = self._address.hostname, self._address.port
        reader, writer = self._line = self._line or await asyncio.open_connection(host, port)
        head = (
            f"{method} {path} HTTP/1.1\r\nHost: {host}:{port}\r\nAccept-Encoding: gzip\r\n"
            f"{self._cookie}Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        writer.write(head.encode() + body)
        reply = await reader.readuntil(b"\r\n\r\n")
        status, *lines = reply.decode().strip().split("\r\n")
        headers = {
            name.lower(): value for name, _, value in (line.partition(": ") for line in lines)
        }
        content = await reader.readexactly(int(headers.get("content-length", 0)))
        self._used_at = time.perf_counter()
        self.waits.append(self._used_at - started)
        self.loaded_bytes += len(reply) + len(content)
        if "set-cookie" in headers:
            self._cookie = f"Cookie: {headers['set-cookie'].partition(';')[0]}\r\n"
        if headers.get("content-encoding") == "gzip":
            content = gzip.decompress(content)
        if status.split()[1] not in ("200", "204"):
            raise RuntimeError(f"{path} was answered with {status}: {content[:200]!r}")
        return content

    async def do(self, deed: str, **more: Any) -> State:
        message = self.identity | {"activity": self.state.get("activity"), **more}
        if content := await self.request(
            "POST", f"/eag-class/{deed}", json.dumps(message).encode()
        ):
            self.state = json.loads(content)
        return self.state

    async def watch(self, until: Callable[[State], bool], pause: float) -> None:
        """Asks for news, as classroom/link.js does."""
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not until(self.state):
            if time.monotonic() > deadline:
                raise TimeoutError("The class did not get there.")
            await asyncio.sleep(pause)
            await self.do("state", seen=self.state.get("version"))
