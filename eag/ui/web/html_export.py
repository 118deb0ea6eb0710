"""A view and its data as one HTML file, which plays without a server."""

import base64
import re
from functools import cache
from typing import Any

from eag.reports.documents import html_page, plotly_element, script_json
from eag.ui.web.static_files import VIEW_SHEETS, script, style_sheets

_IMPORT = re.compile(r'from "\./(\w+)\.js"')


@cache
def _modules(name: str) -> dict[str, str]:
    """A script and all that it imports, as an import map."""
    source = script(f"{name}.js")
    packed = base64.b64encode(_IMPORT.sub(r'from "\1"', source).encode()).decode()
    found = {name: f"data:text/javascript;base64,{packed}"}
    for other in _IMPORT.findall(source):
        found |= _modules(other)
    return found


def animation(view: str, title: str, data: dict[str, Any]) -> bytes:
    modules = _modules(view)
    body = f"""<div id="view"></div>{plotly_element() if "plot" in modules else ""}
<script type="importmap">{script_json({"imports": modules})}</script>
<script type="module">import {{ View }} from "{view}";
const view = new View(document.getElementById("view"), () => {{}});
view.update({script_json(data)}, {{ dark: false }});
</script>"""
    return html_page(title, style_sheets(*VIEW_SHEETS, "saved"), body)
