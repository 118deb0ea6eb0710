"""The controls of the settings on which a page depends.

A page with the race's figure has the graph and the sliders in that, and the rest beside it.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from eag.algorithms.parameters import ADDITIONS
from eag.experiments.paper.sweep import PARAMETER_AXES
from eag.ui.layout.payloads import SlidersPayload
from eag.ui.private_streamlit import Container
from eag.ui.shared.controls.payloads import SliderSpec
from eag.ui.shared.controls.slider_specs import slider_spec
from eag.ui.shared.page.folding import folded
from eag.ui.state import graph_choice, graph_menu, url
from eag.ui.state import settings as s
from eag.ui.state.controls import Setting, is_hidden
from eag.ui.state.notices import notify
from eag.ui.state.sitemap import PAGES, settings_in_use
from eag.ui.steps import small_graph
from eag.ui.web.components import button, view

_SWEPT = "The map tries its own values for this setting."
_Controls = dict[Setting[Any], Callable[..., object]]
_FORMULA: _Controls = {
    s.FORMULA: partial(
        s.FORMULA.widget,
        st.text_input,
        help="It gives each vertex's chance to be in a new set. The Invent page explains it.",
    )
}
_RARE: _Controls = {
    s.POPULATION: partial(s.POPULATION.slider, step=2),
    s.BUDGET: partial(s.BUDGET.box, step=1_000),
    s.RUNS: s.RUNS.slider,
    s.SEED: s.SEED.box,
    s.AXIS: s.AXIS.select,
    s.READING: partial(
        s.READING.select,
        then=s.follow_reading,
        help="*printed* follows the paper's steps to the letter. *reconstructed* is our guess at "
        "the authors' program: it adds three random vertices before repair, and keeps a record "
        "clique in the next phase.",
    ),
    s.ENLARGE: s.ENLARGE.slider,
    s.KEEP_BEST: s.KEEP_BEST.toggle,
    s.TIE_WINNER: s.TIE_WINNER.select,
    s.MIMIC_POPULATION: partial(s.MIMIC_POPULATION.slider, step=2),
    s.SECONDS: partial(s.SECONDS.box, step=0.1),
    s.WITHOUT: partial(
        s.WITHOUT.pills, help="\n".join(f"- **{name}**: {what}" for name, what in ADDITIONS.items())
    ),
}
# By Step by step's mode: what it has no use for, or draws beside its picture.
_LEFT_OUT: dict[str, set[Setting[Any]]] = {
    "operators": {s.BETA},
    "repair": {s.LAMBDA, s.BETA, s.DELTA},
}


def _wanted(path: str) -> set[Setting[Any]]:
    left_out = _LEFT_OUT.get(s.MODE.get(), set()) if path == "steps" else set()
    left_out = {s.FORMULA} if path == "invent" else left_out  # which has its own editor
    return set(settings_in_use(path)) - left_out


def _swept(path: str) -> list[Setting[Any]]:
    axes = (s.ROWS.get(), s.COLUMNS.get()) if s.ROWS in PAGES[path].settings else ()
    return [s.of_field(PARAMETER_AXES[axis].field, s.ALGORITHM.get()) for axis in axes]


def _draw(group: _Controls, path: str) -> None:
    wanted, swept = _wanted(path), _swept(path)
    for setting, control in group.items():
        if setting in swept:
            control(disabled=True, help=_SWEPT)
        elif setting in wanted:
            control()


def settle(path: str) -> None:
    """Make the settings fit the page, before anything reads them."""
    for setting in (s.POPULATION, s.MIMIC_POPULATION):
        if (size := setting.get()) % 2:
            setting.set(size + 1)
            notify(f"N must be even, so {size + 1} is used in place of {size}.")
    if s.GRAPH in PAGES[path].settings:
        graph_choice.settle_origin()


def sliders_of(path: str) -> list[SliderSpec]:
    wanted, swept = _wanted(path), _swept(path)
    return [
        slider_spec(setting.name, setting.get(), _SWEPT if setting in swept else "")
        for setting in s.SLIDERS
        if setting in wanted and not is_hidden(setting.name)
    ]


def _draw_graphs(path: str) -> None:
    settings = PAGES[path].settings
    if s.BENCHMARKS in settings:
        s.BENCHMARKS.select(placeholder="All of them")
    if s.GRAPH in settings:
        choices = small_graph.choices() if path == "steps" else graph_menu.all_graphs()
        view("layout/graph_picker", choices, "graph_view", on_action=url.hear_setting)


def _draw_sliders(path: str) -> None:
    # On a phone, layout/phone.css keeps this container on the screen while the drawer is shut.
    with st.container(key="dials"):
        if sliders := sliders_of(path):
            payload = SlidersPayload(sliders=sliders)
            view("layout/sliders", payload, "sliders_view", on_action=url.hear_setting)


def _draw_reset(path: str) -> None:
    if s.POPULATION in PAGES[path].settings and not is_hidden("reset"):
        # While it has nothing to undo, app.css hides it and keeps its place.
        button(
            "Back to the paper's settings",
            s.reset_to_paper,
            name="paper_settings",
            type="tertiary",
            disabled=s.are_the_papers(),
        )


def _has_more(path: str) -> bool:
    return s.READING in PAGES[path].settings and not is_hidden("more")


def draw_graphs_and_sliders(path: str, place: Container, sliders_place: Container) -> None:
    """`sliders_place` may be `place` itself."""
    with place:
        _draw_graphs(path)
    with sliders_place:
        _draw_sliders(path)


def draw_others(path: str) -> None:
    _draw(_FORMULA, path)
    _draw_reset(path)
    if _has_more(path) and (more := folded("More settings", "more")):
        with more:
            _draw(_RARE, path)


def draw_beside_figure(path: str) -> None:
    """The other controls, in a menu. A presentation has them in its strip."""
    st.session_state["has_figure"] = True
    if s.PRESENT.get():
        return
    with st.container(key="beside_figure"):
        has_formula = s.FORMULA in _wanted(path) and not is_hidden(s.FORMULA.name)
        if _has_more(path) or has_formula:
            menu = st.popover("More settings", key="more_menu", on_change="rerun", type="tertiary")
            if menu.open:
                with menu.container(key="more_settings"):
                    _draw(_FORMULA | _RARE if _has_more(path) else _FORMULA, path)
        _draw_reset(path)


def draw_unless_in_figure(path: str) -> None:
    """A page that could not draw its figure still needs the controls that lead out of that."""
    if st.session_state.pop("has_figure", False):
        return
    place = st.container(key="instead_of_figure", width=300)
    draw_graphs_and_sliders(path, place, place)
    if not s.PRESENT.get():
        with place:
            draw_others(path)


def has_controls(path: str) -> bool:
    """Every page with any has a choice of graphs."""
    return any(setting in PAGES[path].settings for setting in (s.GRAPH, s.BENCHMARKS))
