"""The runs behind the Paper page: stored ones, and live ones in their place."""

from typing import NamedTuple

import pandas as pd
import streamlit as st

from eag.algorithms.parameters import READINGS
from eag.experiments.paper import published, tables
from eag.experiments.paper.reproduction import Plan
from eag.experiments.running.outcomes import runs_table
from eag.experiments.running.study import Study
from eag.experiments.running.tasks import Task
from eag.sources.catalogued import BENCHMARKS
from eag.ui.jobs import handles, progress
from eag.ui.state import settings

STORED = Plan("claims", readings=tuple(READINGS))
READING_TITLES = {"printed": "As printed", "reconstructed": "With our guess"}
_JOB = "The paper's runs"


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


def rerun(graphs: list[str]) -> None:
    """With no graphs, the page goes back to the stored runs."""
    settings.LIVE_CLAIMS.reset()
    settings.LOOK_ALIKES.reset()
    settings.LIVE.set(graphs) if graphs else settings.LIVE.reset()


def follow(live: Live | None, *, has_bar: bool, is_live: bool = False) -> None:
    """With `is_live`, the page is drawn again as the live runs come in."""
    if live and not live.handle.complete:
        title = f"{len(live.handle.computation.tasks):,} runs"
        progress.follow(live.handle, title, is_live=is_live, has_bar=has_bar)
