"""The views' scripts and style sheets, and Plotly's script: no page asks another host for any."""

import hashlib
import posixpath
import re
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path

from starlette.requests import Request
from starlette.responses import Response

from eag.plots.colours import BY_MEANING, channels
from eag.ui.web import private_plotly
from eag.ui.web.packing import FOR_GOOD, PackedFile

UI = Path(__file__).parents[1]
_PAGES_WITH_SHEETS = (
    "figure",
    "compare",
    "inside",
    "steps",
    "lessons",
    "invent",
    "parameters",
    "tune",
    "graphs",
    "classroom",
    "puzzles",
)
# A page's own rules come last, so that they win.
VIEW_SHEETS = (
    "shared/page/views",
    "shared/controls/controls",
    "shared/pictures/model",
    "shared/teaching/figures",
    "shared/teaching/board",
    *(f"{page}/{page}" for page in _PAGES_WITH_SHEETS),
)
PLAIN_PLOTLY, _WHOLE_PLOTLY = "shared/charts/plotly-plain.min.js", "shared/charts/plotly.min.js"
_PLAIN_KINDS = ("bar", "heatmap")  # with scatter: as in shared/charts/plotly.js
IMPORT = re.compile(r'\b(from|import) "(\.[\w./]+\.js)"')


@cache
def _own_scripts() -> dict[str, str]:
    """All are read at once, so that they stay what their folder's name says."""
    colours = "".join(
        f'export const {meaning.upper()} = "{channels(colour)}";\n'
        for meaning, colour in BY_MEANING.items()
    )
    return {"shared/colours.js": colours} | {
        file.relative_to(UI).as_posix(): file.read_text(encoding="utf-8")
        for file in sorted(UI.rglob("*.js"))
    }


def script(name: str) -> str:
    if name == PLAIN_PLOTLY:
        return private_plotly.with_only(script(_WHOLE_PLOTLY), _PLAIN_KINDS)
    if name == _WHOLE_PLOTLY:
        from plotly.offline import get_plotlyjs  # slow to import, and a browser seldom asks

        return str(get_plotlyjs())
    return _own_scripts()[name]


def imported_by(name: str, relative: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(name), relative))


def with_imports(names: Iterable[str]) -> list[str]:
    """Return these scripts, and all that a browser must have before it can run them."""
    found = [*dict.fromkeys(names)]
    for name in found:  # which grows meanwhile
        imports = (imported_by(name, match[2]) for match in IMPORT.finditer(script(name)))
        found += [imported for imported in dict.fromkeys(imports) if imported not in found]
    return found


@cache
def scripts_folder() -> str:
    """Its name changes with any script, so browsers can keep them for good."""
    plotly = version("plotly"), _PLAIN_KINDS, Path(private_plotly.__file__).read_bytes()
    content = ascii((_own_scripts(), plotly))
    return f"{hashlib.sha256(content.encode()).hexdigest()[:10]}-eag-static"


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
def _packed(name: str) -> PackedFile:
    return PackedFile(lambda: script(name).encode(), "text/javascript")


async def respond(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in (PLAIN_PLOTLY, _WHOLE_PLOTLY, *_own_scripts()):
        return Response(status_code=404)
    # A tab that was open before an upgrade asks in the old folder.
    is_current = request.scope["path"].endswith(f"/{scripts_folder()}/{name}")
    return await _packed(name).response(request, FOR_GOOD if is_current else "no-store")
