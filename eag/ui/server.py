"""The web server: its routes, its start-up and its options."""

import socket
import threading
import tomllib
import webbrowser
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

import streamlit as st
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route

from eag.algorithms.registry import PAPER_TRIO
from eag.algorithms.run import compile_algorithm
from eag.errors import InputError
from eag.folders import bundled
from eag.reports.documents import PLOTLY_SCRIPT
from eag.ui import addresses, feeds
from eag.ui.uploads import VisitorCookie
from eag.ui.views import STATIC

SHELL = Path(__file__).with_name("shell.py")
_SCRIPTS = {file.name: file for file in (*STATIC.glob("*.js"), PLOTLY_SCRIPT)}
_PORTS = range(8501, 8601)


async def _script(request: Request) -> Response:
    file = _SCRIPTS.get(request.path_params["name"])
    if file is None:
        return Response(status_code=404)
    headers = {"Cache-Control": "public, max-age=600"}
    return FileResponse(file, media_type="text/javascript", headers=headers)


def _warm_up() -> None:
    for algorithm in PAPER_TRIO:
        compile_algorithm(algorithm)


@asynccontextmanager
async def _lifespan(_app: Any) -> AsyncIterator[None]:
    threading.Thread(target=_warm_up, daemon=True).start()
    print(f"EA/G Explorer is at {addresses.own_url()} (Ctrl+C stops it)", flush=True)
    if urls := addresses.class_urls():
        print(f"Give this address to the class: {' or '.join(urls)}", flush=True)
    # Streamlit opens no browser for an st.App.
    if not st.get_option("server.headless"):
        threading.Timer(0.5, webbrowser.open, [addresses.own_url()]).start()
    yield


APP_PARTS: dict[str, Any] = {
    "routes": [
        Route("/{prefix:path}eag-static/{name}", _script),
        Route("/{prefix:path}eag-data/{token}", feeds.respond),
    ],
    "middleware": [Middleware(VisitorCookie)],
    "lifespan": _lifespan,
}


def _options(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _options(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value


def _free_port(host: str, wanted: int | None) -> int:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in _PORTS if wanted is None else [wanted]:
        try:
            with socket.create_server((host, port), family=family) as probe:
                return int(probe.getsockname()[1])
        except (OSError, OverflowError):
            continue
    raise InputError(
        f"Cannot listen on {host}, port {wanted or _PORTS[0]}: "
        "the port is taken, or the address is not this machine's."
    )


def serve(host: str, port: int | None, open_browser: bool, prefix: str = "") -> None:
    """Run the app until it is interrupted."""
    port = _free_port(host, port)
    config = tomllib.loads((bundled(".streamlit") / "config.toml").read_text(encoding="utf-8"))
    options = dict(_options(config)) | {
        "server.address": host,
        "server.port": port,
        "server.baseUrlPath": prefix.strip("/"),
        "server.headless": not open_browser,
        "logger.hideWelcomeMessage": True,  # Streamlit's own asks the internet for our address
    }
    app = st.App(SHELL, **APP_PARTS)
    app.run(config=options)
