"""The views' scripts and style sheets, and Plotly's script: no page asks another host for any."""

import gzip
from functools import cache
from pathlib import Path

from starlette.requests import Request
from starlette.responses import Response

from eag.plots.colours import BY_MEANING, channels

UI = Path(__file__).parents[1]
_PAGES_WITH_SHEETS = (
    "compare",
    "inside",
    "steps",
    "lessons",
    "invent",
    "parameters",
    "tune",
    "graphs",
    "classroom",
)
# A page's own rules come last, so that they win.
VIEW_SHEETS = (
    *(f"shared/{name}" for name in ("views", "model", "figures", "board")),
    *(f"{page}/{page}" for page in _PAGES_WITH_SHEETS),
)
_COLOURS, _PLOTLY = "shared/colours.js", "shared/plotly.min.js"
_SCRIPTS = {*(file.relative_to(UI).as_posix() for file in UI.glob("*/*.js")), _COLOURS, _PLOTLY}
_OWN_SECONDS, _PLOTLY_SECONDS = 600, 7 * 24 * 3600


def script(name: str) -> str:
    if name == _PLOTLY:
        from plotly.offline import get_plotlyjs  # slow to import, and a browser seldom asks

        return str(get_plotlyjs())
    if name == _COLOURS:
        return "".join(
            f'export const {meaning.upper()} = "{channels(colour)}";\n'
            for meaning, colour in BY_MEANING.items()
        )
    return (UI / name).read_text(encoding="utf-8")


def style_sheets(*names: str) -> str:
    """With variables for each colour: --clique has its channels, --clique-text is for text on the
    page in either theme, and --clique-fill is for the ground of white text."""
    colours = "".join(
        f"--{meaning}: {channels(it)}; "
        f"--{meaning}-text: color-mix(in srgb, rgb({channels(it)}) 65%, currentColor); "
        f"--{meaning}-fill: color-mix(in srgb, rgb({channels(it)}) 80%, black); "
        for meaning, it in BY_MEANING.items()
    )
    sheets = ((UI / f"{name}.css").read_text(encoding="utf-8") for name in names)
    return f":root {{ {colours}}}\n{''.join(sheets)}"


@cache
def _zipped(name: str) -> bytes:
    return gzip.compress(script(name).encode(), 5)


def respond(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in _SCRIPTS:
        return Response(status_code=404)
    seconds = _PLOTLY_SECONDS if name == _PLOTLY else _OWN_SECONDS
    headers = {"Cache-Control": f"public, max-age={seconds}", "Vary": "Accept-Encoding"}
    if "gzip" not in request.headers.get("Accept-Encoding", ""):
        return Response(script(name), 200, headers, "text/javascript")
    # Compressed once: Streamlit would do it again for each student.
    return Response(_zipped(name), 200, headers | {"Content-Encoding": "gzip"}, "text/javascript")
