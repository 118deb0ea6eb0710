"""The figure as a static site, with all the paper's benchmarks and the puzzles."""

import json
from collections.abc import Callable
from pathlib import Path

from eag.algorithms.registry import PAPER_TRIO
from eag.errors import InputError, cause_of
from eag.experiments.paper.published import RUNS, STUDIED_GRAPH
from eag.experiments.running.tasks import Task
from eag.reports.documents import html_page, script_json
from eag.sources.loading import load
from eag.ui.compare.front_door import INTRODUCTION
from eag.ui.shared.controls.graph_groups import listed_groups
from eag.ui.standalone.exhibit import completed_race, exhibit_of
from eag.ui.standalone.live_figure import SHEETS, title_of
from eag.ui.standalone.payloads import Site, SliderLimits
from eag.ui.state.settings import SEED, SLIDERS
from eag.ui.web.old_browsers import first_scripts
from eag.ui.web.static_files import PLAIN_PLOTLY, script, style_sheets, with_imports

_ENTRY = "standalone/site.js"


def _site() -> Site:
    groups = listed_groups()
    families = (family for group in groups for family in group["families"])
    keys = [graph["key"] for family in families for graph in family["graphs"]]
    # A sudoku's key has all its cells, so the files go by number.
    files = {key: f"graphs/{number}.json" for number, key in enumerate(keys)}
    limits = [
        SliderLimits(name=each.name, low=each.low, high=each.high, isWhole=type(each.high) is int)
        for each in (*SLIDERS, SEED)
    ]
    return Site(groups=groups, files=files, firstGraph=STUDIED_GRAPH, limits=limits)


def _first_page(site: Site, scripts: list[str]) -> bytes:
    hints = "".join(f'<link rel="modulepreload" href="scripts/{name}">\n' for name in scripts)
    body = f"""{hints}<div class="site"><header>{INTRODUCTION}</header>
<main><div id="view"></div></main></div>
<script type="module">import {{ SitePage }} from "./scripts/{_ENTRY}";
new SitePage(document.getElementById("view"), {script_json(site)});
</script>
{first_scripts("app")}"""
    return html_page("EA/G Explorer", style_sheets(*SHEETS), body, has_heading=False)


def _exhibit(key: str) -> bytes:
    graph = load(key)
    race = completed_race([Task(graph, algorithm) for algorithm in PAPER_TRIO], RUNS)
    return json.dumps(exhibit_of(race, title_of(graph)), separators=(",", ":")).encode()


def _write(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    except (OSError, ValueError) as error:
        raise InputError(f"“{path}” cannot be written: {cause_of(error)}.") from None


def write_site(folder: Path, on_progress: Callable[[int, int | None], None]) -> None:
    """Other files in the folder are left as they are."""
    site, scripts = _site(), [*with_imports([_ENTRY]), PLAIN_PLOTLY]
    for name in scripts:
        _write(folder / "scripts" / name, script(name).encode())
    for done, (key, address) in enumerate(site["files"].items()):
        on_progress(done, len(site["files"]))
        _write(folder / address, _exhibit(key))
    _write(folder / "index.html", _first_page(site, scripts))  # last, so that it finds all it needs
