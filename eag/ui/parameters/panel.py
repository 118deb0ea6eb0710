"""A grid of two parameters on the page, beside the paper's Table I where that applies."""

from functools import partial

import numpy as np
import streamlit as st

from eag.experiments.paper.sweep import ABOUT_LUCK, PARAMETER_AXES, Axis, Grid, Sweep
from eag.experiments.running.study import Study
from eag.plots.grids import Values, colour_range, heat_figure, surface_figure
from eag.plots.styles import Figure
from eag.ui.layout.heading import page_options
from eag.ui.state import settings
from eag.ui.state.sitemap import go_to
from eag.ui.web.components import chart

_HEIGHT = "var(--grid-height)"  # parameters.css keeps it free before the chart comes
_SHAPES = {
    "heat": (heat_figure, "Click a cell to race with its settings."),
    "surface": (surface_figure, "Drag the surface to turn it."),
}


def _make_room(other: settings.Choice) -> None:
    if (taken := settings.ROWS.get()) == settings.COLUMNS.get():
        other.set(next(key for key in PARAMETER_AXES if key != taken))


def axes() -> tuple[Axis, Axis]:
    """Returns the two different parameters that the visitor has chosen."""
    _make_room(settings.COLUMNS)
    return PARAMETER_AXES[settings.ROWS.get()], PARAMETER_AXES[settings.COLUMNS.get()]


def options(sweep: Sweep) -> None:
    with st.container(width="content"):  # always there, so that the open menu is not rebuilt
        if sweep.papers() is not None:
            settings.TABLE_ONE.toggle()
    with page_options():
        settings.ROWS.select(then=lambda: _make_room(settings.COLUMNS))
        settings.COLUMNS.select(then=lambda: _make_room(settings.ROWS))
        settings.ALGORITHM.select()
        settings.SHAPE.segments()
        st.caption(ABOUT_LUCK)


def _go_to_compare(sweep: Sweep, cell: object) -> None:
    match cell:
        case [int(row), int(column)] if 0 <= min(cell) <= max(cell) < len(sweep.rows.values):
            algorithm = sweep.task.algorithm
            for axis, place in ((sweep.rows, row), (sweep.columns, column)):
                settings.of_field(axis.field, algorithm).set(axis.values[place])
            if algorithm not in settings.RACERS.get():
                settings.RACERS.set([*settings.RACERS.get(), algorithm])
            go_to("")


def _map(sweep: Sweep, key: str, title: str, figure: Figure, sentence: str) -> None:
    figure["layout"]["title"] = {"text": title, "x": 0.02, "y": 0.985, "font": {"size": 16}}
    with st.container():
        chart(figure, key, _HEIGHT, on_click=partial(_go_to_compare, sweep))
        st.container(key=f"about_map_{key}").markdown(sentence)


def _about_runs(grid: Grid) -> str:
    fewest, most = grid.counts.min(), grid.counts.max()
    return f"{most} run{'s' * int(most != 1)}" if fewest == most else f"{fewest} to {most} runs"


def _about_papers(sweep: Sweep) -> str:
    sentence = "The paper prints these means of 10 runs. Both maps use the same colours."
    if sweep.has_papers_settings():
        return sentence
    return f"{sentence} Your other settings are not the paper's."


def _about_gaps(gaps: Values) -> str:
    sentence = "In a red cell, our cliques are smaller than the paper's."
    if np.isnan(gaps).all():
        return sentence
    return f"{sentence} The two maps differ by {np.nanmean(np.abs(gaps)):.1f} on average."


def draw(sweep: Sweep, study: Study) -> None:
    grid, both = sweep.grid(study.finished()), (sweep.rows, sweep.columns)
    papers = sweep.papers() if settings.TABLE_ONE.get() else None
    limits = colour_range(grid.means, papers)
    shape, advice = _SHAPES[settings.SHAPE.get()]
    title = f"Our clique size: the mean of {_about_runs(grid)}"
    result = f"**{grid.best_sentence(*both)}** {grid.noise_sentence()} {advice}"
    with st.container(horizontal=True, key="grids"):
        _map(sweep, "grid", title, shape(grid.means, *both, limits), result)
        if papers is None:
            return
        printed = shape(papers, *both, limits)
        _map(sweep, "table-1", "The paper's Table I", printed, _about_papers(sweep))
        gaps = grid.means - papers
        difference = heat_figure(gaps, *both, None)
        _map(sweep, "difference", "Ours minus the paper's", difference, _about_gaps(gaps))
