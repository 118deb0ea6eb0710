"""Share: the link with its QR code, and what to hide from whoever opens it."""

from collections.abc import Mapping
from urllib.parse import urlencode

import segno
import streamlit as st

from eag.ui.layout.payloads import SharedLink, SharePayload
from eag.ui.state import controls
from eag.ui.state import settings as s
from eag.ui.state.url import page_texts, uses_own_graph
from eag.ui.web import addresses, feeds
from eag.ui.web.components import view

_MODULE_PIXELS, _QUIET_MODULES = 8, 4


def qr_code(url: str) -> str:
    try:
        # A screen has no smudges, and the least error correction gives the largest modules.
        code = segno.make_qr(url, error="L")
    except segno.DataOverflowError:
        return ""
    return code.png_data_uri(scale=_MODULE_PIXELS, border=_QUIET_MODULES)


class LinkFeed(feeds.Feed):
    """Only the browser knows the moment on show, so it asks with what its views state."""

    def __init__(self, address: str, texts: Mapping[str, str]) -> None:
        super().__init__()
        self.address, self.texts = address, texts

    def answer(self, query: feeds.Query) -> SharedLink:
        texts = controls.without_blanks({**self.texts, **controls.allowed_texts(query)})
        texts.pop(s.ANSWER.name, None)  # whoever opens a lesson makes their own prediction
        if texts.get(s.MOMENT.name) == "0":  # which says nothing
            del texts[s.MOMENT.name]
        url = f"{self.address}?{urlencode(texts, safe=',')}"
        return SharedLink(url=url, qr=qr_code(url))


def draw(path: str) -> None:
    link = st.container()
    texts, titles = page_texts(path), s.HIDE.titles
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
    address = addresses.page_url_for_others()
    feed = feeds.held("link", (address, texts), lambda: LinkFeed(address, texts))
    with link:
        view("layout/share", SharePayload(feed=feed.token), key="share_view")
        if uses_own_graph(path):
            st.warning(
                "The graph is your upload, which a link does not carry. To pass it on, "
                "save the experiment under *Save or open*."
            )
        if addresses.is_local(address):
            st.info(
                "This link works on this computer only. To let a class in, start the app with "
                "`eag app --host 0.0.0.0`."
            )
