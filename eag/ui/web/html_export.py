"""A view and its data as one HTML file, which plays without a server."""

import base64
from functools import cache
from typing import Any

from eag.reports.documents import html_page, plotly_element, script_json
from eag.ui.web.static_files import (
    IMPORT,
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


def animation(view: str, title: str, data: dict[str, Any]) -> bytes:
    modules = inline_modules(f"{view}.js")
    body = f"""<div id="view"></div>{plotly_element() if "shared/plot.js" in modules else ""}
<script type="importmap">{script_json({"imports": modules})}</script>
<script type="module">import {{ View }} from "{view}.js";
const view = new View(document.getElementById("view"), () => {{}});
view.update({script_json(data)}, {{ dark: false }});
</script>"""
    return html_page(title, style_sheets(*VIEW_SHEETS, "web/saved"), body)
