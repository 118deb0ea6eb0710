"""Keeps a visitor's own graphs for a while, so that a reload and Back find them.

A cookie tells whose they are. Where a host drops it, a secret key does, which the tab keeps.
"""

import secrets
import threading

import streamlit as st
from cachetools import TTLCache
from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from eag.graph import Graph

_COOKIE = "eag_visitor"
_KEPT_BYTES, _KEPT_SECONDS = 200_000_000, 12 * 3600
_MOST_KEYS = 100


def _size(graph: Graph) -> int:
    return graph.rows.nbytes + sum(len(label) + 60 for label in graph.labels) + 1_000


_GRAPHS: TTLCache[tuple[str, str], Graph] = TTLCache(_KEPT_BYTES, _KEPT_SECONDS, getsizeof=_size)
_LOCK = threading.Lock()


def mark_of(graph: Graph) -> str:
    """What a link says to tell one upload from another."""
    return graph.fingerprint[:8]


def _cookie() -> str | None:
    return st.context.cookies.get(_COOKIE)


def session_key() -> str | None:
    """For the tab to keep. There is none until an upload needs one."""
    return st.session_state.get("upload_key")


def may_have_earlier_keys() -> bool:
    """Whether the tab has yet to be asked for the keys of its sessions before a reload."""
    return not _cookie() and "earlier_upload_keys" not in st.session_state


def accept_earlier_keys(keys: object) -> None:
    listed = keys[-_MOST_KEYS:] if isinstance(keys, list) else []
    st.session_state["earlier_upload_keys"] = [key for key in listed if isinstance(key, str)]


def keep(graph: Graph) -> None:
    owner = _cookie() or st.session_state.setdefault("upload_key", secrets.token_urlsafe(16))
    if _size(graph) <= _KEPT_BYTES:
        with _LOCK:
            _GRAPHS[owner, mark_of(graph)] = graph


def find(mark: str) -> Graph | None:
    owners = [_cookie(), session_key(), *st.session_state.get("earlier_upload_keys", [])]
    with _LOCK:
        found = [_GRAPHS.get((owner, mark)) for owner in owners if owner]
    return next(filter(None, found), None)


class VisitorCookie:
    """Middleware that gives a browser its cookie with the first page."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_cookie(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if "public" not in headers.get("cache-control", ""):  # or a proxy might share it
                    value = secrets.token_urlsafe(16)
                    headers.append(
                        "Set-Cookie", f"{_COOKIE}={value}; Path=/; HttpOnly; SameSite=Lax"
                    )
            await send(message)

        is_new = scope["type"] == "http" and _COOKIE not in HTTPConnection(scope).cookies
        await self.app(scope, receive, send_with_cookie if is_new else send)
