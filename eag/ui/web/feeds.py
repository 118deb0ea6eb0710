"""Data that a view fetches for itself, so that playing and scrubbing never rerun a page."""

import asyncio
import base64
import json
import secrets
import zlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import Any, TypeVar
from weakref import WeakValueDictionary

import streamlit as st
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response

from eag.errors import InputError

_WAITS = (0.008,) * 25 + (0.08,) * 10  # seconds between looks
_FEEDS: "WeakValueDictionary[str, Feed]" = WeakValueDictionary()

Query = Mapping[str, str]
_F = TypeVar("_F", bound="Feed")


class Feed(ABC):
    """Only the visitor whose session holds it learns its token."""

    def __init__(self) -> None:
        self.token = secrets.token_urlsafe(16)
        self.successor: Feed | None = None
        _FEEDS[self.token] = self

    @abstractmethod
    def answer(self, query: Query) -> Mapping[str, Any] | None:
        """None if there is nothing to say yet. It is called outside any page's script."""


def held(name: str, identity: object, make: Callable[[], _F]) -> _F:
    """This visitor's feed of that name, made anew when the identity changes."""
    feeds = st.session_state.setdefault("feeds", {})
    if name not in feeds or feeds[name][0] != identity:
        new = make()
        if name in feeds:
            feeds[name][1].successor = new
        feeds[name] = identity, new
    return feeds[name][1]


def packed(data: bytes) -> str:
    """For `unpack` in static/feed.js."""
    return base64.b64encode(zlib.compress(data, 1)).decode()


def whole_number(query: Query, name: str, high: int) -> int:
    text = query.get(name, "0")
    if not (text.isascii() and text.isdigit() and len(text) < 12 and int(text) <= high):
        raise InputError(f"{name} must be a whole number from 0 to {high:,}.")
    return int(text)


def _encoded(feed: Feed, query: Query) -> str | None:
    answer = feed.answer(query)
    return None if answer is None else json.dumps(answer, separators=(",", ":"))


async def respond(request: Request) -> Response:
    feed = _FEEDS.get(request.path_params["token"])
    if feed is None:
        return Response(status_code=404)
    headers = {"Cache-Control": "no-store"}
    for seconds in _WAITS:
        try:
            body = await run_in_threadpool(_encoded, feed, request.query_params)
        except InputError as error:
            return Response(str(error), 400, headers, "text/plain")
        if body is not None:
            return Response(body, 200, headers, "application/json")
        await asyncio.sleep(seconds)
    return Response(status_code=204, headers=headers)
