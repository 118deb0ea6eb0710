"""Share this view, Take away and Present: the same three buttons on every page."""

from urllib.parse import urlencode

import streamlit as st

from eag.ui.layout import downloads
from eag.ui.state import controls
from eag.ui.state import settings as s
from eag.ui.state.url import page_texts, uses_own_graph
from eag.ui.web import addresses


def _share(path: str) -> None:
    link = st.container()
    texts, titles = page_texts(path), s.HIDE.titles
    texts.pop(s.ANSWER.name, None)  # whoever opens a lesson makes their own prediction
    hidden = st.multiselect(
        "Controls to hide from whoever opens it",
        [name for name in titles if name in texts or name in s.OTHER_CONTROLS],
        format_func=titles.__getitem__,
        placeholder="None",
    )
    if hidden := [name for name in titles if name in hidden or controls.is_hidden(name)]:
        texts[s.HIDE.name] = s.HIDE.to_text(hidden)
    if st.toggle("Open in presentation mode"):
        texts[s.PRESENT.name] = s.PRESENT.to_text(True)
    url = addresses.page_url_for_others()
    link.markdown("This link holds the page, the graph, every setting and the seeds.")
    link.code(f"{url}?{urlencode(texts, safe=',')}", language=None, wrap_lines=True)
    if uses_own_graph(path):
        link.warning(
            "The graph is your upload, which a link does not carry. To pass it on, "
            "save the experiment under *Take away*."
        )
    if addresses.is_local(url):
        link.caption("It works on this computer only; `eag app --host 0.0.0.0` lets a class in.")


def draw(path: str) -> None:
    if s.PRESENT.get():
        st.button("End presentation", type="tertiary", on_click=s.PRESENT.reset)
        return
    edition = st.session_state.get("experiments_opened", 0)
    for title, icon, fill in (
        ("Share this view", "link", _share),
        ("Take away", "download", downloads.draw),
    ):
        popover = st.popover(title, key=f"{icon}_{edition}", on_change="rerun", type="tertiary")
        if popover.open:
            with popover, st.container(width=520):
                fill(path)
    st.button("Present", type="tertiary", on_click=s.PRESENT.set, args=[True])
