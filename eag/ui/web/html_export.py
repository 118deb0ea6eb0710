"""A view and its data as one HTML file, which plays without a server."""

import base64
import posixpath
import re
from functools import cache
from typing import Any

from eag.reports.documents import html_page, plotly_element, script_json
from eag.ui.web.static_files import VIEW_SHEETS, script, style_sheets

_IMPORT = re.compile(r'from "(\.[\w./]+)\.js"')


@cache
def _modules(name: str) -> dict[str, str]:
    """A script and all that it imports, as an import map."""

    def imported(match: re.Match[str]) -> str:
        return posixpath.normpath(posixpath.join(posixpath.dirname(name), match[1]))

    source = script(f"{name}.js")
    by_name = _IMPORT.sub(lambda match: f'from "{imported(match)}"', source)
    packed = base64.b64encode(by_name.encode()).decode()
    found = {name: f"data:text/javascript;base64,{packed}"}
    for match in _IMPORT.finditer(source):
        found |= _modules(imported(match))
    return found


def animation(view: str, title: str, data: dict[str, Any]) -> bytes:
    modules = _modules(view)
    body = f"""<div id="view"></div>{plotly_element() if "shared/plot" in modules else ""}
<script type="importmap">{script_json({"imports": modules})}</script>
<script type="module">import {{ View }} from "{view}";
const view = new View(document.getElementById("view"), () => {{}});
view.update({script_json(data)}, {{ dark: false }});
</script>"""
    return html_page(title, style_sheets(*VIEW_SHEETS, "web/saved"), body)
