"""Paper: the paper's claims and its Tables II and III, ours beside its own."""

from functools import partial

import streamlit as st

from eag.experiments.paper.tables import numeric_table
from eag.reports.documents import csv_bytes
from eag.reports.snippets import reproducing
from eag.ui.layout import downloads
from eag.ui.layout.heading import page_heading
from eag.ui.paper import by_graph, runs, verdicts
from eag.ui.shared.page.folding import folded
from eag.ui.state import settings

page_heading("Does the paper reproduce?")
st.markdown(verdicts.answer())
with st.container(key="notices_live"):
    live = runs.live()

with st.container():  # always there, so that nothing below is rebuilt
    runs.follow(live, has_bar=bool(live and live.has_claims), is_live=True)
verdicts.draw(live)
if evidence := folded("The evidence, and how we judge it", "paper_evidence"):
    with evidence:
        settings.LIVE_CLAIMS.toggle()
        st.caption("A rerun uses the graphs chosen in the sidebar. All 37 take a few minutes.")
        verdicts.draw_evidence(live)

with st.container(horizontal=True, vertical_alignment="center"):
    st.header("Graph by graph", anchor=False)
    settings.TABLE.segments()
by_graph.draw_gaps(live)
st.session_state.setdefault("paper_table", bool(settings.LIVE.get()))
if numbers := folded("See the numbers, or rerun them", "paper_table"):
    with numbers:
        with st.container():
            if live and not live.has_claims:
                runs.follow(live, has_bar=True)
        by_graph.draw_table(live)

table = partial(csv_bytes, numeric_table(runs.rows(live)))
downloads.offer(
    live.handle.computation.finished if live else None,
    [downloads.File("The table (CSV)", f"{settings.TABLE.get()}.csv", table)],
    partial(reproducing, live.plan if live else runs.STORED),
)
