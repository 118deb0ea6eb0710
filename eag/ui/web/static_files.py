"""Serves the views' scripts and Plotly's, so that no page asks another host for anything."""

import gzip
from functools import cache

from starlette.requests import Request
from starlette.responses import Response

from eag.folders import plotly_script
from eag.ui.web.components import STATIC

_PLOTLY = plotly_script()
_SCRIPTS = {file.name: file for file in (*STATIC.glob("*.js"), _PLOTLY)}
_OWN_SECONDS, _PLOTLY_SECONDS = 600, 7 * 24 * 3600


@cache
def _zipped(name: str) -> bytes:
    return gzip.compress(_SCRIPTS[name].read_bytes(), 5)


def respond(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in _SCRIPTS:
        return Response(status_code=404)
    seconds = _PLOTLY_SECONDS if name == _PLOTLY.name else _OWN_SECONDS
    headers = {"Cache-Control": f"public, max-age={seconds}", "Vary": "Accept-Encoding"}
    if "gzip" not in request.headers.get("Accept-Encoding", ""):
        return Response(_SCRIPTS[name].read_bytes(), 200, headers, "text/javascript")
    # Compressed once: Streamlit would do it again for each student.
    return Response(_zipped(name), 200, headers | {"Content-Encoding": "gzip"}, "text/javascript")
