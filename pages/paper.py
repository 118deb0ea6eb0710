"""Paper: Tables II and III and the paper's claims, ours beside its own."""

from functools import partial

import streamlit as st

from eag.experiments.paper.tables import numeric_table
from eag.reports.documents import csv_bytes
from eag.reports.snippets import reproducing
from eag.ui.jobs import progress
from eag.ui.layout import downloads
from eag.ui.paper import panel
from eag.ui.state import settings

st.subheader("Does the paper reproduce?", anchor=False)
st.markdown(
    "**In part**, and it depends on details that the paper leaves open. So we read it in two ways: "
    "*printed* follows its steps to the letter. *reconstructed* is our guess at the authors' "
    "program, which adds three random vertices to each new set and keeps records at restarts."
)
with st.container(key="notices_live"):
    live = panel.live()

if live:
    title = f"{len(live.handle.computation.tasks):,} runs"
    progress.follow(live.handle, title, partial(panel.draw_claims, live), with_bar=live.has_claims)
else:
    panel.draw_claims(live)
settings.LIVE_CLAIMS.toggle(help="On the chosen graphs, under both readings. All 37 take minutes.")

with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader("Graph by graph", anchor=False)
    settings.TABLE.segments()
st.caption(
    f"EA/G and its rival at the paper's settings, under the *{settings.READING.get()}* reading."
)
if live:
    progress.follow(
        live.handle, title, partial(panel.draw_table, live), with_bar=not live.has_claims
    )
else:
    panel.draw_table(live)
st.caption(f"The stored runs were made by `{panel.STORED.command()}`.")

table = partial(csv_bytes, numeric_table(panel.rows(live)))
downloads.offer(
    live.handle.computation.finished if live else None,
    [downloads.File("The table (CSV)", f"{settings.TABLE.get()}.csv", table)],
    partial(reproducing, live.plan if live else panel.STORED),
)
