"""Paper: Tables II and III and the paper's claims, ours beside its own."""

from functools import partial

import streamlit as st

from eag.experiments.tables import numeric_table
from eag.reports.documents import csv_bytes
from eag.reports.snippets import reproducing
from eag.ui.jobs import progress
from eag.ui.layout import downloads
from eag.ui.panels import paper
from eag.ui.state import settings

with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader("Does the paper reproduce?", anchor=False)
    settings.TABLE.segments()
st.caption(
    f"EA/G and its rival at the paper's settings, under the *{settings.READING.get()}* reading. "
    f"Stored rows were made on the original graphs by `{paper.STORED.command()}`."
)
with st.container(key="notices_live"):
    live = paper.live()


def draw() -> None:
    paper.draw_table(live)
    st.subheader("The paper's claims", anchor=False)
    paper.draw_claims(live)


if live:
    progress.follow(live.handle, f"{len(live.handle.computation.tasks):,} runs", draw)
else:
    draw()
settings.LIVE_CLAIMS.toggle(help="On the chosen graphs, under both readings. All 37 take minutes.")

table = partial(csv_bytes, numeric_table(paper.rows(live)))
downloads.offer(
    live.handle.computation.finished if live else None,
    [downloads.File("The table (CSV)", f"{settings.TABLE.get()}.csv", table)],
    partial(reproducing, live.plan if live else paper.STORED),
)
