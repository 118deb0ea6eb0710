"""A view and its data as one HTML file, which plays without a server."""

import base64
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from eag.reports.documents import html_page, plotly_element, script_json
from eag.ui.web.old_browsers import first_scripts
from eag.ui.web.static_files import (
    IMPORT,
    PLAIN_PLOTLY,
    VIEW_SHEETS,
    imported_by,
    script,
    style_sheets,
    with_imports,
)


@cache
def _data_address(name: str) -> str:
    """The script, which imports by the names of an import map."""
    source = IMPORT.sub(lambda match: f'{match[1]} "{imported_by(name, match[2])}"', script(name))
    return f"data:text/javascript;base64,{base64.b64encode(source.encode()).decode()}"


def inline_modules(entry: str) -> dict[str, str]:
    """Returns an import map with this script and all that it imports within it."""
    return {name: _data_address(name) for name in with_imports([entry])}


def _started(view: str, data: Mapping[str, Any]) -> str:
    modules = inline_modules(f"{view}.js")
    return f"""<script type="importmap">{script_json({"imports": modules})}</script>
<script type="module">import {{ View }} from "{view}.js";
const view = new View(document.getElementById("view"), () => {{}});
view.update({script_json(data)}, {{ dark: false }});
</script>
{first_scripts("app")}"""


def animation(view: str, title: str, data: Mapping[str, Any]) -> bytes:
    has_charts = "shared/plot.js" in with_imports([f"{view}.js"])
    body = f'<div id="view"></div>{plotly_element() if has_charts else ""}\n{_started(view, data)}'
    return html_page(title, style_sheets(*VIEW_SHEETS, "web/saved"), body)


def view_as_file(view: str, title: str, data: Mapping[str, Any], sheets: Sequence[str]) -> bytes:
    """For a view that writes its own heading, and has only plain charts."""
    plotly = f"<script>{script(PLAIN_PLOTLY)}</script>"
    body = f'<main><div id="view"></div></main>{plotly}\n{_started(view, data)}'
    return html_page(title, style_sheets(*sheets), body, has_heading=False)
