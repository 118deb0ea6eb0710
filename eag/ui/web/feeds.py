"""Data that a view fetches for itself, so that playing and scrubbing never rerun a page."""

import asyncio
import base64
import json
import secrets
import zlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, TypeVar
from urllib.parse import quote
from weakref import WeakValueDictionary

import streamlit as st
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

from eag.errors import InputError

# Seconds between looks: for a view that has nothing yet, and for one that has `seen` an answer.
_WAITS, _LATER_WAITS = (0.008,) * 25 + (0.08,) * 10, (0.12,) * 16
_CHUNK_BYTES = 250_000
_FEEDS: "WeakValueDictionary[str, Served]" = WeakValueDictionary()

Query = Mapping[str, str]
_F = TypeVar("_F", bound="Served")


class Served:
    """Only the visitor whose session holds it learns its token."""

    def __init__(self) -> None:
        self.token = secrets.token_urlsafe(16)
        _FEEDS[self.token] = self


class Download(Served):
    """A file that is sent as it is made. Streamlit's own downloads are held in memory, twice."""

    def __init__(self, name: str, mime_type: str, pieces: Callable[[], Iterable[str]]) -> None:
        super().__init__()
        self.name, self.mime_type, self._pieces = name, mime_type, pieces
        self.address = f"eag-data/{self.token}"  # from any page

    def chunks(self) -> Iterator[bytes]:
        gathered = bytearray()
        for piece in self._pieces():
            gathered += piece.encode()
            if len(gathered) >= _CHUNK_BYTES:
                yield bytes(gathered)
                gathered.clear()
        yield bytes(gathered)


class Feed(Served, ABC):
    @abstractmethod
    def answer(self, query: Query) -> Mapping[str, Any] | None:
        """None if there is nothing to say yet. It is called outside any page's script."""

    def waits(self, query: Query) -> Iterable[float]:
        """The seconds between looks for an answer. After the last, the view has to ask again."""
        return _LATER_WAITS if "seen" in query else _WAITS

    def last_word(self, query: Query) -> Mapping[str, Any] | None:
        """What is said when the last look has found no answer."""
        return None


def held(name: str, identity: object, make: Callable[[], _F]) -> _F:
    """This visitor's feed of that name, made anew when the identity changes."""
    feeds = st.session_state.setdefault("feeds", {})
    if name not in feeds or feeds[name][0] != identity:
        feeds[name] = identity, make()
    return feeds[name][1]


def packed(data: bytes) -> str:
    """For `unpack` in web/feed.js."""
    return base64.b64encode(zlib.compress(data, 1)).decode()


def whole_number(query: Query, name: str, high: int) -> int:
    text = query.get(name, "0")
    if not (text.isascii() and text.isdigit() and len(text) < 12 and int(text) <= high):
        raise InputError(f"{name} must be a whole number from 0 to {high:,}.")
    return int(text)


def _encoded(ask: Callable[[Query], Mapping[str, Any] | None], query: Query) -> str | None:
    answer = ask(query)
    return None if answer is None else json.dumps(answer, separators=(",", ":"))


async def _awaited_answer(feed: Feed, query: Query) -> str | None:
    for seconds in feed.waits(query):
        if body := await run_in_threadpool(_encoded, feed.answer, query):
            return body
        await asyncio.sleep(seconds)
    return _encoded(feed.last_word, query)


async def respond(request: Request) -> Response:
    feed = _FEEDS.get(request.path_params["token"])
    headers = {"Cache-Control": "no-store"}
    if isinstance(feed, Download):
        headers["Content-Disposition"] = f"attachment; filename*=utf-8''{quote(feed.name)}"
        headers["Content-Encoding"] = "identity"  # or the server's one loop would compress it
        return StreamingResponse(feed.chunks(), 200, headers, feed.mime_type)
    if not isinstance(feed, Feed):
        return Response("This has expired: go back to the page.", 404, headers, "text/plain")
    try:
        body = await _awaited_answer(feed, request.query_params)
    except InputError as error:
        return Response(str(error), 400, headers, "text/plain")
    if body is None:
        return Response(status_code=204, headers=headers)
    return Response(body, 200, headers, "application/json")
