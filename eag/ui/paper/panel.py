"""The paper's tables and claims on the page: stored runs, with live ones in their place."""

from functools import cache
from typing import NamedTuple

import pandas as pd
import streamlit as st

from eag.algorithms.parameters import READINGS
from eag.experiments.paper import claims, published, tables
from eag.experiments.paper.reproduction import Plan
from eag.experiments.running.outcomes import runs_table
from eag.experiments.running.study import Study
from eag.experiments.running.tasks import Task
from eag.plots.gaps import gap_figure
from eag.sources.catalogued import BENCHMARKS
from eag.ui.jobs import handles
from eag.ui.shared.text import whole_table
from eag.ui.state import settings
from eag.ui.web.components import chart

STORED = Plan("claims", readings=tuple(READINGS))
_JOB = "The paper's runs"
_MARKS = {"holds": "green", "partly holds": "orange", "contradicted": "red"}


class Live(NamedTuple):
    plan: Plan
    handle: handles.JobHandle[Study]

    @property
    def has_claims(self) -> bool:
        return self.plan.experiment == "claims"

    def runs(self) -> pd.DataFrame:
        return runs_table(self.handle.computation.finished())


def shown_graphs() -> list[str]:
    return settings.BENCHMARKS.in_order() or [*BENCHMARKS]


def live() -> Live | None:
    """The runs that the visitor has asked for, started."""
    runs, seed, alike = settings.RUNS.get(), settings.SEED.get(), settings.LOOK_ALIKES.in_order()
    if settings.LIVE_CLAIMS.get():
        plan = Plan("claims", shown_graphs(), runs, tuple(READINGS), seed, alike)
    elif graphs := settings.LIVE.in_order():
        plan = Plan(settings.TABLE.get(), graphs, runs, [settings.READING.get()], seed, alike)
    else:
        handles.release(_JOB)
        return None
    with st.container(key="compiling_graphs"), st.spinner("Loading the graphs…"):
        graphs_used = plan.loaded()
    kinds = [Task(graph, key) for graph in graphs_used for key in plan.algorithms()]
    return Live(plan, handles.start(_JOB, kinds, plan, lambda known: Study(plan.tasks(), known)))


def rows(live: Live | None) -> list[tables.GraphRow]:
    reading, stored = settings.READING.get(), tables.stored_runs()
    cells = [tables.full_cells(stored, reading, STORED.runs)]
    if live:
        cells = [cells[0][~cells[0]["graph"].isin(live.plan.graphs)]]
        cells.append(tables.full_cells(live.runs(), reading, live.plan.runs))
    together = pd.concat(cells, ignore_index=True)
    return tables.table_rows(tables.only(together, shown_graphs()), rival())


def rival() -> str:
    return published.RIVALS[settings.TABLE.get()]


def _rerun(graphs: list[str]) -> None:
    settings.LIVE_CLAIMS.reset()
    settings.LOOK_ALIKES.reset()
    settings.LIVE.set(graphs) if graphs else settings.LIVE.reset()


def _draw_gaps(found: list[tables.GraphRow]) -> None:
    if any(row.papers("eag") for row in found):
        chart(gap_figure(found, rival()), "gaps", "380px")
        st.caption(
            "Our mean minus the paper's, with our 95% interval: below the line, ours is smaller."
        )


def draw_table(live: Live | None) -> None:
    found = rows(live)
    with st.container():  # always there, so that the table is not rebuilt when the chart comes
        _draw_gaps(found)
    buttons = st.container(horizontal=True, vertical_alignment="center")
    chosen: list[str] = []
    if found:
        table = tables.shown_table(found, rival())
        rerun = live.plan.graphs if live else ()
        table.insert(1, "Runs", ["live" if row.graph in rerun else "stored" for row in found])
        # Ticks are by position, so other rows need another table; but not while they stream in.
        streaming = live and not (live.handle.complete or live.handle.cancelled)
        event = st.dataframe(
            table,
            hide_index=True,
            key=f"table_{streaming or hash(tuple(table['Graph']))}",
            on_select="rerun",
            **whole_table(len(found)),
        )
        chosen = [found[at].graph for at in event.selection.rows if at < len(found)]
    else:
        st.info(
            "Rows appear here as their runs finish."
            if live
            else "There are no stored runs for this choice: rerun it live."
        )
    with buttons:
        label = (
            f"Rerun {len(chosen)} ticked row{'s' * (len(chosen) > 1)} live"
            if chosen
            else "Rerun these graphs live"
        )
        if st.button(label, type="primary", help="Tick rows at the left to rerun only those."):
            _rerun(chosen or shown_graphs())
            st.rerun()
        if live and st.button("Back to the stored runs"):
            _rerun([])
            st.rerun()
        st.caption(tables.HOW_TO_READ)


@cache
def _stored_findings(reading: str) -> dict[str, claims.Finding]:
    return claims.judge(tables.stored_runs(), reading, STORED.runs)


def draw_claims(live: Live | None) -> None:
    findings = {reading: _stored_findings(reading) for reading in READINGS}
    source = "the stored runs, on the paper's 37 graphs"
    if live and live.has_claims:
        if (runs := live.runs()).empty:
            return
        findings = {
            reading: claims.judge(runs, reading, live.plan.runs, live.plan.graphs)
            for reading in READINGS
        }
        source = "the live runs" + " so far" * (not live.handle.complete)
        if look_alikes := runs["graph"][runs["origin"] == "look-alike"].nunique():
            source += f", in which {look_alikes} of the graphs are look-alikes"
    lines = [["The paper's claim", *(f"Reading *{name}*" for name in findings)], ["---"] * 3]
    for claim in findings["printed"]:
        cells = [each[claim] for each in findings.values()]
        lines.append([claim, *(f":{_MARKS.get(v, 'gray')}-badge[{v}] {text}" for v, text in cells)])
    st.container(key="claims").markdown("\n".join(f"| {' | '.join(line)} |" for line in lines))
    st.caption(f"Computed from {source}. {claims.METHOD}")
