"""Files that are compressed once, when they are first asked for, and not for each visitor."""

import gzip
import re
import threading
from collections.abc import Callable
from contextlib import suppress

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response

# For an address that names its content.
FOR_GOOD = "public, immutable, max-age=31536000"

# The best comes first. Higher levels would keep the first visitor waiting for seconds.
_PACKERS: dict[str, Callable[[bytes], bytes]] = {}
with suppress(ImportError):  # it has no wheels for some machines
    import brotli

    _PACKERS["br"] = lambda content: brotli.compress(content, quality=5, lgwin=23)
_PACKERS["gzip"] = lambda content: gzip.compress(content, 6, mtime=0)
_PACKERS["identity"] = lambda content: content
_REFUSED = re.compile(r"q=0(\.0*)?")


def best_encoding(accept_encoding: str) -> str:
    offers = (offer.partition(";") for offer in accept_encoding.lower().replace(" ", "").split(","))
    accepted = {name for name, _, weight in offers if not _REFUSED.fullmatch(weight)}
    return next((name for name in _PACKERS if name in accepted), "identity")


class PackedFile:
    def __init__(self, read: Callable[[], bytes], media_type: str) -> None:
        self._read, self._media_type = read, media_type
        self._bodies: dict[str, bytes] = {}
        self._lock = threading.Lock()

    def _pack(self, encoding: str) -> None:
        with self._lock:  # a whole class asks at once
            if encoding not in self._bodies:
                self._bodies[encoding] = _PACKERS[encoding](self._read())

    async def response(self, request: Request, caching: str) -> Response:
        encoding = best_encoding(request.headers.get("Accept-Encoding", ""))
        if encoding not in self._bodies:
            await run_in_threadpool(self._pack, encoding)
        headers = {"Cache-Control": caching, "Vary": "Accept-Encoding"}
        if encoding != "identity":
            headers["Content-Encoding"] = encoding
        return Response(self._bodies[encoding], 200, headers, self._media_type)
