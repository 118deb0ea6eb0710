"""The web server: its routes, its start-up and its options."""

import gc
import socket
import sys
import threading
import time
import tomllib
import webbrowser
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

import streamlit as st
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from eag.errors import InputError
from eag.folders import bundled
from eag.ui import private_streamlit
from eag.ui.jobs import compilers
from eag.ui.state.uploads import VisitorCookie
from eag.ui.web import addresses, feeds, static_files
from eag.ui.web.frontend import LightFrontend

SHELL = Path(__file__).with_name("shell.py")
# Two threads that import the same packages at once can each get half of one.
IMPORTED = threading.Event()
_CLASS_ROUTES = "eag.ui.classroom.routes"  # which needs the engine
_PORTS = range(8501, 8601)


def _warm_up() -> None:
    """Load the engine while the first browser loads the page."""
    gc.disable()  # imports make no garbage, and looking for it takes a fifth of their time
    try:
        for module in (
            "scipy.linalg",
            "pandas",  # which Streamlit would import in the middle of the first page
            "eag.ui.layout.frame",
            "eag.ui.compare.race",
            _CLASS_ROUTES,
        ):
            import_module(module)
    finally:
        gc.freeze()
        gc.enable()
        IMPORTED.set()

    from eag.algorithms.registry import PAPER_TRIO
    from eag.algorithms.run import compile_algorithm
    from eag.compiling.jit import load_compiler

    threading.Thread(target=import_module(_CLASS_ROUTES).keep_tidy, daemon=True).start()
    load_compiler()
    for algorithm in PAPER_TRIO:
        while compilers.is_pending(algorithm):
            time.sleep(0.05)
        compile_algorithm(algorithm)


@asynccontextmanager
async def _lifespan(_app: Any) -> AsyncIterator[None]:
    sys.setswitchinterval(0.001)  # or each message of a page waits 5 ms behind the computing
    private_streamlit.keep_answers_through_reruns()
    private_streamlit.keep_large_elements_longer()
    compilers.start()
    threading.Thread(target=_warm_up, daemon=True).start()
    print(f"EA/G Explorer is at {addresses.own_url()} (Ctrl+C stops it)", flush=True)
    if public_url := addresses.public_url():
        print(f"Give this address to the class: {public_url}", flush=True)
    elif addresses.is_open_to_all():
        urls = " or ".join(addresses.class_urls()) or "none yet, as this machine is on no network"
        print(f"Give this address to the class: {urls}", flush=True)
    # Streamlit opens no browser for an st.App.
    if not st.get_option("server.headless"):
        threading.Timer(0.5, webbrowser.open, [addresses.own_url()]).start()
    yield


async def _class_request(request: Request) -> Response:
    if not IMPORTED.is_set():  # a class that outlived a restart asks at once
        await run_in_threadpool(IMPORTED.wait)
    return await import_module(_CLASS_ROUTES).respond(request)


APP_PARTS: dict[str, Any] = {
    "routes": [
        Route("/{prefix:path}eag-static/{name:path}", static_files.respond),
        Route("/{prefix:path}eag-data/{token}", feeds.respond),
        Route("/{prefix:path}eag-class/{deed}", _class_request, methods=["POST"]),
    ],
    "middleware": [Middleware(VisitorCookie), Middleware(LightFrontend, IMPORTED)],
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
