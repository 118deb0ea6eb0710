"""The web server: its routes, its start-up and its options."""

import socket
import threading
import tomllib
import webbrowser
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from importlib.resources import files
from pathlib import Path
from typing import Any

import streamlit as st
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route

from eag.algorithms.registry import PAPER_TRIO
from eag.algorithms.run import compile_algorithm
from eag.errors import InputError
from eag.folders import bundled

SHELL = Path(__file__).with_name("shell.py")
STATIC = Path(__file__).with_name("static")
_SCRIPTS = {file.name: file for file in STATIC.glob("*.js")} | {
    "plotly.min.js": Path(str(files("plotly") / "package_data" / "plotly.min.js"))
}
_PORTS = range(8501, 8601)
_ALL_INTERFACES = ("0.0.0.0", "::")


async def _script(request: Request) -> Response:
    file = _SCRIPTS.get(request.path_params["name"])
    if file is None:
        return Response(status_code=404)
    return FileResponse(
        file, media_type="text/javascript", headers={"Cache-Control": "max-age=600"}
    )


ROUTES = [Route("/{prefix:path}eag-static/{name}", _script)]


def _compile_all() -> None:
    for algorithm in PAPER_TRIO:
        compile_algorithm(algorithm)


@asynccontextmanager
async def lifespan(_app: Any) -> AsyncIterator[None]:
    threading.Thread(target=_compile_all, daemon=True).start()
    url = _url(st.get_option("server.address") or "localhost", st.get_option("server.port"))
    print(f"EA/G Explorer is at {url} (Ctrl+C stops it)", flush=True)
    # Streamlit opens no browser for an st.App.
    if not st.get_option("server.headless"):
        threading.Timer(0.5, webbrowser.open, [url]).start()
    yield


def _url(host: str, port: int) -> str:
    name = "localhost" if host in _ALL_INTERFACES else f"[{host}]" if ":" in host else host
    return f"http://{name}:{port}/{st.get_option('server.baseUrlPath').strip('/')}"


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


def serve(host: str, port: int | None, open_browser: bool) -> None:
    """Run the app until it is interrupted."""
    port = _free_port(host, port)
    config = tomllib.loads((bundled(".streamlit") / "config.toml").read_text(encoding="utf-8"))
    options = dict(_options(config)) | {
        "server.address": host,
        "server.port": port,
        "server.headless": not open_browser,
        "logger.hideWelcomeMessage": True,  # Streamlit's own asks the internet for our address
    }
    app = st.App(SHELL, routes=ROUTES, lifespan=lifespan)
    app.run(config=options)
