"""The light page that a class's QR code leads to: one request, and no session of Streamlit's."""

from eag.reports.documents import script_json
from eag.teaching.chances import EXAMPLES
from eag.ui.web.html_export import inline_modules
from eag.ui.web.old_browsers import first_scripts
from eag.ui.web.static_files import style_sheets

_SHEETS = (
    "shared/page/views",
    "shared/controls/controls",
    "shared/teaching/figures",
    "classroom/classroom",
    "classroom/join",
)
_SCRIPT = "classroom/join.js"


def join_page() -> bytes:
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<title>Your class · EA/G Explorer</title><style>{style_sheets(*_SHEETS)}</style>
<script type="importmap">{script_json({"imports": inline_modules(_SCRIPT)})}</script></head>
<body><main id="room"><p>This page needs JavaScript.</p></main>
<script type="module">import {{ start }} from "{_SCRIPT}";
start(document.getElementById("room"), {script_json([*EXAMPLES.items()])});</script>
{first_scripts("join")}</body></html>
""".encode()
