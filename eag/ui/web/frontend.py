"""Serves Streamlit's own files in its place: compressed, with hints, and with fewer icons.

It also serves the one page that has none of them, on which students join a class.
"""

import hashlib
import threading
from functools import cache

import streamlit as st
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from eag.ui.web import icon_font, preloading, private_frontend
from eag.ui.web.packing import FOR_GOOD, PackedFile

_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css"}


@cache
def _asset(address: str) -> PackedFile:
    file = private_frontend.scripts_and_sheets()[address]
    return PackedFile(file.read_bytes, _MEDIA_TYPES[file.suffix])


@cache
def _page(path: str, more_views: tuple[str, ...]) -> PackedFile:
    return PackedFile(lambda: preloading.hinted_page(path, more_views).encode(), "text/html")


def _join_page() -> bytes:
    from eag.ui.classroom.join import join_page  # which needs the engine

    return join_page()


_JOIN = PackedFile(_join_page, "text/html")


def _font_response(request: Request, font: bytes) -> Response:
    # Other apps may use the same address for the whole font, so a browser must ask each time.
    tag = f'"{hashlib.sha256(font).hexdigest()[:16]}"'
    headers = {"Cache-Control": "public, no-cache", "ETag": tag}
    if tag in request.headers.get("If-None-Match", ""):
        return Response(None, 304, headers)
    return Response(font, 200, headers, "font/woff2")


class LightFrontend:
    """Middleware that leaves to Streamlit whatever it does not recognise."""

    def __init__(self, app: ASGIApp, engine_imported: threading.Event) -> None:
        self.app, self._engine_imported = app, engine_imported
        self._icons: dict[str, bytes] = {}  # by address, once they are cut down

    def _cut_icons(self) -> None:
        if (whole := private_frontend.icon_font()) and (font := icon_font.cut_down()):
            self._icons[whole.relative_to(private_frontend.FOLDER).as_posix()] = font

    async def answer(self, request: Request) -> Response | None:
        base = st.get_option("server.baseUrlPath").strip("/")
        root, path = f"/{base}/" if base else "/", request.scope["path"]
        if request.method != "GET" or not path.startswith(root):
            return None
        address = path.removeprefix(root)
        if address in private_frontend.scripts_and_sheets():
            return await _asset(address).response(request, FOR_GOOD)
        if address == "join":
            if not self._engine_imported.is_set():
                await run_in_threadpool(self._engine_imported.wait)
            return await _JOIN.response(request, "no-cache")
        if address in self._icons:
            return _font_response(request, self._icons[address])
        if private_frontend.starts_the_app(address) and private_frontend.first_page():
            views: tuple[str, ...] = ()
            if address == "lessons" and self._engine_imported.is_set():
                views = await run_in_threadpool(preloading.lesson_views, request.query_params)
            shown = address if address in preloading.NEEDS else ""  # the default page
            return await _page(shown, views).response(request, "no-cache")
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            threading.Thread(target=self._cut_icons, daemon=True).start()
        response = await self.answer(Request(scope)) if scope["type"] == "http" else None
        await (response or self.app)(scope, receive, send)
