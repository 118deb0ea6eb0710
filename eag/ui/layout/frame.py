"""What surrounds every page: navigation, the sidebar, notices and the toolbar."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from typing import Any

import streamlit as st

from eag.errors import InputError
from eag.ui.jobs import progress
from eag.ui.layout import downloads, page_controls, strip, tab, toolbar
from eag.ui.layout.explanations import explanation_styles
from eag.ui.private_streamlit import Container
from eag.ui.shared.page.text import plain
from eag.ui.state import controls, graph_choice, settings, url
from eag.ui.state.notices import take_notices
from eag.ui.state.sitemap import (
    PAGES,
    pages_by_group,
    set_current_page,
    streamlit_page,
    wanted_page,
)
from eag.ui.web.static_files import VIEW_SHEETS, style_sheets

_SHEETS = ("layout/app", "shared/page/tables", "shared/page/code", *VIEW_SHEETS, "layout/share")
# Rules that reach beyond a page's own views. They cannot find their page by :has() on an outer
# element, as the browser would then restyle everything after each change of anything.
_PAGE_SHEETS = {
    "": ("layout/no_sidebar",),
    "lessons": ("layout/no_sidebar", "lessons/page"),
    "puzzles": ("layout/no_sidebar",),
    "class": ("layout/no_sidebar",),
    "invent": ("layout/no_sidebar", "invent/page"),
}


def _draw_styles() -> None:
    mode = "layout/present" if settings.PRESENT.get() else "layout/phone"
    sheets = style_sheets(*_SHEETS, mode)
    st.html(f"<style>{sheets}{explanation_styles()}{controls.replaced_control_styles()}</style>")


def _navigate(groups: dict[str, list[Any]]) -> Any:
    """Return the page to draw. A rerun names the one that its browser last heard of, which on a
    slow line is not the one that the visitor has asked for since."""
    is_alone = settings.PRESENT.get() or controls.is_hidden("pages")
    page = st.navigation(groups, position="hidden" if is_alone else "top")
    wanted = wanted_page()
    if wanted is not None and wanted != page.url_path:
        st.switch_page(streamlit_page(wanted), query_params=url.link_texts())
    return page


def _places(path: str, groups: dict[str, list[Any]]) -> strip.Places:
    if settings.PRESENT.get():
        return strip.draw(path, [*chain(*groups.values())])
    tools = st.container(key="toolbar", horizontal=True, gap="xsmall", width="content")
    return strip.Places(st.sidebar, st.sidebar, tools)


@contextmanager
def _refusals_in(notices: Container) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        notices.error(plain(str(error)))


def draw() -> None:
    st.set_page_config(page_title="EA/G Explorer", page_icon="🧬", layout="wide")
    _draw_styles()
    is_waiting = tab.wants_keys()
    if not is_waiting:
        graph_choice.settle_upload()
    url.write_link()  # before the navigation, which then takes the settings to the new page's URL

    groups = pages_by_group()
    page = _navigate(groups)
    path, has_figure = page.url_path, PAGES[page.url_path].has_figure
    set_current_page(path)
    st.html(f"<style>{style_sheets(*_PAGE_SHEETS.get(path, ()))}</style>")
    tab.exchange_keys(is_waiting)
    if is_waiting:
        st.caption("Looking for the uploaded graph…")
        return
    places = _places(path, groups)
    has_place_for_controls = settings.PRESENT.get() or not has_figure
    # Always there, so that a notice does not rebuild the page.
    notices = st.container(key="notices")
    downloads.withdraw_offer()
    with _refusals_in(notices):
        page_controls.settle(path)
        if not has_figure:
            page_controls.draw_graphs_and_sliders(path, places.controls, places.sliders)
        if has_place_for_controls:
            with places.controls:
                page_controls.draw_others(path)
        url.write_link()
        page.run()
    if has_figure:
        with _refusals_in(notices):
            page_controls.draw_unless_in_figure(path)
    for notice in take_notices((path, controls.texts_of(controls.changed_settings()))):
        notices.warning(plain(notice))
    with places.controls if has_place_for_controls else notices:
        progress.elsewhere()
    with places.tools:
        toolbar.draw(path)
    url.write_link()
