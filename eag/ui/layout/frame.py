"""What surrounds every page: navigation, the sidebar, notices and the toolbar."""

from itertools import chain

import streamlit as st

from eag.errors import InputError
from eag.ui.jobs import progress
from eag.ui.layout import downloads, sidebar, strip, tab, toolbar
from eag.ui.layout.explanations import explanation_styles
from eag.ui.shared.page.text import plain
from eag.ui.state import controls, graph_choice, settings, url
from eag.ui.state.notices import take_notices
from eag.ui.state.sitemap import pages_by_group, set_current_page
from eag.ui.web.static_files import VIEW_SHEETS, style_sheets

# Rules that reach beyond a page's own views. They cannot find their page by :has() on an outer
# element, as the browser would then restyle everything after each change of anything.
_PAGE_SHEETS = {
    "lessons": ("layout/no_sidebar", "lessons/page"),
    "puzzles": ("layout/no_sidebar",),
    "class": ("layout/no_sidebar",),
    "invent": ("invent/page",),
}


def draw() -> None:
    st.set_page_config(page_title="EA/G Explorer", page_icon="🧬", layout="wide")
    is_presenting = settings.PRESENT.get()
    mode = "layout/present" if is_presenting else "layout/phone"
    sheets = [
        "layout/app",
        "shared/page/tables",
        "shared/page/code",
        *VIEW_SHEETS,
        "layout/share",
        mode,
    ]
    styles = style_sheets(*sheets) + explanation_styles() + controls.replaced_control_styles()
    st.html(f"<style>{styles}</style>")
    is_waiting = tab.wants_keys()
    if not is_waiting:
        graph_choice.settle_upload()
    url.write_link()  # before the navigation, which then takes the settings to the new page's URL

    groups, alone = pages_by_group(), is_presenting or controls.is_hidden("pages")
    page = st.navigation(groups, position="hidden" if alone else "top")
    set_current_page(page.url_path)
    st.html(f"<style>{style_sheets(*_PAGE_SHEETS.get(page.url_path, ()))}</style>")
    tab.exchange_keys(is_waiting)
    if is_waiting:
        st.caption("Looking for the uploaded graph…")
        return
    if is_presenting:
        places = strip.draw(page.url_path, [*chain(*groups.values())])
    else:
        tools = st.container(key="toolbar", horizontal=True, gap="xsmall", width="content")
        places = strip.Places(st.sidebar, st.sidebar, tools)
    # Always there, so that a notice does not rebuild the page.
    notices = st.container(key="notices")
    downloads.withdraw_offer()
    try:
        sidebar.draw(page.url_path, places.controls, places.dials)
        url.write_link()
        page.run()
    except InputError as error:
        notices.error(plain(str(error)))
    for notice in take_notices((page.url_path, controls.texts_of(controls.changed_settings()))):
        notices.warning(plain(notice))
    with places.controls:
        progress.elsewhere()
    with places.tools:
        toolbar.draw(page.url_path)
    url.write_link()
