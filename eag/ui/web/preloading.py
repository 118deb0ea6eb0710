"""Names a page's scripts in its first HTML, so that a browser need not find them one by one."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from eag.ui.web import old_browsers, private_frontend
from eag.ui.web.static_files import PLAIN_PLOTLY, script, scripts_folder, with_imports

_CHARTS = "shared/plot.js"
_LISTENERS = "web/views.js"
# Our styles come later than the first elements, which would be shown and then jump. So those are
# veiled until layout/app.css sets --veil, or for five seconds should it never come.
_VEIL = """<style>
@keyframes unstyled { from, to { opacity: 0; } }
.st-key-connection_view ~ *, [data-testid="stSidebarUserContent"], [data-testid="stTopNav"] {
  animation: var(--veil, unstyled 5s);
}
</style>
"""


class Needs(NamedTuple):
    """What a page shows at once: our views, and Streamlit's elements by their scripts' names."""

    views: tuple[str, ...] = ()
    elements: tuple[str, ...] = ()


_FRAME = Needs(
    ("web/views", "layout/connection", "layout/tab"), ("BidiComponent", "Html", "Button")
)
_GRAPH = "layout/graph_picker"
_CONTROLS = (_GRAPH, "layout/sliders")
_FIGURE = "compare/race_view"
# By path.
NEEDS = {
    "": Needs((_FIGURE,)),
    "puzzles": Needs(("puzzles/puzzles",)),
    "inside": Needs(("inside/inside", *_CONTROLS), ("Selectbox",)),
    "steps": Needs(("steps/steps", *_CONTROLS)),
    "lessons": Needs(("lessons/course", "lessons/note"), ("Radio",)),
    "invent": Needs(("invent/formula", _FIGURE)),
    "parameters": Needs(_CONTROLS),
    "tune": Needs((_GRAPH,)),
    "paper": Needs(("shared/chart",)),
    "graphs": Needs(("graphs/picture", "shared/chart", _GRAPH), ("Selectbox",)),
    "class": Needs(("classroom/classroom",)),
}


def lesson_views(query: Mapping[str, str]) -> tuple[str, ...]:
    """Return the view of the figure on which the link's lesson opens. This needs the engine."""
    from eag.teaching.lesson import lessons
    from eag.ui.lessons.figures import view_of
    from eag.ui.state.settings import LESSON

    lesson = lessons()[0].get(query.get(LESSON.name, LESSON.default()))
    return (view_of(lesson.figure),) if lesson and lesson.figure else ()


def _link(address: str, priority: str = "auto") -> str:
    return f'<link rel="modulepreload" crossorigin fetchpriority="{priority}" href="./{address}">\n'


def hinted_page(path: str, more_views: Iterable[str] = ()) -> str:
    """Return Streamlit's HTML with the hints after its own, which are needed sooner."""
    needs, folder = NEEDS[path], scripts_folder()
    ours = with_imports(f"{view}.js" for view in (*_FRAME.views, *needs.views, *more_views))
    theirs = private_frontend.scripts_for([*_FRAME.elements, *needs.elements])
    hints = [*map(_link, theirs), *(_link(f"{folder}/{name}") for name in ours)]
    if _CHARTS in ours:
        hints.append(_link(f"{folder}/{PLAIN_PLOTLY}", "low"))
        hints.append(
            f'<script type="module" data-plotly="./{folder}/{PLAIN_PLOTLY}">'
            f"{script('web/early_plotly.js')}</script>\n"
        )
    # Modules run in their order, so no page is on show before Back and its buttons are heard.
    listeners = f'<script type="module" crossorigin src="./{folder}/{_LISTENERS}"></script>\n'
    page = private_frontend.with_first_module(listeners)
    page = page.replace("</head>", f"{''.join(hints)}{_VEIL}</head>")
    return page.replace("</body>", f"{old_browsers.first_scripts('app')}</body>")
