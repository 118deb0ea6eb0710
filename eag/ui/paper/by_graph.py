"""Tables II and III on the page: a chart of the gaps, and the numbers, which can be rerun."""

import streamlit as st

from eag.experiments.paper import tables
from eag.plots.gaps import gap_figure
from eag.ui.paper.runs import READING_TITLES, STORED, Live, rerun, rival, rows, shown_graphs
from eag.ui.shared.page.text import whole_table
from eag.ui.state import settings
from eag.ui.web.components import button, chart


def draw_gaps(live: Live | None) -> None:
    """The chart is there even while it is empty, so that the buttons below it hold still."""
    chart(gap_figure(rows(live), rival()), "gaps", "380px")
    st.caption(
        f"{READING_TITLES[settings.READING.get()]}: below the line, our cliques are smaller than "
        "the paper's. Each bar is a 95% interval."
    )


def _ticked_graphs(live: Live | None) -> list[str]:
    """Draw the table, and return the graphs whose rows are ticked."""
    if not (found := rows(live)):
        st.info("Rows appear here as their runs finish.")
        return []
    table = tables.shown_table(found, rival())
    rerun_graphs = live.plan.graphs if live else ()
    table.insert(1, "Runs", ["live" if row.graph in rerun_graphs else "stored" for row in found])
    # Ticks are by position, so other rows need another table; but not while they stream in.
    streaming = live and not (live.handle.complete or live.handle.cancelled)
    event = st.dataframe(
        table,
        hide_index=True,
        key=f"table_{streaming or hash(tuple(table['Graph']))}",
        on_select="rerun",
        **whole_table(len(found)),
    )
    return [found[at].graph for at in event.selection.rows if at < len(found)]


def draw_table(live: Live | None) -> None:
    buttons = st.container(horizontal=True, vertical_alignment="center")
    ticked = _ticked_graphs(live)
    st.caption(tables.HOW_TO_READ)
    st.caption(f"The stored runs were made by `{STORED.command()}`.")
    count = f"{len(ticked)} ticked row{'s' * (len(ticked) > 1)}" if ticked else "these graphs"
    with buttons:
        button(
            f"Rerun {count}", lambda: rerun(ticked or shown_graphs()), name="rerun", type="primary"
        )
        if live:
            button("Back to the stored runs", lambda: rerun([]))
        st.caption("Tick rows to rerun only those.")
