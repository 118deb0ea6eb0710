"""A grid of two parameters on the page, beside the paper's Table I where that applies."""

import numpy as np
import streamlit as st

from eag.experiments.paper.sweep import PARAMETER_AXES, Axis, Sweep
from eag.experiments.running.study import Study
from eag.plots.grids import colour_range, heat_figure, surface_figure
from eag.ui.state import settings
from eag.ui.state.sitemap import streamlit_page
from eag.ui.web.components import chart

_HEIGHT = "clamp(350px, 100vh - var(--around-grid, 330px), min(640px, 110vw))"
_SHAPES = {
    "heat": (heat_figure, "Click a cell to race with its settings."),
    "surface": (surface_figure, "Drag to turn it."),
}


def axes() -> tuple[Axis, Axis]:
    """The visitor's choice of two different ones."""
    rows, columns = settings.ROWS, settings.COLUMNS

    def make_room(other: settings.Choice) -> None:
        if rows.get() == columns.get():
            other.set(next(key for key in PARAMETER_AXES if key != rows.get()))

    make_room(columns)
    labels = "collapsed" if settings.PRESENT.get() else "visible"
    with st.container(horizontal=True, vertical_alignment="bottom", key="grid_axes"):
        rows.select(then=lambda: make_room(columns), label_visibility=labels)
        columns.select(then=lambda: make_room(rows), label_visibility=labels)
        settings.ALGORITHM.select(width=160, label_visibility=labels)
        settings.SHAPE.segments()
    return PARAMETER_AXES[rows.get()], PARAMETER_AXES[columns.get()]


def _go_to_compare(sweep: Sweep, cell: object) -> None:
    match cell:
        case [int(row), int(column)] if 0 <= min(cell) <= max(cell) < len(sweep.rows.values):
            algorithm = sweep.task.algorithm
            for axis, place in ((sweep.rows, row), (sweep.columns, column)):
                settings.of_field(axis.field, algorithm).set(axis.values[place])
            if algorithm not in settings.RACERS.get():
                settings.RACERS.set([*settings.RACERS.get(), algorithm])
            st.switch_page(streamlit_page(""))


def draw(sweep: Sweep, study: Study) -> None:
    grid, theirs, both = sweep.grid(study.finished()), sweep.papers(), (sweep.rows, sweep.columns)
    limits = colour_range(grid.means, theirs)
    shape, advice = _SHAPES[settings.SHAPE.get()]
    fewest, most = grid.counts.min(), grid.counts.max()
    runs = f"{most} run{'s' * int(most != 1)}" if fewest == most else f"{fewest} to {most} runs"
    panels = {"grid": (f"Ours: the mean of {runs}", shape(grid.means, *both, limits))}
    if theirs is not None:
        panels["table-1"] = "The paper's Table I", shape(theirs, *both, limits)
        panels["difference"] = "Ours − the paper's", heat_figure(grid.means - theirs, *both, None)
    with st.container(horizontal=True, key="grids"):
        for key, (title, figure) in panels.items():
            with st.container():
                figure["layout"]["title"] = {
                    "text": title,
                    "x": 0.02,
                    "y": 0.985,
                    "font": {"size": 17},
                }
                _go_to_compare(sweep, chart(figure, key, _HEIGHT, clickable=True))
                if key == "grid":
                    st.markdown(grid.noise_sentence())
                    st.caption(f"Brighter is a larger clique. {advice}")
                elif key == "table-1":
                    same = (
                        ""
                        if sweep.has_papers_settings()
                        else " Your other settings are not the paper's."
                    )
                    st.caption(f"As printed: the mean of 10 runs, on the same colour scale.{same}")
                elif theirs is not None and grid.counts.any():
                    gap = np.nanmean(np.abs(grid.means - theirs))
                    st.caption(f"Red: ours is smaller. The two are {gap:.1f} apart on average.")
