"""What surrounds every page: navigation, the sidebar, notices and the toolbar."""

import streamlit as st

from eag.errors import InputError
from eag.ui.jobs import progress
from eag.ui.layout import downloads, sidebar, tab, toolbar
from eag.ui.layout.tooltips import algorithm_tooltips
from eag.ui.state import controls, graph_choice, settings, url
from eag.ui.state.notices import take_notices
from eag.ui.state.sitemap import PAGES, set_current_page, streamlit_page
from eag.ui.text import plain
from eag.ui.web.static_files import VIEW_SHEETS, style_sheets


def draw() -> None:
    st.set_page_config(page_title="EA/G Explorer", page_icon="🧬", layout="wide")
    url.read_link()
    sheets = ["app", *VIEW_SHEETS, *["present"] * settings.PRESENT.get()]
    st.html(f"<style>{style_sheets(*sheets)}{algorithm_tooltips()}</style>")
    is_waiting = tab.exchange_keys()
    if not is_waiting:
        graph_choice.settle_upload()
    url.write_link()  # before the navigation, which then takes the settings to the new page's URL

    alone = settings.PRESENT.get() or controls.is_hidden("pages")
    page = st.navigation([*map(streamlit_page, PAGES)], position="hidden" if alone else "top")
    set_current_page(page.url_path)
    if is_waiting:
        st.caption("Looking for the uploaded graph…")
        return
    tools = st.container(key="toolbar", horizontal=True, gap="xsmall", width="content")
    # Always there, so that a notice does not rebuild the page.
    notices = st.container(key="notices")
    downloads.withdraw_offer()
    try:
        sidebar.draw(PAGES[page.url_path].settings)
        url.write_link()
        page.run()
    except InputError as error:
        notices.error(plain(str(error)))
    for notice in take_notices():
        notices.warning(plain(notice))
    with st.sidebar:
        progress.elsewhere()
    with tools:
        toolbar.draw(page.url_path)
    url.write_link()
