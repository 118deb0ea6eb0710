"""The controls of the settings on which the page depends: in the sidebar, or for presenting."""

from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from eag.algorithms.parameters import ADDITIONS
from eag.experiments.paper.sweep import PARAMETER_AXES
from eag.ui.private_streamlit import Container
from eag.ui.shared.page.folding import folded
from eag.ui.state import controls, graph_choice, moments
from eag.ui.state import settings as s
from eag.ui.state.controls import Setting
from eag.ui.state.notices import notify
from eag.ui.state.sitemap import PAGES, settings_in_use
from eag.ui.steps import small_graph

_ALPHA_STEPS = (0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5)


def _alpha(**options: Any) -> None:
    steps = sorted({*_ALPHA_STEPS, s.ALPHA.get()})
    s.ALPHA.widget(st.select_slider, options=steps, format_func="{:g}".format, **options)


_Controls = dict[Setting[Any], Callable[..., object]]
_GRAPHS: _Controls = {
    s.GRAPH: graph_choice.picker,
    s.BENCHMARKS: partial(s.BENCHMARKS.select, placeholder="All of them"),
}
_DIALS: _Controls = {
    s.LAMBDA: partial(s.LAMBDA.slider, step=0.05, then=moments.note_move),
    s.BETA: partial(s.BETA.slider, step=0.05, then=moments.note_move),
}
_MAIN: _Controls = {
    s.FORMULA: partial(
        s.FORMULA.widget,
        st.text_input,
        help="It gives each vertex's chance to be in a new set. The Invent page explains it.",
    ),
    s.ALPHA: _alpha,
    s.DELTA: s.DELTA.slider,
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
            control(disabled=True, help="The map tries its own values for this setting.")
        elif setting in wanted:
            control()


def _make_populations_even() -> None:
    for setting in (s.POPULATION, s.MIMIC_POPULATION):
        if (size := setting.get()) % 2:
            setting.set(size + 1)
            notify(f"N must be even, so {size + 1} is used in place of {size}.")


def draw(path: str, place: Container, dials_place: Container) -> None:
    """λ and β go into `dials_place`, which may be `place` itself."""
    _make_populations_even()
    settings = PAGES[path].settings
    with place:
        _draw({s.GRAPH: small_graph.picker} if path == "steps" else _GRAPHS, path)
    # On a phone, layout/phone.css keeps this container on the screen while the drawer is shut.
    with dials_place.container(key="dials"):
        _draw(_DIALS, path)
    with place:
        _draw(_MAIN, path)
        if s.POPULATION in settings and not controls.is_hidden("reset"):
            # While it has nothing to undo, app.css hides it and keeps its place.
            st.button(
                "Back to the paper's settings",
                "paper_settings",
                on_click=s.reset_to_paper,
                type="tertiary",
                disabled=s.are_the_papers(),
            )
        has_more = s.READING in settings and not controls.is_hidden("more")
        if has_more and (more := folded("More settings", "more")):
            with more:
                _draw(_RARE, path)


def has_controls(path: str) -> bool:
    """Every page with any has a choice of graphs."""
    return any(setting in _GRAPHS for setting in PAGES[path].settings)
